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
from calctrace.sheets.check import COUNT, Choice, Field, Named, Number, Parts, Program, Words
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

    @property
    def key(self) -> str:
        """Under which it is given, at the top or in its table."""
        return (self.parts or self.field).key

    @property
    def within(self) -> str:
        """Its name without that of its table."""
        scope = f"{self.parts.names(self.number)[0]}." if self.parts else ""
        return scope + self.field.key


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
        self.places = dict(self._places(self.check.inputs, self.inputs))
        self.fields = {name: each.field for name, each in self.places.items()}

    def under(self, annex: str) -> "Variation":
        other = copy.copy(self)
        other._top = self._top | {"annex": annex}
        return other

    def name(self, typed: str) -> str:
        """The input's own spelling."""
        found = matches(typed, self.places, spellings_of(self.fields))
        tables = [each.key for each in self.check.inputs if isinstance(each, Named)]
        found = found or [one for key in tables for one in matches(f"{key}.{typed}", self.places)]
        if len(found) > 1:
            raise InputError(
                f"{printable(typed)}: can mean {' or '.join(found)}. Letter case matters here."
            )
        scope = typed.strip().lower().rpartition(".")[0]
        entries = map(self._entries.get, (scope, *(f"{key}.{scope}" for key in tables)))
        if not found and (entry := next(filter(None, entries), None)):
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

    def changed(self, changes: Mapping[str, object]) -> "Variation":
        other = copy.copy(self)
        other.inputs = self._inputs(changes)
        return other

    def case(self, changes: Mapping[str, object]) -> Case:
        """A float is in N and mm; anything else is as a case file has it."""
        # With other inputs it is no longer a row of the table that it came from.
        top = self._top | {"input": self._inputs(changes)} | ({"table": None} if changes else {})
        case = read_case(top, self.program, self._folder, self.files)
        self.files = case.files
        self.inputs |= case.tables
        return case

    def _inputs(self, changes: Mapping[str, object]) -> dict[str, Any]:
        inputs = dict(self.inputs)
        groups = (*self.check.one_of, *self.check.not_both)
        for name, value in changes.items():
            place, own = self.places.get(name) or self.places[self.name(name)], inputs
            field, parts, _, entry, table = place
            if isinstance(field, Number) and isinstance(value, float):
                value = as_text(value, field.symbol.unit)
            if table:
                tables = inputs[table[0]] = dict(inputs[table[0]])
                own = tables[table[1]] = self._spelt(table[0], tables[table[1]])
            if parts:
                listed = own[parts.key] = list(_listed(own[parts.key]))
                kept = {
                    key: each
                    for key, each in listed[entry].items()
                    if matches(str(key), [one.key for one in _fields(parts, listed[entry])])
                    != [field.key]
                }
                listed[entry] = kept | {field.key: value}
                continue
            for rival in (key for group in groups if field.key in group for key in group):
                if name.removesuffix(field.key) + rival not in changes:
                    own.pop(rival, None)
            own[field.key] = value
        return inputs

    def _spelt(self, key: str, table: Mapping[Any, Any]) -> dict[str, Any]:
        """With the declared keys. A faulty one stays, and a run tells of it."""
        named = next(each for each in self.check.inputs if each.key == key)
        assert isinstance(named, Named)
        reader = Reader()
        found = reader.table(table, {each.key: each for each in named.inputs}, "")
        return dict(table) if reader.faults else found

    def run(self, changes: Mapping[str, object] | None = None, is_brief: bool = False) -> Finished:
        case = self.case(changes or {})
        return Finished(case, running.calculate(case, None, is_brief), self.program)

    def tried(self, changes: Mapping[str, object]) -> Finished | InputError:
        try:
            return self.run(changes)
        except InputError as error:
            return error

    def _places(
        self, fields: Sequence[Field], given: Mapping[str, Any], prefix: str = ""
    ) -> Iterator[tuple[str, Place]]:
        for each in fields:
            if isinstance(each, Number | Choice | Words):
                yield prefix + each.key, Place(each)
            elif isinstance(each, Parts):
                yield from self._places_in(each, given.get(each.key), prefix)
            elif isinstance(each, Named) and isinstance(tables := given.get(each.key), Mapping):
                for name, own in tables.items():
                    own = self._spelt(each.key, own) if isinstance(own, Mapping) else {}
                    for full, place in self._places(each.inputs, own, f"{each.key}.{name}."):
                        yield full, place._replace(table=(each.key, name))

    def _places_in(self, parts: Parts, given: object, prefix: str) -> Iterator[tuple[str, Place]]:
        number = 1
        for entry, part in enumerate(_listed(given)):
            scope, count = prefix + parts.names(number)[0], self._count(parts, part)
            for field in _fields(parts, part):
                yield f"{scope}.{field.key}", Place(field, parts, number, entry)
            for more in range(1, count):
                self._entries[(prefix + parts.names(number + more)[0]).lower()] = scope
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
