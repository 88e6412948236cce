"""Heat stress in cattle: the charts."""

from functools import lru_cache

from calc.calculators.industry.cattle_heat_stress.form import Inputs
from calc.core import Axis, Chart, Mark, Marker, Shape, T, drag_inputs, linspace
from calc.physics.industry import cattle_heat_stress as physics


@lru_cache(maxsize=16)
def _isoline(index: float, pressure: float) -> list[tuple[float, float]]:
    return [(physics.temperature_at_index(index, share, pressure), share) for share in linspace(0, 100, 9)]


def main_chart(given: Inputs) -> Chart:
    air = given.air_temperature
    left, right = min(15, air - 2), max(35, air + 2)
    comfort, loss = (_isoline(index, given.pressure) for index in (physics.COMFORT_LIMIT, physics.LOSS_LIMIT))
    marks: list[Mark] = [
        Shape([*comfort, (left, 100), (left, 0)], T("Up to 70", "Do 70"), "green", 0.2),
        Shape([*comfort, *reversed(loss)], T("70 to 75", "70 až 75"), "yellow", 0.35),
        Shape([*loss, (right, 100), (right, 0)], T("From 75", "Od 75"), "red", 0.2),
        Marker(
            air,
            given.relative_humidity,
            T("your air", "váš vzduch"),
            "ink",
            drag=drag_inputs((Inputs.air_temperature, 0.2), (Inputs.relative_humidity, 1)),
        ),
    ]
    return Chart(
        T("THI in the shade", "THI ve stínu"),
        Axis(Inputs.air_temperature.label, "°C", left, right),
        Axis(Inputs.relative_humidity.label, "%", 0, 100),
        marks,
        None
        if given.globe_temperature is None
        else T("The chart leaves out radiation; BGHI includes it.", "Graf nezahrnuje sálání; BGHI ano."),
    )
