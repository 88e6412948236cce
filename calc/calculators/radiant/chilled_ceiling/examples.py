"""The article's office. Tolerances are one unit in the last printed digit unless noted."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import COOLPROP, ZMRHAL

EXAMPLES = [
    Example(
        "office",
        T("Prague office, water at 16 °C", "Kancelář v Praze, voda o teplotě 16 °C"),
        {},
        ZMRHAL.at(T("example, rows 1–27", "příklad, řádky 1–27")),
        [
            Check("specific_load", 66.1, 0.1),
            Check("air_cooling", 3.41, 0.01),
            # The area is printed as 28.2 m², which alone leaves ±0.0013.
            Check("coverage", 0.715, 0.002),
            Check("required_output", 87.7, 0.1),
            Check("room_factor", 1.27, 0.01),
            Check("rated_output", 80.37, 0.01),
            Check("actual_output", 102.1, 0.1),
        ],
    ),
    Example(
        "office-adjusted",
        T("The same office, water at 17.2 °C", "Táž kancelář, voda o teplotě 17,2 °C"),
        {"supply_temperature": 17.2},
        ZMRHAL.at(T("example, rows 28–38", "příklad, řádky 28–38")),
        [
            Check("rated_output", 69.72, 0.01),
            Check("actual_output", 88.6, 0.1),
            Check("upward_loss", 11.76, 0.01),
            # The rounded area leaves ±0.16 W/m² and ±2 kg/h.
            Check("delivered_cooling", 99.4, 0.2),
            Check("water_flow", 1205, 3),
        ],
    ),
    Example(
        "humid-office",
        T("The same at 50 % humidity (illustrative)", "Totéž při vlhkosti 50 % (ilustrativní)"),
        {"supply_temperature": 17.2, "relative_humidity": 50},
        COOLPROP.at(),
        [Check("dew_point", 15.70, 0.01), Check("highest_relative_humidity", 48.42, 0.02)],
    ),
]

ERRATA = [
    Erratum(
        ZMRHAL.eq(4),
        T(
            "The text multiplies a volume flow by a specific heat per kilogram. We add the air density $ρ$, "
            "which the article's own example needs.",
            "Text násobí objemový průtok měrnou tepelnou kapacitou vztaženou na kilogram. Doplňujeme hustotu "
            "vzduchu $ρ$, bez níž nevychází ani příklad v článku.",
        ),
    ),
    Erratum(
        ZMRHAL.eq(21),
        T(
            "$S_i$ reads like an area but is a layer's thickness, $s_i$ in the article's list of symbols.",
            "$S_i$ vypadá jako plocha, jde však o tloušťku vrstvy, v seznamu veličin $s_i$.",
        ),
    ),
    Erratum(
        ZMRHAL.at(T("example, row 19", "příklad, řádek 19")),
        T(
            "The row is labelled as the return temperature; its 17 °C is the mean water temperature.",
            "Řádek je označen jako teplota vratné vody; uvedených 17 °C je střední teplota vody.",
        ),
    ),
]
