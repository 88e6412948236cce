"""Floor plan: what the results mean, and what is refused."""

from collections.abc import Sequence

from calc.calculators.building.floor_plan.form import MOST_STOREYS, Inputs, Opening, Outputs, Piece, Space
from calc.core import Refusal, T
from calc.core.text import listed
from calc.physics.building import plan as physics

# In m. A narrower slit between two rooms is more likely a slip than a wall outdoors.
SLIT = 0.3


def check_heights(given: Inputs) -> None:
    if given.clear_height > given.storey_height:
        raise Refusal(
            T("It cannot exceed the height from floor to floor.", "Nemůže být větší než konstrukční výška."),
            Inputs.clear_height,
        )


def check_overlaps(pieces: Sequence[Piece], found: Sequence[physics.Contacts]) -> None:
    for index, met in enumerate(found):
        if met.overlaps and met.overlaps[0] < index:
            piece, other = pieces[index], pieces[met.overlaps[0]]
            across, along = piece.rectangle.common(other.rectangle)
            message = T(
                "“{name}” overlaps “{other}” by {x} × {y} m.",
                "„{name}“ se s místností „{other}“ překrývá o {x} × {y} m.",
            )
            raise Inputs.plan.refusal(
                piece,
                Piece.x,
                message.format(name=piece.room, other=other.room, x=across / 1000, y=along / 1000),
            )


def check_same_room(piece: Piece, first: Piece) -> None:
    for column in (Piece.temperature, Piece.air_change, Piece.use):
        if vars(piece)[column.key] != vars(first)[column.key]:
            raise Inputs.plan.refusal(
                piece,
                column,
                T(
                    "Row {n} is the same room, “{name}”, with another value. Make them agree, or rename one.",
                    "Řádek {n} je táž místnost „{name}“ s jinou hodnotou. Sjednoťte je, nebo jednu přejmenujte.",
                ).format(n=str(first.row_number), name=piece.room),
            )


def check_opening(given: Inputs, opening: Opening, space: Space) -> None:
    length = space.length(opening.side)
    width = sum(
        item.width * item.count
        for item in space.openings
        if item.side == opening.side and item.row_number <= opening.row_number
    )
    if not length:
        raise Inputs.openings.refusal(
            opening,
            Opening.side,
            T(
                "“{name}” has no outer wall on this side.",
                "Místnost „{name}“ nemá na této straně obvodovou stěnu.",
            ).format(name=space.name),
        )
    if width > length + 1e-6:
        raise Inputs.openings.refusal(
            opening,
            Opening.width,
            T(
                "The openings of “{name}” are {width} m wide in all, and its outer wall on this side only "
                "{length} m.",
                "Otvory místnosti „{name}“ jsou široké celkem {width} m, ale její obvodová stěna na této straně "
                "jen {length} m.",
            ).format(name=space.name, width=round(width, 3), length=round(length, 3)),
        )
    if opening.height > given.storey_height:
        raise Inputs.openings.refusal(
            opening,
            Opening.height,
            T(
                "This opening of “{name}” is taller than the storey’s {height} m.",
                "Tento otvor místnosti „{name}“ je vyšší než podlaží, {height} m.",
            ).format(name=space.name, height=given.storey_height),
        )


def judge(given: Inputs, out: Outputs, heated: Sequence[Space]) -> None:
    if not given.plan:
        out.conclude(
            T(
                "Drag across the empty plan to draw a room, or add a row to its table.",
                "Místnost nakreslíte tažením v prázdném půdorysu, nebo přidejte řádek do tabulky.",
            )
        )
        return
    out.conclude(
        T(
            "Every side that meets no other room counts as an outer wall, and every uncovered ceiling as a "
            "flat roof.",
            "Každá strana, která nesousedí s jinou místností, se počítá jako obvodová stěna a každý nezakrytý "
            "strop jako plochá střecha.",
        )
    )
    if (storeys := len({piece.storey for piece in given.plan})) > MOST_STOREYS:
        message = T(
            "Only the lowest {drawn} of the {storeys} storeys are drawn. All of them are counted.",
            "Nakresleno je jen {drawn} nejnižších podlaží z {storeys}. Do výpočtu vstupují všechna.",
        )
        out.warn(message.format(drawn=MOST_STOREYS, storeys=storeys), Inputs.plan)
    if floating := [space.name for space in heated if space.overhang > space.area / 2]:
        out.warn(
            T(
                "Little or nothing is drawn below these rooms, so their floors count as over outdoor air: "
                "{names}.",
                "Pod těmito místnostmi není téměř nic nakresleno, jejich podlaha se proto počítá nad venkovním "
                "vzduchem: {names}.",
            ).format(names=listed(floating)),
            Inputs.plan,
        )
    if sunk := [space.name for space in heated if space.first.storey < 1]:
        out.warn(
            T(
                "Walls below the ground count as if they faced the air, which overstates their loss: {names}.",
                "Stěny pod terénem se počítají jako venkovní, takže jejich ztráta vychází větší: {names}.",
            ).format(names=listed(sunk)),
            Inputs.plan,
        )
    if parted := _parted_by_slits(given.plan):
        out.warn(
            T(
                "A narrow gap beside these rooms counts as outdoors. Draw them up to their neighbours: {names}.",
                "Úzká mezera vedle těchto místností se počítá jako exteriér. Dotáhněte je k sousedním: {names}.",
            ).format(names=listed(parted)),
            Inputs.plan,
        )


def _parted_by_slits(pieces: Sequence[Piece]) -> list[str]:
    reach, drawn = round(1000 * SLIT / 2), [piece.rectangle for piece in pieces]
    swollen = [
        physics.Rectangle(
            item.storey, item.west - reach, item.south - reach, item.east + reach, item.north + reach
        )
        for item in drawn
    ]
    return list(
        dict.fromkeys(
            piece.room
            for piece, item, met in zip(pieces, drawn, physics.contacts(swollen), strict=True)
            if any(min(common := item.common(drawn[other])) < 0 < max(common) for other in met.overlaps)
        )
    )
