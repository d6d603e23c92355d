"""4.3(2): a flange's wings with their effective areas, and the flange with them as one part."""

from dataclasses import dataclass

from calctrace.base import AREA, FIRST_MOMENT, NUMBER, SECOND_MOMENT, Symbol
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER
from platetrace.sections.wings import Wing

EN = EUROCODE.with_symbols(
    *STIFFENER.of("A A_eff I z"),
    *SECTION.of("A_f e_f b_out c"),
    Symbol("A_lag", AREA, "The same after shear lag", "Dieselbe mit Schubverzerrungen"),
    Symbol(
        "k_sl",
        NUMBER,
        "Factor with which these ribs count",
        "Faktor, mit dem diese Steifen zählen",
    ),
    Symbol(
        "S_sl",
        FIRST_MOMENT,
        "Their first moment about the plate's mid-plane",
        "Ihr statisches Moment um die Blechmittelebene",
    ),
    Symbol(
        "J_sl",
        SECOND_MOMENT,
        "Their second moment about it",
        "Ihr Flächenträgheitsmoment um diese Ebene",
    ),
    Symbol(
        "I_f_eff",
        SECOND_MOMENT,
        "The effective flange's own second moment",
        "Eigenträgheitsmoment des effektiven Gurtes",
    ),
    Symbol("A_f_sl", AREA, "Their effective area", "Ihre effektive Fläche"),
)


def _equation(written: str) -> Equation:
    return EN.equation("4.3(2)", written, interpreted=True)


WHOLE = _equation("A_out = b_out*t + sum(A[i])")
BUCKLED = _equation("A_out = (b_out - c)*t + A_c_eff")
SHARE = {
    (count, buckles): _equation(f"k_sl = {'2*' * (count - 1)}{'rho_c*' * buckles}A_lag/A_out")
    for count in (1, 2)
    for buckles in (False, True)
}
AREA_OF_RIBS = _equation("A_f_sl = k_sl*A_sl_eff")
GROSS_RIBS = _equation("A_f_sl = k_sl*sum(A[i])")
OF_LIKE_RIBS = (
    _equation("S_sl = A_f_sl*(z + t/2)"),
    _equation("J_sl = A_f_sl*(I/A + (z + t/2)**2)"),
)
OF_UNLIKE_RIBS = (
    _equation("S_sl = k_sl*sum(A_eff[i]*(z[i] + t/2))"),
    _equation("J_sl = k_sl*sum(A_eff[i]*(I[i]/A[i] + (z[i] + t/2)**2))"),
)
CENTROID = _equation("e_f = sum(S_sl[i])/A_f")
SECOND = _equation("I_f_eff = (A_f - sum(A_f_sl[i]))*t**2/12 + sum(J_sl[i]) - A_f*e_f**2")


@dataclass(frozen=True)
class EffectiveWing:
    """`sheet` holds A_out from the web's centre line, and as A_lag what shear lag leaves of it.

    `panel` is there if ribs count in compression. It is on the same scope, and measures from the
    wing's root; its last sub-panel is an outstand if no stiffener comes after that. Its plate is
    b_edge_eff at the root and ρ_c of the columns, or else b_eff at the root alone. Without a
    panel, a compressed wing is the flange's plain `outstand`.
    """

    wing: Wing
    sheet: Sheet
    counted: list[Stiffener]
    panel: Panel | None = None


def add_ribs(
    own: Sheet, count: int, areas: tuple[Value, Value], ribs: list[Stiffener], panel: Panel | None
) -> Sheet:
    """They `count` once or twice. `areas` are their part's, before and after shear lag."""
    factor = panel.sheet.of("rho_c") if panel else {}
    own.derive(SHARE[count, bool(panel)], named=None, A_out=areas[0], A_lag=areas[1], **factor)
    each = {name: [one.sheet.step(name) for one in ribs] for name in "AIz"}
    if panel:
        own.derive(AREA_OF_RIBS, A_sl_eff=panel.sheet.step("A_sl_eff"))
    else:
        own.derive(GROSS_RIBS, A=each["A"])
    if len({one.sizes for one in ribs}) == 1:
        own.derive(*OF_LIKE_RIBS, named=None, **ribs[0].sheet.of("A", "I", "z"))
    else:
        kept = [one.sheet.step("A_eff") for one in ribs] if panel else each["A"]
        own.derive(*OF_UNLIKE_RIBS, named=None, A_eff=kept, **each)
    return own


def sum_up(own: Sheet, ribs: list[Sheet], centroid: Symbol) -> None:
    """From A_f and the scopes of `add_ribs`, to e_f and I_f."""
    each = {name: [one.step(name) for one in ribs] for name in ("A_f_sl", "S_sl", "J_sl")}
    own.alias(e_f=own.derive(CENTROID, named=centroid, S_sl=each["S_sl"]))
    own.alias(I_f=own.derive(SECOND, A_f_sl=each["A_f_sl"], J_sl=each["J_sl"]))
