"""Floor on the ground: what the method, its verdicts and its charts share."""

from typing import NamedTuple

from calc.calculators.building.ground_floor.form import Inputs
from calc.core import T
from calc.physics.building import ground_floor as physics


class Floor(NamedTuple):
    u_value: float
    dimension: float
    thickness: float
    edge: float | None = None


def floor_with(given: Inputs, resistance: float) -> Floor:
    """The user's floor, with layers of this resistance."""
    soil = given.soil_conductivity
    dimension = physics.characteristic_dimension(given.area, given.perimeter)
    on_ground = given.ground_resistance if given.kind == "suspended" else resistance
    thickness = physics.equivalent_thickness(given.wall_thickness, soil, physics.FLOOR_SURFACE, on_ground)
    if given.kind == "suspended":
        ground = physics.lightly_insulated.named(
            T("U-value of the void’s ground", "Součinitel prostupu tepla dna dutiny"), "U_g"
        )(soil, dimension, thickness, 0)
        void = physics.void_transmittance(
            given.floor_height,
            given.void_wall_u_value,
            given.vent_area,
            given.wind_speed,
            given.wind_shielding,
            dimension,
        )
        return Floor(physics.suspended_floor(resistance, ground, void), dimension, thickness)
    u_value = physics.floor_transmittance(
        soil, dimension, thickness, given.depth if given.kind == "basement" else 0
    )
    if given.kind == "basement" or not given.edge_resistance:
        return Floor(u_value, dimension, thickness)
    added = physics.added_thickness(soil, given.edge_resistance, given.edge_thickness)
    reach = given.edge_extent * (2 if given.edge_position == "vertical" else 1)
    edge = physics.edge_effect(soil, reach, thickness, added)
    return Floor(physics.with_edge(u_value, edge, dimension), dimension, thickness, edge)
