"""How much air does a room need?"""

from calc.core import (
    Axis,
    Calculator,
    Category,
    Chart,
    Check,
    Example,
    Form,
    Group,
    Line,
    Mark,
    Number,
    Presets,
    Refusal,
    Result,
    Results,
    Rule,
    Series,
    T,
    Text,
    bar_chart,
    linspace,
)
from calc.core.publications import INDEPENDENT, RECOVERY_THESIS
from calc.physics.air import ventilation_rate as physics

CRITERIA = {
    "air_change": T("Air change", "Výměna vzduchu"),
    "people": T("Occupancy", "Počet osob"),
    "co2": T("CO₂", "CO₂"),
}
EXAMPLE_HALL: dict[Text, dict[str, object]] = {
    T("The example's hall: 5 /h, 30 m³/h", "Hala z příkladu: 5 /h, 30 m³/h"): {
        "air_change": 5,
        "air_per_person": 30,
    }
}


def _preset(room: physics.RoomType) -> tuple[Text, dict[str, object]]:
    """The lower ends of the room type's ranges, under a name that shows the ranges."""
    values: dict[str, object] = {"air_change": room.air_change[0]}
    label = "{name}: " + "{}–{} /h".format(*room.air_change)
    if room.air_per_person:
        values["air_per_person"] = room.air_per_person[0]
        label += ", {}–{} m³/h".format(*room.air_per_person)
    return T(label, label).format(name=room.name), values


class Inputs(Form):
    _room = Group(T("Room", "Místnost"))
    length = Number(T("Length", "Délka"), "L", "m", default=40, min=0.5, max=1000, default_is="fact")
    width = Number(T("Width", "Šířka"), "B", "m", default=20, min=0.5, max=1000, default_is="fact")
    height = Number(T("Height", "Výška"), "H", "m", default=5, min=1, max=100, default_is="fact")
    people = Number(
        T("People", "Počet osob"), "n", default=100, min=0, max=100_000, integer=True, default_is="fact"
    )

    _rates = Group(T("Rates", "Požadavky"))
    _room_types = Presets(
        T("Room type", "Druh místnosti"), EXAMPLE_HALL | dict(map(_preset, physics.ROOM_TYPES))
    )
    air_change = Number(
        T("Air change rate", "Intenzita výměny vzduchu"),
        "z",
        "1/h",
        default=5,
        min=0.01,
        max=200,
        valid=(0.2, 60),
        help=T("A room type fills in the low end of its range.", "Druh místnosti doplní dolní mez rozsahu."),
        default_is="fact",
    )
    air_per_person = Number(
        T("Outdoor air per person", "Dávka vzduchu na osobu"),
        "V_1",
        "m³/h",
        default=30,
        min=0,
        max=500,
        valid=(20, 100),
        default_is="assumption",
    )

    _co2 = Group(T("Carbon dioxide", "Oxid uhličitý"))
    co2_output = Number(
        T("Output per person", "Produkce na osobu"),
        "G",
        "l/h",
        default=20,
        min=1,
        max=300,
        help=T("An adult gives 11 to 30 l/h, by activity.", "Dospělý vydá podle činnosti 11 až 30 l/h."),
        default_is="assumption",
    )
    co2_limit = Number(
        T("Highest level", "Nejvyšší koncentrace"),
        "c_max",
        "ppm",
        default=physics.ODOUR_THRESHOLD,
        min=400,
        max=20_000,
        valid=(None, physics.WORKPLACE_LIMIT),
        help=T("Odours become noticeable at about 1500 ppm.", "Asi od 1500 ppm jsou vnímatelné pachy."),
        default_is="assumption",
    )
    outdoor_co2 = Number(
        T("Outdoor level", "Venkovní koncentrace"),
        "c_e",
        "ppm",
        default=400,
        min=0,
        max=2000,
        default_is="assumption",
    )


class Outputs(Results):
    air_flow = Result(T("Design air flow", "Návrhový průtok vzduchu"), "V_p", "m³/h", 0, main=True)
    governing = Category(T("Governed by", "Rozhoduje"), CRITERIA, main=True)
    outdoor_air_flow = Result(
        T("Outdoor air for people", "Venkovní vzduch pro osoby"), "V_e", "m³/h", 0, main=True
    )
    flow_by_air_change = Result(T("Flow by air change", "Průtok podle výměny vzduchu"), "V_z", "m³/h", 0)
    flow_by_people = Result(T("Flow by occupancy", "Průtok podle počtu osob"), "V_n", "m³/h", 0)
    flow_by_co2 = Result(T("Flow by CO₂", "Průtok podle CO₂"), "V_c", "m³/h", 0)
    room_volume = Result(T("Room volume", "Objem místnosti"), "O", "m³", 1)
    resulting_air_change = Result(T("Resulting air change", "Výsledná výměna vzduchu"), "z_p", "1/h", 2)
    steady_co2 = Result(T("Steady CO₂ level", "Ustálená koncentrace CO₂"), "c_∞", "ppm", 0)


