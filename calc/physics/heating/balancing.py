"""Real valves and a pump's curve. Flows and k_v are in m³/h, pressures in Pa, heads in m."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.core import Source, T, equation, find_root, interpolate

VALVE_SHEETS = Source(
    T("Valve data sheets", "Katalogové listy ventilů"),
    T(
        "Heimeier V-exact II, Danfoss RA-N 15 and Oventrop AV 9: k_v of each presetting at a 2 K band.",
        "Heimeier V-exact II, Danfoss RA-N 15 a Oventrop AV 9: hodnoty k_v jednotlivých přednastavení při "
        "pásmu 2 K.",
    ),
    via=T(
        "Second-hand; only Heimeier’s figures have a second witness. Check the sheet of the valve that "
        "you fit.",
        "Převzato; jen hodnoty Heimeier jsou doloženy dvakrát. Ověřte je v listu osazovaného ventilu.",
    ),
)


class Valve(NamedTuple):
    """k_v by presetting, from the narrowest."""

    name: str
    settings: dict[str, float]

    @property
    def largest(self) -> float:
        return max(self.settings.values())

    def setting_for(self, needed: float) -> str:
        """The lowest step that reaches this k_v."""
        return next(
            (step for step, kv in self.settings.items() if kv >= needed * (1 - 1e-6)), list(self.settings)[-1]
        )


def _valve(name: str, steps: str, *values: float) -> Valve:
    return Valve(name, dict(zip(steps, values, strict=True)))


VALVES = {
    "v_exact": _valve(
        "Heimeier V-exact II", "12345678", 0.049, 0.090, 0.150, 0.265, 0.330, 0.470, 0.590, 0.670
    ),
    "ra_n": _valve("Danfoss RA-N 15", "1234567N", 0.04, 0.09, 0.16, 0.25, 0.36, 0.43, 0.52, 0.73),
    "av_9": _valve("Oventrop AV 9", "123456789", 0.05, 0.09, 0.14, 0.20, 0.26, 0.32, 0.43, 0.57, 0.67),
}


@equation(T("Authority of the valve", "Autorita ventilu"), "a", "", "Δp_v Δp_č")
def authority(valve: float, circuit: float) -> float:
    """The open control valve's share of its circuit's whole pressure difference."""
    return valve / circuit


def duty_point(
    flows: Sequence[float], heads: Sequence[float], flow: float, head: float
) -> tuple[float, float] | None:
    """Where a pump's points meet the parabola through the design duty, or None outside them."""

    def excess(at: float) -> float:
        return interpolate(at, flows, heads) - head * (at / flow) ** 2

    if not excess(flows[0]) >= 0 >= excess(flows[-1]):
        return None
    found = find_root(excess, flows[0], flows[-1])
    return found, interpolate(found, flows, heads)
