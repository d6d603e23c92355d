"""σ_cr,p of a stiffened panel: by the formula of Annex A that fits, or numerically."""

from dataclasses import replace

from calctrace.base import NUMBER, STRESS, Range, Symbol, Text, joined
from calctrace.sheets import Derived, Sheet
from platetrace.codes.en1993_1_5.annex_a import (
    critical_stress,
    elastic_foundation,
    orthotropic_plate,
)
from platetrace.codes.en1993_1_5.s4_direct_stress import points
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.numerics import eigenvalue
from platetrace.procedures.panel.panel import Panel

EN = EUROCODE.with_symbols(
    critical_stress.EN["sigma_E"],
    Symbol("sigma_cr_num", STRESS, "Critical stress by the solver", "Numerische Beulspannung"),
    Symbol("sigma_cr_w", STRESS, "Weighted critical stress", "Gewichtete Beulspannung"),
    Symbol(
        "sigma_cr_bare",
        STRESS,
        "That of the bare plate",
        "Die des unversteiften Blechs",
        shown="σ_cr,0",
    ),
    Symbol("w_A", NUMBER, "Weight of the formula", "Wichtung der Formel", Range(0, 1)),
    Symbol("r_irr", NUMBER, "Irregularity of the stiffeners", "Ungleichmäßigkeit der Steifen"),
)

_FAR_FROM_ALIKE = 1.1
BY_DISTANCE = EN.equation("A.1(2), Note 1", "w_A = 10*abs(psi_sl)", interpreted=True)
BY_REGULARITY = EN.equation("A.1(2), Note 1", "w_A = (1.10 - r_irr)/0.05", interpreted=True)
IN_TENSION = EN.equation(
    "A.1(2), Note 1", "w_A = min(-3 - psi, -10*psi_sl)", at_most=1, interpreted=True
)
OF_BARE_PLATE = EN.equation("Table 4.1", "sigma_cr_p = 5.98*(1 - psi)**2*sigma_E", interpreted=True)
BETWEEN = EN.equation(
    "A.1(2), Note 1",
    "sigma_cr_p = 1/(w_A/sigma_cr_p + (1 - w_A)/sigma_cr_num)",
    interpreted=True,
)

_NEAR_AXIS = Text("A stiffener near the neutral axis", "Eine Steife nahe der Nulllinie")
_WHY_NEAR_AXIS = Text(
    "A.2 changes its model as a stiffener passes the neutral axis. Within a tenth of $σ_1$ from "
    "it, the solver takes over gradually.",
    "A.2 wechselt das Modell, wenn eine Steife die Nulllinie überschreitet. Innerhalb eines "
    "Zehntels von $σ_1$ wird allmählich zur numerischen Lösung übergegangen.",
)
_BARE = Text(
    "Little is compressed, and stiffeners in tension only help. So the bare plate's critical "
    "stress takes over from the solver's, which is on the safe side.",
    "Die Druckzone ist klein, und Steifen im Zugbereich wirken nur günstig. Auf der sicheren Seite "
    "tritt daher die Beulspannung des unversteiften Blechs an die Stelle der numerischen.",
)
_PARTLY = Text(
    "{why} As they are within 10\u00a0%, $σ_cr,p$ lies between that equation and the value found "
    "numerically.",
    "{why} Da sie um weniger als 10\u00a0% abweichen, liegt $σ_cr,p$ zwischen dieser Gleichung und "
    "dem numerisch ermittelten Wert.",
)
_GREATEST = Text(
    "the greatest ratio of their spacings, sizes and edge distances",
    "das größte Verhältnis ihrer Abstände, Querschnittswerte und Randabstände",
)
_AT_ITS_LIMIT = Text(
    "The panel lies at a limit of Eq. (A.2), beyond which $σ_cr,p$ is found numerically. On the "
    "other side of it {outcome}.",
    "Das Feld liegt an einer Grenze von Gl. (A.2), jenseits deren $σ_cr,p$ numerisch ermittelt "
    "wird. Auf der anderen Seite {outcome}.",
)
_CRITICAL = Text("Critical stress", "Beulspannung")
_NO_CLOSED_FORM = Text(
    "EN 1993-1-5, Annex A has no formula for this panel: with {count} stiffeners in compression "
    "only Eq. (A.2) "
    "could apply, but {reasons}.",
    "EN 1993-1-5, Anhang A enthält keine Formel für dieses Blechfeld: Bei {count} gedrückten "
    "Steifen käme nur "
    "Gl. (A.2) in Frage, aber {reasons}.",
)
_INSTEAD = Text("{why} $σ_cr,p$ is found numerically.", "{why} $σ_cr,p$ wird numerisch ermittelt.")
_FROM_ELSEWHERE = Text(
    "$σ_cr,p$ is found elsewhere. It must hold at the more compressed edge, and for the whole "
    "panel with sub-panel buckling excluded.",
    "$σ_cr,p$ ist anderweitig ermittelt. Der Wert muss für den Druckrand gelten und für das "
    "Gesamtfeld ohne Einzelfeldbeulen.",
)


