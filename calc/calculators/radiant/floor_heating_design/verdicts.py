"""Floor heating design: what the results mean, and what is refused."""

from collections.abc import Sequence

from calc.calculators.radiant.floor_heating_design.form import Inputs, Outputs, Room
from calc.core import Refusal, T
from calc.core.text import listed


def check_inputs(given: Inputs) -> None:
    if given.supply_temperature - given.return_temperature < 0.1:
        raise Refusal(
            T(
                "It must be below the supply: the water cools as it gives off heat.",
                "Musí být nižší než přívod: voda se předáním tepla ochladí.",
            ),
            Inputs.return_temperature,
        )
    too_warm = T(
        "It must be below the return water’s {t} °C.", "Musí být nižší než teplota zpátečky, {t} °C."
    ).format(t=given.return_temperature)
    if given.mode == "floor":
        if given.room_temperature > given.return_temperature - 0.01:
            raise Refusal(too_warm, Inputs.room_temperature)
        return
    if given.closest_spacing > given.widest_spacing:
        raise Refusal(
            T("It cannot exceed the widest spacing.", "Nemůže být větší než největší rozteč."),
            Inputs.closest_spacing,
        )
    for room in given.rooms:
        if room.room_temperature > given.return_temperature - 0.01:
            raise Inputs.rooms.refusal(room, Room.room_temperature, too_warm)
        if room.lead_length > given.longest_loop - 5:
            raise Inputs.rooms.refusal(
                room,
                Room.lead_length,
                T(
                    "The leads alone use up the longest loop. Move the manifold closer.",
                    "Už přípojky vyčerpají největší délku okruhu. Posuňte rozdělovač blíž.",
                ),
            )


def check_loads(heated: Sequence[Room]) -> None:
    if not heated:
        raise Refusal(T("No room has a heat load.", "Žádná místnost nemá tepelnou ztrátu."), Inputs.rooms)


def judge_floor(given: Inputs, out: Outputs) -> None:
    if out.heat_flux <= out.limit_flux:
        out.assess(
            T(
                "The floor gives {q:.0f} W/m² and stays below {limit} °C, even above the pipes.",
                "Podlaha dodá {q:.0f} W/m² a ani nad trubkami nepřekročí {limit} °C.",
            ).format(q=out.heat_flux, limit=given.surface_limit),
            "good",
        )
    else:
        out.assess(
            T(
                "The floor gets warmer than {limit} °C above the pipes. It may give only {most:.0f} W/m²: lower "
                "the supply.",
                "Podlaha se nad trubkami ohřeje nad {limit} °C. Smí dodat jen {most:.0f} W/m²: snižte teplotu "
                "přívodu.",
            ).format(most=out.limit_flux, limit=given.surface_limit),
            "bad",
        )


def judge_rooms(out: Outputs, worst: Room) -> None:
    if short := [
        T("{name} {power:.0f} W", "{name} {power:.0f} W").format(name=item.room.room, power=item.shortfall)
        for item in out.designs
        if item.shortfall
    ]:
        out.assess(
            T(
                "The floor falls short in: {rooms}. Add a radiator there; warmer water helps only up to "
                "the surface limit.",
                "Podlaha nestačí v místnostech: {rooms}. Doplňte tam těleso; teplejší voda pomůže jen "
                "po mez teploty povrchu.",
            ).format(rooms=listed(short)),
            "bad",
        )
    else:
        out.assess(
            T(
                "Every floor gives what is asked of it, within its surface limit.",
                "Všechny podlahy dodají požadovaný výkon a nepřekročí mez teploty povrchu.",
            ),
            "good",
        )
    out.conclude(
        T(
            "“{name}” sets the supply: {t:.1f} °C at the closest spacing.",
            "Teplotu přívodu určuje „{name}“: při nejmenší rozteči {t:.1f} °C.",
        ).format(name=worst.room, t=out.needed_supply)
    )
