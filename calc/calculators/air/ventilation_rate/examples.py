"""Ventilation rate: the examples."""

from calc.core import Check, Example, T
from calc.core.publications import INDEPENDENT, RECOVERY_THESIS

EXAMPLES = [
    Example(
        "hall",
        T("Factory hall for 100 people", "Průmyslová hala pro 100 osob"),
        {},
        RECOVERY_THESIS.at(T("section 5.1", "kap. 5.1")),
        [
            Check("room_volume", 4000),
            Check("flow_by_air_change", 20_000),
            Check("flow_by_people", 3000),
            Check("air_flow", 20_000),
        ],
    ),
    Example(
        "meeting-room",
        T("Full meeting room (illustrative)", "Plná zasedací místnost (ilustrativní)"),
        {"length": 8, "width": 6, "height": 3, "people": 24, "air_change": 3, "co2_limit": 1000},
        INDEPENDENT.at(),
        # 24 people give 0.48 m³/h of CO₂, and each m³ of air may take up 0.0006 m³ of it.
        [Check("flow_by_co2", 800, 0.01), Check("governing", "co2"), Check("steady_co2", 1000, 0.01)],
    ),
    Example(
        "bedroom-2024",
        T("A bedroom under decree 146/2024", "Ložnice podle vyhlášky č. 146/2024 Sb."),
        {
            "length": 4,
            "width": 3.5,
            "height": 2.6,
            "people": 2,
            "air_change": 0.5,
            "air_per_person": 20,
            "co2_output": 15,
            "decree": "ordinary",
        },
    ),
]
