"""What corrosion has left of a plate, or of each plate of a stiffener."""

from collections.abc import Iterator
from dataclasses import replace

from calctrace.base import LENGTH, NOT_NEGATIVE, InputError, Symbol
from calctrace.sheets import Sheet, Value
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
_OF_GIRDER = (
    ("w", "w", "web", "Steg"),
    ("top", "top", "top flange", "Obergurt"),
    ("bottom", "bot", "bottom flange", "Untergurt"),
)
LOSSES = {
    plate: replace(
        LOSS,
        name=f"loss_{plate}",
        en=f"Loss of thickness, {en}",
        de=f"Dickenverlust, {de}",
        shown=f"Δt_{index}",
    )
    for plate, index, en, de in _OF_GIRDER
}
_LEFT_OF = {
    plate: replace(GEOMETRY["t_net"], name=f"t_{plate}_net", shown=f"t_{index},net")
    for plate, index, _, _ in _OF_GIRDER
}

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


def thin(sheet: Sheet, plate: str = "") -> Value:
    """The same for `t` alone, or for that of a girder's `plate`. Returns the nominal one."""
    name, key = (f"t_{plate}", f"loss_{plate}") if plate else ("t", "loss")
    nominal = sheet.step(name)
    if sheet.has_own(key):
        loss = sheet.step(key)
        if loss.value >= nominal.value:
            raise InputError(f"{loss}: leaves nothing of {nominal}.")
        left = sheet.derive(LEFT["t"], named=_LEFT_OF.get(plate), t=nominal, loss=loss)
        sheet.alias(**{name: left})
    return nominal
