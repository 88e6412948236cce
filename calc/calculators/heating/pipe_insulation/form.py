"""Pipe insulation: inputs and results."""

from calc.core import Form, Group, Number, OptionalNumber, Result, Results, T
from calc.physics.heating import pipe_insulation as physics


class Inputs(Form):
    outer_diameter = Number(
        T("Pipe’s outer diameter", "Vnější průměr trubky"),
        "d",
        "mm",
        default=22,
        min=6,
        max=1000,
        default_is="fact",
    )
    thickness = Number(
        T("Insulation", "Tloušťka izolace"), "s", "mm", default=20, min=0, max=500, default_is="fact"
    )
    conductivity = Number(
        T("Its conductivity", "Tepelná vodivost izolace"),
        "λ",
        "W/(m·K)",
        default=0.038,
        min=0.01,
        max=0.2,
        help=T("At its mean temperature.", "Při její střední teplotě."),
        default_is="fact",
    )
    water_temperature = Number(
        T("Water", "Teplota vody"), "θ_w", "°C", default=55, min=5, max=200, default_is="fact"
    )
    air_temperature = Number(
        T("Air around", "Teplota okolí"), "θ_a", "°C", default=10, min=-30, max=50, default_is="fact"
    )
    emissivity = Number(
        T("Emissivity of the surface", "Emisivita povrchu"),
        "ε",
        default=0.9,
        min=0.02,
        max=1,
        help=T(
            "About 0.9 for foam or paint, far less for bright foil.",
            "Pro pěnu či nátěr asi 0,9, pro lesklou fólii mnohem méně.",
        ),
        default_is="assumption",
    )
    _run = Group(T("The whole run", "Celý úsek"))
    length = OptionalNumber(T("Length", "Délka"), "l", "m", min=0.1, max=1e5, default_is="fact")
    mass_flow = OptionalNumber(
        T("Water flow", "Průtok vody"),
        "M",
        "kg/h",
        min=0.1,
        max=1e7,
        help=T("With the length, for the cooling along it.", "Spolu s délkou určí ochlazení vody."),
        default_is="fact",
    )
    loss_limit = OptionalNumber(
        T("Own limit on the loss", "Vlastní mez ztráty"), "q_max", "W/m", min=0.5, max=5000, default_is="fact"
    )


class Outputs(Results):
    heat_loss = Result(physics.heat_loss.label, "q", "W/m", 2, main=True)
    surface_temperature = Result(T("Surface temperature", "Povrchová teplota"), "θ_s", "°C", 1, main=True)
    least_thickness = Result(
        T("Least thickness by the decree", "Nejmenší tloušťka podle vyhlášky"), "s_min", "mm", 0, main=True
    )
    transmittance = Result(physics.transmittance.label, "U", "W/(m·K)", 3)
    allowed_transmittance = Result(T("The decree’s limit", "Mez podle vyhlášky"), "U_max", "W/(m·K)", 2)
    thickness_for_limit = Result(T("Thickness for your limit", "Tloušťka pro vlastní mez"), "s_q", "mm", 0)
    total_loss = Result(T("Loss of the run", "Ztráta úseku"), "Q", "W", 0)
    cooling = Result(T("The water cools by", "Ochlazení vody"), "Δθ", "K", 2)
