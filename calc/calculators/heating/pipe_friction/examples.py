"""The thesis's first section, and other pipes worked out with the fluids library and CoolProp's water."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import FLUIDS, SCHAFEROVA

_SIZING = SCHAFEROVA.at(T("section B2.7", "kap. B2.7"))

EXAMPLES = [
    Example(
        "radiator-connection",
        T("Copper 18×1 to a 3390 W radiator", "Měď 18×1 k tělesu 3390 W"),
        {},
        FLUIDS.at(),
        [
            Check("speed", 0.274, 0.001),
            Check("reynolds_number", 9571, 10),
            Check("pressure_gradient", 72.05, 0.05),
            Check("regime", "turbulent"),
        ],
    ),
    Example(
        "from-output",
        T("The same pipe, from its heat output", "Týž úsek, zadaný výkonem"),
        {"flow_from": "output"},
        SCHAFEROVA.at(T("section B2.7, branch 1, section 1", "kap. B2.7, větev 1, úsek 1")),
        [
            Check("water_flow", 194, 0.5),
            Check("speed", 0.27, 0.005),
            Check("smallest_size", "18×1"),
            Check(
                "pressure_gradient",
                77,
                0.1,
                72.0,
                T(
                    "The thesis gives 77 Pa/m, apparently read from design tables. Colebrook's equation gives 72 for "
                    "drawn copper at 62.5 °C. On the main run of branch 1 the printed values are 6 to 12 % higher "
                    "than ours, which errs on the safe side.",
                    "Schäferová uvádí 77 Pa/m, zřejmě odečtených z návrhových tabulek. Z Colebrookovy rovnice vychází "
                    "pro taženou měď při 62,5 °C 72 Pa/m. Na hlavní trase větve 1 jsou tištěné hodnoty o 6 až 12 % "
                    "vyšší než naše, tedy na straně bezpečné.",
                ),
            ),
        ],
    ),
    Example(
        "laminar",
        T("Laminar flow in copper 12×1", "Laminární proudění v mědi 12×1"),
        {"mass_flow": 18, "inner_diameter": 10, "length": 4.4, "loss_coefficients": 4.2},
        FLUIDS.at(),
        [Check("regime", "laminar"), Check("pressure_gradient", 9.315, 0.009)],
    ),
    Example(
        "transitional",
        T("Transitional flow in copper 12×1", "Přechodové proudění v mědi 12×1"),
        {"mass_flow": 40, "inner_diameter": 10, "length": 3.7, "loss_coefficients": 6.3},
        FLUIDS.at(),
        [Check("regime", "transitional"), Check("pressure_gradient", 43.83, 0.04)],
    ),
    Example(
        "steel-main",
        T("Steel main for 100 kW at 80/60 °C", "Ocelový rozvod pro 100 kW při 80/60 °C"),
        {
            "flow_from": "output",
            "heat_output": 100_000,
            "temperature_drop": 20,
            "temperature": 70,
            "inner_diameter": 53.6,
            "roughness": 0.2,
            "length": 60,
            "loss_coefficients": 8,
            "series": "steel",
        },
        FLUIDS.at(),
        [
            Check("speed", 0.5409, 0.0005),
            Check("pressure_gradient", 78.52, 0.08),
            Check("smallest_size", "DN 50"),
        ],
    ),
    Example(
        "glycol",
        T("The same pipe with 30 % glycol", "Totéž potrubí s 30 % glykolu"),
        {"fluid": "propylene_glycol"},
    ),
]

ERRATA = [
    Erratum(
        _SIZING,
        T(
            "For 33 kg/h in copper 12×1 the thesis has 20 or 21 Pa/m. That flow is transitional, at $Re$ = 2600: the "
            "laminar law gives 17 Pa/m and the turbulent one 32. We report the higher value and show both.",
            "Pro 33 kg/h v mědi 12×1 uvádí Schäferová 20 nebo 21 Pa/m. Proudění je přechodové, $Re$ = 2600: z "
            "laminárního vztahu vychází 17 Pa/m, z turbulentního 32. Uvádíme vyšší hodnotu a ukazujeme obě.",
        ),
    )
]
