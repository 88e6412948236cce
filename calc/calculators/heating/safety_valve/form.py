"""The safety valve's inputs and results."""

from calc.core import Category, Choice, Form, Group, Number, OptionalNumber, Result, Results, T

STEAM_SOURCES = ("boiler", "hot_exchanger")


class Inputs(Form):
    _source = Group(T("Heat source", "Zdroj tepla"))
    source = Choice(
        T("Kind of source", "Druh zdroje"),
        {
            "boiler": T("Boiler (steam)", "Kotel (pára)"),
            "hot_exchanger": T(
                "Exchanger fed at 100 °C or more (steam)", "Výměník s primárem od 100 °C (pára)"
            ),
            "cool_exchanger": T("Exchanger fed below 100 °C (water)", "Výměník s primárem pod 100 °C (voda)"),
            "water": T("Known safety output (water)", "Známý pojistný výkon (voda)"),
        },
        help=T(
            "A source that can boil the water needs a valve for steam. If in doubt, choose a boiler.",
            "Zdroj, který může vodu uvést do varu, potřebuje ventil pro páru. V pochybnosti zvolte kotel.",
        ),
        default_is="assumption",
    )
    power = Number(
        T("Output", "Výkon zdroje"),
        "Q_n",
        "kW",
        default=45,
        min=1,
        max=50_000,
        help=T(
            "The rated output of the one source this valve protects, or its safety output if you chose that.",
            "Jmenovitý výkon zdroje, který ventil jistí; při volbě známého pojistného výkonu tento výkon.",
        ),
        default_is="fact",
    )

    _valve = Group(T("Valve", "Ventil"))
    opening_pressure = Number(
        T("Opening pressure", "Otevírací přetlak"),
        "p_ot",
        "kPa",
        default=250,
        min=50,
        max=1600,
        help=T(
            "Gauge. No more than the weakest part of the system allows.",
            "Nejvýše tolik, kolik dovolí nejslabší prvek soustavy.",
        ),
        default_is="fact",
    )
    discharge_coefficient = Number(
        T("Discharge coefficient", "Výtokový součinitel"),
        "α",
        default=0.64,
        min=0.02,
        max=1,
        help=T(
            "The maker's certified value for the medium discharged.",
            "Zaručená hodnota od výrobce pro odpouštěnou látku.",
        ),
        default_is="fact",
    )
    installed_area = OptionalNumber(
        T("Seat of the chosen valve", "Průřez sedla zvoleného ventilu"),
        "S_0",
        "mm²",
        min=1,
        max=1e6,
        help=T(
            "From its data sheet; empty if none is chosen.",
            "Z katalogového listu; bez ventilu nechte prázdné.",
        ),
        default_is="fact",
    )
    inlet_resistance = Number(
        T("Resistance of the inlet pipe", "Odpor vstupního potrubí"),
        "Σζ",
        default=3,
        min=0.5,
        max=50,
        when=source.among(*STEAM_SOURCES),
        help=T(
            "Entry, bends and friction (λ·l/d) from source to valve. The 3 is illustrative.",
            "Vtok, kolena a tření (λ·l/d) od zdroje k ventilu. Hodnota 3 je ilustrativní.",
        ),
        default_is="assumption",
    )


class Outputs(Results):
    seat_area = Result(T("Least seat area", "Nejmenší průřez sedla"), "S_min", "mm²", 2, main=True)
    discharge = Category(
        T("Sized for", "Navrženo pro"), {"steam": T("steam", "páru"), "water": T("water", "vodu")}, main=True
    )
    safety_output = Result(T("Safety output", "Pojistný výkon"), "Q_p", "kW", 1)
    pipe_diameter = Result(
        T("Least bore of the safety pipe", "Vnitřní průměr pojistného potrubí"), "d_v", "mm", 2
    )
    seat_diameter = Result(T("Least seat diameter", "Nejmenší průměr sedla"), "d_0", "mm", 2)
    capacity = Result(
        T("Output the chosen valve covers", "Výkon, který zvolený ventil pojistí"), "Q_max", "kW", 1
    )
    steam_constant = Result(T("Steam constant, derived", "Konstanta páry, odvozená"), "K", "kW/mm²", 3)
    steam_flow = Result(T("Steam through the open valve", "Průtok páry otevřeným ventilem"), "m_p", "kg/h", 1)
    inlet_diameter = Result(T("Inlet bore for a 3 % loss", "Průměr vstupu pro ztrátu 3 %"), "d_1", "mm", 1)
