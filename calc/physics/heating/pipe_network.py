"""Flows, throttling and pump duty of a two-pipe network. Heat in W, mass flows in kg/h, pressures in Pa."""

import math
from collections.abc import Sequence

from calc.core import T, equation
from calc.core.publications import SCHAFEROVA
from calc.physics.constants import GRAVITY

SIZING = SCHAFEROVA.at(T("section B2.7", "kap. B2.7"))
PUMPS = SCHAFEROVA.at(T("section B2.8", "kap. B2.8"))


@equation(T("Mass flow", "Hmotnostní průtok"), "M", "kg/h", "Q c t_1 t_2", SIZING)
def mass_flow(load: float, heat_capacity: float, supply: float, leaving: float) -> float:
    """The flow that gives up `load` as it cools from `supply` to `leaving`."""
    return 3600 * load / (heat_capacity * (supply - leaving))


@equation(T("Volume flow", "Objemový průtok"), "V", "m³/h", "M ρ")
def volume_flow(flow: float, density: float) -> float:
    """At the mean temperature."""
    return flow / density


@equation(T("Loss of a section", "Tlaková ztráta úseku"), "Δp_u", "Pa", "R l Z Δp_a", SIZING)
def section_loss(gradient: float, length: float, fittings: float, devices: float) -> float:
    """`length` counts the supply and the return pipe."""
    return gradient * length + fittings + devices


@equation(T("Loss of a circuit", "Tlaková ztráta okruhu"), "Δp_o", "Pa", "Δp_u Δp_v,min", SIZING)
def circuit_loss(sections: Sequence[float], open_valve: float) -> float:
    """From the manifold through one radiator and back, before any throttling."""
    return sum(sections) + open_valve


@equation(
    T("Loss to set at the valve", "Tlaková ztráta k nastavení na ventilu"),
    "Δp_v",
    "Pa",
    "Δp_č Δp_o Δp_v,min",
    SIZING,
)
def valve_loss(pump_pressure: float, circuit: float, open_valve: float) -> float:
    """What the pipes leave over must be lost at the radiator."""
    return pump_pressure - circuit + open_valve


@equation(T("Flow coefficient", "Průtokový součinitel"), "k_v", "m³/h", "V ρ Δp_v")
def flow_coefficient(flow: float, density: float, loss: float) -> float:
    """The flow of water of 1000 kg/m³ that the same setting passes at 100 kPa; `flow` is in m³/h."""
    return flow * math.sqrt(100 * density / loss)


@equation(T("Loss of the open valve", "Ztráta otevřeného ventilu"), "Δp_v,min", "Pa", "V ρ k_v")
def loss_through_valve(flow: float, density: float, coefficient: float) -> float:
    """The inverse of `flow_coefficient`."""
    return 100 * density * (flow / coefficient) ** 2


@equation(T("Pump head", "Dopravní výška"), "H", "m", "Δp_č ρ")
def pump_head(pressure: float, density: float) -> float:
    """In metres of the water pumped."""
    return pressure / (density * GRAVITY)


@equation(T("Hydraulic power", "Hydraulický výkon"), "P_h", "W", "M H")
def hydraulic_power(flow: float, head: float) -> float:
    """What the pump gives the water."""
    return flow * GRAVITY * head / 3600


@equation(T("Energy at one load", "Spotřeba při jednom zatížení"), "E_j", "kWh", "P_h q_j h_j η_j τ_j", PUMPS)
def part_load_energy(
    power: float, flow_share: float, head_share: float, efficiency: float, hours: float
) -> float:
    """Shares and efficiency are fractions."""
    return power * flow_share * head_share * hours / (1000 * efficiency)


@equation(T("Pump energy a year", "Roční spotřeba čerpadel"), "E", "kWh", "E_j", PUMPS)
def yearly_energy(parts: Sequence[float]) -> float:
    """Over the load profile."""
    return sum(parts)


@equation(T("Water in a pipe", "Vodní objem potrubí"), "V_u", "l", "d l")
def water_content(diameter: float, length: float) -> float:
    """Both in metres."""
    return 1000 * math.pi * diameter**2 / 4 * length
