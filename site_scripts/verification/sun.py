"""The sun's position, the clear sky and the Perez sky against pvlib."""

import math
from itertools import product

import pandas as pd
from pvlib import atmosphere, clearsky, irradiance, solarposition

from calc.core import Column, T
from calc.core.results import ResultTable
from calc.physics.climate import sun
from site_scripts.verification import Comparison

SITES = ((50.08, 14.42, 1), (39.8, -104.7, -7), (64, 26, 2), (-33.9, 18.4, 2))
SURFACES = ((0, 90), (90, 90), (180, 90), (270, 90), (180, 35), (180, 0))


def compare() -> Comparison:
    angles, clear, tilted = [], [], []
    for latitude, longitude, zone in SITES:
        clock = pd.date_range("2025-01-01 00:30", "2025-12-31", freq="37h")
        exact = solarposition.get_solarposition(
            (clock - pd.Timedelta(hours=zone)).tz_localize("UTC"), latitude, longitude
        )
        for time, azimuth, zenith in zip(clock, exact.azimuth, exact.zenith, strict=True):
            day = time.day_of_year
            ours = sun.position(day, time.hour + 0.5, latitude, longitude, zone)
            angles.append(
                math.degrees(
                    math.acos(
                        min(sum(a * b for a, b in zip(ours, sun.facing(azimuth, zenith), strict=True)), 1)
                    )
                )
            )
            if ours.elevation < 3:
                continue
            low, above = 90 - ours.elevation, irradiance.get_extra_radiation(day)
            mass = atmosphere.get_relative_airmass(low)
            theirs, (direct, diffuse) = (
                clearsky.ineichen(low, mass, 3.5, dni_extra=above),
                sun.clear_sky(ours, day, 3.5),
            )
            clear.append(float(max(abs(direct - theirs["dni"]), abs(diffuse - theirs["dhi"]))))
            for (facing, tilt), beam in product(SURFACES, (direct, 0.1 * direct)):
                total = irradiance.get_total_irradiance(
                    tilt,
                    facing,
                    low,
                    ours.azimuth,
                    beam,
                    beam * ours.up + diffuse,
                    diffuse,
                    above,
                    mass,
                    0.2,
                    model="perez",
                )["poa_global"]
                tilted.append(
                    abs(
                        sum(sun.perez_sky(ours, day, beam, diffuse).on(sun.facing(facing, tilt), 0.2)[:2])
                        - float(total)
                    )
                )
    labels = (
        T("Position of the sun [°]", "Poloha Slunce [°]"),
        T("Clear sky [W/m²]", "Jasná obloha [W/m²]"),
        T("On a wall or roof [W/m²]", "Ozáření stěny či střechy [W/m²]"),
    )
    columns = [
        Column("quantity", T("Quantity", "Veličina")),
        Column("cases", T("Cases", "Počet případů"), "", 0),
        Column("largest", T("Largest difference", "Největší rozdíl"), "", 2),
    ]
    rows = [
        (label, len(found), max(found)) for label, found in zip(labels, (angles, clear, tilted), strict=True)
    ]
    return Comparison(
        "cooling-load",
        T("pvlib", "pvlib"),
        T(
            "Four sites from 34° S to 64° N, every 37th hour of a year. The position is set against pvlib’s "
            "precise algorithm. The two skies are the same models, given our position, so they check only our "
            "code.",
            "Čtyři místa od 34° j. š. po 64° s. š., každá 37. hodina roku. Polohu srovnáváme s přesným "
            "algoritmem knihovny. Modely oblohy jsou stejné a dostávají naši polohu Slunce, ověřují tedy jen "
            "náš kód.",
        ),
        [ResultTable("sun", T("Differences", "Rozdíly"), columns, rows)],
    )
