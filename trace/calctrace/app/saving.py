"""A case as TOML, written into the text that it came from, so that its comments stay."""

import json
import re
import tomllib
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from difflib import SequenceMatcher
from typing import Any, NamedTuple

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array, InlineTable

from calctrace.app.documents import spelt
from calctrace.base.errors import InputError
from calctrace.inputs.casefile import MOST_BYTES, parsed
from calctrace.sheets.check import Program

_STRING_OR_COMMENT = re.compile(
    r'"{3}[\s\S]*?"{3}|\'{3}[\s\S]*?\'{3}|"(?:\\.|[^"\\\n])*"|\'[^\'\n]*\'|(#.*)'
)
_DEEPEST_HEADER, _MOST_SHIFTS = 3, 50


class Saved(NamedTuple):
    """Comments that have lost their place stand at the end of the `text`."""

    text: str
    moved_comments: int


def as_toml(case: Mapping[str, Any], source: str, program: Program) -> Saved:
    """It is read back before it is returned."""
    wanted = spelt(case, program)
    # Where the old layout cannot take the changes, the file is written anew.
    for start in source, "":
        with suppress(TOMLKitError, tomllib.TOMLDecodeError, ValueError, KeyError, TypeError):
            given = parsed(start, "")
            document = tomlkit.parse(start)
            _change_table(document, spelt(given, program) if given else {}, wanted, 0)
            text = tomlkit.dumps(document)
            if _same(spelt(tomllib.loads(text), program), wanted):
                break
    else:
        raise InputError("This case cannot be written as a case file. Download it as JSON.")
    if moved := list((_comments(source) - _comments(text)).elements()):
        text += "".join(f"\n{each}" for each in moved) + "\n"
    if len(text.encode()) > MOST_BYTES:
        raise InputError(
            f"As a case file it would be larger than the limit of {MOST_BYTES / 1e6:g} MB. "
            "Download it as JSON."
        )
    return Saved(text, len(moved))


def _comments(text: str) -> Counter[str]:
    return Counter(each.rstrip() for each in _STRING_OR_COMMENT.findall(text) if each)


def _canonical(value: Any) -> str:
    """A browser makes 1 of 1.0, and to Python true is 1 too."""
    return json.dumps(json.loads(json.dumps(value), parse_int=float), sort_keys=True)


def _same(one: Any, other: Any) -> bool:
    return _canonical(one) == _canonical(other)


def _change_table(node: Any, old: Mapping[str, Any], new: Mapping[str, Any], depth: int) -> None:
    as_written = dict(zip(old, list(node), strict=True))
    gone, added = (
        [key for key in one if key not in other] for one, other in ((old, new), (new, old))
    )
    for key in gone:
        item = node[as_written[key]]
        del node[as_written[key]]
        # A table in the same place has only been renamed.
        heir = next((it for it in added if list(new).index(it) == list(old).index(key)), None)
        if heir and depth == 2 and isinstance(old[key], dict) and isinstance(new[heir], dict):
            node[heir] = item
            _change(node, heir, old[key], new[heir], depth + 1)
            added.remove(heir)
    for key in (each for each in new if each in old):
        _change(node, as_written[key], old[key], new[key], depth + 1)
    for key in added:
        node[key] = _item(new[key], _DEEPEST_HEADER + 1 if _is_inline(node) else depth + 1)


def _change(parent: Any, place: str | int, old: Any, new: Any, depth: int) -> None:
    if _same(old, new):
        return
    node = parent[place]
    if (
        isinstance(node, list)
        and isinstance(old, dict)
        and isinstance(new, dict)
        and len(node) == 1
    ):
        old, new = [old], [new]
    if all(isinstance(each, dict) for each in (node, old, new)) and _is_alike(node, old):
        _change_table(node, old, new, depth)
    elif all(isinstance(each, list) for each in (node, old, new)):
        _change_list(node, old, new)
    else:
        parent[place] = _item(new, _DEEPEST_HEADER + 1 if _is_inline(parent) else depth)


def _is_alike(node: Any, old: Mapping[str, Any]) -> bool:
    """Overrides under dotted keys are not: they are read as one flat table."""
    return len(node) == len(old) and not any("." in key and key not in node for key in old)


def _change_list(node: Any, old: list[Any], new: list[Any]) -> None:
    """From its end, so that the places before stay as they are."""
    end, last = len(old), len(new)
    for place, heir in reversed([(-1, -1), *_pairs(old, new)]):
        for gone in reversed(range(place + 1, end)):
            del node[gone]
        for value in reversed(new[heir + 1 : last]):
            item = _table(value, tomlkit.table()) if isinstance(node, AoT) else _item(value)
            node.insert(place + 1, item)
        if place >= 0:
            _change(node, place, old[place], new[heir], _DEEPEST_HEADER + 1)
        end, last = place, heir


def _pairs(old: list[Any], new: list[Any]) -> Iterator[tuple[int, int]]:
    """The places of each entry that stays, changed or not. Its comments stay with it."""
    before, after = ([*map(_canonical, each)] for each in (old, new))
    for _, *ends in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        places, heirs = range(*ends[:2]), range(*ends[2:])
        spare = len(places) - len(heirs)
        shifts = [
            list(zip(places[shift * (spare > 0) :], heirs[shift * (spare < 0) :], strict=False))
            for shift in range(min(abs(spare), _MOST_SHIFTS) + 1)
        ]
        yield from max(shifts, key=lambda some: sum(_shared(old[a], new[b]) for a, b in some))


def _shared(one: Any, other: Any) -> int:
    if not (isinstance(one, dict) and isinstance(other, dict)):
        return 0
    return sum(other.get(key) == each for key, each in one.items())


def _is_inline(node: Any) -> bool:
    return isinstance(node, InlineTable | Array)


def _item(value: Any, depth: int = _DEEPEST_HEADER + 1) -> Any:
    if isinstance(value, dict):
        holds_tables = bool(value) and all(isinstance(each, dict) for each in value.values())
        if depth == 1 or (depth == 2 and holds_tables) or depth == _DEEPEST_HEADER:
            return _table(value, tomlkit.table(depth == 2), depth if depth < 3 else None)
        return _table(value, tomlkit.inline_table())
    if isinstance(value, list):
        array = tomlkit.array()
        array.extend(map(_item, value))
        return array.multiline(any(isinstance(each, dict | list) for each in value))
    return value


def _table(value: Mapping[str, Any], table: Any, depth: int | None = None) -> Any:
    for key, each in value.items():
        table[key] = _item(each, depth + 1) if depth else _item(each)
    return table
