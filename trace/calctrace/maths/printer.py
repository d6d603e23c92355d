"""The one walk over a formula: brackets, signs, and where a long line may break."""

from collections.abc import Mapping
from typing import NamedTuple

from calctrace.base.digits import Numeral
from calctrace.base.text import Label
from calctrace.base.units import NUMBER, Unit
from calctrace.equations.tree import Call, Constant, Node, Operation, Series, Variable
from calctrace.maths.notation import BREAK, Notation

# How tightly a piece holds together. A place that asks for more puts it in brackets.
SUM, QUOTIENT, PRODUCT, QUANTITY, POWER, ATOM = range(6)
# Widths count digits. A fraction, root or bracket any wider would leave an A4 page,
# so it is written in a form that can break.
WIDEST = 66.0
_SHORT = 30.0
_OPERATOR_WIDTHS = {"*": 1.5, "/": 1.0, "and": 6.0, "or": 6.0}


class Piece(NamedTuple):
    markup: str
    binding: int
    width: float


Leaves = Mapping[Variable, Piece]


class Printer:
    def __init__(self, notation: Notation) -> None:
        self.notation = notation
        # Whether a fraction has a bar, and no slash.
        self.stacks = notation.stacked
        self._quantities: dict[tuple[Numeral, Unit], Piece] = {}
        self._operators = {
            sign: BREAK * (sign != "/") + notation.operator(sign)
            for sign in ("+", "-", "*", "/", "<", "<=", "==", "!=", ">=", ">", "->")
        } | {word: BREAK + notation.connective(word) for word in ("and", "or")}

    def symbol(self, label: Label, step: str = "") -> Piece:
        label = label.said_in(self.notation.language)
        width = 1.3 * len(label.letter) + 0.75 * len(label.subscript)
        return Piece(self.notation.symbol(label, step), ATOM, width)

    def quantity(self, numeral: Numeral, unit: Unit = NUMBER) -> Piece:
        if not (piece := self._quantities.get(key := (numeral, unit))):
            piece = self._quantities[key] = self._quantity(numeral, unit)
        return piece

    def _quantity(self, numeral: Numeral, unit: Unit) -> Piece:
        mantissa, exponent = numeral
        markup = self.notation.number(mantissa.lstrip("-"), exponent)
        binding, width = ATOM, float(len(mantissa))
        if exponent:
            binding, width = QUANTITY, width + 5
        if unit.printed:
            markup = self.notation.with_unit(markup, unit)
            binding, width = QUANTITY, width + 1.6 * len(unit.pretty)
        if mantissa[0] == "-":
            return Piece(self.notation.negative(markup), SUM, width + 1)
        return Piece(markup, binding, width)

    def chain(self, first: Piece, *rest: str | Piece) -> Piece:
        """Pieces with signs between them, as they are: `chain(a, "<", b)`."""
        markup, width = first.markup, first.width
        for each in rest:
            if isinstance(each, str):
                markup += self._operators[each]
                width += _OPERATOR_WIDTHS.get(each, 2.6)
            else:
                markup += each.markup
                width += each.width
        return Piece(markup, SUM, width)

    def walk(self, node: Node, leaves: Leaves) -> Piece:
        if isinstance(node, Variable):
            return leaves[node]
        if isinstance(node, Operation):
            return self._operation(node, leaves)
        if isinstance(node, Constant):
            return self.quantity(node.numeral, node.unit)
        if isinstance(node, Call | Series):
            return self._call(node, [self.walk(each, leaves) for each in node.operands])
        return self.symbol(Label("π"))

    def function(self, name: str, arguments: list[Piece], winner: int | None = None) -> Piece:
        notation = self.notation
        listed = (notation.mark(notation.comma) + BREAK).join(
            notation.winner(each.markup)
            if place == winner and each.width <= WIDEST
            else each.markup
            for place, each in enumerate(arguments)
        )
        inner = self._enclose(Piece(listed, SUM, sum(each.width + 1 for each in arguments)))
        return Piece(notation.function(name) + inner.markup, POWER, inner.width + len(name) + 1)

    def _operation(self, node: Operation, leaves: Leaves) -> Piece:
        sign, operands = node.sign, node.operands
        if sign == "/":
            return self._quotient(*(self._level(each, leaves) for each in operands))
        first = self.walk(operands[0], leaves)
        rest: list[str | Piece] = []
        if sign == "+":
            for term in operands[1:]:
                if isinstance(term, Operation) and term.sign == "minus":
                    rest += "-", self._bound(self.walk(term.operands[0], leaves), QUOTIENT)
                else:
                    rest += "+", self._bound(self.walk(term, leaves), QUOTIENT)
            return self.chain(first, *rest)
        if sign == "*":
            for factor in operands[1:]:
                rest += "*", self._bound(self.walk(factor, leaves), QUANTITY)
            markup, _, width = self.chain(self._bound(first, QUANTITY), *rest)
            # A line breaks between terms rather than within one.
            return Piece(markup if width > WIDEST else markup.replace(BREAK, ""), PRODUCT, width)
        if sign == "**":
            return self._power(first, self.walk(operands[1], leaves))
        operand = self._bound(first, QUOTIENT)
        return Piece(self.notation.negative(operand.markup), SUM, operand.width + 1.5)

    def _quotient(self, top: Piece, bottom: Piece) -> Piece:
        width = max(top.width, bottom.width)
        if self.stacks and width <= WIDEST:
            return Piece(self.notation.fraction(_whole(top), _whole(bottom)), POWER, width + 1)
        return self._slashed(top, bottom)

    def _level(self, node: Node, leaves: Leaves) -> Piece:
        """One level of a fraction. Two bars of one length would not say which divides last."""
        if isinstance(node, Operation) and node.sign == "/":
            return self._slashed(*(self.walk(each, leaves) for each in node.operands))
        return self.walk(node, leaves)

    def _slashed(self, top: Piece, bottom: Piece) -> Piece:
        markup, _, width = self.chain(self._bound(top, PRODUCT), "/", self._bound(bottom, POWER))
        return Piece(markup, QUOTIENT, width)

    def _power(self, base: Piece, exponent: Piece) -> Piece:
        notation = self.notation
        raised = _whole(exponent if notation.stacked else self._bound(exponent, ATOM))
        if base.width > WIDEST:
            opening, closing = (notation.loose_bracket(each, base.markup) for each in "()")
            markup = opening + base.markup + notation.power(closing, raised)
            return Piece(markup, POWER, base.width + exponent.width)
        base = self._bound(base, ATOM)
        return Piece(notation.power(base.markup, raised), POWER, base.width + 0.7 * exponent.width)

    def _call(self, node: Call | Series, arguments: list[Piece]) -> Piece:
        operand = arguments[0]
        if node.function == "abs" and self.notation.stacked:
            return self._enclose(operand, "|", "|")
        if node.function not in ("sqrt", "root"):
            return self.function(node.function, arguments)
        written_degree = node.operands[-1] if node.function == "root" else Constant("")
        assert isinstance(written_degree, Constant)
        degree = written_degree.digits
        if not self.notation.stacked:
            markup = operand.markup if operand.width > WIDEST else _whole(operand)
            return Piece(self.notation.root(markup, degree), POWER, operand.width + 3)
        if operand.width <= WIDEST:
            return Piece(self.notation.root(_whole(operand), degree), POWER, operand.width + 2.5)
        one, index = self.quantity(Numeral("1")), self.quantity(Numeral(degree or "2"))
        return self._power(operand, self.chain(one, "/", index))

    def _bound(self, piece: Piece, least: int) -> Piece:
        return piece if piece.binding >= least else self._enclose(piece)

    def _enclose(self, piece: Piece, opening: str = "(", closing: str = ")") -> Piece:
        notation = self.notation
        if piece.width > WIDEST:
            left, right = (
                notation.loose_bracket(each, piece.markup) for each in (opening, closing)
            )
            markup = left + piece.markup + right
        else:
            markup = notation.brackets(opening, _whole(piece), closing)
        return Piece(markup, ATOM, piece.width + 2)


def unbroken(piece: Piece) -> Piece:
    return Piece(_whole(piece), piece.binding, piece.width)


def unbreakable_runs(piece: Piece, short: float = _SHORT) -> list[str]:
    if piece.width <= short:
        return [_whole(piece)]
    return piece.markup.removeprefix(BREAK).split(BREAK)


def _whole(piece: Piece) -> str:
    return piece.markup.replace(BREAK, "")
