import math
import random

import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from calc import Refusal, load
from calc.physics.air.drying_gas import VOLUME_OFFSET, VOLUME_SLOPE, extra_volume
from calc.physics.air.drying_substances import GASES, LIQUIDS, flue_gas
from site_scripts.verification.drying_gas import CASES, largest_deviations

run = load("drying-gas").run


@pytest.mark.parametrize(("liquid", "variant"), CASES)
def test_published_deviations_stay_small(liquid, variant):
    in_pressure, _, in_temperature = largest_deviations(liquid, variant)
    assert abs(in_pressure) < (0.25 if variant == "b" else 1.5)
    assert abs(in_temperature) < 0.3


def test_fitted_constants_follow_coolprop():
    capacities = {name: (item.vapour_capacity, item.vapour_capacity_slope) for name, item in LIQUIDS.items()}
    capacities |= {name.replace("_", ""): (gas.capacity, gas.capacity_slope) for name, gas in GASES.items()}
    for t in (1, 100, 200, 300):
        for name, (at_zero, slope) in capacities.items():
            expected = PropsSI("Cp0mass", "T", t + 273.15, "Dmass", 1e-6, name.upper())
            assert 1000 * (at_zero + slope * t) == approx(expected, rel=0.03)
    for t in (1, 60, 120):
        pressure, density = (PropsSI(key, "T", t + 273.15, "Q", 1, "Water") for key in "PD")
        volume = 461.53 * (t + 273.15) / pressure + extra_volume(t, VOLUME_SLOPE, VOLUME_OFFSET)
        assert volume * density == approx(1, abs=6e-4)


def test_the_two_tasks_invert_each_other_and_the_iterations_agree():
    rng = random.Random(1)
    outcomes = set()
    for _ in range(300):
        liquid, variant = rng.choice(CASES)
        given = {
            "liquid": liquid,
            "variant": variant,
            "gas": rng.choice([*GASES, "flue_gas"]),
            "dry_bulb": rng.choice([rng.uniform(0, 40), rng.uniform(0, 600)]),
            "pressure": rng.uniform(20, 300),
            "tolerance": 1e-6,
        }
        ratio = 10 ** rng.uniform(-1, 4)
        try:
            forward = run({**given, "humidity_ratio": ratio})
        except Refusal as refusal:
            assert "holds at most" in str(refusal)
            continue
        bulb = forward.saturation_temperature
        assert forward.dew_point - 1e-5 <= bulb <= min(given["dry_bulb"], forward.boiling_point)
        assert run({**given, "wet_bulb": bulb}).humidity_ratio == approx(ratio, rel=1e-5, abs=1e-5)
        taken_up = forward.drying_capacity / 1000 * LIQUIDS[liquid].liquid_capacity * bulb
        saturated = run({**given, "dry_bulb": bulb, "wet_bulb": bulb})
        assert saturated.enthalpy == approx(forward.enthalpy + taken_up, rel=1e-6, abs=1e-4)
        outcomes.add(forward.one_point_outcome)
        if forward.one_point_outcome == "converges":
            estimates = [row[2] for row in forward.tables["iterations"].rows if row[2] is not None]
            assert estimates[-1] == approx(bulb, abs=1e-4) and abs(forward.one_point_factor) < 1
    assert outcomes == {"converges", "slow", "diverges"}


def test_cold_air_defeats_the_one_point_iteration_and_it_says_so():
    results = run({"dry_bulb": 6, "humidity_ratio": 3})
    errors = [row[2] - results.saturation_temperature for row in results.tables["iterations"].rows]
    assert results.one_point_outcome == "diverges" and "one_point_steps" not in results.values
    assert results.one_point_factor == approx(errors[2] / errors[1], abs=0.08)
    assert "diverges" in results.warnings[0].message.en


@pytest.mark.parametrize("start", [-80, 0, 99, 100.06])
def test_newton_arrives_from_any_start(start):
    assert run({"start": start}).saturation_temperature == approx(41.70, abs=0.1)


def test_the_printed_sign_of_b7_would_miss_by_86_kelvin():
    a, b, c, *_ = LIQUIDS["water"].antoine
    b5, b6 = a * math.log(10), -b * math.log(10)
    logarithm = b5 + b6 / (c + 300)
    assert -c - b6 / (b5 - logarithm) == approx(300)
    assert c - b6 / (b5 - logarithm) == approx(300 - 86, abs=0.1)


def test_the_lewis_number_warns_for_solvents_but_not_for_water_in_air():
    def warns(**given):
        return any("Lewis" in warning.message.en for warning in run({"dry_bulb": 60, **given}).warnings)

    assert not warns() and warns(gas="carbon_dioxide")
    assert all(warns(liquid=liquid) for liquid in LIQUIDS if liquid != "water")


def test_own_constants_and_pure_flue_gases_match_the_built_in_ones():
    assert run({"liquid": "custom"}).values == approx(run({"liquid": "ethanol"}).values)
    assert flue_gas(100, 0) == approx(GASES["carbon_dioxide"])
    assert flue_gas(0, 21).capacity == approx(GASES["air"].capacity, rel=0.01)


def test_gas_hotter_than_the_boiling_point_is_answered():
    assert run({"dry_bulb": 150, "humidity_ratio": 20_000}).saturation_temperature < 100.1
    assert "relative_humidity" not in run({"dry_bulb": 400}).values


@pytest.mark.parametrize(
    ("given", "named"),
    [
        ({"wet_bulb": 101}, "wet_bulb"),
        ({"dry_bulb": 30, "wet_bulb": 31}, "wet_bulb"),
        ({"wet_bulb": 20}, "wet_bulb"),
        ({"dry_bulb": 20, "humidity_ratio": 20}, "humidity_ratio"),
        ({"start": 110}, "start"),
        ({"gas": "flue_gas", "carbon_dioxide": 60, "oxygen": 50}, "oxygen"),
        ({"liquid": "custom", "antoine_a": 8, "antoine_b": 3000}, "antoine_b"),
    ],
)
def test_impossible_inputs_are_refused_by_name(given, named):
    with pytest.raises(Refusal) as refusal:
        run(given)
    assert refusal.value.problems[0].input == named
