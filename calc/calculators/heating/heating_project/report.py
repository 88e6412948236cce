"""Heating project: what goes into the report."""

from collections.abc import Mapping, Sequence
from itertools import compress
from typing import Any

from calc.calculators.building.floor_plan.charts import plan_chart, storeys_of
from calc.calculators.building.floor_plan.form import Inputs as Plan
from calc.calculators.building.floor_plan.form import Outputs as Drawn
from calc.calculators.heating.heating_project.form import Inputs
from calc.calculators.heating.heating_project.model import Losses, Surface, by_construction, shares_pump
from calc.calculators.heating.heating_project.results import Outputs
from calc.calculators.heating.heating_project.rows import Construction, Element, Radiator
from calc.core import Cell, Choice, Column, Number, Result, Stage, StageRun, T, Text
from calc.core.fields import Field
from calc.core.results import Assessment, Report, ResultTable
from calc.core.text import join, quantity

_TITLE_BLOCK = (Inputs.project_name, Inputs.address, Inputs.client, Inputs.author, Inputs.report_date)
_SUMMARY = (
    "total_loss",
    "envelope_class",
    "mean_u_value",
    "total_energy",
    "scop",
    "electricity",
    "cheapest",
    "total_cost",
    "failed_checks",
)
_CONDITIONS = (
    Inputs.outdoor_temperature,
    Inputs.indoor_temperature,
    Inputs.supply_temperature,
    Inputs.return_temperature,
    Inputs.floor_supply_temperature,
    Inputs.floor_return_temperature,
    Inputs.air_leakage,
    Inputs.season_days,
    Inputs.season_temperature,
    Inputs.correction_factor,
    Inputs.occupants,
    Inputs.station,
)
_NOT_CHECKED = T("Not checked", "Neposouzeno")
_ESTIMATED = T("{title} (estimated from the plan)", "{title} (odhad z půdorysu)")
_TABLES = (
    (Inputs._floors, ("rooms", "loops")),
    (Inputs._radiators, ("rooms",)),
    (Inputs._network, ("sections", "radiators")),
)
_PLANT: dict[Stage, tuple[Field[Any], ...]] = {
    Inputs._network: (Inputs.selected_head,),
    Inputs._hot_water: (Inputs.installed_store,),
    Inputs._source: (Inputs.unit_output, Inputs.backup_output),
    Inputs._heat_pump: (),
    Inputs._valve: (Inputs.opening_pressure, Inputs.installed_area),
    Inputs._vessel: (Inputs.installed_vessel,),
}


def report_of(
    given: Inputs, out: Outputs, surfaces: Sequence[Surface], losses: Losses | None, drawn: Drawn | None
) -> Report:
    runs = {run.stage: run for run in out.stages}
    schedules = [_constructions(surfaces), _rooms(losses)]
    for stage, keys in _TABLES:
        tables = [runs[stage].results.tables[key] for key in keys if stage in runs]
        if stage is Inputs._network and not given.sections:
            tables = [table._replace(title=_ESTIMATED.format(title=table.title)) for table in tables]
        schedules += tables + [_radiators(given)] * (stage is Inputs._radiators)
    schedules += [_plant(given, out, runs), *out.tables.values()]
    heated = {piece.storey for piece in given.plan if piece.use == "heated"}
    charts = (
        [
            plan_chart(drawn.inputs, drawn, storey, is_editable=False)
            for storey in storeys_of(drawn.inputs)
            if storey in heated
        ]
        if drawn and isinstance(drawn.inputs, Plan)
        else []
    )
    cited = [step.source.source for run in out.stages for step in run.results.working.steps if step.source]
    return Report(
        T("Heating design", "Návrh vytápění"),
        [(field.label, vars(given)[field.key]) for field in _TITLE_BLOCK],
        [key for key in _SUMMARY if key in out.values],
        charts,
        [_without_empty_columns(table) for table in schedules if table.rows],
        _assumptions(given, runs),
        [source.reference for source in dict.fromkeys(cited)],
    )


def _without_empty_columns(table: ResultTable) -> ResultTable:
    used = [any(row[index] is not None for row in table.rows) for index in range(len(table.columns))]
    return table._replace(
        columns=list(compress(table.columns, used)),
        rows=[list(compress(row, used)) for row in table.rows],
        total=table.total and list(compress(table.total, used)),
    )


def _constructions(surfaces: Sequence[Surface]) -> ResultTable:
    columns = [
        Column("name", Construction.name.label),
        Column("area", Element.area.label, "m²", 2),
        Column("u_value", T("$U$", "$U$"), "W/(m²·K)", 3),
        Column("required", Construction.required_u_value.label, "W/(m²·K)", 2),
    ]
    rows: list[list[Cell]] = [
        [
            item.name,
            sum(surface.element.area for surface in group) if group[0].is_envelope else None,
            group[0].u_value,
            item.required_u_value,
        ]
        for item, group in by_construction(surfaces).items()
    ]
    return ResultTable("constructions", Inputs.constructions.label, columns, rows)


