"""Records what one calculation does with some of its inputs, to replay it for other values.

A `Traced` number notes each operation and each comparison on a tape. The tape holds for all inputs
that compare alike. Anything else that is done with such a number ends the tape: see `Escaped`.
"""

import operator
from collections.abc import Callable, Sequence
from contextvars import ContextVar
from typing import Any, NoReturn


class Escaped(BaseException):
    """A traced number was printed, hashed or handed to a library. No handler may swallow this."""


class Tape:
    def __init__(self, inputs: Sequence[float]) -> None:
        self.inputs = [Traced(self, f"x{place}", value) for place, value in enumerate(inputs)]
        self._lines: list[str] = []
        self._names: dict[str, Any] = {"abs": abs}
        self._known: dict[str, Any] = {}

    def call(self, function: Callable[[Sequence[Any]], float], values: Sequence[Any]) -> Any:
        """As one step, whatever `function` does inside."""
        paused = TAPE.set(None)
        try:
            result = function([each.plain if type(each) is Traced else each for each in values])
        finally:
            TAPE.reset(paused)
        if not any(type(each) is Traced for each in values):
            return result
        return self.step(f"{self.name(function)}(({', '.join(map(self.name, values))},))", result)

    def step(self, code: str, result: float) -> "Traced":
        if code not in self._known:
            self._known[code] = Traced(self, f"v{len(self._lines)}", result)
            self._lines.append(f"{self._known[code].name} = {code}")
        traced: Traced = self._known[code]
        return traced

    def guard(self, code: str, outcome: bool) -> bool:
        if code not in self._known:
            self._known[code] = outcome
            self._lines.append(f"if {'not ' * outcome}({code}): return {len(self._lines)}")
        return outcome

    def name(self, operand: object) -> str:
        if type(operand) is Traced:
            return operand.name
        self._names[name := f"c{id(operand)}"] = operand
        return name

    def compiled(
        self, outputs: Sequence[Any] | None
    ) -> Callable[..., int | tuple[float, ...] | None]:
        """From the inputs to the `outputs`, or to the number of the first guard that fails."""
        result = (
            "None" if outputs is None else f"({''.join(self.name(each) + ',' for each in outputs)})"
        )
        head = f"def replay({', '.join(each.name for each in self.inputs)}):"
        # The code holds only names of our own; every value is passed in by name.
        exec("\n    ".join([head, *self._lines, f"return {result}"]), self._names)
        replay: Callable[..., int | tuple[float, ...] | None] = self._names["replay"]
        return replay


TAPE: ContextVar[Tape | None] = ContextVar("tape", default=None)


def _arithmetic(sign: str, compute: Callable[[Any, Any], Any], is_reflected: bool = False) -> Any:
    def method(self: "Traced", other: object) -> "Traced":
        code, values = self.pair(sign, other, is_reflected)
        return self.tape.step(code, compute(*values))

    return method


def _comparison(sign: str, compare: Callable[[Any, Any], bool]) -> Any:
    def method(self: "Traced", other: object) -> bool:
        code, values = self.pair(sign, other)
        return self.tape.guard(code, compare(*values))

    return method


def _escape(*_: object, **__: object) -> NoReturn:
    raise Escaped


class Traced:
    """No subclass of float, which C code could read unnoticed."""

    __slots__ = "name", "plain", "tape"

    def __init__(self, tape: Tape, name: str, plain: float) -> None:
        self.tape, self.name, self.plain = tape, name, plain

    def pair(self, sign: str, other: object, is_reflected: bool = False) -> tuple[str, list[Any]]:
        if not isinstance(other, Traced | int | float):
            raise Escaped
        operands = (other, self) if is_reflected else (self, other)
        values = [each.plain if isinstance(each, Traced) else each for each in operands]
        return f" {sign} ".join(map(self.tape.name, operands)), values

    def __neg__(self) -> "Traced":
        return self.tape.step(f"-{self.name}", -self.plain)

    def __abs__(self) -> "Traced":
        return self.tape.step(f"abs({self.name})", abs(self.plain))

    def __bool__(self) -> bool:
        return self.tape.guard(self.name, bool(self.plain))

    __add__, __radd__ = _arithmetic("+", operator.add), _arithmetic("+", operator.add, True)
    __sub__, __rsub__ = _arithmetic("-", operator.sub), _arithmetic("-", operator.sub, True)
    __mul__, __rmul__ = _arithmetic("*", operator.mul), _arithmetic("*", operator.mul, True)
    __truediv__ = _arithmetic("/", operator.truediv)
    __rtruediv__ = _arithmetic("/", operator.truediv, True)
    __lt__, __le__ = _comparison("<", operator.lt), _comparison("<=", operator.le)
    __gt__, __ge__ = _comparison(">", operator.gt), _comparison(">=", operator.ge)
    __eq__, __ne__ = _comparison("==", operator.eq), _comparison("!=", operator.ne)
    __float__ = __int__ = __hash__ = __format__ = __repr__ = __round__ = __array__ = _escape
    __pow__ = __rpow__ = __mod__ = __floordiv__ = __getattr__ = _escape
