"""Typst's maths mode."""

from calctrace.base.text import BAR, Label, decimal_mark
from calctrace.base.units import Unit
from calctrace.maths.notation import SIGNS, Notation


class Typst(Notation):
    def number(self, mantissa: str, exponent: int) -> str:
        digits = _upright(decimal_mark(mantissa, self.language))
        return f"{digits}{self.operator('*')}10^({exponent})" if exponent else digits

    def with_unit(self, number: str, unit: Unit) -> str:
        name, power = unit.name_and_power
        if name == "°":
            return f"{number} degree"
        return f"{number} thin {_upright(name)}" + (f"^({power})" if power else "")

    def symbol(self, label: Label, step: str = "") -> str:
        letter = label.bare
        if len(letter) > 1:
            letter = _upright(letter)
        if BAR in label.letter:
            letter = f"macron({letter})"
        subscript = f"_{_upright(label.subscript)}" if label.subscript else ""
        symbol = letter + subscript + (label.raised and f"^({label.raised})")
        return f'to(#"{step}", {symbol})' if step else symbol

    def operator(self, sign: str) -> str:
        # Spaced here, because Typst drops the space of an operator that begins an equation.
        if sign == "/":
            return r"\/"
        space = {"*": "#h(.11em)", "+": "med", "-": "med"}.get(sign, "thick")
        return (
            f' {space} class("normal", {"dot" if sign == "*" else SIGNS.get(sign, sign)}) {space} '
        )

    def negative(self, operand: str) -> str:
        return f'class("unary", −){operand}'

    def mark(self, character: str) -> str:
        return f" \\{character} "

    def loose_bracket(self, character: str, inner: str) -> str:
        mark = self.mark(character)
        return f" stretch({mark}, size: #2.4em) " if "frac(" in inner else mark

    def word(self, word: str) -> str:
        return _upright(word)

    def spaced(self, word: str) -> str:
        return f" quad {_upright(word)} quad "

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, t: {exponent})"

    def root(self, operand: str, degree: str) -> str:
        return f"root({degree}, {operand})" if degree else f"sqrt({operand})"

    def brackets(self, opening: str, inner: str, closing: str) -> str:
        return f"lr({opening}{inner}{closing})"

    def fraction(self, top: str, bottom: str) -> str:
        return f"frac(display({top}), display({bottom}))"

    def winner(self, operand: str) -> str:
        return f"underline({operand})"


def _upright(words: str) -> str:
    return f'upright("{words}")'
