"""The formulas that lead to one value: the nearest of them, or all."""

from collections.abc import Collection, Sequence
from functools import partial

from calctrace.base.errors import SPOKEN, InputError, printable
from calctrace.base.text import Text, joined
from calctrace.drawing.graph import graph
from calctrace.exports import phrases
from calctrace.exports.content.compose import printed_labels
from calctrace.exports.finished import Excerpt, Finished
from calctrace.exports.parts import input_table
from calctrace.sheets.steps import (
    Derived,
    Entry,
    Figure,
    Given,
    Heading,
    Listing,
    Remark,
    Result,
    Value,
)
from calctrace.study.answer import Answer, in_print_unit
from calctrace.study.dependence import behind, nearest_first, used_by
from calctrace.study.spelling import fitting
from calctrace.study.variation import result_of
from calctrace.study.wholes.subject import subject

_MOST_STEPS, _MOST_DRAWN, _MOST_NAMED = 24, 28, 8
_TITLE = Text("Why {label} = {amount}", "Warum {label} = {amount}")
_CHOSEN = Text(
    "{typed} fits several values. This is {name}. Ask by name for {others}.",
    "{typed} passt auf mehrere Werte. Dies ist {name}. Über den Namen abzufragen: {others}.",
)
_NAMED = Text("{name} ({label} = {amount})", "{name} ({label} = {amount})")
_GRAPH = Text(
    "Each arrow leads to a value that uses the one before it. Grey ones are where the graph "
    "begins.{cut}",
    "Jeder Pfeil führt zu einem Wert, der den vorigen verwendet. Bei den grauen beginnt die "
    "Darstellung.{cut}",
)
_CUT = Text(
    " Of the {count} values that enter, {drawn} are drawn.",
    " Von den {count} Werten, die eingehen, sind {drawn} gezeichnet.",
)
_TAKEN = Text("Values from the sheet", "Werte aus der Berechnung")
_DEEPER = Text(
    "To follow one of these further, ask why for its name, such as {name}. --full (in Python, "
    "full=True) gives all {count} steps.",
    "Um einen davon weiter zu verfolgen, why mit seinem Namen aufrufen, etwa {name}. --full (in "
    "Python full=True) liefert alle {count} Schritte.",
)
_STEPS = Text("Steps", "Rechengang")
_DEPENDENCE = Text("What uses what", "Abhängigkeiten")
_USES = Text("Uses", "Verwendet")
_NAME = Text("Name", "Name")


def why(sheet: Finished, typed: str, full: bool = False) -> Answer:
    """The rows are the whole chain either way."""
    sheet, typed, remarks = subject(sheet, typed)
    target, *others = _meant(sheet, typed)
    needed, near = behind(target), _short_chain(target)
    values = [each for each in sheet.ledger.values.values() if each in needed]
    every = [each for each in sheet.ledger.steps if isinstance(each, Result) and each in needed]
    steps = [each for each in every if full or each in near]
    used = {target, *(one for each in steps for one in used_by(each))}.difference(steps)
    flow: list[Entry] = [*remarks]
    if others:
        named = joined([_named(each) for each in others], _MOST_NAMED)
        chosen = _CHOSEN(typed=printable(typed), name=target.name, others=named)
        flow.append(Remark(chosen, None, False))
    if len(values) > 1:
        flow.append(_figure(near, values))
    if inputs := [each for each in values if each in used and isinstance(each, Given)]:
        flow += [Heading(phrases.INPUTS, 1), input_table(inputs)]
    if taken := [each for each in every if each in used]:
        flow += _taken(taken, len(every))
    if steps:
        flow += [Heading(_STEPS, 1), *steps]
    if steps and full:
        uses = [(each, each.name, _names_used(each, ", ")) for each in reversed(steps)]
        flow += [Heading(_DEPENDENCE, 1), Listing(None, "llw", (phrases.VALUE, _NAME, _USES), uses)]
    rows = [
        (
            each.name,
            in_print_unit(each.value, each.symbol),
            each.symbol.unit.pretty,
            _names_used(each, " "),
        )
        for each in values
    ]
    excerpt = Excerpt(_TITLE(label=target.label, amount=target.amount), flow)
    return Answer(sheet, excerpt, ("name", "value", "unit", "uses"), rows)


