"""6.2, 6.4 and 6.6: the resistance of a web to a transverse load."""

from collections.abc import Callable
from typing import NamedTuple

from calctrace.base import FORCE, LENGTH, InputError, Symbol, Text
from calctrace.equations.equation import Equation, Rule
from calctrace.sheets import YES, Duty, Sheet, point
from platetrace.codes.en1993_1_5.s6_patch_load import patch_length, patch_stiffened
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures.sketches import patch as patch_sketch
from platetrace.sections.stiffeners import Stiffener

EN = EUROCODE.with_symbols(
    patch_length.EN["l_y"],
    *patch_stiffened.EN.of("F_cr lambda_F chi_F"),
    Symbol(
        "L_eff",
        LENGTH,
        "Effective length after buckling",
        "Wirksame Lastausbreitungslänge mit Stegbeulen",
    ),
    Symbol(
        "F_Rd",
        FORCE,
        "Resistance to the transverse load, per web",
        "Beanspruchbarkeit bei Querlast je Steg",
    ),
)

K_F = {
    "a": EN.equation("Figure 6.1 a)", "k_F = 6 + 2*(h_w/a)**2"),
    "b": EN.equation("Figure 6.1 b)", "k_F = 3.5 + 2*(h_w/a)**2"),
    "c": EN.equation("Figure 6.1 c)", "k_F = 2 + 6*((s_s + c)/h_w)", at_most=6),
}
K_F_WITHOUT_STIFFENERS = K_F | {
    "a": EN.equation("Figure 6.1 a), without stiffeners", "k_F = 6"),
    "b": EN.equation("Figure 6.1 b), without stiffeners", "k_F = 3.5"),
}
F_CR = EN.equation("6.4(1)", "F_cr = 0.9*k_F*E*(t_w**3/h_w)", number="6.5")
LAMBDA_F = EN.equation("6.4(1)", "lambda_F = sqrt(l_y*t_w*f_yw/F_cr)", number="6.4")
IS_SLENDER = EN.condition(
    "6.5(1)",
    "m_2_holds",
    "lambda_F > 0.5",
    Text("Does the assumed $m_2$ hold?", "Trifft das angenommene $m_2$ zu?"),
    number="6.9",
)
CHI_F = EN.equation("6.4(1)", "chi_F = 0.5/lambda_F", number="6.3", at_most="1.0")
L_EFF = EN.equation("6.2(1)", "L_eff = chi_F*l_y", number="6.2")
F_RD = EN.equation("6.2(1)", "F_Rd = f_yw*L_eff*t_w/gamma_M1", number="6.1")
ETA_2 = EN.equation("6.6(1)", "eta_2 = F_Ed/F_Rd", number="6.14")

TITLE = Text("Transverse load", "Querbelastung")
DUTY = Duty(TITLE, EN.cite("6.6"), called_by=("F_Ed",), needs=("F_Ed",))
_CRITICAL = Text("Critical load", "Verzweigungslast")
_LENGTH = Text("Loaded length and slenderness", "Lastausbreitungslänge und Schlankheit")
_RESISTANCE = Text("Resistance", "Beanspruchbarkeit")
_ASSUMED = Text("$λ̄_F$ > 0.5 is assumed first.", "Zunächst wird $λ̄_F$ > 0,5 angenommen.")
_REPEAT = Text(
    "No: the steps are repeated with $m_2$ = 0.",
    "Nein: Die Schritte werden mit $m_2$ = 0 wiederholt.",
)
_CAPPED = Text(
    "In addition to the 2010 text, $ℓ_y$ is also limited by Eq. (6.10). This is on the safe side.",
    "Ergänzend zu DIN EN 1993-1-5:2010-12 wird $ℓ_y$ auch durch Gl. (6.10) begrenzt. Das liegt auf "
    "der "
    "sicheren Seite.",
)
_IN_RANGE = Text("The condition is met.", "Die Bedingung ist erfüllt.")
_NEGLECTED = Text(
    "Outside it. On the safe side, the web is taken as unstiffened.",
    "Außerhalb. Auf der sicheren Seite gilt der Steg als unausgesteift.",
)
_OTHER_TYPE = Text(
    "Eq. (6.6) is for load type (a). On the safe side, the web is taken as unstiffened.",
    "Gl. (6.6) gilt für Lasttyp (a). Auf der sicheren Seite gilt der Steg als unausgesteift.",
)
_AT_THE_LIMIT = Text(
    "The stiffener lies at a limit of the range of Eq. (6.6). Beyond it, unstiffened, {outcome}.",
    "Die Steife liegt an einer Grenze des Geltungsbereichs von Gl. (6.6). Jenseits davon, "
    "unausgesteift, {outcome}.",
)
_JUST_OUTSIDE = Text(
    "The stiffener lies just outside the range of Eq. (6.6). Within it {outcome}.",
    "Die Steife liegt knapp außerhalb des Geltungsbereichs von Gl. (6.6). Innerhalb {outcome}.",
)
_OTHER_M_2 = Text(
    "$λ̄_F$ is near 0.5, where $m_2$ jumps. With its other value {outcome}.",
    "$λ̄_F$ liegt nahe 0,5, wo $m_2$ springt. Mit dessen anderem Wert {outcome}.",
)
_LEAVE_OUT = "Leave the stiffeners out, which is on the safe side."


