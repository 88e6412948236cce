"""Refrigeration waste heat: what the results mean, and what is refused."""

from calc.calculators.industry.refrigeration_waste_heat.form import Inputs, Outputs, Score
from calc.core import T, section
from calc.core.text import join
from calc.physics.industry import refrigeration_waste_heat as physics

# Cooling per unit of compressor power. These bounds of ours decide only when to warn.
USUAL_COP = (0.8, 8)


def judge_scores(scores: list[Score], out: Outputs) -> None:
    assured = max(score.lowest for score in scores)
    contenders = [score.name for score in scores if score.highest >= assured * (1 - 1e-9)]
    if len(contenders) == 1:
        message = T(
            "System “{names}” ranks first, with {points:.4g} points or more. The points do not follow the "
            "powers, so confirm it by costs.",
            "Nejlépe vychází systém „{names}“ (bodů nejméně {points:.4g}). Body nezávisejí na zadaných "
            "příkonech, volbu proto ověřte výpočtem nákladů.",
        )
    else:
        message = T(
            "The points do not separate “{names}”. Compare their costs and yearly savings.",
            "Body nerozhodnou mezi systémy „{names}“. Porovnejte jejich náklady a roční úspory.",
        )
    out.conclude(message.format(names=join(contenders, " / "), points=assured))


def doubt_compressors(given: Inputs, out: Outputs) -> None:
    for field, power in (
        (Inputs.compressor_power, given.compressor_power),
        (Inputs.compressor_power_c, given.compressor_power_c),
    ):
        cop = given.cooling_capacity / power
        if not USUAL_COP[0] <= cop <= USUAL_COP[1]:
            message = T(
                "That is an unusual {cop:.3g} kW of cooling per kW. Check that it belongs to this plant.",
                "Chladicí faktor {cop:.3g} je neobvyklý. Ověřte, že příkon patří tomuto zařízení.",
            )
            out.warn(message.format(cop=cop), field)
    if given.compressor_power_c < given.compressor_power:
        message = T(
            "It is below that of systems a and b, though heating water usually raises the condensing temperature.",
            "Je menší než u systémů a, b, ačkoli otopná voda kondenzační teplotu obvykle zvyšuje.",
        )
        out.warn(message, Inputs.compressor_power_c)


def judge_supply(given: Inputs, out: Outputs) -> None:
    if given.heat_demand is not None:
        if given.heat_demand <= out.superheat:
            message = T(
                "The superheat alone meets the demand, with no need to raise the condensing temperature.",
                "Potřebu pokryje samotné přehřívací teplo, kondenzační teplotu není třeba zvyšovat.",
            )
        else:
            message = T(
                "The condenser heat is {share:.0f} % of the demand, at the condensing temperature or below.",
                "Kondenzátorový výkon činí {share:.0f} % potřeby tepla, nejvýše na úrovni kondenzační teploty.",
            )
        out.conclude(message.format(share=100 * out.condenser_heat / given.heat_demand))
    if given.floor_area is not None:
        section(T("Supply and demand", "Nabídka a potřeba"))
        out.heat_density = physics.heat_density(out.condenser_heat, given.floor_area)
        if out.heat_density < physics.LEAST_HEAT_DENSITY:
            message = T(
                "The waste heat is {density:.2g} W/m²; the article's points assume about {least} W/m² or more.",
                "Odpadního tepla je {density:.2g} W/m²; body z článku předpokládají alespoň asi {least} W/m².",
            )
            out.warn(
                message.format(density=out.heat_density, least=physics.LEAST_HEAT_DENSITY), Inputs.floor_area
            )
