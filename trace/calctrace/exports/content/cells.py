"""A table of like parts, whose heads give the unit and cite the formula of their cells."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from calctrace.base.text import Label, Subscript
from calctrace.exports import phrases
from calctrace.exports.content.blocks import column_label
from calctrace.exports.writer import Grid, Writer
from calctrace.layout.condensed import Condensed
from calctrace.layout.examples import formula_of
from calctrace.layout.groups import Group, Row
from calctrace.layout.sections import index_of
from calctrace.sheets.steps import Result, Value

_GAP = 1.5


class _Column(NamedTuple):
    head: str
    cells: list[str]
    width: float


class Tables:
    def __init__(self, plan: Condensed, writer: Writer) -> None:
        self._plan, self._writer = plan, writer
        self._seen: set[Value] = set()

    def of(self, group: Group) -> Iterator[str]:
        """More than one, where its columns are too many."""
        writer, kinds = self._writer, group.alike()
        names = [
            ", ".join(group.names_of(rows, writer.language))
            + f"\u00a0({len(rows)}\u00a0×)" * bool(group.totals and rows[1:])
            for rows in kinds
        ] + ["Σ"] * bool(group.totals)
        columns = [self._column(group, key, kinds) for key in group.columns]
        room = writer.room * writer.table_gain - min(20, max(6, *map(len, names)))
        count = math.ceil(sum(each.width for each in columns) / room)
        size = math.ceil(len(columns) / count)
        corner = writer.say(group.table.row_title) if group.table else ""
        if stem := self._further_index(group):
            corner = writer.stacked([corner, writer.minor(writer.text(stem))])
        caption = writer.say(group.title) if group.title else ""
        for start in range(0, len(columns), size):
            some = columns[start : start + size]
            rows = list(zip(map(writer.text, names), *(each.cells for each in some), strict=True))
            head, aligned = [corner, *(each.head for each in some)], "l" + "r" * len(some)
            yield writer.table(Grid(caption * (not start), aligned, head, rows, bool(group.totals)))

    def cited(self, step: Result) -> str:
        """The number of its formula, which leads to where that stands."""
        writer, formula = self._writer, formula_of(step)
        if formula not in self._plan.forms.numbers:
            return ""
        number = writer.minor(writer.text(f"[{self._plan.forms.numbers[formula]}]"))
        return writer.linked(self._plan.forms.examples[formula].name, number)

    def standing_for(self, group: Group, rows: Sequence[Row], markup: str) -> str:
        return self._placed(group, (each for row in rows for each in row.cells.values()), markup)

    def _placed(self, group: Group, values: Iterable[Value], markup: str) -> str:
        for each in values:
            if each in group.steps and not (each in self._seen or self._plan.stands_apart(each)):
                self._seen.add(each)
                markup = self._writer.anchored(each.name, markup)
        return markup

    def _further_index(self, group: Group) -> str:
        """What its values' subscripts have before the name of their row, where a line uses them."""
        labels = self._writer.lines.labels
        used = {
            part for each in group.steps if each in labels for part in _index(each, labels[each])
        }
        parts = Subscript(",".join(each for each in group.stem if each in used))
        return parts and f"{parts.said_in(self._writer.language)},…"

    def _column(self, group: Group, key: str, kinds: Sequence[Sequence[Row]]) -> _Column:
        writer, lines = self._writer, self._writer.lines
        alike = [[row.cells[key] for row in rows if key in row.cells] for rows in kinds]
        values = [each for one in alike for each in one]
        own = [each for each in values if isinstance(each, Result) and each in group.steps]
        by_formula = {formula_of(each): each for each in own}
        label, unit = lines.symbol(_label(group, key)), values[0].symbol.unit
        is_cited = any(each in self._plan.forms.numbers for each in by_formula)
        is_mixed = is_cited and (len(by_formula) > 1 or len(own) < len(values))
        cells, widths = [], [label.width, len(unit.pretty)]
        for same in alike:
            if not same:
                cells.append("")
                continue
            value = same[0]
            numeral = value.numeral(max(map(lines.digits_for, same)))
            piece = lines.quantity(numeral)
            if value.symbol.unit is not unit:
                piece = lines.quantity(numeral, value.symbol.unit)
            cell = writer.maths(piece)
            if value not in own or self._plan.stands_apart(value):
                cell = writer.linked(value.name, cell)
            cell = self._placed(group, same, cell)
            formulas = {formula_of(each): each for each in own if is_mixed and each in same}
            if isinstance(value, Result) and value.overridden:
                cell = (
                    writer.minor(writer.say(phrases.ORIGINS["overridden"]))
                    + writer.text(" ")
                    + cell
                )
            elif cited := "".join(map(self.cited, formulas.values())):
                cell = cited + writer.text("\u00a0") + cell
            cells.append(cell)
            widths.append(piece.width + 3.5 * len(formulas))
        if total := group.totals.get(key):
            line = lines.chain(lines.name(total, linked=False), "==", lines.found(total, False))
            cells.append(self._placed(group, [total], writer.maths(line)))
            widths.append(line.width)
        elif group.totals:
            cells.append("")
        clauses = dict.fromkeys(each.citation.brief.plain(writer.language) for each in own)
        below = [writer.minor(writer.text(unit.pretty))] * bool(unit.pretty)
        below += [self.cited(own[0])] if is_cited and not is_mixed else []
        head = [writer.maths(label), writer.text(" ").join(below)]
        head += (writer.minor(writer.text(each)) for each in clauses if each)
        widths += (0.8 * len(each) for each in (*clauses, f"{unit.pretty} [00]" * is_cited))
        return _Column(writer.stacked(head), cells, max(widths) + _GAP)


def _index(value: Value, printed: Label) -> set[str]:
    return set(printed.subscript.split(",")) - set(value.symbol.label.subscript.split(","))


def _label(group: Group, key: str) -> Label:
    cells = [(row, row.cells[key]) for row in group.rows.values() if key in row.cells]
    name = key.rpartition(".")[2]
    row, value = max(cells, key=lambda each: each[1].symbol.name == name)
    further = index_of(value)[len(row.index) :] if value in group.steps else ()
    return column_label(name, [each for _, each in cells]).indexed(",".join(further))
