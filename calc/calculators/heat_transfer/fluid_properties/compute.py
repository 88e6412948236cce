"""Fluid properties: the method, in the order of its page."""

from calc.calculators.heat_transfer.fluid_properties.charts import main_chart
from calc.calculators.heat_transfer.fluid_properties.form import SCALES, Inputs, Outputs
from calc.calculators.heat_transfer.fluid_properties.model import state_of
from calc.calculators.heat_transfer.fluid_properties.tables import compare_with_short_formulas
from calc.calculators.heat_transfer.fluid_properties.verdicts import conclude
from calc.core import T, blame, record
from calc.physics.air.saturation import ASHRAE, saturation_pressure
from calc.physics.constants import STANDARD_PRESSURE
from calc.physics.fluids import dry_air, properties, vapour
from calc.physics.fluids.glycol import GLYCOLS, HOW
from calc.physics.fluids.properties import FITTED, Properties, record_properties


def compute(given: Inputs, out: Outputs) -> None:
    pressure = given.pressure if given.fluid == "air" else STANDARD_PRESSURE
    with blame(Inputs.temperature):
        state = state_of(given.fluid, given.temperature, pressure, vars(given).get("concentration", 0))
    _show_working(given, out, state)
    out.density = state.density
    out.heat_capacity = state.heat_capacity
    out.conductivity = state.conductivity
    out.viscosity = state.viscosity * SCALES["viscosity"]
    out.kinematic_viscosity = state.kinematic_viscosity * SCALES["kinematic_viscosity"]
    out.diffusivity = state.diffusivity * SCALES["diffusivity"]
    out.prandtl = state.prandtl
    if given.fluid != "vapour":
        out.expansion = state.expansion * SCALES["expansion"]
    if given.fluid in ("water", "air"):
        compare_with_short_formulas(given, out, state)
    conclude(given, out, state)
    out.add_chart(lambda: main_chart(given, out, pressure))


def _show_working(given: Inputs, out: Outputs, state: Properties) -> None:
    if given.fluid == "air":
        dry_air.ideal_density(given.temperature, given.pressure * 1000)
        dry_air.ideal_expansion(given.temperature)
    elif given.fluid in GLYCOLS:
        out.freezing_point = GLYCOLS[given.fluid].freezing_point(given.concentration)
        record_properties(state, HOW, "density")
    else:
        how = T("Hyland and Wexler's equation", "rovnice Hylanda a Wexlera")
        out.saturation_pressure = record(
            Outputs.saturation_pressure.label,
            "p_s",
            "kPa",
            saturation_pressure(given.temperature),
            how,
            ASHRAE.eq(6),
        )
    if given.fluid == "water":
        record_properties(state, FITTED, "density")
        record_properties(state, T("from the slope of the density", "ze sklonu křivky hustoty"), "expansion")
    elif given.fluid == "vapour":
        label = T("Compressibility factor", "Kompresibilitní faktor")
        factor = record(label, "z", "", vapour.compressibility(given.temperature), FITTED)
        vapour.real_density(given.temperature, out.saturation_pressure, factor)
    record_properties(
        state, HOW if given.fluid in GLYCOLS else FITTED, "heat_capacity", "conductivity", "viscosity"
    )
    properties.prandtl(
        properties.kinematic_viscosity(state.viscosity, state.density),
        properties.diffusivity(state.conductivity, state.density, state.heat_capacity),
    )
