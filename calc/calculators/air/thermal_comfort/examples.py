"""Thermal comfort: the examples."""

from calc.core import Check, Example, Source, T
from calc.physics.air import comfort as physics

_KEYS = (
    "air_temperature",
    "radiant_temperature",
    "air_speed",
    "relative_humidity",
    "metabolic_rate",
    "clothing",
)
_PRINTED = (
    ((22, 22, 0.1, 60, 1.2, 0.5), -0.75, 17),
    ((23.5, 25.5, 0.3, 60, 1.2, 0.5), -0.55, 11),
    ((19, 19, 0.1, 40, 1.2, 1.0), -0.60, 13),
)
_ADAPTIVE = Source(
    T("Comfort validation data", "Ověřovací data modelů komfortu"),
    T(
        "F. Tartarini: validation data for comfort models.",
        "F. Tartarini: ověřovací data pro modely tepelného komfortu.",
    ),
    "https://github.com/FedericoTartarini/validation-data-comfort-models",
    kind="program",
)

EXAMPLES = [
    Example("cold-walls", T("Living room with cold walls", "Obývací pokoj se studenými stěnami"), {}),
    Example(
        "summer",
        T("The same room in summer", "Týž pokoj v létě"),
        {"air_temperature": 27, "radiant_temperature": 27, "clothing": 0.5, "running_mean": 20},
        _ADAPTIVE.at(),
        [
            Check("adaptive_optimum", 25.4, 0.05),
            Check("adaptive_lowest", 21.4, 0.05),
            Check("adaptive_highest", 28.4, 0.05),
        ],
    ),
    *(
        Example(
            f"standard-{number}",
            T("The standard’s case at {t} °C", "Případ z normy při {t} °C").format(t=values[0]),
            dict(zip(_KEYS, values, strict=True)),
            physics.ISO_7730.table("D.1"),
            [Check("pmv", vote, 0.01), Check("ppd", share, 0.5)],
        )
        for number, (values, vote, share) in enumerate(_PRINTED, 1)
    ),
]
