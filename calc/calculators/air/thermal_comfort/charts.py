"""Thermal comfort: the charts."""

from calc.calculators.air._hx_chart import Path, Spot
from calc.calculators.air._mollier import mollier_chart
from calc.calculators.air.thermal_comfort.form import Inputs, Outputs
from calc.calculators.air.thermal_comfort.model import air_for
from calc.core import Axis, Chart, Line, Marker, T, linspace
from calc.physics.air import comfort as physics
from calc.physics.air.moist_air import State, humidity_ratio, state_at

_HUMIDITIES = (30, 47, 65)


def _state(air: float, humidity: float) -> State:
    return state_at(air, humidity_ratio(air, humidity))


def zone_chart(given: Inputs) -> Chart:
    edges = [(-given.vote_limit, humidity) for humidity in _HUMIDITIES] + [
        (given.vote_limit, humidity) for humidity in reversed(_HUMIDITIES)
    ]
    corners = [
        _state(air, humidity)
        for vote, humidity in edges
        if (air := air_for(given, vote, humidity)) is not None
    ]
    zone = (
        [Path([*corners, corners[0]], T("Comfort zone", "Oblast pohody"), "green", dashed=True)]
        if len(corners) == len(edges)
        else []
    )
    room = Spot(_state(given.air_temperature, given.relative_humidity), T("room", "místnost"))
    return mollier_chart(
        [room],
        zone,
        caption=T(
            "The zone holds for this activity and clothing, from 30 to 65 % humidity.",
            "Oblast platí pro zadanou činnost a oděv při vlhkosti 30 až 65 %.",
        ),
    )


def dissatisfied_chart(out: Outputs) -> Chart:
    curve = [(vote, physics.dissatisfied(vote)) for vote in linspace(-3, 3)]
    return Chart(
        Outputs.ppd.label, Axis("PMV"), Axis("PPD", "%", 0, 100), [Line(curve), Marker(out.pmv, out.ppd)]
    )
