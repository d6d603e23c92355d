"""Case → check → sheet."""

import os
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from calctrace.base.citation import Citation
from calctrace.base.errors import InputError, printable, quoted, speaking
from calctrace.base.symbols import Symbol
from calctrace.base.text import Text, verbatim
from calctrace.exports.files import make_folder, write_all
from calctrace.exports.finished import Finished
from calctrace.exports.report import Report
from calctrace.inputs import slip_words, slips
from calctrace.inputs.case import Case, CaseSource, open_case, read_case
from calctrace.inputs.fields import Inputs
from calctrace.inputs.table_origin import TableOrigin
from calctrace.inputs.typed import as_text, read_value
from calctrace.own import calculation
from calctrace.sheets import account, other_side, repeats
from calctrace.sheets.check import (
    COUNT,
    SPACING,
    Default,
    Field,
    Grouped,
    Named,
    Number,
    Parts,
    Points,
    Program,
    Series,
    Words,
)
from calctrace.sheets.duties import Duty
from calctrace.sheets.external import COUNTING, solver_settings, storing_decks
from calctrace.sheets.ledger import Ledger
from calctrace.sheets.plausible import StandsIn
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.steps import Given, Remark, Selected, Value
from calctrace.sheets.whole import Whole

POND = Text(
    "1 kp is taken as 10 N, as TGL 13503 converts it, and not as 9.81 N.",
    "1 kp wird wie in TGL 13503 mit 10 N umgerechnet, nicht mit 9,81 N.",
)
_ALL_ROWS = Duty(Text("Rows of the load table", "Zeilen der Lasttabelle"), Citation("Load table"))
_POINTS = Text("{count} points", "{count} Punkte")
_POINTS_FROM = Text("{count} points from {file}", "{count} Punkte aus {file}")
_CASES = Text("{count} load cases, hash {hash}", "{count} Lastfälle, Prüfsumme {hash}")
_CASES_FROM = Text(
    "{count} load cases from {file}, hash {hash}", "{count} Lastfälle aus {file}, Prüfsumme {hash}"
)


def run(
    source: CaseSource, program: Program, files: Sequence[Path] = (), detail: str | None = None
) -> Report:
    """`files` are those that a mapping was read from. `detail` replaces the case's own."""
    given, folder, own = open_case(source)
    if detail is not None:
        given = {key: each for key, each in given.items() if str(key).lower() != "detail"}
        given["detail"] = detail
    case = read_case(given, program, folder, (*own, *files))
    return Report(Finished(case, calculate(case), program))


def calculate(
    case: Case, on_inputs: Callable[[Ledger], None] | None = None, is_brief: bool = False
) -> Ledger:
    """`on_inputs` sees the ledger before the check does. A brief run does not cross any jump."""
    with speaking(case.language):
        return _completed(case, on_inputs, is_brief)


def short_of_a_solver(case: Case) -> Ledger:
    """For its figures. A costly case is run until it asks for its solver."""
    if not case.check.is_costly:
        return calculate(case, is_brief=True)
    seen = list[Ledger]()
    with solver_settings(os.devnull), suppress(InputError):
        calculate(case, seen.append, is_brief=True)
    return seen[0]


def with_inputs_alone(case: Case) -> Ledger:
    """For a case that cannot be run."""
    sheet = Sheet(Ledger())
    _give(sheet, case.check.inputs, case.inputs, case)
    return sheet.ledger


def _completed(case: Case, on_inputs: Callable[[Ledger], None] | None, is_brief: bool) -> Ledger:
    sheet = _calculated(case, on_inputs)
    ledger, check = sheet.ledger, case.check
    account.settle(sheet, check.duties)
    for key, jump in () if check.is_costly or is_brief else ledger.jumps.items():
        try:
            there = _calculated(case, on_inputs, key).ledger
        except InputError:
            there = None
        if warning := other_side.warning(jump, ledger, there, check.results):
            ledger.notices.append(warning)
    _compare_with_own(case, ledger, on_inputs)
    _tell_of_table(sheet, case.table)
    if case.own:
        calculation.append(sheet, case.own, case.language)
    ledger.weigh_cautions()
    ledger.close()
    return ledger


