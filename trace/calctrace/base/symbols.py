"""A symbol is declared once: name, unit, meaning, print form and the values it can take."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from calctrace.base.names import DECLARED
from calctrace.base.text import Label, Text
from calctrace.base.units import Unit


@dataclass(frozen=True)
class Range:
    """What an input or an override may be, in N and mm."""

    low: float = -math.inf
    high: float = math.inf
    includes_low: bool = True
    why: str = ""

    def __contains__(self, value: float) -> bool:
        return self.low < value <= self.high or (self.includes_low and value == self.low)

    def __str__(self) -> str:
        limits = []
        if self.low > -math.inf:
            limits.append(f"{'at least' if self.includes_low else 'greater than'} {self.low:g}")
        if self.high < math.inf:
            limits.append(f"at most {self.high:g}")
        return " and ".join(limits) + (f" ({self.why})" if self.why else "")


ANY = Range()
POSITIVE = Range(0, includes_low=False)
NOT_NEGATIVE = Range(0)
REDUCTION = Range(0, 1, includes_low=False)


@dataclass(frozen=True, eq=False)
class Symbol:
    """Compared by identity: `alpha` of one clause is not `alpha` of another."""

    name: str
    unit: Unit
    en: str
    de: str = ""
    range: Range = POSITIVE
    shown: str = ""
    # One that is the same throughout a case, so that every sub-calculation inherits it.
    is_constant: bool = False
    # The symbol for which it stands in equations, where it only prints otherwise.
    original: "Symbol | None" = None

    def __post_init__(self) -> None:
        DECLARED.add(str(self.name))

    @cached_property
    def label(self) -> Label:
        return Label.of(self.shown or self.name)._replace(is_verbatim=not self.de)

    def printed_as(self, shown: str, meaning: Text) -> "Symbol":
        return replace(self, shown=shown, en=meaning.en, de=meaning.de, original=self)

    @cached_property
    def meaning(self) -> Text:
        return Text(self.en, self.de or self.en)
