"""Between the names of inputs in messages, such as `stiffener_2.h`, and their places in a case."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from calctrace.base.errors import InputError
from calctrace.inputs.case import KEYS, PROJECT_KEYS
from calctrace.sheets.check import Check, Named, Program
from calctrace.study.variation import Place, Variation

# The keys and list indices that lead to a value.
Path = tuple[str | int, ...]
_BETWEEN_NAMES = re.compile(r",? (?:and|or|und|oder) |, ")
_ENTRY = re.compile(r", (?:entry|Eintrag) (\d+)")


def inputs_of(case: Mapping[str, Any], check: Check, program: Program) -> Variation:
    """Also where other keys of the case are faulty."""
    given, known = case.get("input"), {each.key for each in check.inputs}
    own = {k: v for k, v in given.items() if k in known} if isinstance(given, dict) else {}
    return Variation({"check": check.name, "input": own}, program)


def path_of(place: Place, inputs: Mapping[str, Any]) -> Path:
    start: Path = ("input", *(place.table or ()))
    if not place.parts:
        return *start, place.field.key
    table = inputs[place.table[0]][place.table[1]] if place.table else inputs
    entry = [place.entry] * isinstance(table.get(place.parts.key), list)
    return *start, place.parts.key, *entry, place.field.key


class Places:
    def __init__(self, case: Mapping[str, Any], check: Check, program: Program) -> None:
        self._paths = dict(_of_keys(case, check))
        with suppress(InputError):
            varied = inputs_of(case, check, program)
            for name, place in varied.places.items():
                self._paths[name] = path = path_of(place, varied.inputs)
                if place.parts:
                    self._paths.setdefault(name.rpartition(".")[0], path[:-1])

    def name_at(self, path: object) -> str:
        if found := [name for name, each in self._paths.items() if list(each) == path]:
            return found[0]
        raise InputError("This is no input of the case.")

    def named(self, name: str) -> list[Path]:
        """Of an unknown key, the place of what holds it."""
        while name and name not in self._paths:
            name = name.rpartition(".")[0]
        return [self._paths[name]] if name else []

    def blamed(self, fault: str) -> list[Path]:
        """A message mostly begins with the keys that it is about."""
        head = re.split(r" = |: |:$", fault, maxsplit=1)[0]
        if entry := _ENTRY.search(head):
            return [(*each, int(entry[1]) - 1) for each in self.named(head[: entry.start()])]
        names = [head] if head in self._paths else _BETWEEN_NAMES.split(head)
        found = [path for each in names for path in self.named(each)]
        # Otherwise the first name in it that cannot be a word.
        within = (self._paths.get(each) for each in re.findall(r"[\w.]*_[\w.]*\w", fault))
        return list(dict.fromkeys(found or [*filter(None, within)][:1]))


def _of_keys(case: Mapping[str, Any], check: Check) -> Iterator[tuple[str, Path]]:
    def keys_in(table: object) -> list[str]:
        return list(table) if isinstance(table, dict) else []

    given = case.get("input")
    yield from ((key, (key,)) for key in (*KEYS, *case) if key != "input")
    for key in (*PROJECT_KEYS, "logo", *keys_in(case.get("project"))):
        yield f"project.{key}", ("project", key)
    yield from ((f"override.{key}", ("override", key)) for key in keys_in(case.get("override")))
    for key in (*(each.key for each in check.inputs), *keys_in(given)):
        yield key, ("input", key)
    for named in (each for each in check.inputs if isinstance(each, Named)):
        tables = given.get(named.key) if isinstance(given, dict) else None
        for name in keys_in(tables):
            yield f"{named.key}.{name}", (path := ("input", named.key, name))
            for each in named.inputs:
                yield f"{named.key}.{name}.{each.key}", (*path, each.key)
