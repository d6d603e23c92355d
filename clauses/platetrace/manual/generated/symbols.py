"""The page of symbols: every one that the program declares."""

import sys
import unicodedata
from collections import Counter
from collections.abc import Iterator
from functools import cache
from itertools import groupby

from calctrace.base.symbols import Symbol
from calctrace.equations.source import Source
from calctrace.sheets.check import Number
from platetrace.manual.generated import markup
from platetrace.program import PROGRAM

_HEAD = "Symbol", "Name", "Meaning", "German", "Unit"


@cache
def declared() -> list[Symbol]:
    modules = (it for name, it in list(sys.modules.items()) if name.startswith("platetrace."))
    held = [each for module in modules for each in vars(module).values()]
    sources = [*PROGRAM.statements, *(each for each in held if isinstance(each, Source))]
    held += (symbol for each in sources for symbol in each.symbols.values())
    held += (getattr(each, "symbol", None) for check in PROGRAM.checks for each in check.inputs)
    return sorted({each for each in held if isinstance(each, Symbol)}, key=_order)


def most_general(name: str) -> Symbol:
    """Of several with this name, the one whose meaning is the least qualified."""
    return min((each for each in declared() if each.name == name), key=lambda each: len(each.en))


def page() -> str:
    return markup.page(_blocks())


def _blocks() -> Iterator[str]:
    yield "# Symbols"
    yield (
        "These are the symbols that a sheet can print, with the name that each has in case files "
        "and in Python, and its meaning on a German sheet. The Latin letters come first, and then "
        "the Greek ones. A symbol stands more than once if the clauses give it several meanings."
    )
    yield (
        "On a sheet, a further subscript says which part is meant, such as w for the web or st1 "
        "for the first stiffener. `platetrace show rho_c` prints the equations that give a symbol."
    )
    yield "## The most common inputs"
    yield "At least a fifth of the checks take each of these."
    taken = Counter(
        _row(each.symbol) for it in PROGRAM.checks for each in it.inputs if isinstance(each, Number)
    )
    common = (row for row in map(_row, declared()) if 5 * taken[row] >= len(PROGRAM.checks))
    yield markup.table(_HEAD, dict.fromkeys(common))
    for initial, own in groupby(declared(), _initial):
        is_greek = unicodedata.name(initial).startswith("GREEK")
        spelt = unicodedata.name(initial).split()[-1].lower().replace("lamda", "lambda")
        yield f"## {initial} ({spelt})" if is_greek else f"## {initial.upper()}"
        rows = dict.fromkeys(map(_row, own))
        yield markup.table(_HEAD, rows)


def _row(symbol: Symbol) -> tuple[str, ...]:
    return (
        markup.symbol(symbol.label),
        markup.code(symbol.name),
        markup.phrase(symbol.meaning),
        f'<span lang="de">{markup.phrase(symbol.meaning, "de")}</span>',
        markup.unit(symbol),
    )


def _initial(symbol: Symbol) -> str:
    """ℓ counts as l."""
    return unicodedata.normalize("NFKD", symbol.label.letter)[0].lower()


def _order(symbol: Symbol) -> tuple[str, ...]:
    label = symbol.label
    return _initial(symbol), label.bare, label.subscript.lower(), symbol.name, symbol.en, symbol.de
