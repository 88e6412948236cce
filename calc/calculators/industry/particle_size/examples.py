"""The article prints only table 2; the single particle and the count are illustrative."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import INDEPENDENT
from calc.physics.industry.particle_size import GORNER

EXAMPLES = [
    Example(
        "porous-grain",
        T("A porous grain (illustrative)", "Pórovité zrno (ilustrativní)"),
        {},
        INDEPENDENT.at(),
        [
            Check("linear_size", 16, 0.001),
            Check("area_size", 15.472, 0.001),
            Check("spatial_size", 13.333, 0.001),
            Check("spatial_size_from_area", 12.418, 0.001),
            Check("static_volume_size", 11.518, 0.001),
            Check("kinetic_volume_size", 12.407, 0.001),
            Check("static_surface_size", 21.851, 0.001),
            Check("kinetic_surface_size", 13.111, 0.001),
            Check("porosity", 20, 0.001),
        ],
    ),
    Example(
        "ground-silica",
        T("Seven fractions of ground silica", "Sedm frakcí mletého křemene"),
        {"task": "fractions"},
        GORNER.at(T("table 2 and section 6", "tab. 2 a kap. 6")),
        [
            Check(
                "kinetic_below_linear",
                26,
                0.5,
                25,
                T(
                    "The text puts $a_L$ and $a_VK$ 26 % apart. "
                    "The seven rows of table 2 average 24.6 % of $a_L$. Taken as a share of $a_VK$, as the "
                    "wording suggests, they give 36 %.",
                    "Text uvádí mezi $a_L$ a $a_VK$ rozdíl 26 %. Ze sedmi řádků tab. 2 vychází v průměru 24,6 % z "
                    "$a_L$. Vztaženo k $a_VK$, jak napovídá formulace, vychází 36 %.",
                ),
            ),
            Check("static_below_kinetic", 15, 0.5),
            Check(
                "static_below_linear",
                41,
                0.5,
                37,
                T(
                    "The text puts $a_V$ 41 % below $a_L$. "
                    "The rows average 37.3 %. The printed figure equals 26 + 15, but percentages of "
                    "different bases do not add.",
                    "Podle textu je $a_V$ o 41 % menší než $a_L$. Z řádků vychází v průměru 37,3 %. Otištěná hodnota "
                    "se rovná 26 + 15, procenta z různých základů však sčítat nelze.",
                ),
            ),
        ],
    ),
    Example(
        "mean-mass",
        T("5000 particles on a plate (illustrative)", "5000 částic na destičce (ilustrativní)"),
        {"task": "mean_mass", "coulter_size": 17},
        INDEPENDENT.at(),
        [
            Check("settled_mass", 0.02, 0.00001),
            Check("mean_mass", 4, 0.001),
            Check("static_volume_size", 15.529, 0.001),
            Check("porosity", 23.8, 0.05),
        ],
    ),
]

ERRATA = [
    Erratum(
        GORNER.eq(14),
        T(
            "The text reads $a_L$ ≥ $a_VK$ ≤ $a_V$. We use $a_L$ ≥ $a_VK$ ≥ $a_V$: the solid cannot fill "
            "more than solid and pores together, and every row of table 2 agrees.",
            "V textu stojí $a_L$ ≥ $a_VK$ ≤ $a_V$. Používáme $a_L$ ≥ $a_VK$ ≥ $a_V$: materiál nemůže zaujímat "
            "větší objem než materiál s póry a potvrzují to všechny řádky tab. 2.",
        ),
    )
]
