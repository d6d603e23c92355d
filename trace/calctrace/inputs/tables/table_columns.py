"""Which column of a load table holds which input. No axis and no sign is guessed."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple, TypeAlias

from calctrace.base.errors import SPOKEN, InputError, printable, suggestion
from calctrace.inputs import load_names
from calctrace.inputs.fields import Reader, advice, matches, spellings_of
from calctrace.inputs.load_names import Column, column, looks_like_load
from calctrace.inputs.tables import table_layout
from calctrace.inputs.tables.table_layout import SURE, Block
from calctrace.inputs.tables.table_terms import FLAGS, IN_A_PREVIEW, Terms
from calctrace.inputs.typed import unit_size
from calctrace.inputs.workbook import NO_VALUE, Worksheet
from calctrace.sheets.check import Choice, Number, Words

Fields: TypeAlias = Mapping[str, Number | Choice | Words]
Columns: TypeAlias = Mapping[str, str | Sequence[str]]
LABEL = "name"
_SWITCHES = {"wahr": "true", "yes": "true", "ja": "true"}
_SWITCHES |= {"falsch": "false", "no": "false", "nein": "false"}


class Reading(NamedTuple):
    """`is_reversed` if the column's sign is the reverse of ours."""

    input: str
    place: int
    unit: str
    is_reversed: bool = False
    is_asked: bool = False


