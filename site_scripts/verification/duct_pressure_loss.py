"""Whole duct sections against the fluids library with CoolProp's air."""

import math
from itertools import product

import fluids

from calc import run
from calc.core import Cell, Column, T
from calc.core.results import ResultTable
from site_scripts.verification import Comparison, _coolprop
from site_scripts.verification._deviation import Deviation, deviation

# Width and height in mm; a height of 0 is a round duct.
SIZES = ((100, 0), (1250, 0), (200, 100), (2000, 500))
SPEEDS = (1.5, 5, 25)
ROUGHNESSES = (0.01, 0.15, 3)
TEMPERATURES = (-30, 20, 150)
LENGTH, COEFFICIENTS, WIDENING = 20, 1.5, 1.5


def _area(width: float, height: float) -> float:
    return (width * height if height else math.pi * width**2 / 4) / 1e6


def _ours(temperature: float, width: float, height: float, speed: float, roughness: float) -> float:
    duct = {"width": width, "height": height or None, "length": LENGTH, "loss_coefficients": COEFFICIENTS}
    wider = {"width": width * WIDENING, "height": height * WIDENING or None, "inlet": "sudden"}
    sections = [duct | {"flow": 3600 * speed * _area(width, height)}, wider]
    results = run("duct-pressure-loss", sections=sections, temperature=temperature, roughness=roughness)
    return float(results.values["pressure_loss"])


def _theirs(temperature: float, width: float, height: float, speed: float, roughness: float) -> float:
    air = _coolprop.air(temperature)
    perimeter = (2 * (width + height) if height else math.pi * width) / 1000
    diameter = 4 * _area(width, height) / perimeter
    reynolds = fluids.Reynolds(speed, diameter, nu=air.kinematic_viscosity)
    factor = fluids.friction_factor(reynolds, roughness / 1000 / diameter)
    total = fluids.K_from_f(factor, LENGTH, diameter) + COEFFICIENTS + fluids.diffuser_sharp(1, WIDENING)
    return float(fluids.dP_from_K(total, air.density, speed))


def loss_deviation(temperature: float) -> Deviation:
    grid = product(SIZES, SPEEDS, ROUGHNESSES)
    return deviation(
        _ours, _theirs, [(temperature, *size, speed, roughness) for size, speed, roughness in grid]
    )


def compare() -> Comparison:
    rows: list[list[Cell]] = [[t, loss_deviation(t).largest] for t in TEMPERATURES]
    columns = [
        Column("temperature", T("Air temperature", "Teplota vzduchu"), "°C", 0),
        Column("largest", T("Largest deviation", "Největší odchylka"), "%", 3),
    ]
    return Comparison(
        "duct-pressure-loss",
        T("Against the fluids library", "Porovnání s knihovnou fluids"),
        T(
            "A 20 m duct with fittings and a sudden widening: round and rectangular, 100 to 2000 mm, 1.5 to 25 m/s, "
            "roughness 0.01 to 3 mm. The deviation is that of the air's density. We treat air as an ideal gas, "
            "which fits cold air least.",
            "Potrubí délky 20 m s tvarovkami a náhlým rozšířením: kruhové i čtyřhranné, 100 až 2000 mm, 1,5 až 25 m/s, "
            "drsnost 0,01 až 3 mm. Odchylka pochází z hustoty vzduchu. Považujeme jej za ideální plyn, což nejméně "
            "platí pro studený vzduch.",
        ),
        [ResultTable("loss", T("Loss of the run", "Tlaková ztráta trasy"), columns, rows)],
    )
