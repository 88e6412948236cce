"""The waste-heat comparison's inputs and results."""

from collections.abc import Sequence
from typing import NamedTuple

from calc.calculators._inputs import WATER_HEAT_CAPACITY
from calc.core import Form, Group, Name, Number, OptionalNumber, Result, Results, Row, T, Table, Text
from calc.core.tables import RawRow

MOST_POINTS = 5
MOST_CRITERIA = 50

# Kubíček, criterion 5: the lowest and highest points of systems a, b and c.
ARTICLE_POINTS = (
    (T("Running cost", "Provozní náklady"), 5, None, 3, None, 4, None),
    (T("Suitability", "Vhodnost"), 0, None, 1, 2, 5, None),
    (T("Use over the year", "Časové využití"), 1, None, 0, 4, 5, None),
    (T("Investment", "Investice"), 5, None, 2, 3, 1, 2),
)


def _points(system: str) -> Number:
    return Number(T(f"{system} from", f"{system} od"), min=0, max=MOST_POINTS)


def _points_up_to(system: str) -> OptionalNumber:
    return OptionalNumber(T(f"{system} to", f"{system} do"), min=0, max=MOST_POINTS)


class Criterion(Row):
    name = Name(T("Criterion", "Kritérium"))
    weight = Number(T("Weight", "Váha"), "w", default=1, min=0, max=100)
    a_low = _points("a")
    a_high = _points_up_to("a")
    b_low = _points("b")
    b_high = _points_up_to("b")
    c_low = _points("c")
    c_high = _points_up_to("c")


def article_criteria(weights: Sequence[float]) -> list[RawRow]:
    """The article's points under the given weights."""
    return Criterion.rows(
        *((name, weight, *points) for (name, *points), weight in zip(ARTICLE_POINTS, weights, strict=True))
    )


def _auxiliary(label: Text, symbol: str, default: float) -> Number:
    return Number(label, symbol, "kW", default=default, min=0, max=10_000, default_is="fact")


class Inputs(Form):
    _plant = Group(T("Refrigeration plant", "Chladicí zařízení"))
    cooling_capacity = Number(
        T("Cooling capacity", "Chladicí výkon"), "Q_0", "kW", default=35, min=0.1, max=1e5, default_is="fact"
    )
    compressor_power = Number(
        T("Compressor, systems a and b", "Kompresor, systémy a, b"),
        "P_k",
        "kW",
        default=15.3,
        min=0.01,
        max=1e5,
        help=T("In the article, condensing at 35 °C.", "V článku při kondenzační teplotě 35 °C."),
        default_is="fact",
    )
    compressor_power_c = Number(
        T("Compressor, system c", "Kompresor, systém c"),
        "P_k,c",
        "kW",
        default=17,
        min=0.01,
        max=1e5,
        help=T(
            "Heating water needs warmer condensing: 40 °C in the article.",
            "Otopná voda vyžaduje vyšší kondenzační teplotu, v článku 40 °C.",
        ),
        default_is="fact",
    )

    _delivery = Group(T("Delivering the heat", "Doprava tepla"))
    fan_power_a = _auxiliary(
        T("Fan, a: condenser in the room", "Ventilátor, a: kondenzátor v prostoru"), "P_v,a", 1
    )
    fan_power_b = _auxiliary(T("Fan, b: ventilation air", "Ventilátor, b: větrací vzduch"), "P_v,b", 5)
    fan_power_c = _auxiliary(T("Fan, c: water system", "Ventilátor, c: teplovodní soustava"), "P_v,c", 1)
    pump_power_c = _auxiliary(T("Pump, c", "Čerpadlo, c"), "P_č", 0.2)

    _building = Group(T("Optional", "Nepovinné údaje"))
    heat_demand = OptionalNumber(
        T("Heat demand", "Potřeba tepla"),
        "Q_d",
        "kW",
        min=0.01,
        max=1e6,
        help=T("At the same time as the cooling load.", "Současná s uvedeným chladicím výkonem."),
        default_is="fact",
    )
    power_without_recovery = OptionalNumber(
        T("Power without recovery", "Příkon bez využití tepla"),
        "P_0",
        "kW",
        min=0.01,
        max=1e5,
        help=T(
            "Compressor and condenser fan with the heat rejected outdoors.",
            "Kompresor a ventilátor kondenzátoru při odvodu tepla ven.",
        ),
        default_is="fact",
    )
    floor_area = OptionalNumber(
        T("Heated floor area", "Vytápěná plocha"), "S", "m²", min=1, max=1e7, default_is="fact"
    )

    _scoring = Group(T("Scoring", "Bodové hodnocení"))
    criteria = Table(
        T("Points for systems a, b and c", "Body pro systémy a, b, c"),
        Criterion,
        default=article_criteria((1, 1, 1, 1)),
        max_rows=MOST_CRITERIA,
        help=T(
            "0 points is worst, 5 best. Fill in “to” only where the points depend on the layout.",
            "0 bodů je nejhorší, 5 nejlepší. Sloupec „do“ vyplňte jen tam, kde body závisejí na dispozici.",
        ),
        default_is="fact",
    )

    _water = Group(T("Hot water from the superheat", "Teplá voda z přehřívacího tepla"), collapsed=True)
    superheat_share = Number(
        T("Superheat's share", "Podíl přehřívacího tepla"),
        "s",
        "%",
        default=10,
        min=0,
        max=50,
        help=T(
            "Of the condenser heat; 10 to 15 % for the article's R22.",
            "Z kondenzátorového výkonu; pro R22 z článku 10 až 15 %.",
        ),
        default_is="assumption",
    )
    cold_water_temperature = Number(
        T("Water in", "Vstupní voda"), "t_1", "°C", default=10, min=1, max=80, default_is="assumption"
    )
    hot_water_temperature = Number(
        T("Water out", "Výstupní voda"),
        "t_2",
        "°C",
        default=55,
        min=5,
        max=95,
        valid=(50, 70),
        default_is="assumption",
    )
    water_heat_capacity = WATER_HEAT_CAPACITY.like()


class Outputs(Results):
    condenser_heat = Result(T("Condenser heat", "Kondenzátorový výkon"), "Q_k", "kW", 1, main=True)
    total_power_a = Result(T("Power, system a", "Příkon, systém a"), "P_a", "kW", 1, main=True)
    total_power_b = Result(T("Power, system b", "Příkon, systém b"), "P_b", "kW", 1, main=True)
    total_power_c = Result(T("Power, system c", "Příkon, systém c"), "P_c", "kW", 1, main=True)
    condenser_heat_c = Result(
        T("Condenser heat, system c", "Kondenzátorový výkon, systém c"), "Q_k,c", "kW", 1
    )
    superheat = Result(T("Superheat", "Přehřívací teplo"), "Q_p", "kW", 1)
    hot_water_flow = Result(
        T("Hot water from the superheat", "Teplá voda z přehřívacího tepla"), "M_w", "kg/h", 0
    )
    heat_density = Result(T("Waste heat per floor area", "Odpadní teplo na plochu podlahy"), "q", "W/m²", 1)


class System(NamedTuple):
    """One way of delivering the heat, with its powers in kW."""

    name: Text
    compressor: float
    fan: float
    pump: float


class Score(NamedTuple):
    name: Text
    lowest: float
    highest: float
