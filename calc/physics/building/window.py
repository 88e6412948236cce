"""The U-value of a window, by EN ISO 10077-1. Lengths are in m and U-values in W/(m²·K)."""

from calc.core import Source, T, equation

EN_ISO_10077 = Source(
    "EN ISO 10077-1",
    T(
        "EN ISO 10077-1 Thermal performance of windows, doors and shutters, part 1.",
        "ČSN EN ISO 10077-1 Tepelné chování oken, dveří a okenic, část 1.",
    ),
    via=T(
        "Second-hand: the formula as the frame maker Sapa explains it, without an edition.",
        "Převzato: vztah podle výkladu výrobce rámů Sapa, bez uvedení vydání.",
    ),
)


@equation(T("Width of all the glass", "Celková šířka zasklení"), "b_g", "m", "b b_f n b_m")
def glass_width(width: float, frame: float, sashes: float, mullion: float) -> float:
    """What the frame and the mullions between the sashes leave."""
    return width - 2 * frame - (sashes - 1) * mullion


@equation(T("Area of the glass", "Plocha zasklení"), "A_g", "m²", "b_g h b_f")
def glass_area(glass: float, height: float, frame: float) -> float:
    """The visible part."""
    return glass * (height - 2 * frame)


@equation(T("Edge of the glass", "Obvod zasklení"), "l_g", "m", "b_g n h b_f")
def glass_edge(glass: float, sashes: float, height: float, frame: float) -> float:
    """Around every pane."""
    return 2 * glass + 2 * sashes * (height - 2 * frame)


@equation(
    T("U-value of the window", "Součinitel prostupu tepla okna"),
    "U_w",
    "W/(m²·K)",
    "A_g U_g A_f U_f l_g Ψ_g",
    EN_ISO_10077.at(),
)
def window_transmittance(
    glass: float, of_glass: float, frame: float, of_frame: float, edge: float, of_edge: float
) -> float:
    """Glass and frame by their areas, and the spacer by its length."""
    return (glass * of_glass + frame * of_frame + edge * of_edge) / (glass + frame)
