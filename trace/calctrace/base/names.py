"""The names that something declares, and which of those that are bound get used."""

import inspect
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

from calctrace.base.errors import SheetError, suggestion

# Of every symbol and every input that has been made.
DECLARED: set[str] = set()
_ENGINE = str(Path(__file__).parents[1])


def require_declared(names: Collection[str]) -> None:
    """An author's own line binds a value under its scope's name too, as in `own.q`."""
    for name in names:
        if name in DECLARED or name.partition(".")[2] in DECLARED:
            continue
        near = suggestion(name, sorted(DECLARED)).partition("Known:")[0]
        raise SheetError(f"{name}: no symbol and no input has this name. {near}".strip())


class Binding(NamedTuple):
    """A name, with the call that binds it."""

    file: str
    first_line: int
    last_line: int
    name: str


class Bindings:
    def __init__(self) -> None:
        self._bound: set[Binding] = set()
        self.used: set[Binding] = set()

    @property
    def unused(self) -> list[Binding]:
        return sorted(self._bound - self.used)

    def note(self, names: Collection[str]) -> dict[str, Binding]:
        """For the first caller outside the engine."""
        frame = inspect.currentframe()
        while frame and frame.f_back and frame.f_code.co_filename.startswith(_ENGINE):
            frame = frame.f_back
        assert frame
        place = inspect.getframeinfo(frame, 0)
        last = (place.positions and place.positions.end_lineno) or place.lineno
        noted = {name: Binding(place.filename, place.lineno, last, name) for name in names}
        self._bound.update(noted.values())
        return noted


WATCH: ContextVar[Bindings | None] = ContextVar("watch", default=None)


@contextmanager
def watching() -> Iterator[Bindings]:
    """Gathers the bindings of the calculations within it. That costs time."""
    token = WATCH.set(bindings := Bindings())
    try:
        yield bindings
    finally:
        WATCH.reset(token)
