"""Which files were read, and which of them lie outside a case's folder."""

import os
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from calctrace.base.errors import OutsideFileWarning, printable

_READ: ContextVar[list[Path] | None] = ContextVar("read", default=None)


@contextmanager
def files_read() -> Iterator[list[Path]]:
    """Gathers each file that is read within it."""
    read: list[Path] = []
    token = _READ.set(read)
    try:
        yield read
    finally:
        _READ.reset(token)


def note_read(path: str | os.PathLike[str]) -> None:
    if (read := _READ.get()) is not None:
        read.append(real(path))


def real(path: str | os.PathLike[str]) -> Path:
    """Behind any link, and the same after a change of the working folder."""
    return Path(os.path.realpath(path))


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
