"""A rolled section in place of a web's and a flange's dimensions, and its one steel."""

from calctrace.base import InputError, Text
from calctrace.sheets import Choice, Sheet
from platetrace.codes.en1993_1_1 import steel
from platetrace.sections import rolled
from platetrace.sections.stiffeners import Stiffener, thicknesses

_PLATES = "h_w", "t_w", "b_f", "t_f"
_SECTION = Text("Rolled section", "Walzprofil")


def section(*also_gives: str) -> Choice:
    catalogue = rolled.catalogue(*_PLATES, *also_gives)
    return Choice("section", _SECTION, {}, "IPE 600", catalogue=catalogue)


def as_plates(sheet: Sheet) -> Sheet | None:
    """If the case names one, its scope. Its dimensions then stand for those inputs."""
    if not rolled.is_rolled(sheet):
        return None
    sheet.heading(_SECTION)
    own = rolled.dimensions(sheet)
    sheet.alias(**own.of(*_PLATES))
    return own


def as_girder(sheet: Sheet) -> Sheet | None:
    """The same for a check that has two flanges."""
    if not rolled.is_rolled(sheet):
        return None
    sheet.heading(_SECTION)
    own = rolled.dimensions(sheet)
    b, t = own.step("b_f"), own.step("t_f")
    sheet.alias(b_top=b, t_top=t, b_bottom=b, t_bottom=t, **own.of("h_w", "t_w", "r_root"))
    sheet.alias(h=own.step("h"))
    return own


def one_steel(sheet: Sheet, section: Sheet, stiffeners: list[Stiffener]) -> None:
    """Leaves f_yw and f_yf. A product's thickness is that of its flange."""
    given = [sheet.step(key) for key in ("f_y", "f_yw", "f_yf") if sheet.has(key)]
    if given and (sheet.has("steel") or any(each.value != given[0].value for each in given)):
        keys = [each.name for each in given] + ["steel"] * sheet.has("steel")
        raise InputError(
            f"{' and '.join(keys)}: a rolled section has one yield strength. Give only one of them."
        )
    name = given[0].name if given else "f_y"
    steel.yield_strength(sheet, thicknesses(section.step("t_f"), stiffeners), name)
    sheet.alias(f_yw=sheet.step(name), f_yf=sheet.step(name))
