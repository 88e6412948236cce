"""The article's R22 plant, and a larger illustrative one."""

from calc.calculators.industry.refrigeration_waste_heat.form import article_criteria
from calc.core import Check, Erratum, Example, T
from calc.core.publications import INDEPENDENT
from calc.physics.industry.refrigeration_waste_heat import KUBICEK


def _scores(*ranges: tuple[float, float]) -> list[Check]:
    return [
        Check(("scores", row, column), points)
        for row, ends in enumerate(ranges)
        for column, points in zip(("lowest", "highest"), ends, strict=True)
    ]


EXAMPLES = [
    Example(
        "r22-plant",
        T("35 kW at −10 °C with R22", "35 kW při −10 °C s chladivem R22"),
        {},
        KUBICEK.at(T("criteria 1 and 5", "kritéria 1 a 5")),
        [
            # Printed as "about 50 kW".
            Check("condenser_heat", 50, 0.5),
            Check("total_power_a", 16.3, 0.05),
            Check("total_power_b", 20.3, 0.05),
            Check("total_power_c", 18.2, 0.05),
            *_scores((11, 11), (6, 12), (15, 16)),
        ],
    ),
    Example(
        "wholesale-store",
        T(
            "A store with suitability and yearly use counted twice (illustrative)",
            "Velkosklad s dvojnásobnou vahou vhodnosti a časového využití (ilustrativní)",
        ),
        {
            "cooling_capacity": 120,
            "compressor_power": 40,
            "compressor_power_c": 46,
            "fan_power_a": 3,
            "fan_power_b": 11,
            "fan_power_c": 3,
            "pump_power_c": 1,
            "heat_demand": 140,
            "power_without_recovery": 36,
            "floor_area": 5000,
            "superheat_share": 15,
            "criteria": article_criteria((1, 2, 2, 1)),
        },
        INDEPENDENT.at(),
        [
            Check("superheat", 24, 0.001),
            Check("hot_water_flow", 458.6, 0.1),
            Check("heat_density", 32, 0.001),
            Check(("systems", 2, "heat_per_extra_power"), 10, 0.001),
            *_scores((12, 12), (7, 18), (25, 26)),
        ],
    ),
]

ERRATA = [
    Erratum(
        KUBICEK.at(T("on the uses of the heat", "o způsobech využití tepla")),
        T(
            "The text says that using the superheat leaves only 10 to 15 % of the heat unused. We take that as "
            "the share that is used. For R22 between −10 and 35 °C, CoolProp 8.1.0 puts the superheat at 10 % of "
            "the condenser heat with isentropic compression and 16 % at an efficiency of 0.7.",
            "Podle textu zůstane při využití přehřívacího tepla nevyužito jen 10 až 15 % tepla. My tento údaj "
            "bereme jako podíl využitý. Pro R22 mezi −10 a 35 °C vychází podle CoolProp 8.1.0 přehřívací "
            "teplo 10 % kondenzátorového výkonu při izoentropické kompresi a 16 % při účinnosti 0,7.",
        ),
    ),
    Erratum(
        KUBICEK.at(T("table of criterion 5", "tabulka ke kritériu 5")),
        T(
            "In the scan the row labels have slipped against the numbers. We matched the last two rows to the "
            "earlier tables of yearly use and of investment; the printed totals then agree.",
            "Ve skenu jsou popisky řádků posunuty proti číslům. Poslední dva řádky jsme přiřadili podle "
            "předchozích tabulek časového využití a investic; otištěné součty pak souhlasí.",
        ),
    ),
]
