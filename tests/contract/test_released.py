"""What has been released keeps working."""

import json

import pytest

import calc
from calc.files.headers import Vocabulary
from tests.contract.draws import DRAWS, fingerprint
from tests.contract.freeze import RELEASED, keeps, surface

FROZEN_DRAWS = json.loads(DRAWS.read_text("utf-8"))


@pytest.fixture(scope="module")
def released_and_current():
    return json.loads(RELEASED.read_text("utf-8")), surface()


def test_no_released_promise_is_broken(released_and_current):
    released, current = released_and_current
    broken = {
        name: (old, current.get(name))
        for name, old in released.items()
        if not keeps(name, old, current.get(name))
    }
    assert broken == {}


def test_everything_public_is_frozen(released_and_current):
    released, current = released_and_current
    assert set(current) <= set(released), "run: python -m tests.contract.freeze"


@pytest.mark.parametrize(
    ("name", "old", "new", "is_kept"),
    [
        ("function f", "a b", "a b c?", True),
        ("function f", "a b", "a b?", True),
        ("function f", "a b", "a b c", False),
        ("function f", "a b", "b a", False),
        ("function f", "a b?", "a b", False),
        ("function f", "a b", "a", False),
        ("options", ["a"], ["b", "a"], True),
        ("options", ["a", "b"], ["a"], False),
        ("input", "number [m] = 1", "number [mm] = 1", False),
        ("input", "number [m] = 1", None, False),
    ],
)
def test_a_break_is_told_from_growth(name, old, new, is_kept):
    assert keeps(name, old, new) == is_kept


@pytest.mark.parametrize("name", FROZEN_DRAWS)
def test_exercises_draw_what_they_drew(name):
    calculator, frozen = calc.load(name), FROZEN_DRAWS[name]
    examples = [example for example in calculator.examples if example.id in frozen["examples"]]
    drawn = {example.id: fingerprint(calculator, example, frozen["keys"].split()) for example in examples}
    assert drawn == frozen["examples"]


@pytest.mark.parametrize(
    ("place", "heading"),
    [
        ("duct-pressure-loss.sections.equipment_loss", "Prvky"),
        ("floor-heating.surface_coefficient", "Přestup tepla na podlaze"),
        ("floor-heating.underside_coefficient", "Přestup tepla na spodní straně"),
        ("energy-criteria.wall_u_value", "Součinitel stěn"),
        ("energy-criteria.window_u_value", "Součinitel oken"),
        ("energy-criteria.roof_u_value", "Součinitel střechy"),
        ("energy-criteria.floor_u_value", "Součinitel podlahy"),
        ("envelope-label.elements.reduction", "Redukce"),
        ("intermittent-heating.layers.heat_capacity", "Měrná kapacita"),
        ("intermittent-heating.surface_coefficient", "Přestup tepla na stěnách"),
        ("room-heat-loss.elements.reduction", "Redukce"),
        ("thermal-characteristic.floor_u_value", "Součinitel podlahy"),
        ("thermal-characteristic.roof_u_value", "Součinitel střechy"),
        ("thermal-characteristic.wall_u_value", "Součinitel stěn"),
        ("thermal-characteristic.window_u_value", "Součinitel oken"),
        ("thermal-characteristic.door_u_value", "Součinitel dveří"),
        ("u-value.layers.heat_capacity", "Měrná kapacita"),
        ("pipe-network.sections.gradient", "Zadané tření"),
        ("pipe-network.selected_head", "Výška zvoleného čerpadla"),
    ],
)
def test_a_heading_that_a_release_exported_is_still_read(place, heading):
    name, key, *column = place.split(".")
    fields = calc.load(name).inputs.fields
    if column:
        fields, key = fields[key].row.columns, column[0]
    assert [field.key for field in Vocabulary(fields.values()).matches([heading])[0].fields] == [key]
