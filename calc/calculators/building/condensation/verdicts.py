"""Condensation and mould: what the results mean, and what is refused."""

from calc.calculators._weather import MONTHS
from calc.calculators.building.condensation.form import Inputs, Outputs
from calc.calculators.building.condensation.model import Year
from calc.core import Refusal, T, Text
from calc.core.results import Tone
from calc.core.text import join

MOULD_HUMIDITY = 80


def check_resistance(resistance: float) -> None:
    if resistance <= 0:
        raise Refusal(
            T("The layers have no thermal resistance.", "Vrstvy nemají žádný tepelný odpor."), Inputs.layers
        )


def name_the_climate(out: Outputs, name: Text, has_humidity: bool) -> None:
    out.conclude(
        T("The climate is that of {name}.", "Použity jsou klimatické údaje: {name}.").format(name=name)
    )
    if not has_humidity:
        out.warn(
            T(
                "The file has no humidity for some month, so Praha-Ruzyně’s is used.",
                "Soubor nemá vlhkost pro všechny měsíce, proto je použita vlhkost z Prahy-Ruzyně.",
            ),
            Inputs.weather,
        )


def judge(given: Inputs, out: Outputs, year: Year) -> None:
    wettest = year.wettest
    tone: Tone = "bad"
    if not wettest.water:
        tone, message = (
            "good",
            T(
                "No water condenses inside in any month.",
                "Uvnitř konstrukce nekondenzuje vodní pára v žádném měsíci.",
            ),
        )
    elif out.remaining_water > 0:
        message = T(
            "It gets wet at the cold side of “{layer}” and never dries: {left:.3g} g/m² are left after a "
            "year, and more after each.",
            "Na chladné straně vrstvy „{layer}“ vzniká kondenzát a nevysychá: po roce zbývá {left:.3g} g/m² a "
            "dále přibývá.",
        )
    elif out.peak_water > given.allowed_water:
        message = T(
            "It gets wet at the cold side of “{layer}”: {peak:.0f} g/m² gather, more than the {allowed} g/m² "
            "allowed, though they dry in summer.",
            "Na chladné straně vrstvy „{layer}“ vzniká kondenzát: {peak:.0f} g/m², více než přípustných "
            "{allowed} g/m², i když v létě vyschne.",
        )
    else:
        tone, message = (
            "neutral",
            T(
                "Up to {peak:.3g} g/m² condense at the cold side of “{layer}” and dry again. Check that the "
                "materials there can bear it.",
                "Na chladné straně vrstvy „{layer}“ zkondenzuje nejvýše {peak:.3g} g/m² a opět vyschne. Ověřte, "
                "že to tamní materiály snesou.",
            ),
        )
    plane = max(wettest.water, key=wettest.water.__getitem__, default=0)
    name = given.layers[year.balance.planes[plane].layer].name
    out.assess(
        message.format(
            layer=name, peak=out.peak_water, left=out.remaining_water, allowed=given.allowed_water
        ),
        tone,
    )
    if mouldy := [
        MONTHS[month] for month, humidity in enumerate(year.humidities) if humidity > MOULD_HUMIDITY
    ]:
        out.assess(
            T(
                "Risk of mould: the air at the inner surface is above 80 % in {months}.",
                "Hrozí plíseň: vlhkost u vnitřního povrchu překračuje 80 % v měsících: {months}.",
            ).format(months=join(mouldy)),
            "bad",
        )
    else:
        out.assess(
            T(
                "Away from bridges, the air at the inner surface stays below the 80 % that mould needs.",
                "Mimo tepelné mosty zůstává vlhkost u vnitřního povrchu pod 80 %, které plíseň potřebuje.",
            ),
            "good",
        )
    out.conclude(
        T(
            "Only diffusion is counted. Air leaks, driving rain and capillary suction can each outweigh it.",
            "Počítá se jen s difuzí. Netěsnosti, hnaný déšť i kapilární vedení mohou mít větší vliv.",
        )
    )
