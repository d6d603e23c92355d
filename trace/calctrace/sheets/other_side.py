"""Words a jump of the standard with the result from its other side."""

from collections.abc import Sequence

from calctrace.base.symbols import Symbol
from calctrace.base.text import Text
from calctrace.base.units import NUMBER
from calctrace.sheets.ledger import Jump, Ledger
from calctrace.sheets.steps import Remark, Value, Verification

# A smaller difference is not worth the reader's attention.
NOTABLE = 0.02

_UTILISATION = Symbol("utilisation", NUMBER, "Utilisation")
_OF_UTILISATION = Text(
    "the utilisation would be {there} instead of {here}",
    "ergäbe sich die Ausnutzung {there} statt {here}",
)
_OF_VERIFICATION = Text(
    "the greatest utilisation under load would be {there} ({of_there}) instead of {here} "
    "({of_here})",
    "ergäbe sich als größte lastabhängige Ausnutzung {there} ({of_there}) statt {here} ({of_here})",
)
_OF_RESULT = Text(
    "{label} would be {there} instead of {here}", "ergäbe sich {label} = {there} statt {here}"
)
_NO_RESULT = Text("the case would be refused", "würde der Fall abgelehnt")


def warning(
    jump: Jump, here: Ledger, there: Ledger | None, results: Sequence[str]
) -> Remark | None:
    """Without a verification, the last of the `results` that differs stands for the outcome."""
    if jump.only_if_worse and not (there and _is_worse(there, here)):
        return None
    outcome = _outcome(here, there, results) if there else _NO_RESULT
    if outcome is None:
        return None
    return Remark(jump.text(**jump.text.values, outcome=outcome), jump.citation, is_warning=True)


def _is_worse(there: Ledger, here: Ledger) -> bool:
    other, ours = _under_load(there), _under_load(here)
    return bool(other and ours and other.utilisation > ours.utilisation)


def _outcome(here: Ledger, there: Ledger, results: Sequence[str]) -> Text | None:
    if made := _under_load(here):
        return _of_verdict(made, _under_load(there), here)
    for key in reversed(results):
        ours, other = here.values.get(key), there.values.get(key)
        if ours and other and _is_notable(ours.value, other.value):
            return _OF_RESULT(label=ours.label, there=_rounded(other), here=_rounded(ours))
    return None


def _of_verdict(ours: Verification, other: Verification | None, here: Ledger) -> Text | None:
    if not other:
        return None
    before, after = (Value("", _UTILISATION, "", each.utilisation) for each in (ours, other))
    if not (before.value <= 1 < after.value or _is_notable(before.value, after.value)):
        return None
    # Where a rule of proportion fails, the verdict has another number than this one.
    text = _OF_UTILISATION if ours is here.governing else _OF_VERIFICATION
    return text(
        there=_rounded(after), here=_rounded(before), of_there=other.title, of_here=ours.title
    )


def _is_notable(ours: float, other: float) -> bool:
    return abs(other - ours) > NOTABLE * abs(ours)


def _under_load(ledger: Ledger) -> Verification | None:
    found = (each for each in ledger.verifications if not each.is_proportion)
    return max(found, key=lambda each: each.utilisation, default=None)


def _rounded(value: Value) -> Text:
    return Value("", value.symbol, "", float(f"{value.value:.4g}")).amount
