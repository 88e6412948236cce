"""The inputs and results of a chain of air processes."""

from calc.calculators.air._pressure import ALTITUDE, PRESSURE
from calc.core import Choice, Form, Group, Number, OneOf, OptionalNumber, Result, Results, Row, T, Table

COLDEST, WARMEST = -60, 150

PROCESSES = {
    "heat": T("Heat", "Ohřev"),
    "cool": T("Cool", "Chlazení"),
    "water": T("Humidify, water", "Vlhčení vodou"),
    "steam": T("Humidify, steam", "Vlhčení parou"),
    "mix": T("Mix", "Směšování"),
    "recover": T("Recover heat", "ZZT"),
}


class Step(Row):
    process = Choice(T("Process", "Úprava"), PROCESSES)
    temperature = OptionalNumber(T("Temperature", "Teplota"), "t", "°C", min=COLDEST, max=WARMEST)
    relative_humidity = OptionalNumber(T("Relative humidity", "Relativní vlhkost"), "φ", "%", min=0, max=100)
    humidity_ratio = OptionalNumber(T("Humidity ratio", "Měrná vlhkost"), "x", "g/kg", min=0, max=500)
    flow = OptionalNumber(T("Second stream", "Druhý proud"), "V_b", "m³/h", min=0, max=1e7)
    efficiency = OptionalNumber(T("Efficiency", "Účinnost"), "η", "%", min=0, max=100)
    moisture_efficiency = OptionalNumber(
        T("Moisture efficiency", "Vlhkostní účinnost"), "ψ", "%", min=0, max=100
    )
    surface_temperature = OptionalNumber(T("Coil surface", "Povrch chladiče"), "t_p", "°C", min=-40, max=60)


def step(process: str, **cells: float) -> dict[str, object]:
    return {"process": process, **cells}


_ROOM = {"temperature": 22, "relative_humidity": 40}


class Inputs(Form):
    _inlet = Group(T("Air entering the unit", "Vzduch na vstupu do jednotky"))
    air_flow = Number(
        T("Air flow", "Průtok vzduchu"), "V", "m³/h", default=6000, min=1, max=1e7, default_is="fact"
    )
    inlet_temperature = Number(
        T("Temperature", "Teplota"),
        "t_e",
        "°C",
        default=-15,
        min=COLDEST,
        max=WARMEST,
        valid=(-30, 60),
        default_is="fact",
    )
    inlet_relative_humidity = OptionalNumber(
        T("Relative humidity", "Relativní vlhkost"), "φ_e", "%", default=90, min=0, max=100, default_is="fact"
    )
    inlet_humidity_ratio = OptionalNumber(
        T("Humidity ratio", "Měrná vlhkost"), "x_e", "g/kg", min=0, max=500, default_is="fact"
    )
    _humidity = OneOf(inlet_relative_humidity, inlet_humidity_ratio)

    _unit = Group(T("The unit", "Jednotka"))
    steps = Table(
        T("Steps of the unit", "Úpravy v jednotce"),
        Step,
        default=[
            step("recover", **_ROOM, efficiency=60),
            step("mix", **_ROOM, flow=3000),
            step("heat", temperature=26),
            step("water", humidity_ratio=6.5),
            step("heat", temperature=24),
        ],
        presets={
            T("Heater to 22 °C", "Ohřívač na 22 °C"): step("heat", temperature=22),
            T("Cooler to 16 °C, 6/12 °C water", "Chlazení na 16 °C, spád 6/12 °C"): step(
                "cool", temperature=16, surface_temperature=9
            ),
            T("Dry cooler to 20 °C", "Suché chlazení na 20 °C"): step(
                "cool", temperature=20, surface_temperature=18
            ),
            T("Dehumidify to 9 g/kg", "Odvlhčení na 9 g/kg"): step(
                "cool", humidity_ratio=9, surface_temperature=9
            ),
            T("Air washer, 80 %", "Adiabatická pračka, 80 %"): step("water", efficiency=80),
            T("Steam humidifier to 45 %", "Parní zvlhčovač na 45 %"): step("steam", relative_humidity=45),
            T("Mix in room air", "Směšování s oběhovým vzduchem"): step("mix", **_ROOM, flow=3000),
            T("Plate exchanger", "Deskový výměník"): step("recover", **_ROOM, efficiency=60),
            T("Wheel with moisture recovery", "Rotační výměník s přenosem vlhkosti"): step(
                "recover", **_ROOM, efficiency=75, moisture_efficiency=60
            ),
        },
        help=T(
            "To heat, cool or humidify, give one value for the outlet. To mix or recover, $t$ and $φ$ or $x$ "
            "describe the second stream. Leave the other cells empty.",
            "U ohřevu, chlazení a vlhčení zadejte jednu hodnotu na výstupu. U směšování a ZZT popisují $t$ a $φ$ "
            "nebo $x$ druhý proud. Ostatní buňky nechte prázdné.",
        ),
        default_is="fact",
    )

    _constants = Group(T("Pressure and constants", "Tlak a konstanty"), collapsed=True)
    pressure = PRESSURE.like(min=50, max=200, default_is="assumption")
    altitude = ALTITUDE.like(max=5000, default_is="fact")
    _level = OneOf(pressure, altitude)
    flow_basis = Choice(
        T("Volume flows refer to", "Objemové průtoky platí pro"),
        {
            "standard": T("1.2 kg of dry air per m³", "1,2 kg suchého vzduchu na m³"),
            "actual": T("each stream's own state", "skutečný stav proudu"),
        },
        default_is="assumption",
    )
    steam_enthalpy = Number(
        T("Enthalpy of the steam", "Entalpie páry"),
        "h_st",
        "kJ/kg",
        default=2676,
        min=2500,
        max=2900,
        help=T("Saturated steam at 100 °C has 2676 kJ/kg.", "Sytá pára o 100 °C má 2676 kJ/kg."),
        default_is="assumption",
    )


class Outputs(Results):
    heating_load = Result(T("Heating", "Výkon ohřívačů"), "Q_o", "kW", 1, main=True)
    cooling_load = Result(T("Cooling", "Výkon chladičů"), "Q_ch", "kW", 1, main=True)
    supply_temperature = Result(T("Supply temperature", "Teplota přívodu"), "t_sup", "°C", 1)
    supply_relative_humidity = Result(T("Supply humidity", "Vlhkost přívodu"), "φ_sup", "%", 1, main=True)
    supply_humidity_ratio = Result(T("Supply humidity ratio", "Měrná vlhkost přívodu"), "x_sup", "g/kg", 2)
    supply_enthalpy = Result(T("Supply enthalpy", "Měrná entalpie přívodu"), "h_sup", "kJ/kg", 1)
    supply_flow = Result(T("Supply flow at its own state", "Skutečný průtok přívodu"), "V_sup", "m³/h", 0)
    recovered_heat = Result(
        T("Heat recovered (cooling is negative)", "Výkon ZZT (chlazení záporně)"), "Q_zzt", "kW", 1
    )
    steam_load = Result(T("Heat in the steam", "Teplo v páře"), "Q_st", "kW", 1)
    humidifier_water = Result(T("Water and steam added", "Dodaná voda a pára"), "M_vl", "kg/h", 1, main=True)
    condensate = Result(
        T("Condensate from the supply air", "Kondenzát z přiváděného vzduchu"), "M_k", "kg/h", 1
    )
    exhaust_condensate = Result(
        T("Condensate from the extract air", "Kondenzát z odváděného vzduchu"), "M_k,b", "kg/h", 1
    )
