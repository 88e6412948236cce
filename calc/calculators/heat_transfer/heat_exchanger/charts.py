"""Temperatures along the exchanger, and effectiveness against size."""

from functools import lru_cache

from calc.calculators.heat_transfer.heat_exchanger.form import ARRANGEMENTS, Inputs, Outputs
from calc.calculators.heat_transfer.heat_exchanger.model import Streams
from calc.core import Axis, Chart, Line, Marker, T, linspace
from calc.core.charts import Color
from calc.physics.heat_transfer.exchanger import MOST_CROSS_FLOW_UNITS, effectiveness
from calc.physics.heat_transfer.exchanger_profiles import cross_flow_share, exponential_share

_COLORS: dict[str, Color] = {
    "counter": "green",
    "cross": "purple",
    "cross_hot_mixed": "teal",
    "cross_cold_mixed": "teal",
    "parallel": "orange",
}
_POSITIONS = linspace(0, 1, 21)


def profile_chart(given: Inputs, out: Outputs, streams: Streams) -> Chart:
    hot_units, cold_units = (out.overall_conductance / rate for rate in streams)
    option = given.arrangement

    def share(position: float, side: str, own: float, other: float) -> float:
        if option in ("counter", "parallel"):
            return exponential_share(position, own + other if option == "parallel" else own - other)
        is_mixed = option == f"cross_{side}_mixed"
        return cross_flow_share(position, own, other, is_mixed, option != "cross" and not is_mixed)

    fall, rise = given.hot_inlet - out.hot_outlet, out.cold_outlet - given.cold_inlet
    hot = [(100 * x, given.hot_inlet - fall * share(x, "hot", hot_units, cold_units)) for x in _POSITIONS]
    cold = [
        (
            100 * (x if option == "parallel" else 1 - x),
            given.cold_inlet + rise * share(x, "cold", cold_units, hot_units),
        )
        for x in _POSITIONS
    ]
    caption = T(
        "In cross flow each stream is averaged across its width and drawn along its own path.",
        "U křížového proudu je každý proud zprůměrován po šířce a vynesen podél své vlastní dráhy.",
    )
    return Chart(
        T("Temperatures along the exchanger", "Průběh teplot ve výměníku"),
        Axis(T("Share of the surface", "Podíl teplosměnné plochy"), "%", 0, 100),
        Axis(T("Temperature", "Teplota"), "°C"),
        [
            Line(hot, T("Hot side", "Teplá strana"), "red", arrow=True),
            Line(cold, T("Cold side", "Studená strana"), "blue", arrow=True),
        ],
        caption if option.startswith("cross") else None,
    )


@lru_cache(maxsize=16)
def _curve(option: str, streams: Streams, reach: float) -> Line:
    ratio, arrangement = min(streams) / max(streams), streams.arrangement(option)
    # Squaring crowds the points where the curve bends.
    sizes = [reach * x * x for x in _POSITIONS]
    points = [(units, effectiveness(arrangement, units, ratio)) for units in sizes]
    return Line(points, ARRANGEMENTS[option], _COLORS[option])


def effectiveness_chart(given: Inputs, out: Outputs, streams: Streams) -> Chart:
    reach = max(5, 1.2 * out.transfer_units)
    options = dict.fromkeys(("counter", "cross", given.arrangement, "parallel"))
    if reach > MOST_CROSS_FLOW_UNITS:
        reach = out.transfer_units
    shown = [option for option in options if option != "cross" or reach <= MOST_CROSS_FLOW_UNITS]
    if given.phase_change != "none":
        shown = [given.arrangement]
    return Chart(
        T("Effectiveness against size", "Účinnost v závislosti na velikosti"),
        Axis(T("Number of transfer units $NTU$", "Počet převodových jednotek $NTU$"), min=0, max=reach),
        Axis(Outputs.effectiveness.label, min=0, max=1),
        [
            *(_curve(option, streams, reach) for option in shown),
            Marker(out.transfer_units, out.effectiveness),
        ],
        T(
            "The dot is your exchanger. All curves are for its capacity ratio, {ratio:.3g}.",
            "Bod je váš výměník. Všechny křivky platí pro jeho poměr tepelných kapacit {ratio:.3g}.",
        ).format(ratio=out.capacity_ratio),
    )
