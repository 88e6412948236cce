"""The climate's inputs and results."""

from calc.calculators._weather import DAYS, DEGREE_DAYS, FIRST_YEAR, LAST_YEAR, RULE, THRESHOLD, WEATHER
from calc.core import Form, Group, Number, Replaces, Result, Results, T


class Inputs(Form):
    _weather = Group(T("Weather", "Počasí"))
    weather = WEATHER.like(default_is="fact")
    first_year = FIRST_YEAR.like(default_is="fact")
    last_year = LAST_YEAR.like(default_is="fact")

    _heating = Group(T("Heating", "Vytápění"))
    rule = RULE.like(default_is="assumption")
    threshold = THRESHOLD.like(default_is="assumption")
    indoor_temperature = Number(
        T("Indoor temperature", "Vnitřní teplota"),
        "t_is",
        "°C",
        default=20,
        min=0,
        max=40,
        default_is="assumption",
    )

    _synthetic = Group(T("Synthetic year, without a file", "Umělý rok, není-li soubor"), collapsed=True)
    synthetic_mean = Number(
        T("Annual mean", "Roční průměr"), "t_m", "°C", default=8, min=-20, max=35, default_is="fact"
    )
    synthetic_amplitude = Number(
        T("Amplitude", "Amplituda"),
        "A",
        "K",
        default=10,
        min=0,
        max=35,
        help=T(
            "How far midwinter lies below the mean.", "O kolik je střed zimy chladnější než roční průměr."
        ),
        default_is="fact",
    )
    _year_from_file = Replaces(weather, synthetic_mean, synthetic_amplitude)


class Outputs(Results):
    degree_days = Result(T("Degree days", "Počet denostupňů"), "D", DEGREE_DAYS, 1, main=True)
    heating_days = Result(T("Heating days", "Počet dnů vytápění"), "d", DAYS, 0, main=True)
    season_temperature = Result(
        T("Mean of the heating days", "Průměr ve dnech vytápění"), "t_es", "°C", 2, main=True
    )
    mean_temperature = Result(T("Mean of all days", "Průměr všech dnů"), "t_e,m", "°C", 2)
    days_covered = Result(T("Days of the year with data", "Dny v roce s daty"), "", DAYS, 0)

    _cold = Group(T("Low temperatures", "Nízké teploty"))
    coldest_day = Result(T("Coldest daily mean", "Nejnižší denní průměr"), "t_d,min", "°C", 1)
    percentile_0_4 = Result(
        T("Colder for 0.4 % of the time", "Teplota podkročená po 0,4 % doby"), "t_0.4", "°C", 1
    )
    percentile_1 = Result(T("Colder for 1 % of the time", "Teplota podkročená po 1 % doby"), "t_1", "°C", 1)
    percentile_5 = Result(T("Colder for 5 % of the time", "Teplota podkročená po 5 % doby"), "t_5", "°C", 1)
