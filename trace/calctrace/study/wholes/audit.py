"""What `verify` compares of the parts of a whole."""

import math
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from calctrace.base.errors import InputError, printable, quoted
from calctrace.inputs.case import Case, read_case
from calctrace.sheets.check import Program
from calctrace.sheets.steps import Found
from calctrace.sheets.whole import scope_of
from calctrace.study import running
from calctrace.study.consistency import Record, contradictions, steps_of, uses_of
from calctrace.study.wholes.reopening import parts_in

# A part's runs share the solver's matrices, so its single run may differ in the fifth digit.
_TOLERANCE, _WITH_SOLVER = 1e-9, 2e-4
_OF_A_PART = ".utilisation"
_WORDING = "governing", "shown", "case.title", "case.table"


def entries(record: Record, with_wording: bool) -> Iterator[tuple[str, str, object]]:
    """Each value of each part: the part's name, the value's key within it, and the value."""
    seen = Counter[str]()
    for number, part in enumerate(parts_in(record), 1):
        name = str(part.get("name", f"part {number}"))
        seen[name] += 1
        name += " (once more)" * (seen[name] - 1)
        yield name, "", "a part"
        for key, value in part.items():
            for own, each in _flat(key, value) if key != "name" else ():
                if with_wording or not own.startswith(_WORDING):
                    yield name, own, each


def _flat(key: str, value: object) -> Iterator[tuple[str, object]]:
    if isinstance(value, dict | list) and value and key.count(".") < 9:
        for own, each in value.items() if isinstance(value, dict) else enumerate(value, 1):
            yield from _flat(f"{key}.{own}", each)
    else:
        yield key, value


def without_table(record: Record, case: Case, program: Program) -> Iterator[str]:
    """Runs each part's own case, and holds the whole's record against its parts and itself."""
    parts, steps = parts_in(record), steps_of(record)
    # An override enters the fingerprint with a unit that only a run knows.
    fingerprint = record.get("fingerprint") if case.overrides else case.fingerprint({})
    # An entry of a list of numbers is no result, so what uses one cannot be recomputed.
    results = record["results"].keys()
    tested = {name for name, each in steps.items() if uses_of(each) and {*uses_of(each)} <= results}
    for name in contradictions(record, {"fingerprint": fingerprint, "steps": []}, tested):
        yield f"{printable(name)}: the file contradicts itself."
    if record.get("verdict") != "fail" and any(each.get("verdict") == "fail" for each in parts):
        yield "verdict: a part fails, but the whole does not."
    taken = {
        name.removesuffix(_OF_A_PART): each.get("computed", each.get("value"))
        for name, each in steps.items()
        if name.endswith(_OF_A_PART)
    }
    load_cases = {name for each in case.tables.values() for name in each.hashes}
    for part in parts:
        name, utilisation = printable(str(part.get("name"))), part.get("utilisation")
        yield from (f"{name}{each}" for each in _of_part(part, load_cases, program))
        if taken.pop(scope_of(name), utilisation) != utilisation:
            yield f"{name}: the results of the whole have another utilisation for it."
    yield from (f"{printable(each)}: the file has its result, but not the part." for each in taken)


def _of_part(part: Record, load_cases: set[str], program: Program) -> Iterator[str]:
    if not isinstance(given := part.get("case"), dict):
        yield ": the file has no case for it."
        return
    # One that stands for several of the table's is named in the title alone.
    load_case = str(part.get("load_case"))
    if load_case not in load_cases and load_case not in str(given.get("title")):
        yield f" (load_case): the file has {quoted(load_case)}, which its table lacks."
    try:
        ledger = running.calculate(read_case(given, program, Path()), is_brief=True)
    except InputError as error:
        yield f": its case is refused: {error.faults[0]}"
        return
    found, due = part.get("utilisation"), ledger.governing.utilisation if ledger.governing else 0.0
    tolerance = _WITH_SOLVER if any(isinstance(it, Found) for it in ledger.steps) else _TOLERANCE
    if not (isinstance(found, float) and math.isclose(found, due, rel_tol=tolerance)):
        shown = f"{found:.10g}" if isinstance(found, float) else quoted(found)
        yield f" (utilisation): the file has {shown}, its case gives {due:.10g}."
    if (verdict := part.get("verdict")) != ledger.verdict:
        yield f" (verdict): the file has {quoted(verdict)}, its case gives {ledger.verdict}."
