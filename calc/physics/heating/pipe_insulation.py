"""Heat lost by an insulated pipe in still air, and the limits of decree 193/2007. Lengths are in m."""

import math

from calc.core import Source, T, equation, find_root, unrecorded

DECREE_193 = Source(
    T("Decree 193/2007 Sb.", "Vyhláška č. 193/2007 Sb."),
    T(
        "Decree 193/2007 Sb., on efficient heat distribution, § 5 and annex 3.",
        "Vyhláška č. 193/2007 Sb., o účinnosti rozvodu tepelné energie, § 5 a příloha 3.",
    ),
    "https://github.com/legalize-dev/legalize-cz",
)
ISO_12241 = Source(
    "ISO 12241",
    T(
        "ISO 12241: calculation rules for the insulation of building equipment.",
        "ČSN EN ISO 12241: pravidla výpočtu tepelných izolací zařízení budov.",
    ),
    via=T(
        "Second-hand, from one transcription that names no edition.",
        "Převzato z jediného přepisu bez uvedení vydání.",
    ),
)
# Each class of indoor pipe: its name, the outer diameter halfway to the next steel size, and U in W/(m·K).
LIMITS = (
    ("DN 10–15", 0.0241, 0.15),
    ("DN 20–32", 0.04535, 0.18),
    ("DN 40–65", 0.0825, 0.27),
    ("DN 80–125", 0.154, 0.34),
    ("DN 150–200", 0.246, 0.40),
)
HIGHEST_CONDUCTIVITY = 0.040
_H = "W/(m²·K)"


@equation(T("Convection at the surface", "Přestup prouděním"), "h_c", _H, "Δθ D_e", ISO_12241.at())
def convection(excess: float, diameter: float) -> float:
    """Laminar, round a horizontal pipe."""
    return 1.25 * math.pow(excess / diameter, 0.25)


@equation(T("Convection at the surface", "Přestup prouděním"), "h_c", _H, "Δθ", ISO_12241.at())
def turbulent_convection(excess: float) -> float:
    """Round a large hot pipe."""
    return 1.21 * math.pow(excess, 1 / 3)


@equation(T("Radiation at the surface", "Přestup sáláním"), "h_r", _H, "ε T_s T_a", ISO_12241.at())
def radiation(emissivity: float, surface: float, air: float) -> float:
    """Temperatures in K; the surroundings are as warm as the air."""
    return emissivity * 5.67e-8 * (surface**2 + air**2) * (surface + air)


@equation(
    T("Linear transmittance", "Součinitel prostupu tepla na metr"),
    "U",
    "W/(m·K)",
    "d D_e λ h",
    DECREE_193.at(T("annex 3", "příloha 3")),
)
def transmittance(pipe: float, outer: float, conductivity: float, coefficient: float) -> float:
    """Without the water's film and the pipe's wall, which add next to nothing under insulation."""
    return math.pi / (math.log(outer / pipe) / (2 * conductivity) + 1 / (coefficient * outer))


@equation(T("Heat loss", "Tepelná ztráta"), "q", "W/m", "U θ_w θ_a")
def heat_loss(linear: float, water: float, air: float) -> float:
    """Of a metre of straight pipe."""
    return linear * (water - air)


def settle(
    pipe: float, thickness: float, conductivity: float, water: float, air: float, emissivity: float
) -> tuple[float, float]:
    """The linear transmittance and the surface's temperature."""
    outer = pipe + 2 * thickness

    def coefficient(excess: float) -> float:
        by_air = convection(excess, outer) if outer**3 * excess <= 10 else turbulent_convection(excess)
        return by_air + radiation(emissivity, air + excess + 273.15, air + 273.15)

    def imbalance(excess: float) -> float:
        surface = coefficient(excess)
        return (
            transmittance(pipe, outer, conductivity, surface) * (water - air) / (math.pi * outer * surface)
            - excess
        )

    with unrecorded():
        excess = find_root(imbalance, 0, water - air + 1, 1e-7)
    return transmittance(pipe, outer, conductivity, coefficient(excess)), air + excess
