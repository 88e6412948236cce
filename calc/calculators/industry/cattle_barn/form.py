"""The barn's inputs and results."""

from calc.calculators._inputs import AIR_HEAT_CAPACITY, AIR_PRESSURE
from calc.core import Choice, Form, Group, Number, OptionalNumber, Result, Results, T
from calc.physics.industry.cattle_barn import LEAST_RATE, MOST_RATE
from calc.physics.industry.cattle_heat import MODELS

# Below these differences the air or the heat that a target needs grows without bound.
LEAST_VAPOUR_GAIN = 0.01

RATE = T("m³/h per 100 kg", "m³/h na 100 kg")


class Inputs(Form):
    _animals = Group(T("Animals", "Zvířata"))
    animal = Choice(
        T("Kind and heat model", "Kategorie a model"),
        {key: item.name for key, item in MODELS.items()},
        default_is="fact",
    )
    animal_mass = Number(
        T("Mass of one", "Hmotnost zvířete"), "M", "kg", default=500, min=20, max=1500, default_is="fact"
    )
    animal_count = Number(
        T("Number", "Počet zvířat"), "N", default=200, min=1, max=20_000, integer=True, default_is="fact"
    )

    _building = Group(T("Building", "Stavba"))
    envelope = Choice(
        T("Envelope given", "Zadání pláště"),
        {"per_animal": T("Per animal", "Na jedno zvíře"), "areas": T("By areas", "Po plochách")},
        default_is="assumption",
    )
    envelope_conductance = Number(
        T("Envelope per animal", "Prostup na jedno zvíře"),
        "KS_j",
        "W/K",
        default=10,
        min=0,
        max=500,
        help=T(
            "The sum of area × U-value, divided by the number of animals.",
            "Součet součinů plochy a součinitele prostupu, dělený počtem zvířat.",
        ),
        when=envelope.among("per_animal"),
        default_is="fact",
    )
    floor_area = Number(
        T("Floor", "Podlaha"),
        "S_p",
        "m²",
        default=1200,
        min=1,
        max=1e5,
        when=envelope.among("areas"),
        default_is="fact",
    )
    floor_transmittance = Number(
        T("Floor U-value", "Součinitel prostupu podlahy"),
        "k_p",
        "W/(m²·K)",
        default=0.4,
        min=0,
        max=10,
        help=T("Referred to the outdoor temperature.", "Vztažený k venkovní teplotě."),
        when=envelope.among("areas"),
        default_is="fact",
    )
    roof_area = floor_area.like(
        label=T("Roof", "Střecha"), symbol="S_stř", default=1300, min=0, default_is="fact"
    )
    roof_transmittance = floor_transmittance.like(
        label=T("Roof U-value", "Součinitel prostupu střechy"),
        symbol="k_stř",
        default=0.6,
        help=None,
        default_is="fact",
    )
    wall_area = floor_area.like(
        label=T("Walls with openings", "Stěny s otvory"), symbol="S_st", default=600, min=0, default_is="fact"
    )
    wall_transmittance = floor_transmittance.like(
        label=T("Mean wall U-value", "Součinitel prostupu stěn"),
        symbol="k_st",
        default=1.2,
        help=None,
        default_is="fact",
    )

    _ventilation = Group(T("Ventilation and heating", "Větrání a vytápění"))
    ventilation_rate = Number(
        T("Outdoor air", "Venkovní vzduch"),
        "v",
        RATE,
        default=15.12,
        min=LEAST_RATE,
        max=MOST_RATE,
        presets={
            T("The article's figure 2", "Obr. 2 v článku"): 15.12,
            T("Soviet norm for cows", "Sovětská norma pro dojnice"): 17,
        },
        default_is="fact",
    )
    recovery_factor = Number(
        T("Recovery factor", "Faktor rekuperace"),
        "F_zt",
        default=0,
        min=0,
        max=0.95,
        help=T(
            "The share of the ventilation loss that is won back.", "Vrácený podíl tepelné ztráty větráním."
        ),
        default_is="assumption",
    )
    heating = Number(
        T("Heating, whole barn", "Vytápění celé stáje"),
        "Q_top",
        "kW",
        default=0,
        min=0,
        max=10_000,
        default_is="assumption",
    )

    _weather = Group(T("Outdoors", "Venkovní vzduch"))
    outdoor_temperature = Number(
        T("Temperature", "Venkovní teplota"), "t_e", "°C", default=-15, min=-35, max=20, default_is="fact"
    )
    outdoor_relative_humidity = Number(
        T("Relative humidity", "Relativní vlhkost"),
        "φ_e",
        "%",
        default=97,
        min=0,
        max=100,
        help=T(
            "Over ice below 0 °C. At −15 °C, 97 % is the article's 1 g/kg.",
            "Pod 0 °C nad ledem. Při −15 °C odpovídá 97 % hodnotě 1 g/kg z článku.",
        ),
        default_is="assumption",
    )

    _target = Group(T("Wanted indoors", "Požadavek ve stáji"))
    target_humidity = Number(
        T("Highest humidity", "Nejvyšší relativní vlhkost"),
        "φ_max",
        "%",
        default=80,
        min=30,
        max=95,
        valid=(60, 85),
        presets={
            T("Recommended for design", "Doporučená výpočtová hodnota"): 80,
            T("Cattle, ON 73 4502", "Skot, ON 73 4502"): 85,
            T("Calves and heifers, ON 73 4502", "Telata a jalovice, ON 73 4502"): 75,
        },
        default_is="assumption",
    )
    target_temperature = Number(
        T("Wanted temperature", "Požadovaná teplota"),
        "t_p",
        "°C",
        default=10,
        min=-10,
        max=25,
        valid=(0, 18),
        help=T("Your choice; the article prints no limits.", "Volíte sami; článek meze neuvádí."),
        default_is="assumption",
    )

    _constants = Group(T("Constants", "Konstanty"), collapsed=True)
    pressure = AIR_PRESSURE.like(default=100)
    air_density = OptionalNumber(
        T("Density of outdoor air", "Hustota venkovního vzduchu"),
        "ρ",
        "kg/m³",
        min=0.6,
        max=1.7,
        help=T("Computed if empty. The article takes 1.34.", "Nevyplněná se vypočte. Článek volí 1,34."),
        default_is="assumption",
    )
    air_heat_capacity = AIR_HEAT_CAPACITY.like()


