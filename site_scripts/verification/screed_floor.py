"""EN 1264-2 and Cihelka's formula against two-dimensional conduction, with a plastic pipe's wall."""

from itertools import product

from calc.core import Column, T
from calc.core.results import ResultTable
from calc.physics.radiant import screed_floor as physics
from site_scripts.verification import Comparison
from site_scripts.verification._deviation import percent_off
from site_scripts.verification.floor_slab import POLYETHYLENE, Floor, fin_formula, solve_slab


def compare() -> Comparison:
    rows = []
    for covering, spacing in product((0, 0.1), (0.1, 0.2, 0.3)):
        slab = Floor(spacing, 0.055, 0.0125, 0.016, 1.2, 0.33, covering, 0.002, physics.SURFACE_COEFFICIENT)
        exact, cihelka = solve_slab(slab).upward, fin_formula(slab)
        standard = physics.transmittance_of(
            physics.Floor(spacing, 0.016, 0.047, 1.2, covering, 0.002, POLYETHYLENE)
        )
        rows.append(
            (
                1000 * spacing,
                covering,
                exact,
                standard,
                percent_off(standard, exact),
                cihelka,
                percent_off(cihelka, exact),
            )
        )
    unit, off = "W/(m²·K)", T("Off by", "Odchylka")
    columns = [
        Column("spacing", T("Spacing", "Rozteč"), "mm", 0),
        Column("covering", T("Covering", "Krytina"), "m²·K/W", 2),
        Column("slab", T("2-D slab", "Deska ve 2D"), unit, 2),
        Column("standard", T("EN 1264", "EN 1264"), unit, 2),
        Column("standard_error", off, "%", 0),
        Column("cihelka", T("Cihelka", "Cihelka"), unit, 2),
        Column("cihelka_error", off, "%", 0),
    ]
    return Comparison(
        "floor-heating-design",
        T("Two methods against finite differences", "Obě metody proti metodě sítí"),
        T(
            "A 16×2 mm polyethylene pipe under 47 mm of screed of 1.2 W/(m·K), on insulation, with 10.8 "
            "W/(m²·K) at the surface. Cihelka’s formula has no pipe wall and takes 12 W/(m²·K), so it "
            "promises more.",
            "Polyetylenová trubka 16×2 mm pod 47 mm potěru o vodivosti 1,2 W/(m·K), uložená na izolaci; "
            "součinitel přestupu tepla na povrchu je 10,8 W/(m²·K). Cihelkův vzorec neuvažuje stěnu trubky a "
            "počítá s 12 W/(m²·K), proto vychází příznivěji.",
        ),
        [
            ResultTable(
                "floors",
                T(
                    "Output per kelvin of water above the room",
                    "Výkon na kelvin rozdílu teplot vody a místnosti",
                ),
                columns,
                rows,
            )
        ],
    )
