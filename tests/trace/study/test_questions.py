"""why, sensitivity, solve and sweep, against closed forms and finite differences."""

import math
import re
import tomllib

import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from platetrace.__main__ import app

EACH_STANDARD = ["girder", "measured-stiffener", "tgl-plate"]
EPSILON = math.sqrt(235 / 355)


def example(name):
    return tomllib.loads((scratch.EXAMPLES / f"{name}.toml").read_text("utf-8"))


def plate(**more):
    return {"check": "plate", "input": {"b": "1500 mm", "t": "10 mm", "f_y": "355 MPa"} | more}


def test_why_has_only_what_the_value_rests_on():
    answer = platetrace.why(plate(sigma_Ed="90 MPa"), "lambda_p")
    assert {each["name"] for each in answer.rows} == {
        "b",
        "t",
        "f_y",
        "psi",
        "epsilon",
        "k_sigma",
        "lambda_p",
    }
    assert "28.4" in str(answer) and "Passes" not in str(answer)
    page = answer._repr_html_()
    assert set(re.findall(r'href="#([^"]+)', page)) <= set(re.findall(r' id="([^"]+)', page))


def test_why_ends_at_an_override():
    answer = platetrace.why(plate() | {"override": {"rho": 0.5}}, "b_eff")
    assert "lambda_p" not in {each["name"] for each in answer.rows}


def test_the_sensitivity_of_a_power_law_is_its_exponents():
    rows = platetrace.sensitivity(plate(psi=0.5), "lambda_p").rows
    found = {each["input"]: each["percent_per_percent"] for each in rows}
    assert found == pytest.approx({"b": 1, "t": -1, "f_y": 0.5, "psi": 0.25 / 1.55})
    assert {each["method"] for each in rows} == {"symbolic"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "result", "more", "tolerance"),
    [
        ("girder", "eta_3", {"N_Ed": "400 kN"}, 1e-4),
        ("stiffened-panel", "rho_c", {"psi": 0.6}, 1e-4),
        ("measured-stiffener", "eta_B", {}, 1e-4),
        ("tgl-plate", "utilisation", {"psi": -0.6}, 1e-4),
        ("girder", "eta_1", {"iterate": True, "t_w": "8 mm", "M_Ed": "4500 kNm"}, 5e-3),
        ("critical-stress", "k_sigma", {}, 5e-3),
    ],
)
def test_sensitivities_agree_with_finite_differences(name, result, more, tolerance):
    case = example(name)
    case["input"] |= more
    base, rows = platetrace.run(case), platetrace.sensitivity(case, result).rows
    assert len(rows) > 3
    assert any(each["method"] == "numerical" for each in rows) == (tolerance > 1e-3)
    for row in (each for each in rows if each["input"] in case["input"]):
        key, step = row["input"], 20 * tolerance**2 if tolerance < 1e-3 else 2e-3
        low, high = (
            platetrace.run(case | {"input": case["input"] | {key: base[key] * share}})[result].m
            for share in (1 - step, 1 + step)
        )
        assert row["percent_per_percent"] == pytest.approx(
            (high - low) / (2 * step * base[result].m), abs=tolerance
        ), key


def test_an_input_at_a_branch_point_is_differenced_and_marked():
    (row,) = (each for each in platetrace.sensitivity(plate(psi=1), "k_sigma").rows)
    assert (row["method"], row["percent_per_percent"]) == (
        "branch",
        pytest.approx(-1 / 2.05, rel=1e-3),
    )


def test_solve_finds_the_root_of_winters_formula_on_the_safe_side():
    # ρ = 200/355 in Eq. (4.2), solved for the slenderness.
    rho = 200 / 355
    exact = 1500 / (56.8 * EPSILON * (1 + math.sqrt(1 - 0.88 * rho)) / (2 * rho))
    found = platetrace.solve(plate(sigma_Ed="200 MPa"), "t")
    assert exact <= found.value.m_as("mm") < exact + 0.011
    assert (found.sheet.verdict, found.sheet["t"]) == ("pass", found.value)
    assert platetrace.solve(plate(sigma_Ed="200 MPa"), "t", step="2 mm").value.m == 2 * math.ceil(
        exact / 2
    )