class Outputs(Results):
    indoor_temperature = Result(T("Indoor temperature", "Vnitřní teplota"), "t_i", "°C", 1, main=True)
    indoor_relative_humidity = Result(
        T("Indoor humidity", "Vnitřní relativní vlhkost"), "φ_i", "%", 0, main=True
    )
    required_ventilation_rate = Result(
        T("Least air for the humidity", "Nejmenší větrání pro vlhkost"), "v_min", RATE, 1, main=True
    )
    temperature_at_required_rate = Result(
        T("Temperature at the least air", "Teplota při nejmenším větrání"), "t_i^*", "°C", 1
    )
    air_flow = Result(T("Air for the barn", "Průtok pro celou stáj"), "V", "m³/h", 0)
    indoor_humidity_ratio = Result(T("Indoor humidity ratio", "Vnitřní měrná vlhkost"), "x_i", "g/kg", 2)
    outdoor_humidity_ratio = Result(T("Outdoor humidity ratio", "Venkovní měrná vlhkost"), "x_e", "g/kg", 2)
    dew_point = Result(T("Indoor dew point", "Rosný bod ve stáji"), "t_r", "°C", 1)

    _animal = Group(T("One animal", "Jedno zvíře"))
    sensible_heat = Result(T("Sensible heat", "Citelné teplo"), "Q_cj", "W", 0)
    latent_heat = Result(T("Latent heat", "Latentní teplo"), "Q_lj", "W", 0)
    total_heat = Result(T("Total heat", "Celkové teplo"), "Q_j", "W", 0)
    vapour_output = Result(T("Vapour", "Vodní pára"), "", "g/h", 0)

    _target = Group(T("For the wanted temperature and humidity", "Pro požadovanou teplotu a vlhkost"))
    target_ventilation_rate = Result(T("Outdoor air", "Venkovní vzduch"), "v_p", RATE, 1)
    heating_needed = Result(
        T("Heating needed (− is surplus)", "Potřebný topný výkon (− je přebytek)"), "Q_p", "kW", 1
    )
    recovery_needed = Result(T("Or a recovery factor of", "Nebo faktor rekuperace"), "F_p", "", 2)
