"""Any mix of a check's declared inputs gives a sheet that can be followed, or a clear refusal."""

import random
import re

import pytest

import platetrace
import scratch
from calctrace.sheets import account
from calctrace.sheets.check import Choice, Grouped, Named, Number, Parts, Series
from platetrace.program import PROGRAM


def varied(example, rng):
    if not isinstance(example, str):
        return example
    number, unit = example.split(" ", 1)
    return f"{float(number) * rng.choice([1, 1, 1, 1, 0.3, 0.7, 2.5, 0]):.6f} {unit}"


def random_case(check, seed):
    rng = random.Random(seed)
    # A whole's parts have been mixed on their own, and few of those mixes go together.
    usual, seldom = (1, 0.03) if check.has_parts else (0.85, 0.25)
    wanted = {
        each.key
        for each in check.inputs
        if each.required or rng.random() < (usual if each.key in check.typical else seldom)
    }
    for group in (*check.one_of, *check.not_both):
        if group in check.one_of or wanted.intersection(group):
            wanted = wanted.difference(group) | {rng.choice(group)}
    given = {}
    for each in (each for each in check.inputs if each.key in wanted):
        if isinstance(each, Number):
            given[each.key] = varied(each.example, rng) if rng.random() < 0.4 else each.example
        elif isinstance(each, Choice):
            given[each.key] = rng.choice(list(each.options) or [each.example])
        elif isinstance(each, Parts | Series | Named | Grouped):
            given[each.key] = each.example
    for each in check.inputs:
        if isinstance(each, Choice) and each.catalogue and each.key in given:
            is_named = given[each.key] not in each.options
            spared = each.catalogue.gives if is_named else ()
            given = {key: one for key, one in given.items() if key not in spared}
    return {
        "check": check.name,
        "input": given,
        "language": rng.choice(["en", "de"]),
        "annex": rng.choice(check.annexes).name,
    }


def mended(case):
    """Without the inputs that are refused, since few mixes of many inputs go together."""
    check = next(each for each in PROGRAM.checks if each.name == case["check"])
    optional = {each.key for each in check.inputs if not each.required}
    for _ in range(8):
        try:
            platetrace.run(case)
            break
        except platetrace.InputError as error:
            named = (re.findall(r"\w+", each) for each in error.faults)
            given = optional.intersection(case["input"])
            blamed = {next((one for one in words if one in given), None) for words in named}
            kept = {key: each for key, each in case["input"].items() if key not in blamed}
            if kept == case["input"]:
                break
            case = case | {"input": kept}
    return case


def gaps(sheet):
    """In its account: a verification that the check does not declare, or one without a reason."""
    ledger, duties = sheet._finished.ledger, sheet._finished.case.check.duties
    for each in ledger.verifications:
        if not any(duty.covers(each.title) for duty in duties):
            yield f"{each.title.plain()} is no duty"
    yield from (
        each.title.plain() for each in ledger.omissions if each.reason is account.UNEXPLAINED
    )


def faults(case):
    """None if it is refused."""
    try:
        sheet = platetrace.run(case)
    except platetrace.InputError:
        return None
    found = [*scratch.trace_faults(sheet.record()), *scratch.twice_printed(sheet), *gaps(sheet)]
    body = re.sub("(?s)<script>.*?</script>", "", scratch.html(sheet).partition("<body>")[2])
    return found + re.findall(r"\bnan\b|\{\w+\}", body)


@pytest.mark.slow
@pytest.mark.parametrize(
    "check",
    [each for each in PROGRAM.checks if not each.is_costly],
    ids=lambda each: each.name,
)
def test_a_random_mix_of_inputs(check):
    cases = [random_case(check, seed) for seed in range(24)]
    found = [faults(mended(each) if check.name == "girder" else each) for each in cases]
    assert [each for each in found if each] == []
    assert faults(scratch.EXAMPLES / f"{check.name}.toml") == []
    # Few mixes give the letter's stiffener in exactly one of its ways.
    assert [] in found or check.name == "measured-stiffener"
