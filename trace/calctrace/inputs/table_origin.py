"""What a case says of the load table that it is a row of. It changes no value."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calctrace.base.errors import printable, quoted
from calctrace.inputs.fields import Reader

_LONGEST, _MOST_LINES = 2000, 50
_KEYS = "notes", "warnings", "refused", "slips", "own_failures"


@dataclass(frozen=True)
class TableOrigin:
    """In the case's language. The last three tell of other rows, beside the verdict."""

    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    refused: tuple[str, ...] = ()
    slips: tuple[str, ...] = ()
    own_failures: tuple[str, ...] = ()

    @property
    def saved(self) -> dict[str, Any]:
        return {key: list(lines) for key in _KEYS if (lines := getattr(self, key))}


def shortened(**groups: Sequence[str]) -> TableOrigin:
    """Within the limits under which it is read again."""

    def short(line: str) -> str:
        return printable(" ".join(line.split()), _LONGEST)

    return TableOrigin(
        **{key: tuple(map(short, each[:_MOST_LINES])) for key, each in groups.items()}
    )


def read_origin(given: object, reader: Reader) -> TableOrigin:
    found = {}
    for key, lines in reader.table(given, _KEYS, "table.").items():
        if isinstance(lines, list | tuple) and len(lines) <= _MOST_LINES:
            found[key] = tuple(reader.text(each, f"table.{key}", _LONGEST) for each in lines)
        else:
            reader.fault(
                f"table.{key} = {quoted(lines)}: expected up to {_MOST_LINES} lines of text."
            )
    return TableOrigin(**found)
