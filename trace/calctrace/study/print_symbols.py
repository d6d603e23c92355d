"""Which values a printed symbol or a table's cell may stand for, in a file of any version."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations

from calctrace.base.text import Label, Subscript
from calctrace.exports.content.compose import printed_labels
from calctrace.exports.finished import Finished
from calctrace.inputs.printed import plain
from calctrace.layout.sections import index_of
from calctrace.sheets.steps import Table, Value

_Names = defaultdict[str, set[str]]


class Symbols:
    def __init__(self, sheet: Finished, recorded: set[str], printed: Iterable[str]) -> None:
        """`sheet` is the rerun. The file's record has these names, and its print these symbols."""
        values = sheet.ledger.values
        self._language, self._all, self._dropped = (
            sheet.case.language,
            recorded,
            recorded - {*values},
        )
        self._exact, self._shortened, self._unprimed = _Names(set), _Names(set), _Names(set)
        self._by_letter, self._with_part = _Names(set), _Names(set)
        short = printed_labels(sheet)
        for value in (values[name] for name in recorded & values.keys()):
            own = value.symbol.label
            for names, labels in (
                (self._exact, (value.label, short.get(value, value.label))),
                (self._shortened, _shortenings(value)),
                # A symbol may have got its prime later.
                (self._unprimed, (own._replace(letter=own.bare),)),
                (self._by_letter, (Label(own.bare),)),
            ):
                for symbol in self._read(labels):
                    names[symbol].add(value.name)
            for part in self._said(value.index):
                self._with_part[part].add(value.name)
        # Then its version left out other parts of a subscript than this one does.
        if any(each in self._shortened and each not in self._exact for each in printed):
            self._exact = self._shortened
        self._in_tables = _Names(set)
        for table in (each for each in sheet.ledger.flow if isinstance(each, Table)):
            self._add_stand_ins(table)

    def meant_by(self, symbol: str) -> set[str]:
        """Another version may have other subscripts, or other symbols altogether."""
        if symbol in self._exact:
            return self._exact[symbol] | self._dropped
        alike = [own for label, own in self._by_letter.items() if symbol.startswith(label)]
        return self._dropped.union(*alike) if alike else self._all

    def in_cell(self, symbol: str, row: str) -> set[str]:
        """Under that head, in the row of these parts, such as `1, 4` or `st1,w`."""
        if symbol not in self._shortened:
            return self._all
        column = self._shortened[symbol] | self._unprimed[symbol]
        own = set[str]().union(
            *(
                column.intersection(*(self._with_part[part] for part in each.split(",")))
                for each in row.split(", ")
            )
        )
        return (own or column) | self._in_tables[symbol] | self._dropped

    def _add_stand_ins(self, table: Table) -> None:
        """A cell may hold a value of another symbol or part than its column and row name."""
        for key in table.columns:
            cells = [(index, row[key]) for index, row in table.rows if key in row]
            others = {
                value.name
                for index, value in cells
                if value.symbol.name != key or not {*index.split(",")} <= {*index_of(value)}
            }
            for symbol in self._read(value.symbol.label for _, value in cells):
                self._in_tables[symbol] |= others

    def _read(self, labels: Iterable[Label]) -> set[str]:
        """An older German sheet has English subscripts."""
        said = (each for label in labels for each in (label, label.said_in(self._language)))
        return {plain(each.letter + each.subscript) for each in said}

    def _said(self, index: str) -> set[str]:
        return set(plain(f"{index},{Subscript(index).said_in(self._language)}").split(","))


def _shortenings(value: Value) -> Iterator[Label]:
    index = index_of(value)
    for size in range(len(index) + 1):
        for parts in combinations(index, size):
            yield value.symbol.label.indexed(",".join(parts))
