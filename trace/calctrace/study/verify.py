"""Runs the case within a saved sheet again, and compares the two."""

import html
import math
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import takewhile
from pathlib import Path
from typing import Any

from calctrace.base.errors import InputError, printable, quoted
from calctrace.exports.finished import Finished
from calctrace.exports.html import to_html
from calctrace.exports.pdf import to_pdf
from calctrace.exports.record import to_record
from calctrace.inputs import saved
from calctrace.inputs.case import FORMAT
from calctrace.inputs.casefile import decode, read_bytes
from calctrace.inputs.printed import read_print
from calctrace.sheets.check import Program
from calctrace.sheets.corrections import Correction, is_older
from calctrace.study import running
from calctrace.study.attribution import attribute
from calctrace.study.consistency import Record, contradictions
from calctrace.study.print_check import misprinted_outcome, misprints
from calctrace.study.wholes import audit
from calctrace.study.wholes.appendix import apart
from calctrace.study.wholes.reopening import Reopened, parts_in, reopen

# Another machine rounds otherwise, and the solver's sixth digit may differ there.
_TOLERANCE, _WITH_SOLVER = 1e-9, 2e-5
_MISSING = object()
_MOST_LISTED = 8
# The part of the record, a name in it, and which of its entries.
_Key = tuple[str, str, str]


@dataclass(frozen=True)
class Audit:
    """True if it `is_complete` and has no `differences`.

    `corrections` explain some or all of those of an older file.
    """

    made_by: str
    differences: list[str]
    summary: str
    corrections: tuple[Correction, ...] = ()
    explanation: tuple[str, ...] = ()
    not_compared: str = ""
    # Those of the rerun that a file of another version lacks. They are no difference.
    new_warnings: tuple[str, ...] = ()
    # False if the case could not be run as a whole, for want of a file that it names.
    is_complete: bool = True

    def __bool__(self) -> bool:
        return self.is_complete and not self.differences

    def __str__(self) -> str:
        limits = self.not_compared and f" Not compared: {self.not_compared}."
        first = f"Made by {self.made_by}.{limits}"
        warnings = (f"This version warns: {each}" for each in self.new_warnings)
        return "\n".join((first, *self.differences, *self.explanation, *warnings, self.summary))


def verify(path: str | os.PathLike[str], program: Program) -> Audit:
    record, name = saved.read_record(path), printable(os.fspath(path), 200)
    if not (isinstance(record.get("results"), dict) and isinstance(record.get("steps"), list)):
        raise InputError(f"{name}: its record has no results or no steps to compare.")
    if record.get("format") != FORMAT:
        raise InputError(
            f"{name}: format = {quoted(record.get('format'))}: this version reads format {FORMAT}."
        )
    maker = record.get("program")
    made_by = (
        printable(" ".join(map(str, maker.values())))
        if isinstance(maker, dict)
        else "an unknown program"
    )
    if (found := reopen(record, program, path)).lacks:
        return _in_part(path, record, found, program, made_by)
    sheet = Finished(found.case, running.calculate(found.case), program)
    again = to_record(sheet)
    is_same_version = maker == again["program"]
    unlike = _unlike(record, again, is_same_version)
    differences = list(_of_records(unlike, is_same_version))
    corrections: tuple[Correction, ...] = ()
    explanation: tuple[str, ...] = ()
    if differences and (version := _older_version(maker, program)):
        corrections, explanation = _explained(record, again, unlike, program, version)
    scope = f"{len(again['results'])} values"
    scope += f", {len(again['parts'])} parts" if "parts" in again else ""
    ending = Path(path).suffix.lower()
    if ending != ".json":
        if is_same_version:
            differences += _of_print(path, name, sheet)
            scope += " and the printed text"
        else:
            lines, of_parts = apart(read_print(path), record, program)
            differences += [*misprints(lines, record, sheet), *of_parts]
            scope += ", and the printed verdict, utilisations and results"
    count = len(differences)
    outcome = f"{count} difference{'s' * (count > 1)}" if count else "All agree"
    had = record["warnings"] if isinstance(record.get("warnings"), list) else []
    new = () if is_same_version else tuple(each for each in again["warnings"] if each not in had)
    if new:
        outcome += f", but read the {'warnings' if new[1:] else 'warning'} above"
    return Audit(
        made_by,
        differences,
        f"{outcome}. Run again by {program.name} {program.version}; compared: {scope}.",
        corrections,
        explanation,
        _not_compared(ending, is_same_version),
        new,
    )


