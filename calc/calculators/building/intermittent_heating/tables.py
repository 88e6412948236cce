"""Intermittent heating: the tables of results."""

from collections.abc import Sequence

from calc.calculators.building.intermittent_heating.charts import AIR, RESULTANT
from calc.calculators.building.intermittent_heating.form import Outputs
from calc.calculators.building.intermittent_heating.model import Moment
from calc.core import Column, T


def tabulate(out: Outputs, phases: Sequence[Sequence[Moment]]) -> None:
    moments = [
        ("A1", T("before the setback", "před útlumem"), phases[-1][-1]._replace(time=0)),
        ("A2", T("setback starts", "začátek útlumu"), phases[0][0]),
        ("B1", T("setback ends", "konec útlumu"), phases[0][-1]),
        ("B2", T("heat-up starts", "začátek náběhu"), phases[1][0]),
        ("C", T("heat-up ends", "konec náběhu"), phases[1][-1]),
        *(("D", T("steady heating", "ustálené vytápění"), phase[-1]) for phase in phases[2:]),
    ]
    columns = [
        Column("point", T("Point", "Bod")),
        Column("moment", T("Moment", "Okamžik")),
        Column("time", T("Time", "Čas"), "h", 1),
        Column("air", AIR, "°C", 2),
        Column("resultant", RESULTANT, "°C", 2),
    ]
    out.add_table(
        "day",
        T("Temperatures through the period", "Teploty během periody"),
        columns,
        [(point, name, *moment) for point, name, moment in moments],
    )