@pytest.mark.slow
def test_solve_finds_a_load_of_either_sign_and_several_together():
    case = example("girder")
    case["input"] = {
        key: value for key, value in case["input"].items() if key not in ("F_Ed", "s_s")
    }
    case["input"] |= {"M_Ed": "-1000 kNm", "V_Ed": "50 kN"}
    found = platetrace.solve(case, ["M_Ed", "V_Ed"])
    assert found.value.m_as("N*mm") == pytest.approx(-355 * found.sheet["W_eff"].m, rel=1e-3)
    assert found.sheet["V_Ed"].m == pytest.approx(-found.value.m / 20)


@pytest.mark.slow
def test_solve_finds_a_narrow_pass_before_a_jump_and_warns_of_it():
    """Above 40 mm S355 has 335 MPa, so a stocky plate passes, fails and passes again."""
    case = plate(f_y=None, steel="S355", b="400 mm", t="20 mm", N_Ed=f"{355 * 400 * 39.9} N")
    found = platetrace.solve(case, "t")
    assert found.value.m == pytest.approx(39.9, abs=0.011)
    assert "fails again" in str(found)
    assert "fails again at about 41 mm to 42 mm" in str(
        platetrace.solve(case, "t", step="1 mm", high="60 mm")
    )


def test_solve_says_when_there_is_none(tmp_path):
    case = tmp_path / "case.toml"
    case.write_text(
        'check = "plate"\n[input]\nb = "1 m"\nt = "10 mm"\nf_y = "355 MPa"\nsigma_Ed = "400 MPa"'
    )
    result = CliRunner().invoke(app, ["solve", str(case), "t", "-o", str(tmp_path / "a.txt")])
    assert result.exit_code == 1
    assert "No t from 1 mm to 100 mm passes. The least utilisation is 1.127" in result.stdout
    assert not (tmp_path / "a.txt").exists()


def test_sweep_marks_where_the_plate_becomes_fully_effective():
    answer = platetrace.sweep(
        plate(), {"t": "20 mm .. 60 mm", "b": ["1.5 m", "9 m"]}, results=["rho"], points=5
    )
    plateau = 1500 / (56.8 * EPSILON * (0.5 + math.sqrt(0.03)))
    (place,) = re.findall(r"t = ([\d.]+)\smm and b = 1500", str(answer))
    assert float(place) == pytest.approx(plateau, abs=0.02)
    assert [
        (each["t [mm]"], each["b [mm]"], each["rho"])
        for each in answer.rows
        if each["branch_changes"]
    ] == [(50, 1500, 1)]


def test_a_refused_point_stays_in_the_sweep():
    rows = platetrace.sweep(plate(), {"psi": "-4; -1; 1"}, results=["k_sigma"]).rows
    assert [(each["k_sigma"], each["verdict"]) for each in rows] == [
        (None, "error"),
        (23.9, "none"),
        (4, "none"),
    ]


@pytest.mark.slow
@pytest.mark.parametrize("name", EACH_STANDARD)
def test_each_command_writes_its_files_for_each_standard(tmp_path, name):
    case = str(scratch.EXAMPLES / f"{name}.toml")
    result = ["eta_B"] * (name == "measured-stiffener")
    commands = [
        ["why", case, *result],
        ["sensitivity", case, *result],
        ["sweep", case, "a=2m..3m", "--points", "3"],
        ["diff", case, case],
    ]
    for words in commands:
        paths = [
            tmp_path / f"{words[0]}.{ending}"
            for ending in ("pdf", "html", "docx", "tex", "md", "csv", "xlsx", "json")
        ]
        options = [word for path in paths for word in ("-o", str(path))]
        assert CliRunner().invoke(app, [*words, *options], catch_exceptions=False).exit_code == 0
        assert all(path.stat().st_size for path in paths)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["why", "rho_x"], "Did you mean rho"),
        (["solve", "steel"], "not a number"),
        (["solve", "N_Ed"], "give it a value other than 0"),
        (["solve", "t", "--step", "1"], "the unit is missing"),
        (["solve", "t", "--step", "0.001 mm"], "more than 5000 steps"),
        (["solve", "t", "--from", "9 mm", "--to", "8 mm"], "is empty"),
        (["sweep", "t"], "expected an input with its range"),
        (["sweep", "t=8..20mm"], "the unit is missing"),
        (["sweep", "t=8mm..20mm", "--points", "9999"], "between 2 and 500"),
    ],
)
def test_a_bad_question_gets_its_cause(words, message):
    result = CliRunner().invoke(
        app, [words[0], str(scratch.EXAMPLES / "plate.toml"), *words[1:]], catch_exceptions=False
    )
    assert (result.exit_code, message in result.stderr) == (2, True)
