import random
from itertools import combinations

import psychrolib
import pytest
from pytest import approx

from calc import Refusal, load
from calc.physics.air import moist_air
from calc.physics.air.property_pairs import PROPERTIES, state_from
from site_scripts.verification.moist_air import deviations, largest_deviations

run = load("moist-air").run
PAIRS = [pair for pair in combinations(PROPERTIES, 2) if pair != ("dew_point", "humidity_ratio")]


def random_conditions(seed, count):
    rng = random.Random(seed)
    return [(rng.uniform(-30, 60), rng.uniform(0.5, 100), rng.uniform(80, 105)) for _ in range(count)]


def test_published_deviations_meet_the_tolerances():
    limits = {"humidity_ratio": 0.2, "wet_bulb": 0.05, "dew_point": 0.05, "enthalpy": 1, "density": 0.3}
    for key, largest in largest_deviations().items():
        assert abs(largest.value) < limits[key], key


def test_states_between_the_grid_meet_the_tolerances():
    for conditions in random_conditions(1, 400):
        found = deviations(*conditions)
        assert abs(found["humidity_ratio"]) < 0.2 and abs(found["wet_bulb"]) < 0.05, conditions


@pytest.mark.parametrize("pair", PAIRS, ids="+".join)
def test_every_independent_pair_round_trips(pair):
    edges = [(t, share, 101.325) for t in (-30, -0.5, 0.5, 20, 60) for share in (1, 100)] + [
        (150, 5, 101.325)
    ]
    for t, share, pressure in random_conditions(str(pair), 60) + edges:
        first = run({"dry_bulb": t, "relative_humidity": share, "pressure": pressure}).values
        again = run({key: first[key] for key in (*pair, "pressure")}).values
        for key in PROPERTIES:
            assert again[key] == approx(first[key], abs=2e-3), (key, t, share, pressure)


@pytest.mark.parametrize(
    "pair",
    [(a, b) for a, b in PAIRS if a in ("dry_bulb", "wet_bulb") and b in ("humidity_ratio", "enthalpy")]
    + [PAIRS[-1]],
)
def test_fog_round_trips(pair):
    fog = moist_air.state_at(12, 15)
    assert state_from(**{key: getattr(fog, key) for key in pair}) == approx(fog)
    assert fog.wet_bulb == 12 and fog.dew_point == approx(12) and fog.relative_humidity == 100


def test_dew_point_wet_bulb_and_dry_bulb_are_in_order_and_rise_with_humidity():
    for t, share, pressure in random_conditions(2, 500):
        state = state_from(pressure, dry_bulb=t, relative_humidity=share)
        drier = state_from(pressure, dry_bulb=t, relative_humidity=0.9 * share)
        assert state.dew_point - 1e-6 <= state.wet_bulb <= t
        assert (
            drier.wet_bulb < state.wet_bulb
            and drier.enthalpy < state.enthalpy
            and drier.density > state.density
        )
        assert moist_air.wet_bulb_from_relative_humidity(t, share, pressure) == approx(state.wet_bulb)


def test_wet_bulb_closes_the_energy_balance_far_beyond_the_validated_range():
    rng = random.Random(3)
    for _ in range(1000):
        t, pressure = rng.uniform(-80, 200), rng.uniform(20, 1000)
        ratio = min(moist_air.saturation_humidity_ratio(t, pressure), 10 ** rng.uniform(0, 5)) * rng.random()
        for bulb in moist_air.wet_bulbs(t, ratio, pressure):
            saturated = moist_air.saturation_humidity_ratio(bulb, pressure)
            added = (saturated - ratio) / 1000 * moist_air.condensed_enthalpy(bulb)
            entering = moist_air.enthalpy(t, ratio, pressure) + added
            assert moist_air.enthalpy(bulb, saturated, pressure) == approx(entering, rel=1e-4, abs=1e-4)


def test_saturation_pressure_is_the_handbooks():
    psychrolib.SetUnitSystem(psychrolib.SI)
    for t in range(-95, 200, 10):
        assert 1000 * moist_air.saturation_pressure(t) == approx(psychrolib.GetSatVapPres(t), rel=1e-12)
    assert 1000 * moist_air.pressure_at_altitude(1500) == approx(psychrolib.GetStandardAtmPressure(1500))


