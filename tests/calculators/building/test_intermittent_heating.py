import math
import random

import numpy as np
import pytest

from calc import Refusal, run
from calc.calculators.building.intermittent_heating.form import ROOMS, Inputs, Layer
from site_scripts.verification import load_comparison
from site_scripts.verification.heated_room import Room, daily_outputs
from tests.calculators.helpers import confirmed

ID = "intermittent-heating"


def random_days():
    rng = random.Random(1988)
    for _ in range(40):
        three_phase = {"cycle": "three_phase", "boost_hours": rng.uniform(3, 10)}
        yield {
            "setback_hours": rng.uniform(1, 12),
            "setback_output": rng.choice([0, rng.uniform(0, 0.9)]),
            "storage_time": rng.uniform(30, 200),
            "outdoor_temperature": rng.uniform(-20, 10),
            "radiator_area": None,
            **rng.choice([three_phase, {"design_reached": "start"}, {"design_reached": "end"}]),
        }


def test_the_period_delivers_the_heat_of_steady_heating():
    for day in random_days():
        boost = day.get("boost_hours", 24 - day["setback_hours"])
        steady = 24 - day["setback_hours"] - boost
        delivered = 1220 * (day["setback_output"] * day["setback_hours"] + steady)
        assert delivered + run(ID, **day).radiator_output * boost == pytest.approx(1220 * 24)


def test_the_mean_is_the_area_under_the_drawn_day():
    for day in random_days():
        results = run(ID, **day)
        times, airs = zip(*results.draw_charts()[0].marks[1].points, strict=True)
        assert airs[0] == airs[-1]
        assert np.trapezoid(airs, times) / 24 == pytest.approx(results.mean_air_temperature, abs=0.005)


def test_the_three_phase_steps_follow_the_changes_in_output():
    results = run(ID, cycle="three_phase", setback_output=0.5, radiator_area=None)
    a1, a2, b1, b2, c, d = (row[3] for row in results.tables["day"].rows)
    per_unit_output = 1220 / (8 * 81)
    assert (a1, d) == (20, 20)
    assert (a1 - a2, b2 - b1, c - d) == pytest.approx([per_unit_output * change for change in (0.5, 1.5, 1)])


def test_a_lighter_room_cools_more_saves_more_and_needs_the_same_radiator():
    runs = [run(ID, storage_time=time, design_reached="end") for time in (200, 94, 42, 13)]
    assert {results.radiator_output for results in runs} == {1830}
    assert np.all(np.diff([results.lowest_resultant for results in runs]) < 0)
    assert np.all(np.diff([0, *(results.heat_saved for results in runs)]) > 0)


def test_the_articles_cycle_uses_more_than_steady_heating():
    # Table 3 by the trapezoid rule: (8 · 18.25 + 16 · 21.42) / 24 = 20.36 °C, 1.1 % of 32 K too warm.
    assert run(ID).heat_saved == pytest.approx(-1.1, abs=0.1)


def test_mass_counts_inside_the_insulation_and_hardly_outside():
    concrete, wool = ("Wall", "outer", 50, 200, 2, 2400, 1000), ("Wall", "outer", 50, 200, 0.04, 30, 840)
    inside, outside = (
        run(ID, storage="layers", layers=Layer.rows(*order), setback_hours=1).stored_heat
        for order in ((concrete, wool), (wool, concrete))
    )
    all_warm = 50 * 0.2 * 2400 * 1000 * 32 / 3.6e6
    assert 0.95 * all_warm < inside < all_warm
    assert outside < 0.03 * all_warm


def test_verdicts_on_the_radiator_and_on_comfort():
    assert confirmed(ID, radiator_area=3.83).verdicts[0].tone == "good"
    assert confirmed(ID, radiator_area=3.3).verdicts[0].tone == "bad"
    assert confirmed(ID, lowest_allowed=18).verdicts[1].tone == "bad"
    assert confirmed(ID, lowest_allowed=16).verdicts[1].tone == "neutral"
    assert confirmed(ID, lowest_allowed=16, storage_time=13).verdicts[1].tone == "bad"
    assert [warning.input for warning in confirmed(ID, storage_time=26).warnings] == ["setback_hours"]


