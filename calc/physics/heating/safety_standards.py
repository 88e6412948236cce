"""The standards behind the safety devices. None was read in full, and each entry says so."""

from calc.core import Source, T

CSN_06_0830 = Source(
    "ČSN 06 0830",
    T(
        "ČSN 06 0830: Heating systems in buildings – Safety devices. September 2006, replaced in August 2014.",
        "ČSN 06 0830: Tepelné soustavy v budovách – Zabezpečovací zařízení. Září 2006, nahrazena v srpnu 2014.",
    ),
    "http://csnonlinefirmy.agentura-cas.cz/html_nahledy/06/95776/95776_nahled.htm",
    T(
        "Second-hand; only the public preview of the 2014 edition was read.",
        "Zprostředkovaně; čten byl jen veřejný náhled vydání z roku 2014.",
    ),
)
TZB_INFO_VALVE = Source(
    "TZB-info",
    T(
        "TZB-info: Výpočet pojistného ventilu pro kotle a výměníky tepla (a calculator after ČSN 06 0830).",
        "TZB-info: Výpočet pojistného ventilu pro kotle a výměníky tepla (podle ČSN 06 0830).",
    ),
    "https://vytapeni.tzb-info.cz/tabulky-a-vypocty/43-vypocet-pojistneho-ventilu-pro-kotle-a-vymeniky-tepla",
    T("Only the page’s first part is used.", "Použita je jen první část stránky."),
)
EN_12828 = Source(
    "EN 12828",
    T(
        "EN 12828: Heating systems in buildings – Design for water-based heating systems.",
        "EN 12828: Tepelné soustavy v budovách – Navrhování teplovodních otopných soustav.",
    ),
    via=T(
        "As the manual of Alarko ACK2 boilers reports it, without an edition.",
        "Podle návodu ke kotlům Alarko ACK2, který vydání neuvádí.",
    ),
)
CSN_07_0703 = Source(
    "ČSN 07 0703",
    T(
        "ČSN 07 0703: Boiler rooms with gas appliances.",
        "ČSN 07 0703: Kotelny se zařízeními na plynná paliva.",
    ),
    via=T("Its scope as Schäferová gave it in 2012.", "Rozsah platnosti podle Schäferové, 2012."),
)
