"""Parts of a finished sheet, to be looked at one by one."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial

from calctrace.base.errors import InputError, printable, suggestion
from calctrace.equations.lookup import is_in_clause
from calctrace.exports import phrases
from calctrace.exports.content import front
from calctrace.exports.content.body import figure
from calctrace.exports.content.compose import compose_part
from calctrace.exports.finished import Finished
from calctrace.exports.html import HtmlWriter, anchor_prefix, fragment
from calctrace.exports.text import TextWriter, finish
from calctrace.exports.writer import Writer
from calctrace.sheets.steps import Decision, Entry, Figure, Given, Listing, Result, Step


@dataclass(frozen=True, repr=False)
class Part:
    """Some lines of a sheet. Print it, or display it in a notebook."""

    _sheet: Finished
    _blocks: Callable[[Writer], Iterable[str]]

    def __repr__(self) -> str:
        return finish("\n\n".join(self._blocks(TextWriter(self._sheet.case.language))))

    def _repr_html_(self) -> str:
        language = self._sheet.case.language
        writer = HtmlWriter(language, "p" + anchor_prefix(self._sheet))
        return fragment(list(self._blocks(writer)), language)


def of_entries(sheet: Finished, entries: Sequence[Entry]) -> Part:
    return Part(sheet, partial(compose_part, entries))


def steps(sheet: Finished, names: Sequence[str]) -> Part:
    """Each with its verification, if it has one."""
    ledger, entries = sheet.ledger, list[Entry]()
    for name in names:
        if name not in ledger.values:
            raise InputError(
                f"{printable(str(name))}: no value of this sheet. "
                f"{suggestion(str(name), ledger.values)}"
            )
        value = ledger.values[name]
        entries += [input_table([value])] if isinstance(value, Given) else []
        entries += [
            each for each in ledger.steps if each is value or getattr(each, "step", None) is value
        ]
    return of_entries(sheet, entries)


def clause(sheet: Finished, reference: str) -> Part:
    cited = [(each, _clause_of(each)) for each in sheet.ledger.steps]
    if not (found := [each for each, place in cited if is_in_clause(place, reference.strip())]):
        known = ", ".join(dict.fromkeys(place.split("(")[0] for _, place in cited if place))
        raise InputError(f"{printable(reference)}: no line cites this. Cited are {known}.")
    return of_entries(sheet, found)


def figures(sheet: Finished, numbers: Sequence[int]) -> Part:
    every = [each for each in sheet.ledger.flow if isinstance(each, Figure)]
    every.sort(key=lambda each: not each.leads)
    if wrong := [each for each in numbers if each not in range(1, len(every) + 1)]:
        raise InputError(f"There is no figure {wrong[0]}: the sheet has {len(every)}.")
    chosen = numbers or range(1, len(every) + 1)
    return Part(sheet, lambda writer: [figure(every[each - 1], each, writer) for each in chosen])


def summary(sheet: Finished) -> Part:
    return Part(sheet, partial(front.summary, sheet))


def input_table(inputs: Sequence[Given]) -> Listing:
    head = phrases.MEANING, phrases.VALUE, phrases.ORIGIN
    rows = [(each.symbol.meaning, each, phrases.ORIGINS[each.origin]) for each in inputs]
    return Listing(None, "wll", head, rows, defines=True)


def _clause_of(step: Step) -> str:
    if isinstance(step, Decision):
        return step.condition.citation.clause
    return (step if isinstance(step, Result) else step.step).citation.clause
