"""Implausible input gets a warning that blames the right key and suggests a unit."""

import pytest

import scratch
from calctrace.base.errors import InputError
from calctrace.base.text import Text
from calctrace.base.units import REGISTRY
from calctrace.cli.reporting import outcome
from calctrace.inputs.typed import as_text, read_value
from calctrace.sheets.plausible import Load, Ratio, StandsIn, Usual

LIMITS = (
    Usual("l", 10, 50_000),
    Usual("t", 0.5, 200),
    Usual("f", 100, 1000, supersedes=True),
    Usual("A", 10, 1e7),
    Usual("k", 0.2, 0.4),
    Ratio("l", "t", 5, 1000),
    Ratio("A", "l*t", 0.5, 2),
    Load("F", lambda given: given["l"] * given["t"] * 100),
    Load("V_bw_Rd", lambda given: given["l"] * given["t"] * 100),
)
USUAL = {"l": "1000 mm", "t": "10 mm", "F": "500 kN"}


def reads_all(sheet):
    for name in list(sheet.own):
        sheet.value(name)


def warnings(calculate=reads_all, language="en", **changes):
    return scratch.run(calculate, USUAL | changes, {"limits": LIMITS}, language=language).warnings


@pytest.mark.parametrize(
    "changes",
    [{}, {"l": "1 m"}, {"t": "0 mm", "F": None}, {"F": "0 kN"}, {"F": "-2000000 N"}, {"k": 0.4}],
)
def test_ordinary_input_is_left_alone(changes):
    assert warnings(**changes) == []


@pytest.mark.parametrize(
    ("changes", "begins", "ends"),
    [
        ({"l": "1 mm"}, "l = 1 mm (Meaning of l) lies outside", "10 mm to 50 m. Did you mean 1 m?"),
        ({"t": "10m"}, "t = 10 m ", "Did you mean 10 mm?"),
        ({"t": "10000 mm"}, "t = 10000 mm ", "Check value and unit."),
        ({"l": "20 mm"}, "l = 20 mm (Meaning of l) is out of proportion to t = 10 mm", "20 cm?"),
        ({"t": "0.8 mm"}, "t = 0.8 mm ", "Did you mean 0.8 cm?"),
        ({"A": "100 mm2"}, "A = 100 mm² ", "Did you mean 100 cm²?"),
        ({"f": "24 MPa"}, "f = 24 MPa ", "Did you mean 24 kN/cm², that is 240 MPa?"),
        ({"k": 0}, "k = 0 ", "0.2 to 0.4. Check the value."),
        (
            {"F": "-500000 kN"},
            "F = -500000 kN ",
            "-500000 N? If it is right, check the dimensions.",
        ),
        ({"F": "0.5 kN"}, "F = 0.5 kN ", "Did you mean 0.5 MN?"),
        ({"F": "500 N"}, "F = 500 N ", "Did you mean 500 kN?"),
        ({"F": "50 kp"}, "F = 50 kp ", "Did you mean 50 Mp?"),
    ],
)
def test_one_slip_gets_one_warning(changes, begins, ends):
    (warning,) = (each for each in warnings(**changes) if "kp is taken" not in each)
    assert warning.startswith(begins) and warning.endswith(ends)


def test_two_slips_do_not_hide_each_other():
    found = warnings(l="1 mm", t="0.01 mm")
    assert [each.rpartition("mean ")[2] for each in found] == ["1 m?", "0.01 m?"]


def test_the_warning_is_german_too():
    assert warnings(language="de", l="1,5 mm") == [
        "l = 1,5 mm (Bedeutung von l) liegt außerhalb des üblichen Bereichs von 10 mm bis 50 m. "
        "Ist 1,5 m gemeint?"
    ]


def test_a_trace_beside_a_real_load_is_told_from_a_slip_by_its_unit():
    assert warnings(V_bw_Rd="0.3 kN") == warnings(V_bw_Rd=REGISTRY.Quantity(0.3, "kN")) == []
    assert [each[:16] for each in warnings(V_bw_Rd="300 N")] == ["V_bw_Rd = 300 N "]


@pytest.mark.parametrize("value", [1500.0, -0.1 - 0.2, 1e-12, 1234567.8901234567, 1e18, 0.0])
@pytest.mark.parametrize("language", ["en", "de"])
def test_a_force_that_the_program_writes_is_in_kn_and_loses_nothing(value, language):
    force = scratch.SYMBOLS["F"]
    text = as_text(value, force.unit)
    assert text.endswith(" kN") and read_value(text, force, language).value == value


def test_a_refusal_names_the_slip_after_its_own_cause():
    def refuses(sheet):
        raise InputError("No solution.")

    with pytest.raises(InputError, match=r"^No solution\.\nl = 1 mm .* 1 m\?$"):
        warnings(refuses, l="1 mm")


def test_a_clause_does_not_warn_of_the_same_input_again():
    def warns(sheet):
        reads_all(sheet)
        sheet.warn(Text("{label} is odd.", "")(label=sheet.step("f").label))

    assert warnings(warns, f="900 MPa") == ["f is odd."]
    assert [each[:12] for each in warnings(warns, f="9000 MPa")] == ["f = 9000 MPa"]


def test_judging_an_input_is_not_using_it():
    assert len([each for each in warnings(lambda sheet: None) if "nothing on this" in each]) == 3


@pytest.mark.parametrize(("typed", "meant"), [("50 kp", " 50 Mp?"), ("0.00001 N", "and unit.")])
def test_beside_a_real_load_a_small_unit_is_a_slip_and_only_a_real_load_is_suggested(typed, meant):
    assert warnings(V_bw_Rd=typed)[0].endswith(meant)


def test_swapped_inputs_get_one_warning_and_no_unit():
    (warning,) = warnings(l="5 mm", t="1000 mm")
    assert "l = 5 mm" in warning and "t = 1000 mm" in warning and warning.endswith("swapped?")


def test_no_unit_is_suggested_beside_a_partner_that_is_plausible_in_none():
    assert [each for each in warnings(l="1 mm", t="90000 mm") if "mean" in each] == []


def verifies(sheet):
    reads_all(sheet)
    if not sheet.has("A"):
        sheet.derive(scratch.source().equation("1", "A = l*t"))
    sheet.verify(sheet.derive(scratch.source().equation("2", "eta = t/l")), "It")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("language", "words"), [("en", "1 doubtful input"), ("de", "1 Eingabe zweifelhaft")]
)
def test_a_slip_stands_beside_the_verdict(language, words):
    sheet = scratch.run(verifies, USUAL | {"F": "500 N"}, {"limits": LIMITS}, language=language)
    assert outcome(sheet) == "Passes, utilisation 0.01, 1 doubtful input"
    for text in str(sheet), scratch.html_text(sheet), scratch.pdf(sheet).pages[0].extract_text():
        text = " ".join(text.split())
        assert text.index(words) < text.index("F = 500 N") < text.index("Doc, 2")


@pytest.mark.parametrize(("area", "count"), [(11_000, 0), (13_000, 1)])
def test_an_input_far_above_the_result_that_it_stands_in_for(area, count):
    limits = (*LIMITS, StandsIn("A", 1.2, Text("Why?", "Warum?")))
    sheet = scratch.run(verifies, USUAL | {"A": f"{area} mm2"}, {"limits": limits})
    assert sheet["A"].m_as("mm^2") == area
    assert [
        each.startswith("A = 13000 mm²") and "10000\u00a0mm²" in each for each in sheet.warnings
    ] == [True] * count
