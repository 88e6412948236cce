"""The kindergarten's vessel, and two whose values were worked out separately with CoolProp's densities."""

from calc.core import Check, Erratum, Example, Source, T
from calc.core.publications import INDEPENDENT
from calc.physics.heating import expansion_vessel as physics
from calc.physics.heating.expansion_vessel import PRESSURES

EXAMPLES = [
    Example(
        "kindergarten",
        T("Kindergarten, 1291 l", "Mateřská škola, 1291 l"),
        {},
        PRESSURES,
        [
            Check("relative_expansion", 0.0224, 0.0001),
            # The thesis rounds the density to 978 kg/m³, which alone leaves 0.006 kPa.
            Check("lowest_permitted_pressure", 23.22, 0.015),
            Check("lowest_pressure", 24.38, 0.015),
            Check("highest_pressure", 237.5, 0.01),
            Check("expansion_volume", 37.6, 0.1),
            Check("required_volume", 59.6, 0.1),
            Check("standard_volume", 80),
            Check("hot_pressure", 134.9, 0.1),
            Check("pipe_diameter", 15.69, 0.01),
        ],
    ),
    Example(
        "house",
        T(
            "House, the boiler's own 8 l vessel (illustrative)",
            "Rodinný dům, nádoba 8 l v kotli (ilustrativní)",
        ),
        {
            "water_volume": 180,
            "highest_temperature": 55,
            "height": 5,
            "power": 14,
            "opening_pressure": 300,
            "boiler_minimum_pressure": 80,
            "installed_volume": 8,
        },
        INDEPENDENT.at(),
        [Check("required_volume", 6.37, 0.02), Check("hot_pressure", 214.9, 0.5)],
    ),
    Example(
        "flats",
        T("Block of flats, vessel too small (illustrative)", "Bytový dům, malá nádoba (ilustrativní)"),
        {
            "water_volume": 3000,
            "highest_temperature": 80,
            "height": 15,
            "power": 200,
            "opening_pressure": 400,
            "boiler_minimum_pressure": 100,
            "installed_volume": 200,
        },
        INDEPENDENT.at(),
        [Check("required_volume", 250.3, 0.3), Check("hot_pressure", 502.8, 1)],
    ),
    Example(
        "en-12828",
        T("A house by EN 12828", "Rodinný dům podle EN 12828"),
        {
            "standard": "en_12828",
            "water_volume": 620,
            "highest_temperature": 55,
            "height": 7,
            "power": 10,
            "opening_pressure": 300,
            "boiler_minimum_pressure": 80,
        },
        Source(
            "thermowerk",
            T(
                "thermowerk, an open design program: its example of a vessel.",
                "thermowerk, otevřený návrhový program: příklad expanzní nádoby.",
            ),
            physics.EN_12828.url,
            kind="program",
        ).at(),
        [Check("required_volume", 27.8, 0.1)],
    ),
]

ERRATA = [
    Erratum(
        PRESSURES,
        T(
            "The text takes the lowest pressure from the building's height alone, 24 kPa. A boiler may need more "
            "to run, so we add its minimum as an input. With 100 kPa, for instance, the 80 l vessel would be too "
            "small: 96 l are needed.",
            "Text určuje nejnižší přetlak jen z výšky budovy, 24 kPa. Kotel může k provozu potřebovat více, proto "
            "jeho minimum přidáváme jako vstup. Například při 100 kPa by nádoba 80 l nestačila: potřeba je 96 l.",
        ),
    )
]
