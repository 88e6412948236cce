"""Wrong or unsafe answers that users ran into, each with the right one."""

import json
import math
from pathlib import Path

import pytest

from calc import load, run
from calc.frontends.cli import main
from calc.physics.climate.localities import LOCALITIES
from tests.calculators.helpers import confirmed

CASES = Path(__file__).parents[1] / "cases"


@pytest.fixture
def command(capsys, monkeypatch):
    monkeypatch.chdir(CASES)

    def answer(line, status=0):
        assert main([*line.split(), "--json"]) == status
        return json.loads(capsys.readouterr().out)

    return answer


def value(report, key):
    return report["results"][key]["value"]


def tones(report):
    return [verdict["tone"] for verdict in report["verdicts"]]


def warned(report):
    return [warning["input"] for warning in report["warnings"]]


def said(report):
    return " ".join(item["message"] for item in (*report["verdicts"], *report["warnings"]))


def edited(name, change):
    inputs = json.loads((CASES / name).read_text("utf-8"))["inputs"]
    change(inputs)
    return run("heating-project", **inputs)


def test_a_tall_block_does_not_pass_on_the_kindergartens_height(command):
    report = command("run flats-height-left-out.json")
    assert {"height", "installed_vessel", "installed_area", "installed_store"} <= set(report["assumed"])
    for stage in ("vessel", "valve", "hot_water"):
        assert "good" not in tones(report["stages"][stage])
    assert "height" in report["stages"]["vessel"]["verdicts"][0]["assumed"]
    tall = command("run flats-height-left-out.json height=18")
    assert value(tall, "vessel_volume") == pytest.approx(268, abs=0.5)
    assert tones(tall["stages"]["vessel"])[0] == "bad"


def test_a_fully_given_project_passes(command):
    report = command("run flats.json")
    assert report["assumed"] == []
    assert tones(report["stages"]["valve"])[0] == "good"


def test_the_source_says_whose_hot_water_it_carries(command):
    report = command("run heat-source heating_load=7 source_type=heat_pump unit_output=8")
    assert report["verdicts"][0]["assumed"] == ["hot_water_load"]


def test_a_boiler_room_does_not_pass_on_the_examples_summer(command):
    line = "run boiler-room power=96 largest_boiler=48 room_volume=40 air_flow=0.016"
    assert {"summer_power", "summer_outdoor_temperature"} <= set(command(line)["verdicts"][0]["assumed"])
    hot = command(f"{line} summer_power=48 summer_outdoor_temperature=30")
    assert (tones(hot)[0], value(hot, "summer_flow")) == ("bad", pytest.approx(0.111, abs=0.0005))


def test_a_house_is_not_given_the_halls_source(command):
    report = command("run heat-recovery air_flow=150")
    building = next(verdict for verdict in report["verdicts"] if "heat source needs" in verdict["message"])
    assert {"volume", "specific_loss"} <= set(building["assumed"])


def test_a_batch_has_the_verdicts(command, tmp_path):
    first, second = command(f"batch safety-valve valves.csv --csv {tmp_path}/out.csv")["cases"]
    assert (tones(first)[0], tones(second)[0]) == ("neutral", "bad")
    assert "too small" in (tmp_path / "out.csv").read_text("utf-8")


def test_an_input_that_is_switched_off_is_reported(command):
    assert warned(command("batch boiler-room boiler-rooms.csv combustion_air=400")["cases"][0]) == [
        "combustion_air"
    ]
    solving = "solve floor-heating pipe_diameter=0.016 --target upward_flux=70 --vary"
    assert "pipe_diameter" in warned(command(f"{solving} surface_temperature"))
    assert command(f"{solving} pipe_depth", status=2)["errors"][0]["input"] == "pipe_depth"


def test_the_wanted_supply_temperature_counts_without_weather(command):
    report = command("run heat-recovery scope=air air_flow=5000 wanted_supply_temperature=16 daily_hours=8")
    assert value(report, "heater_load") == pytest.approx(5000 / 3600 * 1.2 * 1010 * (16 - 2.5))
    assert warned(report) == ["daily_hours", "wanted_supply_temperature"]


def test_one_typed_loss_does_not_hide_loose_elements(command):
    report = command("run old-house-loose-elements.json")
    assert "name no room" in said(report)
    assert "good" not in tones(report["stages"]["source"]) + tones(report["stages"]["radiators"])


def test_a_room_without_a_pipe_keeps_the_pump_from_passing(command):
    report = command("run old-house-room-without-pipe.json selected_head=30")
    assert "sections" in warned(report)
    assert "good" not in tones(report["stages"]["network"])


