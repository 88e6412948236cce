"""The heated floor's inputs and results."""

from calc.core import Choice, Form, Group, Number, OneOf, OptionalNumber, Result, Results, T

COEFFICIENT = "W/(m²·K)"
WARMEST_WATER = 90


class Inputs(Form):
    _duty = Group(T("What is given", "Zadání"))
    surface_temperature = OptionalNumber(
        T("Mean surface temperature", "Střední povrchová teplota"),
        "t_p",
        "°C",
        default=27,
        min=1,
        max=60,
        default_is="fact",
    )
    water_temperature = OptionalNumber(
        T("Mean water temperature", "Střední teplota otopné vody"),
        "t_m",
        "°C",
        min=1,
        max=WARMEST_WATER,
        help=T("The mean of supply and return.", "Průměr teplot přívodu a zpátečky."),
        default_is="fact",
    )
    heat_load = OptionalNumber(
        T("Heat load to cover", "Požadovaný výkon"), "Q_m", "W", min=1, max=1e7, default_is="fact"
    )
    _given = OneOf(surface_temperature, water_temperature, heat_load)
    room_temperature = Number(
        T("Room temperature", "Teplota v místnosti"),
        "t_i",
        "°C",
        default=20,
        min=0,
        max=40,
        default_is="assumption",
    )
    surface_limit = Number(
        T("Surface temperature limit", "Nejvyšší povrchová teplota"),
        "t_p,max",
        "°C",
        default=28,
        min=15,
        max=45,
        presets={
            T("Cihelka, lower figure", "Cihelka, dolní mez"): 27,
            T("Cihelka, upper figure", "Cihelka, horní mez"): 28,
            T("EN 1264, occupied area", "EN 1264, pobytová zóna"): 29,
            T("EN 1264, bathroom at 24 °C", "EN 1264, koupelna 24 °C"): 33,
            T("EN 1264, perimeter strip", "EN 1264, okrajová zóna"): 35,
        },
        default_is="assumption",
    )

    _floor = Group(T("Floor", "Podlaha"))
    spacing = Number(
        T("Pipe spacing", "Rozteč trubek"),
        "l",
        "m",
        default=0.2,
        min=0.02,
        max=1,
        valid=(0.1, 0.3),
        default_is="fact",
    )
    covering_resistance = Number(
        T("Floor covering", "Podlahová krytina"),
        "R_kryt",
        "m²·K/W",
        default=0,
        min=0,
        max=0.5,
        valid=(None, 0.22),
        presets={
            T("None", "Bez krytiny"): 0,
            T("PVC", "PVC"): 0.01,
            T("Ceramic tiles", "Keramické dlaždice"): 0.02,
            T("Hardwood parquet", "Vlysy z tvrdého dřeva"): 0.035,
            T("PVC on felt", "PVC s plstí"): 0.05,
            T("Thin carpet", "Tenký koberec"): 0.07,
            T("Thick carpet", "Tlustý koberec"): 0.22,
        },
        default_is="fact",
    )
    slab = Choice(
        T("Slab", "Otopná deska"),
        {
            "coefficients": T("Given by its coefficients", "Zadaná součiniteli"),
            "pipes": T("Pipes in screed", "Trubky v mazanině"),
            "mats": T("Hollow mats in screed", "Duté matrace v mazanině"),
        },
        default_is="assumption",
    )
    upward_conductance = Number(
        T("Conductance above the pipes", "Tepelná propustnost nad trubkami"),
        "Λ_a",
        COEFFICIENT,
        default=9,
        min=1,
        max=20,
        when=slab.among("coefficients"),
        help=T(
            "Without the covering. The article's charts use 9.", "Bez krytiny. Diagramy v článku platí pro 9."
        ),
        default_is="fact",
    )
    slab_parameter = Number(
        T("Slab parameter", "Charakteristické číslo podlahy"),
        "m",
        "1/m",
        default=10,
        min=1,
        max=50,
        valid=(5, 14),
        when=slab.among("coefficients"),
        default_is="fact",
    )
    pipe_depth = Number(
        T("Depth of the pipes' axis", "Hloubka osy trubek"),
        "a",
        "m",
        default=0.04,
        min=0.005,
        max=0.3,
        when=slab.among("pipes", "mats"),
        help=T("Below the top of the screed.", "Pod povrchem mazaniny."),
        default_is="fact",
    )
    screed_conductivity = Number(
        T("Conductivity of the screed", "Tepelná vodivost mazaniny"),
        "λ_d",
        "W/(m·K)",
        default=1.2,
        min=0.1,
        max=4,
        when=slab.among("pipes", "mats"),
        default_is="assumption",
    )
    pipe_diameter = Number(
        T("Outer pipe diameter", "Vnější průměr trubek"),
        "d",
        "m",
        default=0.02,
        min=0.002,
        max=0.06,
        valid=(0.01, 0.02),
        when=slab.among("pipes"),
        default_is="fact",
    )
    channel_width = Number(
        T("Channel width", "Šířka dutiny"),
        "b",
        "m",
        default=0.03,
        min=0.003,
        max=0.5,
        when=slab.among("mats"),
        help=T("The spacing is then that of the channels.", "Roztečí se pak rozumí rozteč dutin."),
        default_is="fact",
    )

    _area = Group(T("Heated area", "Otopná plocha"))
    heated_area = Number(
        T("Area inside the outer pipes", "Plocha ohraničená krajní trubkou"),
        "S",
        "m²",
        default=16,
        min=0.1,
        max=100_000,
        default_is="fact",
    )
    perimeter = OptionalNumber(
        T("Its perimeter", "Její obvod"),
        "O",
        "m",
        min=1,
        max=100_000,
        help=T("Leave empty for a square.", "Pro čtverec nevyplňujte."),
        default_is="fact",
    )
    furniture_area = Number(
        T("Under low furniture", "Zacloněno nábytkem"),
        "S_n",
        "m²",
        default=0,
        min=0,
        max=100_000,
        help=T("Tables and chairs do not count.", "Stoly a židle se nepočítají."),
        default_is="assumption",
    )
    edges = Choice(
        T("Edge gain", "Vliv okrajů"),
        {
            "ignored": T("Leave it as a reserve", "Ponechat jako rezervu"),
            "counted": T("Count it", "Započítat"),
        },
        help=T(
            "Count it only on a bare floor, with the pipes clear of the walls.",
            "Započítejte jen u podlahy bez krytiny, s trubkami dál od stěn.",
        ),
        default_is="assumption",
    )

    _below = Group(T("Below the floor", "Pod podlahou"))
    temperature_below = Number(
        T("Temperature below", "Teplota pod podlahou"),
        "t′_i",
        "°C",
        default=20,
        min=-40,
        max=50,
        default_is="fact",
    )
    resistance_below = Number(
        T("Layers below the pipes", "Odpor vrstev pod trubkami"),
        "R_str",
        "m²·K/W",
        default=1,
        min=0,
        max=20,
        default_is="fact",
    )
    allowed_loss = Number(
        T("Allowed downward share", "Přípustný podíl toku dolů"),
        "n",
        default=0.1,
        min=0.01,
        max=1,
        valid=(0.05, 0.15),
        default_is="assumption",
    )

    _constants = Group(T("Circuits and constants", "Okruhy a konstanty"), collapsed=True)
    longest_circuit = Number(
        T("Longest circuit", "Největší délka okruhu"),
        "L_max",
        "m",
        default=100,
        min=5,
        max=300,
        valid=(None, 100),
        when=slab.among("coefficients", "pipes"),
        help=T(
            "100 m holds for 20 mm pipe; a thinner one needs less.",
            "100 m platí pro trubku 20 mm; tenčí vyžaduje méně.",
        ),
        default_is="assumption",
    )
    lead_length = Number(
        T("Leads of one circuit", "Přípojky jednoho okruhu"),
        "L_p",
        "m",
        default=0,
        min=0,
        max=200,
        when=slab.among("coefficients", "pipes"),
        help=T("To the manifold and back.", "K rozdělovači a zpět."),
        default_is="assumption",
    )
    insulation_conductivity = Number(
        T("Conductivity of added insulation", "Vodivost přídavné izolace"),
        "λ_iz",
        "W/(m·K)",
        default=0.04,
        min=0.005,
        max=0.3,
        default_is="assumption",
    )
    surface_coefficient = Number(
        T("Heat transfer at the floor", "Součinitel přestupu tepla na podlaze"),
        "α_p",
        COEFFICIENT,
        default=12,
        min=6,
        max=20,
        help=T("5.4 by radiation and 6.6 by convection.", "5,4 sáláním a 6,6 konvekcí."),
        default_is="assumption",
        aliases=("přestup tepla na podlaze",),
    )
    underside_coefficient = Number(
        T("Heat transfer underneath", "Součinitel přestupu tepla na spodní straně"),
        "α′_p",
        COEFFICIENT,
        default=8,
        min=1,
        max=100,
        default_is="assumption",
        aliases=("přestup tepla na spodní straně",),
    )
    furniture_radiation = Number(
        T("Radiation to furniture", "Sálání na nábytek"),
        "α_sp",
        COEFFICIENT,
        default=5,
        min=1,
        max=7,
        default_is="assumption",
    )
    furniture_convection = Number(
        T("Convection under furniture", "Konvekce pod nábytkem"),
        "α_kn",
        COEFFICIENT,
        default=2,
        min=0,
        max=5,
        default_is="assumption",
    )
    furniture_conductance = Number(
        T("Bottom board of furniture", "Propustnost spodní desky nábytku"),
        "Λ_n",
        COEFFICIENT,
        default=4,
        min=0.1,
        max=10,
        help=T("4 for 2 cm of wood.", "4 pro dřevěnou desku 2 cm."),
        default_is="assumption",
    )


