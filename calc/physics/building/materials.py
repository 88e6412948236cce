"""Typical building materials. A product's own design values come first."""

from typing import NamedTuple

from calc.core import Source, T, Text
from calc.core.text import folded

MATERIAL_TABLES = Source(
    "EN 12524, ASHRAE",
    "EN 12524:2000, Building materials and products – Hygrothermal properties; ASHRAE Handbook: Fundamentals, 2013.",
    via=T(
        "Second-hand: the materials' values as the Python package ht 1.2.0 lists them.",
        "Převzato: vlastnosti materiálů podle knihovny ht 1.2.0 pro Python.",
    ),
)
SPANISH_CATALOGUE = Source(
    "CTE",
    T(
        "Código Técnico de la Edificación (Spain): catalogue of building materials.",
        "Código Técnico de la Edificación (Španělsko): katalog stavebních materiálů.",
    ),
    "https://github.com/pachi/cteenergymodel",
    via=T(
        "Second-hand, from the cteenergymodel library (MIT); the names are model-translated. It also "
        "gives μ for the handbook materials, from the nearest one that it lists.",
        "Převzato z knihovny cteenergymodel (MIT); názvy přeložil jazykový model. Odtud je i μ materiálů "
        "z příruček, vždy podle nejbližšího uvedeného.",
    ),
)
CZECH_DESIGN_VALUES = Source(
    "ČSN 73 0540-3",
    "ČSN 73 0540-3 Tepelná ochrana budov – Část 3: Návrhové hodnoty veličin.",
    via=T(
        "Third-hand, from an amateur calculator that quotes it; not checked against the standard.",
        "Z třetí ruky, podle amatérské kalkulačky, která normu cituje; neověřeno.",
    ),
)
# Stands for a material that lets no vapour through.
VAPOUR_TIGHT = 1e6


class Material(NamedTuple):
    """Conductivity in W/(m·K), density in kg/m³, specific heat in J/(kg·K)."""

    name: Text
    conductivity: float
    density: float
    heat_capacity: float
    vapour_resistance_factor: float = 1
    source: Source = MATERIAL_TABLES


def _listed(name: Text, conductivity: float, density: float, heat_capacity: float, factor: float) -> Material:
    return Material(name, conductivity, density, heat_capacity, factor, SPANISH_CATALOGUE)


