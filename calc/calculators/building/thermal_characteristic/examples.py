"""The article has no worked building. Each category's example checks that category's 33 means of table 2."""

from calc.calculators.building.thermal_characteristic.form import Zone
from calc.core import Check, Erratum, Example, T
from calc.core.publications import INDEPENDENT
from calc.physics.building.characteristic_table import PRINTED_MEANS
from calc.physics.building.thermal_characteristic import VAVERKA

_PART_2 = VAVERKA.at(T("part 2", "část 2"))
_MISPRINT = T(
    "Category I at 0.040 /m reads 0.332, between 0.380 and 0.477. Table 1 gives 0.432.",
    "V kategorii I je u 0,040 /m uvedeno 0,332, mezi hodnotami 0,380 a 0,477. Z tab. 1 vychází 0,432.",
)


def _table_checks(category: str) -> list[Check]:
    checks = [
        Check(("table", row, "mean"), value, 0.001) for row, value in enumerate(PRINTED_MEANS[category])
    ]
    if category == "I":
        checks[5] = checks[5]._replace(corrected=0.432, erratum=_MISPRINT)
    return checks


def _block(
    category: str, plan: float, volume: float, walls: float, windows: float, t: float
) -> dict[str, object]:
    """An illustrative building with a flat roof and U-values of the 1980s."""
    return {
        "category": category,
        "volume": volume,
        "floor_area": plan,
        "floor_u_value": 1,
        "roof_area": plan,
        "roof_u_value": 0.5,
        "wall_area": walls,
        "wall_u_value": 0.9,
        "window_area": windows,
        "window_u_value": 2.9,
        "door_area": 0,
        "zones": Zone.rows((T("Whole building", "Celá budova"), plan, t)),
    }


# Schäferová's building of 2012, with the sum of its rooms' transmission and ventilation losses.
_KINDERGARTEN = {
    "category": "IV",
    "volume": 3002.6,
    "known_loss": 25_902 + 44_659,
    "floor_area": 765.2,
    "floor_u_value": 0.384,
    "roof_area": 885.1,
    "roof_u_value": 0.19,
    "wall_area": 710.8,
    "wall_u_value": 0.32,
    "window_area": 175.8,
    "window_u_value": 1.1,
    "door_area": 26.1,
    "door_u_value": 1.3,
    "zones": Zone.rows(
        (T("Playrooms and bedrooms", "Herny a ložnice"), 427.2, 22),
        (T("Corridors and stores", "Chodby a sklady"), 210.6, 15),
        (T("Offices, kitchens, cloakrooms", "Kanceláře, kuchyně, šatny"), 143, 20),
        (T("Washrooms", "Umývárny"), 84.1, 24),
    ),
}

EXAMPLES = [
    Example(
        "school",
        T("School, category III", "Škola, kategorie III"),
        {},
        VAVERKA.table(2),
        _table_checks("III"),
    ),
    Example(
        "shop",
        T("Shop, category I", "Prodejna, kategorie I"),
        _block("I", 800, 4000, 430, 170, 16),
        VAVERKA.table(2),
        _table_checks("I"),
    ),
    Example(
        "department-store",
        T("Department store, category II", "Obchodní dům, kategorie II"),
        _block("II", 1500, 18_000, 1540, 380, 17.5),
        VAVERKA.table(2),
        _table_checks("II"),
    ),
    Example(
        "kindergarten",
        T("Kindergarten of 2012, category IV", "Mateřská škola z roku 2012, kategorie IV"),
        _KINDERGARTEN,
        VAVERKA.table(2),
        _table_checks("IV"),
    ),
    Example(
        "school-judged",
        T("The school, known to lose 190 kW", "Škola se známou ztrátou 190 kW"),
        {"known_loss": 190_000},
        INDEPENDENT.at(),
        [
            Check("equivalent_area", 660.4, 0.1),
            Check("mean_characteristic", 0.5362, 0.0001),
            Check("own_characteristic", 0.6209, 0.0001),
        ],
    ),
]

ERRATA = [
    Erratum(
        _PART_2,
        T(
            "The formula for the glazed share divides a sum of ratios by a sum of reciprocal areas, which gives square "
            "metres. We follow the words beside it: the openings' area over that of the whole façade.",
            "Vzorec pro podíl prosklení dělí součet poměrů součtem převrácených ploch, takže vychází v metrech "
            "čtverečních. Řídíme se slovní definicí: plocha výplní ku ploše celého svislého pláště.",
        ),
    ),
    Erratum(
        VAVERKA.at(T("list of symbols", "seznam symbolů")),
        T(
            "$S_p$ is described as a floor above heated space; we read it as the floor under it. $S_e$ stands for both "
            "the walls and the equivalent area, so we write the walls as $S_w$.",
            "$S_p$ je popsána jako podlaha nad vytápěným prostorem; čteme ji jako podlahu pod ním. $S_e$ značí stěny "
            "i ekvivalentní plochu, proto stěny píšeme jako $S_w$.",
        ),
    ),
    Erratum(
        VAVERKA.table(2),
        T(
            "The permissible value of category III at 0.900 /m reads 12.756, while its neighbours point to 12.765. "
            "It cannot be recomputed and differs by under 0.1 %, so we keep it.",
            "Přípustná hodnota kategorie III u 0,900 /m je 12,756, ačkoli sousední hodnoty ukazují na 12,765. "
            "Přepočítat ji nelze a rozdíl je pod 0,1 %, proto ji ponecháváme.",
        ),
    ),
]
