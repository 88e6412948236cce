import random
from itertools import pairwise

import pytest

from calc import run
from calc.calculators.building.thermal_characteristic.form import Inputs
from calc.physics.building.characteristic_table import PERMISSIBLE, RATIOS
from calc.physics.building.thermal_characteristic import CATEGORIES, permissible_characteristic
from site_scripts.verification.thermal_characteristic import agreeing_means, compare
from tests.calculators.helpers import refused_input


def test_all_printed_means_but_one_follow_from_the_regressions():
    assert [agreeing_means(category) for category in CATEGORIES] == [32, 33, 33, 33]
    assert "Of the 132 printed means, 131 follow" in compare().explanation.en


@pytest.mark.parametrize("category", CATEGORIES)
def test_the_limit_passes_through_the_table_and_is_straight_on_log_axes(category):
    points = list(zip(RATIOS, PERMISSIBLE[category], strict=True))
    for (left, low), (right, high) in pairwise(points):
        assert permissible_characteristic(category, right) == pytest.approx(high)
        assert permissible_characteristic(category, (left * right) ** 0.5) == pytest.approx(
            (low * high) ** 0.5
        )


@pytest.mark.parametrize("category", CATEGORIES)
def test_a_larger_volume_loses_less_per_cubic_metre_and_stays_under_the_limit(category):
    rng = random.Random(category)
    volumes = sorted(10 ** rng.uniform(1, 7) for _ in range(25))
    runs = [run("thermal-characteristic", category=category, volume=volume) for volume in volumes]
    assert all(larger.mean_characteristic < smaller.mean_characteristic for smaller, larger in pairwise(runs))
    for results in runs:
        assert results.permissible_characteristic > 1.18 * results.mean_characteristic
        is_warned = any(warning.input == "volume" for warning in results.warnings)
        assert is_warned != (0.01 <= results.shape_ratio <= 1)


def test_the_equivalent_area_is_a_mean_that_ignores_the_level_of_insulation():
    halved = {key: field.default / 2 for key, field in Inputs.fields.items() if key.endswith("u_value")}
    assert run("thermal-characteristic", **halved).typical_loss == pytest.approx(
        run("thermal-characteristic").typical_loss
    )
    equal = {"wall_area": 900, "window_area": 500, "door_area": 100, "glazing_area": 300, "door_u_value": 5}
    assert run("thermal-characteristic", **equal).equivalent_area == pytest.approx(900)


@pytest.mark.parametrize(
    ("loss", "words", "tone"),
    [(160e3, "recommended", "neutral"), (200e3, "within the limit", "neutral"), (230e3, "above even", "bad")],
)
def test_a_known_loss_is_placed_but_never_praised(loss, words, tone):
    verdict = run("thermal-characteristic", known_loss=loss).verdicts[1]
    assert words in verdict.message.en
    assert verdict.tone == tone


def test_a_building_unlike_its_category_is_warned_of():
    assert not run("thermal-characteristic").warnings
    warnings = run("thermal-characteristic", category="IV", window_area=900).warnings
    assert [warning.input for warning in warnings] == ["zones", "window_area"]


def test_a_building_without_openings_is_refused():
    assert refused_input("thermal-characteristic", window_area=0, door_area=0) == "window_area"
