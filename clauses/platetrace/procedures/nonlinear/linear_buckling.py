"""The shell model's critical load, held against the Rayleigh-Ritz solver."""

from dataclasses import replace
from typing import NamedTuple

from calctrace.base import InputError, Text, decimal_mark
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.annex_a import critical_stress
from platetrace.numerics.calculix import analyses, imperfections
from platetrace.numerics.calculix.results import Mode
from platetrace.numerics.ritz.model import NoSolution
from platetrace.procedures.nonlinear.model import Model
from platetrace.procedures.nonlinear.symbols import CCX, EN, rounded
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.stiffeners import Stiffener
from platetrace.standards import RITZ

RATIO = CCX.equation("", "r_cr = alpha_cr/alpha_cr_R")

_HEADING = Text(
    "Linear buckling, as a test of the model", "Lineares Beulen, zur Prüfung des Modells"
)
_BY_RITZ = Text("thin plate; stiffeners as beams", "dünne Platte; Steifen als Balken")
_LEAST_RATIO, _GREATEST_RATIO = 0.9, 1.05
_APART = Text(
    "The two critical loads differ: {label} = {amount}. The mesh may be too coarse, or a stiffener "
    "may buckle by twisting.",
    "Die beiden Verzweigungslasten weichen ab: {label} = {amount}. Das Netz kann zu grob sein, "
    "oder eine Steife drillknickt.",
)
_SCALED = Text(
    "{scale} times the first eigenvalue of buckling.inp",
    "das {scale}-Fache des ersten Eigenwertes von buckling.inp",
)
_KINDS = {
    True: Text(
        "In the first mode the stiffeners bow.", "In der ersten Eigenform weichen die Steifen aus."
    ),
    False: Text(
        "The first mode is a local one. The panel may still fail as a whole.",
        "Die erste Eigenform ist lokal. Das Feld kann dennoch als Ganzes versagen.",
    ),
}
_DIFFER = Text(
    "The shells deform in shear, and their stiffeners resist twisting or buckle by it; the "
    "Rayleigh-Ritz model has neither. This tests the mesh and the supports. Comparisons of the "
    "nonlinear results stand in the program's manual.",
    "Die Schalen verformen sich durch Schub, und ihre Steifen behindern die Verdrehung oder "
    "drillknicken; beides fehlt nach Rayleigh-Ritz. Dies prüft Netz und Lagerung. Vergleiche der "
    "nichtlinearen Ergebnisse stehen im Handbuch des Programms.",
)


class Buckling(NamedTuple):
    """`half_waves` are those of the panel as a whole, along it."""

    first: Mode
    is_global: bool
    scale: float
    half_waves: int


def analyse(sheet: Sheet, stiffeners: list[Stiffener], model: Model) -> Buckling:
    # scipy is slow to import.
    from platetrace.numerics.ritz.ritz import solve

    trial = sheet.draft().scope("ritz", "")
    load = model.load.times(1 / float(trial.derive(critical_stress.SIGMA_E).value))
    plate, _ = Panel(trial, stiffeners, stiffeners).model()
    try:
        ritz = solve(replace(plate, sigma_x=(load.first, load.second), tau=load.tau))
    except NoSolution as reason:
        raise InputError(f"The critical load cannot be found. {reason}") from None
    estimate = rounded(ritz.modes[0].factor)
    scale = analyses.scale_for(estimate)
    modes = analyses.modes(model.solver, "buckling", model.coarse, model.load, scale)
    unit = imperfections.of_mode(model.coarse, modes[0].shape, 1)
    is_global = max(map(abs, imperfections.bows_of(model.coarse, unit)), default=0) > 0.5
    method = _SCALED(scale=Text(f"{scale:g}", decimal_mark(f"{scale:g}", "de")))
    sheet.heading(_HEADING)
    sheet.found(
        EN["alpha_cr"],
        rounded(modes[0].factor),
        method,
        CCX.cite(""),
        model.uses,
    )
    sheet.found(EN["alpha_cr_R"], estimate, _BY_RITZ, RITZ.cite(""), model.uses)
    ratio = sheet.derive(RATIO)
    if ratio.value < _LEAST_RATIO or (ratio.value > _GREATEST_RATIO and not stiffeners):
        sheet.warn(_APART(label=ratio.label, amount=ratio.amount))
    if stiffeners:
        sheet.note(_KINDS[is_global])
    sheet.note(_DIFFER)
    return Buckling(modes[0], is_global, scale, ritz.whole.half_waves if ritz.whole else 1)
