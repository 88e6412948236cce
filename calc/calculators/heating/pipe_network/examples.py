"""The kindergarten, and a house worked out separately with CoolProp and fluids.

The thesis rounds each speed to 0.01 m/s before squaring it and each length to 0.1 m, which leaves its sums about
0.3 % uncertain.
"""

from calc.calculators.heating.pipe_network.kindergarten import ALL_BRANCHES, BRANCH_1, HOT_WATER_LOAD, without
from calc.calculators.heating.pipe_network.rows import Section
from calc.core import Check, Erratum, Example, Source, T
from calc.core.publications import INDEPENDENT, SCHAFEROVA
from calc.physics.heating.pipe_network import PUMPS, SIZING

_BOILER, _GROUND, _UPPER = T("Boiler", "Kotel"), T("Ground floor", "Přízemí"), T("Upper floor", "Patro")
HOUSE = Section.rows(
    (_BOILER, "", 6, 0, 8),
    (_GROUND, _BOILER, 8, 0, 3),
    (T("Living room", "Obývací pokoj"), _GROUND, 10, 2200, 9),
    (T("Kitchen", "Kuchyň"), _GROUND, 4, 1300, 9),
    (_UPPER, _BOILER, 12, 0, 4),
    (T("Bedroom", "Ložnice"), _UPPER, 9, 1200, 9),
    (T("Study", "Pracovna"), _UPPER, 14, 900, 9),
    (T("Bathroom", "Koupelna"), _UPPER, 3, 600, 9),
)

EXAMPLES = [
    Example(
        "branch-1",
        T("Kindergarten, branch 1", "Mateřská škola, větev 1"),
        {},
        SIZING,
        [
            Check("critical_loss", 24_687, 75),
            # The printed total lacks 9 W, or 0.5 kg/h.
            Check("total_flow", 1341, 1.5),
            Check(("radiators", "A8", "valve_loss"), 13_147, 40),
            Check(("radiators", "A12", "valve_loss"), 13_097, 40),
            Check(("radiators", "A23", "valve_loss"), 19_528, 60),
        ],
    ),
    Example(
        "branch-1-pump",
        T("Branch 1 with the thesis's pump", "Větev 1 s čerpadlem z diplomové práce"),
        {"selected_head": 2.5},
        PUMPS,
        [Check("pump_energy", 87, 0.5)],
    ),
    Example(
        "kindergarten",
        T("Kindergarten, all four branches", "Mateřská škola, všechny čtyři větve"),
        {"sections": ALL_BRANCHES, "other_load": HOT_WATER_LOAD, "source_power": 87.923},
        SCHAFEROVA.at(T("sections B2.7, B2.10 and B2.11", "kap. B2.7, B2.10 a B2.11")),
        [
            Check(("branches", "A7", "loss"), 24_687, 75),
            Check(("branches", "B7", "loss"), 23_023, 70),
            Check(("branches", "C9", "loss"), 28_722, 86),
            Check(("branches", "D13", "loss"), 10_798, 32),
            Check(("branches", "B7", "flow"), 1261, 1.5),
            Check(("branches", "C9", "flow"), 1464, 1.5),
            Check(("branches", "D13", "flow"), 926, 1),
            Check("manifold_flow", 5499, 4),
            # The thesis does not show this step; a specific heat 0.1 % lower gives its figure.
            Check("source_flow", 5045, 6),
            Check(
                ("radiators", "B9", "valve_loss"),
                14_629,
                43,
                14_199,
                T(
                    "For section 9 of branch 2 the text starts from the pressure one junction too far upstream, "
                    "and has the valve lose 14 629 Pa instead of 14 199 Pa. The same radiator in "
                    "branch 1 has the right figure. Section 30 of branch 3 has the same slip.",
                    "U úseku 9 větve 2 vychází text z tlaku o jeden uzel blíže k rozdělovači a ventilu přisuzuje "
                    "14 629 Pa místo 14 199 Pa. Stejné těleso ve větvi 1 má hodnotu "
                    "správnou. Totéž se týká úseku 30 větve 3.",
                ),
            ),
        ],
    ),
    Example(
        "branch-1-sized",
        T("Branch 1, sizes and friction computed", "Větev 1, rozměry i tření vypočteny"),
        {"sections": without(BRANCH_1, "size", "gradient")},
    ),
    Example(
        "house",
        T("Family house at 55/45 °C (illustrative)", "Rodinný dům, 55/45 °C (ilustrativní)"),
        {"sections": HOUSE, "supply_temperature": 55, "return_temperature": 45},
        INDEPENDENT.at(),
        [
            Check("total_flow", 533.8, 0.5),
            Check("critical_loss", 11_016, 10),
            Check("water_content", 10.294, 0.001),
            Check(("radiators", "Bathroom", "kv"), 0.1912, 0.0003),
        ],
    ),
    Example(
        "presetting",
        T("A flat with real valves and a pump’s curve", "Byt se skutečnými ventily a křivkou čerpadla"),
        {
            "supply_temperature": 55,
            "return_temperature": 45,
            "valve": "v_exact",
            "pump_curve": [{"flow": 0, "head": 1.5}, {"flow": 0.5, "head": 1.4}, {"flow": 1.5, "head": 0.6}],
            "sections": [
                {"name": "1", "length": 8, "zeta": 10},
                *(
                    {"name": name, "parent": "1", "length": length, "load": load, "zeta": 8}
                    for name, length, load in (("2", 18, 1800), ("3", 12, 900), ("4", 6, 400))
                ),
            ],
        },
    ),
    # The loads give its 0.061 and 0.183 l/s, and the extra losses its two paths. It refers k_v to 999.1 kg/m³.
    Example(
        "balancing",
        T("Two circuits with balancing valves", "Dva okruhy s vyvažovacími ventily"),
        {
            "supply_temperature": 60,
            "return_temperature": 40,
            "pumping": "common",
            "valve_loss": 0,
            "sections": [
                {
                    "name": "1",
                    "length": 0,
                    "load": 5040,
                    "extra_loss": 6493,
                    "valve_kv": 0.4,
                    "balancing_kv": 1.33,
                },
                {
                    "name": "2",
                    "length": 0,
                    "load": 15120,
                    "extra_loss": 8581,
                    "valve_kv": 1.6,
                    "balancing_kv": 5.35,
                },
            ],
        },
        Source(
            "python-hvac",
            T("python-hvac: its example of a hydronic system.", "python-hvac: příklad otopné soustavy."),
            "https://github.com/TomLXXVI/python-hvac",
            kind="program",
        ).at(),
        [
            Check(("radiators", 0, "authority"), 0.76435, 0.0005),
            Check(("radiators", 1, "authority"), 0.42995, 0.0005),
            Check(("radiators", 1, "kv"), 1.77335, 0.002),
        ],
        "inferred",
    ),
]

