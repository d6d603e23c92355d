"""What a student calls in a notebook."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import chain

from calctrace.base.errors import InputError, quoted, speaking, suggestion
from calctrace.base.text import LANGUAGES, Language, Text
from calctrace.exports.html import HtmlWriter, fragment
from calctrace.exports.text import TextWriter, finish
from calctrace.exports.writer import Writer
from platetrace.course.exercises import blocks, marking
from platetrace.course.exercises.collection import TASKS
from platetrace.course.exercises.numbers import MOST_SEED
from platetrace.course.exercises.tasks import Design, Exercise

_UNANSWERED = Text("Not answered yet.", "Noch nicht beantwortet.")


@dataclass(frozen=True, repr=False)
class Reply:
    """Print it, or display it in a notebook."""

    _language: Language
    _blocks: Callable[[Writer], Iterable[str]]

    def __repr__(self) -> str:
        return finish("\n\n".join(self._blocks(TextWriter(self._language))))

    def _repr_html_(self) -> str:
        return fragment([*self._blocks(HtmlWriter(self._language))], self._language)


class Student:
    """The same number always gives the same tasks, in either language."""

    def __init__(self, number: int, language: Language = "en") -> None:
        if language not in LANGUAGES:
            raise InputError(f"{quoted(language)}: {suggestion('', LANGUAGES)}")
        if type(number) is not int or not 0 <= number <= MOST_SEED:
            with speaking(language):
                raise InputError(
                    f"{quoted(number)}: a student's number is a whole number from 0 to {MOST_SEED}."
                )
        self._seed, self._language = number, language

    def task(self, key: str) -> Reply:
        """Its text, with your numbers."""
        return Reply(self._language, partial(blocks.statement, self._found(key), self._seed))

    def check(self, key: str, /, **answers: object) -> Reply:
        """Takes any of an exercise's steps, or all choices of a design."""
        task = self._found(key)
        if isinstance(task, Design):
            return self._of_design(task, answers)
        sought = task.sought(self._seed)
        units = {name: each.symbol.unit for name, each in sought.items()}
        values, faults = marking.read(answers, units, self._language)
        if faults or not values:
            return self._saying(faults or [_UNANSWERED])
        return Reply(self._language, partial(_judged, marking.of_steps(task, sought, values)))

    def _of_design(self, design: Design, answers: dict[str, object]) -> Reply:
        units = {name: span.unit for name, (_, span) in design.choices.items()}
        values, faults = marking.read(answers, units, self._language)
        if faults or not values:
            return self._saying(faults or [_UNANSWERED])
        numbers = {**design.numbers(self._seed), **marking.chosen(design, values)}
        if faults := [*marking.faults_of_choice(design, numbers)]:
            return self._saying(faults)
        judged = [marking.of_design(design, numbers, self._seed)]
        sheets = design.sheets(numbers, self._language)
        return Reply(
            self._language,
            lambda writer: chain(
                _judged(judged, writer), *(blocks.verdict(each, writer) for each in sheets)
            ),
        )

    def _saying(self, texts: Sequence[Text]) -> Reply:
        return Reply(self._language, partial(_paragraphs, texts))

    def _found(self, key: str) -> Exercise | Design:
        if not isinstance(key, str) or key not in TASKS:
            with speaking(self._language):
                raise InputError(f"{quoted(key)}: there is no such task. {suggestion('', TASKS)}")
        return TASKS[key]


def _paragraphs(texts: Sequence[Text], writer: Writer) -> Iterator[str]:
    return (writer.paragraph(writer.say(each), "note") for each in texts)


def _judged(texts: Sequence[Text], writer: Writer) -> Iterator[str]:
    yield writer.paragraph(writer.strong(writer.say(texts[0])), "note")
    yield from _paragraphs(texts[1:], writer)
