"""Chilled ceiling rating: the tables of results."""

from collections.abc import Sequence

from calc.calculators.radiant.chilled_ceiling_rating.form import Outputs
from calc.core import Column, T
from calc.physics.radiant.chilled_ceiling import rated_output

LARGEST_USUAL_DEVIATION = 5


def tabulate(points: Sequence[tuple[float, float]], out: Outputs, table: str) -> None:
    rows = []
    for number, (difference, output) in enumerate(points, 1):
        fitted = rated_output.plain(out.ceiling_constant, difference, out.ceiling_exponent)
        rows.append((str(number), difference, output, fitted, 100 * (output / fitted - 1)))
    out.largest_deviation = max(abs(row[-1]) for row in rows)
    columns = [
        Column("point", T("Point", "Bod")),
        Column("difference", T("$Δt$", "$Δt$"), "K", 2),
        Column("measured", T("Measured", "Naměřeno"), "W/m²", 1),
        Column("fitted", T("Fitted", "Z křivky"), "W/m²", 1),
        Column("deviation", T("Deviation", "Odchylka"), "%", 2),
    ]
    out.add_table("fit", T("Points and curve", "Body a křivka"), columns, rows)
    if out.largest_deviation > LARGEST_USUAL_DEVIATION:
        message = T(
            "A point lies {share:.0f} % off the curve; check it.",
            "Jeden z bodů leží {share:.0f} % mimo křivku; ověřte jej.",
        )
        out.warn(message.format(share=out.largest_deviation), table)
