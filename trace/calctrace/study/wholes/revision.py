"""What a revision of a whole has changed: its inputs, its load cases, and which of its parts."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from calctrace.base.errors import InputError
from calctrace.base.text import Text, decimal_mark, joined, verbatim
from calctrace.exports import phrases
from calctrace.exports.finished import Finished
from calctrace.exports.record import to_record
from calctrace.inputs.tables.saved_table import SavedTable
from calctrace.sheets.check import Grouped
from calctrace.sheets.steps import Cell, Entry, Heading, Listing, Remark, Value
from calctrace.sheets.whole import Datum
from calctrace.study import running
from calctrace.study.answer import Answer
from calctrace.study.changes import (
    AFTER,
    BEFORE,
    SAME,
    VERDICT,
    Line,
    Named,
    answer,
    inputs_of,
    paired,
    section,
)
from calctrace.study.consistency import Record
from calctrace.study.wholes.reopening import Reopened, parts_in

_MOST_PARTS, _MOST_LOAD_CASES = 30, 8
# Half the last printed digit of a utilisation, and in mm how far a part may move and stay itself.
_UNSEEN, _NEAR = 5e-5, 50.0
_OF_A_PART = "name", "verdict", "utilisation", "load_case", "governing", "case"
_AS_SAVED = Text(
    "The sheet {fingerprint} was not run again, as its table {file} is not beside it or has "
    "changed. Its results are those that it has saved.",
    "Die Berechnung {fingerprint} wurde nicht wiederholt, da ihre Tabelle {file} nicht neben ihr "
    "liegt oder geändert ist. Es gelten ihre gespeicherten Ergebnisse.",
)
_OF = Text("{scope}: {meaning}", "{scope}: {meaning}")
_LOAD_CASES = Text("{count} load cases, hash {hash}", "{count} Lastfälle, Prüfsumme {hash}")
_LOAD_CASE = Text("Load case {name}", "Lastfall {name}")
_OTHERS = Text("Further load cases: {names}", "Weitere Lastfälle: {names}")
_GIVEN, _CHANGED = Text("given", "vorhanden"), Text("changed", "geändert")
_ROWS = Text("{count} rows", "{count} Zeilen")
_FARTHEST = Text("{label} = {amount} in its row {row}", "{label} = {amount} in seiner Zeile {row}")
_AT = Text("{label} = {amount} at {along} = {place}", "{label} = {amount} bei {along} = {place}")
_BECOMES = Text("{before} → {after}", "{before} → {after}")
# Unbroken, or a narrow cell could end in a line that says "satisfied".
_STATES = {"pass": phrases.SATISFIED, "fail": Text("NOT\u00a0satisfied", "NICHT\u00a0erfüllt")}
_PARTS = Text("Changed parts", "Geänderte Teile")
_COUNTS = Text(
    "With another result: {changed}; added: {added}; removed: {removed}; with the same result: "
    "{same}. Parts are matched by their place. Those that fail now stand first.",
    "Mit anderem Ergebnis: {changed}; neu: {added}; entfallen: {removed}; mit gleichem Ergebnis: "
    "{same}. Die Teile sind nach ihrer Lage zugeordnet. Die jetzt nicht erfüllten stehen zuerst.",
)
_CUT = Text(
    "Only the {count} most utilised are listed. As csv, xlsx or json, this answer has them all.",
    "Aufgeführt sind nur die {count} am höchsten ausgenutzten. Als csv, xlsx oder json enthält "
    "diese Antwort alle.",
)
_HEAD = (
    Text("Part", "Teil"),
    Text("Place, m", "Lage, m"),
    BEFORE,
    AFTER,
    Text("Load case", "Lastfall"),
    Text("Governing verification", "Maßgebender Nachweis"),
    VERDICT,
)


class Side(NamedTuple):
    """Where it `lacks` files, its `record` is the saved one, and its `sheet` has only inputs."""

    sheet: Finished
    record: Record
    lacks: tuple[str, ...] = ()


class _Pair(NamedTuple):
    """One of them is empty if the part is added or removed."""

    place: tuple[float, ...]
    old: Record
    new: Record

    @property
    def where(self) -> str:
        return "–".join(f"{round(each / 1000, 3):g}" for each in self.place)

    @property
    def fails(self) -> bool:
        return self.new.get("verdict") == "fail"

    @property
    def is_changed(self) -> bool:
        old, new = self.old, self.new
        if not (old and new) or abs(old["utilisation"] - new["utilisation"]) > _UNSEEN:
            return True
        return any(old[key] != new[key] for key in ("verdict", "load_case", "governing"))


def calculated(sheet: Finished) -> Side:
    return Side(sheet, to_record(sheet))


def as_saved(found: Reopened, record: Record) -> Side:
    assert found.case.program
    kinds = {"utilisation": float, "case": dict}
    if not all(
        isinstance(each.get(key), kinds.get(key, str))
        for each in parts_in(record)
        for key in _OF_A_PART
    ):
        raise InputError("The parts in the sheet's record are damaged.")
    sheet = Finished(found.case, running.with_inputs_alone(found.case), found.case.program)
    return Side(sheet, record, found.lacks)


def revision(first: Side, second: Side) -> Answer:
    tables = [each for each in first.sheet.case.check.inputs if isinstance(each, Grouped)]
    changed = [*paired(_inputs(first, tables), _inputs(second, tables))]
    of_tables = [[*_of_table(each, first, second)] for each in tables]
    found = {
        "input": [*changed, *(line for each in of_tables for line in each)],
        "utilisation": list(paired(_outcome(first), _outcome(second), True)),
        "warning": list(paired(_warnings(first), _warnings(second))),
    }
    pairs = _pairs(first.record, second.record)
    flow: list[Entry] = [
        Remark(_AS_SAVED(fingerprint=it.sheet.fingerprint, file=", ".join(it.lacks)), None, False)
        for it in (first, second)
        if it.lacks
    ]
    flow += [] if found["input"] else [Remark(SAME, None, False)]
    flow += section("input", [*changed, *(line for each in of_tables for line in _brief(each))])
    flow += section("utilisation", found["utilisation"])
    flow += _of_parts(pairs, _titles(first, second))
    flow += section("warning", found["warning"])
    rows = [row for each in pairs if each.is_changed for row in _as_data(each)]
    return answer(first.sheet, second.sheet, flow, found, rows)


def _inputs(side: Side, tables: Sequence[Grouped]) -> Named:
    """Many share a meaning, and differ only in what they belong to."""
    left_out = {each.key for each in tables}
    # A part has defaults of its own, so the whole uses none but by chance.
    left_out |= {each.name for each in side.sheet.ledger.inputs if each.origin != "given"}
    found = {}
    for name, (meaning, value) in inputs_of(side.sheet).items():
        if name not in left_out:
            scope = name.rpartition(".")[0]
            found[name] = _OF(scope=scope, meaning=meaning) if scope else meaning, value
    return found


def _of_table(declared: Grouped, *sides: Side) -> Iterator[Line]:
    """The table as a whole, then each load case that differs."""
    old, new = (each.sheet.case.tables.get(declared.key) for each in sides)
    yield from paired(_as_a_whole(declared, old), _as_a_whole(declared, new))
    if old is None or new is None:
        return
    before, after = old.hashes, new.hashes
    for name in before | after:
        cells: Sequence[Cell]
        if before.get(name) == after.get(name):
            continue
        if name not in before or name not in after:
            cells = [_GIVEN if name in each else "–" for each in (before, after)]
        elif name in old.read.cases and name in new.read.cases:
            cells = _farthest(declared, old.read.cases[name], new.read.cases[name])
        else:
            cells = _GIVEN, _CHANGED
        yield Line(f"{declared.key}.{name}", _LOAD_CASE(name=name), *cells)


def _as_a_whole(declared: Grouped, table: SavedTable | None) -> Named:
    if table is None:
        return {}
    words = _LOAD_CASES(count=len(table.hashes), hash=table.read.values[:12])
    return {declared.key: (declared.meaning, words)}


def _farthest(declared: Grouped, *cases: Mapping[str, Sequence[float]]) -> list[Cell]:
    """The cell that has changed most, for the size of its column."""
    sizes = [len(next(iter(each.values()))) for each in cases]
    if sizes[0] != sizes[1]:
        return [_ROWS(count=each) for each in sizes]
    found = []
    for field in declared.columns:
        old, new = (each.get(field.key, [0.0] * sizes[0]) for each in cases)
        if scale := max(map(abs, (*old, *new))):
            row = max(
                range(sizes[0]), key=[abs(a - b) for a, b in zip(old, new, strict=True)].__getitem__
            )
            values = [Value(field.key, field.symbol, "", each[row]) for each in (old, new)]
            found.append((abs(old[row] - new[row]) / scale, row, values))
    share, row, values = max(found, key=lambda each: each[0], default=(0.0, 0, []))
    if not share:
        return [", ".join(each) for each in cases]
    along = next((each for each in declared.columns if each.key == declared.along), None)
    if along is None or along.key == values[0].name:
        return [_FARTHEST(label=each.label, amount=each.amount, row=row + 1) for each in values]
    places = (Value(along.key, along.symbol, "", each[along.key][row]) for each in cases)
    return [
        _AT(label=each.label, amount=each.amount, along=place.label, place=place.amount)
        for each, place in zip(values, places, strict=True)
    ]


def _brief(lines: Sequence[Line]) -> Sequence[Line]:
    shown, rest = lines[: _MOST_LOAD_CASES + 1], lines[_MOST_LOAD_CASES + 1 :]
    names = joined([each.name.partition(".")[2] for each in rest], _MOST_LOAD_CASES)
    return [*shown, Line("", _OTHERS(names=names), "", _CHANGED)] if rest[1:] else lines


def _outcome(side: Side) -> Named:
    record = side.record
    made = (each for each in _listed(record, "verifications") if isinstance(each, dict))
    name, utilisation = f"{record.get('governing')}.verification", record.get("utilisation")
    title = next((str(each.get("title")) for each in made if each.get("step") == name), "–")
    return {
        "verdict": (VERDICT, _verdict(record)),
        "governing": (_HEAD[5], title),
        "utilisation": (phrases.UTILISATION, utilisation if type(utilisation) is float else "–"),
    }


def _verdict(record: Record) -> Text:
    wordings: Mapping[Any, Text] = phrases.VERDICTS
    return wordings.get(str(record.get("verdict")), verbatim("–"))


def _warnings(side: Side) -> Named:
    return {str(each): (phrases.WARNING, str(each)) for each in _listed(side.record, "warnings")}


def _listed(record: Record, key: str) -> list[Any]:
    return found if isinstance(found := record.get(key), list) else []


def _pairs(old: Record, new: Record) -> list[_Pair]:
    """Not by name, as its number changes with each part that is put in before it."""
    left, pairs = [_Pair(_place(each), each, {}) for each in parts_in(old)], []
    for part in parts_in(new):
        here = _Pair(_place(part), {}, part)
        same = next((n for n, each in enumerate(left) if _is_one(each, here)), None)
        pairs.append(here if same is None else here._replace(old=left.pop(same).old))
    return sorted([*left, *pairs], key=lambda each: each.place)


def _place(part: Record) -> tuple[float, ...]:
    numbers = (each for key, each in part.items() if key not in _OF_A_PART)
    return tuple(dict.fromkeys(each for each in numbers if isinstance(each, float)))


def _is_one(before: _Pair, after: _Pair) -> bool:
    return (
        len(before.place) == len(after.place)
        and all(abs(a - b) <= _NEAR for a, b in zip(before.place, after.place, strict=True))
        and before.old["case"].get("check") == after.new["case"].get("check")
    )


def _titles(*sides: Side) -> dict[str, Text]:
    """By name. A record has no German names, so a saved side borrows the other's word for each."""
    wholes = (each.sheet.ledger.whole for each in sides if not each.lacks)
    parts = (part for each in wholes if each for part in each.parts)
    kinds = {it.name.rpartition(" ")[0]: it.called.plain("de").rpartition(" ")[0] for it in parts}
    found = {}
    for name in (part["name"] for each in sides for part in parts_in(each.record)):
        kind, gap, number = name.rpartition(" ")
        found[name] = Text("{en}", "{de}")(en=name, de=kinds.get(kind, kind) + gap + number)
    return found


