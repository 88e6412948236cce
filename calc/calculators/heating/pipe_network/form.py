"""The pipe network's inputs and results."""

from calc.calculators._liquid import CONCENTRATION, FLUID
from calc.calculators.heating.pipe_network.kindergarten import BRANCH_1, PUMP_PROFILE
from calc.calculators.heating.pipe_network.rows import PumpLoad, PumpPoint, Section
from calc.core import Category, Choice, Form, Group, Number, OptionalNumber, Result, Results, T, Table
from calc.physics.fluids.glycol import GLYCOLS
from calc.physics.fluids.pipe_sizes import SERIES
from calc.physics.heating import balancing


class Inputs(Form):
    _water = Group(T("Heating water", "Otopná voda"))
    supply_temperature = Number(
        T("Supply temperature", "Teplota přívodu"),
        "t_1",
        "°C",
        default=70,
        min=20,
        max=130,
        default_is="fact",
    )
    return_temperature = Number(
        T("Return temperature", "Teplota zpátečky"),
        "t_2",
        "°C",
        default=55,
        min=10,
        max=120,
        default_is="fact",
    )
    fluid = FLUID.like()
    concentration = CONCENTRATION.like(when=fluid.among(*GLYCOLS))

    _network = Group(T("Network", "Potrubní síť"))
    sections = Table(
        T("Sections", "Úseky"), Section, default=BRANCH_1, unique=Section.name, default_is="fact"
    )
    material = Choice(
        T("Pipe material", "Materiál potrubí"),
        {key: series.name for key, series in SERIES.items()},
        default_is="fact",
    )
    highest_gradient = Number(
        T("Highest friction loss", "Nejvyšší měrná ztráta"),
        "R_max",
        "Pa/m",
        default=200,
        min=1,
        max=10_000,
        help=T("Empty sizes are chosen within both limits.", "Prázdné rozměry se navrhnou v obou mezích."),
        default_is="assumption",
    )
    highest_speed = Number(
        T("Highest speed", "Nejvyšší rychlost"),
        "w_max",
        "m/s",
        default=0.8,
        min=0.05,
        max=5,
        default_is="assumption",
    )
    valve = Choice(
        T("Radiator valves", "Ventily těles"),
        {"none": T("Not chosen yet", "Dosud nevybrány")}
        | {key: item.name for key, item in balancing.VALVES.items()},
        blank="v_exact",
        default_is="assumption",
    )
    valve_loss = Number(
        T("Least loss at a radiator", "Nejmenší ztráta u tělesa"),
        "Δp_v,min",
        "Pa",
        default=5000,
        min=0,
        max=1e6,
        help=T(
            "The radiator with its valve at the widest setting. The 5000 is illustrative.",
            "Těleso s ventilem při největším nastavení. Hodnota 5000 je ilustrativní.",
        ),
        default_is="assumption",
    )

    _plant = Group(T("Pumps and manifold", "Čerpadla a rozdělovač"))
    pumping = Choice(
        T("Pumps", "Čerpadla"),
        {
            "each": T("One for each branch", "Každá větev vlastní"),
            "common": T("One for all", "Jedno společné"),
        },
        default_is="assumption",
    )
    selected_head = OptionalNumber(
        T("Head of the chosen pump", "Dopravní výška zvoleného čerpadla"),
        "H_č",
        "m",
        min=0.01,
        max=200,
        help=T(
            "At the design flow; it stands for every pump. Empty: just what is needed.",
            "Při návrhovém průtoku; platí pro každé čerpadlo. Prázdné: právě potřebná.",
        ),
        default_is="fact",
        aliases=("výška zvoleného čerpadla",),
    )
    pump_curve = Table(
        T("Or the pump’s curve", "Nebo křivka čerpadla"),
        PumpPoint,
        default=[],
        min_rows=0,
        max_rows=30,
        help=T(
            "Points from its sheet, for the pump of the critical circuit.",
            "Body z katalogu, pro čerpadlo kritického okruhu.",
        ),
        default_is="fact",
    )
    other_load = Number(
        T("Other load on the manifold", "Další odběr z rozdělovače"),
        "Q_d",
        "W",
        default=0,
        min=0,
        max=1e8,
        help=T(
            "Hot water or air heaters, at the same temperatures.", "Teplá voda nebo VZT, se stejným spádem."
        ),
        default_is="assumption",
    )
    source_power = OptionalNumber(
        T("Output of the source", "Výkon zdroje"),
        "Q_z",
        "kW",
        min=0.1,
        max=1e5,
        help=T("For the boiler side of a low-loss header.", "Pro kotlovou stranu HVDT."),
        default_is="fact",
    )

    _year = Group(T("The pump's year", "Roční provoz čerpadla"), collapsed=True)
    profile = Choice(
        T("Load and efficiency", "Zátěž a účinnost"),
        {
            "small": T("Small circulator, 6840 h", "Malé oběhové čerpadlo, 6840 h"),
            "own": T("Own load profile", "Vlastní profil zátěže"),
        },
        default_is="assumption",
    )
    pump_profile = Table(
        T("Pump load profile", "Profil zátěže čerpadla"),
        PumpLoad,
        default=PUMP_PROFILE,
        max_rows=12,
        when=profile.among("own"),
        default_is="fact",
    )


class Outputs(Results):
    critical_loss = Result(
        T("Loss of the critical circuit", "Ztráta kritického okruhu"), "Δp_č", "Pa", 0, main=True
    )
    total_flow = Result(T("Total flow", "Celkový průtok"), "M", "kg/h", 0, main=True)
    pump_head = Result(T("Pump head needed", "Potřebná dopravní výška"), "H", "m", 2, main=True)
    critical_radiator = Category(T("Critical circuit ends at", "Kritický okruh končí úsekem"))
    duty_flow = Result(T("Flow at the duty point", "Průtok v pracovním bodě"), "V_p", "m³/h", 2)
    duty_head = Result(T("Head at the duty point", "Výška v pracovním bodě"), "H_p", "m", 2)
    pump_energy = Result(T("Pump energy a year", "Roční spotřeba čerpadel"), "E", "kWh", 0)
    volume_flow = Result(T("Total volume flow", "Celkový objemový průtok"), "V", "m³/h", 2)
    total_load = Result(T("Output of the radiators", "Výkon těles"), "Q_c", "W", 0)
    water_content = Result(T("Water in the pipes", "Vodní objem potrubí"), "V_p", "l", 1)
    _plant = Group(T("Manifold and low-loss header", "Rozdělovač a HVDT"))
    manifold_flow = Result(T("Through the manifold", "Průtok rozdělovačem"), "M_r", "kg/h", 0)
    source_flow = Result(T("Through the source", "Průtok zdrojem"), "M_z", "kg/h", 0)
    header_flow = Result(T("Choose the header for", "Návrhový průtok HVDT"), "V_h", "m³/h", 2)


SMALL_CIRCULATOR = Inputs.pump_profile.parse(Inputs.pump_profile.default, "en")


def profile(given: Inputs) -> list[PumpLoad]:
    return given.pump_profile if given.profile == "own" else SMALL_CIRCULATOR
