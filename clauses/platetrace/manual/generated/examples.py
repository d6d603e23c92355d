"""A page for each example or folder of examples, and the files themselves."""

import io
import tomllib
import zipfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from platetrace.manual import navigation
from platetrace.manual.generated import markup
from platetrace.program import PROGRAM
from platetrace.showcase import SHOWCASE

_FOLDER = SHOWCASE.examples
_CHECKS = {each.name for each in PROGRAM.checks}
_MOST_ROWS = 20


def place_of(name: str, link_text: str = "") -> str:
    """The page that shows this path of the repository. A check's own example is on its page."""
    entry = name.partition("/")[2].partition("/")[0]
    if (stem := entry.removesuffix(".toml")) in _CHECKS:
        return f"checks/{stem}.md" + "#example" * (link_text.strip("`") != stem)
    return f"cases/{stem.replace('.', '-') or 'index'}.md"


def copies() -> Iterator[tuple[str, bytes]]:
    """Single, and all in one archive."""
    files = {_name(each): each.read_bytes() for each in _files_in(_FOLDER)}
    with zipfile.ZipFile(archive := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as packed:
        for name, content in files.items():
            packed.writestr(name, content)
    yield from files.items()
    yield "examples.zip", archive.getvalue()


def pages() -> Iterator[tuple[str, str]]:
    further = [each for each in sorted(_FOLDER.iterdir()) if each.stem not in _CHECKS]
    yield "cases/index.md", markup.page(_index(further))
    for entry in further:
        yield place_of(_name(entry)), markup.page(_page(entry))


def of_check(name: str) -> list[Path]:
    """Its own example comes first."""
    cases = (each for each in _files_in(_FOLDER) if _case(each).get("check") == name)
    return sorted(cases, key=lambda each: each != _FOLDER / f"{name}.toml")


def link(path: Path) -> str:
    """For a page in a folder of the site."""
    title = _case(path).get("title", "")
    return f"[`{_name(path)}`](../{place_of(_name(path))})" + f": {title}" * bool(title)


def shown(path: Path) -> Iterator[str]:
    """For a page in a folder of the site."""
    name, lines = _name(path), path.read_text("utf-8").splitlines()
    download = f'<a href="../{name}" download>Download {path.name}</a>'
    if path.suffix == ".toml":
        yield f"{download}, or run it from the folder that holds `examples`:"
        yield markup.fenced("sh", f"platetrace run {name} -o {path.stem}.pdf")
    elif lines[_MOST_ROWS:]:
        yield f"{download}. These are the first {_MOST_ROWS} of its {len(lines)} lines."
        lines = lines[:_MOST_ROWS]
    else:
        yield f"{download}."
    yield markup.fenced(path.suffix[1:], "\n".join(lines))


def _index(further: list[Path]) -> Iterator[str]:
    yield "# Examples"
    yield (
        "The commands in this manual expect the folder `examples` in the folder where you work. "
        '<a href="../examples.zip" download>Download all examples</a> and unpack them there, or '
        "copy the folder `examples` that lies beside this manual's `index.html`."
    )
    yield "[Each check](../checks/index.md) has an example on its own page. These are the others:"
    yield "\n".join(f"- {link(path)}" for each in further for path in _files_in(each))
    places = (Path(place_of(_name(each))).stem for each in further)
    yield navigation.branch(f"{it.name} <{to}>" for it, to in zip(further, places, strict=True))


def _page(entry: Path) -> Iterator[str]:
    yield f"# {_case(entry).get('title') or _name(entry)}"
    if entry.is_dir():
        yield "These files belong together. Keep them in one folder."
    for path in _files_in(entry):
        if entry.is_dir():
            yield f"## {path.relative_to(entry).as_posix()}"
        if check := _case(path).get("check"):
            yield f"This is a case of the check [`{check}`](../checks/{check}.md)."
        yield from shown(path)


def _files_in(entry: Path) -> list[Path]:
    return sorted(each for each in entry.rglob("*") if each.is_file()) or [entry]


def _name(path: Path) -> str:
    return path.relative_to(_FOLDER.parent).as_posix()


@cache
def _case(path: Path) -> dict[str, object]:
    return tomllib.loads(path.read_text("utf-8")) if path.suffix == ".toml" else {}