MATERIALS = {
    "lime_plaster": Material(T("Lime plaster", "Vápenná omítka"), 0.8, 1600, 1000, 10),
    "gypsum_plaster": Material(T("Gypsum plaster", "Sádrová omítka"), 0.57, 1300, 1000, 6),
    "plasterboard": Material(T("Plasterboard", "Sádrokarton"), 0.25, 900, 1000, 4),
    "solid_brick": Material(T("Solid brick", "Plná cihla"), 0.78, 1760, 800, 10),
    "light_brick": Material(T("Light fired brick", "Lehčená pálená cihla"), 0.405, 1120, 800, 10),
    "aerated_concrete": Material(T("Aerated concrete, dry", "Pórobeton, suchý"), 0.2, 615, 840, 6),
    "concrete": Material(T("Plain concrete", "Prostý beton"), 1.35, 2000, 1000, 70),
    "reinforced_concrete": Material(T("Reinforced concrete", "Železobeton"), 2.3, 2300, 1000, 80),
    "sandstone": Material(T("Sandstone", "Pískovec"), 2.3, 2600, 1000, 50),
    "timber": Material(T("Softwood", "Měkké dřevo"), 0.13, 500, 1600, 20),
    "osb": Material(T("OSB board", "Deska OSB"), 0.13, 650, 1700, 30),
    "fibreboard": Material(T("Wood fibreboard", "Dřevovláknitá deska"), 0.07, 250, 1700, 6),
    "eps": Material(T("Expanded polystyrene", "Pěnový polystyren"), 0.0355, 20, 1470, 20),
    "mineral_wool": Material(T("Mineral wool", "Minerální vlna"), 0.04, 32, 840, 1),
    "mineral_board": Material(T("Mineral fibre board", "Deska z minerálních vláken"), 0.038, 160, 840, 1),
    "cellulose": Material(T("Blown cellulose", "Foukaná celulóza"), 0.042, 42.5, 1380, 1),
    "cellular_glass": Material(T("Cellular glass", "Pěnové sklo"), 0.048, 130, 750, VAPOUR_TIGHT),
    "bitumen": Material(T("Bitumen sheet", "Asfaltový pás"), 0.23, 1100, 1000, 50000),
    "tiles": Material(T("Ceramic tiles", "Keramická dlažba"), 1.3, 2300, 840, 30),
    "linoleum": Material(T("Linoleum", "Linoleum"), 0.17, 1200, 1400, 800),
    "basalt": _listed(T("Basalt", "Čedič"), 3.5, 2850, 1000, 10000),
    "granite": _listed(T("Granite", "Žula"), 2.8, 2600, 1000, 10000),
    "clay_or_silt": _listed(T("Clay or silt", "Jíl, hlína"), 1.5, 1500, 2100, 50),
    "sand_and_gravel": _listed(T("Sand and gravel", "Písek a štěrk"), 2, 1450, 1050, 50),
    "hard_limestone": _listed(T("Hard limestone", "Tvrdý vápenec"), 1.7, 2095, 1000, 150),
    "soft_limestone": _listed(T("Soft limestone", "Měkký vápenec"), 1.1, 1695, 1000, 25),
    "gneiss": _listed(T("Gneiss", "Rula"), 3.5, 2600, 1000, 10000),
    "slate": _listed(T("Slate", "Břidlice"), 2.2, 2400, 1000, 800),
    "marble": _listed(T("Marble", "Mramor"), 3.5, 2700, 1000, 10000),
    "topsoil": _listed(T("Topsoil", "Ornice"), 0.52, 2000, 1840, 1),
    "rammed_earth_adobe": _listed(T("Rammed earth, adobe", "Dusaná hlína, vepřovice"), 1.1, 1885, 1000, 1),
    "steel": _listed(T("Steel", "Ocel"), 50, 7800, 450, VAPOUR_TIGHT),
    "stainless_steel": _listed(T("Stainless steel", "Nerezová ocel"), 17, 7900, 460, VAPOUR_TIGHT),
    "aluminium_alloy": _listed(T("Aluminium alloy", "Hliníková slitina"), 160, 2800, 880, VAPOUR_TIGHT),
    "copper": _listed(T("Copper", "Měď"), 380, 8900, 380, VAPOUR_TIGHT),
    "zinc": _listed(T("Zinc", "Zinek"), 110, 7200, 380, VAPOUR_TIGHT),
    "hardwood": _listed(T("Hardwood", "Tvrdé dřevo"), 0.18, 660, 1600, 50),
    "heavy_hardwood": _listed(T("Heavy hardwood", "Těžké tvrdé dřevo"), 0.23, 775, 1600, 50),
    "heavy_softwood": _listed(T("Heavy softwood", "Těžké jehličnaté dřevo"), 0.18, 570, 1600, 20),
    "plywood": _listed(T("Plywood", "Překližka"), 0.17, 550, 1600, 90),
    "chipboard": _listed(T("Chipboard", "Dřevotříska"), 0.18, 730, 1700, 20),
    "cement_bonded_chipboard": _listed(
        T("Cement-bonded chipboard", "Cementotřísková deska"), 0.23, 1200, 1500, 30
    ),
    "mdf": _listed(T("MDF", "Deska MDF"), 0.18, 650, 1700, 20),
    "wood_wool_cement_board": _listed(
        T("Wood-wool cement board", "Dřevocementová deska"), 0.12, 400, 1700, 5
    ),
    "expanded_cork": _listed(T("Expanded cork", "Expandovaný korek"), 0.049, 125, 1560, 5),
    "cork_tiles": _listed(T("Cork tiles", "Korkové dlaždice"), 0.065, 450, 1500, 20),
    "dense_concrete": _listed(T("Dense concrete", "Hutný beton"), 1.65, 2150, 1000, 70),
    "cement_screed": _listed(T("Cement screed", "Cementový potěr"), 1.32, 2000, 1000, 120),
    "expanded_clay_concrete_600": _listed(
        T("Expanded-clay concrete 600", "Keramzitbeton 600"), 0.19, 600, 1000, 4
    ),
    "expanded_clay_concrete_1200": _listed(
        T("Expanded-clay concrete 1200", "Keramzitbeton 1200"), 0.44, 1200, 1000, 6
    ),
    "lightweight_concrete_1400": _listed(
        T("Lightweight concrete 1400", "Lehký beton 1400"), 0.46, 1400, 1000, 10
    ),
    "aerated_concrete_300": _listed(T("Aerated concrete 300", "Pórobeton 300"), 0.09, 300, 1000, 6),
    "aerated_concrete_400": _listed(T("Aerated concrete 400", "Pórobeton 400"), 0.12, 400, 1000, 6),
    "aerated_concrete_500": _listed(T("Aerated concrete 500", "Pórobeton 500"), 0.14, 500, 1000, 6),
    "aerated_concrete_700": _listed(T("Aerated concrete 700", "Pórobeton 700"), 0.2, 700, 1000, 6),
    "concrete_roof_tile": _listed(T("Concrete roof tile", "Betonová taška"), 1.5, 2100, 1000, 60),
    "cement_mortar": _listed(T("Cement mortar", "Cementová malta"), 1.3, 1900, 1000, 10),
    "perlite_mortar": _listed(T("Perlite mortar", "Perlitová malta"), 0.41, 900, 1000, 10),
    "gypsum_fibreboard": _listed(T("Gypsum fibreboard", "Sádrovláknitá deska"), 0.25, 900, 1000, 4),
    "insulating_gypsum_plaster": _listed(
        T("Insulating gypsum plaster", "Izolační sádrová omítka"), 0.18, 550, 1000, 6
    ),
    "pvc": _listed(T("PVC", "PVC"), 0.17, 1390, 900, 50000),
    "polyethylene_film": _listed(T("Polyethylene film", "Polyetylenová fólie"), 0.33, 920, 2200, 100000),
    "polypropylene": _listed(T("Polypropylene", "Polypropylen"), 0.22, 910, 1800, 10000),
    "epdm_membrane": _listed(T("EPDM membrane", "Fólie EPDM"), 0.25, 1150, 1000, 6000),
    "rubber": _listed(T("Rubber", "Pryž"), 0.13, 910, 1100, 10000),
    "polyethylene_foam": _listed(T("Polyethylene foam", "Pěnový polyetylen"), 0.05, 70, 2300, 100),
    "elastomeric_foam": _listed(T("Elastomeric foam", "Kaučuková izolace"), 0.05, 70, 1500, 10000),
    "asphalt": _listed(T("Asphalt", "Litý asfalt"), 0.7, 2100, 1000, 50000),
    "felt_underlay": _listed(T("Felt underlay", "Plstěná podložka"), 0.05, 120, 1300, 15),
    "carpet": _listed(T("Carpet", "Koberec"), 0.06, 200, 1300, 5),
    "clay_roof_tile": _listed(T("Clay roof tile", "Pálená taška"), 1, 2000, 800, 30),
    "glass": _listed(T("Glass", "Sklo"), 1, 2500, 750, VAPOUR_TIGHT),
    "low_conductivity_polystyrene": _listed(
        T("Low-conductivity polystyrene", "Polystyren s nízkou vodivostí"), 0.029, 30, 1000, 20
    ),
    "light_polystyrene": _listed(T("Light polystyrene", "Lehký polystyren"), 0.046, 30, 1000, 20),
    "extruded_polystyrene": _listed(
        T("Extruded polystyrene", "Extrudovaný polystyren"), 0.034, 37.5, 1000, 100
    ),
    "low_conductivity_mineral_wool": _listed(
        T("Low-conductivity mineral wool", "Minerální vlna s nízkou vodivostí"), 0.031, 40, 1000, 1
    ),
    "sprayed_closed_cell_pur": _listed(
        T("Sprayed closed-cell PUR", "Stříkaná pěna PUR s uzavřenými póry"), 0.032, 50, 1000, 100
    ),
    "pur_board": _listed(T("PUR board", "Deska PUR"), 0.027, 45, 1000, 60),
    "pur_board_with_foil_facings": _listed(
        T("PUR board with foil facings", "Deska PUR s fólií"), 0.025, 45, 1000, VAPOUR_TIGHT
    ),
    "loose_expanded_clay": _listed(T("Loose expanded clay", "Keramzit sypaný"), 0.148, 537.5, 1000, 1),
    "perlite_board": _listed(T("Perlite board", "Perlitová deska"), 0.062, 190, 1000, 5),
    "hollow_brick_partition": _listed(
        T("Hollow-brick partition", "Příčka z dutých cihel"), 0.432, 930, 1000, 10
    ),
    "perforated_brick": _listed(T("Perforated brick", "Děrovaná cihla"), 0.567, 1150, 1000, 10),
    "hollow_concrete_block": _listed(
        T("Hollow concrete block", "Dutá betonová tvárnice"), 0.923, 860, 1000, 10
    ),
    "czech_solid_brick": Material(
        T("Solid brick, Czech design value", "Plná cihla, návrhová hodnota"),
        0.86,
        1800,
        900,
        8.5,
        CZECH_DESIGN_VALUES,
    ),
    "czech_reinforced_concrete": Material(
        T("Reinforced concrete, Czech design value", "Železobeton, návrhová hodnota"),
        1.58,
        2400,
        1020,
        29,
        CZECH_DESIGN_VALUES,
    ),
    "czech_concrete": Material(
        T("Plain concrete, Czech design value", "Prostý beton, návrhová hodnota"),
        1.23,
        2100,
        1020,
        17,
        CZECH_DESIGN_VALUES,
    ),
    "lime_cement_plaster": Material(
        T("Lime-cement plaster", "Vápenocementová omítka"), 0.99, 2000, 790, 19, CZECH_DESIGN_VALUES
    ),
}
_BY_NAME = {folded(name): material for material in MATERIALS.values() for name in material.name}
_TRADE_NAMES = {"osb": "osb", "eps": "eps", "xps": "extruded_polystyrene", "sdk": "plasterboard"}
_BY_NAME |= {name: MATERIALS[key] for name, key in _TRADE_NAMES.items()}


def material_named(name: str) -> Material | None:
    """The listed material of this name, in either language."""
    return _BY_NAME.get(folded(name))
