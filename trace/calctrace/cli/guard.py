"""Whatever stops a command ends in a message, and never in the status that means "fails"."""

import sys
import traceback
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from typing import Any

import typer
from typer.core import TyperGroup

from calctrace.base.errors import InputError, OutsideFileWarning, cause_of
from calctrace.base.text import Text
from calctrace.cli.terminal import write

BAD_INPUT, INTERRUPTED = 2, 130
ERROR = Text("Error", "Fehler")
SHOWS_TRACEBACK = ContextVar("shows_traceback", default=False)


class Guarded(TyperGroup):
    """Covers each command, and the help and the usage errors that typer prints itself."""

    def main(self, *arguments: Any, **options: Any) -> Any:
        try:
            return super().main(*arguments, **options)
        except OSError as error:
            _tell(f"Error: {cause_of(error)}")
            sys.exit(BAD_INPUT)

    def make_context(self, *arguments: Any, **options: Any) -> Any:
        with reporting():
            return super().make_context(*arguments, **options)

    def invoke(self, context: Any) -> Any:
        with reporting(), _worded_warnings():
            return super().invoke(context)


@contextmanager
def reporting() -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt as stop:
        _tell(f"Interrupted. {' '.join(map(str, stop.args))}".rstrip())
        raise typer.Exit(INTERRUPTED) from None
    # A panic in a library written in Rust is no Exception.
    except BaseException as error:
        # typer's own errors have their status, and no common base that it exports.
        if isinstance(error, SystemExit) or hasattr(error, "exit_code"):
            raise
        # What filled the memory is still held by the frames.
        traceback.clear_frames(error.__traceback__)
        if SHOWS_TRACEBACK.get():
            _tell(traceback.format_exc().rstrip())
        faults = error.faults if isinstance(error, InputError) else [cause_of(error)]
        lead = ERROR.plain(error.language if isinstance(error, InputError) else "en")
        _tell(*(f"{lead}: {fault}" for fault in faults))
        raise typer.Exit(BAD_INPUT) from None


def _tell(*lines: str) -> None:
    write("".join(f"{line}\n" for line in lines), sys.stderr)
    # Python would fail again over what is left of typer's own output.
    with suppress(InputError):
        write("")


@contextmanager
def _worded_warnings() -> Iterator[None]:
    as_usual, said = warnings.showwarning, set[str]()

    def show(message: Warning | str, category: type[Warning], *place: Any, **more: Any) -> None:
        if category is not OutsideFileWarning:
            as_usual(message, category, *place, **more)
        elif str(message) not in said:
            said.add(str(message))
            _tell(f"Warning: {message}")

    with warnings.catch_warnings(action="always", category=OutsideFileWarning):
        warnings.showwarning = show
        yield
