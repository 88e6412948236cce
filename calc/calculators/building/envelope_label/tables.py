"""Envelope label: the tables of results."""

from collections.abc import Sequence

from calc.calculators.building.envelope_label.charts import losses_chart
from calc.calculators.building.envelope_label.form import Element, Inputs, Outputs
from calc.core import Cell, Column, T, Text
from calc.physics.building import envelope as physics

_JUNCTIONS = T("Junctions", "Tepelné vazby")
_ELEMENT_COLUMNS = [
    Column("name", Element.name.label),
    Column("area", Element.area.label, "m²", 1),
    Column("coefficient", T("This building", "Hodnocená"), "W/K", 1),
    Column("reference_coefficient", T("Reference", "Referenční"), "W/K", 1),
]
_CLASS_COLUMNS = [
    Column("class", T("Class", "Třída")),
    Column("name", T("In words", "Slovně")),
    Column("highest_ratio", T("$CI$ up to", "$CI$ do"), "", 2),
    Column("highest_u_value", T("$U_em$ up to", "$U_em$ do"), "W/(m²·K)", 3),
]


def add_elements(given: Inputs, out: Outputs, weak: list[int]) -> None:
    area = out.envelope_area
    losses: list[tuple[str | Text, float]] = []
    rows: list[list[Cell]] = []
    for element, reference in zip(given.elements, out.reference_losses, strict=True):
        exposed = element.area * element.reduction
        losses.append((element.name, exposed * element.u_value))
        rows.append([element.name, element.area, exposed * element.u_value, reference])
    junctions, reference_junctions = (
        area * given.bridge_allowance,
        area * physics.REFERENCE_BRIDGES * out.strictness,
    )
    losses.append((_JUNCTIONS, junctions))
    rows.append([_JUNCTIONS, None, junctions, reference_junctions])
    out.add_table(
        "elements",
        T("Transmission by element", "Měrná ztráta prostupem po konstrukcích"),
        _ELEMENT_COLUMNS,
        rows,
        total=[
            T("Total", "Celkem"),
            area,
            out.transmission_coefficient,
            out.reference_coefficient + reference_junctions,
        ],
        highlighted=set(weak),
    )
    out.add_chart(lambda: losses_chart(losses))


def add_classes(out: Outputs, found: physics.EnvelopeClass, classes: Sequence[physics.EnvelopeClass]) -> None:
    *bounded, worst = classes
    rows: list[list[Cell]] = [
        [item.letter, item.name, item.highest_ratio, item.highest_ratio * out.required_mean_u_value]
        for item in bounded
    ]
    rows.append([worst.letter, worst.name, None, None])
    title = T("Class borders for this building", "Hranice tříd pro tuto budovu")
    out.add_table("classes", title, _CLASS_COLUMNS, rows, highlighted=[classes.index(found)])
