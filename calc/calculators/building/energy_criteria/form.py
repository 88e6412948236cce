"""The energy criteria's inputs and results. The defaults are the article's model house."""

from calc.core import Choice, Form, Group, Number, OptionalNumber, Result, Results, T, Text
from calc.core.charts import Color

Q = "W/(m³·K)"
ROWS: dict[str, tuple[Text, Color]] = {
    "A": (T("A: very light and light work", "A: velmi lehká a lehká práce"), "blue"),
    "B": (T("B: medium and heavy work", "B: středně těžká a těžká práce"), "orange"),
}

_U = "W/(m²·K)"
_Q = "W/(m³·K)"
_R = "m²·K/W"


class Inputs(Form):
    task = Choice(
        T("Question", "Úloha"),
        {
            "wall": T("House: walls for a target", "Dům: stěny pro cílovou spotřebu"),
            "house": T("House: annual heat from its envelope", "Dům: spotřeba podle konstrukcí"),
            "loss": T("Flat or house: annual heat from its loss", "Byt či dům: spotřeba z tepelné ztráty"),
            "hall": T("Industrial hall", "Průmyslová hala"),
        },
        default_is="assumption",
    )
    _dwelling = task.among("wall", "house", "loss")
    _house = task.among("wall", "house")
    _hall = task.among("hall")

    target_heat = Number(
        T("Target per 200 m³ and year", "Cíl na 200 m³ a rok"),
        "E_N",
        "MWh",
        default=10.5,
        min=0.1,
        max=100,
        presets={
            T("Family house", "Rodinný domek"): 10.5,
            T("Flat, standard of 1978", "Byt podle normy z roku 1978"): 9.3,
            T("Flat, proposal of 1988", "Byt podle návrhu z roku 1988"): 7.3,
        },
        when=_dwelling,
        default_is="assumption",
    )
    volume = Number(
        T("Enclosed volume", "Obestavěný prostor"),
        "V",
        "m³",
        default=200,
        min=10,
        max=1e6,
        when=_dwelling,
        default_is="fact",
    )
    design_loss = Number(
        T("Design loss", "Tepelná ztráta"),
        "Q",
        "W",
        default=4429,
        min=1,
        max=1e8,
        help=T("Worked out for continuous heating.", "Stanovená pro nepřetržité vytápění."),
        when=task.among("loss"),
        default_is="fact",
    )
    operation = Choice(
        T("Heating", "Vytápění"),
        {"continuous": T("Continuous", "Nepřetržité"), "intermittent": T("Intermittent", "Přerušované")},
        when=_dwelling,
        default_is="fact",
    )
    season_days = OptionalNumber(
        T("Longer heating season", "Delší otopné období"),
        "d_Nv",
        T("days", "dní"),
        min=30,
        max=366,
        valid=(238, None),
        help=T(
            "Only where heating starts above 12 °C outdoors.", "Jen začíná-li se topit nad venkovními 12 °C."
        ),
        when=_dwelling,
        default_is="fact",
    )

    hall_volume = Number(
        T("Volume of the hall", "Obestavěný prostor haly"),
        "V",
        "m³",
        default=20_000,
        min=100,
        max=1e7,
        when=_hall,
        default_is="fact",
    )
    work = Choice(
        T("Work", "Druh práce"),
        {
            "very_light": T("Very light", "Velmi lehká"),
            "light": T("Light", "Lehká"),
            "medium": T("Medium", "Středně těžká"),
            "heavy": T("Heavy", "Těžká"),
        },
        default="light",
        when=_hall,
        default_is="fact",
    )
    hall_temperature = OptionalNumber(
        T("Indoor air", "Vnitřní teplota"), "t_i", "°C", min=1, max=40, when=_hall, default_is="fact"
    )
    outdoor_temperature = Number(
        T("Outdoor design temperature", "Venkovní výpočtová teplota"),
        "t_e",
        "°C",
        default=-15,
        min=-60,
        max=0,
        valid=(-21, -15),
        when=_hall,
        default_is="fact",
    )
    internal_gains = Number(
        T("Steady internal gains", "Trvalé vnitřní zisky"),
        "Q_z",
        "W",
        default=0,
        min=0,
        max=1e9,
        when=_hall,
        default_is="assumption",
    )
    hall_loss = OptionalNumber(
        T("Known design loss", "Známá tepelná ztráta"),
        "Q_c",
        "W",
        min=1,
        max=1e10,
        when=_hall,
        default_is="fact",
    )

    _envelope = Group(T("Envelope", "Konstrukce"))
    wall_area = Number(
        T("Walls", "Stěny"), "S_W", "m²", default=93.16, min=1, max=1e5, when=_house, default_is="fact"
    )
    wall_u_value = Number(
        T("U-value of the walls", "Součinitel prostupu tepla stěn"),
        "k",
        _U,
        default=0.46,
        min=0.05,
        max=6,
        when=task.among("house"),
        default_is="fact",
        aliases=("součinitel stěn",),
    )
    window_area = Number(
        T("Windows", "Okna"), "S_F", "m²", default=13.34, min=0, max=1e5, when=_house, default_is="fact"
    )
    window_u_value = Number(
        T("U-value of the windows", "Součinitel prostupu tepla oken"),
        "k_F",
        _U,
        default=2.9,
        min=0.3,
        max=7,
        presets={
            T("Coupled timber window, 1988", "Dřevěné zdvojené okno, 1988"): 2.9,
            T("Three panes, 1988", "Okno se třemi skly, 1988"): 2.0,
        },
        when=_house,
        default_is="fact",
        aliases=("součinitel oken",),
    )
    roof_area = Number(
        T("Roof", "Střecha"), "S_D", "m²", default=66.7, min=0, max=1e5, when=_house, default_is="fact"
    )
    roof_u_value = Number(
        T("U-value of the roof", "Součinitel prostupu tepla střechy"),
        "k_D",
        _U,
        default=0.43,
        min=0.05,
        max=6,
        when=_house,
        default_is="fact",
        aliases=("součinitel střechy",),
    )
    floor_area = Number(
        T("Lowest floor", "Nejnižší podlaha"),
        "S_G",
        "m²",
        default=66.7,
        min=0,
        max=1e5,
        when=_house,
        default_is="fact",
    )
    floor_u_value = Number(
        T("U-value of the floor", "Součinitel prostupu tepla podlahy"),
        "k_G",
        _U,
        default=0.56,
        min=0.05,
        max=6,
        when=_house,
        default_is="fact",
        aliases=("součinitel podlahy",),
    )

    _assumptions = Group(T("The model's assumptions", "Předpoklady modelu"), collapsed=True)
    infiltration_share = Number(
        T("Infiltration's share of the loss", "Podíl infiltrace na ztrátě"),
        "v",
        "%",
        default=14,
        min=0,
        max=80,
        valid=(9, 15),
        when=_house,
        default_is="assumption",
    )
    mean_difference = Number(
        T("Mean temperature difference", "Průměrný rozdíl teplot"),
        "Δt_pr",
        "K",
        default=29.6,
        min=5,
        max=70,
        help=T("Across the whole envelope, cellar included.", "Přes celou obálku včetně stropu nad sklepem."),
        when=_house,
        default_is="assumption",
    )


