"""Gathers the pages, and lets Sphinx make the site of them."""

import subprocess
import sys
from collections.abc import Iterator, Mapping
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

import typer

from calctrace.base.errors import InputError
from platetrace.manual import navigation, written
from platetrace.manual.generated import checks, commands, examples, python, symbols
from platetrace.program import PROGRAM

Files = Mapping[str, str | bytes]


def build(app: typer.Typer) -> tuple[dict[str, bytes], list[str]]:
    """The site's files by their names, and what is wrong with its pages."""
    _require_libraries()
    return rendered(dict(_sources(app)), dict(examples.copies()))


def _require_libraries() -> None:
    if missing := [name for name in ("sphinx", "myst_parser", "furo") if not find_spec(name)]:
        raise InputError(
            f"This needs {missing[0]}, which comes with the extra for the manual. In the project's "
            'folder, run: pip install ".[manual]". With a wheel, put its name in place of the dot.'
        )


def _sources(app: typer.Typer) -> Iterator[tuple[str, str | bytes]]:
    sources: dict[str, str | bytes] = dict(written.files())
    sources |= checks.files()
    sources |= examples.pages()
    sources |= {
        "symbols.md": symbols.page(),
        "python.md": python.page(),
        "commands.md": commands.page(app),
    }
    yield from sources.items()
    yield "index.md", f"{sources['index.md']!s}\n{navigation.menu(sources)}"


def rendered(sources: Files, copies: Files) -> tuple[dict[str, bytes], list[str]]:
    """`copies` go into the site as they are."""
    with TemporaryDirectory() as scratch:
        work = Path(scratch).resolve()
        _lay_out(work / "pages", sources)
        _lay_out(work / "site", copies)
        faults = _run_sphinx(work)
        built = (each for each in (work / "site").rglob("*") if each.is_file())
        return {it.relative_to(work / "site").as_posix(): it.read_bytes() for it in built}, faults


def _lay_out(folder: Path, files: Files) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)


def _run_sphinx(work: Path) -> list[str]:
    """In a process of its own, as it changes the state of docutils and of logging."""
    command = [sys.executable, "-X", "utf8", "-m", "sphinx", "pages", "site", "-q", "--no-color"]
    command += "--conf-dir", str(Path(__file__).parent), "--doctree-dir", "trees"
    command += "--define", f"html_title={PROGRAM.name} {PROGRAM.version}", "-w", "faults"
    done = subprocess.run(command, cwd=work, capture_output=True, encoding="utf-8")
    if done.returncode:
        raise InputError(f"Sphinx could not build the manual. It said:\n{done.stderr.strip()}")
    said = (work / "faults").read_text("utf-8").replace(str(work / "pages"), "")
    return [each.lstrip("/\\").replace("WARNING: ", "") for each in said.splitlines() if each]
