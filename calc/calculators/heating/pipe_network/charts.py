"""The pipe tree and the circuits' pressure budgets. A large network shows its most demanding radiators."""

from heapq import nsmallest
from typing import NamedTuple

from calc.calculators.heating.pipe_network.form import Outputs
from calc.calculators.heating.pipe_network.model import Circuit, Network
from calc.core import Axis, Chart, Line, Mark, Marker, Points, Series, T, Text, bar_chart, cut_short, linspace
from calc.core.charts import Point, Words
from calc.core.text import excerpt

# A tree with up to this many radiators is drawn whole; a larger one shows only its most demanding.
MOST_IN_A_WHOLE_TREE = 80
MOST_IN_AN_EXCERPT = 20
# Of the sections' names, on a phone.
LETTERS_ACROSS = 40
# Of a radiator's name and size together; a phone would cut off the size of any more.
LETTERS_BESIDE = 14
MOST_BARS = 12
ROW_HEIGHT = 20
CRITICAL, OTHER = T("Critical circuit", "Kritický okruh"), T("Other sections", "Ostatní úseky")


class Run(NamedTuple):
    """Sections drawn as one line, from the junction at `column` and `from_row` along `row`."""

    name: str
    column: int
    from_row: int
    row: int
    is_critical: bool
    radiator: int | None


def most_demanding(network: Network, count: int) -> list[Circuit]:
    """The circuits with the least to throttle; of the pumps' critical ones, the worst first."""
    return nsmallest(
        count, network.circuits, key=lambda item: (network.governing(item).loss - item.loss, -item.loss)
    )


def lay_out(network: Network, shown: list[Circuit]) -> list[Run]:
    """One row for each shown radiator. Sections between two drawn junctions merge, so depth costs no width."""
    onward: dict[int | None, list[int]] = {}
    seen: set[int] = set()
    critical: set[int] = set()
    for circuit in shown:
        index: int | None = circuit.end
        while index is not None and index not in seen:
            seen.add(index)
            if circuit is network.governing(circuit):
                critical.add(index)
            onward.setdefault(network.parents[index], []).append(index)
            index = network.parents[index]
    ends = {circuit.end: circuit is network.governing(circuit) for circuit in shown}

    runs: list[Run] = []
    row = 0
    # The last item marks a radiator that hangs on a junction without a section of its own.
    waiting = [(root, 0, 0, False) for root in reversed(onward[None])]
    while waiting:
        first, column, from_row, is_tap = waiting.pop()
        last = first
        while last not in ends and len(onward[last]) == 1:
            last = onward[last][0]
        names = dict.fromkeys(excerpt(network.sections[index].name, 12) for index in (first, last))
        if is_tap or last not in onward:
            runs.append(Run("", column, from_row, row, ends[last], last))
            row += 1
            continue
        runs.append(Run("…".join(names), column, from_row, row, last in critical, None))
        waiting += [(last, column + 1, row, True)] * (last in ends)
        waiting += [(child, column + 1, row, False) for child in reversed(onward[last])]
    return runs


def with_room_for_a_name(runs: list[Run], width: int) -> set[Run]:
    """A name starts at its run's far end and reaches back towards the manifold, but not into the last one."""
    named = set()
    taken: dict[int, int] = {}
    for run in sorted(runs, key=lambda item: item.column):
        columns_free = run.column + 1 - taken.get(run.row, 0)
        if run.name and (len(run.name) + 1) * width <= columns_free * LETTERS_ACROSS:
            named.add(run)
            taken[run.row] = run.column + 1
    return named


def tree_chart(network: Network) -> Chart:
    count = len(network.circuits)
    shown = most_demanding(network, count if count <= MOST_IN_A_WHOLE_TREE else MOST_IN_AN_EXCERPT)
    runs = lay_out(network, shown)
    width = max(run.column for run in runs) + 1
    named = with_room_for_a_name(runs, width)
    marks: list[Mark] = []
    radiators: dict[float, Words] = {}
    for run in sorted(runs, key=lambda item: item.is_critical):
        end = run.column + 1 if run.radiator is None else width
        points: list[Point] = [(run.column, run.from_row), (run.column, run.row), (end, run.row)]
        label = run.name if run in named else ""
        if run.is_critical:
            marks.append(Line(points, CRITICAL, "red", 3, text=label))
        else:
            marks.append(Line(points, OTHER, "grey", 1.5, text=label))
        if run.radiator is not None:
            size = network.pipes[run.radiator].size.name
            name = excerpt(network.sections[run.radiator].name, max(LETTERS_BESIDE - len(size.en), 6))
            radiators[run.row] = T("{name} · {size}", "{name} · {size}").format(name=name, size=size)
    last_root = max(run.row for run in runs if run.column == 0)
    marks.append(Line([(0, -0.5), (0, last_root + 0.5)], T("Manifold", "Rozdělovač"), "ink", 6))
    marks.append(Points([(width, row) for row in radiators], T("Radiator", "Těleso"), "blue"))
    return Chart(
        T("Pipe tree", "Schéma potrubní sítě"),
        Axis(min=-0.02 * width, max=1.03 * width, reverse=True, hidden=True),
        Axis(min=-0.9, max=len(radiators) - 0.4, reverse=True, ticks=radiators, grid=False),
        marks,
        _selection(network, shown),
        height=len(radiators) * ROW_HEIGHT + 16,
    )


def budget_chart(network: Network) -> Chart:
    shown = most_demanding(network, MOST_BARS)
    series = [
        Series(
            T("Pipes and fittings", "Potrubí a armatury"),
            [network.losses_so_far[item.end] / 1000 for item in shown],
        ),
        Series(T("Open valve", "Otevřený ventil"), [item.open_valve / 1000 for item in shown], "teal"),
        Series(
            T("To throttle", "Seškrtit"),
            [(network.governing(item).loss - item.loss) / 1000 for item in shown],
            "orange",
        ),
    ]
    return bar_chart(
        T("Where each circuit loses the pump's pressure", "Kde okruhy ztrácejí tlak čerpadla"),
        Axis(T("Pressure loss", "Tlaková ztráta"), "kPa", min=0),
        [network.sections[item.end].name for item in shown],
        series,
        caption=_selection(network, shown),
    )


def _selection(network: Network, shown: list[Circuit]) -> Text | None:
    message = T(
        "Of {count} radiators, the {shown} with the least to throttle are shown.",
        "Z celkového počtu {count} je zobrazeno {shown} těles s nejmenším škrcením.",
    )
    return cut_short(message, len(shown), len(network.circuits))


def duty_chart(out: Outputs, curve: list[tuple[float, float]], flow: float, head: float) -> Chart:
    furthest = 1.15 * max(flow, out.values.get("duty_flow", 0))
    marks: list[Mark] = [
        Line(curve, T("Pump", "Čerpadlo")),
        Line(
            [(at, head * (at / flow) ** 2) for at in linspace(0, furthest, 21)], T("Network", "Síť"), "grey"
        ),
        Marker(flow, head, T("design", "návrh"), "ink"),
    ]
    if "duty_flow" in out.values:
        marks.append(Marker(out.duty_flow, out.duty_head))
    return Chart(
        T("Duty point", "Pracovní bod"),
        Axis(T("Flow", "Průtok"), "m³/h", min=0),
        Axis(T("Head", "Dopravní výška"), "m", min=0),
        marks,
    )
