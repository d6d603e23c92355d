"""The case as a Jupyter notebook that calculates it again."""

import json
import keyword
from pprint import pformat
from typing import Any

from calctrace.base.errors import InputError
from calctrace.base.text import Text
from calctrace.exports.finished import Finished
from calctrace.exports.markdown import MarkdownWriter

_WORDS = (
    Text(
        "Change an input and run the cell again.", "Eingabe ändern und die Zelle erneut ausführen."
    ),
    Text("The whole sheet:", "Die ganze Berechnung:"),
    Text("A form, which the sheet follows:", "Ein Formular, dem die Berechnung folgt:"),
)
_METADATA = {
    "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
    "language_info": {"name": "python"},
}


def to_notebook(sheet: Finished) -> str:
    case, program = sheet.case, sheet.program
    module, function = program.name, case.check.name.replace("-", "_")
    imports, call = f"import {module}", f"{module}.{function}"
    if program.defined_in is not None:
        home, _, call = program.defined_in.rpartition(".")
        if home in ("", "__main__"):
            raise InputError(
                "A notebook must import your check, so define it at the top level of a module."
            )
        imports += f"\nfrom {home} import {call}"
    saved = case.as_mapping()
    arguments = saved.pop("input") | saved
    del arguments["format"], arguments["check"]
    listed = "".join(f"    {_argument(key, value)},\n" for key, value in arguments.items())
    change, whole, form = (each.plain(case.language) for each in _WORDS)
    # Jupyter looks for maths before it reads any markup.
    title = MarkdownWriter(case.language, "").text(sheet.title).replace("$", "&#36;")
    cells = [
        ("markdown", f"# {title}\n\n{change}"),
        ("code", f"{imports}\n\nsheet = {call}(\n{listed})\nsheet.summary()"),
        ("markdown", whole),
        ("code", 'sheet  # sheet.save("sheet.pdf") writes it'),
        ("markdown", form),
        ("code", f"{module}.live(sheet)"),
    ]
    book = {
        "cells": [_cell(number, *each) for number, each in enumerate(cells, 1)],
        "metadata": _METADATA,
        "nbformat": 4,
        "nbformat_minor": 5,
    }
    return json.dumps(book, indent=1, ensure_ascii=False) + "\n"


def _argument(key: str, value: object) -> str:
    if keyword.iskeyword(key):
        return "**" + repr({key: value})
    written = pformat(value, width=90 - len(key), sort_dicts=False)
    return f"{key}=" + written.replace("\n", "\n" + " " * (len(key) + 5))


def _cell(number: int, kind: str, source: str) -> dict[str, Any]:
    cell = {
        "cell_type": kind,
        "id": f"cell-{number}",
        "metadata": {},
        "source": source.splitlines(True),
    }
    return cell | ({"execution_count": None, "outputs": []} if kind == "code" else {})
