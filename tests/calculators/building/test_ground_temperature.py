import math
import random

import numpy as np
import pytest

from calc import Refusal, load, run
from calc.calculators.building.ground_temperature.form import Inputs
from calc.frontends.study.exercise import variant
from calc.physics.building import ground_stations as stations
from calc.physics.building.ground_temperature import Wave
from site_scripts.verification import ground_wave, load_comparison

ID = "ground-temperature"


def random_sites():
    rng = random.Random(1988)
    for _ in range(40):
        yield {
            "mean_temperature": rng.uniform(3, 7),
            "annual_amplitude": rng.uniform(15, 25),
            "diffusivity": rng.uniform(2e-7, 2e-6),
        }


def test_the_wave_obeys_the_conduction_equation():
    for site in random_sites():
        wave = Wave(*site.values(), period=365, coldest=22)
        in_time = (wave.at(1, 100.01) - wave.at(1, 99.99)) / (0.02 * 86_400)
        curvature = (wave.at(1.001, 100) - 2 * wave.at(1, 100) + wave.at(0.999, 100)) / 1e-6
        assert in_time == pytest.approx(site["diffusivity"] * curvature, rel=1e-4)


def test_months_and_days_tell_the_same_year():
    for month, site in zip(range(1, 12), random_sites(), strict=False):
        by_day = run(ID, time_step="day", day=22 + (month - 1) * 365 / 12, **site)
        assert by_day.values == pytest.approx(run(ID, month=month, **site).values)


def test_the_neutral_and_frost_depths_have_their_defining_temperatures():
    for site in random_sites():
        results = run(ID, **site)
        neutral = run(ID, depth=results.neutral_depth, **site)
        assert neutral.highest_temperature - neutral.lowest_temperature == pytest.approx(1)
        assert run(ID, depth=results.frost_depth, **site).lowest_temperature == pytest.approx(0, abs=1e-9)


def test_a_site_without_seasons_is_at_its_mean_everywhere():
    results = run(ID, annual_amplitude=0)
    assert (results.temperature, results.neutral_depth, results.frost_depth) == (11.4, 0, 0)
    assert not results.tables


def test_permafrost_is_refused_and_no_verdict_clears_a_depth_of_frost():
    with pytest.raises(Refusal) as refusal:
        run(ID, mean_temperature=-1)
    assert refusal.value.problems[0].input == "mean_temperature"
    assert {verdict.tone for verdict in run(ID).verdicts} == {"neutral"}


def test_the_default_diffusivity_fits_best_to_one_digit():
    assert min(range(3, 13), key=lambda tenths: Wave(11.4, 11.1, tenths * 1e-7).bratislava_rms()) == 7


def test_the_tables_are_whole_and_every_station_has_a_preset():
    surface = stations.SURFACE_RECORDS
    assert len(stations.DEEP_RECORDS) == 45
    assert sum(item.mean is not None for item in surface) == 49
    assert sum(item.amplitude is not None for item in surface) == 49
    names = {name.en.partition(" (")[0] for name in Inputs._stations.options}
    assert names == {item.station for item in (*surface, *stations.DEEP_RECORDS)}
    for site in Inputs._stations.options.values():
        assert run(ID, **site).warnings == []


def test_table_1_agrees_with_its_own_yearly_means_and_ranges():
    rows = np.array(list(stations.BRATISLAVA_MONTHS.values()))
    assert rows.mean(axis=1) == pytest.approx([10.3, 10.3, 10.4, 10.3, 10.8, 11.1, 11.2, 11.4], abs=0.07)
    # The second row is printed as 22.0: see the errata.
    assert np.ptp(rows, axis=1) == pytest.approx([22.2, 21.7, 21.7, 21.0, 19.2, 16.3, 13.0, 10.6])


def test_the_exchanged_rows_fall_into_the_classes_of_table_8():
    assert 15.1 <= stations.station_amplitude("Topoľčany", "grass") <= 16
    (shallow,) = (
        item for item in stations.SURFACE_RECORDS if (item.station, item.depth) == ("Švermovo", 0.02)
    )
    assert 18.1 <= shallow.amplitude <= 19


@pytest.mark.parametrize(
    ("altitude", "values"), [(200, (10, 22)), (201, (8, 18)), (400, (8, 18)), (401, (6, 15))]
)
def test_tables_6_and_9(altitude, values):
    assert stations.altitude_band(altitude)[1:] == values


def test_the_solver_meets_the_exact_answer_to_a_sudden_warming():
    matrix, inflow = ground_wave.stepper(1e-6, 3600)
    profile = ground_wave.march(matrix, inflow, np.zeros(len(inflow)), np.ones(1001))[-1]
    exact = [math.erfc(depth / (2 * math.sqrt(1e-6 * 3600 * 1000))) for depth in ground_wave.DEPTHS]
    assert profile == pytest.approx(exact, abs=2e-4)


def test_the_page_quotes_the_comparison():
    _, solver, full, half, worst, driven = np.array(load_comparison("ground_wave").tables[0].rows).T
    assert solver.max() < 0.005
    assert np.all(full > 5 * half)
    assert worst.max() == pytest.approx(2.4, abs=0.05)
    assert np.argmax(ground_wave.HALF.bratislava_errors(0.2)) + 1 == 3
    assert driven[3] < half[3] and driven[-1] > half[-1]


def test_exercises_vary_the_site_as_well_as_the_depth():
    assert len({variant(load(ID), {}, "x", number).given["mean_temperature"] for number in range(1, 9)}) > 3


def test_the_soil_presets_are_conductivity_over_capacity():
    soils = [(0.4, 1.45e6), (0.5, 1.55e6), (1.4, 1.9e6), (1.8, 2.4e6), (2.4, 2.5e6)]
    expected = [conductivity / capacity for conductivity, capacity in soils]
    assert list(Inputs.diffusivity.presets.values())[1:] == pytest.approx(expected, abs=5e-9)
