"""The article's rooms. Tolerances are one unit in the last printed digit."""

from collections.abc import Sequence

from calc.core import Check, Erratum, Example, T, Text
from calc.core.publications import INDEPENDENT
from calc.physics.building.layers import CSN_73_0540_3, VALENTA
from calc.physics.building.materials import MATERIAL_TABLES

SOURCES = [VALENTA, MATERIAL_TABLES, CSN_73_0540_3]

_WORKED = VALENTA.at(T("section 6, tables 3 and 4", "odst. 6, tab. 3 a 4"))
_POINTS = ("A1", "A2", "B1", "B2", "C")
_MIDDLE_ROOM = T(
    "The middle room's resultant temperature at A₁ and C reads 21.31 °C. Its own figures give 22.17 − 0.76 = 21.41 °C.",
    "Výsledná teplota středové místnosti v bodech A₁ a C je uvedena 21,31 °C. Z údajů článku vychází 22,17 "
    "− 0,76 = 21,41 °C.",
)
_TIMBER_ROOM = T(
    "The timber corner room has a storage time of 16 h here and 13 h in table 2, where 16 is its stored heat in kWh. "
    "16 kWh over 1.25 kW is 13 h, which gives 5.29 °C, not 7.41 °C.",
    "Dřevěná rohová místnost má zde akumulační dobu 16 h, v tab. 2 však 13 h; 16 je tam její akumulované teplo v kWh. "
    "16 kWh děleno 1,25 kW je 13 h, z čehož vychází 5,29 °C, ne 7,41 °C.",
)


def _column(key: str, values: Sequence[float], points: Sequence[str] = _POINTS) -> list[Check]:
    return [Check(("day", point, key), value, 0.01) for point, value in zip(points, values, strict=True)]


def _table_4(id: str, title: Text, loss: float, storage: float, check: Check) -> Example:
    inputs = {"heat_loss": loss, "storage_time": storage, "radiator_area": None, "design_reached": "end"}
    return Example(id, title, inputs, VALENTA.table(4), [check], "inferred")


def _cooled(published: float) -> Check:
    return Check("air_after_setback", published, 0.01)


EXAMPLES = [
    Example(
        "corner-room",
        T("Sandwich panels, corner room", "Sendvičové panely, rohová místnost"),
        {},
        _WORKED,
        [
            Check("boost_ratio", 1.5, 0.01),
            Check("radiator_output", 1830, 1),
            Check("swing", 2.84, 0.01),
            Check("step", 3.17, 0.01),
            *_column("air", (22.84, 19.67, 16.83, 20.00, 22.84)),
            *_column("resultant", (21.20, 19.91, 17.07, 18.36, 21.20)),
            _cooled(17.39),
        ],
        "inferred",
    ),
    Example(
        "middle-room",
        T("Sandwich panels, middle room", "Sendvičové panely, středová místnost"),
        # The article rounds s_t to 0.025, which is 2.025 m² rather than its radiator's 2.04.
        {"heat_loss": 660, "storage_time": 122, "radiator_area": 2.025},
        _WORKED,
        [
            Check("radiator_output", 990, 1),
            Check("swing", 2.17, 0.01),
            Check("step", 1.68, 0.01),
            *_column("air", (22.17, 20.49, 18.32, 20.00, 22.17)),
            *_column("resultant", (20.73, 18.56, 19.24), _POINTS[1:4]),
            *(Check(("day", point, "resultant"), 21.31, 0.01, 21.41, _MIDDLE_ROOM) for point in ("A1", "C")),
            _cooled(17.97),
        ],
        "inferred",
    ),
    _table_4(
        "aerated-corner",
        T("Aerated concrete, corner room", "Pórobeton, rohová místnost"),
        1920,
        42,
        _cooled(14.45),
    ),
    _table_4(
        "aerated-middle",
        T("Aerated concrete, middle room", "Pórobeton, středová místnost"),
        820,
        64,
        _cooled(16.24),
    ),
    _table_4(
        "timber-corner",
        T("Timber, corner room", "Dřevostavba, rohová místnost"),
        1250,
        13,
        _cooled(7.41)._replace(corrected=5.29, erratum=_TIMBER_ROOM),
    ),
    _table_4(
        "timber-middle", T("Timber, middle room", "Dřevostavba, středová místnost"), 680, 26, _cooled(11.52)
    ),
    Example(
        "quick-heat-up",
        T("Six hours off, two of heat-up", "Šest hodin přestávky, dvě hodiny náběhu"),
        {"cycle": "three_phase", "setback_hours": 6, "boost_hours": 2, "radiator_area": None},
        VALENTA.at(T("section 4", "odst. 4")),
        [Check("boost_ratio", 4, 0.01)],
        "inferred",
    ),
    Example(
        "from-layers",
        T(
            "Night setback, storage from layers (illustrative)",
            "Noční útlum, akumulace z vrstev (ilustrativní)",
        ),
        {
            "cycle": "three_phase",
            "setback_output": 0.5,
            "storage": "layers",
            "heat_loss": 800,
            "radiator_area": None,
            "lowest_allowed": 17,
        },
        INDEPENDENT.at(),
        [Check("boost_ratio", 2, 0.01)],
    ),
]

ERRATA = [
    Erratum(
        VALENTA.at(T("after eq. (22)", "za rov. (22)")),
        T(
            "Two equations for the step in the resultant temperature are missing from the scan. We take the "
            "air's step less the change in $δt$, which reproduces table 3.",
            "Ve skenu chybějí dvě rovnice pro skok výsledné teploty. Počítáme jej jako skok teploty vzduchu "
            "zmenšený o změnu $δt$, což odpovídá tab. 3.",
        ),
    ),
    Erratum(
        VALENTA.eq(21),
        T(
            "It multiplies $s_t$ by the radiator's temperature in °C, where the balance (16) has its excess over the air. "
            "We keep the printed form. In the example it puts the resultant temperature during heat-up 0.47 K lower.",
            "Násobí $s_t$ teplotou tělesa ve °C, ačkoli v bilanci (16) je její rozdíl proti vzduchu. Ponecháváme "
            "vytištěný tvar. V příkladu tím výsledná teplota při náběhu vychází o 0,47 K nižší.",
        ),
    ),
]