def test_a_floor_on_the_ground_facing_the_outdoor_air_is_pointed_out(command):
    assert "faced the outdoor air" in said(command("run old-house-ground-floor.json"))

    def reduce(inputs):
        floors = {row["name"] for row in inputs["constructions"] if row.get("position") == "ground_floor"}
        for row in inputs["elements"]:
            row |= {"reduction": 0.3} if row["construction"] in floors else {}

    assert edited("old-house-ground-floor.json", reduce).total_loss == pytest.approx(16_400, abs=50)


def test_presets_bring_their_position():
    presets = load("heating-project").inputs.constructions.presets
    positions = {name.en: row["position"] for name, row in presets.items()}
    assert (positions["Roof up to 45°"], positions["Floor or wall on the ground"]) == ("roof", "ground_floor")


def test_a_pump_is_judged_with_valves_that_exist(command):
    network = command("run old-house-heat-pump.json")["stages"]["network"]
    assert "bad" in tones(network)
    # Half of the largest radiator's flow through k_v 0.7, and the pipes to it.
    largest = max(network["tables"]["radiators"]["rows"], key=lambda row: row["flow"])
    head = (largest["pipe_loss"] + 100 * 989 * (largest["flow"] / 989 / 2 / 0.7) ** 2) / (989 * 9.81)
    assert f"between two, {head:.1f}" in said(network)


def test_a_tiny_heat_pump_with_a_large_backup_fails(command):
    report = command("run old-house-heat-pump.json unit_output=2 lowest_output=1 backup_output=15")
    assert tones(report["stages"]["source"])[0] == "bad"
    assert "pays back" not in said(report["stages"]["costs"])


def test_a_backup_makes_no_source_too_large():
    given = {
        "heating_load": 7,
        "hot_water_load": 0,
        "source_type": "heat_pump",
        "unit_output": 6,
        "backup_output": 6,
    }
    assert confirmed("heat-source", **given).verdicts[0].tone == "good"


def test_the_coil_takes_the_heat_pumps_output(command):
    water = command("run heating-project --example house")["stages"]["hot_water"]
    assert value(water, "coil_area") == pytest.approx(6000 / (420 * 35 / math.log(8)))


@pytest.mark.parametrize(("coil", "least", "tone"), [(0.2, 0, "bad"), (2, 0, "good"), (2, 60, "bad")])
def test_a_chosen_coil_is_judged(coil, least, tone):
    assert (
        confirmed("hot-water", source_output=12, installed_coil=coil, least_output=least).verdicts[-1].tone
        == tone
    )


def test_a_load_that_the_year_leaves_out_is_named(command):
    assert "ventilation_load" in warned(command("run flats.json ventilation_load=30 unit_count=3"))


def test_the_floor_formula_that_runs_high_passes_nothing():
    results = confirmed(
        "floor-heating",
        slab="pipes",
        water_temperature=31.5,
        spacing=0.15,
        pipe_diameter=0.016,
        pipe_depth=0.053,
        heated_area=20,
        resistance_below=4,
    )
    assert "good" not in [verdict.tone for verdict in results.verdicts]
    # A two-dimensional solution with a 16×2 plastic pipe gives 58 W/m².
    assert results.standard_flux_at_water == pytest.approx(58, rel=0.11)


def test_the_step_between_the_two_means_is_stated_and_a_blank_case_has_none():
    given = {
        "nominal_output": 2000,
        "exponent": 1.3,
        "return_temperature": 45,
        "room_temperature": 20,
        "load": 1042,
    }
    blank = load("radiator-output").starting_from("blank")
    cooler, warmer = (blank.run(given | {"supply_temperature": supply}) for supply in (55.7, 55.8))
    assert cooler.output < warmer.output
    for supply in (55.7, 55.8):
        verdicts = run("radiator-output", supply_temperature=supply, **given).verdicts
        assert any("jumps" in verdict.message.en for verdict in verdicts)
        assert "good" not in [verdict.tone for verdict in verdicts]


def test_the_swapped_localities_are_settled_and_their_old_values_pointed_out(command):
    seasons = {place.name: (place.season_temperature, place.heating_days) for place in LOCALITIES}
    assert (seasons["Přerov"], seasons["Příbram"]) == ((3.8, 230), (3.5, 252))
    old = command("run annual-energy outdoor_temperature=-12 season_days=252 season_temperature=3.5")
    assert warned(old) == ["season_days"]


def test_a_blank_case_is_refused_with_what_it_lacks(command):
    errors = command("run expansion-vessel --blank height=18", status=2)["errors"]
    assert [error["input"] for error in errors] == [
        "water_volume",
        "highest_temperature",
        "power",
        "opening_pressure",
    ]


def test_a_blank_project_runs_the_stages_that_it_can(command):
    assert command("run heating-project --blank")["stages"] == {}
    report = command(
        "run heating-project --blank unit_output=8 opening_pressure=300 discharge_coefficient=0.45"
    )
    assert (list(report["stages"]), report["assumed"]) == (["valve"], [])
    assert "plan" in [item["input"] for item in report["missing"]]
