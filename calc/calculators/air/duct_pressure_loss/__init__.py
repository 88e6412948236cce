"""The pressure loss of a run of air ducts, with each section's speed against the recommended ones."""

from collections.abc import Callable, Sequence

from calc.calculators.air.duct_pressure_loss.charts import run_chart, sections_chart
from calc.calculators.air.duct_pressure_loss.examples import ERRATA, EXAMPLES
from calc.calculators.air.duct_pressure_loss.form import Inputs, Outputs
from calc.calculators.air.duct_pressure_loss.sections import SECTIONS_IN_WORKING, Solved, solve_sections
from calc.core import Calculator, Cell, Column, T, Text, section
from calc.core.publications import COOLPROP, FLUIDS, RECOVERY_THESIS
from calc.physics.fluids import dry_air, ducts, friction
from calc.physics.fluids.pipe_sizes import IDELCHIK
from calc.physics.fluids.properties import FITTED, record_properties

# Beyond these, treating the air's density as constant costs more than about 5 %.
FASTEST = 100
LARGEST_PRESSURE_SHARE = 0.1

_COLUMNS = [
    Column("name", T("Section", "Úsek")),
    Column("pressure_loss", T("Loss", "Ztráta"), "Pa", 1),
    Column("speed", T("Speed", "Rychlost"), "m/s", 2),
    Column("usual_speed", T("Usual", "Obvyklá"), "m/s"),
    Column("highest_speed", T("Highest", "Nejvyšší"), "m/s"),
    Column("reynolds_number", T("$Re$", "$Re$"), "", 0),
    Column("friction_factor", T("$λ$", "$λ$"), "", 4),
    Column("pressure_gradient", T("$R$", "$R$"), "Pa/m", 2),
    Column("friction_loss", T("Friction", "Tření"), "Pa", 1),
    Column("local_loss", T("Fittings", "Místní odpory"), "Pa", 1),
    Column("equipment_loss", T("Equipment", "Prvky"), "Pa", 1),
]


def compute(given: Inputs, out: Outputs) -> None:
    section(T("Air", "Vzduch"))
    out.density = dry_air.ideal_density(given.temperature, given.pressure * 1000)
    air = dry_air.properties(given.temperature, given.pressure * 1000)
    record_properties(air, FITTED, "kinematic_viscosity")
    sections = solve_sections(given, air)

    is_cut = len(sections) > SECTIONS_IN_WORKING
    section(
        T("The run, with the other sections alike", "Celá trasa, ostatní úseky obdobně")
        if is_cut
        else T("The run", "Celá trasa")
    )
    out.pressure_loss = ducts.run_loss([item.total for item in sections])
    out.outlet_dynamic_pressure = friction.dynamic_pressure(air.density, sections[-1].flow.speed)
    out.highest_speed = max(item.flow.speed for item in sections)
    out.friction_loss = sum(item.friction for item in sections)
    out.local_loss = sum(item.fittings for item in sections)
    out.equipment_loss = sum(item.row.equipment_loss for item in sections)

    speeds = [ducts.RECOMMENDED_SPEEDS[given.system].get(item.duct.part) for item in sections]
    too_fast = {
        index: limits.highest
        for index, (item, limits) in enumerate(zip(sections, speeds, strict=True))
        if limits and item.flow.speed > limits.highest
    }
    totals = [out.friction_loss, out.local_loss, out.equipment_loss]
    out.add_table(
        "sections",
        T("Sections", "Úseky"),
        _COLUMNS,
        [_cells(item, limits) for item, limits in zip(sections, speeds, strict=True)],
        total=[T("Total", "Celkem"), out.pressure_loss, *[None] * 6, *totals],
        highlighted=too_fast.keys(),
    )
    _conclude(out, sections)
    _judge_speeds(out, sections, too_fast, speeds.count(None))
    _warn(given, out, sections)
    if out.pressure_loss > 0:
        out.add_chart(lambda: run_chart(sections))
        out.add_chart(lambda: sections_chart(sections))


def _cells(item: Solved, limits: ducts.Speeds | None) -> list[Cell]:
    flow = item.flow
    usual = None
    if limits:
        template = "{low}" if limits.usual_from == limits.usual_to else "{low}–{high}"
        usual = T(template, template).format(low=limits.usual_from, high=limits.usual_to)
    speeds = flow.speed, usual, limits.highest if limits else None
    losses = item.friction, item.fittings, item.row.equipment_loss
    return [item.name, item.total, *speeds, flow.reynolds, flow.factor or None, flow.gradient, *losses]


