"""Heated ceilings, walls and floors: inputs and results."""

from calc.core import Choice, Form, Number, OptionalNumber, Result, Results, T
from calc.physics.radiant import warm_surface as physics


class Inputs(Form):
    surface = Choice(
        T("Surface", "Plocha"), {key: item.name for key, item in physics.SURFACES.items()}, default_is="fact"
    )
    surface_temperature = Number(
        T("Surface temperature", "Povrchová teplota"),
        "t_p",
        "°C",
        default=37,
        min=10,
        max=80,
        default_is="fact",
    )
    room_temperature = Number(
        T("Room temperature", "Teplota v místnosti"),
        "t_i",
        "°C",
        default=20,
        min=5,
        max=30,
        default_is="fact",
    )
    load = OptionalNumber(
        T("Room’s heat load", "Tepelná ztráta místnosti"),
        "Q",
        "W",
        default=900,
        min=1,
        max=1e6,
        default_is="fact",
    )


class Outputs(Results):
    heat_flux = Result(physics.heat_flux.label, "q", "W/m²", 0, main=True)
    area = Result(physics.area_needed.label, "A", "m²", 1, main=True)
    coefficient = Result(T("Total coefficient", "Celkový součinitel přestupu"), "α", "W/(m²·K)", 1)
    radiant_share = Result(T("Share by radiation", "Podíl sálání"), "", "%", 0)
