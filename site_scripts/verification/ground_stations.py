"""The article's design values by altitude against the stations they were drawn from."""

from calc.core import Axis, Chart, Line, Points, T, Text
from calc.physics.building.ground_stations import ALTITUDE_BANDS, DEEP_RECORDS, SURFACE_RECORDS, altitude_band
from site_scripts.verification import Comparison

HIGHEST = 1250
_ALTITUDE = T("Altitude", "Nadmořská výška")


def mean_errors() -> list[float]:
    """Table 6 less each station's T_M."""
    return [altitude_band(item.altitude).mean - item.mean for item in DEEP_RECORDS]


def amplitude_errors() -> list[float]:
    """Table 9 less each station's A_R."""
    return [
        altitude_band(item.altitude).amplitude - item.amplitude for item in SURFACE_RECORDS if item.amplitude
    ]


def _chart(title: Text, axis: Axis, design: list[float], measured: list[tuple[float, float]]) -> Chart:
    edges = [0, *(min(band.top, HIGHEST) for band in ALTITUDE_BANDS)]
    stairs = [(edge, value) for index, value in enumerate(design) for edge in edges[index : index + 2]]
    marks = (
        Line(stairs, T("Design value", "Výpočtová hodnota")),
        Points(measured, T("Stations", "Stanice"), "red"),
    )
    return Chart(title, Axis(_ALTITUDE, "m", 0, HIGHEST), axis, marks, height=190)


def compare() -> Comparison:
    means, amplitudes = mean_errors(), amplitude_errors()
    mean, amplitude = T("$T_M$", "$T_M$"), T("$A_R$", "$A_R$")
    charts = [
        _chart(
            T("Yearly mean against altitude", "Roční průměr podle nadmořské výšky"),
            Axis(mean, "°C", min=5),
            [band.mean for band in ALTITUDE_BANDS],
            [(item.altitude, item.mean) for item in DEEP_RECORDS],
        ),
        _chart(
            T("Amplitude against altitude", "Amplituda podle nadmořské výšky"),
            Axis(amplitude, "K", min=14),
            [band.amplitude for band in ALTITUDE_BANDS],
            [(item.altitude, item.amplitude) for item in SURFACE_RECORDS if item.amplitude],
        ),
    ]
    explanation = T(
        "The design mean is meant as a lower bound. It lies between {coldest:.1f} K below and {warmest:.1f} "
        "K above a station's own, and is too warm for {count} of the {total} records. The design amplitude "
        "lies between {least:.1f} K below and {most:.1f} K above the tabulated one.",
        "Výpočtový průměr má být dolní mezí. Leží od {coldest:.1f} K pod hodnotou stanice do {warmest:.1f} K nad ní a je "
        "příliš vysoký u {count} ze {total} záznamů. Výpočtová amplituda leží od {least:.1f} K pod tabulkovou do "
        "{most:.1f} K nad ní.",
    ).format(
        coldest=-min(means),
        warmest=max(means),
        count=sum(error > 0 for error in means),
        total=len(means),
        least=-min(amplitudes),
        most=max(amplitudes),
    )
    return Comparison(
        "ground-temperature",
        T("The altitude rule and the stations", "Rozdělení podle výšky a stanice"),
        explanation,
        charts=charts,
    )
