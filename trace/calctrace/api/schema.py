"""A JSON Schema of case files, from which an editor completes, explains and checks their keys.

Taplo validates with `if` and `then`, but takes its hints only from `properties` and `anyOf`.
"""

import json
import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import combinations
from typing import Any, TypeAlias

from calctrace.api.functions import CASE_KEYS
from calctrace.base.text import LANGUAGES
from calctrace.inputs.case import DETAILS, FORMAT, PROJECT_KEYS
from calctrace.inputs.template import explain
from calctrace.sheets.check import (
    Check,
    Choice,
    Field,
    Grouped,
    Named,
    Number,
    Parts,
    Points,
    Series,
    required_of,
)

Schema: TypeAlias = dict[str, Any]

# Whether the unit is of the right kind is left to the program.
_WITH_UNIT = r"[0-9].*[A-Za-z°]"
_TEXT: Schema = {"type": ["string", "number"]}
_TWO: Schema = {"type": "array", "items": {"type": "string"}, "minItems": 2, "maxItems": 2}


def schema(checks: Sequence[Check], notice: str = "") -> str:
    """The text of the file, for cases of any of these checks."""
    shared = _Definitions()
    heads = {check.name: shared.refer(check.name, _head(check, shared)) for check in checks}
    titles = {check.name: f"{check.title.plain()} ({check.standard})" for check in checks}
    keys = {
        "format": {"description": "The version of this file's format.", "enum": [FORMAT]},
        "check": {"description": "What is calculated."} | _options(titles),
        "title": _case_key("title", _TEXT),
        "annex": {"description": "The national annex.", "type": "string"},
        "language": _case_key("language", {"enum": list(LANGUAGES)}),
        "detail": _case_key("detail", {"enum": list(DETAILS)}),
        "project": _case_key("project", _project()),
        "input": {"description": "The inputs of the check.", "type": "object"},
        "override": _case_key("override", {"type": "object"} | _overrides(shared)),
        "own": _case_key("own", _own()),
        "table": {"type": "object", "x-taplo": {"hidden": True}},
    }
    whole = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        **({"$comment": notice} if notice else {}),
        "title": "Case file",
        **_table(keys, ["check", "input"]),
        **_chosen_by("check", heads),
        "definitions": shared.named,
    }
    return json.dumps(whole, ensure_ascii=False, indent=1) + "\n"


class _Definitions:
    """What several checks share is defined once."""

    def __init__(self) -> None:
        self.named: dict[str, Schema] = {}

    def refer(self, hint: str, definition: Schema) -> Schema:
        name, count = hint, 1
        while self.named.setdefault(name, definition) != definition:
            name = f"{hint}-{(count := count + 1)}"
        return {"$ref": f"#/definitions/{name}"}


def _head(check: Check, shared: _Definitions) -> Schema:
    """What the check decides."""
    rules: list[Schema] = [
        {"if": {"not": _any_given(others)}, "then": {"required": [first]}}
        for first, *others in check.one_of
    ]
    for group in (*check.one_of, *check.not_both):
        rules += ({"not": {"required": list(pair)}} for pair in combinations(group, 2))
    annexes = _options({annex.name: annex.title.plain() for annex in check.annexes})
    inputs = _inputs(check.inputs, shared, check) | _all_of(rules)
    return {"properties": {"annex": shared.refer("annex", annexes), "input": inputs}}


def _inputs(fields: Sequence[Field], shared: _Definitions, check: Check | None = None) -> Schema:
    keys = {}
    for each in fields:
        told = {"description": "\n\n".join(explain(each, check)), "examples": [each.example]}
        keys[each.key] = shared.refer(each.key, told | _value(each, shared))
    return _table(keys, required_of(fields))


def _value(declared: Field, shared: _Definitions) -> Schema:
    if isinstance(declared, Number):
        return _number(declared)
    if isinstance(declared, Choice):
        listed = _options({option: words.plain() for option, words in declared.options.items()})
        if declared.catalogue:
            return {"anyOf": [*[listed] * bool(declared.options), {"type": "string"}]}
        return listed
    if isinstance(declared, Points):
        pairs = {"type": "array", "items": _TWO}
        keys = {"file": {"type": "string"}, "columns": _TWO, "units": _TWO, "points": pairs}
        return _table(keys) | pairs | {"type": ["string", "array", "object"]}
    if isinstance(declared, Series):
        return {
            "type": "array",
            "items": _number(Number(declared.symbol, "")),
            "maxItems": declared.most,
        }
    if isinstance(declared, Named):
        return {"type": "object", "additionalProperties": _inputs(declared.inputs, shared)}
    if isinstance(declared, Grouped):
        keys = {
            "file": {"type": "string"},
            "columns": {"type": "object"},
            "ignore": {"type": "array"},
        }
        return {"type": ["string", "array", "object"], "properties": keys}
    return _parts(declared, shared) if isinstance(declared, Parts) else _TEXT


