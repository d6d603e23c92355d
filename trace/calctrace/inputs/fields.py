"""Reads a table of inputs against what was declared, and keeps every fault."""

import datetime
import re
import unicodedata
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from calctrace.base.errors import SPOKEN, InputError, printable, quoted, suggestion
from calctrace.base.text import Language, Text
from calctrace.inputs.load_names import bare, is_load_symbol
from calctrace.inputs.points import read_points
from calctrace.inputs.typed import as_text, expected, read_value
from calctrace.sheets import repeats
from calctrace.sheets.check import (
    Choice,
    Field,
    Grouped,
    Named,
    Number,
    Parts,
    Points,
    Series,
    Words,
)

_MOST_FAULTS, _LONGEST_TEXT, _LONGEST_NAME = 50, 300, 40
_ENTRY = Text("{name}, entry {place}", "{name}, Eintrag {place}")
_COMMON_WORD = re.compile(r"(?!(?:St|Euler|Anhang|Eurocode)\b)(?:A [a-z]|[A-Z][a-z]+(?:[ ,:-]|$))")


@dataclass
class Inputs:
    """`values` is in N and mm; `typed` is the same table as it can be saved and read again."""

    values: dict[str, Any] = field(default_factory=dict)
    typed: dict[str, Any] = field(default_factory=dict)
    keys: Collection[str] = ()


