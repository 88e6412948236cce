"""Heat exchanger: what the method, its verdicts and its charts share."""

import math
from typing import NamedTuple, cast

from calc.calculators.heat_transfer.heat_exchanger.form import Inputs
from calc.core import Number, Refusal, T
from calc.physics.heat_transfer.exchanger import Arrangement, capacity_rate

LEAST_FLOW = 1e-6

_hot_rate = capacity_rate.named(T("Capacity rate, hot", "Tepelná kapacita teplého proudu"), "C_1", "m_1 c_1")
_cold_rate = capacity_rate.named(
    T("Capacity rate, cold", "Tepelná kapacita studeného proudu"), "C_2", "m_2 c_2"
)


class Streams(NamedTuple):
    """Capacity rates in W/K. That of a side which changes phase is infinite."""

    hot: float
    cold: float

    def arrangement(self, option: str) -> Arrangement:
        """The physics' name for an option of the form: it asks which stream is weaker, not which is hot."""
        if not option.endswith("_mixed"):
            return cast(Arrangement, option)
        mixed = self.hot if option == "cross_hot_mixed" else self.cold
        return "cross_min_mixed" if mixed == min(self) else "cross_max_mixed"


def streams_of(given: Inputs) -> Streams:
    if given.hot_inlet < given.cold_inlet:
        message = T(
            "It cannot be below the cold inlet, {limit} °C. Swap the two sides.",
            "Nemůže být nižší než vstup studené látky, {limit} °C. Zaměňte obě strany.",
        )
        raise Refusal(message.format(limit=given.cold_inlet), Inputs.hot_inlet)
    hot = cold = math.inf
    if given.phase_change != "condensing":
        hot = _hot_rate(_flowing(given.hot_flow, Inputs.hot_flow), given.hot_heat_capacity)
    if given.phase_change != "boiling":
        cold = _cold_rate(_flowing(given.cold_flow, Inputs.cold_flow), given.cold_heat_capacity)
    return Streams(hot, cold)


def _flowing(flow: float, field: Number) -> float:
    if flow < LEAST_FLOW:
        message = T(
            "Without flow no heat is exchanged and there is no outlet temperature. Give at least {limit} kg/s.",
            "Bez průtoku se teplo nepředává a výstupní teplota nemá smysl. Zadejte alespoň {limit} kg/s.",
        )
        raise Refusal(message.format(limit=LEAST_FLOW), field)
    return flow
