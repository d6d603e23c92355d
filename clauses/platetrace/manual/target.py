"""The folder of a site. It lists its own files, so that a later build removes no one's work."""

import hashlib
import json
import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from calctrace.base.errors import InputError, printable
from calctrace.exports.files import make_folder, write_all

_LIST = ".platetrace-manual.json"


def earlier_files(folder: Path) -> list[Path]:
    """Raises InputError if the folder holds anything but an earlier site as it was written."""
    if os.path.lexists(folder) and not folder.is_dir():
        raise InputError(f"{printable(str(folder), 200)}: is a file. Name a folder for the manual.")
    listed, found = _listed(folder), []
    for path in folder.rglob("*"):
        name = path.relative_to(folder).as_posix()
        if name == _LIST or (path.is_dir() and not path.is_symlink()):
            continue
        if name not in listed or path.is_symlink() or listed[name] != _digest(path.read_bytes()):
            why = "was changed since it was written" if name in listed else "is no part of a manual"
            raise InputError(
                f"{printable(str(path), 200)}: {why}, so nothing is written. "
                "Choose a new or empty folder."
            )
        found.append(path)
    return found


def write(folder: Path, files: Mapping[str, bytes]) -> None:
    earlier = earlier_files(folder)
    contents = {folder / name: content for name, content in files.items()}
    listed = {name: _digest(content) for name, content in files.items()}
    for parent in sorted({each.parent for each in contents}):
        make_folder(parent)
    write_all(contents | {folder / _LIST: json.dumps(listed, indent=0).encode()})
    for path in (each for each in earlier if each not in contents):
        path.unlink()
        with suppress(OSError):
            path.parent.rmdir()


def _listed(folder: Path) -> Mapping[str, object]:
    with suppress(OSError, ValueError):
        if isinstance(listed := json.loads((folder / _LIST).read_bytes()), dict):
            return listed
    return {}


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
