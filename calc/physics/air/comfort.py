"""How warm a room feels: Fanger's heat balance, draught, and the adaptive model. Temperatures in °C."""

import math

from calc.core import Source, T, equation, find_root, record

_VIA = T(
    "Second-hand: the equations as pythermalcomfort has them.",
    "Převzato: rovnice podle knihovny pythermalcomfort.",
)
_URL = "https://github.com/CenterForTheBuiltEnvironment/pythermalcomfort"
ISO_7730 = Source(
    "ISO 7730",
    T(
        "ISO 7730, editions of 2005 and 2025: thermal comfort by PMV and PPD, and local discomfort.",
        "ČSN EN ISO 7730, vydání 2005 a 2025: tepelný komfort podle PMV a PPD a místní nepohoda.",
    ),
    _URL,
    via=T(
        "Second-hand: the equations as pythermalcomfort has them, draught as OpenFOAM does, and table D.1 "
        "from the R package comf.",
        "Převzato: rovnice podle knihovny pythermalcomfort, průvan podle programu OpenFOAM a tabulka D.1 "
        "z balíčku comf.",
    ),
)
EN_16798 = Source(
    "EN 16798-1",
    T(
        "EN 16798-1: indoor environmental parameters for the design of buildings.",
        "ČSN EN 16798-1: parametry vnitřního prostředí pro návrh budov.",
    ),
    _URL,
    via=_VIA,
)
MET, CLO = 58.15, 0.155
# Each category's reach below and above the adaptive optimum, in K.
ADAPTIVE_BANDS = {"I": (3, 2), "II": (4, 3), "III": (5, 4)}
_ISO = ISO_7730.at()
_FLUX = "W/m²"


@equation(T("Vapour pressure", "Částečný tlak vodní páry"), "p_a", "Pa", "φ t_a", _ISO)
def vapour_pressure(humidity: float, air: float) -> float:
    """From a relative humidity in %."""
    return 10 * humidity * math.exp(16.6536 - 4030.183 / (air + 235))


def _area_factor(insulation: float) -> float:
    return 1 + 1.29 * insulation if insulation <= 0.078 else 1.05 + 0.645 * insulation


def _convection(clothes: float, air: float, speed: float) -> float:
    return max(2.38 * math.pow(abs(clothes - air), 0.25), 12.1 * math.sqrt(speed))


@equation(
    T("Heat lost through the clothes", "Teplo odváděné oděvem"), "D", _FLUX, "f_cl t_cl t_r h_c t_a", _ISO
)
def dry_loss(area: float, clothes: float, radiant: float, convection: float, air: float) -> float:
    """By radiation and convection."""
    return area * (3.96e-8 * ((clothes + 273) ** 4 - (radiant + 273) ** 4) + convection * (clothes - air))


@equation(
    T("Heat lost by the skin’s moisture", "Teplo odváděné odparem z pokožky"), "E", _FLUX, "M p_a", _ISO
)
def skin_loss(rate: float, vapour: float) -> float:
    """Diffusion, and the sweat that is still comfortable."""
    return 0.00305 * (5733 - 6.99 * rate - vapour) + 0.42 * max(rate - 58.15, 0)


@equation(T("Heat lost by breathing", "Teplo odváděné dýcháním"), "R", _FLUX, "M p_a t_a", _ISO)
def breath_loss(rate: float, vapour: float, air: float) -> float:
    """Latent and sensible."""
    return 1.7e-5 * rate * (5867 - vapour) + 0.0014 * rate * (34 - air)


@equation(T("Predicted mean vote", "Předpokládaný tepelný pocit"), "PMV", "", "M E R D", _ISO)
def mean_vote(rate: float, skin: float, breath: float, dry: float) -> float:
    """From −3, cold, to +3, hot."""
    return (0.303 * math.exp(-0.036 * rate) + 0.028) * (rate - skin - breath - dry)


@equation(T("Share dissatisfied", "Podíl nespokojených"), "PPD", "%", "PMV", _ISO)
def dissatisfied(vote: float) -> float:
    """Never below 5 %: no room suits everyone."""
    return 100 - 95 * math.exp(-0.03353 * vote**4 - 0.2179 * vote**2)


def pmv(air: float, radiant: float, speed: float, humidity: float, met: float, clo: float) -> float:
    """The predicted mean vote, at a relative air speed in m/s and a humidity in %.

    >>> round(pmv(22, 22, 0.1, 60, 1.2, 0.5), 2)
    -0.75
    """
    rate, insulation = MET * met, CLO * clo
    area = _area_factor(insulation)

    def imbalance(clothes: float) -> float:
        lost = dry_loss.plain(area, clothes, radiant, _convection(clothes, air, speed), air)
        return 35.7 - 0.028 * rate - insulation * lost - clothes

    clothes = find_root(imbalance, min(air, radiant, 0) - 1, max(air, radiant, 36) + 1, 1e-6)
    record(
        T("Temperature of the clothes", "Povrchová teplota oděvu"),
        "t_cl",
        "°C",
        clothes,
        T(
            "where they pass on what reaches them from the skin",
            "při níž oděv předá dál právě to, co přijme od pokožky",
        ),
        _ISO,
    )
    vapour = vapour_pressure(humidity, air)
    dry = dry_loss(area, clothes, radiant, _convection(clothes, air, speed), air)
    return mean_vote(rate, skin_loss(rate, vapour), breath_loss(rate, vapour, air), dry)


@equation(T("Bothered by draught", "Obtěžovaní průvanem"), "DR", "%", "t_a v Tu", _ISO)
def draught_rate(air: float, speed: float, turbulence: float) -> float:
    """For a speed from 0.05 to 0.5 m/s."""
    return min(max(34 - air, 0) * math.pow(speed - 0.05, 0.62) * (0.37 * speed * turbulence + 3.14), 100)


@equation(T("Adaptive optimum", "Adaptivní optimum"), "θ_c", "°C", "θ_rm", EN_16798.at())
def adaptive_optimum(running_mean: float) -> float:
    """What people who can open a window find best after the last days' weather."""
    return 0.33 * running_mean + 18.8


def breeze_allowance(operative: float, speed: float) -> float:
    """How far moving air lifts the adaptive upper limit, in K."""
    steps = ((1.2, 2.2), (0.9, 1.8), (0.6, 1.2))
    return next((lift for least, lift in steps if speed >= least and operative >= 25), 0)
