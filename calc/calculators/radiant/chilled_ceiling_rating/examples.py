"""The article prints no readings, so these are illustrative or lie on one of its curves."""

from calc.calculators.radiant.chilled_ceiling_rating.form import Reading
from calc.core import Check, Example, T
from calc.core.publications import INDEPENDENT, ZMRHAL

EXAMPLES = [
    Example(
        "three-states",
        T("Three steady states (illustrative)", "Tři ustálené stavy (ilustrativní)"),
        {},
        INDEPENDENT.at(T("numpy 2.4.6 polyfit on the logarithms", "polyfit z numpy 2.4.6 na logaritmech")),
        [
            Check("ceiling_constant", 6.046, 0.001),
            Check("ceiling_exponent", 1.1242, 0.0001),
            Check("output_at_8_k", 62.62, 0.01),
        ],
    ),
    Example(
        "free-hanging-cassettes",
        T("Points on the curve of ceiling 6", "Body na křivce stropu 6"),
        {"data": "points"},
        ZMRHAL.table(1),
        # The points are rounded to 0.01 W/m², which alone leaves ±0.004 in C.
        [Check("ceiling_constant", 6.52, 0.004), Check("ceiling_exponent", 1.147, 0.001)],
        "inferred",
    ),
    Example(
        "site-trial",
        T("A trial in a narrow office (illustrative)", "Zkouška v úzké kanceláři (ilustrativní)"),
        {
            "readings": Reading.rows((25.5, 18, 19.6, 250, 15, 45), (27.8, 16, 18.7, 250, 15, 90)),
            "active_area": 10,
            "room_length": 6.5,
            "room_width": 3,
            "simulator_power": None,
            "simulator_count": None,
            "sensor_accuracy": 0.2,
        },
    ),
]
