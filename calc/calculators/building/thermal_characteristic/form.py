"""The thermal characteristic's inputs and results. The defaults are an illustrative school of the 1980s."""

from calc.core import Choice, Form, Group, Name, Number, OptionalNumber, Result, Results, Row, T, Table, Text
from calc.physics.building.thermal_characteristic import CATEGORIES

_Q = "W/(m³·K)"


def _area(label: Text, symbol: str, default: float, least: float = 1) -> Number:
    return Number(label, symbol, "m²", default=default, min=least, max=1e6, default_is="fact")


def _u_value(label: Text, symbol: str, default: float) -> Number:
    return Number(label, symbol, "W/(m²·K)", default=default, min=0.05, max=10, default_is="fact")


class Zone(Row):
    name = Name(T("Rooms", "Místnosti"))
    area = Number(T("Floor area", "Podlahová plocha"), "S_j", "m²", min=0.1, max=1e6)
    temperature = Number(T("Temperature", "Teplota"), "t_j", "°C", min=1, max=40)


class Inputs(Form):
    _building = Group(T("Building", "Budova"))
    category = Choice(
        T("Category", "Kategorie"),
        {key: item.name for key, item in CATEGORIES.items()},
        default="III",
        default_is="fact",
    )
    volume = Number(
        T("Enclosed volume", "Obestavěný prostor"),
        "V",
        "m³",
        default=9000,
        min=10,
        max=1e7,
        default_is="fact",
    )
    outdoor_temperature = Number(
        T("Outdoor design temperature", "Venkovní výpočtová teplota"),
        "t_e",
        "°C",
        default=-15,
        min=-60,
        max=0,
        default_is="fact",
    )
    known_loss = OptionalNumber(
        T("Known design loss", "Známá tepelná ztráta"),
        "Q_c",
        "W",
        min=1,
        max=1e9,
        help=T(
            "Give it to judge the building against its kind.",
            "Zadejte ji pro porovnání s podobnými budovami.",
        ),
        default_is="fact",
    )

    _opaque = Group(T("Floor, roof and walls", "Podlaha, střecha a stěny"))
    floor_area = _area(T("Lowest floor", "Nejnižší podlaha"), "S_p", 900)
    floor_u_value = _u_value(T("U-value of the floor", "Součinitel prostupu tepla podlahy"), "k_p", 1).like(
        aliases=("součinitel podlahy",)
    )
    roof_area = _area(T("Roof", "Střecha"), "S_s", 900)
    roof_u_value = _u_value(T("U-value of the roof", "Součinitel prostupu tepla střechy"), "k_s", 0.5).like(
        aliases=("součinitel střechy",)
    )
    wall_area = _area(T("Walls without openings", "Stěny bez výplní"), "S_w", 1100)
    wall_u_value = _u_value(T("U-value of the walls", "Součinitel prostupu tepla stěn"), "k_w", 0.9).like(
        aliases=("součinitel stěn",)
    )

    _openings = Group(T("Openings", "Výplně otvorů"))
    window_area = _area(T("Windows", "Okna"), "S_ok", 380, 0)
    window_u_value = _u_value(
        T("U-value of the windows", "Součinitel prostupu tepla oken"), "k_ok", 2.9
    ).like(aliases=("součinitel oken",))
    door_area = _area(T("Doors", "Dveře"), "S_d", 20, 0)
    door_u_value = _u_value(T("U-value of the doors", "Součinitel prostupu tepla dveří"), "k_d", 2.9).like(
        aliases=("součinitel dveří",)
    )
    glazing_area = _area(T("Fixed glazing", "Pevné zasklení"), "S_z", 0, 0).like(default_is="assumption")
    glazing_u_value = _u_value(T("U-value of the glazing", "Součinitel zasklení"), "k_z", 2.9).like(
        default_is="assumption"
    )

    zones = Table(
        T("Indoor temperatures", "Vnitřní teploty"),
        Zone,
        default=Zone.rows(
            (T("Classrooms and offices", "Učebny a kanceláře"), 1920, 20),
            (T("Corridors and stairs", "Chodby a schodiště"), 480, 15),
        ),
        default_is="fact",
    )


class Outputs(Results):
    mean_characteristic = Result(T("Mean characteristic", "Střední charakteristika"), "q_n", _Q, 3, main=True)
    permissible_characteristic = Result(T("Permissible", "Maximálně přípustná"), "q_n,max", _Q, 3, main=True)
    typical_loss = Result(T("Typical design loss", "Obvyklá tepelná ztráta"), "Q", "W", 0, main=True)
    permissible_loss = Result(T("Permissible design loss", "Přípustná tepelná ztráta"), "Q_max", "W", 0)
    own_characteristic = Result(
        T("This building's characteristic", "Tepelná charakteristika budovy"), "q", _Q, 3
    )
    equivalent_area = Result(T("Equivalent envelope area", "Ekvivalentní plocha pláště"), "S_e", "m²", 1)
    shape_ratio = Result(T("Shape ratio", "Tvarový parametr"), "x", "1/m", 4)
    mean_temperature = Result(T("Mean indoor temperature", "Průměrná vnitřní teplota"), "t_i", "°C", 1)
    glazing_share = Result(T("Glazed share of the façade", "Podíl prosklení pláště"), "Φ", "%", 0)
    openings_u_value = Result(
        T("Mean U-value of the openings", "Průměrný součinitel výplní"), "k_o", "W/(m²·K)", 2
    )
