"""The thesis's laboratory radiator and the kindergarten's sizing table."""

from calc.calculators.heating.radiator_output.form import Room
from calc.core import Check, Erratum, Example, Source, T
from calc.core.publications import INDEPENDENT, SCHAFEROVA
from calc.physics.heating.radiator import CONVERSION, SIZING
from calc.physics.heating.radiator_catalogue import CATALOGUE

KORADO = Source(
    "KORADO",
    T(
        "KORADO: RADIK VK, table of outputs at 75/65/20 °C.",
        "KORADO: RADIK VK, tabulka výkonů při 75/65/20 °C.",
    ),
    via=T(
        "Second-hand, from a transcription whose address is not known. Check the maker’s own catalogue.",
        "Převzato z přepisu, jehož adresa není známa. Ověřte hodnoty v katalogu výrobce.",
    ),
)

KINDERGARTEN = {"mode": "rooms", "supply_temperature": 70, "return_temperature": 55, "exponent": 1.3}

_RUNS = SCHAFEROVA.at(T("sections C2.1 and C2.2", "kap. C2.1 a C2.2"))
_WATER = {"water_heat_capacity": 4176, "water_density": 990}


def _run(supply: float, leaving: float, room: float, flow: float) -> dict[str, object]:
    temperatures = {"supply_temperature": supply, "return_temperature": leaving, "room_temperature": room}
    return {**temperatures, "measured_flow": flow, **_WATER}


