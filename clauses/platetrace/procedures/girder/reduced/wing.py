"""An outstand with ribs by section 10: its sub-panels, its free strip, and its ribs as columns."""

from calctrace.base import NUMBER, REDUCTION, Symbol, Text
from calctrace.sheets import Duty, Sheet, Value, distinct
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    column_like,
    columns,
    effective_width,
    points,
    stiffener_plates,
    subpanel_stresses,
)
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.procedures.girder.deck import ribbed_wing
from platetrace.procedures.girder.reduced import single_plates
from platetrace.procedures.girder.reduced.single_plates import SinglePlate
from platetrace.procedures.girder.reduced.symbols import EN as OF_GIRDER
from platetrace.procedures.panel import reduced_stress_panel
from platetrace.procedures.panel.panel import Panel, panel_of
from platetrace.procedures.panel.stiffened_panel import COLUMN, COLUMNS
from platetrace.sections import wings

EN = OF_GIRDER.with_symbols(
    Symbol(
        "rho_K",
        NUMBER,
        "Reduction factor of the wing",
        "Abminderungsfaktor des Kragarms",
        REDUCTION,
    )
)
AS_OUTSTAND = EN.equation(
    "10(5) a)", "rho_K = (rho_c*sum(A[i]) + rho*b*t)/(sum(A[i]) + b*t)", interpreted=True
)

DUTY = Duty(Text("The ribs as columns", "Die Steifen als Druckstäbe"), EN.cite("10(2)"))
_FREE_STRIP = Text("The strip at the free edge", "Der Streifen am freien Rand")
_GOVERNING = Text("Governing", "Maßgebend")
_MODEL = Text(
    "With a free edge there is no plate action: each rib buckles with its gross plate as a column "
    "between the cross-girders. In shear the ribs count as rigid.",
    "Der freie Rand lässt kein plattenartiges Verhalten zu: Jede Steife knickt mit ihrem "
    "Bruttoblechstreifen zwischen den Querträgern. Unter Schub gelten die Steifen als starr.",
)


def verify(own: Sheet, wing: wings.Wing, stress: Value, tau: Value) -> Panel:
    """On a scope from `Wing.plate_in`. If no rib counts, the bare outstand is still to verify."""
    own.alias(sigma_x=stress, tau=tau, psi=own.derive(stiffener_plates.UNIFORM))
    ribs = wing.placed_in(own)
    panel = panel_of(own, ribs, 2) if stress.value > 0 else Panel(own, ribs, ribs)
    # As in any panel, a weak stiffening is neglected for σ_x alone.
    bounding = panel.counted or ribs
    own.note(_MODEL, ribbed_wing.WEAKEST.citation)
    panel.subpanels = wings.between(own, bounding)
    if stress.value > 0 and panel.counted:
        _as_columns(panel)
        reduced_stress_panel.own_plates(panel)
        for each in (one.sheet for one in panel.subpanels if not one.after):
            own.heading(_FREE_STRIP)
            strip = SinglePlate(own.scope("free_strip", "c"), each.step("b_bar"), stress)
            single_plates.verify(own, [strip], _FREE_STRIP)
    if tau.value:
        shear_web.limit_eta(own)
    own.heading(reduced_stress_panel.SUBPANELS.title)
    held = [each for each in panel.subpanels if each.after]
    reduced_stress_panel.verify_subpanels(own, held, shear_web.curve(own, []))
    return panel


def _as_columns(panel: Panel) -> None:
    own = panel.sheet
    own.heading(COLUMNS)
    for each in panel.subpanels:
        if each.after:
            own.heading(each.title, 2)
            effective_width.compression_zone(each.sheet, INTERNAL)
            subpanel_stresses.gross_parts(each.sheet)
        else:
            each.sheet.alias(b_sup=each.sheet.step("b_bar"))
    for rib in panel.counted:
        own.heading(COLUMN(number=rib.number), 2)
        rib.sheet.alias(psi_sl=own.step("psi"))
        panel.columns.append(column := columns.gross_column(own, rib, panel.subpanels))
        critical = ribbed_wing.critical_stress(panel, column)
        column.sheet.derive(column_like.LAMBDA_C_PLATE, sigma_cr_c=critical)
        ribbed_wing.on_its_curve(column)
    own.heading(_GOVERNING, 2)
    weakest = own.derive(
        ribbed_wing.WEAKEST, chi_c=distinct([each.sheet.step("chi_c") for each in panel.columns])
    )
    factor = points.final_rho_c(own, panel.columns, weakest, 0)
    if _as_outstand(own.draft(), panel, factor).value > factor.value:
        own.note(ribbed_wing.NO_WORSE)
        factor = _as_outstand(own, panel, factor)
    own.verify(own.scope("columns", "sl").derive(single_plates.UTILISATION, rho=factor), DUTY.title)


def _as_outstand(own: Sheet, panel: Panel, of_columns: Value) -> Value:
    bare = single_plates.reduction(own.scope("outstand", "o", b_bar=own.step("b")), FREE_EDGE)
    areas = [each.sheet.step("A") for each in panel.counted]
    return own.derive(AS_OUTSTAND, rho=bare, rho_c=of_columns, A=areas)
