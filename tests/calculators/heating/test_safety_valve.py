import math
import random

import pytest
from CoolProp.CoolProp import PropsSI
from fluids.safety_valve import API520_A_steam

from calc import Refusal, run
from calc.core import linspace
from calc.physics.fluids import saturated_steam
from calc.physics.heating.safety_valve import steam_at
from site_scripts.verification.steam_discharge import real_steam_constant
from tests.calculators.helpers import confirmed


def saturated(key, kilopascals, quality=1):
    return PropsSI(key, "P", kilopascals * 1000, "Q", quality, "Water")


def test_steam_properties_follow_coolprop():
    for pressure in linspace(100, 1800, 35):
        latent_heat = (saturated("H", pressure) - saturated("H", pressure, 0)) / 1000
        assert saturated_steam.density(pressure) == pytest.approx(saturated("D", pressure), rel=5e-4)
        assert saturated_steam.latent_heat(pressure) == pytest.approx(latent_heat, rel=1e-4)
    with pytest.raises(Refusal):
        saturated_steam.density(1801)


@pytest.mark.parametrize("pressure", [50, 60, 74, 76, 120, 250, 500, 900, 1300, 1600])
def test_the_steam_constant_is_close_to_real_steam_and_never_notably_above(pressure):
    assert -0.003 < steam_at(pressure).constant / real_steam_constant(pressure) - 1 < 0.0005


@pytest.mark.parametrize("pressure", [250, 600, 1000])
def test_the_seat_agrees_with_api_520(pressure):
    absolute = pressure + 101.325
    flow = 45_000 / (saturated("H", absolute) - saturated("H", absolute, 0))
    area = API520_A_steam(flow, saturated("T", absolute) + 0.01, absolute * 1000, Kd=0.64, edition="7E")
    # API 520 takes one mass flux per unit of pressure for all pressures.
    assert run("safety-valve", opening_pressure=pressure).seat_area == pytest.approx(area * 1e6, rel=0.03)


def test_steam_always_needs_more_and_a_higher_pressure_less():
    rng = random.Random(1)
    areas = []
    for pressure in sorted(rng.uniform(50, 1600) for _ in range(40)):
        boiler, hot, cool = (
            run("safety-valve", source=source, opening_pressure=pressure).seat_area
            for source in ("boiler", "hot_exchanger", "cool_exchanger")
        )
        assert boiler == hot > 2 * cool
        areas.append(boiler)
    assert areas == sorted(areas, reverse=True)


def test_the_inlet_bore_loses_three_per_cent():
    results = run("safety-valve", installed_area=201, inlet_resistance=5)
    density = saturated("D", 351.325)
    speed = results.steam_flow / 3600 / density / (math.pi * (results.inlet_diameter / 2000) ** 2)
    assert 5 * density * speed**2 / 2 == pytest.approx(7500, rel=1e-3)


@pytest.mark.parametrize(("area", "tone"), [(9, "bad"), (62, "bad"), (63, "good"), (None, "neutral")])
def test_only_a_seat_large_enough_for_steam_is_good(area, tone):
    results = confirmed("safety-valve", installed_area=area)
    assert results.verdicts[0].tone == tone
    assert ("inlet_diameter" in results.values) == (tone == "good")
    assert "pipe_diameter" not in results.values


def test_sizing_for_water_always_warns_of_boilers():
    (warning,) = run("safety-valve", source="cool_exchanger").warnings
    assert "62.8 mm²" in warning.message.en


def test_no_valve_is_judged_until_one_is_entered():
    assert {verdict.tone for verdict in run("safety-valve", power=24).verdicts} == {"neutral"}


def test_an_exchanger_is_sized_for_twice_its_rating():
    case = {"power": 400, "opening_pressure": 400, "discharge_coefficient": 0.5, "installed_area": 113}
    results = run("safety-valve", source="cool_exchanger", **case)
    assert results.seat_area == pytest.approx(2 * 800 / (0.5 * 20))
    assert results.pipe_diameter == pytest.approx(26.97, abs=0.005)
    assert results.verdicts[0].tone == "bad"
    assert run("safety-valve", source="water", **case).seat_area == pytest.approx(80)
