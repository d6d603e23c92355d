"""Words in both languages of a sheet, and the print form of symbols."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, NamedTuple

Language = Literal["en", "de"]
LANGUAGES: tuple[Language, ...] = ("en", "de")
BAR = "\u0304"
GREEK = dict(
    zip(
        (  # noqa: SIM905
            "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau "
            "phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"
        ).split(),
        "αβγδεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ",
        strict=True,
    )
)
GREEK |= {"iota": "ι", "upsilon": "υ", "Xi": "Ξ", "Pi": "Π", "Upsilon": "Υ"}
GREEK |= {"vartheta": "ϑ", "varrho": "ϱ", "varsigma": "ς", "varpi": "ϖ"}
# With handcalcs' further names. Its capitals that look Latin stay words: Mu is rarely meant as M.
_SPELT = GREEK | {"lamb": "λ", "Lamb": "Λ", "varepsilon": "ε", "varphi": "φ", "omicron": "o"}
PRIME = "′"

_LETTERS = "A-Za-zℓÀ-ÖØ-öø-ÿ" + "".join(GREEK.values())
NAME = rf"_*[{_LETTERS}][{_LETTERS}0-9_]*"
# Every notation can set these as they are.
PRINT_FORM = rf"[{_LETTERS}][{_LETTERS}0-9]*{BAR}?\*?(?:_[{_LETTERS}0-9,.()]+)*"


# Those that the German standards print in English, such as eff, loc and edge, stay.
_GERMAN_SUBSCRIPTS = {
    **{"top": "o", "bot": "u", "wt": "wo", "wb": "wu"},
    **{"in": "innen", "out": "außen", "gross": "brutto", "tot": "ges"},
    **{"half": "halb", "part": "Teil", "lag": "SV", "cl": "licht", "before": "vor", "web": "Steg"},
    **{"plate": "Blech", "rigid": "starr", "side": "Seite", "tip": "Spitze", "root": "Basis"},
    **{"foot": "Fuß", "joint": "Stoß", "mesh": "Netz", "curve": "Kurve", "true": "wahr"},
    **{"own": "eigen", "first": "erst", "low": "tief", "cut": "Ausschn", "class": "Klasse"},
    **{
        "col": "Stab",
        "pass": "Schritt",
        "length": "Länge",
        "width": "Breite",
        "stiffener": "Steife",
    },
}


class Subscript(str):
    """Words that say which part is meant, such as `top,st1`."""

    def said_in(self, language: Language) -> str:
        words = self.split(",") if language == "de" else ()
        return ",".join(_GERMAN_SUBSCRIPTS.get(each, each) for each in words) or str(self)


class Label(NamedTuple):
    """A symbol in print: a letter, perhaps with a bar, a star or primes, and one subscript."""

    letter: str
    subscript: str = ""
    # An author's own symbol is not translated.
    is_verbatim: bool = False

    @staticmethod
    def of(written: str) -> "Label":
        """From a name such as `V_bw_Rd`, or a print form such as `λ̄_p,red`."""
        first, *rest = [word for word in written.split("_") if word] or [""]
        indices = (_SPELT.get(word, word) for word in rest if word != "prime")
        return Label(_SPELT.get(first, first) + PRIME * rest.count("prime"), ",".join(indices))

    @property
    def bare(self) -> str:
        """The letter without its marks."""
        return self.letter.strip(BAR + "*" + PRIME)

    @property
    def raised(self) -> str:
        """Its star or its primes."""
        return self.letter[len(self.letter.rstrip("*" + PRIME)) :]

    def indexed(self, index: str) -> "Label":
        """An index that begins with a word of the subscript does not repeat it."""
        first, _, rest = index.partition(",")
        if first.isalpha() and first in self.subscript.split(","):
            index = rest
        if not index:
            return self
        subscript = f"{self.subscript},{index}" if self.subscript else index
        return Label(self.letter, subscript, self.is_verbatim)

    def said_in(self, language: Language) -> "Label":
        """Ready to print, so it is not translated again."""
        if language == "en" or self.is_verbatim:
            return self
        return Label(self.letter, Subscript(self.subscript).said_in(language), True)

    def __str__(self) -> str:
        return f"{self.letter}_{self.subscript}" if self.subscript else self.letter


@dataclass(frozen=True)
class Text:
    """A phrase of our own. `$σ_cr$` is a symbol, and `{name}` a value that stays plain text."""

    en: str
    de: str
    values: Mapping[str, object] = field(default_factory=dict, hash=False)

    def __call__(self, **values: object) -> "Text":
        return Text(self.en, self.de, {**self.values, **values})

    def runs(self, language: Language) -> Iterator[str | Label]:
        for run in _split(self.de if language == "de" else self.en):
            value = self.values.get(run.name, f"{{{run.name}}}") if isinstance(run, _Slot) else run
            if isinstance(value, Text):
                yield from value.runs(language)
            elif isinstance(value, Label | Subscript):
                yield value.said_in(language)
            else:
                yield str(value)

    def plain(self, language: Language = "en") -> str:
        words = self.de if language == "de" else self.en
        if "$" not in words and "{" not in words:
            return words
        return "".join(map(str, self.runs(language)))


def verbatim(words: str) -> Text:
    """The same in both languages, with nothing in it read as markup."""
    return Text("{words}", "{words}", {"words": words})


def worded(words: "Text | str") -> Text:
    return words if isinstance(words, Text) else verbatim(" ".join(str(words).split()))


def joined(texts: Sequence[Text | str], most: int | None = None) -> Text:
    """As in "a, b and c". Those beyond `most` are counted."""
    if most and len(texts) > most + 1:
        texts = [*texts[:most], Text("{count} more", "{count} weitere")(count=len(texts) - most)]
    values = {f"item{place}": text for place, text in enumerate(texts)}
    slots = [f"{{{name}}}" for name in values]
    halves = [*filter(None, [", ".join(slots[:-1])]), *slots[-1:]]
    return Text(" and ".join(halves), " und ".join(halves), values)


def decimal_mark(number: str, language: Language) -> str:
    return number.replace(".", ",") if language == "de" else number


class _Slot(NamedTuple):
    name: str


@cache
def _split(template: str) -> tuple[str | Label | _Slot, ...]:
    runs = re.split(rf"(\${PRINT_FORM}\$|\{{\w+\}})", template)
    return tuple(
        (Label.of if run[0] == "$" else _Slot)(run[1:-1]) if place % 2 else run
        for place, run in enumerate(runs)
        if run
    )
