"""Heat pumps, floors, valves, glycol and vessels, beyond the check values that their examples hold."""

import csv
import json
import math
import random
from itertools import pairwise
from pathlib import Path
from statistics import median

import pytest
from CoolProp.CoolProp import PropsSI
from ht import cylindrical_heat_transfer

from calc import Refusal, load
from calc.calculators.heating.heat_pump import certificates
from calc.core.publications import COOLPROP
from calc.physics.fluids.glycol import GLYCOLS, MELINDER
from calc.physics.heating import heat_pump, pipe_insulation
from site_scripts.verification import load_comparison
from tests.outside import outside_file

PUMP, FLOOR = load("heat-pump"), load("floor-heating-design")


def said(results):
    return " ".join(verdict.message.en for verdict in results.verdicts)


@pytest.mark.parametrize("climate", heat_pump.CLIMATES.values())
def test_the_bins_give_the_standards_full_load_hours(climate):
    hours = sum(time * (16 - t) / (16 - climate.design_temperature) for t, time in climate.bins)
    assert hours == pytest.approx(climate.full_load_hours, abs=1)


def test_a_localitys_bins_keep_its_season():
    cold = [
        (t, hours * (0.5 if t == 13 else 1))
        for t, hours in heat_pump.bins_of_season(-15, 240, 3.8)
        if t <= 13
    ]
    total = sum(hours for _, hours in cold)
    assert (total / 24, sum(t * hours for t, hours in cold) / total) == pytest.approx((240, 3.8), abs=0.15)


@pytest.mark.parametrize("example", certificates.DRAWN, ids=lambda example: example.id)
def test_scop_falls_as_the_supply_rises_and_the_heat_adds_up(example):
    runs = [
        PUMP.run({**example.inputs, "climate": "locality", "supply_temperature": supply})
        for supply in range(30, 70, 5)
    ]
    assert all(cooler.scop > warmer.scop for cooler, warmer in pairwise(runs))
    bins = runs[0].tables["bins"].rows
    assert sum(hours * (pumped + backup) for _, hours, _, pumped, backup, *_ in bins) == pytest.approx(
        runs[0].annual_heat
    )


def test_points_at_two_supplies_are_interpolated():
    points = PUMP.inputs.test_points.row.rows(
        (-10, 6, 2.8, 1, 35), (-10, 5, 1.8, 1, 55), (7, 8, 4.8, 1, 35), (7, 7, 3, 1, 55)
    )
    assert PUMP.run({"test_points": points, "supply_temperature": 45}).design_output == pytest.approx(5.5)
    with pytest.raises(Refusal, match="twice"):
        PUMP.run({"test_points": points})


def test_the_differing_certificate_agrees_as_a_reversible_unit():
    (example,) = [item for item in certificates.DRAWN if item.caveat]
    assert PUMP.run({**example.inputs, "reversible": "yes"}).scop == pytest.approx(
        example.checks[0].published, abs=0.005
    )


def average_certificates():
    with outside_file("keymark_en14825.csv").open(encoding="utf-8") as file:
        return [row for row in csv.DictReader(file) if row["climate"] == "average"]


def scop_of(row, **changes):
    """Not a number where the certificate is refused."""

    def number(key):
        return float(row[key] or 0)

    usual = number("Cd_general") or 0.9
    places = [
        (max(number("TOL"), -10), "TOL"),
        (number("Tbiv"), "biv"),
        (-7, "m7"),
        (2, "2"),
        (7, "7"),
        (12, "12"),
    ]
    points = {
        t: (
            t,
            number(f"P_{key}"),
            number(f"COP_{key}"),
            usual if key in ("TOL", "biv") else number(f"Cd_{key}") or usual,
        )
        for t, key in places
    }
    given = {
        "test_points": PUMP.inputs.test_points.row.rows(*points.values()),
        "design_load": number("Prated"),
        "operating_limit": number("TOL"),
        "reversible": "yes" if row["reversibility_flag"] == "1" else "no",
        "off_power": number("Poff_W"),
        "thermostat_off_power": number("Pto_W"),
        "crankcase_power": number("Pck_W"),
    }
    try:
        return PUMP.run(given | changes).scop
    except Refusal:
        return math.nan


