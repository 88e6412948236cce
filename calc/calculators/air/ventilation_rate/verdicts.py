"""Ventilation rate: what the results mean, and what is refused."""

from calc.calculators.air.ventilation_rate.form import Inputs, Outputs
from calc.core import T
from calc.physics.air.decrees_2024 import AIR_PER_PERSON


def judge(given: Inputs, out: Outputs) -> None:
    message = T(
        "Supply {flow:.0f} m³/h. If all of it is outdoor air, CO₂ settles at {level:.0f} ppm.",
        "Přivádějte {flow:.0f} m³/h. Jde-li jen o venkovní vzduch, ustálí se CO₂ na {level:.0f} ppm.",
    )
    out.conclude(message.format(flow=out.air_flow, level=out.steady_co2))
    if given.decree != "none":
        message = T(
            "The decree asks for at least {air} m³/h of outdoor air a person; 0.5 air changes an hour must be "
            "possible, and CO₂ may not pass 1200 ppm. Leaks round tight windows do not count.",
            "Vyhláška požaduje nejméně {air} m³/h venkovního vzduchu na osobu, možnost výměny 0,5 za hodinu a "
            "nejvýše 1200 ppm CO₂. Infiltraci těsnými okny nelze započítat.",
        )
        out.conclude(message.format(air=AIR_PER_PERSON[given.decree]))
    if given.decree == "school":
        out.conclude(
            T(
                "The 20 m³/h a pupil are from decree 160/2024; decree 146/2024 has 25 m³/h for classrooms.",
                "Dávka 20 m³/h na žáka je z vyhlášky č. 160/2024 Sb.; vyhláška č. 146/2024 Sb. uvádí pro učebny "
                "25 m³/h.",
            )
        )
    if given.people and out.air_flow > 1.5 * out.outdoor_air_flow:
        message = T(
            "The air change asks for {ratio:.1f} times what the people need. It is only a rough guide: "
            "check whether heat, moisture or pollutants call for that much.",
            "Výměna vzduchu žádá {ratio:.1f}krát více, než potřebují lidé. Je jen orientační: "
            "ověřte, zda tolik vzduchu vyžaduje teplo, vlhkost nebo škodliviny.",
        )
        out.conclude(message.format(ratio=out.air_flow / out.outdoor_air_flow))
