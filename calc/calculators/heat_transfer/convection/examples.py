"""One case for each equation. All but the radiator are illustrative; their tolerances are about 0.3 %."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import HT, INDEPENDENT_WITH_COOLPROP, RECOVERY_THESIS, SCHAFEROVA

_RADIATOR = SCHAFEROVA.at(T("section C2.5.1, run 1", "kap. C2.5.1, 1. měření"))

EXAMPLES = [
    Example(
        "heating-pipe",
        T("Heating water in a 20 mm pipe", "Otopná voda v trubce 20 mm"),
        {},
        INDEPENDENT_WITH_COOLPROP,
        [
            Check("reynolds_number", 21_097, 60),
            Check("nusselt_number", 92.8, 0.3),
            Check("coefficient", 3021, 9),
        ],
    ),
    Example(
        "radiator",
        T("Radiator, 600 mm high, in still air", "Otopné těleso výšky 600 mm v klidném vzduchu"),
        {
            "geometry": "vertical_plate",
            "fluid": "own",
            "fluid_temperature": 21.5,
            "surface_temperature": 40.9,
        },
        _RADIATOR,
        [
            Check("rayleigh_number", 3.49e8, 1e6),
            # The thesis goes on from Ra rounded to three digits, which leaves ±0.03.
            Check("nusselt_number", 80.64, 0.03),
            Check("coefficient", 3.48, 0.01),
            Check("heat_flux", 67.5, 0.1),
        ],
    ),
    Example(
        "slow-floor-loop",
        T("Laminar water in a floor loop", "Laminární proudění vody v podlahové smyčce"),
        {"speed": 0.1, "diameter": 12, "length": 5, "fluid_temperature": 35, "surface_temperature": 30},
        INDEPENDENT_WITH_COOLPROP,
        [Check("coefficient", 236.0, 0.7), Check("thermal_entry_length", 5.292, 0.015)],
    ),
    Example(
        "recuperator-tube",
        T("Air in a recuperator's tube", "Vzduch v trubce rekuperátoru"),
        {"fluid": "air", "speed": 4, "length": 1, "fluid_temperature": 10, "surface_temperature": 15},
        INDEPENDENT_WITH_COOLPROP,
        [Check("reynolds_number", 5632, 17), Check("coefficient", 20.14, 0.06)],
    ),
    Example(
        "plate",
        T("Air along a 1 m plate", "Vzduch podél desky dlouhé 1 m"),
        {"geometry": "plate", "fluid": "air", "speed": 3, "length": 1, "fluid_temperature": 20},
        HT.at(),
        [Check("nusselt_number", 263.7, 0.8), Check("coefficient", 6.822, 0.02)],
    ),
    Example(
        "pipe-in-wind",
        T("Bare 60 mm pipe in the wind", "Neizolovaná trubka 60 mm ve větru"),
        {"geometry": "cylinder", "fluid": "air", "speed": 5, "diameter": 60, "fluid_temperature": 0},
        INDEPENDENT_WITH_COOLPROP,
        [Check("nusselt_number", 89.8, 0.3), Check("coefficient", 36.46, 0.11)],
    ),
    Example(
        "air-heater",
        T("Air heater of staggered plain tubes", "Ohřívač vzduchu z hladkých trubek, šachovnicově"),
        {"geometry": "staggered_bank", "fluid": "air", "speed": 2.5, "diameter": 16, "fluid_temperature": 10},
        INDEPENDENT_WITH_COOLPROP,
        [Check("gap_speed", 4.167, 0.001), Check("coefficient", 93.66, 0.28)],
    ),
    Example(
        "heated-wall",
        T("Heated wall, 2.6 m high", "Vytápěná stěna výšky 2,6 m"),
        {
            "geometry": "vertical_plate",
            "fluid": "air",
            "height": 2.6,
            "fluid_temperature": 20,
            "surface_temperature": 35,
        },
        HT.at(),
        [Check("nusselt_number", 334.3, 1), Check("coefficient", 3.398, 0.01)],
    ),
]

ERRATA = [
    Erratum(
        RECOVERY_THESIS.eq(30),
        T(
            "The exponent 2/3 in the denominator is lost. Without it $Nu$ could never pass 5.2, however short "
            "the pipe. We restore it from Hausen's equation as the ht library gives it.",
            "Ve jmenovateli chybí exponent 2/3. Bez něj by $Nu$ ani v nejkratší trubce nepřesáhlo 5,2. "
            "Doplňujeme jej podle Hausenovy rovnice, jak ji uvádí knihovna ht.",
        ),
    ),
    Erratum(
        RECOVERY_THESIS.eq(33),
        T(
            "The powers of $Re$ in the short-pipe factor are lost. We use the length term of (34), scaled to 1 at "
            "50 diameters. This is our own substitute; it gives 1.13 at 10 diameters.",
            "V opravě na délku trubky chybějí mocniny $Re$. Používáme délkový člen z (34), normovaný na 1 při "
            "50 průměrech. Jde o naši vlastní náhradu; při 10 průměrech vychází 1,13.",
        ),
    ),
    Erratum(
        RECOVERY_THESIS.at(T("eq. (31), (34) and (36)", "rov. (31), (34) a (36)")),
        T(
            "The exponents are barely legible. We read 0.8 for $Re$, and for $Pr$ 0.43 in (31) and 0.3 in (34). "
            "The comparison with ht supports these readings.",
            "Exponenty jsou špatně čitelné. U $Re$ čteme 0,8, u $Pr$ 0,43 v (31) a 0,3 v (34). "
            "Porovnání s knihovnou ht toto čtení podporuje.",
        ),
    ),
    Erratum(
        RECOVERY_THESIS.table(4),
        T(
            "The Péclet number's row is labelled $Nu$; it is $Pe$.",
            "V řádku Pécletova čísla stojí $Nu$; správně je $Pe$.",
        ),
    ),
    Erratum(
        RECOVERY_THESIS.table(7),
        T(
            "The staggered factor reads ($s_2$/$s_2$) to the power 1/6. With $s_1$/$s_2$ it reaches 1.122 at a "
            "ratio of 2, and so joins the table's next row, 1.12.",
            "Oprava pro šachovnicové uspořádání zní ($s_2$/$s_2$) na 1/6. S poměrem $s_1$/$s_2$ dosáhne při hodnotě 2 "
            "čísla 1,122 a naváže tak na další řádek tabulky, 1,12.",
        ),
    ),
    Erratum(
        _RADIATOR,
        T(
            "The product $Gr$·$Pr$ is called the Péclet number; it is Rayleigh's. The line with numbers omits the "
            "square of $ν$, though its result includes it. The properties of air differ from CoolProp's by 2 to 4 %; "
            "with ours, $α$ is 3.63 instead of 3.48 W/(m²·K).",
            "Součin $Gr$·$Pr$ je nazván Pécletovým číslem; jde o číslo Rayleighovo. V dosazení chybí druhá mocnina $ν$, "
            "výsledek ji však obsahuje. Vlastnosti vzduchu se od CoolProp liší o 2 až 4 %; s našimi vychází "
            "$α$ 3,63 místo 3,48 W/(m²·K).",
        ),
    ),
]
