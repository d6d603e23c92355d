"""Settings for a solver that runs as a program of its own. No case file can set them."""

import os
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager, nullcontext
from contextvars import ContextVar
from functools import partial
from pathlib import Path
from typing import NamedTuple

from calctrace.base.context import holding
from calctrace.base.errors import InputError

TIME_LIMIT = 3600.0


def _to_stderr(words: str) -> None:
    print(words.encode("ascii", "replace").decode(), file=sys.stderr, flush=True)


class Settings(NamedTuple):
    program: str | None = None
    # Takes the decks by their files' names.
    keep: Callable[[Mapping[str, str]], None] | None = None
    time_limit: float = TIME_LIMIT
    progress: Callable[[str], None] = _to_stderr


# Is told how many of how many parts of a whole are done.
COUNTING: ContextVar[Callable[[int, int], None]] = ContextVar("counting", default=lambda *_: None)
# The same of the rows of its table, while they are read.
READING: ContextVar[Callable[[int, int], None]] = ContextVar("reading", default=lambda *_: None)


SETTINGS: ContextVar[Settings] = ContextVar("settings", default=Settings())  # noqa: B039
_DECKS: ContextVar[Path | None] = ContextVar("decks", default=None)


@contextmanager
def solver_settings(
    program: str | os.PathLike[str] | None = None,
    *,
    keep_decks: str | os.PathLike[str] | None = None,
    time_limit: float = TIME_LIMIT,
    progress: Callable[[str], None] = _to_stderr,
) -> Iterator[None]:
    """Within it: the solver's path, a folder for its input decks, the seconds for one case, and
    what is called with each line of progress."""
    path, folder = os.fspath(program) if program else None, Path(keep_decks) if keep_decks else None
    with (
        holding(SETTINGS, Settings(path, None, _seconds(time_limit), progress)),
        holding(_DECKS, folder),
    ):
        yield


@contextmanager
def counted_by(
    parts: Callable[[int, int], None], rows: Callable[[int, int], None]
) -> Iterator[None]:
    with holding(COUNTING, parts), holding(READING, rows):
        yield


def limited_to(time_limit: float | None) -> AbstractContextManager[None]:
    """The other settings stay as they are."""
    if time_limit is None:
        return nullcontext()
    return holding(SETTINGS, SETTINGS.get()._replace(time_limit=_seconds(time_limit)))


def _seconds(time_limit: float) -> float:
    if not (isinstance(time_limit, int | float) and time_limit > 0):
        raise InputError(f"time_limit = {time_limit}: expected seconds, greater than 0.")
    return time_limit


def storing_decks(store: Callable[[Path, Mapping[str, str]], None]) -> AbstractContextManager[None]:
    """Only the run of a case knows which files a deck must not replace, so it does the writing."""
    if not (folder := _DECKS.get()):
        return nullcontext()
    return holding(SETTINGS, SETTINGS.get()._replace(keep=partial(store, folder)))
