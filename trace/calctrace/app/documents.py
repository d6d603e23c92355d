"""A case as the page holds it: its keys as the check spells them, its text and its files."""

import datetime
import math
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from calctrace.app.uploads import MOST_BYTES, Uploads
from calctrace.base.errors import InputError, printable, quoted
from calctrace.base.text import LANGUAGES
from calctrace.inputs import case as cases
from calctrace.inputs import casefile, saved
from calctrace.inputs.fields import Reader, matches, spellings_of
from calctrace.inputs.provenance import files_read, last_name, real
from calctrace.sheets.check import Check, Choice, Field, Named, Parts, Program, Words

Document = dict[str, Any]
_LARGEST_WHOLE = 2**53


def opened(path: Path, program: Program) -> Document:
    given = cases.open_case(path)[0]
    is_sheet = saved.is_saved_sheet(path)
    source = "" if is_sheet else casefile.decode(casefile.read_bytes(path, MOST_BYTES), path.name)
    return {"name": path.stem, "source": source, "case": spelt(given, program), "files": {}}


def from_disk(path: Path, program: Program, kept: Uploads) -> Document:
    """With copies of the files that it names. No request chooses such a path."""
    document = opened(path, program)
    with files_read() as read, suppress(InputError):
        cases.read_case(document["case"], program, path.parent, [real(path)])
    for each in read:
        digest = kept.add(casefile.read_bytes(each, MOST_BYTES))
        if document["files"].setdefault(name := last_name(each), digest) != digest:
            raise InputError(f"{printable(name)}: two files have this name. Rename one.")
    return document


def check_of(case: Mapping[str, Any], program: Program) -> Check:
    return cases.read_head({"check": case.get("check")}, program)[1]


def spelt(given: Mapping[str, Any], program: Program) -> dict[str, Any]:
    """It means the same, and keeps the order of its keys. A faulty entry stays as it is."""
    case = _renamed(_plain(given), cases.KEYS)
    check = check_of(case, program)
    case["check"] = check.name
    annexes = [each.name for each in check.annexes]
    for key, options in ("annex", annexes), ("language", LANGUAGES), ("detail", cases.DETAILS):
        if key in case:
            case[key] = _word(case[key], options)
    for key in (each for each in ("input", "project", "override") if each in case):
        if not isinstance(case[key], dict):
            raise InputError(f"{key} = {quoted(case[key])}: expected a table of keys.")
    if "title" in case:
        case["title"] = _text(case["title"])
    if "project" in case:
        project = _renamed(case["project"], (*cases.PROJECT_KEYS, "logo"))
        case["project"] = {key: _text(each) for key, each in project.items()}
    if "input" in case:
        case["input"] = _inputs(case["input"], check.inputs)
    if "override" in case:
        flat = list(cases.flattened(case["override"], ""))
        case["override"] = dict(flat) if len(dict(flat)) == len(flat) else case["override"]
    return case


def _plain(value: Any, depth: int = 0) -> Any:
    """What JSON and a browser carry unchanged."""
    if depth > 20:
        raise InputError("The case nests too deeply.")
    if isinstance(value, Mapping):
        return {key: _plain(each, depth + 1) for key, each in value.items() if each is not None}
    if isinstance(value, list | tuple):
        return [_plain(each, depth + 1) for each in value]
    if isinstance(value, int) and abs(value) > _LARGEST_WHOLE:
        return quoted(value)
    is_odd = isinstance(value, float) and not math.isfinite(value)
    return str(value) if is_odd or isinstance(value, datetime.date | datetime.time) else value


def _renamed(
    table: Mapping[str, Any], known: Collection[str], spellings: Mapping[str, str] | None = None
) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in table.items():
        own, *others = matches(key, known, spellings) or [key]
        found[key if others or own in table or own in found else own] = value
    return found


def _inputs(given: Any, fields: Sequence[Field]) -> Any:
    if not isinstance(given, dict):
        return given
    declared = {each.key: each for each in fields}
    table = _renamed(given, declared, spellings_of(declared))
    return {key: _value(each, declared.get(key)) for key, each in table.items()}


def _value(given: Any, field: Field | None) -> Any:
    if isinstance(field, Choice):
        return _word(given, field.options)
    if isinstance(field, Words):
        return _text(given)
    if isinstance(field, Named) and isinstance(given, dict):
        return {name: _inputs(each, field.inputs) for name, each in given.items()}
    if isinstance(field, Parts) and isinstance(given, list):
        parts = [_part(each, field) for each in given]
        return parts[0] if field.most == len(parts) == 1 and isinstance(parts[0], dict) else parts
    return _part(given, field) if isinstance(field, Parts) else given


def _part(given: Any, parts: Parts) -> Any:
    if not (parts.kind and isinstance(given, dict)):
        return _inputs(given, parts.inputs.get("", ()))
    default = parts.kind.default.value if parts.kind.default else ""
    kind = _inputs(given, [parts.kind]).get(parts.kind.key, default)
    return _inputs(given, (parts.kind, *parts.inputs.get(str(kind), ())))


def _word(given: object, options: Collection[Any]) -> object:
    found = Reader().word(given, options, "")
    return given if found is None else found


def _text(given: object) -> object:
    """A browser would make 1 of the revision 1.0."""
    return str(given) if isinstance(given, float) else given
