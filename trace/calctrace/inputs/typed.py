"""A number with its unit, as people type it. It is parsed, never evaluated."""

import math
import numbers
import re
import unicodedata
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from typing import Any, NamedTuple

import pint

from calctrace.base.errors import InputError, quoted
from calctrace.base.symbols import ANY, Symbol
from calctrace.base.text import Language
from calctrace.base.units import ANGLE, FORCE, MOMENT, NUMBER, REGISTRY, Unit, product, unit_for
from calctrace.inputs.foreign import as_ours, is_physical

_UNIT_NAMES = (  # noqa: SIM905
    "mm cm dm m km in ft N kN MN kp Mp kip Pa kPa MPa GPa ksi "
    "Nmm Ncm Nm kNmm kNcm kNm MNm kpcm kpm Mpcm Mpm deg rad"
).split()
_UNITS = {name.lower(): name for name in _UNIT_NAMES}
# These are other SI units, so they are not taken for a slip in letter case.
_OTHER_UNITS = {"mN", "mPa", "Mm", "mNm", "nm", "mp", "MP", "kP"}
_POND_UNITS = {"kp", "Mp", "kpcm", "kpm", "Mpcm", "Mpm"}
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−–’", "0123456789---'")
_VALUE = re.compile(r"([-+]?) ?([\d.,][\d.,' ]*?)(?:e([-+]?\d{1,3}))? ?([^\d.,' ].*)?", re.I | re.A)
# Most cells of a load table. Three decimals could be grouped digits.
_PLAIN = re.compile(r"(-?\d+(?:\.(?!\d{3} )\d+)?) ([A-Za-z]+)", re.A)
_FACTOR = re.compile(r" ?([-*/·⋅×. ]?) ?([A-Za-z]+)(?: ?(?:\^|\*\*)? ?(-?\d))?")
_ANGLES = {"deg", "rad"}
SMALLEST, LARGEST, _LONGEST = 1e-12, 1e18, 100


class Typed(NamedTuple):
    """In N and mm. `in_pond` asks for the note that kp was taken as 10 N."""

    value: float
    in_pond: bool = False


def read_value(given: object, symbol: Symbol, language: Language) -> Typed:
    """Raises InputError with the cause alone; the caller adds key and value."""
    unit = symbol.unit
    if isinstance(given, pint.Quantity):
        typed = Typed(_from_pint(given, unit))
    elif is_physical(given):
        typed = Typed(_from_pint(as_ours(given), unit))
    elif isinstance(given, str):
        typed = _from_text(given, unit, language)
    elif isinstance(given, numbers.Real | Decimal) and not isinstance(given, bool):
        if unit.printed:
            raise InputError(f"the unit is missing; expected {expected(unit)}.")
        typed = Typed(_to_float(given))
    else:
        raise InputError(f"expected {expected(unit)}.")
    if not math.isfinite(typed.value):
        raise InputError("expected a finite number.")
    if typed.value and not SMALLEST <= abs(typed.value) <= LARGEST:
        raise InputError(f"its size must lie between {SMALLEST:g} and {LARGEST:g} in N and mm.")
    if typed.value not in symbol.range:
        raise InputError(f"must be {symbol.range}.")
    return Typed(typed.value + 0.0, typed.in_pond)


def as_text(value: float, unit: Unit) -> str | float:
    """For a saved case: reads back as the same value in either language."""
    if not unit.printed:
        return value
    if unit in (FORCE, MOMENT):
        # A slight load in N would be taken for a slip. Moving the decimal mark loses no digit.
        digits = (Decimal(repr(value)) / Decimal(unit.factor)).normalize()
        return _unambiguous(f"{digits:f}", unit.printed)
    return _unambiguous(repr(value).removesuffix(".0"), unit.base)


def as_typed_in_print(value: float, unit: Unit) -> str | float:
    """The same in the unit that sheets print, to twelve digits."""
    digits = f"{value / unit.factor:.12g}"
    return _unambiguous(digits, unit.pretty) if unit.printed else float(digits)


def _unambiguous(digits: str, unit: str) -> str:
    could_be_grouped = re.fullmatch(r"-?[1-9]\d{0,2}\.\d{3}", digits)
    return f"{digits}{'0' if could_be_grouped else ''} {unit}"


def expected(unit: Unit) -> str:
    return f'{unit.noun} with its unit, such as "12 {unit.pretty}"' if unit.printed else unit.noun


def _to_float(number: Any) -> float:
    try:
        return float(number)
    except (OverflowError, ValueError):
        return math.inf


def _from_pint(quantity: Any, unit: Unit) -> float:
    try:
        return float(f"{float(quantity.m_as(unit.base)):.15g}")
    except (pint.PintError, TypeError, ValueError, OverflowError):
        raise InputError(f"expected {unit.noun}, as a single value.") from None


