"""Hall ventilation: what the method, its verdicts and its charts share."""

from calc.physics.air import hall_ventilation as physics

# Smaller heating or cooling, in kW, is the rounding of floats.
NEGLIGIBLE = 1e-6


def heating(running: physics.Operation) -> float:
    return running.air_heating if running.air_heating > NEGLIGIBLE else 0.0