def _in_part(
    path: str | os.PathLike[str], record: Record, found: Reopened, program: Program, made_by: str
) -> Audit:
    files, has_print = ", ".join(found.lacks), Path(path).suffix.lower() != ".json"
    differences = [*found.faults, *audit.without_table(record, found.case, program)]
    scope = f"the case of each of the {len(parts_in(record))} parts"
    if has_print:
        lines, of_parts = apart(read_print(path), record, program)
        differences += [*misprinted_outcome(lines, record, found.case), *of_parts]
        scope += "; compared in print: the verdict, and the results on the parts' sheets"
    count = len(differences)
    outcome = f"{count} difference{'s' * (count > 1)}, and not" if count else "Not"
    cause = f"{files} has changed" if found.faults else f"{files} is not beside it"
    return Audit(
        made_by,
        differences,
        f"{outcome} verified in full: the sheet holds only the hash of its table, and {cause}. "
        f"Run again by {program.name} {program.version}: {scope}.",
        not_compared="whether each part's case follows from the inputs and the table, whether its "
        "load case is the worst, the warnings" + ", the rest of the print" * has_print,
        is_complete=False,
    )


def _not_compared(ending: str, is_same_version: bool) -> str:
    left_out = []
    if not is_same_version:
        printed = "wording, figures, printed formulas, substitutions and conditions"
        left_out.append(
            f"{'formulas' if ending == '.json' else printed}, warnings and the verifications "
            "left out, as another version made the file"
        )
    if ending == ".pdf":
        left_out.append("a PDF's drawings, stamps and comments")
    return "; ".join(left_out)


def _unlike(
    old: dict[str, Any], new: dict[str, Any], with_wording: bool
) -> dict[_Key, tuple[object, object]]:
    is_numerical = any(each["kind"] == "numerical" for each in new["steps"])
    tolerance = _WITH_SOLVER if is_numerical else _TOLERANCE
    before, after = (dict(_entries(each, with_wording)) for each in (old, new))
    pairs = {key: (before.get(key, _MISSING), after.get(key, _MISSING)) for key in before | after}
    return {key: pair for key, pair in pairs.items() if not _agree(*pair, tolerance)}


def _of_records(unlike: dict[_Key, tuple[object, object]], with_wording: bool) -> Iterator[str]:
    reported = set()
    for key, (found, due) in unlike.items():
        # A later version may show further steps.
        if found is _MISSING and not with_wording and key[::2] != ("part", ""):
            continue
        what = printable(key[1]) + (key[2] and f" ({printable(key[2])})")
        line = f"{what}: the file has {_shown(found)}, the rerun {_shown(due)}."
        if (subject := key[1] if _MISSING in (found, due) else line) not in reported:
            reported.add(subject)
            yield line


def _older_version(maker: object, program: Program) -> str | None:
    if not isinstance(maker, dict) or maker.get("name") != program.name:
        return None
    version = str(maker.get("version"))
    return version if is_older(version, program.version) else None


