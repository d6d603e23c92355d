"""The check `tgl-bracing`."""

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Number, Sheet
from platetrace.checks import common
from platetrace.checks.tgl import tgl_inputs
from platetrace.codes.tgl13503.members import bracing
from platetrace.codes.tgl13503.members.bracing import TGL
from platetrace.figures.schemes import braced, scheme


def calculate(sheet: Sheet) -> None:
    if not any(map(sheet.has, bracing.LOADS)):
        raise InputError("N, sum_N or sum_V: missing. Give at least one of them.")
    if faults := list(common.unmet(sheet, {"sum_N": ("l", "b"), "sum_V": ("h",)}, "section 15")):
        raise InputError(*faults)
    scheme.place(sheet, braced.CAPTION, braced.draw)
    bracing.forces(sheet)


CHECK = Check(
    "tgl-bracing",
    Text("Forces on bracing", "Stabilisierungskräfte in Verbänden"),
    tgl_inputs.EDITION,
    (
        Number(TGL["N"], "700 kN", help="The greatest in a member that is to be supported."),
        Number(TGL["sum_N"], "2400 kN", help="For a roof bracing, with l and b."),
        Number(TGL["l"], "24 m"),
        Number(TGL["b"], "6 m"),
        Number(TGL["sum_V"], "3200 kN", help="For a portal frame, with h."),
        Number(TGL["h"], "9 m"),
    ),
    calculate,
    ("F", "S", "Q", "u", "H"),
    (
        Text("the bracing's members and joints", "die Stäbe und Anschlüsse des Verbandes"),
        Text("the stretch of ropes", "die Verformung von Seilen"),
    ),
    tgl_inputs.NO_ANNEX,
    typical=("N", "sum_N", "l", "b", "sum_V", "h"),
)
