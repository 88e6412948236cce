"""The whole state of moist air from any two of its properties."""

from collections.abc import Mapping
from math import isfinite

from calc.calculators.air._mollier import Path, Spot, mollier_chart
from calc.calculators.air._pressure import pressure_of
from calc.calculators.air.moist_air.examples import EXAMPLES
from calc.calculators.air.moist_air.form import Inputs, Outputs
from calc.core import Calculator, Chart, Refusal, T, record, section
from calc.core.publications import RECOVERY_THESIS
from calc.physics.air import mixture, moist_air, property_pairs
from calc.physics.air.moist_air import State
from calc.physics.air.saturation import ASHRAE, GREENSPAN, saturated_vapour_pressure

# A pair is ill-conditioned when a reading error of this size moves the state by more than the next two.
READING_ERRORS = {"wet_bulb": 0.1, "dew_point": 0.1, "enthalpy": 0.1, "relative_humidity": 0.1}
MOST_TEMPERATURE_SHIFT = 1.0
MOST_RATIO_SHIFT = 0.5
# A dew point further below the dry bulb would squeeze the rest of the chart.
DEEPEST_DEW_POINT_SHOWN = 70
# A wet bulb closer to the dry bulb would hide the state's own marker.
LEAST_DEPRESSION_SHOWN = 0.7


def compute(given: Inputs, out: Outputs) -> None:
    known = {key: value for key in property_pairs.PROPERTIES if (value := getattr(given, key)) is not None}
    section(T("From the given pair", "Ze zadané dvojice"))
    out.pressure = pressure_of(given.pressure, given.altitude)
    state = property_pairs.solve(known, out.pressure)
    out.dry_bulb, out.humidity_ratio, out.enthalpy = state.dry_bulb, state.humidity_ratio, state.enthalpy

    section(T("The other properties", "Ostatní veličiny"))
    _saturation(state, known, out)
    _temperatures(state, known, out)
    out.specific_volume = mixture.volume_of_dry_air(state.dry_bulb, state.pressure, out.vapour_pressure)
    out.density = mixture.mixture_density(state.humidity_ratio, out.specific_volume)

    _judge(state, out)
    _warn(state, known, out)
    out.add_chart(lambda: _chart(state, out))


def _saturation(state: State, known: Mapping[str, float], out: Outputs) -> None:
    t, ratio, pressure = state.dry_bulb, state.humidity_ratio, state.pressure
    if "dry_bulb" in known and "relative_humidity" in known:
        saturated = saturated_vapour_pressure(t, pressure)
        out.vapour_pressure = state.vapour_pressure
    else:
        saturated = mixture.recorded_saturated_pressure(t, pressure)
        out.vapour_pressure = saturated if state.fog else mixture.pressure_of_ratio(ratio, pressure)
    if isfinite(moist_air.saturation_humidity_ratio(t, pressure)):
        held = mixture.ratio_of_pressure.named(Outputs.saturation_humidity_ratio.label, "x_s", "p_v,s p")
        out.saturation_humidity_ratio = held(saturated, pressure)
    if "relative_humidity" in known:
        out.relative_humidity = known["relative_humidity"]
    else:
        out.relative_humidity = mixture.share_of_saturation(min(out.vapour_pressure, saturated), saturated)
    if state.fog:
        out.fog = state.fog
    if "enthalpy" in known:
        out.enthalpy = known["enthalpy"]
    elif state.fog:
        label = T("Enthalpy of saturated air", "Měrná entalpie nasyceného vzduchu")
        clear = mixture.clear_enthalpy.named(label, "h_s", "t x_s")(t, out.saturation_humidity_ratio)
        condensed = (mixture.ice_enthalpy if t < 0 else mixture.water_enthalpy)(t)
        out.enthalpy = mixture.fog_enthalpy(clear, ratio, out.saturation_humidity_ratio, condensed)
    else:
        out.enthalpy = mixture.clear_enthalpy(t, ratio)


def _temperatures(state: State, known: Mapping[str, float], out: Outputs) -> None:
    if "dew_point" in known:
        out.dew_point = known["dew_point"]
    elif (dew_point := state.dew_point) is not None:
        how = T("iterated until $p_v$ saturates the air", "iterací, až je vzduch při $p_v$ nasycen")
        out.dew_point = record(Outputs.dew_point.label, "t_r", "°C", dew_point, how)
    solutions = moist_air.wet_bulbs(state.dry_bulb, state.humidity_ratio, state.pressure)
    if "wet_bulb" in known:
        out.wet_bulb = known["wet_bulb"]
    else:
        how = T(
            "Newton's method on the bulb's energy balance", "Newtonovou metodou z tepelné bilance teploměru"
        )
        out.wet_bulb = record(Outputs.wet_bulb.label, "t_m", "°C", solutions[0], how, ASHRAE.eq(33))
    other = max(solutions, key=lambda solution: abs(solution - out.wet_bulb))
    if abs(other - out.wet_bulb) >= 0.005:
        out.other_wet_bulb = other


