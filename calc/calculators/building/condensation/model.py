"""Condensation and mould: what the method, its verdicts and its charts share."""

from typing import NamedTuple

from calc.physics.building import condensation as physics


class Year(NamedTuple):
    """`states` start with the first month that condenses; `humidities` at the surface go from January."""

    balance: physics.Balance
    states: list[physics.MonthState]
    humidities: list[float]

    @property
    def wettest(self) -> physics.MonthState:
        return max(
            self.states, key=lambda state: (water_in(state), -self.balance.months[state.month][1].temperature)
        )

    @property
    def fastest(self) -> physics.MonthState:
        """The month in which the most water gathers, or else the coldest."""
        gains = [
            water_in(state) - before
            for state, before in zip(self.states, [0, *map(water_in, self.states)], strict=False)
        ]
        return self.states[gains.index(max(gains))] if max(gains) > 0 else self.wettest


def water_in(state: physics.MonthState) -> float:
    return sum(state.water.values())
