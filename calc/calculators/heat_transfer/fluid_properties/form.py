"""The inputs and results of the fluid properties."""

from calc.calculators._inputs import ABSOLUTE_PRESSURE
from calc.calculators._liquid import CONCENTRATION
from calc.core import Choice, Form, Number, Result, Results, T
from calc.physics.fluids import properties as names
from calc.physics.fluids.glycol import GLYCOLS


class Inputs(Form):
    fluid = Choice(
        T("Fluid", "Látka"),
        {
            "water": T("Water", "Voda"),
            "air": T("Dry air", "Suchý vzduch"),
            "vapour": T("Saturated water vapour", "Sytá vodní pára"),
        }
        | {key: item.name for key, item in GLYCOLS.items()},
        default_is="assumption",
    )
    temperature = Number(
        T("Temperature", "Teplota"),
        "t",
        "°C",
        default=60,
        min=-70,
        max=500,
        help=T("Water and vapour from 0 to 200 °C.", "Voda a pára od 0 do 200 °C."),
        default_is="fact",
    )
    concentration = CONCENTRATION.like(when=fluid.among(*GLYCOLS))
    pressure = ABSOLUTE_PRESSURE.like(when=fluid.among("air"))
    charted = Choice(
        T("Show in the chart", "Zobrazit v grafu"),
        {
            "kinematic_viscosity": names.KINEMATIC_VISCOSITY,
            "density": names.DENSITY,
            "heat_capacity": names.HEAT_CAPACITY,
            "conductivity": names.CONDUCTIVITY,
            "viscosity": names.VISCOSITY,
            "diffusivity": names.DIFFUSIVITY,
            "prandtl": names.PRANDTL,
        },
        default_is="assumption",
    )


class Outputs(Results):
    density = Result(names.DENSITY, "ρ", "kg/m³", main=True)
    heat_capacity = Result(names.HEAT_CAPACITY, "c_p", "J/(kg·K)", 0, main=True)
    kinematic_viscosity = Result(names.KINEMATIC_VISCOSITY, "ν", "mm²/s", main=True)
    conductivity = Result(names.CONDUCTIVITY, "λ", "W/(m·K)", main=True)
    viscosity = Result(names.VISCOSITY, "η", "µPa·s")
    diffusivity = Result(names.DIFFUSIVITY, "a", "mm²/s")
    prandtl = Result(names.PRANDTL, "Pr")
    expansion = Result(names.EXPANSION, "β", "10⁻³/K", 3)
    freezing_point = Result(T("Freezing point", "Teplota tuhnutí"), "t_f", "°C", 1)
    saturation_pressure = Result(T("Saturation pressure", "Tlak syté páry"), "p_s", "kPa")


# From SI to each result's unit.
SCALES = {
    "density": 1,
    "heat_capacity": 1,
    "conductivity": 1,
    "viscosity": 1e6,
    "kinematic_viscosity": 1e6,
    "diffusivity": 1e6,
    "prandtl": 1,
    "expansion": 1e3,
}
