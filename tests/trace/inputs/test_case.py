import json

import pint
import pytest

import platetrace

PLATE = {"b": "1500 mm", "t": "10 mm", "f_y": "355 MPa"}
FLAT = {"shape": "flat", "y": "500 mm", "h": "160 mm", "t": "16 mm"}


def faults(**case):
    with pytest.raises(platetrace.InputError) as caught:
        platetrace.run({"check": "plate", "input": PLATE} | case)
    return caught.value.faults


def test_all_faults_are_reported_at_once():
    given = {"b": "1,500 mm", "t": "0 mm", "pis": -1, "support": "free"}
    assert faults(annex="DE", input=given) == (
        'annex = "DE": expected one of "recommended", "recommended-bridge", "DE-building", '
        '"DE-bridge", "UK-building".',
        "pis: unknown key. Did you mean psi?",
        'b = "1,500 mm": 1,500 can mean 1500 or 1.5. Write 1500 or 1.500.',
        't = "0 mm": must be greater than 0.',
        'support = "free": expected one of "internal", "outstand-free-edge", '
        '"outstand-supported-edge".',
        'f_y or steel: missing. Give f_y, a stress with its unit, such as "12 MPa" (yield '
        'strength); or steel, one of "S235", "S275", "S355", "S420", "S460", "St 37", "St 52" '
        "(steel grade).",
    )


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ({"format": 2}, "newer version"),
        ({"format": "one"}, "expected 1"),
        ({"check": "plates"}, '"plate"'),
        ({"language": "fr"}, '"en", "de"'),
        ({"inputs": {}}, "Did you mean input?"),
        ({"input": 3}, "expected the table"),
        ({"override": 3}, "expected the table"),
        ({"project": {"autor": "x"}}, "project.autor: unknown key. Did you mean author?"),
        ({"title": ["a"]}, "expected text"),
        ({"title": "x" * 301}, "longer than 300"),
        ({"title": "a\x1b[2J"}, "control character"),
        ({"input": PLATE | {"steel": "S355"}}, "f_y and steel: give only one"),
        ({"input": PLATE | {"T": "12 mm"}}, "t is given twice"),
        (
            {"input": PLATE | {"psi": -3.5}},
            "psi = -3.5: outside the range of EN 1993-1-5, Table 4.1",
        ),
        ({"input": PLATE | {"psi": 1.2}}, "psi = 1.2: must be at most 1"),
        ({"override": {"rho": -0.5}}, "override.rho = -0.5: must be greater than 0 and at most 1"),
    ],
)
def test_is_refused(case, words):
    assert words in "\n".join(faults(**case))


@pytest.mark.parametrize(
    ("stiffeners", "words"),
    [
        ([FLAT] * 201, "201 are given; the limit is 200"),
        (FLAT, "expected a list"),
        (["flat"], "stiffener_1 = "),
        ([FLAT, {"y": "1 m"}], "stiffener_2.shape: missing"),
        ([FLAT | {"shape": "tee"}], "stiffener_1.b_f: missing"),
        ([FLAT | {"h": 160}], "stiffener_1.h = 160: the unit is missing"),
    ],
)
def test_a_fault_names_its_part(stiffeners, words):
    given = PLATE | {"a": "3 m", "stiffeners": stiffeners}
    assert words in "\n".join(faults(check="stiffened-panel", input=given))


def test_letter_case_is_ignored_where_that_is_unambiguous():
    case = {
        "Check": "Plate",
        "ANNEX": "de-bridge",
        "Input": {"B": "1.5 m", "T": "1 cm", "Steel": "s 355"},
    }
    assert platetrace.run(case)["rho"] == platetrace.plate(**PLATE)["rho"]


def test_kilopond_gets_its_note():
    assert "10 N" in platetrace.plate(**PLATE | {"f_y": "3550 kp/cm²"}).warnings[0]


@pytest.mark.slow
def test_the_record_runs_again_also_from_quantities():
    units = pint.UnitRegistry()
    given = PLATE | {"t": 12.345 * units.mm, "a": 1 * units.m}
    record = platetrace.plate(
        **given, language="de", override={"sigma_cr_p": 1.234 * units.MPa}
    ).record()
    assert platetrace.run(json.loads(json.dumps(record["case"]))).record() == record


def test_the_fingerprint_follows_the_values_and_not_their_spelling():
    def fingerprint(**changes):
        return platetrace.plate(**PLATE | changes).record()["fingerprint"]

    assert fingerprint() == fingerprint(b="1.5 m", title="Other", language="de")
    changes = [{}, {"t": "11 mm"}, {"annex": "DE-bridge"}, {"override": {"rho": 0.3}}]
    assert len({fingerprint(**each) for each in changes}) == 4


def test_each_input_says_where_it_came_from():
    def origins(**more):
        steps = platetrace.plate(**PLATE, sigma_Ed="10 MPa", **more).record()["steps"]
        return {each["name"]: each["origin"] for each in steps if each["kind"] == "input"}

    german = origins(annex="DE-building")
    assert [german[name] for name in ("b", "psi", "gamma_M0")] == ["given", "default", "annex"]
    assert origins(annex="DE-bridge")["gamma_M0"] == "to be confirmed"
    assert origins(annex="DE-bridge", gamma_M0=1.1)["gamma_M0"] == "given"


def test_a_partial_factor_below_the_annexs_gets_a_warning():
    sheet = platetrace.plate(**PLATE, sigma_Ed="10 MPa", annex="DE-bridge", gamma_M0=1.0)
    assert sheet.warnings == ["γ_M0 = 1 is given, which is less than the default of 1.1."]
