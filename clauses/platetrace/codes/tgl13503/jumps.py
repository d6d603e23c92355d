"""Where the standard jumps: at a limit, and where a rule sets in with the least trace of a load."""

from calctrace.base import Text
from calctrace.equations.equation import Condition, Equation
from calctrace.sheets import NEAR, NO, YES, Sheet, Value


def at_limit(en: str, de: str) -> Text:
    """The warning for something that lies near a limit."""
    return Text(
        f"{en} lies near a limit at which the standard jumps. On its other side {{outcome}}.",
        f"{de} liegt nahe einer Grenze, an der der Standard springt. Auf deren anderer Seite "
        "{outcome}.",
    )


def at_onset(en: str, de: str) -> Text:
    """The warning for something slight, whose rule acts in part."""
    return Text(
        f"{en} is so slight that the rules for it act only in part. If they acted in full, "
        "{outcome}.",
        f"{de} ist so gering, dass die Regeln dafür nur anteilig wirken. Bei voller Wirkung "
        "{outcome}.",
    )


def is_near(value: float, limit: float) -> bool:
    return abs(value - limit) <= NEAR * abs(limit)


def decide(
    sheet: Sheet, condition: Condition, jump: Text, if_so: Text = YES, /, **bound: Value
) -> bool:
    """As `Sheet.decide`. Near the limit, `jump` warns with the result from the other side."""
    holds = sheet.decide(condition, if_so, NO, **bound)
    return holds != (sheet.is_near(condition, **bound) and sheet.crosses(jump, condition.citation))


def onset(sheet: Sheet, share: Equation, jump: Text, /, **bound: Value) -> Value | None:
    """The share with which a rule acts while its cause is slight. None if it acts in full."""
    found = sheet.draft().derive(share, named=None, **bound).value
    if found >= 1 or (found and sheet.crosses(jump, share.citation)):
        return None
    return sheet.derive(share, named=None, **bound)
