"""U-value of a window: what the results mean, and what is refused."""

from calc.calculators._inputs import remark_unused
from calc.calculators.building.window_u_value.form import Inputs, Outputs
from calc.core import Refusal, T


def check_room_for_glass(given: Inputs, glass_width: float) -> None:
    if glass_width <= 0 or given.height <= given.frame_width / 500:
        raise Refusal(
            T(
                "The frame leaves no room for glass in a window of this size.",
                "V okně těchto rozměrů nezbývá vedle rámu místo na sklo.",
            ),
            Inputs.frame_width,
        )


def judge(given: Inputs, out: Outputs) -> None:
    is_met = out.u_value <= given.target_u_value + 1e-9
    message = (
        T(
            "$U_w$ = {u:.2f} W/(m²·K) meets the target of {target}.",
            "$U_w$ = {u:.2f} W/(m²·K) splňuje cílovou hodnotu {target}.",
        )
        if is_met
        else T(
            "$U_w$ = {u:.2f} W/(m²·K) misses the target of {target}.",
            "$U_w$ = {u:.2f} W/(m²·K) nesplňuje cílovou hodnotu {target}.",
        )
    )
    out.assess(message.format(u=out.u_value, target=given.target_u_value), "good" if is_met else "bad")
    out.conclude(
        T(
            "The joint with the wall is not included, and a sloping window loses more than the glass’s "
            "declared value.",
            "Připojovací spára zahrnuta není a šikmé okno ztrácí více, než odpovídá deklarované hodnotě "
            "zasklení.",
        )
    )
    if given.sashes == 1:
        remark_unused(
            out,
            T("Not used with a single pane.", "U okna s jedním polem se nepoužije."),
            Inputs.mullion_width,
        )
