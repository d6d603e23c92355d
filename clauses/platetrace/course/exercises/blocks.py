"""A task and its worked solution as the blocks of a sheet, for a notebook and for print."""

from collections.abc import Iterator, Sequence

from calctrace.base.text import Text
from calctrace.exports.content import front
from calctrace.exports.content.blocks import stated
from calctrace.exports.content.compose import compose_part
from calctrace.exports.report import Report
from calctrace.exports.writer import Grid, Writer
from calctrace.sheets.steps import Derived, Found, Given, Value
from platetrace.course.exercises.marking import span_in_words, steel_in_words
from platetrace.course.exercises.tasks import Design, Exercise, way_to

_EXERCISE = Text("Exercise {key}: {title}", "Aufgabe {key}: {title}")
_DESIGN = Text("Design task {key}: {title}", "Entwurfsaufgabe {key}: {title}")
_GIVEN, _NAME = Text("Given", "Gegeben"), Text("Name", "Name")
_SOUGHT = Text("Find, in this order", "Gesucht, in dieser Reihenfolge")
_SYMBOL, _UNIT = Text("Symbol", "Zeichen"), Text("Unit", "Einheit")
_CHOOSE, _RANGE = Text("Choose", "Zu wählen"), Text("Range", "Bereich")
_RESULTS = Text("Results: ", "Ergebnisse: ")
_LIGHT = Text(
    "The lightest design that a search found: {choices}. Its steel is {steel}.",
    "Der leichteste Entwurf, den eine Suche gefunden hat: {choices}. Sein Stahlquerschnitt "
    "beträgt {steel}.",
)
_MAIN_STEPS = Text("Its main steps:", "Die wichtigsten Schritte:")


def title(task: Exercise | Design) -> Text:
    return (_DESIGN if isinstance(task, Design) else _EXERCISE)(key=task.key, title=task.title)


def statement(task: Exercise | Design, seed: int, writer: Writer) -> Iterator[str]:
    say, text = writer.say, writer.text
    yield writer.paragraph(say(task.worded(seed)), "note")
    if isinstance(task, Design):
        rows = [
            [say(meaning), text(name), say(span_in_words(span))]
            for name, (meaning, span) in task.choices.items()
        ]
        yield writer.table(Grid("", "wll", [*map(say, (_CHOOSE, _NAME, _RANGE))], rows))
        return
    sought = task.sought(seed)
    yield _given([*sought.values()], writer)
    rows = [
        [
            text(str(number)),
            say(step.symbol.meaning),
            writer.in_sentence(step.symbol.label.said_in(writer.language)),
            text(step.symbol.unit.pretty or "–"),
            text(name),
        ]
        for number, (name, step) in enumerate(sought.items(), 1)
    ]
    yield writer.table(Grid("", "rwlll", ["", *map(say, (_SOUGHT, _SYMBOL, _UNIT, _NAME))], rows))


def solution(task: Exercise | Design, seed: int, writer: Writer) -> Iterator[str]:
    say = writer.say
    yield writer.paragraph(say(task.worded(seed)), "note")
    if isinstance(task, Exercise):
        sought = [*task.sought(seed).values()]
        yield _given(sought, writer)
        yield from _worked(way_to(sought), writer)
        results = writer.text(";\u2003").join(stated(each, writer) for each in sought)
        yield writer.paragraph(writer.strong(say(_RESULTS)) + results, "values")
        return
    numbers = task.light(seed)
    choices = ", ".join(
        f"{name} = {span.in_words(numbers[name]).plain(writer.language)}"
        for name, (_, span) in task.choices.items()
    )
    light = _LIGHT(choices=choices, steel=steel_in_words(task, numbers))
    yield writer.paragraph(writer.strong(say(light)), "note")
    for sheet, steps in zip(
        task.sheets(numbers, writer.language), task.main_steps(numbers), strict=True
    ):
        yield from verdict(sheet, writer)
        yield writer.paragraph(say(_MAIN_STEPS), "note")
        yield from _worked(steps, writer)


def verdict(sheet: Report, writer: Writer) -> Iterator[str]:
    """With each verification and the warnings, as on a sheet's first page."""
    return front.summary(sheet._finished, writer)


def _given(sought: Sequence[Value], writer: Writer) -> str:
    given = [each for each in way_to(sought) if isinstance(each, Given)]
    given.sort(key=lambda each: (each.origin != "given", each.name.lower()))
    cells = [[writer.say(each.symbol.meaning), stated(each, writer)] for each in given]
    half = (len(cells) + 1) // 2
    rows = [
        [*one, *other] for one, other in zip(cells[:half], [*cells[half:], ["", ""]], strict=False)
    ]
    return writer.table(Grid("", "wlwl", [writer.say(_GIVEN), "", "", ""], rows))


def _worked(values: Sequence[Value], writer: Writer) -> list[str]:
    return compose_part([each for each in values if isinstance(each, Derived | Found)], writer)
