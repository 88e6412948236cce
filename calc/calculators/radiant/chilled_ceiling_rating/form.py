"""The rating test's inputs and results."""

from calc.calculators._inputs import WATER_HEAT_CAPACITY
from calc.core import Choice, Form, Group, Number, OptionalNumber, Result, Results, Row, T, Table

MOST_POINTS = 200


class Reading(Row):
    room = Number(T("Globe", "Výsledná teplota"), "t_i", "°C", min=5, max=50)
    supply = Number(T("Supply", "Přívod"), "t_w1", "°C", min=0, max=45)
    leaving = Number(T("Return", "Zpátečka"), "t_w2", "°C", min=0, max=45)
    flow = Number(T("Flow", "Průtok"), "M_w", "kg/h", min=1, max=20_000)
    dew_point = OptionalNumber(T("Dew point", "Rosný bod"), "t_r", "°C", min=-40, max=45)
    duration = OptionalNumber(T("Steady for", "Ustálený stav"), "τ", "min", min=0, max=10_000)


class Point(Row):
    difference = Number(
        T("Room-to-water difference", "Střední účinný rozdíl teplot"), "Δt", "K", min=0.1, max=50
    )
    output = Number(T("Measured output", "Naměřený výkon"), "q", "W/m²", min=0.1, max=2000)


class Inputs(Form):
    data = Choice(
        T("What was measured", "Co je změřeno"),
        {
            "readings": T("Temperatures and flow", "Teploty a průtok"),
            "points": T("Output against temperature difference", "Výkon a rozdíl teplot"),
        },
        default_is="assumption",
    )
    readings = Table(
        T("Steady states", "Ustálené stavy"),
        Reading,
        default=Reading.rows(
            (26, 19.2, 20.68, 320, 10, 60), (26, 17, 19.01, 320, 10, 60), (26, 14.7, 17.3, 320, 10, 60)
        ),
        min_rows=2,
        max_rows=MOST_POINTS,
        when=data.among("readings"),
        default_is="fact",
    )
    points = Table(
        T("Measured points", "Naměřené body"),
        Point,
        default=Point.rows((6, 50.91), (8, 70.81), (10, 91.46)),
        min_rows=2,
        max_rows=MOST_POINTS,
        when=data.among("points"),
        default_is="fact",
    )
    active_area = Number(
        T("Area of the sample", "Plocha vzorku"),
        "S_str",
        "m²",
        default=12,
        min=0.1,
        max=400,
        default_is="fact",
    )

    _room = Group(T("Test room", "Zkušební místnost"))
    room_length = Number(T("Length", "Délka"), "L", "m", default=4, min=1, max=20, default_is="fact")
    room_width = Number(T("Width", "Šířka"), "B", "m", default=4, min=1, max=20, default_is="fact")
    room_height = Number(T("Height", "Výška"), "H", "m", default=3, min=1, max=10, default_is="fact")
    simulator_power = OptionalNumber(
        T("Highest power of one dummy", "Největší příkon jedné figuríny"),
        "P",
        "W",
        default=125,
        min=1,
        max=2000,
        help=T("The heated dummies that stand in for people.", "Vyhřívané figuríny simulují tepelnou zátěž."),
        default_is="fact",
    )
    simulator_count = OptionalNumber(
        T("Dummies", "Počet figurín"), "N_f", default=8, min=1, max=200, integer=True, default_is="fact"
    )

    _instruments = Group(T("Instruments", "Přístroje"))
    sensor_accuracy = OptionalNumber(
        T("Accuracy of the thermometers", "Přesnost teploměrů"),
        "u_t",
        "K",
        default=0.05,
        min=0.001,
        max=2,
        default_is="fact",
    )
    flow_accuracy = OptionalNumber(
        T("Accuracy of the flow meter", "Přesnost průtokoměru"),
        "u_M",
        "%",
        default=0.5,
        min=0.01,
        max=20,
        default_is="fact",
    )

    _constants = Group(T("Constants", "Konstanty"), collapsed=True)
    water_heat_capacity = WATER_HEAT_CAPACITY.like(when=data.among("readings"))


class Outputs(Results):
    ceiling_constant = Result(T("Rating constant", "Konstanta stropu"), "C", "", 3, main=True)
    ceiling_exponent = Result(T("Rating exponent", "Exponent stropu"), "n", "", 3, main=True)
    output_at_8_k = Result(
        T("Rated output at 8 K", "Normalizovaný výkon při 8 K"), "q_N", "W/m²", 1, main=True
    )
    largest_deviation = Result(T("Largest deviation from the fit", "Největší odchylka od křivky"), "", "%", 2)
    output_uncertainty = Result(T("Largest uncertainty of a point", "Největší nejistota bodu"), "u_q", "%", 1)
    failed_conditions = Result(T("Conditions not met", "Nesplněné podmínky"), "", "", 0)
    unchecked_conditions = Result(T("Conditions not checked", "Neposouzené podmínky"), "", "", 0)
