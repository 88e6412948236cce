"""Illustrative readings. The checks are the limits that the tables print for each case."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import SCHAFEROVA
from calc.physics.air.indoor_limits import ROOMS_DECREE, WORK_REGULATION

EXAMPLES = [
    Example(
        "classroom",
        T("Classroom in winter", "Učebna v zimě"),
        {},
        ROOMS_DECREE.table("1–3"),
        [
            Check("lowest_temperature", 20),
            Check("highest_temperature", 24),
            Check(("findings", 1, "low"), 30),
            Check(("findings", 2, "low"), 0.13),
            Check(("findings", 2, "high"), 0.20),
        ],
    ),
    Example(
        "shop",
        T("Hot, humid shop in summer", "Přehřátá a vlhká prodejna v létě"),
        {
            "room_type": "shop",
            "season": "warm",
            "air_temperature": 26,
            "radiant_temperature": 28,
            "relative_humidity": 70,
            "air_speed": 0.2,
        },
        ROOMS_DECREE.table("1–3"),
        [
            Check("lowest_temperature", 21),
            Check("highest_temperature", 25),
            Check(("findings", 1, "high"), 65),
            Check(("findings", 2, "high"), 0.25),
        ],
    ),
    Example(
        "workshop",
        T("Toolmaker's workshop", "Nástrojárna"),
        {
            "space": "workplace",
            "metabolic_rate": 100,
            "air_temperature": 18,
            "radiant_temperature": 21,
            "vertical_difference": 2,
            "wall_asymmetry": 6,
            "ceiling_asymmetry": 4,
            "head_irradiance": 90,
        },
        WORK_REGULATION.table("1, 2"),
        [
            Check("work_class", "IIa"),
            Check("lowest_temperature", 18),
            Check("optimal_temperature", 20),
            Check("highest_temperature", 27),
        ],
    ),
    Example(
        "toilet",
        T("Toilet with one bowl and one urinal", "WC s jednou mísou a jedním pisoárem"),
        {
            "space": "sanitary",
            "sanitary_type": "toilets",
            "fixtures": 1,
            "urinals": 1,
            "air_temperature": 20,
            "extract_flow": 80,
        },
        ROOMS_DECREE.table(4),
        [Check("lowest_temperature", 18), Check("least_extract", 50 + 25)],
    ),
    Example(
        "school-2024",
        T("A classroom under decree 160/2024", "Učebna podle vyhlášky č. 160/2024 Sb."),
        {"space": "school", "air_per_person": 20, "co2": 1350},
    ),
    Example(
        "kitchen-2024",
        T("A kitchen under decree 146/2024", "Kuchyně podle vyhlášky č. 146/2024 Sb."),
        {"space": "home", "home_room": "kitchen", "air_change": 0.5, "extract_flow": 60},
    ),
]

ERRATA = [
    Erratum(
        SCHAFEROVA.at(T("table of floor temperatures", "tabulka teplot podlahy")),
        T(
            "The advised range for bare feet reads 21 to 28 °C for every material, although the first minute's optimum "
            "on screed and aerated concrete lies above it. The first row has probably been repeated. We keep the range "
            "and show each material's optimum after ten minutes; a hard floor at 21 °C will feel cold.",
            "Doporučené rozmezí pro bosé nohy je u všech materiálů 21 až 28 °C, ačkoli optimum v první minutě leží "
            "u mazaniny a plynobetonu nad ním. Zřejmě se opakuje první řádek. Rozmezí ponecháváme a uvádíme optimum "
            "každého materiálu po deseti minutách; tvrdá podlaha bude při 21 °C studit.",
        ),
    )
]
