"""The kindergarten's four sources. The tolerances are the thesis's rounding of yearly costs, added up."""

from calc.calculators.heating.source_economics.form import Variant
from calc.core import Check, Erratum, Example, T
from calc.core.publications import INDEPENDENT, SCHAFEROVA
from calc.physics.heating.economics import ECONOMICS

LOW_TEMPERATURE, CONDENSING, HEAT_PUMPS, PELLETS = range(4)

_SUMMARY = SCHAFEROVA.at(T("section B2.6.7", "kap. B2.6.7"))
_STANDING_CHARGE = T(
    "The low-temperature boilers' yearly cost leaves out the standing charge that its own formula contains: "
    "12 × 885 + 196.168 × 1430.11 is 291 162 CZK, not 280 552.",
    "V ročních nákladech nízkoteplotních kotlů chybí stálý plat, který jejich vzorec obsahuje: "
    "12 × 885 + 196,168 × 1430,11 je 291 162 Kč, nikoli 280 552.",
)
_CARRIED_ON = T(
    "The total carries on the yearly cost without the standing charge.",
    "Součet přebírá roční náklady bez stálého platu.",
)


def _total(row: int) -> tuple[str, int, str]:
    return "variants", row, "total_cost"


EXAMPLES = [
    Example(
        "kindergarten",
        T("Kindergarten, constant prices", "Mateřská škola, stálé ceny"),
        {},
        ECONOMICS,
        [
            Check(("variants", CONDENSING, "running_cost"), 266_162, 1),
            Check(("variants", LOW_TEMPERATURE, "running_cost"), 280_552, 2, 291_162, _STANDING_CHARGE),
            Check(_total(CONDENSING), 4_069_090, 10),
            Check(_total(HEAT_PUMPS), 4_838_370, 10),
            Check(_total(PELLETS), 3_956_300, 10),
            Check(_total(LOW_TEMPERATURE), 4_261_180, 30, 4_420_330, _CARRIED_ON),
            Check(
                ("variants", CONDENSING, "payback"),
                2,
                0.005,
                0.95,
                T(
                    "With the standing charge in both gas variants, the condensing boilers save 25 000 CZK a year "
                    "for 23 760 CZK more. They pay back in one year, where the text says two to three.",
                    "Se stálým platem v obou plynových variantách ušetří kondenzační kotle 25 000 Kč ročně "
                    "a stojí o 23 760 Kč více. Vrátí se za jeden rok, text uvádí dva až tři.",
                ),
            ),
        ],
        "inferred",
    ),
    Example(
        "growth",
        T("Kindergarten, prices grow by 5 %", "Mateřská škola, růst cen 5 %"),
        {"price_growth": 5},
        _SUMMARY,
        [
            Check(_total(CONDENSING), 5_820_054, 10),
            Check(_total(HEAT_PUMPS), 6_149_859, 10),
            Check(_total(PELLETS), 5_374_073, 10),
            Check(_total(LOW_TEMPERATURE), 6_106_809, 40, 6_335_758, _CARRIED_ON),
        ],
        "inferred",
    ),
    Example(
        "loan",
        T("Kindergarten, 5 % growth and a loan at 5 %", "Mateřská škola, růst 5 % a úvěr za 5 %"),
        {"price_growth": 5, "financing": "loan"},
        _SUMMARY,
        [
            # Within 0.01 %: the thesis took its instalments from a web calculator.
            Check(_total(CONDENSING), 5_852_474, 585),
            Check(_total(HEAT_PUMPS), 6_932_379, 693),
            Check(_total(PELLETS), 5_680_143, 568),
            Check(_total(LOW_TEMPERATURE), 6_129_149, 635, 6_358_157, _CARRIED_ON),
        ],
        "inferred",
    ),
    Example(
        "house",
        T("House, discounted (illustrative prices)", "Rodinný dům s diskontem (ilustrativní ceny)"),
        {
            "annual_heat": 18,
            "years": 20,
            "price_growth": 2,
            "discount_rate": 4,
            "variants": Variant.rows(
                (T("Electric boiler", "Elektrokotel"), 40_000, 1, 4500, 1000, 5000),
                (T("Gas boiler", "Plynový kotel"), 110_000, 1, 2100, 913, 6000, 4),
                (T("Heat pump", "Tepelné čerpadlo"), 300_000, 3.2, 4500, 1000, 7000),
            ),
        },
        INDEPENDENT.at(),
        [
            # The closed form of a growing annuity: (1 − (1.02/1.04)^20)/0.02 = 16.09165, and 20/1.04 for the gas.
            Check(_total(0), 1_423_882, 1),
            Check(_total(1), 1_021_576, 1),
            Check(_total(2), 819_961, 1),
        ],
    ),
]

ERRATA = [
    Erratum(
        ECONOMICS,
        T(
            "The annual heat of 164.84 MWh counts hot water by the store's volume instead of the daily demand, "
            "and only for the heating season. We keep it as the default so that the printed costs can be checked.",
            "Roční potřeba tepla 164,84 MWh počítá teplou vodu z objemu zásobníku místo z denní potřeby, "
            "a to jen za otopné období. Ponecháváme ji jako výchozí, aby šly vytištěné náklady ověřit.",
        ),
    )
]
