"""The choice between water and a glycol mixture, shared by the calculators of a heating circuit."""

from typing import Any

from calc.core import Choice, Citation, Form, Number, T, Text, blame
from calc.core.fields import Field
from calc.core.publications import COOLPROP
from calc.physics.fluids import glycol, water
from calc.physics.fluids.properties import FITTED, Properties

FLUID = Choice(
    T("Fluid", "Teplonosná látka"),
    {"water": T("Water", "Voda")} | {key: item.name for key, item in glycol.GLYCOLS.items()},
    default_is="assumption",
)
CONCENTRATION = Number(
    T("Glycol by mass", "Hmotnostní podíl glykolu"), "w", "%", default=30, min=0, max=60, default_is="fact"
)


def liquid(given: Form, temperature: float, field: Field[Any]) -> Properties:
    """The form's `fluid` at a temperature, for which `field` answers."""
    chosen = vars(given)
    with blame(field):
        if chosen["fluid"] == "water":
            return water.properties(temperature)
        return glycol.GLYCOLS[chosen["fluid"]].properties(chosen["concentration"], temperature)


def how_found(given: Form) -> Text:
    return FITTED if vars(given)["fluid"] == "water" else glycol.HOW


def found_in(given: Form) -> Citation:
    return (COOLPROP if vars(given)["fluid"] == "water" else glycol.MELINDER).at()