def compute(given: Inputs, out: Outputs) -> None:
    if given.co2_limit < given.outdoor_co2 + 10:
        message = T(
            "It must be at least {limit} ppm: no flow brings a room down to the outdoor level.",
            "Musí být alespoň {limit} ppm: na venkovní koncentraci nelze místnost vyvětrat žádným průtokem.",
        )
        raise Refusal(message.format(limit=given.outdoor_co2 + 10), Inputs.co2_limit)
    out.room_volume = physics.room_volume(given.length, given.width, given.height)
    out.flow_by_air_change = physics.flow_by_air_change(out.room_volume, given.air_change)
    out.flow_by_people = physics.flow_by_people(given.people, given.air_per_person)
    out.flow_by_co2 = physics.flow_by_co2(given.people, given.co2_output, given.co2_limit, given.outdoor_co2)
    flows = [out.flow_by_air_change, out.flow_by_people, out.flow_by_co2]
    out.air_flow = physics.design_flow(*flows)
    out.governing = list(CRITERIA)[flows.index(out.air_flow)]
    out.outdoor_air_flow = max(out.flow_by_people, out.flow_by_co2)
    out.resulting_air_change = out.air_flow / out.room_volume
    out.steady_co2 = physics.steady_co2(given.outdoor_co2, given.people, given.co2_output, out.air_flow)

    _judge(given, out)
    title, axis = (
        T("The three criteria", "Tři kritéria"),
        Axis(T("Air flow", "Průtok vzduchu"), "m³/h", min=0),
    )
    out.add_chart(lambda: bar_chart(title, axis, list(CRITERIA.values()), [Series("", flows)]))
    if given.people:
        out.add_chart(lambda: _co2_chart(given, out))


def _judge(given: Inputs, out: Outputs) -> None:
    message = T(
        "Supply {flow:.0f} m³/h. If all of it is outdoor air, CO₂ settles at {level:.0f} ppm.",
        "Přivádějte {flow:.0f} m³/h. Jde-li jen o venkovní vzduch, ustálí se CO₂ na {level:.0f} ppm.",
    )
    out.conclude(message.format(flow=out.air_flow, level=out.steady_co2))
    if given.people and out.air_flow > 1.5 * out.outdoor_air_flow:
        message = T(
            "The air change asks for {ratio:.1f} times what the people need. It is only a rough guide: "
            "check whether heat, moisture or pollutants call for that much.",
            "Výměna vzduchu žádá {ratio:.1f}krát více, než potřebují lidé. Je jen orientační: "
            "ověřte, zda tolik vzduchu vyžaduje teplo, vlhkost nebo škodliviny.",
        )
        out.conclude(message.format(ratio=out.air_flow / out.outdoor_air_flow))


def _co2_chart(given: Inputs, out: Outputs) -> Chart:
    def curve(flow: float) -> list[tuple[float, float]]:
        steady = physics.steady_co2(given.outdoor_co2, given.people, given.co2_output, flow)
        return [
            (time, physics.co2_after(steady, given.outdoor_co2, flow, out.room_volume, time))
            for time in linspace(0, hours, 33)
        ]

    hours = 4 * out.room_volume / out.outdoor_air_flow
    marks: list[Mark] = [
        Line(curve(out.air_flow), T("At the design flow", "Při vzduchovém výkonu")),
        Rule(y=given.co2_limit, text=T("limit", "mez"), color="red"),
    ]
    if out.air_flow > out.outdoor_air_flow:
        label = T("With only the air for people", "Jen se vzduchem pro osoby")
        marks.append(Line(curve(out.outdoor_air_flow), label, "orange", dashed=True))
    return Chart(
        T("CO₂ after people arrive", "CO₂ po příchodu osob"),
        Axis(T("Time", "Čas"), "h", 0, hours),
        Axis("CO₂", "ppm", 0, given.co2_limit * 1.12),
        marks,
    )


EXAMPLES = [
    Example(
        "hall",
        T("Factory hall for 100 people", "Průmyslová hala pro 100 osob"),
        {},
        RECOVERY_THESIS.at(T("section 5.1", "kap. 5.1")),
        [
            Check("room_volume", 4000),
            Check("flow_by_air_change", 20_000),
            Check("flow_by_people", 3000),
            Check("air_flow", 20_000),
        ],
    ),
    Example(
        "meeting-room",
        T("Full meeting room (illustrative)", "Plná zasedací místnost (ilustrativní)"),
        {"length": 8, "width": 6, "height": 3, "people": 24, "air_change": 3, "co2_limit": 1000},
        INDEPENDENT.at(),
        # 24 people give 0.48 m³/h of CO₂, and each m³ of air may take up 0.0006 m³ of it.
        [Check("flow_by_co2", 800, 0.01), Check("governing", "co2"), Check("steady_co2", 1000, 0.01)],
    ),
]

CALCULATOR = Calculator(
    "ventilation-rate",
    T("Ventilation rate", "Množství větracího vzduchu"),
    T(
        "The air a room needs: the largest of the flows by air change, by occupancy and by CO₂.",
        "Kolik vzduchu místnost potřebuje: největší z průtoků podle výměny vzduchu, počtu osob a CO₂.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[RECOVERY_THESIS, physics.AIR_QUALITY_NOTE],
    examples=EXAMPLES,
    order=30,
)
