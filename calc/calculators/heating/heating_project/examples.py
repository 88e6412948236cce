"""The thesis's kindergarten down the whole chain, and a house. Tolerances are those of the stages' calculators."""

from calc.calculators.heating.heating_project.bungalow import BUNGALOW
from calc.calculators.heating.heating_project.house import HOUSE
from calc.calculators.heating.heating_project.kindergarten import SECTIONS_AS_PRINTED
from calc.calculators.heating.pipe_network.kindergarten import HOT_WATER_LOAD
from calc.core import Check, Example, T
from calc.core.publications import INDEPENDENT, SCHAFEROVA

_DESIGN = SCHAFEROVA.at(T("part B", "část B"))

EXAMPLES = [
    Example(
        "kindergarten",
        T("Kindergarten in Kuřim, 40 rooms", "Mateřská škola v Kuřimi, 40 místností"),
        {},
        _DESIGN,
        [
            Check("envelope_class", "C"),
            Check("mean_u_value", 0.32, 0.005),
            Check("total_loss", 75_581, 3),
            # The four branches' printed flows, added up.
            Check("total_flow", 1341 + 1261 + 1464 + 926, 4),
            Check("store_volume", 1.35, 0.005),
            Check("heating_energy", 139.3, 0.1),
            Check("cheapest", "Pellet boilers"),
        ],
        "inferred",
    ),
    Example(
        "house",
        T(
            "Family house, built from elements (illustrative)",
            "Rodinný dům zadaný konstrukcemi (ilustrativní)",
        ),
        HOUSE,
        INDEPENDENT.at(),
        [
            Check("mean_u_value", 0.2524, 0.0001),
            Check("total_loss", 4520.6, 0.1),
            Check("total_flow", 389.2, 0.1),
            Check("connection_load", 4.525, 0.001),
            Check("total_energy", 13.838, 0.001),
            Check("total_cost", 725_773, 1),
        ],
    ),
    Example(
        "kindergarten-as-printed",
        T(
            "Kindergarten, overridden as the thesis prints it",
            "Mateřská škola s hodnotami přepsanými podle diplomové práce",
        ),
        {
            "sections": SECTIONS_AS_PRINTED,
            "other_load": HOT_WATER_LOAD,
            "heating_load": 87.923,
            "water_volume": 1291,
            "daily_volume": 1.35,
        },
        _DESIGN,
        [
            Check("critical_loss", 28_722, 86),
            Check("connection_load", 87.92, 0.005),
            Check("vessel_volume", 59.6, 0.1),
            Check("total_energy", 164.84, 0.05),
            # The thesis's rounded 139.3 MWh leave ±0.05 MWh a year, which cost 880 CZK in 15 years.
            Check("total_cost", 3_956_300, 880),
        ],
        "inferred",
    ),
    Example("bungalow", T("New bungalow, drawn on the plan", "Novostavba zadaná půdorysem"), BUNGALOW),
]
