"""Duct pressure loss: what the method, its verdicts and its charts share."""

from typing import NamedTuple

from calc.calculators.air.duct_pressure_loss.form import Inputs, Section
from calc.core import Refusal, T, section, unrecorded
from calc.physics.fluids import ducts, friction
from calc.physics.fluids.properties import Properties

SECTIONS_IN_WORKING = 3
LEAST_FLOW = 1e-3


class Duct(NamedTuple):
    """Sizes in metres, `flow` in m³/h. A round duct has no `height`."""

    flow: float
    width: float
    height: float | None
    part: str


class Solved(NamedTuple):
    """Losses in Pa. `fittings` includes the Borda loss."""

    row: Section
    name: str
    duct: Duct
    area: float
    roughness_ratio: float
    flow: friction.PipeFlow
    friction: float
    fittings: float
    total: float


def solve_sections(given: Inputs, air: Properties) -> list[Solved]:
    solved: list[Solved] = []
    for row in given.sections:
        with unrecorded(len(solved) >= SECTIONS_IN_WORKING):
            solved.append(_solve(row, solved[-1] if solved else None, given.roughness, air))
    return solved


def _filled_in(row: Section, above: Duct | None) -> Duct:
    needed = T("The first section needs a value here.", "U prvního úseku je zde hodnota nutná.")
    flow = above.flow if above and row.flow is None else row.flow
    if flow is None:
        raise Inputs.sections.refusal(row, Section.flow, needed)
    if 0 < flow < LEAST_FLOW:
        message = T("It must be 0 or at least {limit} m³/h.", "Musí být nulový, nebo alespoň {limit} m³/h.")
        raise Inputs.sections.refusal(row, Section.flow, message.format(limit=LEAST_FLOW))
    part = row.part if row.part != "same" else above.part if above else "unchecked"
    if row.width is not None:
        return Duct(flow, row.width / 1000, None if row.height is None else row.height / 1000, part)
    if row.height is not None:
        raise Inputs.sections.refusal(
            row, Section.width, T("A height needs a width.", "K výšce chybí šířka.")
        )
    if above is None:
        raise Inputs.sections.refusal(row, Section.width, needed)
    return Duct(flow, above.width, above.height, part)


def _solve(row: Section, above: Solved | None, roughness: float, air: Properties) -> Solved:
    name = row.name or str(row.row_number)
    section(name)
    duct = _filled_in(row, above.duct if above else None)
    if duct.height is None:
        area, diameter = ducts.round_area(duct.width), duct.width
    else:
        area = ducts.rectangular_area(duct.width, duct.height)
        diameter = ducts.hydraulic_diameter(duct.width, duct.height)
    ratio = friction.relative_roughness(
        (roughness if row.roughness is None else row.roughness) / 1000, diameter
    )
    try:
        flow = friction.recorded_flow(
            ducts.duct_speed(duct.flow, area), diameter, ratio, air.density, air.kinematic_viscosity
        )
    except Refusal as refusal:
        column = Section.width if row.roughness is None else Section.roughness
        raise Inputs.sections.refusal(row, column, refusal.problems[0].message) from None
    along = friction.friction_loss(flow.gradient, row.length)
    fittings = friction.local_loss(row.loss_coefficients, air.density, flow.speed)
    widening = 0.0
    if row.inlet == "sudden":
        widening = ducts.borda_loss(air.density, _speed_before_widening(row, duct, area, above), flow.speed)
    total = ducts.section_loss(along, fittings, widening, row.equipment_loss)
    return Solved(row, name, duct, area, ratio, flow, along, fittings + widening, total)


def _speed_before_widening(row: Section, duct: Duct, area: float, above: Solved | None) -> float:
    if above is None:
        message = T("The first section has nothing to widen from.", "Před prvním úsekem není co rozšiřovat.")
    elif area < above.area:
        message = T(
            "It is narrower than the section above, {area:.4g} m². Give a narrowing as a fitting's ζ.",
            "Úsek je užší než předchozí, {area:.4g} m². Zúžení zadejte součinitelem ζ.",
        ).format(area=above.area)
    elif duct.flow != above.duct.flow:
        message = T(
            "The Borda loss needs the same flow as the section above, {flow} m³/h. Give a junction as a fitting's ζ.",
            "Bordova ztráta vyžaduje stejný průtok jako v předchozím úseku, {flow} m³/h. Odbočku zadejte součinitelem ζ.",
        ).format(flow=above.duct.flow)
    else:
        return above.flow.speed
    raise Inputs.sections.refusal(row, Section.inlet, message)
