"""Section 10 for a whole panel: as one field, then its sub-panels and its stiffeners' plates."""

from dataclasses import replace
from functools import partial

from calctrace.base import NOT_NEGATIVE, NUMBER, STRESS, InputError, Symbol, Text
from calctrace.equations.equation import Rule
from calctrace.sheets import Duty, Sheet, Value, distinct
from platetrace.codes.bmdv2023_19 import measured_panel, own_steel
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    column_like,
    columns,
    effective_width,
    points,
    stiffener_plates,
    subpanel_stresses,
)
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import INTERNAL
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s10_reduced_stress import (
    corner_yield,
    fewer_stresses,
    stress_field,
)
from platetrace.codes.en1993_1_5.s10_reduced_stress.reduced_stress import Field
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures.sketches import column as column_sketch
from platetrace.numerics import eigenvalue
from platetrace.procedures.panel import (
    close_modes,
    loaded_field,
    numerical_field,
    panel_critical_stress,
    qualifiers,
    shell_ranges,
    stepped_field,
    stiffened_panel,
)
from platetrace.procedures.panel.loaded_field import Loading
from platetrace.procedures.panel.panel import Panel, panel_of
from platetrace.sections import subpanels
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.subpanels import SubPanel
from platetrace.sections.symbols import STIFFENER
from platetrace.sections.web_steps import Course

EN = EUROCODE.with_symbols(
    stress_field.EN["rho"],
    subpanel_stresses.EN["psi_a"],
    *STIFFENER.of("A A_eff"),
    Symbol("tau_max", STRESS, "Greatest shear stress", "Größte Schubspannung", NOT_NEGATIVE),
    *close_modes.EN.of("utilisation_subpanels alpha_cr_loc"),
    Symbol(
        "eta_st",
        NUMBER,
        "Utilisation of a stiffener's own plates",
        "Ausnutzung der Bleche einer Steife",
        NOT_NEGATIVE,
    ),
)

IN_SUBPANEL = EN.equation("10(3), Note 2", "sigma_x = psi_a*sigma_x", at_least=0, interpreted=True)
WORST_SUBPANEL = EN.equation("10(3), Note 2", "utilisation_subpanels = max(utilisation_10_5[i])")
FIRST_TO_BUCKLE = EN.equation("10(3), Note 2", "alpha_cr_loc = min(alpha_cr[i])")
OWN_PLATES = EN.equation("10(2)", "eta_st = psi_sl*sigma_x/(rho*f_y/gamma_M1)", interpreted=True)
OF_GIVEN_SECTION = EN.equation("10(2)", "rho = A_eff/A", interpreted=True)
WORST_STIFFENER = EN.equation("10(2)", "eta_st = max(eta_st[i])", interpreted=True)

_WHOLE = Text("The whole panel", "Gesamtfeld")
_ONLY = Text("The panel", "Das Beulfeld")
_STIFFENED = Text(
    "The stiffened panel and its columns", "Das ausgesteifte Feld und seine Ersatzdruckstäbe"
)
_SUBPANELS = Text("Sub-panels", "Einzelfelder")
_STIFFENERS = Text("The stiffeners' own plates", "Bleche der Steifen")
_GOVERNING = Text("Governing", "Maßgebend")
_WIDTHS = Text("Widths", "Breiten")
_PLATE = Text("{part}: buckling", "{part}: Beulen")
_AGAIN = Text("{part}: buckling without the tension", "{part}: Beulen ohne den Zug")
_ALONE = Text(
    "{part}: buckling under one stress alone", "{part}: Beulen unter einer Spannung allein"
)
_FOR_INFORMATION = Text(
    "For information: it is Eq. (10.4) in another form.",
    "Zur Information: Es ist Gl. (10.4) in anderer Form.",
)
_MEMBER = Text("Load factor of the member", "Laststeigerungsfaktor des Bauteils")
_ALL_IN_ONE = Text(
    "The panel has no stiffeners that count.", "Das Feld hat keine Steifen, die angesetzt werden."
)
_NOTHING_BUCKLES = Text("Only tension acts.", "Es wirkt nur Zug.")
_NOTHING_COMPRESSED = Text(
    "No stiffener that counts for $σ_x$ is in compression.",
    "Keine für $σ_x$ angesetzte Steife ist gedrückt.",
)
_DISCONTINUOUS = Text(
    "The stiffeners are not continuous, so the stresses must have been found without them. For "
    "buckling they still count as loaded, which covers that the plate's force acts off their "
    "columns' centroids.",
    "Die Steifen laufen nicht durch; die Spannungen müssen daher ohne sie ermittelt sein. Für das "
    "Beulen gelten sie dennoch als belastet. Das deckt die Ausmitte der Blechkraft zum "
    "Ersatzdruckstab ab.",
)
_CARRY_NOTHING = Text(
    "The stiffeners are not continuous, and carry no direct stress.",
    "Die Steifen laufen nicht durch und tragen keine Längsspannungen.",
)
_FOREIGN = ("sigma_cr_x", "sigma_cr_z", "tau_cr", "alpha_cr")
WHOLE = Duty(
    Text("Buckling of the panel", "Beulen des Feldes"), EN.cite("10(5)"), also=(_WHOLE, _ONLY)
)
SUBPANELS = Duty(_SUBPANELS, EN.cite("10(3), Note 2"))
STIFFENERS = Duty(_STIFFENERS, EN.cite("10(2)"))
MEMBER = Duty(_MEMBER, EN.cite("10(2) and B.2"), called_by=("alpha_ult_k", "chi_LT"))
DUTIES = WHOLE, MEMBER, SUBPANELS, close_modes.DUTY, STIFFENERS, corner_yield.DUTY, own_steel.DUTY


