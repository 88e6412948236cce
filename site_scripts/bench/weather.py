"""Weather files of any length, for timing the reader."""

import math
import random
from datetime import date, timedelta


def daily_file(rows: int) -> bytes:
    """Made-up days in the layout of the Klementinum series, ending on 31 December 2021. At most 117,000 rows."""
    rng = random.Random(rows)
    lines = ["rok,měsíc,den,T-AVG,TMA,TMI,SRA,Flag"]
    for days_left in range(rows - 1, -1, -1):
        day = date(2021, 12, 31) - timedelta(days_left)
        mean = 9.5 - 10 * math.cos(2 * math.pi * (day.timetuple().tm_yday - 15) / 365) + rng.gauss(0, 3.5)
        values = (mean, mean + 4, mean - 4, rng.expovariate(0.8))
        cells = ",".join('"' + f"{value:.1f}".replace(".", ",") + '"' for value in values)
        lines.append(f"{day.year},{day.month},{day.day},{cells},")
    return "\n".join(lines).encode()


def hourly_file(days: int = 365) -> bytes:
    """An EPW file of made-up smooth weather in Praha."""
    lines = [
        "LOCATION,Test,,CZE,Made up,0,50.08,14.42,1.0,300",
        *(
            f"{name},0"
            for name in (
                "DESIGN CONDITIONS",
                "TYPICAL/EXTREME PERIODS",
                "GROUND TEMPERATURES",
                "HOLIDAYS/DAYLIGHT SAVINGS",
                "COMMENTS 1",
                "COMMENTS 2",
            )
        ),
        "DATA PERIODS,1,1,Data,Sunday,1/1,12/31",
    ]
    for number in range(0, 24 * days):
        day, hour = date(2021, 1, 1) + timedelta(number // 24), number % 24
        season, daylight = (
            -math.cos(2 * math.pi * (number / 24 - 15) / 365),
            max(math.sin(math.pi * (hour - 6) / 12), 0),
        )
        air = 8 + 10 * season + 6 * daylight
        cells = (
            day.year,
            day.month,
            day.day,
            hour + 1,
            0,
            "?",
            f"{air:.1f}",
            f"{air - 5:.1f}",
            70,
            98000,
            0,
            0,
            300,
            0,
            round(400 * daylight),
            round(100 * daylight),
            *[0] * 19,
        )
        lines.append(",".join(map(str, cells)))
    return "\n".join(lines).encode()
