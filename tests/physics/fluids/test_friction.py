import math
import random

import fluids
import pytest

from calc import Refusal
from calc.physics.fluids import friction
from calc.physics.fluids.pipe_sizes import SERIES, STEEL, smallest_size
from site_scripts.verification import pipe_friction as comparison


@pytest.mark.parametrize("band", ["laminar", "transitional", "turbulent"])
def test_the_factor_agrees_with_fluids(band):
    assert abs(comparison.factor_deviation(band).largest) < 1e-8


@pytest.mark.parametrize("reynolds", [2039.9, 2040, 2200, 2300])
def test_we_leave_the_laminar_law_where_fluids_does(reynolds):
    assert friction.friction_factor(reynolds, 0) == pytest.approx(fluids.friction_factor(reynolds, 0))


def test_the_loss_in_a_water_pipe_agrees_with_fluids_and_coolprop():
    assert abs(comparison.gradient_deviation().largest) < 0.1


def test_colebrooks_equation_is_solved_far_beyond_the_chart():
    rng = random.Random(1)
    for _ in range(2000):
        reynolds, ratio = 10 ** rng.uniform(3, 14), rng.choice([0, 10 ** rng.uniform(-9, -0.31)])
        root = math.sqrt(friction.colebrook_factor(reynolds, ratio))
        assert 1 / root == pytest.approx(-2 * math.log10(ratio / 3.7 + 2.51 / (reynolds * root)), rel=1e-10)


def test_the_sources_smooth_and_rough_laws_are_its_limits():
    root = math.sqrt(friction.colebrook_factor(1e5, 0))
    assert 1 / root == pytest.approx(2 * math.log10(1e5 * root) - 0.8, rel=3e-4)
    # The 1.14 of the rough law is 2·log 3.7 = 1.136, rounded.
    assert friction.colebrook_factor(1e12, 0.001) == pytest.approx(friction.rough_factor(0.001), rel=2e-3)


def test_regimes_are_named_and_only_the_laminar_limit_jumps():
    names = [friction.regime(reynolds) for reynolds in (0, 2039.9, 2040, 3999.9, 4000)]
    assert names == ["still", "laminar", "transitional", "transitional", "turbulent"]
    assert friction.friction_factor(2040, 0) / friction.friction_factor(2039.999, 0) == pytest.approx(
        1.57, abs=0.005
    )
    assert friction.friction_factor(4000, 0) == pytest.approx(friction.friction_factor(3999.999, 0))


def test_laminar_loss_is_hagen_poiseuille():
    flow = friction.pipe_flow(0.005, 0.01, 1e-4, 1000, 1e-3)
    assert flow.gradient == pytest.approx(128 * 1e-3 * 5e-6 / (math.pi * 0.01**4))


def test_more_flow_always_loses_more_and_the_working_changes_nothing():
    rng = random.Random(2)
    pipes = [
        (flow, 0.02, 1e-4, 980, 4.5e-4) for flow in [0, *sorted(10 ** rng.uniform(-4, 1) for _ in range(300))]
    ]
    flows = [friction.pipe_flow(*pipe) for pipe in pipes]
    assert [flow.gradient for flow in flows] == sorted({flow.gradient for flow in flows})
    assert flows == [friction.recorded_pipe_flow(*pipe) for pipe in pipes]


def test_roughness_that_fills_the_bore_is_refused():
    with pytest.raises(Refusal, match="half the inner diameter"):
        friction.friction_factor(1e5, 0.5)


def test_steel_bores_are_those_of_bs_1387():
    for size in STEEL.sizes:
        bore = fluids.nearest_pipe(NPS=int(size.name.en.split()[1]), schedule="BS1387MEDIUM")[1]
        assert size.inner_diameter == pytest.approx(bore)


@pytest.mark.parametrize("series", SERIES.values(), ids=SERIES)
def test_the_size_picked_is_the_first_that_fits(series):
    assert [size.inner_diameter for size in series.sizes] == sorted(
        size.inner_diameter for size in series.sizes
    )
    rng = random.Random(3)
    for _ in range(200):
        mass_flow, gradient, speed = 10 ** rng.uniform(-3, 2), rng.uniform(30, 400), rng.uniform(0.2, 2)
        flows = [
            friction.pipe_flow(mass_flow, size.inner_diameter, series.roughness, 980, 4.5e-4)
            for size in series.sizes
        ]
        fitting = [
            index for index, flow in enumerate(flows) if flow.gradient <= gradient and flow.speed <= speed
        ]
        index = fitting[0] if fitting else -1
        found = smallest_size(series, mass_flow, 980, 4.5e-4, gradient, speed)
        assert found == (series.sizes[index], flows[index], bool(fitting))
