"""Pipe network: reads how the sections connect, and their sizes."""

from functools import lru_cache

from calc.calculators.heating.pipe_network.form import Inputs
from calc.calculators.heating.pipe_network.rows import Section
from calc.core import Refusal, T
from calc.core.numbers import parse_number
from calc.core.tables import MOST_PROBLEMS
from calc.core.text import excerpt, join
from calc.physics.fluids.pipe_sizes import SERIES, PipeSize
from calc.physics.heating import pipe_tree

# In mm.
SMALLEST_BORE = 2
LARGEST_DIAMETER = 1000

MOST_NAMED_IN_A_LOOP = 8


@lru_cache(maxsize=256)
def read_size(typed: str, material: str) -> PipeSize:
    """A size of the material's series by its name, or any outer diameter × wall in mm.

    >>> read_size("28 x 1,5", "copper").inner_diameter, read_size("dn20", "steel").inner_diameter
    (0.025, 0.022)
    """
    series, spelled = SERIES[material], _spelled(typed)
    for size in series.sizes:
        if spelled == _spelled(size.name.en):
            return size
    outer, _, wall = spelled.partition("x")
    diameter, thickness = parse_number(outer) or 0, parse_number(wall) or 0
    if thickness > 0 and SMALLEST_BORE + 2 * thickness <= diameter <= LARGEST_DIAMETER:
        name = T("{outer}×{wall}", "{outer}×{wall}").format(outer=diameter, wall=thickness)
        return PipeSize(name, (diameter - 2 * thickness) / 1000)
    message = T(
        "“{typed}” is not a size of this material. Write one such as {example}, or outer diameter × wall "
        "up to {largest} mm that leaves a bore of at least {smallest} mm.",
        "„{typed}“ není rozměr tohoto materiálu. Zadejte například {example}, nebo vnější průměr × stěnu "
        "do {largest} mm se světlostí alespoň {smallest} mm.",
    )
    raise Refusal(
        message.format(
            typed=excerpt(typed),
            example=series.sizes[2].name,
            largest=LARGEST_DIAMETER,
            smallest=SMALLEST_BORE,
        )
    )


def _spelled(size: str) -> str:
    return "".join(size.lower().split()).replace("×", "x").replace(",", ".")


def connect(sections: list[Section]) -> tuple[list[int | None], list[int]]:
    """Each section's parent as an index, and an order in which parents come first."""
    indices = {row.name: index for index, row in enumerate(sections)}
    orphans = [row for row in sections if row.parent and row.parent not in indices]
    if orphans:
        raise Refusal.of([_unknown_parent(row).problems[0] for row in orphans[:MOST_PROBLEMS]])
    parents = [indices.get(row.parent) for row in sections]
    order = pipe_tree.top_down(parents)
    if len(order) < len(sections):
        stranded = min(set(range(len(sections))).difference(order))
        raise _loop([sections[index] for index in pipe_tree.loop_above(parents, stranded)])
    return parents, order


def _unknown_parent(row: Section) -> Refusal:
    message = T(
        "“{name}” is fed by “{parent}”, but there is no such section. Leave the cell empty at the manifold.",
        "Úsek „{name}“ je napojen na „{parent}“, ale takový úsek neexistuje. U rozdělovače nechte buňku prázdnou.",
    )
    return Inputs.sections.refusal(row, Section.parent, message.format(name=row.name, parent=row.parent))


def _loop(rows: list[Section]) -> Refusal:
    names = [excerpt(row.name) for row in rows[:MOST_NAMED_IN_A_LOOP]] + ["…"] * (
        len(rows) > MOST_NAMED_IN_A_LOOP
    )
    message = T(
        "The sections form a loop: {loop}. Each must lead back to the manifold.",
        "Úseky tvoří smyčku: {loop}. Každý musí vést zpět k rozdělovači.",
    )
    return Inputs.sections.refusal(
        rows[0], Section.parent, message.format(loop=join([*names, names[0]], " ← "))
    )
