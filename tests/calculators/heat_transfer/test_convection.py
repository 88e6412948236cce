import random

import pytest

from calc import run
from calc.physics.heat_transfer import forced_convection as forced
from calc.physics.heat_transfer.free_convection import vertical_plate_nusselt
from site_scripts.verification import convection as comparison
from tests.calculators.helpers import refused_input

FORCED = ["pipe", "plate", "cylinder", "inline_bank", "staggered_bank"]
GAS = forced.Wall()
# The published deviations in per cent, for air and for every fluid. Where the equation is the same they are 0.
BOUNDS = {
    "laminar_pipe": (5, 12),
    "transitional_pipe": (27, 30),
    "turbulent_pipe": (6, 43),
    "laminar_plate": (1e-9, 2.1),
    "turbulent_plate": (2.8, 2.8),
    "cylinder": (30, 38),
    "inline_bank": (19, 22),
    "staggered_bank": (21, 21),
    "creeping_free": (1e-9, 1e-9),
    "laminar_free": (15, 39),
    "turbulent_free": (1e-9, 1e-9),
}


@pytest.mark.parametrize("name", comparison.PAIRINGS)
def test_the_deviation_from_ht_is_no_more_than_published(name):
    pairing = comparison.PAIRINGS[name]
    assert abs(pairing.deviation([0.7]).largest) < BOUNDS[name][0]
    assert abs(pairing.deviation(comparison.ALL_FLUIDS).largest) < BOUNDS[name][1]


@pytest.mark.parametrize(
    ("nusselt", "border", "jump"),
    [
        (lambda re: forced.pipe_nusselt(re, 0.7, 1, 100, GAS), 2300, 1.16),
        (lambda re: forced.pipe_nusselt(re, 3, 1, 100, GAS), 2300, 1.73),
        (lambda re: forced.pipe_nusselt(re, 0.7, 1, 100, GAS), 1e4, 1.05),
        (lambda re: forced.pipe_nusselt(re, 3, 1, 100, GAS), 1e4, 0.94),
        (lambda re: forced.plate_nusselt(re, 0.7, GAS), 5e5, 2.70),
        (lambda re: forced.cylinder_nusselt(re, 0.7, GAS), 1e3, 1.00),
        (lambda re: forced.cylinder_nusselt(re, 0.7, GAS), 2e5, 1.06),
        (lambda ra: vertical_plate_nusselt(ra, 0.7), 1e4, 1.09),
        (lambda ra: vertical_plate_nusselt(ra, 0.7), 1e9, 1.17),
        (lambda ra: vertical_plate_nusselt(ra, 3), 1e9, 1.37),
        (lambda length: forced.pipe_nusselt(1e5, 3, 1, length, GAS), 50, 1.00),
        (lambda across: forced.bank_nusselt(1e4, 0.7, forced.Bank(1, across, 1.5, True), GAS), 3, 1.00),
    ],
)
def test_the_jumps_at_the_borders_are_those_the_page_states(nusselt, border, jump):
    assert nusselt(border) / nusselt(border * (1 - 1e-9)) == pytest.approx(jump, abs=0.005)


@pytest.mark.parametrize(("speed", "regime"), [(0.22, "laminar"), (0.24, "transitional")])
def test_near_a_large_jump_the_user_is_warned(speed, regime):
    out = run("convection", fluid="own", kinematic_viscosity=2, prandtl=3, speed=speed)
    assert out.regime == regime
    assert ["factor of 1.73" in warning.message.en for warning in out.warnings] == [True]


@pytest.mark.parametrize("geometry", FORCED)
@pytest.mark.parametrize("fluid", ["water", "air"])
def test_within_a_regime_faster_flow_transfers_more(geometry, fluid):
    rng = random.Random(1)
    by_regime = {}
    for speed in sorted(10 ** rng.uniform(-2.5, 1.7) for _ in range(60)):
        out = run("convection", geometry=geometry, fluid=fluid, speed=speed)
        by_regime.setdefault(out.regime, []).append(out.coefficient)
    assert len(by_regime) > 1
    assert all(values == sorted(values) for values in by_regime.values())


@pytest.mark.parametrize("geometry", [*FORCED, "vertical_plate"])
def test_heat_flows_from_warm_to_cold_including_at_zero_degrees(geometry):
    rng = random.Random(2)
    for _ in range(40):
        fluid, surface = (rng.choice([0, rng.uniform(0, 100)]) for _ in range(2))
        out = run("convection", geometry=geometry, fluid_temperature=fluid, surface_temperature=surface)
        assert out.coefficient > 0
        assert out.heat_flux == pytest.approx(out.coefficient * (surface - fluid))


@pytest.mark.parametrize("geometry", FORCED)
def test_a_warm_wall_helps_a_liquid_and_leaves_a_gas_alone(geometry):
    def coefficients(fluid):
        return [
            run("convection", geometry=geometry, fluid=fluid, surface_temperature=t).coefficient
            for t in (30, 90)
        ]

    assert coefficients("water")[0] < coefficients("water")[1]
    assert len(set(coefficients("air"))) == 1


def test_close_staggered_rows_are_narrowest_on_the_diagonal():
    # A 3-4-5 triangle: the diagonal pitch is 25 mm, so the two gaps make 10 mm of the 40.
    assert run("convection", geometry="staggered_bank", longitudinal_pitch=15).gap_speed == pytest.approx(2)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"speed": 0.005}, "Buoyancy outweighs"),
        ({"surface_temperature": 120}, "boiling"),
        ({"geometry": "vertical_plate", "fluid_temperature": 0, "surface_temperature": 8}, "densest"),
        ({"geometry": "vertical_plate", "surface_temperature": 60}, "no buoyancy"),
        ({"geometry": "cylinder", "speed": 6}, "no constants"),
        ({"geometry": "inline_bank", "fluid": "air", "speed": 0.2}, "outside the equation's range"),
    ],
)
def test_doubtful_cases_compute_and_warn(given, words):
    assert any(words in warning.message.en for warning in run("convection", **given).warnings)


@pytest.mark.parametrize(
    ("key", "given"),
    [
        ("speed", {"speed": 0}),
        ("surface_temperature", {"surface_temperature": -1}),
        ("fluid_temperature", {"fluid_temperature": 201}),
        ("transverse_pitch", {"geometry": "inline_bank", "transverse_pitch": 20}),
        ("longitudinal_pitch", {"geometry": "inline_bank", "longitudinal_pitch": 15}),
        ("longitudinal_pitch", {"geometry": "staggered_bank", "longitudinal_pitch": 9}),
    ],
)
def test_the_impossible_is_refused_by_name(key, given):
    assert refused_input("convection", **given) == key


def test_a_liquid_is_not_silently_expanded_like_a_gas():
    def warned(**inputs):
        results = run("convection", geometry="vertical_plate", fluid="own", **inputs)
        return "expansion" in [warning.input for warning in results.warnings]

    assert warned(prandtl=25)
    assert not warned(prandtl=25, expansion=0.5)
    assert not warned(prandtl=0.7)
