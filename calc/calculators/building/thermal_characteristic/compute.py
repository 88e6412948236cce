"""Thermal characteristic: the method, in the order of its page."""

from functools import cache

from calc.calculators.building.thermal_characteristic.charts import linear_chart, logarithmic_chart
from calc.calculators.building.thermal_characteristic.form import Inputs, Outputs
from calc.calculators.building.thermal_characteristic.verdicts import compare_with_sample, judge
from calc.core import Column, Refusal, T, record, section
from calc.physics.building import thermal_characteristic as physics
from calc.physics.building.characteristic_table import PERMISSIBLE, RATIOS

_COLUMNS = [
    Column("ratio", T("$S_e$/$V$", "$S_e$/$V$"), "1/m", 3),
    Column("mean", T("Mean", "Střední"), "W/(m³·K)", 3),
    Column("permissible", T("Permissible", "Přípustná"), "W/(m³·K)", 3),
]
_permissible_loss = physics.design_loss.named(Outputs.permissible_loss.label, "Q_max", "q_n,max V t_i t_e")


def compute(given: Inputs, out: Outputs) -> None:
    section(T("The building", "Budova"))
    _describe(given, out)

    section(T("Buildings of its category", "Budovy téže kategorie"))
    category = physics.CATEGORIES[given.category]
    out.mean_characteristic = physics.mean_characteristic(category.intercept, category.slope, out.shape_ratio)
    out.permissible_characteristic = record(
        Outputs.permissible_characteristic.label,
        "q_n,max",
        "W/(m³·K)",
        physics.permissible_characteristic(given.category, out.shape_ratio),
        T("interpolated on logarithmic axes", "interpolací v logaritmických souřadnicích"),
        physics.VAVERKA.table(2),
    )
    conditions = (given.volume, out.mean_temperature, given.outdoor_temperature)
    out.typical_loss = physics.design_loss(out.mean_characteristic, *conditions)
    out.permissible_loss = _permissible_loss(out.permissible_characteristic, *conditions)
    if given.known_loss is not None:
        out.own_characteristic = physics.characteristic_of(given.known_loss, *conditions)

    judge(given, out)
    compare_with_sample(given, out)
    out.add_chart(lambda: logarithmic_chart(given.category, out))
    out.add_chart(lambda: linear_chart(given.category, out))
    nearest = min(range(len(RATIOS)), key=lambda row: abs(RATIOS[row] - out.shape_ratio))
    title = T(
        "Table 2 for category {name}, means recomputed",
        "Tab. 2 pro kategorii {name}, střední hodnoty přepočteny",
    ).format(name=given.category)
    out.add_table("table", title, _COLUMNS, _table_rows(given.category), highlighted=[nearest])


def _describe(given: Inputs, out: Outputs) -> None:
    areas = [given.window_area, given.door_area, given.glazing_area]
    openings = sum(areas)
    if openings < 1:
        message = T(
            "The method weighs the openings' U-value, so windows, doors and glazing must total at least 1 m².",
            "Plochy se vztahují k součiniteli prostupu tepla výplní, proto musí mít okna, dveře a zasklení "
            "dohromady alespoň 1 m².",
        )
        raise Refusal(message, Inputs.window_area)
    out.mean_temperature = physics.mean_temperature(
        [zone.area for zone in given.zones], [zone.temperature for zone in given.zones]
    )
    out.glazing_share = physics.glazing_share(openings, given.wall_area)
    out.openings_u_value = physics.openings_u_value(
        areas, [given.window_u_value, given.door_u_value, given.glazing_u_value]
    )
    out.equivalent_area = physics.equivalent_area(
        given.floor_area,
        given.floor_u_value,
        given.roof_area,
        given.roof_u_value,
        given.wall_area,
        given.wall_u_value,
        openings,
        out.openings_u_value,
    )
    out.shape_ratio = physics.shape_ratio(out.equivalent_area, given.volume)


@cache
def _table_rows(category: str) -> tuple[tuple[float, float, float], ...]:
    item = physics.CATEGORIES[category]
    return tuple(
        (ratio, physics.mean_characteristic.plain(item.intercept, item.slope, ratio), limit)
        for ratio, limit in zip(RATIOS, PERMISSIBLE[category], strict=True)
    )
