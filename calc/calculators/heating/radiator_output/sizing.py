"""One room of the list."""

from calc.calculators.heating.radiator_output.form import ROUNDING, Inputs, Room, Sizing
from calc.core import T
from calc.physics.heating import radiator as physics
from calc.physics.heating.radiator import CLOSEST_APPROACH, Characteristic, Temperatures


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