def _meant(sheet: Finished, typed: str) -> list[Value]:
    """The value to explain, and then the others that the symbol fits.

    The nearest to the governing verification is taken, unless the symbol is another's in full.
    """
    values, governing = sheet.ledger.values, sheet.ledger.governing
    if typed in values or typed == "utilisation":
        return [result_of(sheet, typed)]
    short = printed_labels(sheet)
    exact, longer = fitting(typed, {each: short.get(each, each.label) for each in values.values()})
    if len(found := exact + longer) < 2:
        return found or [result_of(sheet, typed)]
    chain = nearest_first(*([governing.step] if governing else sheet.main_results))
    ranked = [each for each in chain if each in exact]
    ranked += exact * (len(exact) == 1 and exact[0].index == "")
    ranked += [each for each in chain if each in longer] + exact * (len(exact) == 1)
    if ranked:
        return list(dict.fromkeys([*ranked, *found]))
    listed = joined([_named(each) for each in found], 2 * _MOST_NAMED).plain(SPOKEN.get())
    raise InputError(f"{printable(typed)}: fits several values. Give one's name: {listed}.")


def _short_chain(target: Value) -> set[Value]:
    """Each of the nearest formulas that a standard prints once, with the steps that lead there.

    Any room that is left goes to the other steps. Geometry stays out, unless it is asked for.
    """
    with_geometry = _is_geometry(target)
    users = nearest_first(
        target, enters=lambda each: isinstance(each, Result) and _is_geometry(each) <= with_geometry
    )
    chain = {target, *[each for each in used_by(target) if each in users][: _MOST_STEPS // 2]}
    first_uses: dict[object, Value] = {}
    for each in filter(_is_printed, users):
        first_uses.setdefault(each.equation if isinstance(each, Derived) else each, each)
    for each in (*first_uses.values(), *users):
        way = [each]
        while way[-1] not in chain:
            way.append(users[way[-1]])
        if len(chain) + len(way) - 1 <= _MOST_STEPS:
            chain.update(way)
    return chain


def _is_geometry(value: Value) -> bool:
    return isinstance(value, Result) and value.citation.is_geometry


def _is_printed(value: Value) -> bool:
    """A constant says as much in a table."""
    return isinstance(value, Result) and bool(value.operands) and not value.citation.interpreted


def _figure(near: Collection[Value], values: Sequence[Value]) -> Figure:
    with_operands = {*near, *(one for each in near for one in used_by(each))}
    drawn = with_operands if len(with_operands) <= _MOST_DRAWN or len(near) == 1 else near
    uses = {
        each: [one for one in used_by(each) if one in drawn and each in near]
        for each in values
        if each in drawn
    }
    cut = _CUT(drawn=len(drawn), count=len(values)) if len(drawn) < len(values) else ""
    return Figure(_GRAPH(cut=cut), partial(graph, uses), False)


def _taken(values: Sequence[Result], count: int) -> list[Entry]:
    rows = [(each.symbol.meaning, each, each.name) for each in values]
    deepest = max(values, key=lambda each: len(behind(each)))
    return [
        Heading(_TAKEN, 1),
        Remark(_DEEPER(name=deepest.name, count=count), None, False),
        Listing(None, "wll", (phrases.MEANING, phrases.VALUE, _NAME), rows, defines=True),
    ]


def _named(value: Value) -> Text:
    return _NAMED(name=value.name, label=value.label, amount=value.amount)


def _names_used(value: Value, between: str) -> str:
    return between.join(each.name for each in used_by(value))
