"""Does a chilled ceiling carry a room's load, and at what water temperature?"""

from calc.calculators.radiant.chilled_ceiling.condensation import check_condensation
from calc.calculators.radiant.chilled_ceiling.examples import ERRATA, EXAMPLES
from calc.calculators.radiant.chilled_ceiling.form import Inputs, Outputs
from calc.core import Axis, Calculator, Chart, Line, Mark, Marker, Refusal, Rule, T, linspace, section
from calc.core.publications import ZMRHAL
from calc.physics.air.saturation import ASHRAE, GREENSPAN
from calc.physics.radiant import chilled_ceiling as physics

CLOSE_MATCH = 0.02
# The article puts the extract air 1 to 2 K above the room temperature.
USUAL_EXTRACT_EXCESS = 2


def compute(given: Inputs, out: Outputs) -> None:
    _check(given)
    section(T("What the ceiling must give", "Potřebný výkon stropu"))
    out.specific_load = physics.specific_load(given.internal_load, given.external_load, given.floor_area)
    out.air_cooling = physics.air_cooling(
        given.air_flow,
        given.air_density,
        given.air_heat_capacity,
        given.extract_air_temperature,
        given.supply_air_temperature,
        given.floor_area,
    )
    load = physics.remaining_load(out.specific_load, out.air_cooling)
    if load <= 0:
        message = T(
            "The air alone removes the whole load, so there is nothing to size a ceiling for.",
            "Celou zátěž odvede sám vzduch, strop není na co navrhovat.",
        )
        raise Refusal(message, Inputs.air_flow)
    out.coverage = physics.coverage(given.active_area, given.floor_area)
    out.required_output = physics.required_output(load, out.coverage)

    section(T("What it gives in this room", "Výkon stropu v této místnosti"))
    leaving = physics.return_temperature(given.supply_temperature, given.water_temperature_rise)
    mean_water = physics.mean_water_temperature(given.supply_temperature, leaving)
    difference = physics.effective_difference(given.room_temperature, mean_water)
    out.rated_output = physics.rated_output(given.ceiling_constant, difference, given.ceiling_exponent)
    out.room_factor = physics.room_factor(
        physics.load_factor(given.internal_load, given.external_load),
        physics.height_factor(given.room_height),
        given.convection_factor,
        physics.coverage_factor(out.coverage),
    )
    out.actual_output = physics.actual_output(out.room_factor, out.rated_output)
    matching = physics.matching_supply(
        given.room_temperature,
        given.water_temperature_rise,
        out.required_output,
        out.room_factor,
        given.ceiling_constant,
        given.ceiling_exponent,
    )
    if matching > 0:
        out.matching_supply_temperature = matching

    section(T("Water", "Chladicí voda"))
    out.upward_loss = physics.upward_loss(given.upward_transmittance, given.temperature_above, mean_water)
    out.delivered_cooling = physics.delivered_cooling(out.required_output, out.upward_loss)
    if out.delivered_cooling <= 0:
        message = T(
            "The space above is so cold that it takes the whole load; the water would be heating.",
            "Prostor nad stropem je tak chladný, že odebere celou zátěž; voda by topila.",
        )
        raise Refusal(message, Inputs.temperature_above)
    out.water_flow = physics.water_flow(
        out.delivered_cooling, given.active_area, given.water_heat_capacity, given.water_temperature_rise
    )

    _judge_output(out, matching)
    _doubt_extract_air(given, out)
    check_condensation(given, out, matching)
    out.add_chart(lambda: _output_chart(given, out))


def _check(given: Inputs) -> None:
    if given.active_area > given.floor_area:
        message = T(
            "It cannot exceed the floor area, {area} m².", "Nemůže být větší než plocha podlahy, {area} m²."
        )
        raise Refusal(message.format(area=given.floor_area), Inputs.active_area)
    if given.internal_load + given.external_load < 1:
        message = T(
            "The two loads together must be at least 1 W.", "Obě zátěže musí dát dohromady alespoň 1 W."
        )
        raise Refusal(message, Inputs.internal_load)
    warmest = given.room_temperature - given.water_temperature_rise
    if given.supply_temperature >= warmest:
        message = T(
            "It must be below {limit} °C, or the water would leave no cooler than the room.",
            "Musí být nižší než {limit} °C, jinak by vratná voda nebyla chladnější než místnost.",
        )
        raise Refusal(message.format(limit=warmest), Inputs.supply_temperature)


