"""The results of a load table, as rows of values under a head."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from calctrace.base.symbols import Symbol
from calctrace.exports.xlsx import BETWEEN_NOTES, NOTES
from calctrace.inputs.tables import table_words
from calctrace.inputs.tables.load_table import LoadTable
from calctrace.sheets.whole import Datum
from calctrace.study.answer import column, in_print_unit
from calctrace.study.replay import Outcome
from calctrace.study.variation import Variation


class Done(NamedTuple):
    """A row's cells, the inputs whose cell is empty, and its outcome unless it is bad."""

    cells: list[Datum]
    empty: list[str]
    outcome: Outcome | None


@dataclass(frozen=True)
class Results:
    """`notes` are about the whole table, and stand in its first row."""

    table: LoadTable
    done: Sequence[Done]
    errors: Mapping[int, str]
    symbols: Mapping[str, Symbol]
    notes: Sequence[str]
    case: Variation

    @cached_property
    def head(self) -> list[str]:
        results = (
            column(name, symbol) + " (value)" * (name in ("utilisation", *self._verified))
            for name, symbol in self.symbols.items()
        )
        ours = [*self._origins, "verdict", "utilisation", "governing", *self._verified.values()]
        ours += [*results, "warnings", "error", NOTES]
        head = ["row"]
        for title in (each.header for each in self.table.columns):
            while title in (*head, *ours):
                title += " (given)"
            head.append(title)
        return [*head, *ours]

    def rows(self) -> Iterator[list[Datum]]:
        for number, (entry, done) in enumerate(zip(self.table.entries, self.done, strict=True), 1):
            origin = entry.worksheet, table_words.extremes(self.table, entry)
            yield [
                number,
                *done.cells,
                *filter(None, origin),
                *self._found(done),
                self.errors.get(number, ""),
                BETWEEN_NOTES.join(self.notes) if number == 1 else "",
            ]

    @cached_property
    def _origins(self) -> list[str]:
        first = self.table.entries[0]
        has = {"worksheet": first.worksheet, "columns": table_words.extremes(self.table, first)}
        return [title for title, value in has.items() if value]

    @cached_property
    def _verified(self) -> dict[str, str]:
        """Each verified value, with the header of its utilisation."""
        layouts = {id(each.layout): each.layout for _, _, each in self.done if each}
        return {
            limit.name: limit.name
            if limit.limit == 1 and limit.name != "utilisation"
            else f"{limit.name}/{limit.limit:g}"
            for each in layouts.values()
            for limit in each.limits
        }

    def _found(self, done: Done) -> list[Datum]:
        if (outcome := done.outcome) is None:
            return ["error", *[None] * (2 + len(self._verified) + len(self.symbols)), ""]
        verdict: list[Datum] = ["none", None, None]
        if found := outcome.governing:
            (fails, _, utilisation), limit = found
            verdict = ["fail" if fails else "pass", utilisation, limit.title]
        results = outcome.results
        asked = (
            in_print_unit(results[name], each) if name in results else None
            for name, each in self.symbols.items()
        )
        empty = (
            table_words.empty(each, self.case.inputs).plain(self.case.language)
            for each in done.empty
        )
        warnings = " ".join([*empty, *outcome.layout.warnings])
        return [*verdict, *map(outcome.utilisations.get, self._verified), *asked, warnings]
