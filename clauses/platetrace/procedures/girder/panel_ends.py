"""Which end of a girder's panel comes first, and which other section governs (4.6(3))."""

from collections.abc import Callable

from calctrace.base import ANY, MOMENT, STRESS, Symbol, Text
from calctrace.sheets import Duty, Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder import direct_stress
from platetrace.procedures.girder.direct_stress import DirectStress, sideways_stress
from platetrace.sections.girder import SIDES, Girder
from platetrace.standards import EN_1993_1_5

_CLAUSE = EN_1993_1_5.cite("4.6(3)", interpreted=True)
_AT_OTHER_END = Text("Other end: {title}", "Anderer Feldrand: {title}")
DUTY = Duty(
    Text("Buckling at the panel's other end", "Beulen am anderen Feldrand"),
    EN_1993_1_5.cite("4.6(3)"),
    called_by=("M_Ed_2",),
    also=(_AT_OTHER_END,),
)
_SECOND_IS_GREATER = Text(
    "$M_Ed_2$ is the greater moment, so the verification begins at its end.",
    "$M_Ed_2$ ist das größere Moment; der Nachweis beginnt daher an diesem Feldrand.",
)
_SUPPORT_AT_THE_SMALLER = Text(
    "inner_support holds for the end of M_Ed, but M_Ed_2 is the greater moment and gets no relief "
    "by 7.1(2). If it acts at the support, exchange the two.",
    "inner_support gilt für den Rand mit M_Ed. M_Ed_2 ist aber das größere Moment und wird nicht "
    "nach 7.1(2) entlastet. Wirkt es an der Stütze, sind beide zu tauschen.",
)
_INSIDE = Text("Within the panel: {title}", "Innerhalb des Feldes: {title}")
_CANNOT_GOVERN = Text(
    "Its moment, {moment}, is the smaller, and does not bend the section the other way.",
    "Sein Moment {moment} ist das kleinere und biegt den Querschnitt nicht gegensinnig.",
)
_DOES_NOT_GOVERN = Text(
    "It was calculated with its moment, {moment}, and does not govern.",
    "Er wurde mit seinem Moment {moment} durchgerechnet und ist nicht maßgebend.",
)
_HEADING = Text("The panel's other end", "Der andere Feldrand")
_CAN_GOVERN = Text(
    "Its moment {moment} bends the section the other way, or governs although it is the smaller. "
    "Its values have the index E2.",
    "Sein Moment {moment} biegt den Querschnitt gegensinnig oder ist maßgebend, obwohl es das "
    "kleinere ist. Seine Werte tragen den Index E2.",
)
_WITHIN = Text("A section within the panel", "Ein Schnitt innerhalb des Feldes")
_WHY_WITHIN = Text(
    "Between the ends lies the moment at which the whole web is just compressed. Section 7 is more "
    "severe there, and governs. Its values have the index E3.",
    "Zwischen den Rändern liegt das Moment, bei dem gerade der ganze Steg gedrückt ist. "
    "Abschnitt 7 ist dort strenger und maßgebend. Die Werte tragen den Index E3.",
)
_SMALLER_FAILS = Text(
    "Under a smaller moment the whole web would be compressed, and fail by 7.1(5). If the moment "
    "falls along the panel, give M_Ed_2.",
    "Bei kleinerem Moment wäre der ganze Steg gedrückt und der Nachweis nach 7.1(5) nicht erfüllt. "
    "Fällt das Moment über das Feld ab, ist M_Ed_2 anzugeben.",
)

EN = EUROCODE.with_symbols(
    Symbol("sigma_0", STRESS, "Compression without $M_Ed$", "Druckspannung ohne $M_Ed$", ANY),
    Symbol(
        "M_0_Ed",
        MOMENT,
        "Moment that leaves the whole web just compressed",
        "Moment, bei dem gerade der ganze Steg gedrückt ist",
        ANY,
    ),
)
UNIFORM = {
    False: EN.equation("7.1(4)", "sigma_0 = N_Ed/A_eff", interpreted=True),
    True: EN.equation("7.1(4)", "sigma_0 = N_Ed/A_eff + sigma_M_z", interpreted=True),
}
JUST_COMPRESSED = EN.equation(
    "7.1(4)",
    "M_0_Ed = M_tot*sigma_0/(N_Ed/A_eff - min(sigma_top, sigma_bottom)) - N_Ed*e_N",
    interpreted=True,
)

# Makes the verifications of one section on a scope that has its moments.
Verify = Callable[[Sheet], DirectStress]


