"""Heat stress in cattle: the method, in the order of its page."""

from calc.calculators.industry.cattle_heat_stress.charts import main_chart
from calc.calculators.industry.cattle_heat_stress.form import Inputs, Outputs
from calc.calculators.industry.cattle_heat_stress.verdicts import judge
from calc.core import T, record
from calc.physics.air import moist_air
from calc.physics.industry import cattle_heat_stress as physics

_MOIST_AIR = T("from the properties of moist air", "z vlastností vlhkého vzduchu")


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
    judge(given, out)
    out.add_chart(lambda: main_chart(given))
