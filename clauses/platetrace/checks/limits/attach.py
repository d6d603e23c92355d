"""Gives each check the common limits, and its own unless it declares them itself."""

from dataclasses import replace

from calctrace.sheets import Check
from platetrace.checks.limits import common, eurocode, girder_parts, letter, location, rolled, tgl

_BY_CHECK = eurocode.LIMITS | letter.LIMITS | tgl.LIMITS


def with_limits(check: Check) -> Check:
    own = _BY_CHECK.get(check.name, check.limits)
    if check.name == "girder":
        own = rolled.also_by_name(*own, *girder_parts.LIMITS)
        check = replace(check, calculate=location.with_the_other(check.calculate))
    return replace(check, limits=(*common.OF_EVERY_CHECK, *own))
