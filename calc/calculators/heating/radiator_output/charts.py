"""A radiator's characteristic curves, and the rooms side by side."""

import math
from collections.abc import Sequence

from calc.calculators.heating.radiator_output.form import HOTTEST_SUPPLY, Inputs, Outputs, Sizing
from calc.calculators.heating.radiator_output.model import nominal_of
from calc.core import (
    Axis,
    Chart,
    Drag,
    Line,
    Mark,
    Marker,
    Points,
    Rule,
    Series,
    T,
    Text,
    bar_chart,
    cut_short,
    drag_inputs,
    geomspace,
    linspace,
    thinned,
)
from calc.core.charts import Color
from calc.physics.heating.radiator import Characteristic, Temperatures

MOST_BARS = 12
MOST_STEPS = 100

_YOURS = T("Your radiator, {output:.0f} W", "Vaše těleso, {output:.0f} W")
_LOWEST = T("Lowest supply, {supply:.1f} °C", "Nejnižší přívod, {supply:.1f} °C")
_OUTPUT_AXIS = Axis(Outputs.output.label, "W", min=0)


def temperature_chart(
    nominal: float, out: Outputs, characteristic: Characteristic, state: Temperatures
) -> Chart:
    drop = state.supply - state.leaving
    lowest = out.values.get("lowest_supply_temperature")
    coolest = min(state.room + drop + 1, state.supply)
    hottest = max(characteristic.rating.supply, state.supply, lowest or 0) + 5
    curve = [
        (supply, nominal * characteristic.factor(Temperatures(supply, supply - drop, state.room)))
        for supply in linspace(coolest, hottest, 36)
    ]
    label = T("Drop {drop:.3g} K, room {room:.3g} °C", "Spád {drop:.3g} K, místnost {room:.3g} °C")
    marks: list[Mark] = [
        Line(curve, label.format(drop=drop, room=state.room)),
        *_point(
            state.supply,
            out.output,
            _YOURS.format(output=out.output),
            "red",
            drag_inputs((Inputs.supply_temperature, 0.5)),
        ),
        _level(nominal, coolest, hottest, Inputs.nominal_output.label, "grey"),
        *_required(out, coolest, hottest),
    ]
    if lowest is not None:
        marks += _point(lowest, out.required_output, _LOWEST.format(supply=lowest), "green")
    return Chart(
        T("Output against supply temperature", "Výkon v závislosti na teplotě přívodu"),
        Axis(Inputs.supply_temperature.label, "°C"),
        _OUTPUT_AXIS,
        marks,
    )


def flow_chart(given: Inputs, out: Outputs, characteristic: Characteristic, heat_capacity: float) -> Chart:
    supply, room, nominal = given.supply_temperature, given.room_temperature, nominal_of(given)
    widest = 2.5 * given.mass_flow
    # Stepping through ln(Δt_1/Δt_2), from a trickle upward, needs no solver.
    cooling = -math.log(out.temperature_ratio)
    curve = [(0.0, 0.0)]
    for step in geomspace(min(max(12 * cooling, 6), 20), cooling / 3, 40):
        state = Temperatures(supply, room + (supply - room) * math.exp(-step), room)
        if curve[-1][0] < widest:
            flow = characteristic.flow_for(nominal, heat_capacity, state)
            curve.append((flow, nominal * characteristic.factor(state)))
    label = T("Supply {supply:.3g} °C, room {room:.3g} °C", "Přívod {supply:.3g} °C, místnost {room:.3g} °C")
    return Chart(
        T("Output against flow", "Výkon v závislosti na průtoku"),
        Axis(Inputs.mass_flow.label, "kg/h", min=0, max=widest),
        _OUTPUT_AXIS,
        [
            Line(curve, label.format(supply=supply, room=room)),
            *_point(
                given.mass_flow,
                out.output,
                _YOURS.format(output=out.output),
                "red",
                drag_inputs((Inputs.mass_flow, 1)),
            ),
            *_required(out, 0, widest),
        ],
    )


def cover_chart(rooms: Sequence[Sizing]) -> Chart:
    shown = sorted(rooms, key=lambda room: room.cover)[:MOST_BARS]
    series = [
        Series(T("Enough", "Stačí"), [100 * room.cover * (not room.is_undersized) for room in shown], "blue"),
        Series(T("Undersized", "Nestačí"), [100 * room.cover * room.is_undersized for room in shown], "red"),
    ]
    return bar_chart(
        T("Output against what is required", "Výkon těles vůči potřebě"),
        Axis(T("Output over required output", "Výkon k potřebnému výkonu"), "%", min=0),
        [room.name for room in shown],
        series,
        [Rule(x=100, color="ink")],
        cut_short(
            T("The {shown} tightest of {count} rooms.", "{shown} místností z {count} s nejmenší rezervou."),
            MOST_BARS,
            len(rooms),
        ),
    )


def size_chart(rooms: Sequence[Sizing]) -> Chart:
    shown = sorted(rooms, key=lambda room: -room.required_nominal)[:MOST_BARS]
    label = Outputs.required_nominal_output.label
    return bar_chart(
        label,
        Axis(Inputs.nominal_output.label, "W", min=0),
        [room.name for room in shown],
        [Series(label, [room.required_nominal for room in shown])],
        caption=cut_short(
            T("The {shown} largest of {count} rooms.", "{shown} největších z {count} místností."),
            MOST_BARS,
            len(rooms),
        ),
    )


def supply_chart(rooms: Sequence[Sizing], supply: float) -> Chart:
    needs = sorted(room.lowest_supply or 0 for room in rooms)
    left, right = min(needs[0], supply) - 3, min(max(needs[-1], supply), HOTTEST_SUPPLY) + 3
    steps = [(left, 0.0)]
    for count in thinned(range(1, len(needs) + 1), MOST_STEPS):
        if (need := needs[count - 1]) < right:
            steps += [(need, steps[-1][1]), (need, 100 * count / len(needs))]
    covered = 100 * sum(not room.is_undersized for room in rooms) / len(rooms)
    return Chart(
        T("Rooms covered against supply temperature", "Pokryté místnosti podle teploty přívodu"),
        Axis(Inputs.supply_temperature.label, "°C", min=left, max=right),
        Axis(T("Rooms covered", "Pokryté místnosti"), "%", min=0, max=105),
        [Line([*steps, (right, steps[-1][1])]), Marker(supply, covered, T("your supply", "váš přívod"))],
        height=200,
    )


def _point(x: float, y: float, label: Text, color: Color, drag: Drag | None = None) -> list[Mark]:
    """Named in the legend, because words beside it would lie on the rising curve."""
    return [Points([(x, y)], label, color), Marker(x, y, color=color, drag=drag)]


def _level(output: float, left: float, right: float, label: Text, color: Color) -> Line:
    return Line([(left, output), (right, output)], label, color, 1.3, dashed=True)


def _required(out: Outputs, left: float, right: float) -> list[Mark]:
    if "required_output" not in out.values:
        return []
    return [_level(out.required_output, left, right, Outputs.required_output.label, "green")]
