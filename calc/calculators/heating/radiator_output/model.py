"""Radiator output: what the method, its verdicts and its charts share."""

from collections.abc import Mapping, Sequence

from calc.calculators.heating.radiator_output.form import ROUNDING, Inputs, Outputs, Room, Sizing
from calc.core import Number, Refusal, Results, T, Text, unrecorded
from calc.physics.fluids import water
from calc.physics.heating import radiator as physics
from calc.physics.heating import radiator_catalogue as catalogue
from calc.physics.heating.radiator import CLOSEST_APPROACH, Characteristic, Temperatures

_ENOUGH, _UNDERSIZED = T("enough", "stačí"), T("undersized", "nestačí")
TO_CHOOSE, NOT_NEEDED = T("to choose", "navrhnout"), T("not needed", "netřeba")

# In K. Any less would need a flow without limit.
LEAST_DROP = 0.1


def status(room: Sizing) -> Text:
    if room.output is None:
        return TO_CHOOSE if room.required else NOT_NEEDED
    return _UNDERSIZED if room.is_undersized else _ENOUGH


def size_room(room: Room, common: Characteristic, supply: float, leaving: float, proposed: str) -> Sizing:
    if leaving < room.room_temperature + CLOSEST_APPROACH:
        message = T(
            "It must be below the return water's {leaving} °C: a radiator cannot cool water below the room.",
            "Musí být nižší než teplota vratné vody, {leaving} °C: těleso vodu pod teplotu místnosti neochladí.",
        )
        raise Inputs.rooms.refusal(room, Room.room_temperature, message.format(leaving=leaving))
    characteristic = common if room.exponent is None else common._replace(exponent=room.exponent)
    nominal, state = room.nominal_output, Temperatures(supply, leaving, room.room_temperature)
    model = catalogue.MODELS.get(room.model)
    _check_size(room, model)
    number = 1
    if model:
        characteristic = Characteristic(room.exponent or model.exponent, common.mean)
        if units := room.sections or (room.length or 0) / 1000:
            nominal, number = catalogue.nominal_output(model.unit_output, units), model.count(units)
    required = physics.required_output(room.load, room.cover_allowance)
    factor = characteristic.factor(state)
    sizing = Sizing(
        room.room, required, physics.required_nominal_output(required, factor), nominal=nominal, number=number
    )
    if required >= ROUNDING:
        sizing = _with_proposal(sizing, room, room.model if model else proposed, common.mean, state)
    if nominal is None:
        return sizing
    sizing = sizing._replace(output=physics.output(factor, nominal))
    if required < ROUNDING:
        return sizing
    return sizing._replace(
        lowest_supply=characteristic.lowest_supply(nominal, required, supply - leaving, room.room_temperature)
    )


def _with_proposal(sizing: Sizing, room: Room, key: str, mean: str, state: Temperatures) -> Sizing:
    model = catalogue.MODELS[key]
    # Beside a given output, the row’s own exponent is that of another radiator than the one proposed.
    if room.exponent and room.nominal_output is None:
        model = model._replace(exponent=room.exponent)
    nominal = _nominal_for(model, mean, state, sizing.required)
    sizing = sizing._replace(proposal=model.smallest(nominal))
    if sizing.nominal is not None:
        return sizing
    number, each = model.least_size(nominal)
    column = Room.sections if model.is_sectional else Room.length
    choice: dict[str, str | int] = {"model": key, column.key: number * each}
    return sizing._replace(choice=choice if number * each <= column.max else None, number=number)


def offer_proposals(out: Results, table: str, rows: Sequence[tuple[int, Mapping[str, str | int]]]) -> None:
    """A button that enters these cells in the rows of a table, by their indices."""
    out.offers.clear()
    if rows:
        out.offers[T("Take the proposed radiators", "Převzít navržená tělesa")] = {
            (table, index, column): value for index, cells in rows for column, value in cells.items()
        }


def _check_size(room: Room, model: catalogue.Model | None) -> None:
    if model and room.nominal_output is not None:
        raise Inputs.rooms.refusal(
            room,
            Room.nominal_output,
            T("Give the watts or a listed radiator, not both.", "Zadejte buď výkon, nebo těleso ze seznamu."),
        )
    if room.length and (not model or model.is_sectional):
        raise Inputs.rooms.refusal(
            room,
            Room.length,
            T("A length needs a panel chosen from the list.", "K délce vyberte ze seznamu deskové těleso."),
        )
    if room.sections and not (model and model.is_sectional):
        raise Inputs.rooms.refusal(
            room,
            Room.sections,
            T(
                "Sections need a cast-iron radiator chosen from the list.",
                "K počtu článků vyberte ze seznamu litinové těleso.",
            ),
        )


def propose(model: catalogue.Model, mean: str, state: Temperatures, required: float) -> Text:
    return model.smallest(_nominal_for(model, mean, state, required))


def _nominal_for(model: catalogue.Model, mean: str, state: Temperatures, required: float) -> float:
    with unrecorded():
        return required / Characteristic(model.exponent, mean).factor(state)


def nominal_of(given: Inputs) -> float:
    """Of the single radiator, outside the working."""
    if given.model == "watts":
        return given.nominal_output
    model = catalogue.MODELS[given.model]
    return catalogue.nominal_output.plain(
        model.unit_output, given.sections if model.is_sectional else given.length / 1000
    )


def characteristic_of(given: Inputs) -> Characteristic:
    if model := catalogue.MODELS.get(vars(given).get("model", "")):
        return Characteristic(model.exponent, given.mean_method)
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
