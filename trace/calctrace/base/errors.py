"""Errors, and the words in their messages."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """The case cannot be calculated. `faults` holds one message for each cause."""

    def __init__(self, *faults: str) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(self.faults)


class OutsideFileWarning(UserWarning):
    """A case file reads a file from outside its own folder, or its logo links to one."""


class SheetError(NameError):
    """A clause uses the sheet wrongly. No input is to blame, unless the clause is the user's."""


def quoted(value: object) -> str:
    """A user's value for a message: short, and without control characters."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int) and abs(value) > 10**30:
        return "a number of over 30 digits"
    if isinstance(value, list | tuple | dict):
        return "{...}" if isinstance(value, dict) else "[...]"
    text = printable(str(value))
    return f'"{text}"' if isinstance(value, str) else text


def printable(text: str, most: int = 60) -> str:
    short = text if len(text) <= most else text[: most - 3] + "..."
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in short)


def suggestion(word: str, known: Iterable[str]) -> str:
    """Points to the nearest known word, or lists the choice when none is near."""
    by_lower = {name.lower(): name for name in known}
    if near := get_close_matches(word[:80].lower(), by_lower, n=1):
        return f"Did you mean {by_lower[near[0]]}?"
    names = list(by_lower.values())
    return f"Known: {', '.join(names[:30])}{', ...' if len(names) > 30 else ''}."
