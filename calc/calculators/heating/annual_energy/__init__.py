"""How much heat and fuel does a building take in a year?"""

from itertools import permutations

from calc.calculators._inputs import WITHOUT_WEATHER
from calc.calculators._weather import MONTHS, choose_period, count_season, require_whole_year
from calc.calculators.heating.annual_energy.examples import ERRATA, EXAMPLES
from calc.calculators.heating.annual_energy.form import Inputs, Outputs
from calc.core import Axis, Calculator, Chart, Refusal, Series, T, Upload, bar_chart, section
from calc.core.publications import SCHAFEROVA
from calc.physics.climate.localities import LOCALITIES, LOCALITY_TABLE, SWAPPED
from calc.physics.climate.season import HEATING_DECREE, Season, degree_days
from calc.physics.heating import annual_energy as physics


def compute(given: Inputs, out: Outputs) -> None:
    if given.indoor_temperature < given.outdoor_temperature + 1:
        message = T(
            "It must be at least 1 K above the design outdoor temperature, {t} °C.",
            "Musí být alespoň o 1 K vyšší než venkovní výpočtová teplota, {t} °C.",
        )
        raise Refusal(message.format(t=given.outdoor_temperature), Inputs.indoor_temperature)
    section(T("Heating", "Vytápění"))
    season = None
    if given.weather:
        season = _season_from_file(given, given.weather, out)
        out.heating_days, mean = season.total.days, season.total.mean or 0
    else:
        _check_typed_season(given, out)
        out.heating_days, mean = given.season_days, given.season_temperature
    out.degree_days = degree_days(out.heating_days, given.indoor_temperature, mean)
    if out.degree_days < 0:
        message = T(
            "It cannot be below the mean of the heating days, {t:.1f} °C.",
            "Nemůže být nižší než průměr ve dnech vytápění, {t:.1f} °C.",
        )
        raise Refusal(message.format(t=mean), Inputs.indoor_temperature)
    out.heating_energy = physics.heating_energy(
        given.correction_factor,
        given.control_efficiency,
        given.distribution_efficiency,
        given.design_loss,
        out.degree_days,
        given.indoor_temperature,
        given.outdoor_temperature,
    )
    _hot_water(given, out)

    section(T("Total and fuel", "Součet a palivo"))
    out.total_energy = physics.total_energy(out.heating_energy, out.hot_water_energy)
    out.total_gigajoules = heat = physics.in_gigajoules(out.total_energy)
    out.gas_volume = physics.gas_volume(heat, given.source_efficiency, given.gas_calorific_value)
    out.pellet_mass = physics.pellet_mass(heat, given.source_efficiency, given.pellet_calorific_value)
    _conclude(given, out)
    out.add_chart(lambda: _split_chart(out))
    if season and out.degree_days > 0:
        out.add_chart(lambda: _months_chart(given, out, season))


def _season_from_file(given: Inputs, upload: Upload, out: Outputs) -> Season:
    period, name = choose_period(upload, given.first_year, given.last_year, out)
    require_whole_year(period, out)
    message = T(
        "The heating season is that of {name}, not the typed one.",
        "Místo zadaných hodnot se použije otopné období ze souboru: {name}.",
    )
    out.conclude(message.format(name=name))
    return count_season(period, given.rule, given.threshold, given.indoor_temperature)


def _check_typed_season(given: Inputs, out: Outputs) -> None:
    if given.season_temperature < given.outdoor_temperature:
        message = T(
            "It cannot be below the design outdoor temperature, {t} °C.",
            "Nemůže být nižší než venkovní výpočtová teplota, {t} °C.",
        )
        raise Refusal(message.format(t=given.outdoor_temperature), Inputs.season_temperature)
    for field in (Inputs.first_year, Inputs.last_year, Inputs.rule, Inputs.threshold):
        if getattr(given, field.key) != field.default:
            out.warn(WITHOUT_WEATHER, field)
    _doubt_listed_season(given, out)


