"""LaTeX's maths mode, in the commands that pdfLaTeX and MathJax share."""

import re

from calctrace.base.text import BAR, GREEK, PRIME, Label
from calctrace.base.units import Unit
from calctrace.maths.notation import Notation

_SIGNS = {"*": r"\cdot ", "<=": r"\le ", ">=": r"\ge ", "==": "=", "!=": r"\ne ", "->": r"\to "}
SYMBOLS = {letter: f"\\{name}" for name, letter in GREEK.items()} | {
    **{"ε": r"\varepsilon", "φ": r"\varphi", "ℓ": r"\ell", "Π": r"\Pi", "−": "-", "·": r"\cdot"},
    **{"≤": r"\le", "≥": r"\ge", "≠": r"\ne", "→": r"\to", "×": r"\times", "√": r"\surd"},
    **{"≈": r"\approx", "∞": r"\infty", "±": r"\pm", "⁻": "{}^{-}"},
    **{raised: f"{{}}^{{{digit}}}" for digit, raised in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")},
}
_TALL = r"\dfrac", r"\sqrt"


class Latex(Notation):
    def number(self, mantissa: str, exponent: int) -> str:
        digits = mantissa.replace(".", "{,}") if self.language == "de" else mantissa
        return rf"{digits}\cdot 10^{{{exponent}}}" if exponent else digits

    def with_unit(self, number: str, unit: Unit) -> str:
        name, power = unit.name_and_power
        if name == "°":
            return rf"{number}{{}}^\circ "
        return rf"{number}\,{self.word(name)}" + (
            f"^{{{power.replace('−', '-')}}}" if power else ""
        )

    def symbol(self, label: Label, step: str = "") -> str:
        letters = label.bare
        letter = self.word(letters) if len(letters) > 1 else _spelt(letters)
        if BAR in label.letter:
            letter = rf"\bar{{{letter}}}"
        subscript = f"_{{{self.word(label.subscript)}}}" if label.subscript else ""
        raised = label.raised.replace(PRIME, r"\prime")
        return letter + subscript + (raised and f"^{{{raised}}}")

    def operator(self, sign: str) -> str:
        # The braces keep the spacing of an operator that begins a piece.
        return "/" if sign == "/" else "{}" + _SIGNS.get(sign, sign)

    def negative(self, operand: str) -> str:
        return "{-}" + operand

    def mark(self, character: str) -> str:
        return {"|": r"\vert ", ",": ",\\ ", ";": ";\\ "}.get(character, character)

    def loose_bracket(self, character: str, inner: str) -> str:
        return r"\bigg" * (_TALL[0] in inner) + self.mark(character)

    def word(self, word: str) -> str:
        return rf"\mathrm{{{_spelt(word)}}}"

    def spaced(self, word: str) -> str:
        return rf"\quad{self.word(word)}\quad "

    def power(self, base: str, exponent: str) -> str:
        return f"{{{base}}}^{{{exponent}}}"

    def root(self, operand: str, degree: str) -> str:
        return rf"\sqrt[{degree}]{{{operand}}}" if degree else rf"\sqrt{{{operand}}}"

    def brackets(self, opening: str, inner: str, closing: str) -> str:
        left, right = (r"\left", r"\right") if any(each in inner for each in _TALL) else ("", "")
        return left + self.mark(opening) + inner + right + self.mark(closing)

    def fraction(self, top: str, bottom: str) -> str:
        return rf"\dfrac{{{top}}}{{{bottom}}}"

    def winner(self, operand: str) -> str:
        return rf"\underline{{{operand}}}"


def _spelt(letters: str) -> str:
    def spelt(char: re.Match[str]) -> str:
        return SYMBOLS.get(char[0], rf"\text{{{char[0]}}}") + " "

    return re.sub(r"[^\x00-\x7f]", spelt, letters.replace(BAR, ""))
