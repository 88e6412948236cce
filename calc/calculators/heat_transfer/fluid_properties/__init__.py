"""The properties of water, dry air and saturated vapour, with the thesis's short formulas beside them."""

from calc.calculators.heat_transfer.fluid_properties.compute import compute
from calc.calculators.heat_transfer.fluid_properties.examples import ERRATA, EXAMPLES
from calc.calculators.heat_transfer.fluid_properties.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import COOLPROP, RECOVERY_THESIS
from calc.physics.fluids.glycol import MELINDER

CALCULATOR = Calculator(
    "fluid-properties",
    T("Fluid properties", "Vlastnosti tekutin"),
    T(
        "Density, specific heat, conductivity and viscosity of water, dry air and saturated vapour.",
        "Hustota, měrná tepelná kapacita, tepelná vodivost a viskozita vody, suchého vzduchu a syté páry.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[MELINDER, RECOVERY_THESIS, COOLPROP],
    examples=EXAMPLES,
    search_terms=T(
        "density of water, viscosity, steam table, glycol, antifreeze",
        "hustota vody, viskozita, parní tabulky, glykol, nemrznoucí směs, fridex",
    ),
    errata=ERRATA,
    order=10,
)
