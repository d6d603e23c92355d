"""Whether a sheet prints the verdict, the utilisations and the results of its own record.

It serves a file of any version, so it assumes no layout. It reads the first verdict, each formula
that begins with a symbol and "=", and each number that is a cell of a table, under its head.
"""

import math
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

import pint

from calctrace.base.digits import USUAL_DIGITS
from calctrace.base.errors import printable
from calctrace.base.units import REGISTRY
from calctrace.exports import phrases
from calctrace.exports.content import front
from calctrace.exports.finished import Finished
from calctrace.inputs.case import Case
from calctrace.inputs.printed import Line, plain
from calctrace.sheets.steps import Listing
from calctrace.study.consistency import Record, steps_of, uses_of
from calctrace.study.print_symbols import Symbols

_UNIT = r"[A-Za-z°]+(?:-?\d)?"
_UNITS, _LONGEST_UNIT = rf"{_UNIT}(?:[/·]{_UNIT})*", 12
# A power of ten is raised in print, so 1.5·10⁷ reads 1.5·107.
_AMOUNT = (
    r"(?P<amount>(?P<digits>-?\d+(?:[.,](?P<decimals>\d+))?)(?:·10(?P<power>-?\d\d?))?"
    rf"(?P<unit>{_UNITS})?)"
)
_HEAD, _CELL = re.compile(r"(?P<symbol>[^\W\d][\w,.()\u2032]*)="), re.compile(_AMOUNT)
_RESULT = re.compile(rf"={_AMOUNT}(?=$|[<>≤≥])")
_LIMIT = re.compile(r"(?P<relation>[<>≤≥])(?P<limit>\d+(?:[.,]\d+)?)")


class _Statement(NamedTuple):
    """A symbol, the numbers that it is said to equal, and the words after the last of them."""

    symbol: str
    results: list[re.Match[str]]
    after: str
    # The line of its symbol. In a table, the head above it may hold its unit.
    line: Line


class _Known(NamedTuple):
    """In N and mm. A verified value has its `limit`, and `passes` or not."""

    name: str
    value: float
    unit: str = ""
    limit: float | None = None
    passes: bool | None = None

    def __str__(self) -> str:
        state = {None: "", True: ", satisfied", False: ", not satisfied"}[self.passes]
        limit = "" if self.limit is None else f" against {self.limit:g}"
        return f"{self.value:.7g} {printable(self.unit)}".rstrip() + limit + state


def misprints(lines: list[Line], record: Record, sheet: Finished) -> list[str]:
    """`sheet` is the rerun. It gives symbols and words, and the record gives the values."""
    known = list(_known(record))
    statements = _statements(lines)
    symbols = Symbols(sheet, {each.name for each in known}, (each.symbol for each in statements))
    found = [
        *_of_verdict(lines, record, sheet.case),
        *_of_reservations(lines, record, sheet),
        *_of_statements(statements, symbols, known, sheet),
        *_of_cells(lines, symbols, known, sheet),
        *_of_sides(lines, symbols, known),
        *_of_verifications(lines, known),
        *_of_fingerprint(lines, record),
    ]
    return list(dict.fromkeys(found))


def misprinted_outcome(lines: list[Line], record: Record, case: Case) -> list[str]:
    """What can be told without a rerun."""
    return [
        *_of_verdict(lines, record, case),
        *_of_verifications(lines, list(_known(record))),
        *_of_fingerprint(lines, record),
    ]


def _of_fingerprint(lines: list[Line], record: Record) -> Iterator[str]:
    if not any(str(record.get("fingerprint")) in line.text for line in lines):
        yield "fingerprint: the file does not print that of its record."


def _known(record: Record) -> Iterator[_Known]:
    steps = steps_of(record)
    verified = {name: each for each in steps.values() if "limit" in each for name in uses_of(each)}
    for name, result in record["results"].items():
        # What is damaged here differs from the rerun, and is reported there.
        with suppress(ArithmeticError, LookupError, TypeError, ValueError):
            each = _Known(name, float(result["value"]), str(result["unit"]))
            if made := verified.get(name):
                each = each._replace(limit=float(made["limit"]), passes=bool(made["passes"]))
            yield each
            if "computed" in steps[name]:
                yield _Known(name, float(steps[name]["computed"]), each.unit)


