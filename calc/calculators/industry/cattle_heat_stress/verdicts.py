"""Heat stress in cattle: what the results mean, and what is refused."""

from calc.calculators.industry.cattle_heat_stress.form import Inputs, Outputs
from calc.core import T
from calc.physics.industry import cattle_heat_stress as physics


def judge(given: Inputs, out: Outputs) -> None:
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
