"""The one table of units, for fields, files and results, in the spellings that people use."""

import re
from functools import lru_cache

from calc.core.numbers import without_noise
from calc.core.text import LANGUAGES, Text, folded, plain

_FOOT, _POUND, _GALLON, _BTU, _CALORIE = 0.3048, 0.45359237, 3.785411784e-3, 1055.05585262, 4.1868
_METRE_OF_WATER = 9806.65
_ENERGY = {"j": 1, "kj": 1e3, "mj": 1e6, "gj": 1e9, "wh": 3600, "kwh": 3.6e6, "mwh": 3.6e9, "gwh": 3.6e12}
_ENERGY |= {"btu": _BTU, "kcal": 1e3 * _CALORIE, "gcal": 1e9 * _CALORIE}
_TEMPERATURES = {"c": 1.0, "k": 1.0, "f": 5 / 9}
_FAMILIES: list[dict[str, float]] = [
    {"": 1, "%": 0.01, "ppm": 1e-6},
    {"mm": 1e-3, "cm": 0.01, "dm": 0.1, "m": 1, "km": 1e3, "um": 1e-6, "in": 0.0254, "ft": _FOOT},
    {"um2": 1e-12, "mm2": 1e-6, "cm2": 1e-4, "dm2": 0.01, "m2": 1, "in2": 0.0254**2, "ft2": _FOOT**2},
    {
        "um3": 1e-18,
        "ml": 1e-6,
        "cm3": 1e-6,
        "l": 1e-3,
        "dm3": 1e-3,
        "hl": 0.1,
        "m3": 1,
        "ft3": _FOOT**3,
        "gal": _GALLON,
    },
    {"ng": 1e-12, "mg": 1e-6, "g": 1e-3, "kg": 1, "t": 1e3, "lb": _POUND},
    {"s": 1, "min": 60, "h": 3600, "d": 86_400},
    {"w": 1, "kw": 1e3, "mw": 1e6, "btu/h": _BTU / 3600, "kcal/h": _CALORIE / 3.6},
    _ENERGY,
    {f"{name}/year": size for name, size in _ENERGY.items()},
    {
        "pa": 1,
        "hpa": 100,
        "kpa": 1e3,
        "mpa": 1e6,
        "mbar": 100,
        "bar": 1e5,
        "atm": 101_325,
        "psi": 6894.757293168,
    }
    | {"mh2o": _METRE_OF_WATER, "mmh2o": _METRE_OF_WATER / 1000, "inh2o": _METRE_OF_WATER * 0.0254},
    {"pa/m": 1, "kpa/m": 1e3, "mbar/m": 100},
    {"m3/h": 1, "m3/min": 60, "m3/s": 3600, "l/s": 3.6, "l/min": 0.06, "l/h": 1e-3}
    | {"cfm": 60 * _FOOT**3, "gpm": 60 * _GALLON},
    {"g/h": 1e-3, "g/s": 3.6, "kg/h": 1, "kg/min": 60, "kg/s": 3600, "t/h": 1e3, "lb/h": _POUND},
    {"m/s": 1, "cm/s": 0.01, "km/h": 1 / 3.6, "fpm": _FOOT / 60},
    {"m2/s": 1, "mm2/s": 1e-6},
    {"kg/m3": 1, "g/cm3": 1e3, "kg/l": 1e3, "lb/ft3": _POUND / _FOOT**3},
    {"j/kgk": 1, "kj/kgk": 1e3, "wh/kgk": 3600},
    {"j/m3k": 1, "kj/m3k": 1e3, "wh/m3k": 3600, "kwh/m3k": 3.6e6},
    {"j/kg": 1, "kj/kg": 1e3, "mj/kg": 1e6, "kwh/kg": 3.6e6},
    {"mj/m3": 1, "kwh/m3": 3.6},
    {"g/kg": 1, "kg/kg": 1e3},
    {"w/k": 1, "kw/k": 1e3},
    {"w/m2": 1, "kw/m2": 1e3},
    {"w/m2k": 1, "kw/m2k": 1e3},
    {"kc": 1, "tiskc": 1e3},
    _TEMPERATURES,
    *({alone: 1.0} for alone in ("w/m", "w/m3", "w/mk", "m2k/w", "/h", "eur", "year")),
]
_SIZES = {name: (index, size) for index, family in enumerate(_FAMILIES) for name, size in family.items()}
# Where each scale has 0 °C.
_FREEZING = {"c": 0.0, "k": 273.15, "f": 32.0}
_SYNONYMS = {"czk": "kc", "hod": "h", "hr": "h", "degc": "c", "oc": "c", "stc": "c", "degf": "f", "€": "eur"}
_SYNONYMS |= {
    "μm": "um",
    "pct": "%",
    "percent": "%",
    "ach": "/h",
    "ft3/min": "cfm",
    "btuh": "btu/h",
    '"': "in",
}
_SYNONYMS |= dict.fromkeys(("-", "1", "ks", "pcs"), "") | dict.fromkeys(
    ("days", "day", "dny", "dnu", "den"), "d"
)
_SYNONYMS |= dict.fromkeys(("years", "rok", "roky", "let"), "year") | dict.fromkeys(("litru", "litres"), "l")
_SYNONYMS |= dict.fromkeys(("m h2o", "mh2o", "m v.s.", "m v. s.", "m head", "m of head"), "mh2o")
_SYNONYMS |= {"mm h2o": "mmh2o", "mmh2o": "mmh2o", "in h2o": "inh2o", "inh2o": "inh2o"}
# The units that a result can be switched between.
SWITCHES = [
    ("W", "kW", "Btu/h"),
    ("Pa", "kPa", "bar", "m H₂O"),
    ("kWh", "MWh", "GJ"),
    ("MWh/year", "GJ/year", "kWh/year"),
    ("m³/h", "l/s", "m³/s", "cfm"),
]
_FACTOR = re.compile(r"([^\s\d.·⋅∙*×()\[\]^°˚-]+)\^?(-?)(\d?)")


