"""The annual energy's inputs and results."""

from calc.calculators._inputs import DESIGN_OUTDOOR_TEMPERATURE, MEAN_INDOOR_TEMPERATURE
from calc.calculators._weather import DAYS, DEGREE_DAYS, FIRST_YEAR, LAST_YEAR, RULE, THRESHOLD, WEATHER
from calc.core import Form, Group, Number, OptionalNumber, Presets, Replaces, Result, Results, T, Text
from calc.physics.climate.localities import LOCALITIES, Locality
from calc.physics.heating.annual_energy import GAS_A_YEAR, GJ_A_YEAR, MWH_A_YEAR, PELLETS_A_YEAR


def _menu_entry(place: Locality) -> Text:
    name = f"{place.name}, {place.altitude} m"
    return T(f"{name} (doubtful)", f"{name} (nejisté)") if place.is_doubtful else T(name, name)


class Inputs(Form):
    _building = Group(T("Building", "Budova"))
    design_loss = Number(
        T("Design heat loss", "Tepelná ztráta"), "Q_c", "kW", default=75.6, min=0, max=1e6, default_is="fact"
    )
    indoor_temperature = MEAN_INDOOR_TEMPERATURE.like(symbol="t_is")
    correction_factor = Number(
        T("Correction factor", "Opravný součinitel"),
        "f_c",
        default=0.612,
        min=0.1,
        max=1.5,
        valid=(None, 1),
        help=T(
            "Allows for setback, closed days and losses that do not coincide; 1 means none. 0.612 is the kindergarten's.",
            "Zahrnuje útlumy, dny bez provozu a nesoučasnost ztrát; 1 znamená bez korekce. 0,612 platí pro školku.",
        ),
        default_is="fact",
    )

    _climate = Group(T("Climate", "Klimatické údaje"))
    _localities = Presets(
        T("Locality", "Lokalita"),
        {
            _menu_entry(place): {
                "outdoor_temperature": place.design_temperature,
                "season_days": place.heating_days,
                "season_temperature": place.season_temperature,
            }
            for place in LOCALITIES
        },
    )
    outdoor_temperature = DESIGN_OUTDOOR_TEMPERATURE.like(
        help=T("The one for which the heat loss was found.", "Ta, pro kterou byla stanovena tepelná ztráta.")
    )
    season_days = Number(
        T("Heating days", "Počet dnů vytápění"), "d", DAYS, default=241, min=0, max=366, default_is="fact"
    )
    season_temperature = Number(
        T("Mean of the heating days", "Průměr ve dnech vytápění"),
        "t_es",
        "°C",
        default=3.7,
        min=-40,
        max=25,
        default_is="fact",
    )
    weather = WEATHER.like(
        help=T(
            "Replaces the two values above. It stays on your device.",
            "Nahradí obě hodnoty výše. Soubor neopustí vaše zařízení.",
        ),
        default_is="fact",
    )

    _season_from_file = Replaces(weather, season_days, season_temperature)

    _hot_water = Group(T("Hot water", "Teplá voda"))
    daily_volume = Number(
        T("Daily demand", "Denní potřeba"), "V_2p", "m³", default=2.21, min=0, max=1e5, default_is="fact"
    )
    hot_water_days = Number(
        T("Days in use a year", "Počet dnů provozu v roce"),
        "N",
        DAYS,
        default=241,
        min=0,
        max=366,
        help=T("365 for a home.", "Pro bydlení 365."),
        default_is="fact",
    )
    loss_factor = Number(
        T("Loss factor", "Poměrná ztráta"),
        "z",
        default=0.5,
        min=0,
        max=5,
        help=T(
            "Heat lost in the store and pipes over heat drawn off.",
            "Ztráty zásobníku a rozvodů ku teplu odebranému.",
        ),
        default_is="assumption",
    )
    daily_heat = OptionalNumber(
        T("Daily heat", "Denní potřeba tepla"),
        "Q_TV,d",
        "kWh",
        min=0,
        max=1e8,
        help=T(
            "With losses. Give it to replace the calculated value.",
            "Včetně ztrát. Zadáním nahradíte vypočtenou hodnotu.",
        ),
        default_is="fact",
    )

    _season = Group(T("Season from the weather file", "Otopné období ze souboru"), collapsed=True)
    first_year = FIRST_YEAR.like(default_is="fact")
    last_year = LAST_YEAR.like(default_is="fact")
    rule = RULE.like(default_is="assumption")
    threshold = THRESHOLD.like(default_is="assumption")

    _efficiencies = Group(T("Efficiencies and fuels", "Účinnosti a paliva"), collapsed=True)
    control_efficiency = Number(
        T("Control efficiency", "Účinnost regulace"),
        "η_o",
        default=1,
        min=0.5,
        max=1,
        default_is="assumption",
    )
    distribution_efficiency = Number(
        T("Distribution efficiency", "Účinnost rozvodu"),
        "η_r",
        default=0.95,
        min=0.5,
        max=1,
        default_is="assumption",
    )
    source_efficiency = Number(
        T("Boiler efficiency", "Účinnost kotle"),
        "η",
        default=1,
        min=0.3,
        max=1.11,
        help=T("Over the year, on the net calorific value.", "Průměrná roční, vztažená k výhřevnosti."),
        default_is="assumption",
    )
    gas_calorific_value = Number(
        T("Calorific value of gas", "Výhřevnost plynu"),
        "H_g",
        "MJ/m³",
        default=34,
        min=3,
        max=130,
        default_is="assumption",
    )
    pellet_calorific_value = Number(
        T("Calorific value of pellets", "Výhřevnost pelet"),
        "H_p",
        "MJ/kg",
        default=18.8,
        min=5,
        max=50,
        default_is="assumption",
    )

    _water = Group(T("Water temperatures", "Teploty vody"), collapsed=True)
    hot_temperature = Number(
        T("Hot water", "Teplá voda"), "t_2", "°C", default=55, min=30, max=95, default_is="assumption"
    )
    cold_temperature = Number(
        T("Cold water in winter", "Studená voda v zimě"),
        "t_svz",
        "°C",
        default=10,
        min=0,
        max=29,
        default_is="assumption",
    )
    summer_cold_temperature = Number(
        T("Cold water in summer", "Studená voda v létě"),
        "t_svl",
        "°C",
        default=15,
        min=0,
        max=29,
        default_is="assumption",
    )
    summer_use = Number(
        T("Summer use against winter", "Letní odběr proti zimnímu"),
        "k",
        default=0.8,
        min=0,
        max=3,
        default_is="assumption",
    )


