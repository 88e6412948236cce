"""Czech limits on ventilation and the indoor climate, in force since 2024. Flows are in m³/h."""

from calc.core import Source, T
from calc.physics.air.indoor_limits import Band

_TEXTS = "https://github.com/legalize-dev/legalize-cz"
BUILDINGS_DECREE = Source(
    T("Decree 146/2024 Sb.", "Vyhláška č. 146/2024 Sb."),
    T(
        "Decree 146/2024 Sb., on requirements for construction, annex 2.",
        "Vyhláška č. 146/2024 Sb., o požadavcích na výstavbu, příloha 2.",
    ),
    _TEXTS,
)
SCHOOLS_DECREE = Source(
    T("Decree 160/2024 Sb.", "Vyhláška č. 160/2024 Sb."),
    T(
        "Decree 160/2024 Sb., on hygiene in schools and children’s groups, annex 4.",
        "Vyhláška č. 160/2024 Sb., o hygienických požadavcích na školy a dětské skupiny, příloha 4.",
    ),
    _TEXTS,
)
LEAST_AIR_CHANGE, MOST_CO2 = 0.5, 1200
AIR_PER_PERSON = {"ordinary": 25, "shop": 30, "sport": 36, "school": 20}
# Each room's name and least extract.
HOME_ROOMS = {
    "living": (T("Living room or bedroom", "Obytná místnost"), None),
    "kitchen": (T("Kitchen", "Kuchyně"), 100),
    "bathroom": (T("Bathroom", "Koupelna"), 50),
    "shower": (T("Separate shower", "Samostatná sprcha"), 100),
    "toilet": (T("Toilet with one bowl", "Záchod s jednou mísou"), 50),
}
# Each room's name and globe temperature.
SCHOOL_ROOMS = {
    "classroom": (T("Classroom or playroom", "Učebna či herna"), Band(20, 28)),
    "gym": (T("Gym", "Tělocvična"), Band(18, 28)),
    "cloakroom": (T("Cloakroom", "Šatna"), Band(20, 28)),
    "washroom": (T("Washroom or showers", "Umývárna či sprchy"), Band(24)),
    "corridor": (T("Toilets or corridor", "Záchody či chodba"), Band(18)),
}
SCHOOL_AIR_SPEED, SCHOOL_HUMIDITY = Band(0.1, 0.2), Band(30, 65)