def plate_like(panel: Panel, level: int, key: str = "sigma_cr_p") -> None:
    """`key` is the input that can replace it."""
    sheet, columns = panel.sheet, panel.columns
    is_given = sheet.has_own("sigma_cr_p")
    is_numerical = not is_given and (eigenvalue.is_asked_for(sheet) or not columns)
    if len(columns) == 2 and not (is_given or is_numerical):
        elastic_foundation.two_stiffeners(sheet, columns[0], columns[1], level)
        return
    sheet.heading(_CRITICAL, level)
    if is_given:
        _note_foreign_value(sheet)
    elif not columns and sheet.value("psi") < -3:
        _mostly_in_tension(panel, key)
    elif is_numerical:
        numerical(panel, key)
    elif len(columns) == 1:
        elastic_foundation.one_stiffener(sheet, columns[0])
    else:
        _of_many(panel, key)


def near_the_axis(panel: Panel, level: int, key: str) -> None:
    """After `plate_like`. A.2 jumps as a stiffener passes the neutral axis; the solver does not."""
    sheet = panel.sheet
    nearest = min((each.sheet.step("psi_sl") for each in panel.counted), key=lambda s: abs(s.value))
    by_formula = sheet.step("sigma_cr_p")
    is_formula = isinstance(by_formula, Derived) and not by_formula.overridden
    if not is_formula or sheet.has_own("k_sigma_p") or abs(nearest.value) >= 0.1:
        return
    sheet.heading(_NEAR_AXIS, level)
    sheet.note(_WHY_NEAR_AXIS, BY_DISTANCE.citation)
    numerical(panel, key, EN["sigma_cr_num"])
    sheet.derive(BY_DISTANCE, psi_sl=nearest)
    sheet.alias(sigma_cr_p=sheet.derive(BETWEEN, named=EN["sigma_cr_w"], sigma_cr_p=by_formula))


def _mostly_in_tension(panel: Panel, key: str) -> None:
    """The solver is slow there, and finds no global mode."""
    sheet = panel.sheet
    sheet.note(_BARE, IN_TENSION.citation)
    critical_stress.euler_stress(sheet)
    if sheet.derive(IN_TENSION, psi_sl=panel.counted[0].sheet.step("psi_sl")).value == 1:
        sheet.derive(OF_BARE_PLATE)
        return
    numerical(panel, key, EN["sigma_cr_num"])
    sheet.derive(BETWEEN, sigma_cr_p=sheet.derive(OF_BARE_PLATE, named=EN["sigma_cr_bare"]))


def _of_many(panel: Panel, key: str) -> None:
    sheet, stiffeners = panel.sheet, panel.counted
    reasons = list(orthotropic_plate.objections(sheet, stiffeners))
    ratio = max(orthotropic_plate.irregularities(sheet, stiffeners).values())
    limits = orthotropic_plate.MILD_GRADIENT, orthotropic_plate.LONG_ENOUGH
    is_in_range = all(map(sheet.holds, limits))
    is_near = any(map(sheet.is_near, limits)) and ratio < _FAR_FROM_ALIKE
    if is_near and sheet.crosses(_AT_ITS_LIMIT, limits[0].citation):
        if is_in_range:
            numerical(panel, key)
        else:
            orthotropic_plate.smeared(sheet, stiffeners, sheet)
        return
    if not reasons:
        orthotropic_plate.admit(sheet, len(stiffeners))
        orthotropic_plate.smeared(sheet, stiffeners, sheet)
        return
    why = _NO_CLOSED_FORM(count=len(panel.columns), reasons=joined(reasons))
    if sheet.adopt_override(EN["sigma_cr_p"]):
        sheet.note(why)
        _note_foreign_value(sheet)
    elif is_in_range and ratio < _FAR_FROM_ALIKE:
        sheet.warn(_PARTLY(why=why), EN.cite("A.1(2), Note 1"))
        numerical(panel, key, EN["sigma_cr_num"])
        by_formula = orthotropic_plate.smeared(sheet, stiffeners, sheet.scope("smeared", "A"))
        uses = [one for each in stiffeners for one in each.sheet.of("y", "A", "I", "z").values()]
        sheet.found(EN["r_irr"], ratio, _GREATEST, BY_REGULARITY.citation, uses)
        sheet.derive(BY_REGULARITY, BETWEEN, sigma_cr_p=by_formula)
    else:
        sheet.warn(_INSTEAD(why=why), EN.cite("A.1(2), Note 1"))
        numerical(panel, key)


def numerical(panel: Panel, key: str, named: Symbol | None = None) -> None:
    sheet, psi = panel.sheet, panel.sheet.step("psi")
    model, uses = panel.model()
    points.on_critical_stress(sheet)
    advice = f"Give {sheet.prefix}{key}{' under [override]' if sheet.prefix else ''}."
    loaded, symbol = replace(model, sigma_x=(1.0, psi.value)), EUROCODE["k_sigma_p"]
    factor = eigenvalue.factor(sheet, loaded, symbol, [*uses, psi], advice, bool(panel.counted))
    critical_stress.euler_stress(sheet)
    sheet.derive(critical_stress.SIGMA_CR_P, named=named, k_sigma=factor)


def _note_foreign_value(sheet: Sheet) -> None:
    sheet.note(_FROM_ELSEWHERE, EN.cite("A.1(2), Note 1"))
    points.on_critical_stress(sheet)
