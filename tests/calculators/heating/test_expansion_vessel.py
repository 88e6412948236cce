import random

import pytest

from calc import run
from calc.physics.heating.expansion_vessel import SIZES, standard_vessels
from tests.calculators.helpers import confirmed, refused_input


def test_the_gas_obeys_boyle_and_the_least_vessel_just_reaches_the_limit():
    rng = random.Random(1)
    for _ in range(60):
        case = {
            "water_volume": rng.uniform(100, 30_000),
            "highest_temperature": rng.uniform(40, 100),
            "height": rng.uniform(0, 20),
            "opening_pressure": rng.uniform(300, 600),
            "boiler_minimum_pressure": rng.uniform(0, 150),
        }
        sized = run("expansion-vessel", **case)
        gas = sized.standard_volume - sized.expansion_volume
        assert (sized.hot_pressure + 100) * gas == pytest.approx(
            (sized.lowest_pressure + 100) * sized.standard_volume
        )
        assert (
            case["boiler_minimum_pressure"]
            < sized.lowest_pressure
            < sized.hot_pressure
            <= sized.highest_pressure
        )
        least = run("expansion-vessel", installed_volume=sized.required_volume, **case)
        assert least.hot_pressure == pytest.approx(0.95 * case["opening_pressure"])


@pytest.mark.parametrize(
    "change",
    [
        {"height": 10},
        {"boiler_minimum_pressure": 80},
        {"valve_depth": 3},
        {"pump_pressure": 30},
        {"highest_temperature": 90},
        {"opening_pressure": 200},
    ],
)
def test_a_harder_duty_needs_a_larger_vessel(change):
    assert run("expansion-vessel", **change).required_volume > run("expansion-vessel").required_volume


@pytest.mark.parametrize(
    ("volume", "effect"), [(59, "too close"), (50, "to open"), (37, "to open"), (1, "to open")]
)
def test_a_small_vessel_is_called_too_small(volume, effect):
    results = run("expansion-vessel", installed_volume=volume)
    verdict = results.verdicts[0]
    assert verdict.tone == "bad"
    assert "too small" in verdict.message.en
    assert effect in verdict.message.en
    assert ("hot_pressure" in results.values) == (volume > 37.7)


def test_a_vessel_is_good_only_once_the_boiler_is_checked():
    tones = [
        confirmed("expansion-vessel", installed_volume=80, boiler_minimum_pressure=minimum).verdicts[0].tone
        for minimum in (None, 50, 100)
    ]
    assert tones == ["neutral", "good", "bad"]


def test_standard_vessels_are_the_smallest_that_hold_the_volume():
    for required in (0.01, 8, 8.01, 500, 500.01, 1000, 1001, 12_345):
        count, size = standard_vessels(required)
        assert count * size >= required > (count - 1) * 500
        assert all(count * smaller < required for smaller in SIZES if smaller < size)


@pytest.mark.parametrize(
    ("case", "key"),
    [
        ({"height": 30}, "opening_pressure"),
        ({"boiler_minimum_pressure": 240}, "opening_pressure"),
        ({"valve_depth": 40}, "opening_pressure"),
        ({"highest_temperature": 25, "fill_temperature": 30}, "highest_temperature"),
    ],
)
def test_impossible_systems_are_refused_by_name(case, key):
    assert refused_input("expansion-vessel", **case) == key


def test_a_wider_margin_below_the_valve_needs_a_larger_vessel():
    results = run("expansion-vessel", valve_margin=20)
    assert results.highest_pressure == pytest.approx(200)
    assert results.required_volume == pytest.approx(37.644 * 300 / (200 - 24.38), abs=0.05)


@pytest.mark.parametrize(("minimum", "tone"), [(0, "neutral"), (80, "good")])
def test_a_roof_plant_room_needs_pressure_at_the_top(minimum, tone):
    results = confirmed("expansion-vessel", height=1, boiler_minimum_pressure=minimum)
    assert results.verdicts[0].tone == tone
    assert bool(results.warnings) == (tone != "good")
