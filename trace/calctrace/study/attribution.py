"""Traces each difference between an older record and its rerun back to a correction."""

from collections.abc import Iterator, Sequence

from calctrace.sheets.corrections import Correction
from calctrace.study.consistency import Record, steps_of, uses_of

Causes = dict[str, set[Correction]]


def attribute(
    old: Record,
    new: Record,
    changed: set[str],
    of_sheet: Sequence[str],
    corrections: Sequence[Correction],
) -> Causes:
    """For each of the file's names that differ, what explains it: maybe nothing.

    `changed` also holds the steps that only the rerun has. `of_sheet` are the verdict and its like.
    """
    case, given = new["case"], set(_given(new))
    fitting = [each for each in corrections if each.concerns(case["check"], case["annex"], given)]
    before, after = steps_of(old), steps_of(new)
    causes: Causes = {name: set() for name in changed}
    # A step may use one that only the other record has, so one pass does not always do.
    count = -1
    while count < (count := sum(map(len, causes.values()))):
        for steps in before, after:
            earlier: set[Correction] = set()
            for name in filter(changed.__contains__, steps):
                own = {each for each in fitting if each.changes(name)}
                causes[name] |= _of_winners(name, (before, after), causes) or _of_step(
                    before.get(name), after.get(name), own, causes, earlier
                )
                if name in before and name in after:
                    earlier |= causes[name]
    of_verdict = _of_verdict(old, new, causes)
    return dict.fromkeys(of_sheet, of_verdict) | {
        name: causes[name] for name in before if name in changed
    }


def _given(record: Record) -> Iterator[str]:
    yield from record["case"].get("input", ())
    for step in record["steps"]:
        if step.get("origin") == "given":
            value = step["value"]
            yield step["name"]
            yield f"{step['name']}={str(value).lower() if isinstance(value, bool) else value}"


def _of_winners(name: str, records: Sequence[Record], causes: Causes) -> set[Correction]:
    """A greatest or least value follows the operands that it equals, whatever joined the others."""
    winners = [
        each
        for steps in records
        if str(steps.get(name, {}).get("formula")).startswith(("max(", "min("))
        for each in uses_of(steps[name])
        if steps.get(each, {}).get("value") == steps[name].get("value")
    ]
    return set[Correction]().union(*(causes.get(each, ()) for each in winners))


def _of_step(
    old: Record | None,
    new: Record | None,
    own: set[Correction],
    causes: Causes,
    earlier: set[Correction],
) -> set[Correction]:
    """`own` are the corrections that name it, `earlier` those that changed a value before it."""
    moved = [
        causes[name] for step in (old, new) if step for name in uses_of(step) if name in causes
    ]
    inherited = set[Correction]().union(*moved)
    if old and new and all(old.get(key) == new.get(key) for key in ("kind", "formula", "uses")):
        if moved and new["kind"] != "numerical":
            return inherited
        return own | inherited
    # A changed value can lead to other clauses, and the record does not hold why.
    return own | inherited or set(earlier)


def _of_verdict(old: Record, new: Record, causes: Causes) -> set[Correction]:
    """By the verifications that govern or fail in either record, all of which must be explained."""
    deciding = {f"{each.get('governing')}.verification" for each in (old, new)} | {
        name
        for record in (old, new)
        for name, step in steps_of(record).items()
        if step.get("passes") is False
    }
    moved = [causes[name] for name in deciding if name in causes]
    return set[Correction]().union(*moved) if all(moved) else set()
