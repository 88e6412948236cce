"""The tables that refer to each other by name. Their other columns are those of the stages' calculators."""

from calc.calculators.building.envelope_label import form as label
from calc.calculators.building.room_heat_loss import rows as losses
from calc.calculators.building.u_value import form as layered
from calc.calculators.heating.pipe_network import rows as network
from calc.calculators.heating.radiator_output import form as radiators
from calc.core import Choice, Name, Number, OptionalNumber, Reference, Row, T, Text

_CONSTRUCTION = T("Construction", "Konstrukce")
_ROOM = T("Room", "Místnost")
NO_SUCH_NAME = T("There is no “{name}” in the table “{table}”.", "V tabulce „{table}“ není „{name}“.")
A_ROOM = Reference("rooms", missing=NO_SUCH_NAME, abbreviates=True)
A_CONSTRUCTION = Reference("constructions", missing=NO_SUCH_NAME, abbreviates=True)


def optional(field: Number, help: Text | None = None, label: Text | None = None) -> OptionalNumber:
    """The same quantity, empty unless the user gives it."""
    return OptionalNumber(
        label or field.label,
        field.symbol,
        field.unit,
        min=field.min,
        max=field.max,
        help=help,
        default_is="fact",
    )


class Construction(Row):
    name = Name(_CONSTRUCTION)
    u_value = optional(
        label.Element.u_value,
        T("Empty to have it calculated from its layers.", "Prázdný se vypočte z vrstev."),
    )
    required_u_value = optional(
        label.Element.required_u_value,
        T(
            "The standard's value. Empty for a partition between heated rooms, which is no part of the envelope.",
            "Normová hodnota. Prázdná u příčky mezi vytápěnými místnostmi, která k obálce nepatří.",
        ),
    )
    position = Choice(
        T("Position", "Poloha"),
        {
            "wall": T("Outer wall, opening", "Vnější stěna, výplň"),
            "roof": T("Roof", "Střecha"),
            "ground_floor": T("Floor on the ground", "Podlaha na zemině"),
            "ceiling": T("Ceiling under a loft", "Strop pod půdou"),
            "cellar_floor": T("Floor over a cellar", "Podlaha nad sklepem"),
            "outdoor_floor": T("Floor over outdoor air", "Podlaha nad venkovním prostorem"),
            "inner_wall": T("Inner wall", "Vnitřní stěna"),
        },
        help=T(
            "Sets the surface resistances of its layers.", "Určuje odpory při přestupu u skladby z vrstev."
        ),
    )


class Layer(Row):
    construction = Name(_CONSTRUCTION).naming(A_CONSTRUCTION._replace(inherits=True))
    name = layered.Layer.name.like()
    thickness = layered.Layer.thickness.like()
    conductivity = layered.Layer.conductivity.like()
    resistance = layered.Layer.resistance.like()


class Element(Row):
    room = Name(
        _ROOM,
        default="",
        help=T(
            "Its name, or just its number. Empty: the element counts only for the label.",
            "Název, nebo jen číslo. Prázdné: plocha se započte jen do štítku.",
        ),
    ).naming(A_ROOM._replace(inherits=True))
    construction = Name(
        _CONSTRUCTION, help=T("Its name, or just its code.", "Název, nebo jen označení.")
    ).naming(A_CONSTRUCTION)
    area = losses.Element.area.like()
    adjacent_temperature = losses.Element.adjacent_temperature.like()
    reduction = losses.Element.reduction.like(max=1)


class Radiator(Row):
    room = radiators.Room.room.naming(A_ROOM)
    nominal_output = radiators.Room.nominal_output.like()
    cover_allowance = radiators.Room.cover_allowance.like()
    exponent = radiators.Room.exponent.like()
    load = optional(
        radiators.Room.load,
        T("Overrides the room's calculated load.", "Přepíše vypočtenou ztrátu místnosti."),
        T("Own load", "Vlastní ztráta"),
    )


class Section(Row):
    name = network.Section.name.like()
    parent = network.Section.parent.like()
    length = network.Section.length.like()
    room = Name(
        _ROOM,
        default="",
        help=T(
            "The room whose radiator ends this section; its load is carried here.",
            "Místnost, jejímž tělesem úsek končí; její výkon se sem převezme.",
        ),
    ).naming(A_ROOM)
    share = Number(
        T("Share", "Podíl"),
        default=1,
        min=0.001,
        max=1e6,
        help=T(
            "Sections of one room split its load in this ratio, such as their radiators' outputs.",
            "V tomto poměru, např. podle výkonů těles, si úseky jedné místnosti dělí její výkon.",
        ),
    )
    zeta = network.Section.zeta.like()
    size = network.Section.size.like()
    load = optional(
        network.Section.load,
        T(
            "Overrides the room's load, or stands for a consumer without a room.",
            "Přepíše výkon místnosti, nebo zastupuje spotřebič bez místnosti.",
        ),
        T("Own load", "Vlastní výkon"),
    )
    gradient = network.Section.gradient.like()
    extra_loss = network.Section.extra_loss.like()
    valve_loss = network.Section.valve_loss.like()
