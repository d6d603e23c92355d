"""The comparison in one sentence: which code permits more, by how much, and chiefly why."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from calctrace.base import Language, Text
from calctrace.base.text import Label
from calctrace.sheets import Sheet

# Less than this share counts as no difference.
_EVEN = 0.01

_CAUSES = {
    "f_column": Text(
        "the Eurocode's column-like behaviour", "des knickstabähnlichen Verhaltens im Eurocode"
    ),
    "f_curve": Text("the different buckling curves", "der verschiedenen Beulkurven"),
    "f_cap": Text(
        "TGL's limit at the ideal buckling stress",
        "der Begrenzung auf die ideale Beulspannung in der TGL",
    ),
    "f_k": Text("the different buckling factors", "der verschiedenen Beulwerte"),
    "f_tolerance": Text(
        "TGL's deduction of the thickness tolerance", "des Abzugs der Minustoleranz in der TGL"
    ),
    "f_yield": Text("the different yield strengths", "der verschiedenen Streckgrenzen"),
    "f_safety": Text("the different safety factors", "der verschiedenen Sicherheitsbeiwerte"),
    "f_other": Text("other verifications that govern", "anderer maßgebender Nachweise"),
}
_OF_BUCKLING = "f_column", "f_curve", "f_cap", "f_k", "f_tolerance"
_UTILISATIONS = "eta_EN", "utilisation_10_5", "eta_TGL", "eta_field"
_REDUCED = Text("EN 1993-1-5 (reduced stresses)", "EN 1993-1-5 (reduzierte Spannungen)")
_TGL = Text("TGL 13503 (without post-critical reserve)", "TGL 13503 (ohne überkritisches Beulen)")
_EUROCODE, _SHORT = Text("the Eurocode", "der Eurocode"), Text("TGL", "die TGL")
_MORE = Text(
    "{more} permits {percent}\u00a0% more stress than {less}{why}",
    "{more} lässt {percent}\u00a0% mehr Spannung zu als {less}{why}",
)
_BECAUSE = Text(", chiefly because of {cause}", ", vor allem wegen {cause}")
_SAME = Text(
    "{first} and {second} permit the same stress to within 1\u00a0%{why}",
    "{first} und {second} lassen bis auf 1\u00a0% dieselbe Spannung zu{why}",
)
_CANCEL = Text(
    ", as their differences cancel, chiefly {first} and {second}",
    ", weil sich die Einflüsse aufheben, vor allem die {first} und {second}",
)
_NONE = Text(
    "{first} and {second} cannot be compared here, as one of them gives no permissible stress",
    "{first} und {second} sind hier nicht vergleichbar, da eine keine zulässige Spannung ergibt",
)
_WHOLE = Text(
    "{first}; with effective widths and TGL's reserve, {second}.",
    "{first}; mit wirksamen Breiten und überkritischem Beulen {second}.",
)
_UNDERSTATED = Text(
    "{sentence} That second comparison leaves out a part of TGL's reserve.",
    "{sentence} Im zweiten Vergleich fehlt ein Teil der überkritischen Reserve der TGL.",
)
_POST_MORE = Text("{more} permits {percent}\u00a0% more", "lässt {more} {percent}\u00a0% mehr zu")
_POST_SAME = Text("they agree to within 1\u00a0%", "stimmen beide bis auf 1\u00a0% überein")
_POST_NONE = Text("there is no result to compare", "fehlt ein Ergebnis zum Vergleich")


@dataclass(frozen=True)
class _Later(Text):
    """Worded only when printed: a table of loads replays the sheet, and cannot replay rounding."""

    worded: Callable[[], Text] = lambda: _NONE

    def runs(self, language: Language) -> Iterator[str | Label]:
        return self.worded().runs(language)

    def plain(self, language: Language = "en") -> str:
        return self.worded().plain(language)


def of(own: Sheet, understates_tgl: bool) -> Text:
    """From the scope of the factors."""
    steps = own.of(*_CAUSES, *_UTILISATIONS, "ratio", "ratio_post_critical")

    def worded() -> Text:
        values = {name: each.value for name, each in steps.items()}
        said = sentence(values["ratio"], values["ratio_post_critical"], causes(values))
        return _UNDERSTATED(sentence=said) if understates_tgl else said

    return _Later("", "", worded=worded)


def causes(values: Mapping[str, float]) -> dict[str, float]:
    """The factors that explain the ratio. `values` also has those of `_UTILISATIONS`."""
    found = {name: values[name] for name in _CAUSES}
    eta_EN, of_field_EN, eta_TGL, of_field_TGL = (values[name] for name in _UTILISATIONS)
    if eta_EN > of_field_EN * (1 + _EVEN / 10) and eta_TGL > of_field_TGL * (1 + _EVEN / 10):
        # The panel's buckling governs by neither code, so its curves explain nothing.
        found["f_other"] *= math.prod(found.pop(name) for name in _OF_BUCKLING)
    return found


def sentence(ratio: float, post_critical: float, factors: Mapping[str, float]) -> Text:
    """The ratios are TGL's stress over the Eurocode's. The first is the product of the factors."""
    if not 0 < post_critical < math.inf:
        second = _POST_NONE
    elif percent := _percent(post_critical):
        second = _POST_MORE(more=_SHORT if post_critical > 1 else _EUROCODE, percent=percent)
    else:
        second = _POST_SAME
    return _WHOLE(first=_without_reserve(ratio, factors), second=second)


def _without_reserve(ratio: float, factors: Mapping[str, float]) -> Text:
    if not 0 < ratio < math.inf:
        return _NONE(first=_REDUCED, second=_TGL)
    lowest, *_, highest = sorted(factors, key=factors.__getitem__)
    why: Text | str = ""
    if not (percent := _percent(ratio)):
        if factors[lowest] < 1 - _EVEN and factors[highest] > 1 + _EVEN:
            why = _CANCEL(first=_CAUSES[highest], second=_CAUSES[lowest])
        return _SAME(first=_REDUCED, second=_TGL, why=why)
    more, less, chief = (_TGL, _REDUCED, highest) if ratio > 1 else (_REDUCED, _TGL, lowest)
    # An override may have parted the ratio from its factors.
    if math.isclose(math.prod(factors.values()), ratio, rel_tol=_EVEN):
        why = _BECAUSE(cause=_CAUSES[chief])
    return _MORE(more=more, less=less, percent=percent, why=why)


def _percent(ratio: float) -> int:
    """By which the greater exceeds the lesser, or 0 if they are even."""
    excess = max(ratio, 1 / ratio) - 1
    return round(100 * excess) if excess >= _EVEN else 0
