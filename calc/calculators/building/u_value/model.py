"""U-value of a construction: its total resistance, with air layers, studs and fixings."""

import math
from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple

from calc.calculators.building.u_value.form import Inputs, Layer
from calc.core import Refusal, T, unrecorded
from calc.physics.building import bridged_layers as standard
from calc.physics.building import layers as physics
from calc.physics.building.materials import material_named

RECORDED_LAYERS = 6
MOST_BRIDGED_LAYERS = 6
_GAPS = {"none": 0, "through": 0.01, "circulating": 0.04}


class Part(NamedTuple):
    """A layer's own resistance, that of its studs, and their share of its area."""

    plain: float
    bridge: float = 1
    share: float = 0

    @property
    def resistance(self) -> float:
        return (
            standard.side_by_side.plain(self.share, self.bridge, self.plain)
            if self.share and self.plain
            else self.plain
        )


def part_of(given: Inputs, layer: Layer) -> Part:
    with unrecorded(layer.row_number > RECORDED_LAYERS):
        plain = _plain_resistance(given, layer)
        if not layer.bridge_share and layer.bridge_conductivity is None:
            return Part(plain)
        if layer.bridge_share is None or layer.bridge_conductivity is None:
            column = Layer.bridge_share if layer.bridge_share is None else Layer.bridge_conductivity
            raise Inputs.layers.refusal(
                layer,
                column,
                T(
                    "Studs need both their conductivity and their share.",
                    "U sloupků zadejte vodivost i podíl.",
                ),
            )
        part = Part(
            plain,
            physics.layer_resistance.plain(layer.thickness, layer.bridge_conductivity),
            layer.bridge_share / 100,
        )
        if part.share and plain:
            standard.side_by_side(part.share, part.bridge, plain)
        return part


def _plain_resistance(given: Inputs, layer: Layer) -> float:
    conductivity = layer.conductivity
    if layer.openings is not None and conductivity is not None:
        raise Inputs.layers.refusal(
            layer,
            Layer.openings,
            T(
                "An air layer has no conductivity. Empty one of the two.",
                "Vzduchová vrstva nemá vodivost. Jeden z údajů vymažte.",
            ),
        )
    if conductivity is None and layer.resistance is not None:
        return layer.resistance
    if layer.openings is not None:
        return standard.closed_air_layer(layer.thickness / 1000, given.direction)
    if conductivity is None:
        if not (material := material_named(layer.name)):
            raise Inputs.layers.refusal(
                layer,
                Layer.conductivity,
                T("Give the conductivity or the resistance.", "Zadejte tepelnou vodivost, nebo odpor."),
            )
        conductivity = material.conductivity
    resistance = physics.layer_resistance.named(
        T("Resistance: {name}", "Tepelný odpor: {name}").format(name=layer.name)
    )(layer.thickness, conductivity)
    # A designer's own table often has both, with the resistance rounded to two decimals.
    if layer.resistance is not None and not math.isclose(
        layer.resistance, resistance, rel_tol=0.01, abs_tol=0.006
    ):
        message = T(
            "It gives {found:.3f} m²·K/W, but the resistance says {stated}. Keep one of the two.",
            "Vychází z ní {found:.3f} m²·K/W, ale zadaný odpor je {stated}. Ponechte jen jeden údaj.",
        )
        raise Inputs.layers.refusal(
            layer, Layer.conductivity, message.format(found=resistance, stated=layer.resistance)
        )
    return resistance


def vented(given: Inputs, parts: Sequence[Part], inner: float, outer: float) -> tuple[list[Part], float]:
    """The parts and the outer surface's resistance, with what lies beyond a vented gap counting less or nothing."""
    for index, layer in enumerate(given.layers):
        if layer.openings is not None and layer.openings > standard.CLOSED_UP_TO:
            kept = max(
                (standard.OPEN_FROM - layer.openings) / (standard.OPEN_FROM - standard.CLOSED_UP_TO), 0
            )
            beyond = [Part(kept * part.resistance) for part in parts[index:]]
            return [*parts[:index], *beyond], kept * outer + (1 - kept) * inner
    return list(parts), outer


def upper_resistance(given: Inputs, parts: Sequence[Part], surfaces: float) -> float:
    bridged = [part for part in parts if part.share]
    if len(bridged) > MOST_BRIDGED_LAYERS:
        raise Refusal(
            T("At most {n} layers can have studs.", "Sloupky může mít nejvýše {n} vrstev.").format(
                n=MOST_BRIDGED_LAYERS
            ),
            Inputs.layers,
        )
    common = surfaces + sum(part.plain for part in parts if not part.share)
    if given.bridges == "aligned":
        edges = pairwise(sorted({0.0, 1.0, *(part.share for part in bridged)}))
        paths = [
            (end - start, sum(part.bridge if part.share >= end else part.plain for part in bridged))
            for start, end in edges
        ]
    else:
        ways = product(*(((part.share, part.bridge), (1 - part.share, part.plain)) for part in bridged))
        paths = [
            (math.prod(share for share, _ in way), sum(resistance for _, resistance in way)) for way in ways
        ]
    return standard.upper_bound(
        [share for share, _ in paths], [common + resistance for _, resistance in paths]
    )


def correction_of(given: Inputs, parts: Sequence[Part], total: float) -> float:
    """The fixings and gaps are those of the layer that insulates most."""
    layer, part = max(zip(given.layers, parts, strict=True), key=lambda pair: pair[1].plain)
    area = math.pi * (given.fixing_diameter / 2000) ** 2
    return standard.correction(
        _GAPS[given.gaps],
        given.fixing_conductivity,
        area,
        given.fixing_count,
        layer.thickness / 1000,
        part.resistance,
        total,
    )
