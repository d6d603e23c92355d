"""The sentence with which the comparison opens, against closed forms."""

import math

import pytest

import platetrace
import scratch
from platetrace.procedures.comparison.answer import sentence

PANEL = {"a": "3000 mm", "b": "1000 mm", "sigma_k": "20 MPa", "curve": "b", "gamma_F": 1.5}
EN, TGL = "EN 1993-1-5 (reduced stresses)", "TGL 13503 (without post-critical reserve)"
EVEN = {"f_curve": 1.0, "f_tolerance": 1.0, "f_safety": 1.0}


def answer(language="en", **given):
    sheet = platetrace.run({"check": "compare", "language": language, "input": PANEL | given})
    return sheet._finished.ledger.answer.plain(language).replace("\u00a0", " "), sheet


def said(ratio, post=1.0, language="en", **factors):
    return sentence(ratio, post, EVEN | factors).plain(language).replace("\u00a0", " ")


def test_a_slender_plate_is_held_back_by_tgls_limit_at_the_ideal_stress():
    """Winter's ρ·f_y/γ_F against σ_ki/ν, with t less its tolerance."""
    words, sheet = answer(t="6 mm", f_y="355 MPa")
    t_red, nu = (scratch.step(sheet, name)["value"] for name in ("tgl.t_red", "tgl.nu_z"))
    ideal = 4 * math.pi**2 * 210000 / (12 * 0.91) / 1000**2
    slenderness = math.sqrt(355 / (ideal * 6**2))
    by_en = (slenderness - 0.22) / slenderness**2 * 355 / 1.5
    percent = round(100 * (by_en / (ideal * t_red**2 / nu) - 1))
    assert words.startswith(
        f"{EN} permits {percent} % more stress than {TGL}, chiefly because of TGL's limit at the "
        "ideal buckling stress; "
    )
    assert words in " ".join(scratch.html_text(sheet).split())


def test_a_stronger_steel_for_tgl_is_named_as_the_cause():
    """Neither code reduces so stocky a plate much, so the ratio is near that of the steels."""
    words, sheet = answer(t="80 mm", f_y="235 MPa", sigma_F="450 MPa")
    by_tgl = scratch.step(sheet, "tgl.sigma_perm")["value"]
    percent = round(100 * (by_tgl / (235 / 1.5) - 1))
    assert 80 < percent < 100
    assert words.startswith(f"{TGL} permits {percent} % more stress than {EN}, chiefly because ")
    assert "the different yield strengths" in words
    german, _ = answer("de", t="80 mm", f_y="235 MPa", sigma_F="450 MPa")
    assert f"lässt {percent} % mehr Spannung zu als EN 1993-1-5" in german
    assert "vor allem wegen der verschiedenen Streckgrenzen; " in german


def test_more_is_counted_from_the_lesser_stress():
    assert said(0.8, 1.25, f_curve=0.8) == (
        f"{EN} permits 25 % more stress than {TGL}, chiefly because of the different buckling "
        "curves; with effective widths and TGL's reserve, TGL permits 25 % more."
    )
    assert said(1.25, 0.5, "de", f_safety=1.25).endswith("lässt der Eurocode 100 % mehr zu.")


def test_the_cause_works_the_way_of_the_result_though_a_greater_one_works_against_it():
    words = said(1.3 * 0.85 * 0.8, f_safety=1.3, f_curve=0.85, f_tolerance=0.8)
    assert words.startswith(EN) and "because of TGL's deduction" in words


def test_near_equal_results_name_no_winner():
    same = f"{EN} and {TGL} permit the same stress to within 1 %"
    assert said(0.995, 1.009, f_curve=0.995) == (
        f"{same}; with effective widths and TGL's reserve, they agree to within 1 %."
    )
    assert said(1.0, f_curve=0.8, f_safety=1.25).startswith(
        f"{same}, as their differences cancel, chiefly the different safety factors and the "
        "different buckling curves;"
    )
    assert "permits 1 % more" in said(1.011, f_safety=1.011)


@pytest.mark.parametrize("none", [0.0, math.inf, math.nan])
def test_without_a_result_on_one_side_nothing_is_claimed(none):
    assert "cannot be compared" in said(none, 1.2) and "TGL permits 20 %" in said(none, 1.2)
    assert said(1.0, none).endswith("there is no result to compare.")


def test_a_ratio_that_is_not_the_product_of_its_factors_has_no_cause():
    assert "because" not in said(1.5, f_curve=0.9)


def test_the_curves_are_not_named_where_yield_governs_by_both_codes():
    """160 MPa against 235/1.4 MPa: neither is a buckling stress."""
    panel = {"a": "900 mm", "b": "1500 mm", "t": "24 mm", "psi": -1, "curve": "a"}
    loads = {"sigma_k": "120 MPa", "tau_k": "60 MPa", "gamma_F": 1.4, "end_post": "rigid"}
    sheet = platetrace.compare(**panel, **loads, steel="S235", tgl_steel="S 38/24")
    assert sheet["ratio"].magnitude == pytest.approx(160 / (235 / 1.4))
    assert "because of other verifications" in sheet._finished.ledger.answer.plain()
