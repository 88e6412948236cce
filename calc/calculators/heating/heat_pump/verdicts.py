"""Heat pump: what the results mean, and what is refused."""

from calc.calculators.heating.heat_pump.form import Inputs, Outputs, Point
from calc.calculators.heating.heat_pump.model import Pump
from calc.core import Refusal, T
from calc.physics.heating import heat_pump as physics

# Our own thresholds, in % of the season's heat and of its hours.
LARGE_BACKUP, MUCH_CYCLING = 10, 0.75


def check_points(given: Inputs) -> None:
    seen = set()
    for point in given.test_points:
        key = (point.temperature, None if given.supply_temperature is None else point.supply_temperature)
        if key in seen:
            raise Inputs.test_points.refusal(
                point,
                Point.temperature,
                T(
                    "This temperature is there twice. Keep one row, or give each its water temperature and fill in "
                    "your design supply.",
                    "Tato teplota je v tabulce dvakrát. Ponechte jeden řádek, nebo u obou zadejte teplotu vody a "
                    "vyplňte návrhovou teplotu přívodu.",
                ),
            )
        seen.add(key)
    if len({temperature for temperature, _ in seen}) < 2:
        raise Refusal(
            T(
                "Give points at two outdoor temperatures at least.",
                "Zadejte body alespoň pro dvě venkovní teploty.",
            ),
            Inputs.test_points,
        )
    if (
        given.supply_temperature is not None
        and given.supply_temperature - given.temperature_drop <= physics.ROOM
    ):
        raise Refusal(
            T(
                "The return would be no warmer than the rooms’ 20 °C.",
                "Zpátečka by nebyla teplejší než místnosti o teplotě 20 °C.",
            ),
            Inputs.temperature_drop,
        )


def check_heat(heat: float) -> None:
    if heat <= 0:
        raise Refusal(
            T(
                "The file has no hour below 16 °C, so nothing needs heating.",
                "V souboru není žádná hodina pod 16 °C, není tedy třeba topit.",
            ),
            Inputs.weather,
        )


def judge(given: Inputs, out: Outputs, pump: Pump) -> None:
    is_guessed = max(pump.design, given.operating_limit) < pump.temperatures[0] - 0.5
    unused = [Inputs.hot_water_heat, Inputs.season_days, Inputs.season_temperature]
    if "bivalence_temperature" not in out.values:
        out.assess(
            T("The pump alone covers the design load.", "Čerpadlo pokryje návrhový výkon samo."),
            "neutral" if is_guessed else "good",
            ignoring=[*unused, Inputs.backup_output],
        )
    else:
        message = T(
            "Below {t:.1f} °C the pump needs help: {power:.1f} kW on the design day, and {share:.1f} % of the "
            "season’s heat.",
            "Pod {t:.1f} °C potřebuje čerpadlo dohřev: v návrhovém dni {power:.1f} kW, za sezonu {share:.1f} "
            "% tepla.",
        )
        out.conclude(
            message.format(t=out.bivalence_temperature, power=out.backup_needed, share=out.backup_share),
            "bad" if out.backup_share > LARGE_BACKUP else "neutral",
        )
        if given.backup_output is not None:
            is_enough = given.backup_output >= out.backup_needed - 1e-9
            message = (
                T("The {power} kW backup is enough.", "Dohřev {power} kW stačí.")
                if is_enough
                else T("The {power} kW backup is too small.", "Dohřev {power} kW nestačí.")
            )
            out.assess(
                message.format(power=given.backup_output),
                "bad" if not is_enough else "neutral" if is_guessed else "good",
                ignoring=unused,
            )
    if is_guessed:
        out.warn(
            T(
                "The coldest point is at {t} °C; below it the output and COP are extrapolated. Add a colder "
                "point.",
                "Nejchladnější bod je při {t} °C; pod ním se výkon i topný faktor extrapolují. Doplňte chladnější "
                "bod.",
            ).format(t=pump.temperatures[0]),
            Inputs.test_points,
        )
    if pump.at(-2).load < MUCH_CYCLING * pump.at(-2).steady:
        out.conclude(
            T(
                "By these points the pump cycles even in frost. Check its least output: it may be too large.",
                "Podle zadaných bodů čerpadlo cykluje i v mrazu. Ověřte jeho nejmenší výkon: může být "
                "předimenzované.",
            )
        )
    if (
        given.supply_temperature is not None
        and given.supply_temperature > max(map(pump.tested_supply, given.test_points)) + 2
    ):
        out.warn(
            T(
                "This is warmer than any tested point. The COP is estimated and the output is kept, though it "
                "usually falls.",
                "Přívod je teplejší než ve všech zkoušených bodech. Topný faktor je odhadnut a výkon ponechán, ač "
                "obvykle klesá.",
            ),
            Inputs.supply_temperature,
        )
    if given.hot_water_heat:
        out.conclude(
            T(
                "Hot water adds {energy:.0f} kWh, outside the SCOP. Defrosting counts only as far as the points "
                "include it.",
                "Teplá voda přidá {energy:.0f} kWh, které SCOP nezahrnuje. Odtávání je započteno jen tak, jak je "
                "obsahují zadané body.",
            ).format(energy=out.total_electricity - out.electricity)
        )
    else:
        out.conclude(
            T(
                "Hot water is left out. Defrosting counts only as far as the points include it.",
                "Teplá voda není zahrnuta. Odtávání je započteno jen tak, jak je obsahují zadané body.",
            )
        )
