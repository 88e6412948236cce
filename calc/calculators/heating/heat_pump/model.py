"""Heat pump: what the method, its verdicts and its charts share."""

from itertools import accumulate
from typing import NamedTuple

from calc.calculators.heating.heat_pump.form import Inputs, Point
from calc.core import T, held, interpolate, section, unrecorded
from calc.physics.heating import heat_pump as physics


class Bin(NamedTuple):
    """Powers in kW. `output` is the most that the pump gives, `steady` the least that the sheet shows."""

    temperature: float
    hours: float
    load: float
    output: float
    steady: float
    cop: float

    @property
    def pumped(self) -> float:
        return min(self.load, self.output)

    @property
    def backup(self) -> float:
        return self.load - self.pumped

    @property
    def drawn(self) -> float:
        return self.pumped / self.cop + self.backup


class Pump:
    """The data sheet, moved onto the user's heating curve."""

    def __init__(self, given: Inputs, design: float) -> None:
        self.given, self.design = given, design
        self.groups: dict[float, list[Point]] = {}
        for point in sorted(
            given.test_points, key=lambda point: (point.temperature, self.tested_supply(point))
        ):
            self.groups.setdefault(point.temperature, []).append(point)
        self.temperatures = list(self.groups)
        self.outputs: list[float] = []
        self.cops: list[float] = []
        for index, outdoor in enumerate(self.temperatures):
            with unrecorded(index not in (0, len(self.temperatures) - 1)):
                section(T("The point at {t} °C", "Bod při {t} °C").format(t=outdoor))
                output, cop = self.point(outdoor, self.supply(outdoor))
                ratio = min(1, physics.load_at(given.design_load, outdoor, design) / output)
                self.outputs.append(output)
                self.cops.append(physics.cycling_cop(cop, ratio, self.groups[outdoor][0].degradation))
        # A certificate's mild points are at part load: the unit can still give what it gave in colder air.
        self.capacities = list(accumulate(self.outputs, max))

    def supply(self, outdoor: float) -> float | None:
        given = self.given
        if given.supply_temperature is None:
            return None
        share = (physics.ROOM - outdoor) / (physics.ROOM - self.design)
        return physics.curve_supply(given.supply_temperature, given.temperature_drop, share, given.exponent)

    def tested_supply(self, point: Point) -> float:
        share = min(
            (physics.ROOM - point.temperature)
            / (physics.ROOM - physics.CLIMATES["average"].design_temperature),
            1,
        )
        return point.supply_temperature or physics.curve_supply.plain(self.given.rated_supply, 5, share, 1.3)

    def point(self, outdoor: float, supply: float | None) -> tuple[float, float]:
        """The output and COP at one of the sheet's outdoor temperatures, keeping the share of the ideal COP."""
        points = self.groups[outdoor]
        if supply is None:
            return points[0].output, points[0].cop
        supplies = [self.tested_supply(point) for point in points]
        shares = [
            point.cop / physics.ideal_cop.plain(tested, outdoor)
            for point, tested in zip(points, supplies, strict=True)
        ]
        return held(supply, supplies, [point.output for point in points]), held(
            supply, supplies, shares
        ) * physics.ideal_cop(supply, outdoor)

    def at(self, outdoor: float, hours: float = 0) -> Bin:
        known = self.temperatures
        output = (
            max(interpolate(outdoor, known, self.capacities), 0)
            if outdoor >= self.given.operating_limit
            else 0
        )
        load = physics.load_at.plain(self.given.design_load, outdoor, self.design)
        return Bin(
            outdoor,
            hours,
            load,
            output,
            held(outdoor, known, self.outputs),
            max(interpolate(outdoor, known, self.cops), 1),
        )
