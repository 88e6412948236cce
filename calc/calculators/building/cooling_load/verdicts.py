"""Cooling load and summer temperature: what the results mean, and what is refused."""

from calc.calculators.building.cooling_load.form import Inputs, Outputs
from calc.calculators.building.cooling_load.model import Run
from calc.core import Refusal, T
from calc.physics.building import hourly_room as physics


def check_set_points(heating: float, cooling: float) -> None:
    if heating > cooling:
        raise Refusal(
            T(
                "It cannot be above the temperature to cool to.",
                "Nemůže být vyšší než teplota, na kterou se chladí.",
            ),
            Inputs.heating_point,
        )


def check_proportions(opaque: float, to_mass: float, inner_area: float) -> None:
    if opaque >= 0.9 * to_mass:
        raise Refusal(
            T(
                "The opaque elements pass {h:.0f} W/K, too much for a room of this floor area. Check their areas.",
                "Neprůsvitné konstrukce propouštějí {h:.0f} W/K, což je na tuto podlahovou plochu příliš. "
                "Zkontrolujte jejich plochy.",
            ).format(h=opaque),
            Inputs.surfaces,
        )
    if to_mass / physics.MASS_COUPLING > inner_area * 1.001:
        raise Refusal(
            T(
                "It cannot be less than the {area:.0f} m² that store heat.",
                "Nemůže být menší než akumulační plocha {area:.0f} m².",
            ).format(area=to_mass / physics.MASS_COUPLING),
            Inputs.inner_area,
        )


def check_hours(count: int) -> None:
    if count < 0.97 * 8760:
        raise Refusal(
            T(
                "This needs a year of hourly temperatures with direct and diffuse sun; the file has {n} such "
                "hours.",
                "Výpočet potřebuje rok hodinových teplot s přímým a difuzním zářením; soubor má takových hodin "
                "{n}.",
            ).format(n=count),
            Inputs.weather,
        )


def admit_missing_site(out: Outputs) -> None:
    out.warn(
        T(
            "The file names no site, so the position and time zone under Details are used.",
            "Soubor neuvádí polohu, proto platí poloha a časové pásmo z podrobností.",
        ),
        Inputs.weather,
    )


def judge(given: Inputs, out: Outputs, run: Run) -> None:
    if out.peak_load:
        message = T(
            "Holding {t} °C takes up to {load:.0f} W. Without cooling the room reaches {hottest:.1f} °C.",
            "K udržení {t} °C je třeba až {load:.0f} W. Bez chlazení se místnost ohřeje na {hottest:.1f} °C.",
        )
    else:
        message = T(
            "The air stays below {t} °C without cooling.", "Vzduch zůstane pod {t} °C i bez chlazení."
        )
    out.conclude(message.format(t=given.set_point, load=out.peak_load, hottest=out.highest_free_temperature))
    if out.highest_free_temperature > 35 and given.night_air_change is None:
        out.conclude(
            T(
                "That is with the windows shut and only {n} air changes an hour. Try shading and airing at night.",
                "To platí při zavřených oknech a intenzitě větrání jen {n} za hodinu. Zkuste stínění a noční "
                "větrání.",
            ).format(n=given.air_change)
        )
    if given.climate == "day":
        out.conclude(
            T(
                "The same clear day repeats until the room settles, as in a long heat wave. Hours are in standard "
                "time.",
                "Stejný jasný den se opakuje až do ustálení, jako při dlouhé vlně veder. Hodiny jsou v zimním "
                "čase.",
            )
        )
    out.conclude(
        T(
            "Drying the air is not included, and neighbouring rooms count as equally warm.",
            "Odvlhčení není zahrnuto a sousední místnosti se považují za stejně teplé.",
        )
    )
