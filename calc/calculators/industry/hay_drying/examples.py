"""The article has no worked example. Its only surviving numbers are figure 2's slope factors."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import INDEPENDENT
from calc.physics.industry.hay_drying import HLADKY

EXAMPLES = [
    Example(
        "hall",
        T("A 20 × 15 m stack (illustrative)", "Kupa 20 × 15 m (ilustrativní)"),
        {},
        INDEPENDENT.at(),
        [
            Check("air_flow", 54_000, 0.5),
            Check("layer_loss", 225, 0.01),
            Check("unit_power", 4.5, 0.001),
            Check("fan_power", 6.75, 0.001),
            Check("fan_count", 3),
            # 15 m³/s through 15 m × (17.113 m of top + 5.774 m of face).
            Check("surface_speed", 0.04369, 0.00001),
        ],
    ),
    Example(
        "limited-power",
        T("Denser hay and only 11 kW (illustrative)", "Hutnější seno a jen 11 kW (ilustrativní)"),
        {
            "floor_length": 24,
            "width": 12,
            "height": 6,
            "floor_speed": 0.06,
            "resistance": "coefficient",
            "loss_coefficient": 40_000,
            "fan_efficiency": 0.6,
            "other_loss": 60,
            "available_power": 11,
        },
        INDEPENDENT.at(),
        [
            Check("fan_pressure", 578.4, 0.05),
            Check("fan_power", 16.658, 0.001),
            Check("dryable_volume", 1141.1, 0.1),
        ],
    ),
    Example(
        "slopes",
        T("A face at 45°, and the other slopes", "Svah 45° a ostatní sklony"),
        {"slope_angle": 45},
        HLADKY.at(T("figure 2", "obr. 2")),
        [
            Check(("slopes", angle, "slope_factor"), factor, 0.0005)
            for angle, factor in (("15°", 0.767), ("30°", 0.577), ("45°", 0.414), ("60°", 0.268))
        ],
    ),
]

ERRATA = [
    Erratum(
        HLADKY.at(T("eq. (7) and (8)", "rov. (7) a (8)")),
        T(
            "The scan shows $φ_s$ and $Q$. We read $ξ_S$ and $ρ$: the text names the loss coefficient and the "
            "dynamic pressure, and only then is the result a power.",
            "Ve skenu stojí $φ_s$ a $Q$. Čteme $ξ_S$ a $ρ$: text mluví o součiniteli tlakové ztráty a "
            "dynamickém tlaku a jen tak má výsledek rozměr výkonu.",
        ),
    ),
    Erratum(
        HLADKY.at(T("eq. (5) and (6)", "rov. (5) a (6)")),
        T(
            "Both are lost with figure 2. Our $L_S$ and $v_S$ are rebuilt from the geometry. They give the four "
            "surviving values of $k$ if $α$ is measured from the vertical.",
            "Obě se ztratily s obr. 2. Vztahy pro $L_S$ a $v_S$ jsme odvodili z geometrie. Vycházejí z nich "
            "všechny čtyři dochované hodnoty $k$, měří-li se $α$ od svislice.",
        ),
    ),
]
