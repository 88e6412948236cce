"""The inputs and results of convection."""

from calc.calculators._inputs import ABSOLUTE_PRESSURE
from calc.core import Category, Choice, Form, Group, Number, OptionalNumber, Result, Results, T
from calc.physics.fluids import properties as names
from calc.physics.fluids.friction import REGIMES

BANKS = ("inline_bank", "staggered_bank")
CONVECTION_REGIMES = {
    **{key: REGIMES[key] for key in ("laminar", "transitional", "turbulent")},
    "mixed": T("mixed", "smíšené"),
    "creeping": T("creeping", "plíživé"),
}


class Inputs(Form):
    geometry = Choice(
        T("Case", "Případ"),
        {
            "pipe": T("Inside a pipe or duct", "Uvnitř trubky nebo kanálu"),
            "plate": T("Along a plate", "Podél desky"),
            "cylinder": T("Across a cylinder", "Napříč válcem"),
            "inline_bank": T("Tube bank, in line", "Svazek trubek v zákrytu"),
            "staggered_bank": T("Tube bank, staggered", "Svazek trubek šachovnicový"),
            "vertical_plate": T("Free convection, vertical plate", "Volná konvekce, svislá deska"),
        },
        default_is="assumption",
    )
    fluid = Choice(
        T("Fluid", "Tekutina"),
        {
            "water": T("Water", "Voda"),
            "air": T("Dry air", "Suchý vzduch"),
            "own": T("Own properties", "Vlastní hodnoty"),
        },
        default_is="assumption",
    )
    speed = Number(
        T("Speed", "Rychlost"),
        "w_0",
        "m/s",
        default=0.5,
        min=0,
        max=100,
        help=T(
            "The mean in a pipe; otherwise that of the approaching stream.",
            "V trubce střední rychlost, jinak rychlost nabíhajícího proudu.",
        ),
        when=geometry.among("pipe", "plate", "cylinder", *BANKS),
        default_is="fact",
    )
    fluid_temperature = Number(
        T("Fluid temperature", "Teplota tekutiny"),
        "t",
        "°C",
        default=60,
        min=-70,
        max=500,
        help=T(
            "In a pipe or bank, the mean of inlet and outlet.",
            "V trubce a ve svazku průměr vstupu a výstupu.",
        ),
        default_is="fact",
    )
    surface_temperature = Number(
        T("Surface temperature", "Teplota povrchu"),
        "t_s",
        "°C",
        default=50,
        min=-70,
        max=500,
        default_is="fact",
    )

    _size = Group(T("Dimensions", "Rozměry"))
    diameter = Number(
        T("Diameter", "Průměr"),
        "d",
        "mm",
        default=20,
        min=0.1,
        max=10_000,
        help=T(
            "Of the wetted surface. For a duct, 4 × area / perimeter.",
            "Průměr obtékaného povrchu. U kanálu 4 × průřez / obvod.",
        ),
        when=geometry.among("pipe", "cylinder", *BANKS),
        default_is="fact",
    )
    length = Number(
        T("Length along the flow", "Délka ve směru proudění"),
        "L",
        "m",
        default=2,
        min=0.001,
        max=10_000,
        when=geometry.among("pipe", "plate"),
        default_is="fact",
    )
    height = Number(
        T("Height", "Výška"),
        "H",
        "m",
        default=0.6,
        min=0.001,
        max=100,
        when=geometry.among("vertical_plate"),
        default_is="fact",
    )
    transverse_pitch = Number(
        T("Pitch within a row", "Příčná rozteč"),
        "s_1",
        "mm",
        default=40,
        min=0.2,
        max=30_000,
        when=geometry.among(*BANKS),
        default_is="fact",
    )
    longitudinal_pitch = Number(
        T("Pitch of the rows", "Podélná rozteč"),
        "s_2",
        "mm",
        default=35,
        min=0.1,
        max=30_000,
        when=geometry.among(*BANKS),
        default_is="fact",
    )

    _properties = Group(T("Properties of the fluid", "Vlastnosti tekutiny"))
    pressure = ABSOLUTE_PRESSURE.like(when=fluid.among("air"))
    kinematic_viscosity = Number(
        names.KINEMATIC_VISCOSITY,
        "ν",
        "mm²/s",
        default=16.72,
        min=0.01,
        max=10_000,
        help=T(
            "At the fluid's temperature; for free convection, halfway to the surface's.",
            "Při teplotě tekutiny; u volné konvekce při průměru s teplotou povrchu.",
        ),
        when=fluid.among("own"),
        default_is="fact",
    )
    conductivity = Number(
        names.CONDUCTIVITY,
        "λ",
        "W/(m·K)",
        default=0.025884,
        min=0.001,
        max=10,
        when=fluid.among("own"),
        default_is="fact",
    )
    prandtl = Number(
        names.PRANDTL,
        "Pr",
        default=0.722,
        min=0.1,
        max=100_000,
        valid=(0.6, 500),
        when=fluid.among("own"),
        default_is="fact",
    )
    wall_prandtl = OptionalNumber(
        T("Prandtl number at the surface", "Prandtlovo číslo u povrchu"),
        "Pr_s",
        min=0.1,
        max=100_000,
        help=T(
            "For a liquid in forced flow; empty for a gas.", "Pro nucené proudění kapaliny; u plynu prázdné."
        ),
        when=fluid.among("own"),
        default_is="fact",
    )
    expansion = OptionalNumber(
        names.EXPANSION,
        "β",
        "10⁻³/K",
        min=0,
        max=100,
        help=T(
            "For free convection; empty for an ideal gas.", "Pro volnou konvekci; u ideálního plynu prázdné."
        ),
        when=fluid.among("own"),
        default_is="fact",
    )


class Outputs(Results):
    coefficient = Result(
        T("Heat transfer coefficient", "Součinitel přestupu tepla"), "α", "W/(m²·K)", main=True
    )
    heat_flux = Result(
        T("Heat flux into the fluid", "Hustota tepelného toku do tekutiny"), "q", "W/m²", main=True
    )
    regime = Category(T("Flow", "Proudění"), CONVECTION_REGIMES, main=True)
    nusselt_number = Result(T("Nusselt number", "Nusseltovo číslo"), "Nu")
    reynolds_number = Result(T("Reynolds number", "Reynoldsovo číslo"), "Re")
    prandtl_number = Result(names.PRANDTL, "Pr")
    peclet_number = Result(T("Péclet number", "Pécletovo číslo"), "Pe")
    grashof_number = Result(T("Grashof number", "Grashofovo číslo"), "Gr")
    rayleigh_number = Result(T("Rayleigh number", "Rayleighovo číslo"), "Ra")
    gap_speed = Result(T("Speed in the narrowest gap", "Rychlost v nejužším průřezu"), "w", "m/s")
    velocity_entry_length = Result(T("Hydrodynamic entry length", "Úsek dynamické stabilizace"), "L_ds", "m")
    thermal_entry_length = Result(T("Thermal entry length", "Úsek tepelné stabilizace"), "L_ts", "m")