ERRATA = [
    Erratum(
        SCHAFEROVA.at(T("section B2.11", "kap. B2.11")),
        T(
            "The header's “5045 m³/h” is in kg/h: it matches the radiators' 87.9 kW at 15 K. The manifold takes "
            "5499 kg/h, so we size the header for the larger flow, 5.6 m³/h. The chosen 8 m³/h covers it.",
            "Průtok HVDT „5045 m³/h“ je v kg/h: odpovídá výkonu těles 87,9 kW při 15 K. Rozdělovač odebírá "
            "5499 kg/h, proto HVDT navrhujeme na větší z průtoků, 5,6 m³/h. Zvolených 8 m³/h stačí.",
        ),
    ),
    Erratum(
        PUMPS,
        T(
            "The pump sheet's duty, 2.5 m, is a little below the 2.56 m that branch 1 needs and well below the "
            "2.98 m of branch 3. Its 87 kWh belong to 2.5 m; at the head needed, branch 1 takes 90 kWh.",
            "Pracovní bod z listu čerpadla, 2,5 m, je mírně pod 2,56 m potřebnými pro větev 1 a výrazně pod "
            "2,98 m větve 3. Spotřeba 87 kWh platí pro 2,5 m; při výšce potřebné pro větev 1 vychází 90 kWh.",
        ),
    ),
    Erratum(
        SIZING,
        T(
            "In branches 1 to 3 the load on the main falls 9 W short of its radiators' sum; we add the radiators. "
            "Section 8 of branches 1 and 2 is printed as 15×1 with the speed and $R$ of 18×1, which we use.",
            "Ve větvích 1 až 3 je výkon hlavní trasy o 9 W menší než součet těles; my tělesa sčítáme. "
            "Úsek 8 větví 1 a 2 je uveden jako 15×1 s rychlostí a $R$ potrubí 18×1, které používáme.",
        ),
    ),
    Erratum(
        SIZING,
        T(
            "In branch 4 the pressures beyond section 36 leave out that section's own 1385 Pa, so those valves "
            "have less to throttle than printed.",
            "Ve větvi 4 není v tlacích za úsekem 36 odečtena jeho vlastní ztráta 1385 Pa; tamní ventily tedy "
            "mají škrtit méně, než je uvedeno.",
        ),
    ),
]
