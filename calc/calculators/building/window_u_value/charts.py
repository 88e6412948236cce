"""U-value of a window: the charts."""

from calc.calculators.building.window_u_value.form import Inputs, Outputs
from calc.core import Axis, Chart, Series, T, bar_chart


def parts_chart(given: Inputs, out: Outputs) -> Chart:
    parts = [
        out.glass_area * given.glass_u_value,
        out.frame_area * given.frame_u_value,
        out.glass_edge * given.spacer_psi,
    ]
    names = [field.label for field in (Inputs.glass_u_value, Inputs.frame_u_value, Inputs.spacer_psi)]
    return bar_chart(
        T("Where the heat goes", "Kudy teplo uniká"),
        Axis(Outputs.heat_transfer.label, "W/K", min=0),
        names,
        [Series("", parts)],
    )
