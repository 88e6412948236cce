"""The floor plan, and a project built on it."""

import random
from itertools import product

import pytest

from calc import Refusal, load
from calc.frontends.html.results import regions
from calc.frontends.json_report import localised
from calc.frontends.spreadsheets import schedules_workbook
from calc.physics.building.plan import Rectangle, outline

PLAN, PROJECT = load("floor-plan"), load("heating-project")
BUNGALOW = PROJECT.starting_from("bungalow")


def rows(key):
    return localised(BUNGALOW.completed({})[key], "en")


def stage(results, key):
    return next(run for run in results.stages if run.stage.key == key)


def random_plan(seed):
    """Rectangles on a metre grid, and the room in each cell."""
    rng, cells, plan = random.Random(seed), {}, []
    for _ in range(40):
        x, y, width, depth, storey, room = (
            rng.randrange(-4, 8),
            rng.randrange(8),
            rng.randint(1, 5),
            rng.randint(1, 5),
            rng.randint(1, 3),
            rng.randrange(12),
        )
        own = dict.fromkeys(product(range(x, x + width), range(y, y + depth), [storey]), f"Room {room}")
        if not own.keys() & cells.keys():
            cells |= own
            plan.append(
                {
                    "room": f"Room {room}",
                    "temperature": 15 + room,
                    "x": x,
                    "y": y,
                    "width": width,
                    "depth": depth,
                    "storey": storey,
                }
            )
    return plan, cells


@pytest.mark.parametrize("seed", range(60))
def test_a_random_plans_areas_are_those_counted_cell_by_cell(seed):
    plan, cells = random_plan(seed)
    results = PLAN.run({"plan": plan, "openings": []})
    faces = [
        (name, cells.get((x + dx, y + dy, z)))
        for (x, y, z), name in cells.items()
        for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1))
    ]
    assert results.floor_area == pytest.approx(len(cells))
    assert results.wall_area == pytest.approx(3 * sum(other is None for _, other in faces))
    assert results.roof_area == pytest.approx(sum((x, y, z + 1) not in cells for x, y, z in cells))
    assert results.roof_area == pytest.approx(
        sum(space.ground + space.overhang for space in results.spaces.values())
    )
    for name, space in results.spaces.items():
        for other, area in space.partitions.items():
            assert area == pytest.approx(3 * faces.count((name, other)))
        assert all(
            results.spaces[other].slabs[name] == pytest.approx(area) for other, area in space.slabs.items()
        )


@pytest.mark.parametrize("seed", range(20))
def test_every_partitions_two_sides_cancel(seed):
    given = {
        "plan": random_plan(seed)[0],
        "openings": [],
        "radiators": [],
        "emitters": "radiators",
        "test_points": [],
        "activities": [],
    }
    thin, thick = (
        stage(BUNGALOW.run(given | {"partition_u_value": u, "slab_u_value": u}), "rooms").results
        for u in (3, 0.1)
    )
    assert thin.transmission_loss == pytest.approx(thick.transmission_loss)
    assert thin.room_loads != thick.room_loads


def test_the_bungalows_partitions():
    found = {between: area for between, _, area in PLAN.run().tables["partitions"].rows}
    expected = {
        "Bedroom – Hall": 10.5,
        "Hall – Bathroom": 10.5,
        "Living room – Hall": 6,
        "Kitchen – Hall": 3,
        "Kitchen – Bathroom": 9,
    }
    assert found.items() >= expected.items()


def test_the_bungalows_transmission_by_hand():
    # Walls, windows, door and roof with 0.02 for junctions, each room at its own temperature; then the ground.
    shells = {20: (69.15, 10.35, 0, 59), 15: (6.9, 0, 2.1, 10.5), 24: (18.86, 0.64, 0, 10.5)}
    ground = 2 / (0.457 * 160 / 36 + 0.4 + 2 * 4.21)
    expected = sum(
        (0.2 * wall + 0.82 * glass + 1.12 * door + 0.16 * floor) * (t + 12) + 1.45 * ground * floor * (t - 9)
        for t, (wall, glass, door, floor) in shells.items()
    )
    assert stage(BUNGALOW.run(), "rooms").results.transmission_loss == pytest.approx(expected)


