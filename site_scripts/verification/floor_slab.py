"""Cihelka's fin formula against two-dimensional conduction in the slab, and against EN 1264."""

from math import log, pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.core import Axis, Chart, Column, Line, Points, T, linspace
from calc.core.results import ResultTable
from calc.physics.radiant import floor_heating as physics
from site_scripts.verification import Comparison
from site_scripts.verification._deviation import percent_off

SURFACE_COEFFICIENT = 12
GRIDS = (0.005, 0.0025, 0.00125, 0.000625)
WORKING_GRID = GRIDS[2]
SPACINGS = (0.1, 0.15, 0.2, 0.3, 0.4)
# Low-density polyethylene in EN 12524, as the package ht lists it.
POLYETHYLENE = 0.33


class Floor(NamedTuple):
    """Lengths in m, each a multiple of the grid. The defaults have the article's Λ_a = 9 and m = 10."""

    spacing: float = 0.2
    depth: float = 0.03
    screed_below: float = 0.02
    diameter: float = 0.02
    conductivity: float = 1.08
    downward: float = 1.66
    covering: float = 0
    wall: float = 0
    surface: float = SURFACE_COEFFICIENT


class Flows(NamedTuple):
    """W/m² for each kelvin by which the water is warmer than both rooms."""

    upward: float
    downward: float
    from_pipe: float


def solve_slab(floor: Floor, grid: float = WORKING_GRID) -> Flows:
    """Five-point differences between a pipe's axis and the middle of the gap, the pipe at a uniform temperature.

    A link that crosses the pipe is cut short at its surface, which keeps the scheme second-order.
    """
    x = (np.arange(round(floor.spacing / 2 / grid))[:, None] + 0.5) * grid
    y = (
        np.arange(round((floor.depth + floor.screed_below) / grid))[None, :] + 0.5
    ) * grid - floor.screed_below
    radius = floor.diameter / 2
    solid = x**2 + y**2 > radius**2
    across = (solid[:-1] & solid[1:]).astype(float)
    along = (solid[:, :-1] & solid[:, 1:]).astype(float)

    to_pipe = np.zeros(solid.shape)
    gap_across = x - np.sqrt(np.maximum(radius**2 - y**2, 0))
    gap_along = np.abs(y) - np.sqrt(np.maximum(radius**2 - x**2, 0))
    for gap, axis, shift in ((gap_across, 0, 1), (gap_along, 1, 1), (gap_along, 1, -1)):
        touches = solid & np.roll(~solid, shift, axis)
        to_pipe[touches] += grid / gap[touches]

    half_cell = grid / 2 / floor.conductivity
    top = 1 / (half_cell + floor.covering + 1 / floor.surface)
    bottom = 1 / (half_cell + 1 / floor.downward - floor.screed_below / floor.conductivity)
    diagonal = to_pipe + ~solid
    diagonal[:-1] += across
    diagonal[1:] += across
    diagonal[:, :-1] += along
    diagonal[:, 1:] += along
    diagonal[:, -1] += top * grid / floor.conductivity
    diagonal[:, 0] += bottom * grid / floor.conductivity

    excess = _solve_columns(diagonal, across, along, to_pipe)
    from_pipe = float((to_pipe * (1 - excess)).sum()) * floor.conductivity / (floor.spacing / 2)
    wall = log(radius / (radius - floor.wall)) / (2 * pi * POLYETHYLENE)
    outside = 1 / (1 + wall * floor.spacing * from_pipe)
    return Flows(
        outside * top * float(excess[:, -1].mean()),
        outside * bottom * float(excess[:, 0].mean()),
        outside * from_pipe,
    )


Array = NDArray[np.float64]


def _solve_columns(diagonal: Array, across: Array, along: Array, source: Array) -> Array:
    """Block-tridiagonal elimination, one column of cells to a block."""
    inverses: list[Array] = []
    values = source.copy()
    for index in range(len(diagonal)):
        block = np.diag(diagonal[index]) - np.diag(along[index], 1) - np.diag(along[index], -1)
        if index:
            link = across[index - 1]
            block -= link[:, None] * inverses[-1] * link
            values[index] += link * values[index - 1]
        inverses.append(np.asarray(np.linalg.inv(block), dtype=np.float64))
        values[index] = inverses[-1] @ values[index]
    for index in reversed(range(len(across))):
        values[index] += inverses[index] @ (across[index] * values[index + 1])
    return values


def fin_formula(floor: Floor) -> float:
    """The calculator's upward flux per kelvin of water."""
    bare = physics.upward_conductance(floor.depth, floor.conductivity, SURFACE_COEFFICIENT)
    upward = physics.covered_conductance(bare, floor.covering)
    parameter = physics.slab_parameter(upward, floor.downward, floor.conductivity, floor.diameter)
    return upward * physics.fin_efficiency(parameter, floor.spacing)