def _number(declared: Number) -> Schema:
    if declared.symbol.unit.printed:
        return {"type": "string", "pattern": _WITH_UNIT}
    allowed = declared.symbol.range
    bounds = {"minimum" if allowed.includes_low else "exclusiveMinimum": allowed.low}
    bounds["maximum"] = allowed.high
    finite = {key: bound for key, bound in bounds.items() if math.isfinite(bound)}
    return {"type": ["number", "string"], "pattern": "[0-9]", **finite}


def _parts(parts: Parts, shared: _Definitions) -> Schema:
    # On hover over a list's key, Taplo shows the words on its items.
    part = {"description": "\n\n".join(explain(parts))} | (
        _by_kind(parts, parts.kind, shared) if parts.kind else _inputs(parts.inputs[""], shared)
    )
    listed = {"type": "array", "items": shared.refer(parts.scope, part), "maxItems": parts.most}
    return part | listed | {"type": ["object", "array"]} if parts.most == 1 else listed


def _by_kind(parts: Parts, choice: Choice, shared: _Definitions) -> Schema:
    key, default = choice.key, choice.default
    kinds = {}
    for kind, fields in parts.inputs.items():
        table = _inputs(fields, shared)
        table["properties"][key] = {}
        kinds[kind] = shared.refer(kind, table)
    return {
        "type": "object",
        "properties": {key: {"description": choice.meaning.plain()} | _value(choice, shared)},
        **({} if default else {"required": [key]}),
        **_chosen_by(key, kinds, default.value if default else None),
    }


def _project() -> Schema:
    logo = {"description": "A PNG, JPEG or SVG file beside the case.", "type": ["string", "object"]}
    return _table(dict.fromkeys(PROJECT_KEYS, _TEXT) | {"logo": logo})


def _overrides(shared: _Definitions) -> Schema:
    """A table without value and reason is the part of a dotted name."""
    entries = {"additionalProperties": {"$ref": "#/definitions/override"}}
    keys = {"value": _TEXT, "reason": _TEXT}
    shared.named["override"] = {
        "type": ["string", "number", "object"],
        "if": {"type": "object"} | _any_given(keys),
        "then": _table(keys, ["value"]),
        "else": entries,
    }
    return entries


def _own() -> Schema:
    keys = {"title": _TEXT, "lines": {"type": "string"}, "values": {"type": "object"}}
    table = _table(keys, ["lines"])
    return table | {"type": ["array", "object"], "items": table}


def _case_key(key: str, value: Schema) -> Schema:
    return {"description": CASE_KEYS[key]} | value


def _table(keys: Mapping[str, Schema], required: Sequence[str] = ()) -> Schema:
    needed = {"required": required} if required else {}
    return {"type": "object", "properties": dict(keys), **needed, "additionalProperties": False}


def _options(meanings: Mapping[Any, str]) -> Schema:
    return {"enum": list(meanings), "x-taplo": {"docs": {"enumValues": list(meanings.values())}}}


def _chosen_by(key: str, tables: Mapping[str, Schema], default: object = None) -> Schema:
    """Unlike `oneOf`, this names the key at fault. The `anyOf` admits all, and only gives hints."""
    rules = [
        {
            "if": {"properties": {key: {"const": word}}, "required": [key] * (word != default)},
            "then": table,
        }
        for word, table in tables.items()
    ]
    return {"anyOf": [{}, *tables.values()]} | _all_of(rules)


def _all_of(rules: Sequence[Schema]) -> Schema:
    """Taplo offers no keys for a table that has an `allOf` of its own."""
    return {"if": {"type": "object"}, "then": {"allOf": rules}} if rules else {}


def _any_given(keys: Iterable[str]) -> Schema:
    return {"anyOf": [{"required": [key]} for key in keys]}
