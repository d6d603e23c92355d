"""Writes files so that no input is harmed, and a failure leaves nothing half-written."""

import os
import re
import secrets
import shutil
import stat
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from calctrace.base.errors import InputError, printable
from calctrace.exports.finished import Finished
from calctrace.exports.html import to_html
from calctrace.exports.ipynb import to_notebook
from calctrace.exports.latex import to_latex
from calctrace.exports.markdown import to_markdown
from calctrace.exports.pdf import to_pdf
from calctrace.exports.record import to_json
from calctrace.exports.spreadsheets import TABLES
from calctrace.exports.text import to_text
from calctrace.exports.writer import Export

Contents = Mapping[Path, str | bytes] | Iterable[tuple[Path, str | bytes]]
# Each input by its device and number, which all links to it share.
_Inputs = Mapping[tuple[int, int], Path]
_MOST_NAMED = 20


def _to_word(sheet: Finished) -> bytes:
    # python-docx takes a while to import.
    from calctrace.exports.word import to_word

    return to_word(sheet)


def _alone(export: Callable[[Finished], str | bytes]) -> Callable[[Finished, str], Export]:
    return lambda sheet, stem: Export(export(sheet), {})


FORMATS: dict[str, Callable[[Finished, str], Export]] = {
    ".pdf": _alone(to_pdf),
    ".html": _alone(to_html),
    ".docx": _alone(_to_word),
    ".tex": to_latex,
    ".md": to_markdown,
    ".ipynb": _alone(to_notebook),
    ".json": _alone(to_json),
    ".txt": _alone(to_text),
}


# Of a whole: every part under every load case.
OF_PARTS = ".csv", ".xlsx"


def endings_of(has_parts: bool) -> tuple[str, ...]:
    return *FORMATS, *OF_PARTS * has_parts


def save(sheet: Finished, paths: Sequence[str | os.PathLike[str]]) -> None:
    targets = checked(paths, endings_of(sheet.case.check.has_parts), sheet.case.files)
    write_all(
        (each for path in targets for each in exported(sheet, path).items()), sheet.case.files
    )


def checked(
    paths: Sequence[str | os.PathLike[str]], endings: Collection[str], inputs: Iterable[Path] = ()
) -> list[Path]:
    """Refuses before a long calculation what `write_all` would refuse after it."""
    targets = check_endings(paths, endings)
    protect(inputs, targets)
    return targets


def check_endings(paths: Sequence[str | os.PathLike[str]], endings: Collection[str]) -> list[Path]:
    targets = [Path(path) for path in paths]
    if unknown := [path for path in targets if path.suffix.lower() not in endings]:
        listed = ", ".join(endings)
        raise InputError(
            *(f"{_name(path)}: the name must end in one of {listed}." for path in unknown)
        )
    return targets


def protect(inputs: Iterable[Path], outputs: Iterable[Path]) -> None:
    known = _identified(inputs)
    for path in outputs:
        _replaced(path, known)


def exported(sheet: Finished, path: Path) -> dict[Path, str | bytes]:
    """With the files that must lie beside it, whose names are safe in a link and in TeX."""
    if (ending := path.suffix.lower()) in OF_PARTS:
        table = sheet.ledger.whole and sheet.ledger.whole.table
        assert table
        return {path: TABLES[ending](table.head, table.rows(), sheet.case.language)}
    stem = re.sub(
        r"[^A-Za-z0-9-]", lambda char: "-" if char[0] in " _" else f"{ord(char[0]):x}", path.stem
    )
    content, beside = FORMATS[ending](sheet, stem)
    return {path: content} | {path.with_name(name): each for name, each in beside.items()}


def make_folder(path: Path) -> None:
    with _explained(path, "the folder cannot be made"):
        path.mkdir(parents=True, exist_ok=True)


def write_new(contents: Mapping[Path, bytes]) -> None:
    """Makes the folders. A file that is there with other content may be someone's work."""
    missing = {path: each for path, each in contents.items() if not os.path.lexists(path)}
    for path in (each for each in contents if each not in missing):
        with _explained(path):
            if not path.is_file() or path.read_bytes() != contents[path]:
                raise InputError(
                    f"{_name(path)}: exists already with other content, so nothing is written. "
                    "Choose an empty folder."
                )
    for folder in sorted({each.parent for each in missing}):
        make_folder(folder)
    write_all(missing)


