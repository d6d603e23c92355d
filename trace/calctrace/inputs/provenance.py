"""Which files may be read, which were, and which of those lie outside a case's folder."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from contextvars import ContextVar
from pathlib import Path, PureWindowsPath

from calctrace.base.context import holding
from calctrace.base.errors import InputError, OutsideFileWarning, printable

_READ: ContextVar[list[Path] | None] = ContextVar("read", default=None)
_HANDED: ContextVar[Mapping[str, Path] | None] = ContextVar("handed", default=None)


def only(files: Mapping[str, Path] | None) -> AbstractContextManager[None]:
    """Within it, a path means the one of these files that has its last name, and no other.

    None lifts that, for the program's own files.
    """
    return holding(_HANDED, files)


def last_name(path: str | os.PathLike[str]) -> str:
    """After a slash of either kind."""
    return PureWindowsPath(path).name


def exists(path: str | os.PathLike[str]) -> bool:
    handed = _HANDED.get()
    return os.path.lexists(path) if handed is None else last_name(path) in handed


def located(path: str | os.PathLike[str]) -> Path:
    if (handed := _HANDED.get()) is None:
        return Path(path)
    if (name := last_name(path)) not in handed:
        raise InputError(f"{printable(name, 200)}: the app does not have this file. Drop it here.")
    return handed[name]


@contextmanager
def files_read() -> Iterator[list[Path]]:
    """Gathers each file that is read within it, as it was named."""
    outer, read = _READ.get(), list[Path]()
    token = _READ.set(read)
    try:
        yield read
    finally:
        _READ.reset(token)
        if outer is not None:
            outer += read


def note_read(path: str | os.PathLike[str]) -> None:
    if (read := _READ.get()) is not None:
        read.append(Path(path))


def real(path: str | os.PathLike[str]) -> Path:
    """Behind any link, and the same after a change of the working folder."""
    return Path(os.path.realpath(path) if _HANDED.get() is None else last_name(path))


def warn_of_outside(paths: Iterable[Path], folder: Path) -> None:
    """For whoever runs the case, and not on the sheet, which may go back to its author."""
    for path in paths:
        if not path.is_relative_to(real(folder)):
            warnings.warn(
                f"The case reads {printable(str(path), 1000)}, which lies outside its folder. "
                f"A saved sheet holds its content.",
                OutsideFileWarning,
                stacklevel=1,
            )
