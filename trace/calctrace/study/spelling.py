"""The values that a reader may mean by a symbol, typed from a printed sheet."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import combinations

from calctrace.base.text import BAR, GREEK, LANGUAGES, PRIME, Label, Text
from calctrace.sheets.steps import Value

_LABEL = Text("{label}", "{label}")
_SPELT = str.maketrans(
    {letter: name.removeprefix("var") for name, letter in GREEK.items()} | {PRIME: "'"}
)
_A_BAR = re.compile(rf"[{BAR}\u0305]|(?<![A-Za-z])(?:bar|quer|overline)(?![A-Za-z])")


def fitting(typed: str, printed: Mapping[Value, Label]) -> tuple[list[Value], list[Value]]:
    """Those that are printed like this, and those that have further subscripts for their part.

    A bar or the lack of one decides only between symbols that are otherwise alike.
    """
    typed = unicodedata.normalize("NFKD", typed[:200])
    wanted, has_bar = _flat(typed), bool(_A_BAR.search(typed))

    def spelt(forms: Callable[[Value], Iterable[str]]) -> list[Value]:
        return [each for each in printed if wanted in map(_flat, forms(each))]

    exact = spelt(lambda each: (*_in_each_language(printed[each]), *_in_each_language(each.label)))
    longer = spelt(lambda each: (each.symbol.name, *_in_each_language(each.symbol.label)))
    found = [*exact, *longer] or spelt(_shortened)
    found = [each for each in found if (BAR in each.label.letter) == has_bar] or found
    return [each for each in exact if each in found], [each for each in found if each not in exact]


def _shortened(value: Value) -> Iterator[str]:
    parts = value.index.split(",")
    for count in range(1, len(parts) + 1):
        for some in combinations(parts, count):
            yield from _in_each_language(value.symbol.label.indexed(",".join(some)))


def _in_each_language(label: Label) -> Iterator[str]:
    return (_LABEL(label=label).plain(language) for language in LANGUAGES)


def _flat(written: str) -> str:
    """Greek spelt out, and without what people type in many ways, or as LaTeX."""
    bare = _A_BAR.sub("", unicodedata.normalize("NFKD", written)).translate(_SPELT)
    return re.sub(r"[\s_,.$\\{}]", "", bare)
