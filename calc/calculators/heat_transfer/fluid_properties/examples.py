"""States looked up in CoolProp. The tolerances are 0.02 % for water's density and 0.5 % otherwise."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import COOLPROP, RECOVERY_THESIS


def _within_half_percent(**values: float) -> list[Check]:
    return [Check(key, value, value * 0.005) for key, value in values.items()]


EXAMPLES = [
    Example(
        "heating-water",
        T("Heating water at 60 °C", "Otopná voda o teplotě 60 °C"),
        {},
        COOLPROP.at(),
        [
            Check("density", 983.196, 0.19),
            *_within_half_percent(
                heat_capacity=4185.0,
                conductivity=0.6510,
                viscosity=466.04,
                kinematic_viscosity=0.4740,
                prandtl=2.996,
                expansion=0.5233,
            ),
        ],
        "fitted",
    ),
    Example(
        "winter-air",
        T("Outdoor air at −15 °C and 95 kPa", "Venkovní vzduch o teplotě −15 °C při 95 kPa"),
        {"fluid": "air", "temperature": -15, "pressure": 95},
        COOLPROP.at(),
        _within_half_percent(
            density=1.2830,
            heat_capacity=1005.4,
            conductivity=0.02320,
            kinematic_viscosity=12.827,
            prandtl=0.7132,
        ),
        "fitted",
    ),
    Example(
        "steam",
        T("Saturated steam at 100 °C", "Sytá pára 100 °C"),
        {"fluid": "vapour", "temperature": 100, "charted": "density"},
        COOLPROP.at(),
        _within_half_percent(
            saturation_pressure=101.42,
            density=0.5982,
            heat_capacity=2080,
            conductivity=0.02457,
            viscosity=12.232,
        ),
        "fitted",
    ),
    Example(
        "ethylene-glycol",
        T("30 % ethylene glycol at 0 °C", "30% ethylenglykol při 0 °C"),
        {"fluid": "ethylene_glycol", "temperature": 0},
        COOLPROP.at(),
        [
            Check("density", 1045.0, 0.05),
            Check("heat_capacity", 3658.1, 0.05),
            Check("viscosity", 4297.6, 0.05),
            Check("conductivity", 0.44592, 0.000005),
            Check("freezing_point", -14.58, 0.005),
        ],
        "fitted",
    ),
    Example(
        "propylene-glycol",
        T("30 % propylene glycol at 0 °C", "30% propylenglykol při 0 °C"),
        {"fluid": "propylene_glycol", "temperature": 0},
        COOLPROP.at(),
        [
            Check("density", 1031.6, 0.05),
            Check("heat_capacity", 3802.6, 0.05),
            Check("viscosity", 7117.1, 0.05),
            Check("conductivity", 0.42845, 0.000005),
            Check("freezing_point", -12.79, 0.005),
        ],
        "fitted",
    ),
]

ERRATA = [
    Erratum(
        RECOVERY_THESIS.eq(9),
        T(
            "Water's expansion coefficient comes out 24 % low at 10 °C (0.067 against 0.088·10⁻³/K) and 16 % low "
            "at 130 °C. We take it from the slope of the density.",
            "Roztažnost vody vychází při 10 °C o 24 % nižší (0,067 proti 0,088·10⁻³/K) a při 130 °C o 16 % nižší. "
            "Počítáme ji ze sklonu křivky hustoty.",
        ),
    ),
    Erratum(
        RECOVERY_THESIS.eq(11),
        T(
            "The conductivity of air comes out about 3 % low from −20 to 200 °C. We use a fit to CoolProp.",
            "Tepelná vodivost vzduchu vychází od −20 do 200 °C asi o 3 % nižší. Používáme polynom podle CoolProp.",
        ),
    ),
    Erratum(
        RECOVERY_THESIS.at(T("eq. (12) and (18)", "rov. (12) a (18)")),
        T(
            "The denominators of the conductivity and viscosity of water vapour are lost in the scan, so "
            "neither formula is shown. Our values come from fits to CoolProp.",
            "Jmenovatele vztahů pro tepelnou vodivost a viskozitu vodní páry ve skenu chybějí, proto tyto "
            "vztahy neuvádíme. Naše hodnoty pocházejí z polynomů podle CoolProp.",
        ),
    ),
    Erratum(
        RECOVERY_THESIS.at(T("eq. (17), (19), (21) and (23)", "rov. (17), (19), (21) a (23)")),
        T(
            "The constants 110 in (17) and 26.4 in (21) are illegible: they are fitted, not the thesis's. Several "
            "powers of ten and the place of the exponent −1 in (23) are read so that the formulas agree with CoolProp.",
            "Konstanty 110 v (17) a 26,4 v (21) jsou nečitelné: jsou dopočteny, nepocházejí ze zdroje. "
            "Několik mocnin deseti a polohu exponentu −1 v (23) čteme tak, aby vztahy souhlasily s CoolProp.",
        ),
    ),
]
