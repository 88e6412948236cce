"""Room heat loss: what other calculators can take from it."""

from calc.calculators.building.room_heat_loss.form import Inputs, Outputs
from calc.core import Send


def to_radiators(given: Inputs, out: Outputs) -> dict[str, object]:
    rooms = [
        {"room": room.name, "load": round(load), "room_temperature": room.temperature}
        for room, load in zip(given.rooms, out.room_loads, strict=True)
    ]
    return {"mode": "rooms", "rooms": rooms, "supply_temperature": 55, "return_temperature": 45}


def to_annual_energy(given: Inputs, out: Outputs) -> dict[str, object]:
    return {"design_loss": round(out.total_loss / 1000, 3), "outdoor_temperature": given.outdoor_temperature}


def to_heat_source(given: Inputs, out: Outputs) -> dict[str, object]:
    return {"heating_load": round(out.total_loss / 1000, 3), "outdoor_temperature": given.outdoor_temperature}


SENDS = [
    Send("radiator-output", to_radiators, estimates=("supply_temperature", "return_temperature")),
    Send("heat-source", to_heat_source),
    Send("annual-energy", to_annual_energy),
]
