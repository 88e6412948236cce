"""Ventilation rate: the method, in the order of its page."""

from calc.calculators.air.ventilation_rate.charts import co2_chart
from calc.calculators.air.ventilation_rate.form import CRITERIA, Inputs, Outputs
from calc.calculators.air.ventilation_rate.verdicts import judge
from calc.core import Axis, Refusal, Series, T, bar_chart
from calc.physics.air import decrees_2024 as decrees
from calc.physics.air import ventilation_rate as physics


def compute(given: Inputs, out: Outputs) -> None:
    air_change, per_person, co2_limit = given.air_change, given.air_per_person, given.co2_limit
    if given.decree != "none":
        air_change, co2_limit = max(air_change, decrees.LEAST_AIR_CHANGE), min(co2_limit, decrees.MOST_CO2)
        per_person = max(per_person, decrees.AIR_PER_PERSON[given.decree])
    if co2_limit < given.outdoor_co2 + 10:
        message = T(
            "It must be at least {limit} ppm: no flow brings a room down to the outdoor level.",
            "Musí být alespoň {limit} ppm: na venkovní koncentraci nelze místnost vyvětrat žádným průtokem.",
        )
        raise Refusal(message.format(limit=given.outdoor_co2 + 10), Inputs.co2_limit)
    out.room_volume = physics.room_volume(given.length, given.width, given.height)
    out.flow_by_air_change = physics.flow_by_air_change(out.room_volume, air_change)
    out.flow_by_people = physics.flow_by_people(given.people, per_person)
    out.flow_by_co2 = physics.flow_by_co2(given.people, given.co2_output, co2_limit, given.outdoor_co2)
    flows = [out.flow_by_air_change, out.flow_by_people, out.flow_by_co2]
    out.air_flow = physics.design_flow(*flows)
    out.governing = list(CRITERIA)[flows.index(out.air_flow)]
    out.outdoor_air_flow = max(out.flow_by_people, out.flow_by_co2)
    out.resulting_air_change = out.air_flow / out.room_volume
    out.steady_co2 = physics.steady_co2(given.outdoor_co2, given.people, given.co2_output, out.air_flow)

    judge(given, out)
    title, axis = (
        T("The three criteria", "Tři kritéria"),
        Axis(T("Air flow", "Průtok vzduchu"), "m³/h", min=0),
    )
    out.add_chart(lambda: bar_chart(title, axis, list(CRITERIA.values()), [Series("", flows)]))
    if given.people:
        out.add_chart(lambda: co2_chart(given, out))
