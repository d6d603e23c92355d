"""A case: which check, under which annex, with which inputs and overrides."""

import hashlib
import json
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from calctrace.base.errors import InputError, printable, quoted, speaking
from calctrace.base.text import LANGUAGES, Language
from calctrace.inputs import saved
from calctrace.inputs.casefile import read_case_file
from calctrace.inputs.fields import Inputs, Reader, describe, listed, matches
from calctrace.inputs.logo import Logo, read_logo
from calctrace.inputs.own import Own, read_own
from calctrace.inputs.provenance import files_read, real, warn_of_outside
from calctrace.inputs.table_origin import TableOrigin, read_origin
from calctrace.inputs.tables.saved_table import SavedTable
from calctrace.sheets.check import Annex, Check, Program

FORMAT = 1
# Begins the name of a user's check.
OWN = "own-"
PROJECT_KEYS = ("name", "part", "author", "checker", "date", "revision", "office")
KEYS = (
    "format",
    "check",
    "title",
    "annex",
    "language",
    "detail",
    "project",
    "input",
    "override",
    "own",
    "table",
)
_PROJECT_SYNONYMS = {"project": "name"}
_OVERRIDE_KEYS = ("value", "reason")
_MOST_OVERRIDES = 1000

Detail = Literal["summary", "standard", "full"]
DETAILS: tuple[Detail, ...] = ("summary", "standard", "full")
CaseSource = str | os.PathLike[str] | Mapping[str, Any]


@dataclass(frozen=True)
class Case:
    check: Check
    title: str
    annex: Annex
    language: Language
    project: Mapping[str, str]
    inputs: Inputs
    # As given at first; running the case leaves them in a form that can be saved.
    overrides: dict[str, Any]
    reasons: Mapping[str, str]
    saw_pond: bool
    logo: Logo | None = None
    own: tuple[Own, ...] = ()
    # The case file and each file that it names. No output may replace them.
    files: tuple[Path, ...] = ()
    table: TableOrigin = field(default_factory=TableOrigin)
    detail: Detail = "standard"
    # Whose checks its parts may be cases of.
    program: Program | None = None

    def as_mapping(self) -> dict[str, Any]:
        """Enough to run the case again."""
        whole = {
            "format": FORMAT,
            "check": self.check.name,
            "title": self.title,
            "annex": self.annex.name,
            "language": self.language,
            "detail": "" if self.detail == "standard" else self.detail,
            "project": dict(self.project) | ({"logo": dict(self.logo.saved)} if self.logo else {}),
            "input": json.loads(json.dumps(self.inputs.typed)),
            "override": {
                name: {"value": value, "reason": self.reasons[name]}
                if name in self.reasons
                else value
                for name, value in self.overrides.items()
            },
            "own": json.loads(json.dumps([each.saved for each in self.own])),
            "table": self.table.saved,
        }
        return {key: value for key, value in whole.items() if value or key == "input"}

    @property
    def tables(self) -> dict[str, SavedTable]:
        """Its tables of load cases. Given as inputs, they are not read again."""
        typed = self.inputs.typed
        return {key: each for key, each in typed.items() if isinstance(each, SavedTable)}

    def as_source(self) -> dict[str, Any]:
        """To run it again in this process, whatever has become of its files."""
        saved = self.as_mapping()
        return saved | {"input": saved["input"] | self.tables}

    def fingerprint(self, overridden: Mapping[str, float]) -> str:
        """Of what decides the results: the same for other units, wording or language."""
        content: list[object] = [self.check.name, self.annex.name, self.inputs.values, overridden]
        for own in self.own:
            amounts = {
                name: each if isinstance(each, str) else each.value
                for name, each in own.values.items()
            }
            content.append([own.saved["lines"], amounts])
        text = json.dumps(content, sort_keys=True, default=lambda part: part.values)
        return hashlib.sha256(text.encode()).hexdigest()[:12]


def open_case(source: CaseSource) -> tuple[Mapping[str, Any], Path, tuple[Path, ...]]:
    """Its keys as they are given, the folder of the files that it names, and its own file."""
    if isinstance(source, str | os.PathLike):
        is_sheet = saved.is_saved_sheet(source)
        given = saved.read_record(source)["case"] if is_sheet else read_case_file(source)
        return given, Path(source).parent, (real(source),)
    if not isinstance(source, Mapping):
        raise InputError(f"Expected a case file's path or a mapping, not {quoted(source)}.")
    return source, Path(), ()


def read_head(
    source: Mapping[str, Any], program: Program
) -> tuple[dict[str, Any], Check, Language]:
    """The case's keys in their own spelling, with what is needed to read more inputs for it."""
    reader = Reader()
    with speaking(_language(source)):
        top = _top(source, reader)
        check = _check(top, program, reader)
        if reader.faults:
            raise InputError(*reader.faults)
    return top, check, reader.language


def read_case(
    source: Mapping[str, Any], program: Program, folder: Path, files: Sequence[Path] = ()
) -> Case:
    """Raises one InputError with all faults. `files` are those that were read for it before."""
    with files_read() as read, speaking(_language(source)):
        case = _read_case(source, program, folder)
    further = [path for path in dict.fromkeys(map(real, read)) if path not in files]
    # A mapping comes from no file, and so has no folder of its own.
    if files:
        warn_of_outside(further, folder)
    return replace(case, files=(*files, *further))


