import random

import pytest

from calc import Refusal, run
from calc.physics.fluids.short_formulas import FORMULAS
from site_scripts.verification import fluid_properties as comparison


@pytest.mark.parametrize("fluid", ["water", "air", "vapour"])
def test_the_shown_units_are_consistent(fluid):
    rng = random.Random(1)
    for temperature in [0, 200, *(rng.uniform(0, 200) for _ in range(30))]:
        out = run("fluid-properties", fluid=fluid, temperature=temperature)
        assert out.kinematic_viscosity * out.density == pytest.approx(out.viscosity)
        assert out.prandtl == pytest.approx(out.viscosity / 1e6 * out.heat_capacity / out.conductivity)
        assert out.prandtl == pytest.approx(out.kinematic_viscosity / out.diffusivity)


def test_warming_thins_water_and_thickens_air():
    def viscosities(fluid):
        return [run("fluid-properties", fluid=fluid, temperature=t).viscosity for t in range(0, 201, 10)]

    assert viscosities("water") == sorted(viscosities("water"), reverse=True)
    assert viscosities("air") == sorted(viscosities("air"))


def test_the_errata_of_the_short_formulas():
    expansion = comparison.short_deviation("water", "expansion")
    assert (round(expansion.largest), expansion.worst_case) == (-24, (10,))
    conductivity = comparison.short_deviation("air", "conductivity")
    assert -3.6 < conductivity.lowest < conductivity.highest < -2.7


@pytest.mark.parametrize("fluid", ["water", "air"])
def test_our_readings_of_the_other_short_formulas_are_within_four_per_cent(fluid):
    assert all(
        abs(comparison.short_deviation(fluid, key).largest) < 4
        for key in FORMULAS[fluid]
        if key != "expansion"
    )


def test_hot_water_is_told_its_pressure():
    # CoolProp gives 270.28 kPa.
    assert "270 kPa" in run("fluid-properties", temperature=130).verdicts[-1].message.en


@pytest.mark.parametrize(("fluid", "temperature"), [("water", -0.1), ("water", 201), ("vapour", -5)])
def test_ice_and_the_unfitted_range_are_refused_by_name(fluid, temperature):
    with pytest.raises(Refusal, match="0 to 200") as refusal:
        run("fluid-properties", fluid=fluid, temperature=temperature)
    assert refusal.value.problems[0].input == "temperature"
