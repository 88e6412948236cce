"""Floor on the ground: inputs and results."""

from calc.core import Choice, Form, Group, Number, Result, Results, T

_U, _R = "W/(m²·K)", "m²·K/W"


class Inputs(Form):
    kind = Choice(
        T("Floor", "Druh podlahy"),
        {
            "slab": T("Slab on the ground", "Podlaha na terénu"),
            "basement": T("Heated basement", "Vytápěný suterén"),
            "suspended": T("Suspended over a void", "Zvýšená nad větranou dutinou"),
        },
        default_is="assumption",
    )
    area = Number(T("Floor area", "Plocha podlahy"), "A", "m²", default=80, min=1, max=1e6, default_is="fact")
    perimeter = Number(
        T("Exposed perimeter", "Exponovaný obvod"),
        "P",
        "m",
        default=36,
        min=0.1,
        max=1e5,
        help=T(
            "Only where the floor borders the outdoors or an unheated space.",
            "Jen část obvodu, která sousedí s venkovním nebo nevytápěným prostorem.",
        ),
        default_is="fact",
    )
    floor_resistance = Number(
        T("Resistance of the floor’s layers", "Tepelný odpor vrstev podlahy"),
        "R_f",
        _R,
        default=4,
        min=0,
        max=30,
        help=T("Without the surfaces.", "Bez odporů při přestupu."),
        default_is="fact",
    )
    wall_thickness = Number(
        T("Thickness of the outer wall", "Tloušťka obvodové stěny"),
        "w",
        "m",
        default=0.45,
        min=0,
        max=3,
        default_is="fact",
    )
    soil_conductivity = Number(
        T("Conductivity of the soil", "Tepelná vodivost zeminy"),
        "λ",
        "W/(m·K)",
        default=2,
        min=0.2,
        max=6,
        presets={
            T("Clay or silt", "Hlína, jíl"): 1.5,
            T("Sand, gravel or unknown", "Písek, štěrk, neznámá"): 2,
            T("Rock", "Skála"): 3.5,
        },
        default_is="assumption",
    )

    _slab = kind.among("slab")
    _edge = Group(T("Edge insulation", "Okrajová izolace"))
    edge_resistance = Number(
        T("Its resistance", "Její tepelný odpor"),
        "R_n",
        _R,
        default=0,
        min=0,
        max=20,
        help=T("0 for none.", "Bez izolace 0."),
        when=_slab,
        default_is="assumption",
    )
    edge_position = Choice(
        T("Position", "Poloha"),
        {
            "vertical": T("Down the foundation", "Svisle podél základu"),
            "horizontal": T("Flat under the floor’s edge", "Vodorovně pod okrajem podlahy"),
        },
        when=_slab,
        default_is="assumption",
    )
    edge_extent = Number(
        T("Its depth or width", "Její hloubka nebo šířka"),
        "D",
        "m",
        default=0.8,
        min=0.05,
        max=5,
        when=_slab,
        default_is="assumption",
    )
    edge_thickness = Number(
        T("Its thickness", "Její tloušťka"),
        "d_n",
        "m",
        default=0.1,
        min=0.001,
        max=1,
        when=_slab,
        default_is="assumption",
    )

    _below = kind.among("basement")
    _basement = Group(T("Basement", "Suterén"))
    depth = Number(
        T("Depth of its floor below ground", "Hloubka podlahy pod terénem"),
        "z",
        "m",
        default=1.5,
        min=0,
        max=20,
        when=_below,
        default_is="fact",
    )
    wall_resistance = Number(
        T("Resistance of its walls’ layers", "Tepelný odpor vrstev jeho stěn"),
        "R_w",
        _R,
        default=2.5,
        min=0,
        max=30,
        when=_below,
        default_is="fact",
    )

    _raised = kind.among("suspended")
    _void = Group(T("The void", "Dutina pod podlahou"))
    floor_height = Number(
        T("Height of the floor above ground", "Výška podlahy nad terénem"),
        "h",
        "m",
        default=0.3,
        min=0,
        max=3,
        when=_raised,
        default_is="fact",
    )
    void_wall_u_value = Number(
        T("U-value of the void’s walls", "Součinitel prostupu tepla stěn dutiny"),
        "U_w",
        _U,
        default=1.7,
        min=0.05,
        max=6,
        when=_raised,
        default_is="fact",
    )
    vent_area = Number(
        T("Vents per metre of perimeter", "Větrací otvory na metr obvodu"),
        "ε",
        "m²/m",
        default=0.0015,
        min=0,
        max=0.5,
        when=_raised,
        default_is="fact",
    )
    wind_speed = Number(
        T("Mean wind speed", "Průměrná rychlost větru"),
        "v",
        "m/s",
        default=3,
        min=0,
        max=20,
        when=_raised,
        default_is="assumption",
    )
    wind_shielding = Number(
        T("Wind shielding factor", "Činitel ochrany proti větru"),
        "f_w",
        default=0.05,
        min=0,
        max=0.2,
        presets={
            T("Sheltered", "Chráněná poloha"): 0.02,
            T("Average", "Průměrná poloha"): 0.05,
            T("Exposed", "Nechráněná poloha"): 0.1,
        },
        when=_raised,
        default_is="assumption",
    )
    ground_resistance = Number(
        T("Insulation on the void’s ground", "Tepelný odpor izolace dna dutiny"),
        "R_g",
        _R,
        default=0,
        min=0,
        max=20,
        when=_raised,
        default_is="assumption",
    )


class Outputs(Results):
    u_value = Result(
        T("U-value with the ground", "Součinitel prostupu tepla se zeminou"), "U", _U, 3, main=True
    )
    heat_transfer = Result(
        T("Heat transfer through the ground", "Měrný tepelný tok zeminou"), "H_g", "W/K", 1, main=True
    )
    reduction = Result(
        T("Equivalent reduction factor", "Odpovídající činitel teplotní redukce"), "b", "", 2, main=True
    )
    own_u_value = Result(
        T("U-value of the floor alone", "Součinitel prostupu tepla samotné podlahy"), "U_f", _U, 3
    )
    characteristic_dimension = Result(
        T("Characteristic dimension", "Charakteristický rozměr podlahy"), "B", "m", 2
    )
    equivalent_thickness = Result(T("Equivalent thickness", "Ekvivalentní tloušťka"), "d_t", "m", 2)
    edge_effect = Result(T("Effect of the edge insulation", "Vliv okrajové izolace"), "Ψ", "W/(m·K)", 3)
    wall_u_value = Result(
        T("U-value of the basement’s walls", "Součinitel prostupu tepla stěn suterénu"), "U_bw", _U, 3
    )
