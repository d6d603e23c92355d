"""A handcalcs function or cell as the table `[[own]]` of a case."""

import ast
import builtins
import inspect
import textwrap
from collections.abc import Callable, Mapping
from typing import Any

from calctrace.base.errors import InputError
from calctrace.inputs.foreign import is_physical
from calctrace.inputs.own_lines import read_lines
from calctrace.inputs.own_units import UNITS
from calctrace.own.namespace import check_meanings, values_for
from calctrace.sheets.ledger import Ledger


def as_table(
    calculation: Callable[..., Any] | str, values: Mapping[str, object], title: str, sheet: Ledger
) -> dict[str, Any]:
    """`values` may hold more than the lines need, as `globals()` does."""
    if not isinstance(values, Mapping):
        raise InputError('values: expected a mapping such as {"q": "5 kN/m"}, or globals().')
    if isinstance(calculation, str):
        source = _of_cell(calculation)
        values = {**_top_level_units(), **values} if "__builtins__" in values else values
    else:
        function = inspect.unwrap(calculation)
        source, values = _of_function(function), {**_known_to(function), **values}
    script = read_lines(source)
    check_meanings(script, values)
    return {"title": title, "lines": source, "values": values_for(script, values, sheet)}


def _top_level_units() -> dict[str, object]:
    """forallpeople puts them among Python's built-in names."""
    return {name: each for name in UNITS if is_physical(each := getattr(builtins, name, None))}


def _of_cell(text: str) -> str:
    """As it is typed, or as IPython's `In` holds it."""
    text = textwrap.dedent(text).strip()
    if text.startswith("get_ipython().run_cell_magic("):
        try:
            text = "%%{} {}\n{}".format(*ast.literal_eval(text[text.index("(", 14) :]))
        except (SyntaxError, ValueError, IndexError):
            raise InputError("This is no cell of %%render.") from None
    if text.startswith("%%"):
        options, _, text = text.partition("\n")
        if "sympy" in options.split():
            raise InputError(
                "A cell of %%render sympy prints other formulas than it holds. Write them out."
            )
    return text.rstrip()


def _of_function(function: Any) -> str:
    try:
        source = textwrap.dedent(inspect.getsource(function))
        (definition,) = ast.parse(source).body
    except (OSError, TypeError, SyntaxError, ValueError):
        definition = None
    if not isinstance(definition, ast.FunctionDef):
        raise InputError("Expected a function whose source can be read, or its lines as text.")
    body, texts = definition.body, source.split("\n")
    start = body[0].lineno - 1
    if texts[start][: body[0].col_offset].strip():
        raise InputError("Begin the function's lines on a line of their own.")
    if ast.get_docstring(definition) is not None:
        start, body = body[0].end_lineno or 0, body[1:]
    while texts[start - 1].lstrip().startswith("#"):
        start -= 1
    end = len(texts)
    if body and isinstance(last := body[-1], ast.Return):
        if any(isinstance(each, ast.BinOp | ast.Compare) for each in ast.walk(last)):
            raise InputError(
                "handcalcs drops the line with return, so give its formula a line of its own."
            )
        end = last.lineno - 1
    return textwrap.dedent("\n".join(texts[start:end])).strip()


def _known_to(function: Any) -> dict[str, object]:
    """An argument without a default is left to the sheet."""
    parameters = inspect.signature(function).parameters
    local = set(function.__code__.co_varnames)
    around = (
        _top_level_units() | function.__globals__ | dict(inspect.getclosurevars(function).nonlocals)
    )
    # The class Parameter.empty, or one such as float that stands in for a type.
    defaults = {
        name: each.default
        for name, each in parameters.items()
        if not isinstance(each.default, type)
    }
    return {name: each for name, each in around.items() if name not in local} | defaults
