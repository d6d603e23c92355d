"""The Python reference: what both packages export, and the classes that it returns."""

import ast
import inspect
import re
from collections.abc import Iterator
from functools import cached_property
from types import ModuleType
from typing import Any, get_args, get_type_hints

import calctrace
import platetrace
from calctrace.api.functions import CASE_KEYS, function_name
from calctrace.base.symbols import Range
from calctrace.base.units import Unit
from platetrace.manual.generated import markup
from platetrace.program import PROGRAM

_CHECKS = {function_name(each): each for each in PROGRAM.checks}
_WIDTH = 80
_MEANT_FOR_USERS = "__getitem__", "__contains__", "__iter__", "__len__", "__bool__", "__call__"


def page() -> str:
    ours, engines = _exports(platetrace), _exports(calctrace)
    ours = {name: each for name, each in ours.items() if name.partition(".")[2] not in _CHECKS}
    engines = {name: each for name, each in engines.items() if each not in ours.values()}
    exported = [*ours.values(), *engines.values()]
    # Those of a `Sheet` are steps, which an author only passes on.
    returning = [each for each in exported if each is not calctrace.Sheet]
    returned = {each.__name__: each for each in _returned_by(returning) if each not in exported}
    return markup.page(
        [
            "# Python reference",
            "A check is a function that takes the inputs as keywords and returns a sheet:",
            markup.fenced("python", _FIRST_CALL),
            "[Notebooks](notebooks.md) shows these functions at work.",
            *_checks(),
            "## The package platetrace",
            "Wherever a function takes a `case`, give it a case file, a mapping of the same shape, "
            "or a sheet that was saved as JSON, HTML or PDF. All but `run` take a `Report` too.",
            *_entries(ours),
            "## The package calctrace",
            "You need this package to write equations and checks of your own. It exports "
            "`calctrace.InputError` and `calctrace.Report` too, which are those above.",
            *_entries(engines),
            "## What the functions return",
            "You get these from the functions above, and need not import them.",
            *_entries(dict(sorted(returned.items()))),
        ]
    )


_FIRST_CALL = """import platetrace

sheet = platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa")
sheet["b_eff"]
sheet.save("plate.pdf")"""


def _exports(package: ModuleType) -> dict[str, Any]:
    return {f"{package.__name__}.{name}": getattr(package, name) for name in package.__all__}


def _checks() -> Iterator[str]:
    yield "## The checks"
    yield (
        "Each returns a [`Report`](#platetracereport), and raises "
        "[`InputError`](#platetraceinputerror) for bad input. Give a dimension as text, such as "
        '`"12 mm"`, or as a pint quantity. A function\'s name leads to its keywords.'
    )
    rows = (
        (
            f'<a href="checks/{check.name}.html#inputs">{markup.code(f"platetrace.{name}")}</a>',
            markup.phrase(check.title),
        )
        for name, check in _CHECKS.items()
    )
    yield markup.table(("Function", "Subject"), rows)
    yield "Beside its inputs, each takes these keywords:"
    annexes = ", ".join(f'"{each.name}"' for each in PROGRAM.checks[0].annexes)
    keywords = ((markup.code(key), it.format(annexes=annexes)) for key, it in CASE_KEYS.items())
    yield markup.table(("Keyword", "Meaning"), keywords)


def _entries(named: dict[str, Any]) -> Iterator[str]:
    constants = {name: each for name, each in named.items() if not callable(each)}
    rows = ((markup.code(name), _constant(each)) for name, each in constants.items())
    yield markup.table(("Constant", "Value"), rows)
    for name, each in named.items():
        if name not in constants:
            yield f"### `{name}`"
            yield from _class(name, each) if inspect.isclass(each) else _function(name, each)


def _constant(value: object) -> str:
    if isinstance(value, Unit):
        printed = f"in {value.pretty}" if value.pretty else "as a plain number"
        return f"The unit of a symbol that is printed {printed}."
    if isinstance(value, Range):
        return f"The range of a symbol that may be {str(value) or 'any number'}."
    return markup.code(repr(value))


