"""What ties an HTML sheet together: each symbol says what it is, and leads to one place.

`data-step` marks a place where a step stands, and `data-of` a symbol that can be chosen.
"""

import re
from collections.abc import Sequence
from html import escape

from calctrace.base.digits import USUAL_DIGITS
from calctrace.base.text import Language
from calctrace.maths.lines import Lines
from calctrace.maths.mathml import MathML
from calctrace.maths.printer import Piece
from calctrace.sheets.steps import Value, in_words

FOLD = '<details class="steps">'
# Each begins with "<", which no user's text holds unescaped.
_PLACE = re.compile(r'(<(?:span|section)) id="([^"]*)"(?= data-step=)')
_LINK = re.compile(r'<a href="#([^"]*)"')


class ExplainedLines(Lines):
    def __init__(self, language: Language, anchor_prefix: str) -> None:
        self._mathml = MathML(language)
        super().__init__(self._mathml)
        self._prefix = anchor_prefix
        self.values: dict[str, Value] = {}
        self._titles: dict[Value, str] = {}
        self._names: dict[tuple[Value, bool], Piece] = {}

    def name(self, value: Value, linked: bool = True) -> Piece:
        key = value, linked and self.is_linked
        if key not in self._names:
            self.values.setdefault(value.name, value)
            piece, title = super().name(value, linked=False), self._title(value)
            if key[1]:
                opening, closing = f"<a {self.href(value.name)}{title}>", "</a>"
            else:
                opening, closing = f"<span {self.choosable(value.name)}{title}>", "</span>"
            markup = self._mathml.within(opening, piece.markup, closing)
            self._names[key] = Piece(markup, piece.binding, piece.width)
        return self._names[key]

    def amount(self, value: Value, digits: int = USUAL_DIGITS) -> Piece:
        self.values.setdefault(value.name, value)
        return super().amount(value, digits)

    def href(self, name: str) -> str:
        return f'href="#{self._prefix}{self.scope}{escape(name)}"'

    def place(self, name: str) -> str:
        return f'id="{self._prefix}{self.scope}{escape(name)}" {self.step(name)}'

    def step(self, name: str) -> str:
        return f'data-step="{self.scope}{escape(name)}"'

    def choosable(self, name: str) -> str:
        return f'data-of="{self.scope}{escape(name)}" tabindex="0"'

    def title(self, name: str) -> str:
        return self._title(self.values[name]) if name in self.values else ""

    def _title(self, value: Value) -> str:
        if value not in self._titles:
            words = escape(self.explanation(value)).replace("\n", "&#10;")
            self._titles[value] = f' title="{words}"'
        return self._titles[value]

    def explanation(self, value: Value) -> str:
        """With the whole subscript, and the name by which a case overrides it."""
        language = self.notation.language
        meaning, label = value.symbol.meaning.plain(language), value.label.said_in(language)
        amount = in_words(value.numeral(self.digits_for(value)), value.symbol.unit)
        return f"{meaning}: {label} = {amount.plain(language)}\n{value.name}"


def resolved(blocks: Sequence[str]) -> str:
    """A step's id stays at its first place outside a fold. A link that leads nowhere is none."""
    ids = set[str]()

    def once(place: re.Match[str]) -> str:
        if place[2] in ids:
            return place[1]
        ids.add(place[2])
        return place[0]

    def kept(link: re.Match[str]) -> str:
        return link[0] if link[1] in ids else '<a tabindex="0"'

    unfolded = [each if each.startswith(FOLD) else _PLACE.sub(once, each) for each in blocks]
    body = "\n".join(_PLACE.sub(once, each) if each.startswith(FOLD) else each for each in unfolded)
    ids.update(re.findall(r'<h\d id="([^"]*)"', body))
    return _LINK.sub(kept, body)
