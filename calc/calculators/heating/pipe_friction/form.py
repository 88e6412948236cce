"""The inputs and results of pipe friction."""

from calc.calculators._liquid import CONCENTRATION, FLUID
from calc.core import Category, Choice, Form, Group, Number, Presets, Result, Results, T
from calc.core.text import join
from calc.physics.fluids.friction import FRICTION_FACTOR, REGIMES
from calc.physics.fluids.glycol import GLYCOLS
from calc.physics.fluids.pipe_sizes import SERIES


class Inputs(Form):
    _water = Group(T("Water", "Voda"))
    flow_from = Choice(
        T("Flow given as", "Průtok je zadán jako"),
        {
            "mass_flow": T("Mass flow", "Hmotnostní průtok"),
            "output": T("Heat output and temperature drop", "Výkon a teplotní spád"),
        },
        default_is="assumption",
    )
    mass_flow = Number(
        T("Mass flow", "Hmotnostní průtok"),
        "M",
        "kg/h",
        default=194.4,
        min=0,
        max=1e7,
        when=flow_from.among("mass_flow"),
        default_is="fact",
    )
    heat_output = Number(
        T("Heat output", "Přenášený výkon"),
        "Q",
        "W",
        default=3390,
        min=0,
        max=1e8,
        when=flow_from.among("output"),
        default_is="fact",
    )
    temperature_drop = Number(
        T("Temperature drop", "Teplotní spád"),
        "Δt",
        "K",
        default=15,
        min=0.5,
        max=150,
        when=flow_from.among("output"),
        default_is="fact",
    )
    temperature = Number(
        T("Mean temperature", "Střední teplota"), "t", "°C", default=62.5, min=-50, max=200, default_is="fact"
    )
    fluid = FLUID.like()
    concentration = CONCENTRATION.like(when=fluid.among(*GLYCOLS))

    _pipe = Group(T("Pipe", "Potrubí"))
    _sizes = Presets(
        T("Size", "Dimenze"),
        {
            join((series.name, size.name), " "): {
                "inner_diameter": round(size.inner_diameter * 1000, 1),
                "roughness": round(series.roughness * 1000, 4),
            }
            for series in SERIES.values()
            for size in series.sizes
        },
    )
    inner_diameter = Number(
        T("Inner diameter", "Vnitřní průměr"), "d", "mm", default=16, min=1, max=3000, default_is="fact"
    )
    roughness = Number(
        T("Roughness", "Absolutní drsnost"), "k", "mm", default=0.0015, min=0, max=10, default_is="fact"
    )
    length = Number(T("Length", "Délka"), "l", "m", default=5.9, min=0, max=100_000, default_is="fact")
    loss_coefficients = Number(
        T("Fittings", "Místní odpory"),
        "Σζ",
        default=15.6,
        min=0,
        max=10_000,
        help=T(
            "The sum of the loss coefficients of bends, tees and valves.",
            "Součet součinitelů místních odporů kolen, T-kusů a armatur.",
        ),
        default_is="fact",
    )

    _sizing = Group(T("Choosing a size", "Návrh dimenze"))
    series = Choice(
        T("Series", "Rozměrová řada"), {key: item.name for key, item in SERIES.items()}, default_is="fact"
    )
    highest_gradient = Number(
        T("Highest loss per metre", "Nejvyšší měrná ztráta"),
        "R_max",
        "Pa/m",
        default=100,
        min=1,
        max=100_000,
        default_is="assumption",
    )
    highest_speed = Number(
        T("Highest speed", "Nejvyšší rychlost"),
        "w_max",
        "m/s",
        default=1,
        min=0.01,
        max=20,
        default_is="assumption",
    )


class Outputs(Results):
    pressure_gradient = Result(T("Friction loss per metre", "Měrná ztráta třením"), "R", "Pa/m", 1, main=True)
    speed = Result(T("Speed", "Rychlost"), "w", "m/s", 3, main=True)
    pressure_loss = Result(T("Loss of the pipe", "Tlaková ztráta úseku"), "Δp", "Pa", 0, main=True)
    regime = Category(T("Flow", "Proudění"), REGIMES)
    reynolds_number = Result(T("Reynolds number", "Reynoldsovo číslo"), "Re", "", 0)
    friction_factor = Result(FRICTION_FACTOR, "λ")
    friction_loss = Result(T("Friction loss", "Ztráta třením"), "Δp_t", "Pa", 0)
    local_loss = Result(T("Loss in fittings", "Ztráta místními odpory"), "Z", "Pa", 0)
    water_flow = Result(T("Mass flow", "Hmotnostní průtok"), "M", "kg/h", 1)
    smallest_size = Category(
        T("Smallest size within the limits", "Nejmenší vyhovující dimenze"),
        {size.name.en: size.name for series in SERIES.values() for size in series.sizes},
    )
