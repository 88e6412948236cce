"""The ground temperature's inputs and results."""

from calc.core import Choice, Form, Group, Number, Presets, Result, Results, T, Text
from calc.core.text import folded
from calc.physics.building import ground_stations as stations
from calc.physics.building.ground_temperature import FITTED_DIFFUSIVITY

COVERS = {
    "grass": T("grass", "trávník"),
    "bare": T("bare soil", "volná půda"),
    "tilled": T("tilled soil", "ornice"),
}
BAND_NAMES = (
    T("Up to 200 m", "Do 200 m n. m."),
    T("201 to 400 m", "201 až 400 m n. m."),
    T("Above 400 m", "Nad 400 m n. m."),
)


def _site(mean: float, amplitude: float) -> dict[str, float]:
    return {"mean_temperature": mean, "annual_amplitude": amplitude}


def _station_presets() -> dict[Text, dict[str, float]]:
    """Every station, with a note where one of the two values had to come from elsewhere."""
    found = []
    for deep in stations.DEEP_RECORDS:
        amplitude = stations.station_amplitude(deep.station, deep.cover)
        note = T("", "") if amplitude else T(", amplitude by altitude", ", amplituda podle výšky")
        found.append(
            (deep[:4], note, deep.mean, amplitude or stations.altitude_band(deep.altitude).amplitude)
        )
    known = {deep.station for deep in stations.DEEP_RECORDS}
    for top in stations.SURFACE_RECORDS:
        if top.station not in known and top.mean and top.amplitude:
            found.append(
                (top[:4], T(", mean at the surface", ", průměr na povrchu"), top.mean, top.amplitude)
            )
    label = T("{name} ({altitude} m, {cover}{note})", "{name} ({altitude} m, {cover}{note})")
    return {
        label.format(name=name, altitude=altitude, cover=COVERS[cover], note=note): _site(mean, amplitude)
        for (name, altitude, _, cover), note, mean, amplitude in sorted(
            found, key=lambda item: folded(item[0][0])
        )
    }


class Inputs(Form):
    _where = Group(T("Depth and time", "Hloubka a čas"))
    depth = Number(
        T("Depth", "Hloubka"), "x", "m", default=1, min=0, max=50, valid=(None, 10), default_is="fact"
    )
    time_step = Choice(
        T("Time is given by", "Čas zadat"),
        {"month": T("Month", "Měsícem"), "day": T("Day of the year", "Dnem v roce")},
        default_is="assumption",
    )
    month = Number(
        T("Month", "Měsíc"),
        "t",
        default=1,
        min=1,
        max=12,
        when=time_step.among("month"),
        help=T("1 is the middle of January.", "1 je polovina ledna."),
        default_is="fact",
    )
    day = Number(
        T("Day of the year", "Den v roce"),
        "t",
        default=22,
        min=1,
        max=365,
        when=time_step.among("day"),
        default_is="fact",
    )

    _climate = Group(T("Site", "Lokalita"))
    _stations = Presets(T("Slovak station", "Slovenská stanice"), _station_presets())
    _altitudes = Presets(
        T("Or by altitude", "Nebo podle nadmořské výšky"),
        {
            name: _site(band.mean, band.amplitude)
            for name, band in zip(BAND_NAMES, stations.ALTITUDE_BANDS, strict=True)
        },
    )
    mean_temperature = Number(
        T("Yearly mean", "Průměrná roční teplota"),
        "T_M",
        "°C",
        default=stations.BRATISLAVA_MEAN,
        min=0.5,
        max=35,
        valid=(6, 12),
        help=T("Of the soil, 1 to 2 m deep.", "Teplota zeminy v hloubce 1 až 2 m."),
        default_is="fact",
    )
    annual_amplitude = Number(
        T("Yearly amplitude as tabulated", "Roční amplituda podle tabulky"),
        "A_R",
        "K",
        default=stations.BRATISLAVA_AMPLITUDE,
        min=0,
        max=50,
        default_is="fact",
    )
    amplitude_use = Choice(
        T("Amplitude of the wave", "Amplituda teplotní vlny"),
        {
            "half": T(
                "Half: monthly means, fits the measurements", "Poloviční: měsíční průměry, odpovídá měření"
            ),
            "full": T("In full: yearly extremes, as printed", "Celá: roční extrémy, podle článku"),
        },
        help=T(
            "With half, $A_R$ is the warmest month's mean less the coldest month's.",
            "Při poloviční amplitudě je $A_R$ rozdíl průměrů nejteplejšího a nejchladnějšího měsíce.",
        ),
        default_is="assumption",
    )
    diffusivity = Number(
        T("Thermal diffusivity", "Teplotní vodivost"),
        "a",
        "m²/s",
        default=FITTED_DIFFUSIVITY,
        min=5e-8,
        max=5e-6,
        presets={
            T("Fitted to Bratislava", "Podle měření v Bratislavě"): FITTED_DIFFUSIVITY,
            T("Dry sand or gravel", "Suchý písek nebo štěrk"): 2.8e-7,
            T("Dry clay or silt", "Suchý jíl nebo hlína"): 3.2e-7,
            T("Moist sand", "Vlhký písek"): 7.4e-7,
            T("Saturated clay, silt or gravel", "Nasycený jíl, hlína nebo štěrk"): 7.5e-7,
            T("Saturated sand", "Nasycený písek"): 9.6e-7,
        },
        default_is="fact",
    )

    _constants = Group(T("Constants", "Konstanty"), collapsed=True)
    coldest_month = Number(
        T("Coldest month at the surface", "Nejchladnější měsíc na povrchu"),
        "t_0",
        default=1,
        min=0,
        max=12,
        when=time_step.among("month"),
        default_is="assumption",
    )
    coldest_day = Number(
        T("Coldest day at the surface", "Nejchladnější den na povrchu"),
        "t_0",
        default=22,
        min=1,
        max=365,
        when=time_step.among("day"),
        default_is="assumption",
    )
    neutral_range = Number(
        T("Yearly range in the neutral layer", "Roční rozkmit v neutrální vrstvě"),
        "ΔT_n",
        "K",
        default=1,
        min=0.01,
        max=5,
        default_is="assumption",
    )


class Outputs(Results):
    temperature = Result(T("Ground temperature", "Teplota zeminy"), "T", "°C", 1, main=True)
    lowest_temperature = Result(
        T("Year's lowest there", "Roční minimum v této hloubce"), "T_min", "°C", 1, main=True
    )
    highest_temperature = Result(
        T("Year's highest there", "Roční maximum v této hloubce"), "T_max", "°C", 1, main=True
    )
    delay_days = Result(T("Delay behind the surface", "Zpoždění za povrchem"), "", T("days", "dnů"), 0)
    damping_depth = Result(T("Damping depth", "Hloubka útlumu"), "δ", "m", 2)
    neutral_depth = Result(T("Depth of the neutral layer", "Hloubka neutrální vrstvy"), "x_n", "m", 1)
    frost_depth = Result(T("Depth the wave cools to 0 °C", "Dosah teploty 0 °C"), "x_0", "m", 2)
