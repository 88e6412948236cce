"""The reference building and the envelope's classes of decree 264/2020."""

from calc.core import Source, T, equation
from calc.physics.building.envelope import CLASSES as CLASSES_2011
from calc.physics.building.envelope import REFERENCE_BRIDGES, EnvelopeClass

DECREE_264 = Source(
    T("Decree 264/2020 Sb.", "Vyhláška č. 264/2020 Sb."),
    T(
        "Decree 264/2020 Sb., on the energy performance of buildings, annexes 1 and 2.",
        "Vyhláška č. 264/2020 Sb., o energetické náročnosti budov, přílohy 1 a 2.",
    ),
    "https://github.com/legalize-dev/legalize-cz",
)
NEW_BUILDING, WINDOW_REQUIREMENT = 0.7, 1.5
CLASSES = tuple(
    EnvelopeClass(item.letter, ratio, name)
    for item, ratio, name in zip(
        CLASSES_2011,
        (0.7, 0.9, 1.2, 1.7, 2.3, 2.9, float("inf")),
        (
            T("extremely efficient", "mimořádně úsporná"),
            T("very efficient", "velmi úsporná"),
            T("efficient", "úsporná"),
            T("less efficient", "méně úsporná"),
            T("wasteful", "nehospodárná"),
            T("very wasteful", "velmi nehospodárná"),
            T("extremely wasteful", "mimořádně nehospodárná"),
        ),
        strict=True,
    )
)
_ANNEX = DECREE_264.at(T("annex 1", "příloha 1"))
_U = "W/(m²·K)"


def zone_factor(indoor: float) -> float:
    """Cooler zones may lose more, warmer ones less."""
    return 1 if 18 <= indoor <= 22 else min(max(16 / max(abs(indoor - 4), 1), 0.75), 1.75)


@equation(T("Cap on any reference element", "Horní mez referenční hodnoty"), "U_max", _U, "A_W A_F", _ANNEX)
def element_cap(glazing: float, facade: float) -> float:
    """More glass makes the reference windows better."""
    return WINDOW_REQUIREMENT + 0.4 - glazing / facade


@equation(
    T("Least reduction of a ground floor", "Nejmenší redukce podlahy na zemině"),
    "b_min",
    "",
    "θ_im θ_e",
    _ANNEX,
)
def least_ground_reduction(indoor: float, outdoor: float) -> float:
    """As if the ground were at 5 °C."""
    return max(indoor - 5, 0) / (indoor - outdoor)


@equation(T("Reference mean U-value", "Referenční průměrný součinitel"), "U_em,R", _U, "f_R H_k,N A", _ANNEX)
def reference_u_value_2020(strictness: float, elements: float, area: float) -> float:
    """`strictness` is 0.7 for a new building and 1 for an existing one."""
    return strictness * (elements / area + REFERENCE_BRIDGES)