def _compare_with_own(
    case: Case, ledger: Ledger, on_inputs: Callable[[Ledger], None] | None
) -> None:
    """Runs the case without the inputs that stand in for results, to see what those would be."""
    limits = {
        each: given
        for each in case.check.limits
        if isinstance(each, StandsIn) and each.key not in ledger.slips
        if isinstance(given := ledger.values.get(each.key), Given)
        if given.used and given.origin == "given"
    }
    if not limits:
        return
    try:
        computed = _calculated(case, on_inputs, without=[each.key for each in limits]).ledger.values
    except InputError:
        return
    for limit, given in limits.items():
        if (own := computed.get(limit.key)) and given.value > limit.most * own.value:
            ledger.slips[limit.key] = slip_words.above_own(given, own, limit.advice)


def _tell_of_table(sheet: Sheet, table: TableOrigin) -> None:
    ledger = sheet.ledger
    ledger.notices += (Remark(verbatim(each), None, True) for each in table.warnings)
    ledger.own_failures += (Remark(verbatim(each), None, True) for each in table.own_failures)
    ledger.slips |= {each: Remark(verbatim(each), None, True) for each in table.slips}
    for each in table.refused:
        sheet.leave_out(_ALL_ROWS, why=verbatim(each))


def _calculated(
    case: Case,
    on_inputs: Callable[[Ledger], None] | None,
    crossed: str = "",
    without: Sequence[str] = (),
) -> Sheet:
    ledger = Ledger(reasons=case.reasons, crossed=crossed)
    sheet = Sheet(ledger)
    sheet.follow(*case.annex.rulebooks)
    ledger.overrides = {name: partial(_override, case, sheet, name) for name in case.overrides}
    if case.saw_pond:
        sheet.warn(POND)
    _give(sheet, case.check.inputs, case.inputs, case)
    if case.check.has_parts:
        ledger.whole = _whole(case, ledger)
    if on_inputs:
        on_inputs(ledger)
    for key in without:
        del sheet.own[key], ledger.values[key]
    with (
        storing_decks(partial(_store, case)),
        slips.noticed(sheet, () if crossed or without else case.check.limits),
    ):
        case.check.calculate(sheet)
    return sheet


def _whole(case: Case, ledger: Ledger) -> Whole:
    # Parts are replayed, and a replay runs its cases through this module.
    from calctrace.study.subcases import Repeated

    for each in ledger.inputs:
        each.used |= each.origin == "given"
    inputs, subcase = case.inputs, partial(Repeated, case)
    return Whole(inputs.typed, inputs.values, subcase, COUNTING.get(), partial(_of_part, case))


def _of_part(whole: Case, given: Mapping[str, Any]) -> Finished:
    assert whole.program
    case = replace(
        read_case(given, whole.program, Path()),
        logo=whole.logo,
        files=whole.files,
        detail=whole.detail,
    )
    return Finished(case, calculate(case), whole.program)


def _store(case: Case, folder: Path, decks: Mapping[str, str]) -> None:
    make_folder(folder)
    write_all({folder / name: deck for name, deck in decks.items()}, case.files)


def _give(sheet: Sheet, fields: Sequence[Field], inputs: Inputs, case: Case) -> None:
    for declared in fields:
        key, name = declared.key, sheet.prefix + declared.key
        if isinstance(declared, Named):
            if tables := inputs.values.get(key):
                _give_named(sheet, declared, tables, case)
            continue
        if isinstance(declared, Words | Points | Series | Grouped):
            if key in inputs.values:
                _give_data(sheet, declared, inputs)
            continue
        if isinstance(declared, Parts):
            sheet.parts[key] = []
            for entry in inputs.values.get(key, ()):
                _give_entry(sheet, declared, entry, case)
            continue
        default = (not sheet.prefix and case.annex.values.get(key)) or declared.default
        source = Default(inputs.values[key], origin="given") if key in inputs.values else default
        if not source:
            continue
        value, origin, citation = source.value, source.origin, source.citation
        if isinstance(declared, Number):
            typed = inputs.typed.get(key)
            as_typed = " ".join(typed.split()) if isinstance(typed, str) else ""
            given = Given(
                name, declared.symbol, sheet.index, float(value), origin, citation, as_typed
            )
            if default and default.is_least:
                given.least = Value(name, declared.symbol, "", float(default.value))
            sheet.give(key, given)
        else:
            assert not isinstance(value, float)
            wording = dict[str | bool, Text](declared.options.items()).get(value)
            wording = wording or verbatim(str(value))
            sheet.give(key, Selected(name, declared.meaning, value, wording, origin, citation))


