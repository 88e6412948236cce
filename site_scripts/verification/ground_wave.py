"""The ground's closed-form wave against time-stepped conduction and the Bratislava measurements."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from calc.core import Axis, Chart, Column, Line, Mark, Points, T, linspace
from calc.core.results import ResultTable
from calc.physics.building.ground_stations import BRATISLAVA_AMPLITUDE, BRATISLAVA_MEAN, BRATISLAVA_MONTHS
from calc.physics.building.ground_temperature import FITTED_DIFFUSIVITY, Wave
from site_scripts.verification import Comparison

Array = NDArray[np.float64]

YEAR = 365 * 86_400
STEPS = 360
CELL = 0.1
DEPTHS = np.arange(161) * CELL
HALF = Wave(BRATISLAVA_MEAN, BRATISLAVA_AMPLITUDE / 2)
FULL = Wave(BRATISLAVA_MEAN, BRATISLAVA_AMPLITUDE)


def stepper(diffusivity: float, seconds: float) -> tuple[Array, Array]:
    """Crank–Nicolson below the surface, with an insulated bottom: next = matrix @ now + inflow · mean surface."""
    count = len(DEPTHS) - 1
    identity = np.eye(count)
    second = np.eye(count, k=1) + np.eye(count, k=-1) - 2 * identity
    second[-1, -2] = 2
    number = diffusivity * seconds / CELL**2
    inverse = np.linalg.inv(identity - number / 2 * second)
    return np.asarray(inverse @ (identity + number / 2 * second)), np.asarray(inverse[:, 0] * number)


def march(matrix: Array, inflow: Array, start: Array, surface: Array) -> Array:
    """The profile at each of the times for which `surface` holds a temperature."""
    profiles = [start]
    for value in (surface[:-1] + surface[1:]) / 2:
        profiles.append(matrix @ profiles[-1] + inflow * value)
    return np.column_stack([surface, profiles])


def periodic_year(surface: Callable[[Array], Array]) -> Array:
    """Profiles for months 1 to 12 of the year that repeats itself under a surface temperature by month."""
    matrix, inflow = stepper(FITTED_DIFFUSIVITY, YEAR / STEPS)
    course = surface(np.linspace(1, 13, STEPS + 1))
    from_zero = march(matrix, inflow, np.zeros(len(inflow)), course)[-1, 1:]
    start = np.linalg.solve(np.eye(len(inflow)) - np.linalg.matrix_power(matrix, STEPS), from_zero)
    return march(matrix, inflow, np.asarray(start), course)[: -1 : STEPS // 12]


def _measured_surface(months: Array) -> Array:
    """The smooth periodic curve through the twelve means at 2 cm."""
    harmonics = np.fft.rfft(BRATISLAVA_MONTHS[0.02]) / 12 * np.array([1, 2, 2, 2, 2, 2, 1])
    return np.asarray((np.exp(2j * np.pi / 12 * np.outer(months - 1, np.arange(7))) @ harmonics).real)


def _at(year: Array, depth: float) -> Array:
    return np.array([np.interp(depth, DEPTHS, profile) for profile in year])


def _rms(errors: Array | list[float]) -> float:
    return float(np.sqrt(np.mean(np.square(errors))))


def compare() -> Comparison:
    under_cosine = periodic_year(lambda months: HALF.mean - HALF.amplitude * np.cos(np.pi / 6 * (months - 1)))
    under_measured = periodic_year(_measured_surface)
    rows = []
    for depth, measured in BRATISLAVA_MONTHS.items():
        closed = np.array([HALF.at(depth, month) for month in range(1, 13)])
        errors = HALF.bratislava_errors(depth)
        rows.append(
            (
                depth,
                float(np.abs(closed - _at(under_cosine, depth)).max()),
                _rms(FULL.bratislava_errors(depth)),
                _rms(errors),
                max(errors, key=abs),
                _rms(_at(under_measured, depth - 0.02) - measured),
            )
        )
    half, full = T("Half amplitude", "Poloviční amplituda"), T("Full amplitude", "Celá amplituda")
    columns = [
        Column("depth", T("Depth", "Hloubka"), "m", 2),
        Column("numerical", T("Formula less solver, largest", "Vzorec − řešič, nejvýše"), "K", 3),
        Column("full", T("Full amplitude, RMS", "Celá amplituda, RMS"), "K", 2),
        Column("half", T("Half amplitude, RMS", "Poloviční amplituda, RMS"), "K", 2),
        Column("worst", T("Half, worst month", "Poloviční, nejhorší měsíc"), "K", 2),
        Column(
            "driven", T("Solver under the measured surface, RMS", "Řešič s měřeným povrchem, RMS"), "K", 2
        ),
    ]
    months = linspace(1, 12, 34)
    marks: list[Mark] = [
        Line([(month, FULL.at(1, month)) for month in months], full, "grey", dashed=True),
        Line([(month, HALF.at(1, month)) for month in months], half),
        Line(
            list(enumerate(_at(under_measured, 0.98).tolist(), 1)),
            T("Solver, measured surface", "Řešič, měřený povrch"),
            "green",
            1.3,
        ),
        Points(list(enumerate(BRATISLAVA_MONTHS[1.0], 1)), T("Measured", "Naměřeno"), "red"),
    ]
    return Comparison(
        "ground-temperature",
        T("Time-stepped ground and the Bratislava measurements", "Numerické řešení a měření v Bratislavě"),
        T(
            "The solver steps the conduction equation through 16 m of ground in 0.1 m cells and 360 steps a year. Under a "
            "cosine surface it meets the formula (second column). The other columns are errors against the measured monthly "
            "means. The diffusivity, 7·10⁻⁷ m²/s, was fitted to these same means, so they flatter it.",
            "Řešič integruje rovnici vedení tepla v 16 m zeminy s buňkami 0,1 m a 360 kroky za rok. Při "
            "kosinovém průběhu na povrchu se shoduje se vzorcem (druhý sloupec). Další sloupce jsou "
            "odchylky od naměřených měsíčních průměrů; RMS je střední kvadratická. Teplotní vodivost 7·10⁻⁷ "
            "m²/s byla určena z týchž průměrů, shoda je proto příznivější.",
        ),
        [ResultTable("depths", T("Errors by depth", "Odchylky podle hloubky"), columns, rows)],
        [
            Chart(
                T("Bratislava at 1 m", "Bratislava v hloubce 1 m"),
                Axis(T("Month", "Měsíc"), min=0.5, max=12.5),
                Axis(T("Temperature", "Teplota"), "°C"),
                marks,
            )
        ],
    )
