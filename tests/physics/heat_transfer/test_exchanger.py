import math

import numpy
import pytest

from calc import Refusal
from calc.physics.heat_transfer.exchanger import effectiveness, log_mean_difference, units_for
from calc.physics.heat_transfer.exchanger_profiles import cross_flow_share
from site_scripts.verification import heat_exchanger as comparison


@pytest.mark.parametrize("arrangement", comparison.ARRANGEMENTS)
def test_rating_and_sizing_agree_with_ht(arrangement):
    assert abs(comparison.rating_deviation(arrangement).largest) < 1e-6
    assert abs(comparison.sizing_deviation(arrangement).largest) < 1e-6


@pytest.mark.parametrize("arrangement", comparison.ARRANGEMENTS)
@pytest.mark.parametrize("units", [1e-6, 0.3, 4, 400])
def test_effectiveness_is_continuous_at_both_ends_of_the_ratio(arrangement, units):
    for gap in (1e-15, 1e-12, 0.9e-9, 1.1e-9, 1e-8):
        balanced = effectiveness(arrangement, units, 1)
        assert effectiveness(arrangement, units, 1 - gap) == pytest.approx(balanced, rel=1e-6)
        assert effectiveness(arrangement, units, gap) == pytest.approx(-math.expm1(-units), rel=1e-6)


def test_parallel_flow_cannot_pass_the_mixing_temperature():
    with pytest.raises(Refusal, match=r"below 0\.5"):
        units_for("parallel", 0.5, 1)


@pytest.mark.parametrize("gap", [0, 1e-13, 1e-9, 0.9e-5, 1.1e-5, 1e-3, 5, 1e6])
def test_the_log_mean_lies_between_the_geometric_and_arithmetic_means(gap):
    first, second = 20, 20 * (1 + gap)
    mean = log_mean_difference(first, second)
    assert math.sqrt(first * second) * (1 - 1e-10) <= mean <= (first + second) / 2 * (1 + 1e-10)
    assert log_mean_difference(second, first) == pytest.approx(mean)


@pytest.mark.parametrize("ends", [(0, 10), (10, -1), (-5, -5)])
def test_crossed_temperatures_have_no_log_mean(ends):
    with pytest.raises(Refusal, match="both ends"):
        log_mean_difference(*ends)


@pytest.mark.parametrize(("hot_mixed", "cold_mixed"), [(False, False), (True, False), (False, True)])
def test_cross_flow_profiles_match_a_grid_of_small_exchangers(hot_mixed, cold_mixed):
    cells, hot_units, cold_units = 120, 2.0, 1.3
    hot, cold = numpy.ones((cells + 1, cells)), numpy.zeros((cells, cells + 1))
    a, b = hot_units / cells, cold_units / cells

    def exchange(x, y):
        difference = (hot[x, y] - cold[x, y]) / (1 + (a + b) / 2)
        hot[x + 1, y], cold[x, y + 1] = hot[x, y] - a * difference, cold[x, y] + b * difference

    for outer in range(cells):
        for inner in range(cells):
            exchange(*((inner, outer) if cold_mixed else (outer, inner)))
        if hot_mixed:
            hot[outer + 1] = hot[outer + 1].mean()
        if cold_mixed:
            cold[:, outer + 1] = cold[:, outer + 1].mean()
    fall = 1 - hot.mean(axis=1)
    for x in (0, 30, 60, 90, 120):
        ours = cross_flow_share(x / cells, hot_units, cold_units, hot_mixed, cold_mixed)
        assert ours == pytest.approx(fall[x] / fall[-1], abs=0.002)
