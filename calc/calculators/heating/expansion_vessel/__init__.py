"""How large must a sealed system's expansion vessel be?"""

from calc.calculators.heating.expansion_vessel.examples import ERRATA, EXAMPLES
from calc.calculators.heating.expansion_vessel.form import Inputs, Outputs
from calc.core import (
    Axis,
    Calculator,
    Chart,
    Line,
    Mark,
    Marker,
    Refusal,
    Shape,
    T,
    Text,
    box,
    linspace,
    record,
    section,
)
from calc.core.charts import Color
from calc.core.publications import COOLPROP, SCHAFEROVA
from calc.physics.fluids import water
from calc.physics.fluids.properties import FITTED
from calc.physics.heating import expansion_vessel as physics
from calc.physics.heating.safety_standards import CSN_06_0830
from calc.physics.heating.safety_valve import water_pipe_bore

# The least room between the working pressures, in kPa. Towards zero the vessel grows without bound.
NARROWEST_RANGE = 1
# Our own threshold, in kPa. The method's margin is a share of the height, so it vanishes in a roof plant room.
LEAST_AT_THE_TOP = 10
_expansion_pipe_bore = water_pipe_bore.named(Outputs.pipe_diameter.label, "d_p", source=physics.VOLUMES)


def compute(given: Inputs, out: Outputs) -> None:
    if given.highest_temperature < given.fill_temperature + 1:
        message = T(
            "It must be at least {limit} °C, above the cold temperature.",
            "Musí být alespoň {limit} °C, nad teplotou studené vody.",
        )
        raise Refusal(message.format(limit=given.fill_temperature + 1), Inputs.highest_temperature)
    section(T("Expansion", "Roztažnost vody"))
    cold = _density(T("Density when cold", "Hustota studené vody"), "ρ_0", given.fill_temperature)
    hot = _density(T("Density when hot", "Hustota ohřáté vody"), "ρ_max", given.highest_temperature)
    out.relative_expansion = physics.relative_expansion(cold, hot)
    out.expansion_volume = physics.expansion_volume(given.water_volume, out.relative_expansion)

    section(T("Pressure levels", "Tlakové úrovně"))
    out.lowest_permitted_pressure = physics.lowest_permitted(
        physics.static_minimum(given.height, hot), given.boiler_minimum_pressure or 0
    )
    out.lowest_pressure = physics.lowest_working(out.lowest_permitted_pressure)
    out.top_pressure = physics.pressure_at_top(out.lowest_pressure, given.height, cold)
    out.highest_permitted_pressure = physics.highest_permitted(
        given.opening_pressure, given.valve_depth, cold, given.pump_pressure
    )
    out.highest_pressure = physics.highest_working(out.highest_permitted_pressure, given.valve_margin)
    _check_pressures(given, out)

    section(T("Vessel", "Nádoba"))
    out.required_volume = physics.required_volume(
        out.expansion_volume, out.highest_pressure, out.lowest_pressure
    )
    count, size = physics.standard_vessels(out.required_volume)
    out.standard_volume = out.carried["installed_volume"] = float(count * size)
    volume = given.installed_volume or out.standard_volume
    if volume > out.expansion_volume:
        out.hot_pressure = physics.pressure_reached(out.lowest_pressure, volume, out.expansion_volume)
    out.pipe_diameter = _expansion_pipe_bore(given.power)

    _judge(given, out, T("{n} × {size} l", "{n} × {size} l").format(n=count, size=size))
    out.add_chart(lambda: _pressure_chart(out, volume))


def _density(label: Text, symbol: str, temperature: float) -> float:
    return record(label, symbol, "kg/m³", water.density(temperature), FITTED, COOLPROP.at())


def _check_pressures(given: Inputs, out: Outputs) -> None:
    shortfall = out.lowest_pressure + NARROWEST_RANGE - out.highest_pressure
    if shortfall > 0:
        message = T(
            "The system needs {lowest:.0f} kPa even when cold, which leaves the water no room to expand. "
            "The valve would have to open well above {limit:.0f} kPa, if every part can bear that.",
            "Soustava potřebuje {lowest:.0f} kPa už za studena, takže na roztažnost vody nic nezbývá. "
            "Ventil by musel otevírat výrazně nad {limit:.0f} kPa, pokud to všechny prvky snesou.",
        )
        limit = given.opening_pressure + shortfall / physics.highest_working.plain(1, given.valve_margin)
        raise Refusal(message.format(lowest=out.lowest_pressure, limit=limit), Inputs.opening_pressure)


