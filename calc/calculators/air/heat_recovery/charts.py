"""Heat recovery: the charts."""

from calc.calculators.air._mollier import Path, Spot, mollier_chart
from calc.calculators.air.heat_recovery.form import LEFT, SAVED
from calc.core import Axis, Chart, Series, T, bar_chart
from calc.physics.air import heat_recovery as physics
from calc.physics.air import moist_air
from calc.physics.air.moist_air import State
from calc.physics.air.recovery_types import RECOVERY_TYPES


def state_chart(outdoor: State, extract: State, operation: physics.Operation) -> Chart:
    supply, exhaust = (
        moist_air.state_at(state.dry_bulb, state.humidity_ratio - state.fog, state.pressure)
        for state in (operation.supply, operation.exhaust)
    )
    spots = [
        Spot(outdoor, T("outdoor", "venkovní"), "blue"),
        Spot(supply, T("supply", "přiváděný"), "blue"),
        Spot(extract, T("extract", "odváděný"), "red"),
        Spot(exhaust, T("exhaust", "odpadní"), "red"),
    ]
    paths = [Path([outdoor, supply], color="blue"), Path([extract, exhaust], color="red")]
    return mollier_chart(spots, paths, outdoor.pressure)


def main_chart(saved: list[float], load: float) -> Chart:
    return bar_chart(
        T("What each type saves", "Úspora podle typu výměníku"),
        Axis(T("Power", "Výkon"), "kW", min=0),
        [kind.name for kind in RECOVERY_TYPES.values()],
        [
            Series(SAVED.label, [abs(value) / 1000 for value in saved], "green"),
            Series(LEFT.label, [abs(load - value) / 1000 for value in saved], "red"),
        ],
    )
