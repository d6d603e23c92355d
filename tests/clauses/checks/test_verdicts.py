"""The cases of verdicts.toml, and further ones of their kinds.

Beside a case's own keys: `expect` and `between` hold results in N and mm, `flag` is a pattern that
a warning must hold, and `no_flag` one that none may.
"""

import re
import tomllib
from pathlib import Path

import pytest

import platetrace
import scratch
from mechanics.trials import Trial

CASES = tomllib.loads(Path(__file__).with_name("verdicts.toml").read_text("utf-8"))["case"]


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_a_verdict(case):
    sheet = platetrace.run({key: case[key] for key in ("check", "annex", "input") if key in case})
    record, warnings = sheet.record(), "\n".join(sheet.warnings)
    values = {name: each["value"] for name, each in record["results"].items()}
    values["utilisation"] = sheet.utilisation
    assert case.keys() & {"verdict", "expect", "between", "flag"}
    assert sheet.verdict == case.get("verdict", sheet.verdict)
    for name, value in case.get("expect", {}).items():
        assert values[name] == pytest.approx(value, rel=0.004)
    for name, (least, greatest) in case.get("between", {}).items():
        assert least <= values[name] <= greatest
    assert re.search(case.get("flag", ""), warnings)
    assert "no_flag" not in case or not re.search(case["no_flag"], warnings)
    assert list(scratch.trace_faults(record)) == []


def flat(y, h=160, t=16, **more):
    return {"shape": "flat", "y": y, "h": h, "t": t} | more


def other_side(trial, words):
    """The utilisation that the one warning with these words gives for the other side."""
    (line,) = (each for each in trial.sheet().warnings if words in each)
    return float(re.search(r"would be ([\d.]+) instead", line)[1])


WEB = {"h_w": 2000, "t_w": 12, "a": 3000, "f_y": 355}
FLANGES = {"b_top": 600, "t_top": 30, "b_bottom": 600, "t_bottom": 30}
PANEL = {"a": 3000, "b": 2000, "t": 12, "f_y": 355}
TOKENS = [flat(y, 12, 2) for y in (500, 1000, 1500)]


@pytest.mark.parametrize(
    ("check", "given"),
    [
        ("girder", WEB | FLANGES | {"V_Ed": 1.5e6, "M_Ed": 2e9}),
        ("shear", WEB | {"V_Ed": 1.5e6, "a": 1500}),
        ("stiffened-panel", PANEL | {"sigma_Ed": 90}),
        ("reduced-stress", PANEL | {"tau": 60, "a": 1500}),
    ],
)
def test_token_stiffeners_warn_with_the_utilisation_of_the_case_without_them(check, given):
    bare = Trial(check, "recommended", given | {"stiffeners": []})
    found = other_side(bare.with_("stiffeners", TOKENS), "too slight")
    assert found == pytest.approx(bare.utilisation(), rel=1e-3)
    assert not any(
        "too slight" in each for each in bare.with_("stiffeners", [flat(700)]).sheet().warnings
    )


@pytest.mark.parametrize(
    ("trial", "key", "values", "words"),
    [
        (
            Trial("shear", "recommended", WEB | {"V_Ed": 2e6, "stiffeners": [flat(1000, 100, 10)]}),
            "a",
            (5999.9, 6000),
            "near 3",
        ),
        (
            Trial("girder", "recommended", WEB | FLANGES | {"t_w": 30, "F_Ed": 2e6, "s_s": 200}),
            "M_Ed",
            (-1e6, 1e6),
            "next to no stress",
        ),
        (
            Trial(
                "stiffened-panel",
                "recommended",
                PANEL | {"sigma_Ed": 150, "stiffeners": [flat(400, 100, 10), flat(1000, 100, 10)]},
            ),
            "psi",
            (-1.0001, -0.9999),
            "neutral axis",
        ),
    ],
    ids=["A.3", "7.2", "A.2"],
)
def test_at_a_jump_of_the_standard_each_side_warns_with_the_other(trial, key, values, words):
    sides = [trial.with_(key, each) for each in values]
    for here, there in sides, sides[::-1]:
        assert other_side(here, words) == pytest.approx(there.utilisation(), rel=3e-3)


def test_a_given_critical_stress_warns_until_its_partner_is_given_too():
    case = {"a": "3 m", "b": "2 m", "t": "12 mm", "f_y": "355 MPa", "sigma_x": "60 MPa"}
    alone = platetrace.reduced_stress(**case, sigma_cr_x="40 MPa")
    assert ["override x.sigma_cr_c" in each for each in alone.warnings] == [True]
    both = platetrace.reduced_stress(
        **case, sigma_cr_x="40 MPa", override={"x.sigma_cr_c": "30 MPa"}
    )
    assert not any("ξ" in each for each in both.warnings) and both["x.xi"].m == pytest.approx(1 / 3)


@pytest.mark.parametrize("check", ["girder", "shear"])
def test_a_given_end_post_holds_beside_closed_stiffeners(check):
    closed = {"shape": "trapezoid", "y": 1000, "h": 100, "t": 6, "b_root": 200, "b_f": 100}
    given = (
        WEB
        | {"t_w": 6, "V_Ed": 1e6, "stiffeners": [closed]}
        | (FLANGES if check == "girder" else {})
    )
    default = Trial(check, "DE-bridge", given)
    slenderness = default.sheet()["lambda_w"].m
    assert default.sheet()["chi_w"].m == pytest.approx(1.37 / (0.7 + slenderness))
    assert default.with_("end_post", "non-rigid").sheet()["chi_w"].m == pytest.approx(
        0.83 / slenderness
    )


@pytest.mark.parametrize(
    ("check", "given"),
    [
        ("stiffened-panel", PANEL | {"t": 60, "sigma_Ed": 300, "psi": -1}),
        ("reduced-stress", PANEL | {"t": 60, "sigma_x": -270}),
        ("girder", WEB | FLANGES | {"N_Ed": -270 * 62_560}),
    ],
)
def test_a_weaker_stiffener_yields_in_tension(check, given):
    trial = Trial(check, "recommended", given | {"stiffeners": [flat(1900, f_y=235)]})
    assert trial.utilisation() == pytest.approx(270 / 235)


def test_a_web_alone_says_that_its_interaction_is_not_verified():
    given = WEB | {"V_Ed": 1e6, "b_f": 600, "t_f": 30}
    light, heavy = (Trial("shear", "recommended", given | {"M_Ed": M}).sheet() for M in (9e9, 14e9))
    assert light.warnings == [] and heavy.verdict == "pass"
    assert "1 verification not made" in scratch.html_text(heavy) and "7.1" in heavy.warnings[0]
