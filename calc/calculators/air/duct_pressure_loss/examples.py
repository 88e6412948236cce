"""Two illustrative runs, worked out with the fluids library and CoolProp's air. The tolerances are about 0.1 %."""

from calc.calculators.air.duct_pressure_loss.form import Section
from calc.core import Check, Erratum, Example, T
from calc.core.publications import FLUIDS, RECOVERY_THESIS

EXAMPLES = [
    Example(
        "office-supply",
        T("Supply to an office floor", "Přívod do kancelářského podlaží"),
        {},
        FLUIDS.at(),
        [
            Check("pressure_loss", 147.95, 0.15),
            Check("friction_loss", 27.23, 0.03),
            Check("highest_speed", 6.614, 0.001),
            Check(("sections", 0, "pressure_gradient"), 1.4165, 0.0015),
            Check(("sections", 1, "pressure_loss"), 27.90, 0.03),
            Check(("sections", 2, "pressure_gradient"), 0.6024, 0.0006),
        ],
    ),
    Example(
        "flat-extract",
        T("Extract from a flat into a masonry shaft", "Odvod z bytu do zděné šachty"),
        {
            "system": "residential",
            "temperature": 22,
            "roughness": 0.8,
            "sections": Section.rows(
                (T("Bathroom", "Koupelna"), 50, 3, 100, None, 1, 20, "extract"),
                (T("Collector", "Sběrné potrubí"), 150, 6, 125, None, 2),
                (T("Shaft", "Šachta"), None, 9, 200, 150, 1.5, 10, "same", "sudden"),
            ),
        },
        FLUIDS.at(),
        [Check("pressure_loss", 65.92, 0.07), Check("friction_loss", 16.12, 0.02)],
    ),
]

ERRATA = [
    Erratum(
        RECOVERY_THESIS.at(T("eq. (43) to (45)", "rov. (43) až (45)")),
        T(
            "Condition (43), which chooses between the smooth law (44) and the rough law (45), is lost. We use "
            "Colebrook's equation, which has both as its limits and needs no choice. Between them either law alone "
            "gives too little: at $Re$ = 100 000 and $ε$ = 0.0005, 0.0180 and 0.0167 against 0.0203.",
            "Podmínka (43), která volí mezi vztahem (44) pro hladké a (45) pro drsné potrubí, chybí. "
            "Používáme Colebrookovu rovnici, která oba obsahuje jako mezní případy. V oblasti mezi nimi "
            "vychází z obou vztahů příliš málo: při $Re$ = 100 000 a $ε$ = 0,0005 je to 0,0180 a 0,0167 proti "
            "0,0203.",
        ),
    ),
    Erratum(
        RECOVERY_THESIS.eq(47),
        T(
            "The fraction is illegible; we restore Borda's $ρ$·($w_1$ − $w$)²/2. The text also names narrowings and "
            "junctions for it. With the two ducts' mean speeds it holds only for a sudden widening, so we use it "
            "for nothing else.",
            "Zlomek je nečitelný; doplňujeme Bordův vztah $ρ$·($w_1$ − $w$)²/2. Text jej uvádí i pro zúžení, dělení "
            "a spojování proudů. Se středními rychlostmi obou potrubí platí jen pro náhlé rozšíření, a jinde jej proto "
            "nepoužíváme.",
        ),
    ),
    Erratum(
        RECOVERY_THESIS.table(1),
        T(
            "The copy does not show to which system the row for terminal connections belongs; we apply it to all. "
            "The extract speeds of high-pressure systems are incomplete and are not checked.",
            "Ze skenu není patrné, ke kterému zařízení patří řádek přípojek koncových jednotek; používáme jej "
            "pro všechna. Rychlosti odvodu u vysokotlaké klimatizace jsou neúplné a neposuzují se.",
        ),
    ),
]
