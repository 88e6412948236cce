"""Energy criteria of 1988: the tables of results."""

from calc.calculators.building.energy_criteria.form import ROWS, Inputs, Outputs, Q
from calc.core import Cell, Column, T
from calc.physics.building import energy_criteria as physics

_ROOFS = {
    "loft": T("Under a loft", "Pod mezistřešním prostorem"),
    "single": T("Single skin, or the lower of two", "Jednoplášťová nebo dolní plášť"),
}
_ZONES = [Column(f"minus_{t}", T(f"−{t} °C", f"−{t} °C"), "m²·K/W", 2) for t in (15, 18, 21)]


def add_tables(given: Inputs, out: Outputs) -> None:
    light, heavy = physics.HALL_CHARACTERISTICS.values()
    out.add_table(
        "characteristics",
        T("Table 3: allowed characteristic", "Tabulka 3: přípustná tepelná charakteristika"),
        [
            Column("volume", T("Volume", "Prostor"), "m³", 0),
            *(Column(key.lower(), T(key, key), Q, 2) for key in ROWS),
        ],
        list(zip(physics.HALL_VOLUMES, (*light, None), heavy, strict=True)),
    )
    roofs: list[list[Cell]] = [
        [_ROOFS[kind], *values] for kind, values in physics.ROOF_RESISTANCES[given.work].items()
    ]
    title = T(
        "Table 4: resistance of the roof for this work",
        "Tabulka 4: tepelný odpor střechy pro tento druh práce",
    )
    out.add_table("roofs", title, [Column("roof", T("Roof", "Střecha")), *_ZONES], roofs)
    walls = [(humidity, *values) for humidity, values in physics.WALL_RESISTANCES[given.work].items()]
    title = T(
        "Table 5: resistance of the walls for this work", "Tabulka 5: tepelný odpor stěn pro tento druh práce"
    )
    out.add_table("walls", title, [Column("humidity", T("Humidity", "Vlhkost"), "%", 0), *_ZONES[:2]], walls)
