"""Humidity and adiabatic saturation temperature of any vapour in any inert gas."""

from calc.calculators.air.drying_gas.compute import compute
from calc.calculators.air.drying_gas.examples import ERRATA, EXAMPLES
from calc.calculators.air.drying_gas.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.physics.air.drying_gas import HOUSKA
from calc.physics.air.drying_substances import POLING

CALCULATOR = Calculator(
    "drying-gas",
    T("Drying gas", "Sušicí prostředí"),
    T(
        "Humidity, adiabatic saturation temperature and the h–x chart for any vapour in any inert gas.",
        "Vlhkost, teplota adiabatického nasycení a diagram h–x pro libovolnou páru v libovolném inertním plynu.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[HOUSKA, POLING],
    examples=EXAMPLES,
    search_terms=T(
        "dryer, flue gas humidity, solvent vapour, adiabatic saturation",
        "sušárna, sušení, vlhkost spalin, páry rozpouštědla, adiabatické sycení",
    ),
    errata=ERRATA,
    order=70,
)
