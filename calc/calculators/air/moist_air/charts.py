"""Moist air: the charts."""

from calc.calculators.air._mollier import Path, Spot, dragged_to, mollier_chart
from calc.calculators.air.moist_air.form import Inputs, Outputs
from calc.core import Chart, T
from calc.physics.air import moist_air
from calc.physics.air.moist_air import State

# A dew point further below the dry bulb would squeeze the rest of the chart.
DEEPEST_DEW_POINT_SHOWN = 70
# A wet bulb closer to the dry bulb would hide the state's own marker.
LEAST_DEPRESSION_SHOWN = 0.7


def main_chart(state: State, out: Outputs) -> Chart:
    def saturated_at(t: float) -> State:
        return moist_air.state_at(t, moist_air.saturation_humidity_ratio(t, state.pressure), state.pressure)

    edits = dragged_to(Inputs.dry_bulb, Inputs.relative_humidity, state.pressure)
    text = T("{t:.1f} °C, {share:.0f} %", "{t:.1f} °C; {share:.0f} %")
    spots, paths = [Spot(state, text.format(t=state.dry_bulb, share=out.relative_humidity), edits=edits)], []
    if state.fog:
        paths.append(
            Path([saturated_at(state.dry_bulb), state], T("fog isotherm", "mlhová izoterma"), dashed=True)
        )
    elif state.dry_bulb - out.wet_bulb > LEAST_DEPRESSION_SHOWN:
        bulb = saturated_at(out.wet_bulb)
        spots.append(Spot(bulb, T("$t_m$", "$t_m$"), "orange", bold=True))
        paths.append(Path([state, bulb], T("to the wet bulb", "k mokrému teploměru"), "orange", dashed=True))
        if "dew_point" in out.values and state.dry_bulb - out.dew_point < DEEPEST_DEW_POINT_SHOWN:
            dew = saturated_at(out.dew_point)
            spots.append(Spot(dew, T("$t_r$", "$t_r$"), "purple", bold=True))
            paths.append(Path([state, dew], T("to the dew point", "k rosnému bodu"), "purple", dashed=True))
    return mollier_chart(spots, paths, state.pressure)
