"""Floor plan: the examples."""

from calc.calculators.building.floor_plan.form import BATHROOM, BEDROOM, HALL, KITCHEN, LIVING, Opening, Piece
from calc.core import Check, Example, T
from calc.core.publications import INDEPENDENT

_GARAGE = T("Garage", "Garáž")

EXAMPLES = [
    Example(
        "bungalow",
        T("Bungalow, 10 × 8 m", "Přízemní dům 10 × 8 m"),
        {},
        INDEPENDENT.at(),
        [
            Check("wall_area", 94.91, 1e-6),
            Check("opening_area", 13.09, 1e-6),
            Check("roof_area", 80, 1e-6),
            Check("ground_area", 80, 1e-6),
            Check("perimeter", 36, 1e-6),
        ],
    ),
    Example(
        "two-storeys",
        T("Two storeys with a garage and an L-shaped room", "Dvě podlaží s garáží a pokojem do L"),
        {
            "plan": Piece.rows(
                (LIVING, 20, 0, 0, 5, 7),
                (LIVING, 20, 5, 0, 3, 2),
                (KITCHEN, 20, 5, 2, 3, 2.5),
                (HALL, 15, 5, 4.5, 3, 2.5),
                (_GARAGE, 0, 8, 1, 3.5, 6, 1, 0, "other"),
                (BEDROOM, 20, 0, 0, 5, 7, 2),
                (BATHROOM, 24, 5, 0, 3, 4, 2),
            ),
            "openings": Opening.rows(
                (LIVING, "south", 2.4, 2.2),
                (HALL, "north", 1, 2.1, 1, "door"),
                (BEDROOM, "west", 1.5, 1.5, 2),
            ),
        },
    ),
]
