"""Only the steps that one value depends on."""

from functools import partial

from calctrace.base.text import Text
from calctrace.drawing.graph import graph
from calctrace.exports import phrases
from calctrace.exports.finished import Excerpt, Finished
from calctrace.exports.parts import input_table
from calctrace.sheets.steps import Entry, Figure, Given, Heading, Listing, Result, Value
from calctrace.study.answer import Answer, in_print_unit
from calctrace.study.dependence import behind, used_by
from calctrace.study.variation import result_of

_MOST_DRAWN = 60
_TITLE = Text("Why {label} = {amount}", "Warum {label} = {amount}")
_GRAPH = Text(
    "Each arrow leads to a value that uses the one before it. Grey ones use nothing.{cut}",
    "Jeder Pfeil führt zu einem Wert, der den vorigen verwendet. Graue verwenden nichts.{cut}",
)
_CUT = Text(
    " The nearest {most} of {count} values are drawn; here grey also marks the cut.",
    " Gezeichnet sind die nächsten {most} von {count} Werten; Grau markiert hier auch den Schnitt.",
)
_STEPS = Text("Steps", "Rechengang")
_DEPENDENCE = Text("What uses what", "Abhängigkeiten")
_USES = Text("Uses", "Verwendet")
_NAME = Text("Name", "Name")


def why(sheet: Finished, name: str) -> Answer:
    target = result_of(sheet, name)
    needed = behind(target)
    values = [each for each in sheet.ledger.values.values() if each in needed]
    inputs = [each for each in values if isinstance(each, Given)]
    steps = [each for each in sheet.ledger.steps if isinstance(each, Result) and each in needed]
    flow: list[Entry] = [
        Figure(
            _GRAPH(
                cut=_CUT(most=_MOST_DRAWN, count=len(values)) if len(values) > _MOST_DRAWN else ""
            ),
            partial(graph, _nearest(target, values)),
            False,
        ),
        Heading(phrases.INPUTS, 1),
        input_table(inputs),
    ]
    if steps:
        uses = [
            (each, each.name, ", ".join(one.name for one in used_by(each)))
            for each in reversed(steps)
        ]
        flow += [
            Heading(_STEPS, 1),
            *steps,
            Heading(_DEPENDENCE, 1),
            Listing(None, "llw", (phrases.VALUE, _NAME, _USES), uses),
        ]
    rows = [
        (
            each.name,
            in_print_unit(each.value, each.symbol),
            each.symbol.unit.pretty,
            " ".join(one.name for one in used_by(each)),
        )
        for each in values
    ]
    excerpt = Excerpt(_TITLE(label=target.label, amount=target.amount), flow)
    return Answer(sheet, excerpt, ("name", "value", "unit", "uses"), rows)


def _nearest(target: Value, values: list[Value]) -> dict[Value, list[Value]]:
    near = [target]
    for each in near:
        near += [one for one in used_by(each) if one not in near][: _MOST_DRAWN - len(near)]
    return {each: [one for one in used_by(each) if one in near] for each in values if each in near}
