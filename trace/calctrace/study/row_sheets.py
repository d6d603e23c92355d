"""A folder with a sheet for each row of a table, and none that is out of date."""

import io
import re
import stat
import zipfile
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from calctrace.base.errors import InputError, printable
from calctrace.exports import files
from calctrace.inputs import saved
from calctrace.inputs.casefile import read_bytes

_OF_A_ROW = re.compile(r"(\d+)(?:-([\w-]*))?")
_MOST_NAMED = 5


def label_of(name: str) -> str:
    return re.sub(r"[^\w-]+", "-", name)[:40].strip("-")


def stem(number: int, count: int, name: str) -> str:
    return "-".join(filter(None, (f"{number:0{len(str(count))}}", label_of(name))))


def clear_stale(
    folder: Path,
    bad: Mapping[int, str],
    new: Collection[Path],
    inputs: Iterable[Path],
    program: str,
) -> list[str]:
    """Removes our earlier sheets of the `bad` rows, by number or name. Returns warnings.

    Any other sheet may be one that its owner wants to keep, so it is only named.
    """
    spared = {each.resolve() for each in (*new, *inputs)}
    labels, removed, left = {label_of(each) for each in bad.values()} - {""}, [], []
    for path in sorted(folder.iterdir()):
        named = _OF_A_ROW.fullmatch(path.stem)
        if not named or path.resolve() in spared or not _is_sheet(path, program):
            continue
        if (int(named[1]) in bad or named[2] in labels) and path.stat().st_mode & stat.S_IWUSR:
            with suppress(OSError):
                path.unlink()
                removed.append(path.name)
                continue
        left.append(path.name)
    said = (
        (removed, "earlier sheets of rows that are now bad were removed"),
        (left, "these sheets are from an earlier run, and may be out of date"),
    )
    return [
        f"{printable(str(folder), 200)}: {what}: {_some(names)}." for names, what in said if names
    ]


def _is_sheet(path: Path, program: str) -> bool:
    """Each of our formats holds a record, or names the program with its version, or imports it."""
    ending = path.suffix.lower()
    if ending not in files.FORMATS or not path.is_file():
        return False
    try:
        if saved.is_saved_sheet(path):
            return bool(saved.read_record(path))
        content = read_bytes(path, saved.MOST_BYTES)
        if ending == ".docx":
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                content = archive.open("word/document.xml").read(saved.MOST_BYTES)
    except (InputError, KeyError, zipfile.BadZipFile):
        return False
    stamp = f"sheet = {program}\\." if ending == ".ipynb" else rf"{program}[ ~]\d+\\?\.\d"
    return bool(re.search(stamp.encode(), content))


def _some(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_NAMED} more" * (len(names) > _MOST_NAMED)
    return ", ".join(map(printable, names[:_MOST_NAMED])) + more
