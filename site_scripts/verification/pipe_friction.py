"""The friction factor, and the loss in a water pipe, against the fluids library."""

import math
from itertools import product

import fluids

from calc.core import Cell, Column, T, Text
from calc.core.results import ResultTable
from calc.physics.fluids import friction, water
from site_scripts.verification import Comparison, _coolprop
from site_scripts.verification._deviation import Deviation, deviation, logspace

ROUGHNESS_RATIOS = (0, *logspace(1e-6, 0.05, 12))
BANDS = {
    "laminar": (1, friction.LAMINAR_LIMIT),
    "transitional": (friction.LAMINAR_LIMIT, friction.TURBULENT_FROM),
    "turbulent": (friction.TURBULENT_FROM, 1e8),
}


def factor_deviation(band: str) -> Deviation:
    return deviation(
        friction.friction_factor,
        fluids.friction_factor,
        product(logspace(*BANDS[band], 30), ROUGHNESS_RATIOS),
    )


def gradient_deviation() -> Deviation:
    """The whole calculation, water properties included."""
    states = {t: _coolprop.water(t) for t in range(0, 201, 10)}

    def mass_flow(reynolds: float, temperature: int, diameter: float) -> float:
        return reynolds * states[temperature].viscosity * math.pi * diameter / 4

    def ours(reynolds: float, t: int, diameter: float, roughness: float) -> float:
        flow = mass_flow(reynolds, t, diameter)
        return friction.pipe_flow(flow, diameter, roughness, water.density(t), water.viscosity(t)).gradient

    def theirs(reynolds: float, t: int, diameter: float, roughness: float) -> float:
        flow, state = mass_flow(reynolds, t, diameter), states[t]
        return float(fluids.one_phase_dP(flow, state.density, state.viscosity, diameter, roughness))

    cases = product((100, 2000, 2100, 2400, 1e4, 1e5, 1e6), states, (0.01, 0.05, 0.3), (1.5e-6, 2e-4))
    return deviation(ours, theirs, cases)


def _row(name: Text, found: Deviation) -> list[Cell]:
    return [name, found.largest, found.worst_case[0] if abs(found.largest) > 1e-6 else None]


def compare() -> Comparison:
    label = T("$λ$, $Re$ from {low} to {high}", "$λ$, $Re$ od {low} do {high}")
    rows = [
        _row(label.format(low=low, high=high), factor_deviation(band)) for band, (low, high) in BANDS.items()
    ]
    rows.append(_row(T("$R$, water from 0 to 200 °C", "$R$, voda od 0 do 200 °C"), gradient_deviation()))
    columns = [
        Column("quantity", T("Quantity", "Veličina")),
        Column("largest", T("Largest deviation", "Největší odchylka"), "%", 4),
        Column("reynolds", T("At $Re$", "Při $Re$"), "", 0),
    ]
    return Comparison(
        "pipe-friction",
        T("Against the fluids library", "Porovnání s knihovnou fluids"),
        T(
            "The friction factor is compared from smooth pipes to a relative roughness of 0.05. Both solve the same "
            "equations, change from the laminar law to Colebrook's at $Re$ = 2040 and agree to rounding. The last row "
            "includes our water properties, whose viscosity causes what remains.",
            "Součinitel tření je porovnán od hladkého potrubí po poměrnou drsnost 0,05. Oba výpočty řeší tytéž rovnice "
            "a od laminárního vztahu přecházejí ke Colebrookovu při $Re$ = 2040, takže se shodují až na zaokrouhlení. "
            "Poslední řádek zahrnuje naše vlastnosti vody; zbylou odchylku působí její viskozita.",
        ),
        [ResultTable("friction", T("Largest deviations", "Největší odchylky"), columns, rows)],
    )
