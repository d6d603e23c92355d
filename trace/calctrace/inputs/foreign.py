"""Quantities of forallpeople and of other pint registries, whose base is mass, length and time."""

from typing import Any

import pint

from calctrace.base.errors import InputError
from calctrace.base.units import ANGLE, REGISTRY, unit_for

_BASE = {"gram": "kg", "meter": "m", "second": "s", "newton": "N", "radian": "rad"}


def is_physical(given: object) -> bool:
    """Without importing forallpeople, which is no dependency."""
    return type(given).__module__.partition(".")[0] == "forallpeople" and hasattr(given, "factor")


def is_quantity(given: object) -> bool:
    return isinstance(given, pint.Quantity | pint.Unit) or is_physical(given)


def as_ours(given: Any) -> Any:
    """In the unit that sheets print for its kind."""
    try:
        if is_physical(given):
            # float() would give the number that it happens to print: 1.5 for 1.5 kN and for 1.5 m.
            value, powers = given.value, given.dimensions._asdict()
        else:
            base = (1 * given).to_root_units()
            if dict(base.unit_items()) == {"radian": 1}:
                return ANGLE.quantity(float(base.m))
            powers = {_BASE.get(name, name): power for name, power in base.unit_items()}
            value = float(base.m) / 1000 ** powers.get("kg", 0)
    except (pint.PintError, TypeError, ValueError, OverflowError):
        raise InputError("expected a single value.") from None
    mass, time = powers.pop("kg", 0), powers.pop("s", 0)
    force, length = mass + powers.pop("N", 0), powers.pop("m", 0) - mass
    powers.pop("rad", 0)
    unit = unit_for(REGISTRY.UnitsContainer({"[force]": force, "[length]": length}))
    if unit is None or time != -2 * mass or any(powers.values()):
        raise InputError(
            "a sheet knows only whole powers of force and length: no mass, time or temperature."
        )
    return unit.quantity(value * 1000.0**length)
