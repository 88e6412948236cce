"""An air-handling unit, composed step by step."""

from calc.calculators.air.air_processes.compute import compute
from calc.calculators.air.air_processes.examples import ERRATA, EXAMPLES
from calc.calculators.air.air_processes.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import RECOVERY_THESIS
from calc.physics.air.saturation import ASHRAE

CALCULATOR = Calculator(
    "air-processes",
    T("Air-handling processes", "Úpravy vzduchu"),
    T(
        "Compose an air-handling unit step by step: states, loads, water and the path on the h–x chart.",
        "Sestavte vzduchotechnickou jednotku krok za krokem: stavy, výkony, voda a průběh v h–x diagramu.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[RECOVERY_THESIS, ASHRAE],
    examples=EXAMPLES,
    search_terms=T(
        "air handling unit, AHU, heating coil, cooling coil, humidifier, mixing of air, dehumidify, air "
        "treatment",
        "vzduchotechnická jednotka, VZT, klimatizační jednotka, ohřívač vzduchu, chladič vzduchu, "
        "zvlhčování, směšování vzduchu, odvlhčování, úpravy vzduchu",
    ),
    errata=ERRATA,
    order=20,
)
