"""Are dairy cows under heat stress, in the shade or in the sun?"""

from functools import lru_cache

from calc.calculators._inputs import AIR_PRESSURE
from calc.calculators.industry.cattle_heat_stress.examples import DAIRY_HERD, ERRATA, EXAMPLES
from calc.core import (
    Axis,
    Calculator,
    Chart,
    Form,
    Group,
    Mark,
    Marker,
    Number,
    OptionalNumber,
    Result,
    Results,
    Shape,
    T,
    linspace,
    record,
)
from calc.physics.air import moist_air
from calc.physics.industry import cattle_heat_stress as physics
from calc.physics.industry.cattle_heat import OPPL

_MOIST_AIR = T("from the properties of moist air", "z vlastností vlhkého vzduchu")


class Inputs(Form):
    air_temperature = Number(
        T("Air temperature", "Teplota vzduchu"), "t_i", "°C", default=22.6, min=5, max=55, default_is="fact"
    )
    relative_humidity = Number(
        T("Relative humidity", "Relativní vlhkost"), "φ_i", "%", default=55, min=1, max=100, default_is="fact"
    )
    globe_temperature = OptionalNumber(
        T("Globe temperature", "Teplota kulového teploměru"),
        "t_g",
        "°C",
        min=0,
        max=80,
        help=T(
            "Give it in the sun or under a hot roof; leave it empty in full shade.",
            "Zadejte na slunci nebo pod rozpálenou střechou; v plném stínu nevyplňujte.",
        ),
        default_is="fact",
    )
    _constants = Group(T("Constants", "Konstanty"), collapsed=True)
    pressure = AIR_PRESSURE.like()


class Outputs(Results):
    bghi = Result(T("Index with radiation", "Index se sáláním"), "BGHI", "", 1, main=True)
    thi = Result(T("Index in the shade", "Index ve stínu"), "THI", "", 1, main=True)
    thi_nrc = Result(T("Common index", "Běžný index"), "THI_NRC", "", 1, main=True)
    thi_dew_point = Result(T("Index with the dew point", "Index s rosným bodem"), "THI_r", "", 1)
    wet_bulb = Result(T("Wet bulb", "Teplota mokrého teploměru"), "t_m", "°C", 1)
    dew_point = Result(T("Dew point", "Rosný bod"), "t_r", "°C", 1)
    comfort_temperature = Result(T("THI 70 at this humidity", "THI 70 při této vlhkosti"), "t_70", "°C", 1)
    loss_temperature = Result(T("THI 75 at this humidity", "THI 75 při této vlhkosti"), "t_75", "°C", 1)


def compute(given: Inputs, out: Outputs) -> None:
    air, humidity, pressure = given.air_temperature, given.relative_humidity, given.pressure
    ratio = moist_air.humidity_ratio(air, humidity, pressure)
    out.wet_bulb = record(
        Outputs.wet_bulb.label, "t_m", "°C", moist_air.wet_bulb(air, ratio, pressure), _MOIST_AIR
    )
    out.thi = physics.shade_index(air, out.wet_bulb)
    if given.globe_temperature is not None:
        out.bghi = physics.globe_index(given.globe_temperature, out.wet_bulb)
    out.dew_point = record(
        Outputs.dew_point.label, "t_r", "°C", moist_air.dew_point(ratio, pressure), _MOIST_AIR
    )
    out.thi_dew_point = physics.dew_point_index(air, out.dew_point)
    out.thi_nrc = physics.weather_index(air, humidity)
    out.comfort_temperature = physics.temperature_at_index(physics.COMFORT_LIMIT, humidity, pressure)
    out.loss_temperature = physics.temperature_at_index(physics.LOSS_LIMIT, humidity, pressure)
    _judge(given, out)
    out.add_chart(lambda: _chart(given))


