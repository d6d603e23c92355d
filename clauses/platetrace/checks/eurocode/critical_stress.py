"""The check `critical-stress`."""

from collections.abc import Iterator
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Choice, Default, Field, Number, Sheet, switch
from platetrace.checks import common
from platetrace.checks.eurocode import patch_loads
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.en1993_1_5.annex_a.ribs import Ribs, ribs_of
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width
from platetrace.figures import elevation
from platetrace.procedures.panel import any_panel
from platetrace.procedures.panel.any_panel import RITZ
from platetrace.sections.girder import SIDES
from platetrace.sections.shapes import RELATIVE
from platetrace.sections.stiffeners import Stiffener, derive_sections, stiffeners_of

_NONE = Default(0.0)
_ALONG = Text("Longitudinal stiffeners in the model", "Längssteifen im Modell")
_ACROSS = Text("Transverse stiffeners in the model", "Quersteifen im Modell")


def calculate(sheet: Sheet) -> None:
    if faults := patch_loads.faults(sheet) or list(_without_load(sheet)):
        raise InputError(*faults)
    along = stiffeners_of(sheet.parts["stiffeners"], sheet.step("b"))
    across = stiffeners_of(sheet.parts["transverse_stiffeners"], sheet.step("a"))
    sheet.figure(
        elevation.MODEL_CAPTION, partial(elevation.modelled, sheet, along, across), leads=True
    )
    if any(each.shape is not RELATIVE for each in (*along, *across)):
        sheet.heading(common.MATERIAL_HEADING)
        sheet.derive(effective_width.EPSILON)
        derive_sections(sheet, [*along, *across])
    any_panel.critical_stresses(
        sheet,
        _ribs(sheet.scope("along", "L"), along, _ALONG, 1.0),
        _ribs(
            sheet.scope("across", "Q", b=sheet.step("a")).inheriting("epsilon t"),
            across,
            _ACROSS,
            sheet.value("a") / sheet.value("b"),
        ),
    )


def _ribs(own: Sheet, stiffeners: list[Stiffener], heading: Text, scale: float) -> Ribs:
    shaped = [each for each in stiffeners if each.shape is not RELATIVE]
    if shaped:
        own.heading(heading)
    twists = any(each.is_closed for each in shaped) and own.is_on("torsion")
    return ribs_of(own, stiffeners, twists=twists, scale=scale)


def _without_load(sheet: Sheet) -> Iterator[str]:
    sides = [side for side in SIDES if sheet.has(f"F_{side}")]
    if not sides and not any(map(sheet.value, ("sigma_x", "sigma_z", "tau"))):
        yield "sigma_x, sigma_z, tau, F_top or F_bottom: missing. Give one that is not 0."


def _of_edge(side: str, german: str) -> Iterator[Field]:
    yield Choice(
        f"{side}_edge",
        Text(f"Support of the {side} edge", f"Lagerung des {german} Randes"),
        {
            "hinged": Text("hinged", "gelenkig"),
            "clamped": Text("clamped", "eingespannt"),
            "free": Text("free", "frei"),
        },
        "clamped",
        default=Default("hinged"),
    )
    yield from patch_loads.inputs(side)


CHECK = Check(
    "critical-stress",
    Text(
        "Elastic critical stresses of a panel", "Elastische kritische Spannungen eines Beulfeldes"
    ),
    "Rayleigh-Ritz",
    (
        Number(RITZ["a"], "3000 mm", required=True),
        Number(RITZ["b"], "2000 mm", required=True),
        Number(RITZ["t"], "12 mm", required=True),
        Number(RITZ["sigma_x"], "150 MPa", default=_NONE, help="At the top edge."),
        Number(
            RITZ["psi"], -0.5, default=Default(1.0), help="The bottom edge has psi times sigma_x."
        ),
        Number(RITZ["sigma_z"], "20 MPa", default=_NONE, help="On both long edges, at x = 0."),
        Number(RITZ["psi_z"], 1, default=Default(1.0), help="x = a has psi_z times sigma_z."),
        Number(RITZ["tau"], "40 MPa", default=_NONE, help="Positive points down on the end x = a."),
        *_of_edge("top", "oberen"),
        *_of_edge("bottom", "unteren"),
        common.stiffeners(
            "y runs from the top edge. Without a shape, a stiffener is relative.",
            common.flat(500, 120, 12),
            {"y": "1100 mm", "gamma": 20, "delta": 0.05},
            may_be_relative=True,
        ),
        common.transverse_stiffeners(
            "Their relative values have a in the place of b.", may_be_relative=True
        ),
        switch(
            "torsion",
            Text("Closed stiffeners resist twisting", "Hohlsteifen sind torsionssteif"),
            "Open shapes never do. A relative stiffener has its theta.",
            default=True,
        ),
        Number(
            RITZ["f_y"],
            "355 MPa",
            default=Default(235.0),
            help="For a stiffener's 15·ε·t of plate.",
        ),
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("alpha_cr", "sigma_E", "k_sigma", "k_sigma_z", "k_tau", "k_F", "alpha_cr_p", "sigma_cr_p"),
    (
        Text(
            "any verification, yield and imperfections",
            "jeder Nachweis, Fließen und Imperfektionen",
        ),
        Text(
            "local and torsional buckling of the stiffeners, and the distortion of closed ones",
            "Beulen und Drillknicken der Steifen und die Profilverformung von Hohlsteifen",
        ),
    ),
    ANNEXES,
    typical=("sigma_x", "psi", "stiffeners"),
)
