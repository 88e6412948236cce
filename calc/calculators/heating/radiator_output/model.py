"""Radiator output: what the method, its verdicts and its charts share."""

from calc.calculators.heating.radiator_output.form import ROUNDING, Inputs, Outputs, Room, Sizing
from calc.core import Number, Refusal, T, Text
from calc.physics.fluids import water
from calc.physics.heating import radiator as physics
from calc.physics.heating.radiator import CLOSEST_APPROACH, Characteristic, Temperatures

_ENOUGH, _UNDERSIZED = T("enough", "stačí"), T("undersized", "nestačí")
TO_CHOOSE, NOT_NEEDED = T("to choose", "navrhnout"), T("not needed", "netřeba")

# In K. Any less would need a flow without limit.
LEAST_DROP = 0.1


def status(room: Sizing) -> Text:
    if room.output is None:
        return TO_CHOOSE if room.required else NOT_NEEDED
    return _UNDERSIZED if room.is_undersized else _ENOUGH


def size_room(room: Room, common: Characteristic, supply: float, leaving: float) -> Sizing:
    if leaving < room.room_temperature + CLOSEST_APPROACH:
        message = T(
            "It must be below the return water's {leaving} °C: a radiator cannot cool water below the room.",
            "Musí být nižší než teplota vratné vody, {leaving} °C: těleso vodu pod teplotu místnosti neochladí.",
        )
        raise Inputs.rooms.refusal(room, Room.room_temperature, message.format(leaving=leaving))
    characteristic = common if room.exponent is None else common._replace(exponent=room.exponent)
    required = physics.required_output(room.load, room.cover_allowance)
    factor = characteristic.factor(Temperatures(supply, leaving, room.room_temperature))
    required_nominal = physics.required_nominal_output(required, factor)
    if room.nominal_output is None:
        return Sizing(room.room, required, required_nominal)
    output = physics.output(factor, room.nominal_output)
    if required < ROUNDING:
        return Sizing(room.room, required, required_nominal, output)
    lowest = characteristic.lowest_supply(
        room.nominal_output, required, supply - leaving, room.room_temperature
    )
    return Sizing(room.room, required, required_nominal, output, lowest)


def characteristic_of(given: Inputs) -> Characteristic:
    check_drop(given.rated_supply, given.rated_return, Inputs.rated_return)
    rating = Temperatures(given.rated_supply, given.rated_return, given.rated_room)
    return Characteristic(given.exponent, given.mean_method, rating)


def heat_capacity_of(given: Inputs, out: Outputs) -> float:
    out.carried["water_heat_capacity"] = water.heat_capacity(given.supply_temperature)
    return given.water_heat_capacity or out.carried["water_heat_capacity"]


def check_drop(supply: float, leaving: float, field: Number) -> None:
    if supply - leaving < LEAST_DROP - ROUNDING:
        message = T(
            "It must be at least {least} K below the supply, {supply} °C: the water cools as it gives off heat.",
            "Musí být alespoň o {least} K nižší než přívod, {supply} °C: voda se předáním tepla ochladí.",
        )
        raise Refusal(message.format(least=LEAST_DROP, supply=supply), field)
