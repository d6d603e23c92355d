"""MathML Core, as browsers render it."""

from functools import lru_cache
from html import escape

from calctrace.base.text import BAR, Label, decimal_mark
from calctrace.base.units import Unit
from calctrace.maths.notation import SIGNS, Notation

_TALL = ("<mfrac>", "<msqrt>", "<mroot>")


class MathML(Notation):
    def number(self, mantissa: str, exponent: int) -> str:
        digits = f"<mn>{decimal_mark(mantissa, self.language)}</mn>"
        if not exponent:
            return digits
        power = self.power("<mn>10</mn>", f"<mn>{exponent}</mn>".replace("-", "−"))
        return digits + self.operator("*") + power

    def with_unit(self, number: str, unit: Unit) -> str:
        name, power = unit.name_and_power
        if name == "°":
            return f"{number}<mtext>°</mtext>"
        upright = f"<mtext>&nbsp;{name}</mtext>"
        return number + (self.power(upright, f"<mn>{power}</mn>") if power else upright)

    def symbol(self, label: Label, step: str = "") -> str:
        return _symbol(label)

    def within(self, opening: str, inner: str, closing: str) -> str:
        """MathML Core has no links or titles, but an identifier may hold HTML, and that MathML."""
        return f'<mi mathvariant="normal">{opening}<math>{inner}</math>{closing}</mi>'

    def operator(self, sign: str) -> str:
        if sign in "*/":
            return f'<mo form="infix" lspace=".11em" rspace=".11em">{SIGNS.get(sign, sign)}</mo>'
        return f'<mo form="infix">{escape(SIGNS.get(sign, sign))}</mo>'

    def negative(self, operand: str) -> str:
        return '<mo form="prefix">−</mo>' + operand

    def mark(self, character: str) -> str:
        return f'<mo stretchy="false">{character}</mo>'

    def loose_bracket(self, character: str, inner: str) -> str:
        if "<mfrac" not in inner:
            return self.mark(character)
        return f'<mrow><mo minsize="2.4em" maxsize="2.4em">{character}</mo></mrow>'

    def word(self, word: str) -> str:
        return f"<mtext>{word}</mtext>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent}</mrow></msup>"

    def root(self, operand: str, degree: str) -> str:
        if degree:
            return f"<mroot><mrow>{operand}</mrow><mn>{degree}</mn></mroot>"
        return f"<msqrt>{operand}</msqrt>"

    def brackets(self, opening: str, inner: str, closing: str) -> str:
        if any(tag in inner for tag in _TALL):
            return f"<mrow><mo>{opening}</mo>{inner}<mo>{closing}</mo></mrow>"
        return f"<mrow>{self.mark(opening)}{inner}{self.mark(closing)}</mrow>"

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac><mrow>{top}</mrow><mrow>{bottom}</mrow></mfrac>"

    def winner(self, operand: str) -> str:
        return f'<mrow class="winner">{operand}</mrow>'


@lru_cache(maxsize=4096)
def _symbol(label: Label) -> str:
    letter = f"<mi>{escape(label.bare)}</mi>"
    if BAR in label.letter:
        letter = f'<mover accent="true">{letter}<mo stretchy="false">¯</mo></mover>'
    subscript = f"<mtext>{escape(label.subscript)}</mtext>"
    if label.raised == "*":
        return f"<msubsup>{letter}{subscript}<mo>∗</mo></msubsup>"
    if label.raised:
        # The prime of a text font is raised already.
        letter = f'<mrow>{letter}<mspace width=".15em"/><mtext>{label.raised}</mtext></mrow>'
    return f"<msub>{letter}{subscript}</msub>" if label.subscript else letter