def carrying(sheet: Sheet, stiffeners: list[Stiffener]) -> list[Stiffener]:
    """9.2.2(2): those that are not continuous take no direct stress."""
    return stiffeners if stiffeners and shear_web.are_continuous(sheet) else []


def compressed(panel: Panel) -> list[Stiffener]:
    return carrying(panel.sheet, [each.stiffener for each in panel.columns])


def panels_of(
    sheet: Sheet, stiffeners: list[Stiffener], courses: list[Course], is_loaded: bool = False
) -> tuple[Panel, Panel]:
    """As `_two_panels`, with the plates that they are made of."""
    along, panel = _two_panels(sheet, stiffeners, is_loaded)
    along.courses = panel.courses = courses
    is_neglected = along.counted != stiffeners and (is_loaded or sheet.value("sigma_x") > 0)
    foreign = _FOREIGN if along is panel else ("sigma_cr_x", "alpha_cr")
    if is_neglected and (given := [key for key in foreign if sheet.has(key)]):
        raise InputError(
            f"{given[0]}: stiffeners with gamma < 25 are neglected (NCI to 4.5.1(3)), so it must "
            "be found without them. Leave those stiffeners out of the case."
        )
    return along, panel


def _two_panels(sheet: Sheet, stiffeners: list[Stiffener], is_loaded: bool) -> tuple[Panel, Panel]:
    """The panel under σ_x, and under the other stresses. Mostly they are one and the same.

    The German annex neglects a weak stiffening for σ_x alone, as sections 4 and 5 have it. So a
    trace of σ_x changes nothing. Stiffeners that are neglected one by one are left out throughout.
    So are all weak ones if an edge `is_loaded`, since one model must then hold all stresses.
    """
    if is_loaded:
        return (panel := panel_of(sheet, stiffeners, 1)), panel
    one_by_one = stiffeners and points.neglects_throughout(sheet)
    whole = Panel(sheet, stiffeners, stiffeners)
    if not (sheet.value("sigma_x") > 0 or one_by_one or eigenvalue.is_asked_for(sheet)):
        return whole, whole
    along = panel_of(sheet, stiffeners, 1)
    return along, along if one_by_one or along.counted == stiffeners else whole


def verify(along: Panel, panel: Panel) -> None:
    """With the two of `panels_of`."""
    buckling(along, panel)
    corner_yield.verify(panel.sheet)
    own_steel.in_panel(panel.sheet, carrying(panel.sheet, along.counted), "sigma_x")


