"""Telling outdoor air temperature from the other things that a weather file may hold."""

import re
from collections.abc import Mapping, Sequence

from calc.core import Refusal, T, Text, units
from calc.core.text import excerpt
from calc.files.headers import split_unit, words

# Each scale's reading at 0 °C, and its degrees to a kelvin.
SCALES = {"": (0.0, 1.0), "c": (0.0, 1.0), "?c": (0.0, 1.0), "k": (273.15, 1.0), "f": (32.0, 1.8)}
SCALES |= {
    "celsius": SCALES["c"],
    "kelvin": SCALES["k"],
    "fahrenheit": SCALES["f"],
    "01c": (0.0, 10.0),
    "deg": SCALES["c"],
}
TENTHS = "0.1 °C"

_ELEMENTS = {
    "F": T("wind speed", "rychlost větru"),
    "FMAX": T("wind gusts", "nárazy větru"),
    "H": T("relative humidity", "relativní vlhkost"),
    "P": T("air pressure", "tlak vzduchu"),
    "SRA": T("precipitation", "úhrn srážek"),
    "SCE": T("snow depth", "výšku sněhu"),
    "SNO": T("new snow", "výšku nového sněhu"),
    "SSV": T("sunshine duration", "délku slunečního svitu"),
    "TD": T("the dew point", "rosný bod"),
    "TMA": T("daily maximum temperatures", "maximální denní teploty"),
    "TMI": T("daily minimum temperatures", "minimální denní teploty"),
}
_TEMPERATURE = re.compile(
    r"\b(temp(erature)?|teplot\w*|dry ?bulb)\b|temperatur\b"
    r"|^(t|te|ta|tavg|tmean|t2m|tamb|tair|tout|tg|tmk|tt( tu| 10)?|t (avg|mean|e|out|ext|amb|air|2m))$"
)
_ANOTHER = re.compile(
    r"\b(min|max|dew|rosn|wet|mokr|soil|pud|water|vod[ay]|sea\b|indoor|inside|room|vnitr|interi|ground|prizem"
    r"|surface|povrch|feel|apparent|pocit|sky|flag|priznak|qual|anomal|odchyl|low|high|nej[nv]"
    r"|cell|module|panel|source|uncert|cpu|batter|innen|boden|taupunkt|living|bedroom|flow|return)"
)
_COMPANIONS = {
    "humidity": re.compile(
        r"rh|rhum|rf|rf tu|upm|(rel(ative)? )?humidity|(relativn[ia] )?vlhkost( vzduchu)?"
    ),
    "dew_point": re.compile(r"td|dew ?point( temp\w*)?|dewpt|rosny bod"),
    "direct": re.compile(r"dni|gb n|direct normal.*"),
    "diffuse": re.compile(r"dhi|gd h|diffuse.*"),
}
_PREFERRED = re.compile(r"avg|mean|ambient|average|prum|priem|out|venk|vonk|dry|air|vzduch|2 ?m")
_TERM = re.compile(
    r"(?:t|temp|temperature|teplota|teplota vzduchu)(?: at| ve?)? ?0?(7|14|21)(?: ?00)?(?: ?h| hod)?"
)
_TRAILING_SCALE = re.compile(
    r"[\s_,]+(?:in |ve )?(?:°|deg ?)?([cfk]|celsius|kelvin|fahrenheit)$", re.IGNORECASE
)


def temperature_column(headings: Mapping[int, str]) -> tuple[int, str] | None:
    """The position and unit of the outdoor temperature among the headings."""
    found = []
    for position, heading in headings.items():
        name, unit = split_unit(heading.strip())
        if not _is_scale(unit) and (scale := _TRAILING_SCALE.search(name)):
            name, unit = name[: scale.start()], scale[1]
        if _TEMPERATURE.search(words(name)) and not _ANOTHER.search(words(heading)):
            found.append((position, unit if units.is_known(unit) or _is_scale(unit) else ""))
    found = [item for item in found if _PREFERRED.search(words(headings[item[0]]))] or found
    if len(found) > 1:
        message = T(
            "Both “{first}” and “{second}” may be the outdoor temperature. Choose the column.",
            "Venkovní teplotou může být „{first}“ i „{second}“. Zvolte sloupec.",
        )
        first, second = (excerpt(headings[position]) for position, _ in found[:2])
        raise Refusal(message.format(first=first, second=second))
    return found[0] if found else None


def _is_scale(unit: str) -> bool:
    return bool(unit) and units.canonical(unit) in SCALES


def companion_columns(headings: Sequence[str]) -> dict[str, int]:
    """The positions of the humidity and the sun, where the file has them."""
    found: dict[str, int] = {}
    for position, heading in enumerate(headings):
        for name, pattern in _COMPANIONS.items():
            if pattern.fullmatch(words(re.sub(r"\s[(\[].*|,.*", "", heading.strip()))):
                found.setdefault(name, position)
    return found


def term_columns(headings: Mapping[int, str]) -> dict[int, int]:
    """The positions of temperatures read at 7, 14 and 21 o'clock, with their hours."""
    found = {
        position: _TERM.fullmatch(words(split_unit(text.strip())[0])) for position, text in headings.items()
    }
    return {position: int(term[1]) for position, term in found.items() if term}


def element_name(code: str, description: str = "") -> Text:
    """What a ČHMÚ element code stands for, with the file's own words for it."""
    own = excerpt(description or code, 80)
    if code.upper() not in _ELEMENTS:
        return T("“{own}”", "„{own}“").format(own=own)
    return T("{name} (“{own}”)", "{name} („{own}“)").format(name=_ELEMENTS[code.upper()], own=own)


def another_quantity(name: str | Text) -> Refusal:
    message = T(
        "The file holds {name}, not the mean or hourly outdoor air temperature.",
        "Soubor obsahuje {name}, nikoli průměrnou či hodinovou teplotu venkovního vzduchu.",
    )
    return Refusal(message.format(name=name))
