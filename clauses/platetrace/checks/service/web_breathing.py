"""The check `web-breathing`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Default, Number, Sheet
from platetrace.checks import common
from platetrace.checks.limits import common as limits
from platetrace.checks.service import waiver
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.en1993_1_5.s4_direct_stress import token_stiffeners
from platetrace.codes.en1993_2 import breathing
from platetrace.codes.en1993_2.symbols import SERVICE
from platetrace.figures import elevation
from platetrace.procedures.panel import web_breathing
from platetrace.sections.stiffeners import derive_sections, stiffeners_of
from platetrace.symbols import COMMON

_NONE = Default(0.0)


def calculate(sheet: Sheet) -> None:
    _refuse_gaps(sheet)
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("b"))
    stiffeners = token_stiffeners.sift(sheet, stiffeners, sheet.step("b"), sheet.step("t"))
    derive_sections(sheet, stiffeners)
    draw = partial(elevation.in_service, sheet.view(**sheet.own), stiffeners, along="sigma_x")
    sheet.figure(elevation.caption(stiffeners), draw, leads=True)
    sheet.heading(breathing.DUTY.title)
    web_breathing.under_ratio(sheet, stiffeners)


def _refuse_gaps(sheet: Sheet) -> None:
    faults = breathing.gaps(sheet)
    if not (sheet.is_given("sigma_x") or sheet.is_given("tau")):
        faults.append("sigma_x or tau: missing. Give at least one stress.")
    if faults:
        raise InputError(*faults)


CHECK = Check(
    "web-breathing",
    breathing.DUTY.title,
    SERVICE.standard,
    (
        Number(
            COMMON["a"], "3000 mm", help="Without it there are stiffeners at the supports only."
        ),
        Number(COMMON["b"], "2000 mm", required=True),
        Number(COMMON["t"], "14 mm", required=True),
        Number(
            SERVICE["sigma_x"],
            "110 MPa",
            default=_NONE,
            help="Under the frequent combination, at the more compressed long edge.",
        ),
        Number(COMMON["psi"], -1, default=Default(1.0), help="It may be below -3."),
        Number(SERVICE["tau"], "40 MPa", default=_NONE, help="Under the frequent combination."),
        common.stiffeners("y runs from the edge with sigma_x.", common.flat(500)),
        *waiver.INPUTS,
        *common.ELASTIC_CONSTANTS,
    ),
    calculate,
    ("k_sigma", "k_tau", "bt_max", "breathing"),
    (
        Text(
            "the transverse stiffeners, which are taken as rigid",
            "die als starr angenommenen Quersteifen",
        ),
        Text("transverse stress", "Querspannungen"),
        Text("the ultimate limit state", "der Grenzzustand der Tragfähigkeit"),
        Text("the stress limits in service", "die Spannungsbegrenzung im Gebrauchszustand"),
        common.HOLES,
        common.FATIGUE,
    ),
    ANNEXES,
    typical=("a", "sigma_x", "psi", "tau"),
    duties=(breathing.DUTY,),
    usual_annex="recommended-bridge",
    limits=(
        *limits.panel(),
        *limits.stiffeners("b", "t"),
        *limits.stresses("sigma_x tau"),
        *waiver.LIMITS,
    ),
)
