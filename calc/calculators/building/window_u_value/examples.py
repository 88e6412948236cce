"""U-value of a window: the examples."""

from calc.core import Check, Example, Source, T

_SHEET = Source(
    "M SORA",
    T(
        "M SORA: data sheet of the window Comfort Optimo XL, 2014.",
        "M SORA: technický list okna Comfort Optimo XL, 2014.",
    ),
    "https://issuu.com/msora/docs/comfort_optimo_xl_0_5_2014",
    via=T("Second-hand.", "Převzato."),
)

EXAMPLES = [
    # The sheet rounds 0.725 up.
    Example(
        "triple",
        T("Triple glazing in a timber frame", "Trojsklo v dřevěném rámu"),
        {},
        _SHEET.at(),
        [Check("u_value", 0.73, 0.0055)],
    ),
    Example(
        "small",
        T("The same parts in a bathroom window", "Tytéž díly v koupelnovém okně"),
        {"width": 0.6, "height": 0.6},
    ),
    Example(
        "double",
        T("Two sashes with double glazing (illustrative)", "Dvoukřídlé okno s dvojsklem (ilustrativní)"),
        {"width": 1.5, "sashes": 2, "glass_u_value": 1.1, "frame_u_value": 1.4, "spacer_psi": 0.08},
    ),
]
