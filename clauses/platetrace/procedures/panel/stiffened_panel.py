"""4.5 from first step to last: local buckling, then the panel as a plate and as a column."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Derived, Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    column_like,
    columns,
    effective_area,
    effective_width,
    interaction,
    points,
    resistance,
    single_plate,
    stiffener_plates,
    subpanel_stresses,
)
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures.sketches import column as column_sketch
from platetrace.procedures.panel import (
    centroid_shift,
    panel_critical_stress,
    panel_gradient,
    stepped_plate,
)
from platetrace.procedures.panel.panel import Panel, panel_of
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.sections.web_steps import Course

EN = EUROCODE

_LOCAL = Text("Local buckling", "Einzelfeldbeulen")
LAYOUT = Text("Widths and stresses", "Breiten und Spannungen")
OWN_PLATES = Text("Plates of stiffener {number}", "Bleche der Steife {number}")
COLUMNS = Text("Stiffeners as columns", "Ersatzdruckstäbe")
COLUMN = Text(
    "Column {number}: stiffener {number} with its plate",
    "Ersatzdruckstab {number}: Steife {number} mit Blechstreifen",
)
_AREAS = Text("All columns together", "Alle Ersatzdruckstäbe zusammen")
_PLATE_LIKE = Text("Plate-like behaviour", "Plattenartiges Verhalten")
_REDUCTION = Text("Reduction factor", "Abminderungsfaktor")
COLUMN_LIKE = Text("Column-like behaviour", "Knickstabähnliches Verhalten")
_INTERACTION = Text("Interaction of plate and column", "Interaktion von Platte und Knickstab")
_VERIFICATION = Text("Verification", "Nachweis")
_AREA = Text("Effective area", "Wirksame Fläche")
_UNSTIFFENED = Text("The panel without stiffeners", "Das Blechfeld ohne Längssteifen")
_NONE_COMPRESSED = Text(
    "Under this distribution of stress the stiffeners lie in tension, so only sub-panel buckling "
    "is calculated. They count as rigid supports.",
    "Bei dieser Spannungsverteilung liegen die Steifen im Zugbereich; berechnet wird nur das "
    "Einzelfeldbeulen. Sie gelten als starre Lager.",
)


def effective_panel(
    sheet: Sheet, stiffeners: list[Stiffener], level: int = 1, courses: list[Course] | None = None
) -> Panel:
    """From a, b, t, psi, f_y, epsilon and the stiffeners' sections to A_c_eff.

    If the plate has `courses`, t is the thinnest.
    """
    panel = panel_of(sheet, stiffeners, level)
    panel.courses = courses or []
    if not panel.counted:
        refuse_foreign_value(sheet)
        if stiffeners or level == 1:
            sheet.heading(_UNSTIFFENED, level)
        if not sheet.has_own("b_bar"):
            sheet.alias(b_bar=sheet.step("b"))
        effective_width.area(sheet, single_plate.effective_widths(sheet, INTERNAL))
        return panel
    compressed = _local_buckling(panel, level)
    if compressed:
        _columns(panel, compressed, level)
        with stepped_plate.as_a_whole(sheet, panel.courses):
            _global_buckling(panel, level)
        panel.rho_c_as_designed = sheet.step("rho_c")
        sheet.alias(rho_c=points.final_rho_c(sheet, panel.columns, sheet.step("rho_c"), level))
    sheet.heading(_AREA, level)
    if not compressed:
        # A section under an axial force has them in compression in another of its states.
        is_one_of_two = sheet.has("e_N") and sheet.value("N_Ed") > 0
        (sheet.note if is_one_of_two else sheet.warn)(_NONE_COMPRESSED, EN.cite("4.5.1(3)"))
    effective_area.total(sheet, panel.subpanels, panel.columns)
    return panel


def verify(panel: Panel) -> Value:
    """Returns the utilisation of (4.14), with its moment if that counts."""
    sheet = panel.sheet
    sheet.heading(_VERIFICATION)
    if not (panel.subpanels and panel.loses_area):
        resistance.verify(sheet)
        return sheet.step("eta_1")
    resistance.verify(sheet, partial(panel_gradient.utilisation, panel=panel))
    if sheet.value("psi") > 0 and centroid_shift.counts(sheet, _shifted(sheet.draft(), panel)):
        centroid_shift.introduce(sheet)
        sheet.verify(found := _shifted(sheet, panel), centroid_shift.TITLE)
        return found
    return sheet.step("eta_1")


def _shifted(sheet: Sheet, panel: Panel) -> Derived:
    """4.3(3) takes e_N under uniform compression, so a symmetric panel has none at any ψ."""
    if sheet.value("psi") == 1:
        return centroid_shift.utilisation(sheet, panel)
    own = sheet.scope("axial", "N").inheriting("a b t f_y epsilon rho_c")
    own.derive(stiffener_plates.UNIFORM)
    stiffeners = placed(own, panel.counted)
    uniform = Panel(own, stiffeners, stiffeners)
    _columns(uniform, _local_buckling(uniform, 2), 2)
    sheet.heading(_AREA, 2)
    effective_area.total(own, uniform.subpanels, uniform.columns)
    sheet.heading(_VERIFICATION, 2)
    return centroid_shift.utilisation(sheet, uniform)


def refuse_foreign_value(sheet: Sheet) -> None:
    if sheet.has_own("sigma_cr_p"):
        raise InputError(
            "sigma_cr_p: it is for a stiffened panel, but this one has no stiffeners that count "
            "(none given, or gamma < 25 under the German annex). Leave it out."
        )


def _local_buckling(panel: Panel, level: int) -> list[Stiffener]:
    sheet = panel.sheet
    sheet.heading(_LOCAL, level)
    sheet.heading(LAYOUT, level + 1)
    compressed = subpanel_stresses.in_compression(sheet, panel.counted)
    panel.subpanels = subpanel_stresses.lay_out(sheet, panel.counted)
    stepped_plate.locally(sheet, panel.subpanels, panel.courses)
    for subpanel in panel.subpanels:
        if subpanel.is_compressed:
            sheet.heading(subpanel.title, level + 1)
            single_plate.effective_widths(subpanel.sheet, INTERNAL)
            subpanel_stresses.gross_parts(subpanel.sheet)
    for stiffener in compressed:
        if stiffener.shape.plates:
            sheet.heading(OWN_PLATES(number=stiffener.number), level + 1)
        stiffener_plates.effective_area(stiffener)
    return compressed


def _columns(panel: Panel, compressed: list[Stiffener], level: int) -> None:
    sheet = panel.sheet
    sheet.heading(COLUMNS, level)
    for stiffener in compressed:
        sheet.heading(COLUMN(number=stiffener.number), level + 1)
        panel.columns.append(columns.gross_column(sheet, stiffener, panel.subpanels))
        columns.effective_column(panel.columns[-1], panel.subpanels)
        if stiffener is compressed[0]:
            column_sketch.place(sheet, panel.columns[0].sheet, stiffener, panel.subpanels)
    sheet.heading(_AREAS, level + 1)
    effective_area.local_areas(sheet, panel.columns)


def _global_buckling(panel: Panel, level: int) -> None:
    sheet = panel.sheet
    sheet.heading(_PLATE_LIKE, level)
    panel_critical_stress.plate_like(panel, level + 1)
    sheet.heading(_REDUCTION, level + 1)
    effective_area.plate_like(sheet)
    sheet.heading(COLUMN_LIKE, level)
    column_like.critical_stresses(sheet, panel.columns)
    column_like.stiffened(sheet, panel.columns[0])
    sheet.heading(_INTERACTION, level)
    interaction.interpolate_stiffened(sheet, column_like.rivals(sheet, panel.columns), level)
