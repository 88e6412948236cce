"""Economics of heat sources: what the method, its verdicts and its charts share."""

from typing import NamedTuple

from calc.calculators.heating.source_economics.form import Inputs, Variant
from calc.core import T
from calc.physics.heating import economics as physics

_loan_factor = physics.present_factor.named(T("Discount factor of the loan", "Zásobitel úvěru"), "F_L")


class Costs(NamedTuple):
    """`cumulative` starts at year 0 and is as financed; `own_funds` is the same without a loan."""

    variant: Variant
    fuel: float
    first_year: float
    cumulative: list[float]
    own_funds: list[float]

    @property
    def total(self) -> float:
        return self.cumulative[-1]


class Factors(NamedTuple):
    """What the variants share, for each year from 0. Without a loan, `loan` is empty."""

    running: list[float]
    loan: list[float]


def payback_of(costs: Costs, reference: Costs) -> float | None:
    return None if costs is reference else physics.payback(costs.own_funds, reference.own_funds)


def common_factors(given: Inputs) -> Factors:
    running = physics.factors_by_year(given.price_growth, given.discount_rate, int(given.years))
    if given.financing == "cash":
        return Factors(running, [])
    loan = physics.factors_by_year(0, given.discount_rate, int(given.loan_years), _loan_factor)
    return Factors(running, loan + loan[-1:] * int(given.years - given.loan_years))


def costs_of(variant: Variant, given: Inputs, common: Factors) -> Costs:
    """Work out the whole period; only its last year enters the working."""
    fuel = physics.fuel_bought(given.annual_heat, variant.efficiency, variant.heat_content)
    first_year = physics.running_cost(fuel, variant.price, variant.fixed_cost)
    factors = common.running
    if variant.price_growth is not None:
        factors = physics.factors_by_year(variant.price_growth, given.discount_rate, int(given.years))
    own_funds = [physics.total_cost.plain(variant.investment, first_year, factor) for factor in factors]
    if not common.loan:
        own_funds[-1] = physics.total_cost(variant.investment, first_year, factors[-1])
        return Costs(variant, fuel, first_year, own_funds, own_funds)

    loan = variant.investment * given.loan_share / 100
    terms = variant.investment, loan, physics.yearly_instalments(loan, given.loan_rate, given.loan_years)
    cumulative = [
        physics.total_cost_with_loan.plain(*terms, loan_factor, first_year, factor)
        for loan_factor, factor in zip(common.loan[:-1], factors[:-1], strict=True)
    ]
    cumulative.append(physics.total_cost_with_loan(*terms, common.loan[-1], first_year, factors[-1]))
    return Costs(variant, fuel, first_year, cumulative, own_funds)
