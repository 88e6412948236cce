"""Floor on the ground: the examples."""

from calc.core import Check, Example, Source, T

_PROGRAM = Source(
    "Macquette",
    T(
        "Macquette, an open home-energy program: its tests of a solid floor.",
        "Macquette, otevřený program pro energetiku domů: jeho testy podlahy na terénu.",
    ),
    "https://github.com/furbnow/macquette",
    kind="program",
).at()
_TABLES = Source(
    T("UK floor tables", "Britské tabulky podlah"),
    T(
        "Tables of floor U-values from the UK building regulations.",
        "Tabulky součinitelů prostupu tepla podlah z britských stavebních předpisů.",
    ),
    "https://github.com/furbnow/macquette",
    via=T(
        "Second-hand, from Macquette, which leaves out the tables’ assumptions.",
        "Převzato z programu Macquette, který předpoklady tabulek neuvádí.",
    ),
).at()
_SLAB = {"area": 100, "perimeter": 50, "wall_thickness": 0.5, "floor_resistance": 0.1}
_TABULATED = {"area": 100, "perimeter": 50, "wall_thickness": 0.3, "soil_conductivity": 1.5}

EXAMPLES = [
    Example("bungalow", T("Bungalow, 10 × 8 m", "Přízemní dům 10 × 8 m"), {}),
    Example(
        "bare-slab",
        T("Slab without insulation", "Podlaha bez izolace"),
        _SLAB,
        _PROGRAM,
        [Check("u_value", 0.7316, 0.00005)],
    ),
    Example(
        "insulated-slab",
        T("The same, insulated", "Táž podlaha s izolací"),
        _SLAB | {"floor_resistance": 1.54},
        _PROGRAM,
        [Check("u_value", 0.3432, 0.00005)],
    ),
    Example(
        "vertical-edge",
        T("The same, with only its edge insulated", "Táž podlaha jen s okrajovou izolací"),
        _SLAB | {"edge_resistance": 4, "edge_extent": 1, "edge_thickness": 1},
        _PROGRAM,
        [Check("u_value", 0.4755, 0.00005)],
    ),
    Example(
        "table-slab",
        T("Slab from the tables", "Podlaha z tabulek"),
        _TABULATED | {"floor_resistance": 1},
        _TABLES,
        [Check("u_value", 0.40, 0.005)],
        "inferred",
    ),
    Example(
        "table-edge",
        T("Horizontal edge strip", "Vodorovná okrajová izolace"),
        {
            **_TABULATED,
            "floor_resistance": 0,
            "edge_resistance": 1,
            "edge_position": "horizontal",
            "edge_extent": 1,
            "edge_thickness": 0.035,
        },
        _TABLES,
        [Check("edge_effect", -0.27, 0.005)],
        "inferred",
    ),
    Example(
        "basement",
        T("Basement 1.5 m deep", "Suterén 1,5 m pod terénem"),
        {**_TABULATED, "kind": "basement", "floor_resistance": 0},
        _TABLES,
        [Check("u_value", 0.50, 0.005)],
        "inferred",
    ),
    Example(
        "suspended",
        T("Suspended timber floor", "Zvýšená dřevěná podlaha"),
        {**_TABULATED, "kind": "suspended", "floor_resistance": 0.2},
        _TABLES,
        [Check("u_value", 0.66, 0.005)],
        "inferred",
    ),
]