def _of_verdict(lines: list[Line], record: Record, case: Case) -> Iterator[str]:
    due = str(record.get("verdict"))
    wordings = {
        plain(words.plain(case.language)): verdict
        for verdict, words in (*phrases.VERDICTS.items(), *case.check.verdicts.items())
    }
    pattern = rf"(?<!\w)({'|'.join(map(re.escape, sorted(wordings, key=len, reverse=True)))})(?!\w)"
    text = " ".join(line.text for line in lines)
    # The title block comes first, and its words are the user's.
    for own in map(plain, (case.title, *case.project.values())):
        if re.search(pattern, own):
            text = text.replace(own, "", 1)
    if not (verdict := re.search(pattern, text)):
        yield f"verdict: the file prints none, its record has {printable(due)}."
        return
    if wordings[verdict[0]] != due:
        yield f'verdict: the file prints "{verdict[0]}", its record has {printable(due)}.'
    word, value = plain(phrases.UTILISATION.plain(case.language)), record.get("utilisation")
    printed = re.compile(rf"\W*{word}\W*?{_AMOUNT}").match(text, verdict.end())
    if not isinstance(value, float) or (not printed and due in case.check.verdicts):
        return
    if not (printed and _agrees(printed, _Known("", value))):
        shown = printed["amount"] if printed else "none"
        yield f"utilisation: the file prints {shown}, its record has {value:.7g}."


def _of_reservations(lines: list[Line], record: Record, sheet: Finished) -> Iterator[str]:
    """The versions that print them beside the verdict are those that account for verifications."""
    had = record.get("warnings") if "verifications" in record else None
    language, text = sheet.case.language, " ".join(line.text for line in lines)
    for remarks, *wordings in front.kinds_of_reservation(sheet) if isinstance(had, list) else ():
        said = (each.text.plain(language) for each in remarks)
        if any(str(warning).startswith(each) for each in said for warning in had or ()):
            words = [plain(each(count="").plain(language)).removeprefix("1 ") for each in wordings]
            if not any(each in text for each in words):
                yield f'verdict: the file does not print "{words[0]}", which its record has.'


def _of_statements(
    statements: list[_Statement], symbols: Symbols, known: list[_Known], sheet: Finished
) -> Iterator[str]:
    states = {
        plain(words.plain(sheet.case.language)): passes
        for words, passes in ((phrases.SATISFIED, True), (phrases.NOT_SATISFIED, False))
    }
    for symbol, results, after, line in statements:
        meant = _named(known, symbols.meant_by(symbol))
        passes = next((state for words, state in states.items() if after.startswith(words)), None)
        if not any(_states(one, passes, each, line) for one in results for each in meant):
            printed = results[0].string[results[0].start("amount") :] if results else "no result"
            printed += "" if passes is None else f" {after}"
            if len({each.name for each in meant}) == 1:
                name, due = meant[0].name, str(meant[0])
            else:
                name, due = symbol, "no such value"
            yield (
                f"{printable(name)}: the file prints {printable(printed)}, its record has {due}."
            )


def _named(known: list[_Known], names: set[str]) -> list[_Known]:
    return [each for each in known if each.name in names]


def _statements(lines: list[Line]) -> list[_Statement]:
    found: list[_Statement] = []
    for line, following in pairwise([*lines, Line("")]):
        # A symbol may stand in a column of its own, beside the rows that begin with "=".
        goes_on = following.is_maths and following.text.startswith("=")
        head = _HEAD.match(line.text + "=" * goes_on)
        if not (line.is_maths and (head or line.text.startswith("="))):
            continue
        if head:
            found.append(_Statement(head["symbol"], [], following.text, line))
        # Where a bound bites, the result follows an arrow.
        start = line.text.rfind("→") + 1
        if found and ((results := list(_RESULT.finditer(line.text, start))) or start):
            earlier = [] if start else found[-1].results
            found[-1] = found[-1]._replace(results=earlier + results, after=following.text)
    return found


def _states(result: re.Match[str], passes: bool | None, known: _Known, line: Line) -> bool:
    if not _agrees(result, known, line):
        return False
    if passes is None or not (printed := _LIMIT.fullmatch(result.string, result.end())):
        return True
    limit, relation = float(printed["limit"].replace(",", ".")), printed["relation"]
    # A verification that makes no verdict, as in a comparison, is not in the record as one.
    is_borderline = math.isclose(known.value, limit)
    due = known.passes if known.limit else passes if is_borderline else known.value < limit
    return passes == due == (relation in "<≤") and known.limit in (None, limit)


