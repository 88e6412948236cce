"""Floor heating design: the examples."""

from calc.core import Check, Example, Source, T

_TRANSCRIBED = T(
    "Second-hand, from a transcription of the maker’s sheets.", "Převzato z přepisu podkladů výrobce."
)
_URL = "https://github.com/dbcoltouan-ui/thermowerk-website"
_FLOORTEC = Source(
    "Floortec",
    T("Vogel & Noot Floortec: output tables.", "Vogel & Noot Floortec: výkonové tabulky."),
    _URL,
    via=_TRANSCRIBED,
).at()
_VIESSMANN = Source(
    "Viessmann",
    T(
        "Viessmann: planning figures for floor heating.",
        "Viessmann: projekční podklady pro podlahové vytápění.",
    ),
    _URL,
    via=_TRANSCRIBED,
).at()
_TABULATED = {0: (150, 129, 112, 97, 84, 73), 0.1: (83, 75, 68, 61, 55, 50)}

EXAMPLES = [
    Example("living-room", T("Living room at 35/30 °C", "Obývací pokoj při 35/30 °C"), {}),
    Example("house", T("Loops for a small house", "Okruhy pro malý dům"), {"mode": "rooms"}),
    Example(
        "viessmann",
        T("A maker’s figure at 15 K", "Údaj výrobce pro 15 K"),
        {
            "supply_temperature": 35.1,
            "return_temperature": 34.9,
            "spacing": 100,
            "covering_resistance": 0.05,
            "pipe_diameter": 16,
        },
        _VIESSMANN,
        [Check("heat_flux", 70, 1)],
        "inferred",
    ),
    Example(
        "tiles",
        T("A maker’s limit for tiles", "Mez výrobce pro dlažbu"),
        {"covering_resistance": 0, "pipe_diameter": 16},
        _VIESSMANN,
        [Check("limit_flux", 95, 0.5)],
        "picked",
    ),
    *(
        Example(
            f"table-{spacing}-{round(100 * covering)}",
            T(
                "Maker’s table: {spacing} mm, covering {r}", "Tabulka výrobce: {spacing} mm, krytina {r}"
            ).format(spacing=spacing, r=covering),
            {
                "supply_temperature": 40.1,
                "return_temperature": 39.9,
                "spacing": spacing,
                "covering_resistance": covering,
            },
            _FLOORTEC,
            [Check("heat_flux", flux, 0.51)],
            "fitted",
        )
        for covering, fluxes in _TABULATED.items()
        for spacing, flux in zip(range(50, 301, 50), fluxes, strict=True)
    ),
]
