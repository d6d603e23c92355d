"""The written pages. Their links are those of the repository, and are turned into the site's."""

import posixpath
import re
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from calctrace.base.errors import InputError
from platetrace.manual.generated import examples
from platetrace.showcase import SHOWCASE

# The repository, or the installed package, which has the pages and the examples in the same places.
ROOT = SHOWCASE.examples.parent
_BESIDE_DOCS = {
    "README.md": "about.md",
    "CHANGELOG.md": "changelog.md",
    "CONTRIBUTING.md": "contributing.md",
}
# Code comes first, so that nothing in it is taken for a link.
_CODE_OR_LINK = re.compile(
    r"^ *(?P<fence>`{3,})[^`\n]*\n.*?^ *(?P=fence)|`[^`\n]*`"
    r"|(?P<image>!?)\[(?P<text>(?:`[^`\n]*`|[^][`])*)\]\((?P<target>[^\s():]+)\)",
    re.MULTILINE | re.DOTALL,
)


def files(root: Path = ROOT) -> Iterator[tuple[str, str | bytes]]:
    if not (root / "docs/index.md").is_file():
        raise InputError(f"{root / 'docs'}: the manual's pages are missing. Install again.")
    found = [*sorted((root / "docs").rglob("*")), *(root / each for each in _BESIDE_DOCS)]
    for path in (each for each in (*found, *root.glob("exports/*")) if each.is_file()):
        name = path.relative_to(root).as_posix()
        if path.suffix == ".md":
            yield _in_site(name), relinked(path.read_text("utf-8"), name, root)
        else:
            yield _in_site(name), path.read_bytes()


def relinked(text: str, page: str, root: Path) -> str:
    """`page` is its path in the repository."""
    return _CODE_OR_LINK.sub(partial(_link, page, root), text)


def _in_site(name: str) -> str:
    return _BESIDE_DOCS.get(name, name.removeprefix("docs/"))


def _link(page: str, root: Path, found: re.Match[str]) -> str:
    path, mark, anchor = (found["target"] or "").partition("#")
    if not path:
        return found[0]
    text, name = found["text"], posixpath.normpath(posixpath.join(posixpath.dirname(page), path))
    top, is_there = name.partition("/")[0], (root / name).exists()
    if not is_there and (top in ("docs", "examples") or (root / "pyproject.toml").exists()):
        # Sphinx reports it.
        target = f"{_in_site(name)}{mark}{anchor}"
    elif top == "examples":
        target = examples.place_of(name, text)
    elif top in ("docs", "exports", *_BESIDE_DOCS) and (root / name).is_file():
        target = f"{_in_site(name)}{mark}{anchor}"
    elif text.strip("`/") == name:
        return f"`{name}`"
    else:
        return f"{text} (`{name}` in the project's repository)"
    return f"{found['image']}[{text}]({'../' * _in_site(page).count('/')}{target})"
