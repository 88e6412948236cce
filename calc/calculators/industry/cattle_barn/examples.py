"""The article's figures 1 and 2, and two illustrative barns."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import INDEPENDENT_WITH_COOLPROP
from calc.physics.industry.cattle_heat import OPPL

# Humidity ratios at 80 % and 4, 6, … 14 °C.
_FIGURE_1 = (4.1, 4.7, 5.4, 6.2, 7.1, 8.1)

EXAMPLES = [
    Example(
        "cows",
        T("Cows of 500 kg at −15 °C", "Dojnice 500 kg při −15 °C"),
        {},
        OPPL.at(T("eq. (18a) evaluated, and figure 1", "vyčíslená rov. (18a) a obr. 1")),
        [
            Check("indoor_temperature", 5.4, 0.05),
            Check("outdoor_humidity_ratio", 1, 0.05),
            *(Check(("states", row, "humidity_ratio"), ratio, 0.05) for row, ratio in enumerate(_FIGURE_1)),
        ],
    ),
    Example(
        "calf-house",
        T("60 calves with heat recovery (illustrative)", "Teletník pro 60 telat s rekuperací (ilustrativní)"),
        {
            "animal": "calves",
            "animal_mass": 80,
            "animal_count": 60,
            "envelope": "areas",
            "floor_area": 200,
            "floor_transmittance": 0.5,
            "roof_area": 210,
            "roof_transmittance": 0.4,
            "wall_area": 180,
            "wall_transmittance": 0.6,
            "ventilation_rate": 30,
            "recovery_factor": 0.5,
            "outdoor_temperature": -12,
            "outdoor_relative_humidity": 90,
            "target_humidity": 75,
            "target_temperature": 14,
        },
        INDEPENDENT_WITH_COOLPROP,
        [
            Check("indoor_temperature", 9.08, 0.02),
            Check("indoor_relative_humidity", 66.4, 0.2),
            Check("required_ventilation_rate", 23.55, 0.1),
            Check("temperature_at_required_rate", 10.57, 0.03),
            Check("heating_needed", 2.495, 0.02),
        ],
    ),
    Example(
        "half-empty",
        T(
            "Heifers in a cold, half-empty barn (illustrative)",
            "Jalovice ve studené poloprázdné stáji (ilustrativní)",
        ),
        {"animal_mass": 300, "animal_count": 100, "envelope_conductance": 40},
        INDEPENDENT_WITH_COOLPROP,
        [
            Check("indoor_temperature", -3.69, 0.02),
            Check("sensible_heat", 646.5, 0.3),
            Check("heating_needed", 85.1, 0.1),
        ],
    ),
]

ERRATA = [
    Erratum(
        OPPL.at(T("eq. (12a) and (12b)", "rov. (12a) a (12b)")),
        T(
            "Their ranges are swapped. (10) less (11a) is 11.04 − 0.204 $t_i$, which is printed for 10 to 18 °C; "
            "(10) less (11b) is 12.18 − 0.318 $t_i$. We swap them back. As printed, a calf at 0 °C would give "
            "11 % too much heat.",
            "Rozsahy platnosti jsou zaměněny. Rozdíl (10) a (11a) je 11,04 − 0,204 $t_i$, což je otištěno pro "
            "10 až 18 °C; rozdíl (10) a (11b) je 12,18 − 0,318 $t_i$. Záměnu opravujeme. Podle otištěného znění "
            "by tele při 0 °C vydávalo o 11 % více tepla.",
        ),
    ),
    Erratum(
        OPPL.eq(18),
        T(
            "It is built on (9a) and so holds only from 0 to 10 °C. We solve on the branch where the answer lies: "
            "(9c) below 0 °C and (9b) above 10 °C. For the half-empty barn that gives −3.7 °C instead of −4.1 °C. "
            "We also add heat recovery from (3a) and heating.",
            "Vychází z (9a), a platí tedy jen od 0 do 10 °C. Řešíme na větvi, kde výsledek leží: pod 0 °C (9c), "
            "nad 10 °C (9b). Pro poloprázdnou stáj tak vychází −3,7 °C místo −4,1 °C. Doplňujeme také rekuperaci "
            "podle (3a) a vytápění.",
        ),
    ),
    Erratum(
        OPPL.eq(16),
        T(
            "The text calls its values much lower than the standard's. At 10 °C that holds only for light calves: "
            "121 W against 139 W at 50 kg. From 79 kg up it gives more.",
            "Text označuje její hodnoty za významně nižší než normové. Při 10 °C to platí jen pro lehká "
            "telata: 121 W proti 139 W při 50 kg. Od 79 kg vychází více.",
        ),
    ),
]
