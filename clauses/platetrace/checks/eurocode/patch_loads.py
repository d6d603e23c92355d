"""The inputs of a load on a part of a long edge, which two checks share."""

from collections.abc import Iterator

from calctrace.sheets import Number, Sheet
from platetrace.checks import common
from platetrace.codes.en1993_1_5.s10_reduced_stress.edge_loads import EN, SHORTEST, sides
from platetrace.sections.girder import SIDES

_NEEDS = {
    f"{key}_{side}": (f"{other}_{side}",) for side in SIDES for key, other in ("Fs", "sF", "xF")
}


def inputs(side: str) -> Iterator[Number]:
    yield Number(EN[f"F_{side}"], "300 kN")
    yield Number(EN[f"s_{side}"], "400 mm")
    yield Number(EN[f"x_{side}"], "1500 mm", help="Without it, the middle of the panel.")


def faults(sheet: Sheet) -> list[str]:
    return list(common.unmet(sheet, _NEEDS, "a patch load")) or list(_misfits(sheet))


def _misfits(sheet: Sheet) -> Iterator[str]:
    a = sheet.step("a")
    for side in sides(sheet):
        length = sheet.step(f"s_{side}")
        centre = sheet.value(f"x_{side}") if sheet.has(f"x_{side}") else a.value / 2
        if length.value / 2 > min(centre, a.value - centre) * (1 + 1e-9):
            yield f"{length}: the load, with its middle at {centre:g} mm, does not lie within {a}."
        if length.value < SHORTEST * sheet.value("b"):
            yield f"{length}: shorter than the limit of {SHORTEST:g}·b."
