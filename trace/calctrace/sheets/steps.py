"""What stands on a sheet. Nothing here is formatted: printing waits until someone asks."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, TypeAlias

from calctrace.base.citation import Citation
from calctrace.base.digits import USUAL_DIGITS, Numeral, as_typed, rounded
from calctrace.base.symbols import Symbol
from calctrace.base.text import Label, Language, Text, decimal_mark
from calctrace.base.tracing import UNPRINTED, is_unprinted
from calctrace.base.units import SUPERSCRIPTS, Unit
from calctrace.equations.equation import Condition, Equation
from calctrace.equations.formula import related
from calctrace.equations.tree import Constant

Origin = Literal["given", "default", "annex", "to be confirmed", "overridden"]


def in_words(numeral: Numeral, unit: Unit) -> Text:
    mantissa, exponent = numeral
    power = f"·10{str(exponent).translate(SUPERSCRIPTS)}" if exponent else ""
    words = f"{mantissa.replace('-', '−')}{power}\u00a0{unit.pretty}".rstrip()
    return Text(words, decimal_mark(words, "de"))


@dataclass(slots=True, eq=False)
class Value:
    """A named number in N and mm. `index` is what its scope adds to the subscript."""

    name: str
    symbol: Symbol
    index: str
    value: float

    @property
    def label(self) -> Label:
        return self.symbol.label.indexed(self.index)

    def numeral(self, digits: int = USUAL_DIGITS) -> Numeral:
        """In the unit that is printed."""
        return as_typed(self.value / self.symbol.unit.factor, digits)

    @property
    def amount(self) -> Text:
        """Number and unit, for a slot in a sentence."""
        if is_unprinted(self.value):
            return Text(UNPRINTED, UNPRINTED)
        return in_words(self.numeral(), self.symbol.unit)

    def __str__(self) -> str:
        number = float(self.numeral())
        return f"{self.name} = {number:.9g} {self.symbol.unit.pretty}".rstrip()


@dataclass(slots=True, eq=False)
class Given(Value):
    origin: Origin
    citation: Citation | None = None
    typed: str = ""
    used: bool = False
    least: Value | None = None


@dataclass(slots=True, eq=False)
class Selected:
    """An input that is a word, not a number."""

    name: str
    meaning: Text
    value: str | bool
    wording: Text
    origin: Origin
    citation: Citation | None = None
    used: bool = False


@dataclass(slots=True, eq=False)
class Decision:
    name: str
    condition: Condition
    operands: list[Value]
    holds: bool
    consequence: Text | None = None
    # The author's own, which makes no verdict.
    is_verification: bool = False


@dataclass(slots=True, eq=False)
class Result(Value):
    """`value` is `computed`, unless the case overrides it."""

    citation: Citation
    operands: list[Value]
    computed: float
    overridden: bool = field(default=False, kw_only=True)

    def numeral(self, digits: int = USUAL_DIGITS) -> Numeral:
        if self.overridden:
            return Value.numeral(self, digits)
        return rounded(self.value / self.symbol.unit.factor, digits)

    def as_computed(self) -> "Result":
        return replace(self, value=self.computed, overridden=False)


@dataclass(slots=True, eq=False)
class Derived(Result):
    equation: Equation
    branch: Decision | None

    def numeral(self, digits: int = USUAL_DIGITS) -> Numeral:
        constant = self.equation.right
        is_constant = isinstance(constant, Constant) and constant.unit is self.symbol.unit
        if is_constant and not self.overridden:
            assert isinstance(constant, Constant)
            return constant.numeral
        return Result.numeral(self, digits)


@dataclass(slots=True, eq=False)
class Found(Result):
    """From a numerical method, so it has no formula that a reader could recompute."""

    method: Text


@dataclass(slots=True, eq=False)
class Verification:
    """`step` keeps its `relation` to `limit`, which is written as the standard prints it."""

    name: str
    title: Text
    step: Derived
    limit: str
    relation: Literal["<=", "<"] = "<="
    # A rule of proportion does not depend on the load, so it governs only by failing.
    is_proportion: bool = False

    @property
    def utilisation(self) -> float:
        return self.step.value / float(self.limit)

    @property
    def passes(self) -> bool:
        return related(self.step.value, self.relation, float(self.limit))


@dataclass(slots=True, eq=False)
class Stated:
    """A condition that is about to be solved: the equation's right side is at most `limit`."""

    title: Text
    equation: Equation
    labels: list[Label]
    limit: str


@dataclass(slots=True, eq=False)
class Heading:
    title: Text
    level: int


@dataclass(slots=True, eq=False)
class Remark:
    text: Text
    citation: Citation | None
    is_warning: bool


@dataclass(slots=True, eq=False)
class Figure:
    """`draw` returns SVG. A figure that leads stands on the first page."""

    caption: Text
    draw: Callable[[Language], str]
    leads: bool


@dataclass(slots=True, eq=False)
class Table:
    """Each cell is a step of its own, so it can be traced and overridden like any other."""

    title: Text
    row_title: Text
    columns: tuple[str, ...]
    rows: list[tuple[str, dict[str, Value]]] = field(default_factory=list)
    totals: dict[str, Value] = field(default_factory=dict)
    # What the names of each row's own steps begin with.
    scopes: list[str] = field(default_factory=list)

    @property
    def values(self) -> list[Value]:
        return [each for _, row in (*self.rows, ("", self.totals)) for each in row.values()]


@dataclass(slots=True, eq=False)
class Summary:
    """Values from anywhere on the sheet, side by side. It stands on the first page."""

    title: Text
    columns: tuple[Text, ...]
    rows: list[tuple[Text, Sequence[Value | None]]]


Cell: TypeAlias = Text | Value | float | str
# A condition in numbers, and any words that follow it.
Reason: TypeAlias = tuple[Decision, Text | None]


@dataclass(slots=True, eq=False)
class Listing:
    """A table about a sheet, whose cells are no steps of it. `columns` is as in a Grid."""

    title: Text | None
    columns: str
    head: Sequence[Text]
    rows: Sequence[Sequence[Cell | Reason]]
    # Whether the symbols of its values lead here.
    defines: bool = False
    # The places of the rows whose words are bold.
    stressed: Sequence[int] = ()


Input: TypeAlias = Given | Selected
Step: TypeAlias = Derived | Found | Decision | Verification
Entry: TypeAlias = Step | Stated | Heading | Remark | Figure | Table | Summary | Listing


def distinct(values: Iterable[Value]) -> list[Value]:
    """The first of each set of equal values, so that a min or max stays short."""
    found: list[Value] = []
    for each in values:
        if not any(abs(each.value - one.value) <= 1e-10 * abs(one.value) for one in found):
            found.append(each)
    return found
