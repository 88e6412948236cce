"""The expansion vessel's inputs and results."""

from calc.calculators._liquid import CONCENTRATION, FLUID
from calc.core import Choice, Form, Group, Number, OptionalNumber, Result, Results, T
from calc.physics.fluids.glycol import GLYCOLS

STANDARDS = {"csn_06_0830": "ČSN 06 0830", "en_12828": "EN 12828"}


class Inputs(Form):
    standard = Choice(T("Standard", "Norma"), STANDARDS, blank="en_12828", default_is="assumption")
    _system = Group(T("System", "Soustava"))
    water_volume = Number(
        T("Water content", "Vodní objem soustavy"),
        "V_s",
        "l",
        default=1291,
        min=1,
        max=1e6,
        help=T(
            "Source, pipes, radiators and any buffer. The thesis takes 3 l/kW for pipes and 10 l/kW for radiators.",
            "Zdroj, potrubí, tělesa i akumulace. Schäferová počítá 3 l/kW na potrubí a 10 l/kW na tělesa.",
        ),
        default_is="fact",
    )
    highest_temperature = Number(
        T("Highest temperature", "Nejvyšší teplota vody"),
        "t_max",
        "°C",
        default=70,
        min=20,
        max=100,
        help=T(
            "The hottest the source can make the water, which may be above the design supply.",
            "Nejvyšší, na jakou může zdroj vodu ohřát; může být nad návrhovou teplotou přívodu.",
        ),
        default_is="fact",
    )
    height = Number(
        T("Highest point above the vessel", "Nejvyšší bod nad nádobou"),
        "h",
        "m",
        default=2.2,
        min=0,
        max=150,
        default_is="fact",
    )
    power = Number(
        T("Output of all sources", "Výkon všech zdrojů"),
        "Q_p",
        "kW",
        default=90,
        min=1,
        max=50_000,
        default_is="fact",
    )
    fluid = FLUID.like()
    concentration = CONCENTRATION.like(when=fluid.among(*GLYCOLS))

    _pressures = Group(T("Gauge pressures", "Přetlaky"))
    opening_pressure = Number(
        T("Safety valve opens at", "Otevírací přetlak ventilu"),
        "p_ot",
        "kPa",
        default=250,
        min=50,
        max=1600,
        help=T(
            "No more than the weakest part allows, the vessel included.",
            "Nejvýše tolik, kolik dovolí nejslabší prvek, včetně nádoby.",
        ),
        default_is="fact",
    )
    boiler_minimum_pressure = OptionalNumber(
        T("Boiler's minimum pressure", "Nejnižší přetlak kotle"),
        "p_k",
        "kPa",
        min=0,
        max=1000,
        help=T(
            "From the manual of the boiler or pump; 0 if neither has one.",
            "Z návodu kotle nebo čerpadla; 0, pokud jej nepředepisují.",
        ),
        default_is="fact",
    )
    pump_pressure = Number(
        T("Pump between vessel and valve", "Čerpadlo mezi nádobou a ventilem"),
        "Δp_č",
        "kPa",
        default=0,
        min=0,
        max=1000,
        help=T(
            "Its pressure, if it pushes from the vessel towards the safety valve.",
            "Jeho dopravní tlak, tlačí-li od nádoby k pojistnému ventilu.",
        ),
        default_is="assumption",
    )

    _vessel = Group(T("Vessel", "Nádoba"))
    installed_volume = OptionalNumber(
        T("Installed volume", "Objem osazené nádoby"),
        "V",
        "l",
        min=0.5,
        max=1e6,
        help=T(
            "Give it to check a vessel; add up several.", "Zadejte jej pro posouzení; více nádob sečtěte."
        ),
        default_is="fact",
    )
    precharge = OptionalNumber(
        T("Actual pre-charge", "Skutečný přetlak plynu"),
        "p_0",
        "kPa",
        min=0,
        max=1600,
        help=T(
            "With the vessel empty of water. Empty: just what is needed.",
            "V nádobě bez vody. Prázdné: právě potřebný.",
        ),
        default_is="fact",
    )

    _details = Group(T("Details", "Podrobnosti"), collapsed=True)
    fill_temperature = Number(
        T("Cold temperature", "Teplota studené vody"),
        "t_0",
        "°C",
        default=10,
        min=4,
        max=40,
        valid=(None, 10),
        default_is="assumption",
    )
    valve_margin = Number(
        T("Margin below the valve", "Odstup od otevíracího přetlaku"),
        "x",
        "%",
        default=5,
        min=1,
        max=50,
        valid=(5, None),
        help=T(
            "Raise it to cover the valve's tolerance and the pressure at which it closes, from its maker.",
            "Zvyšte jej podle tolerance ventilu a jeho uzavíracího přetlaku, které udává výrobce.",
        ),
        when=standard.among("csn_06_0830"),
        default_is="assumption",
    )
    closing_margin = OptionalNumber(
        T("Margin by EN 12828", "Odstup podle EN 12828"),
        "Δp_v",
        "kPa",
        min=10,
        max=500,
        help=T(
            "Empty: 50 kPa below the valve, or 10 % if that is more.",
            "Prázdné: 50 kPa pod otevíracím přetlakem, nejméně však 10 %.",
        ),
        when=standard.among("en_12828"),
        default_is="assumption",
    )
    valve_depth = Number(
        T("Safety valve below the vessel by", "Pojistný ventil níže než nádoba o"),
        "h_v",
        "m",
        default=0,
        min=0,
        max=150,
        help=T("Leave 0 if it is level or higher.", "Je-li stejně vysoko nebo výše, nechte 0."),
        default_is="assumption",
    )


class Outputs(Results):
    required_volume = Result(T("Least vessel volume", "Nejmenší objem nádoby"), "V_ep", "l", 1, main=True)
    standard_volume = Result(T("Standard size", "Vyráběná velikost"), "V_n", "l", 0, main=True)
    hot_pressure = Result(T("Pressure when hot", "Skutečný nejvyšší přetlak"), "p_hs", "kPa", 1, main=True)
    other_volume = Result(
        T("Least volume by the other standard", "Nejmenší objem podle druhé normy"), "", "l", 1
    )
    reserve_volume = Result(T("Reserve of water", "Vodní rezerva"), "V_wr", "l", 1)
    relative_expansion = Result(T("Relative expansion", "Poměrné zvětšení objemu"), "Δv", "", 4)
    expansion_volume = Result(T("Expansion volume", "Expanzní objem"), "V_e", "l", 2)
    lowest_permitted_pressure = Result(
        T("Lowest permitted pressure", "Nejnižší dovolený přetlak"), "p_ddov", "kPa", 2
    )
    lowest_pressure = Result(T("Lowest working pressure", "Nejnižší provozní přetlak"), "p_d", "kPa", 2)
    top_pressure = Result(T("At the highest point, cold", "V nejvyšším bodě za studena"), "p_t", "kPa", 1)
    highest_pressure = Result(T("Highest working pressure", "Nejvyšší provozní přetlak"), "p_h", "kPa", 1)
    highest_permitted_pressure = Result(
        T("Highest permitted pressure", "Nejvyšší dovolený přetlak"), "p_hdov", "kPa", 1
    )
    pipe_diameter = Result(
        T("Least bore of the expansion pipe", "Vnitřní průměr expanzního potrubí"), "d_p", "mm", 2
    )
