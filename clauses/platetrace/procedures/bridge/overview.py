"""What a bridge's own sheet says: every panel, each section's worst, and their warnings."""

from collections.abc import Iterator, Sequence

from calctrace.base import Text, joined
from calctrace.sheets import Cell, Duty, Listing, Part, ResultRows, Sheet, Value
from platetrace.procedures.bridge import findings, provenance
from platetrace.procedures.bridge.findings import EN, STATES, Remarks, in_metres
from platetrace.procedures.bridge.panels import Girder, Verified

PANELS = Text("The panels", "Die Beulfelder")
_OF_SECTION = Text(
    "Section {section}: panel {number} under {load_case}: {title}",
    "Querschnitt {section}: Beulfeld {number} unter {load_case}: {title}",
)
DUTY = Duty(PANELS, EN.cite(""), also=(_OF_SECTION,))
_IN_ONE = Text("In panel {numbers}", "In Beulfeld {numbers}")
_IN_SOME = Text("In panels {numbers}", "In den Beulfeldern {numbers}")
_IN_A_PANEL = Duty(_IN_SOME, EN.cite(""))
_TITLE = Text(
    "Panel {number}, from {start} to {end}: section {section} under {load_case}",
    "Beulfeld {number} von {start} bis {end}: Querschnitt {section} unter {load_case}",
)
_HEAD = (
    Text("Panel", "Beulfeld"),
    Text("From, m", "Von, m"),
    Text("To, m", "Bis, m"),
    Text("Section", "Querschnitt"),
    Text("Load case", "Lastfall"),
    Text("$M$, kNm", "$M$, kNm"),
    Text("$V$, kN", "$V$, kN"),
    Text("Governing verification", "Maßgebender Nachweis"),
    Text("Utilisation", "Ausnutzung"),
    Text("State", "Ergebnis"),
)
_GOVERNING = Text("The worst panel of each section", "Das ungünstigste Beulfeld jedes Querschnitts")
_COLUMNS = (
    *("panel", "x_from [m]", "x_to [m]", "section", "load_case", "M_Ed [kNm]", "V_Ed [kN]"),
    *("verdict", "utilisation", "governing"),
)


def report(sheet: Sheet, girder: Girder, found: Sequence[Verified], shown: set[int]) -> None:
    sheet.heading(PANELS)
    used = [
        findings.utilisation(sheet.scope(f"panel_{number}", f"P{number}"), each.worst.finding)
        for number, each in enumerate(found, 1)
    ]
    sheet.show(Listing(None, "rrrllrrwll", _HEAD, [*map(_row, found, used)], defines=True))
    sheet.heading(_GOVERNING, 2)
    worst = _worst_of_sections(girder, found)
    for each in worst:
        run, number = each.worst, each.panel.number
        own = sheet.scope(f"section_{worst.index(each) + 1}", f"P{number}")
        names = {"section": run.section, "load_case": run.load_case, "title": run.finding.title}
        findings.verify(own, used[number - 1], run.finding, _OF_SECTION(number=number, **names))
    shown = shown | {each.panel.number for each in worst}
    sheet.whole.parts += (_part(girder, each, each.panel.number in shown) for each in found)
    sheet.whole.table = ResultRows(_COLUMNS, lambda: _all_rows(found))
    remarks = {
        each.panel.number: Remarks(
            each.worst.subcase.in_full(part.case, each.worst.words), each.beside
        )
        for each, part in zip(found, sheet.whole.parts, strict=True)
    }
    findings.warn(sheet, remarks, _where, _IN_A_PANEL)


def _worst_of_sections(girder: Girder, found: Sequence[Verified]) -> list[Verified]:
    """Of the panels that a section governs. One that only shares panels may govern none."""
    groups = ([each for each in found if each.worst.section == name] for name in girder.sections)
    return [max(each, key=lambda one: one.worst.finding.severity) for each in groups if each]


def _row(each: Verified, used: Value) -> list[Cell]:
    panel, run = each.panel, each.worst
    others = "".join(f" ({name})" for name in panel.sections if name != run.section)
    place = str(panel.number), in_metres(panel.start), in_metres(panel.end)
    row = next(one for one in each.rows if one.load_case == run.load_case)
    forces = (f"{round(it)}".replace("-", "−") for it in (row.moment / 1e6, row.shear / 1e3))
    state = STATES[run.finding.passes]
    return [*place, run.section + others, run.load_case, *forces, run.finding.title, used, state]


def _part(girder: Girder, each: Verified, is_shown: bool) -> Part:
    panel, run = each.panel, each.worst
    ends = {"start": in_metres(panel.start, "\u00a0m"), "end": in_metres(panel.end, "\u00a0m")}
    title = _TITLE(number=panel.number, section=run.section, load_case=run.load_case, **ends)
    notes = provenance.of_panel(girder, panel, run)
    case = run.subcase.case(run.loads.numbers, run.words, title, notes)
    place, finding = {"x_from": panel.start, "x_to": panel.end}, run.finding
    known = finding.utilisation, finding.passes, run.load_case, finding.title
    tables = tuple(dict.fromkeys((run.section, *panel.sections)))
    called = Text(panel.name, f"Beulfeld {panel.number}")
    return Part(panel.name, place, *known, case, is_shown, tables, called)


def _all_rows(found: Sequence[Verified]) -> Iterator[list[str | float]]:
    for each in found:
        place = each.panel.number, each.panel.start / 1e3, each.panel.end / 1e3
        for row in each.rows:
            forces, verdict = (row.moment / 1e6, row.shear / 1e3), "pass" if row.passes else "fail"
            yield [*place, row.section, row.load_case, *forces, verdict, row.utilisation, row.title]


def _where(numbers: list[int]) -> Text:
    return (_IN_SOME if numbers[1:] else _IN_ONE)(numbers=numbered(numbers))


def numbered(numbers: Sequence[int]) -> Text:
    return joined(findings.in_runs(numbers, str), 8)
