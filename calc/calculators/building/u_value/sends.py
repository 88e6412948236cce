"""U-value of a construction: what other calculators can take from it."""

from calc.calculators.building.u_value.form import Inputs, Outputs
from calc.core import Send
from calc.physics.building.bridged_layers import OPEN_FROM
from calc.physics.building.materials import material_named


def to_condensation(given: Inputs, out: Outputs) -> dict[str, object]:
    layers = []
    for layer, resistance in zip(given.layers, out.layer_resistances, strict=True):
        if (layer.openings or 0) >= OPEN_FROM:
            break
        material = material_named(layer.name)
        factor = layer.vapour_resistance_factor or (material.vapour_resistance_factor if material else None)
        thermal = (
            {"conductivity": layer.conductivity}
            if layer.conductivity
            else {"resistance": round(resistance, 4)}
        )
        layers.append(
            {"name": layer.name, "thickness": layer.thickness, "vapour_resistance_factor": factor, **thermal}
        )
    inner = out.carried["inner_resistance"] if given.inner_resistance is None else given.inner_resistance
    return {
        "layers": layers,
        "inner_resistance": inner,
        "position": "roof" if given.direction == "up" else "wall",
    }


def to_ground_floor(given: Inputs, out: Outputs) -> dict[str, object]:
    return {"floor_resistance": round(out.resistance, 3)}


SENDS = [Send("condensation", to_condensation), Send("ground-floor", to_ground_floor)]
