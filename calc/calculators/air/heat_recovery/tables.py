"""Heat recovery: the tables of results."""

from calc.calculators.air.heat_recovery.charts import main_chart
from calc.calculators.air.heat_recovery.form import LEFT, SAVED, Inputs, Outputs
from calc.core import Cell, Column, T, Text, unrecorded
from calc.physics.air import heat_recovery as physics
from calc.physics.air.moist_air import State
from calc.physics.air.recovery_types import RECOVERY_TYPES

_TYPE = Column("type", T("Type", "Typ"))
_SUPPLY = Column("supply_temperature", T("Supply", "Přívod"), "°C", 2)
_COLUMNS = [
    _TYPE,
    Column("efficiency", T("Efficiency", "Účinnost"), "%", 0),
    _SUPPLY,
    SAVED,
    LEFT,
    Column("exhaust_side", T("Exhaust side", "Odvodní strana")),
]


def add_comparison(
    given: Inputs, out: Outputs, chosen: physics.Unit, outdoor: State, extract: State, has_reduced: bool
) -> None:
    """The chosen type has the user's efficiencies, the others their typical ones."""
    rows: list[list[Cell]] = []
    reduced_rows: list[list[Cell]] = []
    saved = []
    with unrecorded():
        for key, kind in RECOVERY_TYPES.items():
            rated = kind.efficiency / 100, kind.moisture_efficiency / 100
            typical = physics.unit_at(chosen.supply_flow, chosen.extract_flow, *rated, kind.is_cross_flow)
            unit = chosen if key == given.exchanger else typical
            loads = _loads(given, unit, given.air_flow, given.outdoor_temperature)
            saved.append(loads[1])
            rows.append(
                [kind.name, 100 * unit.efficiency, *loads, _wetness(physics.operate(unit, outdoor, extract))]
            )
            if has_reduced:
                reduced_rows.append(
                    [kind.name, *_loads(given, unit, given.reduced_flow, given.reduced_temperature)]
                )
    highlighted = [list(RECOVERY_TYPES).index(given.exchanger)]
    out.add_table("types", T("Types side by side", "Srovnání typů"), _COLUMNS, rows, highlighted=highlighted)
    if has_reduced:
        title = T(
            "Reduced operation: {flow} m³/h at {t} °C", "Tlumený provoz: {flow} m³/h při {t} °C"
        ).format(flow=given.reduced_flow, t=given.reduced_temperature)
        out.add_table(
            "reduced_types", title, [_TYPE, _SUPPLY, SAVED, LEFT], reduced_rows, highlighted=highlighted
        )
    if out.ventilation_load:
        out.add_chart(lambda: main_chart(saved, out.ventilation_load))


def _loads(given: Inputs, unit: physics.Unit, flow: float, outdoor: float) -> tuple[float, float, float]:
    air = flow, given.air_density, given.air_heat_capacity
    supply = physics.supply_temperature(outdoor, given.indoor_temperature, unit.efficiency)
    return (
        supply,
        physics.air_heating(*air, supply, outdoor),
        physics.air_heating(*air, given.indoor_temperature, supply),
    )


def _wetness(operation: physics.Operation) -> Text:
    if operation.frost_margin < 0:
        return T("frost risk", "hrozí námraza")
    return T("wet", "mokrá") if operation.is_wet else T("dry", "suchá")
