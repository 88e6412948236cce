"""Radiator cover: what the results mean, and what is refused."""

from calc.calculators.heating.radiator_cover.form import Inputs, Outputs
from calc.core import Refusal, T

# In K. Below it there is too little output to compare.
LEAST_EXCESS = 1


def check_inputs(given: Inputs, covered_surface: float, covered_room: float) -> None:
    own_surface = given.covered_surface_temperature is not None
    for surface, room, field in (
        (given.surface_temperature, given.room_temperature, Inputs.surface_temperature),
        (
            covered_surface,
            covered_room,
            Inputs.covered_surface_temperature if own_surface else Inputs.covered_room_temperature,
        ),
    ):
        if surface < room + LEAST_EXCESS:
            message = T(
                "The panel, at {surface} °C, must be at least {least} K warmer than the room, at {room} °C.",
                "Těleso ({surface} °C) musí být alespoň o {least} K teplejší než místnost ({room} °C).",
            )
            raise Refusal(message.format(surface=surface, least=LEAST_EXCESS, room=room), field)
        if surface - given.side_drop < room:
            message = T(
                "The sides would be colder than the room. At these temperatures the limit is {limit:.4g} K.",
                "Boky by byly chladnější než místnost. Při těchto teplotách je mez {limit:.4g} K.",
            )
            raise Refusal(message.format(limit=surface - room), Inputs.side_drop)
    if not covered_room <= given.cover_temperature <= covered_surface:
        message = T(
            "It must lie between the room's {room} °C and the panel's {surface} °C.",
            "Musí ležet mezi teplotou místnosti, {room} °C, a teplotou tělesa, {surface} °C.",
        )
        raise Refusal(message.format(room=covered_room, surface=covered_surface), Inputs.cover_temperature)
    if given.heating_area < (least := 2 * given.length * given.height) - 1e-9:
        message = T(
            "It must be at least the front and back of one panel, {limit:.4g} m².",
            "Musí být nejméně tak velká jako obě strany jedné desky, {limit:.4g} m².",
        )
        raise Refusal(message.format(limit=least), Inputs.heating_area)


def judge(out: Outputs) -> None:
    if out.equal_temperature_loss > 0:
        message = T(
            "At equal temperatures the cover takes {loss:.1f} % of the output; size the radiator {more:.0f} % larger.",
            "Při stejných teplotách ubere kryt {loss:.1f} % výkonu; těleso navrhněte o {more:.0f} % větší.",
        )
    else:
        message = T(
            "The cover radiates at least as much as the bare front, so this model finds no loss.",
            "Kryt sálá nejméně tolik co holá čelní deska, takže model žádnou ztrátu nenachází.",
        )
    out.conclude(message.format(loss=out.equal_temperature_loss, more=out.cover_allowance))
    if abs(out.cover_loss - out.equal_temperature_loss) >= 0.05:
        message = T(
            "The two runs differ by {loss:.1f} %, because their temperatures differ as well. If you have "
            "only one run, empty the covered panel's and room's temperatures.",
            "Obě měření se liší o {loss:.1f} %, protože se liší i jejich teploty. Máte-li jen jedno měření, "
            "vymažte teplotu tělesa i místnosti s krytem.",
        )
        out.conclude(message.format(loss=out.cover_loss))
    out.conclude(
        T(
            "This holds for a front cover that lets air in below and out above. It does not hold for one closed at the top.",
            "Platí pro čelní kryt s volným vstupem vzduchu dole a výstupem nahoře. Zakrytí shora výpočet nezahrnuje.",
        )
    )
