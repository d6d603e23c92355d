"""What a bridge's own sheet says: every panel, each section's worst, and their warnings."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from calctrace.base import NOT_NEGATIVE, NUMBER, Symbol, Text, decimal_mark, joined, verbatim
from calctrace.base.text import LANGUAGES
from calctrace.sheets import Cell, Duty, Listing, Part, ResultRows, Sheet, Value
from platetrace.procedures.bridge.layout import Panel
from platetrace.procedures.bridge.panels import Girder, Verified
from platetrace.standards import OVERVIEW

EN = OVERVIEW.with_symbols(
    Symbol("utilisation", NUMBER, "Utilisation", "Ausnutzung", NOT_NEGATIVE, "η"),
    Symbol("eta_max", NUMBER, "Greatest utilisation", "Größte Ausnutzung", NOT_NEGATIVE),
)
OF_WORST = EN.equation("", "eta_max = utilisation")

PANELS = Text("The panels", "Die Beulfelder")
_OF_SECTION = Text(
    "Section {section}: panel {number} under {load_case}: {title}",
    "Querschnitt {section}: Beulfeld {number} unter {load_case}: {title}",
)
DUTY = Duty(PANELS, EN.cite(""), also=(_OF_SECTION,))
_IN_A_PANEL = Duty(Text("In {panels}", "In {panels}"), EN.cite(""))
_WARNING = Text("{panels}: {warning}", "{panels}: {warning}")
_ONE, _SOME = (
    Text("panel {numbers}", "Beulfeld {numbers}"),
    Text("panels {numbers}", "Beulfeldern {numbers}"),
)
_LEAD = Text("In {panels}", "In {panels}")
_MORE = Text(
    "Further remarks of this kind: {count}. The sheet of each panel has its own.",
    "Weitere Hinweise dieser Art: {count}. Sie stehen auf den Blättern der Beulfelder.",
)
_TITLE = Text(
    "Panel {number}, from {start} to {end}: section {section} under {load_case}",
    "Beulfeld {number} von {start} bis {end}: Querschnitt {section} unter {load_case}",
)
_BY_ITS_SHEET = Text("by the panel's own sheet", "nach dem Blatt des Beulfeldes")
_HEAD = (
    Text("Panel", "Beulfeld"),
    Text("From, m", "Von, m"),
    Text("To, m", "Bis, m"),
    Text("Section", "Querschnitt"),
    Text("Load case", "Lastfall"),
    Text("Governing verification", "Maßgebender Nachweis"),
    Text("Utilisation", "Ausnutzung"),
    Text("State", "Ergebnis"),
)
_PASSES, _FAILS = Text("satisfied", "erfüllt"), Text("NOT satisfied", "NICHT erfüllt")
FROM_TO = Text("{start} to {end}", "{start} bis {end}")
_GOVERNING = Text("The worst panel of each section", "Das ungünstigste Beulfeld jedes Querschnitts")
_COLUMNS = (
    *("panel", "x_from [m]", "x_to [m]", "section", "load_case", "M_Ed [kNm]", "V_Ed [kN]"),
    *("verdict", "utilisation", "governing"),
)
_MOST_WARNINGS = 8


def report(sheet: Sheet, girder: Girder, found: Sequence[Verified]) -> None:
    sheet.heading(PANELS)
    used = [_utilisation(sheet, each) for each in found]
    sheet.show(Listing(None, "rrrllwll", _HEAD, [*map(_row, found, used)], defines=True))
    sheet.heading(_GOVERNING, 2)
    worst = _worst_of_sections(girder, found)
    for each in worst:
        run, number = each.worst, each.panel.number
        own = sheet.scope(f"section_{worst.index(each) + 1}", str(number))
        names = {"section": run.section, "load_case": run.load_case, "title": run.finding.title}
        step = own.derive(OF_WORST, utilisation=used[number - 1])
        # A strict rule fails at exactly its limit.
        is_strict = not run.finding.passes and step.value < 1 + 1e-6
        own.verify(step, _OF_SECTION(number=number, **names), relation="<" if is_strict else "<=")
    sheet.whole.parts += (_part(each, each in worst) for each in found)
    sheet.whole.table = ResultRows(_COLUMNS, lambda: _all_rows(found))
    _warn(sheet, found)


def _utilisation(sheet: Sheet, each: Verified) -> Value:
    own = sheet.scope(f"panel_{each.panel.number}", str(each.panel.number))
    own.is_shown = lambda step: False
    value = each.worst.finding.utilisation
    return own.found(EN["utilisation"], value, _BY_ITS_SHEET, OF_WORST.citation, [])


def _worst_of_sections(girder: Girder, found: Sequence[Verified]) -> list[Verified]:
    """Of the panels that a section governs. One that only shares panels may govern none."""
    groups = ([each for each in found if each.worst.section == name] for name in girder.sections)
    return [max(each, key=lambda one: one.worst.finding.severity) for each in groups if each]


def _row(each: Verified, used: Value) -> list[Cell]:
    panel, run = each.panel, each.worst
    others = "".join(f" ({name})" for name in panel.sections if name != run.section)
    place = str(panel.number), in_metres(panel.start), in_metres(panel.end)
    state = _PASSES if run.finding.passes else _FAILS
    return [*place, run.section + others, run.load_case, run.finding.title, used, state]


def in_metres(x: float, unit: str = "") -> Text:
    words = f"{round(x / 1000, 3):g}{unit}"
    return Text(words, decimal_mark(words, "de"))


def _part(each: Verified, is_shown: bool) -> Part:
    panel, run = each.panel, each.worst
    ends = {"start": in_metres(panel.start, "\u00a0m"), "end": in_metres(panel.end, "\u00a0m")}
    title = _TITLE(number=panel.number, section=run.section, load_case=run.load_case, **ends)
    case = run.subcase.case(run.loads.numbers, run.words, title)
    place, finding = {"x_from": panel.start, "x_to": panel.end}, run.finding
    known = finding.utilisation, finding.passes, run.load_case, finding.title
    tables = tuple(dict.fromkeys((run.section, *panel.sections)))
    return Part(panel.name, place, *known, case, is_shown, tables)


def _all_rows(found: Sequence[Verified]) -> Iterator[list[str | float]]:
    for each in found:
        place = each.panel.number, each.panel.start / 1e3, each.panel.end / 1e3
        for row in each.rows:
            forces, verdict = (row.moment / 1e6, row.shear / 1e3), "pass" if row.passes else "fail"
            yield [*place, row.section, row.load_case, *forces, verdict, row.utilisation, row.title]


def _warn(sheet: Sheet, found: Sequence[Verified]) -> None:
    """What was not verified under any load case, and the rest under the governing ones."""
    left_out, doubts, others = (defaultdict[str, list[Panel]](list) for _ in range(3))
    for each, part in zip(found, sheet.whole.parts, strict=False):
        whole = each.worst.subcase.in_full(part.case)
        for words, is_left_out in dict.fromkeys((*whole.beside, *each.beside)):
            # A slight load case looks like a slip of the unit, unless it governs.
            if is_left_out or (words, False) in whole.beside:
                (left_out if is_left_out else doubts)[words].append(each.panel)
        for words in whole.warnings[len(whole.beside) :]:
            others[words].append(each.panel)
    for own in (each.text.plain(it) for each in sheet.ledger.slips.values() for it in LANGUAGES):
        doubts.pop(own, None)
    for text, panels in _ranked(left_out, found):
        sheet.leave_out(_IN_A_PANEL, why=text, title=_where(panels))
    for kind, tell in (doubts, sheet.doubt), (others, sheet.warn):
        for text, panels in _ranked(kind, found):
            is_common = len(panels) == len(found)
            tell(text if is_common else _WARNING(panels=_where(panels), warning=text))


def _ranked(
    said: Mapping[str, list[Panel]], found: Sequence[Verified]
) -> Iterator[tuple[Text, list[Panel]]]:
    """Those of the most used panels first. Beyond a few, one line names the others' panels."""
    ranked = sorted(said.items(), key=lambda each: -_most_used(each[1], found))
    yield from ((verbatim(words), panels) for words, panels in ranked[:_MOST_WARNINGS])
    if rest := ranked[_MOST_WARNINGS:]:
        panels = {each.number: each for _, own in rest for each in own}
        yield _MORE(count=len(rest)), [panels[number] for number in sorted(panels)]


def _most_used(panels: Sequence[Panel], found: Sequence[Verified]) -> float:
    return max(found[each.number - 1].worst.finding.utilisation for each in panels)


def _where(panels: Sequence[Panel]) -> Text:
    return _LEAD(panels=(_SOME if panels[1:] else _ONE)(numbers=numbered(panels)))


def numbered(panels: Sequence[Panel]) -> Text:
    """As in "1 to 4, 7 and 9"."""
    runs: list[list[int]] = []
    for number in (each.number for each in panels):
        if runs and runs[-1][-1] == number - 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    words: list[Text | str] = []
    for each in runs:
        words += [FROM_TO(start=each[0], end=each[-1])] if each[2:] else map(str, each)
    return joined(words, 8)