def _of_cells(
    lines: list[Line], symbols: Symbols, known: list[_Known], sheet: Finished
) -> Iterator[str]:
    """Where neither its column nor its row is named as in the rerun, any value will do."""
    listed = (entry.rows for entry in sheet.ledger.flow if isinstance(entry, Listing))
    unnamed = [
        _Known("", each) for rows in listed for row in rows for each in row if type(each) is float
    ]
    for line, cell in _cells(dict.fromkeys(lines)):
        meant = (*_named(known, symbols.in_cell(_column(line), line.row)), *unnamed)
        if not any(_agrees(cell, each, line) for each in meant):
            yield f"The file prints {cell['amount']} in a table, its record has no such value."


def _cells(lines: Iterable[Line]) -> Iterator[tuple[Line, re.Match[str]]]:
    for line in lines:
        if line.is_maths and line.is_in_table and (cell := _CELL.fullmatch(line.text)):
            yield line, cell


def _column(line: Line) -> str:
    return line.head[0].text if line.head and line.head[0].is_maths else ""


def _of_sides(lines: list[Line], symbols: Symbols, known: list[_Known]) -> Iterator[str]:
    """The record need not hold E_d and R_d, but it holds their quotient."""
    for first, second, third in zip(lines, lines[1:], lines[2:], strict=False):
        if (_column(first), _column(second)) != ("Ed", "Rd"):
            continue
        action, resistance = (_CELL.fullmatch(one.text.replace(" ", "")) for one in (first, second))
        if not (action and resistance and (head := _HEAD.match(third.text))):
            continue
        (top, above), (bottom, below) = _number(action), _number(resistance)
        due = [
            abs(each.value / each.limit)
            for each in _named(known, symbols.meant_by(head["symbol"]))
            if each.limit
        ]
        fits = (
            abs(abs(top) - each * abs(bottom))
            <= _leeway(top, above) + each * _leeway(bottom, below)
            for each in due
        )
        if due and not (action["unit"] == resistance["unit"] and any(fits)):
            yield (
                f"{printable(head['symbol'])}: the file prints {action['amount']} against "
                f"{resistance['amount']}, its record has the quotient {due[0]:.7g}."
            )


def _of_verifications(lines: list[Line], known: list[_Known]) -> Iterator[str]:
    stated = (each for line in lines if line.is_maths for each in _RESULT.finditer(line.text))
    printed = [*stated, *(cell for _, cell in _cells(lines))]
    for each in known:
        if each.passes is not None and not any(_agrees(one, each) for one in printed):
            yield f"{printable(each.name)}: the file does not print its record's {each}."


def _agrees(printed: re.Match[str], known: _Known, line: Line | None = None) -> bool:
    """To the last printed digit, and a short number only if it lacks nothing but zeros."""
    if printed["amount"] == "0":
        return known.value == 0
    unit = printed["unit"] or (_unit_in(line.head, known.unit) if line else "")
    if not (factor := _factor(unit, known.unit)):
        return False
    number, last = _number(printed)
    return abs(number * factor - known.value) <= _leeway(known.value, last * factor)


def _number(printed: re.Match[str]) -> tuple[float, float]:
    """And the worth of its last digit."""
    scale = 10.0 ** int(printed["power"] or 0)
    number = float(printed["digits"].replace(",", "."))
    return number * scale, 10.0 ** -len(printed["decimals"] or "") * scale


def _leeway(value: float, last_digit: float) -> float:
    return min(last_digit, abs(value) * 10.0 ** (1 - USUAL_DIGITS)) / 2 + abs(value) * 1e-12


@lru_cache(maxsize=1024)
def _unit_in(head: tuple[Line, ...], base: str) -> str:
    """The longest that follows its symbol, since a PDF may join it to the line below."""
    written = re.match(_UNITS, head[1].text[:_LONGEST_UNIT]) if head[1:] else None
    beginnings = (written[0][:end] for end in range(written.end(), 0, -1)) if written else ()
    units = (each for each in beginnings if re.fullmatch(_UNITS, each))
    return next((each for each in units if _factor(each, base)), "")


@cache
def _factor(printed: str, base: str) -> float | None:
    """Base units in one printed unit, if they measure the same."""
    if not (printed and base):
        return None if printed or base else 1.0
    unit = re.sub(r"-?\d", r"**\g<0>", printed).replace("·", "*").replace("°", "deg")
    # The record's unit is a file's text, and pint would calculate a tower of powers.
    if not re.fullmatch(r"(?:(?:^|[*/])(?:N|mm|rad|1)(?:\*\*-?\d)?){1,4}", base):
        return None
    try:
        return float(REGISTRY.Quantity(1.0, unit).m_as(base))
    except (pint.PintError, ValueError):
        return None
