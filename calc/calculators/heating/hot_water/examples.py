"""The kindergarten, and a house that heats its water at night."""

from calc.calculators.heating.hot_water.form import Activity, DrawOff
from calc.core import Check, Erratum, Example, T
from calc.core.publications import INDEPENDENT
from calc.physics.heating.hot_water import HOT_WATER

EXAMPLES = [
    Example(
        "kindergarten",
        T("Kindergarten for 90 children", "Mateřská škola pro 90 dětí"),
        {},
        HOT_WATER,
        [
            Check("daily_volume", 2.21, 0.005),
            Check("drawn_heat", 115.7, 0.05),
            Check("lost_heat", 57.83, 0.005),
            # The thesis adds the rounded 115.7.
            Check("daily_heat", 173.53, 0.05),
            Check("heater_power", 7.23, 0.005),
            Check("mean_difference", 27.3, 0.05),
            Check(
                "coil_area",
                0.66,
                0.005,
                0.63,
                T(
                    "The coil is printed as 0.66 m²; its own 7230 / (420 × 27.3) is 0.63 m².",
                    "Teplosměnná plocha je uvedena jako 0,66 m²; z dosazení 7230 / (420 × 27,3) vychází 0,63 m².",
                ),
            ),
        ],
        "fitted",
    ),
    Example(
        "printed-gap",
        T("The same with the thesis's largest gap", "Táž škola s největším rozdílem podle diplomové práce"),
        {"gap_from": "given", "installed_volume": 1.5},
        HOT_WATER,
        [Check("store_volume", 1.35, 0.005)],
    ),
    Example(
        "house",
        T(
            "House, heated from 22:00 to 6:00 (illustrative)",
            "Rodinný dům, ohřev od 22 do 6 h (ilustrativní)",
        ),
        {
            "activities": Activity.rows((T("Residents", "Obyvatelé"), 4, 40)),
            "profile": DrawOff.rows((6, 8, 30), (8, 18, 15), (18, 22, 55)),
            "heating_start": 22,
            "heating_hours": 8,
            "loss_factor": 0.3,
            "installed_volume": 0.2,
        },
        INDEPENDENT.at(),
        [
            # From 6:00 to 22:00 the store gives all the day's water and 16 h of losses: 160 l × (1 + 0.3 × 16/24).
            Check("store_volume", 0.192, 0.0005),
            # 1.3 × 1.163 × 0.16 × 45 / 8.
            Check("heater_power", 1.361, 0.0005),
        ],
    ),
]

ERRATA = [
    Erratum(
        HOT_WATER,
        T(
            "The demand table gives 0.08 kWh for 0.02 m³ of hot water, about ten times too little: heating it by "
            "45 K takes 1.05 kWh. We compute heat from volume, as the thesis goes on to do. "
            "The table's “100 m³” of cleaning is 100 m² of floor.",
            "Tabulka potřeby uvádí pro 0,02 m³ teplé vody 0,08 kWh, tedy asi desetkrát méně: ohřátí o 45 K "
            "vyžaduje 1,05 kWh. Teplo počítáme z objemu, stejně jako další text diplomové práce. „100 m³“ u "
            "úklidu je 100 m² podlahy.",
        ),
    )
]
