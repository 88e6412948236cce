"""Heat and vapour given off by one animal, after Oppl. Mass in kg, temperature in °C, heat in W."""

from math import inf
from typing import NamedTuple

from calc.core import T, Text, equation
from calc.core.publications import ztv_article
from calc.core.working import Equation

OPPL = ztv_article("Oppl", "Oppl, L.: K některým otázkám mikroklimatu stájí pro skot", 1984)

Output = Equation[[float, float]]
# Each formula holds below its temperature; the last is open-ended.
Branches = tuple[tuple[float, Output], ...]


@equation(T("Total heat, cattle", "Celkové teplo, skot"), "Q_j", "W", "t_i M", OPPL.eq("7a"))
def cattle_total(temperature: float, mass: float) -> float:
    """A regression on the table of ON 73 4502."""
    return 7.18 * (1.1 - 0.01 * temperature) * float(mass**0.79)


@equation(
    T("Latent heat, cattle, 0–10 °C", "Latentní teplo, skot, 0–10 °C"), "Q_lj", "W", "t_i M", OPPL.eq("8a")
)
def cattle_latent_cool(temperature: float, mass: float) -> float:
    """The article gives nothing for below 0 °C."""
    return 1.88 * (0.8 + 0.02 * temperature) * float(mass**0.79)


@equation(
    T("Latent heat, cattle, 10–18 °C", "Latentní teplo, skot, 10–18 °C"), "Q_lj", "W", "t_i M", OPPL.eq("8b")
)
def cattle_latent_mild(temperature: float, mass: float) -> float:
    """Meets the cooler branch at 10 °C."""
    return 1.88 * (0.5 + 0.05 * temperature) * float(mass**0.79)


@equation(
    T("Sensible heat, cattle, −10 to 0 °C", "Citelné teplo, skot, −10 až 0 °C"),
    "Q_cj",
    "W",
    "t_i M",
    OPPL.at(T("eq. (9c), from the Soviet standard ONTP I-77", "rov. (9c), podle sovětské normy ONTP I-77")),
)
def cattle_sensible_frost(temperature: float, mass: float) -> float:
    """Derived from the Soviet standard ONTP I-77."""
    return (6.4 - 0.2 * temperature) * float(mass**0.79)


@equation(
    T("Sensible heat, cattle, 0–10 °C", "Citelné teplo, skot, 0–10 °C"), "Q_cj", "W", "t_i M", OPPL.eq("9a")
)
def cattle_sensible_cool(temperature: float, mass: float) -> float:
    """Total less latent, rounded.

    >>> round(cattle_sensible_cool(10, 500))
    719
    """
    return (6.4 - 0.11 * temperature) * float(mass**0.79)


@equation(
    T("Sensible heat, cattle, 10–18 °C", "Citelné teplo, skot, 10–18 °C"), "Q_cj", "W", "t_i M", OPPL.eq("9b")
)
def cattle_sensible_mild(temperature: float, mass: float) -> float:
    """Total less latent, rounded."""
    return (7 - 0.17 * temperature) * float(mass**0.79)


@equation(T("Total heat, calves", "Celkové teplo, telata"), "Q_j", "W", "t_i M", OPPL.eq(10))
def calf_total(temperature: float, mass: float) -> float:
    """A regression on the table of ON 73 4502."""
    return 12.8 * (1.1 - 0.01 * temperature) * float(mass**0.7)


@equation(
    T("Latent heat, calves, 0–10 °C", "Latentní teplo, telata, 0–10 °C"), "Q_lj", "W", "t_i M", OPPL.eq("11a")
)
def calf_latent_cool(temperature: float, mass: float) -> float:
    """The article gives nothing for below 0 °C."""
    return 3.8 * (0.8 + 0.02 * temperature) * float(mass**0.7)


@equation(
    T("Latent heat, calves, 10–18 °C", "Latentní teplo, telata, 10–18 °C"),
    "Q_lj",
    "W",
    "t_i M",
    OPPL.eq("11b"),
)
def calf_latent_mild(temperature: float, mass: float) -> float:
    """Meets the cooler branch at 10 °C."""
    return 3.8 * (0.5 + 0.05 * temperature) * float(mass**0.7)


