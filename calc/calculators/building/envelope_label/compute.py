"""Envelope label: the method, in the order of its page."""

from calc.calculators.building.envelope_label.charts import label_chart
from calc.calculators.building.envelope_label.form import Inputs, Outputs
from calc.calculators.building.envelope_label.tables import add_classes, add_elements
from calc.calculators.building.envelope_label.verdicts import judge
from calc.core import T, section
from calc.physics.building import envelope as physics
from calc.physics.building.heat_load import transmission_loss
from calc.physics.building.requirements import CSN_73_0540_2

_design_loss = transmission_loss.named(
    Outputs.transmission_loss.label, "Φ_T", "H_T θ_im θ_e", CSN_73_0540_2.at()
)


def compute(given: Inputs, out: Outputs) -> None:
    areas = [element.area for element in given.elements]
    reductions = [element.reduction for element in given.elements]

    section(T("This building", "Hodnocená budova"))
    area = out.envelope_area = physics.envelope_area(areas)
    u_values = [element.u_value for element in given.elements]
    out.elements_coefficient = physics.elements_coefficient(areas, u_values, reductions)
    out.transmission_coefficient = physics.transmission_coefficient(
        out.elements_coefficient, area, given.bridge_allowance
    )
    out.mean_u_value = physics.mean_u_value(out.transmission_coefficient, area)
    out.transmission_loss = _design_loss(
        out.transmission_coefficient, given.indoor_temperature, given.outdoor_temperature
    )

    section(T("The requirement", "Požadavek"))
    required = [element.required_u_value for element in given.elements]
    out.reference_coefficient = physics.reference_coefficient(areas, required, reductions)
    reference = physics.reference_mean_u_value(out.reference_coefficient, area)
    out.shape_factor = physics.shape_factor(area, given.volume)
    by_shape = out.carried["upper_limit"] = physics.upper_limit(out.shape_factor)
    out.upper_limit = by_shape if given.upper_limit is None else given.upper_limit
    out.required_mean_u_value = physics.required_mean_u_value(reference, out.upper_limit)
    out.recommended_mean_u_value = physics.recommended_mean_u_value(out.required_mean_u_value)
    out.ratio = physics.classification_ratio(out.mean_u_value, out.required_mean_u_value)
    found = physics.classify(out.ratio)
    out.envelope_class = found.letter

    weak = [
        index for index, element in enumerate(given.elements) if element.u_value > element.required_u_value
    ]
    judge(given, out, found, weak)
    out.add_chart(lambda: label_chart(out))
    add_elements(given, out, weak)
    add_classes(out, found)
