"""What `verify` compares of the parts of a whole."""

import math
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from calctrace.base.errors import InputError, printable, quoted
from calctrace.inputs.case import Case, read_case
from calctrace.sheets.check import Program
from calctrace.sheets.steps import Found
from calctrace.study import running
from calctrace.study.consistency import Record, contradictions, steps_of
from calctrace.study.wholes.reopening import parts_in

# A part's runs share the solver's matrices, so its single run may differ in the fifth digit.
_TOLERANCE, _WITH_SOLVER = 1e-9, 2e-4
_WORDING = "governing", "case"


def entries(record: Record, with_wording: bool) -> Iterator[tuple[str, str, object]]:
    """Each value of each part: the part's name, the value's key within it, and the value."""
    seen = Counter[str]()
    for number, part in enumerate(parts_in(record), 1):
        name = str(part.get("name", f"part {number}"))
        seen[name] += 1
        name += " (once more)" * (seen[name] - 1)
        yield name, "", "a part"
        for key, value in part.items():
            if key != "name" and (with_wording or key not in _WORDING):
                yield from ((name, *each) for each in _flat(key, value))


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
    for name in contradictions(record, {"fingerprint": fingerprint, "steps": []}, set(steps)):
        yield f"{printable(name)}: the file contradicts itself."
    if record.get("verdict") != "fail" and any(each.get("verdict") == "fail" for each in parts):
        yield "verdict: a part fails, but the whole does not."
    taken = Counter(
        repr(each.get("computed", each.get("value")))
        for each in steps.values()
        if each.get("kind") in ("numerical", "override") and not each.get("uses")
    )
    for part in parts:
        name, utilisation = printable(str(part.get("name"))), repr(part.get("utilisation"))
        found = [f"{name}{each}" for each in _of_part(part, program)]
        if not (found or taken[utilisation] > 0):
            found.append(f"{name}: its utilisation is not among the results of the whole.")
        taken[utilisation] -= 1
        yield from found
    if not parts or taken.total() > 0:
        yield "parts: the results of the whole rest on more parts than the file has."


def _of_part(part: Record, program: Program) -> Iterator[str]:
    if not isinstance(given := part.get("case"), dict):
        yield ": the file has no case for it."
        return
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
        yield f" (verdict): the file has {printable(str(verdict))}, its case gives {ledger.verdict}."
