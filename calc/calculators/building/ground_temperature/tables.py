"""Ground temperature: the tables of results."""

from calc.calculators.building.ground_temperature.form import Outputs
from calc.core import Column, T
from calc.physics.building.ground_temperature import Wave


def compare_with_bratislava(wave: Wave, out: Outputs) -> None:
    out.add_table(
        "bratislava",
        T("The wave against the Bratislava measurements", "Vlna proti měření v Bratislavě"),
        [
            Column("depths", T("Depths", "Hloubky")),
            Column("rms_error", T("RMS error", "Střední kvadratická odchylka"), "K", 2),
        ],
        [(T("0.02 to 2 m", "0,02 až 2 m"), wave.bratislava_rms())],
    )
