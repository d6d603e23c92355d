"""How many digits of a number are printed."""

from functools import lru_cache
from typing import NamedTuple

USUAL_DIGITS = 4
ALL_DIGITS = 17
_TYPED_DIGITS = 9
_PLAIN_EXPONENTS = range(-3, 6)


class Numeral(NamedTuple):
    """A number as it is printed: `mantissa` times ten to the `exponent`."""

    mantissa: str
    exponent: int = 0

    def __float__(self) -> float:
        return float(f"{self.mantissa}e{self.exponent}" if self.exponent else self.mantissa)


@lru_cache(maxsize=4096)
def rounded(value: float, digits: int = USUAL_DIGITS) -> Numeral:
    """Significant digits, but never fewer than a number has before its decimal mark."""
    if value == 0:
        return Numeral("0")
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    if exponent not in _PLAIN_EXPONENTS:
        return Numeral(mantissa, exponent)
    if abs(value - round(value)) <= abs(value) * 1e-14:
        return Numeral(str(round(value)))
    return Numeral(f"{value:.{max(0, digits - 1 - exponent)}f}")


@lru_cache(maxsize=4096)
def as_typed(value: float, digits: int = USUAL_DIGITS) -> Numeral:
    """An input keeps the digits that it was given, and gains no zeros."""
    mantissa, exponent = rounded(value, max(digits, _TYPED_DIGITS))
    return Numeral(mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa, exponent)