@pytest.mark.parametrize(
    ("key", "value", "others"),
    [
        ("setback_hours", 24, {}),
        ("setback_hours", 8, {"storage_time": 3}),
        ("boost_hours", 17, {"cycle": "three_phase"}),
        ("outdoor_temperature", 20, {}),
        ("air_flow", 200, {}),
        ("room_surface", 5, {}),
        ("radiator_temperature", 30, {"storage_time": 13}),
        (
            "layers",
            Layer.rows(("A", "outer", 9, 99, 1, 999, 999), ("A", "inner", 9, 99, 1, 999, 999)),
            {"storage": "layers"},
        ),
    ],
)
def test_impossible_rooms_are_refused_by_name(key, value, others):
    with pytest.raises(Refusal) as refusal:
        run(ID, **{key: value}, **others)
    assert refusal.value.problems[0].input == key


@pytest.mark.parametrize("storage", [13, 94])
def test_the_stepper_meets_the_exact_periodic_solution_of_one_mass(storage):
    air = Room(1220, storage, coupling=1e9, ventilation=0).periodic_day(daily_outputs(1830))
    peak = 1.5 * 32 * (1 - math.exp(-16 / storage)) / (1 - math.exp(-24 / storage))
    assert (air.min(), air.max()) == pytest.approx((peak * math.exp(-8 / storage) - 12, peak - 12), abs=1e-3)


def test_the_stepped_room_loses_what_it_is_given():
    assert Room(1220, 42).periodic_day(daily_outputs(1830)).mean() == pytest.approx(20, abs=1e-3)


def test_the_page_quotes_the_comparison():
    errors = {
        row[1]: (row[2] - row[3], row[4] - row[5]) for row in load_comparison("heated_room").tables[0].rows
    }
    assert all(0 < error < 0.7 for error in errors[122] + errors[94])
    assert errors[64][0] < 1.3
    assert errors[13] == pytest.approx((8.5, 18.5), abs=0.05)


@pytest.mark.parametrize(("loss", "storage"), ROOMS.values())
def test_the_constant_output_cycle_meets_the_stepped_room(loss, storage):
    results = run(ID, heat_loss=loss, storage_time=storage, radiator_area=None)
    air = Room(loss, storage).periodic_day(daily_outputs(1.5 * loss))
    extremes = results.constant_output_lowest, results.constant_output_highest
    assert extremes == pytest.approx((air.min(), air.max()), abs=0.8)


def test_the_constant_output_cycle_is_exact_for_one_mass_under_a_partial_setback():
    results = run(ID, storage_time=20, setback_output=0.4, room_surface=1e6)
    outputs = np.maximum(daily_outputs(1.3 * 1220), 0.4 * 1220)
    air = Room(1220, 20, coupling=1e9, ventilation=0).periodic_day(outputs)
    extremes = results.constant_output_lowest, results.constant_output_highest
    assert extremes == pytest.approx((air.min(), air.max()), abs=1e-3)


def test_a_light_room_is_not_said_to_use_heat_that_its_radiator_cannot_give():
    light = run(ID, storage_time=13)
    assert "too light" in light.verdicts[-1].message.en
    assert not {"heat_saved", "lowest_resultant"} & light.values.keys()
    assert "saves" in run(ID, storage_time=13, design_reached="end").verdicts[-1].message.en


def test_each_room_preset_brings_a_radiator_that_fits():
    for room in Inputs._rooms.options.values():
        results = run(ID, **room)
        assert results.verdicts[0].tone != "bad"
        assert "radiator_area" not in [warning.input for warning in results.warnings]
