"""Ground temperature: what the results mean, and what is refused."""

from calc.calculators.building.ground_temperature.form import Inputs, Outputs
from calc.core import T


def judge(given: Inputs, out: Outputs) -> None:
    message = T(
        "At {depth} m the ground moves between {low:.1f} and {high:.1f} °C over the year, {delay:.0f} days "
        "behind the surface.",
        "V hloubce {depth} m kolísá teplota během roku mezi {low:.1f} a {high:.1f} °C; zpoždění za povrchem "
        "je {delay:.0f} d.",
    )
    out.conclude(
        message.format(
            depth=given.depth, low=out.lowest_temperature, high=out.highest_temperature, delay=out.delay_days
        )
    )
    out.conclude(
        T(
            "This is an average year. A hard winter freezes deeper: do not set foundations or water pipes by it.",
            "Jde o průměrný rok. V tuhé zimě promrzá půda hlouběji: neurčujte podle něj hloubku základů ani vodovodu.",
        )
    )
    if given.amplitude_use == "full":
        message = T(
            "With the article's tabulated values, the full amplitude doubles the swing measured in Bratislava.",
            "S hodnotami z tabulek článku vychází z celé amplitudy dvojnásobek rozkmitu naměřeného v "
            "Bratislavě.",
        )
        out.warn(message, Inputs.amplitude_use)