class Method(NamedTuple):
    critical_load: tuple[Equation, ...]
    slenderness: Callable[[Sheet], None]
    curve: tuple[Equation | Rule, ...]


@point("6.4(2)")
def of_stiffened_web(sheet: Sheet) -> Method:
    return _USUAL


def resistance(
    sheet: Sheet, stiffeners: list[Stiffener], level: int, may_neglect: bool = False
) -> None:
    """The stiffeners run from the loaded flange. Where (6.6) does not hold they are refused,
    unless they `may` be neglected.
    """
    load_type = str(sheet.option("load_type"))
    if load_type == "c" and not sheet.has("c"):
        raise InputError('c: missing. Load type "c" needs the distance from the end of the girder.')
    sheet.heading(_CRITICAL, level)
    patch_length.limit_bearing(sheet)
    is_stiffened = bool(stiffeners) and _stiffener_counts(sheet, stiffeners[0], may_neglect)
    method = of_stiffened_web(sheet) if is_stiffened else _USUAL
    if is_stiffened:
        patch_stiffened.buckling_factor(sheet, stiffeners)
    else:
        sheet.derive((K_F if sheet.has("a") else K_F_WITHOUT_STIFFENERS)[load_type])
    sheet.derive(*method.critical_load)

    sheet.heading(_LENGTH, level)
    sheet.derive(patch_length.M_1)
    if load_type == "c":
        sheet.derive(patch_length.L_E)
        sheet.note(_CAPPED, EN.cite("6.5(3)"))
    method.slenderness(sheet)
    patch_sketch.place(sheet)

    sheet.heading(_RESISTANCE, level)
    sheet.derive(*method.curve, L_EFF, F_RD)
    if sheet.has("F_Ed"):
        sheet.verify(sheet.derive(ETA_2), TITLE)


def _stiffener_counts(sheet: Sheet, nearest: Stiffener, may_neglect: bool) -> bool:
    if not sheet.has("a"):
        raise InputError("a: missing. Longitudinal stiffeners need transverse ones, Eq. (6.6).")
    if sheet.option("load_type") != "a":
        if not may_neglect:
            raise InputError(
                f'load_type: EN 1993-1-5, 6.4(2), Eq. (6.6) is for type "a". {_LEAVE_OUT}'
            )
        sheet.note(_OTHER_TYPE, patch_stiffened.K_F.citation)
        return False
    patch_stiffened.loaded_subpanel(sheet, nearest)
    if _is_at_a_limit(sheet):
        is_within = all(map(sheet.holds, patch_stiffened.RANGE))
        if sheet.crosses(_AT_THE_LIMIT if is_within else _JUST_OUTSIDE, EN.cite("6.4(2), Note")):
            return not is_within
    if may_neglect:
        return all(sheet.decide(each, _IN_RANGE, _NEGLECTED) for each in patch_stiffened.RANGE)
    for each in patch_stiffened.RANGE:
        sheet.require(each, f"Eq. (6.6) does not hold. {_LEAVE_OUT}")
    return True


def _is_at_a_limit(sheet: Sheet) -> bool:
    near = [each for each in patch_stiffened.RANGE if sheet.is_near(each)]
    return bool(near) and all(each in near or sheet.holds(each) for each in patch_stiffened.RANGE)


def _slenderness_by_trial(sheet: Sheet) -> None:
    # A trial that holds keeps the plain names, so it is tried off the sheet first.
    draft = sheet.draft()
    draft.derive(patch_length.M_2_SLENDER)
    slenderness(draft)
    is_crossed = draft.is_near(IS_SLENDER) and sheet.crosses(_OTHER_M_2, IS_SLENDER.citation)
    trial = sheet if draft.holds(IS_SLENDER) != is_crossed else sheet.scope("trial", "I")
    sheet.note(_ASSUMED)
    trial.derive(patch_length.M_2_SLENDER)
    slenderness(trial)
    trial.decide(IS_SLENDER, YES, _REPEAT)
    if trial is not sheet:
        sheet.derive(patch_length.M_2_STOCKY)
        slenderness(sheet)


def slenderness(sheet: Sheet) -> None:
    patch_length.loaded_length(sheet)
    sheet.derive(LAMBDA_F)


_USUAL = Method((F_CR,), _slenderness_by_trial, (CHI_F,))
