"""The chains below a bridge's elevation: its spans, and where each section lies."""

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise
from string import ascii_uppercase

from calctrace.base import Text
from calctrace.drawing.canvas import Words
from calctrace.drawing.dimensions import Span, chain, figure
from calctrace.drawing.view import LINE, SMALL, View, paragraph
from platetrace.procedures.bridge.layout import Stretch

_KEY = Text("{letter}: {name}", "{letter}: {name}")
_REST = Text(
    "The table of the sections has all names and places.",
    "Die Tabelle der Querschnitte nennt alle Namen und Stellen.",
)
_MOST_LINES, _TICK, _LETTER_ROOM = 4, 4, 14


def spans(view: View, supports: Sequence[float], along: Callable[[float], float]) -> None:
    """In m. Where figures crowd, equal spans read 5 × 40, and the others stand upright."""
    edge, level = view.bounds.bottom, view.bounds.bottom + 6
    steps = [
        (along(start), along(end), figure(view, (end - start) / 1000, 3))
        for start, end in pairwise(supports)
    ]
    if all(_fits(view, *each) for each in steps):
        chain(view, "below", [Span(start, end, [words]) for start, end, words in steps], edge)
        return
    _ticked(view, [*map(along, supports)], level)
    for words, run in groupby(steps, lambda each: each[2]):
        same = list(run)
        first, last, counted = same[0][0], same[-1][1], f"{len(same)} × {words}"
        if same[1:] and _fits(view, first, last, counted):
            same = [(first, last, counted)]
        for start, end, text in same:
            if _fits(view, start, end, text):
                view.label(((start + end) / 2, level + _TICK + 10), text)
            elif end - start > 9:
                view.label(((start + end) / 2 + 3, level + _TICK + 1), text, "end", True, 9.5)


def sections(view: View, stretches: Sequence[Stretch], along: Callable[[float], float]) -> View:
    """Returns the key to its letters, which stand for the names if one of those has no room."""
    joined = [list(same) for _, same in groupby(stretches, lambda each: each.section)]
    level = view.bounds.bottom + 17
    runs = [(along(same[0].start), along(same[-1].end), same[0].section) for same in joined]
    _ticked(view, [runs[0][0], *(end for _, end, _ in runs)], level)
    names = dict.fromkeys(name for *_, name in runs)
    letters = {name: _letter(place) for place, name in enumerate(names)}
    is_keyed = any(b - a > _LETTER_ROOM and not _fits(view, a, b, name) for a, b, name in runs)
    written = {name: letters[name] if is_keyed else name for name in names}
    roomy = [(a, b, name) for a, b, name in runs if _fits(view, a, b, written[name])]
    with view.group("sections"):
        for start, end, name in roomy:
            view.label(((start + end) / 2, level - 4), written[name])
    shown = dict.fromkeys(name for *_, name in roomy if is_keyed)
    key: list[Words] = [_KEY(letter=letters[name], name=name) for name in shown]
    found = paragraph(key + [_REST] * (len(roomy) < len(runs)), view.language)
    while found.bounds.bottom > _MOST_LINES * LINE:
        key.pop()
        found = paragraph([*key, _REST], view.language)
    return found


def _ticked(view: View, ticks: Sequence[float], level: float) -> None:
    view.line([(ticks[0], level), (ticks[-1], level)], "hair")
    for x in ticks:
        view.line([(x, level - _TICK), (x, level + _TICK)])


def _fits(view: View, start: float, end: float, words: str) -> bool:
    return view.width_of(words, SMALL) + 4 < end - start


def _letter(place: int) -> str:
    """A to Z, and then AA."""
    rounds, last = divmod(place, len(ascii_uppercase))
    return (_letter(rounds - 1) if rounds else "") + ascii_uppercase[last]
