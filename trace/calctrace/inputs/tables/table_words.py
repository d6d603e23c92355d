"""What the results and the sheets say of a load table."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from difflib import get_close_matches
from itertools import islice

from calctrace.base.errors import printable
from calctrace.base.text import Text, joined, verbatim
from calctrace.inputs.load_names import looks_like_load
from calctrace.inputs.tables.load_table import Entry, LoadTable, by_input
from calctrace.inputs.tables.table_columns import Fields, Reading
from calctrace.sheets.check import Number

_READ = Text("Read from the table: {inputs}.", "Aus der Tabelle gelesen: {inputs}.")
_FROM = Text("{key} from {columns}", "{key} aus {columns}")
_REVERSED = Text("{header} with its sign reversed", "{header} mit umgekehrtem Vorzeichen")
_OWN_LOADS = Text(
    "From the case, in every row: {inputs}.", "Aus dem Fall, in jeder Zeile: {inputs}."
)
_SIGNS = Text("Axes and signs: {inputs}.", "Achsen und Vorzeichen: {inputs}.")
_IGNORED = Text("Not read, as asked: {columns}.", "Auf Wunsch nicht gelesen: {columns}.")
_IGNORED_LOADS = Text(
    "These loads of the table are left out, as asked: {columns}.",
    "Diese Lasten der Tabelle sind auf Wunsch nicht angesetzt: {columns}.",
)
_WORKSHEETS = Text(
    "Worksheets that are not read: {names}.", "Nicht gelesene Tabellenblätter: {names}."
)
_CARRIED = Text(
    "The column {columns} is no input, and is carried through.",
    "Die Spalte {columns} ist keine Eingabe und wird nur mitgeführt.",
)
_ALL_CARRIED = Text(
    "The columns {columns} are no inputs, and are carried through.",
    "Die Spalten {columns} sind keine Eingaben und werden nur mitgeführt.",
)
_IDLE = Text(
    "Zero throughout, and not used: {columns}.", "Durchweg null und nicht verwendet: {columns}."
)
_COMBINED = Text(
    "Each combination of these columns counts as a row.",
    "Jede Kombination dieser Spalten zählt als eine Zeile.",
)
_IS_TOTAL = Text(
    "The last row is named {name}, and is read as a load case. If it is a total, delete it.",
    "Die letzte Zeile heißt {name} und wird als Lastfall gelesen. Eine Summe ist zu löschen.",
)
_NEAR = Text("{carried} Did you mean {key}?", "{carried} Ist {key} gemeint?")
_BY_CHANCE = Text(
    "The column {header} is read as the input {key} ({meaning}). If your program means something "
    "else by it, ignore it.",
    "Die Spalte {header} wird als Eingabe {key} gelesen ({meaning}). Meint Ihr Programm damit "
    "etwas anderes, ist sie zu ignorieren.",
)
_EMPTY = {
    True: Text(
        "The cell of {key} is empty{rows}, so the case's own value holds.",
        "Die Zelle für {key} ist leer{rows}; es gilt der Wert der Eingabedatei.",
    ),
    False: Text(
        "The cell of {key} is empty{rows}, and the case does not give it: such a load counts as 0.",
        "Die Zelle für {key} ist leer{rows}, und die Eingabedatei nennt keinen Wert: Eine solche "
        "Last zählt als 0.",
    ),
}
_IN_ROWS = {
    False: Text(" in row {numbers}", " in Zeile {numbers}"),
    True: Text(" in the rows {numbers}", " in den Zeilen {numbers}"),
}
_IN_ALL = Text("{numbers}, … ({count} in all)", "{numbers}, … (insgesamt {count})")
FURTHER = Text(
    "The results have further warnings{rows}.", "Die Ergebnisse enthalten weitere Warnungen{rows}."
)
# What stands beside the verdict of some rows, by its name in `TableOrigin`.
RESERVATIONS = {
    "own_failures": Text(
        "An own verification is NOT satisfied{rows} of the load table.",
        "Ein eigener Nachweis ist{rows} der Lasttabelle NICHT erfüllt.",
    ),
    "slips": Text(
        "An input is doubtful{rows} of the load table. The results say which.",
        "Eine Eingabe ist{rows} der Lasttabelle zweifelhaft. Die Ergebnisse nennen sie.",
    ),
    "refused": Text(
        "A verification is not made{rows}. The results say which.",
        "Ein Nachweis ist{rows} nicht geführt. Die Ergebnisse nennen ihn.",
    ),
}
_ROW = Text(
    "This is row {number} of {count} of the load table{file} ({place}){cells}. "
    "Calculated rows that fail: {failing}{governing}.",
    "Dies ist Zeile {number} von {count} der Lasttabelle{file} ({place}){cells}. "
    "Berechnete Zeilen, deren Nachweis nicht erfüllt ist: {failing}{governing}.",
)
_GOVERNS = Text(
    "; row {number} governs among all calculated",
    "; von den berechneten ist Zeile {number} maßgebend",
)
_LINE = Text("{worksheet}line {line}", "{worksheet}Dateizeile {line}")
_REFUSED = Text(
    "Rows that could not be calculated, and may govern: {bad} of {count}. {causes}",
    "Zeilen, die sich nicht berechnen ließen und maßgebend sein können: {bad} von {count}. "
    "{causes}",
)
_CAUSE = Text("Row {number} ({place}): {cause}", "Zeile {number} ({place}), Meldung: {cause}")
_TOTAL = re.compile(r"(?:(?:grand )?totals?|sum|summe|gesamt(?:summe)?|Σ):?", re.I)
_MOST_CAUSES, _MOST_CELLS, _MOST_NAMES = 3, 8, 20


def notes(table: LoadTable, fields: Fields, own: Mapping[str, object]) -> Iterator[Text]:
    """The mapping and our conventions. `own` are the inputs that the case itself gives."""
    read = by_input(table.readings)
    sources = [
        _source(table, each[0])
        if not each[1:] and table.columns[each[0].place].name == key
        else _FROM(key=key, columns=joined([_source(table, one) for one in each]))
        for key, each in read.items()
    ]
    yield _READ(inputs=_listed(sources, "; "))
    if len(read) < len(table.readings):
        yield _COMBINED
    loads = {
        key: each.load for key, each in fields.items() if isinstance(each, Number) and each.load
    }
    if kept := [verbatim(f"{key} = {own[key]}") for key in loads if key in own and key not in read]:
        yield _OWN_LOADS(inputs=_listed(kept, "; "))
    signs = [_listed([verbatim(key), loads[key].words], ": ") for key in read if key in loads]
    if signs:
        yield _SIGNS(inputs=_listed(signs, ". "))
    if idle := [place for place in table.carried if looks_like_load(table.columns[place])]:
        yield _IDLE(columns=_headers(table, idle))
    if others := [place for place in table.ignored if place not in table.ignored_loads]:
        yield _IGNORED(columns=_headers(table, others))


def warnings(table: LoadTable, fields: Fields, expected: Collection[str] = ()) -> Iterator[Text]:
    """The table must have a column for each `expected` input, so none is read by chance."""
    if table.ignored_loads:
        yield _IGNORED_LOADS(columns=_headers(table, table.ignored_loads))
    if table.unread_worksheets:
        yield _WORKSHEETS(names=_names(table.unread_worksheets))
    for entry in table.entries[-1:]:
        if name := next(filter(_TOTAL.fullmatch, entry.row.cells), None):
            yield _IS_TOTAL(name=name)
    # A table whose loads had to be named comes from a program that knows none of our names.
    for each in table.readings if any(each.is_asked for each in table.readings) else ():
        field = fields[each.input]
        if not (
            each.is_asked or each.input in expected or (isinstance(field, Number) and field.load)
        ):
            header = _headers(table, [each.place])
            yield _BY_CHANCE(header=header, key=each.input, meaning=fields[each.input].meaning)
    plain, read = [], {each.input for each in table.readings}
    for place in (each for each in table.carried if not looks_like_load(table.columns[each])):
        if near := get_close_matches(table.columns[place].name[:80], fields.keys() - read, 1, 0.7):
            yield _NEAR(carried=_CARRIED(columns=_headers(table, [place])), key=near[0])
        else:
            plain.append(place)
    if plain:
        yield (_ALL_CARRIED if plain[1:] else _CARRIED)(columns=_headers(table, plain))


def row(table: LoadTable, number: int, failing: int, governing: int | None) -> Text:
    entry = table.entries[number - 1]
    cells = [
        f"{printable(table.columns[place].header, 30)} = {printable(cell, 30)}"
        for place, cell in enumerate(entry.row.cells)
        if cell and place in table.carried and not looks_like_load(table.columns[place])
    ]
    cells = [*filter(None, [extremes(table, entry)]), *cells[:_MOST_CELLS]]
    return _ROW(
        number=number,
        count=len(table.entries),
        file=f" {printable(table.file.name, 100)}" if table.file else "",
        place=place_of(entry),
        cells=f": {'; '.join(cells)}" if cells else "",
        failing=failing,
        governing=_GOVERNS(number=governing) if governing else "",
    )


def place_of(entry: Entry) -> Text:
    worksheet = entry.worksheet and f"{printable(entry.worksheet)}, "
    return _LINE(worksheet=worksheet, line=entry.row.line)


def extremes(table: LoadTable, entry: Entry) -> str:
    """Its choice among the columns of the inputs that have several."""
    if len(entry.readings) == len(table.readings):
        return ""
    others = {each.input for each in table.readings if each not in entry.readings}
    chosen = (table.columns[each.place].name for each in entry.readings if each.input in others)
    return ", ".join(map(printable, chosen))


def in_rows(numbers: Sequence[int]) -> Text:
    shown: Text | str = ", ".join(map(str, numbers[:_MOST_CELLS]))
    if len(numbers) > _MOST_CELLS:
        shown = _IN_ALL(numbers=shown, count=len(numbers))
    return _IN_ROWS[len(numbers) > 1](numbers=shown)


def empty(key: str, own: Collection[str], rows: Text | str = "") -> Text:
    """`own` are the inputs that the case gives."""
    return _EMPTY[key in own or "." in key](key=key, rows=rows)


def refused(errors: Mapping[int, str], table: LoadTable) -> Text:
    causes = [
        _CAUSE(
            number=number, place=place_of(table.entries[number - 1]), cause=printable(cause, 200)
        )
        for number, cause in islice(errors.items(), _MOST_CAUSES)
    ]
    more = [verbatim("…")] * (len(errors) > _MOST_CAUSES)
    return _REFUSED(
        bad=len(errors), count=len(table.entries), causes=_listed([*causes, *more], " ")
    )


def _source(table: LoadTable, reading: Reading) -> Text:
    header = _headers(table, [reading.place])
    return _REVERSED(header=header) if reading.is_reversed else verbatim(header)


def _headers(table: LoadTable, places: Sequence[int]) -> str:
    return _names([table.columns[place].header or f"no. {place + 1}" for place in places])


def _names(names: Sequence[str]) -> str:
    return ", ".join(map(printable, names[:_MOST_NAMES])) + ", …" * (len(names) > _MOST_NAMES)


def _listed(texts: Sequence[Text], between: str) -> Text:
    values = {f"item{place}": text for place, text in enumerate(texts)}
    slots = between.join(f"{{{name}}}" for name in values)
    return Text(slots, slots, values)
