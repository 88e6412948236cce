"""The indoor climate check's inputs and results. The default readings are illustrative."""

from typing import NamedTuple

from calc.core import Category, Choice, Form, Group, Number, OptionalNumber, Result, Results, T, Text
from calc.physics.air.decrees_2024 import HOME_ROOMS, SCHOOL_ROOMS
from calc.physics.air.indoor_limits import FLOORS, ROOM_TYPES, SANITARY_ROOMS, Band

_ROUNDING_NOISE = 1e-9


class Inputs(Form):
    space = Choice(
        T("Space", "Prostor"),
        {
            "room": T("Occupied room", "Pobytová místnost"),
            "workplace": T("Workplace", "Pracoviště"),
            "sanitary": T("Washroom or toilet", "Hygienické zařízení"),
            "home": T("Home, decree 146/2024", "Byt, vyhláška č. 146/2024 Sb."),
            "school": T("School, decree 160/2024", "Škola, vyhláška č. 160/2024 Sb."),
        },
        default_is="assumption",
        blank="home",
    )
    _room = space.among("room")
    _work = space.among("workplace")
    _sanitary = space.among("sanitary")
    _occupied = space.among("room", "workplace", "school")
    _home = space.among("home")
    _today = space.among("home", "school")

    home_room = Choice(
        T("Room of the home", "Místnost bytu"),
        {key: name for key, (name, _) in HOME_ROOMS.items()},
        when=_home,
        default_is="fact",
    )
    school_room = Choice(
        T("Room of the school", "Místnost školy"),
        {key: name for key, (name, _) in SCHOOL_ROOMS.items()},
        when=space.among("school"),
        default_is="fact",
    )
    room_type = Choice(
        T("Type of room", "Typ místnosti"),
        {key: item.name for key, item in ROOM_TYPES.items()},
        help=T(
            "For another room, pick one with a similar activity.",
            "Pro jinou místnost zvolte typ s obdobnou činností.",
        ),
        when=_room,
        default_is="fact",
    )
    season = Choice(
        T("Season", "Období roku"),
        {"cold": T("Cold", "Chladné"), "warm": T("Warm", "Teplé")},
        when=_room,
        default_is="fact",
    )
    metabolic_rate = Number(
        T("Energy expenditure", "Energetický výdej"),
        "M",
        "W/m²",
        default=80,
        min=40,
        max=600,
        presets={
            T("I: seated, office or laboratory", "I: vsedě, kancelář či laboratoř"): 80,
            T("IIa: standing, cooking or selling", "IIa: vestoje, vaření či prodej"): 105,
            T("IIb: arms and legs, loads to 10 kg", "IIb: ruce i nohy, břemena do 10 kg"): 130,
            T("IIIa: both arms, bending, walking", "IIIa: obě paže, předklon, chůze"): 160,
            T("IIIb: both arms and the trunk", "IIIb: obě paže a trup"): 200,
        },
        help=T(
            "Gross, per body surface, averaged over the work.",
            "Brutto, na povrch těla, průměr za dobu práce.",
        ),
        when=_work,
        default_is="fact",
    )
    sanitary_type = Choice(
        T("Fixtures", "Zařizovací předměty"),
        {key: item.name for key, item in SANITARY_ROOMS.items()},
        when=_sanitary,
        default_is="fact",
    )
    fixtures = Number(
        T("How many", "Jejich počet"),
        "n",
        default=4,
        min=0,
        max=1000,
        integer=True,
        when=_sanitary,
        default_is="fact",
    )
    urinals = Number(
        T("Urinals besides", "Pisoáry navíc"),
        "n_p",
        default=0,
        min=0,
        max=1000,
        integer=True,
        when=_sanitary,
        default_is="assumption",
    )

    _values = Group(T("Measured or design values", "Naměřené nebo návrhové hodnoty"))
    air_temperature = Number(
        T("Air temperature", "Teplota vzduchu"),
        "t_a",
        "°C",
        default=22,
        min=-30,
        max=60,
        when=space.among("room", "workplace", "sanitary", "school"),
        default_is="fact",
    )
    radiant_temperature = OptionalNumber(
        T("Mean radiant temperature", "Účinná teplota okolních ploch"),
        "t_u",
        "°C",
        default=20,
        min=-30,
        max=100,
        help=T("Empty: the same as the air.", "Prázdné: stejná jako teplota vzduchu."),
        when=_occupied,
        default_is="fact",
    )
    resultant_temperature = OptionalNumber(
        T("Measured resultant temperature", "Změřená výsledná teplota"),
        "t_g",
        "°C",
        min=-30,
        max=80,
        help=T(
            "Globe or operative. Replaces the mean of the two above.",
            "Teplota kulového teploměru nebo operativní teplota. Nahradí průměr obou předchozích.",
        ),
        when=_occupied,
        default_is="fact",
    )
    relative_humidity = OptionalNumber(
        T("Relative humidity", "Relativní vlhkost"),
        "φ",
        "%",
        default=40,
        min=0,
        max=100,
        when=space.among("room", "school"),
        default_is="fact",
    )
    air_speed = OptionalNumber(
        T("Air speed", "Rychlost proudění"),
        "w",
        "m/s",
        default=0.15,
        min=0,
        max=10,
        when=space.among("room", "school"),
        default_is="fact",
    )
    extract_flow = OptionalNumber(
        T("Extract air", "Odváděný vzduch"),
        "V",
        "m³/h",
        min=0,
        max=1e6,
        when=space.among("sanitary", "home"),
        default_is="fact",
    )
    air_per_person = OptionalNumber(
        T("Outdoor air per person", "Venkovní vzduch na osobu"),
        "V_1",
        "m³/h",
        min=0,
        max=1000,
        when=_today,
        default_is="fact",
    )
    air_change = OptionalNumber(
        T("Air change that is possible", "Dosažitelná intenzita větrání"),
        "n",
        "1/h",
        min=0,
        max=100,
        when=_home,
        default_is="fact",
    )
    co2 = OptionalNumber(
        T("Highest CO₂ level", "Nejvyšší koncentrace CO₂"),
        "c",
        "ppm",
        min=300,
        max=20000,
        when=_today,
        default_is="fact",
    )

    _local = Group(T("Local discomfort", "Místní nepohoda"), collapsed=True)
    head_irradiance = OptionalNumber(
        T("Irradiance at the head", "Intenzita osálení hlavy"),
        "I",
        "W/m²",
        min=0,
        max=5000,
        help=T("Under radiant heating.", "Při sálavém vytápění."),
        when=space.among("room", "workplace"),
        default_is="fact",
    )
    vertical_difference = OptionalNumber(
        T("Head to ankle difference", "Rozdíl teplot hlava–kotníky"),
        "Δt_v",
        "K",
        min=0,
        max=40,
        when=_work,
        default_is="fact",
    )
    wall_asymmetry = OptionalNumber(
        T("Asymmetry, cold window", "Asymetrie od chladného okna"),
        "Δt_r,w",
        "K",
        min=0,
        max=80,
        when=_work,
        default_is="fact",
    )
    ceiling_asymmetry = OptionalNumber(
        T("Asymmetry, warm ceiling", "Asymetrie od teplého stropu"),
        "Δt_r,c",
        "K",
        min=0,
        max=80,
        when=_work,
        default_is="fact",
    )
    floor_temperature = OptionalNumber(
        T("Floor temperature", "Teplota podlahy"), "t_p", "°C", min=-20, max=60, default_is="fact"
    )
    floor_use = Choice(
        T("On the floor", "Pobyt na podlaze"),
        {key: item.name for key, item in FLOORS.items()},
        default_is="assumption",
    )


