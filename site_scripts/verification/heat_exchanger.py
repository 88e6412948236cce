"""Effectiveness and its inverse against the ht library."""

from itertools import product

import ht

from calc.core import Cell, Column, T, Text
from calc.core.results import ResultTable
from calc.physics.heat_transfer.exchanger import Arrangement, effectiveness, units_for
from site_scripts.verification import Comparison
from site_scripts.verification._deviation import Deviation, deviation, logspace

ARRANGEMENTS: dict[Arrangement, tuple[Text, str]] = {
    "counter": (T("Counterflow", "Protiproud"), "counterflow"),
    "parallel": (T("Parallel flow", "Souproud"), "parallel"),
    "cross": (T("Cross flow, unmixed", "Křížový bez promíchání"), "crossflow"),
    "cross_min_mixed": (
        T("Cross flow, weaker side mixed", "Křížový, promíchán slabší proud"),
        "crossflow, mixed Cmin",
    ),
    "cross_max_mixed": (
        T("Cross flow, stronger side mixed", "Křížový, promíchán silnější proud"),
        "crossflow, mixed Cmax",
    ),
}
RATIOS = (0.01, 0.25, 0.5, 0.75, 0.99, 1)


def _theirs(arrangement: Arrangement, units: float, ratio: float) -> float:
    return float(ht.effectiveness_from_NTU(units, ratio, ARRANGEMENTS[arrangement][1]))


def rating_deviation(arrangement: Arrangement) -> Deviation:
    return deviation(
        lambda units, ratio: effectiveness(arrangement, units, ratio),
        lambda units, ratio: _theirs(arrangement, units, ratio),
        product(logspace(0.01, 20, 15), RATIOS),
    )


def sizing_deviation(arrangement: Arrangement) -> Deviation:
    """Given ht's effectiveness, do we find the NTU that it came from?"""
    return deviation(
        lambda units, ratio: units_for(arrangement, _theirs(arrangement, units, ratio), ratio),
        lambda units, _: units,
        product(logspace(0.01, 8, 8), RATIOS),
    )


def compare() -> Comparison:
    rows: list[list[Cell]] = [
        [name, *(float(f"{abs(found(key).largest):.1g}") for found in (rating_deviation, sizing_deviation))]
        for key, (name, _) in ARRANGEMENTS.items()
    ]
    columns = [
        Column("arrangement", T("Arrangement", "Uspořádání")),
        Column("effectiveness", T("$ε$ from $NTU$", "$ε$ z $NTU$"), "%"),
        Column("units", T("$NTU$ from $ε$", "$NTU$ z $ε$"), "%"),
    ]
    return Comparison(
        "heat-exchanger",
        T("Against the ht library", "Porovnání s knihovnou ht"),
        T(
            "Capacity ratios from 0.01 to 1; $NTU$ from 0.01 to 20 for rating and to 8 for sizing. What remains is "
            "rounding. It is largest in sizing near an arrangement's limit, where $ε$ hardly changes with $NTU$, and "
            "in unmixed cross flow, where ht evaluates an integral and we sum a series.",
            "Poměr tepelných kapacit od 0,01 do 1; $NTU$ od 0,01 do 20 při kontrole a do 8 při návrhu. Zbývají jen "
            "zaokrouhlovací chyby. Největší jsou při návrhu blízko meze uspořádání, kde se $ε$ s $NTU$ téměř nemění, "
            "a u křížového proudu bez promíchání, kde ht vyčísluje integrál a my sčítáme řadu.",
        ),
        [ResultTable("effectiveness", T("Largest deviations", "Největší odchylky"), columns, rows)],
    )