class Matching:
    """The inputs of a case, and what its user has said of the columns, in which `terms`."""

    def __init__(
        self, fields: Fields, columns: Columns, ignore: Sequence[str], terms: Terms = FLAGS
    ) -> None:
        self.fields, self._spellings = fields, spellings_of(fields)
        self.terms = IN_A_PREVIEW.get() or terms
        self._ignore = [ignore] if isinstance(ignore, str) else [str(each) for each in ignore]
        if not isinstance(columns, Mapping):
            raise InputError('columns: expected a mapping, as in {"M_Ed": "My"}.')
        self._asked = [
            (self._input(str(key)), str(header).strip())
            for key, given in columns.items()
            for header in (given if isinstance(given, list | tuple) else [given])
        ]

    def weight(self, given: Column) -> int:
        keys = [key for key, wanted in self._asked if _names(_unsigned(wanted), given)]
        fields = [self.fields.get(key) for key in keys or self.inputs_of(given)]
        return max((SURE if isinstance(each, Number) else 2 for each in fields), default=0)

    def inputs_of(self, given: Column) -> list[str]:
        return matches(given.name, self.fields, self._spellings)

    def ignored(self, columns: list[Column]) -> set[int]:
        """A word means the columns that it fits best, and no others."""
        return {place for each in self._ignore for place in _places(each, columns)}

    def ignores(self, sheet: Worksheet, sheets: Sequence[Worksheet]) -> bool:
        return not {name_of(sheet, sheets), f"{sheet.title}!"}.isdisjoint(self._ignore)

    def ignores_in_vain(self, columns: list[Column], sheets: Sequence[Worksheet]) -> list[str]:
        titles = {each for sheet in sheets for each in (sheet.title, f"{sheet.title}!")}
        return [each for each in self._ignore if not (_places(each, columns) or each in titles)]

    def readings(self, block: Block) -> list[Reading]:
        """Raises InputError with every cause for which the columns cannot be read."""
        found, faults = [], []
        for key, wanted in self._asked:
            try:
                found.append(self._as_asked(key, wanted, block.columns))
            except InputError as error:
                faults.append(f"{self.terms.as_given(key, wanted)}: {error}")
        if faults:
            raise InputError(*faults)
        ignored = self.ignored(block.columns)
        for place, given in enumerate(block.columns):
            keys = self.inputs_of(given)
            is_taken = any(
                each.place == place or (each.is_asked and each.input in keys) for each in found
            )
            if not keys or is_taken or place in ignored:
                continue
            if len(keys) > 1:
                faults.append(
                    f"{printable(given.header)} can mean {' or '.join(keys)}: mind the case."
                )
            elif any(each.input == keys[0] for each in found):
                faults.append(f"two columns give {keys[0]}.")
            found.append(Reading(keys[0], place, self._unit(keys[0], given)))
        faults += (fault for each in found if (fault := self._misfit(each, block)))
        faults += self._unread(block, found)
        if faults:
            raise InputError(*faults)
        return list(dict.fromkeys(found))

    def _input(self, typed: str) -> str:
        found = matches(typed, [*self.fields, LABEL], self._spellings)
        if len(set(found)) != 1:
            raise InputError(
                f"{self.terms.as_given(typed, '…')}: no input of this case. An input stands before "
                f"the =, and a header after it. {advice(typed, self.fields, self.fields)}"
            )
        return found[0]

    def _as_asked(self, key: str, wanted: str, columns: list[Column]) -> Reading:
        header, is_reversed = _unsigned(wanted), wanted.startswith(("-", "−"))
        places = _places(header, columns)
        if not places:
            known = [each.name for each in columns if each.name]
            raise InputError(f"no such column. {suggestion(header, known)}")
        given, unit = columns[places[0]], column(header).unit
        if len(places) > 1:
            raise InputError(f"{len(places)} columns have that name. Rename one of them.")
        if places[0] in self.ignored(columns):
            raise InputError("that column is to be ignored too.")
        if is_reversed and not isinstance(self.fields.get(key), Number):
            raise InputError(f"{key} is no number, so it has no sign.")
        stated = self._unit(key, given)
        if unit and stated and unit != stated:
            raise InputError(f"the table has it in {printable(stated)}.")
        return Reading(key, places[0], unit or stated, is_reversed, True)

    def _unit(self, key: str, given: Column) -> str:
        return given.unit or given.unit_above * _fits(given.unit_above, self.fields.get(key))

    def _misfit(self, reading: Reading, block: Block) -> str | None:
        given, field = block.columns[reading.place], self.fields.get(reading.input)
        header, cells = printable(given.header), _cells(block, reading.place)
        ignoring = self.terms.ignoring([_name(given, block)])
        other = f" If it is not {reading.input}: {ignoring}" * (not reading.is_asked)
        if isinstance(field, Choice):
            reader = Reader()
            words = list(dict.fromkeys(as_word(each, field) for each in cells if each))[:40]
            if words and all(reader.choice(each, field, header) is None for each in words):
                return f"the column {reader.faults[0]}{other}"
        elif isinstance(field, Number) and reading.unit:
            try:
                unit_size(reading.unit, field.symbol.unit)
            except InputError as error:
                return f"the column {header}: {error}{other}"
        elif isinstance(field, Number) and field.symbol.unit.printed:
            if has_units(block, reading.place):
                return None
            with_unit = f"{given.name} [{field.symbol.unit.pretty}]"
            return (
                f"the column {header} has no unit. Head it {printable(with_unit)}, or say its "
                f"unit as in {self.terms.reading(reading.input, [with_unit])}.{other}"
            )
        return None

    def _unread(self, block: Block, found: list[Reading]) -> Iterator[str]:
        read, columns = {each.place for each in found}, block.columns
        settled = read | self.ignored(columns)
        groups: dict[str, list[Column]] = {}
        for place, given in enumerate(columns):
            if place in settled:
                continue
            before = next((each for each in columns[place::-1] if each.header), given)
            if not holds_loads(block, place, before):
                continue
            if given.header:
                groups.setdefault(load_names.without_extreme(given.name), []).append(given)
            else:
                yield (
                    f"column {place + 1} holds numbers beside {printable(before.header)}, but has "
                    f"no header. Give it one, or delete it."
                )
        offered: dict[str, Number] = {}
        for name, group in groups.items():
            keys = self.inputs_of(column(name)) or self._candidates(group[0], found)
            offered |= {key: each for key in keys if isinstance(each := self.fields[key], Number)}
            beside = [columns[each.place] for each in found if [each.input] == keys]
            yield self._refusal(group, keys, beside, block)
        if offered:
            yield self._conventions(offered, block, found)

    def _candidates(self, given: Column, found: list[Reading]) -> list[str]:
        """Loads of the column's kind that no column gives yet; first those of its letter."""
        initial = load_names.kind_of(given.name)
        unit = given.unit or given.unit_above
        free = {
            key: field
            for key, field in self.fields.items()
            if isinstance(field, Number) and field.load and field.load.is_main
            if all(each.input != key for each in found)
        }
        keys = [key for key, field in free.items() if _fits(unit, field)]
        keys = keys or [*free] * (not any(_fits(unit, each) for each in self.fields.values()))
        alike = [key for key in keys if key[0].lower() == initial]
        # A program's M may be a torque, and its F any force.
        return (
            alike
            if alike and initial in "nvt"
            else list(dict.fromkeys([*alike * (initial != "f"), *keys]))
        )

    def _refusal(
        self, group: list[Column], keys: list[str], beside: list[Column], block: Block
    ) -> str:
        def choice(key: str, sign: str = "") -> str:
            return self.terms.reading(key, [sign + _name(it, block) for it in (*beside, *group)])

        choices = [choice(key) for key in keys]
        first = self.fields[keys[0]] if keys else None
        if isinstance(first, Number) and first.load and first.load.is_signed and not beside:
            choices.insert(1, choice(keys[0], "-"))
        choices.append(self.terms.ignoring([_name(each, block) for each in group]))
        headers = " and ".join(printable(each.header) for each in group)
        what = (
            f"the columns {headers} look like loads, and are not read."
            if group[1:]
            else f"the column {headers} looks like a load, and is not read."
        )
        each_row = " Several columns for one input make a row each." * bool(group[1:] or beside)
        return f"{what}{each_row} Add one of:" + "".join(f"\n    {each}" for each in choices)

    def _conventions(
        self, offered: Mapping[str, Number], block: Block, found: list[Reading]
    ) -> str:
        loads = {key: each.load for key, each in offered.items() if each.load}
        signs = (f"{key}: {each.words.plain(SPOKEN.get())}." for key, each in loads.items())
        lines = ["axes and signs are never guessed. A minus reverses the table's sign.", *signs]
        for each in found:
            field, given = self.fields.get(each.input), block.columns[each.place]
            if field and not each.is_asked and not (isinstance(field, Number) and field.load):
                lines.append(
                    f"The column {printable(given.header)} would be read as {each.input} "
                    f"({field.meaning.plain(SPOKEN.get())}). If it is not that: "
                    f"{self.terms.ignoring([_name(given, block)])}"
                )
        return "\n    ".join(lines)


