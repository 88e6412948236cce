"""The thesis's kindergarten, illustrative cases, and other programs' runs of the 2017 edition."""

from calc.calculators.building.room_heat_loss.house import BATHROOM, HOUSE_ELEMENTS, HOUSE_ROOMS, LIVING
from calc.calculators.building.room_heat_loss.kindergarten import KINDERGARTEN_ROOMS, PRINTED_LOADS
from calc.core import Check, Erratum, Example, Source, T
from calc.core.publications import INDEPENDENT, SCHAFEROVA

_SECTION = SCHAFEROVA.at(T("section B2.2", "oddíl B2.2"))
_CLASSROOM = {
    "name": T("Classroom", "Učebna"),
    "temperature": 20,
    "floor_area": 90,
    "volume": 300,
    "air_change": 2,
    "transmission_coefficient": 60,
    "supply_flow": 600,
    "supply_temperature": 17,
}

_MONITOR = Source(
    "OpenEnergyMonitor",
    T(
        "OpenEnergyMonitor: its EN 12831 ventilation tool.",
        "OpenEnergyMonitor: nástroj pro větrání podle EN 12831.",
    ),
    "https://github.com/openenergymonitor/tools",
    kind="program",
)
_HEATY = Source(
    "Heaty",
    T(
        "Heaty 2020.10b2, an open heat-load program.",
        "Heaty 2020.10b2, otevřený program pro výpočet tepelného výkonu.",
    ),
    "https://pypi.org/project/heaty/",
    kind="program",
)


def _two_rooms(living: dict[str, float], bathroom: dict[str, float]) -> dict[str, object]:
    rooms = [
        {"name": LIVING, "floor_area": 40, "volume": 100, "envelope_area": 80, **living},
        {"name": BATHROOM, "temperature": 24, "floor_area": 8, "volume": 20, "envelope_area": 15, **bathroom},
    ]
    return {"edition": "2017", "rooms": [room | {"transmission_loss": 0} for room in rooms]}


def _ventilation(living: float, bathroom: float, building: float) -> list[Check]:
    return [
        Check(("rooms", 0, "ventilation_loss"), living, 0.01),
        Check(("rooms", 1, "ventilation_loss"), bathroom, 0.01),
        Check("ventilation_loss", building, 0.01),
    ]


EXAMPLES = [
    # Volumes and areas are printed to 0.1 and losses to 1 W, which leaves up to 2 W a room.
    Example(
        "kindergarten",
        T("Kindergarten in Kuřim, 40 rooms", "Mateřská škola v Kuřimi, 40 místností"),
        {},
        _SECTION,
        [
            Check("total_loss", 75_581, 3),
            Check("transmission_loss", 25_902, 5),
            Check("ventilation_loss", 44_659, 3),
            Check("reheat_power", 4938, 5),
            Check("volume", 3002.6, 0.05),
            Check("transmission_coefficient", 716, 1),
            Check("ventilation_coefficient", 1231, 1),
            *(Check(("rooms", index, "design_loss"), load, 2) for index, load in enumerate(PRINTED_LOADS)),
        ],
        "inferred",
    ),
    Example(
        "bedroom",
        T("Its bedroom 106 alone", "Samotná ložnice 106"),
        {"rooms": [KINDERGARTEN_ROOMS[4]]},
        _SECTION,
        [Check("ventilation_loss", 4413, 1), Check("reheat_power", 303, 1), Check("total_loss", 6275, 1)],
        "inferred",
    ),
    Example(
        "bungalow",
        T("A bungalow, from its elements", "Přízemní dům zadaný konstrukcemi"),
        {"rooms": HOUSE_ROOMS, "elements": HOUSE_ELEMENTS},
        INDEPENDENT.at(),
        [
            Check("total_loss", 4516.7, 0.1),
            Check(("rooms", "Living room", "design_loss"), 1331.8, 0.1),
            Check(("rooms", "Bathroom", "design_loss"), 644.8, 0.1),
            Check(("rooms", "Hall", "design_loss"), 355.0, 0.1),
        ],
    ),
    Example(
        "classroom",
        T("A classroom with heat recovery", "Učebna s rekuperací"),
        {"rooms": [_CLASSROOM]},
        INDEPENDENT.at(),
        [Check("transmission_loss", 2100, 0.1), Check("ventilation_loss", 1040.4, 0.1)],
    ),
    Example(
        "house-2017",
        T("The bungalow by the 2017 edition", "Přízemní dům podle vydání 2017"),
        {"edition": "2017", "rooms": HOUSE_ROOMS, "elements": HOUSE_ELEMENTS},
    ),
    Example(
        "vents",
        T("Two rooms with vents and an extract fan", "Dvě místnosti se štěrbinami a odtahem"),
        {
            **_two_rooms({"vent_flow": 40}, {"vent_flow": 10, "exhaust_flow": 60}),
            "envelope_leakage": 3,
            "air_heat_capacity": 0.33,
        },
        _MONITOR.at(),
        _ventilation(681.75, 182.49, 821.84),
    ),
    Example(
        "recovery",
        T("The same rooms with heat recovery", "Tytéž místnosti s rekuperací"),
        {
            **_two_rooms(
                {"supply_flow": 90}, {"exhaust_flow": 100, "transfer_flow": 90, "transfer_temperature": 20}
            ),
            "envelope_leakage": 2,
            "outdoor_temperature": -12,
            "recovery_efficiency": 80,
        },
        _HEATY.at(),
        _ventilation(261.16, 167.17, 404.30),
    ),
    Example(
        "ground",
        T("A floor by the standard’s own fit", "Podlaha podle vzorce z normy"),
        {
            **_two_rooms({}, {}),
            "ground_method": "formula",
            "ground_floors": [{"room": LIVING, "area": 40, "perimeter": 10, "floor_resistance": 1.83}],
        },
        _HEATY.at(),
        [Check("ground_u_value", 0.2664, 0.00005)],
    ),
]

ERRATA = [
    Erratum(
        _SECTION,
        T(
            "The ventilation losses of kitchens 114 and 127, 371 and 324 W, do not follow from the printed flows and "
            "supply air at 18 °C. Supply and infiltration alone make 1050 and 595 W. The example takes the printed "
            "values as given; empty those two cells to have them calculated.",
            "Ztráty větráním v kuchyních 114 a 127, 371 a 324 W, z uvedených průtoků a přívodu 18 °C "
            "nevycházejí. Už na přívod a infiltraci připadá 1050 a 595 W. Příklad přebírá otištěné hodnoty; "
            "smažete-li obě buňky, ztráty se vypočtou.",
        ),
    )
]
