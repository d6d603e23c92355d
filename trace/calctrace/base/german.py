"""Finished English messages in German, by catalogues of their templates.

A catalogue holds pairs of lines: the English with {} for each value, then the German. Its slots
take the values in order, and a sign in a slot says what the value is:

    {}   a key or the user's own text, which stays     {*}  a message, or a phrase of one
    {#}  numbers, which get the decimal comma          {§}  a citation
    {&}  keys joined by "and" or "or"
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from calctrace.base.citation import Citation
from calctrace.base.errors import CATALOGUES

SLOT = re.compile(r"\{([*#§&]?)\}")
# Where a place ends and its cause begins, or one sentence and the next.
_JOINT = re.compile(r"(?<=[.?]) |: |\.$")
_SENTENCE = re.compile(r"[.?:]$|[.?:] ")
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")


class _Template(NamedTuple):
    fixed: tuple[str, ...]
    german: str

    @property
    def letters(self) -> int:
        return sum(map(str.isalpha, "".join(self.fixed)))

    def values(self, text: str) -> tuple[str, ...] | None:
        if not (text.startswith(self.fixed[0]) and text.endswith(self.fixed[-1])):
            return None
        found = re.fullmatch("(.*?)".join(map(re.escape, self.fixed)), text)
        return found.groups() if found else None


class _Reading(NamedTuple):
    """`covered` counts the English letters that templates account for."""

    covered: int
    german: str


def entries(path: Path) -> Iterator[tuple[str, str]]:
    for block in path.read_text("utf-8").strip().split("\n\n"):
        if not block.startswith("# "):
            english, german = block.split("\n")
            yield english, german


@cache
def _catalogue(*paths: Path) -> dict[str, _Template]:
    pairs = [each for path in paths for each in entries(path)]
    # Of two that cover as much, the one with fewer slots is taken.
    pairs.sort(key=lambda each: each[0].count("{}"))
    return {english: _Template(tuple(english.split("{}")), german) for english, german in pairs}


def phrase(english: str) -> str:
    """Of an entry without slots, such as an input's help."""
    found = _catalogue(*CATALOGUES).get(english)
    return found.german if found else english


@lru_cache(maxsize=1024)
def message(english: str) -> str:
    """What no template covers stays as it is."""
    return "\n".join(_Line(line).read(line).german for line in english.split("\n"))


class _Line:
    """Messages nest and follow each other. Of all ways to read one, it takes the fullest."""

    def __init__(self, line: str) -> None:
        self._templates = [
            each
            for each in _catalogue(*CATALOGUES).values()
            if all(map(line.__contains__, each.fixed))
        ]
        # Then no value ends within quotes, and so what the user typed is never taken apart.
        self._has_paired_quotes = line.count('"') % 2 == 0
        self._read: dict[tuple[str, bool], _Reading] = {}

    def read(self, text: str, is_part: bool = False) -> _Reading:
        if (text, is_part) not in self._read:
            self._read[text, is_part] = _Reading(0, text)
            words = text.strip()
            covered, german = max(self._readings(words, is_part), key=lambda each: each.covered)
            self._read[text, is_part] = _Reading(covered, text.replace(words, german, 1))
        return self._read[text, is_part]

    def _readings(self, text: str, is_part: bool) -> Iterator[_Reading]:
        yield self._whole(text, is_part)
        for joint in _JOINT.finditer(text):
            before, after = text[: joint.start()], text[joint.end() :]
            if self._is_closed(before):
                first, rest = (
                    self._whole(before, bool(after)),
                    self.read(after, not joint[0].strip()),
                )
                yield _Reading(first.covered + rest.covered, first.german + joint[0] + rest.german)

    def _whole(self, text: str, is_part: bool) -> _Reading:
        best = _Reading(0, text)
        for template in self._templates:
            values = template.values(text)
            if values is None or not all(map(self._is_closed, values)):
                continue
            # A key may be spelt like a bare phrase.
            if values or not is_part or _SENTENCE.search(text):
                best = max(best, self._filled(template, values), key=lambda each: each.covered)
        return best

    def _filled(self, template: _Template, values: tuple[str, ...]) -> _Reading:
        covered, rest = template.letters, iter(values)

        def fill(slot: re.Match[str]) -> str:
            nonlocal covered
            if slot[1] != "*":
                return _as_kind(next(rest), slot[1])
            inner = self.read(next(rest))
            covered += inner.covered
            return inner.german

        german = SLOT.sub(fill, template.german)
        return _Reading(covered, german)

    def _is_closed(self, text: str) -> bool:
        return not self._has_paired_quotes or text.count('"') % 2 == 0


def _as_kind(value: str, kind: str) -> str:
    if kind == "§":
        standard, _, place = value.partition(", ")
        if standard == value:
            standard, place = "", value
        return Citation(standard, place).text.plain("de")
    if kind == "#" and _DECIMAL_POINT.search(value):
        value = _DECIMAL_POINT.sub(",", value.replace(", ", "; "))
    return value.replace(" and ", " und ").replace(" or ", " oder ") if kind else value
