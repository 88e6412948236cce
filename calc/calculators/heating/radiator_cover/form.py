"""The covered radiator's inputs and results."""

from typing import NamedTuple

from calc.core import Choice, Form, Group, Number, OptionalNumber, Result, Results, T
from calc.physics.fluids.properties import CONDUCTIVITY, KINEMATIC_VISCOSITY, PRANDTL
from calc.physics.heating.radiator_cover import RADIATION_CONSTANT_UNIT

BARE, COVERED = T("Bare", "Bez krytu"), T("Covered", "S krytem")
_SAME = T("Empty means the same as without the cover.", "Bez zadání stejná jako bez krytu.")


class Inputs(Form):
    _bare = Group(BARE)
    surface_temperature = Number(
        T("Panel temperature", "Teplota povrchu tělesa"),
        "t_OT",
        "°C",
        default=40.9,
        min=10,
        max=130,
        help=T("The mean over its front.", "Průměr na čelní desce."),
        default_is="fact",
    )
    room_temperature = Number(
        T("Room temperature", "Teplota v místnosti"),
        "t_i",
        "°C",
        default=21.5,
        min=0,
        max=40,
        help=T("Of the air and of the room's surfaces.", "Vzduchu i okolních ploch."),
        default_is="fact",
    )
    wall_temperature = OptionalNumber(
        T("Wall behind", "Stěna za tělesem"),
        "t_z",
        "°C",
        default=32.4,
        min=-10,
        max=130,
        help=T("Only for the radiation to that wall.", "Jen pro výpočet sálání do této stěny."),
        default_is="fact",
    )

    _covered = Group(COVERED)
    cover_temperature = Number(
        T("Cover temperature", "Teplota krytu"),
        "t_k",
        "°C",
        default=24.2,
        min=0,
        max=130,
        help=T(
            "Measured on the side facing the room. If unknown, the room's temperature gives the largest loss.",
            "Změřená na straně do místnosti. Není-li známa, zadejte teplotu místnosti, s níž vyjde ztráta "
            "největší.",
        ),
        default_is="fact",
    )
    covered_surface_temperature = OptionalNumber(
        T("Panel temperature, covered", "Teplota tělesa s krytem"),
        "t_OT^′",
        "°C",
        min=10,
        max=130,
        help=_SAME,
        default_is="fact",
    )
    covered_room_temperature = OptionalNumber(
        T("Room temperature, covered", "Teplota místnosti s krytem"),
        "t_i^′",
        "°C",
        default=21,
        min=0,
        max=40,
        help=_SAME,
        default_is="fact",
    )

    _radiator = Group(T("Radiator", "Otopné těleso"))
    length = Number(T("Length", "Délka"), "L", "m", default=2, min=0.1, max=10, default_is="fact")
    height = Number(T("Height", "Výška"), "H", "m", default=0.6, min=0.05, max=3, default_is="fact")
    depth = Number(T("Depth", "Hloubka"), "B", "m", default=0.1, min=0.005, max=0.5, default_is="fact")
    heating_area = Number(
        T("Heating surface", "Teplosměnná plocha"),
        "S_L",
        "m²",
        default=15.4,
        min=0.01,
        max=500,
        help=T("All panels and fins, on both sides.", "Všechny desky i konvekční plechy, z obou stran."),
        default_is="fact",
    )

    _constants = Group(T("Emissivities and constants", "Emisivity a konstanty"), collapsed=True)
    radiator_emissivity = Number(
        T("Radiator", "Těleso"), "ε_OT", default=0.93, min=0.02, max=1, default_is="assumption"
    )
    cover_emissivity = Number(
        T("Cover", "Kryt"), "ε_k", default=0.9, min=0.02, max=1, default_is="assumption"
    )
    wall_emissivity = Number(T("Wall", "Stěna"), "ε_z", default=0.9, min=0.02, max=1, default_is="assumption")
    side_drop = Number(
        T("Sides cooler than the front by", "Boky chladnější než čelo o"),
        "Δt_b",
        "K",
        default=10,
        min=0,
        max=50,
        default_is="assumption",
    )
    black_body = Number(
        T("Black-body coefficient", "Součinitel sálání černého tělesa"),
        "C_0",
        RADIATION_CONSTANT_UNIT,
        default=5.7,
        min=5.6,
        max=5.8,
        help=T("The thesis rounds 5.67 to 5.7.", "Schäferová zaokrouhluje 5,67 na 5,7."),
        default_is="assumption",
    )
    air_properties = Choice(
        T("Properties of air", "Vlastnosti vzduchu"),
        {
            "given": T("As entered", "Zadané"),
            "computed": T("At the film temperature", "Podle střední teploty mezní vrstvy"),
        },
        default_is="assumption",
    )
    _given = air_properties.among("given")
    air_viscosity = Number(
        KINEMATIC_VISCOSITY, "ν", "mm²/s", default=16.72, min=10, max=35, when=_given, default_is="assumption"
    )
    air_conductivity = Number(
        CONDUCTIVITY,
        "λ",
        "W/(m·K)",
        default=0.025884,
        min=0.02,
        max=0.04,
        when=_given,
        default_is="assumption",
    )
    air_prandtl = Number(PRANDTL, "Pr", default=0.722, min=0.6, max=0.8, when=_given, default_is="assumption")


class Outputs(Results):
    bare_output = Result(T("Useful output, bare", "Užitný výkon bez krytu"), "Q", "W", 0, main=True)
    covered_output = Result(T("Useful output, covered", "Užitný výkon s krytem"), "Q_kryt", "W", 0, main=True)
    equal_temperature_loss = Result(
        T("Loss at equal temperatures", "Ztráta při stejných teplotách"), "p^*", "%", 1, main=True
    )
    cover_loss = Result(T("Loss between the two runs", "Ztráta mezi oběma měřeními"), "p", "%", 1)
    cover_allowance = Result(T("Allowance for sizing", "Přirážka pro návrh"), "z", "%", 1)

    _bare = Group(BARE)
    front_radiation = Result(T("Radiation from the front", "Sálání čelní desky"), "Q_p", "W", 1)
    side_radiation = Result(T("Radiation from the sides", "Sálání boků"), "Q_b", "W", 1)
    convection = Result(T("Convection", "Konvekce"), "Q_k", "W", 1)
    wall_radiation = Result(
        T("Radiation to the wall, not counted", "Sálání do stěny, nezapočteno"), "Q_z", "W", 1
    )

    _covered = Group(COVERED)
    cover_radiation = Result(T("Radiation from the cover", "Sálání krytu"), "Q_p^′", "W", 1)
    covered_side_radiation = Result(
        T("Radiation from the sides, covered", "Sálání boků s krytem"), "Q_b^′", "W", 1
    )
    covered_convection = Result(T("Convection, covered", "Konvekce s krytem"), "Q_k^′", "W", 1)


class Parts(NamedTuple):
    """A useful output, in W."""

    front: float
    sides: float
    convection: float
