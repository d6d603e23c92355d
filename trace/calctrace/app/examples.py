"""What the gallery offers: each check's own new case, and the program's further examples."""

import tomllib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from calctrace.app import documents
from calctrace.app.showcase import Showcase
from calctrace.app.uploads import Uploads
from calctrace.base.errors import InputError, printable
from calctrace.base.text import Language
from calctrace.inputs.casefile import read_case_file
from calctrace.inputs.provenance import only
from calctrace.inputs.template import template
from calctrace.sheets.check import Check


class Example(NamedTuple):
    """Without a `file` it is the new case of its check."""

    check: Check
    file: Path | None = None
    title: str = ""


@cache
def _further(folder: Path) -> dict[str, tuple[Path, str, str]]:
    with only(None):
        read = {path: read_case_file(path) for path in sorted(folder.rglob("*.toml"))}
    return {
        path.relative_to(folder).with_suffix("").as_posix(): (path, case["check"], case["title"])
        for path, case in read.items()
    }


def examples_of(showcase: Showcase) -> dict[str, Example]:
    checks = {each.name: each for each in showcase.program.checks}
    further = {
        name: Example(checks[check], path, title)
        for name, (path, check, title) in _further(showcase.examples).items()
        if name not in checks
    }
    return {name: Example(each) for name, each in checks.items()} | further


def document_of(
    name: str, showcase: Showcase, language: Language, kept: Uploads
) -> documents.Document:
    if not (example := examples_of(showcase).get(name)):
        raise InputError(f"{printable(name)}: no such example.")
    if not example.file:
        source = template(example.check, language)
        case = documents.spelt(tomllib.loads(source), showcase.program)
        return {"name": name, "source": source, "case": case, "files": {}}
    with only(None):
        document = documents.from_disk(example.file, showcase.program, kept)
    if language != "en":
        title = showcase.german_titles.get(name, example.title)
        document["case"] |= {"language": language, "title": title}
    return document | {"name": name.replace("/", "-")}