class Outputs(Results):
    highest_wall_u_value = Result(
        T("Highest U-value of the walls", "Nejvyšší součinitel stěn"), "k", _U, 3, main=True
    )
    annual_heat = Result(T("Annual heat per 200 m³", "Roční spotřeba na 200 m³"), "E", "MWh", 2, main=True)
    allowed_characteristic = Result(
        T("Allowed characteristic", "Přípustná tepelná charakteristika"), "q_0^N", _Q, 2, main=True
    )
    allowed_loss = Result(T("Allowed design loss", "Přípustná tepelná ztráta"), "Q_N", "W", 0, main=True)
    design_loss = Result(T("Design loss", "Tepelná ztráta"), "Q", "W", 0)
    allowed_specific_loss = Result(T("Allowed loss per volume", "Přípustná měrná ztráta"), "q_V", "W/m³", 1)
    allowed_transmission_loss = Result(T("Left for transmission", "Zbývá na prostup"), "Q_p", "W", 0)
    allowed_mean_u_value = Result(T("Allowed mean U-value", "Přípustný průměrný součinitel"), "k_pr", _U, 3)
    wall_resistance = Result(T("Resistance of the walls", "Tepelný odpor stěn"), "R", _R, 2)
    german_mean_u_value = Result(
        T("Mean U-value, German rule", "Průměrný součinitel podle NSR a NDR"), "k_pr,D", _U, 3
    )
    own_characteristic = Result(T("This hall's characteristic", "Tepelná charakteristika haly"), "q", _Q, 2)
    stepped_characteristic = Result(T("Earlier stepped limit", "Dřívější stupňovitá mez"), "q_S", _Q, 2)
