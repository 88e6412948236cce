"""Refrigeration waste heat: the method, in the order of its page."""

from calc.calculators.industry.refrigeration_waste_heat.charts import power_chart, score_chart
from calc.calculators.industry.refrigeration_waste_heat.form import Criterion, Inputs, Outputs, Score, System
from calc.calculators.industry.refrigeration_waste_heat.verdicts import (
    doubt_compressors,
    judge_scores,
    judge_supply,
)
from calc.core import Cell, Column, Refusal, T, section
from calc.physics.industry import refrigeration_waste_heat as physics

NAMES = {
    "a": T("a: in the room", "a: v prostoru"),
    "b": T("b: by air", "b: vzduchem"),
    "c": T("c: by water", "c: vodou"),
}
_SYSTEM = Column("system", T("System", "Systém"))


def compute(given: Inputs, out: Outputs) -> None:
    if given.hot_water_temperature < given.cold_water_temperature + 1:
        message = T(
            "It must be at least {limit} °C, 1 K above the incoming water.",
            "Musí mít alespoň {limit} °C, o 1 K více než vstupní voda.",
        )
        raise Refusal(message.format(limit=given.cold_water_temperature + 1), Inputs.hot_water_temperature)
    systems = [
        System(NAMES["a"], given.compressor_power, given.fan_power_a, 0),
        System(NAMES["b"], given.compressor_power, given.fan_power_b, 0),
        System(NAMES["c"], given.compressor_power_c, given.fan_power_c, given.pump_power_c),
    ]
    _compare_systems(given, out, systems)

    section(T("Superheat", "Přehřívací teplo"))
    out.superheat = physics.superheat(given.superheat_share, out.condenser_heat)
    out.hot_water_flow = physics.hot_water_flow(
        out.superheat, given.water_heat_capacity, given.hot_water_temperature, given.cold_water_temperature
    )

    section(T("Scoring", "Bodové hodnocení"))
    if not any(criterion.weight for criterion in given.criteria):
        message = T("At least one weight must be above 0.", "Alespoň jedna váha musí být větší než 0.")
        raise Inputs.criteria.refusal(given.criteria[0], Criterion.weight, message)
    scores = [_score(given.criteria, key) for key in NAMES]
    out.add_table(
        "scores",
        T("Weighted scores", "Vážené bodové hodnocení"),
        [_SYSTEM, Column("lowest", T("Lowest", "Nejméně")), Column("highest", T("Highest", "Nejvíce"))],
        scores,
    )
    judge_scores(scores, out)
    doubt_compressors(given, out)
    judge_supply(given, out)
    out.add_chart(lambda: power_chart(systems))
    out.add_chart(lambda: score_chart(scores))


def _compare_systems(given: Inputs, out: Outputs, systems: list[System]) -> None:
    columns = [
        _SYSTEM,
        Column("condenser_heat", T("Heat offered", "Nabídka tepla"), "kW", 1),
        Column("total_power", T("Power", "Příkon"), "kW", 1),
    ]
    if given.heat_demand is not None:
        columns.append(Column("used_heat", T("Heat used", "Využito"), "kW", 1))
    if given.power_without_recovery is not None:
        columns.append(Column("extra_power", T("Extra power", "Příkon navíc"), "kW", 1))
        columns.append(
            Column("heat_per_extra_power", T("Heat per extra kW", "Teplo na kW navíc"), "kW/kW", 1)
        )
    rows, heats, powers = [], [], []
    for system in systems:
        section(system.name)
        heat = physics.condenser_heat(given.cooling_capacity, system.compressor)
        power = physics.total_power(system.compressor, system.fan, system.pump)
        heats.append(heat)
        powers.append(power)
        row: list[Cell] = [system.name, heat, power]
        if given.heat_demand is not None:
            heat = physics.used_heat(heat, given.heat_demand)
            row.append(heat)
        if given.power_without_recovery is not None:
            extra = physics.extra_power(power, given.power_without_recovery)
            row += [extra, heat / extra if extra > 1e-9 else None]
        rows.append(row)
    out.condenser_heat, _, out.condenser_heat_c = heats
    out.total_power_a, out.total_power_b, out.total_power_c = powers
    out.add_table("systems", T("Heat and power", "Teplo a příkon"), columns, rows)


def _score(criteria: list[Criterion], system: str) -> Score:
    lows: list[float] = [getattr(criterion, f"{system}_low") for criterion in criteria]
    highs = []
    column = Criterion.columns[f"{system}_high"]
    for criterion, low in zip(criteria, lows, strict=True):
        high = getattr(criterion, column.key)
        if high is not None and high < low:
            message = T("It cannot be below “from”, {low}.", "Nemůže být menší než „od“, {low}.")
            raise Inputs.criteria.refusal(criterion, column, message.format(low=low))
        highs.append(low if high is None else high)
    weights = [criterion.weight for criterion in criteria]
    lowest = physics.score.named(T("Lowest score", "Nejnižší hodnocení"), f"B_{system},min")
    highest = physics.score.named(T("Highest score", "Nejvyšší hodnocení"), f"B_{system},max")
    return Score(NAMES[system], lowest(weights, lows), highest(weights, highs))
