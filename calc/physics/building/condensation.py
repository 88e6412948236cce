"""Vapour diffusion through layers, month by month, by EN ISO 13788.

Pressures are in Pa, temperatures in °C, resistances in m²·K/W, air-equivalent thicknesses in m and water in g/m².
"""

import math
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from calc.core import Source, T, equation

EN_ISO_13788 = Source(
    "EN ISO 13788",
    T(
        "EN ISO 13788 Hygrothermal performance of building components: surface humidity and interstitial "
        "condensation.",
        "ČSN EN ISO 13788 Tepelně-vlhkostní chování stavebních dílců: povrchová vlhkost a kondenzace "
        "uvnitř konstrukce.",
    ),
    "https://github.com/bldgtyp/ph-navigator",
    via=T(
        "Second-hand: the method and its annexes’ examples as the programs PH-Navigator and FirstBlick "
        "have them.",
        "Převzato: metoda a příklady z příloh podle programů PH-Navigator a FirstBlick.",
    ),
)
AIR_PERMEABILITY = 2e-10
MONTH_DAYS = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
THICKEST_SLICE = 0.25
MOST_SLICES = 40
# By humidity class: the vapour excess at 0 °C and at 20 °C outdoors.
EXCESS = {"1": (270, 100), "2": (640, 100), "3": (810, 100), "4": (1080, 100), "5": (1360, 200)}
_ISO = EN_ISO_13788.at()
_SATURATED = T("Saturation pressure", "Tlak nasycené vodní páry")


class Air(NamedTuple):
    """A month's mean."""

    temperature: float
    pressure: float


class Plane(NamedTuple):
    """A place in the construction, by the resistances between it and the inner surface."""

    resistance: float
    diffusion: float
    layer: int


class MonthState(NamedTuple):
    """`saturation` and `water` go by plane; `corners` are the planes through which the vapour's line passes."""

    month: int
    saturation: list[float]
    corners: list[int]
    water: dict[int, float]


@equation(_SATURATED, "p_sat", "Pa", "θ", _ISO)
def over_water(temperature: float) -> float:
    """From 0 °C up."""
    return 610.5 * math.exp(17.269 * temperature / (237.3 + temperature))


@equation(_SATURATED, "p_sat", "Pa", "θ", _ISO)
def over_ice(temperature: float) -> float:
    """Below 0 °C."""
    return 610.5 * math.exp(21.875 * temperature / (265.5 + temperature))


def saturation(temperature: float) -> float:
    """The standard's own saturation pressure, outside the working."""
    return (over_water if temperature >= 0 else over_ice).plain(temperature)


@equation(T("Equivalent air thickness", "Ekvivalentní difuzní tloušťka"), "s_d", "m", "μ d", _ISO)
def air_thickness(factor: float, thickness: float) -> float:
    """The still air that would hold vapour back as much; `thickness` is in mm."""
    return factor * thickness / 1000


@equation(T("Rate of condensation", "Rychlost kondenzace"), "g_c", "g/(m²·d)", "p_a p_c s_ac p_b s_cb", _ISO)
def condensation_rate(before: float, here: float, inward: float, after: float, outward: float) -> float:
    """What arrives at a plane less what leaves it. A negative rate dries it."""
    return 8.64e7 * AIR_PERMEABILITY * ((before - here) / inward - (here - after) / outward)


def usual_indoors(outdoor: float, is_crowded: bool = False) -> Air:
    """A home or an office in a continental climate, from the outdoor temperature."""
    temperature = min(max(15 + outdoor / 2, 20), 25)
    return Air(temperature, (min(max(45 + outdoor, 35), 65) + 5 * is_crowded) / 100 * saturation(temperature))


def vapour_excess(humidity_class: str, outdoor: float) -> float:
    """By how much the vapour pressure indoors exceeds that outdoors."""
    cold, warm = EXCESS[humidity_class]
    return cold + (warm - cold) * min(max(outdoor / 20, 0), 1)


