"""What is a whole window's U-value?"""

from calc.calculators.building.window_u_value.compute import compute
from calc.calculators.building.window_u_value.examples import EXAMPLES
from calc.calculators.building.window_u_value.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.building import window as physics

CALCULATOR = Calculator(
    "window-u-value",
    T("U-value of a window", "Součinitel prostupu tepla okna"),
    T(
        "A whole window’s U-value from its size, glass, frame and spacer.",
        "Součinitel prostupu tepla celého okna z jeho rozměrů, zasklení, rámu a distančního rámečku.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[physics.EN_ISO_10077],
    examples=EXAMPLES,
    search_terms=T(
        "window, Uw, triple glazing, double glazing, warm edge, replace windows",
        "okno, Uw, trojsklo, dvojsklo, teplý rámeček, výměna oken",
    ),
    order=14,
)
