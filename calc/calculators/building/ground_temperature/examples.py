"""The article has measurements but no worked example."""

from calc.core import Check, Erratum, Example, Source, T
from calc.core.publications import INDEPENDENT
from calc.physics.building.ground_stations import BRATISLAVA_MONTHS
from calc.physics.building.ground_temperature import HALAHYJA

SOILS = Source(
    "EN 17522",
    "EN 17522:2023: Design and construction of backfilled and grouted borehole heat exchangers.",
    "https://github.com/LargeTESmtk/LargeTESmtk",
    via=T(
        "The standard was not opened: its soil properties, adopted from VDI 4640-1, are as the LargeTESmtk "
        "library states them.",
        "Norma nebyla k dispozici: vlastnosti zemin, které přejímá z VDI 4640-1, uvádíme podle knihovny LargeTESmtk.",
    ),
)
SOURCES = [HALAHYJA, SOILS]

EXAMPLES = [
    Example(
        "bratislava",
        T("Bratislava, 1 m deep in January", "Bratislava, hloubka 1 m v lednu"),
        {},
        INDEPENDENT.at(),
        [
            Check("temperature", 4.32, 0.01),
            Check("delay_days", 21.9, 0.1),
            Check("neutral_depth", 8.22, 0.01),
        ],
    ),
    Example(
        "as-printed",
        T("Its surface, with the amplitude as printed", "Povrch tamtéž, s amplitudou podle článku"),
        {"depth": 0.02, "amplitude_use": "full"},
        INDEPENDENT.at(),
        [Check("temperature", -10.6, 0.05), Check("frost_depth", 1.77, 0.01)],
    ),
    Example(
        "measured",
        T("Bratislava, 2 m deep in August, as measured", "Bratislava, hloubka 2 m v srpnu, podle měření"),
        {"depth": 2, "month": 8},
        HALAHYJA.table(1),
        # The whole table. The tolerance is the wave's largest error, near the surface in March.
        [
            Check(("wave", row, f"month_{month}"), measured, 2.5)
            for row, months in enumerate(BRATISLAVA_MONTHS.values())
            for month, measured in enumerate(months, 1)
        ],
        "fitted",
    ),
    Example(
        "tatras",
        T(
            "Starý Smokovec, 15 February (illustrative soil)",
            "Starý Smokovec, 15. února (ilustrativní zemina)",
        ),
        {
            "depth": 0.8,
            "time_step": "day",
            "day": 46,
            "mean_temperature": 6.5,
            "annual_amplitude": 15.4,
            "diffusivity": 1e-6,
        },
        INDEPENDENT.at(),
        [
            Check("temperature", 0.6, 0.01),
            Check("frost_depth", 0.54, 0.01),
            Check("neutral_depth", 8.66, 0.01),
        ],
    ),
]

ERRATA = [
    Erratum(
        HALAHYJA.at(T("tables 7 and 9", "tab. 7 a 9")),
        T(
            "The text defines $A_R$ as half the difference of the yearly extremes and uses it as the wave's amplitude. "
            "Bratislava's 22.2 K equals the whole range of its monthly means in table 1. Used in full it gives −10.6 °C "
            "at the surface in January, where −0.9 °C was measured. We halve it unless you choose otherwise.",
            "Text definuje $A_R$ jako polovinu rozdílu ročních extrémů a dosazuje ji za amplitudu vlny. "
            "Bratislavských 22,2 K se však rovná celému rozpětí měsíčních průměrů v tab. 1. S celou hodnotou "
            "vychází v lednu na povrchu −10,6 °C, naměřeno bylo −0,9 °C. Pokud nezvolíte jinak, počítáme s "
            "polovinou.",
        ),
    ),
    Erratum(
        HALAHYJA.at(T("table 7, rows 31, 44, 45", "tab. 7, řádky 31, 44, 45")),
        T(
            "Row 44 is named Švermovo but has the altitude and record of Topoľčany, and row 45 the reverse. "
            "We exchange the names, which agrees with tables 2 and 8. Oravský Podzámok lies at 400 m here "
            "and 450 m in the other tables.",
            "Řádek 44 nese název Švermovo, ale výšku a dobu měření Topoľčan, řádek 45 naopak. Názvy zaměňujeme, "
            "v souladu s tab. 2 a 8. Oravský Podzámok má zde 400 m, v ostatních tabulkách 450 m.",
        ),
    ),
    Erratum(
        HALAHYJA.table(1),
        T(
            "At 5 cm January reads −0.4 °C, but the row's range of 22.0 K needs −0.7 °C. We keep the printed value; "
            "the row does not enter the RMS error.",
            "V hloubce 5 cm má leden −0,4 °C, rozpětí řádku 22,0 K však vyžaduje −0,7 °C. Ponecháváme vytištěnou "
            "hodnotu; do střední kvadratické odchylky řádek nevstupuje.",
        ),
    ),
]
