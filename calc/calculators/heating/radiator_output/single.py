"""One radiator, at given temperatures or at a given flow."""

from calc.calculators._inputs import remark_unused_without
from calc.calculators.heating.radiator_output.charts import flow_chart, temperature_chart
from calc.calculators.heating.radiator_output.form import HOTTEST_SUPPLY, ROUNDING, Inputs, Outputs
from calc.calculators.heating.radiator_output.water_side import (
    LEAST_DROP,
    characteristic_of,
    check_drop,
    heat_capacity_of,
    state_the_step,
    warn_of_forced_mean,
)
from calc.core import Refusal, T, record, section, unrecorded
from calc.core.results import Tone
from calc.core.text import join
from calc.physics.fluids import water
from calc.physics.heating import radiator as physics
from calc.physics.heating.radiator import CLOSEST_APPROACH, Characteristic, Temperatures


def compute_single(given: Inputs, out: Outputs) -> None:
    remark_unused_without(out, Inputs.measured_flow, Inputs.water_density)
    characteristic = characteristic_of(given)
    heat_capacity = heat_capacity_of(given, out)
    section(T("Output", "Tepelný výkon"))
    state = _state(given, characteristic, heat_capacity)
    out.temperature_ratio = physics.temperature_ratio(*state)
    out.mean_used = characteristic.mean_at(state)
    factor = characteristic.factor(state)
    if given.mode == "flow":
        out.return_temperature = state.leaving
        # Within the step between the two means only the water's balance has one value.
        out.output = physics.water_side_output(given.mass_flow, heat_capacity, state.supply, state.leaving)
        factor = out.output / given.nominal_output
    else:
        out.conversion_factor = factor
        out.output = physics.output(factor, given.nominal_output)
        out.mass_flow = physics.water_flow(out.output, heat_capacity, state.supply, state.leaving)
    message = T(
        "At {supply:.3g}/{leaving:.3g}/{room:.3g} °C the bare radiator gives {share:.0f} % of its nominal output.",
        "Při {supply:.3g}/{leaving:.3g}/{room:.3g} °C dává nezakryté těleso {share:.0f} % jmenovitého výkonu.",
    )
    out.conclude(message.format(**state._asdict(), share=100 * factor))
    warn_of_forced_mean(out, characteristic, state)

    if given.load is not None:
        section(T("Sizing", "Návrh velikosti"))
        out.required_output = physics.required_output(given.load, given.cover_allowance)
        out.required_nominal_output = physics.required_nominal_output(out.required_output, factor)
        lowest = _lowest_supply(given, out.required_output, characteristic, state, heat_capacity)
        if lowest <= HOTTEST_SUPPLY:
            out.lowest_supply_temperature = lowest
        _judge_size(given, out, state)
    elif given.cover_allowance:
        message = T("It applies only when a heat load is given.", "Uplatní se jen při zadané tepelné ztrátě.")
        out.warn(message, Inputs.cover_allowance)

    if given.mode == "temperatures":
        _compare_with_flow(given, out, state, heat_capacity)
        out.add_chart(lambda: temperature_chart(given.nominal_output, out, characteristic, state))
    else:
        out.add_chart(lambda: flow_chart(given, out, characteristic, heat_capacity))
    state_the_step(out, characteristic, [state])


def _state(given: Inputs, characteristic: Characteristic, heat_capacity: float) -> Temperatures:
    supply, room = given.supply_temperature, given.room_temperature
    if supply < room + 2 * LEAST_DROP:
        message = T(
            "It must be at least {least} K above the room's {room} °C, or the radiator does not heat.",
            "Musí být alespoň o {least} K vyšší než teplota místnosti, {room} °C, jinak těleso netopí.",
        )
        raise Refusal(message.format(least=2 * LEAST_DROP, room=room), Inputs.supply_temperature)
    if given.mode == "flow":
        _check_flow(given, characteristic, heat_capacity)
        capacity_rate = given.mass_flow * heat_capacity / 3600
        leaving = characteristic.leaving_temperature(given.nominal_output, capacity_rate, supply, room)
        how = T(
            "solved so that the water gives up what the radiator emits",
            "řešením rovnosti tepla předaného vodou a tělesem",
        )
        return Temperatures(supply, record(physics.RETURN_TEMPERATURE, "t_w2", "°C", leaving, how), room)
    check_drop(supply, given.return_temperature, Inputs.return_temperature)
    if given.return_temperature < room + CLOSEST_APPROACH:
        message = T(
            "It must be above the room's {room} °C: a radiator cannot cool water below the room.",
            "Musí být vyšší než teplota místnosti, {room} °C: těleso vodu pod ni neochladí.",
        )
        raise Refusal(message.format(room=room), Inputs.return_temperature)
    return Temperatures(supply, given.return_temperature, room)


