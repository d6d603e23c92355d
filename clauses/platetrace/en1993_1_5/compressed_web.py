"""7.1(4): as an axial force comes to compress the whole web, (7.1) takes the form of 7.1(5)."""

from calctrace.sheet import Sheet
from calctrace.steps import Value
from calctrace.symbols import NOT_NEGATIVE, Range, Symbol
from calctrace.text import Text
from calctrace.units import MOMENT, NUMBER
from platetrace.en1993_1_5 import direct_stress, plastic_resistance

EN = plastic_resistance.EN.with_symbols(
    *(direct_stress.EN[name] for name in ("eta_1", "sigma_top", "sigma_bottom")),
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
    Symbol(
        "eta_1_w",
        NUMBER,
        "Utilisation between $η̄_1$ and $η_1$",
        "Ausnutzung zwischen $η̄_1$ und $η_1$",
        NOT_NEGATIVE,
        "η̄_1,w",
    ),
    Symbol(
        "M_f_w_Rd",
        MOMENT,
        "What counts of the flanges' moment resistance",
        "Anrechenbare Momentenbeanspruchbarkeit der Gurte",
        NOT_NEGATIVE,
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
OF_FLANGES = EN.equation("7.1(4)", "M_f_w_Rd = (1 - w_N)*M_f_Rd", interpreted=True)
BETWEEN = EN.equation("7.1(4)", "eta_1_w = (1 - w_N)*eta_1_w + w_N*eta_1", interpreted=True)

WHOLLY = Text(
    "The axial force leaves the whole web in compression, or uses up the section. So $M_f,Rd$ = 0, "
    "and $η_1$ stands for $η̄_1$.",
    "Unter der Normalkraft ist der ganze Steg gedrückt oder der Querschnitt erschöpft. Daher ist "
    "$M_f,Rd$ = 0, und für $η̄_1$ steht $η_1$.",
)
_PARTLY = Text(
    "The web is almost wholly compressed, or the axial force is slight. So the verification lies "
    "between Eq. (7.1) and the form of 7.1(5), where $M_f,Rd$ = 0 and $η_1$ stands for $η̄_1$.",
    "Der Steg ist fast ganz gedrückt, oder die Normalkraft ist gering. Der Nachweis liegt daher "
    "zwischen Gl. (7.1) und der Form nach 7.1(5) mit $M_f,Rd$ = 0 und $η_1$ statt $η̄_1$.",
)


def flanges_left(
    web: Sheet, stresses: Sheet, flanges_alone: Value, compressed_share: Value
) -> Value | None:
    """M_f,Rd as far as it counts, or None in the form of 7.1(5)."""
    if web.value("N_Ed") <= 0:
        return flanges_alone
    known = stresses.of("sigma_top", "sigma_bottom")
    if not web.derive(NEARNESS, named=None, alpha_pl=compressed_share, **known).value:
        return flanges_alone
    if web.derive(WEIGHT).value == 1:
        return None
    web.note(_PARTLY, WEIGHT.citation)
    return web.derive(OF_FLANGES, M_f_Rd=flanges_alone)
