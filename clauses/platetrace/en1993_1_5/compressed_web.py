"""7.1(4): as an axial force comes to compress the whole web, (7.1) takes the form of 7.1(5)."""

from calctrace.sheet import Sheet
from calctrace.steps import Value
from calctrace.symbols import NOT_NEGATIVE, Range, Symbol
from calctrace.text import Text
from calctrace.units import NUMBER
from platetrace.en1993_1_5 import direct_stress, plastic_resistance

EN = plastic_resistance.EN.with_symbols(
    *(direct_stress.EN[name] for name in ("sigma_top", "sigma_bottom")),
    Symbol(
        "w_c",
        NUMBER,
        "Nearness to a wholly compressed web",
        "Nähe zum vollständig gedrückten Steg",
        Range(0, 1),
    ),
    Symbol(
        "w_N", NUMBER, "Weight of the form of 7.1(5)", "Wichtung der Form nach 7.1(5)", Range(0, 1)
    ),
    *(
        Symbol(name, NUMBER, en, de, NOT_NEGATIVE, shown)
        for name, en, de, shown in (
            ("eta_f", "Utilisation with the flanges", "Ausnutzung mit den Gurten", ""),
            ("eta_0", "Utilisation without them", "Ausnutzung ohne sie", ""),
            ("interaction_w", "Weighted interaction", "Gewichtete Interaktion", "η_w"),
        )
    ),
)

NEARNESS = EN.equation(
    "7.1(4)",
    "w_c = max(10*alpha_pl - 9, 1 + 10*min(sigma_top, sigma_bottom)/max(sigma_top, sigma_bottom))",
    at_least=0,
    at_most=1,
    interpreted=True,
)
WEIGHT = EN.equation("7.1(4)", "w_N = w_c*min(1, 10*N_Ed/F_w)", interpreted=True)
BETWEEN = EN.equation("7.1(4)", "interaction_w = (1 - w_N)*eta_f + w_N*eta_0", interpreted=True)

WHOLLY = Text(
    "The axial force leaves the whole web in compression, or uses up the section. So $M_f,Rd$ = 0, "
    "and $η_1$ stands for $η̄_1$.",
    "Unter der Normalkraft ist der ganze Steg gedrückt oder der Querschnitt erschöpft. Daher ist "
    "$M_f,Rd$ = 0, und für $η̄_1$ steht $η_1$.",
)
PARTLY = Text(
    "The web is almost wholly compressed, or the axial force is slight. So the result lies between "
    "the verification with the flanges, which is $η_3$ where they carry the moment alone, and that "
    "with $M_f,Rd$ = 0 and $η_1$.",
    "Der Steg ist fast ganz gedrückt, oder die Normalkraft ist gering. Das Ergebnis liegt daher "
    "zwischen dem Nachweis mit den Gurten, also $η_3$, wo sie das Moment allein tragen, und dem "
    "mit $M_f,Rd$ = 0 und $η_1$.",
)


def weight(web: Sheet, stresses: Sheet, compressed_share: Value) -> float:
    """Of the form of 7.1(5), from 0 to 1."""
    if web.value("N_Ed") <= 0:
        return 0.0
    known = stresses.of("sigma_top", "sigma_bottom")
    nearness = web.derive(NEARNESS, named=None, alpha_pl=compressed_share, **known)
    return web.derive(WEIGHT).value if nearness.value else 0.0
