"""Units. pint converts at the boundary; inside, every value is a float in N and mm."""

import re
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import pint

# Stock pint reads kNm as a yarn count and kp as 9.81 N, and is slow to load.
_DEFINITIONS = """
milli- = 1e-3 = m-
centi- = 1e-2 = c-
deci- = 1e-1 = d-
kilo- = 1e3 = k-
mega- = 1e6 = M-
giga- = 1e9 = G-
meter = [length] = m = metre
newton = [force] = N
radian = [] = rad
degree = 0.017453292519943295 * radian = deg
pascal = newton / meter ** 2 = Pa
pond = 0.01 * newton = p
newton_meter = newton * meter = Nm
newton_centimeter = newton * centimeter = Ncm
newton_millimeter = newton * millimeter = Nmm
pond_meter = pond * meter = pm
pond_centimeter = pond * centimeter = pcm
inch = 25.4 * millimeter = in
foot = 12 * inch = ft
kip = 4448.2216152605 * newton
ksi = kip / inch ** 2
lbf = kip / 1000
psi = lbf / inch ** 2
"""


class _Quantity(pint.UnitRegistry.Quantity):  # type: ignore[type-arg]
    def __format__(self, spec: str) -> str:
        """In LaTeX, as handcalcs asks for it: 35.5 kN, and not 35500 megapascal·millimeter²."""
        if not spec.endswith("L"):
            return str(super().__format__(spec))
        tidy = self
        if len(self._units) > 1 and (unit := unit_for(self.dimensionality)):
            tidy = self.to(unit.printed)
        written = super(_Quantity, tidy).__format__(spec[:-1].replace("~", "") + "~L")
        return str(written).removesuffix("\\ ")


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    Quantity = _Quantity


REGISTRY: pint.UnitRegistry[Any] = _Registry(None)
REGISTRY.formatter.default_format = "~P"
REGISTRY.load_definitions(_DEFINITIONS.strip().splitlines())

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@dataclass(frozen=True, eq=False)
class Unit:
    """A kind of quantity: the unit in which sheets print it, and the one it is held in."""

    printed: str
    base: str
    noun: str

    @cached_property
    def factor(self) -> float:
        """Base units in one printed unit."""
        return self.size_of(self.printed)

    @cached_property
    def dimension(self) -> Any:
        return REGISTRY.Unit(self.base).dimensionality

    @cached_property
    def pretty(self) -> str:
        if self.printed == "deg":
            return "°"
        raised = re.sub(r"\*\*(-?\d)", lambda power: power[1].translate(SUPERSCRIPTS), self.printed)
        return raised.replace("*", "·")

    @cached_property
    def name_and_power(self) -> tuple[str, str]:
        """For a notation that raises the last power itself."""
        name, power = self.pretty, re.search(r"(?<=\*\*)-?\d$", self.printed)
        return (name[: -len(power[0])], power[0].replace("-", "−")) if power else (name, "")

    def size_of(self, unit: str) -> float:
        """Base units in one `unit`, without the noise of pint's chain of factors."""
        return float(f"{REGISTRY.Quantity(1.0, unit).m_as(self.base):.15g}")

    def quantity(self, value: float) -> Any:
        return REGISTRY.Quantity(value / self.factor, self.printed)


NUMBER = Unit("", "", "a plain number")
LENGTH = Unit("mm", "mm", "a length")
# Along a whole structure.
DISTANCE = Unit("m", "mm", "a length")
AREA = Unit("mm**2", "mm**2", "an area")
FIRST_MOMENT = Unit("mm**3", "mm**3", "a first moment of area")
SECOND_MOMENT = Unit("mm**4", "mm**4", "a second moment of area")
FORCE = Unit("kN", "N", "a force")
MOMENT = Unit("kNm", "N*mm", "a moment")
STRESS = Unit("MPa", "N/mm**2", "a stress")
ANGLE = Unit("deg", "rad", "an angle")
MODULUS = Unit("mm**3", "mm**3", "a section modulus")
WARPING = Unit("mm**6", "mm**6", "a warping constant")
LINE_LOAD = Unit("N/mm", "N/mm", "a force per length")
UNITS = (
    NUMBER,
    LENGTH,
    AREA,
    FIRST_MOMENT,
    SECOND_MOMENT,
    FORCE,
    MOMENT,
    STRESS,
    WARPING,
    LINE_LOAD,
)

# What a constant in a formula may carry, as in 235*MPa.
CONSTANT_UNITS = {unit.printed: unit for unit in (LENGTH, FORCE, MOMENT, STRESS, ANGLE)}


@cache
def unit_for(dimension: Any) -> Unit | None:
    """The usual one, or else N and mm. None unless both have a whole power of one digit."""
    powers = {"N": dimension["[force]"], "mm": dimension["[length]"]}
    if any(abs(each - round(each)) > 1e-9 or abs(each) > 9 for each in powers.values()):
        return None
    base = product([(name, round(each)) for name, each in powers.items() if round(each)])
    usual = (each for each in UNITS if each.dimension == REGISTRY.Unit(base).dimensionality)
    return next(usual, Unit(base, base, "a value"))


def product(factors: list[tuple[str, int]]) -> str:
    """Of units with their powers, with at most one of them under the bar."""

    def raised(name: str, power: int) -> str:
        return name if power == 1 else f"{name}**{power}"

    *above, (name, power) = factors or [("", 1)]
    if above and power < 0 and all(each > 0 for _, each in above):
        return f"{product(above)}/{raised(name, -power)}"
    return "*".join(raised(*each) for each in factors)
