"""Economics of heat sources: the tables of results."""

from collections.abc import Sequence

from calc.calculators.heating.source_economics.form import YEARS, Inputs, Outputs, Variant
from calc.calculators.heating.source_economics.model import Costs, payback_of
from calc.core import Cell, Column, T
from calc.physics.heating import economics as physics
from calc.physics.heating.economics import MONEY, MONEY_A_YEAR


def add_table(given: Inputs, out: Outputs, variants: Sequence[Costs], best: Costs, reference: Costs) -> None:
    columns = [
        Column("name", Variant.name.label),
        Column("total_cost", T("Total", "Celkem"), MONEY, 0),
        Column("payback", T("Payback", "Návratnost"), YEARS, 1),
        Column("investment", Variant.investment.label, MONEY, 0),
        Column("running_cost", T("Running, first year", "Provoz v 1. roce"), MONEY_A_YEAR, 0),
        Column("fuel", T("Fuel", "Palivo"), physics.fuel_bought.unit, 2),
    ]
    rows: list[list[Cell]] = [
        [
            costs.variant.name,
            costs.total,
            payback_of(costs, reference),
            costs.variant.investment,
            costs.first_year,
            costs.fuel,
        ]
        for costs in variants
    ]
    title = T("Costs to the end of year {n}", "Náklady do konce {n}. roku").format(n=given.years)
    cheapest = [index for index, costs in enumerate(variants) if costs is best]
    out.add_table("variants", title, columns, rows, highlighted=cheapest)
