"""The article's figures 1 and 2 for the user's barn, and humidity against ventilation."""

from functools import lru_cache

from calc.calculators.industry.cattle_barn.form import RATE, Inputs, Outputs
from calc.core import Axis, Chart, Line, Mark, Marker, Rule, T, drag_inputs, geomspace, linspace
from calc.physics.air import moist_air
from calc.physics.industry.cattle_barn import Barn

FIGURE_TEMPERATURES = (4, 6, 8, 10, 12, 14)
CATTLE_MASSES = (150, 300, 600)
CALF_MASSES = (40, 70, 120)
_YOURS = T("your barn", "vaše stáj")


def temperature_chart(barn: Barn, rate: float, indoor: float) -> Chart:
    envelopes = linspace(0, max(15 if barn.model.is_calf else 40, 1.3 * barn.envelope), 17)

    def curve(mass: float) -> list[tuple[float, float]]:
        points = [(x, barn._replace(mass=mass, envelope=x).temperature(rate)) for x in envelopes]
        return [(x, temperature) for x, temperature in points if temperature is not None]

    masses = CALF_MASSES if barn.model.is_calf else CATTLE_MASSES
    marks: list[Mark] = [
        Line(curve(mass), color="grey", width=1.2, text=f"{mass} kg", text_at=0.85) for mass in masses
    ]
    marks += [
        Line(curve(barn.mass), T("{mass} kg", "{mass} kg").format(mass=barn.mass)),
        Marker(barn.envelope, indoor, _YOURS),
    ]
    return Chart(
        T("Indoor temperature (figure 2)", "Vnitřní teplota (obr. 2)"),
        Axis(T("Envelope per animal $KS_j$", "Prostup na jedno zvíře $KS_j$"), "W/K", 0, envelopes[-1]),
        Axis(Outputs.indoor_temperature.label, "°C"),
        marks,
    )


def ventilation_chart(barn: Barn, given: Inputs, out: Outputs) -> Chart:
    rate = given.ventilation_rate
    required = out.values.get("required_ventilation_rate", rate)
    low, high = min(4, rate / 1.5, required / 1.5), max(100, 1.5 * rate, 1.5 * required)
    points = []
    for trial in sorted([rate, required, *geomspace(low, high, 36)]):
        if (indoor := barn.temperature(trial)) is not None:
            ratio = barn.humidity_ratio(trial, indoor)
            points.append((trial, moist_air.relative_humidity(indoor, ratio, barn.pressure)))
    return Chart(
        T("Humidity against ventilation", "Vlhkost v závislosti na větrání"),
        Axis(Inputs.ventilation_rate.label, RATE, log=True),
        Axis(Outputs.indoor_relative_humidity.label, "%", max=100),
        [
            Line(points),
            Rule(y=given.target_humidity, text=T("limit", "mez"), color="green"),
            Marker(
                rate, out.indoor_relative_humidity, _YOURS, drag=drag_inputs((Inputs.ventilation_rate, 0.2))
            ),
        ],
        T(
            "More air first dries the barn, then chills it until the humidity rises again.",
            "Větší průtok stáj nejprve vysouší, pak ji prochladí a vlhkost opět roste.",
        ),
        height=200,
    )


@lru_cache(maxsize=8)
def _humidity_line(humidity: float, low: float, high: float, pressure: float) -> list[tuple[float, float]]:
    return [(moist_air.humidity_ratio(t, humidity, pressure), t) for t in linspace(low, high, 25)]


def state_chart(barn: Barn, humidity: float, out: Outputs) -> Chart:
    low, high = min(barn.outdoor, 0) - 2, 18 if out.indoor_temperature < 16 else 36
    outdoor = (barn.outdoor_ratio, barn.outdoor)
    indoor = (out.indoor_humidity_ratio, out.indoor_temperature)
    percent = T("{share} %", "{share} %")
    marks: list[Mark] = [
        Line([outdoor, (moist_air.humidity_ratio(t, humidity, barn.pressure), t)], color="grey", width=1)
        for t in FIGURE_TEMPERATURES
        if t > barn.outdoor
    ]
    marks += [
        Line(_humidity_line(100, low, high, barn.pressure), percent.format(share=100), "blue", 1.5),
        Line(
            _humidity_line(humidity, low, high, barn.pressure), percent.format(share=humidity), "green", 1.5
        ),
        Line([outdoor, indoor], color="red"),
        Marker(*outdoor, T("outdoors", "venku"), "ink"),
        Marker(*indoor, _YOURS),
    ]
    return Chart(
        T("From outdoor to indoor air (figure 1)", "Změna stavu vzduchu (obr. 1)"),
        Axis(T("Humidity ratio", "Měrná vlhkost"), "g/kg", min=0),
        Axis(T("Temperature", "Teplota"), "°C", low, high),
        marks,
        T(
            "Grey rays lead to 4, 6, … 14 °C. The warmer the barn, the more vapour each kilogram of air removes.",
            "Šedé paprsky vedou ke 4, 6, … 14 °C. Čím teplejší stáj, tím více páry odvede kilogram vzduchu.",
        ),
        height=220,
    )
