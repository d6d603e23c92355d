"""The files of the course in one language: its contents, its lessons and the examples."""

from collections.abc import Iterator
from pathlib import Path

from calctrace.base.text import Language, Text
from calctrace.notebook.lessons import Cell, Lesson, as_notebook, read_lesson
from platetrace.course import exercises
from platetrace.showcase import SHOWCASE

_TO_CONTENTS = Text("[Contents](lesson:contents)", "[Inhalt](lesson:contents)")
_NEXT = Text("Next: [{title}](lesson:{key})", "Weiter: [{title}](lesson:{key})")


def lessons() -> list[Lesson]:
    """The contents come first."""
    found = map(read_lesson, sorted(Path(__file__).with_name("lessons").glob("*.txt")))
    return [each if each.key else each._replace(key="contents") for each in found]


def files(language: Language) -> Iterator[tuple[str, bytes]]:
    every = lessons()
    for lesson, following in zip(every, [*every[1:], None], strict=True):
        cells = [*_filled(lesson, language), *_way_on(lesson, following, language)]
        yield lesson.names[language], as_notebook(cells, every, language).encode()
    for path in sorted(each for each in SHOWCASE.examples.rglob("*") if each.is_file()):
        yield f"examples/{path.relative_to(SHOWCASE.examples).as_posix()}", path.read_bytes()


def _filled(lesson: Lesson, language: Language) -> Iterator[Cell]:
    for cell in lesson.cells[language]:
        yield from exercises.cells(lesson.key, language) if cell.kind == "exercises" else [cell]


def _way_on(lesson: Lesson, following: Lesson | None, language: Language) -> Iterator[Cell]:
    links = [_NEXT(title=following.title(language), key=following.key)] if following else []
    if lesson.key != "contents":
        yield Cell("text", " · ".join(each.plain(language) for each in (*links, _TO_CONTENTS)))
