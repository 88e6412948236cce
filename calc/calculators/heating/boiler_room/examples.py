"""The kindergarten's plant room. Corrected values are its own balances at the prescribed 0.004682 m³/s."""

from calc.core import Check, Example, T
from calc.core.publications import INDEPENDENT
from calc.physics.heating.boiler_room import thesis_section

EXAMPLES = [
    Example(
        "kindergarten",
        T("Kindergarten, prescribed air change", "Mateřská škola, předepsaná výměna vzduchu"),
        {},
        thesis_section(""),
        [
            Check("required_flow", 0.0047, 0.00005),
            Check("opening_area", 0.003, 0.0005),
            Check("winter_gain", 900, 0.01),
            Check("summer_gain", 195, 0.01),
            Check(
                "summer_temperature",
                32.5,
                0.1,
                57.0,
                T(
                    "The balance takes 0.02, the louvre's area in m², as the flow. At the 0.0047 m³/s that was "
                    "designed the room reaches 57 °C; 35 °C needs 0.015 m³/s.",
                    "Bilance dosazuje za průtok 0,02, což je plocha žaluzie v m². Při navržených 0,0047 m³/s "
                    "vychází 57 °C; pro 35 °C je třeba 0,015 m³/s.",
                ),
            ),
            Check(
                "winter_temperature",
                15.03,
                0.1,
                74.5,
                T(
                    "The same 0.02 stands for the flow in winter. At 0.0047 m³/s the balance gives 74.5 °C, which "
                    "means overheating; a real room would also lose heat to its neighbours.",
                    "Táž hodnota 0,02 je dosazena i v zimě. Při 0,0047 m³/s vychází z bilance 74,5 °C, tedy přehřátí; "
                    "skutečná místnost by předávala teplo i sousedním.",
                ),
            ),
        ],
    ),
    Example(
        "kindergarten-ventilated",
        T("The same room with 0.02 m³/s", "Táž místnost s průtokem 0,02 m³/s"),
        {"largest_boiler": 45, "air_flow": 0.02},
        thesis_section(""),
        [Check("winter_temperature", 15.03, 0.01), Check("summer_temperature", 32.5, 0.01)],
    ),
    Example(
        "open-flued",
        T("Open-flued boiler in a cellar (illustrative)", "Kotel typu B ve sklepě (ilustrativní)"),
        {
            "power": 40,
            "largest_boiler": 40,
            "summer_power": 10,
            "appliance": "open",
            "combustion_air": 90,
            "room_volume": 30,
            "heat_transfer": 12,
            "air_flow": 0.025,
        },
        INDEPENDENT.at(),
        # 12 + 32.5 W/K against 400 W in winter; 32.5 W/K against 150 W in summer.
        [
            Check("required_flow", 0.025, 1e-6),
            Check("winter_temperature", -6.01, 0.01),
            Check("frost_heating", 490, 0.1),
            Check("summer_temperature", 29.62, 0.01),
        ],
    ),
]
