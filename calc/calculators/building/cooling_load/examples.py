"""Cooling load and summer temperature: the examples."""

from calc.calculators.building.cooling_load.form import ROOF, WALL, WINDOW, Surface
from calc.core import Check, Example, Source, T

_SIMULATOR = Source(
    "RC_BuildingSimulator",
    T(
        "P. Jayathissa and others: RC_BuildingSimulator, its tests.",
        "P. Jayathissa a kol.: RC_BuildingSimulator, testy programu.",
    ),
    "https://github.com/architecture-building-systems/RC_BuildingSimulator",
    kind="program",
)
_SHADED = Surface.rows((WALL, 9, 0.2, 270), (WINDOW, 4, 0.9, 270, 90, 0.4, 0.2), (ROOF, 20, 0.15, 180, 0))
_ONE_HOUR = {
    "climate": "hour",
    "surfaces": Surface.rows((WALL, 1.69, 0.2), (WINDOW, 13.5, 1.1, 180, 90, 0.7)),
    "floor_area": 34.3,
    "height": 3.1,
    "inner_area": 142.38,
    "air_change": 2,
    "internal_gains": 10,
    "highest_temperature": 25,
    "solar_gains": 4000,
    "mass_temperature": 24,
}

EXAMPLES = [
    Example(
        "west-bedroom", T("Bedroom under the roof, facing west", "Ložnice pod střechou s oknem na západ"), {}
    ),
    Example(
        "shaded",
        T("The same with blinds and night airing", "Totéž se žaluziemi a nočním větráním"),
        {"surfaces": _SHADED, "night_air_change": 4},
    ),
    Example(
        "one-hour",
        T("One sunny hour in an office", "Jedna slunečná hodina v kanceláři"),
        _ONE_HOUR,
        _SIMULATOR.at(),
        [Check("peak_load", 264.75, 0.05), Check("mass_temperature", 25.15, 0.005)],
    ),
]
