"""The coloured label, and where the envelope loses its heat."""

from collections.abc import Sequence
from heapq import nlargest

from calc.calculators.building.envelope_label.form import Outputs
from calc.core import Axis, Chart, Mark, Note, Series, Shape, T, Text, bar_chart, cut_short
from calc.core.charts import Color, Words
from calc.core.text import quantity
from calc.physics.building.envelope import EnvelopeClass

MOST_BARS = 15
_COLORS: tuple[tuple[Color, float], ...] = (
    ("green", 1), ("green", 0.7), ("lime", 1), ("yellow", 1), ("orange", 0.7), ("orange", 1), ("red", 1),
)  # fmt: skip


def label_chart(out: Outputs, classes: Sequence[EnvelopeClass]) -> Chart:
    marks: list[Mark] = []
    ticks: dict[float, Words] = {}
    for index, (item, (color, opacity)) in enumerate(zip(classes, _COLORS, strict=True)):
        end = 16 + 5.5 * index
        top, bottom = index - 0.42, index + 0.42
        arrow = [(0.0, top), (end, top), (end + 4, index), (end, bottom), (0.0, bottom)]
        is_last = item is classes[-1]
        border = classes[index - is_last].highest_ratio * out.required_mean_u_value
        ticks[index] = T("{sign} {u:.3f}", "{sign} {u:.3f}").format(sign=">" if is_last else "≤", u=border)
        marks += [
            Shape(arrow, color=color, opacity=opacity, tip=item.name),
            Note(end + 6, index, item.letter, "start", bold=True),
        ]
        if item.letter == out.envelope_class:
            pointer = [(100, top), (72, top), (67, index), (72, bottom), (100.0, bottom)]
            words = T("{letter}: {u}", "{letter}: {u}").format(
                letter=item.letter, u=quantity(out.mean_u_value, "", 3)
            )
            marks += [Shape(pointer, color="grey", opacity=0.25), Note(85, index, words, bold=True)]
    return Chart(
        T("Envelope label", "Energetický štítek obálky budovy"),
        Axis(min=0, max=100, hidden=True),
        Axis(
            T("$U_em$", "$U_em$"), "W/(m²·K)", -0.6, len(classes) - 0.4, reverse=True, ticks=ticks, grid=False
        ),
        marks,
        T("The borders are worked out for this building.", "Hranice jsou přepočteny pro tuto budovu."),
        height=238,
    )


def losses_chart(losses: Sequence[tuple[str | Text, float]]) -> Chart:
    largest = nlargest(MOST_BARS, losses, key=lambda loss: loss[1])
    caption = T("The {shown} largest of {count}.", "{shown} největších z {count}.")
    return bar_chart(
        T("Where the heat leaves", "Kudy teplo uniká"),
        Axis(Outputs.transmission_coefficient.label, "W/K", min=0),
        [name for name, _ in largest],
        [Series("", [loss for _, loss in largest])],
        caption=cut_short(caption, MOST_BARS, len(losses)),
    )
