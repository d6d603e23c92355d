"""A user's own check, from a function that derives equations on a sheet."""

import warnings
from collections.abc import Callable, Mapping, Sequence

from calctrace.api.functions import CASE_KEYS, as_function
from calctrace.base.errors import InputError, SheetError, quoted, suggestion
from calctrace.base.names import watching
from calctrace.base.text import Text, verbatim, worded
from calctrace.equations.source import Source
from calctrace.exports.report import Report
from calctrace.inputs.case import OWN
from calctrace.inputs.typed import read_value
from calctrace.sheets.check import Annex, Check, Choice, Default, Field, Number, Program
from calctrace.sheets.sheet import Sheet
from calctrace.sheets.steps import Heading

_NO_ANNEX = Annex("none", verbatim("–"))
_ANYTHING_ELSE = Text("anything that is not derived here", "alles, was hier nicht hergeleitet ist")
_WHOSE = Text(
    "The author chose the steps of this sheet. The program has computed them and checked their "
    "units, and nothing more.",
    "Den Rechengang hat der Aufsteller festgelegt. Das Programm hat ihn ausgewertet und die "
    "Einheiten geprüft, sonst nichts.",
)
_NEGATIVE = Text(
    "{label} is negative, so it passes whatever its size. Is abs() missing?",
    "{label} ist negativ und damit bei jedem Betrag erfüllt. Fehlt abs()?",
)
_HEADING = Text("Calculation", "Berechnung")


def own_check(
    name: str,
    title: Text,
    standard: str,
    inputs: Sequence[Field],
    derive: Callable[[Sheet], object],
    results: Sequence[str] = (),
    not_covered: Sequence[Text | str] = (),
) -> Check:
    def calculate(sheet: Sheet) -> None:
        sheet.warn(_WHOSE)
        start = len(sheet.ledger.flow)
        try:
            with watching() as sheet.ledger.watch:
                derive(sheet)
        except SheetError as error:
            raise InputError(str(error) + "." * (not str(error).endswith((".", "?")))) from None
        for file, line, _, name in sheet.ledger.watch.unused:
            warnings.warn_explicit(
                f"{name} is bound, but nothing uses it.", UserWarning, file, line
            )
        for each in sheet.ledger.verifications:
            if each.utilisation < 0:
                sheet.warn(_NEGATIVE(label=each.step.label))
        if not any(isinstance(each, Heading) for each in sheet.ledger.flow[start : start + 1]):
            sheet.ledger.flow.insert(start, Heading(_HEADING, 1))

    left_out = tuple(map(worded, not_covered)) or (_ANYTHING_ELSE,)
    return Check(
        OWN + name,
        title,
        standard,
        tuple(inputs),
        calculate,
        tuple(results),
        left_out,
        (_NO_ANNEX,),
    )


def define(
    derive: Callable[[Sheet], object],
    host: Program,
    source: Source,
    title: Text | str,
    inputs: Sequence[str],
    defaults: Mapping[str, object],
    choices: Mapping[str, Sequence[str]],
    results: Sequence[str],
    not_covered: Sequence[Text | str],
) -> Callable[..., Report]:
    numbers = dict.fromkeys([*inputs, *defaults])
    for name in (*numbers, *choices):
        if name in CASE_KEYS.keys() - {"detail"} or (name in numbers and name in choices):
            raise InputError(f"{name}: this name is taken, so it cannot be an input.")
    for name in (each for each in results if each.rpartition(".")[2] not in source.symbols):
        raise InputError(f"results: {name} is no symbol. {suggestion(name, source.symbols)}")
    fields: list[Field] = [_number(source, name, defaults) for name in numbers]
    fields += [
        Choice(name, verbatim(name), {each: verbatim(each) for each in words}, "", required=True)
        for name, words in choices.items()
    ]
    name = derive.__name__
    check = own_check(
        name.replace("_", "-"), worded(title), source.standard, fields, derive, results, not_covered
    )
    home = f"{derive.__module__}.{name}" if derive.__qualname__ == name else ""
    function = as_function(check, Program(host.name, host.version, (check,), (), home))
    function.__name__ = function.__qualname__ = name
    function.__module__ = derive.__module__
    return function


def _number(source: Source, name: str, defaults: Mapping[str, object]) -> Number:
    if name not in source.symbols:
        raise InputError(
            f"{name}: {source.standard} has no such symbol. {suggestion(name, source.symbols)}"
        )
    symbol, given = source[name], defaults.get(name)
    if given is None:
        return Number(symbol, "", required=name not in defaults)
    try:
        return Number(symbol, "", default=Default(read_value(given, symbol, "en").value))
    except InputError as error:
        raise InputError(f"The default {name} = {quoted(given)}: {error}") from None
