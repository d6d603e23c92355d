"""Errors, and the words in their messages."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from difflib import get_close_matches
from pathlib import Path

from calctrace.base.text import Language

# The German of messages and of help. A program adds its own. None is read before it is needed.
CATALOGUES = [Path(__file__).with_name("german.txt")]
# Of the case at hand. A message takes a `Text` in it, as the catalogues do not repeat those.
SPOKEN: ContextVar[Language] = ContextVar("spoken", default="en")


class InputError(ValueError):
    """The case cannot be calculated. `faults` holds one message for each cause."""

    language: Language = "en"

    def __init__(self, *faults: str) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(self.faults)


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    """An InputError leaves it in this language. Within, errors are raised in English."""
    token = SPOKEN.set(language)
    try:
        yield
    except InputError as error:
        if error.language == "en":
            error.args = error.faults = tuple(translated(each, language) for each in error.faults)
            error.language = language
        raise
    finally:
        SPOKEN.reset(token)


def translated(message: str, language: Language) -> str:
    if language == "en":
        return message
    from calctrace.base import german

    return german.message(message)


class OutsideFileWarning(UserWarning):
    """A case file reads a file from outside its own folder, or its logo links to one."""


class SheetError(NameError):
    """A clause uses the sheet wrongly. No input is to blame, unless the clause is the user's."""


def cause_of(error: BaseException) -> str:
    """For one that is no InputError."""
    if isinstance(error, MemoryError):
        return "there is not enough memory."
    if isinstance(error, ModuleNotFoundError):
        return f"the package {error.name} is missing. Install the program again."
    if isinstance(error, OSError) and error.strerror:
        name = f"{printable(str(error.filename), 200)}: " if error.filename else ""
        return f"{name}{error.strerror}."
    return (
        f"the program stopped at an unexpected {type(error).__name__} "
        f"({printable(str(error), 200)}). For a bug report, put --traceback before the command's "
        f"name."
    )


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
