"""U-value of a construction: what the results mean, and what is refused."""

from math import ceil

from calc.calculators._inputs import remark_unused
from calc.calculators.building.u_value.form import Inputs, Layer, Outputs
from calc.core import T
from calc.physics.building.bridged_layers import WIDEST_BOUNDS
from calc.physics.building.materials import material_named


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
        "bad" if not is_safe else "neutral" if _cold_masonry(given) else "good",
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
    out.conclude(message, "bad" if not is_met else "neutral" if _is_beyond_method(given, out) else "good")


def _cold_masonry(given: Inputs) -> Layer | None:
    """A thick, conducting layer outside the insulation and inside any vented gap, where vapour is likely to condense."""
    insulated = 0.0
    for layer in given.layers:
        material = material_named(layer.name)
        conductivity = layer.conductivity or (material.conductivity if material else None)
        if layer.openings:
            break
        if conductivity and conductivity >= 0.3 and layer.thickness >= 80 and insulated >= 0.5:
            insulated_outside = any(
                (other.conductivity or 1) < 0.1 and other.row_number > layer.row_number
                for other in given.layers
            )
            return None if insulated_outside or given.outer_side == "ground" else layer
        insulated += layer.thickness / 1000 / conductivity if conductivity and conductivity < 0.1 else 0
    return None


def _is_beyond_method(given: Inputs, out: Outputs) -> bool:
    has_metal = any((layer.bridge_conductivity or 0) > 10 and layer.bridge_share for layer in given.layers)
    return has_metal or (
        "upper_resistance" in out.values and out.upper_resistance > WIDEST_BOUNDS * out.lower_resistance
    )


def doubt_construction(given: Inputs, out: Outputs) -> None:
    if layer := _cold_masonry(given):
        message = T(
            "The insulation leaves “{name}” cold, so water may gather on its warm side. Send the layers to "
            "the condensation check.",
            "Vrstva „{name}“ zůstává za izolací chladná a na její vnitřní straně může vznikat kondenzát. "
            "Předejte skladbu do posouzení kondenzace.",
        )
        out.remark(message.format(name=layer.name), Inputs.layers)
    if _is_beyond_method(given, out):
        out.remark(
            T(
                "The studs are of metal, or the two bounds lie more than 1.5 times apart. The method does not "
                "hold: calculate in two dimensions.",
                "Sloupky jsou kovové nebo se obě meze liší více než 1,5krát. Metoda neplatí: je třeba "
                "dvourozměrný výpočet.",
            ),
            Inputs.layers,
        )
    if not given.fixing_count:
        remark_unused(
            out,
            T("Not used without fixings.", "Bez kotev se nepoužije."),
            Inputs.fixing_diameter,
            Inputs.fixing_conductivity,
        )