def _rooms(losses: Losses | None) -> ResultTable:
    columns = [
        Column("name", T("Room", "Místnost")),
        Column("temperature", T("Temperature", "Teplota"), "°C"),
        Column("area", Element.area.label, "m²", 1),
        Column("volume", T("Air", "Objem vzduchu"), "m³", 1),
        Column("air_change", T("Air change", "Výměna"), "1/h"),
        Column("load", T("Heat load", "Tepelná ztráta"), "W", 0),
        Column("flux", T("Per area", "Na plochu"), "W/m²", 0),
    ]
    rows: list[list[Cell]] = [
        [
            room.name,
            room.temperature,
            room.floor_area,
            room.volume,
            room.air_change,
            load,
            load / room.floor_area,
        ]
        for room, load in (losses.by_room.items() if losses else ())
    ]
    return ResultTable("rooms", T("Rooms", "Místnosti"), columns, rows)


def _radiators(given: Inputs) -> ResultTable:
    columns = [
        Column("room", Radiator.room.label),
        Column("model", T("Radiator", "Těleso")),
        Column("length", Radiator.length.label, "mm", 0),
        Column("sections", Radiator.sections.label, "", 0),
    ]
    rows: list[list[Cell]] = [
        [row.room, Radiator.model.options[row.model], row.length, row.sections]
        for row in given.radiators
        if row.length or row.sections
    ]
    return ResultTable("chosen", T("Radiators chosen", "Navržená tělesa"), columns, rows)


def _stated(label: Text, value: str | Text) -> Text:
    return join((label, value), ": ")


def _shown(given: Inputs, field: Field[Any]) -> Text:
    value = vars(given)[field.key]
    return _stated(
        field.label, field.options[value] if isinstance(field, Choice) else quantity(value, field.unit)
    )


def _floors_pump(given: Inputs, out: Outputs) -> list[list[Cell]]:
    if "floor_head" not in out.values:
        return []
    figures = [
        _stated(item.label, quantity(out.values[item.key], item.unit, item.decimals))
        for item in (Outputs.floor_flow, Outputs.floor_head)
    ]
    chosen = _shown(given, Inputs.floor_pump_head) if given.floor_pump_head else None
    verdict = out.floors_pump.message if out.floors_pump else _NOT_CHECKED
    return [[T("The floors’ pump", "Čerpadlo podlah"), join(figures, "; "), chosen, verdict]]


def _plant(given: Inputs, out: Outputs, runs: Mapping[Stage, StageRun]) -> ResultTable:
    rows = _floors_pump(given, out)
    for stage, fields in _PLANT.items():
        if stage not in runs:
            continue
        results = runs[stage].results
        main = [
            (output, results.values[key])
            for key, output in results.declared.items()
            if output.main and key in results.values
        ]
        figures = [
            _stated(output.label, quantity(value, output.unit, output.decimals))
            for output, value in main
            if isinstance(output, Result)
        ]
        chosen = [_shown(given, field) for field in fields if vars(given).get(field.key)]
        judged = [
            item.message
            for item in results.verdicts
            if isinstance(item, Assessment) or item.tone != "neutral"
        ]
        rows.append(
            [
                stage.label,
                join(figures, "; "),
                join(chosen, "; ") if chosen else None,
                join(judged, " ") if judged else _NOT_CHECKED,
            ]
        )
    return ResultTable(
        "plant",
        T("Plant", "Strojovna"),
        [
            Column("part", T("Part", "Část")),
            Column("calculated", T("Calculated", "Vypočteno")),
            Column("chosen", T("Chosen", "Zvoleno")),
            Column("verdict", T("Verdict", "Posouzení")),
        ],
        rows,
    )


def _assumptions(given: Inputs, runs: Mapping[Stage, StageRun]) -> list[tuple[Text, list[Text]]]:
    """The design conditions, then the general assumptions of each stage that ran."""
    groups: list[tuple[Text, list[Field[Any]]]] = [
        (T("Design conditions", "Návrhové podmínky"), list(_CONDITIONS))
    ]
    has_run = True
    for item in Inputs.layout:
        if isinstance(item, Stage):
            has_run = item in runs
            groups.append((item.label, []))
        elif has_run and isinstance(item, Number | Choice) and item.default_is == "assumption":
            groups[-1][1].append(item)
    idle = _without_effect(given)
    stated = [
        (
            label,
            [
                _shown(given, field)
                for field in fields
                if vars(given).get(field.key) is not None and field not in idle
            ],
        )
        for label, fields in groups
    ]
    return [(label, items) for label, items in stated if items]


def _without_effect(given: Inputs) -> set[Field[Any]]:
    """Inputs that no figure of the report follows from."""
    idle: set[Field[Any]] = {
        Inputs.gas_calorific_value,
        Inputs.pellet_calorific_value,
        Inputs.source_efficiency,
    }
    if not given.weather:
        idle |= {Inputs.rule, Inputs.threshold}
    if not given.layers:
        idle |= {Inputs.damp_check, Inputs.station}
    if not given.sections or shares_pump(given):
        idle.add(Inputs.pumping)
    return idle
