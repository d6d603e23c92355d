"""What a check takes to be plausible input. Outside these limits its sheet warns.

Numbers are in N and mm, and count without their sign. `rib.h` is the `h` of each part whose scope
is `rib`. A limit whose inputs are absent does not apply.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from calctrace.base.text import Text
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.steps import Given, Remark, Selected


@dataclass(frozen=True)
class Entries:
    """The inputs of a case by name. Reading them here does not count as using them."""

    numbers: dict[str, float]
    words: Mapping[str, str | bool]
    points: Mapping[str, Sequence[tuple[float, float]]]

    @staticmethod
    def of(sheet: Sheet) -> "Entries":
        inputs = sheet.ledger.inputs
        return Entries(
            {each.name: each.value for each in inputs if isinstance(each, Given)},
            {each.name: each.value for each in inputs if isinstance(each, Selected)},
            sheet.points,
        )

    def __getitem__(self, name: str) -> float:
        return self.numbers[name]

    def get(self, name: str, otherwise: float = 0.0) -> float:
        return self.numbers.get(name, otherwise)


@dataclass(frozen=True)
class Usual:
    """Zero is plausible for whatever has a unit, as it is the same in each.

    One that `supersedes` turns a clause's own warning about this input alone into a note.
    """

    key: str
    low: float
    high: float
    supersedes: bool = False


@dataclass(frozen=True)
class Ratio:
    """`under` may be a product, such as `b*t`."""

    over: str
    under: str
    low: float
    high: float

    @cached_property
    def keys(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((self.over, *self.under.split("*"))))


@dataclass(frozen=True)
class Load:
    """Judged by its share of a crude `capacity`, of which it may be `most` times.

    A slight load is a slip if its whole `group` is slight. Beside a real load it is an ordinary
    trace, unless it is typed in a unit as small as N, Nm or kp.
    """

    key: str
    capacity: Callable[[Entries], float]
    group: str | None = "main"
    most: float = 5.0


@dataclass(frozen=True)
class Conflict:
    """Inputs that contradict each other. `find` words that, or returns None."""

    find: Callable[[Entries], Remark | None]


@dataclass(frozen=True)
class StandsIn:
    """An input for what the check would otherwise compute under the same name.

    It may be `most` times that. `advice` says when more can be right.
    """

    key: str
    most: float
    advice: Text


Limit: TypeAlias = Usual | Ratio | Load | Conflict | StandsIn


def usual(keys: str, low: float, high: float) -> tuple[Usual, ...]:
    """The same range for several keys, with spaces between them."""
    return tuple(Usual(key, low, high) for key in keys.split())
