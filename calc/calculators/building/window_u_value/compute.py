"""U-value of a window: the method, in the order of its page."""

from calc.calculators.building.window_u_value.charts import parts_chart
from calc.calculators.building.window_u_value.form import Inputs, Outputs
from calc.calculators.building.window_u_value.verdicts import check_room_for_glass, judge
from calc.physics.building import window as physics


def compute(given: Inputs, out: Outputs) -> None:
    out.carried["mullion_width"] = 2 * given.frame_width
    frame = given.frame_width / 1000
    mullion = 2 * frame if given.mullion_width is None else given.mullion_width / 1000
    glass = physics.glass_width(given.width, frame, given.sashes, mullion)
    check_room_for_glass(given, glass)
    area = given.width * given.height
    out.glass_area = physics.glass_area(glass, given.height, frame)
    out.frame_area = area - out.glass_area
    out.glass_edge = physics.glass_edge(glass, given.sashes, given.height, frame)
    out.u_value = physics.window_transmittance(
        out.glass_area,
        given.glass_u_value,
        out.frame_area,
        given.frame_u_value,
        out.glass_edge,
        given.spacer_psi,
    )
    out.glass_share, out.heat_transfer = 100 * out.glass_area / area, out.u_value * area
    judge(given, out)
    out.add_chart(lambda: parts_chart(given, out))
