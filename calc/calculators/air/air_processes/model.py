"""Air-handling processes: what the method, its verdicts and its charts share."""

from typing import NamedTuple, cast

from calc.calculators.air.air_processes.form import PROCESSES, Inputs, Step
from calc.core import Refusal, T, blame, record, section, unrecorded
from calc.core.text import join
from calc.physics.air import balances, mixture, moist_air, processes
from calc.physics.air.moist_air import State
from calc.physics.air.processes import Change, Stream, Target

STANDARD_DENSITY = 1.2
# The mean surface temperature of a coil on 6/12 °C water.
USUAL_SURFACE = 9.0
STEPS_WITH_WORKING = 8

_HUMIDITY = ("relative_humidity", "humidity_ratio")
# For each process: sets of columns of which exactly one is filled, then the columns that may be.
COLUMNS: dict[str, tuple[tuple[tuple[str, ...], ...], tuple[str, ...]]] = {
    "heat": ((("temperature",),), ()),
    "cool": ((("temperature", "humidity_ratio"),), ("surface_temperature",)),
    "water": (((*_HUMIDITY, "efficiency", "temperature"),), ()),
    "steam": ((_HUMIDITY,), ()),
    "mix": ((("temperature",), _HUMIDITY, ("flow",)), ()),
    "recover": ((("temperature",), _HUMIDITY, ("efficiency",)), ("flow", "moisture_efficiency")),
}


class Link(NamedTuple):
    """One step as it was run. `aim` is the state that a coil or washer draws the air towards."""

    row: Step
    inlet: Stream
    change: Change
    second: Stream | None = None
    exhaust: Change | None = None
    aim: State | None = None


def inlet_stream(given: Inputs, pressure: float) -> Stream:
    by_share = given.inlet_relative_humidity is not None
    with blame(Inputs.inlet_relative_humidity if by_share else Inputs.inlet_humidity_ratio):
        state = _clear_state(
            given.inlet_temperature, given.inlet_relative_humidity, given.inlet_humidity_ratio, pressure
        )
    _show_state(state, "1", by_share)
    return Stream(state, balances.dry_air_flow(given.air_flow, _dry_air_density(given, state)))


def run_chain(given: Inputs, stream: Stream) -> list[Link]:
    links = []
    for index, row in enumerate(given.steps):
        with unrecorded(index >= STEPS_WITH_WORKING):
            section(join([f"{index + 1} → {index + 2}", PROCESSES[row.process]], ": "))
            try:
                links.append(_run(given, row, stream))
            except Refusal as refusal:
                problem = refusal.problems[0]
                column = Step.columns.get(problem.input or "", Step.process)
                raise Inputs.steps.refusal(row, column, problem.message) from refusal
        stream = links[-1].change.outlet
    return links


def _run(given: Inputs, row: Step, inlet: Stream) -> Link:
    key, *_ = [_filled(row, keys) for keys in COLUMNS[row.process][0]]
    target, value = cast(Target, key), getattr(row, key)
    match row.process:
        case "heat":
            return Link(row, inlet, processes.heat(inlet, value))
        case "cool":
            surface = USUAL_SURFACE if row.surface_temperature is None else row.surface_temperature
            change = processes.cool(inlet, surface, target, value)
            return Link(row, inlet, change, aim=processes.coil_state(inlet.state, surface))
        case "water":
            change = processes.humidify_with_water(inlet, target, value)
            return Link(row, inlet, change, aim=processes.washer_state(inlet.state))
        case "steam":
            return Link(row, inlet, processes.humidify_with_steam(inlet, given.steam_enthalpy, target, value))
    second = _second_stream(given, row, value, inlet)
    if row.process == "mix":
        return Link(row, inlet, processes.mix(inlet, second), second)
    if row.flow is not None and row.flow < 1:
        message = T(
            "Without extract air nothing is recovered: give at least 1 m³/h, or leave it empty for equal flows.",
            "Bez odváděného vzduchu není co získat: zadejte alespoň 1 m³/h, nebo pro stejné průtoky nic.",
        )
        raise Refusal(message, Step.flow)
    supply, exhaust = processes.recover(inlet, second, row.efficiency or 0, row.moisture_efficiency or 0)
    return Link(row, inlet, supply, second, exhaust)


def _filled(row: Step, keys: tuple[str, ...]) -> str:
    filled = [key for key in keys if getattr(row, key) is not None]
    if len(filled) == 1:
        return filled[0]
    message = T("“{process}” needs a value here.", "Úprava „{process}“ zde vyžaduje hodnotu.")
    if len(keys) > 1:
        message = T(
            "“{process}” needs exactly one of: {labels}.",
            "Úprava „{process}“ vyžaduje právě jednu z hodnot: {labels}.",
        )
    labels = join(Step.columns[key].label for key in keys)
    raise Refusal(message.format(process=PROCESSES[row.process], labels=labels), (filled or keys[:1])[-1])


def _second_stream(given: Inputs, row: Step, temperature: float, inlet: Stream) -> Stream:
    with blame(_filled(row, _HUMIDITY)):
        state = _clear_state(temperature, row.relative_humidity, row.humidity_ratio, inlet.state.pressure)
    if row.process == "mix" or row.moisture_efficiency:
        _show_state(state, "b", row.relative_humidity is not None)
    if row.flow is None:
        return Stream(state, inlet.flow)
    flow = balances.dry_air_flow.named(
        T("Dry air in the second stream", "Suchý vzduch v druhém proudu"), "m_b", "V_b ρ_a"
    )
    return Stream(state, flow(row.flow, _dry_air_density(given, state)))


def _clear_state(t: float, relative_humidity: float | None, ratio: float | None, pressure: float) -> State:
    if ratio is None:
        ratio = moist_air.humidity_ratio(t, relative_humidity or 0, pressure)
    state = moist_air.state_at(t, ratio, pressure)
    limit = min(moist_air.saturation_humidity_ratio(t, pressure), Step.humidity_ratio.max)
    if state.fog or ratio > Step.humidity_ratio.max:
        message = T(
            "This is {x:.2f} g/kg; air entering at {t} °C can have at most {limit:.2f} g/kg.",
            "To je {x:.2f} g/kg; vzduch vstupující při {t} °C může mít nejvýše {limit:.2f} g/kg.",
        )
        raise Refusal(message.format(x=ratio, t=t, limit=limit))
    return state


def _show_state(state: State, index: str, is_from_relative_humidity: bool) -> None:
    """Put an entering stream's x and h into the working, since the balances start from them."""
    if is_from_relative_humidity:
        how = T("from $t$ and $φ$, as in Moist air", "z $t$ a $φ$, jako na stránce Vlhký vzduch")
        record(Step.humidity_ratio.label, f"x_{index}", "g/kg", state.humidity_ratio, how)
    enthalpy = mixture.clear_enthalpy.named(
        mixture.clear_enthalpy.label, f"h_{index}", f"t_{index} x_{index}"
    )
    enthalpy(state.dry_bulb, state.humidity_ratio)


def _dry_air_density(given: Inputs, state: State) -> float:
    return STANDARD_DENSITY if given.flow_basis == "standard" else 1 / state.specific_volume


def span(index: int) -> str:
    """A step's name, by the numbers of the states it joins."""
    return f"{index + 1}→{index + 2}"
