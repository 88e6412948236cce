"""Floor on the ground: the method, in the order of its page."""

from calc.calculators.building.ground_floor.charts import insulation_chart
from calc.calculators.building.ground_floor.form import Inputs, Outputs
from calc.calculators.building.ground_floor.model import floor_with
from calc.calculators.building.ground_floor.verdicts import check_edge, judge
from calc.core import T
from calc.physics.building import ground_floor as physics


def compute(given: Inputs, out: Outputs) -> None:
    check_edge(given)
    floor = floor_with(given, given.floor_resistance)
    out.u_value, out.characteristic_dimension, out.equivalent_thickness, edge = floor
    if edge is not None:
        out.edge_effect = edge
    depth, walls = given.depth if given.kind == "basement" else 0, 0.0
    if depth:
        of_wall = physics.equivalent_thickness.named(
            T("Equivalent thickness of the walls", "Ekvivalentní tloušťka stěn"), "d_w", "w λ R_si R_w"
        )(0, given.soil_conductivity, physics.WALL_SURFACE, given.wall_resistance)
        walls = out.wall_u_value = physics.basement_wall(
            given.soil_conductivity, depth, floor.thickness, of_wall
        )
    out.heat_transfer = physics.heat_transfer(given.area, out.u_value, depth, given.perimeter, walls)
    out.own_u_value = 1 / (
        given.floor_resistance + physics.FLOOR_SURFACE * (2 if given.kind == "suspended" else 1)
    )
    out.reduction = out.u_value / out.own_u_value
    judge(given, out)
    out.add_chart(lambda: insulation_chart(given, out))
