"""The letter's section 3: which measured parts need a closer investigation."""

from collections.abc import Iterator
from typing import NamedTuple

from calctrace.base import ANY, LENGTH, NOT_NEGATIVE, NUMBER, Range, Symbol, Text, joined
from calctrace.equations.formula import related
from calctrace.sheets import Default, Derived, Duty, Sheet, Value, distinct
from platetrace.codes.bmdv2023_19 import transverse
from platetrace.codes.en1993_1_1 import steel
from platetrace.standards import EN_1090_2, EN_1993_1_1, LETTER


def _ratio(name: str, en: str, de: str) -> Symbol:
    return Symbol(name, NUMBER, en, de, NOT_NEGATIVE)


_SYMBOLS = (
    *(transverse.A[name] for name in ("f_yk", "f_yk_St")),
    Symbol("w", LENGTH, "Measured deformation", "Gemessene Verformung", ANY),
    Symbol(
        "w_across",
        LENGTH,
        "Deformation measured across the sub-panel",
        "Quer zum Einzelfeld gemessene Verformung",
        ANY,
        "w_q",
    ),
    Symbol("w_tol", LENGTH, "Tolerance", "Grundlegende Toleranz"),
    Symbol(
        "n_stiffener",
        NUMBER,
        "Length over tolerance, longitudinal stiffener",
        "Länge zu Toleranz, Längssteife",
        shown="n_st",
    ),
    Symbol(
        "n_length",
        NUMBER,
        "Measured length over tolerance, sub-panel",
        "Messlänge zu Toleranz, Einzelfeld",
        shown="n_a",
    ),
    Symbol(
        "n_width",
        NUMBER,
        "Width over tolerance, long sub-panel",
        "Breite zu Toleranz, langes Einzelfeld",
        shown="n_b",
    ),
    Symbol(
        "utilisation",
        NUMBER,
        "Utilisation in the usual reassessment",
        "Ausnutzungsgrad der üblichen Nachrechnung",
        NOT_NEGATIVE,
        "η",
    ),
    Symbol(
        "investigate",
        NUMBER,
        "Needs a closer investigation (1) or not (0)",
        "Genauere Untersuchung nötig (1) oder nicht (0)",
        Range(0, 1),
        "U",
    ),
    Symbol(
        "n_investigate",
        NUMBER,
        "Parts that need a closer investigation",
        "Teile, die genauer zu untersuchen sind",
        NOT_NEGATIVE,
        "n_U",
    ),
    _ratio("r_w", "Deformation over the tolerance", "Verformung, bezogen auf die Toleranz"),
    _ratio(
        "r_fy",
        "The plate's steel over the stiffener's",
        "Streckgrenze des Bleches zu der der Steife",
    ),
)
SURVEY = LETTER.with_symbols(*_SYMBOLS)
TOLERANCES = EN_1090_2.with_symbols(*_SYMBOLS)

RECALLED = {
    key: Default(value, TOLERANCES.cite(table), "to be confirmed")
    for key, value, table in (
        ("n_stiffener", 400, "Table B.7"),
        ("n_length", 250, "Table B.4"),
        ("n_width", 125, "Table B.4"),
    )
}
OF_LONGITUDINAL = TOLERANCES.equation("Table B.7", "w_tol = a/n_stiffener")
OF_SUBPANEL = TOLERANCES.rule(
    "Table B.4", {"a <= 2*b": "w_tol = a/n_length", "a > 2*b": "w_tol = b/n_width"}
)
EXCESS = SURVEY.equation("3 b)", "r_w = abs(w)/w_tol")
NOMINAL = {
    grade: EN_1993_1_1.with_symbols(SURVEY).equation(
        f"Table 3.1, {grade}", f"f_yk = {grade[1:]}*MPa"
    )
    for grade in steel.YIELD_STRENGTH
}
GRADES = SURVEY.equation("3 c)", "r_fy = f_yk/f_yk_St", interpreted=True)
WORST = SURVEY.equation("3", "r_w = max(r_w[i])")
OUTCOME = {needs: SURVEY.equation("3", f"investigate = {int(needs)}") for needs in (False, True)}
COUNT = SURVEY.equation("3", "n_investigate = sum(investigate[i])")


class _Criterion(NamedTuple):
    limit: str
    worst: Symbol
    reason: Text


def _criterion(
    name: str, limit: str, title: tuple[str, str], reason: Text, shown: str
) -> _Criterion:
    return _Criterion(limit, Symbol(name, NUMBER, *title, NOT_NEGATIVE, shown), reason)


