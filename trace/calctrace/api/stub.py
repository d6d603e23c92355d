"""The `.pyi` of a program's package: a typed signature with its help for each check."""

import inspect
import json
import keyword
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from types import ModuleType

from calctrace.api.functions import function_name, keywords_explained, summary
from calctrace.base.text import LANGUAGES
from calctrace.inputs.case import DETAILS, PROJECT_KEYS
from calctrace.sheets.check import (
    Check,
    Choice,
    Field,
    Grouped,
    Named,
    Number,
    Parts,
    Points,
    Program,
    Series,
    required_of,
)

_WIDTH = 100
# Choices that are longer get a name, as many checks share them.
_LONGEST_INLINE = 50
_IMPORTS = """\
import datetime
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Literal, Protocol, Required, SupportsFloat, TypeAlias, TypedDict, overload

from pint.facets.plain import PlainQuantity
"""
_SHARED = '''\
class _Physical(Protocol):
    """A quantity of forallpeople."""
    @property
    def factor(self) -> Any: ...

_Measure: TypeAlias = str | PlainQuantity[Any] | _Physical
_Number: TypeAlias = str | SupportsFloat
_Text: TypeAlias = str | float | datetime.date
_Pairs: TypeAlias = Sequence[Sequence[_Measure]]

class _Points(TypedDict, total=False):
    file: str
    columns: Sequence[str]
    units: Sequence[str]
    points: _Pairs

class _Override(TypedDict, total=False):
    value: Required[_Number]
    reason: _Text | None

class _Own(TypedDict, total=False):
    title: _Text | None
    lines: Required[str]
    values: Mapping[str, object] | None

class _Project(TypedDict, total=False):
    logo: str | Path | Mapping[str, str] | None
'''
_WHY_TWO = """\
# A checker cannot know the keys of a plain dict, and would refuse `**section` for any check with
# a choice. Only such a call can supply `_unpacked`, so the second signature lets no other through.
"""


def stub(package: ModuleType, program: Program, notice: str) -> str:
    """`notice` heads the file."""
    types = _Types()
    functions = [_function(check, types) for check in program.checks]
    checks = set(map(function_name, program.checks))
    imports, others = _other_names(package, [n for n in package.__all__ if n not in checks])
    return "\n".join(
        [
            f'# {notice}\n# ruff: noqa\n# fmt: off\n"""{inspect.getdoc(package)}\n"""\n',
            _IMPORTS,
            _lines(imports),
            f"__all__ = [\n{_packed(map(json.dumps, package.__all__))}]\n",
            _lines(others),
            _SHARED + _lines(f"    {key}: _Text | None" for key in PROJECT_KEYS),
            *types.definitions,
            _WHY_TWO,
            *functions,
        ]
    )


def _other_names(package: ModuleType, names: Sequence[str]) -> tuple[list[str], list[str]]:
    """Imports and statements that lead to where each is defined, and so to its types and help."""
    imports, statements = set(), []
    for name in names:
        thing = getattr(package, name)
        if inspect.ismethod(thing):
            owner = type(thing.__self__)
            instance = f"_{owner.__name__.upper()}"
            imports.add(f"from {owner.__module__} import {owner.__name__}")
            statements += [f"{instance}: {owner.__name__}", f"{name} = {instance}.{thing.__name__}"]
        elif callable(thing):
            imports.add(f"from {thing.__module__} import {thing.__name__} as {name}")
        else:
            statements.append(f"{name}: {type(thing).__name__}")
    return sorted(imports), list(dict.fromkeys(statements))