def buckling(along: Panel, panel: Panel, loading: Loading | None = None) -> None:
    sheet = panel.sheet
    is_compressed = sheet.value("sigma_x") > 0
    field = Field(sheet, shear_web.curve(sheet, panel.counted), 2)
    if is_compressed and along.counted:
        field.thickest = stepped_field.thickest(along)
    governing = _stiffened(panel) if along.counted and is_compressed else None
    needs_model = sheet.value("sigma_z") > 0 or eigenvalue.is_asked_for(sheet)
    if panel.counted and needs_model and governing is None:
        # The solver's stiffeners must not change as σ_x vanishes.
        panel.modelled = _columns(panel)
    column = loaded_field.critical_stresses(panel, loading) if loading else None
    if not loading:
        numerical_field.critical_stresses(along, panel)
    name = _WHOLE if panel.counted else _ONLY
    sheet.heading(name)
    if field.thickest and not sheet.is_given("alpha_cr"):
        stepped_field.tell(along)
    if panel.counted and not carrying(sheet, panel.counted):
        sheet.note(_DISCONTINUOUS, EN.cite("9.2.2(2)"))
    if is_compressed:
        field.longitudinal(governing)
    if sheet.value("sigma_z") > 0:
        field.transverse(column)
    if sheet.value("tau"):
        field.shear(panel.counted)
    found = [_verify_whole(field, panel, _PLATE(part=name))]
    if field.directions:
        _by_load_factor(sheet)
    elif sheet.has("alpha_ult_k") or sheet.has("chi_LT"):
        sheet.waive(MEMBER, _NOTHING_BUCKLES)
    if again := fewer_stresses.without_tension(field):
        found.append(_verify_whole(again, panel, _AGAIN(part=name)))
    verify_alone = partial(_verify_whole, panel=panel, title=_ALONE(part=name))
    if alone := fewer_stresses.worse_alone(field, max(each.value for each in found), verify_alone):
        found.append(verify_alone(alone))
    worst = max(found, key=lambda each: each.value)
    if panel.counted:
        _subpanels(panel, field.shear_curve, loading)
    else:
        sheet.waive(SUBPANELS, _ALL_IN_ONE)
    shell_ranges.by_stresses(
        panel, close_modes.verify(field, worst) if panel.counted else worst.value
    )
    if compressed(panel):
        own_plates(panel)
    else:
        sheet.waive(STIFFENERS, _CARRY_NOTHING if panel.columns else _NOTHING_COMPRESSED)


def _verify_whole(field: Field, panel: Panel, title: Text) -> Value:
    """Measured or weaker stiffeners modify ρ_x and χ_w, and both utilisations are shown."""
    sheet, qualifier = field.sheet, field.sheet.qualifier
    field.reduce()
    plain = sheet.of("rho_x", "chi_w")
    modified = dict(plain)
    if "x" in field.directions:
        modified["rho_x"] = points.final_rho_c(sheet, panel.columns, plain["rho_x"], field.level)
    if "tau" in field.directions:
        modified["chi_w"] = shear_web.final_chi_w(sheet, panel.counted, plain["chi_w"])
    if modified != plain:
        designed = measured_panel.designed(sheet, panel.counted)
        for each in designed, sheet:
            qualifiers.put_within(each, qualifier)
        designed.verify(field.criterion(designed), title)
        sheet.alias(**modified)
    sheet.verify(found := field.criterion(sheet), title)
    sheet.qualifier = qualifier
    return found


def _columns(panel: Panel) -> list[Column]:
    """On gross widths, for the stiffeners that ψ puts in compression."""
    sheet = panel.sheet
    sheet.heading(_STIFFENED)
    sheet.heading(stiffened_panel.LAYOUT, 2)
    compressed = subpanel_stresses.in_compression(sheet, panel.counted)
    panel.subpanels = subpanel_stresses.lay_out(sheet, panel.counted)
    for each in panel.subpanels if compressed else ():
        if each.is_compressed:
            sheet.heading(each.title, 2)
            effective_width.compression_zone(each.sheet, INTERNAL)
            subpanel_stresses.gross_parts(each.sheet)
    found = []
    for stiffener in compressed:
        sheet.heading(stiffened_panel.COLUMN(number=stiffener.number), 2)
        found.append(columns.gross_column(sheet, stiffener, panel.subpanels))
        if stiffener is compressed[0]:
            column_sketch.place(sheet, found[0].sheet, stiffener, panel.subpanels)
    return found


def _stiffened(panel: Panel) -> list[Sheet]:
    """As 4.5 finds σ_cr,p and σ_cr,c. Returns the scopes of the columns that may govern."""
    sheet, panel.columns = panel.sheet, _columns(panel)
    if sheet.has_own("sigma_cr_x"):
        sheet.alias(sigma_cr_p=sheet.step("sigma_cr_x"))
    panel_critical_stress.plate_like(panel, 2, "sigma_cr_x")
    if not panel.columns:
        return []
    panel_critical_stress.near_the_axis(panel, 2, "sigma_cr_x")
    sheet.heading(stiffened_panel.COLUMN_LIKE, 2)
    column_like.critical_stresses(sheet, panel.columns)
    column_like.at_the_edge(sheet, panel.columns[0])
    column_like.imperfection(sheet, panel.columns[0])
    rivals = column_like.rivals(sheet, panel.columns)
    for column in rivals:
        column_like.imperfection(column.sheet, column)
    first = sheet.view(psi_sl=panel.columns[0].sheet.step("psi_sl"))
    return [first, *(column.sheet for column in rivals)]


