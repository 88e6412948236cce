"""Envelope label: what the method, its verdicts and its charts share."""

from calc.calculators.building.envelope_label.form import Element
from calc.physics.building import envelope, envelope_2020

CLASSES = {"2011": envelope.CLASSES, "2020": envelope_2020.CLASSES}


def kind_of(element: Element) -> str:
    if element.kind != "by_requirement":
        return element.kind
    if element.reduction < 1:
        return "ground" if element.required_u_value == 0.45 else "other"
    return {1.5: "window", 0.3: "wall", 0.38: "wall", 1.7: "wall"}.get(element.required_u_value, "other")