def _doubt_listed_season(given: Inputs, out: Outputs) -> None:
    typed = given.outdoor_temperature, given.season_days, given.season_temperature
    for place in LOCALITIES:
        if place.is_doubtful and typed == (
            place.design_temperature,
            place.heating_days,
            place.season_temperature,
        ):
            message = T(
                "The listed season of {name} may be mistyped: it is out of line with its seasons for 12 and 15 °C.",
                "Otopné období lokality {name} může být v tabulce chybné: neodpovídá jejím obdobím pro 12 a 15 °C.",
            )
            out.remark(message.format(name=place.name), Inputs.season_days)
    # Saved cases and links may hold one place's design temperature with the other's season.
    for place, other in permutations(SWAPPED):
        if typed == (place.design_temperature, other.heating_days, other.season_temperature):
            message = T(
                "If this is {name}, its season is {days} days at {mean} °C: a table in circulation swaps it with {other}’s.",
                "Jde-li o lokalitu {name}, má {days} dnů a {mean} °C: rozšířená tabulka ji zaměňuje s lokalitou {other}.",
            ).format(
                name=place.name, days=place.heating_days, mean=place.season_temperature, other=other.name
            )
            out.remark(message, Inputs.season_days)


def _hot_water(given: Inputs, out: Outputs) -> None:
    section(T("Hot water", "Teplá voda"))
    drawn = physics.drawn_heat(
        physics.WATER_HEAT_CAPACITY, given.daily_volume, given.hot_temperature, given.cold_temperature
    )
    calculated = physics.daily_heat(drawn, physics.lost_heat(given.loss_factor, drawn))
    out.carried[Inputs.daily_heat.key] = calculated
    out.daily_heat = calculated if given.daily_heat is None else given.daily_heat
    in_summer = physics.summer_daily_heat(
        given.summer_use,
        out.daily_heat,
        given.hot_temperature,
        given.summer_cold_temperature,
        given.cold_temperature,
    )
    out.hot_water_energy = physics.hot_water_energy(
        out.daily_heat, in_summer, out.heating_days, given.hot_water_days
    )


def _conclude(given: Inputs, out: Outputs) -> None:
    if out.total_energy == 0:
        out.conclude(T("The building needs no heat.", "Budova žádné teplo nepotřebuje."))
        return
    message = T(
        "The building needs about {total:.3g} MWh a year, {share:.0f} % of it for hot water.",
        "Budova potřebuje asi {total:.3g} MWh tepla za rok, z toho {share:.0f} % na teplou vodu.",
    )
    out.conclude(message.format(total=out.total_energy, share=100 * out.hot_water_energy / out.total_energy))
    if out.heating_energy and given.correction_factor == Inputs.correction_factor.default:
        message = T(
            "The correction factor of {f} is a kindergarten's. A building heated all week needs a higher one.",
            "Opravný součinitel {f} platí pro školku. Budova vytápěná celý týden potřebuje vyšší.",
        )
        out.conclude(message.format(f=given.correction_factor))
    if given.source_efficiency == 1:
        out.conclude(
            T(
                "The fuel is for a boiler efficiency of 100 %. Enter your boiler's under “Efficiencies and fuels”.",
                "Palivo platí pro účinnost kotle 100 %. Skutečnou zadejte v části „Účinnosti a paliva“.",
            )
        )


def _split_chart(out: Outputs) -> Chart:
    return bar_chart(
        T("Where the heat goes", "Rozdělení potřeby tepla"),
        Axis(T("Heat", "Teplo"), physics.MWH_A_YEAR, min=0),
        [Outputs.heating_energy.label, Outputs.hot_water_energy.label],
        [Series("", [out.heating_energy, out.hot_water_energy], "red")],
    )


def _months_chart(given: Inputs, out: Outputs, season: Season) -> Chart:
    per_degree_day = out.heating_energy / out.degree_days
    heat = [per_degree_day * month.degree_days(given.indoor_temperature) for month in season.months]
    return bar_chart(
        T("Heating by month", "Vytápění po měsících"),
        Axis(T("Heat", "Teplo"), "MWh"),
        MONTHS,
        [Series("", heat, "red")],
    )


CALCULATOR = Calculator(
    "annual-energy",
    T("Annual heat and fuel", "Roční potřeba tepla a paliva"),
    T(
        "A year's heat for heating and hot water by the degree-day method, and the gas or pellets it takes.",
        "Roční potřeba tepla na vytápění a teplou vodu denostupňovou metodou a potřeba plynu či pelet.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, LOCALITY_TABLE, HEATING_DECREE],
    examples=EXAMPLES,
    errata=ERRATA,
    order=50,
)
