"""7.1(4): as N_Ed or a box's M_z,Ed compresses a whole web, (7.1) takes the form of 7.1(5)."""

from calctrace.base import NOT_NEGATIVE, NUMBER, Range, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder import direct_stress
from platetrace.sections.girder import Girder

EN = EUROCODE.with_symbols(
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
OF_BOX = (
    EN.equation(
        "7.1(4) and (5)",
        "w_c = max(10*alpha_pl - 9, 1 + 10*(min(sigma_top, sigma_bottom) + sigma_M_z)"
        "/(max(sigma_top, sigma_bottom) + sigma_M_z))",
        at_least=0,
        at_most=1,
        interpreted=True,
    ),
    EN.equation(
        "7.1(4) and (5)", "w_N = w_c*min(1, 10*(N_Ed + sigma_M_z*A_eff)/F_w)", interpreted=True
    ),
)
BETWEEN = EN.equation("7.1(4)", "interaction_w = (1 - w_N)*eta_f + w_N*eta_0", interpreted=True)

WHOLLY = Text(
    "A whole web is in compression, or the axial force uses up the section. So $M_f,Rd$ = 0, "
    "and $η_1$ stands for $η̄_1$.",
    "Ein ganzer Steg ist gedrückt, oder die Normalkraft erschöpft den Querschnitt. Daher ist "
    "$M_f,Rd$ = 0, und für $η̄_1$ steht $η_1$.",
)
PARTLY = Text(
    "The web is almost wholly compressed, or only slightly. So the result lies between "
    "the verification with the flanges, which is $η_3$ where they carry the moment alone, and that "
    "with $M_f,Rd$ = 0 and $η_1$.",
    "Der Steg ist fast ganz gedrückt, oder dieser Druck ist gering. Das Ergebnis liegt daher "
    "zwischen dem Nachweis mit den Gurten, also $η_3$, wo sie das Moment allein tragen, und dem "
    "mit $M_f,Rd$ = 0 und $η_1$.",
)


def weight(web: Sheet, stresses: Sheet, compressed_share: Value, girder: Girder) -> float:
    """Of the form of 7.1(5), from 0 to 1. For M_z,Ed, the web of a box is a flange."""
    force, (nearness, share) = web.value("N_Ed"), (NEARNESS, WEIGHT)
    known = stresses.of("sigma_top", "sigma_bottom")
    if direct_stress.is_bent_sideways(girder):
        known |= stresses.of("sigma_M_z", "A_eff")
        force += stresses.value("sigma_M_z") * stresses.value("A_eff")
        nearness, share = OF_BOX
    if girder.slab and max(each.value for each in known.values()) <= 0:
        return 0.0
    if force <= 0 or not web.derive(nearness, named=None, alpha_pl=compressed_share, **known).value:
        return 0.0
    return web.derive(share, named=None, **known).value
