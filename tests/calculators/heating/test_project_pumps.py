"""The pump of a project with heated floors."""

import pytest
from CoolProp.CoolProp import PropsSI

from calc import load
from calc.frontends.json_report import localised

PROJECT = load("heating-project")
BUNGALOW = localised(dict(PROJECT.starting_from("bungalow").completed({})), "en")
PIPES = [{"name": "A", "room": "Bathroom", "length": 10, "zeta": 10}]
MIXED = {
    "supply_temperature": 50,
    "return_temperature": 40,
    "floor_supply_temperature": 35,
    "floor_return_temperature": 30,
}


def run(**changes):
    return PROJECT.starting_from("blank").run(BUNGALOW | {"sections": PIPES} | changes)


def stage(results, key):
    return next(item.results for item in results.stages if item.stage.key == key)


def pump_tones(results, key="floors"):
    verdicts = stage(results, key).verdicts
    return [item.tone for item in verdicts if "pump’s" in item.message.en or "chosen pump" in item.message.en]


def test_the_floors_head_is_their_worst_loop_and_the_way_to_it():
    results = run(floor_feed_loss=12_000)
    density = PropsSI("D", "T", 308.15, "P", 2e5, "Water")
    pressure = stage(results, "floors").pressure_loss + 12_000
    assert results.floor_head == pytest.approx(pressure / density / 9.81, rel=1e-3)


@pytest.mark.parametrize(
    ("given", "tones"),
    [
        ({"selected_head": 4, "floor_feed_loss": 12_000}, ["good"]),
        ({"selected_head": 1, "floor_feed_loss": 12_000}, ["bad"]),
        ({"selected_head": 4}, ["neutral"]),
        ({"selected_head": 0.05}, ["bad"]),
        ({"floor_feed_loss": 12_000}, []),
        ({"selected_head": 4, "floor_pump_head": 1, "floor_feed_loss": 12_000}, ["bad"]),
        (MIXED | {"selected_head": 4, "floor_feed_loss": 12_000}, []),
        (MIXED | {"floor_pump_head": 4, "floor_feed_loss": 12_000}, ["good"]),
    ],
)
def test_a_pump_passes_only_with_the_whole_way_given(given, tones):
    assert pump_tones(run(**given)) == tones


def test_a_shared_pumps_curve_is_read_at_the_flow_of_floors_and_radiators_together():
    plain = run()
    together = plain.total_flow / 994
    assert plain.total_flow == pytest.approx(plain.floor_flow + stage(plain, "network").total_flow)
    # Ample at the radiator's flow alone, and 0.2 m at the whole flow.
    steep = [{"flow": 0, "head": 6}, {"flow": 1.01 * together, "head": 0.142}]
    results = run(pump_curve=steep, floor_feed_loss=0)
    assert pump_tones(results) == pump_tones(results, "network") == ["bad"]
    flat = [{"flow": 0, "head": 6}, {"flow": 2, "head": 5}]
    results = run(pump_curve=flat, floor_feed_loss=0)
    assert pump_tones(results) == pump_tones(results, "network") == ["good"]


def test_a_curve_that_ends_before_the_flow_passes_nothing():
    results = run(pump_curve=[{"flow": 0, "head": 6}, {"flow": 0.1, "head": 5}], floor_feed_loss=0)
    assert pump_tones(results) == pump_tones(results, "network") == []
    assert any("outside the points" in warning.message.en for warning in results.warnings)


def test_floors_behind_a_mixing_valve_leave_the_radiators_pump_alone():
    results = run(**MIXED, selected_head=4)
    assert results.total_flow == stage(results, "network").total_flow
    assert pump_tones(results, "network") == ["good"]
    assert any("not checked: the floors’ pump" in item.message.en for item in results.verdicts)


def test_glycol_raises_the_floors_flow_by_its_lower_heat_capacity():
    plain, mixed = run(), run(fluid="propylene_glycol", concentration=35)
    ratio = PropsSI("C", "T", 303, "P", 2e5, "Water") / PropsSI("C", "T", 303, "P", 2e5, "INCOMP::MPG-35%")
    assert mixed.floor_flow / plain.floor_flow == pytest.approx(ratio, rel=0.005)
    assert mixed.floor_head > plain.floor_head


def test_radiators_without_pipes_still_load_a_shared_pump_and_are_said_to_be_unchecked():
    rooms = [
        {"name": "Bathroom", "temperature": 24, "floor_area": 8, "volume": 20, "transmission_loss": 2000}
    ]
    results = run(plan=[], openings=[], rooms=rooms, sections=[], volume=30)
    by_hand = (results.floor_flow + stage(results, "radiators").required_output * 3600 / 4180 / 5) / 994
    said = " ".join(item.message.en for item in results.verdicts)
    assert f"{by_hand:.2f} m³/h" in said.replace("\xa0", " ")
    assert "Skipped, with nothing in their tables: Envelope, Pipe network" in said
