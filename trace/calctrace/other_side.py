"""Words a jump of the standard with the result from its other side."""

from collections.abc import Sequence

from calctrace.ledger import Jump, Ledger
from calctrace.steps import Remark, Value
from calctrace.symbols import Symbol
from calctrace.text import Text
from calctrace.units import NUMBER

# A smaller difference is not worth the reader's attention.
NOTABLE = 0.02

_UTILISATION = Symbol("utilisation", NUMBER, "Utilisation")
_OF_UTILISATION = Text(
    "the utilisation would be {there} instead of {here}",
    "ergäbe sich die Ausnutzung {there} statt {here}",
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
    return bool(other and ours and other.value > ours.value)


def _outcome(here: Ledger, there: Ledger, results: Sequence[str]) -> Text | None:
    pairs = [(_under_load(here), _under_load(there), _OF_UTILISATION)]
    if pairs[0][0] is None:
        pairs = [(here.values.get(key), there.values.get(key), _OF_RESULT) for key in results]
    for ours, other, text in reversed(pairs):
        if not (ours and other):
            continue
        tips_verdict = text is _OF_UTILISATION and ours.value <= 1 < other.value
        if tips_verdict or abs(other.value - ours.value) > NOTABLE * abs(ours.value):
            return text(label=ours.label, there=_rounded(other), here=_rounded(ours))
    return None


def _under_load(ledger: Ledger) -> Value | None:
    found = [each.utilisation for each in ledger.verifications if not each.is_proportion]
    return Value("", _UTILISATION, "", max(found)) if found else None


def _rounded(value: Value) -> Text:
    return Value("", value.symbol, "", float(f"{value.value:.4g}")).amount
