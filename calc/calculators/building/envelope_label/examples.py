"""The thesis's kindergarten and an illustrative bungalow. Tolerances are one unit in the last printed digit."""

from calc.calculators.building.envelope_label.form import Element
from calc.core import Check, Erratum, Example, T
from calc.core.publications import INDEPENDENT, SCHAFEROVA
from calc.core.tables import RawRow

_SECTION = SCHAFEROVA.at(T("section B1.3", "oddíl B1.3"))


def _bungalow(wall: float, window: float, door: float, roof: float, floor: float) -> list[RawRow]:
    return Element.rows(
        (T("Outer wall", "Obvodová stěna"), 102, wall, 0.3, 1),
        (T("Window", "Okno"), 16, window, 1.5, 1),
        (T("Door", "Dveře"), 2, door, 1.7, 1),
        (T("Roof", "Střecha"), 96, roof, 0.24, 1),
        (T("Ground floor", "Podlaha na terénu"), 96, floor, 0.45, 0.5),
    )


# The envelope of the room heat loss calculator's bungalow.
HOUSE = {"elements": _bungalow(0.22, 1.1, 1.3, 0.16, 0.3), "volume": 288, "indoor_temperature": 20}

EXAMPLES = [
    Example(
        "kindergarten",
        T("Kindergarten in Kuřim", "Mateřská škola v Kuřimi"),
        {},
        _SECTION,
        [
            Check("envelope_area", 2563, 0.1),
            Check("elements_coefficient", 764.3, 0.1),
            Check("reference_coefficient", 955.8, 0.1),
            Check("transmission_coefficient", 815.6, 0.1),
            Check("shape_factor", 0.85, 0.01),
            Check("mean_u_value", 0.32, 0.005),
            Check("required_mean_u_value", 0.39, 0.005),
            Check("recommended_mean_u_value", 0.29, 0.005),
            Check("upper_limit", 0.48, 0.005),
            Check(
                "ratio",
                0.82,
                0.001,
                0.810,
                T(
                    "The thesis divides the rounded 0.32 by 0.39. Unrounded, 0.318 / 0.393 is 0.81; the class is the same.",
                    "Schäferová dělí zaokrouhlené hodnoty 0,32 a 0,39. Přesněji je 0,318 / 0,393 = 0,81; třída se "
                    "nemění.",
                ),
            ),
            Check("envelope_class", "C"),
            *(
                Check(("classes", letter, "highest_u_value"), border, 0.005)
                for letter, border in zip("ABCDEF", (0.20, 0.29, 0.39, 0.59, 0.79, 0.98), strict=True)
            ),
        ],
    ),
    Example(
        "bungalow",
        T("An insulated bungalow", "Zateplený přízemní dům"),
        HOUSE,
        INDEPENDENT.at(),
        [
            Check("mean_u_value", 0.2521, 0.0001),
            Check("required_mean_u_value", 0.3490, 0.0001),
            Check("envelope_class", "B"),
        ],
    ),
    Example(
        "old-bungalow",
        T("The same bungalow, uninsulated", "Týž dům bez zateplení"),
        HOUSE | {"elements": _bungalow(1.3, 2.4, 2.6, 0.8, 1.2), "bridge_allowance": 0.1},
        INDEPENDENT.at(),
        [Check("ratio", 3.139, 0.001), Check("envelope_class", "G")],
    ),
    Example(
        "decree",
        T("The kindergarten under decree 264/2020", "Mateřská škola podle vyhlášky č. 264/2020 Sb."),
        {"rules": "2020"},
    ),
]

ERRATA = [
    Erratum(
        _SECTION,
        T(
            "In the class table the inequalities of rows D and E have moved by one row, which leaves ratios from 1 to "
            "1.5 without a class. We use the upper limits 0.5, 0.75, 1, 1.5, 2 and 2.5, as the thesis's own label does.",
            "V tabulce tříd jsou nerovnosti v řádcích D a E posunuty o řádek, takže poměr od 1 do 1,5 nemá "
            "třídu. Používáme horní meze 0,5; 0,75; 1; 1,5; 2 a 2,5, stejně jako štítek v diplomové práci.",
        ),
    ),
    Erratum(
        _SECTION,
        T(
            "The requirement is written out as 912.6 / 2095.8 + 0.02, which is 0.46 and fits no figure of this building. "
            "Its 0.39 follows from 955.9 / 2563 + 0.02.",
            "Požadavek je rozepsán jako 912,6 / 2095,8 + 0,02, což je 0,46 a neodpovídá údajům této budovy. "
            "Uvedených 0,39 plyne z 955,9 / 2563 + 0,02.",
        ),
    ),
    Erratum(
        _SECTION,
        T(
            "The outer volume, 3002.6 m³, equals the sum of the rooms' inner volumes. We keep it: a larger one would "
            "only raise the upper limit, which does not govern here.",
            "Vnější objem 3002,6 m³ se rovná součtu vnitřních objemů místností. Ponecháváme jej: větší objem by jen "
            "zvýšil horní omezení, které zde nerozhoduje.",
        ),
    ),
]
