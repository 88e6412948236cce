"""Expansion vessel: what the results mean, and what is refused."""

from calc.calculators.heating.expansion_vessel.form import Inputs, Outputs
from calc.core import Refusal, T, Text
from calc.physics.heating import expansion_vessel as physics

# The least room between the working pressures, in kPa. Towards zero the vessel grows without bound.
NARROWEST_RANGE = 1
# Our own threshold, in kPa. The method's margin is a share of the height, so it vanishes in a roof plant room.
LEAST_AT_THE_TOP = 10


def check_pressures(given: Inputs, out: Outputs) -> None:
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


def judge(given: Inputs, out: Outputs, standard: Text) -> None:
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
