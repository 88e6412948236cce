"""The chilled ceiling's inputs and results."""

from calc.calculators._inputs import AIR_DENSITY, AIR_HEAT_CAPACITY, WATER_HEAT_CAPACITY
from calc.core import Form, Group, Number, OptionalNumber, Presets, Result, Results, T
from calc.physics.radiant.chilled_ceiling import CEILINGS


class Inputs(Form):
    _water = Group(T("Chilled water", "Chladicí voda"))
    supply_temperature = Number(
        T("Supply temperature", "Teplota přívodní vody"),
        "t_w1",
        "°C",
        default=16,
        min=1,
        max=40,
        valid=(16, None),
        help=T(
            "Usually 16 °C or more, to keep the ceiling dry.", "Obvykle nejméně 16 °C, aby se strop nerosil."
        ),
        default_is="fact",
    )
    water_temperature_rise = Number(
        T("Temperature rise", "Teplotní spád"),
        "Δt_w",
        "K",
        default=2,
        min=0.1,
        max=15,
        valid=(2, 4),
        default_is="fact",
    )

    _room = Group(T("Room", "Místnost"))
    floor_area = Number(
        T("Floor area", "Plocha podlahy"), "S_p", "m²", default=39.5, min=1, max=100_000, default_is="fact"
    )
    room_height = Number(
        T("Clear height", "Světlá výška"),
        "H",
        "m",
        default=3,
        min=1.5,
        max=15,
        valid=(2.5, 5),
        default_is="fact",
    )
    room_temperature = Number(
        T("Room temperature", "Teplota v místnosti"),
        "t_i",
        "°C",
        default=27,
        min=10,
        max=45,
        valid=(22, 27),
        help=T(
            "The globe temperature, 1.1 m above the floor.", "Výsledná teplota ve výšce 1,1 m nad podlahou."
        ),
        default_is="fact",
    )
    internal_load = Number(
        T("Internal load", "Vnitřní zátěž"),
        "Q_ci",
        "W",
        default=1410,
        min=0,
        max=1e7,
        help=T(
            "Sensible heat of people, lights and equipment.", "Citelné teplo od lidí, svítidel a zařízení."
        ),
        default_is="fact",
    )
    external_load = Number(
        T("External load", "Vnější zátěž"),
        "Q_ce",
        "W",
        default=1200,
        min=0,
        max=1e7,
        help=T("Sun and transmission through the façade.", "Oslunění a prostup fasádou."),
        default_is="fact",
    )
    dew_point = OptionalNumber(
        T("Dew point of the room air", "Rosný bod vzduchu v místnosti"),
        "t_r",
        "°C",
        min=-40,
        max=45,
        help=T("Give it to check for condensation.", "Zadejte jej pro kontrolu kondenzace."),
        default_is="fact",
    )
    relative_humidity = OptionalNumber(
        T("Or its relative humidity", "Nebo jeho relativní vlhkost"),
        "φ_i",
        "%",
        min=5,
        max=100,
        help=T("At the room temperature above.", "Při zadané teplotě v místnosti."),
        default_is="fact",
    )

    _ceiling = Group(T("Ceiling", "Strop"))
    _constructions = Presets(
        T("Construction", "Konstrukce"),
        {
            item.name: {"ceiling_constant": item.constant, "ceiling_exponent": item.exponent}
            for item in CEILINGS
        },
    )
    ceiling_constant = Number(
        T("Rating constant", "Konstanta stropu"), "C", default=6.21, min=0.5, max=30, default_is="fact"
    )
    ceiling_exponent = Number(
        T("Rating exponent", "Exponent stropu"), "n", default=1.112, min=0.8, max=1.6, default_is="fact"
    )
    active_area = Number(
        T("Active area", "Dispoziční plocha"),
        "S_str",
        "m²",
        default=28.2,
        min=0.1,
        max=100_000,
        help=T("The ceiling less lights, grilles and margins.", "Strop bez svítidel, vyústek a okrajů."),
        default_is="fact",
    )

    _air = Group(T("Ventilation", "Větrání"))
    air_flow = Number(
        T("Air flow", "Průtok vzduchu"), "V_p", "m³/h", default=200, min=0, max=1e6, default_is="fact"
    )
    supply_air_temperature = Number(
        T("Supply air", "Přiváděný vzduch"), "t_p", "°C", default=26, min=0, max=50, default_is="fact"
    )
    extract_air_temperature = Number(
        T("Extract air", "Odváděný vzduch"),
        "t_od",
        "°C",
        default=28,
        min=10,
        max=50,
        help=T(
            "Usually 1 to 2 K above the room temperature.", "Obvykle o 1 až 2 K nad teplotou v místnosti."
        ),
        default_is="fact",
    )
    convection_factor = Number(
        T("Convection factor", "Součinitel konvekce"),
        "K_k",
        default=1,
        min=0.8,
        max=1.5,
        valid=(1, 1.13),
        presets={
            T("Displacement ventilation", "Zaplavovací větrání"): 1.0,
            T("Fan-coil unit", "Konvektorová jednotka"): 1.08,
            T("Ceiling slot diffusers", "Stropní štěrbinové vyústky"): 1.1,
            T("Ceiling swirl diffusers", "Stropní vířivé anemostaty"): 1.13,
        },
        default_is="assumption",
    )

    _losses = Group(T("Upward loss and constants", "Ztráta nad strop a konstanty"), collapsed=True)
    temperature_above = Number(
        T("Room above", "Teplota nad stropem"), "t_ae", "°C", default=28, min=-30, max=80, default_is="fact"
    )
    upward_transmittance = Number(
        T("Upward transmittance", "Redukovaný součinitel prostupu"),
        "U_red",
        "W/(m²·K)",
        default=1.2,
        min=0,
        max=10,
        help=T("From the water to the air above the slab.", "Z chladicí vody do vzduchu nad stropem."),
        default_is="fact",
    )
    air_density = AIR_DENSITY.like()
    air_heat_capacity = AIR_HEAT_CAPACITY.like()
    water_heat_capacity = WATER_HEAT_CAPACITY.like()


