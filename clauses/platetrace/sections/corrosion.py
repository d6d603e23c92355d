"""A plate's thickness after corrosion."""

from dataclasses import replace

from calctrace.base import LENGTH, NOT_NEGATIVE, InputError, Symbol
from calctrace.sheets import Sheet, Value
from platetrace.sections.symbols import SECTION

LOSS = Symbol("loss", LENGTH, "Loss of thickness", "Dickenverlust", NOT_NEGATIVE, "Δt")
LOSSES = {
    plate: replace(LOSS, name=f"loss_{plate}", en=en, de=de, shown=f"Δt_{index}")
    for plate, index, en, de in (
        ("w", "w", "Loss of thickness, web", "Dickenverlust, Steg"),
        ("top", "top", "Loss of thickness, top flange", "Dickenverlust, Obergurt"),
        ("bottom", "bot", "Loss of thickness, bottom flange", "Dickenverlust, Untergurt"),
    )
}
_LEFT = Symbol("t_rest", LENGTH, "Thickness that is left", "Restdicke", shown="t_r")
_LEFT_OF = {
    plate: replace(_LEFT, name=f"t_{plate}_rest", shown=f"t_{index},r")
    for plate, index in (("w", "w"), ("top", "top"), ("bottom", "bot"))
}
_REST = SECTION.with_symbols(LOSS, _LEFT).equation("", "t_rest = t - loss")


def thin(sheet: Sheet, plate: str = "") -> Value:
    """From now on `t`, or that of a girder's `plate`, is what is left. Returns the nominal one."""
    name, key = (f"t_{plate}", f"loss_{plate}") if plate else ("t", "loss")
    nominal = sheet.step(name)
    if sheet.has_own(key):
        loss = sheet.step(key)
        if loss.value >= nominal.value:
            raise InputError(f"{loss}: must be less than {nominal}.")
        left = sheet.derive(_REST, named=_LEFT_OF.get(plate), t=nominal, loss=loss)
        sheet.alias(**{name: left})
    return nominal