def _explained(
    old: dict[str, Any],
    new: dict[str, Any],
    unlike: dict[_Key, tuple[object, object]],
    program: Program,
    version: str,
) -> tuple[tuple[Correction, ...], tuple[str, ...]]:
    of_sheet = [name for part, name, _ in unlike if part == "sheet"]
    changed = {name for part, name, _ in unlike if part not in ("sheet", "part")}
    if faults := list(contradictions(old, new, changed)):
        return (), (
            "No correction in the changelog explains this: the file contradicts itself at "
            f"{_listed(faults)}. It was altered or damaged, or its version miscalculated there.",
        )
    since = [each for each in program.corrections if is_older(version, each.version)]
    causes = attribute(old, new, changed, of_sheet, since)
    named = tuple(each for each in since if any(each in one for one in causes.values()))
    lines = [
        f'Corrected in {each.version}, see the changelog: "{each.title}". It explains '
        f"{_listed([name for name, one in causes.items() if each in one])}."
        for each in named
    ]
    if rest := [name for name, one in causes.items() if not one]:
        lines.append(f"No correction in the changelog explains {_listed(rest)}.")
    return named, tuple(lines)


def _listed(names: list[str]) -> str:
    more = len(names) - _MOST_LISTED
    return ", ".join(map(printable, names[:_MOST_LISTED])) + f" and {more} more" * (more > 0)


def _entries(record: dict[str, Any], with_wording: bool) -> Iterator[tuple[_Key, object]]:
    for key in ("verdict", "utilisation", "governing", "fingerprint", *["warnings"] * with_wording):
        yield ("sheet", key, ""), record.get(key)
    if with_wording:
        yield from _account(record.get("verifications"))
    for name, result in record["results"].items():
        entry = result if isinstance(result, dict) else {}
        yield ("result", name, ""), entry.get("value")
        yield ("result", name, "unit"), entry.get("unit")
    for step in (each for each in record["steps"] if isinstance(each, dict)):
        for key in step if with_wording else step.keys() & {"value", "passes"}:
            yield ("step", str(step.get("name")), "" if key == "value" else key), step[key]
    for name, key, value in audit.entries(record, with_wording):
        yield ("part", name, key), value


def _account(verifications: object) -> Iterator[tuple[_Key, object]]:
    for place, each in enumerate(verifications if isinstance(verifications, list) else (), 1):
        for key, value in each.items() if isinstance(each, dict) else [("", each)]:
            yield ("account", f"verifications, entry {place}", key), value


def _agree(found: object, due: object, tolerance: float) -> bool:
    if type(found) in (int, float) and type(due) in (int, float):
        assert isinstance(found, int | float) and isinstance(due, int | float)
        return abs(found) < 1e300 and math.isclose(found, due, rel_tol=tolerance, abs_tol=1e-12)
    return type(found) is type(due) and found == due


def _shown(value: object) -> str:
    if value is _MISSING or value is None:
        return "none"
    return f"{value:.10g}" if isinstance(value, float) else printable(str(value), 200)


def _of_print(path: str | os.PathLike[str], name: str, sheet: Finished) -> Iterator[str]:
    content = read_bytes(path, saved.MOST_BYTES)
    if Path(path).suffix.lower() == ".pdf":
        made = to_pdf(sheet)
        if content == made:
            return
        found, due = (
            [line for page in saved.pdf_pages(each, name) for line in page.split("\n")]
            for each in (content, made)
        )
    else:
        found, due = (
            re.sub(f"{saved.HTML_OPENING}[^<]*", "", each, count=1).split("\n")
            for each in (decode(content, name).rstrip(), to_html(sheet).rstrip())
        )
    for kind, start, end, first, last in SequenceMatcher(None, found, due).get_opcodes():
        if kind != "equal":
            old, new = (
                " ".join(html.unescape(re.sub("<[^>]*>", "", " ".join(each))).split())
                for each in (found[start:end], due[first:last])
            )
            yield _parting(old, new)


def _parting(old: str, new: str) -> str:
    if old == new:
        return f'The markup differs at "{printable(new, 80)}".'
    same = sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], zip(old, new, strict=False)))
    found, due = (printable(each[max(0, same - 50) :], 120) for each in (old, new))
    return f'The file prints "{found}", the rerun "{due}".'
