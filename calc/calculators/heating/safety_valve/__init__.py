"""How large must the seat of a heat source's safety valve be?"""

from calc.calculators._inputs import remark_unused_without
from calc.calculators.heating.safety_valve.examples import ERRATA, EXAMPLES
from calc.calculators.heating.safety_valve.form import STEAM_SOURCES, Inputs, Outputs
from calc.core import Axis, Calculator, Chart, Line, Mark, Marker, Rule, T, linspace, section, unrecorded
from calc.core.publications import SCHAFEROVA
from calc.physics.heating import safety_valve as physics
from calc.physics.heating.safety_standards import CSN_06_0830, EN_12828, TZB_INFO_VALVE

# In kW. EN 12828 asks more of larger sources.
LARGE_SOURCE = 300


def compute(given: Inputs, out: Outputs) -> None:
    remark_unused_without(out, Inputs.installed_area, Inputs.inlet_resistance)
    is_doubled = given.source == "cool_exchanger"
    out.safety_output = physics.exchanger_safety_output(given.power) if is_doubled else given.power
    if given.source in STEAM_SOURCES:
        _size_for_steam(given, out)
    else:
        _size_for_water(given, out)
    if given.installed_area is not None:
        out.capacity = given.power * given.installed_area / out.seat_area
    _judge_seat(given, out)
    _state_limits(given, out)
    out.add_chart(lambda: _area_chart(given, out))


def _size_for_steam(given: Inputs, out: Outputs) -> None:
    out.discharge = "steam"
    section(T("Steam at the opening pressure", "Pára při otevíracím přetlaku"))
    steam = physics.steam_at(given.opening_pressure)
    out.steam_constant = steam.constant
    section(T("Seat", "Sedlo"))
    out.seat_area = physics.seat_area_for_steam(given.power, given.discharge_coefficient, steam.constant)
    out.seat_diameter = physics.round_diameter(out.seat_area)
    # The pipe carries what the real valve passes, so without a valve that is large enough there is no bore to give.
    if given.installed_area is not None and given.installed_area >= out.seat_area:
        section(T("Inlet pipe", "Vstupní potrubí"))
        out.steam_flow = physics.steam_flow(
            given.installed_area, given.discharge_coefficient, steam.constant, steam.latent_heat
        )
        loss = physics.permitted_inlet_loss(given.opening_pressure)
        out.inlet_diameter = physics.steam_inlet_bore(
            out.steam_flow, given.inlet_resistance, steam.density, loss
        )


def _size_for_water(given: Inputs, out: Outputs) -> None:
    out.discharge = "water"
    out.seat_area = physics.seat_area_for_water(
        out.safety_output, given.discharge_coefficient, given.opening_pressure
    )
    out.seat_diameter = physics.round_diameter(out.seat_area)
    out.pipe_diameter = physics.water_pipe_bore(out.safety_output)


def _steam_area(given: Inputs, opening_pressure: float) -> float:
    with unrecorded():
        constant = physics.steam_at(opening_pressure).constant
        return physics.seat_area_for_steam(given.power, given.discharge_coefficient, constant)


def _judge_seat(given: Inputs, out: Outputs) -> None:
    if given.installed_area is None:
        message = T(
            "With $α$ = {alpha} the seat needs {needed:.1f} mm². No valve is checked yet: choose one of at least "
            "DN 15 and enter its own seat and coefficient.",
            "Při $α$ = {alpha} musí mít sedlo {needed:.1f} mm². Žádný ventil zatím není posouzen: zvolte ventil "
            "nejméně DN 15 a zadejte jeho průřez a výtokový součinitel.",
        )
        out.conclude(message.format(alpha=given.discharge_coefficient, needed=out.seat_area))
        return
    is_enough = given.installed_area >= out.seat_area
    if is_enough:
        message = T(
            "The seat of {area} mm² is large enough for {medium}: with $α$ = {alpha}, {needed:.1f} mm² are needed.",
            "Sedlo {area} mm² pro {medium} stačí: při $α$ = {alpha} je potřeba {needed:.1f} mm².",
        )
    else:
        message = T(
            "The valve is too small: its seat has {area} mm² and {medium} needs {needed:.1f} mm².",
            "Ventil je příliš malý: sedlo má {area} mm² a pro {medium} je potřeba {needed:.1f} mm².",
        )
    medium = Outputs.discharge.options[out.discharge]
    message = message.format(
        area=given.installed_area, medium=medium, alpha=given.discharge_coefficient, needed=out.seat_area
    )
    out.assess(message, "good" if is_enough else "bad", ignoring=[Inputs.inlet_resistance])


def _state_limits(given: Inputs, out: Outputs) -> None:
    if out.discharge == "water":
        message = T(
            "This holds only if the source can never boil the water. A boiler of this output needs {area:.1f} mm².",
            "Platí jen pro zdroj, který vodu nikdy neuvede do varu. Kotel téhož výkonu potřebuje {area:.1f} mm².",
        )
        out.warn(message.format(area=_steam_area(given, given.opening_pressure)), Inputs.source)
    else:
        message = T(
            "The safety pipes are not checked against ČSN 06 0830. Take their least bore for steam from the "
            "standard; the rule for water is too small.",
            "Pojistné potrubí není posouzeno podle ČSN 06 0830. Jeho nejmenší průměr pro páru určete z normy; "
            "vztah pro vodu nestačí.",
        )
        out.conclude(message)
    if given.power > LARGE_SOURCE:
        message = T(
            "Above {limit} kW, EN 12828 asks for more, such as a pressure limiter. That is not covered here.",
            "Nad {limit} kW žádá EN 12828 další výstroj, například omezovač tlaku. Tu výpočet neřeší.",
        )
        out.warn(message.format(limit=LARGE_SOURCE), Inputs.power)


def _area_chart(given: Inputs, out: Outputs) -> Chart:
    pressures = linspace(min(100, given.opening_pressure), max(600, given.opening_pressure), 26)
    for_water = [
        (pressure, physics.seat_area_for_water(out.safety_output, given.discharge_coefficient, pressure))
        for pressure in pressures
    ]
    marks: list[Mark] = [
        Line([(pressure, _steam_area(given, pressure)) for pressure in pressures], T("Steam", "Pára"), "red"),
        Line(for_water, T("Water", "Voda")),
        Marker(given.opening_pressure, out.seat_area, T("your source", "váš zdroj"), "ink"),
    ]
    if given.installed_area is not None:
        marks.append(Rule(y=given.installed_area, text=T("chosen valve", "zvolený ventil")))
    return Chart(
        T("Seat area for steam and for water", "Průřez sedla pro páru a pro vodu"),
        Axis(Inputs.opening_pressure.label, "kPa"),
        Axis(Outputs.seat_area.label, "mm²", min=0),
        marks,
    )


CALCULATOR = Calculator(
    "safety-valve",
    T("Safety valve", "Pojistný ventil"),
    T(
        "The seat area that protects a boiler or heat exchanger, for steam or for water.",
        "Průřez sedla, který pojistí kotel nebo výměník, pro páru i pro vodu.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[SCHAFEROVA, CSN_06_0830, TZB_INFO_VALVE, EN_12828],
    examples=EXAMPLES,
    errata=ERRATA,
    order=70,
)
