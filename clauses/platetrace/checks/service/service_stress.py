"""The check `service-stress`."""

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Default, Number, Sheet, Usual
from platetrace.checks import common
from platetrace.checks.limits import common as limits
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.en1993_1_1 import steel
from platetrace.codes.en1993_2 import stress_limits
from platetrace.codes.en1993_2.symbols import SERVICE
from platetrace.figures.schemes import element, scheme
from platetrace.symbols import COMMON

_NONE = Default(0.0)
_TITLE = Text("Stresses in service", "Spannungen im Gebrauchszustand")
_LIMITS = (
    (stress_limits.DIRECT, stress_limits.OF_DIRECT),
    (stress_limits.SHEAR, stress_limits.OF_SHEAR),
    (stress_limits.TOGETHER, stress_limits.DUTY),
)


def calculate(sheet: Sheet) -> None:
    _refuse_gaps(sheet)
    scheme.place(sheet, element.CAPTION, element.draw)
    if sheet.has("steel"):
        sheet.heading(common.MATERIAL_HEADING)
    steel.yield_strength(sheet, [sheet.step("t")] if sheet.has("steel") else [])
    sheet.heading(_TITLE)
    sheet.warn(stress_limits.RECALLED)
    for equation, duty in _LIMITS:
        sheet.verify(sheet.derive(equation), duty.title)


def _refuse_gaps(sheet: Sheet) -> None:
    faults = []
    if not (sheet.is_given("sigma_x") or sheet.is_given("tau")):
        faults.append("sigma_x or tau: missing. Give at least one stress.")
    if sheet.has("steel") and not sheet.has("t"):
        faults.append("t: missing. The yield strength of a grade depends on it.")
    if faults:
        raise InputError(*faults)


CHECK = Check(
    "service-stress",
    _TITLE,
    SERVICE.standard,
    (
        *common.MATERIAL,
        Number(COMMON["t"], "20 mm", help="Needed with steel."),
        Number(
            SERVICE["sigma_x"],
            "240 MPa",
            default=_NONE,
            help="Under the characteristic combination, with shear lag.",
        ),
        Number(SERVICE["tau"], "80 MPa", default=_NONE, help="At the same point."),
    ),
    calculate,
    ("eta_sigma_ser", "eta_tau_ser", "eta_ser"),
    (
        Text("transverse stress", "Querspannungen"),
        Text("plate buckling and web breathing", "Plattenbeulen und Stegblechatmen"),
        Text("the ultimate limit state", "der Grenzzustand der Tragfähigkeit"),
        Text("deflections and vibration", "Verformungen und Schwingungen"),
        common.FATIGUE,
    ),
    ANNEXES,
    one_of=(("f_y", "steel"),),
    typical=("sigma_x", "tau"),
    duties=tuple(duty for _, duty in _LIMITS),
    usual_annex="recommended-bridge",
    limits=(Usual("t", *limits.THICKNESS), *limits.stresses("sigma_x tau")),
)
