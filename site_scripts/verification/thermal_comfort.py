"""The predicted mean vote against pythermalcomfort."""

from itertools import product

import numpy as np
from pythermalcomfort.models import adaptive_en, pmv_ppd_iso

from calc.core import Cell, Column, T
from calc.core.results import ResultTable
from calc.physics.air import comfort
from site_scripts.verification import Comparison

GRID = (
    (10, 15, 20, 25, 30),
    (10, 20, 30, 40),
    (0, 0.1, 0.4, 1),
    (10, 35, 60),
    (0.8, 1.2, 2, 4),
    (0, 0.5, 1, 2),
)


def compare() -> Comparison:
    cases = list(product(*GRID))
    theirs = pmv_ppd_iso(
        *(list(map(float, column)) for column in zip(*cases, strict=True)),
        limit_inputs=False,
        round_output=False,
    )
    pairs = [
        (comfort.pmv(*case), float(vote), float(share))
        for case, vote, share in zip(cases, np.asarray(theirs.pmv), np.asarray(theirs.ppd), strict=True)
        if abs(vote) <= 2
    ]
    means = [float(mean) for mean in range(10, 31)]
    optima = np.asarray(adaptive_en(25.0, 25.0, means, 0.1, limit_inputs=False).tmp_cmf)
    rows: list[tuple[Cell, ...]] = [
        ("PMV", len(pairs), max(abs(ours - vote) for ours, vote, _ in pairs)),
        ("PPD [%]", len(pairs), max(abs(comfort.dissatisfied(ours) - share) for ours, _, share in pairs)),
        (
            T("Adaptive optimum [K]", "Adaptivní optimum [K]"),
            len(means),
            max(
                abs(comfort.adaptive_optimum(mean) - float(best))
                for mean, best in zip(means, optima, strict=True)
            ),
        ),
    ]
    columns = [
        Column("quantity", T("Quantity", "Veličina")),
        Column("cases", T("Cases", "Počet případů"), "", 0),
        Column("largest", T("Largest difference", "Největší rozdíl"), "", 3),
    ]
    return Comparison(
        "thermal-comfort",
        T("pythermalcomfort", "pythermalcomfort"),
        T(
            "A grid over the whole valid range of all six inputs, wherever the vote is within ±2. The library "
            "stops iterating sooner, and rounds the adaptive optimum to 0.1 K.",
            "Síť přes celý rozsah platnosti všech šesti vstupů, pokud PMV leží v mezích ±2. Knihovna končí "
            "iteraci dříve a adaptivní optimum zaokrouhluje na 0,1 K.",
        ),
        [ResultTable("votes", T("Differences", "Rozdíly"), columns, rows)],
    )
