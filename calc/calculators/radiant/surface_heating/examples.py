"""Heated ceilings, walls and floors: the examples."""

from calc.core import Check, Example, T
from calc.physics.radiant import warm_surface as physics

_PRINTED = {"ceiling": (126, 165, 208), "wall": (352, 422, 491), "floor": (64, 120)}
_MISPRINT = Check(
    "heat_flux",
    208,
    0.05,
    corrected=7.5 * 27,
    erratum=T(
        "The printed coefficient of 7.5 gives 202.5 W/m²; 208 would need 7.7.",
        "S uvedeným součinitelem 7,5 vychází 202,5 W/m²; hodnotě 208 by odpovídalo 7,7.",
    ),
)

EXAMPLES = [
    Example("living-room", T("Heated ceiling of a living room", "Stropní vytápění obývacího pokoje"), {}),
    *(
        Example(
            f"{key}-{t}",
            T("{name} at {t} °C", "{name} s teplotou {t} °C").format(name=surface.name, t=t),
            {"surface": key, "surface_temperature": t, "room_temperature": physics.TABLE_ROOM},
            physics.TABLE,
            [_MISPRINT if flux == _MISPRINT.published else Check("heat_flux", flux, 0.5)],
        )
        for key, surface in physics.SURFACES.items()
        for t, flux in zip(surface.temperatures, _PRINTED[key], strict=True)
    ),
]
