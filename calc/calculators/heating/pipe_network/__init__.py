"""What flows, sizes, valve settings and pump does a two-pipe network need?"""

from calc.calculators.heating.pipe_network.compute import compute
from calc.calculators.heating.pipe_network.examples import ERRATA, EXAMPLES
from calc.calculators.heating.pipe_network.form import Inputs, Outputs
from calc.core import Calculator, T
from calc.core.publications import SCHAFEROVA
from calc.physics.fluids import friction, pipe_sizes
from calc.physics.fluids.glycol import MELINDER
from calc.physics.heating.balancing import VALVE_SHEETS

CALCULATOR = Calculator(
    "pipe-network",
    T("Pipe network", "Potrubní síť"),
    T(
        "Flows, sizes, the critical circuit, valve settings and pump duty of a two-pipe heating network.",
        "Průtoky, dimenze, kritický okruh, nastavení ventilů a čerpadlo dvoutrubkové otopné soustavy.",
    ),
    Inputs,
    Outputs,
    compute,
    sources=[VALVE_SHEETS, MELINDER, SCHAFEROVA, friction.COLEBROOK, *pipe_sizes.SOURCES],
    examples=EXAMPLES,
    search_terms=T(
        "balancing, pump, pump head, circulator, valve presetting, TRV, kv, last radiator stays cold",
        "vyvážení, zaregulování, oběhové čerpadlo, oběhovka, dopravní výška, přednastavení ventilů, "
        "termostatický ventil, poslední radiátor netopí",
    ),
    errata=ERRATA,
    order=65,
)
