"""How a user says which column is which: by flags, by keys of a case file, or in a preview."""

import json
import re
import shlex
from collections.abc import Sequence
from contextlib import AbstractContextManager
from contextvars import ContextVar

from calctrace.base.context import holding
from calctrace.base.errors import printable
from calctrace.base.text import Language, Text

_IN_THE_PREVIEW = Text(
    "Choose in the preview which column holds an input.",
    "In der Vorschau ist zu wählen, welche Spalte eine Eingabe enthält.",
)
_NOT_READ = Text("not read", "nicht lesen")


class Flags:
    def explained(self) -> str:
        return "--column INPUT=HEADER says which column holds an input."

    def as_given(self, key: str, header: str) -> str:
        return f"--column {printable(key)}={printable(header)}"

    def reading(self, key: str, headers: Sequence[str]) -> str:
        return " ".join(f"--column {_word(f'{key}={each}')}" for each in headers)

    def ignoring(self, names: Sequence[str]) -> str:
        return " ".join(f"--ignore {_word(each)}" for each in names)


class Keys:
    def explained(self) -> str:
        return 'columns = { M_Ed = "My" } says which column holds an input.'

    def as_given(self, key: str, header: str) -> str:
        return self.reading(printable(key), [header])

    def reading(self, key: str, headers: Sequence[str]) -> str:
        value = _strings(headers) if headers[1:] else _string(headers[0])
        return _pair("columns", f"{{ {_pair(key, value)} }}")

    def ignoring(self, names: Sequence[str]) -> str:
        return _pair("ignore", _strings(names))


class Choices:
    def __init__(self, language: Language) -> None:
        self._language = language

    def explained(self) -> str:
        return _IN_THE_PREVIEW.plain(self._language)

    def as_given(self, key: str, header: str) -> str:
        return self.reading(printable(key), [header])

    def reading(self, key: str, headers: Sequence[str]) -> str:
        return f"{', '.join(map(_string, headers))} → {key}"

    def ignoring(self, names: Sequence[str]) -> str:
        return self.reading(_NOT_READ.plain(self._language), names)


Terms = Flags | Keys | Choices
FLAGS, KEYS = Flags(), Keys()
IN_A_PREVIEW: ContextVar[Choices | None] = ContextVar("in_a_preview", default=None)


def in_a_preview(language: Language) -> AbstractContextManager[None]:
    """Within, the user has neither flags nor keys."""
    return holding(IN_A_PREVIEW, Choices(language))


def _word(text: str) -> str:
    """Double quotes hold in every shell, unless it would expand something between them."""
    text = printable(text, 200)
    if re.fullmatch(r"[\w.=-]+", text):
        return text
    return shlex.quote(text) if re.search(r'["$`\\!]', text) else f'"{text}"'


def _pair(key: str, value: str) -> str:
    return f"{key} = {value}"


def _string(text: str) -> str:
    return json.dumps(printable(text, 200), ensure_ascii=False)


def _strings(texts: Sequence[str]) -> str:
    return f"[{', '.join(map(_string, texts))}]"
