"""Rows of values as CSV, Excel or JSON, in which text stays text."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Sequence
from typing import TypeAlias

from calctrace.base.text import Language, decimal_mark
from calctrace.exports.xlsx import to_xlsx
from calctrace.inputs.delimited import is_number
from calctrace.sheets.whole import Datum

Rows: TypeAlias = Iterable[Sequence[Datum]]

_PLAIN = re.compile(r"-?(?:0[.,]\d+|\d{1,15}(?:[.,](?:\d\d?|\d{4,}))?)", re.ASCII)
_FORMULA_STARTS = "=", "+", "-", "@", "\t", "\r"


def to_csv(head: Sequence[str], rows: Rows, language: Language) -> bytes:
    """As Excel opens it in that language. An apostrophe keeps text from being a formula."""

    mark = decimal_mark(".", language)

    def cell(value: Datum) -> str:
        if isinstance(value, str):
            return (
                f"'{value}" if value.startswith(_FORMULA_STARTS) and not is_number(value) else value
            )
        return "" if value is None else repr(value).removesuffix(".0").replace(".", mark)

    text = io.StringIO()
    writer = csv.writer(text, delimiter=";" if language == "de" else ",")
    writer.writerow(map(cell, head))
    writer.writerows([*map(cell, row)] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def to_excel(head: Sequence[str], rows: Rows, language: Language) -> bytes:
    # Under a unit, text that has one reading as a number is one.
    places = [place for place, title in enumerate(head) if title.endswith("]")]

    def with_numbers(row: Sequence[Datum]) -> Sequence[Datum]:
        cells = list(row)
        for place in places:
            if isinstance(cell := cells[place], str) and _PLAIN.fullmatch(cell):
                cells[place] = float(cell.replace(",", "."))
        return cells

    return to_xlsx(head, map(with_numbers, rows))


def to_json(head: Sequence[str], rows: Rows, language: Language) -> bytes:
    lines = (json.dumps(dict(zip(head, row, strict=True)), ensure_ascii=False) for row in rows)
    return ("[\n" + ",\n".join(lines) + "\n]\n").encode()


TABLES: dict[str, Callable[[Sequence[str], Rows, Language], bytes]] = {
    ".csv": to_csv,
    ".xlsx": to_excel,
    ".json": to_json,
}
