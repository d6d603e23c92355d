"""The breathing of a web: as one field, or each sub-panel with its own stresses."""

from collections.abc import Sequence

from calctrace.base import ANY, LENGTH, NUMBER, STRESS, Symbol, Text, joined
from calctrace.sheets import Sheet, Value, distinct, table
from platetrace.codes.en1993_1_5.annex_a import shear_factor
from platetrace.codes.en1993_2 import breathing
from platetrace.procedures.panel import stiffened_breathing
from platetrace.sections import subpanels, web_steps
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.web_steps import Course


def _stress(name: str, en: str, de: str, shown: str) -> Symbol:
    return Symbol(name, STRESS, en, de, ANY, shown)


EN = breathing.EN.with_symbols(
    Symbol("y_i", LENGTH, "Distance from the first edge", "Abstand vom ersten Rand", ANY),
    _stress("sigma_first", "Stress at the first edge", "Spannung am ersten Rand", "σ_I"),
    _stress("sigma_last", "Stress at the other edge", "Spannung am anderen Rand", "σ_II"),
    _stress("sigma_start", "Stress at its start", "Spannung am Anfang", "σ_a"),
    _stress("sigma_end", "Stress at its end", "Spannung am Ende", "σ_b"),
)
OTHER_EDGE = EN.equation("7.4", "sigma_last = psi*sigma_x", interpreted=True)
STRESS_AT = EN.equation(
    "7.4", "sigma_start = sigma_first + (sigma_last - sigma_first)*y_i/b", interpreted=True
)
PSI = EN.equation("7.4", "psi = sigma_last/sigma_first", interpreted=True)

_TURNED = Symbol(
    "psi_II",
    NUMBER,
    "Stress ratio, from the compressed edge",
    "Spannungsverhältnis, vom Druckrand aus",
    ANY,
)
_STRESSES = Text("The sub-panels and their stresses", "Die Einzelfelder und ihre Spannungen")
_EACH = Text("Breathing of each sub-panel", "Atmen jedes Einzelfeldes")
_RIGID = Text(
    "Each sub-panel has hinged edges that stay straight. Tension does not relieve it.",
    "Jedes Einzelfeld hat gelenkige, unverschiebliche Ränder. Zug entlastet es nicht.",
)
_WAIVED = Text(
    "With $η_bt$ ≤ 1 breathing may be neglected, so $η_br$ is for information.",
    "Mit $η_bt$ ≤ 1 ist das Atmen vernachlässigbar; $η_br$ dient nur zur Information.",
)
_SOME_WAIVED = Text(
    "With $η_bt$ ≤ 1 breathing may be neglected: sub-panel {numbers}.",
    "Mit $η_bt$ ≤ 1 ist das Atmen vernachlässigbar: Einzelfeld {numbers}.",
)
_ONLY_BY_WAIVER = Text(
    "{label} = {amount} exceeds 1.1. It is accepted only through the waiver by $b$/$t$.",
    "{label} = {amount} überschreitet 1,1. Das ist nur durch den Verzicht nach $b$/$t$ zulässig.",
)


