"""Unicode on one line, for the terminal."""

from calctrace.base.text import Label, decimal_mark
from calctrace.base.units import SUPERSCRIPTS, Unit
from calctrace.maths.notation import SIGNS, Notation


class Plain(Notation):
    stacked = False

    def number(self, mantissa: str, exponent: int) -> str:
        power = f"·10{str(exponent).translate(SUPERSCRIPTS)}" if exponent else ""
        return decimal_mark(mantissa, self.language) + power

    def with_unit(self, number: str, unit: Unit) -> str:
        return number + unit.pretty if unit.pretty == "°" else f"{number} {unit.pretty}"

    def symbol(self, label: Label, step: str = "") -> str:
        return str(label)

    def operator(self, sign: str) -> str:
        shown = SIGNS.get(sign, sign)
        return shown if sign in "*/" else f" {shown} "

    def negative(self, operand: str) -> str:
        return "−" + operand

    def mark(self, character: str) -> str:
        return character + " " if character == self.comma else character

    def spaced(self, word: str) -> str:
        return f" {word} "

    def power(self, base: str, exponent: str) -> str:
        raised = exponent.translate(SUPERSCRIPTS)
        return base + raised if exponent.isascii() and exponent.isdigit() else f"{base}^{exponent}"

    def root(self, operand: str, degree: str) -> str:
        if sign := {"": "√", "3": "∛", "4": "∜"}.get(degree):
            return f"{sign}({operand})"
        return f"({operand})^(1/{degree})"
