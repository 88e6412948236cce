"""Duct pressure loss: what the results mean, and what is refused."""

from collections.abc import Callable, Sequence

from calc.calculators.air.duct_pressure_loss.form import Inputs, Outputs
from calc.calculators.air.duct_pressure_loss.model import Solved
from calc.core import T, Text
from calc.physics.fluids import friction

# Beyond these, treating the air's density as constant costs more than about 5 %.
FASTEST = 100
LARGEST_PRESSURE_SHARE = 0.1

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


def conclude(out: Outputs, sections: Sequence[Solved]) -> None:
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


def judge_speeds(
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


def warn_of_limits(given: Inputs, out: Outputs, sections: Sequence[Solved]) -> None:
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