def planes_of(layers: Sequence[tuple[float, float]], is_sliced: bool = True) -> list[Plane]:
    """Both surfaces and all planes between, for layers given as their resistance and air thickness."""
    planes = [Plane(0, 0, 0)]
    for index, (resistance, diffusion) in enumerate(layers):
        start, slices = (
            planes[-1],
            min(math.ceil(resistance / THICKEST_SLICE), MOST_SLICES) if is_sliced else 1,
        )
        shares = [step / max(slices, 1) for step in range(1, max(slices, 1) + 1)]
        planes += [
            Plane(start.resistance + share * resistance, start.diffusion + share * diffusion, index)
            for share in shares
        ]
    return planes


def _corners(planes: Sequence[Plane], pressures: Sequence[float], wet: Collection[int]) -> list[int]:
    """The taut string under the pressures, pinned at both surfaces and at each wet plane."""
    hull = [0]
    for index in range(1, len(planes)):
        while len(hull) > 1 and hull[-1] not in wet:
            before, middle = hull[-2:]
            rise = (pressures[middle] - pressures[before]) * (
                planes[index].diffusion - planes[before].diffusion
            )
            if rise < (pressures[index] - pressures[before]) * (
                planes[middle].diffusion - planes[before].diffusion
            ):
                break
            hull.pop()
        hull.append(index)
    return hull


class Balance:
    """One construction in one climate. `months` holds the indoor and the outdoor air from January on."""

    def __init__(
        self, planes: Sequence[Plane], surfaces: tuple[float, float], months: Sequence[tuple[Air, Air]]
    ) -> None:
        self.planes = planes
        self.months = months
        total = surfaces[0] + planes[-1].resistance + surfaces[1]
        self.saturations = [
            [
                saturation(
                    inside.temperature
                    + (outside.temperature - inside.temperature) * (surfaces[0] + plane.resistance) / total
                )
                for plane in planes
            ]
            for inside, outside in months
        ]

    def pressures(self, month: int) -> list[float]:
        """The most that each plane can hold, with the two airs' own pressures at the surfaces."""
        inside, outside = self.months[month]
        return [inside.pressure, *self.saturations[month][1:-1], outside.pressure]

    def rate_arguments(
        self, month: int, corners: Sequence[int]
    ) -> dict[int, tuple[float, float, float, float, float]]:
        """For `condensation_rate` at each corner inside the construction."""
        pressure, place = self.pressures(month), [plane.diffusion for plane in self.planes]
        return {
            here: (
                pressure[before],
                pressure[here],
                place[here] - place[before],
                pressure[after],
                place[after] - place[here],
            )
            for before, here, after in zip(corners, corners[1:], corners[2:], strict=False)
        }

    def after(self, month: int, water: Mapping[int, float]) -> MonthState:
        """The state at a month's end. The line is drawn anew whenever a plane dries."""
        held, days, first = dict(water), float(MONTH_DAYS[month]), None
        for _ in range(len(self.planes) + 1):
            corners = _corners(self.planes, self.pressures(month), held)
            first = first or corners
            rates = {
                plane: condensation_rate.plain(*numbers)
                for plane, numbers in self.rate_arguments(month, corners).items()
            }
            span = min(
                [days, *(held[plane] / -rate for plane, rate in rates.items() if rate < 0 and plane in held)]
            )
            held = {
                plane: left
                for plane, rate in rates.items()
                if (left := held.get(plane, 0) + rate * span) > 1e-9
            }
            if (days := days - span) <= 0:
                break
        return MonthState(month, self.saturations[month], first or [], held)

    def year(self) -> list[MonthState]:
        """Twelve months from dry, starting with the first that condenses after one that does not, or else October."""
        condenses = [bool(self.after(month, {}).water) for month in range(12)]
        from_summer = [(7 + step) % 12 for step in range(12)]
        start = next((month for month in from_summer if condenses[month] and not condenses[month - 1]), 9)
        states: list[MonthState] = []
        for step in range(12):
            states.append(self.after((start + step) % 12, states[-1].water if states else {}))
        return states