def _judge(state: State, out: Outputs) -> None:
    if state.fog:
        message = T(
            "This is fog: the air holds {held:.2f} g/kg as vapour and carries {fog:.2f} g/kg as {form}.",
            "Jde o mlhu: vzduch pojme {held:.2f} g/kg jako páru a {fog:.2f} g/kg nese jako {form}.",
        )
        form = T("ice crystals", "ledové krystalky") if state.dry_bulb < 0 else T("droplets", "kapky")
        if state.dry_bulb == 0 and state.enthalpy < moist_air.enthalpy(
            0, state.humidity_ratio, state.pressure
        ):
            form = T("droplets and ice", "kapky a led")
        out.conclude(message.format(held=out.saturation_humidity_ratio, fog=state.fog, form=form))
    elif out.relative_humidity > 99.995:
        out.conclude(
            T(
                "The air is saturated: any cooling condenses water.",
                "Vzduch je nasycený: při každém ochlazení kondenzuje voda.",
            )
        )
    elif "dew_point" not in out.values:
        out.conclude(
            T(
                "The air is so dry that nothing condenses above −100 °C.",
                "Vzduch je tak suchý, že nad −100 °C nic nekondenzuje.",
            )
        )
    else:
        message = T(
            "{deposit} forms on surfaces colder than {dew:.1f} °C. Evaporating water can cool this air to {wet:.1f} °C.",
            "Na povrchu chladnějším než {dew:.1f} °C vzniká {deposit}. "
            "Odpařováním vody se vzduch ochladí až na {wet:.1f} °C.",
        )
        deposit = T("Frost", "námraza") if out.dew_point < 0 else T("Dew", "rosa")
        out.conclude(message.format(deposit=deposit, dew=out.dew_point, wet=out.wet_bulb))
    if "saturation_humidity_ratio" not in out.values:
        message = T(
            "Above the boiling point the air cannot saturate, however much vapour it takes up.",
            "Nad bodem varu se vzduch nenasytí žádným množstvím páry.",
        )
        out.conclude(message)


def _warn(state: State, known: Mapping[str, float], out: Outputs) -> None:
    if "other_wet_bulb" in out.values:
        iced, wet = sorted((out.wet_bulb, out.other_wet_bulb))
        message = T(
            "This air has two: {iced:.2f} °C on an iced bulb and {wet:.2f} °C on a wet one.",
            "Tento vzduch má dvě: {iced:.2f} °C na namrzlém a {wet:.2f} °C na nezamrzlém teploměru.",
        )
        out.warn(message.format(iced=iced, wet=wet), Inputs.wet_bulb)
    if "dry_bulb" not in known:
        for doubt in Inputs.dry_bulb.doubts(None, round(state.dry_bulb, 2), "en"):
            out.warn(doubt.cause, Inputs.dry_bulb)
    for key in reversed(list(known)):
        if key in READING_ERRORS and (shift := _shift(state, known, key)):
            message = T(
                "This pair fixes the state poorly: a change of {error} {unit} here moves it by {t:.1f} K and "
                "{x:.1f} g/kg. Use another pair if you can.",
                "Tato dvojice určuje stav nepřesně: změna o {error} {unit} jej posune o {t:.1f} K a {x:.1f} g/kg. "
                "Pokud můžete, zadejte jinou.",
            )
            unit = "K" if Inputs.fields[key].unit == "°C" else Inputs.fields[key].unit
            out.warn(message.format(error=READING_ERRORS[key], unit=unit, t=shift[0], x=shift[1]), key)
            return


def _shift(state: State, known: Mapping[str, float], key: str) -> tuple[float, float] | None:
    """How far a small error in one property moves temperature and humidity ratio, if that is far."""
    # A thousandth of the error gives the slope without leaving the range of possible states.
    for nudge in (-0.001, 0.001):
        nudged = {**known, key: known[key] + nudge * READING_ERRORS[key]}
        if (nudged[key] < 0) != (known[key] < 0):
            continue
        try:
            moved = property_pairs.state_from(state.pressure, **nudged)
        except Refusal:
            continue
        in_temperature = 1000 * abs(moved.dry_bulb - state.dry_bulb)
        in_ratio = 1000 * abs(moved.humidity_ratio - state.humidity_ratio)
        is_far = (
            in_temperature > MOST_TEMPERATURE_SHIFT
            or in_ratio > MOST_RATIO_SHIFT + 0.02 * state.humidity_ratio
        )
        return (in_temperature, in_ratio) if is_far else None
    return None


def _chart(state: State, out: Outputs) -> Chart:
    def saturated_at(t: float) -> State:
        return moist_air.state_at(t, moist_air.saturation_humidity_ratio(t, state.pressure), state.pressure)

    text = T("{t:.1f} °C, {share:.0f} %", "{t:.1f} °C; {share:.0f} %")
    spots, paths = [Spot(state, text.format(t=state.dry_bulb, share=out.relative_humidity))], []
    if state.fog:
        paths.append(
            Path([saturated_at(state.dry_bulb), state], T("fog isotherm", "mlhová izoterma"), dashed=True)
        )
    elif state.dry_bulb - out.wet_bulb > LEAST_DEPRESSION_SHOWN:
        bulb = saturated_at(out.wet_bulb)
        spots.append(Spot(bulb, T("$t_m$", "$t_m$"), "orange", bold=True))
        paths.append(Path([state, bulb], T("to the wet bulb", "k mokrému teploměru"), "orange", dashed=True))
        if "dew_point" in out.values and state.dry_bulb - out.dew_point < DEEPEST_DEW_POINT_SHOWN:
            dew = saturated_at(out.dew_point)
            spots.append(Spot(dew, T("$t_r$", "$t_r$"), "purple", bold=True))
            paths.append(Path([state, dew], T("to the dew point", "k rosnému bodu"), "purple", dashed=True))
    return mollier_chart(spots, paths, state.pressure)


CALCULATOR = Calculator(
    "moist-air",
    T("Moist air", "Vlhký vzduch"),
    T(
        "The whole state of air from any two properties, on a Mollier h–x chart.",
        "Úplný stav vzduchu z libovolných dvou veličin, v Mollierově h–x diagramu.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[ASHRAE, GREENSPAN, RECOVERY_THESIS],
    examples=EXAMPLES,
    order=10,
)
