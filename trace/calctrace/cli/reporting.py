"""What the commands say of a sheet, of files and of their progress."""

import sys
import time
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from calctrace.cli.terminal import write
from calctrace.exports import phrases
from calctrace.exports.content import front
from calctrace.exports.report import Report
from calctrace.maths.precision import utilisation_numeral
from calctrace.sheets.external import counted_by

FAILS = 1
_BAR = 30


def outcome(sheet: Report) -> str:
    own_words = sheet._finished.case.check.verdicts.get(sheet.verdict)
    verdict = (own_words or phrases.VERDICTS[sheet.verdict]).plain()
    if sheet.utilisation is not None and not own_words:
        verdict += f", utilisation {float(utilisation_numeral(sheet.utilisation)):.15g}"
    return ", ".join([verdict, *(each.plain() for each in front.reservations(sheet._finished))])


def say(*lines: str) -> None:
    write("".join(f"{line}\n" for line in lines))


def say_written(warnings: Sequence[str], paths: Sequence[Path]) -> None:
    say(*(f"Warning: {each}" for each in warnings), *(f"Wrote {path}" for path in paths))


def progress(noun: str) -> Callable[[int, int], None]:
    """Silent for a short run. A terminal gets a bar, and a log a line at times."""
    is_live = sys.stderr.isatty()
    due, has_begun = time.monotonic() + 1, False

    def show(done: int, total: int) -> None:
        nonlocal due, has_begun
        if time.monotonic() >= due or (has_begun and done == total):
            due, has_begun = time.monotonic() + (0.2 if is_live else 5), True
            bar = f"[{'#' * (_BAR * done // max(total, 1)):.<{_BAR}}] " * is_live
            ending = "\r" if is_live and done < total else "\n"
            write(f"{bar}{done} of {total} {noun}{ending}", sys.stderr)

    return show


def counting() -> AbstractContextManager[None]:
    """Shows how far the table and the parts of a whole are."""
    return counted_by(progress("parts"), progress("rows"))
