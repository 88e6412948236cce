"""How the coefficients were made: least squares on the relative error, in t/100, at 201 even temperatures."""

import numpy
import pytest

from calc import Refusal
from calc.physics.fluids import dry_air, vapour, water
from site_scripts.verification import _coolprop
from site_scripts.verification import fluid_properties as comparison


def steam(t):
    return _coolprop.saturated(t, 1)


def compressibility(t):
    return steam(t).pressure / (steam(t).density * vapour.GAS_CONSTANT * (t + 273.15))


FITS = [
    (water, "DENSITY", lambda t: _coolprop.water(t).density),
    (water, "HEAT_CAPACITY", lambda t: _coolprop.water(t).heat_capacity),
    (water, "CONDUCTIVITY", lambda t: _coolprop.water(t).conductivity),
    (water, "FLUIDITY", lambda t: 1 / _coolprop.water(t).viscosity),
    (dry_air, "HEAT_CAPACITY", lambda t: _coolprop.air(t).heat_capacity),
    (dry_air, "CONDUCTIVITY", lambda t: _coolprop.air(t).conductivity),
    (dry_air, "VISCOSITY", lambda t: _coolprop.air(t).viscosity),
    (vapour, "COMPRESSIBILITY", compressibility),
    (vapour, "HEAT_CAPACITY", lambda t: steam(t).heat_capacity),
    (vapour, "CONDUCTIVITY", lambda t: steam(t).conductivity),
    (vapour, "VISCOSITY", lambda t: steam(t).viscosity),
]


@pytest.mark.parametrize(("module", "name", "reference"), FITS)
def test_fitting_again_gives_the_same_coefficients(module, name, reference):
    stored = getattr(module, name)
    temperatures = numpy.linspace(module.SPAN.lowest, module.SPAN.highest, 201)
    values = numpy.array([reference(t) for t in temperatures])
    fitted = numpy.polynomial.polynomial.polyfit(temperatures / 100, values, len(stored) - 1, w=1 / values)
    assert stored == pytest.approx(tuple(fitted), rel=1e-5, abs=0)


@pytest.mark.parametrize("fluid", comparison.SPANS)
@pytest.mark.parametrize("key", comparison.KEYS)
def test_properties_stay_close_to_coolprop_over_their_whole_span(fluid, key):
    limit = 0.02 if (fluid, key) == ("water", "density") else 0.5
    assert abs(comparison.our_deviation(fluid, key).largest) < limit


@pytest.mark.parametrize("pressure", [50e3, 150e3])
@pytest.mark.parametrize("temperature", [-70, 0, 100, 500])
def test_air_holds_at_the_validated_pressures(temperature, pressure):
    ours, theirs = dry_air.properties(temperature, pressure), _coolprop.air(temperature, pressure)
    for key in comparison.KEYS:
        assert getattr(ours, key) == pytest.approx(getattr(theirs, key), rel=0.005)


def test_water_is_densest_at_four_degrees():
    assert water.expansion(3.8) < 0 < water.expansion(4.2)
    assert abs(comparison.expansion_deviation(10, 150).largest) < 1


@pytest.mark.parametrize("module", [water, dry_air, vapour])
def test_nothing_is_extrapolated(module):
    for temperature in (module.SPAN.lowest - 0.01, module.SPAN.highest + 0.01):
        with pytest.raises(Refusal, match="known from"):
            module.properties(temperature)
