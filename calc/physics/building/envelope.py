"""The mean U-value of a building's envelope and its class, to ČSN 73 0540-2:2011.

Areas are in m², volumes in m³, U-values in W/(m²·K) and heat transfer coefficients in W/K.
"""

from collections.abc import Sequence
from math import inf, pi
from typing import NamedTuple

from calc.core import T, Text, equation
from calc.physics.building.requirements import CSN_73_0540_2

_STANDARD = CSN_73_0540_2.at()
_U = "W/(m²·K)"

REFERENCE_BRIDGES = 0.02


class EnvelopeClass(NamedTuple):
    """`highest_ratio` is the largest U_em / U_em,N that still belongs to it."""

    letter: str
    highest_ratio: float
    name: Text


CLASSES = (
    EnvelopeClass("A", 0.5, T("very efficient", "velmi úsporná")),
    EnvelopeClass("B", 0.75, T("efficient", "úsporná")),
    EnvelopeClass("C", 1, T("compliant", "vyhovující")),
    EnvelopeClass("D", 1.5, T("not compliant", "nevyhovující")),
    EnvelopeClass("E", 2, T("wasteful", "nehospodárná")),
    EnvelopeClass("F", 2.5, T("very wasteful", "velmi nehospodárná")),
    EnvelopeClass("G", inf, T("extremely wasteful", "mimořádně nehospodárná")),
)


@equation(T("Envelope area", "Plocha obálky"), "A", "m²", "A_j")
def envelope_area(areas: Sequence[float]) -> float:
    """By outer dimensions."""
    return sum(areas)


@equation(T("Loss through the elements", "Měrná ztráta konstrukcemi"), "H_k", "W/K", "A_j U_j b_j", _STANDARD)
def elements_coefficient(
    areas: Sequence[float], u_values: Sequence[float], reductions: Sequence[float]
) -> float:
    """Without the junctions between them."""
    return sum(a * u * b for a, u, b in zip(areas, u_values, reductions, strict=True))


reference_coefficient = elements_coefficient.named(
    T("Loss through the reference elements", "Měrná ztráta referenčními konstrukcemi"),
    "H_k,N",
    "A_j U_N,j b_j",
)


@equation(T("Transmission coefficient", "Měrná ztráta prostupem"), "H_T", "W/K", "H_k A ΔU_tb", _STANDARD)
def transmission_coefficient(elements: float, area: float, bridges: float) -> float:
    """With the junctions spread over the whole envelope."""
    return elements + area * bridges


@equation(T("Mean U-value", "Průměrný součinitel prostupu tepla"), "U_em", _U, "H_T A", _STANDARD)
def mean_u_value(coefficient: float, area: float) -> float:
    """What the label rates."""
    return coefficient / area


@equation(
    T("Mean U-value of the reference", "Průměr referenční budovy"), "U_em,ref", _U, "H_k,N A", _STANDARD
)
def reference_mean_u_value(elements: float, area: float) -> float:
    """The same building with every element at its required value."""
    return elements / area + REFERENCE_BRIDGES


@equation(T("Shape factor", "Objemový faktor tvaru"), "f", "1/m", "A V", _STANDARD)
def shape_factor(area: float, volume: float) -> float:
    """A/V: small for a large, compact building."""
    return area / volume


@equation(T("Upper limit by shape", "Horní omezení podle tvaru"), "U_em,max", _U, "f", _STANDARD)
def upper_limit(shape: float) -> float:
    """Constant below A/V = 0.2 and above 1."""
    return 0.30 + 0.15 / min(max(shape, 0.2), 1)


@equation(T("Required mean U-value", "Požadovaná hodnota"), "U_em,N", _U, "U_em,ref U_em,max", _STANDARD)
def required_mean_u_value(reference: float, limit: float) -> float:
    """The limit keeps a building full of glass from setting itself an easy target."""
    return min(reference, limit)


@equation(T("Recommended mean U-value", "Doporučená hodnota"), "U_em,rec", _U, "U_em,N", _STANDARD)
def recommended_mean_u_value(required: float) -> float:
    """The border between classes B and C."""
    return 0.75 * required


@equation(T("Classification ratio", "Klasifikační ukazatel"), "CI", "", "U_em U_em,N", _STANDARD)
def classification_ratio(mean: float, required: float) -> float:
    """At most 1 for an envelope that complies."""
    return mean / required


def can_enclose(area: float, volume: float) -> bool:
    """No closed surface holds more than a sphere does."""
    return area**3 >= 36 * pi * volume**2


def classify(ratio: float, classes: Sequence[EnvelopeClass] = CLASSES) -> EnvelopeClass:
    """A ratio on a border, to within rounding noise, takes the better class.

    >>> classify(0.75).letter, classify(0.76).letter
    ('B', 'C')
    """
    return next(item for item in classes if ratio <= item.highest_ratio + 1e-12)