@equation(
    T("Sensible heat, calves, 0–10 °C", "Citelné teplo, telata, 0–10 °C"),
    "Q_cj",
    "W",
    "t_i M",
    OPPL.eq("12b"),
)
def calf_sensible_cool(temperature: float, mass: float) -> float:
    """Printed for the other range, but this is (10) less (11a)."""
    return (11 - 0.2 * temperature) * float(mass**0.7)


@equation(
    T("Sensible heat, calves, 10–18 °C", "Citelné teplo, telata, 10–18 °C"),
    "Q_cj",
    "W",
    "t_i M",
    OPPL.eq("12a"),
)
def calf_sensible_mild(temperature: float, mass: float) -> float:
    """Printed for the other range, but this is (10) less (11b)."""
    return (12.2 - 0.32 * temperature) * float(mass**0.7)


@equation(T("Sensible heat, Bruce", "Citelné teplo, Bruce"), "Q_cj", "W", "t_i M", OPPL.eq(13))
def bruce_sensible(temperature: float, mass: float) -> float:
    """Bruce (1978) for cattle, as Oppl quotes him."""
    return 0.12 * float(mass**0.67) * (45 - temperature)


@equation(T("Total heat, Gebremedhin", "Celkové teplo, Gebremedhin"), "Q_j", "W", "t_i M", OPPL.eq(14))
def gebremedhin_total(temperature: float, mass: float) -> float:
    """Gebremedhin, Cramer and Porter (1981) for Holstein calves, as Oppl quotes them."""
    return (3.13 - 0.06 * temperature + 0.00134 * temperature**2) * mass


@equation(T("Latent heat, Gebremedhin", "Latentní teplo, Gebremedhin"), "Q_lj", "W", "t_i M", OPPL.eq(15))
def gebremedhin_latent(temperature: float, mass: float) -> float:
    """The same at any temperature up to 20 °C."""
    return 0.243 * mass


@equation(T("Sensible heat, Gebremedhin", "Citelné teplo, Gebremedhin"), "Q_cj", "W", "t_i M", OPPL.eq(16))
def gebremedhin_sensible(temperature: float, mass: float) -> float:
    """Total less latent, rounded."""
    return (2.89 - 0.06 * temperature + 0.00134 * temperature**2) * mass


def branch_at(branches: Branches, temperature: float) -> Output:
    """The formula that holds at a temperature. The outer ones extend without end."""
    return next(formula for border, formula in branches if temperature < border)


class Model(NamedTuple):
    """One account of an animal's output. `is_linear` says that each sensible branch is a straight line."""

    name: Text
    sensible: Branches
    latent: Branches
    total: Output | None
    is_calf: bool
    warmest: float = 18
    is_linear: bool = True


_CATTLE_LATENT = ((10, cattle_latent_cool), (inf, cattle_latent_mild))
MODELS = {
    "cattle": Model(
        T("Cattle, ON 73 4502", "Skot, ON 73 4502"),
        ((0, cattle_sensible_frost), (10, cattle_sensible_cool), (inf, cattle_sensible_mild)),
        _CATTLE_LATENT,
        cattle_total,
        is_calf=False,
    ),
    "calves": Model(
        T("Calves, ON 73 4502", "Telata, ON 73 4502"),
        ((10, calf_sensible_cool), (inf, calf_sensible_mild)),
        ((10, calf_latent_cool), (inf, calf_latent_mild)),
        calf_total,
        is_calf=True,
    ),
    # The article quotes no vapour for Bruce, so the standard's stands in.
    "bruce": Model(
        T("Cattle, Bruce", "Skot, Bruce"), ((inf, bruce_sensible),), _CATTLE_LATENT, None, is_calf=False
    ),
    "gebremedhin": Model(
        T("Calves, Gebremedhin", "Telata, Gebremedhin"),
        ((inf, gebremedhin_sensible),),
        ((inf, gebremedhin_latent),),
        gebremedhin_total,
        is_calf=True,
        warmest=20,
        is_linear=False,
    ),
}
