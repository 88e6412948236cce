"""Floor on the ground: what the results mean, and what is refused."""

from calc.calculators._inputs import remark_unused
from calc.calculators.building.ground_floor.form import Inputs, Outputs
from calc.core import Refusal, T


def check_edge(given: Inputs) -> None:
    if given.kind == "slab" and 0 < given.edge_resistance * given.soil_conductivity < given.edge_thickness:
        raise Refusal(
            T(
                "The strip conducts better than the soil that it replaces, so it is no insulation.",
                "Pás vede teplo lépe než zemina, kterou nahrazuje, takže nejde o izolaci.",
            ),
            Inputs.edge_resistance,
        )


def judge(given: Inputs, out: Outputs) -> None:
    if out.u_value <= 0:
        raise Refusal(
            T(
                "The strip is too large for so small a floor, and the formula gives no loss at all.",
                "Pás je pro tak malou podlahu příliš velký a ze vztahu nevychází žádná ztráta.",
            ),
            Inputs.edge_extent,
        )
    message = T(
        "With the ground the floor has $U$ = {u:.3f} W/(m²·K), {share:.0f} % of what its layers alone "
        "would pass.",
        "Se zeminou má podlaha $U$ = {u:.3f} W/(m²·K), tedy {share:.0f} % hodnoty samotných vrstev.",
    )
    out.conclude(message.format(u=out.u_value, share=100 * out.reduction))
    out.conclude(
        T(
            "This is the year’s mean flow. The junction of wall and floor, and flowing groundwater, are not "
            "included.",
            "Jde o průměrný roční tok. Tepelná vazba stěny s podlahou ani proudící podzemní voda zahrnuty "
            "nejsou.",
        )
    )
    if given.kind == "slab" and not given.edge_resistance:
        remark_unused(
            out,
            T(
                "Not used while the strip’s resistance is 0.",
                "Dokud je odpor okrajové izolace 0, nepoužije se.",
            ),
            Inputs.edge_position,
            Inputs.edge_extent,
            Inputs.edge_thickness,
        )
