"""Heat source: the tables of results."""

from calc.calculators.heating.heat_source.form import Inputs, Outputs
from calc.core import Cell, Column, T
from calc.physics.heating import heat_source as physics
from calc.physics.heating.heat_source import Demand


def add_stages(given: Inputs, out: Outputs, demand: Demand) -> None:
    stages: list[tuple[Cell, float]] = [
        (str(count), count * given.unit_output) for count in range(1, int(out.unit_count) + 1)
    ]
    if given.backup_output:
        stages.append((T("all, with the backup", "všechny s bivalentním zdrojem"), out.installed_output))
    rows: list[list[Cell]] = []
    for name, output in stages:
        part_load = demand.part_load_carried_by(output)
        coldest = physics.outdoor_temperature.plain(
            given.indoor_temperature, given.outdoor_temperature, min(part_load, 1)
        )
        rows.append([name, output, 100 * output / out.connection_load, coldest if part_load >= 0 else None])
    columns = [
        Column("stage", T("Units running", "Jednotek v provozu")),
        Column("output", T("Output", "Výkon"), "kW", 1),
        Column("share", T("Of the connection load", "Z přípojného výkonu"), "%", 0),
        Column("coldest", T("Enough down to", "Stačí do"), "°C", 1),
    ]
    out.add_table("stages", T("Stages of the cascade", "Stupně kaskády"), columns, rows)
