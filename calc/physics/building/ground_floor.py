"""Steady heat transfer through the ground, by EN ISO 13370.

Lengths are in m, resistances in m²·K/W, conductivities in W/(m·K) and U-values in W/(m²·K).
"""

import math

from calc.core import Source, T, equation

EN_ISO_13370 = Source(
    "EN ISO 13370",
    T(
        "EN ISO 13370 Thermal performance of buildings: heat transfer via the ground.",
        "ČSN EN ISO 13370 Tepelné chování budov: přenos tepla zeminou.",
    ),
    "https://github.com/furbnow/macquette",
    via=T(
        "Second-hand: the equations as the programs Macquette, cteenergymodel and openFUVC have them, "
        "which do not all name an edition.",
        "Převzato: rovnice podle programů Macquette, cteenergymodel a openFUVC, které vydání normy vždy "
        "neuvádějí.",
    ),
)
FLOOR_SURFACE, WALL_SURFACE, OUTER_SURFACE = 0.17, 0.13, 0.04
_ISO = EN_ISO_13370.at()
_U = "W/(m²·K)"
_FLOOR = T("U-value of the floor with its ground", "Součinitel prostupu tepla podlahy se zeminou")


@equation(T("Characteristic dimension", "Charakteristický rozměr podlahy"), "B", "m", "A P", _ISO)
def characteristic_dimension(area: float, perimeter: float) -> float:
    """The width of an endless strip that has as much edge for its area."""
    return 2 * area / perimeter


@equation(T("Equivalent thickness", "Ekvivalentní tloušťka"), "d_t", "m", "w λ R_si R_f", _ISO)
def equivalent_thickness(wall: float, soil: float, surface: float, resistance: float) -> float:
    """The soil that would resist as much as the construction and its surfaces."""
    return wall + soil * (surface + resistance + OUTER_SURFACE)


@equation(_FLOOR, "U_0", _U, "λ B d_t z", _ISO)
def lightly_insulated(soil: float, dimension: float, thickness: float, depth: float) -> float:
    """For an equivalent thickness below the characteristic dimension."""
    return (
        2
        * soil
        / (math.pi * dimension + thickness + depth / 2)
        * math.log(math.pi * dimension / (thickness + depth / 2) + 1)
    )


@equation(_FLOOR, "U_0", _U, "λ B d_t z", _ISO)
def well_insulated(soil: float, dimension: float, thickness: float, depth: float) -> float:
    """The ground is then just one more layer, 0.457 B thick."""
    return soil / (0.457 * dimension + thickness + depth / 2)


def floor_transmittance(soil: float, dimension: float, thickness: float, depth: float = 0) -> float:
    """The U-value of a slab, or of a basement's floor at this depth."""
    formula = lightly_insulated if thickness + depth / 2 < dimension else well_insulated
    return formula(soil, dimension, thickness, depth)


@equation(T("Added equivalent thickness", "Přídavná ekvivalentní tloušťka"), "d′", "m", "λ R_n d_n", _ISO)
def added_thickness(soil: float, resistance: float, thickness: float) -> float:
    """What an edge strip resists beyond the soil that it displaces."""
    return soil * resistance - thickness


@equation(T("Effect of the edge insulation", "Vliv okrajové izolace"), "Ψ", "W/(m·K)", "λ D d_t d′", _ISO)
def edge_effect(soil: float, reach: float, thickness: float, added: float) -> float:
    """`reach` is a horizontal strip's width, or twice a vertical one's depth."""
    return -soil / math.pi * (math.log(reach / thickness + 1) - math.log(reach / (thickness + added) + 1))


@equation(_FLOOR, "U", _U, "U_0 Ψ B", _ISO)
def with_edge(plain: float, edge: float, dimension: float) -> float:
    """The edge's effect, spread over the floor."""
    return plain + 2 * edge / dimension


@equation(
    T("U-value of the basement’s walls", "Součinitel prostupu tepla stěn suterénu"),
    "U_bw",
    _U,
    "λ z d_t d_w",
    _ISO,
)
def basement_wall(soil: float, depth: float, of_floor: float, of_wall: float) -> float:
    """The mean over the part below ground."""
    return (
        2
        * soil
        / (math.pi * depth)
        * (1 + 0.5 * min(of_floor, of_wall) / (min(of_floor, of_wall) + depth))
        * math.log(depth / of_wall + 1)
    )


@equation(
    T("Loss through the void’s walls and vents", "Ztráta stěnami a větráním dutiny"),
    "U_x",
    _U,
    "h U_w ε v f_w B",
    _ISO,
)
def void_transmittance(
    height: float, walls: float, vents: float, wind: float, shielding: float, dimension: float
) -> float:
    """Per square metre of floor; `vents` is in m² per metre of perimeter."""
    return (2 * height * walls + 1450 * vents * wind * shielding) / dimension


@equation(_FLOOR, "U", _U, "R_f U_g U_x", _ISO)
def suspended_floor(resistance: float, ground: float, void: float) -> float:
    """The deck, in series with the two ways out of the void."""
    return 1 / (2 * FLOOR_SURFACE + resistance + 1 / (ground + void))


@equation(
    T("Heat transfer through the ground", "Měrný tepelný tok zeminou"), "H_g", "W/K", "A U z P U_bw", _ISO
)
def heat_transfer(area: float, floor: float, depth: float, perimeter: float, walls: float) -> float:
    """The floor, and a basement's walls."""
    return area * floor + depth * perimeter * walls