def _function(name: str, function: Any) -> Iterator[str]:
    yield markup.fenced("python", _signature(name, function))
    yield _doc(function)


def _class(name: str, kind: type) -> Iterator[str]:
    if name.startswith("calctrace."):
        yield markup.fenced("python", _signature(name, kind).removesuffix(" -> None"))
    yield _doc(kind)
    if attributes := _attributes(kind):
        yield f"Its attributes are {', '.join(f'`{each}`' for each in attributes)}."
    for member, function in _members(kind).items():
        yield '<div class="member">'
        signature = _signature(member, function)
        is_property = not inspect.isroutine(getattr(kind, member)) or isinstance(
            getattr(kind, member), cached_property
        )
        yield markup.fenced("python", signature.replace("() ->", ":") if is_property else signature)
        yield _doc(function)
        yield "</div>"


def _own_classes(kind: type) -> list[type]:
    return [each for each in kind.__mro__ if each.__module__.startswith("calctrace.")]


def _members(kind: type) -> dict[str, Any]:
    """Methods, and the functions behind properties."""
    held = {name: it for each in _own_classes(kind)[::-1] for name, it in vars(each).items()}
    found = {
        name: getattr(each, "fget", None) or getattr(each, "func", None) or getattr(kind, name)
        for name, each in held.items()
        if not name.startswith("_") or name in _MEANT_FOR_USERS
    }
    return {
        name: each
        for name, each in found.items()
        if inspect.isfunction(each) and name not in getattr(kind, "__annotations__", ())
    }


def _attributes(kind: type) -> list[str]:
    names: list[str] = []
    for each in _own_classes(kind)[::-1]:
        names += (
            name for name, hint in each.__annotations__.items() if "ClassVar" not in str(hint)
        )
        names += (
            node.attr
            for node in ast.walk(ast.parse(inspect.getsource(each)))
            if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store)
            if ast.unparse(node.value) == "self"
        )
    return [name for name in dict.fromkeys(names) if not name.startswith("_")]


def _returned_by(exported: list[Any]) -> Iterator[type]:
    for each in filter(callable, exported):
        for function in _members(each).values() if inspect.isclass(each) else [each]:
            yield from _classes_in(get_type_hints(inspect.unwrap(function)).get("return"))


def _classes_in(hint: object) -> Iterator[type]:
    if arguments := get_args(hint):
        yield from (found for each in arguments for found in _classes_in(each))
    elif inspect.isclass(hint) and _own_classes(hint):
        yield hint


def _signature(name: str, function: Any) -> str:
    signature = inspect.signature(function)
    own = [each for each in signature.parameters.values() if each.name != "self"]
    returns = signature.return_annotation
    end = "" if returns is signature.empty else f" -> {_short(inspect.formatannotation(returns))}"
    parameters = [_short(str(each)) for each in own]
    kinds = [each.kind.name for each in own]
    if "KEYWORD_ONLY" in kinds and "VAR_POSITIONAL" not in kinds:
        parameters.insert(kinds.index("KEYWORD_ONLY"), "*")
    if len(line := f"{name}({', '.join(parameters)}){end}") <= _WIDTH:
        return line
    return "\n".join([f"{name}(", *(f"    {each}," for each in parameters), f"){end}"])


def _short(written: str) -> str:
    """Without the modules of types, and without defaults that have no spelling."""
    written = re.sub(
        r"\b(?:calctrace|collections|typing|os|pint|contextlib)\.(?:\w+\.)*", "", written
    )
    written = re.sub(r"<[^>]*>|\bRange\(.*\)", "...", written)
    return re.sub(r"(?<!Literal\[)'([A-Z][\w |\[\]]*)'", r"\1", written)


def _doc(documented: Any) -> str:
    """A dataclass without a docstring has its signature for one."""
    words = inspect.cleandoc(documented.__doc__ or "")
    return "" if words.startswith(f"{documented.__name__}(") else words
