"""The article's measurements, for the method's page. They check nothing, so the Verification page omits them."""

from calc.calculators.building.ground_temperature.form import COVERS
from calc.core import Column, T
from calc.core.results import ResultTable
from calc.physics.building.ground_stations import BRATISLAVA_MONTHS, DEEP_RECORDS, SURFACE_RECORDS
from site_scripts.verification import Comparison

_DEPTH = Column("depth", T("Depth", "Hloubka"), "m", 2)
_SITE = [
    Column("station", T("Station", "Stanice")),
    Column("altitude", T("Altitude", "Nadmořská výška"), "m", 0),
    _DEPTH,
    Column("cover", T("Cover", "Povrch")),
    Column("years", T("Years", "Roků"), "", 0),
]


def compare() -> Comparison:
    mean, amplitude = T("$T_M$", "$T_M$"), T("$A_R$", "$A_R$")
    tables = [
        ResultTable(
            "bratislava",
            T(
                "Bratislava-Trnávka, monthly means in °C (table 1)",
                "Bratislava-Trnávka, měsíční průměry ve °C (tab. 1)",
            ),
            [_DEPTH, *(Column(f"month_{month}", T(str(month), str(month)), "", 1) for month in range(1, 13))],
            [(depth, *months) for depth, months in BRATISLAVA_MONTHS.items()],
        ),
        ResultTable(
            "deep",
            T("Yearly means at depth (table 3)", "Roční průměry v hloubce (tab. 3)"),
            [*_SITE, Column("mean", mean, "°C", 1)],
            [(*item[:3], COVERS[item.cover], *item[4:]) for item in DEEP_RECORDS],
        ),
        ResultTable(
            "surface",
            T("At the surface (tables 2 and 7)", "Na povrchu (tab. 2 a 7)"),
            [
                *_SITE,
                Column("mean", T("$T_p$", "$T_p$"), "°C", 2),
                Column("amplitude", amplitude, "K", 2),
                Column("coldest", T("Coldest day", "Nejchladnější den")),
            ],
            [(*item[:3], COVERS[item.cover], *item[4:]) for item in SURFACE_RECORDS],
        ),
    ]
    return Comparison(
        "ground-temperature",
        T("The article's records", "Záznamy z článku"),
        T("The station presets are drawn from them.", "Vycházejí z nich předvolby stanic."),
        tables,
    )