_EXCEEDS = Text(
    "its deformation is {amount} times the tolerance, more than {limit}",
    "die Verformung beträgt das {amount}-fache der Toleranz, mehr als {limit}",
)
_UTILISATION = _criterion(
    "utilisation_max",
    "1.15",
    ("Greatest utilisation in the reassessment", "Größter Ausnutzungsgrad der Nachrechnung"),
    Text(
        "its utilisation is {amount}, more than {limit}",
        "der Ausnutzungsgrad beträgt {amount}, mehr als {limit}",
    ),
    "η_max",
)
_STIFFENERS = _criterion(
    "r_w_stiffeners",
    "1.10",
    ("Stiffeners against their tolerance", "Steifen, bezogen auf ihre Toleranz"),
    _EXCEEDS,
    "r_w,St",
)
_SUBPANELS = _criterion(
    "r_w_subpanels",
    "1.15",
    ("Sub-panels against their tolerance", "Einzelfelder, bezogen auf ihre Toleranz"),
    _EXCEEDS,
    "r_w,p",
)
_STEEL = _criterion(
    "r_fy_max",
    "1.0",
    (
        "Steel of the plates against that of the stiffeners",
        "Streckgrenzenverhältnis Blech/Steife",
    ),
    Text(
        "it is of a weaker steel than its plate",
        "die Steife hat eine geringere Materialgüte als das Blech",
    ),
    "r_fy,max",
)
_ITEM = Text("Part {index}{name}", "Teil {index}{name}")
_NEEDS = Text(
    "{item} needs a closer investigation: {reasons}.",
    "{item} ist genauer zu untersuchen (OSA): {reasons}.",
)
_CLEAR = Text(
    "No criterion that is checked calls for a closer investigation.",
    "Kein geprüftes Kriterium erfordert eine genauere Untersuchung.",
)
_SUMMARY = Text("All parts", "Alle Teile")
_DUTIES = {
    criterion: Duty(criterion.worst.meaning, SURVEY.cite(clause))
    for criterion, clause in {
        _UTILISATION: "3 a)",
        _STIFFENERS: "3 b)",
        _SUBPANELS: "3 b)",
        _STEEL: "3 c)",
    }.items()
}
DUTIES = tuple(_DUTIES.values())
_OF_PARTS = Text("This concerns part {parts}.", "Das betrifft Teil {parts}.")
_NO_SUCH_PART = Text("The survey has no such part.", "Das Aufmaß enthält kein solches Teil.")


def screen(sheet: Sheet, items: list[Sheet]) -> None:
    values: dict[_Criterion, list[Value]] = {
        each: [] for each in (_UTILISATION, _STIFFENERS, _SUBPANELS, _STEEL)
    }
    outcomes: list[Derived] = []
    for item in items:
        title = _ITEM(
            index=item.index, name=f" ({item.option('name')})" if item.has_own("name") else ""
        )
        sheet.heading(title)
        reasons = []
        for criterion, value in _tested(item):
            values[criterion].append(value)
            if related(value.value, ">", float(criterion.limit)):
                limit = Text(criterion.limit, criterion.limit.replace(".", ","))
                reasons.append(criterion.reason(amount=value.amount, limit=limit))
        if reasons:
            item.warn(_NEEDS(item=title, reasons=joined(reasons)), WORST.citation)
        else:
            item.note(_CLEAR)
        outcomes.append(item.derive(OUTCOME[bool(reasons)]))
    sheet.heading(_SUMMARY)
    sheet.derive(COUNT, investigate=outcomes)
    for criterion, found in values.items():
        if found:
            worst = sheet.derive(WORST, named=criterion.worst, r_w=distinct(found))
            sheet.verify(
                worst, criterion.worst.meaning, criterion.limit, is_proportion=criterion is _STEEL
            )


def account(sheet: Sheet, items: list[Sheet]) -> None:
    """A criterion is checked only for the parts that have its input."""
    plates = [each for each in items if each.option("kind") == "subpanel"]
    stiffeners = [each for each in items if each not in plates]
    for criterion, parts, key in (
        (_UTILISATION, items, "utilisation"),
        (_STIFFENERS, stiffeners, "w"),
        (_SUBPANELS, plates, "w_across"),
        (_STEEL, stiffeners, "steel"),
    ):
        if not parts:
            sheet.waive(_DUTIES[criterion], _NO_SUCH_PART)
        elif without := [each.index for each in parts if not each.has_own(key)]:
            sheet.leave_out(_DUTIES[criterion], key, why=_OF_PARTS(parts=", ".join(without)))


def limit_of(item: Sheet) -> float:
    """Of its deformation over the tolerance."""
    return float((_SUBPANELS if item.option("kind") == "subpanel" else _STIFFENERS).limit)


def _tested(item: Sheet) -> Iterator[tuple[_Criterion, Value]]:
    kind = item.option("kind")
    if item.has_own("utilisation"):
        yield _UTILISATION, item.step("utilisation")
    if kind == "subpanel":
        yield _SUBPANELS, item.derive(OF_SUBPANEL, EXCESS)
        if item.has_own("w_across"):
            across = item.scope(
                "across", "q", a=item.step("b"), b=item.step("a"), w=item.step("w_across")
            ).inheriting("n_length n_width")
            yield _SUBPANELS, across.derive(OF_SUBPANEL, EXCESS)
        return
    if kind == "longitudinal-stiffener":
        yield _STIFFENERS, item.derive(OF_LONGITUDINAL, EXCESS)
    else:
        yield (
            _STIFFENERS,
            item.derive(EXCESS, w_tol=item.derive(transverse.S, transverse.TOLERANCE)),
        )
    if item.has_own("steel"):
        item.derive(NOMINAL[steel.grade_of(item, "plate_steel")])
        item.derive(NOMINAL[steel.grade_of(item)], named=SURVEY["f_yk_St"])
        yield _STEEL, item.derive(GRADES)
