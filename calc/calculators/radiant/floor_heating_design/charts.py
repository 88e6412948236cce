"""Floor heating design: the charts."""

from collections.abc import Sequence

from calc.calculators.radiant.floor_heating_design.form import Inputs, Loops, Outputs, Room
from calc.calculators.radiant.floor_heating_design.model import floor_of
from calc.core import Axis, Chart, Line, Mark, Marker, Series, T, bar_chart, cut_short
from calc.physics.radiant import screed_floor as physics

MOST_BARS = 15


def characteristic_chart(given: Inputs, out: Outputs) -> Chart:
    limits = []
    marks: list[Mark] = []
    for spacing in (100, 200, 300):
        floor = floor_of(given, spacing)
        transmittance = physics.transmittance_of(floor)
        most = physics.limit_of(floor, transmittance, given.surface_limit, given.room_temperature)
        limits.append((most / transmittance, most))
        marks.append(Line([(0, 0), limits[-1]], color="grey", width=1, text=f"{spacing} mm"))
    own = (out.heat_flux / out.transmittance, out.heat_flux)
    marks += [
        Line(limits, Inputs.surface_limit.label, "red", dashed=True),
        Line([(0, 0), own], T("Your floor", "Vaše podlaha"), width=2.5),
        Marker(*own),
    ]
    return Chart(
        T("Output by spacing", "Výkon podle rozteče"),
        Axis(T("Water above the room", "Rozdíl teplot vody a místnosti"), "K", min=0),
        Axis(Outputs.heat_flux.label, "W/m²", min=0, max=1.15 * max(flux for _, flux in (*limits, own))),
        marks,
    )


def rooms_chart(designs: Sequence[Loops]) -> Chart:
    shown = sorted(designs, key=lambda item: (-item.shortfall, -item.output))[:MOST_BARS]
    series = [
        Series(T("Floor", "Podlaha"), [item.output for item in shown]),
        Series(T("Short by", "Chybí"), [item.shortfall for item in shown], "red"),
    ]
    return bar_chart(
        T("What the floors cover", "Co podlahy pokryjí"),
        Axis(Room.load.label, "W", min=0),
        [item.room.room for item in shown],
        series,
        caption=cut_short(
            T("{shown} rooms of {count}.", "Zobrazeno {shown} z {count} místností."), MOST_BARS, len(designs)
        ),
    )
