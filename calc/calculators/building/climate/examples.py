"""Synthetic years, whose values follow from integrating the cosine.

With θ = arccos((t_m − t_em)/A), d = 365·θ/π and D = d·(t_is − t_m) + 365·A·sin(θ)/π. Counting whole days may
differ by one day, and so by t_is − t_em degree days.
"""

from calc.core import Check, Example, Source, T

ANALYTIC = Source(
    T("Analytic solution", "Analytické řešení"),
    T(
        "Closed-form integrals of the synthetic year's cosine, given on the climate page.",
        "Integrály kosinusoidy umělého roku v uzavřeném tvaru, uvedené na stránce o klimatických údajích.",
    ),
    kind="own",
)

EXAMPLES = [
    Example(
        "synthetic-lowland",
        T("Synthetic year, 8 ± 10 °C", "Umělý rok, 8 ± 10 °C"),
        {},
        ANALYTIC.at(),
        [
            Check("heating_days", 243.3, 1),
            Check("degree_days", 3926.2, 7),
            Check("season_temperature", 3.865, 0.04),
            Check("mean_temperature", 8, 1e-6),
            # t_m − A·cos(π·p) at p = 0.05; one day moves it by 0.03 K.
            Check("percentile_5", -1.877, 0.03),
        ],
    ),
    Example(
        "synthetic-mountain",
        T(
            "Synthetic mountain year, heated below 12 °C to 18 °C",
            "Umělý horský rok, vytápění pod 12 °C na 18 °C",
        ),
        {"synthetic_mean": 4, "synthetic_amplitude": 9, "threshold": 12, "indoor_temperature": 18},
        ANALYTIC.at(),
        [Check("heating_days", 309.7, 1), Check("degree_days", 4815.0, 6)],
    ),
    Example(
        "synthetic-czech-rule",
        T("The mountain year by the Czech season rule", "Horský rok podle vyhlášky"),
        {"synthetic_mean": 4, "synthetic_amplitude": 9, "rule": "czech"},
        ANALYTIC.at(),
        # No day is above 13 °C, so the heating runs from 3 September to 31 May.
        [Check("heating_days", 271)],
    ),
]
