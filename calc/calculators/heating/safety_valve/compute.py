"""Safety valve: the method, in the order of its page."""

from calc.calculators._inputs import remark_unused_without
from calc.calculators.heating.safety_valve.charts import area_chart
from calc.calculators.heating.safety_valve.form import STEAM_SOURCES, Inputs, Outputs
from calc.calculators.heating.safety_valve.verdicts import judge_seat, state_limits
from calc.core import T, section
from calc.physics.heating import safety_valve as physics


def compute(given: Inputs, out: Outputs) -> None:
    remark_unused_without(out, Inputs.installed_area, Inputs.inlet_resistance)
    is_doubled = given.source == "cool_exchanger"
    out.safety_output = physics.exchanger_safety_output(given.power) if is_doubled else given.power
    if given.source in STEAM_SOURCES:
        _size_for_steam(given, out)
    else:
        _size_for_water(given, out)
    if given.installed_area is not None:
        out.capacity = given.power * given.installed_area / out.seat_area
    judge_seat(given, out)
    state_limits(given, out)
    out.add_chart(lambda: area_chart(given, out))


def _size_for_steam(given: Inputs, out: Outputs) -> None:
    out.discharge = "steam"
    section(T("Steam at the opening pressure", "Pára při otevíracím přetlaku"))
    steam = physics.steam_at(given.opening_pressure)
    out.steam_constant = steam.constant
    section(T("Seat", "Sedlo"))
    out.seat_area = physics.seat_area_for_steam(given.power, given.discharge_coefficient, steam.constant)
    out.seat_diameter = physics.round_diameter(out.seat_area)
    # The pipe carries what the real valve passes, so without a valve that is large enough there is no bore to give.
    if given.installed_area is not None and given.installed_area >= out.seat_area:
        section(T("Inlet pipe", "Vstupní potrubí"))
        out.steam_flow = physics.steam_flow(
            given.installed_area, given.discharge_coefficient, steam.constant, steam.latent_heat
        )
        loss = physics.permitted_inlet_loss(given.opening_pressure)
        out.inlet_diameter = physics.steam_inlet_bore(
            out.steam_flow, given.inlet_resistance, steam.density, loss
        )


def _size_for_water(given: Inputs, out: Outputs) -> None:
    out.discharge = "water"
    out.seat_area = physics.seat_area_for_water(
        out.safety_output, given.discharge_coefficient, given.opening_pressure
    )
    out.seat_diameter = physics.round_diameter(out.seat_area)
    out.pipe_diameter = physics.water_pipe_bore(out.safety_output)