@lru_cache(maxsize=512)
def canonical(unit: str) -> str:
    """One spelling for the many.

    >>> {canonical(unit) for unit in ("W/(m²·K)", "W/m2K", "[W.m-2.K-1]", "W/m^2/K", "W m⁻² K⁻¹")}
    {'w/m2k'}
    """
    text = folded(unit.replace("˚", "°")).replace("−", "-").replace("–", "-").strip("[]() ")
    if text in _SYNONYMS:
        return _SYNONYMS[text]
    parts = {False: "", True: ""}
    for index, piece in enumerate(text.removeprefix("1/").split("/"), text.startswith("1/")):
        # Digits of their own, as in "1000 kg", are a scale and make it another unit.
        parts[index > 0] += "".join(re.findall(r"(?<![\w^-])\d+", piece))
        for name, minus, power in _FACTOR.findall(piece):
            parts[index > 0 or bool(minus and power)] += _SYNONYMS.get(name, name) + power.strip("1")
    spelled = f"{parts[False]}/{parts[True]}".removesuffix("/")
    return _SYNONYMS.get(spelled, spelled)


def is_known(unit: str) -> bool:
    """Whether the words are surely a unit."""
    return canonical(unit) in _SIZES and bool(canonical(unit))


def factor(written: str, wanted: str | Text) -> float | None:
    """What turns a difference in the written unit into the wanted one, or None if nothing does.

    >>> factor("cm", "mm"), factor("kW", "mm")
    (10.0, None)
    """
    source = canonical(written)
    for target in (canonical(plain(wanted, language)) for language in LANGUAGES):
        # A code page without ² or ³ leaves a question mark in their place.
        if source in (target, re.sub("[23]", "?", target)):
            return 1.0
        if source in _SIZES and target in _SIZES and _SIZES[source][0] == _SIZES[target][0]:
            return _SIZES[source][1] / _SIZES[target][1]
    return None


def converted(value: float, written: str, wanted: str | Text) -> float | None:
    """The value in the wanted unit. Temperatures are declared in °C, and their differences in K.

    >>> converted(50, "°F", "°C"), converted(9, "°F", "K"), converted(1, "kg", "m")
    (10.0, 5.0, None)
    """
    scale = factor(written, wanted)
    if scale is None:
        return None
    zero = _FREEZING[canonical(written)] if plain(wanted, "en") == "°C" else 0
    return value if (scale, zero) == (1, 0) else without_noise((value - zero) * scale)


def alternatives(unit: str | Text) -> list[str]:
    """The unit itself, then the usual others of its kind."""
    own = plain(unit, "en")
    usual = (
        "mm cm m in ft mm² m² ft² l m³ W kW Btu/h Pa kPa bar m³/h l/s m³/s l/h l/min cfm kg/h kg/s °C °F K"
    )
    others = (other for other in f"{usual} J/(kg·K) kJ/(kg·K)".split() if other != own and factor(other, own))
    return [own, *others]
