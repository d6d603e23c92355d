"""What a back end must be able to write. Where brackets go is decided in `printer`."""

from abc import ABC, abstractmethod

from calctrace.base.text import Label, Language
from calctrace.base.units import Unit

# Stands before an operator at which a long line may be broken.
BREAK = "\x1f"
SIGNS = {"-": "−", "*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "->": "→"}
_FUNCTIONS = {"sum": "Σ", "log": "ln", "asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_GERMAN = {"and": "und", "or": "oder"}


class Notation(ABC):
    # Whether fractions, roots and exponents are set in two dimensions, and so need no brackets.
    stacked = True

    def __init__(self, language: Language) -> None:
        self.language = language
        self.comma = ";" if language == "de" else ","

    @abstractmethod
    def number(self, mantissa: str, exponent: int) -> str:
        """Without a sign."""

    @abstractmethod
    def with_unit(self, number: str, unit: Unit) -> str: ...

    @abstractmethod
    def symbol(self, label: Label, step: str = "") -> str:
        """`step` names the step that defined it."""

    @abstractmethod
    def operator(self, sign: str) -> str: ...

    @abstractmethod
    def negative(self, operand: str) -> str: ...

    @abstractmethod
    def mark(self, character: str) -> str:
        """A bracket or comma of ordinary height, which does not hold its neighbours together."""

    def function(self, name: str) -> str:
        return self.word(_FUNCTIONS.get(name, name))

    def connective(self, word: str) -> str:
        """For "and" or "or" between two comparisons."""
        return self.spaced(_GERMAN[word] if self.language == "de" else word)

    def spaced(self, word: str) -> str:
        return self.word(f"\u00a0\u00a0{word}\u00a0\u00a0")

    def loose_bracket(self, character: str, inner: str) -> str:
        """One of a pair that a line may break between, so it cannot grow with its content."""
        return self.mark(character)

    def word(self, word: str) -> str:
        """Set upright."""
        return word

    @abstractmethod
    def power(self, base: str, exponent: str) -> str: ...

    @abstractmethod
    def root(self, operand: str, degree: str) -> str:
        """`degree` is digits, or empty for a square root."""

    def brackets(self, opening: str, inner: str, closing: str) -> str:
        return opening + inner + closing

    def fraction(self, top: str, bottom: str) -> str:
        return top + self.operator("/") + bottom

    def winner(self, operand: str) -> str:
        """The argument of a min or max that governs."""
        return operand