def test_most_certificates_are_reproduced_and_the_kept_ones_were_drawn_at_random():
    distinct = list({tuple(row.values())[2:]: row for row in average_certificates()}.values())
    assert sum(abs(scop_of(row) / float(row["SCOP"]) - 1) <= 0.03 for row in distinct) >= 0.96 * len(distinct)
    drawn = random.Random(certificates.SEED).sample(distinct, 24)
    assert [float(row["SCOP"]) for row in drawn] == [row[2] for row in certificates.CERTIFICATES]


def test_moving_a_certificate_from_35_to_55_degrees_has_no_bias():
    models = {}
    for row in average_certificates():
        models.setdefault((row["file"], row["model"]), {})[row["flow_C"]] = row
    pairs = {
        (both["35"]["SCOP"], both["55"]["SCOP"], both["35"]["COP_2"]): both
        for both in models.values()
        if len(both) == 2
    }
    ratios = [
        scop_of(both["35"], supply_temperature=55)
        / scop_of(both["35"])
        * float(both["35"]["SCOP"])
        / float(both["55"]["SCOP"])
        for both in pairs.values()
    ]
    assert median(filter(math.isfinite, ratios)) == pytest.approx(1, abs=0.005)
    assert sum(abs(ratio - 1) < 0.09 for ratio in ratios) >= 0.9 * len(ratios)


@pytest.mark.parametrize("seed", range(40))
def test_every_loop_gives_up_what_its_floor_passes_on(seed):
    rng = random.Random(seed)
    rooms = [
        {
            "room": str(n),
            "area": (area := rng.uniform(3, 60)),
            "load": area * rng.uniform(5, 130),
            "room_temperature": rng.choice((15, 20, 24)),
        }
        for n in range(6)
    ]
    supply = rng.uniform(32, 50)
    results = FLOOR.run(
        {"mode": "rooms", "rooms": rooms, "supply_temperature": supply, "return_temperature": supply - 5}
    )
    for item in results.designs:
        assert item.number * item.flow / 3600 * 4180 * (supply - item.leaving) == pytest.approx(
            item.output + item.downward, rel=0.002
        )
        assert item.output + item.shortfall == pytest.approx(item.room.load, abs=0.5)
        assert item.length <= 100 and item.loss <= 20_000 and item.leaving <= supply - 5 + 1e-6
        assert item.surface <= (33 if item.room.room_temperature == 24 else 29) + 1e-9


def test_the_standards_floor_is_within_five_per_cent_of_finite_differences():
    assert max(abs(row[4]) for row in load_comparison("screed_floor").tables[0].rows) < 5


def test_the_smallest_panel_is_proposed():
    given = {"mode": "rooms", "supply_temperature": 55, "return_temperature": 45, "mean_method": "arithmetic"}
    # The maker gives 849 W for a metre of 22/600.
    results = load("radiator-output").run(
        given
        | {"rooms": [{"room": "A", "load": 840}, {"room": "B", "load": 860}, {"room": "C", "load": 4000}]}
    )
    assert [item.proposal.en for item in results.sizings] == [
        "Panel 22, 600 mm high, 1000 mm long",
        "Panel 22, 600 mm high, 1100 mm long",
        "2 × Panel 22, 600 mm high, 2400 mm long",
    ]


@pytest.mark.parametrize("seed", range(20))
def test_balanced_circuits_all_lose_the_pumps_pressure(seed):
    rng = random.Random(seed)
    sections = [
        {
            "name": str(n),
            "parent": str(rng.randrange(n)) if n else "",
            "length": rng.uniform(2, 20),
            "load": rng.uniform(200, 3000),
        }
        for n in range(12)
    ]
    results = load("pipe-network").run({"sections": sections, "valve": "v_exact"})
    steps = dict(zip("12345678", (0.049, 0.09, 0.15, 0.265, 0.33, 0.47, 0.59, 0.67), strict=True))
    for _, _, _, pipes, valve, _, kv, setting, authority in results.tables["radiators"].rows:
        assert pipes + valve == pytest.approx(results.critical_loss)
        assert steps[setting] == min(step for step in steps.values() if step >= kv - 1e-6)
        assert 0 < authority < 1


