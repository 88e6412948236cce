"""Ventilation rate: what the results mean, and what is refused."""

from calc.calculators.air.ventilation_rate.form import Inputs, Outputs
from calc.core import T


def judge(given: Inputs, out: Outputs) -> None:
    message = T(
        "Supply {flow:.0f} m³/h. If all of it is outdoor air, CO₂ settles at {level:.0f} ppm.",
        "Přivádějte {flow:.0f} m³/h. Jde-li jen o venkovní vzduch, ustálí se CO₂ na {level:.0f} ppm.",
    )
    out.conclude(message.format(flow=out.air_flow, level=out.steady_co2))
    if given.people and out.air_flow > 1.5 * out.outdoor_air_flow:
        message = T(
            "The air change asks for {ratio:.1f} times what the people need. It is only a rough guide: "
            "check whether heat, moisture or pollutants call for that much.",
            "Výměna vzduchu žádá {ratio:.1f}krát více, než potřebují lidé. Je jen orientační: "
            "ověřte, zda tolik vzduchu vyžaduje teplo, vlhkost nebo škodliviny.",
        )
        out.conclude(message.format(ratio=out.air_flow / out.outdoor_air_flow))
