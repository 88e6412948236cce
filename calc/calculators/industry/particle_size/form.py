"""The particle sizes' inputs and results."""

from calc.core import Choice, Form, Name, Number, OptionalNumber, Result, Results, Row, T, Table, Text
from calc.physics.industry.particle_size import BODIES

SMALLEST, LARGEST = 0.001, 100_000

# Görner and Gutowski, table 2: class, its middle, a_L, a_VK and a_V of ground silica, in µm.
SILICA = (
    (T("0–2.5", "0–2,5"), 1.25, 2.50, 1.80, 1.58),
    (T("2.5–4.9", "2,5–4,9"), 3.70, 4.33, 2.74, 2.40),
    (T("4.9–8.1", "4,9–8,1"), 6.50, 6.04, 5.70, 3.82),
    (T("8.1–11.2", "8,1–11,2"), 9.65, 11.08, 10.60, 7.50),
    (T("11.2–15.8", "11,2–15,8"), 13.50, 22.60, 15.80, 14.30),
    (T("15.8–22.8", "15,8–22,8"), 19.30, 33.40, 21.10, 21.00),
    (T("22.8–29.4", "22,8–29,4"), 26.10, 36.90, 25.50, 23.30),
)


def _size(label: Text, symbol: str) -> Number:
    return Number(label, symbol, "µm", min=SMALLEST, max=LARGEST)


class Fraction(Row):
    name = Name(T("Fraction", "Frakce"))
    nominal_size = _size(T("Middle of class", "Střed třídy"), "a_0")
    linear_size = _size(T("Microscope", "Mikroskop"), "a_L")
    kinetic_volume_size = _size(T("Coulter counter", "Vodivostní metoda"), "a_VK")
    static_volume_size = _size(T("Mean mass", "Střední hmotnost"), "a_V")


class Inputs(Form):
    task = Choice(
        T("What you have", "Co je změřeno"),
        {
            "particle": T("One particle's dimensions", "Rozměry jedné částice"),
            "mean_mass": T("A count of settled particles", "Počet usazených částic"),
            "fractions": T("Fractions sized by three methods", "Frakce měřené třemi metodami"),
        },
        default_is="assumption",
    )
    body = Choice(
        T("Substitute body", "Náhradní tvar"),
        {key: item.name for key, item in BODIES.items()},
        when=task.among("particle", "mean_mass"),
        default_is="assumption",
    )

    _particle = task.among("particle")
    length = _size(T("Greatest length", "Největší délka průmětu"), "a_Lx").like(
        default=20, when=_particle, default_is="fact"
    )
    width = _size(T("Width across it", "Šířka kolmo k ní"), "a_Ly").like(
        default=12, when=_particle, default_is="fact"
    )
    height = OptionalNumber(
        T("Height", "Výška"),
        "a_Lz",
        "µm",
        default=8,
        min=SMALLEST,
        max=LARGEST,
        help=T("From here on, clear what you have not measured.", "Odtud dále smažte, co nemáte změřeno."),
        when=_particle,
        default_is="fact",
    )
    projected_area = OptionalNumber(
        T("Projected area", "Plocha průmětu"),
        "S_P",
        "µm²",
        default=188,
        min=1e-6,
        max=1e10,
        when=_particle,
        default_is="fact",
    )
    kinetic_volume = OptionalNumber(
        T("Kinetic volume", "Kinetický objem"),
        "V_K",
        "µm³",
        default=1000,
        min=1e-9,
        max=1e15,
        help=T("Solid and pores together.", "Materiál i s póry."),
        when=_particle,
        default_is="fact",
    )
    static_volume = OptionalNumber(
        T("Static volume", "Statický objem"),
        "V",
        "µm³",
        default=800,
        min=1e-9,
        max=1e15,
        help=T("The solid alone.", "Samotný materiál bez pórů."),
        when=_particle,
        default_is="fact",
    )
    kinetic_surface = OptionalNumber(
        T("Kinetic surface", "Kinetický povrch"),
        "S_K",
        "µm²",
        default=540,
        min=1e-6,
        max=1e12,
        help=T("The envelope, spanning the pores' mouths.", "Obálka částice včetně ústí pórů."),
        when=_particle,
        default_is="fact",
    )
    static_surface = OptionalNumber(
        T("Static surface", "Statický povrch"),
        "S",
        "µm²",
        default=1500,
        min=1e-6,
        max=1e15,
        help=T("With the walls of the pores.", "Rozvinutý povrch včetně stěn pórů."),
        when=_particle,
        default_is="fact",
    )

    _sample = task.among("mean_mass")
    particle_count = Number(
        T("Particles on the plate", "Počet částic na destičce"),
        "n",
        default=5000,
        min=1,
        max=1e9,
        integer=True,
        when=_sample,
        default_is="fact",
    )
    sample_mass = Number(
        T("Sample mass", "Navážka"), "G", "mg", default=2, min=0.001, max=1e5, when=_sample, default_is="fact"
    )
    density = Number(
        T("Density of the solid", "Hustota materiálu"),
        "ρ",
        "kg/m³",
        default=2040,
        min=100,
        max=25_000,
        when=_sample,
        default_is="fact",
    )
    liquid_volume = Number(
        T("Liquid in the flask", "Objem kapaliny"),
        "V_c",
        "ml",
        default=1000,
        min=1,
        max=1e5,
        when=_sample,
        default_is="fact",
    )
    plate_length = Number(
        T("Plate length", "Délka destičky"),
        "a",
        "mm",
        default=10,
        min=0.1,
        max=200,
        when=_sample,
        default_is="fact",
    )
    plate_width = Number(
        T("Plate width", "Šířka destičky"),
        "b",
        "mm",
        default=10,
        min=0.1,
        max=200,
        when=_sample,
        default_is="fact",
    )
    liquid_depth = Number(
        T("Depth above the plate", "Výška hladiny nad destičkou"),
        "h",
        "mm",
        default=100,
        min=1,
        max=1000,
        when=_sample,
        default_is="fact",
    )
    coulter_size = OptionalNumber(
        T("Kinetic volume size", "Rozměr objemový kinetický"),
        "a_VK",
        "µm",
        min=SMALLEST,
        max=LARGEST,
        help=T(
            "From a Coulter counter, for the same substitute body. Give it to get the porosity.",
            "Z vodivostní metody, pro týž náhradní tvar. Zadejte jej pro výpočet pórovitosti.",
        ),
        when=_sample,
        default_is="fact",
    )

    fractions = Table(
        T("Fractions", "Frakce"),
        Fraction,
        default=Fraction.rows(*SILICA),
        when=task.among("fractions"),
        default_is="fact",
    )


