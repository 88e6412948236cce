"""The chain: what follows what, what can be overridden, and where a stage's problems land."""

import json
from pathlib import Path

import pytest

from calc import Refusal, load
from calc.core import Upload
from calc.core.text import LANGUAGES
from calc.files.saved_case import read_case
from calc.frontends.json_report import localised
from calc.frontends.typed import typed_values
from site_scripts.bench.projects import project_inputs
from site_scripts.pages.method import cited_sources
from tests.files.weather_samples import days, plain, upload

PROJECT = load("heating-project")
EXAMPLES = {
    example.id: localised(PROJECT.inputs.completed(example.inputs), "en") for example in PROJECT.examples
}
HOUSE, KINDERGARTEN = EXAMPLES["house"], EXAMPLES["kindergarten"]
WALL, WINDOW = 0, 1


def house(**changes):
    return PROJECT.run(HOUSE | changes)


def edited(table, index, base=HOUSE, **cells):
    return {table: [row | cells if place == index else row for place, row in enumerate(base[table])]}


def stage(results, key):
    return next(run.results for run in results.stages if run.stage.key == key)


def loads(results):
    return {row[0]: row[1] for row in stage(results, "network").tables["radiators"].rows}


def said(items):
    return " ".join(item.message.plain() for item in items)


def failures(results):
    return said(verdict for verdict in results.verdicts if verdict.tone == "bad")


def test_a_worse_window_reaches_every_stage():
    before, after = house(), house(**edited("constructions", WINDOW, u_value=2.4))
    # 15 m² of windows across 35 K and the bathroom's 1 m² across 39 K.
    assert after.total_loss - before.total_loss == pytest.approx(1.3 * (15 * 35 + 39))
    assert after.mean_u_value - before.mean_u_value == pytest.approx(1.3 * 16 / 312)
    assert (before.envelope_class, after.envelope_class) == ("B", "C")
    assert (before.undersized_rooms, before.failed_checks) == (0, 0)
    assert "Radiators: The radiators are too small in: Living room" in failures(after)
    assert after.total_flow == pytest.approx(452.4, abs=0.1)
    assert after.connection_load == pytest.approx(after.total_loss / 1000)
    assert after.total_energy == pytest.approx(15.501, abs=0.001)
    assert after.total_cost == pytest.approx(763_408, abs=1)
    assert after.critical_loss != before.critical_loss


def test_without_its_insulation_the_house_needs_a_second_unit_and_more_water():
    layers = [row for row in HOUSE["layers"] if "polystyrene" not in row["name"]]
    before, after = house(), house(layers=layers)
    # 1 / (0.13 + 0.020/0.8 + 0.300/0.78 + 0.04).
    assert "Outer wall 1.725" in said(stage(after, "envelope").verdicts)
    assert "Heat source: The source is" in failures(after)
    resized = house(layers=layers, unit_count=None, radiators=[])
    assert resized.carried["unit_count"] == 2
    assert "Expansion vessel: The 8 l vessel is too small" in failures(resized)
    assert resized.water_volume > before.water_volume + 10


def test_the_supply_temperature_reaches_radiators_flows_and_vessel():
    usual, cool, hot = (
        house(),
        house(supply_temperature=45, return_temperature=40),
        house(supply_temperature=85),
    )
    assert cool.undersized_rooms == 6
    assert cool.total_flow == pytest.approx(2 * usual.total_flow, rel=0.002)
    assert [run.carried["highest_temperature"] for run in (cool, hot)] == [60, 85]
    assert "vessel is too small" in failures(hot)
    assert cool.total_loss == hot.total_loss == usual.total_loss


def test_weak_radiators_never_shrink_the_source_below_the_loss():
    cool = PROJECT.run({"supply_temperature": 45, "return_temperature": 35})
    assert cool.radiator_output < cool.total_loss / 2
    assert cool.connection_load == pytest.approx(cool.total_loss / 1000)


def test_each_kindergarten_section_gets_its_printed_radiator():
    printed = {row["name"]: row["share"] for row in KINDERGARTEN["sections"] if "room" in row}
    assert len(printed) == 63
    assert loads(PROJECT.run()) == pytest.approx(printed, abs=0.5)


def test_the_water_content_adds_pipes_radiators_source_and_buffer():
    results = house()
    assert results.water_volume == pytest.approx(
        stage(results, "network").water_content + 7.7 * 10.3 + 10 + 50
    )
    assert house(sections=[]).water_volume == pytest.approx(3 * 6 + 7.7 * 10.3 + 10 + 50)


