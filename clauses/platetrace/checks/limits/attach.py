"""Gives each check its limits."""

from dataclasses import replace

from calctrace.sheets.check import Check
from platetrace.checks.limits import common, eurocode, letter, location, tgl

_BY_CHECK = eurocode.LIMITS | letter.LIMITS | tgl.LIMITS


def with_limits(check: Check) -> Check:
    if check.name == "girder":
        check = replace(check, calculate=location.with_the_other(check.calculate))
    return replace(check, limits=(*common.OF_EVERY_CHECK, *_BY_CHECK.get(check.name, ())))