def under_ratio(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    """As `verify`, with sigma_x at the first edge and psi times that at the other."""
    stress = sheet.step("sigma_x")
    if stiffeners:
        verify(sheet, stiffeners, stress, sheet.derive(OTHER_EDGE))
        return
    is_waivable = _prepare(sheet)
    if stress.value < 0 and sheet.value("psi") < 0:
        other = sheet.derive(OTHER_EDGE)
        sheet.alias(psi=sheet.derive(PSI, named=_TURNED, sigma_first=other, sigma_last=stress))
        stress = other
    breathing.of_field(sheet, sheet.step("b"), stress if stress.value > 0 else None)
    if is_waivable:
        sheet.derive(breathing.SLENDERNESS)
    _conclude(sheet, [sheet], is_waivable)


def verify(
    sheet: Sheet,
    stiffeners: list[Stiffener],
    first: Value,
    last: Value,
    courses: Sequence[Course] = (),
) -> None:
    """From b, t, tau, any a, and the stresses at y = 0 and y = b. It leaves `breathing`.

    A sub-panel takes the thinnest of the `courses` within it.
    """
    is_waivable = _prepare(sheet)
    if not stiffeners:
        _field(sheet, sheet.step("b"), (first, last), is_waivable)
        _conclude(sheet, [sheet], is_waivable)
        return
    fields = _sub_panels(sheet, stiffeners, first, last)
    sheet.note(_RIGID)
    columns = "psi", "sigma_E", "k_sigma", "k_tau", "breathing", "eta_bt"
    with table(sheet, _EACH, subpanels.SUBPANEL, *columns) as rows:
        for own in fields:
            if courses:
                own.alias(t=web_steps.thinnest(list(courses), own.value("y_a"), own.value("y_b")))
            edges = own.step("sigma_start"), own.step("sigma_end")
            _field(rows.add(own), own.step("b_bar"), edges, is_waivable)
    _conclude(sheet, fields, is_waivable)
    if whole := stiffened_breathing.derive(sheet, stiffeners, (first, last), list(courses)):
        if is_waivable:
            whole.derive(breathing.SLENDERNESS)
        _conclude(whole, [whole], is_waivable)


def _prepare(sheet: Sheet) -> bool:
    sheet.warn(breathing.RECALLED)
    is_waivable = breathing.may_be_waived(sheet)
    if sheet.has("a"):
        sheet.alias(k_tau_sl=shear_factor.prepare_subpanels(sheet))
    return is_waivable


def _sub_panels(
    sheet: Sheet, stiffeners: list[Stiffener], first: Value, last: Value
) -> list[Sheet]:
    columns = "y_a", "y_b", "b_bar", "sigma_start", "sigma_end"
    with table(sheet, _STRESSES, subpanels.SUBPANEL, *columns) as rows:
        for each in subpanels.between(sheet, stiffeners):
            own = rows.add(each.sheet)
            subpanels.edges(each)
            own.derive(subpanels.CLEAR_WIDTH)
            for name, edge in (("sigma_start", "y_a"), ("sigma_end", "y_b")):
                y = own.step(edge)
                own.derive(STRESS_AT, named=EN[name], sigma_first=first, sigma_last=last, y_i=y)
    return rows.scopes


def _field(own: Sheet, b: Value, edges: tuple[Value, Value], is_waivable: bool) -> None:
    lesser, greater = sorted(edges, key=lambda each: each.value)
    if is_compressed := greater.value > 0:
        own.derive(PSI, sigma_first=greater, sigma_last=lesser)
    breathing.of_field(own, b, greater if is_compressed else None)
    if is_waivable:
        own.derive(breathing.SLENDERNESS, b=b)


def _conclude(sheet: Sheet, fields: list[Sheet], is_waivable: bool) -> None:
    waived = [each for each in fields if is_waivable and each.value("eta_bt") <= 1]
    left = [each for each in fields if each not in waived]
    if waived:
        numbers = joined([each.index.rpartition(",")[2] for each in waived])
        sheet.note(_SOME_WAIVED(numbers=numbers) if left else _WAIVED, breathing.DUTY.citation)
        worst = max((each.step("breathing") for each in waived), key=lambda each: each.value)
        if worst.value > float(breathing.LIMIT):
            sheet.warn(_ONLY_BY_WAIVER(label=worst.label, amount=worst.amount))
    if fields[1:]:
        of_each = distinct([each.step("breathing") for each in left or fields])
        sheet.derive(breathing.WORST, breathing=of_each)
    if left:
        sheet.verify("breathing", breathing.DUTY.title, breathing.LIMIT)
        return
    if fields[1:]:
        sheet.derive(breathing.WORST_SLENDERNESS, eta_bt=[each.step("eta_bt") for each in fields])
    sheet.verify("eta_bt", breathing.BY_SLENDERNESS, is_proportion=True)
