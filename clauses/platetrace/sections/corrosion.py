"""A stiffener whose plates have each lost some of their thickness."""

from collections.abc import Iterator

from calctrace.base import LENGTH, NOT_NEGATIVE, Symbol
from calctrace.sheets import Sheet
from platetrace.sections.bulb import GEOMETRY as OF_BULB

LOSS = Symbol(
    "loss",
    LENGTH,
    "Loss of thickness of each plate",
    "Dickenverlust jedes Bleches",
    NOT_NEGATIVE,
    "Δt",
)
GEOMETRY = OF_BULB.with_symbols(
    LOSS,
    Symbol("t_net", LENGTH, "Thickness that is left", "Restdicke"),
    Symbol("t_f_net", LENGTH, "Thickness that is left of the flange", "Restdicke des Gurtes"),
    Symbol("r_net", LENGTH, "Radius that is left", "Restradius"),
)

LEFT = {
    "t": GEOMETRY.equation("", "t_net = t - loss"),
    "t_f": GEOMETRY.equation("", "t_f_net = t_f - loss"),
    # Each face recedes by half the loss, which thins the bulb and keeps its outstand.
    "r": GEOMETRY.equation("", "r_net = r - loss/2"),
}


def corrode(sheet: Sheet) -> Iterator[str]:
    """From now on each name stands for what is left. Yields the faults."""
    if not sheet.has_own("loss"):
        return
    for name in filter(sheet.has_own, LEFT):
        nominal = sheet.step(name)
        sheet.alias(**{name: sheet.derive(LEFT[name])})
        if sheet.value(name) <= 0:
            yield f"{sheet.step('loss')}: leaves nothing of {nominal}."
