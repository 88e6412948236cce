import random

import numpy as np
import pytest

from calc import run
from calc.calculators.heating.hot_water.form import DrawOff
from tests.calculators.helpers import confirmed, refused_input


def hot_water(*profile, **inputs):
    return run("hot-water", **inputs, **({"profile": DrawOff.rows(*profile)} if profile else {}))


def test_the_largest_gap_matches_a_store_simulated_in_quarter_hours():
    rng = random.Random(1)
    for _ in range(40):
        weights = [rng.random() for _ in range(rng.randint(1, 6))]
        periods = [(rng.randrange(96), rng.randint(1, 95), weight / sum(weights)) for weight in weights]
        start, steps = rng.randrange(96), rng.randint(1, 96)
        results = hot_water(
            *((first / 4, (first + count) % 96 / 4, 100 * share) for first, count, share in periods),
            heating_start=start / 4,
            heating_hours=steps / 4,
        )
        drawn = 1.163 * 2.21 * 45
        change = np.full(96, -0.5 * drawn / 96)
        change[(start + np.arange(steps)) % 96] += 1.5 * drawn / steps
        for first, count, share in periods:
            change[(first + np.arange(count)) % 96] -= share * drawn / count
        assert results.largest_gap == pytest.approx(np.ptp(np.cumsum(change)))


def test_an_even_draw_off_needs_no_store():
    assert hot_water((0, 24, 100)).store_volume == pytest.approx(0, abs=1e-12)


def test_the_illustrative_day_has_the_gap_that_the_thesis_reads_from_its_diagram():
    assert hot_water().largest_gap == pytest.approx(70.87, abs=0.05)


def test_the_supply_curve_touches_the_demand_and_never_falls_below_it():
    lines = {mark.label.en: mark.points for mark in hot_water().draw_charts()[0].marks[2:4]}
    gaps = [
        top[1] - bottom[1] for top, bottom in zip(lines["Supply"], lines["Demand, with losses"], strict=True)
    ]
    assert min(gaps) == pytest.approx(0, abs=1e-9)
    assert gaps[0] == pytest.approx(gaps[-1])


@pytest.mark.parametrize(("volume", "tone"), [(1.36, "good"), (1.35, "bad")])
def test_the_chosen_store_is_judged(volume, tone):
    assert confirmed("hot-water", installed_volume=volume).verdicts[0].tone == tone


def test_rounded_shares_are_scaled_with_a_warning():
    results = hot_water((0, 8, 33.3), (8, 16, 33.3), (16, 24, 33.3))
    assert results.warnings[0].input == "profile"
    assert results.largest_gap == pytest.approx(0, abs=1e-9)


def test_equal_end_differences_give_their_common_value():
    assert hot_water(return_temperature=25).mean_difference == 15


@pytest.mark.parametrize(
    ("key", "inputs"),
    [
        ("supply_temperature", {"supply_temperature": 55}),
        ("return_temperature", {"return_temperature": 71}),
        ("hot_temperature", {"hot_temperature": 30, "cold_temperature": 30}),
        ("largest_gap", {"gap_from": "given", "largest_gap": 180}),
        ("profile", {"profile": DrawOff.rows((6, 8, 90))}),
        ("profile", {"profile": DrawOff.rows((6, 6, 100))}),
        ("activities", {"activities": [{"activity": "None", "count": 0, "volume": 20}]}),
    ],
)
def test_impossible_days_are_refused_by_name(key, inputs):
    assert refused_input("hot-water", **inputs) == key