class Outputs(Results):
    total_energy = Result(T("Total heat", "Celková potřeba tepla"), "Q_r", MWH_A_YEAR, 2, main=True)
    heating_energy = Result(T("Heating", "Vytápění"), "Q_VYT,r", MWH_A_YEAR, 2, main=True)
    hot_water_energy = Result(T("Hot water", "Teplá voda"), "Q_TV,r", MWH_A_YEAR, 2, main=True)
    total_gigajoules = Result(
        T("Total heat in gigajoules", "Celková potřeba tepla v GJ"), "Q_GJ", GJ_A_YEAR, 1
    )
    degree_days = Result(T("Degree days", "Počet denostupňů"), "D", DEGREE_DAYS, 0)
    heating_days = Result(T("Heating days", "Počet dnů vytápění"), "d", DAYS, 0)
    daily_heat = Result(
        T("Daily heat for hot water", "Denní potřeba tepla na teplou vodu"), "Q_TV,d", "kWh", 1
    )

    _fuel = Group(T("Fuel, one or the other", "Palivo, jedno nebo druhé"))
    gas_volume = Result(T("Natural gas", "Zemní plyn"), "P_g", GAS_A_YEAR, 0)
    pellet_mass = Result(T("Wood pellets", "Dřevní pelety"), "P_p", PELLETS_A_YEAR, 2)