@dataclass
class Reader:
    language: Language = "en"
    faults: list[str] = field(default_factory=list)
    saw_pond: bool = False
    # Where the files lie that the case names.
    folder: Path = field(default_factory=Path)

    def fault(self, message: str) -> None:
        self.faults.append(message)
        if len(self.faults) == _MOST_FAULTS:
            raise InputError(*self.faults, f"Stopped after {_MOST_FAULTS} faults.")

    def table(self, given: object, known: Collection[str], where: str) -> dict[str, Any]:
        """By declared key, as `matches` finds it. `known` may map each key to its field."""
        fields = known if isinstance(known, Mapping) else {}
        if not isinstance(given, Mapping):
            self.fault(f"{where.rstrip('.')} = {quoted(given)}: expected a table of keys.")
            return {}
        found: dict[str, Any] = {}
        for key, value in given.items():
            if value is None:
                continue
            found_keys = matches(str(key), known) or matches(str(key), (), spellings_of(fields))
            name = where + printable(str(key))
            if not found_keys:
                self.fault(f"{name}: unknown key. {advice(str(key), known, fields)}")
            elif len(found_keys) > 1:
                self.fault(f"{name}: can mean {' or '.join(found_keys)}. Letter case matters here.")
            elif found_keys[0] in found:
                self.fault(f"{name}: {found_keys[0]} is given twice.")
            else:
                found[found_keys[0]] = value
        return found

    def word(self, given: object, options: Collection[Any], name: str) -> Any:
        """One of the options, or None."""
        if type(given) is str and given in options:
            return given
        by_spelling = {_spelling(option): option for option in options}
        if isinstance(given, str | bool) and _spelling(given) in by_spelling:
            return by_spelling[_spelling(given)]
        self.fault(f"{name} = {quoted(given)}: expected one of {listed(options)}.")
        return None

    def choice(self, given: object, declared: Choice, name: str) -> Any:
        """One of its options or a name of its catalogue, or None."""
        if not (declared.catalogue and _is_catalogued(given, declared)):
            return self.word(given, declared.options, name)
        try:
            return declared.catalogue.find(str(given)[:_LONGEST_TEXT])
        except InputError as error:
            self.fault(f"{name} = {quoted(given)}: expected {_one_of(declared)}. {error}".rstrip())
            return None

    def text(self, given: object, name: str, longest: int = _LONGEST_TEXT) -> str:
        is_number = isinstance(given, int | float) and not isinstance(given, bool) and given < 1e30
        if not (is_number or isinstance(given, str | datetime.date)):
            self.fault(f"{name} = {quoted(given)}: expected text.")
            return ""
        text = unicodedata.normalize("NFC", " ".join(str(given).split()))
        if len(text) > longest:
            self.fault(f"{name} = {quoted(given)}: longer than {longest} characters.")
        elif any(unicodedata.category(char) in ("Cc", "Cs") for char in text):
            self.fault(f"{name} = {quoted(given)}: holds a control character.")
        return text

    def inputs(self, given: object, fields: Sequence[Field], where: str = "") -> Inputs:
        table = self.table(given, {each.key: each for each in fields}, where)
        inputs = Inputs(keys=table.keys())
        supplied = _from_catalogues(table, fields)
        for each in fields:
            name = where + each.key
            if each.key in supplied:
                if each.key in table:
                    self.fault(f"{name}: {supplied[each.key]} gives it. Leave one of them out.")
            elif each.key not in table:
                if each.required:
                    self.fault(f"{name}: missing. Give {describe(each)}.")
            elif isinstance(each, Number):
                self._number(table[each.key], each, name, inputs)
            elif isinstance(each, Choice):
                chosen = self.choice(table[each.key], each, name)
                inputs.values[each.key] = inputs.typed[each.key] = chosen
            elif isinstance(each, Words):
                inputs.values[each.key] = inputs.typed[each.key] = self.text(table[each.key], name)
            elif isinstance(each, Points):
                self._points(table[each.key], each, name, inputs)
            elif isinstance(each, Series):
                self._series(table[each.key], each, name, inputs)
            elif isinstance(each, Named):
                self._named(table[each.key], each, name, inputs)
            elif isinstance(each, Grouped):
                self._grouped(table[each.key], each, name, inputs)
            else:
                parts = self._parts(table[each.key], each, name)
                inputs.values[each.key] = parts
                inputs.typed[each.key] = [part.typed for part in parts]
        return inputs

    def _number(self, given: object, number: Number, name: str, inputs: Inputs) -> None:
        try:
            value, in_pond = read_value(given, number.symbol, self.language)
        except InputError as error:
            self.fault(f"{name} = {quoted(given)}: {error}")
            return
        if number.is_whole and value != int(value):
            self.fault(f"{name} = {quoted(given)}: expected a whole number.")
            return
        self.saw_pond |= in_pond
        inputs.values[number.key] = value
        typed = given if isinstance(given, str) else as_text(value, number.symbol.unit)
        inputs.typed[number.key] = typed

    def _points(self, given: object, points: Points, name: str, inputs: Inputs) -> None:
        try:
            pairs = read_points(given, points, self.folder, self.language)
        except InputError as error:
            self.fault(f"{name}: {error}")
            return
        inputs.values[points.key], inputs.typed[points.key] = pairs

    def _series(self, given: object, series: Series, name: str, inputs: Inputs) -> None:
        if not isinstance(given, list | tuple) or not given:
            self.fault(f"{name} = {quoted(given)}: expected {describe(series)}.")
            return
        if len(given) > series.most:
            raise InputError(f"{name}: {len(given)} are given; the limit is {series.most}.")
        read = [Inputs() for _ in given]
        for place, (each, own) in enumerate(zip(given, read, strict=True), 1):
            entry = _ENTRY(name=name, place=place).plain(SPOKEN.get())
            self._number(each, Number(series.symbol, ""), entry, own)
        inputs.values[series.key] = [one for own in read for one in own.values.values()]
        inputs.typed[series.key] = [one for own in read for one in own.typed.values()]

    def _named(self, given: object, named: Named, name: str, inputs: Inputs) -> None:
        if not isinstance(given, Mapping) or not given:
            self.fault(f"{name} = {quoted(given)}: expected {describe(named)}.")
            return
        if len(given) > named.most:
            raise InputError(f"{name}: {len(given)} are given; the limit is {named.most}.")
        found = {}
        for key, each in given.items():
            own = self.text(key, name, _LONGEST_NAME)
            if own in found or not own:
                self.fault(f"{name}.{printable(own)}: each needs a name of its own.")
            found[own] = self.inputs(each, named.inputs, f"{name}.{printable(own)}.")
        inputs.values[named.key] = found
        inputs.typed[named.key] = {key: each.typed for key, each in found.items()}

    def _grouped(self, given: object, grouped: Grouped, name: str, inputs: Inputs) -> None:
        # The reader of tables needs this one for its cells.
        from calctrace.inputs.tables.grouped_table import read_grouped

        try:
            found = read_grouped(given, grouped, self.folder, self.language)
        except InputError as error:
            for each in error.faults:
                self.fault(f"{name}: {each}")
            return
        inputs.values[grouped.key], inputs.typed[grouped.key] = found

    def _parts(self, given: object, parts: Parts, name: str) -> list[Inputs]:
        if parts.most == 1 and isinstance(given, Mapping):
            given = [given]
        if not isinstance(given, list | tuple):
            self.fault(f"{name} = {quoted(given)}: expected a list, as in [{{ ... }}, {{ ... }}].")
            return []
        if len(given) > parts.most:
            raise InputError(f"{name}: {len(given)} are given; the limit is {parts.most}.")
        found, count, table = [], 0, name.removesuffix(parts.key)
        for part in given:
            where, faults = f"{table}{parts.names(count + 1)[0]}.", len(self.faults)
            entry = self._part(part, parts, where)
            count += repeats.count_of(parts, entry.values) if entry else 1
            if count > parts.most:
                raise InputError(
                    *self.faults, f"{name}: with each count they are more than {parts.most}."
                )
            if entry and parts.along and len(self.faults) == faults:
                for fault in repeats.faults(parts, entry.values, where):
                    self.fault(fault)
            found += [entry] if entry else []
        return found

    def _part(self, part: object, parts: Parts, where: str) -> Inputs | None:
        if not isinstance(part, Mapping):
            self.fault(f"{where[:-1]} = {quoted(part)}: expected a table, as in {{ ... }}.")
            return None
        if not parts.kind:
            return self.inputs(part, parts.fields(part), where)
        kinds = [part[key] for key in part if matches(str(key), [parts.kind.key])]
        if not kinds and parts.kind.default:
            kinds = [parts.kind.default.value]
            part = {parts.kind.key: kinds[0], **part}
        if not kinds:
            self.fault(f"{where}{parts.kind.key}: missing. Give {describe(parts.kind)}.")
        elif kind := self.word(kinds[0], parts.kind.options, where + parts.kind.key):
            return self.inputs(part, (parts.kind, *parts.inputs[kind]), where)
        return None