def test_the_duty_point_of_a_straight_curve():
    results = (
        load("pipe-network")
        .starting_from("presetting")
        .run({"pump_curve": [{"flow": 0, "head": 2}, {"flow": 2, "head": 0}]})
    )
    steepness = results.pump_head / results.volume_flow**2
    assert results.duty_flow == pytest.approx((math.sqrt(1 + 8 * steepness) - 1) / (2 * steepness))


@pytest.mark.parametrize(("key", "name"), [("ethylene_glycol", "MEG"), ("propylene_glycol", "MPG")])
def test_glycol_follows_coolprop_which_holds_the_same_fit(key, name):
    for share in (8, 21, 34, 47, 59):
        fluid = f"INCOMP::{name}[{share / 100}]"
        assert GLYCOLS[key].freezing_point(share) == pytest.approx(
            PropsSI("T_freeze", "T", 300, "P", 3e5, fluid) - 273.15, abs=0.1
        )
        for t in (0, 40, 90):
            assert GLYCOLS[key].properties(share, t)[:4] == pytest.approx(
                [PropsSI(what, "T", t + 273.15, "P", 3e5, fluid) for what in "DCLV"], rel=1e-3
            )


def test_glycol_needs_more_flow_and_a_larger_vessel_and_is_refused_when_frozen():
    for name, key in (
        ("pipe-network", "total_flow"),
        ("expansion-vessel", "required_volume"),
        ("pipe-friction", "pressure_gradient"),
    ):
        assert load(name).run({"fluid": "propylene_glycol"}).values[key] > 1.04 * load(name).run().values[key]
    with pytest.raises(Refusal, match="freezing point"):
        load("pipe-friction").run({"fluid": "ethylene_glycol", "temperature": -20})


def test_the_two_standards_disagree_about_the_flats_vessel():
    flats = json.loads((Path(__file__).parents[2] / "cases" / "flats.json").read_text("utf-8"))["inputs"]
    project = load("heating-project").run(flats | {"opening_pressure": 300, "installed_vessel": 150})
    results = next(run.results for run in project.stages if run.stage.key == "vessel")
    assert results.required_volume == pytest.approx(136, abs=1)
    assert results.other_volume >= 180
    assert "disagree" in said(results)


def test_an_actual_precharge_counts():
    house = load("expansion-vessel").starting_from("en-12828")
    assert house.run({"precharge": 150}).required_volume == pytest.approx(1.5 * house.run().required_volume)
    assert "too low" in said(house.run({"precharge": 50}))
    with pytest.raises(Refusal, match="Let it down"):
        house.run({"precharge": 260})


def test_an_insulated_pipe_agrees_with_ht():
    theirs = cylindrical_heat_transfer(Ti=333, To=288, hi=1e12, ho=9, Di=0.022, ts=[0.02], ks=[0.035])["Q"]
    assert 45 * pipe_insulation.transmittance(0.022, 0.062, 0.035, 9) == pytest.approx(theirs)


@pytest.mark.parametrize("length", [None, 400])
def test_a_listed_radiators_own_exponent_counts_in_its_proposal(length):
    room = {"room": "A", "load": 900, "model": "panel_22_600", "exponent": 1.6, "length": length}
    given = {"mode": "rooms", "supply_temperature": 55, "return_temperature": 45, "mean_method": "arithmetic"}
    metres = 900 / (1679 * (30 / 50) ** 1.6)
    (sizing,) = load("radiator-output").run(given | {"rooms": [room]}).sizings
    assert sizing.proposal.en.endswith(f" {100 * math.ceil(10 * metres)} mm long")


@pytest.mark.parametrize("name", ["pipe-network", "expansion-vessel"])
@pytest.mark.parametrize(("fluid", "source"), [("water", COOLPROP), ("ethylene_glycol", MELINDER)])
def test_the_working_cites_where_a_density_comes_from(name, fluid, source):
    steps = [step for step in load(name).run({"fluid": fluid}).working.steps if step.unit == "kg/m³"]
    assert steps and all(step.source.source is source for step in steps)
