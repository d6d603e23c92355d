"""16.2.3 and 17.1.1: the safety factors of a plate."""

from calctrace.sheets import Sheet, Value
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.material import LOAD_CASES, by_load_case
from platetrace.codes.tgl13503.plates.plate_symbols import TGL

GENERAL = by_load_case(TGL, "16.2.3", "nu_z", "1.50", "1.33", "1.20")
MANY_STIFFENERS = by_load_case(TGL, "17.1.1", "nu_tau", "1.50", "1.33", "1.20")
USUAL = {
    "z": {
        case: TGL.equation(
            "16.2.3", f"nu_z = {top} - {slope}*(1 - psi)", at_least=least, case=LOAD_CASES[case]
        )
        for case, (top, slope, least) in zip(
            LOAD_CASES,
            (("1.50", "0.075", "1.35"), ("1.33", "0.040", "1.25"), ("1.20", "0.050", "1.10")),
            strict=True,
        )
    },
    "y": by_load_case(
        TGL, "16.2.3", "nu_y", "1.35 + 0.15*F_ratio", "1.25 + 0.08*F_ratio", "1.10 + 0.10*F_ratio"
    ),
    "tau": by_load_case(TGL, "16.2.3", "nu_tau", "1.35", "1.25", "1.10"),
}


def factor(sheet: Sheet, stress: str, is_plain: bool, stiffeners: int) -> Value:
    """A field `is_plain` if it is unstiffened and hinged along both long edges."""
    if stress == "z":
        equations = USUAL["z"] if is_plain else GENERAL
    else:
        equations = MANY_STIFFENERS if stiffeners > 2 else USUAL[stress]
    return sheet.derive(material.of_load_case(sheet, equations), named=TGL[f"nu_{stress}"])