def _give_named(sheet: Sheet, declared: Named, tables: Mapping[str, Inputs], case: Case) -> None:
    key, names = declared.key, ", ".join(tables)
    sheet.give(key, Selected(key, declared.meaning, names, verbatim(names), "given", used=True))
    for number, (name, entry) in enumerate(tables.items(), 1):
        _give(sheet.scope(f"{key}.{name}", f"({number})"), declared.inputs, entry, case)


def _give_entry(sheet: Sheet, declared: Parts, entry: Inputs, case: Case) -> None:
    """Each of its parts gets inputs of its own, as if the list were written out."""
    scopes, fields = sheet.parts[declared.key], declared.fields(entry.values)
    scopes.append(first := sheet.scope(*declared.names(len(scopes) + 1)))
    _give(first, fields, entry, case)
    if not (along := repeats.along(declared, entry.values)):
        return
    for key in {COUNT, SPACING}.intersection(entry.values):
        first.step(key)  # which marks it as used
    fields = tuple(each for each in fields if each.key not in (COUNT, SPACING))
    typed = {key: each for key, each in entry.typed.items() if key != along}
    for place in range(1, repeats.count_of(declared, entry.values)):
        scopes.append(scope := sheet.scope(*declared.names(len(scopes) + 1)))
        values = entry.values | {along: repeats.position(declared, entry.values, place)}
        _give(scope, fields, Inputs(values, typed), case)
        for each in fields:
            sheet.ledger.repeated[scope.prefix + each.key] = {first.prefix + each.key: 1}
        sheet.ledger.repeated[scope.prefix + along][first.prefix + SPACING] = place


def _give_data(sheet: Sheet, declared: Words | Points | Series | Grouped, inputs: Inputs) -> None:
    key, value = declared.key, inputs.values[declared.key]
    wording = verbatim(value)
    if isinstance(declared, Points):
        sheet.points[key], file = value, inputs.typed[key].get("file")
        wording = (_POINTS_FROM if file else _POINTS)(count=len(value), file=file)
    elif isinstance(declared, Series):
        sheet.parts[key] = [
            _entry_of(sheet, declared, *each) for each in enumerate(value, 1) if declared.scope
        ]
        amounts = [Value(key, declared.symbol, "", each).amount for each in value]
        wording = Text("; ".join(it.en for it in amounts), "; ".join(it.de for it in amounts))
    elif isinstance(declared, Grouped):
        file = Path(inputs.typed[key].get("file", "")).name
        known = {"count": len(value.cases), "file": file, "hash": value.values[:12]}
        wording = (_CASES_FROM if file else _CASES)(**known)
    sheet.give(
        key,
        Selected(
            sheet.prefix + key, declared.meaning, wording.plain(), wording, "given", used=True
        ),
    )


def _entry_of(sheet: Sheet, series: Series, number: int, value: float) -> Sheet:
    own, symbol = sheet.scope(f"{series.scope}_{number}", str(number)), series.symbol
    own.give(symbol.name, Given(own.prefix + symbol.name, symbol, own.index, value, "given"))
    return own


def _override(case: Case, sheet: Sheet, name: str, symbol: Symbol) -> float:
    given = case.overrides[name]
    try:
        value, in_pond = read_value(given, symbol, case.language)
    except InputError as error:
        raise InputError(f"override.{printable(name)} = {quoted(given)}: {error}") from None
    if in_pond and not case.saw_pond:
        sheet.warn(POND)
    if not isinstance(given, str):
        case.overrides[name] = as_text(value, symbol.unit)
    return value
