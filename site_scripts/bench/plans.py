"""Plans of any size, for timing."""

from calc.calculators.heating.heating_project.bungalow import BUNGALOW
from calc.frontends.json_report import localised


def plan_inputs(rooms: int) -> dict[str, object]:
    """Two rows of rooms on two storeys, each with a window, on the bungalow's plant scaled to suit."""
    places = [(f"Room {number}", number // 4, number % 2, 1 + number // 2 % 2) for number in range(rooms)]
    base: dict[str, object] = localised(BUNGALOW, "en")
    return base | {
        "plan": [
            {
                "room": name,
                "temperature": 20 + row,
                "x": 4 * column,
                "y": 5 * row,
                "width": 4,
                "depth": 5,
                "storey": storey,
            }
            for name, column, row, storey in places
        ],
        "openings": [{"room": name, "side": "north" if row else "south"} for name, _, row, _ in places],
        "radiators": [],
        "emitters": "radiators",
        "supply_temperature": 50,
        "return_temperature": 40,
        "slab_u_value": 1,
        "unit_count": rooms // 20,
        "unit_output": 10,
    }
