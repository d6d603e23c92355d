"""Which end of a girder's panel comes first, and whether the other can govern (4.6(3))."""

from calctrace.duties import Duty
from calctrace.sheet import Sheet
from calctrace.text import Text
from platetrace.en1993_1_5 import direct_stress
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
_CANNOT_GOVERN = Text(
    "Its moment, {moment}, is the smaller, and bends the section the same way or hardly at all.",
    "Sein Moment {moment} ist kleiner und biegt den Querschnitt gleichsinnig oder kaum.",
)
_HEADING = Text("The panel's other end", "Der andere Feldrand")
_CAN_GOVERN = Text(
    "Its moment {moment} bends the section the other way, or is the greater with $N_Ed$·$e_N$. So "
    "it is verified too. Its values have the index E2.",
    "Sein Moment {moment} biegt den Querschnitt gegensinnig oder ist mit $N_Ed$·$e_N$ das größere. "
    "Daher wird auch er nachgewiesen. Seine Werte tragen den Index E2.",
)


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


def other_can_govern(root: Sheet, values: Sheet, gross: Sheet) -> bool:
    """Accounts for it, or opens its part of the sheet. `values` has the first end's e_N."""
    here, there = root.value("M_Ed"), root.value("M_Ed_2")
    shift = values.value("M_tot") - values.value("M_Ed")
    opposes = any(
        first * second < 0 and not direct_stress.is_slight(root, gross, second)
        for first, second in ((here, there), (here + shift, there + shift))
    )
    if not (opposes or abs(there + shift) > abs(here + shift)):
        root.waive(DUTY, _CANNOT_GOVERN(moment=root.step("M_Ed_2").label))
        return False
    root.heading(_HEADING)
    root.note(_CAN_GOVERN(moment=root.step("M_Ed_2").label), _CLAUSE)
    return True
