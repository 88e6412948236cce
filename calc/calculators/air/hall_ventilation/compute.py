"""Hall ventilation: the method, in the order of its page."""

from calc.calculators.air.hall_ventilation.charts import flow_chart, heating_chart
from calc.calculators.air.hall_ventilation.form import Inputs, Outputs
from calc.calculators.air.hall_ventilation.model import NEGLIGIBLE, heating
from calc.calculators.air.hall_ventilation.verdicts import judge_balance, judge_plant
from calc.core import Refusal, T, unrecorded
from calc.physics.air import hall_ventilation as physics


def compute(given: Inputs, out: Outputs) -> None:
    hall = physics.Hall(
        given.heat_load,
        given.heat_transfer,
        given.indoor_temperature,
        given.indoor_temperature + given.extract_excess,
        given.minimum_flow,
        given.air_density * given.air_heat_capacity,
        given.cooled_supply,
    )
    running = physics.operation(hall, given.outdoor_temperature, given.supply_difference)
    with unrecorded():
        compared = physics.operation(hall, given.outdoor_temperature, given.compared_difference)
    if running is None or compared is None:
        message = T(
            "Air above {limit:.1f} °C cannot carry heat out of this hall. Allow a warmer hall, or cool the air more.",
            "Vzduch teplejší než {limit:.1f} °C teplo z této haly neodvede. Připusťte vyšší teplotu v hale, "
            "nebo více chlaďte.",
        )
        raise Refusal(message.format(limit=hall.extract - 0.1), Inputs.outdoor_temperature)
    out.heat_surplus, out.supply_flow, out.supply_temperature = running.surplus, running.flow, running.supply
    out.air_heating = heating(running)
    if running.air_heating < -NEGLIGIBLE:
        out.air_cooling = -running.air_heating
    out.compared_flow, out.compared_heating = compared.flow, heating(compared)

    judge_balance(given, out)
    judge_plant(given, out)
    out.add_chart(lambda: flow_chart(given, out, hall))
    out.add_chart(lambda: heating_chart(given, out, hall))
