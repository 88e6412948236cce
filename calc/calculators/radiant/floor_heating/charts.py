"""The article's design charts 2, 3, 5 and 7, drawn from its equations for the user's floor."""

from calc.calculators.radiant.floor_heating.form import Inputs, Outputs
from calc.core import Axis, Chart, Drag, Line, Mark, Marker, Points, Rule, T, drag_inputs, linspace
from calc.core.charts import SERIES_COLORS
from calc.core.text import quantity
from calc.physics.radiant import floor_heating as physics
from calc.physics.radiant.floor_heating import Slab


def _yours(x: float, y: float, drag: Drag | None = None) -> list[Mark]:
    """Named in the legend, because a label would lie across the curves."""
    return [Points([(x, y)], T("Your floor", "Vaše podlaha")), Marker(x, y, color="ink", drag=drag)]


def surface_chart(given: Inputs, out: Outputs, slab: Slab) -> Chart:
    room = given.room_temperature
    waters = room, max(room + 25, out.water_temperature + 3)
    marks: list[Mark] = []
    for spacing, color in zip((0.1, 0.15, 0.2, 0.3, 0.4), SERIES_COLORS, strict=False):
        floor = slab.upward, given.surface_coefficient, physics.fin_efficiency(slab.parameter, spacing)
        points = [(water, physics.surface_temperature(room, water, *floor)) for water in waters]
        marks.append(Line(points, T("$l$ = {l} m", "$l$ = {l} m").format(l=spacing), color, 1.5))
    marks += [
        Rule(y=given.surface_limit, text=T("limit", "mez")),
        *_yours(out.water_temperature, out.surface_temperature, drag_inputs((Inputs.water_temperature, 0.2))),
    ]
    return Chart(
        T("Surface against water temperature (chart 2)", "Povrchová teplota podle teploty vody (obr. 2)"),
        Axis(Inputs.water_temperature.label, "°C", *waters),
        Axis(Inputs.surface_temperature.label, "°C", min=room),
        marks,
        T(
            "Each kelvin above the room gives {flux}.",
            "Na každý kelvin nad teplotou místnosti připadá {flux}.",
        ).format(flux=quantity(given.surface_coefficient, "W/m²")),
    )


def insulation_chart(given: Inputs, out: Outputs, slab: Slab) -> Chart:
    room = given.room_temperature
    difference = room - given.temperature_below
    ends = min(0, difference), max(35, difference + 3)
    marks: list[Mark] = [
        Line(
            [
                (end, physics.required_resistance(share, slab.upward, room, room - end, out.upward_flux))
                for end in ends
            ],
            T("$n$ = {n:.2f}", "$n$ = {n:.2f}").format(n=share),
            color,
            1.5,
        )
        for share, color in zip((0.05, 0.1, 0.15), SERIES_COLORS, strict=False)
    ]
    return Chart(
        T("Resistance needed below the pipes (chart 3)", "Potřebný odpor pod trubkami (obr. 3)"),
        Axis(T("How much colder it is below", "Rozdíl teplot nad a pod podlahou"), "K"),
        Axis(T("Resistance", "Tepelný odpor"), "m²·K/W", min=0),
        [*marks, *_yours(difference, 1 / slab.downward)],
        T(
            "A floor above a line loses less than that share downward.",
            "Podlaha nad čarou ztrácí dolů menší podíl, než čára udává.",
        ),
        height=200,
    )


def edge_chart(given: Inputs, out: Outputs, perimeter: float) -> Chart:
    spacings = linspace(min(0.05, given.spacing), max(0.4, given.spacing), 12)
    marks: list[Mark] = [
        Line(
            [
                (spacing, physics.edge_gain(perimeter, given.heated_area, spacing, parameter))
                for spacing in spacings
            ],
            T("$m$ = {m}", "$m$ = {m}").format(m=parameter),
            color,
            1.5,
        )
        for parameter, color in zip((5, 7, 10, 14), SERIES_COLORS, strict=False)
    ]
    return Chart(
        T("Edge gain (chart 5)", "Vliv okrajů (obr. 5)"),
        Axis(Inputs.spacing.label, "m"),
        Axis(Outputs.edge_gain.label, min=0),
        [*marks, *_yours(given.spacing, out.edge_gain, drag_inputs((Inputs.spacing, 0.01)))],
        T(
            "For $O$/$S$ = {ratio:.3g} m⁻¹; the gain is proportional to it.",
            "Pro $O$/$S$ = {ratio:.3g} m⁻¹; zvětšení je tomuto poměru úměrné.",
        ).format(ratio=perimeter / given.heated_area),
        height=200,
    )


def covering_chart(given: Inputs, bare: Slab) -> Chart:
    def factor(covering: float) -> float:
        slab = physics.with_covering(bare, covering)
        return physics.covering_factor(
            bare.upward, slab.upward, bare.parameter, slab.parameter, given.spacing
        )

    coverings = linspace(0, max(0.25, given.covering_resistance), 8)
    return Chart(
        T("Warmer water under a covering (chart 7)", "Zvýšení teploty vody kvůli krytině (obr. 7)"),
        Axis(Inputs.covering_resistance.label, "m²·K/W"),
        Axis(Outputs.covering_factor.label),
        [
            Line([(covering, factor(covering)) for covering in coverings]),
            *_yours(given.covering_resistance, factor(given.covering_resistance)),
        ],
        height=200,
    )
