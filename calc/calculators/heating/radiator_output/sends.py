"""Radiator output: what other calculators can take from it."""

from calc.calculators.heating.radiator_output.form import Inputs, Outputs
from calc.core import Send, T

# In m of supply and return together. The reader has to put in the real ones.
PLACEHOLDER_LENGTH = 10


def to_network(given: Inputs, out: Outputs) -> dict[str, object]:
    """Each radiator on a pipe of its own from the manifold."""
    loads = [(room.name, room.design_output) for room in out.sizings] or [("1", out.output)]
    main = T("Manifold", "Rozdělovač").plain(out.language)
    sections = [
        {"name": name, "parent": main, "length": PLACEHOLDER_LENGTH, "load": round(load)}
        for name, load in loads
        if load
    ]
    leaving = out.return_temperature if given.mode == "flow" else given.return_temperature
    return {
        "sections": [{"name": main, "length": PLACEHOLDER_LENGTH}, *sections],
        "supply_temperature": given.supply_temperature,
        "return_temperature": round(leaving, 2),
    }


SENDS = [Send("pipe-network", to_network, estimates=("sections",))]