def _judge_output(out: Outputs, matching: float) -> None:
    spare = out.actual_output / out.required_output - 1
    if spare > CLOSE_MATCH:
        message = T(
            "The ceiling has {share:.0f} % to spare; raise the supply to {supply:.1f} °C.",
            "Strop má rezervu {share:.0f} %; teplotu přívodu lze zvýšit na {supply:.1f} °C.",
        )
    elif spare >= 0:
        message = T(
            "The ceiling matches the load, with {share:.1f} % to spare.",
            "Výkon stropu odpovídá zátěži, rezerva je {share:.1f} %.",
        )
    elif matching >= 16:
        message = T(
            "The ceiling falls {share:.1f} % short; lower the supply to {supply:.2f} °C.",
            "Stropu chybí {share:.1f} % výkonu; snižte teplotu přívodu na {supply:.2f} °C.",
        )
    else:
        message = T(
            "The ceiling falls {share:.1f} % short, and water at 16 °C is not enough. Add area or cool the air more.",
            "Stropu chybí {share:.1f} % výkonu a voda 16 °C nestačí. Zvětšete plochu nebo více chlaďte vzduchem.",
        )
    out.assess(message.format(share=abs(spare) * 100, supply=matching), "good" if spare >= 0 else "bad")
    if out.coverage < 0.3:
        message = T(
            "It covers {share:.0f} % of the ceiling; the coverage factor is validated from 30 %.",
            "Pokrývá {share:.0f} % stropu; součinitel obložení je ověřen od 30 %.",
        )
        out.warn(message.format(share=out.coverage * 100), Inputs.active_area)


def _doubt_extract_air(given: Inputs, out: Outputs) -> None:
    excess = given.extract_air_temperature - given.room_temperature
    if given.air_flow and excess > USUAL_EXTRACT_EXCESS + 1e-9:
        message = T(
            "It is {excess:.1f} K above the room, not the usual 1 to 2 K, so the air's cooling may be overstated.",
            "Je o {excess:.1f} K teplejší než místnost místo obvyklých 1 až 2 K; výkon vzduchu může být nadsazený.",
        )
        out.warn(message.format(excess=excess), Inputs.extract_air_temperature)


def _output_chart(given: Inputs, out: Outputs) -> Chart:
    def output_at(supply: float) -> float:
        difference = given.room_temperature - supply - given.water_temperature_rise / 2
        return out.room_factor * physics.rated_output(
            given.ceiling_constant, difference, given.ceiling_exponent
        )

    warmest = given.room_temperature - given.water_temperature_rise
    supplies = linspace(min(14, given.supply_temperature - 2), warmest)
    marks: list[Mark] = [
        Line([(t, output_at(t)) for t in supplies], T("In this room", "V této místnosti")),
        Line(
            [(t, output_at(t) / out.room_factor) for t in supplies],
            T("As rated", "Ve zkušebně"),
            "grey",
            dashed=True,
        ),
        Rule(y=out.required_output, text=T("required", "potřebný výkon"), color="green"),
        Marker(given.supply_temperature, out.actual_output, T("your ceiling", "váš strop")),
    ]
    if "dew_point" in out.values:
        lowest = out.dew_point + physics.DEW_POINT_MARGIN
        marks.append(Rule(x=lowest, text=T("dew point + 2 K", "rosný bod + 2 K"), color="red"))
    return Chart(
        T("Output against supply temperature", "Výkon v závislosti na teplotě přívodu"),
        Axis(Inputs.supply_temperature.label, "°C"),
        Axis(T("Cooling output", "Chladicí výkon"), "W/m²", min=0),
        marks,
    )


CALCULATOR = Calculator(
    "chilled-ceiling",
    T("Chilled ceiling", "Chladicí strop"),
    T(
        "Whether a chilled ceiling carries a room's load, at what water temperature and flow.",
        "Zda chladicí strop odvede zátěž místnosti, při jaké teplotě a průtoku vody.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[ZMRHAL, ASHRAE, GREENSPAN],
    examples=EXAMPLES,
    errata=ERRATA,
    order=10,
)