def _judge(given: Inputs, out: Outputs) -> None:
    name, index = ("THI", out.thi) if given.globe_temperature is None else ("BGHI", out.bghi)
    high_yielders_suffer = out.thi_nrc >= physics.HIGH_YIELD_LIMIT
    if index >= physics.LOSS_LIMIT:
        message = T(
            "{name} is 75 or more: cows eat less and milk yield falls markedly.",
            "{name} je 75 nebo více: dojnice méně žerou a dojivost výrazně klesá.",
        )
    elif index > physics.COMFORT_LIMIT:
        message = T(
            "{name} is above 70, the limit of comfort, and below the 75 at which milk yield falls markedly.",
            "{name} je nad mezí pohody 70 a pod hodnotou 75, při níž dojivost výrazně klesá.",
        )
    else:
        message = T(
            "{name} is 70 or less: the article's source found no sign of heat discomfort.",
            "{name} je nejvýše 70: pramen článku nezjistil známky diskomfortu z horka.",
        )
    out.conclude(message.format(name=name), "bad" if index > physics.COMFORT_LIMIT else "neutral")
    if high_yielders_suffer and index < physics.LOSS_LIMIT:
        message = T(
            "THI after NRC is 68 or more, where today's high-yielding cows begin to suffer.",
            "THI podle NRC je 68 nebo více, což už dnešním vysokoužitkovým dojnicím škodí.",
        )
        out.conclude(message, "bad")
    if given.globe_temperature is None:
        out.conclude(
            T("Sun and a hot roof are not counted.", "Slunce ani rozpálená střecha nejsou započteny.")
        )
    elif out.bghi > out.thi:
        message = T(
            "Radiation adds {points:.1f} points, which full shade would remove.",
            "Sálání zvyšuje index o {points:.1f}; tolik by přinesl plný stín.",
        )
        out.conclude(message.format(points=out.bghi - out.thi))
    elif out.bghi < out.thi:
        message = T(
            "It is below the air temperature, which takes cool surroundings. Check the reading.",
            "Je nižší než teplota vzduchu, což předpokládá chladné okolní plochy. Ověřte měření.",
        )
        out.warn(message, Inputs.globe_temperature)


@lru_cache(maxsize=16)
def _isoline(index: float, pressure: float) -> list[tuple[float, float]]:
    return [(physics.temperature_at_index(index, share, pressure), share) for share in linspace(0, 100, 9)]


def _chart(given: Inputs) -> Chart:
    air = given.air_temperature
    left, right = min(15, air - 2), max(35, air + 2)
    comfort, loss = (_isoline(index, given.pressure) for index in (physics.COMFORT_LIMIT, physics.LOSS_LIMIT))
    marks: list[Mark] = [
        Shape([*comfort, (left, 100), (left, 0)], T("Up to 70", "Do 70"), "green", 0.2),
        Shape([*comfort, *reversed(loss)], T("70 to 75", "70 až 75"), "yellow", 0.35),
        Shape([*loss, (right, 100), (right, 0)], T("From 75", "Od 75"), "red", 0.2),
        Marker(air, given.relative_humidity, T("your air", "váš vzduch"), "ink"),
    ]
    return Chart(
        T("THI in the shade", "THI ve stínu"),
        Axis(Inputs.air_temperature.label, "°C", left, right),
        Axis(Inputs.relative_humidity.label, "%", 0, 100),
        marks,
        None
        if given.globe_temperature is None
        else T("The chart leaves out radiation; BGHI includes it.", "Graf nezahrnuje sálání; BGHI ano."),
    )


CALCULATOR = Calculator(
    "cattle-heat-stress",
    T("Heat stress in cattle", "Tepelný stres skotu"),
    T(
        "Whether dairy cows suffer from heat, by the indices THI in the shade and BGHI in the sun.",
        "Zda dojnice trpí horkem, podle indexu THI ve stínu a BGHI na slunci.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[OPPL, physics.NRC, DAIRY_HERD],
    examples=EXAMPLES,
    errata=ERRATA,
    order=20,
)
