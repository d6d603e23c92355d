"""A student's task sheet and its worked solution, as PDFs for the lecturer."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from calctrace.base.text import Language, Text
from calctrace.exports.pdf import TypstWriter, compile_typst, framed
from calctrace.exports.writer import Head, Writer
from platetrace.course.exercises import blocks
from platetrace.course.exercises.tasks import Design, Exercise
from platetrace.program import PROGRAM

_NUMBER = Text("Student's number", "Nummer")
_NAME, _PROGRAM = Text("Name", "Name"), Text("Program", "Programm")


class _Unlinked(TypstWriter):
    """The tasks of one document share the names of their steps, so no name can lead anywhere."""

    def anchored(self, name: str, markup: str) -> str:
        return markup


class Handout(NamedTuple):
    """`stem` names its folder and begins its files' names."""

    stem: Text
    title: Text
    remark: Text
    content: Callable[[Exercise | Design, int, Writer], Iterable[str]]

    def path(self, seed: int, lesson: int | None, language: Language) -> Path:
        stem = self.stem.plain(language)
        part = Text("-lesson-{n}", "-lektion-{n}")(n=lesson).plain(language) if lesson else ""
        return Path(stem, f"{stem}{part}-{seed:03}.pdf")

    def pdf(self, tasks: Sequence[Exercise | Design], seed: int, language: Language) -> bytes:
        writer, title = _Unlinked(language), self.title(seed=seed)
        stamp = f"{PROGRAM.name} {PROGRAM.version}"
        written = [*self._blocks(tasks, seed, stamp, writer)]
        return compile_typst(framed(written, writer, title.plain(language), stamp))

    def _blocks(
        self, tasks: Sequence[Exercise | Design], seed: int, stamp: str, writer: Writer
    ) -> Iterator[str]:
        say, fields = writer.say, ((_NUMBER, str(seed)), (_NAME, ""), (_PROGRAM, stamp))
        said = [(say(name), writer.text(each)) for name, each in fields]
        yield writer.title_block(Head(say(self.title(seed=seed)), said, "", None))
        yield writer.paragraph(say(self.remark(seed=seed)), "small")
        for task in tasks:
            yield writer.heading(1, "", say(blocks.title(task)))
            yield from self.content(task, seed, writer)


TASK_SHEET = Handout(
    Text("tasks", "aufgaben"),
    Text("Plate buckling: tasks, no. {seed}", "Plattenbeulen: Aufgabenblatt Nr. {seed}"),
    Text(
        "Work to three digits or more. At the end of each lesson's notebook, Student({seed}) gives "
        "these same tasks, and checks your values under the names in the tables.",
        "Rechnen Sie auf mindestens drei Stellen. Am Ende jeder Lektion stellt das Notebook mit "
        "der Nummer {seed} dieselben Aufgaben und prüft Ihre Werte unter den Namen der Tabellen.",
    ),
    blocks.statement,
)
SOLUTION = Handout(
    Text("solutions", "loesungen"),
    Text("Plate buckling: worked solutions, no. {seed}", "Plattenbeulen: Musterlösung Nr. {seed}"),
    Text(
        "For the lecturer. A notebook accepts a value within 1 % of the one here, or of what "
        "follows from the student's own earlier values, and a factor rounded to two decimals.",
        "Für die Lehrenden. Das Notebook erkennt einen Wert an, der höchstens 1 % von dem hier "
        "genannten oder von dem aus den eigenen Zwischenwerten folgenden abweicht, ebenso einen "
        "auf zwei Nachkommastellen gerundeten Beiwert.",
    ),
    blocks.solution,
)
