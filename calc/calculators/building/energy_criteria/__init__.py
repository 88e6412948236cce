"""What did the energy criteria proposed in 1988 ask of a flat, a house or a hall?"""

from calc.calculators.building.energy_criteria.compute import compute
from calc.calculators.building.energy_criteria.examples import ERRATA, EXAMPLES
from calc.calculators.building.energy_criteria.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.building.energy_criteria import REHANEK
from calc.physics.building.layers import CSN_73_0540_3

CALCULATOR = Calculator(
    "energy-criteria",
    T("Energy criteria of 1988", "Energetická kritéria z roku 1988"),
    T(
        "From a yearly heat target to the design loss and wall U-value it allows, by the criteria of 1988.",
        "Od cílové roční spotřeby tepla k přípustné tepelné ztrátě a součiniteli stěn podle kritérií z roku 1988.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[REHANEK, CSN_73_0540_3],
    examples=EXAMPLES,
    search_terms=T(
        "9.3 MWh flat, criteria of 1988, measured flat", "měrný byt, kritéria z roku 1988, přípustná spotřeba"
    ),
    errata=ERRATA,
    order=80,
)
