"""10(3) and 10(6): the critical values of a whole panel from the eigenvalue solver."""

from collections.abc import Callable
from dataclasses import replace

from calctrace.base import Text
from calctrace.sheets import Value
from platetrace.codes.en1993_1_5.annex_a import critical_stress
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s10_reduced_stress import outstand
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.numerics import eigenvalue
from platetrace.procedures.panel import panel_critical_stress, stepped_field
from platetrace.procedures.panel.panel import Panel
from platetrace.standards import EN_1993_1_5

_HEADING = Text("Critical values, found numerically", "Numerisch ermittelte kritische Werte")
_ALONG = Text("Longitudinal stress alone", "Längsspannung allein")
_ACROSS = Text("Transverse stress alone", "Querspannung allein")
_IN_SHEAR = Text("Shear alone", "Schub allein")
_TOGETHER = Text("All stresses together", "Alle Spannungen zusammen")
_NO_FORMULA = Text(
    "There is no formula for a stiffened panel under $σ_z$, so $σ_cr,z$ is found numerically.",
    "Für ein ausgesteiftes Feld unter $σ_z$ gibt es keine Formel; $σ_cr,z$ wird numerisch "
    "ermittelt.",
)
_FIELD = Text(
    "This model carries the case's stresses, without any uniform tension.",
    "Dieses Modell trägt die gegebenen Spannungen, ohne gleichmäßigen Zug.",
)
# A narrower compression zone needs more trial functions than the solver has.
_LEAST_PSI = -7
_LESS_TENSION = Text(
    "On the safe side, its tension is no more than seven times its compression.",
    "Auf der sicheren Seite beträgt sein Zug höchstens das Siebenfache seines Druckes.",
)


def critical_stresses(along: Panel, panel: Panel) -> None:
    """Those that are asked for or have no formula, unless the case gives them.

    `along` is the panel under σ_x. If it neglects the stiffeners, no one model holds all stresses.
    """
    sheet = panel.sheet
    acts_along, acts_across = sheet.value("sigma_x") > 0, sheet.value("sigma_z") > 0
    is_asked_for = eigenvalue.is_asked_for(sheet)
    steps: list[tuple[Text, Callable[[], None]]] = []
    if solves_bare_plate(along):
        steps.append((_ALONG, lambda: panel_critical_stress.numerical(along, "sigma_cr_x")))
    if (is_asked_for or panel.counted) and acts_across and not sheet.has("sigma_cr_z"):
        steps.append((_ACROSS, lambda: _across(panel, is_asked_for)))
    is_foreign = any(map(sheet.is_given, ("alpha_cr", "sigma_cr_x", "sigma_cr_z", "tau_cr")))
    is_mixed = sheet.value("tau") or (acts_along and acts_across)
    # No formula has an outstand in shear.
    is_needed = is_asked_for or outstand.is_one(sheet)
    if is_needed and not is_foreign and along is panel and is_mixed:
        steps.append((_TOGETHER, lambda: _together(panel, acts_along)))
    elif is_needed and sheet.value("tau") and not any(map(sheet.has, ("alpha_cr", "tau_cr"))):
        steps.append((_IN_SHEAR, lambda: _in_shear(panel)))
    if steps:
        sheet.heading(_HEADING)
    for heading, step in steps:
        sheet.heading(heading, 2)
        step()


def solves_bare_plate(along: Panel) -> bool:
    """Under σ_x alone. With a narrow compression zone Table 4.1 gives the same."""
    sheet = along.sheet
    is_compressed = sheet.value("sigma_x") > 0 and sheet.value("psi") >= _LEAST_PSI
    is_open = not (along.counted or sheet.has("sigma_cr_x"))
    return eigenvalue.is_asked_for(sheet) and is_compressed and is_open


def sigma_x_in_model(panel: Panel, first: float, second: float) -> tuple[float, float]:
    """σ_x at the two edges of a model that holds other stresses too. One of them compresses."""
    least, force = _LEAST_PSI * max(first, second), stepped_field.force_ratio(panel)
    if min(first, second) < least:
        panel.sheet.note(_LESS_TENSION)
    return force * max(first, least), force * max(second, least)


def _across(panel: Panel, is_asked_for: bool) -> None:
    sheet, psi = panel.sheet, panel.sheet.step("psi_z")
    if not is_asked_for:
        sheet.warn(_NO_FORMULA, EN_1993_1_5.cite("10(6)"))
    model, uses = panel.model()
    loaded, symbol = replace(model, sigma_z=(1.0, psi.value)), EUROCODE["k_sigma_z"]
    own = sheet.reindexed("R")
    factor = eigenvalue.factor(
        own, loaded, symbol, [*uses, psi], "Give sigma_cr_z.", bool(panel.counted)
    )
    critical_stress.euler_stress(sheet)
    sheet.derive(critical_stress.SIGMA_CR_P, named=EUROCODE["sigma_cr_z"], k_sigma=factor)


def _in_shear(panel: Panel) -> None:
    sheet, (model, uses) = panel.sheet, panel.model()
    loaded, symbol = replace(model, tau=1.0), EUROCODE["k_tau"]
    eigenvalue.factor(sheet, loaded, symbol, uses, "Give tau_cr.", bool(panel.counted))
    critical_stress.euler_stress(sheet)
    sheet.derive(shear_web.TAU_CR)


def _together(panel: Panel, acts_along: bool) -> None:
    sheet = panel.sheet
    model, uses = panel.model()
    unit = critical_stress.euler_stress(sheet)
    sheet.note(_FIELD)

    def linear(stress: Value, ratio: str) -> tuple[float, float]:
        uses.extend((stress, sheet.step(ratio)))
        return stress.value / unit.value, stress.value / unit.value * sheet.value(ratio)

    if acts_along:
        model = replace(
            model, sigma_x=sigma_x_in_model(panel, *linear(sheet.step("sigma_x"), "psi"))
        )
    if sheet.value("sigma_z") > 0:
        model = replace(model, sigma_z=linear(sheet.step("sigma_z"), "psi_z"))
    model = replace(model, tau=abs(sheet.value("tau")) / unit.value)
    advice, is_stiffened = "Give alpha_cr.", bool(panel.counted)
    if model.tau and model.sigma_z[0] != model.sigma_z[1]:
        # Only then does the shear's direction matter, and the worse one is taken.
        both = model, replace(model, tau=-model.tau)
        model = min(both, key=lambda each: eigenvalue.least(each, "alpha_cr", advice, is_stiffened))
    eigenvalue.factor(
        sheet, model, EUROCODE["alpha_cr"], [*uses, unit, sheet.step("tau")], advice, is_stiffened
    )
