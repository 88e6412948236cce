"""No source prints a wall's layers with its result, so the layered cases are illustrative.

Their values come from a finite-volume solution with 40 cells a layer, and the humidities from CoolProp 8.1.0.
"""

from calc.calculators.building.u_value.form import Layer, layer
from calc.core import Check, Erratum, Example, Source, T
from calc.core.publications import INDEPENDENT, SCHAFEROVA
from calc.physics.building.energy_criteria import REHANEK
from calc.physics.building.periodic import EN_ISO_13786

EXAMPLES = [
    Example(
        "insulated-brick",
        T("Brick wall with 140 mm of polystyrene", "Cihelná stěna se 140 mm polystyrenu"),
        {},
        INDEPENDENT.at(),
        [
            Check("u_value", 0.2211, 0.0001),
            Check("surface_temperature", 18.99, 0.01),
            Check("sheltered_temperature", 18.12, 0.01),
            Check("stored_heat", 4.042, 0.001),
            Check("dew_point", 9.27, 0.02),
            Check("mould_temperature", 12.63, 0.02),
        ],
    ),
    Example(
        "bare-brick",
        T("Old brick wall, 450 mm", "Stará cihelná zeď 450 mm"),
        {"layers": [layer("lime_plaster", 15), layer("solid_brick", 450), layer("lime_plaster", 20)]},
        INDEPENDENT.at(),
        [
            Check("u_value", 1.2647, 0.0001),
            Check("surface_temperature", 14.25, 0.01),
            Check("sheltered_temperature", 10.39, 0.01),
            Check("stored_heat", 2.967, 0.001),
        ],
    ),
    Example(
        "flat-roof",
        T("Flat concrete roof", "Plochá betonová střecha"),
        {
            "layers": [
                layer("reinforced_concrete", 200),
                layer("bitumen", 4),
                layer("mineral_board", 240),
                layer("bitumen", 8),
            ],
            "direction": "up",
            "target_u_value": 0.16,
        },
        INDEPENDENT.at(),
        [Check("u_value", 0.1516, 0.0001), Check("stored_heat", 4.571, 0.001)],
    ),
    Example(
        "retrofit-1988",
        T("Old masonry brought to the 1988 target", "Staré zdivo zateplené na cíl z roku 1988"),
        {
            "layers": [{"name": T("Old masonry", "Původní zdivo"), "thickness": 470, "resistance": 0.5}],
            "target_u_value": 0.75,
        },
        REHANEK.at(T("part 4", "část 4")),
        # The article first rounds the wall's resistance from 1.16 to 1.2.
        [Check("added_resistance", 0.70, 0.05)],
    ),
    Example(
        "new-wall-1988",
        T("The wall proposed for flats in 1988", "Stěna navržená pro byty v roce 1988"),
        {
            "layers": [{"name": T("Sandwich panel", "Vrstvený panel"), "thickness": 300, "resistance": 2}],
            "target_u_value": 0.3,
        },
        REHANEK.at(T("part 3", "část 3")),
        [Check("u_value", 0.46, 0.01)],
    ),
]

ERRATA = [
    Erratum(
        SCHAFEROVA.at(T("section B2.1", "oddíl B2.1")),
        T(
            "The footnote that allows a higher U-value for single-leaf masonry until the end of 2012 is attached to "
            "the floor's 0.45. It belongs to the wall's 0.38; our list has the lasting 0.30.",
            "Poznámka, která do konce roku 2012 připouští vyšší hodnotu pro jednovrstvé zdivo, je připojena k hodnotě "
            "0,45 u podlahy. Patří k hodnotě 0,38 u stěny; v nabídce uvádíme trvalou hodnotu 0,30.",
        ),
    )
]

