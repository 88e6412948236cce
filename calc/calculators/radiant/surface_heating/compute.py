"""Heated ceilings, walls and floors: the method, in the order of its page."""

from calc.calculators.radiant.surface_heating.charts import flux_chart
from calc.calculators.radiant.surface_heating.form import Inputs, Outputs
from calc.calculators.radiant.surface_heating.verdicts import check_inputs, judge
from calc.core import T, held, record
from calc.physics.radiant import warm_surface as physics


def compute(given: Inputs, out: Outputs) -> None:
    check_inputs(given)
    surface = physics.SURFACES[given.surface]
    # The coefficient follows the excess over the room, so another room shifts the table.
    tabulated = given.surface_temperature - given.room_temperature + physics.TABLE_ROOM
    out.coefficient = record(
        Outputs.coefficient.label,
        "α",
        "W/(m²·K)",
        held(tabulated, surface.temperatures, surface.coefficients),
        T("interpolated at the same excess over the room", "interpolací při stejném rozdílu teplot"),
        physics.TABLE,
    )
    out.heat_flux = physics.heat_flux(out.coefficient, given.surface_temperature, given.room_temperature)
    out.radiant_share = surface.radiant_share
    if given.load is not None:
        out.area = physics.area_needed(given.load, out.heat_flux)
    judge(given, out, tabulated)
    out.add_chart(lambda: flux_chart(given, out))