def _judge(given: Inputs, out: Outputs, standard: Text) -> None:
    installed = given.installed_volume
    if installed is not None and installed < out.required_volume:
        message = T(
            "The {volume} l vessel is too small: {needed:.1f} l are needed. {effect} Fit {standard}.",
            "Nádoba {volume} l je příliš malá: potřeba je {needed:.1f} l. {effect} Osaďte {standard}.",
        )
        effect = _effect_of_small_vessel(out)
        out.conclude(
            message.format(volume=installed, needed=out.required_volume, effect=effect, standard=standard),
            "bad",
        )
    else:
        if installed is None:
            choice = T("Fit {standard}.", "Osaďte {standard}.").format(standard=standard)
        else:
            choice = T("The {volume} l vessel is large enough.", "Nádoba {volume} l stačí.").format(
                volume=installed
            )
        message = T(
            "{choice} Charged to {cold:.0f} kPa, it reaches {hot:.0f} kPa of the {highest:.0f} kPa allowed in service.",
            "{choice} Při přetlaku plynu {cold:.0f} kPa dosáhne {hot:.0f} kPa z provozně přípustných {highest:.0f} kPa.",
        ).format(choice=choice, cold=out.lowest_pressure, hot=out.hot_pressure, highest=out.highest_pressure)
        is_sound = given.boiler_minimum_pressure is not None and out.top_pressure >= LEAST_AT_THE_TOP
        out.assess(message, "good" if is_sound else "neutral", ignoring=[Inputs.power])
    if given.boiler_minimum_pressure is None:
        message = T(
            "The boiler's own minimum pressure is not checked. If it is above {lowest:.0f} kPa, enter it: "
            "the vessel will have to be larger.",
            "Nejnižší přetlak kotle není posouzen. Je-li vyšší než {lowest:.0f} kPa, zadejte jej: "
            "nádoba vyjde větší.",
        )
        out.conclude(message.format(lowest=out.lowest_permitted_pressure))
    elif out.top_pressure < LEAST_AT_THE_TOP:
        message = T(
            "Only {top:.1f} kPa are left at the highest point when cold, so a small loss of water lets air in. "
            "Enter a higher minimum pressure.",
            "V nejvyšším bodě zbývá za studena jen {top:.1f} kPa, takže už po malém úniku vody se přisává vzduch. "
            "Zadanou hodnotu zvyšte.",
        )
        out.warn(message.format(top=out.top_pressure), Inputs.boiler_minimum_pressure)


def _effect_of_small_vessel(out: Outputs) -> Text:
    if "hot_pressure" in out.values and out.hot_pressure < out.highest_permitted_pressure:
        return T("The pressure comes too close to the valve's.", "Přetlak se příliš přiblíží otevíracímu.")
    return T("Expect the safety valve to open when hot.", "Po ohřátí hrozí otevření pojistného ventilu.")


def _pressure_chart(out: Outputs, volume: float) -> Chart:
    top, right = out.highest_permitted_pressure * 1.15, out.expansion_volume * 1.08

    def curve(vessel: float) -> list[tuple[float, float]]:
        at_top = vessel * (top - out.lowest_pressure) / (top + physics.ATMOSPHERE)
        intakes = linspace(0, min(out.expansion_volume, at_top), 25)
        return [(intake, physics.pressure_reached(out.lowest_pressure, vessel, intake)) for intake in intakes]

    def band(low: float, high: float, label: Text, color: Color) -> Shape:
        return Shape(box(0, low, right, high), label.format(low=low, high=high), color, 0.2)

    low, cold = out.lowest_permitted_pressure, out.lowest_pressure
    hot, high = out.highest_pressure, out.highest_permitted_pressure
    marks: list[Mark] = [
        band(high, top, T("Valve opens: {low:.0f} kPa", "Ventil otevírá: {low:.0f} kPa"), "red"),
        band(
            cold,
            hot,
            T("In service: {low:.0f} to {high:.0f} kPa", "Provoz: {low:.0f} až {high:.0f} kPa"),
            "green",
        ),
        band(0, low, T("Too low: under {high:.0f} kPa", "Příliš málo: pod {high:.0f} kPa"), "orange"),
        Line(
            curve(out.required_volume),
            T("Least vessel, {v:.1f} l", "Nejmenší nádoba, {v:.1f} l").format(v=out.required_volume),
            "grey",
            dashed=True,
        ),
        Line(curve(volume), T("Vessel of {v} l", "Nádoba {v} l").format(v=volume), width=2.5),
        Marker(0, cold, color="blue"),
    ]
    if "hot_pressure" in out.values:
        marks.append(Marker(out.expansion_volume, out.hot_pressure, T("hot", "po ohřátí")))
    return Chart(
        T("Pressure levels", "Tlakové úrovně"),
        Axis(T("Water in the vessel", "Voda v nádobě"), "l", 0, right),
        Axis(T("Gauge pressure", "Přetlak"), "kPa", 0, top),
        marks,
        height=280,
    )


CALCULATOR = Calculator(
    "expansion-vessel",
    T("Expansion vessel", "Expanzní nádoba"),
    T(
        "The size of a sealed system's diaphragm vessel, its pressure levels, and whether an installed one will do.",
        "Velikost tlakové expanzní nádoby, tlakové úrovně soustavy a posouzení osazené nádoby.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, CSN_06_0830, physics.SIZE_LIST],
    examples=EXAMPLES,
    errata=ERRATA,
    order=75,
)
