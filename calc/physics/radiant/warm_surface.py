"""What a warm ceiling, wall or floor gives to a room, from a table of total coefficients."""

from typing import NamedTuple

from calc.core import T, Text, equation
from calc.core.publications import SCHAFEROVA

TABLE = SCHAFEROVA.at(T("table of large radiant surfaces", "tabulka velkoplošného sálavého vytápění"))
TABLE_ROOM = 18


class Surface(NamedTuple):
    """Coefficients in W/(m²·K) at surface temperatures in °C, in a room at 18 °C."""

    name: Text
    temperatures: tuple[float, ...]
    coefficients: tuple[float, ...]
    radiant_share: float


SURFACES = {
    "ceiling": Surface(T("Ceiling", "Strop"), (35, 40, 45), (7.4, 7.5, 7.5), 80),
    "wall": Surface(T("Wall", "Stěna"), (50, 55, 60), (11.0, 11.4, 11.7), 65),
    "floor": Surface(T("Floor", "Podlaha"), (25, 30), (9.2, 10.0), 55),
}


@equation(T("Heat flux", "Měrný tepelný výkon"), "q", "W/m²", "α t_p t_i", TABLE)
def heat_flux(coefficient: float, surface: float, room: float) -> float:
    """By radiation and convection together."""
    return coefficient * (surface - room)


@equation(T("Area needed", "Potřebná plocha"), "A", "m²", "Q q")
def area_needed(load: float, flux: float) -> float:
    """Free of furniture."""
    return load / flux
