"""Thermal comfort: what the results mean, and what is refused."""

from calc.calculators.air.thermal_comfort.form import Inputs, Outputs
from calc.core import T
from calc.physics.air import comfort as physics

MOST_VAPOUR, LARGEST_VOTE = 2700, 2
_FEELINGS = (
    T("cold", "zima"),
    T("cool", "chladno"),
    T("slightly cool", "mírně chladno"),
    T("neutral", "příjemně"),
    T("slightly warm", "mírně teplo"),
    T("warm", "teplo"),
    T("hot", "horko"),
)


def judge_vote(given: Inputs, out: Outputs) -> None:
    if abs(out.pmv) > LARGEST_VOTE:
        out.warn(
            T("The model holds only for votes from −2 to +2.", "Model platí jen pro PMV od −2 do +2."),
            Inputs.air_temperature,
        )
    if physics.vapour_pressure.plain(given.relative_humidity, given.air_temperature) > MOST_VAPOUR:
        out.warn(
            T(
                "The model holds only up to 2700 Pa of vapour.",
                "Model platí jen do částečného tlaku páry 2700 Pa.",
            ),
            Inputs.relative_humidity,
        )
    is_within = abs(out.pmv) <= given.vote_limit
    message = T(
        "Most people feel {feeling}, and {share:.0f} % are dissatisfied: {where} the limit of ±{limit}.",
        "Většině lidí je {feeling}, nespokojených je {share:.0f} %: PMV leží {where} ±{limit}.",
    )
    words = message.format(
        feeling=_FEELINGS[min(max(round(out.pmv), -3), 3) + 3],
        share=out.ppd,
        limit=given.vote_limit,
        where=T("within", "v mezích") if is_within else T("outside", "mimo meze"),
    )
    out.assess(words, "bad" if not is_within else "neutral" if out.warnings else "good")
    if out.draught_rate > given.draught_limit:
        out.assess(
            T(
                "Draught would bother {share:.0f} % of people who sit still.",
                "Průvan by obtěžoval {share:.0f} % sedících lidí.",
            ).format(share=out.draught_rate),
            "bad",
        )


def judge_adaptive(out: Outputs, bands: dict[str, tuple[float, float]]) -> None:
    category = next(
        (name for name, (low, high) in bands.items() if low <= out.operative_temperature <= high), None
    )
    if category is None:
        out.assess(
            T(
                "The room is outside every adaptive category.",
                "Místnost nesplňuje žádnou kategorii adaptivního modelu.",
            ),
            "bad",
        )
    else:
        out.assess(
            T(
                "Without cooling, and with windows that people can open, the room is in adaptive category "
                "{category}.",
                "Bez chlazení a s otevíravými okny spadá místnost do kategorie {category} adaptivního modelu.",
            ).format(category=category),
            "neutral" if category == "III" else "good",
        )
