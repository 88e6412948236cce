"""U-value of a construction: what the results mean, and what is refused."""

from math import ceil

from calc.calculators.building.u_value.form import Inputs, Outputs
from calc.core import T


def judge_moisture(given: Inputs, out: Outputs, coldest: float) -> None:
    if given.outdoor_temperature > given.indoor_temperature:
        message = T(
            "Heat flows inwards here. Condensation on the outer side is not checked.",
            "Teplo zde proudí dovnitř. Kondenzace na vnější straně není posouzena.",
        )
        out.warn(message, Inputs.outdoor_temperature)
    is_safe = coldest >= out.mould_temperature
    if coldest < out.dew_point:
        message = T(
            "Water condenses: the inner surface cools to {t:.1f} °C, below the dew point of {dew:.1f} °C.",
            "Dochází ke kondenzaci: vnitřní povrch chladne na {t:.1f} °C, pod rosný bod {dew:.1f} °C.",
        )
    elif not is_safe:
        message = T(
            "Risk of mould: the inner surface cools to {t:.1f} °C and needs {mould:.1f} °C.",
            "Hrozí plíseň: vnitřní povrch chladne na {t:.1f} °C a potřebuje {mould:.1f} °C.",
        )
    else:
        message = T(
            "Away from bridges the inner surface stays at {t:.1f} °C or more, above the mould limit of {mould:.1f} °C.",
            "Mimo tepelné mosty má vnitřní povrch nejméně {t:.1f} °C, nad mezí pro plísně {mould:.1f} °C.",
        )
    out.conclude(
        message.format(t=coldest, dew=out.dew_point, mould=out.mould_temperature),
        "good" if is_safe else "bad",
    )
    out.conclude(
        T(
            "Junctions and condensation inside the construction are not checked.",
            "Tepelné vazby a kondenzace uvnitř konstrukce nejsou posouzeny.",
        )
    )


def judge_target(given: Inputs, out: Outputs) -> None:
    is_met = out.added_resistance < 1e-9
    if is_met:
        message = T(
            "$U$ = {u:.3f} W/(m²·K) meets the target of {target}.",
            "$U$ = {u:.3f} W/(m²·K) splňuje cílovou hodnotu {target}.",
        )
    else:
        message = T(
            "$U$ = {u:.3f} W/(m²·K) misses the target of {target}. Add at least {added} mm of insulation.",
            "$U$ = {u:.3f} W/(m²·K) nesplňuje cílovou hodnotu {target}. Přidejte alespoň {added} mm izolace.",
        )
    message = message.format(u=out.u_value, target=given.target_u_value, added=ceil(out.added_insulation))
    out.conclude(message, "good" if is_met else "bad")
