"""Condensation and mould: the examples."""

from calc.calculators.building.condensation.form import Month, annex_months, layer
from calc.core import Check, Example, Source, T, Text
from calc.core.tables import RawRow
from calc.physics.building import condensation as physics

_ANNEX = physics.EN_ISO_13788.at(T("annex C", "příloha C"))
_WORKBOOK = Source(
    "PHI",
    T(
        "Passive House Institute: the reference wall of its condensation workbook.",
        "Passive House Institute: referenční stěna z jeho výpočtového sešitu.",
    ),
    "https://github.com/bldgtyp/ph-navigator",
    via=T("Second-hand, from the tests of PH-Navigator.", "Převzato z testů programu PH-Navigator."),
    kind="program",
)


def _by_resistances(*layers: tuple[Text, float, float, float]) -> list[RawRow]:
    """From each layer's thickness, thermal resistance and equivalent air thickness."""
    return [
        {
            "name": name,
            "thickness": thickness,
            "resistance": resistance,
            "vapour_resistance_factor": 1000 * air / thickness,
        }
        for name, thickness, resistance, air in layers
    ]


_LINING, _INSULATION = T("Lining", "Obklad"), T("Insulation", "Tepelná izolace")
_ROOF = {
    "layers": _by_resistances(
        (_LINING, 12, 0.075, 0.12),
        (T("Vapour barrier", "Parozábrana"), 1, 0, 1000),
        (_INSULATION, 100, 3, 15),
        (T("Waterproofing", "Hydroizolace"), 10, 0.05, 5000),
    ),
    "climate": "months",
    "inner_resistance": 0.1,
    "slicing": "joints",
}
_DEW_POINTS = zip(
    (-5, -3, 2, 8, 14, 19, 23, 22, 17, 10, 4, -2), (-8, -6, -2, 3, 8, 13, 17, 16, 12, 5, 0, -5), strict=True
)
_WALL = {
    "layers": _by_resistances(
        (_LINING, 13, 0.052, 0.104),
        (_INSULATION, 180, 4.5, 0.36),
        (T("Sheathing", "Opláštění"), 20, 0.02 / 0.18, 0.4),
    ),
    "climate": "months",
    "slicing": "joints",
    "months": Month.rows(
        *(
            (t, round(100 * physics.saturation(dew) / physics.saturation(t), 6), 20, 50)
            for t, dew in _DEW_POINTS
        )
    ),
}
_STORED = {
    "November": 64.93,
    "December": 585.52,
    "January": 1279.45,
    "February": 1805.58,
    "March": 2016.19,
    "April": 1648.88,
    "May": 400.77,
}

EXAMPLES = [
    Example(
        "inside-insulation",
        T("Old brick wall insulated from inside", "Stará cihelná zeď zateplená zevnitř"),
        {},
    ),
    Example(
        "outside-insulation",
        T("The same wool outside", "Táž vlna zvenku"),
        {
            "layers": [
                layer("lime_plaster", 20),
                layer("solid_brick", 450),
                layer("mineral_wool", 80),
                layer("lime_plaster", 5),
            ]
        },
    ),
    Example(
        "thin-wall",
        T("Thin bare wall of a crowded flat", "Tenká nezateplená zeď přeplněného bytu"),
        {
            "layers": [layer("lime_plaster", 15), layer("solid_brick", 300), layer("lime_plaster", 20)],
            "indoors": "class_4",
        },
    ),
    # Both of the standard's roofs come out 2 to 3 % above its figures, here and in FirstBlick.
    Example(
        "flat-roof",
        T("Flat roof", "Plochá střecha"),
        {**_ROOF, "months": annex_months(40)},
        _ANNEX,
        [Check("peak_water", 0.55, 0.02)],
    ),
    Example(
        "humid-roof",
        T("The same over a humid room", "Táž střecha nad vlhkou místností"),
        {**_ROOF, "months": annex_months(50)},
        _ANNEX,
        [Check("peak_water", 1.27, 0.035), Check("remaining_water", 0.90, 0.035)],
    ),
    Example(
        "timber-wall",
        T("Timber wall without a vapour barrier", "Dřevěná stěna bez parozábrany"),
        _WALL,
        _WORKBOOK.at(),
        [Check(("months", month, "water"), water, 0.006) for month, water in _STORED.items()],
    ),
]
