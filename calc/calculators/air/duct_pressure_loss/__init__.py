"""The pressure loss of a run of air ducts, with each section's speed against the recommended ones."""

from calc.calculators.air.duct_pressure_loss.compute import compute
from calc.calculators.air.duct_pressure_loss.examples import ERRATA, EXAMPLES
from calc.calculators.air.duct_pressure_loss.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import COOLPROP, FLUIDS, RECOVERY_THESIS
from calc.physics.fluids import friction
from calc.physics.fluids.pipe_sizes import IDELCHIK

CALCULATOR = Calculator(
    "duct-pressure-loss",
    T("Duct pressure loss", "Tlaková ztráta vzduchovodu"),
    T(
        "The pressure loss of a run of round or rectangular air ducts with their fittings, and a check of the speeds.",
        "Tlaková ztráta trasy kruhového nebo čtyřhranného vzduchovodu s tvarovkami a kontrola rychlostí.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[RECOVERY_THESIS, friction.COLEBROOK, IDELCHIK, FLUIDS, COOLPROP],
    examples=EXAMPLES,
    search_terms=T(
        "duct, duct size, ductwork, fan pressure, air speed in a duct",
        "vzduchovod, potrubí VZT, spiro, tlak ventilátoru, dimenze vzduchovodu",
    ),
    errata=ERRATA,
    order=50,
)