def write_all(contents: Contents, inputs: Iterable[Path] = ()) -> None:
    """No file is replaced until every one is complete beside its place.

    Refuses to replace one of `inputs` or a read-only file, or to give one path two contents.
    Pairs are taken one by one, so they need not fit into memory together.
    """
    known, hidden = _identified(inputs), f".{secrets.token_hex(6)}.part"
    drafts: dict[Path, Path] = {}
    folders: set[Path] = set()
    try:
        for path, content in contents.items() if isinstance(contents, Mapping) else contents:
            old = _replaced(path, known)
            with _explained(path):
                # Under its own name, so the file system says what is too long, or the same name.
                place = Path(os.path.realpath(path))
                draft = place.parent / hidden / place.name
                folders.add(draft.parent)
                draft.parent.mkdir(exist_ok=True)
                encoded = content.encode() if isinstance(content, str) else content
                if not draft.exists():
                    _write(draft, encoded, old)
                    drafts[draft] = path
                # A .md and a .tex file of one name share their logo.
                elif draft.read_bytes() != encoded:
                    raise InputError(f"{_name(path)}: two outputs would be written to this file.")
        _move(drafts)
    finally:
        for folder in folders:
            shutil.rmtree(folder, ignore_errors=True)


def _identified(inputs: Iterable[Path]) -> _Inputs:
    known = {}
    for path in inputs:
        with suppress(OSError, ValueError):
            found = os.stat(path)
            known[found.st_dev, found.st_ino] = path
    return known


def _replaced(path: Path, inputs: _Inputs) -> os.stat_result | None:
    """The file that is there, if any. Raises InputError if it must stay."""
    with _explained(path):
        try:
            old = path.stat()
        except (FileNotFoundError, NotADirectoryError):
            if Path(os.path.realpath(path)).parent.is_dir():
                return None
            raise InputError(f"{_name(path)}: cannot be written: no such folder.") from None
    if source := inputs.get((old.st_dev, old.st_ino)):
        which = "this input file" if source.name == path.name else f"the input {_name(source)}"
        raise InputError(f"{_name(path)}: the output would overwrite {which}.")
    if not stat.S_ISREG(old.st_mode):
        kind = "a folder" if stat.S_ISDIR(old.st_mode) else "a device or a pipe"
        raise InputError(f"{_name(path)}: cannot be written: it is {kind}.")
    # The system lets an administrator write whatever the mode says.
    if not (old.st_mode & stat.S_IWUSR and os.access(path, os.W_OK)):
        raise InputError(f"{_name(path)}: is read-only, and is left as it is.")
    return old


def _write(draft: Path, content: bytes, old: os.stat_result | None) -> None:
    with draft.open("xb") as file:
        if old:
            # Anyone may keep a group of theirs, but only an administrator the owner.
            for owner in (-1, old.st_uid) if hasattr(os, "chown") else ():
                with suppress(OSError):
                    os.chown(draft, owner, old.st_gid)
            # Some network drives have no modes to set.
            with suppress(OSError):
                draft.chmod(stat.S_IMODE(old.st_mode))
        file.write(content)


def _move(drafts: Mapping[Path, Path]) -> None:
    try:
        for draft, path in drafts.items():
            with _explained(path):
                draft.replace(draft.parents[1] / draft.name)
    except (InputError, KeyboardInterrupt) as error:
        if not (new := [_name(path) for draft, path in drafts.items() if not draft.exists()]):
            raise
        if len(new) > _MOST_NAMED:
            new = [f"the {len(new)} files from {new[0]} to {new[-1]}"]
        said = f"Already new: {', '.join(new)}. The other outputs are as they were."
        raise type(error)(*error.args, said) from None


@contextmanager
def _explained(path: Path, failure: str = "cannot be written") -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        is_held = isinstance(error, PermissionError) and os.path.isfile(path)
        hint = " Is it open in another program?" * is_held
        raise InputError(f"{_name(path)}: {failure}: {cause}.{hint}") from None


def _name(path: Path) -> str:
    return printable(str(path), 200)
