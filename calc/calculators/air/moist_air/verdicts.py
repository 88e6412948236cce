"""Moist air: what the results mean, and what is refused."""

from collections.abc import Mapping

from calc.calculators.air.moist_air.form import Inputs, Outputs
from calc.core import Refusal, T
from calc.physics.air import moist_air, property_pairs
from calc.physics.air.moist_air import State

# A pair is ill-conditioned when a reading error of this size moves the state by more than the next two.
READING_ERRORS = {"wet_bulb": 0.1, "dew_point": 0.1, "enthalpy": 0.1, "relative_humidity": 0.1}
MOST_TEMPERATURE_SHIFT = 1.0
MOST_RATIO_SHIFT = 0.5


def judge(state: State, out: Outputs) -> None:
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


def warn_of_limits(state: State, known: Mapping[str, float], out: Outputs) -> None:
    if "other_wet_bulb" in out.values:
        iced, wet = sorted((out.wet_bulb, out.other_wet_bulb))
        message = T(
            "This air has two: {iced:.2f} °C on an iced bulb and {wet:.2f} °C on a wet one.",
            "Tento vzduch má dvě teploty mokrého teploměru: {iced:.2f} °C na namrzlém a {wet:.2f} °C na "
            "nezamrzlém teploměru.",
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
