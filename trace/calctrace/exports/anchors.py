"""Links within a document, which are written before it is known whether their place exists."""

import re
from collections.abc import Callable

_PLACE = re.compile("\x01(\\d+)\x02")
_LINK = re.compile("\x03(\\d+)\x02([^\x03\x04]*)\x04")
_MARKS = re.compile("[\x01\x03]\\d+\x02|\x04")
_NO_MARKS = dict.fromkeys(range(1, 5))


class Anchors:
    """A place goes by a number, since no format allows every name."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}

    def number(self, name: str) -> int:
        return self._numbers.setdefault(name, len(self._numbers) + 1)

    def place(self, name: str) -> str:
        return f"\x01{self.number(name)}\x02" if name else ""

    def link(self, name: str, markup: str) -> str:
        """Links do not nest: the inner ones stay."""
        return markup if "\x03" in markup else f"\x03{self.number(name)}\x02{markup}\x04"


def resolved(document: str, place: Callable[[str], str], link: Callable[[str, str], str]) -> str:
    """Keeps the links that lead somewhere, and the first place that each leads to."""
    wanted = {each[0] for each in _LINK.findall(document)}.intersection(_PLACE.findall(document))

    def placed(found: re.Match[str]) -> str:
        if found[1] not in wanted:
            return ""
        wanted.remove(found[1])
        return place(found[1])

    linked = _LINK.sub(
        lambda each: link(*each.group(1, 2)) if each[1] in wanted else each[2], document
    )
    return _PLACE.sub(placed, linked)


def unmarked(markup: str) -> str:
    return _MARKS.sub("", markup)


def unable_to_mark(words: str) -> str:
    return words.translate(_NO_MARKS)
