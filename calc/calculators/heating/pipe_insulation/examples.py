"""Pipe insulation: the examples."""

from calc.core import Check, Example, Source, T

_TABLE = Source(
    "BS 5422",
    T(
        "BS 5422, table 20A: insulation of domestic heating pipes.",
        "BS 5422, tabulka 20A: izolace potrubí v obytných domech.",
    ),
    "https://github.com/openenergymonitor/tools",
    via=T(
        "Second-hand, as OpenEnergyMonitor quotes it.", "Převzato z citace v nástrojích OpenEnergyMonitor."
    ),
).at()

EXAMPLES = [
    Example("cellar", T("Heating pipe through a cellar", "Otopné potrubí ve sklepě"), {}),
    *(
        Example(
            f"british-{pipe}",
            T("British table, {d} mm pipe", "Britská tabulka, trubka {d} mm").format(d=pipe),
            {
                "outer_diameter": pipe,
                "thickness": thickness,
                "conductivity": 0.035,
                "water_temperature": 60,
                "air_temperature": 15,
                "loss_limit": limit,
            },
            _TABLE,
            [Check("thickness_for_limit", thickness)],
        )
        for pipe, limit, thickness in ((15, 7.89, 15), (22, 9.12, 18), (28, 10.07, 20))
    ),
]
