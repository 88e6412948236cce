"""The inputs and results of the comparison of heat sources."""

from calc.core import (
    Category,
    Choice,
    Form,
    Group,
    Name,
    Number,
    OptionalNumber,
    Result,
    Results,
    Row,
    T,
    Table,
)
from calc.physics.heating.economics import MONEY, MONEY_A_YEAR

YEARS = T("years", "let")


class Variant(Row):
    name = Name(T("Variant", "Varianta"))
    investment = Number(
        T("Investment", "Investice"), "I", MONEY, min=0, max=1e10, aliases=("pořizovací náklady",)
    )
    efficiency = Number(
        T("Efficiency or COP", "Účinnost nebo COP"),
        "η",
        min=0.1,
        max=10,
        help=T(
            "A yearly mean, as a ratio to the net heat content: 0.92, not 92.",
            "Roční průměr vztažený k výhřevnosti, jako poměr: 0,92, nikoli 92.",
        ),
        aliases=("efficiency", "účinnost", "COP"),
    )
    price = Number(T("Price per unit", "Cena za jednotku"), "p", MONEY, min=0, max=1e7, aliases=("cena",))
    heat_content = Number(
        T("Heat per unit", "Výhřevnost jednotky"),
        "H",
        "kWh",
        default=1000,
        min=0.1,
        max=1e5,
        # Properties of the fuel, which exercises must not vary. Gas and pellets are the default table's.
        presets={
            T("MWh of electricity", "MWh elektřiny"): 1000,
            T("Billed MWh of gas", "Účtovaná MWh plynu"): 913.373,
            T("Tonne of pellets", "Tuna pelet"): 5226.96,
        },
        help=T(
            "Net heat in the unit you pay for: 1000 for a MWh of electricity, 913 for a billed MWh of gas, "
            "5222 for a tonne of pellets.",
            "Výhřevnost účtované jednotky: 1000 pro MWh elektřiny, 913 pro účtovanou MWh plynu, 5222 pro tunu pelet.",
        ),
    )
    fixed_cost = Number(
        T("Fixed costs", "Stálé náklady"),
        "N_s",
        MONEY_A_YEAR,
        default=0,
        min=0,
        max=1e9,
        help=T("Standing charge, service and attendance.", "Stálý plat, servis a obsluha."),
    )
    price_growth = OptionalNumber(
        T("Own growth", "Vlastní růst"),
        "g",
        "%",
        min=-20,
        max=50,
        help=T("Replaces the common price growth.", "Nahradí společný růst cen."),
    )


# The heat contents are those that the thesis's fuel quantities imply. They carry its rounding:
# 34 MJ/m³ billed as 10.34 kWh/m³ is 913.39 kWh, and 18.8 MJ/kg is 5222 kWh/t.
# The price of electricity is its whole yearly bill over its consumption.
KINDERGARTEN_VARIANTS = Variant.rows(
    (T("Low-temperature boilers", "Nízkoteplotní kotle"), 52_900, 0.92, 1430.11, 913.373, 10_620),
    (T("Condensing boilers", "Kondenzační kotle"), 76_660, 1.01, 1430.11, 913.373, 10_620),
    (T("Heat pumps", "Tepelná čerpadla"), 1_848_000, 2.88, 3483.08, 1000, 0),
    (T("Pellet boilers", "Kotle na pelety"), 723_590, 0.927, 5700, 5226.96, 21_600),
)


class Inputs(Form):
    annual_heat = Number(
        T("Annual heat demand", "Roční potřeba tepla"),
        "Q_r",
        "MWh",
        default=164.84,
        min=0,
        max=1e6,
        help=T(
            "Heating and hot water, as they leave the source.", "Vytápění a teplá voda na výstupu ze zdroje."
        ),
        default_is="fact",
    )
    years = Number(
        T("Period", "Doba hodnocení"),
        "n",
        YEARS,
        default=15,
        min=1,
        max=50,
        integer=True,
        default_is="assumption",
    )
    price_growth = Number(
        T("Price growth a year", "Roční růst cen"),
        "g",
        "%",
        default=0,
        min=-20,
        max=50,
        help=T("Of all running costs, from the second year.", "Všech provozních nákladů, od druhého roku."),
        default_is="assumption",
    )
    discount_rate = Number(
        T("Discount rate", "Diskontní sazba"),
        "d",
        "%",
        default=0,
        min=0,
        max=50,
        help=T(
            "What the money would earn elsewhere. 0 simply adds the years up.",
            "Výnos, který by peníze přinesly jinde. Při 0 se roky prostě sčítají.",
        ),
        default_is="assumption",
    )
    variants = Table(
        T("Variants", "Varianty"),
        Variant,
        default=KINDERGARTEN_VARIANTS,
        unique=Variant.name,
        help=T(
            "The example's prices date from 2012: enter your own.",
            "Ceny v příkladu jsou z roku 2012: zadejte vlastní.",
        ),
        default_is="fact",
    )

    _financing = Group(T("Financing", "Financování"))
    financing = Choice(
        T("Investment paid", "Investice hrazena"),
        {"cash": T("From own funds", "Z vlastních zdrojů"), "loan": T("With a loan", "Úvěrem")},
        default_is="assumption",
    )
    loan_rate = Number(
        T("Interest a year", "Roční úrok"),
        "i",
        "%",
        default=5,
        min=0,
        max=50,
        when=financing.among("loan"),
        default_is="fact",
    )
    loan_years = Number(
        T("Term", "Splatnost"),
        "m",
        YEARS,
        default=15,
        min=1,
        max=50,
        integer=True,
        when=financing.among("loan"),
        default_is="fact",
    )
    loan_share = Number(
        T("Share borrowed", "Podíl úvěru"),
        "s",
        "%",
        default=100,
        min=0,
        max=100,
        when=financing.among("loan"),
        default_is="assumption",
    )


class Outputs(Results):
    cheapest = Category(T("Cheapest over the period", "Nejlevnější za dobu hodnocení"), main=True)
    total_cost = Result(T("Its total cost", "Její celkové náklady"), "N", MONEY, 0, main=True)
    investment = Result(T("Its investment", "Její investice"), "I", MONEY, 0)
    running_cost = Result(
        T("Its first year's running cost", "Její provoz v prvním roce"), "N_1", MONEY_A_YEAR, 0
    )
    lead = Result(T("Its lead over the next", "Náskok před další variantou"), "ΔN", MONEY, 0)
    payback = Result(T("Its payback", "Její návratnost"), "τ", YEARS, 1)
    reference = Category(T("Payback is counted against", "Návratnost se počítá proti variantě"))