class Outputs(Results):
    actual_output = Result(T("Actual output", "Skutečný výkon"), "q_skut", "W/m²", 1, main=True)
    required_output = Result(T("Required output", "Potřebný výkon"), "q_str", "W/m²", 1, main=True)
    water_flow = Result(T("Water flow", "Průtok vody"), "M_w", "kg/h", 0, main=True)
    matching_supply_temperature = Result(
        T("Matching supply", "Odpovídající teplota přívodu"), "t_w1^*", "°C", 2
    )
    highest_dew_point = Result(
        T("Highest safe dew point", "Nejvyšší přípustný rosný bod"), "t_r,max", "°C", 1
    )
    highest_relative_humidity = Result(
        T("Highest safe humidity", "Nejvyšší přípustná vlhkost"), "φ_i,max", "%", 1
    )
    dew_point = Result(Inputs.dew_point.label, "t_r", "°C", 1)
    specific_load = Result(T("Specific heat load", "Měrná tepelná zátěž"), "q_c", "W/m²", 1)
    air_cooling = Result(T("Cooling by the air", "Měrný výkon vzduchu"), "q_pv", "W/m²", 2)
    coverage = Result(T("Ceiling coverage", "Poměrné obložení"), "a", "", 3)
    room_factor = Result(T("Room factor", "Součinitel prostoru"), "K_p", "", 2)
    rated_output = Result(T("Rated output", "Normalizovaný výkon"), "q_N", "W/m²", 2)
    upward_loss = Result(T("Loss to the room above", "Ztrátový tok nad strop"), "q_ztr", "W/m²", 2)
    delivered_cooling = Result(T("Cooling to deliver", "Přivedený chladicí výkon"), "q_ch", "W/m²", 1)
