"""Mixtures of water and glycol, from freezing to 100 °C. Concentrations are in % by mass, up to 60."""

import math
from typing import NamedTuple

from calc.core import Refusal, Source, T, Text, interpolate
from calc.physics.fluids.properties import Properties

MELINDER = Source(
    "Melinder",
    T(
        "Melinder, Å., 2010: polynomials for secondary working fluids.",
        "Melinder, Å., 2010: polynomy vlastností nemrznoucích směsí.",
    ),
    "https://pypi.org/project/SecondaryCoolantProps/",
    via=T(
        "Second-hand: the coefficients from SecondaryCoolantProps 1.5, the freezing points from CoolProp.",
        "Převzato: koeficienty z knihovny SecondaryCoolantProps 1.5, teploty tuhnutí z knihovny CoolProp.",
    ),
)
HOW = T("Melinder’s polynomial", "Melinderův polynom")
HOTTEST = 100
_FREEZING_STEP = 2.5
Coefficients = tuple[tuple[float, ...], ...]


class Glycol(NamedTuple):
    """A polynomial's rows go by powers of the concentration, its columns by those of the temperature."""

    name: Text
    base_concentration: float
    base_temperature: float
    density: Coefficients
    heat_capacity: Coefficients
    conductivity: Coefficients
    log_viscosity: Coefficients
    freezing_points: tuple[float, ...]

    def freezing_point(self, concentration: float) -> float:
        return interpolate(
            concentration / _FREEZING_STEP, range(len(self.freezing_points)), self.freezing_points
        )

    def properties(self, concentration: float, temperature: float) -> Properties:
        """Refuses outside the liquid's range.

        >>> round(GLYCOLS["ethylene_glycol"].properties(30, 0).density, 1)
        1045.0
        """
        if not (lowest := self.freezing_point(concentration)) <= temperature <= HOTTEST:
            message = T(
                "This mixture is covered from its freezing point, {low:.1f} °C, to 100 °C, not at {value} °C.",
                "Vlastnosti této směsi jsou známy od teploty tuhnutí, {low:.1f} °C, do 100 °C, ne při {value} °C.",
            )
            raise Refusal(message.format(low=lowest, value=temperature))

        def value(coefficients: Coefficients, warmer: float = 0) -> float:
            x, t = concentration - self.base_concentration, temperature + warmer - self.base_temperature
            return sum(c * x**i * t**j for i, row in enumerate(coefficients) for j, c in enumerate(row))

        density = value(self.density)
        expansion = (value(self.density, -0.5) - value(self.density, 0.5)) / density
        return Properties(
            density,
            value(self.heat_capacity),
            value(self.conductivity),
            math.exp(value(self.log_viscosity)) / 1000,
            expansion,
        )


def _numbers(text: str) -> tuple[float, ...]:
    return tuple(map(float, text.split()))


GLYCOLS = {
    "ethylene_glycol": Glycol(
        T("Ethylene glycol", "Ethylenglykol"),
        30.8462,
        31.728,
        (
            (1034.0, -0.4781, -0.002692, 4.725e-06),
            (1.311, -0.006876, 4.805e-05, 1.69e-08),
            (7.49e-05, 7.855e-05, -3.995e-07, 4.982e-09),
            (-0.0001062, 1.229e-06, -1.153e-08),
            (-9.623e-07, -7.211e-08),
            (4.891e-08,),
        ),
        (
            (3737.0, 2.93, -0.004675, -1.389e-05),
            (-17.99, 0.1046, -0.0004147, 1.847e-07),
            (-0.09933, 0.0003516, 5.109e-06, -7.138e-08),
            (0.00261, -1.189e-06, -1.643e-07),
            (1.537e-05, -4.272e-07),
            (-1.618e-06,),
        ),
        (
            (0.472, 0.0008903, -1.058e-06, -2.789e-09),
            (-0.004286, -1.473e-05, 1.059e-07, -1.142e-10),
            (1.747e-05, 6.814e-08, -3.612e-09, 2.365e-12),
            (3.017e-08, -2.412e-09, 4.004e-11),
            (-1.322e-09, 2.555e-11),
            (2.678e-11,),
        ),
        (
            (0.4705, -0.0255, 0.0001782, -7.669e-07),
            (0.02471, -0.0001171, 1.052e-06, -1.634e-08),
            (3.328e-06, 1.086e-06, 1.051e-08, -6.475e-10),
            (1.659e-06, 3.157e-09, 4.063e-10),
            (3.089e-08, 1.831e-10),
            (-1.865e-09,),
        ),
        _numbers(
            "0.0 -0.78 -1.58 -2.44 -3.36 -4.35 -5.44 -6.64 -7.95 -9.39 -10.97 -12.69 -14.58 -16.62 -18.84 "
            "-21.24 -23.81 -26.57 -29.52 -32.66 -35.99 -39.52 -43.22 -47.12 -51.2"
        ),
    ),
    "propylene_glycol": Glycol(
        T("Propylene glycol", "Propylenglykol"),
        30.7031,
        32.7083,
        (
            (1018.0, -0.5406, -0.002666, 1.347e-05),
            (0.7604, -0.00945, 5.541e-05, -1.343e-07),
            (-0.002498, 2.7e-05, -4.018e-07, 3.376e-09),
            (-0.000155, 2.829e-06, -7.175e-09),
            (-1.131e-06, -2.221e-08),
            (2.342e-08,),
        ),
        (
            (3882.0, 2.699, -0.001659, -1.032e-05),
            (-13.04, 0.0507, -4.752e-05, 1.522e-06),
            (-0.1598, 9.534e-05, 1.167e-05, -4.87e-08),
            (0.0003539, 3.102e-05, -2.95e-07),
            (5e-05, -7.135e-07),
            (-4.959e-07,),
        ),
        (
            (0.4513, 0.0007955, 3.482e-08, -5.966e-09),
            (-0.004795, -1.678e-05, 8.941e-08, 1.493e-10),
            (2.076e-05, 1.563e-07, -4.615e-09, 9.897e-12),
            (-9.083e-08, -2.518e-09, 6.543e-11),
            (-5.952e-10, -3.605e-11),
            (2.104e-11,),
        ),
        (
            (0.6837, -0.03045, 0.0002525, -1.399e-06),
            (0.03328, -0.0003984, 4.332e-06, -1.86e-08),
            (5.453e-05, -8.6e-08, -1.593e-08, -4.465e-11),
            (-3.9e-06, 1.054e-07, -1.589e-09),
            (-1.587e-08, 4.475e-10),
            (3.564e-09,),
        ),
        _numbers(
            "-0.03 -0.55 -1.21 -1.99 -2.87 -3.83 -4.87 -5.99 -7.17 -8.44 -9.79 -11.23 -12.79 -14.48 -16.32 "
            "-18.34 -20.57 -23.03 -25.77 -28.81 -32.19 -35.96 -40.16 -44.82 -50.0"
        ),
    ),
}