class Outputs(Results):
    linear_size = Result(T("Linear projected size", "Projekční lineární"), "a_L", "µm", main=True)
    kinetic_volume_size = Result(T("Kinetic volume size", "Objemový kinetický"), "a_VK", "µm", main=True)
    static_volume_size = Result(T("Static volume size", "Objemový statický"), "a_V", "µm", main=True)
    porosity = Result(T("Porosity", "Pórovitost"), "ε", "%", 1)
    area_size = Result(T("Projected-area size", "Projekční plošný"), "a_P", "µm")
    spatial_size = Result(T("Spatial size, three lengths", "Prostorový ze tří délek"), "a_π", "µm")
    spatial_size_from_area = Result(T("Spatial size, from area", "Prostorový z průmětu"), "a_π,P", "µm")
    kinetic_surface_size = Result(T("Kinetic surface size", "Povrchový kinetický"), "a_SK", "µm")
    static_surface_size = Result(T("Static surface size", "Povrchový statický"), "a_S", "µm")
    settled_mass = Result(T("Mass on the plate", "Hmotnost na destičce"), "g", "mg")
    mean_mass = Result(T("Mean particle mass", "Střední hmotnost částice"), "m", "ng", main=True)
    counting_uncertainty = Result(T("Counting uncertainty", "Nejistota z počítání"), "u", "%", 1)
    kinetic_below_linear = Result(
        T("Coulter below microscope", "Rozdíl mikroskop – Coulter"), "δ_1", "%", 1, main=True
    )
    static_below_kinetic = Result(
        T("Weighing below Coulter", "Rozdíl Coulter – vážení"), "δ_2", "%", 1, main=True
    )
    static_below_linear = Result(
        T("Weighing below microscope", "Rozdíl mikroskop – vážení"), "δ_3", "%", 1, main=True
    )
