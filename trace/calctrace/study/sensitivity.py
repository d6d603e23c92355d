"""The percent change of a result per percent of each input."""

import math
from functools import partial
from typing import NamedTuple

from calctrace.base.errors import InputError
from calctrace.base.text import Text
from calctrace.drawing.bars import bars
from calctrace.equations.derivatives import slope
from calctrace.exports import phrases
from calctrace.exports.finished import Excerpt, Finished
from calctrace.sheets.steps import Derived, Entry, Figure, Found, Given, Listing, Remark, Value
from calctrace.study.answer import Answer
from calctrace.study.dependence import behind, branches
from calctrace.study.variation import Variation, result_of
from calctrace.study.wholes.subject import subject

# A numerical step is good to about 0.01 %, and needs the greater change.
_SMALL, _FOR_NUMERICAL = 1e-6, 5e-3
_MOST_BARS = 20
_METHODS = {
    "symbolic": Text("symbolic", "symbolisch"),
    "numerical": Text("numerical steps are differenced", "numerische Schritte als Differenzen"),
    "branch": Text(
        "differenced: a formula changes here", "als Differenz: Hier wechselt eine Formel"
    ),
    "none": Text("any change is refused", "jede Änderung wird abgelehnt"),
}
_TITLE = Text("What moves {label} = {amount}", "Wovon {label} = {amount} abhängt")
_MEANS = Text(
    "Each number is the change of {label} in percent if that input grows by 1\u00a0% of itself. It "
    "holds for small changes; inputs that are 0 have none.",
    "Jede Zahl ist die Änderung von {label} in Prozent, wenn die Eingabe um 1\u00a0% ihres Wertes "
    "wächst. Sie gilt für kleine Änderungen; Eingaben mit dem Wert 0 haben keine.",
)
_CAPTION = Text(
    "Percent per percent. Grey bars rest on differences.",
    "Prozent je Prozent. Graue Balken beruhen auf Differenzen.",
)
_PERCENT, _METHOD = Text("% per %", "% je %"), Text("Found", "Ermittelt")
_LABEL = Text("{label}", "{label}")


class _Effect(NamedTuple):
    given: Given
    percent: float | None
    method: str


def sensitivity(case: Variation, name: str) -> Answer:
    sheet, name, remarks = subject(case.run(), name)
    if sheet.ledger.whole:
        raise InputError(f"{name}: of a case that has parts, only their values can be varied so.")
    if remarks:
        case = Variation(sheet.case.as_source(), sheet.program, sheet.case.files)
    target = result_of(sheet, name)
    if not target.value:
        raise InputError(f"{target}: a value of 0 has no change in percent.")
    needed = behind(target)
    is_numerical = any(isinstance(each, Found) for each in needed)
    in_entries = {name for each in needed for name in sheet.ledger.repeated.get(each.name, ())}
    # A numerical step may rest on more than it names.
    inputs = [
        each
        for each in sheet.ledger.inputs
        if isinstance(each, Given)
        and each.value
        and each.name in case.places
        and not case.number(each.name)[1].is_whole
        and (is_numerical or each in needed or each.name in in_entries)
    ]
    effects = [
        _effect(case, sheet, target, each, _FOR_NUMERICAL if is_numerical else _SMALL)
        for each in inputs
    ]
    effects.sort(key=lambda each: -abs(each.percent or 0))
    flow: list[Entry] = [*remarks, Remark(_MEANS(label=target.label), None, False)]
    if drawn := [
        (_LABEL(label=given.label), percent, method != "symbolic")
        for given, percent, method in effects
        if percent
    ]:
        flow.append(Figure(_CAPTION, partial(bars, drawn[:_MOST_BARS]), False))
    cells = [
        (given.symbol.meaning, given, "" if percent is None else percent, _METHODS[method])
        for given, percent, method in effects
    ]
    flow.append(Listing(None, "wlrl", (phrases.MEANING, phrases.VALUE, _PERCENT, _METHOD), cells))
    excerpt = Excerpt(_TITLE(label=target.label, amount=target.amount), flow)
    rows = [(given.name, percent, method) for given, percent, method in effects]
    return Answer(sheet, excerpt, ("input", "percent_per_percent", "method"), rows)


def _effect(
    case: Variation, sheet: Finished, target: Value, given: Given, change: float
) -> _Effect:
    sides = {
        share: tried
        for share in (-change, change)
        if isinstance(tried := case.tried({given.name: given.value * (1 + share)}), Finished)
        and target.name in tried.ledger.values
    }
    if not sides:
        return _Effect(given, None, "none")

    def differenced(value: Value) -> float:
        """Per share of the input."""
        found = [
            (share, each.ledger.values[value.name].value)
            for share, each in sides.items()
            if value.name in each.ledger.values
        ]
        (first, low), (last, high) = [*found, (0, value.value), (change, value.value)][:2]
        return (high - low) / (last - first)

    needed = behind(target)
    keys = {name: each.key for name, each in branches(sheet.ledger, needed).items()}
    others = [branches(each.ledger) for each in sides.values()]
    if any(
        name not in other or other[name].key != key
        for other in others
        for name, key in keys.items()
    ):
        return _Effect(given, _rounded(differenced(target) / target.value), "branch")
    rates: dict[Value, float] = {given: given.value}
    for name, terms in sheet.ledger.repeated.items():
        if given.name in terms and name in sheet.ledger.values:
            rates[sheet.ledger.values[name]] = terms[given.name] * given.value
    method = "symbolic"
    for step in sheet.ledger.steps:
        if not isinstance(step, Derived | Found) or step not in needed or step.overridden:
            continue
        rate = _chained(step, rates) if isinstance(step, Derived) else math.nan
        if not math.isfinite(rate):
            rate = differenced(step)
            method = "numerical" if rate else method
        rates[step] = rate
    return _Effect(given, _rounded(rates.get(target, 0.0) / target.value), method)


def _chained(step: Derived, rates: dict[Value, float]) -> float:
    values = [each.value for each in step.operands]
    return sum(
        slope(step.equation.formula, values, place) * rates[each]
        for place, each in enumerate(step.operands)
        if rates.get(each)
    )


def _rounded(percent: float) -> float:
    return round(percent, 9) + 0.0
