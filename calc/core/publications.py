"""Publications and libraries that methods of several subjects cite. Any other stands beside the physics that uses it."""

from calc.core.sources import Source
from calc.core.text import T

ZMRHAL = Source("Zmrhal", "Zmrhal, V.: Zkoušení a dimenzování chladicích stropů.")
SCHAFEROVA = Source(
    "Schäferová",
    T(
        "Schäferová, H.: Otopné systémy v předškolních zařízeních. Master's thesis, VUT Brno, 2012.",
        "Schäferová, H.: Otopné systémy v předškolních zařízeních. Diplomová práce, VUT v Brně, 2012.",
    ),
)
RECOVERY_THESIS = Source(
    T("Heat recovery thesis", "Práce o ZZT"),
    T(
        "Czech bachelor's thesis on heat recovery in ventilation. Its author is not known.",
        "Bakalářská práce o zpětném získávání tepla ve vzduchotechnice. Autor není znám.",
    ),
)

COOLPROP = Source(
    "CoolProp 8.1.0",
    T(
        "CoolProp 8.1.0, a library of thermophysical properties.",
        "CoolProp 8.1.0, knihovna vlastností látek.",
    ),
    "https://coolprop.org",
    kind="program",
)
FLUIDS = Source(
    "fluids 1.3.1",
    T("fluids 1.3.1, a Python library of fluid dynamics.", "fluids 1.3.1, knihovna mechaniky tekutin."),
    "https://github.com/CalebBell/fluids",
    kind="program",
)
HT = Source(
    "ht 1.2.0",
    T("ht 1.2.0, a Python library of heat transfer.", "ht 1.2.0, knihovna pro sdílení tepla."),
    "https://github.com/CalebBell/ht",
    kind="program",
)
# For check values that tests/independent regenerates. Particulars go in the citation: INDEPENDENT.at(T(…)).
INDEPENDENT = Source(
    T("Own recalculation", "Vlastní přepočet"),
    T(
        "Our own recalculation, by code in the project’s tests that shares no formula with the calculator.",
        "Náš vlastní přepočet; provádí jej kód v testech projektu, který s kalkulátorem nesdílí žádný vzorec.",
    ),
    kind="own",
)
INDEPENDENT_WITH_COOLPROP = INDEPENDENT.at(
    T("with properties from CoolProp 8.1.0", "s vlastnostmi látek podle CoolProp 8.1.0")
)


def ztv_article(short: str, authors_and_title: str, year: int) -> Source:
    """An article in number 6 of Zdravotní technika a vzduchotechnika, 1984 or 1988."""
    volume = {1984: 27, 1988: 31}[year]
    start = f"{authors_and_title}. Zdravotní technika a vzduchotechnika {volume} ({year})"
    return Source(short, T(f"{start}, no. 6.", f"{start}, č. 6."))
