"""Heat exchanger: what the results mean, and what is refused."""

from calc.calculators.heat_transfer.heat_exchanger.form import Inputs, Outputs
from calc.calculators.heat_transfer.heat_exchanger.model import Streams
from calc.core import T, unrecorded
from calc.physics.heat_transfer import exchanger as physics


def conclude(given: Inputs, out: Outputs, streams: Streams) -> None:
    if given.hot_inlet == given.cold_inlet:
        out.conclude(
            T(
                "Both inlets are equally warm, so no heat flows.",
                "Oba vstupy mají stejnou teplotu, teplo se nepředává.",
            )
        )
        return
    message = T(
        "The exchanger passes {share:.1f} % of the heat that these two streams could exchange at most.",
        "Výměník předá {share:.1f} % tepla, které si tyto dva proudy mohou nejvýše vyměnit.",
    )
    out.conclude(message.format(share=100 * out.effectiveness))
    with unrecorded():
        in_counterflow = physics.effectiveness("counter", out.transfer_units, out.capacity_ratio)
    if in_counterflow > 1.01 * out.effectiveness:
        message = T(
            "In counterflow the same surface would give {gain:.0f} % more.",
            "V protiproudu by stejná plocha měla výkon o {gain:.0f} % vyšší.",
        )
        out.conclude(message.format(gain=100 * (in_counterflow / out.effectiveness - 1)))
    # Unmixed cross flow tends to 1 as counterflow does, only more slowly.
    endless = streams.arrangement("counter" if given.arrangement == "cross" else given.arrangement)
    limit = physics.highest_effectiveness(endless, out.capacity_ratio)
    if out.effectiveness > 0.98 * limit:
        out.conclude(
            T(
                "It is within 2 % of this arrangement's limit: more surface adds next to nothing.",
                "Je do 2 % od meze tohoto uspořádání: větší plocha už téměř nic nepřidá.",
            )
        )
    if given.cold_inlet < 0 < given.hot_inlet:
        out.conclude(
            T(
                "The cold side enters below 0 °C. Freezing and frost on the hot side are not checked.",
                "Studená látka vstupuje pod 0 °C. Zamrzání ani námraza na teplé straně nejsou posouzeny.",
            )
        )