# Each row of a load table reads its case's own values again.
@lru_cache(maxsize=256)
def _from_text(text: str, unit: Unit, language: Language) -> Typed:
    if len(text) <= _LONGEST and (plain := _PLAIN.fullmatch(text)):
        size, in_pond = unit_size(plain[2], unit)
        return Typed(float(Decimal(plain[1]) * Decimal(repr(size))), in_pond)
    sign, digits, exponent, typed_unit = _parts(text, expected(unit))
    if typed_unit is None and unit.printed:
        raise InputError(f"the unit is missing; expected {expected(unit)}.")
    size, in_pond = unit_size(typed_unit, unit) if typed_unit else (1.0, False)
    number = Decimal(f"{sign}{_plain_digits(digits.strip(), language)}e{exponent or 0}")
    return Typed(float(number * Decimal(repr(size))), in_pond)


def _parts(text: str, wanted: str) -> tuple[Any, ...]:
    """Sign, digits, exponent and unit."""
    if len(text) > _LONGEST:
        raise InputError(f"too long; expected {wanted}.")
    # Raised digits belong to units: 10³ mm must not become 103 mm.
    text = re.sub(r"(?<=[\d.,])\s*(?=[⁰¹²³⁴-⁹⁻])", "^", text).translate(_RAISED)
    visible = "".join(char for char in text if unicodedata.category(char) != "Cf")
    if not (parts := _VALUE.fullmatch(" ".join(visible.split()))):
        raise InputError(f"not a number; expected {wanted}.")
    return parts.groups()


def _plain_digits(digits: str, language: Language) -> str:
    """Without grouping, and with a decimal point."""
    grouping = "." if language == "de" else ","
    if re.fullmatch(rf"[1-9]\d{{0,2}}{re.escape(grouping)}\d{{3}}", digits):
        mark = "," if language == "de" else "."
        whole, fraction = digits.replace(grouping, ""), digits.replace(grouping, mark)
        raise InputError(
            f"{digits} can mean {whole} or {fraction.rstrip('0').rstrip(mark)}. "
            f"Write {whole} or {fraction}."
        )
    if re.fullmatch(r"\d+[.,]?\d*|[.,]\d+", digits):
        return digits.replace(",", ".")
    grouped = re.fullmatch(r"([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", digits)
    if not grouped:
        raise InputError(f"{digits} is not a number.")
    return f"{grouped[1].replace(grouped[2], '')}.{grouped[3] or 0}"


@lru_cache(maxsize=256)
def unit_size(typed: str, unit: Unit) -> tuple[float, bool]:
    factors = _factors(typed, expected(unit))
    written, names = product(factors), {name for name, _ in factors}
    is_angle = bool(names & _ANGLES)
    if REGISTRY.Unit(written).dimensionality != unit.dimension or is_angle != (unit.base == "rad"):
        raise InputError(f"{typed} is the wrong kind of unit; expected {expected(unit)}.")
    return unit.size_of(written), bool(names & _POND_UNITS)


@lru_cache(maxsize=256)
def unit(typed: str) -> Unit:
    """For a symbol that is printed in this unit, such as "kN/m" or "cm⁴"."""
    if not typed.strip():
        return NUMBER
    factors = _factors(typed.strip(), 'a unit such as "kN/m"')
    written = product(factors)
    usual = ANGLE if written in _ANGLES else unit_for(REGISTRY.Unit(written).dimensionality)
    if usual is None or (usual is not ANGLE and _ANGLES & dict(factors).keys()):
        raise InputError(f"{typed} is no unit that a sheet can print.")
    return (
        usual
        if usual in (NUMBER, ANGLE) or usual.printed == written
        else replace(usual, printed=written)
    )


def unit_of(given: object) -> Unit:
    """Of a value whose kind is not known beforehand."""
    if isinstance(given, pint.Quantity):
        return unit(f"{given.units:~C}")
    parts = _parts(given, "a number with its unit") if isinstance(given, str) else None
    return unit(parts[3]) if parts and parts[3] else NUMBER


def quantity(typed: str) -> Any:
    """A pint quantity that goes with those of a sheet, from text such as "5 kN/m"."""
    try:
        kind = unit_of(typed)
        return kind.quantity(read_value(typed, Symbol("x", kind, "", range=ANY), "en").value)
    except InputError as error:
        raise InputError(f"{quoted(typed)}: {error}") from None


def _factors(typed: str, wanted: str) -> list[tuple[str, int]]:
    rest, below = typed.translate(_RAISED).replace("°", "deg"), False
    factors: list[tuple[str, int]] = []
    while rest:
        factor = _FACTOR.match(rest)
        if not factor or (bool(factors) != bool(factor[1]) and not factor[0].startswith(" ")):
            raise InputError(f"not a number with a unit; expected {wanted}.")
        if factor[2].lower() not in _UNITS or factor[2] in _OTHER_UNITS:
            raise InputError(f"the unit {factor[2]} is unknown; expected {wanted}.")
        if below and factor[1] != "/":
            raise InputError(f"it is unclear what {typed} divides by; expected {wanted}.")
        below = factor[1] == "/"
        factors.append((_UNITS[factor[2].lower()], int(factor[3] or 1) * (-1 if below else 1)))
        rest = rest[factor.end() :]
    return factors
