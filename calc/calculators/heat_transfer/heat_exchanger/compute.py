"""Heat exchanger: the method, in the order of its page."""

import math

from calc.calculators.heat_transfer.heat_exchanger.charts import effectiveness_chart, profile_chart
from calc.calculators.heat_transfer.heat_exchanger.form import Inputs, Outputs
from calc.calculators.heat_transfer.heat_exchanger.model import Streams, streams_of
from calc.calculators.heat_transfer.heat_exchanger.verdicts import conclude
from calc.core import OptionalNumber, Refusal, T, blame, section
from calc.physics.heat_transfer import exchanger as physics

# In K. A smaller difference at either end is lost in rounding, and its logarithm with it.
LEAST_DIFFERENCE = 1e-6
LEAST_DUTY = 1e-3

_hot_heat = physics.stream_heat.named(physics.stream_heat.label, symbols="C_1 t_11 t_12")
_cold_heat = physics.stream_heat.named(physics.stream_heat.label, symbols="C_2 t_22 t_21")


def compute(given: Inputs, out: Outputs) -> None:
    section(T("The two streams", "Oba proudy"))
    streams = streams_of(given)
    out.capacity_ratio = physics.capacity_ratio(*sorted(streams)) if given.phase_change == "none" else 0.0
    greatest = physics.greatest_heat_flow(min(streams), given.hot_inlet, given.cold_inlet)

    section(T("The ε–NTU method", "Metoda ε–NTU"))
    heat = (_size if given.task == "size" else _rate)(given, out, streams, greatest)
    out.heat_flow = heat / 1000
    out.hot_outlet, out.cold_outlet = given.hot_inlet, given.cold_inlet
    if math.isfinite(streams.hot):
        out.hot_outlet = physics.hot_outlet(given.hot_inlet, heat, streams.hot)
    if math.isfinite(streams.cold):
        out.cold_outlet = physics.cold_outlet(given.cold_inlet, heat, streams.cold)

    _check_by_log_mean(given, out, heat)
    conclude(given, out, streams)
    out.add_chart(lambda: profile_chart(given, out, streams))
    out.add_chart(lambda: effectiveness_chart(given, out, streams))


def _coefficient(given: Inputs, out: Outputs) -> float:
    if given.coefficient_from == "given":
        return given.coefficient
    out.overall_coefficient = physics.overall_coefficient(
        given.hot_coefficient, given.wall_resistance, given.cold_coefficient
    )
    return out.overall_coefficient


def _rate(given: Inputs, out: Outputs, streams: Streams, greatest: float) -> float:
    if given.task == "rate":
        out.overall_conductance = given.conductance
    else:
        out.overall_conductance = physics.conductance(_coefficient(given, out), given.area)
    out.transfer_units = physics.transfer_units(out.overall_conductance, min(streams))
    with blame(Inputs.conductance if given.task == "rate" else Inputs.area):
        out.effectiveness = physics.effectiveness(
            streams.arrangement(given.arrangement), out.transfer_units, out.capacity_ratio
        )
    return physics.heat_flow(out.effectiveness, greatest)


def _size(given: Inputs, out: Outputs, streams: Streams, greatest: float) -> float:
    heat, field = _duty(given, streams)
    arrangement = streams.arrangement(given.arrangement)
    reachable = greatest * physics.highest_effectiveness(arrangement, out.capacity_ratio)
    if heat >= reachable * (1 - 1e-6):
        message = T(
            "No area is enough. It asks for {asked:.4g} kW, and this arrangement stays below {limit:.4g} kW, "
            "with outlets at {hot:.1f} and {cold:.1f} °C.",
            "Žádná plocha nestačí. Požadavek je {asked:.4g} kW, ale toto uspořádání zůstává pod {limit:.4g} kW, "
            "s výstupy {hot:.1f} a {cold:.1f} °C.",
        ).format(
            asked=heat / 1000,
            limit=reachable / 1000,
            hot=physics.hot_outlet.plain(given.hot_inlet, reachable, streams.hot),
            cold=physics.cold_outlet.plain(given.cold_inlet, reachable, streams.cold),
        )
        raise Refusal(message, field)
    out.effectiveness = physics.required_effectiveness(heat, greatest)
    with blame(field):
        out.transfer_units = physics.units_for(arrangement, out.effectiveness, out.capacity_ratio)
    out.overall_conductance = physics.required_conductance(out.transfer_units, min(streams))
    out.required_area = physics.required_area(out.overall_conductance, _coefficient(given, out))
    return heat


def _duty(given: Inputs, streams: Streams) -> tuple[float, OptionalNumber]:
    """The required heat flow in W, and the input that sets it."""
    if given.required_hot_outlet is not None:
        field = Inputs.required_hot_outlet
        heat = _hot_heat(_sensible(streams.hot, field), given.hot_inlet, given.required_hot_outlet)
    elif given.required_cold_outlet is not None:
        field = Inputs.required_cold_outlet
        heat = _cold_heat(_sensible(streams.cold, field), given.required_cold_outlet, given.cold_inlet)
    else:
        field, heat = Inputs.required_heat_flow, 1000 * (given.required_heat_flow or 0)
    if heat < LEAST_DUTY:
        message = T(
            "There is nothing to size: the hot side must cool from {hot} °C and the cold side warm from {cold} °C, "
            "by at least {limit} W.",
            "Není co navrhovat: teplá látka se musí ochladit z {hot} °C a studená ohřát z {cold} °C, "
            "výkonem alespoň {limit} W.",
        )
        raise Refusal(message.format(hot=given.hot_inlet, cold=given.cold_inlet, limit=LEAST_DUTY), field)
    return heat, field


def _sensible(rate: float, field: OptionalNumber) -> float:
    if math.isinf(rate):
        message = T(
            "A side that changes phase keeps its temperature. Give the heat flow or the other outlet.",
            "Strana, která mění skupenství, má stálou teplotu. Zadejte výkon nebo druhý výstup.",
        )
        raise Refusal(message, field)
    return rate


def _check_by_log_mean(given: Inputs, out: Outputs, heat: float) -> None:
    if given.arrangement == "parallel":
        ends = given.hot_inlet - given.cold_inlet, out.hot_outlet - out.cold_outlet
    else:
        ends = given.hot_inlet - out.cold_outlet, out.hot_outlet - given.cold_inlet
    if min(ends) > LEAST_DIFFERENCE:
        section(T("The log-mean method", "Metoda středního logaritmického rozdílu"))
        out.log_mean_difference = physics.log_mean_difference(*ends)
        out.correction_factor = physics.correction_factor(
            heat, out.overall_conductance, out.log_mean_difference
        )
