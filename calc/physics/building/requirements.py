"""U-values that ČSN 73 0540-2:2011 asks of a building heated to 18–22 °C, in W/(m²·K)."""

from typing import NamedTuple

from calc.core import Source, T, Text

CSN_73_0540_2 = Source(
    "ČSN 73 0540-2:2011",
    T(
        "ČSN 73 0540-2:2011 Tepelná ochrana budov – Část 2: Požadavky. Replaced on 1 September 2025.",
        "ČSN 73 0540-2:2011 Tepelná ochrana budov – Část 2: Požadavky. Nahrazena 1. září 2025.",
    ),
    via=T(
        "Second-hand: U-values as Schäferová, wiki.stavebniprirucka.cz and auditenergii.cz list them; class names "
        "from ned.cz; the limit by shape from a public summary of the MPO commentary on the standard.",
        "Převzato: hodnoty U podle Schäferové, wiki.stavebniprirucka.cz a auditenergii.cz; názvy tříd podle ned.cz; "
        "omezení podle tvaru z veřejného shrnutí komentáře MPO k normě.",
    ),
)


class Requirement(NamedTuple):
    """`recommended` is None where the lists we opened do not give it. `position` names its surfaces."""

    name: Text
    required: float
    recommended: float | None = None
    position: str = "wall"


REQUIREMENTS = (
    Requirement(T("Outer wall, heavy", "Stěna vnější těžká"), 0.30, 0.25),
    Requirement(T("Outer wall, light", "Stěna vnější lehká"), 0.30, 0.20),
    Requirement(T("Roof up to 45°", "Střecha se sklonem do 45°"), 0.24, 0.16, "roof"),
    Requirement(T("Roof over 45°", "Střecha se sklonem nad 45°"), 0.30, 0.20, "roof"),
    Requirement(T("Floor over outdoor air", "Strop nad venkovním prostorem"), 0.24, 0.16, "outdoor_floor"),
    Requirement(T("Ceiling under a cold loft", "Strop pod nevytápěnou půdou"), 0.30, 0.20, "ceiling"),
    Requirement(T("Floor or wall on the ground", "Podlaha a stěna na zemině"), 0.45, 0.30, "ground_floor"),
    Requirement(T("To an unheated space", "K nevytápěnému prostoru"), 0.60, 0.40, "inner_wall"),
    Requirement(T("To a tempered space", "K temperovanému prostoru"), 0.75, 0.50, "inner_wall"),
    Requirement(T("Wall between buildings", "Stěna mezi budovami"), 1.05, 0.70, "inner_wall"),
    Requirement(T("Window", "Okno"), 1.5, 1.2),
    Requirement(T("Outer door", "Vnější dveře"), 1.7),
)
