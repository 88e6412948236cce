"""Ground temperature: the charts."""

from calc.calculators.building.ground_temperature.form import Inputs, Outputs
from calc.core import Axis, Chart, Line, Mark, Marker, Points, Rule, T, drag_inputs, linspace
from calc.core.charts import SERIES_COLORS
from calc.core.text import quantity
from calc.physics.building.ground_stations import BRATISLAVA_MONTHS
from calc.physics.building.ground_temperature import MONTHS, Wave

YOURS = T("your point", "váš bod")
MEASURED = T(
    "Points: Bratislava, twenty-year monthly means.", "Body: Bratislava, dvacetileté měsíční průměry."
)


def year_chart(wave: Wave, depth: float, time: float, is_measured: bool) -> Chart:
    middles = [wave.middle_of(month) for month in range(1, MONTHS + 1)]
    half_month = wave.period / 24
    times = linspace(middles[0] - half_month, middles[-1] + half_month, 25)
    marks: list[Mark] = []
    for level, color in zip(dict.fromkeys((depth, 0.02, 1.0, 2.0)), SERIES_COLORS, strict=False):
        marks.append(
            Line(
                [(t, wave.at(level, t)) for t in times],
                quantity(level, "m"),
                color,
                2.5 if level == depth else 1.3,
            )
        )
        if is_measured and level in BRATISLAVA_MONTHS:
            marks.append(Points(list(zip(middles, BRATISLAVA_MONTHS[level], strict=True)), color=color))
    return Chart(
        T("The year at several depths", "Roční průběh v různých hloubkách"),
        Axis(
            Inputs.month.label,
            min=times[0],
            max=times[-1],
            ticks={middle: str(month) for month, middle in enumerate(middles, 1)},
        ),
        Axis(Outputs.temperature.label, "°C"),
        [*marks, Marker(time, wave.at(depth, time), color="ink")],
        MEASURED if is_measured else None,
    )


def profile_chart(wave: Wave, depth: float, time: float, neutral: float, is_measured: bool) -> Chart:
    bottom = 1.15 * max(neutral, depth, 2)
    levels = [bottom * share**2 for share in linspace(0, 1, 25)]
    swings = [(wave.at_depth(level)[0], level) for level in levels]
    limits = T("Year's lowest and highest", "Roční minimum a maximum")
    marks: list[Mark] = [
        *(
            Line([(wave.mean + sign * swing, level) for swing, level in swings], limits, "grey", 1.3)
            for sign in (-1, 1)
        ),
        Line(
            [(wave.at(level, time), level) for level in levels],
            T("At your time", "V zadaném čase"),
            width=2.5,
        ),
        Rule(y=neutral, text=T("neutral layer", "neutrální vrstva"), color="green"),
        Marker(wave.at(depth, time), depth, YOURS, "ink", drag=drag_inputs(y=(Inputs.depth, 0.1))),
    ]
    if is_measured:
        month = min(range(1, MONTHS + 1), key=lambda month: abs(wave.middle_of(month) - time))
        label = T("Bratislava, month {month}", "Bratislava, měsíc {month}").format(month=month)
        marks.append(
            Points([(means[month - 1], level) for level, means in BRATISLAVA_MONTHS.items()], label, "red")
        )
    return Chart(
        T("Temperature with depth", "Teplota podle hloubky"),
        Axis(Outputs.temperature.label, "°C"),
        Axis(Inputs.depth.label, "m", 0, bottom, reverse=True),
        marks,
        height=300,
    )