class _Types:
    """The annotations of inputs. What several checks share is defined once."""

    def __init__(self) -> None:
        self.definitions: list[str] = []
        self._names: dict[str, str] = {}

    def of(self, declared: Field) -> str:
        if isinstance(declared, Number):
            return "_Measure" if declared.symbol.unit.printed else "_Number"
        if isinstance(declared, Choice):
            return "str" if declared.catalogue else self.choice(declared.key, declared.options)
        if isinstance(declared, Points):
            return "str | PathLike[str] | _Pairs | _Points"
        if isinstance(declared, Series):
            return f"Sequence[{'_Measure' if declared.symbol.unit.printed else '_Number'}]"
        if isinstance(declared, Named):
            return "Mapping[str, Mapping[str, Any]]"
        if isinstance(declared, Grouped):
            return "str | PathLike[str] | Mapping[str, Any] | Sequence[Mapping[str, Any]]"
        if isinstance(declared, Parts):
            kinds = " | ".join(self._part(declared, kind) for kind in declared.inputs)
            part = self._named(declared.scope, f"{{}}: TypeAlias = {kinds}\n")
            return f"{part} | " * (declared.most == 1) + f"Sequence[{part}]"
        return "_Text"

    def choice(self, key: str, options: Iterable[object]) -> str:
        if set(listed := list(options)) == {True, False}:
            return "bool"
        words = (json.dumps(each) if isinstance(each, str) else repr(each) for each in listed)
        literal = f"Literal[{', '.join(words)}]"
        if len(literal) <= _LONGEST_INLINE:
            return literal
        return self._named(key, f"{{}}: TypeAlias = {literal}\n")

    def _part(self, parts: Parts, kind: str) -> str:
        keys = {}
        if parts.kind:
            chosen = self.choice(parts.kind.key, [kind])
            is_implied = parts.kind.default and parts.kind.default.value == kind
            keys[parts.kind.key] = chosen if is_implied else f"Required[{chosen}]"
        keys |= {
            each.key: f"Required[{self.of(each)}]" if each.required else f"{self.of(each)} | None"
            for each in parts.inputs[kind]
        }
        if any(map(keyword.iskeyword, keys)):
            pairs = _lines(f'        "{key}": {annotation},' for key, annotation in keys.items())
            definition = (
                f'{{}} = TypedDict(\n    "{{}}",\n    {{\n{pairs}    }},\n    total=False,\n)\n'
            )
            return self._named(kind or parts.scope, definition)
        body = _lines(f"    {key}: {annotation}" for key, annotation in keys.items())
        return self._named(kind or parts.scope, f"class {{}}(TypedDict, total=False):\n{body}")

    def _named(self, hint: str, definition: str) -> str:
        """The definition has {} in place of its name."""
        if definition not in self._names:
            name = stem = "_" + "".join(filter(str.isalnum, hint.title()))
            count = 1
            while name in self._names.values() or name in _SHARED:
                name = f"{stem}{(count := count + 1)}"
            self._names[definition] = name
            self.definitions.append(definition.replace("{}", name))
        return self._names[definition]


def _function(check: Check, types: _Types) -> str:
    annotations = {each.key: types.of(each) for each in check.inputs} | {
        "title": "_Text",
        "annex": types.choice("annex", sorted(each.name for each in check.annexes)),
        "language": types.choice("language", LANGUAGES),
        "detail": types.choice("detail", DETAILS),
        "project": "_Project",
        "override": "Mapping[str, _Number | _Override | None]",
        "own": "_Own | Sequence[_Own]",
    }
    required = required_of(check.inputs)
    parameters = [
        f"{key}: {annotation}" + " | None = None" * (key not in required)
        for key, annotation in annotations.items()
    ]
    names_only = ["_unpacked: Any", *(f"{key}: Any = ..." for key in annotations)]
    name, words = function_name(check), _help(summary(check), keywords_explained(check))
    return (
        f"@overload\ndef {name}(\n{_packed(['*', *parameters])}) -> Report:\n{words}"
        f"@overload\ndef {name}(\n{_packed(['*', *names_only])}) -> Report: ...\n"
    )


def _help(head: str, keywords: Mapping[str, Sequence[str]]) -> str:
    """In the form from which an editor picks the words on one keyword."""
    entries = _lines(f"    {key}: " + "\n        ".join(said) for key, said in keywords.items())
    escaped = f"{head}\n\nArgs:\n{entries}".replace("\\", "\\\\").replace('"""', r"\"\"\"")
    return textwrap.indent(f'"""{escaped}"""\n', "    ")


def _packed(items: Iterable[str]) -> str:
    lines = [""]
    for item in items:
        if lines[-1] and len(f"   {lines[-1]} {item},") > _WIDTH:
            lines.append("")
        lines[-1] += f" {item},"
    return _lines(f"   {each}" for each in lines)


def _lines(lines: Iterable[str]) -> str:
    return "".join(f"{each}\n" for each in lines)
