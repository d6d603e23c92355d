"""Each lesson's exercises and its design task."""

from calctrace.base.text import Language
from calctrace.notebook.lessons import Cell


def cells(lesson: str, language: Language) -> list[Cell]:
    return []
