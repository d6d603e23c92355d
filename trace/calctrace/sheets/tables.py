"""Repeated lines as a table: each formula stands in full once, every value in its cell."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from calctrace.base.errors import InputError
from calctrace.base.symbols import Symbol
from calctrace.base.text import Text
from calctrace.equations.equation import Equation
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.steps import Derived, Entry, Remark, Result, Summary, Table, Value

_LEAD = Text(
    "{title}. Each formula stands once; the table after them has the values of every row.",
    "{title}. Die Formeln stehen beispielhaft; alle Werte enthält die folgende Tabelle.",
)
_PASS = Text("Pass", "Schritt")
_CONVERGED = Text(
    "{label} changes by less than 0.01\u00a0% in pass {count}, so the iteration ends.",
    "{label} ändert sich im Schritt {count} um weniger als 0,01\u00a0%; die Iteration endet.",
)
_TOLERANCE = 1e-4


class Rows:
    def __init__(self, sheet: Sheet, table: Table) -> None:
        self._sheet = sheet
        self._table = table
        self._seen: set[tuple[Equation, Symbol]] = set()
        self.scopes: list[Sheet] = []

    def add(self, scope: Sheet) -> Sheet:
        """Makes a scope a row. Its values with a column's name fill the cells."""
        scope.is_shown = self._is_shown
        self.scopes.append(scope)
        return scope

    def total(self, column: str, equation: Equation, named: Symbol | None = None) -> Derived:
        """A sum over the cells of one column, which stands in the table's last row."""
        cells = [scope.step(column) for scope in self.scopes if scope.has_own(column)]
        usual, self._sheet.is_shown = self._sheet.is_shown, lambda step: step.overridden
        step = self._sheet.derive(equation, named=named, **{str(equation.series): cells})
        self._sheet.is_shown = usual
        self._table.totals[column] = step
        return step

    def _is_shown(self, step: Result) -> bool:
        if not isinstance(step, Derived):
            return step.overridden
        equation = step.equation
        is_first = (equation, step.symbol) not in self._seen
        self._seen.add((equation, step.symbol))
        if is_first or step.overridden or step.symbol.name not in self._table.columns:
            return True
        values = [operand.value for operand in step.operands]
        return bool(equation.bounds) and equation.unbounded(values) != step.computed


@contextmanager
def table(sheet: Sheet, title: Text, row_title: Text, *columns: str) -> Iterator[Rows]:
    entry = Table(title, row_title, columns)
    rows, flow = Rows(sheet, entry), sheet.ledger.flow
    start = len(flow)
    yield rows
    for scope in rows.scopes:
        scope.is_shown = sheet.is_shown
        cells = {name: scope.step(name) for name in columns if name in scope.own}
        entry.rows.append((scope.index, cells))
        entry.scopes.append(scope.prefix)
    if len(entry.rows) == 1 and not entry.totals and len(flow) > start:
        return
    if len(flow) > start + 1:
        flow.insert(start, Remark(_LEAD(title=title), None, is_warning=False))
    flow.append(entry)


def is_lead(entry: Entry) -> bool:
    """Whether it only announces a table."""
    return isinstance(entry, Remark) and entry.text.en == _LEAD.en


def summarise(
    sheet: Sheet,
    title: Text,
    columns: tuple[Text, ...],
    rows: Mapping[Text, Sequence[Value | None]],
) -> None:
    sheet.ledger.flow.append(Summary(title, columns, list(rows.items())))


def iterate(
    sheet: Sheet,
    title: Text,
    one_pass: Callable[[Sheet, Sheet | None], None],
    *columns: str,
    watch: str,
    most: int = 100,
) -> Sheet:
    """Repeats `one_pass(this, previous)` until `watch` settles; returns the last pass."""
    previous = None
    with table(sheet, title, _PASS, *columns) as rows:
        for count in range(1, most + 1):
            this = rows.add(sheet.scope(f"pass_{count}", f"({count})"))
            one_pass(this, previous)
            watched = this.step(watch)
            if previous:
                change = abs(watched.value - previous.value(watch))
                if change <= _TOLERANCE * abs(watched.value):
                    break
            previous = this
        else:
            raise InputError(f"{watched.symbol.name} does not converge within {most} passes.")
    sheet.note(_CONVERGED(label=watched.symbol.label, count=count))
    return this