def _read_case(source: Mapping[str, Any], program: Program, folder: Path) -> Case:
    reader = Reader(folder=folder)
    top = _top(source, reader)
    title = reader.text(top.get("title", ""), "title")
    project, logo = _project(top.get("project", {}), reader)
    overrides, reasons = _overrides(top.get("override", {}), reader)
    own = read_own(top.get("own", ()), reader)
    table = read_origin(top.get("table", {}), reader)
    detail = reader.word(top.get("detail", "standard"), DETAILS, "detail")
    check = _check(top, program, reader)
    annexes = {annex.name: annex for annex in check.annexes}
    annex = reader.word(top.get("annex", check.annexes[0].name), annexes, "annex")
    if not isinstance(given := top.get("input", {}), Mapping):
        raise InputError(*reader.faults, f"input = {quoted(given)}: expected the table [input].")
    inputs = reader.inputs(given, check.inputs)
    _check_groups(check, inputs, reader)
    if reader.faults:
        raise InputError(*reader.faults)
    return Case(
        check,
        title,
        annexes[annex],
        reader.language,
        project,
        inputs,
        overrides,
        reasons,
        reader.saw_pond,
        logo,
        own,
        table=table,
        detail=detail,
        program=program,
    )


def _language(source: Mapping[str, Any]) -> Language:
    """Before anything else is read, for the faults that are then found."""
    given = (value for key, value in source.items() if matches(str(key), ["language"]))
    return Reader().word(next(given, "en"), LANGUAGES, "") or "en"


def _top(source: Mapping[str, Any], reader: Reader) -> dict[str, Any]:
    top = reader.table(source, KEYS, "")
    _check_format(top.get("format", FORMAT), reader)
    reader.language = reader.word(top.get("language", "en"), LANGUAGES, "language") or "en"
    return top


def _check(top: Mapping[str, Any], program: Program, reader: Reader) -> Check:
    checks = {check.name: check for check in program.checks}
    if "check" not in top:
        raise InputError(*reader.faults, f"check: missing. Give one of {listed(checks)}.")
    if str(top["check"]).startswith(OWN) and top["check"] not in checks:
        raise InputError(
            f"check = {quoted(top['check'])}: this is its author's own check, and needs their "
            "code. "
            "In Python, pass it to run or verify as check=..."
        )
    if not (name := reader.word(top["check"], checks, "check")):
        raise InputError(*reader.faults)
    return checks[name]


def _project(given: object, reader: Reader) -> tuple[dict[str, str], Logo | None]:
    table, logo = reader.table(given, (*PROJECT_KEYS, *_PROJECT_SYNONYMS, "logo"), "project."), None
    if named := table.pop("logo", None):
        try:
            logo = read_logo(named, reader.folder)
        except InputError as error:
            reader.fault(f"project.logo: {error}")
    return {
        _PROJECT_SYNONYMS.get(key, key): reader.text(value, f"project.{key}")
        for key, value in table.items()
    }, logo


def _check_format(given: object, reader: Reader) -> None:
    if type(given) is int and given > FORMAT:
        raise InputError(
            f"format = {quoted(given)}: this case needs a newer version of the program; "
            f"this one reads format {FORMAT}."
        )
    if isinstance(given, bool) or given not in (FORMAT, str(FORMAT)):
        reader.fault(f"format = {quoted(given)}: expected {FORMAT}.")


def _check_groups(check: Check, inputs: Inputs, reader: Reader) -> None:
    for group in (*check.one_of, *check.not_both):
        given = [key for key in group if key in inputs.keys]
        if len(given) > 1:
            reader.fault(f"{' and '.join(given)}: give only one of them.")
        elif not given and group in check.one_of:
            ways = [f"{each.key}, {describe(each)}" for each in check.inputs if each.key in group]
            reader.fault(f"{' or '.join(group)}: missing. Give {'; or '.join(ways)}.")


def _overrides(given: object, reader: Reader) -> tuple[dict[str, Any], dict[str, str]]:
    """The values, and the reasons that come with some of them."""
    overrides: dict[str, Any] = {}
    reasons: dict[str, str] = {}
    if not isinstance(given, Mapping):
        reader.fault(f"override = {quoted(given)}: expected the table [override].")
        return overrides, reasons
    for name, value in flattened(given, ""):
        where = f"override.{printable(name)}"
        if name in overrides:
            reader.fault(f"{where}: given twice.")
        if isinstance(value, Mapping):
            entry = reader.table(value, _OVERRIDE_KEYS, f"{where}.")
            if "value" not in entry:
                reader.fault(f"{where}.value: missing.")
            if reason := reader.text(entry.get("reason", ""), f"{where}.reason"):
                reasons[name] = reason
            value = entry.get("value")
        overrides[name] = value
        if len(overrides) > _MOST_OVERRIDES:
            raise InputError(f"override: more than the limit of {_MOST_OVERRIDES} values.")
    return overrides, reasons


def flattened(table: Mapping[Any, Any], prefix: str) -> Iterator[tuple[str, Any]]:
    """TOML reads `subpanel_2.rho = 0.9` as a table within a table."""
    for key, value in table.items():
        is_scope = isinstance(value, Mapping) and not any(each in value for each in _OVERRIDE_KEYS)
        if is_scope and prefix.count(".") < 10:
            yield from flattened(value, f"{prefix}{key}.")
        elif value is not None:
            yield f"{prefix}{key}", value
