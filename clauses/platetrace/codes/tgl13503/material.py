"""Section 2: steel, safety factors and the allowable stress."""

from calctrace.base import Text, verbatim
from calctrace.equations.equation import Equation
from calctrace.equations.source import Source
from calctrace.sheets import Sheet, Value
from platetrace.codes.tgl13503.symbols import TGL

CLASSES = {"S 38/24": 240, "S 45/30": 300, "S 52/36": 360, "S 60/45": 450}
GRADES = {name: name for name in CLASSES} | {
    **dict.fromkeys(("St 38", "St 38u-2", "St 38b-2", "St 38-3"), "S 38/24"),
    **dict.fromkeys(("H 45", "H 45-2"), "S 45/30"),
    **dict.fromkeys(("St 52", "St 52-3", "H 52", "H 52-3"), "S 52/36"),
    **dict.fromkeys(("H 60", "H 60-3"), "S 60/45"),
    "St 37": "St 37",
}
LOAD_CASES = {
    "H": Text("load case H", "Grenzlastfall H"),
    "HZ": Text("load case HZ", "Grenzlastfall HZ"),
    "S": Text("load case S", "Grenzlastfall S"),
}
_NO_CLASS = Text(
    "St 37 is no steel of TGL 13503. It is taken as S235, which is to be confirmed. Check it "
    "against the structure's documents, also for the thickness, and give it as sigma_F.",
    "St 37 ist kein Stahl der TGL 13503. Er wird wie S235 angesetzt, was zu bestätigen ist. Bitte "
    "an den Bauwerksunterlagen prüfen, auch für die Blechdicke, und als sigma_F angeben.",
)
HEADING = Text("Steel and safety", "Stahl und Sicherheit")


def by_load_case(source: Source, clause: str, name: str, *written: str) -> dict[str, Equation]:
    """For H, HZ and S in turn."""
    return {
        case: source.equation(clause, f"{name} = {each}", case=LOAD_CASES[case])
        for case, each in zip(LOAD_CASES, written, strict=True)
    }


SIGMA_F = {
    name: TGL.equation("4", f"sigma_F = {value}*MPa", case=verbatim(name))
    for name, value in (CLASSES | {"St 37": 235}).items()
}
NU_KR = by_load_case(TGL, "2", "nu_kr", "1.50", "1.33", "1.20")
ALLOWABLE = TGL.equation("6.1", "zul_sigma = sigma_F/nu_kr", interpreted=True)
TAU_F = TGL.equation("16.2.2", "tau_F = sigma_F/sqrt(3)")


def yield_strength(sheet: Sheet, key: str = "steel") -> None:
    if not sheet.has("sigma_F"):
        sheet.derive(SIGMA_F[grade := GRADES[str(sheet.option(key))]])
        if grade not in CLASSES:
            sheet.warn(_NO_CLASS)


def of_load_case(sheet: Sheet, equations: dict[str, Equation]) -> Equation:
    return equations[str(sheet.option("load_case"))]


def safety_factor(sheet: Sheet) -> Value:
    return sheet.step("nu_kr") if sheet.has("nu_kr") else sheet.derive(of_load_case(sheet, NU_KR))


def allowable_stress(sheet: Sheet) -> Value:
    safety_factor(sheet)
    return sheet.step("zul_sigma") if sheet.has("zul_sigma") else sheet.derive(ALLOWABLE)


def of_member(sheet: Sheet) -> None:
    sheet.heading(HEADING)
    yield_strength(sheet)
    allowable_stress(sheet)