def test_a_space_beyond_the_envelope_counts_in_the_label_and_the_room():
    before, after = house(), house(**edited("elements", 2, adjacent_temperature=6))
    # The living room's 32 m² of roof now see 14 of the 35 K.
    assert before.total_loss - after.total_loss == pytest.approx(32 * 0.18 * 21)
    assert before.mean_u_value - after.mean_u_value == pytest.approx(32 * 0.16 * 0.6 / 312)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"installed_vessel": 5}, "Expansion vessel: The 5 l vessel is too small"),
        ({"installed_area": 5}, "Safety valve: The valve is too small"),
        ({"backup_output": 60}, "Safety valve: The valve is too small"),
        ({"unit_output": 4}, "Heat source: The source is 0.5 kW too small"),
        ({"installed_store": 0.1}, "Hot water: The store of 100 l is too small"),
        ({"selected_head": 0.5}, "Pipe network: The chosen pump"),
        (edited("radiators", 4, nominal_output=900), "Radiators: The radiators are too small in: Bathroom"),
    ],
)
def test_a_failed_check_comes_first(changes, expected):
    results = house(**changes)
    assert results.verdicts[0].tone == "bad"
    assert results.verdicts[0].message.plain().startswith(expected)
    assert results.failed_checks == 1


def test_equipment_not_chosen_is_sized_and_named_as_unchecked():
    results = house(installed_vessel=None, installed_area=None, radiators=[])
    unchecked = "radiators in 6 of the rooms, the pump, the heat pump’s season, the safety valve, the vessel"
    assert f"not checked: {unchecked}" in said(results.verdicts)
    assert results.carried["installed_vessel"] == 8
    assert "installed_vessel" not in house().carried
    assert all(verdict.tone != "good" for verdict in results.verdicts)


@pytest.mark.parametrize(
    ("key", "value", "stage_key", "stage_input"),
    [
        ("other_load", 500, "network", "other_load"),
        ("heating_load", 5.5, "source", "heating_load"),
        ("hot_water_load", 2, "source", "hot_water_load"),
        ("protected_output", 9, "valve", "power"),
        ("water_volume", 100, "vessel", "water_volume"),
        ("highest_temperature", 65, "vessel", "highest_temperature"),
        ("total_output", 9, "vessel", "power"),
        ("design_loss", 4, "energy", "design_loss"),
        ("daily_volume", 0.3, "energy", "daily_volume"),
        ("annual_heat", 0, "costs", "annual_heat"),
    ],
)
def test_an_override_is_used_and_says_so(key, value, stage_key, stage_input):
    plain_run, overridden = house(), house(**{key: value})
    assert getattr(stage(plain_run, stage_key).inputs, stage_input) == plain_run.carried[key]
    assert getattr(stage(overridden, stage_key).inputs, stage_input) == value
    assert overridden.carried[key] == plain_run.carried[key]
    assert plain_run.warnings == []
    assert [warning.input for warning in overridden.warnings] == [key]
    assert "Overridden" in said(overridden.warnings)


def test_overrides_in_tables_are_used_and_listed():
    results = house(
        **edited("constructions", WALL, u_value=0.22),
        **edited("radiators", 1, load=900),
        **edited("sections", 2, load=1500),
    )
    assert results.total_loss == pytest.approx(4516.7, abs=0.1)
    assert (loads(results)["Kitchen"], loads(results)["Living room"]) == (900, 1500)
    assert [(warning.input, warning.message.plain().rpartition(": ")[2]) for warning in results.warnings] == [
        ("constructions", "Outer wall."),
        ("radiators", "Kitchen."),
        ("sections", "Living room."),
    ]


@pytest.mark.parametrize(
    ("changes", "place", "stage_name"),
    [
        ({"return_temperature": 55}, ("return_temperature", None, None), "Radiators"),
        ({"return_temperature": 22}, ("rooms", 5, "temperature"), "Radiators"),
        ({"coil_supply_temperature": 50}, ("coil_supply_temperature", None, None), "Hot water"),
        ({"lowest_output": 7}, ("lowest_output", None, None), "Heat source"),
        ({"height": 40}, ("opening_pressure", None, None), "Expansion vessel"),
        ({"unit_output": 0.5, "lowest_output": 0}, ("protected_output", None, None), "Safety valve"),
        ({"weather": upload("nothing of use")}, ("weather", None, None), "Annual energy"),
        ({"financing": "loan", "loan_years": 30}, ("loan_years", None, None), "Costs"),
        (edited("layers", 2, resistance=1), ("layers", 3, "conductivity"), "Envelope"),
        (edited("rooms", 1, transmission_loss=100), ("rooms", 2, "transmission_loss"), "Room losses"),
        (edited("profile", 1, end=8), ("profile", 2, "end"), "Hot water"),
        (edited("sections", 3, size="wide"), ("sections", 4, "size"), "Pipe network"),
        (
            {"sections": [{}, *edited("sections", 3, parent="Attic")["sections"]]},
            ("sections", 5, "parent"),
            "Pipe network",
        ),
    ],
)
def test_a_refusal_in_a_stage_lands_on_the_projects_own_input(changes, place, stage_name):
    with pytest.raises(Refusal) as caught:
        house(**changes)
    problem = caught.value.problems[0]
    assert problem[1:] == place
    assert problem.message.plain().endswith(f"(Stage: {stage_name})")
    for language, row_word in (("en", "Row "), ("cs", "Řádek ")):
        message, label = (
            problem.message.plain(language),
            PROJECT.inputs.fields[place[0]].label.plain(language),
        )
        assert message.startswith(f"{label}: ")
        assert message.count(f"{label}: ") == 1
        assert message.count(row_word) == message.count(f"{row_word}{place[1]},") == (place[1] is not None)


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        (edited("elements", 3, construction="Slab"), ("elements", 4, "construction")),
        (edited("elements", 3, room="Attic"), ("elements", 4, "room")),
        (edited("elements", 0, adjacent_temperature=24), ("elements", 1, "adjacent_temperature")),
        (edited("constructions", WINDOW, u_value=None), ("constructions", 2, "u_value")),
        (edited("constructions", WINDOW, required_u_value=None), ("elements", 2, "adjacent_temperature")),
        (edited("layers", 0, construction="Slab"), ("layers", 1, "construction")),
        (edited("radiators", 1, room="Living"), ("radiators", 2, "room")),
        (edited("sections", 2, room="Attic"), ("sections", 3, "room")),
    ],
)
def test_tables_that_do_not_fit_together_are_refused_by_cell(changes, place):
    with pytest.raises(Refusal) as caught:
        house(**changes)
    assert caught.value.problems[0][1:] == place


