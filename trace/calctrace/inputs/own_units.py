"""The units that a user's own lines can name."""

import ast
import re
from functools import lru_cache
from typing import TypeAlias

from calctrace.base.errors import InputError, printable
from calctrace.base.units import ANGLE, NUMBER, REGISTRY, Unit, product, unit_for

Factors: TypeAlias = tuple[tuple[str, int], ...]

# Stands among the values for a name that is meant as the unit.
AS_UNIT = "unit"
# What people call forallpeople and pint's registry.
UNIT_MODULES = "si", "u", "ureg", "unit", "units"
METRIC = "mm cm m N kN MN Nm kNm MNm Pa kPa MPa GPa deg".split()  # noqa: SIM905
_FURTHER = "dm km Nmm Ncm kNmm kNcm rad ft lbf kip psi ksi".split()  # noqa: SIM905
UNITS: dict[str, Factors] = {
    **{name: ((name, 1),) for name in (*METRIC, *_FURTHER)},
    **{"degree": (("deg", 1),), "radian": (("rad", 1),), "inch": (("in", 1),)},
    # A force, as in forallpeople. A sheet has no mass.
    "lb": (("lbf", 1),),
    **{"plf": (("lbf", 1), ("ft", -1)), "klf": (("kip", 1), ("ft", -1))},
    **{"psf": (("lbf", 1), ("ft", -2)), "ksf": (("kip", 1), ("ft", -2))},
    **{"pcf": (("lbf", 1), ("ft", -3)), "kcf": (("kip", 1), ("ft", -3))},
    **{"lbft": (("lbf", 1), ("ft", 1)), "kipft": (("kip", 1), ("ft", 1))},
    **{"lbin": (("lbf", 1), ("in", 1)), "kipin": (("kip", 1), ("in", 1))},
}
_TYPED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻·⋅", "0123456789-**")


def raised(factors: Factors, power: int) -> Factors:
    return tuple((name, each * power) for name, each in factors)


@lru_cache(maxsize=256)
def unit_from(factors: Factors) -> Unit:
    if not factors:
        return NUMBER
    if factors == UNITS["deg"]:
        return ANGLE
    written = product(list(factors))
    is_simple = len(factors) <= 6 and all(0 < abs(power) <= 9 for _, power in factors)
    usual = unit_for(REGISTRY.Unit(written).dimensionality) if is_simple else None
    if usual is None or "deg" in dict(factors):
        raise InputError(f"{printable(written)} is no unit that a sheet can print.")
    return usual if usual.printed == written else Unit(written, usual.base, usual.noun)


def asked_unit(python: ast.expr) -> Unit:
    """The argument of .to(): text such as "kN/m²", or a formula such as kN/m**2."""
    if isinstance(python, ast.Constant) and isinstance(text := python.value, str):
        spelt = re.sub(r"(?<=[A-Za-z])(?=[⁰¹²³⁴-⁹⁻\d])", "**", text[:100]).translate(_TYPED)
        spelt = re.sub(r"°|\bdegrees\b", "deg", re.sub(r"\bin\b", "inch", spelt))
        try:
            spelt = re.sub(r"(?<=\w) +(?=\w)", "*", spelt.replace("^", "**").strip())
            python = ast.parse(spelt, mode="eval").body
        except (SyntaxError, ValueError):
            raise InputError(f'"{printable(text)}" is no unit such as "kN/m²".') from None
    return unit_from(_factors(python))


def _factors(python: ast.expr) -> Factors:
    match python:
        case ast.Name(id=name) | ast.Attribute(attr=name):
            if name not in UNITS:
                raise InputError(
                    f"the unit {printable(name)} is unknown. Known: {', '.join(UNITS)}."
                )
            return UNITS[name]
        case ast.Constant(value=1):
            return ()
        case ast.BinOp(left, ast.Mult() | ast.Div() as sign, right):
            return _factors(left) + raised(_factors(right), 1 if isinstance(sign, ast.Mult) else -1)
        case ast.BinOp(left, ast.Pow(), ast.Constant(value=int(power))) if power < 10:
            return raised(_factors(left), power)
        case ast.BinOp(left, ast.Pow(), ast.UnaryOp(ast.USub(), power)):
            return raised(_factors(ast.BinOp(left, ast.Pow(), power)), -1)
    raise InputError('.to() takes a unit such as kN/m**2 or "kN/m²".')
