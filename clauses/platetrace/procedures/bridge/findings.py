"""How a bridge's own sheet tells what the sheets of its panels or stiffeners have found."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple, TypeAlias

from calctrace.base import NOT_NEGATIVE, NUMBER, Symbol, Text, decimal_mark, verbatim
from calctrace.sheets import Duty, Finding, Remark, Sheet, Value
from platetrace.standards import OVERVIEW

EN = OVERVIEW.with_symbols(
    Symbol("utilisation", NUMBER, "Utilisation", "Ausnutzung", NOT_NEGATIVE, "η"),
    Symbol("eta_max", NUMBER, "Greatest utilisation", "Größte Ausnutzung", NOT_NEGATIVE),
)
OF_WORST = EN.equation("", "eta_max = utilisation")

STATES = {True: Text("satisfied", "erfüllt"), False: Text("NOT satisfied", "NICHT erfüllt")}
FROM_TO = Text("{start} to {end}", "{start} bis {end}")
_BY_ITS_SHEET = Text("by its own sheet", "nach dem eigenen Blatt")
_WARNING = Text("{where}: {warning}", "{where}: {warning}")
_MORE = Text(
    "Further remarks of this kind: {count}. --part gives the sheets that have them.",
    "Weitere Hinweise dieser Art: {count}. Die Blätter dazu gibt --part aus.",
)
_SUCH_AS = Text(
    "{warning} These figures are those of no. {number}.",
    "{warning} Die Zahlen gelten für Nr. {number}.",
)
_MOST_WARNINGS = 12
_NUMBER = re.compile(r"(?<![\w.,(])\d+(?:[.,]\d+)?")
# Warnings that differ in their figures alone, by the part's number.
_Like: TypeAlias = dict[int, Remark]


class Remarks(NamedTuple):
    """Of one part: its governing run in full, and what stands `beside` the verdict of any run."""

    governing: Finding
    beside: Iterable[tuple[str, bool]]


def in_metres(x: float, unit: str = "") -> Text:
    words = f"{round(x / 1000, 3):g}{unit}"
    return Text(words, decimal_mark(words, "de"))


def in_kilonewtons(force: float) -> Text:
    words = f"{round(force / 1000, 3):.5g} kN"
    return Text(words, decimal_mark(words, "de"))


def in_runs(numbers: Sequence[int], word: Callable[[int], Text | str]) -> list[Text | str]:
    """As in "1 to 4", "7" and "9"."""
    found: list[Text | str] = []
    for _, pairs in groupby(enumerate(numbers), lambda each: each[1] - each[0]):
        run = [word(number) for _, number in pairs]
        found += [FROM_TO(start=run[0], end=run[-1])] if run[2:] else run
    return found


def utilisation(own: Sheet, finding: Finding) -> Value:
    """For a table's cell, so it has no line."""
    own.is_shown = lambda step: False
    return own.found(EN["utilisation"], finding.utilisation, _BY_ITS_SHEET, OF_WORST.citation, [])


def verify(own: Sheet, used: Value, finding: Finding, title: Text) -> None:
    # A strict rule fails at exactly its limit.
    is_strict = not finding.passes and used.value < 1 + 1e-6
    own.verify(
        own.derive(OF_WORST, utilisation=used),
        title,
        relation="<" if is_strict else "<=",
        is_proportion=not finding.severity[1],
    )


def warn(
    sheet: Sheet, parts: Mapping[int, Remarks], where: Callable[[list[int]], Text], duty: Duty
) -> None:
    """What was not verified under any load case, and the rest under the governing ones."""
    left_out, doubts, others = (defaultdict[str, _Like](dict) for _ in range(3))
    for number, (governing, beside) in parts.items():
        for words, is_left_out in dict.fromkeys((*governing.beside, *beside)):
            # A slight load case looks like a slip of the unit, unless it governs.
            if is_left_out or (words, False) in governing.beside:
                kind = left_out if is_left_out else doubts
                kind[_kind_of(words)].setdefault(number, Remark(verbatim(words), None, True))
        for each in governing.remarks:
            others[_kind_of(each.text.plain())].setdefault(number, each)
    for remark, numbers in _ranked(left_out, parts):
        sheet.leave_out(duty, why=remark.text, title=where(numbers))
    for kind in doubts, others:
        for remark, numbers in _ranked(kind, parts):
            text = remark.text
            if len(numbers) < len(parts):
                text = _WARNING(where=where(numbers), warning=text)
            if kind is doubts:
                sheet.doubt(text)
            else:
                sheet.notice(text, remark.citation)


def _kind_of(words: str) -> str:
    return _NUMBER.sub("", words)


def _ranked(
    said: Mapping[str, _Like], parts: Mapping[int, Remarks]
) -> Iterator[tuple[Remark, list[int]]]:
    """Those of the most used parts first. Beyond a few, one line names the others' parts."""

    def used(number: int) -> float:
        return parts[number].governing.utilisation

    ranked = sorted(said.values(), key=lambda like: -max(map(used, like)))
    for like in ranked[:_MOST_WARNINGS]:
        remark = like[number := max(like, key=used)]
        if len({each.text.plain() for each in like.values()}) > 1:
            remark = Remark(_SUCH_AS(warning=remark.text, number=number), remark.citation, True)
        yield remark, list(like)
    if rest := ranked[_MOST_WARNINGS:]:
        numbers = sorted({number for like in rest for number in like})
        yield Remark(_MORE(count=len(rest)), None, True), numbers
