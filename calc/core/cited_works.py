"""Standards and papers that we know only through another source."""

from calc.core.sources import Source
from calc.core.text import T

_BY_SCHAFEROVA = T("Second-hand, as Schäferová describes it.", "Převzato z práce Schäferové.")
EN_14240 = Source(
    "EN 14240",
    T(
        "ČSN EN 14240:2004, the testing and rating of chilled ceilings.",
        "ČSN EN 14240:2004, zkoušení a hodnocení chladicích stropů.",
    ),
    via=T("Second-hand, as Zmrhal describes it.", "Převzato ze Zmrhalova článku."),
)
EN_442_RATING = Source(
    "EN 442",
    T("ČSN EN 442, the rating of radiators and convectors.", "ČSN EN 442, zkoušení otopných těles."),
    via=_BY_SCHAFEROVA,
)
DIN_4704 = Source(
    "DIN 4704",
    T(
        "DIN 4704, the choice of a radiator’s mean temperature difference.",
        "DIN 4704, volba středního rozdílu teplot otopného tělesa.",
    ),
    via=_BY_SCHAFEROVA,
)
BUFFINGTON = Source(
    "Buffington",
    "Buffington, D. E. et al.: Black Globe-Humidity Index (BGHI) as Comfort Equation for Dairy Cows. "
    "Transactions of the ASAE 24 (1981), 3, 711–714.",
    via=T("Second-hand, as Oppl cites it.", "Převzato z Opplova článku."),
)
HAUSEN = Source(
    "Hausen",
    T(
        "Hausen’s equations for laminar and transitional flow in a pipe.",
        "Hausenovy rovnice pro laminární a přechodové proudění v trubce.",
    ),
    "https://github.com/CalebBell/ht",
    via=T(
        "Second-hand, from the heat recovery thesis and the ht library.",
        "Převzato z práce o ZZT a z knihovny ht.",
    ),
)