def test_both_wet_bulbs_near_freezing_are_reported_and_lead_back_to_the_state():
    results = run({"dry_bulb": 5, "relative_humidity": 35})
    assert results.wet_bulb < 0 < results.other_wet_bulb
    assert [warning.input for warning in results.warnings] == ["wet_bulb"]
    for bulb in (results.wet_bulb, results.other_wet_bulb):
        again = run({"dry_bulb": 5, "wet_bulb": bulb})
        assert again.wet_bulb == bulb and again.relative_humidity == approx(35, abs=1e-4)


def test_saturated_air_is_continuous_at_freezing_but_fog_gives_up_the_heat_of_melting():
    assert moist_air.saturation_humidity_ratio(-1e-9) == approx(
        moist_air.saturation_humidity_ratio(0), rel=1e-4
    )
    wet, frozen = moist_air.enthalpy(0, 13.79), moist_air.enthalpy(-1e-9, 13.79)
    assert wet - frozen == approx(0.010 * 333.4, abs=0.01)
    assert run({"humidity_ratio": 13.79, "enthalpy": (wet + frozen) / 2}).dry_bulb == 0


def test_dry_air_has_no_dew_point_and_hot_air_no_saturation():
    assert "dew_point" not in run({"dry_bulb": 20, "relative_humidity": 0}).values
    assert "saturation_humidity_ratio" not in run({"dry_bulb": 120, "humidity_ratio": 50}).values


def test_only_ill_conditioned_pairs_warn():
    for given in ({"wet_bulb": 15, "enthalpy": 41.9}, {"dry_bulb": 20, "enthalpy": 58}):
        assert [warning.input for warning in run(given).warnings] == ["enthalpy"]
    room = run({"dry_bulb": 22, "relative_humidity": 45}).values
    for pair in set(PAIRS) - {("wet_bulb", "enthalpy")}:
        assert not run({key: room[key] for key in pair}).warnings, pair


@pytest.mark.parametrize(
    ("given", "named", "words"),
    [
        ({"dry_bulb": 101, "relative_humidity": 100}, "relative_humidity", "below 96.4"),
        ({"dew_point": 10, "humidity_ratio": 7.66}, "humidity_ratio", "the same thing"),
        ({"dry_bulb": 20, "wet_bulb": 21}, "wet_bulb", "at most 20.00"),
        ({"dry_bulb": 40, "wet_bulb": 5}, "wet_bulb", "at least 14.5"),
        ({"dry_bulb": 150, "wet_bulb": 101}, "wet_bulb", "boiling point"),
        ({"dry_bulb": 20, "dew_point": 21}, "dew_point", "at most 20.00"),
        ({"dry_bulb": 20, "enthalpy": 10}, "enthalpy", "at least 20.12"),
        ({"dry_bulb": 20, "enthalpy": 100}, "enthalpy", "fog"),
        ({"wet_bulb": 0, "enthalpy": 9.47}, "enthalpy", "fix no state"),
        ({"relative_humidity": 0, "humidity_ratio": 0}, "relative_humidity", "above zero"),
    ],
)
def test_impossible_states_are_refused_by_name(given, named, words):
    with pytest.raises(Refusal, match=words) as refusal:
        run(given)
    assert refusal.value.problems[0].input == named


def test_the_chart_holds_the_state_and_reads_it_back_on_hover():
    for t, share, pressure in [*random_conditions(4, 30), (150, 13, 101.325)]:
        results = run({"dry_bulb": t, "relative_humidity": share, "pressure": pressure})
        chart = results.draw_charts()[0]
        marker = next(mark for mark in chart.marks if type(mark).__name__ == "Marker")
        assert 0 <= marker.x <= chart.x.max and chart.y.min <= marker.y <= chart.y.max
        reading = chart.probe(marker.x, marker.y).plain().replace("−", "-")
        assert float(reading.split()[2]) == approx(t, abs=0.051)
        assert f"φ = {share:.1f} %" in reading
