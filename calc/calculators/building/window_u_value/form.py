"""U-value of a window: inputs and results."""

from calc.core import Form, Group, Number, OptionalNumber, Result, Results, T

_U = "W/(m²·K)"


class Inputs(Form):
    _size = Group(T("Size", "Rozměry"))
    width = Number(T("Width", "Šířka"), "b", "m", default=1.23, min=0.2, max=20, default_is="fact")
    height = Number(T("Height", "Výška"), "h", "m", default=1.48, min=0.2, max=10, default_is="fact")
    frame_width = Number(
        T("Visible width of frame and sash", "Pohledová šířka rámu s křídlem"),
        "b_f",
        "mm",
        default=104,
        min=0,
        max=400,
        default_is="fact",
    )
    sashes = Number(
        T("Panes side by side", "Počet polí vedle sebe"),
        "n",
        default=1,
        min=1,
        max=20,
        integer=True,
        default_is="assumption",
    )
    mullion_width = OptionalNumber(
        T("Width between two panes", "Šířka mezi dvěma skly"),
        "b_m",
        "mm",
        min=0,
        max=800,
        help=T("Empty: twice the frame’s.", "Prázdné: dvojnásobek šířky rámu."),
        default_is="fact",
    )
    _parts = Group(T("From the maker", "Údaje výrobce"))
    glass_u_value = Number(T("Glass", "Zasklení"), "U_g", _U, default=0.5, min=0.1, max=6, default_is="fact")
    frame_u_value = Number(T("Frame", "Rám"), "U_f", _U, default=0.98, min=0.3, max=8, default_is="fact")
    spacer_psi = Number(
        T("Spacer", "Distanční rámeček"), "Ψ_g", "W/(m·K)", default=0.035, min=0, max=0.3, default_is="fact"
    )
    target_u_value = Number(
        T("Target", "Cílová hodnota"),
        "U_c",
        _U,
        default=1.2,
        min=0.1,
        max=6,
        presets={
            T("Required in 2011", "Požadovaná (2011)"): 1.5,
            T("Recommended in 2011", "Doporučená (2011)"): 1.2,
        },
        default_is="assumption",
    )


class Outputs(Results):
    u_value = Result(T("U-value of the window", "Součinitel prostupu tepla okna"), "U_w", _U, 2, main=True)
    glass_share = Result(T("Share of glass", "Podíl zasklení"), "", "%", 0, main=True)
    heat_transfer = Result(T("Heat transfer", "Měrný tepelný tok"), "H", "W/K", 2)
    glass_area = Result(T("Area of the glass", "Plocha zasklení"), "A_g", "m²", 3)
    frame_area = Result(T("Area of the frame", "Plocha rámu"), "A_f", "m²", 3)
    glass_edge = Result(T("Edge of the glass", "Obvod zasklení"), "l_g", "m", 2)