def _check_flow(given: Inputs, characteristic: Characteristic, heat_capacity: float) -> None:
    supply, room = given.supply_temperature, given.room_temperature
    with unrecorded():
        least, most = (
            characteristic.flow_for(given.nominal_output, heat_capacity, Temperatures(supply, leaving, room))
            for leaving in (room + 2 * CLOSEST_APPROACH, supply - 2 * CLOSEST_APPROACH)
        )
    if given.mass_flow < least:
        message = T(
            "So little water cools all the way to the room's temperature. The method needs over {limit:.3g} kg/h.",
            "Tak malý průtok vychladne až na teplotu místnosti. Metoda vyžaduje více než {limit:.3g} kg/h.",
        )
        raise Refusal(message.format(limit=least), Inputs.mass_flow)
    if given.mass_flow > most:
        message = T(
            "So much water does not cool measurably. The limit is {limit:.3g} kg/h.",
            "Tak velký průtok se měřitelně neochladí. Mez je {limit:.3g} kg/h.",
        )
        raise Refusal(message.format(limit=most), Inputs.mass_flow)


def _lowest_supply(
    given: Inputs, required: float, characteristic: Characteristic, state: Temperatures, heat_capacity: float
) -> float:
    """At a given flow the drop follows from the required output; otherwise the given drop is kept."""
    drop = state.supply - state.leaving
    if given.mode == "flow":
        drop = physics.temperature_drop(required, given.mass_flow, heat_capacity)
    return characteristic.lowest_supply(given.nominal_output, required, drop, state.room)


def _judge_size(given: Inputs, out: Outputs, state: Temperatures) -> None:
    spare = out.output / out.required_output - 1
    lowest = out.values.get("lowest_supply_temperature")
    if spare >= -ROUNDING:
        message = T(
            "It covers the load with {share:.0f} % to spare; the supply could fall to {supply:.1f} °C {kept}.",
            "Ztrátu pokryje s rezervou {share:.0f} %; přívod lze {kept} snížit na {supply:.1f} °C.",
        )
    elif lowest is not None:
        message = T(
            "It falls {share:.1f} % short. Choose a larger radiator, or supply {supply:.1f} °C {kept}.",
            "Chybí {share:.1f} % výkonu. Zvolte větší těleso, nebo {kept} přívod {supply:.1f} °C.",
        )
    else:
        message = T(
            "It falls {share:.1f} % short, and {kept} even {supply:.0f} °C would not be enough.",
            "Chybí {share:.1f} % výkonu a {kept} by nestačil ani přívod {supply:.0f} °C.",
        )
    kept = T("at the same flow", "při stejném průtoku")
    if given.mode == "temperatures":
        kept = T("at a drop of {drop:.3g} K", "při spádu {drop:.3g} K").format(
            drop=state.supply - state.leaving
        )
    message = message.format(
        share=100 * abs(spare), supply=HOTTEST_SUPPLY if lowest is None else lowest, kept=kept
    )
    tone: Tone = "good" if spare >= -ROUNDING else "bad"
    if tone == "good" and given.mean_method == "auto" and _falls_short_by_log_mean(given, out, state):
        doubt = T(
            "By the logarithmic mean it falls short.", "Podle logaritmického rozdílu teplot však nestačí."
        )
        message, tone = join((message, doubt), " "), "neutral"
    out.assess(message, tone, ignoring=[Inputs.measured_flow, Inputs.water_density])


def _falls_short_by_log_mean(given: Inputs, out: Outputs, state: Temperatures) -> bool:
    if given.mode == "flow" or out.mean_used == "logarithmic":
        return False
    with unrecorded():
        factor = characteristic_of(given)._replace(mean="logarithmic").factor(state)
    return factor * given.nominal_output < out.required_output * (1 - ROUNDING)


def _compare_with_flow(given: Inputs, out: Outputs, state: Temperatures, heat_capacity: float) -> None:
    out.carried["water_density"] = water.density(state.supply)
    if given.measured_flow is None:
        return
    section(T("From the measured flow", "Ze změřeného průtoku"))
    mass_flow = physics.mass_of_flow(given.measured_flow, given.water_density or out.carried["water_density"])
    out.output_from_flow = physics.water_side_output(mass_flow, heat_capacity, state.supply, state.leaving)
    message = T(
        "The water gives up {share:.1f} % {direction} than the catalogue predicts.",
        "Voda předává o {share:.1f} % {direction}, než plyne z katalogu.",
    )
    deviation = out.output_from_flow / out.output - 1
    direction = T("more", "více") if deviation >= 0 else T("less", "méně")
    out.conclude(message.format(share=100 * abs(deviation), direction=direction))
    if given.load is not None and out.output_from_flow < out.required_output <= out.output:
        message = T(
            "By this measurement the radiator does not give the required {required:.0f} W.",
            "Podle tohoto měření těleso potřebných {required:.0f} W nedává.",
        )
        out.warn(message.format(required=out.required_output), Inputs.measured_flow)