@pytest.mark.parametrize(
    ("key", "row", "change", "cause"),
    [
        ("plan", 1, {"x": 5}, "“Kitchen” overlaps “Living room”"),
        ("openings", 0, {"count": 5}, "“Living room” are 7.5 m wide"),
        ("openings", 0, {"side": "east"}, "no outer wall"),
        ("openings", 0, {"height": 4}, "taller"),
        ("plan", 4, {"temperature": 31}, "limits are 5 to 28"),
    ],
)
def test_a_bad_plan_is_refused_by_name_at_its_own_row(key, row, change, cause):
    table = rows(key)
    table[row] |= change
    with pytest.raises(Refusal, match=cause) as caught:
        BUNGALOW.run({key: table})
    assert (caught.value.problems[0].input, caught.value.problems[0].row) == (key, row + 1)


def test_a_typed_element_overrides_the_plans():
    own = {
        "constructions": [{"name": "Brick", "u_value": 0.18, "role": "wall"}],
        "elements": [{"room": "Hall", "construction": "Brick", "area": 16.9}],
    }
    plain, overridden = BUNGALOW.run(), BUNGALOW.run(own)
    before, after = (stage(results, "rooms").results.transmission_loss for results in (plain, overridden))
    assert after - before == pytest.approx(10 * 0.2 * 27)
    assert any("Hall: Brick" in warning.message.en for warning in overridden.warnings)


def test_a_wall_insulated_inside_fails_in_the_project():
    layers = [
        {
            "construction": "Brick",
            "name": name,
            "thickness": size,
            "conductivity": conductivity,
            "vapour_resistance_factor": factor,
        }
        for name, size, conductivity, factor in (("Wool", 80, 0.04, 1), ("Brick", 450, 0.8, 9))
    ]
    results = BUNGALOW.run({"constructions": [{"name": "Brick", "role": "wall"}], "layers": layers})
    assert any(verdict.tone == "bad" and "gets wet" in verdict.message.en for verdict in results.verdicts)


def test_condensation_waits_for_the_buildings_own_climate():
    layers = [
        {
            "construction": "Wall",
            "name": "Block",
            "thickness": 500,
            "conductivity": 0.09,
            "vapour_resistance_factor": 8,
        }
    ]
    given = localised(dict(BUNGALOW.completed({})), "en") | {
        "constructions": [{"name": "Wall", "role": "wall"}],
        "layers": layers,
    }
    blank = PROJECT.starting_from("blank")
    waiting, checked = blank.run(given | {"station": None}), blank.run(given)
    assert [problem.input for problem in waiting.missing] == ["station"]
    for results, tones in ((waiting, []), (checked, ["good", "good"])):
        verdicts = stage(results, "envelope").results.verdicts
        assert [item.tone for item in verdicts if item.message.en.startswith("Wall:")] == tones


def test_floors_and_radiators_on_two_temperatures():
    results = BUNGALOW.run(
        {
            "supply_temperature": 50,
            "return_temperature": 40,
            "floor_supply_temperature": 35,
            "floor_return_temperature": 30,
        }
    )
    floors, radiators = (stage(results, key) for key in ("floors", "radiators"))
    assert (floors.given["supply_temperature"], radiators.given["supply_temperature"]) == (35, 50)
    assert floors.results.total_output + radiators.results.required_output == pytest.approx(
        stage(results, "rooms").results.rooms_total
    )
    assert results.scop < BUNGALOW.run().scop


def test_the_costs_take_the_heat_pumps_own_electricity():
    variants = [{"name": "Pump", "investment": 0, "price": 5, "heat_content": 1}]
    results = BUNGALOW.run({"variants": variants, "years": 1})
    assert results.total_cost == pytest.approx(5 * results.electricity)
    with pytest.raises(Refusal, match="heat pump’s points"):
        BUNGALOW.run({"variants": variants, "test_points": []})


def test_estimated_pipes_pass_no_pump():
    assert "good" not in [
        verdict.tone for verdict in stage(BUNGALOW.run({"selected_head": 6}), "network").results.verdicts
    ]


