"""A page for each check, from its declaration and from a run of its example."""

from collections.abc import Iterator
from html import escape
from pathlib import Path

from calctrace.api.functions import function_name
from calctrace.app import screen
from calctrace.sheets.check import Check
from calctrace.sheets.duties import Duty
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.steps import Figure, Result, Value
from calctrace.study import running
from calctrace.study.variation import Variation
from platetrace.manual import navigation
from platetrace.manual.generated import examples, inputs, markup, symbols
from platetrace.manual.generated.markup import code, codes, phrase
from platetrace.program import PROGRAM
from platetrace.showcase import SHOWCASE

_RESULT = "Name", "Symbol", "Meaning", "Unit", "Example"


def files() -> Iterator[tuple[str, str]]:
    yield "checks/index.md", markup.page(_index())
    for check in PROGRAM.checks:
        yield f"checks/{check.name}.md", page(check)


def page(check: Check) -> str:
    own, *others = examples.of_check(check.name)
    ledger = _calculated(own)
    return markup.page(
        [
            *_opening(check, ledger),
            *_axes(check),
            *_inputs(check),
            *_results(check, ledger),
            *_verifications(check, ledger),
            "## What it does not cover",
            "\n".join(f"- {escape(each.plain(), False)}" for each in check.not_covered),
            "## Example",
            *(["Further examples:"] if others else []),
            "\n".join(f"- {examples.link(each)}" for each in others),
            f"`platetrace new {check.name} -o case.toml` writes the case file below.",
            *examples.shown(own),
        ]
    )


def _index() -> Iterator[str]:
    yield "# Every check"
    yield (
        "A check is one kind of calculation, and a case file names the one that it wants. "
        "Each page here shows a sketch, the signs, the inputs, the results and an example."
    )
    ordered = sorted(PROGRAM.checks, key=lambda it: SHOWCASE.shelves.index(SHOWCASE.shelf_of(it)))
    for shelf in SHOWCASE.shelves:
        rows = (
            (f'<a href="{it.name}.html">{code(it.name)}</a>', phrase(it.title), escape(it.standard))
            for it in ordered
            if SHOWCASE.shelf_of(it) == shelf
        )
        yield f"## {shelf.plain()}"
        yield markup.table(("Check", "Subject", "Standard"), rows)
    yield navigation.branch(f"{each.name} <{each.name}>" for each in ordered)


def _calculated(example: Path) -> Ledger:
    return running.short_of_a_solver(Variation(example, PROGRAM).case({}))


def _opening(check: Check, ledger: Ledger) -> Iterator[str]:
    yield f"# `{check.name}`: {check.title.plain()}"
    yield (
        f"This check follows {check.standard}. A case file asks for it with "
        f'`check = "{check.name}"`, and in Python it is `platetrace.{function_name(check)}`. '
        "The sketch and the values on this page are those of [its example](#example)."
    )
    figures = screen.figures(ledger)
    yield from map(_figure, [each for each in figures if each.leads] or figures[:1])


def _figure(figure: Figure) -> str:
    # An empty line would end the HTML, and the search needs spaces between the words.
    drawing = figure.draw("en").replace("\n", " ").replace("</text>", "</text> ")
    caption = f"<figcaption>{phrase(figure.caption)}</figcaption>"
    return f'<figure class="sketch"><div>{drawing}</div>{caption}</figure>'


def _axes(check: Check) -> Iterator[str]:
    keys = {each.key for each in check.inputs}
    yield "## Axes and signs"
    if check.has_parts or "b_top" in keys:
        yield "In the drawing of a girder's section, z runs down from the top."
    elif "stiffeners" in keys:
        yield (
            "In the drawing of a panel's section, y runs across the panel from its first edge, "
            "and z from the plate's face towards the stiffeners."
        )
    yield inputs.signs(check) or "None of this check's inputs is a load with a sign."
    yield "[Drawings](../drawings.md) explains the marks and the axes of the sketches."


def _inputs(check: Check) -> Iterator[str]:
    yield "## Inputs"
    yield (
        "These keys stand under `[input]` in a [case file](../case-files.md). Write a dimension "
        'with its unit, as in `"12 mm"`. Any unit of the right kind will do; the tables name the '
        "one that the sheet prints. Where a default depends on the case's `annex`, the annexes "
        "stand in brackets."
    )
    yield from inputs.blocks(check)


def _results(check: Check, ledger: Ledger) -> Iterator[str]:
    yield "## Results"
    main = [_result(name, ledger) for name in check.results]
    lead = (
        f'These stand on the sheet\'s first page. In Python, `sheet["{check.results[0]}"]` gives '
        "one by its name. "
        if main
        else ""
    )
    if check.is_costly:
        lead += "A dash marks one that needs the finite element solver, which is not run here."
    elif not ledger.values.keys() >= set(check.results):
        lead += "A dash marks one that the example does not call for."
    yield lead
    yield markup.table(_RESULT, main)
    if check.has_parts:
        yield (
            "Each part has a sheet of its own, with the results of its check. "
            "[A whole bridge](../bridge.md) says how to get them."
        )
    further = [
        _row(each)
        for name, each in ledger.values.items()
        if isinstance(each, Result) and "." not in name and name not in check.results
    ]
    if further:
        yield "<details><summary>Further values that the example computes</summary>"
        yield markup.table(_RESULT, further)
        yield "</details>"
    yield (
        "The values of a part, such as a stiffener, have its name and a dot before their own. "
        "`list(sheet)` gives every name on a sheet."
    )


def _result(name: str, ledger: Ledger) -> list[str]:
    if name in ledger.values:
        return _row(ledger.values[name])
    symbol = symbols.most_general(name.rpartition(".")[2])
    return _row(Value(name, symbol, "", 0), "–")


def _row(value: Value, amount: str = "") -> list[str]:
    return [
        code(value.name),
        markup.symbol(value.label),
        phrase(value.symbol.meaning),
        markup.unit(value.symbol),
        amount or value.amount.plain().partition("\u00a0")[0],
    ]


def _verifications(check: Check, ledger: Ledger) -> Iterator[str]:
    yield "## Verifications"
    if not check.duties:
        yield "This check gives values and verifies nothing."
        return
    yield (
        "The sheet makes each of these that applies to the case. The last column has the "
        "example's greatest utilisation, of which 1 is the limit, or a dash if this page has none."
    )
    rows = (
        (phrase(it.title), escape(str(it.citation)), _inputs_of(it), _utilisation(it, ledger))
        for it in check.duties
    )
    yield markup.table(("Verification", "Clause", "Condition", "Example"), rows)


def _inputs_of(duty: Duty) -> str:
    called_by = [each for each in duty.called_by if each not in duty.needs or duty.called_by[1:]]
    sentences = [f"Only with {codes(called_by, ' or ')}."] * bool(called_by)
    return " ".join(sentences + [f"Needs {codes(duty.needs, ' and ')}."] * bool(duty.needs))


def _utilisation(duty: Duty, ledger: Ledger) -> str:
    made = [each.utilisation for each in ledger.verifications if duty.covers(each.title)]
    return screen.amount_of(max(made), "en") if made else "–"
