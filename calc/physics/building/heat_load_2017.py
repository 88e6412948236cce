"""What EN 12831-1:2017 changed: air is balanced over the whole building, and the ground has a formula.

Flows are in m³/h.
"""

import math

from calc.core import Source, T, equation

EN_12831_1 = Source(
    "EN 12831-1:2017",
    T("EN 12831-1:2017, the design heat load.", "ČSN EN 12831-1:2018, výpočet tepelného výkonu."),
    "https://github.com/TomLXXVI/python-hvac",
    via=T(
        "Second-hand: the equations as Heaty, python-hvac and OpenEnergyMonitor have them. The Czech "
        "annex was not found.",
        "Převzato: rovnice podle programů Heaty, python-hvac a OpenEnergyMonitor. Českou národní přílohu "
        "jsme nenašli.",
    ),
)
FLOW_FACTOR, WIND_SIDE_FACTOR, ANNUAL_SWING = 0.05, 2, 1.45
_EN = EN_12831_1.at()
_FLOW = "m³/h"


@equation(T("Flow through the envelope at 50 Pa", "Průtok obálkou při 50 Pa"), "Q", _FLOW, "V_50 V_ATD", _EN)
def envelope_flow(leaks: float, vents: float) -> float:
    """The vents are rated at 4 Pa."""
    return leaks + vents * math.pow(50 / 4, 0.67)


@equation(T("Air driven in by wind", "Infiltrace větrem"), "V_add", _FLOW, "Q f_fac u", _EN)
def wind_infiltration(envelope: float, facades: float, imbalance: float) -> float:
    """Fans that pull the building out of balance suppress it."""
    return envelope * FLOW_FACTOR / (1 + facades / FLOW_FACTOR * (imbalance / envelope) ** 2)


@equation(
    T("Air through the room’s envelope", "Průtok obálkou místnosti"), "V_env", _FLOW, "V_add V_z L", _EN
)
def room_infiltration(wind: float, zone: float, share: float) -> float:
    """On the windward side, a room gets up to twice its share of the wind's part."""
    return wind / zone * min(zone, WIND_SIDE_FACTOR * share) + (1 - wind / zone) * share


@equation(
    T("Supply air after heat recovery", "Teplota vzduchu za rekuperací"), "θ_rec", "°C", "θ_e η θ_exh", _EN
)
def recovered_temperature(outdoor: float, efficiency: float, exhaust: float) -> float:
    """The efficiency is in %."""
    return outdoor + efficiency / 100 * (exhaust - outdoor)


@equation(
    T("Ventilation loss", "Ztráta větráním"),
    "Φ_V",
    "W",
    "ρc V_env V_min V_tech Δθ_e V_sup Δθ_sup V_trf Δθ_trf",
    _EN,
)
def ventilation_loss(
    capacity: float,
    leaking: float,
    least: float,
    fans: float,
    to_outdoors: float,
    supply: float,
    to_supply: float,
    transfer: float,
    to_transfer: float,
) -> float:
    """Each stream of air is warmed from its own temperature."""
    return capacity * (max(leaking, least - fans) * to_outdoors + supply * to_supply + transfer * to_transfer)


@equation(
    T("U-value of the floor with its ground", "Součinitel prostupu tepla podlahy se zeminou"),
    "U_eq",
    "W/(m²·K)",
    "B z U",
    _EN,
)
def equivalent_u_value(dimension: float, depth: float, u_value: float) -> float:
    """The standard's fit to EN ISO 13370."""
    return (
        0.9671
        / (
            -7.455
            + math.pow(10.76 + dimension, 0.5532)
            + math.pow(9.773 + depth, 0.6027)
            + math.pow(0.0265 + u_value, -0.9296)
        )
        - 0.0203
    )


@equation(T("Loss into the ground", "Ztráta do zeminy"), "Φ_g", "W", "A U_eq f_GW θ_i θ_m", _EN)
def ground_loss(area: float, u_value: float, water: float, indoor: float, annual_mean: float) -> float:
    """The ground follows the year's mean, and 1.45 allows for its winter dip."""
    return ANNUAL_SWING * area * u_value * water * (indoor - annual_mean)


@equation(T("Loss through linear bridges", "Ztráta lineárními vazbami"), "Φ_Ψ", "W", "Ψ l θ_i θ_e", _EN)
def bridge_loss(psi: float, length: float, indoor: float, outdoor: float) -> float:
    """Negative where outer dimensions already count too much."""
    return psi * length * (indoor - outdoor)
