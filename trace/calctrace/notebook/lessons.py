"""Notebooks in English and German from one text, in which each cell stands once.

A line that begins with %% opens a cell:

    %% lesson NAME   the German notebook's name; the English one has that of the file
    %% en, %% de     one text, in each language, the English first
    %% code          Python, in which «English|Deutsch» gives the words of either
    %% plot          the same where it only draws, so that an export can hide it
    %% exercises     where the lesson's exercises stand

A link to (lesson:5) leads to the notebook whose name begins with that number, or is that word.
"""

import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from calctrace.base.text import LANGUAGES, Language

PLOT = "plot"
_OPENING = re.compile(r"(?m)^%% (lesson|en|de|code|plot|exercises)\b ?(.*)\n?")
_BEFORE_UNIT = re.compile(r"(?<=\d) (?=%|(?:mm|cm|m|MPa|kN|kNm|MN|MNm)\b)")
_EITHER = re.compile(r"«([^«»|]*)\|([^«»]*)»")


class Cell(NamedTuple):
    """`kind` is "text", "code", "plot" or "exercises"."""

    kind: str
    source: str


class Lesson(NamedTuple):
    """`key` is its number, or the name of one that has none."""

    key: str
    names: Mapping[Language, str]
    cells: Mapping[Language, Sequence[Cell]]

    def title(self, language: Language) -> str:
        return self.cells[language][0].source.partition("\n")[0].lstrip("# ")


def read_lesson(path: Path) -> Lesson:
    _, first, german, _, *rest = _OPENING.split(path.read_text("utf-8"))
    kinds, sources = rest[::3], [each.strip("\n") for each in rest[2::3]]
    if first != "lesson" or re.search(r"\b(en|de)\b", " ".join(kinds).replace("en de", "")):
        raise ValueError(f"{path.name}: it opens with %% lesson, and a %% de follows each %% en.")
    cells = {each: list(_cells(zip(kinds, sources, strict=True), each)) for each in LANGUAGES}
    key = path.stem.partition("-")[0].lstrip("0")
    return Lesson(key, {"en": f"{path.stem}.ipynb", "de": f"{german}.ipynb"}, cells)


def _cells(written: Iterable[tuple[str, str]], language: Language) -> Iterator[Cell]:
    for kind, source in written:
        if kind == language:
            yield Cell("text", _BEFORE_UNIT.sub("\u00a0", source))
        elif kind not in LANGUAGES:
            yield Cell(kind, _EITHER.sub(lambda both: both[1 + (language == "de")], source))


def as_notebook(cells: Iterable[Cell], lessons: Sequence[Lesson], language: Language) -> str:
    names = {each.key: each.names[language] for each in lessons}

    def written(number: int, cell: Cell) -> dict[str, object]:
        if cell.kind == "text":
            source = re.sub(r"\(lesson:(\w+)\)", lambda link: f"({names[link[1]]})", cell.source)
            own: dict[str, object] = {"cell_type": "markdown", "metadata": {}}
        else:
            source, tags = cell.source, {"tags": [PLOT]} if cell.kind == PLOT else {}
            own = {"cell_type": "code", "metadata": tags, "outputs": [], "execution_count": None}
        return own | {"id": f"cell-{number}", "source": source.splitlines(keepends=True)}

    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    book = {
        "cells": [written(*each) for each in enumerate(cells, 1)],
        "metadata": {"kernelspec": kernel, "language_info": {"name": "python"}, "lang": language},
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return json.dumps(book, ensure_ascii=False, indent=1) + "\n"