def test_a_first_word_that_several_names_share_is_refused():
    with pytest.raises(Refusal, match="Several names"):
        PROJECT.run(edited("rooms", 1, KINDERGARTEN, name="102 Annex"))


def test_a_table_edited_in_one_language_fits_the_defaults_of_the_other():
    for key in ("constructions", "elements", "rooms", "radiators", "sections"):
        assert PROJECT.run({key: KINDERGARTEN[key]}, "cs").total_flow == PROJECT.run().total_flow


def test_warnings_come_once_and_with_the_projects_row_numbers():
    (warning,) = house(hot_temperature=50).warnings
    assert warning.input == "hot_temperature"
    assert warning.message.plain().endswith("(Stage: Hot water)")
    assert [warning.input for warning in house(indoor_temperature=17).warnings] == ["indoor_temperature"]
    both = edited("elements", 3, adjacent_temperature=5)["elements"]
    warnings = said(house(elements=[{"construction": "Roof", "area": 1}, *both]).warnings)
    assert "Row 5 has both" in warnings
    assert "name no room, so their loss is missing from the heat load: 1." in warnings
    assert "No section names these rooms: Bathroom" in said(house(sections=HOUSE["sections"][:-1]).warnings)


def test_stages_with_empty_tables_are_skipped():
    results = PROJECT.run({"elements": [], "sections": [], "activities": [], "variants": []})
    assert [run.stage.key for run in results.stages] == [
        "rooms",
        "radiators",
        "source",
        "valve",
        "vessel",
        "energy",
    ]
    assert "Envelope, Pipe network, Hot water, Costs" in said(results.verdicts)
    assert results.total_energy == results.heating_energy


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("example", PROJECT.examples, ids=lambda example: example.id)
def test_each_stage_gives_the_same_in_its_own_calculator(example, language):
    stages = PROJECT.run(example.inputs, language).stages
    # The bungalow has a plan, floors and a heat pump besides, and no costs.
    assert len(stages) == (12 if example.id == "bungalow" else 10)
    for run in stages:
        own = load(run.calculator_id)
        again = own.run(typed_values(own.inputs, run.given, language), language)
        assert (again.values, again.tables) == (run.results.values, run.results.tables)


def test_a_weather_file_sets_the_season():
    results = house(weather=upload(plain(days(), lambda day: 5 if day.month < 3 else 18)))
    assert stage(results, "energy").degree_days == 59 * 15
    assert results.heating_energy == pytest.approx(house().heating_energy * 59 * 15 / (241 * 16.3))
    assert results.carried["first_year"] == 2021


def test_the_references_cover_the_stages():
    cited = cited_sources(PROJECT)
    for run in PROJECT.run().stages:
        assert set(load(run.calculator_id).sources) <= set(cited)
        assert {step.source.source for step in run.results.working.steps if step.source} <= set(cited)


def test_ten_kindergartens_are_ten_times_one():
    one, ten = PROJECT.run(), PROJECT.run(project_inputs(10))
    for key in (
        "total_loss",
        "total_flow",
        "connection_load",
        "water_volume",
        "total_energy",
        "undersized_rooms",
    ):
        assert ten.values[key] == pytest.approx(10 * one.values[key])
    assert ten.failed_checks == 1


def test_a_file_of_format_version_1_opens():
    content = (Path(__file__).parents[2] / "contract" / "project-v1.json").read_bytes()
    assert json.loads(content)["version"] == 1
    results = PROJECT.run(read_case(Upload("project-v1.json", content)).given(PROJECT))
    # The house with windows of 2.4 W/(m²·K) and 200 l of water, recomputed separately with CoolProp's water.
    assert results.mean_u_value == pytest.approx(0.31907, abs=1e-5)
    assert results.total_loss == pytest.approx(5253.78, abs=0.01)
    assert results.total_flow == pytest.approx(452.4, abs=0.1)
    assert results.vessel_volume == pytest.approx(8.36, abs=0.02)
    assert results.total_energy == pytest.approx(15.5008, abs=1e-4)
    assert results.total_cost == pytest.approx(763_408, abs=1)
