import random

import numpy as np
import pytest
from CoolProp.HumidAirProp import HAPropsSI
from ht.insulation import Cp_material, k_material, rho_material

from calc import Refusal, run
from calc.calculators.building.u_value.form import AIR_GAP, BRICK_WALL, Inputs, layer
from calc.core import Upload
from calc.files.tables import read_table
from calc.physics.building.materials import MATERIALS
from tests.calculators.helpers import refused_input


def random_layers(rng):
    return [layer(rng.choice(list(MATERIALS)), rng.uniform(5, 300)) for _ in range(rng.randint(1, 6))]


def finite_volumes(layers, cells=10):
    """U-value and stored heat between 20 and −15 °C."""

    def by_cell(key):
        return np.repeat([float(row[key]) for row in layers], cells)

    width = by_cell("thickness") / 1000 / cells
    half = width / 2 / by_cell("conductivity")
    links = 1 / np.r_[0.13 + half[0], half[1:] + half[:-1], half[-1] + 0.04]
    matrix = np.diag(links[1:] + links[:-1]) - np.diag(links[1:-1], 1) - np.diag(links[1:-1], -1)
    excess = np.linalg.solve(matrix, np.r_[35 * links[0], np.zeros(len(width) - 1)])
    return links[-1] * excess[-1] / 35, (
        by_cell("density") * by_cell("heat_capacity") * width
    ) @ excess / 3.6e6


@pytest.mark.parametrize("seed", range(15))
def test_any_wall_agrees_with_a_finite_volume_solution(seed):
    layers = random_layers(random.Random(seed))
    results = run("u-value", layers=layers)
    assert (results.u_value, results.stored_heat) == pytest.approx(finite_volumes(layers))
    faces = [results.surface_temperature, *(row[3] for row in results.tables["layers"].rows)]
    assert faces == sorted(faces, reverse=True)
    assert faces[-1] == pytest.approx(-15 + 0.04 * results.heat_flux)


def test_the_added_insulation_meets_the_target_exactly():
    rng = random.Random(1)
    for _ in range(20):
        layers = random_layers(rng)
        settings = {"target_u_value": 0.06, "bridge_allowance": rng.uniform(0.03, 0.05)}
        before = run("u-value", layers=layers, **settings)
        after = run("u-value", layers=[*layers, layer("mineral_wool", before.added_insulation)], **settings)
        assert after.u_value == pytest.approx(0.06)
        assert (before.verdicts[0].tone, after.verdicts[0].tone) == ("bad", "good")


def test_insulation_on_the_inside_keeps_the_u_value_and_loses_the_storage():
    outside, inside = run("u-value"), run("u-value", layers=BRICK_WALL[::-1])
    assert inside.u_value == pytest.approx(outside.u_value)
    assert inside.stored_heat < outside.stored_heat / 5


@pytest.mark.parametrize(
    ("direction", "side", "surfaces"),
    [("up", "outdoors", 0.14), ("horizontal", "sheltered", 0.26), ("down", "ground", 0.17)],
)
def test_surface_resistances_follow_the_position(direction, side, surfaces):
    results = run("u-value", layers=[AIR_GAP], direction=direction, outer_side=side)
    assert results.total_resistance == pytest.approx(0.18 + surfaces)
    assert "stored_heat" not in results.values


@pytest.mark.parametrize(
    ("humidity", "start"), [(40, "Away"), (50, "Risk of mould"), (60, "Water condenses")]
)
def test_a_bare_wall_goes_from_dry_to_mouldy_to_wet(humidity, start):
    results = run("u-value", layers=[layer("solid_brick", 480)], indoor_humidity=humidity)
    assert results.verdicts[1].message.en.startswith(start)
    assert (results.verdicts[1].tone == "good") == (results.surface_humidity < 80)
    assert results.dew_point + 273.15 == pytest.approx(
        HAPropsSI("D", "T", 293.15, "P", 101325, "R", humidity / 100), abs=0.02
    )


def test_the_colder_of_the_two_surfaces_is_judged():
    results = run("u-value", layers=[layer("solid_brick", 480)], indoor_humidity=40, inner_resistance=1)
    assert results.verdicts[1].tone == "bad"


@pytest.mark.parametrize(
    ("key", "name"),
    [
        ("eps", "Expanded polystyrene, molded beads"),
        ("solid_brick", "Brick, fired clay, 1760 kg/m^3"),
        ("lime_plaster", "Plasters and renders, lime sand"),
        ("mineral_board", "Mineral fiberboard, wet felted"),
    ],
)
def test_the_examples_materials_are_those_cited(key, name):
    assert MATERIALS[key][1:4] == pytest.approx((k_material(name), rho_material(name), Cp_material(name)))


@pytest.mark.parametrize("cells", [{}, {"conductivity": 1, "resistance": 1}])
def test_a_layer_needs_a_conductivity_or_a_resistance(cells):
    with pytest.raises(Refusal) as refusal:
        run("u-value", layers=[AIR_GAP, {"name": "x", "thickness": 10, **cells}])
    assert refusal.value.problems[0][1:] == ("layers", 2, "conductivity")


def test_a_target_below_the_bridges_is_refused():
    assert refused_input("u-value", bridge_allowance=0.25) == "target_u_value"


def test_thousands_of_layers_keep_the_working_and_the_chart_small():
    results = run("u-value", layers=[layer("mineral_wool", 0.04)] * 5000)
    assert results.resistance == pytest.approx(5)
    assert len(results.working.steps) < 40
    assert len(results.draw_charts()[0].marks) < 10


def test_a_designers_own_table_with_both_conductivity_and_resistance():
    text = (
        "Materiál;d [m];Součinitel tepelné vodivosti [W/mK];R [m2K/W]\nCihla;0,45;0,8;0,56\nEPS;0,1;0,04;2,5"
    )
    rows, _ = read_table(Upload("stena.csv", text.encode("cp1250")), Inputs.layers)
    assert run("u-value", layers=rows).u_value == pytest.approx(1 / (0.13 + 0.45 / 0.8 + 2.5 + 0.04))


@pytest.mark.parametrize(
    ("given", "doubted"),
    [({"layers": [layer("solid_brick", 0.45)]}, "layers"), ({"outer_side": "ground"}, "outdoor_temperature")],
)
def test_metres_and_frost_under_a_floor_are_warned_of(given, doubted):
    assert [warning.input for warning in run("u-value", **given).warnings] == [doubted]
