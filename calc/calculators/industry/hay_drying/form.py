"""The hay dryer's inputs and results."""

from calc.calculators._inputs import AIR_DENSITY
from calc.core import Choice, Form, Group, Number, OneOf, OptionalNumber, Result, Results, T


class Inputs(Form):
    _stack = Group(T("Stack", "Kupa sena"))
    floor_length = Number(
        T("Length on the floor", "Délka na podlaze"),
        "L_Z",
        "m",
        default=20,
        min=1,
        max=200,
        default_is="fact",
    )
    width = Number(T("Width", "Šířka"), "B_S", "m", default=15, min=1, max=100, default_is="fact")
    height = Number(T("Height", "Výška vrstvy"), "H_S", "m", default=5, min=0.2, max=20, default_is="fact")
    slope_angle = Number(
        T("Slope of the free face", "Úhel svahu"),
        "α",
        "°",
        default=30,
        min=0,
        max=80,
        valid=(15, 60),
        help=T("From the vertical.", "Měřeno od svislice."),
        default_is="fact",
    )

    _air = Group(T("Air", "Vzduch"))
    floor_speed = OptionalNumber(
        T("Floor speed", "Podlahová rychlost"),
        "v_PZ",
        "m/s",
        default=0.05,
        min=0.001,
        max=0.5,
        help=T("About 0.05 m/s in the article.", "Podle článku kolem 0,05 m/s."),
        default_is="assumption",
    )
    air_flow = OptionalNumber(
        T("Air flow", "Průtok vzduchu"), "V_př", "m³/h", min=10, max=1e7, default_is="fact"
    )
    _speed_or_flow = OneOf(floor_speed, air_flow)

    _hay = Group(T("Resistance of the hay", "Odpor sena"))
    resistance = Choice(
        T("Given as", "Způsob zadání"),
        {
            "measured": T("A measured loss", "Změřená ztráta"),
            "coefficient": T("A loss coefficient", "Součinitel ztráty"),
        },
        default_is="assumption",
    )
    measured_loss = Number(
        T("Loss per metre of hay", "Ztráta na metr vrstvy"),
        "Δp_m",
        "Pa/m",
        default=45,
        min=0.1,
        max=5000,
        help=T(
            "The default is illustrative; the article's curves are lost.",
            "Výchozí hodnota je ilustrativní; křivky z článku se nedochovaly.",
        ),
        when=resistance.among("measured"),
        default_is="fact",
    )
    measured_speed = Number(
        T("Measured at floor speed", "Při podlahové rychlosti"),
        "v_m",
        "m/s",
        default=0.05,
        min=0.001,
        max=0.5,
        when=resistance.among("measured"),
        default_is="fact",
    )
    loss_coefficient = Number(
        T("Loss coefficient", "Součinitel tlakové ztráty"),
        "ξ_S",
        "1/m",
        default=30_000,
        min=10,
        max=1e7,
        help=measured_loss.help,
        when=resistance.among("coefficient"),
        default_is="fact",
    )

    _fans = Group(T("Fans", "Ventilátory"))
    flow_per_fan = Number(
        T("Flow of one fan", "Průtok jednoho ventilátoru"),
        "V_1",
        "m³/h",
        default=20_000,
        min=100,
        max=1e6,
        help=T("From its curve, at the fan pressure found here.", "Z charakteristiky, při vypočteném tlaku."),
        default_is="fact",
    )
    fan_efficiency = Number(
        T("Efficiency", "Účinnost"), "η_v", default=0.5, min=0.05, max=1, default_is="assumption"
    )
    other_loss = Number(
        T("Other pressure losses", "Ostatní tlakové ztráty"),
        "Δp_o",
        "Pa",
        default=0,
        min=0,
        max=5000,
        help=T("Inlet, ducts, slats and the fan's outlet.", "Sání, kanály, rošty a výstup z ventilátoru."),
        default_is="assumption",
    )
    available_power = OptionalNumber(
        T("Power available", "Příkon k dispozici"),
        "N_d",
        "kW",
        min=0.01,
        max=10_000,
        help=T("Give it to find the volume it can dry.", "Zadejte jej pro výpočet větratelného objemu."),
        default_is="fact",
    )

    _more = Group(T("Ducts and constants", "Kanály a konstanty"), collapsed=True)
    duct_spacing = OptionalNumber(
        T("Spacing of the floor ducts", "Rozteč kanálů"),
        "t_K",
        "m",
        min=0.1,
        max=20,
        help=T("The hay should be at least this high.", "Vrstva sena nemá být nižší."),
        default_is="fact",
    )
    air_density = AIR_DENSITY.like()


class Outputs(Results):
    air_flow = Result(T("Air flow", "Průtok vzduchu"), "V_př", "m³/h", 0, main=True)
    fan_pressure = Result(T("Fan pressure", "Celkový tlak"), "Δp_c", "Pa", 0, main=True)
    fan_power = Result(T("Fan power", "Příkon ventilátorů"), "N_c", "kW", 2, main=True)
    fan_count = Result(T("Number of fans", "Počet ventilátorů"), "N", "", 0, main=True)
    dryable_volume = Result(T("Volume the power can dry", "Větratelný užitný objem"), "O_max", "m³", 0)
    usable_volume = Result(T("Usable volume", "Užitný objem"), "O", "m³", 0)
    floor_speed = Result(T("Floor speed", "Podlahová rychlost"), "v_PZ", "m/s", 4)
    surface_speed = Result(T("Speed at the surface", "Střední rychlost nad kupou"), "v_S", "m/s", 4)
    slope_factor = Result(T("Slope factor", "Součinitel svahu"), "k", "", 3)
    loss_coefficient = Result(T("Loss coefficient", "Součinitel tlakové ztráty"), "ξ_S", "1/m", 0)
    unit_loss = Result(T("Loss per metre of hay", "Jednotková tlaková ztráta"), "Δp_sj", "Pa/m", 1)
    layer_loss = Result(T("Loss in the layer", "Tlaková ztráta vrstvy"), "Δp_sc", "Pa", 0)
    unit_power = Result(T("Power per cubic metre", "Jednotkový výkon"), "N_vj", "W/m³", 2)