def describe(declared: Field) -> str:
    if isinstance(declared, Number):
        what = expected(declared.symbol.unit)
    elif isinstance(declared, Choice):
        what = _one_of(declared)
    elif isinstance(declared, Words | Points):
        what = "text" if isinstance(declared, Words) else "a CSV file's path"
    elif isinstance(declared, Series):
        what = f"a list, each {expected(declared.symbol.unit)}"
    elif isinstance(declared, Named):
        what = "a table of keys under each name"
    elif isinstance(declared, Grouped):
        what = "a CSV or xlsx file's path"
    elif declared.kind:
        what = f"a list of tables, each with its {declared.kind.key}"
    else:
        what = "a table of keys" if declared.most == 1 else "a list of tables"
    language = SPOKEN.get()
    return f"{what} ({in_a_sentence(declared.meaning.plain(language), language)})"


def _one_of(declared: Choice) -> str:
    if not declared.catalogue:
        return f"one of {listed(declared.options)}"
    hint = declared.catalogue.hint.plain(SPOKEN.get())
    return f"one of {listed(declared.options)}, or {hint}" if declared.options else hint


def _is_catalogued(given: object, declared: Choice) -> bool:
    return _spelling(given) not in map(_spelling, declared.options)


def _from_catalogues(table: Mapping[str, object], fields: Sequence[Field]) -> dict[str, str]:
    """The inputs that the case's entries of a catalogue give, each with the key that names one."""
    return {
        key: each.key
        for each in fields
        if isinstance(each, Choice) and each.catalogue and each.key in table
        if _is_catalogued(table[each.key], each)
        for key in each.catalogue.gives
    }


def in_a_sentence(words: str, language: Language) -> str:
    """Only a common English word loses its capital. A symbol, a name or a German noun keeps it."""
    is_common = language == "en" and _COMMON_WORD.match(words)
    return words[0].lower() + words[1:] if is_common else words


def listed(options: Collection[Any]) -> str:
    return ", ".join(map(quoted, options))


def matches(
    key: str, known: Collection[str], spellings: Mapping[str, str] | None = None
) -> list[str]:
    """An exact match, else those that differ in letter case, else one of the `spellings`."""
    if key in known:
        return [key]
    found = [each for each in known if each.lower() == key.strip().lower()]
    spelt = spellings.get(bare(key)) if spellings and not found else None
    return [spelt] if spelt else found


def spellings_of(fields: Mapping[str, object]) -> dict[str, str]:
    """Only a name with Ed is the standard's own. A program's `My` can be about any axis."""
    return {
        bare(name): key
        for key, each in fields.items()
        if isinstance(each, Number) and each.load
        for name in (key, *each.load.spellings)
        if "Ed" in name
    }


def advice(typed: str, known: Collection[str], fields: Mapping[str, object]) -> str:
    """For an unknown key. The nearest name of a load may be that of another axis."""
    loads = [
        f"{key} ({each.load.words.plain(SPOKEN.get())})"
        for key, each in fields.items()
        if isinstance(each, Number) and each.load and each.load.is_main
    ]
    lacks_underscore = any(bare(each) == bare(typed) for each in known)
    if loads and is_load_symbol(typed) and not lacks_underscore:
        return f"The main loads are {', '.join(loads)}."
    return suggestion(typed, known)


def _spelling(word: object) -> str:
    return "".join(str(word).lower().replace("_", "-").split()).replace("-", "")