_SCOTLAND = Source(
    T("Scottish Government", "Skotská vláda"),
    T(
        "Scottish Government: worked examples of U-values by the combined method, example 6.B.2.",
        "Skotská vláda: řešené příklady součinitele prostupu tepla nestejnorodých konstrukcí, příklad 6.B.2.",
    ),
    "https://github.com/furbnow/macquette",
    via=T("Second-hand, from the tests of Macquette.", "Převzato z testů programu Macquette."),
)
_BECALIB = Source(
    "becalib",
    T(
        "becalib 0.0.1, a library of building-envelope calculations: its tests.",
        "becalib 0.0.1, knihovna pro výpočty obálky budovy: její testy.",
    ),
    "https://github.com/SimoneAragno/becalib",
    kind="program",
)
_BRICK, _CONCRETE, _INSULATION, _PLASTER = (
    T("Brick", "Cihla"),
    T("Concrete", "Beton"),
    T("Insulation", "Tepelná izolace"),
    T("Plaster", "Omítka"),
)
EXAMPLES += [
    Example(
        "timber-frame",
        T("Timber frame behind brick", "Dřevěný rám s cihelnou přizdívkou"),
        {
            "layers": [
                {"name": T("Plasterboard", "Sádrokarton"), "thickness": 12.5, "conductivity": 0.21},
                {
                    "name": _INSULATION,
                    "thickness": 140,
                    "conductivity": 0.04,
                    "bridge_conductivity": 0.12,
                    "bridge_share": 15,
                },
                {"name": T("Sheathing", "Opláštění"), "thickness": 9, "conductivity": 0.13},
                {
                    "name": T("Closed air gap", "Uzavřená vzduchová mezera"),
                    "thickness": 50,
                    "resistance": 0.18,
                },
                {"name": _BRICK, "thickness": 102, "conductivity": 0.77},
            ],
            "target_u_value": 0.3,
        },
        _SCOTLAND.at(),
        [
            Check("upper_resistance", 3.435, 0.001),
            Check("lower_resistance", 3.304, 0.001),
            Check("u_value", 0.297, 0.0005),
        ],
    ),
    Example(
        "concrete-wave",
        T("200 mm of concrete through a summer’s day", "Betonová stěna 200 mm v letním dni"),
        {"layers": Layer.rows((_CONCRETE, 200, 1.8, 2400, 1000))},
        EN_ISO_13786.at(T("annex D.1", "příloha D.1")),
        [
            Check("u_value", 3.56, 0.005),
            Check("inner_admittance", 5.70, 0.005),
            Check("outer_admittance", 11.59, 0.005),
            Check("periodic_transmittance", 1.83, 0.005),
            Check("time_lag", 5.7, 0.05),
        ],
    ),
    Example(
        "heavy-wave",
        T("Heavy five-layer wall", "Těžká pětivrstvá stěna"),
        {
            "layers": Layer.rows(
                (_CONCRETE, 300, 1.8, 2400, 1000),
                (_INSULATION, 100, 0.034, 70, 700),
                (_BRICK, 80, 0.35, 750, 840),
                (_BRICK, 120, 0.8, 1800, 840),
                (_PLASTER, 20, 0.9, 1400, 840),
            )
        },
        _BECALIB.at(),
        [
            Check("decrement_factor", 0.03239, 0.000005),
            Check("time_lag", 17.854, 0.0005),
            Check("periodic_transmittance", 0.008804, 5e-7),
            Check("inner_admittance", 5.7303, 5e-5),
            Check("inner_capacity", 78.776, 0.0005),
        ],
    ),
    Example(
        "timber-wave",
        T("Solid timber with wood fibre", "Masivní dřevo s dřevovláknitou izolací"),
        {
            "layers": Layer.rows(
                (T("Plasterboard", "Sádrokarton"), 15, 0.21, 1150, 1100),
                (T("Timber", "Dřevo"), 96, 0.13, 500, 1600),
                (_INSULATION, 130, 0.043, 190, 2100),
                (_PLASTER, 15, 0.9, 1800, 1000),
            )
        },
        Source(
            "sononicola",
            T(
                "sononicola: Static and dynamic thermal characteristics of building components, a program’s own "
                "example.",
                "sononicola: Static and dynamic thermal characteristics of building components, vlastní příklad "
                "programu.",
            ),
            kind="program",
        ).at(),
        [Check("periodic_transmittance", 0.043974, 5e-7)],
    ),
]
