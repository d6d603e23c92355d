"""Yield at a panel's corners. (10.5) leaves out tension, and χ_w can exceed 1."""

from itertools import product

from calctrace.base import Text
from calctrace.sheets import Duty, Sheet, Value
from platetrace.codes.en1993_1_1 import yield_criterion
from platetrace.codes.en1993_1_5.symbols import EUROCODE

OTHER_EDGE = EUROCODE.equation("10(5), Note 2", "sigma_x_2 = psi*sigma_x", interpreted=True)

_YIELD = Text("Yield", "Fließen")
_TENSION = Text("Yield where the stress is tension", "Fließen im Zugbereich")
AT_END = Text(
    "Yield with the stresses of end {number}", "Fließen mit den Spannungen von Ende {number}"
)
DUTY = Duty(
    _YIELD,
    yield_criterion.UTILISATION.citation,
    also=(_TENSION, AT_END(number=1), AT_END(number=2)),
)
_RATIOS = {"sigma_x": "psi", "sigma_z": "psi_z"}


def verify(sheet: Sheet) -> None:
    """The worst corner, and each at which one stress alone turns to a tension that can govern."""
    sheet.heading(_YIELD)
    in_tension = [
        (name,)
        for name, other in (("sigma_x", "sigma_z"), ("sigma_z", "sigma_x"))
        if sheet.value(name) > 0
        and sheet.value(_RATIOS[name]) < (0 if sheet.value(other) > 0 else -1)
    ]
    for turned in in_tension:
        axis = turned[0][-1]
        _corner(sheet.scope(f"tension_{axis}", f"t{axis}"), turned, _TENSION)
    corners = [sum(each, ()) for each in product(*(((), (name,)) for name in _RATIOS))]
    worst = max(corners, key=lambda each: _squared(sheet, each))
    if worst not in in_tension:
        _corner(sheet.scope("corner", "e"), worst, _YIELD)


def _squared(sheet: Sheet, turned: tuple[str, ...]) -> float:
    x, z = (
        sheet.value(name) * sheet.value(psi) if name in turned else sheet.value(name)
        for name, psi in _RATIOS.items()
    )
    return x * x + z * z - x * z


def _corner(own: Sheet, turned: tuple[str, ...], title: Text) -> None:
    """The stresses that are `turned` are those of the other edge."""
    stresses: dict[str, Value] = {"tau_Ed": own.step("tau")}
    for name, psi in _RATIOS.items():
        stress = own.step(name)
        if name in turned:
            stress = own.derive(
                OTHER_EDGE, named=EUROCODE[f"{name}_2"], psi=own.step(psi), sigma_x=stress
            )
        stresses[f"{name}_Ed"] = stress
    own.verify(own.derive(yield_criterion.UTILISATION, named=None, **stresses), title)