def _by_load_factor(sheet: Sheet) -> None:
    """(10.1) is (10.4) again, unless the case brings factors for the whole member."""
    rho = (
        sheet.derive(stress_field.WITH_LATERAL_BUCKLING)
        if sheet.has("chi_LT")
        else sheet.step("rho")
    )
    utilisation = sheet.derive(stress_field.BY_10_1, rho=rho)
    if sheet.has("chi_LT") or sheet.is_given("alpha_ult_k"):
        sheet.verify(utilisation, _MEMBER)
    else:
        sheet.note(_FOR_INFORMATION)


def _subpanels(panel: Panel, shear_curve: Rule, loading: Loading | None) -> None:
    sheet = panel.sheet
    sheet.heading(_SUBPANELS)
    if not panel.subpanels:
        sheet.heading(_WIDTHS, 2)
        is_compressed = sheet.value("sigma_x") > 0
        lay_out = subpanel_stresses.lay_out if is_compressed else subpanels.clear_widths
        panel.subpanels = lay_out(sheet, panel.counted)
    if loading:
        loaded_field.in_subpanels(panel, loading)
    for each in panel.subpanels if sheet.has_own("tau_max") else ():
        each.sheet.alias(tau=sheet.step("tau_max"))
    stepped_field.in_subpanels(panel)
    verify_subpanels(sheet, panel.subpanels, shear_curve)


def verify_subpanels(sheet: Sheet, parts: list[SubPanel], shear_curve: Rule) -> None:
    results = distinct([_subpanel(each, shear_curve) for each in parts])
    sheet.heading(_GOVERNING, 2)
    if factors := [one.sheet.step("alpha_cr") for one in parts if one.sheet.has_own("alpha_cr")]:
        sheet.derive(FIRST_TO_BUCKLE, alpha_cr=distinct(factors))
    sheet.verify(
        sheet.derive(WORST_SUBPANEL, utilisation_10_5=results),
        _PLATE(part=_SUBPANELS),
    )


def _subpanel(subpanel: SubPanel, shear_curve: Rule) -> Value:
    own = subpanel.sheet
    own.heading(subpanel.title, 2)
    if own.has_own("psi_a"):
        own.derive(IN_SUBPANEL)
    # A sub-panel with ψ < −3 is cut off for σ_x alone.
    is_whole = subpanel.is_compressed and own.value("psi") > -3
    own.alias(b=own.step("b_bar") if is_whole else own.derive(subpanels.CLEAR_WIDTH, named=EN["b"]))
    field = Field(own, shear_curve, 0)
    if own.value("sigma_x") > 0:
        field.longitudinal()
    if own.value("sigma_z") > 0:
        field.transverse()
    if own.value("tau"):
        field.shear([])
    found = field.utilisation()
    if again := fewer_stresses.without_tension(field):
        found = max(found, again.utilisation(), key=lambda each: each.value)
    alone = fewer_stresses.worse_alone(field, found.value, Field.utilisation)
    return alone.utilisation() if alone else found


def own_plates(panel: Panel) -> None:
    sheet, results = panel.sheet, []
    sheet.heading(_STIFFENERS)
    for stiffener in (column.stiffener for column in panel.columns):
        own = stiffener.sheet
        sheet.heading(stiffened_panel.OWN_PLATES(number=stiffener.number), 2)
        if own_steel.weaker(sheet.step("f_y"), [stiffener]):
            own = own.view(**own.own, f_y=own.step("f_yk_St"))
            own.derive(effective_width.EPSILON)
        factors = stiffener_plates.reduction_factors(replace(stiffener, sheet=own))
        factors = factors or [own.derive(OF_GIVEN_SECTION)]
        results.append(own.derive(OWN_PLATES, rho=min(factors, key=lambda each: each.value)))
    sheet.heading(_GOVERNING, 2)
    sheet.verify(sheet.derive(WORST_STIFFENER, eta_st=distinct(results)), _STIFFENERS)