class Outputs(Results):
    judged_temperature = Result(T("Temperature judged", "Posuzovaná teplota"), "t", "°C", 1, main=True)
    lowest_temperature = Result(T("Lowest permitted", "Nejnižší přípustná"), "t_min", "°C", 1, main=True)
    highest_temperature = Result(T("Highest permitted", "Nejvyšší přípustná"), "t_max", "°C", 1, main=True)
    least_extract = Result(T("Least extract", "Nejmenší odvod vzduchu"), "V_min", "m³/h", 0, main=True)
    work_class = Category(T("Work class", "Třída práce"), main=True)
    optimal_temperature = Result(T("Optimum", "Optimální teplota"), "t_opt", "°C", 1)
    optimal_floor_temperature = Result(
        T("Most pleasant floor", "Optimální teplota podlahy"), "t_p,opt", "°C", 1
    )


class Finding(NamedTuple):
    label: Text
    unit: str | Text
    value: float | None
    band: Band

    @property
    def state(self) -> str:
        if self.value is None:
            return "missing"
        if self.band.low is not None and self.value < self.band.low - _ROUNDING_NOISE:
            return "low"
        if self.band.high is not None and self.value > self.band.high + _ROUNDING_NOISE:
            return "high"
        return "within"

    @property
    def fails(self) -> bool:
        return self.state in ("low", "high")
