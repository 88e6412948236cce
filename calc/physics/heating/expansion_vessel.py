"""A diaphragm expansion vessel, after Schäferová. Volumes in litres, gauge pressures in kPa."""

import math

from calc.core import Source, T, equation
from calc.core.publications import SCHAFEROVA
from calc.physics.constants import GRAVITY

PRESSURES = SCHAFEROVA.at(T("section B2.9", "kap. B2.9"))
VOLUMES = SCHAFEROVA.at(T("section B2.9.2", "kap. B2.9.2"))
SIZE_LIST = Source(
    "DEMVED",
    T("DEMVED: expansion vessels, a dealer's list of sizes.", "DEMVED: Expanzní nádoby, nabídka velikostí."),
    "https://www.akumulacninadrze.eu/Expanzni-nadoby-c8_0_1.htm",
)
SIZES = (8, 12, 18, 25, 40, 50, 80, 100, 150, 200, 300, 500)
# The method rounds the atmosphere to this.
ATMOSPHERE = 100


@equation(T("Static minimum", "Nejnižší přetlak podle výšky"), "p_st", "kPa", "h ρ_max", PRESSURES)
def static_minimum(height: float, density: float) -> float:
    """Keeps the highest point full, with 10 % in hand."""
    return 1.1 * height * density * GRAVITY / 1000


@equation(T("Lowest permitted pressure", "Nejnižší dovolený přetlak"), "p_ddov", "kPa", "p_st p_k")
def lowest_permitted(static: float, boiler_minimum: float) -> float:
    """The building's height or the boiler, whichever asks for more."""
    return max(static, boiler_minimum)


@equation(T("Lowest working pressure", "Nejnižší provozní přetlak"), "p_d", "kPa", "p_ddov", PRESSURES)
def lowest_working(permitted: float) -> float:
    """With the system cold."""
    return 1.05 * permitted


@equation(
    T("Cold pressure at the highest point", "Přetlak v nejvyšším bodě za studena"), "p_t", "kPa", "p_d h ρ_0"
)
def pressure_at_top(lowest: float, height: float, density: float) -> float:
    """What keeps air out of the highest radiator."""
    return lowest - height * density * GRAVITY / 1000


@equation(T("Highest permitted pressure", "Nejvyšší dovolený přetlak"), "p_hdov", "kPa", "p_ot h_v ρ_0 Δp_č")
def highest_permitted(opening_pressure: float, valve_depth: float, density: float, pump: float) -> float:
    """The pressure at the vessel when a safety valve `valve_depth` metres below it, beyond a `pump`, opens."""
    return opening_pressure - valve_depth * density * GRAVITY / 1000 - pump


@equation(T("Highest working pressure", "Nejvyšší provozní přetlak"), "p_h", "kPa", "p_hdov x", PRESSURES)
def highest_working(permitted: float, margin: float) -> float:
    """With the system hot, `margin` per cent below the valve. The thesis takes 5."""
    return (1 - margin / 100) * permitted


@equation(T("Relative expansion", "Poměrné zvětšení objemu"), "Δv", "", "ρ_0 ρ_max")
def relative_expansion(cold_density: float, hot_density: float) -> float:
    """Of the water alone: the pipes' own growth is left as a reserve."""
    return cold_density / hot_density - 1


@equation(T("Expansion volume", "Expanzní objem"), "V_e", "l", "V_s Δv", VOLUMES)
def expansion_volume(water_volume: float, expansion: float) -> float:
    """With 30 % in hand."""
    return 1.3 * water_volume * expansion


@equation(T("Least vessel volume", "Nejmenší objem nádoby"), "V_ep", "l", "V_e p_h p_d", VOLUMES)
def required_volume(expansion: float, highest: float, lowest: float) -> float:
    """Boyle's law for a gas cushion that fills the vessel at the lowest pressure."""
    return expansion * (highest + ATMOSPHERE) / (highest - lowest)


@equation(T("Pressure when hot", "Skutečný nejvyšší přetlak"), "p_hs", "kPa", "p_d V V_e", VOLUMES)
def pressure_reached(lowest: float, vessel_volume: float, taken_up: float) -> float:
    """Once the vessel has taken up this much water, which must be less than its volume."""
    return (lowest * vessel_volume + ATMOSPHERE * taken_up) / (vessel_volume - taken_up)


def standard_vessels(required: float) -> tuple[int, int]:
    """The fewest equal vessels that hold `required` litres: their number and size.

    >>> standard_vessels(59.6), standard_vessels(550)
    ((1, 80), (2, 300))
    """
    count = max(1, math.ceil(required / SIZES[-1]))
    return count, next(size for size in SIZES if count * size >= required)


EN_12828 = Source(
    "EN 12828",
    T(
        "EN 12828, annex D: sizing a diaphragm expansion vessel.",
        "ČSN EN 12828, příloha D: návrh membránové expanzní nádoby.",
    ),
    "https://github.com/dbcoltouan-ui/thermowerk-website",
    via=T(
        "Second-hand, from a Bosch planning manual and the thermowerk program, without an edition.",
        "Převzato z projekčních podkladů Bosch a z programu thermowerk, bez uvedení vydání.",
    ),
)
LARGEST_SMALL_VESSEL, SMALL_VESSEL_RESERVE = 15, 0.2


@equation(T("Least pre-charge", "Nejmenší přetlak plynu"), "p_0", "kPa", "h p_k", EN_12828.at())
def least_precharge(height: float, boiler_minimum: float) -> float:
    """The column of water and 30 kPa, unless the boiler asks for more."""
    return max(10 * height + 30, boiler_minimum)


@equation(T("Reserve of water", "Vodní rezerva"), "V_wr", "l", "V_s", EN_12828.at())
def water_reserve(water_volume: float) -> float:
    """Kept in the vessel when cold, against small leaks."""
    return max(0.005 * water_volume, 3)


def reserve_for(water_volume: float, expansion: float, highest: float, lowest: float) -> float:
    """In litres; a vessel of up to 15 l keeps a fifth of itself instead."""
    usable = (highest - lowest) / (highest + ATMOSPHERE) - SMALL_VESSEL_RESERVE
    if usable > 0 and expansion / usable <= LARGEST_SMALL_VESSEL:
        return SMALL_VESSEL_RESERVE * expansion / usable
    return water_reserve(water_volume)
