"""The comparison again for other thicknesses of the plate."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from calctrace.base import InputError
from calctrace.sheets import Sheet
from platetrace.procedures.comparison.methods import METHODS
from platetrace.sections.stiffeners import Stiffener


class Ratios(NamedTuple):
    """TGL over the Eurocode, without the post-critical reserve of either and with it."""

    slenderness: float
    without_reserve: float
    with_reserve: float


def ratios(start: Sheet, stiffeners: list[Stiffener]) -> Iterator[Ratios]:
    """`start` is a draft from before the derivations. What a code refuses is left out."""
    own = start.step("t")
    # A stiffened panel needs the eigenvalue solver at each point.
    count = 3 if stiffeners else 20
    for step in range(-count, count + 1):
        trial = start.draft(with_overrides=False)
        trial.alias(t=replace(own, value=own.value * 2.5 ** (-step / count)))
        try:
            reduced, effective, plain, post = (
                each.derive(trial, stiffeners).utilisation.value for each in METHODS
            )
        except InputError:
            continue
        yield Ratios(trial.value("b") / trial.value("t"), reduced / plain, effective / post)
