"""What has been released keeps working."""

import json

import pytest

import calc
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
