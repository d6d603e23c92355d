"""4.5 for an outstand with ribs. A free edge gives no plate action, so they buckle as columns."""

from calctrace.base import LENGTH, STRESS, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value, distinct
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    column_like,
    columns,
    effective_area,
    points,
    single_plate,
    stiffener_plates,
    subpanel_stresses,
)
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.panel.panel import Panel, panel_of
from platetrace.procedures.panel.stiffened_panel import COLUMN, COLUMNS, LAYOUT, OWN_PLATES
from platetrace.sections import wings
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import STIFFENER

EN = EUROCODE.with_symbols(
    *STIFFENER.of("A y"),
    column_like.EN["chi_c"],
    Symbol(
        "sigma_cr_K",
        STRESS,
        "Critical stress for tilting about the support before it",
        "Knickspannung beim Kippen um die vorige Stützung",
    ),
    Symbol(
        "b_K",
        LENGTH,
        "From that support to the free edge",
        "Abstand dieser Stützung vom freien Rand",
    ),
    Symbol("s_K", LENGTH, "From that support to the rib", "Abstand dieser Stützung von der Steife"),
)


def _equation(clause: str, written: str) -> Equation:
    return EN.equation(clause, written, interpreted=True)


# A wide free strip deflects more than its rib, and so loads it by more than its area.
TILTING = tuple(
    _equation("4.5.3(3)", each)
    for each in (
        "s_K = y - y_a",
        "b_K = b - y_a",
        "sigma_cr_K = E*(pi**2*I_sl_1*s_K**2/a**2 + b_K*t**3/(6*(1 + nu)))/(A*s_K**2 + t*b_K**3/3)",
    )
)
WEAKEST = _equation("4.5.4(1)", "rho_c = min(chi_c[i])")
# The web alone holds no more than an outstand's width. The rest needs the ribs.
HELD_EDGE = _equation("4.5.1(3)", "b_edge_eff = rho*b + rho_c*(b_e1 - rho*b)")
AS_OUTSTAND = _equation("4.5.1(3)", "A_c_eff = rho_c*A_sl_eff + b_eff*t")

_LOCAL = Text("Local buckling", "Einzelfeldbeulen")
_FREE_STRIP = Text("Sub-panel {index}, at the free edge", "Einzelfeld {index}, am freien Rand")
_AREA = Text("Effective area", "Wirksame Fläche")
_MODEL = Text(
    "The strip beyond the last rib is an outstand. With a free edge there is no plate action: each "
    "rib buckles with its plate as a column between the cross-girders, and the weakest counts for "
    "all.",
    "Der Streifen jenseits der letzten Steife ist einseitig gestützt. Der freie Rand lässt kein "
    "plattenartiges Verhalten zu: Jede Steife knickt mit ihrem Blechstreifen zwischen den "
    "Querträgern, und die schwächste gilt für alle.",
)
_TILTS = Text(
    "The free strip is so wide that the last column tilts with it before it buckles straight.",
    "Der freie Streifen ist so breit, dass der letzte Stab mit ihm kippt, bevor er gerade knickt.",
)
_BARE = Text("The wing without its ribs", "Der Kragarm ohne seine Steifen")
_WIDE_EDGE = Text(
    "The edge part is wider than what the web holds of a plain outstand. The excess buckles with "
    "the ribs.",
    "Das Randblech ist breiter als das, was der Steg von einem unversteiften Überstand hält. Der "
    "Überschuss knickt mit den Steifen.",
)
NO_WORSE = Text(
    "The plate keeps what it would keep without ribs, which is more.",
    "Das Blech behält, was es ohne Steifen behielte; das ist mehr.",
)


def buckled(own: Sheet, stiffeners: list[Stiffener], level: int) -> Panel | None:
    """On a scope from `Wing.plate_in`, as far as A_c_eff. None if no rib counts."""
    own.derive(stiffener_plates.UNIFORM)
    panel = panel_of(own, stiffeners, level)
    if not panel.counted:
        return None
    own.note(_MODEL, WEAKEST.citation)
    _local_buckling(panel, level)
    own.heading(COLUMNS, level)
    for each in panel.counted:
        own.heading(COLUMN(number=each.number), level + 1)
        panel.columns.append(_column(panel, each))
    own.heading(_AREA, level)
    factors = distinct([each.sheet.step("chi_c") for each in panel.columns])
    panel.rho_c_as_designed = own.derive(WEAKEST, chi_c=factors)
    own.alias(rho_c=points.final_rho_c(own, panel.columns, own.step("rho_c"), level + 1))
    _areas(panel, level)
    return panel