def test_a_new_project_asks_for_its_plan_and_then_for_what_it_is_built_of():
    blank = PROJECT.starting_from("blank")
    assert "plan" in [problem.input for problem in blank.run().missing]
    drawn = blank.run({"plan": rows("plan")})
    assert stage(drawn, "plan").results.wall_area == 108
    assert {"wall_u_value", "roof_u_value", "floor_resistance", "bridge_allowance"} <= {
        problem.input for problem in drawn.missing
    }
    assert "total_loss" not in drawn.values


def test_the_report_keeps_users_text_as_text_and_has_no_prices():
    results = BUNGALOW.run({"client": "<b>=1+1</b>"})
    report = regions(results)[0]["report"]
    assert "&lt;b&gt;=1+1" in report and "CZK" not in report
    assert schedules_workbook(results).startswith(b"PK")


def test_a_new_project_asks_which_supply_the_heat_pumps_points_are_for():
    asked = PROJECT.starting_from("blank").run({"test_points": rows("test_points")}).missing
    assert "rated_supply" in [problem.input for problem in asked]
    assert "rated_supply" not in PROJECT.run({"height": 5}).assumed


def test_a_pinned_variant_says_what_it_was_built_of():
    edits = next(iter(BUNGALOW.run().offers.values()))
    pinned = localised([{column: value for (_, _, column), value in edits.items()}], "en")
    brick = [{"name": "Brick", "u_value": 0.36, "role": "wall"}]
    table = BUNGALOW.run({"pinned": pinned, "constructions": brick}).tables["variants"]
    found = {row[0].en: row[2:] for row in table.rows}
    assert found["Outer wall"] == [0.18, 0.36, None]
    assert found["Source"][0] == found["Source"][1].en
    before, after, change = found["Heat load"]
    assert after - before == pytest.approx(0.18 * (69.15 * 32 + 6.9 * 27 + 18.86 * 36), abs=1)
    assert change == pytest.approx(100 * (after - before) / before)


def edited(given, edits):
    """The inputs after a button has been pressed."""
    tables = {key: [dict(row) for row in given.get(key, [])] for key, _, _ in edits}
    for (key, index, column), value in edits.items():
        if index == len(tables[key]):
            tables[key].append({})
        tables[key][index][column] = value
    return given | localised(tables, "en")


def offer(results, words):
    return next(
        edits for label, edits in (results.offers | results.chart_offers).items() if words in label.en
    )


def box(room, storey, temperature=20, use="heated", x=0):
    place = {"x": x, "y": 0, "width": 5, "depth": 4, "storey": storey}
    return {"room": room, "temperature": temperature, "use": use, **place}


COTTAGE = {
    "plan": [
        box("Room", 1),
        box("Cellar", 0, 5, "other"),
        box("Loft", 2, -6, "other"),
        box("Garage", 1, 0, "other", x=5),
    ],
    "openings": [],
    "radiators": [],
    "emitters": "radiators",
    "bridge_allowance": 0,
}


def test_a_loft_a_cellar_and_a_garage_each_have_their_own_u_value():
    results = BUNGALOW.run(COTTAGE | {"cold_slab_u_value": 0.4, "cold_partition_u_value": 0.5})
    by_hand = 42 * 0.18 * 32 + 20 * 0.14 * 26 + 20 * 0.4 * 15 + 12 * 0.5 * 20
    assert stage(results, "rooms").results.transmission_loss == pytest.approx(by_hand)
    assert [chart.title.en for chart in results.report().charts] == ["Storey 1"]


def test_an_inner_floor_does_not_stand_in_for_one_over_a_cellar():
    results = PROJECT.starting_from("blank").run(COTTAGE | {"slab_u_value": 1, "partition_u_value": 1.5})
    assert {"cold_slab_u_value", "cold_partition_u_value"} <= {problem.input for problem in results.missing}


@pytest.mark.parametrize(("words", "storey"), [("above", 2), ("below", 0)])
def test_a_button_starts_another_storey(words, storey):
    given = edited({"plan": rows("plan")}, offer(PLAN.run(), words))
    results = PLAN.run(given)
    assert (given["plan"][-1]["storey"], results.floor_area, results.roof_area) == (storey, 80 + 27, 80)
    assert len(results.draw_charts()) == 2


