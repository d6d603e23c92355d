"""A case whose inputs can be replaced by name, such as `t` or `stiffener_2.h`."""

import copy
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from calctrace.base.errors import InputError, printable, quoted, speaking, suggestion
from calctrace.exports.finished import Finished
from calctrace.inputs.case import Case, CaseSource, open_case, read_case, read_head
from calctrace.inputs.fields import Reader, advice, matches, spellings_of
from calctrace.inputs.typed import as_text, read_value
from calctrace.sheets.check import COUNT, Choice, Named, Number, Parts, Program, Words
from calctrace.sheets.steps import Value
from calctrace.study import running


class Place(NamedTuple):
    """Of an input: at the top, or in the `entry` of a list that begins with the part `number`."""

    field: Number | Choice | Words
    parts: Parts | None = None
    number: int = 0
    entry: int = 0
    # The key of its named tables, and the name of its own.
    table: tuple[str, str] | None = None


class Variation:
    def __init__(self, source: CaseSource, program: Program, files: Sequence[Path] = ()) -> None:
        self.program = program
        given, self._folder, own = open_case(source)
        # Grows by the files that the case names, once it has been read.
        self.files = (*own, *files)
        self._top, self.check, self.language = read_head(given, program)
        reader = Reader()
        with speaking(self.language):
            self.inputs = reader.table(
                self._top.get("input", {}), {each.key: each for each in self.check.inputs}, ""
            )
            if reader.faults:
                raise InputError(*reader.faults)
        # From the scope of each part that repeats an entry to the entry's.
        self._entries: dict[str, str] = {}
        self.places = dict(self._places())
        self.fields = {name: each.field for name, each in self.places.items()}

    def under(self, annex: str) -> "Variation":
        other = copy.copy(self)
        other._top = self._top | {"annex": annex}
        return other

    def name(self, typed: str) -> str:
        """The input's own spelling."""
        found = matches(typed, self.places, spellings_of(self.fields))
        tables = (each.key for each in self.check.inputs if isinstance(each, Named))
        found = found or [one for key in tables for one in matches(f"{key}.{typed}", self.places)]
        if len(found) > 1:
            raise InputError(
                f"{printable(typed)}: can mean {' or '.join(found)}. Letter case matters here."
            )
        scope, _, key = typed.strip().lower().partition(".")
        if not found and key and (entry := self._entries.get(scope)):
            raise InputError(
                f"{printable(typed)}: this part repeats {entry}, whose inputs stand for all of "
                "them. Name those, or write the list out."
            )
        if not found:
            hint = advice(typed, self.places, self.fields)
            raise InputError(f"{printable(typed)}: no input of this case. {hint}")
        return found[0]

    def number(self, typed: str) -> tuple[str, Number]:
        name = self.name(typed)
        if not isinstance(field := self.places[name].field, Number):
            raise InputError(f"{name}: not a number, so it cannot be varied.")
        return name, field

    def read(self, name: str, given: object, what: str) -> float:
        """A value for that input, in N and mm."""
        try:
            return read_value(given, self.number(name)[1].symbol, self.language).value
        except InputError as error:
            raise InputError(f"{name}, {what} {quoted(given)}: {error}") from None

    def case(self, changes: Mapping[str, object]) -> Case:
        """A float is in N and mm; anything else is as a case file has it."""
        inputs = dict(self.inputs)
        groups = (*self.check.one_of, *self.check.not_both)
        for name, value in changes.items():
            field, parts, _, entry, table = self.places[name]
            if isinstance(field, Number) and isinstance(value, float):
                value = as_text(value, field.symbol.unit)
            if table:
                tables = inputs[table[0]] = dict(inputs[table[0]])
                own = tables[table[1]].items()
                kept = {key: each for key, each in own if not matches(str(key), [field.key])}
                tables[table[1]] = kept | {field.key: value}
                continue
            if parts:
                listed = inputs[parts.key] = list(_listed(inputs[parts.key]))
                kept = {
                    key: each
                    for key, each in listed[entry].items()
                    if matches(str(key), [one.key for one in _fields(parts, listed[entry])])
                    != [field.key]
                }
                listed[entry] = kept | {field.key: value}
                continue
            for rival in (
                key for group in groups if name in group for key in group if key not in changes
            ):
                inputs.pop(rival, None)
            inputs[name] = value
        # With other inputs it is no longer a row of the table that it came from.
        top = self._top | {"input": inputs} | ({"table": None} if changes else {})
        case = read_case(top, self.program, self._folder, self.files)
        self.files = case.files
        return case

    def run(self, changes: Mapping[str, object] | None = None, is_brief: bool = False) -> Finished:
        case = self.case(changes or {})
        return Finished(case, running.calculate(case, is_brief=is_brief), self.program)

    def tried(self, changes: Mapping[str, object]) -> Finished | InputError:
        try:
            return self.run(changes)
        except InputError as error:
            return error

    def _places(self) -> Iterator[tuple[str, Place]]:
        for each in self.check.inputs:
            if isinstance(each, Number | Choice | Words):
                yield each.key, Place(each)
            elif isinstance(each, Parts):
                yield from self._places_in(each)
            elif isinstance(each, Named) and isinstance(
                given := self.inputs.get(each.key), Mapping
            ):
                for name in (name for name, own in given.items() if isinstance(own, Mapping)):
                    for one in each.inputs:
                        if isinstance(one, Number | Choice | Words):
                            yield f"{each.key}.{name}.{one.key}", Place(one, table=(each.key, name))

    def _places_in(self, parts: Parts) -> Iterator[tuple[str, Place]]:
        number = 1
        for entry, part in enumerate(_listed(self.inputs.get(parts.key))):
            scope, count = parts.names(number)[0], self._count(parts, part)
            for field in _fields(parts, part):
                yield f"{scope}.{field.key}", Place(field, parts, number, entry)
            self._entries |= {parts.names(number + more)[0]: scope for more in range(1, count)}
            number += count

    def _count(self, parts: Parts, part: Any) -> int:
        """1 where it is faulty, which a run then tells."""
        fields = [each for each in _fields(parts, part) if parts.along and each.key == COUNT]
        given = {key: part[key] for key in part if matches(str(key), [COUNT])} if fields else {}
        return min(
            int(Reader(self.language).inputs(given, fields).values.get(COUNT, 1)), parts.most
        )


def result_of(sheet: Finished, typed: str) -> Value:
    """By name. `utilisation` is the governing one."""
    values, governing = sheet.ledger.values, sheet.ledger.governing
    if typed == "utilisation" and governing:
        return governing.step
    if len(found := matches(typed, values)) == 1:
        return values[found[0]]
    if typed == "utilisation":
        raise InputError(
            "utilisation: this case verifies nothing. Name one of its results, or give it a load "
            "if it has none."
        )
    raise InputError(
        f"{printable(typed)}: no value of this sheet. {suggestion(typed, found or values)}"
    )


def _listed(given: Any) -> list[Any]:
    return (
        [given]
        if isinstance(given, Mapping)
        else list(given)
        if isinstance(given, list | tuple)
        else []
    )


def _fields(parts: Parts, part: object) -> tuple[Number | Choice | Words, ...]:
    if not isinstance(part, Mapping):
        return ()
    if not parts.kind:
        return parts.fields(part)
    default = parts.kind.default.value if parts.kind.default else None
    typed = next((part[key] for key in part if matches(str(key), [parts.kind.key])), default)
    return parts.inputs.get(Reader().word(typed, parts.kind.options, ""), ())