def _local_buckling(panel: Panel, level: int) -> None:
    own = panel.sheet
    own.heading(_LOCAL, level)
    own.heading(LAYOUT, level + 1)
    panel.subpanels = wings.between(own, panel.counted)
    for each in panel.subpanels:
        part = each.sheet
        if each.after:
            own.heading(each.title, level + 1)
            single_plate.effective_widths(part, INTERNAL)
            subpanel_stresses.gross_parts(part)
        else:
            own.heading(_FREE_STRIP(index=part.index), level + 1)
            single_plate.effective_widths(part, FREE_EDGE)
            # All of it goes with the last column.
            part.alias(b_e1=part.step("b_eff"), b_sup=part.step("b_bar"))
    for rib in panel.counted:
        if rib.shape.plates:
            own.heading(OWN_PLATES(number=rib.number), level + 1)
        rib.sheet.alias(psi_sl=own.step("psi"))
        stiffener_plates.effective_area(rib)


def _column(panel: Panel, rib: Stiffener) -> Column:
    column = columns.gross_column(panel.sheet, rib, panel.subpanels)
    columns.effective_column(column, panel.subpanels)
    critical = critical_stress(panel, column)
    column.sheet.derive(column_like.BETA_A, column_like.LAMBDA_C, sigma_cr_c=critical)
    on_its_curve(column)
    return column


def critical_stress(panel: Panel, column: Column) -> Value:
    own, rib = column.sheet, column.stiffener
    critical: Value = own.derive(column_like.SIGMA_CR_SL)
    # A closed rib is too stiff in torsion to tilt.
    if rib is panel.counted[-1] and not rib.is_closed:
        support = next(each.sheet.step("y_a") for each in panel.subpanels if each.after is rib)
        if own.draft().derive(*TILTING, y_a=support).value < critical.value:
            own.note(_TILTS)
            critical = own.derive(*TILTING, y_a=support)
    return critical


def on_its_curve(column: Column) -> None:
    """From lambda_c to chi_c."""
    own = column.sheet
    curve = column_like.CURVE_B if column.stiffener.is_closed else column_like.CURVE_C
    own.derive(column_like.GYRATION, column_like.ECCENTRICITY, curve, column_like.ALPHA_E)
    column_like.reduction(own, own.step("alpha_e"), own.step("lambda_c"))


def _areas(panel: Panel, level: int) -> None:
    """The plain outstand bounds them on both sides. It is shown only where it does."""
    own, first = panel.sheet, panel.subpanels[0].sheet
    names = "A_sl_1", "A_eff", "b_p_eff"
    each = {name: [column.sheet.step(name) for column in panel.columns] for name in names}
    sums = effective_area.A_C, effective_area.A_SL_EFF, effective_area.A_C_EFF_LOC
    own.derive(*sums, named=None, **each)
    own.derive(effective_area.A_GROSS, b_edge=first.step("b_sup"))
    trial = own.draft()
    bare, edge = _bare(trial), first.step("b_e1")
    is_wide = edge.value > bare.value("rho") * own.value("b")
    kept = trial.derive(HELD_EDGE, b_e1=edge, rho=bare.step("rho")) if is_wide else edge
    with_ribs = trial.derive(effective_area.A_C_EFF, b_edge_eff=kept).value
    is_no_better = with_ribs < trial.draft().derive(AS_OUTSTAND, b_eff=bare.step("b_eff")).value
    if is_wide or is_no_better:
        own.heading(_BARE, level)
        bare = _bare(own)
    if is_no_better:
        own.note(NO_WORSE)
        own.alias(b_eff=bare.step("b_eff"))
        own.derive(AS_OUTSTAND)
        return
    if is_wide:
        own.note(_WIDE_EDGE)
        edge = own.derive(HELD_EDGE, b_e1=edge, rho=bare.step("rho"))
    own.alias(b_edge_eff=edge)
    own.derive(effective_area.A_C_EFF)


def _bare(own: Sheet) -> Sheet:
    plate = own.scope("outstand", "c", b_bar=own.step("b"))
    single_plate.effective_widths(plate, FREE_EDGE)
    return plate
