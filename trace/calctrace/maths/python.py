"""A printed line as a Python expression with the same digits, for the record."""

import re

from calctrace.base.text import Label
from calctrace.base.units import Unit
from calctrace.maths.notation import Notation

_METRIC = {"mm", "cm", "m", "N", "kN", "MN", "kNcm", "kNm", "MNm", "kPa", "MPa", "GPa", "deg"}


class Python(Notation):
    stacked = False

    def __init__(self) -> None:
        super().__init__("en")

    def number(self, mantissa: str, exponent: int) -> str:
        return f"{mantissa}e{exponent}" if exponent else mantissa

    def with_unit(self, number: str, unit: Unit) -> str:
        if _METRIC.issuperset(re.findall("[A-Za-z]+", unit.printed)):
            return f"{number}*{unit.printed}"
        # `in` is a word of Python's, and `psi` the name of a step.
        return f"{number}*{unit.factor!r}" + f"*{unit.base}" * (unit.base not in ("", "rad"))

    def symbol(self, label: Label, step: str = "") -> str:
        return step or {"π": "pi"}[label.letter]

    def operator(self, sign: str) -> str:
        return sign if sign in "*/" else f" {sign} "

    def negative(self, operand: str) -> str:
        return "-" + operand

    def mark(self, character: str) -> str:
        return ", " if character == "," else character

    def function(self, name: str) -> str:
        return name

    def spaced(self, word: str) -> str:
        return f" {word} "

    def power(self, base: str, exponent: str) -> str:
        return f"{base}**{exponent}"

    def root(self, operand: str, degree: str) -> str:
        return f"root({operand}, {degree})" if degree else f"sqrt({operand})"
