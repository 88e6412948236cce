"""Ground temperature: the tables of results."""

from calc.calculators.building.ground_temperature.form import Outputs
from calc.core import Cell, Column, T, unrecorded
from calc.physics.building.ground_stations import BRATISLAVA_MONTHS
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
    columns = [
        Column("depth", T("Depth", "Hloubka")),
        *(Column(f"month_{number}", T(str(number), str(number)), "°C", 1) for number in range(1, 13)),
    ]
    with unrecorded():
        rows: list[list[Cell]] = [
            [
                T("{x} m", "{x} m").format(x=depth),
                *(
                    measured + error
                    for measured, error in zip(months, wave.bratislava_errors(depth), strict=True)
                ),
            ]
            for depth, months in BRATISLAVA_MONTHS.items()
        ]
    out.add_table(
        "wave",
        T("The wave by month, at the measured depths", "Vypočtené teploty po měsících v měřených hloubkách"),
        columns,
        rows,
    )
