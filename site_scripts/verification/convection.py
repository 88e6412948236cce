"""The source's Nusselt numbers against the ht library's, regime by regime."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import NamedTuple

import fluids
import ht

from calc.core import Cell, Column, T, Text
from calc.core.results import ResultTable
from calc.physics.heat_transfer import forced_convection as forced
from calc.physics.heat_transfer.free_convection import vertical_plate_nusselt
from site_scripts.verification import Comparison
from site_scripts.verification._deviation import Case, Deviation, deviation, logspace

# Air, and water from 200 down to 0 °C.
AIR_AND_WATER = (0.7, 0.9, 2, 4, 7, 13.6)
# The range that the form accepts without a warning.
ALL_FLUIDS = (0.6, *AIR_AND_WATER, 50, 150, 500)
_GAS = forced.Wall()
# ht needs no row correction for a bank this deep, and tells the layouts apart by their pitches.
_DEEP = 20
_INLINE = [(pitch, pitch) for pitch in (1.25, 2, 3)]
_STAGGERED = [(1.5, 1.25), (2, 1.5), (3, 1.25), (2, 3)]


class Pairing(NamedTuple):
    """Both functions take Re or Ra, then Pr, then one of `shapes`."""

    name: Text
    reference_name: str
    numbers: tuple[float, float]
    ours: Callable[..., float]
    reference: Callable[..., float]
    shapes: Sequence[Case] = ((),)

    def deviation(self, prandtl_numbers: Sequence[float]) -> Deviation:
        grid = product(logspace(*self.numbers, 25), prandtl_numbers, self.shapes)
        return deviation(self.ours, self.reference, [(number, pr, *shape) for number, pr, shape in grid])


def _pipe(reynolds: float, prandtl: float, diameters: float) -> float:
    return forced.pipe_nusselt(reynolds, prandtl, 1, diameters, _GAS)


def _gnielinski(reynolds: float, prandtl: float, _: float) -> float:
    return float(ht.turbulent_Gnielinski(reynolds, prandtl, fluids.friction_factor(reynolds, 0)))


def _plate(reynolds: float, prandtl: float) -> float:
    return forced.plate_nusselt(reynolds, prandtl, _GAS)


def _bank(is_staggered: bool) -> Callable[..., float]:
    return lambda re, pr, across, along: forced.bank_nusselt(
        re, pr, forced.Bank(1, across, along, is_staggered), _GAS
    )


def _zukauskas_bank(reynolds: float, prandtl: float, across: float, along: float) -> float:
    return float(ht.Nu_Zukauskas_Bejan(reynolds, prandtl, _DEEP, along, across))


def _churchill_chu(rayleigh: float, prandtl: float) -> float:
    return float(ht.Nu_vertical_plate_Churchill(prandtl, rayleigh / prandtl))


PAIRINGS = {
    "laminar_pipe": Pairing(
        T("Pipe, laminar", "Trubka, laminární"),
        "Hausen",
        (10, 2300),
        _pipe,
        lambda re, pr, diameters: ht.laminar_entry_thermal_Hausen(re, pr, diameters, 1),
        [(10,), (100,), (1000,)],
    ),
    "transitional_pipe": Pairing(
        T("Pipe, transitional", "Trubka, přechodové"),
        "Gnielinski",
        (2300, 1e4),
        _pipe,
        _gnielinski,
        [(1000,)],
    ),
    "turbulent_pipe": Pairing(
        T("Pipe, turbulent", "Trubka, turbulentní"), "Gnielinski", (1e4, 5e6), _pipe, _gnielinski, [(1000,)]
    ),
    "laminar_plate": Pairing(
        T("Plate, laminar", "Deska, laminární"),
        "Baehr",
        (1e3, 5e5),
        _plate,
        ht.conv_external.Nu_horizontal_plate_laminar_Baehr,
    ),
    "turbulent_plate": Pairing(
        T("Plate, turbulent", "Deska, turbulentní"),
        "Kreith",
        (5e5, 1e7),
        _plate,
        ht.conv_external.Nu_horizontal_plate_turbulent_Kreith,
    ),
    "cylinder": Pairing(
        T("Cylinder", "Válec"),
        "Zukauskas",
        (5, 2e6),
        lambda re, pr: forced.cylinder_nusselt(re, pr, _GAS),
        ht.Nu_cylinder_Zukauskas,
    ),
    "inline_bank": Pairing(
        T("Bank, in line", "Svazek v zákrytu"),
        "Zukauskas",
        (1e3, 1e5),
        _bank(False),
        _zukauskas_bank,
        _INLINE,
    ),
    "staggered_bank": Pairing(
        T("Bank, staggered", "Svazek šachovnicový"),
        "Zukauskas",
        (1e3, 1e5),
        _bank(True),
        _zukauskas_bank,
        _STAGGERED,
    ),
    "creeping_free": Pairing(
        T("Free, creeping", "Volná, plíživé"),
        "Churchill, Chu",
        (0.1, 1e4),
        vertical_plate_nusselt,
        _churchill_chu,
    ),
    "laminar_free": Pairing(
        T("Free, laminar", "Volná, laminární"),
        "Churchill, Chu",
        (1e4, 1e9),
        vertical_plate_nusselt,
        _churchill_chu,
    ),
    "turbulent_free": Pairing(
        T("Free, turbulent", "Volná, turbulentní"),
        "Churchill, Chu",
        (1e9, 1e12),
        vertical_plate_nusselt,
        _churchill_chu,
    ),
}


def heating_water_deviation() -> Deviation:
    return PAIRINGS["turbulent_pipe"]._replace(numbers=(1e4, 1e5)).deviation((2, 3, 4))


def _span(found: Deviation) -> Text:
    if round(found.lowest) == round(found.highest):
        return T("{value:.0f}", "{value:.0f}").format(value=found.lowest)
    return T("{low:.0f} to {high:.0f}", "{low:.0f} až {high:.0f}").format(
        low=found.lowest, high=found.highest
    )


def _row(pairing: Pairing) -> list[Cell]:
    everything = pairing.deviation(ALL_FLUIDS)
    number, prandtl = everything.worst_case[:2]
    where = T("{number:.2g}; {prandtl}", "{number:.2g}; {prandtl}").format(
        number=float(f"{number:.2g}"), prandtl=prandtl
    )
    spans = (pairing.deviation(AIR_AND_WATER[:1]), pairing.deviation(AIR_AND_WATER[1:]), everything)
    return [
        pairing.name,
        pairing.reference_name,
        *map(_span, spans),
        where if abs(everything.largest) > 0.5 else None,
    ]


def compare() -> Comparison:
    columns = [
        Column("case", T("Case", "Případ")),
        Column("reference", T("Equation in ht", "Rovnice v ht")),
        Column("air", T("Air", "Vzduch"), "%"),
        Column("water", T("Water", "Voda"), "%"),
        Column("all", T("$Pr$ 0.6 to 500", "$Pr$ 0,6 až 500"), "%"),
        Column("worst", T("Worst at $Re$ or $Ra$; $Pr$", "Nejhorší při $Re$ či $Ra$; $Pr$")),
    ]
    title = T("Deviation of our Nusselt number", "Odchylka našeho Nusseltova čísla")
    return Comparison(
        "convection",
        T("Against the ht library", "Porovnání s knihovnou ht"),
        T(
            "Most rows set two different empirical equations side by side, so they show how uncertain such equations "
            "are. The largest gap is in turbulent pipe flow at extreme $Re$ and $Pr$, where one power law cannot follow "
            "Gnielinski's equation; for heating water ($Re$ up to 100 000, $Pr$ 2 to 4) it is {usual} %. Hausen's "
            "laminar equation has 0.045 in the source and 0.04 in ht. The cylinder differs most at the ends of its "
            "range; ht's constants end at $Re$ = 10⁶. In free convection the power law ignores $Pr$, which suits air "
            "but not water. Wall corrections are left out, and pipes beyond the laminar range are long.",
            "Většina řádků staví vedle sebe dvě různé empirické rovnice, a ukazuje tak jejich nejistotu. Největší "
            "rozdíl je u turbulentního proudění v trubce při krajních $Re$ a $Pr$, kde jediná mocninná funkce nestačí "
            "na Gnielinského rovnici; pro otopnou vodu ($Re$ do 100 000, $Pr$ 2 až 4) činí {usual} %. Hausenova "
            "laminární rovnice má ve zdroji 0,045 a v ht 0,04. Válec se nejvíce liší na okrajích rozsahu; konstanty "
            "v ht končí při $Re$ = 10⁶. U volné konvekce mocninný vztah nezávisí na $Pr$, což vyhovuje vzduchu, ne však "
            "vodě. Opravy na teplotu stěny jsou vynechány a trubky mimo laminární oblast jsou dlouhé.",
        ).format(usual=_span(heating_water_deviation())),
        [ResultTable("nusselt", title, columns, [_row(pairing) for pairing in PAIRINGS.values()])],
    )
