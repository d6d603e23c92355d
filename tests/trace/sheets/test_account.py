"""A sheet accounts for each duty of its check, and words the jumps that it lies near."""

import pytest

import scratch
from calctrace.base.citation import Citation
from calctrace.base.errors import InputError
from calctrace.base.text import Text
from calctrace.sheets import account
from calctrace.sheets.duties import Duty

SOURCE = scratch.source()
SHARE = SOURCE.equation("1", "eta = a/b")
SECOND = SOURCE.equation("2", "xi = c*eta")
IS_HIGH = SOURCE.condition("2", "is_high", "eta > 0.5", "Is it high?")
FIRST = Duty(Text("First", "Erster"), Citation("Doc", "1"), called_by=("a",))
HIGH = Duty(Text("High", "Hoch"), Citation("Doc", "2"), needs=("c",))
OTHER = Duty(Text("Other", "Anderer"), Citation("Doc", "3"), called_by=("d",))
JUMP = Text("Beyond the jump {outcome}.", "Jenseits des Sprunges {outcome}.")


def calculate(sheet):
    if sheet.has("a"):
        sheet.verify(sheet.derive(SHARE), Text("{it}, left", "{it}, links")(it=FIRST.title))
        if sheet.is_needed(HIGH, IS_HIGH) and sheet.has("c"):
            sheet.verify(sheet.derive(SECOND), HIGH.title)


def run(inputs, **case):
    return scratch.run(calculate, inputs, {"duties": (FIRST, HIGH, OTHER)}, **case)


def states(sheet):
    return {each["title"]: each["state"] for each in sheet.record()["verifications"]}


def test_one_that_is_not_needed_has_its_condition_in_numbers():
    sheet = run({"a": 1, "b": 4})
    assert states(sheet) == {"First, left": "made", "High": "not needed", "Other": "not needed"}
    assert sheet.record()["verifications"][1]["reason"] == "η ≤ 0.5: 0.2500 ≤ 0.5"
    assert "Not given, or zero: d." in str(sheet) and not sheet.warnings


@pytest.mark.slow
@pytest.mark.parametrize(
    ("language", "words"), [("en", "1 verification not made"), ("de", "1 Nachweis nicht geführt")]
)
def test_one_that_is_not_made_stands_beside_the_verdict(language, words):
    sheet = run({"a": 3, "b": 4}, language=language)
    assert sheet.verdict == "pass" and sheet.record()["verifications"][1]["lacks"] == ["c"]
    assert words in scratch.pdf(sheet).pages[0].extract_text()
    assert words in scratch.html_text(sheet) and " c. (Doc, 2)" in sheet.warnings[0]


def test_one_that_the_check_forgets_is_not_made_all_the_same():
    sheet = run({"a": 1, "b": 4, "d": 1})
    assert states(sheet)["Other"] == "not made"
    assert account.UNEXPLAINED.plain() in sheet.warnings[0]


def test_without_a_verdict_all_are_listed_and_none_warns():
    sheet = run({})
    assert set(states(sheet).values()) == {"not made"} and not sheet.warnings


def jumping(sheet):
    if sheet.is_near(IS_HIGH, eta=sheet.derive(SHARE)) and sheet.crosses(JUMP, Citation("Doc")):
        if not sheet.value("c"):
            raise InputError("c: refused.")
        sheet.verify(sheet.derive(SECOND), "Beyond")
    else:
        sheet.value("c")
        sheet.verify("eta", "Here")


@pytest.mark.parametrize(
    ("a", "c", "warnings"),
    [
        (0.5, 3, ["Beyond the jump the utilisation would be 1.5 instead of 0.5. (Doc)"]),
        (0.5, 0, ["Beyond the jump the case would be refused. (Doc)"]),
        (0.5, 1.01, []),
        (0.4, 3, []),
    ],
)
def test_a_jump_nearby_warns_with_the_other_side_and_changes_nothing(a, c, warnings):
    sheet = scratch.run(jumping, {"a": a, "b": 1, "c": c})
    assert (sheet.utilisation, sheet.warnings) == (a, warnings)