@pytest.mark.parametrize("model", ["panel_11_400", "iron_500_160"])
def test_the_proposed_radiators_are_the_smallest_that_cover(model):
    typed = [{"room": "Kitchen", "exponent": 1.5}, {"room": "Bathroom", "nominal_output": 9000}]
    given = {"emitters": "radiators", "radiators": typed, "proposed_model": model}
    given = edited(given, offer(stage(BUNGALOW.run(given), "radiators").results, "proposed"))
    assert [row["room"] for row in given["radiators"]] == ["Kitchen", "Bathroom", "Living room", "Bedroom"]
    sized = stage(BUNGALOW.run(given), "radiators").results
    assert sized.undersized_rooms == 0 and not sized.offers
    column, step = ("length", 100) if "panel" in model else ("sections", 1)
    numbers = {sizing.name: sizing.number for sizing in sized.sizings}
    for row in given["radiators"]:
        if column in row:
            row[column] -= step * numbers[row["room"]]
    assert BUNGALOW.run(given).undersized_rooms == 3


def test_the_estimate_gives_each_of_a_rooms_radiators_its_own_valve():
    results = BUNGALOW.run({"radiators": [{"room": "Bathroom", "model": "panel_11_400", "length": 7000}]})
    assert stage(results, "network").given["sections"][0]["valves"] == 3


def test_a_blank_project_passes_nothing_and_names_each_input_under_its_own_stage():
    blank = PROJECT.starting_from("blank").run()
    places = {problem.input: problem.stage and problem.stage.en for problem in blank.missing}
    assert (
        places.items()
        >= {"supply_temperature": None, "plan": "Floor plan", "bridge_allowance": "Envelope"}.items()
    )
    assert "rooms" not in places and "failed_checks" not in blank.values


def test_an_l_shaped_room_is_drawn_without_its_seam():
    edges = outline([Rectangle(1, 0, 0, 5000, 7000), Rectangle(1, 5000, 0, 8000, 2000)])
    assert sum(east - west + north - south for west, south, east, north in edges) == 2 * (8000 + 7000)


@pytest.mark.parametrize(
    ("given", "place"),
    [
        (COTTAGE | {"outdoor_temperature": -5}, ("plan", 3)),
        (
            {"supply_temperature": 55, "return_temperature": 45, "floor_supply_temperature": 35},
            ("floor_return_temperature", None),
        ),
    ],
)
def test_a_refusal_points_at_what_the_user_can_change(given, place):
    with pytest.raises(Refusal) as caught:
        BUNGALOW.run(given)
    assert (caught.value.problems[0].input, caught.value.problems[0].row) == place


def test_nothing_that_follows_from_the_walls_passes_on_a_plan_without_windows():
    given = localised(dict(BUNGALOW.completed({})), "en")
    glazed, blind = (PROJECT.starting_from("blank").run(given | change) for change in ({}, {"openings": []}))
    for key in ("envelope", "radiators", "source", "heat_pump"):
        assert "good" in [item.tone for item in stage(glazed, key).results.verdicts], key
        assert "good" not in [item.tone for item in stage(blind, key).results.verdicts], key
    assert [warning.input for warning in blind.warnings] == ["openings"]


def test_storeys_that_are_not_drawn_are_named_and_counted():
    results = PLAN.run({"plan": [box(f"Flat {storey}", storey) for storey in range(1, 13)], "openings": []})
    assert (len(results.draw_charts()), results.floor_area) == (8, 12 * 20)
    assert "lowest 8 of the 12 storeys" in results.warnings[0].message.en


def test_the_condensation_check_says_what_it_assumed_and_left_out():
    constructions = [
        {"name": "Wall", "role": "wall"},
        {"name": "Slab", "role": "floor", "position": "ground_floor"},
    ]
    layer = {"name": "Block", "thickness": 500, "conductivity": 0.09, "vapour_resistance_factor": 8}
    layers = [layer | {"construction": item["name"]} for item in constructions]
    said = " ".join(
        item.message.en for item in BUNGALOW.run({"constructions": constructions, "layers": layers}).verdicts
    )
    assert "normally occupied home" in said and "unheated room: Slab." in said
