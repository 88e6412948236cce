"""Drying gas: the tables of results."""

from itertools import zip_longest

from calc.calculators.air.drying_gas.charts import NEWTON, ONE_POINT
from calc.calculators.air.drying_gas.form import Outputs
from calc.core import Column, T
from calc.physics.air.adiabatic_saturation import Iteration


def tabulate(newton: Iteration, one_point: Iteration, out: Outputs) -> None:
    columns = [
        Column("step", T("Step", "Krok")),
        Column("newton", NEWTON, "°C", 4),
        Column("one_point", ONE_POINT, "°C", 4),
    ]
    pairs = zip_longest(newton.estimates, one_point.estimates)
    title = T("Estimates of $t_ad$, step by step", "Odhady $t_ad$ krok za krokem")
    out.add_table("iterations", title, columns, [(str(number), *pair) for number, pair in enumerate(pairs)])