# A letter, but not the e of an exponent.
OWN_UNIT = re.compile(r"[a-df-z°]|e(?![-+]?\d)", re.IGNORECASE)


def name_of(sheet: Worksheet, sheets: Sequence[Worksheet]) -> str:
    """With Excel's mark of a worksheet, if a column may have its title as a name."""
    rows = (row for each in sheets for row in each.rows[: table_layout.TITLE_LINES])
    is_taken = _places(sheet.title, [column(cell) for row in rows for cell in row.cells])
    return sheet.title + "!" * bool(is_taken)


def as_word(cell: str, field: Choice | Words) -> str:
    is_switch = isinstance(field, Choice) and True in field.options
    return _SWITCHES.get(cell.lower(), str(cell)) if is_switch else str(cell)


def has_units(block: Block, place: int) -> bool:
    """In its cells."""
    return any(map(OWN_UNIT.search, _cells(block, place)))


def holds_loads(block: Block, place: int, header: Column) -> bool:
    """Text under a load's unit may be a load that went wrong, such as #REF!."""
    if not looks_like_load(header):
        return any(_has_load_unit(each) for each in _cells(block, place)) and not header.unit
    is_sure = load_names.is_load_unit(header.unit) and header is block.columns[place]
    return any(
        not table_layout.is_zero(each)
        and (is_sure or table_layout.is_amount(each) or each == NO_VALUE or each[0] == "#")
        for each in _cells(block, place)
    )


def _has_load_unit(cell: str) -> bool:
    """Such as `500 kN`, but not a label such as `2N`."""
    number, _, unit = cell.rpartition(" ")
    return (
        load_names.is_load_unit(unit)
        and table_layout.is_amount(number)
        and not table_layout.is_zero(number)
    )


def _cells(block: Block, place: int) -> Iterator[str]:
    return (row.cells[place] for row in block.rows if place < len(row.cells))


def _fits(unit: str, field: Number | Choice | Words | None) -> bool:
    try:
        return bool(unit and isinstance(field, Number) and unit_size(unit, field.symbol.unit))
    except InputError:
        return False


def _unsigned(wanted: str) -> str:
    return wanted.lstrip("+-− ")


def _names(wanted: str, given: Column) -> bool:
    return bool(_places(wanted, [given]))


def _places(wanted: str, columns: list[Column]) -> list[int]:
    """By whole header, else by name; as typed, else in any letter case."""
    wanted = " ".join(wanted.split())
    for fold in str, str.casefold:
        for part, text in (0, wanted), (1, wanted), (1, column(wanted).name):
            places = [n for n, each in enumerate(columns) if fold(each[part]) == fold(text) != ""]
            if places:
                return places
    return []


def _name(given: Column, block: Block) -> str:
    return given.name if len(_places(given.name, block.columns)) == 1 else given.header
