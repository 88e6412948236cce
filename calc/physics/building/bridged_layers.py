"""Studs, air layers and fixings, by EN ISO 6946. Resistances are in m²·K/W and lengths in m."""

from collections.abc import Sequence

from calc.core import Source, T, equation

EN_ISO_6946 = Source(
    "EN ISO 6946",
    T(
        "EN ISO 6946 Building components and elements: thermal resistance and thermal transmittance.",
        "ČSN EN ISO 6946 Stavební prvky a konstrukce: tepelný odpor a součinitel prostupu tepla.",
    ),
    "https://github.com/TomLXXVI/python-hvac",
    via=T(
        "Second-hand: the equations as the programs Macquette, python-hvac and becalib have them.",
        "Převzato: rovnice podle programů Macquette, python-hvac a becalib.",
    ),
)
# Between two faces of emissivity 0.9 at 10 °C, in W/(m²·K).
RADIATION = 4 * 5.67e-8 * 283.15**3 / (2 / 0.9 - 1)
CLOSED_UP_TO, OPEN_FROM = 500, 1500
WIDEST_BOUNDS = 1.5
_ISO = EN_ISO_6946.at()
_R = "m²·K/W"


@equation(T("Resistance of the air layer", "Tepelný odpor vzduchové vrstvy"), "R_g", _R, "h_a d h_r", _ISO)
def air_layer(convection: float, thickness: float, radiation: float) -> float:
    """Still air conducts, a wider gap convects, and both faces radiate."""
    return 1 / (max(convection, 0.025 / thickness) + radiation)


def closed_air_layer(thickness: float, direction: str) -> float:
    """For at most 5 K across it; `direction` is "up", "horizontal" or "down"."""
    return air_layer(
        {"up": 1.95, "horizontal": 1.25, "down": 0.12 * thickness**-0.44}[direction], thickness, RADIATION
    )


@equation(
    T("Resistance of the bridged layer", "Tepelný odpor nestejnorodé vrstvy"), "R_j", _R, "f R_b R_a", _ISO
)
def side_by_side(share: float, bridge: float, rest: float) -> float:
    """Two materials in parallel."""
    return 1 / (share / bridge + (1 - share) / rest)


@equation(T("Upper bound", "Horní mez odporu"), "R′", _R, "f_m R_m", _ISO)
def upper_bound(shares: Sequence[float], paths: Sequence[float]) -> float:
    """As if no heat passed sideways from one path to another."""
    return 1 / sum(share / path for share, path in zip(shares, paths, strict=True))


@equation(T("Total resistance", "Odpor při prostupu tepla"), "R_T", _R, "R′ R″", _ISO)
def mean_of_bounds(upper: float, lower: float) -> float:
    """The truth lies between the two."""
    return (upper + lower) / 2


@equation(
    T("Correction for gaps and fixings", "Korekce na mezery a kotvy"),
    "ΔU_c",
    "W/(m²·K)",
    "ΔU″ λ_f A_f n_f d_0 R_1 R_T",
    _ISO,
)
def correction(
    gaps: float,
    conductivity: float,
    area: float,
    count: float,
    thickness: float,
    insulation: float,
    total: float,
) -> float:
    """For fixings that pass through the whole insulation."""
    return (gaps + 0.8 * conductivity * area * count / thickness) * (insulation / total) ** 2
