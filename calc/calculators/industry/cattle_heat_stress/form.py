"""Heat stress in cattle: inputs and results."""

from calc.calculators._inputs import AIR_PRESSURE
from calc.core import Form, Group, Number, OptionalNumber, Result, Results, T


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
