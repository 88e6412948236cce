"""The article prints no example, so these are checked against CoolProp and the ASHRAE handbook."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import COOLPROP
from calc.physics.air.drying_gas import HOUSKA
from calc.physics.air.saturation import ASHRAE

EXAMPLES = [
    Example(
        "hot-air",
        T("Air at 120 °C drying a wet solid", "Sušení vzduchem o 120 °C"),
        {},
        COOLPROP.at(),
        # The method has no enhancement factor, which is worth 0.5 % of the saturation humidity here.
        [
            Check("saturation_temperature", 41.70, 0.1),
            Check("relative_humidity", 1.589, 0.01),
            Check("dew_point", 24.86, 0.1),
        ],
    ),
    Example(
        "psychrometer",
        T("Psychrometer: 40 °C dry, 20 °C wet", "Psychrometr: 40 °C suchý, 20 °C mokrý teploměr"),
        {"dry_bulb": 40, "wet_bulb": 20, "variant": "b"},
        ASHRAE.at(T("example 1", "příklad 1")),
        [
            Check("humidity_ratio", 6.5, 0.1),
            Check("relative_humidity", 14, 0.5),
            Check("enthalpy", 56.7, 0.2),
        ],
    ),
    Example(
        "real-vapour",
        T("Variant B: 150 °C with 1000 g/kg", "Varianta B: 150 °C a 1000 g/kg"),
        {"dry_bulb": 150, "humidity_ratio": 1000, "variant": "b"},
        COOLPROP.at(),
        [Check("saturation_temperature", 87.61, 0.05)],
    ),
    Example(
        "ethanol",
        T("Ethanol in nitrogen at 80 °C", "Ethanol v dusíku při 80 °C"),
        {"liquid": "ethanol", "gas": "nitrogen", "dry_bulb": 80, "humidity_ratio": 50},
        COOLPROP.at(T("balance on the pure fluids", "bilance z čistých látek")),
        [Check("saturation_temperature", 22.59, 0.1), Check("saturation_humidity_ratio", 119.3, 0.5)],
    ),
    Example(
        "cold-air",
        T("Cold air: the one-point iteration diverges", "Studený vzduch: jednobodová iterace diverguje"),
        {"dry_bulb": 6, "humidity_ratio": 3},
    ),
    Example(
        "flue-gas",
        T("Flue gas at 250 °C", "Spaliny o 250 °C"),
        {"gas": "flue_gas", "dry_bulb": 250, "humidity_ratio": 80, "variant": "b"},
    ),
]

ERRATA = [
    Erratum(
        HOUSKA.eq(17),
        T(
            "The text begins with +B(7). Solving (10) for the temperature gives −B(7), which we use. For water "
            "B(7) is −42.98 K, so the printed sign would put every estimate 86 K too low.",
            "Text začíná členem +B(7). Z rovnice (10) však vychází −B(7), s čímž počítáme. Pro vodu je "
            "B(7) = −42,98 K, takže s vytištěným znaménkem by byl každý odhad o 86 K nižší.",
        ),
    ),
    Erratum(
        HOUSKA.eq(7),
        T(
            "The first term ends in $T_IIx$, which is the product $T_II$·$x$, and the $l$ on the right is $l_0$. "
            "Both follow from integrating (1) with (2) and (3).",
            "První člen končí výrazem $T_IIx$, což je součin $T_II$·$x$, a $l$ na pravé straně je $l_0$. "
            "Obojí plyne z integrace rovnice (1) s dosazením (2) a (3).",
        ),
    ),
    Erratum(
        HOUSKA.eq(12),
        T(
            "In the scan the exponents of the last two terms hold only constants and no temperature. We use a "
            "second-hand form of Osborne and Meyers's equation, with its constants, and check it against "
            "IAPWS-95.",
            "Ve skenu obsahují exponenty posledních dvou členů jen konstanty, bez teploty. Používáme převzatý "
            "tvar rovnice Osborna a Meyerse i s konstantami a ověřujeme jej podle IAPWS-95.",
        ),
    ),
]
