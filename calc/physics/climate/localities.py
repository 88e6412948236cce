"""Design temperatures and heating seasons of Czech places, for heating below 13 °C."""

from typing import NamedTuple

from calc.core import Source, T

LOCALITY_TABLE = Source(
    T("Czech localities", "Tabulka lokalit"),
    T(
        "Design outdoor temperatures and heating seasons of 71 Czech places.",
        "Venkovní výpočtové teploty a otopná období 71 českých lokalit.",
    ),
    "https://github.com/dpuenergy/epc-kalkulator",
    via=T(
        "A second-hand transcription, not checked against the standard.",
        "Přepis z druhé ruky, neověřený podle normy.",
    ),
)


class Locality(NamedTuple):
    """`is_doubtful` marks a season that is out of line with the same place's seasons for 12 and 15 °C."""

    name: str
    altitude: float
    design_temperature: float
    season_temperature: float
    heating_days: float
    is_doubtful: bool = False


LOCALITIES = (
    Locality("Benešov", 327, -15, 3.9, 245),
    Locality("Beroun (Králův Dvůr)", 229, -12, 4.1, 236),
    Locality("Blansko (Dolní Lhota)", 273, -15, 3.7, 241),
    Locality("Brno", 227, -12, 4.0, 232),
    Locality("Bruntál", 546, -18, 3.3, 271),
    Locality("Břeclav (Lednice)", 159, -12, 4.4, 224),
    Locality("Česká Lípa", 276, -15, 3.8, 245),
    Locality("České Budějovice", 384, -15, 3.8, 244),
    Locality("Český Krumlov", 489, -18, 3.5, 254),
    Locality("Děčín (Březiny, Libverda)", 141, -12, 4.2, 236),
    Locality("Domažlice", 428, -15, 3.8, 247),
    Locality("Frýdek-Místek", 300, -15, 3.8, 236),
    Locality("Havlíčkův Brod", 422, -15, 3.3, 253),
    Locality("Hodonín", 162, -12, 4.2, 215),
    Locality("Hradec Králové", 244, -12, 3.9, 242),
    Locality("Cheb", 448, -15, 3.6, 262),
    Locality("Chomutov (Ervěnice)", 330, -12, 4.1, 233),
    Locality("Chrudim", 276, -12, 4.1, 238),
    Locality("Jablonec nad Nisou (Liberec)", 502, -18, 3.6, 256),
    Locality("Jičín (Libáň)", 278, -15, 3.9, 234),
    Locality("Jihlava", 516, -15, 3.5, 257),
    Locality("Jindřichův Hradec", 478, -15, 3.5, 256),
    Locality("Karlovy Vary", 379, -15, 3.8, 254),
    Locality("Karviná", 230, -15, 4.0, 234),
    Locality("Kladno (Lány)", 380, -15, 4.5, 258),
    Locality("Klatovy", 409, -15, 3.9, 248),
    Locality("Kolín", 223, -12, 4.4, 226),
    Locality("Kroměříž", 207, -12, 3.9, 227),
    Locality("Kutná Hora (Kolín)", 253, -12, 4.4, 226),
    Locality("Liberec", 357, -18, 3.6, 256),
    Locality("Litoměřice", 171, -12, 4.1, 232),
    Locality("Louny (Lenešice)", 201, -12, 4.1, 229),
    Locality("Mělník", 155, -12, 4.1, 229),
    Locality("Mladá Boleslav", 230, -12, 3.9, 235),
    Locality("Most (Ervěnice)", 230, -12, 4.1, 233),
    Locality("Náchod (Kleny)", 344, -15, 3.7, 250),
    Locality("Nový Jičín", 284, -15, 3.8, 242),
    Locality("Nymburk (Poděbrady)", 186, -12, 4.2, 228),
    Locality("Olomouc", 226, -15, 3.8, 231),
    Locality("Opava", 258, -15, 3.9, 232, is_doubtful=True),
    Locality("Ostrava", 217, -15, 4.0, 229),
    Locality("Pardubice", 223, -12, 4.1, 234),
    Locality("Pelhřimov", 499, -15, 3.6, 257),
    Locality("Písek", 348, -15, 3.7, 247),
    Locality("Plzeň", 311, -12, 3.6, 242),
    Locality("Praha (Karlov)", 181, -12, 4.3, 225),
    Locality("Prachatice", 574, -18, 3.8, 267),
    Locality("Prostějov", 226, -15, 3.9, 228),
    Locality("Přerov", 212, -12, 3.8, 230),
    Locality("Příbram", 502, -15, 3.5, 252),
    Locality("Rakovník", 332, -15, 4.0, 250),
    Locality("Rokycany (Příbram)", 363, -15, 3.5, 252),
    Locality("Rychnov n. Kněžnou (Slatina)", 325, -15, 3.5, 254),
    Locality("Semily (Libštát)", 334, -18, 3.4, 259),
    Locality("Sokolov", 405, -15, 3.9, 254),
    Locality("Strakonice", 392, -15, 3.8, 249),
    Locality("Svitavy (Moravská Třebová)", 447, -15, 3.4, 248),
    Locality("Šumperk", 317, -15, 3.5, 242),
    Locality("Tábor", 480, -15, 3.5, 250),
    Locality("Tachov (Stříbro)", 496, -15, 3.6, 250),
    Locality("Teplice", 205, -12, 4.1, 230),
    Locality("Trutnov", 428, -18, 3.3, 257),
    Locality("Třebíč (Bítovánky)", 406, -15, 3.1, 263),
    Locality("Uherské Hradiště (Buchlovice)", 181, -12, 3.6, 233),
    Locality("Ústí nad Labem", 145, -12, 3.9, 229),
    Locality("Ústí nad Orlicí", 332, -15, 3.6, 251),
    Locality("Vsetín", 346, -15, 3.6, 236),
    Locality("Vyškov", 245, -12, 3.7, 229),
    Locality("Zlín (Napajedla)", 234, -12, 4.0, 226),
    Locality("Znojmo", 289, -12, 3.9, 226),
    Locality("Žďár nad Sázavou", 572, -15, 3.1, 270),
)
# The transcription swaps these two seasons, and the list above swaps them back. Its row for Rokycany repeats
# Příbram's station with 252 days at 3.5 °C, and ČHMÚ's monthly means for Přerov lie within 0.6 K of those for
# Olomouc, which has 231 days at 3.8 °C.
SWAPPED = tuple(place for place in LOCALITIES if place.name in ("Přerov", "Příbram"))