def _of_parts(pairs: Sequence[_Pair], titles: Mapping[str, Text]) -> Iterator[Entry]:
    changed = [each for each in pairs if each.is_changed]
    added, removed = sum(not each.old for each in pairs), sum(not each.new for each in pairs)
    counts = {"changed": len(changed) - added - removed, "same": len(pairs) - len(changed)}
    yield Heading(_PARTS, 1)
    yield Remark(_COUNTS(added=added, removed=removed, **counts), None, False)
    if len(changed) > _MOST_PARTS:
        yield Remark(_CUT(count=_MOST_PARTS), None, False)
        kept = {id(each) for each in sorted(changed, key=_urgency)[-_MOST_PARTS:]}
        changed = [each for each in changed if id(each) in kept]
    if changed:
        rows = [_row(each, titles) for each in sorted(changed, key=lambda each: not each.fails)]
        failing = range(sum(each.fails for each in changed))
        yield Listing(None, "llrrwww", _HEAD, rows, stressed=failing)


def _urgency(pair: _Pair) -> tuple[bool, bool, float]:
    now = pair.new or pair.old
    return pair.fails, bool(pair.new), now["utilisation"]


def _row(pair: _Pair, titles: Mapping[str, Text]) -> list[Cell]:
    present = [each for each in (pair.old, pair.new) if each]

    def told(key: str, words: Mapping[str, Text]) -> Text:
        old, new = (words.get(it[key], verbatim(it[key])) for it in (present[0], present[-1]))
        return new if present[0][key] == present[-1][key] else _BECOMES(before=old, after=new)

    name, load_case, governing = told("name", titles), told("load_case", {}), told("governing", {})
    before, after = (each.get("utilisation", "–") for each in (pair.old, pair.new))
    where = Text(pair.where, decimal_mark(pair.where, "de"))
    state = told("verdict", _STATES) if pair.new else "–"
    return [name, where, before, after, load_case, governing, state]


def _as_data(pair: _Pair) -> Iterator[tuple[Datum, ...]]:
    name = f"{(pair.new or pair.old)['name']}, {pair.where} m"
    for key in ("utilisation", "verdict", "load_case", "governing"):
        if key == "utilisation" or pair.old.get(key) != pair.new.get(key):
            yield "part", f"{name}: {key}", pair.old.get(key, "–"), pair.new.get(key, "–")
