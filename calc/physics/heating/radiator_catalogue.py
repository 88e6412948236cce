"""Common steel panels and cast-iron sections, rated at 75/65/20 °C."""

import math
from typing import NamedTuple

from calc.core import Source, T, Text, equation

CATALOGUE = Source(
    T("Radiator catalogues", "Katalogy těles"),
    T(
        "Buderus Logatrend C-Profil.2 for steel panels, and DIN 4703 for cast iron.",
        "Buderus Logatrend C-Profil.2 pro desková tělesa a DIN 4703 pro litinové články.",
    ),
    "https://github.com/dbcoltouan-ui/thermowerk-website",
    via=T(
        "Second-hand, from a transcription of the makers’ sheets. Other makers’ panels differ by a few "
        "per cent.",
        "Převzato z přepisu podkladů výrobců. Desková tělesa jiných výrobců se liší o několik procent.",
    ),
)
# In mm.
SHORTEST_PANEL, LONGEST, PANEL_STEP, SECTION = 400, 3000, 100, 60
# The cast-iron sheet gives no exponent.
_IRON_EXPONENT = 1.3
_HEIGHTS = (300, 400, 500, 600, 900)
# By type: W/m and the exponent at each height.
_PANELS = {
    10: ((330, 1.3319), (423, 1.3193), (514, 1.3068), (604, 1.2942), (875, 1.3083)),
    11: ((549, 1.3156), (708, 1.3140), (858, 1.3123), (1002, 1.3107), (1394, 1.3206)),
    20: ((590, 1.3018), (746, 1.3072), (897, 1.3127), (1043, 1.3181), (1463, 1.3058)),
    21: ((745, 1.3197), (937, 1.3238), (1117, 1.3278), (1288, 1.3319), (1754, 1.3578)),
    22: ((966, 1.3297), (1216, 1.3316), (1452, 1.3334), (1679, 1.3353), (2313, 1.3574)),
    33: ((1379, 1.2977), (1738, 1.3129), (2079, 1.3282), (2406, 1.3434), (3328, 1.3626)),
}
# Hub distance and depth, and W a section.
_IRON = (
    (350, 160, 75),
    (500, 70, 52),
    (500, 110, 72),
    (500, 160, 96),
    (500, 220, 122),
    (600, 160, 111),
    (900, 70, 88),
    (900, 160, 163),
)


class Model(NamedTuple):
    """`unit_output` is in W, of a metre of panel or of one section."""

    name: Text
    unit_output: float
    exponent: float
    is_sectional: bool

    def count(self, units: float) -> int:
        """How many radiators so many metres or sections take, if none may be too long."""
        return max(math.ceil(units * (SECTION if self.is_sectional else 1000) / LONGEST), 1)

    def least_size(self, nominal: float) -> tuple[int, int]:
        """How many radiators give this nominal output, and the millimetres or sections of each."""
        units = nominal / self.unit_output
        count = self.count(units)
        if self.is_sectional:
            return count, max(math.ceil(units / count - 1e-9), 3)
        return count, max(math.ceil(1000 * units / count / PANEL_STEP - 1e-9) * PANEL_STEP, SHORTEST_PANEL)

    def smallest(self, nominal: float) -> Text:
        """The least size with this nominal output, split where one would be too long."""
        count, each = self.least_size(nominal)
        size = T("{n} sections", "článků: {n}") if self.is_sectional else T("{n} mm long", "délka {n} mm")
        return T("{count}{name}, {size}", "{count}{name}, {size}").format(
            count=f"{count} × " if count > 1 else "", name=self.name, size=size.format(n=str(each))
        )


MODELS = {
    f"panel_{kind}_{height}": Model(
        T(f"Panel {kind}, {height} mm high", f"Deskové {kind}, výška {height} mm"), output, exponent, False
    )
    for kind, ratings in _PANELS.items()
    for height, (output, exponent) in zip(_HEIGHTS, ratings, strict=True)
} | {
    f"iron_{height}_{depth}": Model(
        T(f"Cast iron {height}/{depth}", f"Litinové {height}/{depth}"), output, _IRON_EXPONENT, True
    )
    for height, depth, output in _IRON
}
PANELS = [key for key, model in MODELS.items() if not model.is_sectional]
SECTIONAL = [key for key, model in MODELS.items() if model.is_sectional]


@equation(T("Nominal output", "Jmenovitý výkon"), "Q_n", "W", "q_n N", CATALOGUE.at())
def nominal_output(unit_output: float, units: float) -> float:
    """Of so many metres or sections."""
    return unit_output * units