def compare() -> Comparison:
    spaced = T("Spacing {l} m", "Rozteč {l} m")
    cases = {spaced.format(l=spacing): Floor(spacing) for spacing in SPACINGS} | {
        T("Pipes 60 mm deep", "Trubky v hloubce 60 mm"): Floor(depth=0.06),
        T("Pipes of 12 mm", "Trubky 12 mm"): Floor(diameter=0.012),
        T("Carpet, 0.1 m²·K/W", "Koberec 0,1 m²·K/W"): Floor(covering=0.1),
        T("Polyethylene wall, 2 mm", "Stěna z polyetylenu 2 mm"): Floor(wall=0.002),
    }
    pairs = [(fin_formula(floor), solve_slab(floor).upward) for floor in cases.values()]
    unit = "W/(m²·K)"
    formula, numerical = T("Formula", "Vzorec"), T("2-D slab", "Deska ve 2D")
    error = Column("error", T("Formula is off by", "Odchylka vzorce"), "%", 1)
    output = T("Output per kelvin of water above the room", "Výkon na kelvin rozdílu voda – místnost")
    slabs = ResultTable(
        "floors",
        output,
        [
            Column("floor", T("Floor", "Podlaha")),
            Column("formula", formula, unit, 2),
            Column("slab", numerical, unit, 2),
            error,
        ],
        [
            (name, ours, exact, percent_off(ours, exact))
            for name, (ours, exact) in zip(cases, pairs, strict=True)
        ],
    )
    refined = [solve_slab(Floor(), grid).upward for grid in GRIDS]
    convergence = ResultTable(
        "grids",
        T("Grid convergence at a spacing of 0.2 m", "Konvergence sítě při rozteči 0,2 m"),
        [
            Column("grid", T("Cell", "Buňka"), "mm"),
            Column("slab", numerical, unit, 4),
            Column("change", T("From the finest", "Od nejjemnější"), "%", 3),
        ],
        [
            (1000 * grid, value, percent_off(value, refined[-1]))
            for grid, value in zip(GRIDS, refined, strict=True)
        ],
    )
    fluxes = [
        (k, physics.upward_flux(SURFACE_COEFFICIENT, k, 0), physics.basic_characteristic(k, 0))
        for k in (2, 3, 5, 7, 9, 15)
    ]
    standard = ResultTable(
        "standard",
        T("Output at a given surface temperature", "Výkon při dané povrchové teplotě"),
        [
            Column("excess", T("Surface above the room", "Povrch nad teplotou místnosti"), "K", 0),
            Column("formula", formula, "W/m²", 1),
            Column("standard", T("EN 1264", "EN 1264"), "W/m²", 1),
            error,
        ],
        [(excess, ours, theirs, percent_off(ours, theirs)) for excess, ours, theirs in fluxes],
    )
    chart = Chart(
        output,
        Axis(T("Pipe spacing", "Rozteč trubek"), "m", 0.05, 0.45),
        Axis(T("Output", "Výkon"), unit, min=0),
        [
            Line([(spacing, fin_formula(Floor(spacing))) for spacing in linspace(0.1, 0.4, 16)], formula),
            Points(
                [(spacing, exact) for spacing, (_, exact) in zip(SPACINGS, pairs, strict=False)],
                numerical,
                "red",
            ),
        ],
        height=200,
    )
    return Comparison(
        "floor-heating",
        T("Finite differences and EN 1264", "Metoda sítí a EN 1264"),
        T(
            "The slab has the article's $Λ_a$ = 9 and $m$ = 10: 20 mm pipes 30 mm deep and 0.2 m apart, in "
            "50 mm of screed of 1.08 W/(m·K), with $Λ_b$ = 1.66. Each row changes one thing and is solved "
            "on a 1.25 mm grid. The formula is too high where heat has far to travel sideways, and it knows "
            "nothing of a plastic pipe's wall.",
            "Deska má $Λ_a$ = 9 a $m$ = 10 jako v článku: trubky 20 mm v hloubce 30 mm s roztečí 0,2 m, "
            "mazanina 50 mm s vodivostí 1,08 W/(m·K), $Λ_b$ = 1,66. Každý řádek mění jednu veličinu a je "
            "řešen na síti 1,25 mm. Vzorec výkon nadhodnocuje tam, kde teplo putuje daleko do stran, a "
            "neuvažuje odpor stěny plastové trubky.",
        ),
        [slabs, convergence, standard],
        [chart],
    )
