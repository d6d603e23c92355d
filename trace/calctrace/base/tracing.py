"""Records what one calculation does with some of its inputs, to replay it for other values.

A `Traced` number notes each operation and each comparison on a tape. The tape holds for all inputs
that compare alike. Anything else that is done with such a number ends the tape: see `Escaped`.
"""

import operator
from collections.abc import Callable, Iterable, Sequence
from contextvars import ContextVar
from typing import Any, NamedTuple, NoReturn

# Stands in a text for a traced number, on a tape that `is_mute`.
UNPRINTED = "\ufffc"
_SIGNS: dict[Callable[..., Any], str] = {
    operator.add: "{} + {}",
    operator.sub: "{} - {}",
    operator.mul: "{} * {}",
    operator.truediv: "{} / {}",
    operator.pow: "{} ** {}",
    operator.neg: "-{}",
    operator.abs: "abs({})",
    max: "max({}, {})",
    operator.lt: "{} < {}",
    operator.le: "{} <= {}",
    operator.gt: "{} > {}",
    operator.ge: "{} >= {}",
    operator.eq: "{} == {}",
    operator.ne: "{} != {}",
}


class Escaped(BaseException):
    """A traced number was printed, hashed or handed to a library. No handler may swallow this."""


class Step(NamedTuple):
    """`operands` and `result` are slots. A guard has no result, but the `outcome` that it needs.

    A `function` that is no operator takes its operands as one sequence.
    """

    function: Callable[..., Any]
    operands: tuple[int, ...]
    result: int | None
    outcome: bool = False


class Tape:
    """Its `slots` begin with the inputs. They hold each constant, and None for what is traced."""

    def __init__(self, inputs: Sequence[float], is_mute: bool = False) -> None:
        """One that `is_mute` prints its numbers as UNPRINTED, and so does not end there."""
        self.inputs = [Traced(self, place, value) for place, value in enumerate(inputs)]
        self.is_mute = is_mute
        self.steps: list[Step] = []
        self.slots: list[Any] = [None] * len(inputs)
        self._constants: dict[int, int] = {}
        self._known: dict[object, Any] = {}

    def call(self, function: Callable[[Sequence[Any]], float], values: Sequence[Any]) -> Any:
        """As one step, whatever `function` does inside."""
        is_traced = Traced in map(type, values)
        paused = TAPE.set(None)
        try:
            result = function(_plain(values) if is_traced else values)
        finally:
            TAPE.reset(paused)
        return self.step(function, values, result) if is_traced else result

    def step(self, function: Callable[..., Any], operands: Sequence[Any], result: Any) -> "Traced":
        key = function, tuple(map(self.slot, operands))
        traced: Traced | None = self._known.get(key)
        if traced is None:
            traced = self._known[key] = Traced(self, len(self.slots), result)
            self.slots.append(None)
            self.steps.append(Step(*key, traced.slot))
        return traced

    def guard(self, function: Callable[..., Any], operands: Sequence[Any], outcome: bool) -> bool:
        key = function, tuple(map(self.slot, operands))
        if key not in self._known:
            self._known[key] = outcome
            self.steps.append(Step(*key, None, outcome))
        return outcome

    def slot(self, operand: object) -> int:
        if type(operand) is Traced:
            return operand.slot
        if id(operand) not in self._constants:
            self._constants[id(operand)] = len(self.slots)
            self.slots.append(operand)
        return self._constants[id(operand)]

    def compiled(
        self, outputs: Sequence[Any] | None
    ) -> Callable[..., int | tuple[float, ...] | None]:
        """From the inputs to the `outputs`, or to the number of the first guard that fails."""
        lines = [f"def replay({_listed(each.slot for each in self.inputs)}):"]
        for number, (function, operands, result, outcome) in enumerate(self.steps):
            if sign := _SIGNS.get(function):
                code = sign.format(*(f"v{each}" for each in operands))
            else:
                code = f"v{self.slot(function)}(({_listed(operands)}))"
            is_guard = result is None
            guard = f"if {'not ' * outcome}({code}): return {number}"
            lines.append(guard if is_guard else f"v{result} = {code}")
        if outputs is not None:
            lines.append(f"return ({_listed(map(self.slot, outputs))})")
        names = {f"v{place}": each for place, each in enumerate(self.slots) if each is not None}
        # The code holds only names of our own; every value is passed in by name.
        exec("\n    ".join([*lines, "return None"]), names)
        replay: Callable[..., int | tuple[float, ...] | None] = names["replay"]
        return replay


TAPE: ContextVar[Tape | None] = ContextVar("tape", default=None)


def greatest(values: Iterable[Any], default: float = 0.0) -> float:
    """As `max`. A tape then holds whichever of them is the greatest, and so for more inputs."""
    first, *others = [*values] or [default]
    for each in others:
        pair = first, each
        traced = next((one for one in pair if type(one) is Traced), None)
        first = max(pair) if traced is None else traced.tape.step(max, pair, max(_plain(pair)))
    found: float = first
    return found


def is_unprinted(value: object) -> bool:
    return type(value) is Traced and value.tape.is_mute


def _listed(slots: Iterable[int]) -> str:
    return "".join(f"v{each}," for each in slots)


def _plain(values: Sequence[Any]) -> list[Any]:
    return [each.plain if type(each) is Traced else each for each in values]


def _number(other: object) -> Any:
    if type(other) is Traced:
        return other.plain
    if not isinstance(other, int | float):
        raise Escaped
    return other


def _arithmetic(compute: Callable[[Any, Any], Any]) -> tuple[Any, Any]:
    def method(self: "Traced", other: object) -> "Traced":
        return self.tape.step(compute, (self, other), compute(self.plain, _number(other)))

    def reflected(self: "Traced", other: object) -> "Traced":
        return self.tape.step(compute, (other, self), compute(_number(other), self.plain))

    return method, reflected


def _comparison(compare: Callable[[Any, Any], bool]) -> Any:
    def method(self: "Traced", other: object) -> bool:
        return self.tape.guard(compare, (self, other), bool(compare(self.plain, _number(other))))

    return method


def _escape(*_: object, **__: object) -> NoReturn:
    raise Escaped


class Traced:
    """No subclass of float, which C code could read unnoticed."""

    __slots__ = "plain", "slot", "tape"

    def __init__(self, tape: Tape, slot: int, plain: float) -> None:
        self.tape, self.slot, self.plain = tape, slot, plain

    def __neg__(self) -> "Traced":
        return self.tape.step(operator.neg, (self,), -self.plain)

    def __abs__(self) -> "Traced":
        return self.tape.step(operator.abs, (self,), abs(self.plain))

    def __bool__(self) -> bool:
        return bool(self != 0)

    def __pow__(self, exponent: object) -> "Traced":
        # Any other power could be complex.
        if type(exponent) is not int:
            raise Escaped
        return self.tape.step(operator.pow, (self, exponent), self.plain**exponent)

    __add__, __radd__ = _arithmetic(operator.add)
    __sub__, __rsub__ = _arithmetic(operator.sub)
    __mul__, __rmul__ = _arithmetic(operator.mul)
    __truediv__, __rtruediv__ = _arithmetic(operator.truediv)
    __lt__, __le__ = _comparison(operator.lt), _comparison(operator.le)
    __gt__, __ge__ = _comparison(operator.gt), _comparison(operator.ge)
    __eq__, __ne__ = _comparison(operator.eq), _comparison(operator.ne)
    __float__ = __int__ = __hash__ = __format__ = __repr__ = __round__ = __array__ = _escape
    __rpow__ = __mod__ = __floordiv__ = __getattr__ = _escape