def second_is_greater(first: float, second: float) -> bool:
    """Of two equal ones the hogging one counts, so that their order never does."""
    return abs(second) > abs(first) or second == -first < 0


def put_greater_first(sheet: Sheet) -> Sheet:
    """From now on, M_Ed is the greater moment. Returns a scope for the end of the smaller one."""
    first, second = sheet.step("M_Ed"), sheet.step("M_Ed_2")
    at_support = sheet.is_on("inner_support")
    if is_swapped := second_is_greater(first.value, second.value):
        first, second = second, first
        sheet.alias(M_Ed=first, M_Ed_2=second)
        sheet.note(_SECOND_IS_GREATER, _CLAUSE)
        if at_support:
            sheet.warn(_SUPPORT_AT_THE_SMALLER, EN_1993_1_5.cite("7.1(2)"))
            sheet.choose(inner_support=False)
    other = sheet.scope("other_end", "E2", M_Ed=second, M_Ed_2=first)
    other.choose(inner_support=at_support and is_swapped)
    other.qualifier = _AT_OTHER_END
    return other


def further_sections(
    girder: Girder, other: Sheet, direct: DirectStress, gross: Sheet, verify: Verify
) -> None:
    """With N_Ed or M_z,Ed a smaller moment can be the worse one, so it is tried."""
    root = girder.sheet
    far, ends = root.step("M_Ed_2"), [(root, direct)]
    is_tried = bool(root.value("N_Ed")) or direct_stress.is_biaxial(root)
    opposes = root.value("M_Ed") * far.value < 0
    if (opposes and not direct_stress.is_slight(root, gross, far.value)) or (
        is_tried and _governs(other.draft(), root, verify)
    ):
        root.heading(_HEADING)
        root.note(_CAN_GOVERN(moment=far.label), _CLAUSE)
        found = verify(other)
        ends += [(other, found)] * opposes
    else:
        root.waive(DUTY, (_DOES_NOT_GOVERN if is_tried else _CANNOT_GOVERN)(moment=far.label))
    for end, values in ends:
        if _uniform(girder, values.sheet) <= 0 or not _is_partly_stretched(girder, values.sheet):
            continue
        trial = _within(girder, end.draft(), values.sheet)
        least = 0.0 if opposes else abs(far.value)
        moment = trial.value("M_Ed") * (1 if end.value("M_Ed") > 0 else -1)
        if least < moment < abs(end.value("M_Ed")) and _governs(trial, root, verify):
            root.heading(_WITHIN)
            root.note(_WHY_WITHIN, _CLAUSE)
            verify(_within(girder, end, values.sheet))


def warn_of_smaller_moments(girder: Girder, direct: DirectStress, web: Sheet) -> None:
    """For a case that gives one moment only."""
    if girder.slab:
        return
    values = direct.sheet
    uniform = _uniform(girder, values)
    if uniform <= 0 or not web.has("eta_3_bar") or not _is_partly_stretched(girder, values):
        return
    least, greatest = sorted(values.value(f"sigma_{side}") for side in SIDES)
    axial = values.value("N_Ed") / values.value("A_eff")
    stress = uniform * (greatest - least) / (axial - least)
    shear = max(0.0, 2 * web.value("eta_3_bar") - 1)
    used = stress * values.value("gamma_M0") / values.value("f_y") + shear * shear
    if shear and used > 1 and girder.sheet.passes:
        girder.sheet.warn(_SMALLER_FAILS, EN.cite("7.1(4)"))


def _governs(draft: Sheet, root: Sheet, verify: Verify) -> bool:
    verify(draft)
    return draft.is_worse_than(root)


def _uniform(girder: Girder, values: Sheet) -> float:
    force = values.value("N_Ed")
    return (force / values.value("A_eff") if force else 0.0) + sideways_stress(girder, values)


def _is_partly_stretched(girder: Girder, values: Sheet) -> bool:
    least = min(values.value(f"sigma_{side}") for side in SIDES)
    return least + sideways_stress(girder, values) < 0


def _within(girder: Girder, end: Sheet, values: Sheet) -> Sheet:
    inside, is_sideways = end.scope("inside", "E3"), direct_stress.is_bent_sideways(girder)
    known = values.of("A_eff", "e_N", "M_tot", "sigma_top", "sigma_bottom")
    known |= values.of("sigma_M_z") if is_sideways else {}
    moment = inside.derive(UNIFORM[is_sideways], JUST_COMPRESSED, named=None, **known)
    inside.alias(M_Ed=moment, M_Ed_2=moment)
    inside.choose(inner_support=False)
    inside.qualifier = _INSIDE
    return inside