def _conclude(out: Outputs, sections: Sequence[Solved]) -> None:
    if out.pressure_loss == 0:
        out.conclude(T("The run loses no pressure.", "Trasa nemá žádnou tlakovou ztrátu."))
        return
    worst = max(sections, key=lambda item: item.total)
    message = T(
        "The run loses {loss:.3g} Pa; section “{name}” takes the most, {share:.0f} %.",
        "Trasa ztrácí {loss:.3g} Pa; nejvíce úsek „{name}“, {share:.0f} %.",
    )
    out.conclude(
        message.format(loss=out.pressure_loss, name=worst.name, share=100 * worst.total / out.pressure_loss)
    )


def _judge_speeds(
    out: Outputs, sections: Sequence[Solved], too_fast: dict[int, float], unchecked: int
) -> None:
    if too_fast:
        index = max(too_fast, key=lambda index: sections[index].flow.speed / too_fast[index])
        message = T(
            "Sections above the recommended speed: {count}. The worst is “{name}”, at {speed:.2f} against {limit} m/s.",
            "Úseků nad doporučenou rychlostí: {count}. Nejhorší je „{name}“, {speed:.2f} proti {limit} m/s.",
        )
        worst = sections[index]
        out.conclude(
            message.format(
                count=len(too_fast), name=worst.name, speed=worst.flow.speed, limit=too_fast[index]
            ),
            "bad",
        )
    if unchecked:
        message = T(
            "Sections whose speed is not checked, for want of a kind or a limit: {count}.",
            "Úseků s neposouzenou rychlostí, protože chybí druh nebo mez: {count}.",
        )
        out.conclude(message.format(count=unchecked))
    elif not too_fast:
        message = T(
            "No section exceeds its highest recommended speed.",
            "Žádný úsek nepřekračuje nejvyšší doporučenou rychlost.",
        )
        out.assess(message, "good")


_DOUBTS: list[tuple[Callable[[Solved], bool], Text]] = [
    (
        lambda item: item.flow.regime == "transitional",
        T(
            "the flow is transitional, so the higher, turbulent friction factor is used.",
            "proudění je přechodové, proto je použit vyšší, turbulentní součinitel tření.",
        ),
    ),
    (
        lambda item: item.flow.regime == "laminar" and item.duct.height is not None,
        T(
            "the flow is laminar, and 64/$Re$ is exact only in a round duct.",
            "proudění je laminární a vztah 64/$Re$ platí přesně jen v kruhovém potrubí.",
        ),
    ),
    (
        lambda item: item.roughness_ratio > friction.ROUGHEST_CHARTED,
        T(
            "the roughness is over 5 % of the diameter, beyond the validated range.",
            "drsnost přesahuje 5 % průměru, tedy ověřený rozsah.",
        ),
    ),
    (
        lambda item: item.flow.speed > FASTEST,
        T(
            "the speed is over 100 m/s, where air can no longer be treated as incompressible.",
            "rychlost přesahuje 100 m/s a vzduch už nelze považovat za nestlačitelný.",
        ),
    ),
    (
        lambda item: item.flow.regime == "still" and item.row.equipment_loss > 0,
        T(
            "nothing flows, yet the equipment's loss is counted.",
            "nic neproudí, a přesto je započtena ztráta prvků.",
        ),
    ),
]


def _warn(given: Inputs, out: Outputs, sections: Sequence[Solved]) -> None:
    for applies, doubt in _DOUBTS:
        if names := [item.name for item in sections if applies(item)]:
            message = T("In “{name}” {doubt}", "V úseku „{name}“ {doubt}")
            if len(names) > 1:
                message = T("In “{name}” and {n} more, {doubt}", "V úseku „{name}“ a dalších ({n}) {doubt}")
            out.warn(message.format(name=names[0], n=len(names) - 1, doubt=doubt), Inputs.sections)
    if out.pressure_loss > LARGEST_PRESSURE_SHARE * given.pressure * 1000:
        message = T(
            "The run loses over a tenth of it, so the air's density is no longer constant.",
            "Trasa z něj ztrácí přes desetinu, hustota vzduchu už tedy není stálá.",
        )
        out.warn(message, Inputs.pressure)


CALCULATOR = Calculator(
    "duct-pressure-loss",
    T("Duct pressure loss", "Tlaková ztráta vzduchovodu"),
    T(
        "The pressure loss of a run of round or rectangular air ducts with their fittings, and a check of the speeds.",
        "Tlaková ztráta trasy kruhového nebo čtyřhranného vzduchovodu s tvarovkami a kontrola rychlostí.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[RECOVERY_THESIS, friction.COLEBROOK, IDELCHIK, FLUIDS, COOLPROP],
    examples=EXAMPLES,
    errata=ERRATA,
    order=50,
)
