"""The article's figures, and floors that it does not work out."""

from calc.core import Check, Erratum, Example, Source, T
from calc.core.publications import INDEPENDENT
from calc.physics.radiant.floor_heating import CIHELKA, EN_1264

SURFACE_LIMITS = Source(
    "Eurotherm",
    "Eurotherm: Maximum and minimum acceptable temperatures.",
    "https://www.eurotherm.info/ww/Efficient_design/Maximum_and_minimum_acceptable_temperatures",
    via=T(
        "A maker's summary of EN 1264's surface limits.",
        "Přehled mezních povrchových teplot podle EN 1264 od výrobce.",
    ),
)
SOURCES = [CIHELKA, EN_1264, SURFACE_LIMITS]

EXAMPLES = [
    Example(
        "usual-floor",
        T("The usual floor, 4 × 4 m at 27 °C", "Obvyklá podlaha 4 × 4 m, 27 °C"),
        {},
        CIHELKA.at(T("sections 2–6", "odst. 2–6")),
        [
            Check("upward_flux", 84, 0.5),
            # Printed as ranges: 32 to 33 °C, and 8 to 12 % for areas over 12 m².
            Check("water_temperature", 32.5, 0.5),
            Check("edge_gain", 0.10, 0.02),
            Check("edge_width", 0.23, 0.005),
            Check("furniture_temperature", 23.2, 0.05),
            Check("shaded_flux", 33, 0.5),
        ],
    ),
    Example(
        "felt-backed-pvc",
        T("The same under PVC on felt", "Táž podlaha s PVC s plstí"),
        {"covering_resistance": 0.05},
        CIHELKA.at(T("section 6d", "odst. 6d")),
        # Printed as 4 to 5 K.
        [Check("covering_penalty", 4.5, 0.5)],
    ),
    Example(
        "small-area",
        T("A small area, 2 × 2 m", "Malá plocha 2 × 2 m"),
        {"heated_area": 4, "edges": "counted"},
        INDEPENDENT.at(),
        [
            Check("water_temperature", 32.3, 0.05),
            Check("edge_gain", 0.24, 0.005),
            Check("standard_flux", 75.9, 0.05),
        ],
    ),
    Example(
        "over-a-cellar",
        T(
            "A 1200 W room over a cellar, with parquet (illustrative)",
            "Místnost 1200 W nad sklepem, s vlysy (ilustrativní)",
        ),
        {
            "heat_load": 1200,
            "slab": "pipes",
            "spacing": 0.15,
            "covering_resistance": 0.035,
            "heated_area": 20,
            "perimeter": 18,
            "furniture_area": 3,
            "temperature_below": 5,
            "resistance_below": 2,
            "lead_length": 8,
        },
        INDEPENDENT.at(),
        [
            Check("surface_temperature", 25.5, 0.01),
            Check("water_temperature", 31.11, 0.01),
            Check("downward_flux", 11.77, 0.01),
            Check("added_insulation", 66.6, 0.1),
            Check("circuits", 2),
        ],
    ),
]

ERRATA = [
    Erratum(
        CIHELKA.at(T("eqs. (2)–(7), (12)–(14)", "rov. (2)–(7), (12)–(14)")),
        T(
            "The scan prints $λ$ both for a conductivity, in W/(m·K), and for a layer's conductance, in "
            "W/(m²·K), so that (3) defines $λ_a$ by itself. We write $Λ$ for conductances, as (8a) does.",
            "Ve skenu stojí $λ$ jak pro tepelnou vodivost ve W/(m·K), tak pro propustnost vrstvy ve W/(m²·K), "
            "takže (3) definuje $λ_a$ jí samou. Propustnosti značíme $Λ$ jako rovnice (8a).",
        ),
    ),
    Erratum(
        CIHELKA.eq(10),
        T(
            "The text has (1 + $q$), which would add a heat flux to a number. It is the edge gain $ϱ$ of (9).",
            "Text má (1 + $q$), což by k číslu přičítalo tepelný tok. Jde o poměrné zvětšení $ϱ$ z rovnice (9).",
        ),
    ),
    Erratum(
        CIHELKA.eq(12),
        T(
            "The denominators read $l$/($m$·$l$/2). They are $m$·$l$/2, as in (4); only then does (12a) follow.",
            "Ve jmenovatelích stojí $l$/($m$·$l$/2). Má být $m$·$l$/2 jako v (4); jen tak vyjde (12a).",
        ),
    ),
    Erratum(
        CIHELKA.at(T("section 6d", "odst. 6d")),
        T(
            "For thick carpet the text raises the water by 10 to 15 K. With its largest carpet resistance, "
            "0.22 m²·K/W, (12a) gives 19 K. We compute the rise.",
            "Pro tlustý koberec text zvyšuje teplotu vody o 10 až 15 K. S největším uvedeným odporem koberce, "
            "0,22 m²·K/W, vychází z (12a) 19 K. Zvýšení proto počítáme.",
        ),
    ),
]
