"""The article's two barns, a paddock in the sun and a library's example."""

from calc.core import Check, Erratum, Example, Source, T
from calc.core.publications import INDEPENDENT_WITH_COOLPROP
from calc.physics.industry.cattle_heat import OPPL

_AGROCLIMATICO = Source(
    "agroclimatico",
    T(
        "R package agroclimatico: the example of its function ith.",
        "Balíček agroclimatico pro R: příklad k funkci ith.",
    ),
    "https://docs.ropensci.org/agroclimatico/reference/ith.html",
)
DAIRY_HERD = Source(
    "Dairy Herd",
    T(
        "Dairy Herd Management: report on a University of Arizona study that puts the onset of heat stress "
        "in high-yielding cows at a THI of 68 rather than 72.",
        "Dairy Herd Management: zpráva o studii Arizonské univerzity, podle níž tepelný stres vysokoužitkových "
        "dojnic začíná při THI 68, nikoli 72.",
    ),
    "http://www.dairyherd.com/dairy-resources/reproduction/when-does-heat-stress-occur-113961129.html",
    T("The study itself was not opened.", "Údaj ze studie je z druhé ruky."),
)

EXAMPLES = [
    Example(
        "barn-h",
        T("Cow barn H, 22.6 °C and 55 %", "Kravín H, 22,6 °C a 55 %"),
        {},
        OPPL.at(T("cow barn H", "kravín H")),
        [Check("thi", 70.1, 0.05)],
    ),
    Example(
        "barn-v",
        T("Cow barn V, 26 °C and 60 %", "Kravín V, 26 °C a 60 %"),
        {"air_temperature": 26, "relative_humidity": 60},
        OPPL.at(T("cow barn V", "kravín V")),
        [Check("thi", 74.8, 0.05)],
    ),
    Example(
        "paddock",
        T("A paddock in the sun (illustrative)", "Výběh na slunci (ilustrativní)"),
        {"air_temperature": 30, "relative_humidity": 45, "globe_temperature": 41},
        INDEPENDENT_WITH_COOLPROP,
        [Check("wet_bulb", 21.05, 0.03), Check("bghi", 90.08, 0.02), Check("thi_dew_point", 77.54, 0.02)],
    ),
    Example(
        "weather-station",
        T("A weather station's 23 °C and 65 %", "Údaj meteostanice, 23 °C a 65 %"),
        {"air_temperature": 23, "relative_humidity": 65},
        _AGROCLIMATICO.at(),
        [Check("thi_nrc", 70.4355, 0.0001)],
    ),
]

ERRATA = [
    Erratum(
        OPPL.eq(1),
        T(
            "The article puts the wet bulb in the index, and its two results need it. Elsewhere Buffington's index "
            "is quoted with the dew point, which gives 68.8 and 73.9 for the two barns. We follow the article, "
            "which errs on the safe side, and show the other value beside it. Buffington's paper was not opened.",
            "Článek dosazuje teplotu mokrého teploměru a oba jeho výsledky ji vyžadují. Jinde se Buffingtonův "
            "index uvádí s rosným bodem, s nímž pro oba kravíny vychází 68,8 a 73,9. Držíme se článku, který "
            "je na straně bezpečnosti, a druhou hodnotu uvádíme vedle. Buffingtonovu práci známe jen z druhé "
            "ruky.",
        ),
    ),
    Erratum(
        OPPL.table(1),
        T(
            "The first row gives 3.1 K between maxima of 22.6 and 19.4 °C. We show 3.2 K.",
            "První řádek uvádí mezi maximy 22,6 a 19,4 °C rozdíl 3,1 K. Uvádíme 3,2 K.",
        ),
    ),
]
