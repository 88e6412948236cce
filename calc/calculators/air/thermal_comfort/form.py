"""Thermal comfort: inputs and results."""

from calc.core import Form, Group, Number, OptionalNumber, Result, Results, T
from calc.physics.air import comfort as physics


class Inputs(Form):
    _room = Group(T("Room", "Místnost"))
    air_temperature = Number(
        T("Air temperature", "Teplota vzduchu"),
        "t_a",
        "°C",
        default=21,
        min=-10,
        max=50,
        valid=(10, 30),
        default_is="fact",
    )
    radiant_temperature = Number(
        T("Mean radiant temperature", "Střední radiační teplota"),
        "t_r",
        "°C",
        default=18,
        min=-10,
        max=70,
        valid=(10, 40),
        help=T(
            "About the mean of the surfaces around the person.", "Přibližně průměrná teplota okolních ploch."
        ),
        default_is="fact",
    )
    air_speed = Number(
        T("Relative air speed", "Relativní rychlost vzduchu"),
        "v",
        "m/s",
        default=0.1,
        min=0,
        max=5,
        valid=(None, 1),
        help=T("Includes the person’s own movement.", "Včetně pohybu člověka."),
        default_is="assumption",
    )
    relative_humidity = Number(
        T("Relative humidity", "Relativní vlhkost"), "φ", "%", default=40, min=0, max=100, default_is="fact"
    )
    _person = Group(T("Person", "Člověk"))
    metabolic_rate = Number(
        T("Activity", "Činnost"),
        "M",
        "met",
        default=1.1,
        min=0.5,
        max=8,
        valid=(0.8, 4),
        presets={
            T("Sitting quietly", "Klidné sezení"): 1.0,
            T("Desk work", "Práce u stolu"): 1.2,
            T("Cooking", "Vaření"): 1.8,
        },
        default_is="assumption",
    )
    clothing = Number(
        T("Clothing", "Oděv"),
        "I_cl",
        "clo",
        default=0.9,
        min=0,
        max=4,
        valid=(None, 2),
        presets={
            T("Summer clothes", "Letní oblečení"): 0.5,
            T("Winter indoor clothes", "Zimní domácí oblečení"): 1.0,
        },
        default_is="assumption",
    )
    _adaptive = Group(T("Summer without cooling", "Léto bez chlazení"))
    running_mean = OptionalNumber(
        T("Running mean outdoors", "Klouzavý průměr venkovní teploty"),
        "θ_rm",
        "°C",
        min=10,
        max=30,
        help=T(
            "Of the last days’ means, each day back weighing 0.8 of the one after. Fill it in for the "
            "adaptive model.",
            "Z průměrů posledních dnů; každý starší den má 0,8 váhy následujícího. Vyplněním zapnete "
            "adaptivní model.",
        ),
        default_is="fact",
    )
    _limits = Group(T("Limits", "Meze"), collapsed=True)
    vote_limit = Number(
        T("Largest vote either way", "Přípustná odchylka PMV"),
        "PMV_max",
        default=0.5,
        min=0.1,
        max=2,
        help=T("0.5 leaves about 10 % dissatisfied.", "Při 0,5 je nespokojených asi 10 %."),
        default_is="assumption",
    )
    turbulence = Number(
        T("Turbulence", "Intenzita turbulence"),
        "Tu",
        "%",
        default=40,
        min=0,
        max=100,
        default_is="assumption",
    )
    draught_limit = Number(
        T("Most bothered by draught", "Přípustný podíl obtěžovaných průvanem"),
        "DR_max",
        "%",
        default=20,
        min=1,
        max=100,
        default_is="assumption",
    )


class Outputs(Results):
    pmv = Result(physics.mean_vote.label, "PMV", "", 2, main=True)
    ppd = Result(physics.dissatisfied.label, "PPD", "%", 1, main=True)
    draught_rate = Result(physics.draught_rate.label, "DR", "%", 0, main=True)
    operative_temperature = Result(T("Operative temperature", "Operativní teplota"), "t_o", "°C", 1)
    neutral_temperature = Result(
        T("Air that would feel neutral", "Teplota vzduchu pro neutrální pocit"), "t_a,0", "°C", 1
    )
    adaptive_optimum = Result(physics.adaptive_optimum.label, "θ_c", "°C", 1)
    adaptive_lowest = Result(T("Category II from", "Kategorie II od"), "θ_min", "°C", 1)
    adaptive_highest = Result(T("Category II up to", "Kategorie II do"), "θ_max", "°C", 1)
