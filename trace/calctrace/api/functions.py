"""A check as a Python function, with its inputs as keyword arguments and its help."""

import textwrap
from collections.abc import Callable
from functools import lru_cache
from inspect import Parameter, Signature
from typing import Any
from weakref import WeakKeyDictionary

from calctrace.base.errors import InputError
from calctrace.exports.report import Report
from calctrace.inputs.template import explain
from calctrace.sheets.check import Check, Program, required_of
from calctrace.study.running import run

CASE_KEYS = {
    "title": "Heads the sheet.",
    "annex": "One of {annexes}.",
    "language": '"en" or "de".',
    "detail": 'How much the sheet shows: "summary", "standard" or "full".',
    "project": "For the title block: name, part, author, checker, date, revision, office, logo.",
    "override": "From a result's name to the value that replaces it.",
    "own": "Your own calculations, each with title, lines and values.",
}
_CHECKS: WeakKeyDictionary[Callable[..., Report], tuple[Check, Program]] = WeakKeyDictionary()


def function_name(check: Check) -> str:
    return check.name.replace("-", "_")


def as_function(check: Check, program: Program) -> Callable[..., Report]:
    of_case = _case_keys(check)

    def function(**arguments: Any) -> Report:
        case = {key: arguments.pop(key) for key in of_case if key in arguments}
        return run({"check": check.name, "input": arguments, **case}, program)

    required = {each.key: each.key in required_of(check.inputs) for each in check.inputs}
    required |= dict.fromkeys(of_case, False)
    parameters = [
        Parameter(key, Parameter.KEYWORD_ONLY, default=Parameter.empty if is_required else None)
        for key, is_required in required.items()
    ]
    function.__signature__ = Signature(parameters, return_annotation=Report)  # type: ignore[attr-defined]
    function.__name__ = function.__qualname__ = function_name(check)
    function.__module__ = program.name
    function.__doc__ = _help(check)
    _CHECKS[function] = check, program
    return function


def check_of(function: Any) -> tuple[Check, Program]:
    if not callable(function) or function not in _CHECKS:
        raise InputError("Expected the function of a check, such as one from define_check.")
    return _CHECKS[function]


def summary(check: Check) -> str:
    return (
        f"{check.title.plain()} ({check.standard}).\n\n"
        'Give dimensions as text, such as "12 mm", or as pint quantities.\n'
        "Returns the finished sheet. Raises InputError for bad input."
    )


def keywords_explained(check: Check) -> dict[str, list[str]]:
    """The paragraphs on each keyword of its function."""
    annexes = ", ".join(f'"{annex.name}"' for annex in check.annexes)
    entries = {each.key: explain(each, check) for each in check.inputs}
    return entries | {key: [CASE_KEYS[key].format(annexes=annexes)] for key in _case_keys(check)}


def _case_keys(check: Check) -> list[str]:
    """An author's own check may have an input called `detail`, which keeps its name."""
    return [key for key in CASE_KEYS if all(key != each.key for each in check.inputs)]


def _help(check: Check) -> str:
    lines = [summary(check), "", "Parameters", "----------"]
    for key, paragraphs in keywords_explained(check).items():
        lines += [key, *map(_wrapped, paragraphs)]
    return "\n".join(lines)


@lru_cache(maxsize=2048)
def _wrapped(paragraph: str) -> str:
    """Checks share most of their keywords, and each start wraps them all."""
    return textwrap.indent(textwrap.fill(paragraph, 84), "    ")