EXAMPLES = [
    Example(
        "run-1",
        T("Type 22 panel at 47.2/40.4/21.5 °C", "Deskové těleso typu 22 při 47,2/40,4/21,5 °C"),
        {},
        CONVERSION,
        [
            Check("temperature_ratio", 0.74, 0.005),
            Check("conversion_factor", 0.3402, 0.00005),
            Check("output", 1142.4, 0.1),
        ],
    ),
    Example(
        "run-1-flow",
        T("Run 1 with its measured flow", "Měření 1 se změřeným průtokem"),
        _run(47.2, 40.4, 21.5, 153),
        _RUNS,
        [Check("output_from_flow", 1194.8, 0.05)],
    ),
    # The thesis's factors are up to one unit low in their fourth place, which leaves 0.4 W.
    Example(
        "run-2",
        T("Run 2, covered", "Měření 2, s krytem"),
        _run(47.2, 40.6, 21, 153),
        _RUNS,
        [Check("output", 1183.4, 0.4), Check("output_from_flow", 1159.7, 0.05)],
    ),
    Example(
        "run-3",
        T("Run 3, low flow", "Měření 3, malý průtok"),
        _run(46, 34.9, 20.9, 64.9),
        _RUNS,
        [
            Check("mean_used", "logarithmic"),
            Check("output", 927.1, 0.4),
            Check("output_from_flow", 827.3, 0.05),
        ],
    ),
    Example(
        "run-3-arithmetic",
        T("Run 3 with the arithmetic mean", "Měření 3 s aritmetickým rozdílem"),
        _run(46, 34.9, 20.9, 64.9) | {"mean_method": "arithmetic"},
        CONVERSION,
        [Check("conversion_factor", 0.2854, 0.00005)],
    ),
    Example(
        "run-4",
        T("Run 4, low flow, covered", "Měření 4, malý průtok, s krytem"),
        _run(46.3, 34.4, 20.8, 64.9),
        _RUNS,
        [
            Check("output", 922.1, 0.4),
            Check(
                "output_from_flow",
                864.6,
                0.05,
                886.9,
                T(
                    "Run 4's output from the flow is printed as 864.6 W; its own 64.9 l/h cooled from 46.3 to "
                    "34.4 °C gives 886.9 W. The two methods then differ by 3.8 %, not 6.2 %.",
                    "Výkon z průtoku je u měření 4 uveden jako 864,6 W; 64,9 l/h ochlazených ze 46,3 na 34,4 °C však "
                    "odpovídá 886,9 W. Obě metody se pak liší o 3,8 %, nikoli o 6,2 %.",
                ),
            ),
        ],
    ),
    Example(
        "kindergarten",
        T("Kindergarten, 33 rooms at 70/55 °C", "Mateřská škola, 33 místností při 70/55 °C"),
        KINDERGARTEN,
        SIZING,
        [
            Check(("rooms", "102", "required_output"), 7289, 0.5),
            Check(("rooms", "106", "required_output"), 6903, 0.5),
            Check(("rooms", "107", "required_output"), 10_100, 0.5),
            Check(("rooms", "144", "required_output"), 3142, 0.5),
            # The washrooms that the table leaves partly to the playrooms next door.
            Check("undersized_rooms", 3),
            Check(
                "installed_output",
                87_923,
                5,
                87_115,
                T(
                    "The table's total is 87 923 W, but its rows add up to 87 115 W. The difference is exactly one "
                    "washroom radiator of 808 W, counted twice or lost from the copy. We give the sum of the rows.",
                    "Tabulka uvádí celkem 87 923 W, součet jejích řádků je však 87 115 W. Rozdíl je přesně jedno "
                    "těleso umývárny, 808 W, započtené dvakrát nebo ve skenu ztracené. Uvádíme součet řádků.",
                ),
            ),
        ],
        "inferred",
    ),
    Example(
        "catalogue",
        T("Six of those rooms from the maker's catalogue", "Šest z těchto místností podle katalogu výrobce"),
        KINDERGARTEN
        | {
            "rooms": Room.rows(
                ("107", 9182, 22, 5214 + 2 * 4519, 10, 1.3082),
                ("109", 240, 22, 419, 10, 1.2956),
                ("116", 1152, 24, 2 * 978, 10, 1.2964),
                ("123", 1217, 24, 2015, 10, 1.3302),
                ("144", 2856, 20, 1565 + 2 * 1174, 10, 1.2964),
                ("147", 1355, 20, 2165, 10, 1.3387),
            )
        },
        SIZING,
        # Within 0.25 %: the catalogue is a later edition than the thesis used.
        [
            Check(("rooms", room, "output"), printed, round(printed * 0.0025))
            for room, printed in (
                ("107", 10_691),
                ("109", 315),
                ("116", 1374),
                ("123", 1403),
                ("144", 3167),
                ("147", 1741),
            )
        ],
    ),
    Example(
        "heat-pump",
        T("Will it do with a heat pump? (illustrative)", "Bude stačit s tepelným čerpadlem? (ilustrativní)"),
        {
            "nominal_output": 2000,
            "exponent": 1.3,
            "supply_temperature": 50,
            "return_temperature": 45,
            "room_temperature": 20,
            "load": 700,
            "cover_allowance": 10,
        },
        INDEPENDENT.at(),
        [
            # 2000 × 0.55^1.3; 770 / 0.55^1.3; 22.5 + 50 × 0.385^(1/1.3).
            Check("output", 919.4, 0.05),
            Check("required_nominal_output", 1675, 0.5),
            Check("lowest_supply_temperature", 46.49, 0.005),
        ],
    ),
    Example(
        "throttled",
        T("The laboratory panel throttled to 40 kg/h", "Laboratorní těleso přiškrcené na 40 kg/h"),
        {
            "mode": "flow",
            "supply_temperature": 70,
            "room_temperature": 20,
            "mass_flow": 40,
            "water_heat_capacity": 4190,
        },
        INDEPENDENT.at(),
        [Check("return_temperature", 34.95, 0.005), Check("output", 1631.9, 0.05)],
    ),
    Example(
        "old-house",
        T("Will an old house’s radiators do at 45 °C?", "Budou tělesa starého domu stačit při 45 °C?"),
        {
            "mode": "rooms",
            "supply_temperature": 45,
            "return_temperature": 40,
            "mean_method": "logarithmic",
            "rooms": [
                {
                    "room": T("Living room", "Obývací pokoj"),
                    "load": 1100,
                    "model": "iron_500_160",
                    "sections": 36,
                },
                {"room": T("Kitchen", "Kuchyň"), "load": 650, "model": "panel_22_600", "length": 1200},
                {"room": T("Bedroom", "Ložnice"), "load": 520, "model": "panel_11_600", "length": 1200},
                {
                    "room": T("Bathroom", "Koupelna"),
                    "load": 350,
                    "room_temperature": 24,
                    "model": "panel_21_900",
                    "length": 500,
                },
            ],
        },
    ),
    *(
        Example(
            f"{name}-{supply}",
            T("{name} at {supply} °C", "{name} při {supply} °C").format(name=title, supply=supply),
            {
                **radiator,
                "supply_temperature": supply,
                "return_temperature": leaving,
                "room_temperature": 20,
                "mean_method": mean,
            },
            CATALOGUE.at(),
            [Check("output", output, tolerance)],
            "inferred",
        )
        for name, title, radiator, mean, outputs, tolerance in (
            (
                "buderus",
                "Buderus 22/600",
                {"model": "panel_22_600", "length": 1000},
                "arithmetic",
                (1351, 849),
                0.6,
            ),
            (
                "kermi",
                "Kermi 22/600",
                {"nominal_output": 1666, "exponent": 1.293},
                "logarithmic",
                (1338, 854),
                0.5,
            ),
            (
                "iron",
                "DIN 4703 500/160",
                {"model": "iron_500_160", "sections": 1},
                "logarithmic",
                (76, 49),
                1.1,
            ),
        )
        for (supply, leaving), output in zip(((70, 55), (55, 45)), outputs, strict=True)
    ),
]

ERRATA = [
    Erratum(
        SCHAFEROVA.at(T("section C1.3, table 2", "kap. C1.3, tab. 2")),
        T(
            "Run 2's room temperature reads 221 °C. It is 21 °C, as in the calculation that follows.",
            "Teplota místnosti u měření 2 je uvedena jako 221 °C. Správně je 21 °C, jak počítá i další text.",
        ),
    ),
    Erratum(
        SIZING,
        T(
            "The sizing table's columns are headed kW; the figures are in W. Room 123's one radiator appears as "
            "both 1403 and 1430 W; the catalogue supports 1403. Rooms 124 and 136 have loads of 6168 and 6275 W "
            "here, but 6207 and 6168 W in the table of heat losses. We keep the sizing table's last column and loads.",
            "Sloupce návrhové tabulky jsou nadepsány kW, čísla jsou však ve W. Jediné těleso místnosti 123 má "
            "jednou 1403 a podruhé 1430 W; katalogu odpovídá 1403. Místnosti 124 a 136 zde mají ztrátu 6168 a 6275 W, "
            "v tabulce ztrát však 6207 a 6168 W. Přebíráme poslední sloupec a ztráty návrhové tabulky.",
        ),
    ),
]