class Outputs(Results):
    upward_flux = Result(T("Upward heat flux", "Měrný tepelný výkon"), "q", "W/m²", 1, main=True)
    water_temperature = Result(Inputs.water_temperature.label, "t_m", "°C", 1, main=True)
    surface_temperature = Result(Inputs.surface_temperature.label, "t_p", "°C", 1, main=True)
    room_output = Result(T("Output to the room", "Skutečný tepelný výkon"), "Q_skut", "W", 0, main=True)
    standard_flux_at_water = Result(
        T("Flux by EN 1264-2 at this water temperature", "Měrný výkon podle EN 1264-2 při této teplotě vody"),
        "q_EN,w",
        "W/m²",
        1,
    )
    standard_flux = Result(T("Heat flux to EN 1264", "Měrný výkon podle EN 1264"), "q_EN", "W/m²", 1)
    total_output = Result(T("Heat drawn from the water", "Celkový tepelný výkon"), "Q_celk", "W", 0)
    covering_factor = Result(T("Covering factor", "Poměrné zvýšení teploty vody"), "σ", "", 2)
    covering_penalty = Result(
        T("Water warmer because of the covering", "Zvýšení teploty vody kvůli krytině"), "Δt_m", "K", 1
    )
    pipe_length = Result(T("Pipe in the floor", "Délka trubky v podlaze"), "L", "m", 0)
    circuits = Result(T("Circuits", "Počet okruhů"), "", "", 0)

    _below = Group(T("Downward", "Směrem dolů"))
    downward_flux = Result(T("Downward heat flux", "Měrný tepelný tok dolů"), "q′", "W/m²", 1)
    required_resistance = Result(
        T("Resistance needed below the pipes", "Potřebný odpor pod trubkami"), "R_b", "m²·K/W", 2
    )
    added_insulation = Result(T("Insulation to add", "Přídavná tepelná izolace"), "s_iz", "mm", 0)

    _edges = Group(T("Edges and furniture", "Okraje a nábytek"))
    edge_gain = Result(T("Edge gain", "Poměrné zvětšení výkonu okraji"), "ϱ", "", 2)
    edge_width = Result(T("Width of the warm edge", "Šířka okraje"), "r", "m", 2)
    furniture_temperature = Result(
        T("Underside of the furniture", "Teplota spodní desky nábytku"), "t_n", "°C", 1
    )
    shaded_flux = Result(T("Heat flux under furniture", "Měrný výkon pod nábytkem"), "q_n", "W/m²", 1)
