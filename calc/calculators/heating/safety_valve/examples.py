"""The kindergarten's boiler. Values for steam come from isentropic flow of real steam in CoolProp, within 0.3 %."""

from calc.core import Check, Erratum, Example, T
from calc.core.publications import COOLPROP
from calc.physics.heating.safety_valve import THESIS

NOZZLE = COOLPROP.at(T("isentropic nozzle flow", "izoentropický výtok dýzou"))

EXAMPLES = [
    Example(
        "boiler",
        T("Kindergarten boiler, 45 kW, for steam", "Kotel mateřské školy, 45 kW, pro páru"),
        {},
        NOZZLE,
        [Check("steam_constant", 1.1213, 0.0034), Check("seat_area", 62.71, 0.19)],
    ),
    Example(
        "boiler-valve",
        T("The same boiler with the thesis's valve", "Týž kotel s ventilem z diplomové práce"),
        {"installed_area": 201},
        NOZZLE,
        # 201 mm² × 0.64 × 1.1213 kW/mm².
        [Check("capacity", 144.24, 0.43)],
    ),
    Example(
        "water",
        T(
            "The thesis's figures: water, not valid for a boiler",
            "Čísla z diplomové práce: voda, pro kotel neplatí",
        ),
        {"source": "water"},
        THESIS,
        [Check("seat_area", 8.89, 0.01), Check("pipe_diameter", 14.02, 0.01)],
    ),
    Example(
        "substation",
        T("Substation, valve too small (illustrative)", "Předávací stanice, malý ventil (ilustrativní)"),
        {
            "source": "hot_exchanger",
            "power": 400,
            "opening_pressure": 600,
            "discharge_coefficient": 0.5,
            "installed_area": 314,
        },
        NOZZLE,
        [Check("steam_constant", 2.1111, 0.0063), Check("seat_area", 378.95, 1.14)],
    ),
]

ERRATA = [
    Erratum(
        THESIS,
        T(
            "The text sizes a boiler's valve for water and gets 8.89 mm². A boiler whose controls fail boils its "
            "water, and the same 45 kW as steam need 62.8 mm², seven times as much. We size boilers for steam. "
            "The valve that the thesis picks, 201 mm², is large enough if its $α$ of 0.64 holds for steam too.",
            "Text navrhuje ventil kotle pro vodu a dostává 8,89 mm². Kotel při selhání regulace vodu vaří a "
            "týchž 45 kW v páře potřebuje 62,8 mm², sedmkrát více. Ventily kotlů navrhujeme pro páru. Ventil "
            "zvolený autorkou, 201 mm², stačí, platí-li jeho $α$ = 0,64 i pro páru.",
        ),
    ),
    Erratum(
        THESIS,
        T(
            "The 14.02 mm headed “seat diameter” is the bore of the safety pipe, for water only. "
            "A round seat of 8.89 mm² is 3.4 mm across.",
            "Hodnota 14,02 mm označená jako „průměr sedla“ je vnitřní průměr pojistného potrubí, a to jen pro vodu. "
            "Kruhové sedlo o průřezu 8,89 mm² má průměr 3,4 mm.",
        ),
    ),
]
