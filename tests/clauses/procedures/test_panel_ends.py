"""M_Ed and M_Ed_2 in any order and with any signs, against invariants and mechanics."""

import math
import random

import numpy as np
import pytest
from scipy.linalg import eigh

import platetrace
import scratch
from mechanics import draws, fibres

PLAIN = draws.Trial(
    "girder",
    "recommended",
    {"h_w": 1500, "t_w": 12, "a": 1500, "f_y": 355}
    | {"b_top": 500, "t_top": 40, "b_bottom": 500, "t_bottom": 12},
)


def with_moments(trial, first, second):
    return trial.with_("M_Ed", first).with_("M_Ed_2", second)


def drawn(seed, is_stocky=False):
    """A girder, with a moment of the size that suits it and a smaller one of the other sign."""
    rng, trial = random.Random(seed), draws.girder(seed, is_stocky)
    moment = trial.given.get("M_Ed") or 20 * trial.get("h_w") ** 2 * trial.get("t_w")
    return trial.with_("inner_support", False), moment, -moment * rng.uniform(0.3, 1)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_the_order_of_the_moments_changes_nothing(seed):
    trial, moment, opposite = drawn(seed)
    other = (opposite, -opposite, -moment, 0)[seed % 4]
    one, swapped = (
        with_moments(trial, *pair).sheet() for pair in ((moment, other), (other, moment))
    )
    assert (one.utilisation, one.verdict) == (swapped.utilisation, swapped.verdict)
    assert not any("Not verified: Buckling at" in each for each in one.warnings)
    assert list(scratch.trace_faults(swapped.record())) == []


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(30))
def test_opposite_moments_are_each_end_alone(seed):
    trial, *moments = drawn(seed)
    alone = max(with_moments(trial, each, 0).utilisation() for each in moments)
    assert with_moments(trial, *moments).utilisation() == pytest.approx(alone, rel=1e-9)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(12))
def test_neither_end_passes_above_its_rigid_plastic_capacity(seed):
    trial, *moments = drawn(seed, is_stocky=True)
    load = with_moments(trial, *moments).failure_load()
    for moment in moments:
        assert load <= 1.002 * fibres.capacity(trial.with_("M_Ed", moment), fibres.by_6_2_8())


def test_the_smaller_moment_governs_where_it_buckles_a_thin_flange():
    sheet = with_moments(PLAIN, 3e9, -2.9e9).sheet()
    assert sheet.utilisation == sheet["other_end.eta_1"].m > sheet["eta_1"].m
    assert "Other end: " in str(sheet.summary())


def test_the_smaller_moment_of_one_sign_governs_with_the_shift_of_the_centroid():
    # The thin bottom flange loses area, so the force bends the section against the moments.
    compressed = PLAIN.with_("N_Ed", 6e6)
    sheet = with_moments(compressed, 2e8, 0).sheet()
    assert sheet["e_N"].m < 0
    assert sheet.utilisation == sheet["other_end.eta_1"].m > sheet["eta_1"].m


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(24))
def test_a_panel_is_no_better_than_any_section_in_it(seed):
    """In the interactions and the rules of proportion, which take the moment where it acts."""
    rng, trial = random.Random(seed), drawn(seed + 100)[0].with_("iterate", False)
    h_w, t_w = trial.get("h_w"), trial.get("t_w")
    trial = trial.with_("N_Ed", rng.choice([100, 100, -200]) * h_w * t_w).with_("M_z_Ed", 0)
    shear = 0.9 * trial.with_("M_Ed", 0).sheet()["V_bw_Rd"].m_as("N")
    moment = rng.choice([-80, 80]) * h_w**2 * t_w
    trial = trial.with_("V_Ed", shear * (1 + (trial.given.get("section") == "box")))

    def worst(first, second):
        made = with_moments(trial, first, second).sheet()._finished.ledger.verifications
        return max(
            each.utilisation
            for each in made
            if each.step.symbol.name != "eta_1" and not (each.is_proportion and each.passes)
        )

    whole = with_moments(trial, moment, 0).sheet().utilisation
    # Without any moment its sense would be unknown, which in this panel it is not.
    sections = (moment * max(eighths, 0.01) / 8 for eighths in range(8))
    assert max(worst(each, each) for each in sections) <= 1.01 * whole


def test_one_moment_warns_where_a_smaller_one_would_fail():
    trial = PLAIN.with_("t_bottom", 40).with_("N_Ed", 3.5e6).with_("V_Ed", 2.1e6)
    assert trial.with_("M_Ed", 1.2e9).sheet().verdict == "fail"
    sheet = trial.with_("M_Ed", 3e9).sheet()
    assert sheet.verdict == "pass" and any("give M_Ed_2" in each for each in sheet.warnings)
    assert with_moments(trial, 3e9, 0).sheet().verdict == "fail"


def test_the_rest_at_a_hinge_adds_no_second_end():
    sheet = with_moments(PLAIN, 3e9, -1e5).sheet()
    assert "other_end.eta_1" not in sheet
    assert sheet.utilisation == with_moments(PLAIN, 3e9, 0).sheet().utilisation


def test_the_support_stays_at_the_end_of_m_ed():
    near = PLAIN.with_("V_Ed", 1.7e6).with_("inner_support", True)
    assert "near_support.M_x_Ed" in with_moments(near, -3e9, -1e9).sheet()
    swapped = with_moments(near, -1e9, -3e9).sheet()
    assert "near_support.M_x_Ed" not in swapped
    assert any("exchange the two" in each for each in swapped.warnings)


def test_the_location_is_held_against_the_greater_moment():
    given = {"L_e": 20_000, "location": "sagging"}
    trial = PLAIN._replace(given=PLAIN.given | given)
    warnings = with_moments(trial, 5e8, -3e9).sheet().warnings
    assert any("does not fit M_Ed_2, which is negative" in each for each in warnings)
    assert not any("does not fit" in w for w in with_moments(trial, -5e8, 3e9).sheet().warnings)


def test_a_change_of_sign_relieves_no_more_than_it_does_a_square_plate():
    """Ritz, with sines along a plate whose stress runs from σ to −σ. Uniformly, k is 4."""
    x, waves = (np.arange(2000) + 0.5) / 2000, np.arange(1, 13)
    slopes = waves[:, None] * np.cos(math.pi * waves[:, None] * x)
    work = 2 * (slopes * (1 - 2 * x)) @ slopes.T / len(x)
    equivalent = 4 * eigh(work, np.diag((waves**2 + 1.0) ** 2), eigvals_only=True)[-1]
    sheet = with_moments(PLAIN.with_("t_bottom", 40), 3e9, -3e9).sheet()
    assert 1 - 2 * sheet["x"].m / 1500 < equivalent < abs(sheet["M_x_Ed"].m) / 3000


def test_a_measured_girder_has_two_ends_too():
    web = {"h_w": "2400 mm", "t_w": "14 mm", "a": "3 m", "f_y": "355 MPa", "V_Ed": "2000 kN"}
    web |= {"b_top": "600 mm", "t_top": "40 mm", "b_bottom": "600 mm", "t_bottom": "20 mm"}
    flat = {"shape": "flat", "y": "1900 mm", "h": "160 mm", "t": "16 mm", "w_B": "15 mm"}
    given = web | {"stiffeners": [flat], "M_Gk": "0 kNm", "annex": "DE-bridge"}
    both = platetrace.girder(**given, M_Ed="9000 kNm", M_Ed_2="-8900 kNm")
    alone = platetrace.girder(**given, M_Ed="-8900 kNm", M_Ed_2="0 kNm")
    assert both["other_end.eta_1"].m == pytest.approx(alone["eta_1"].m, rel=1e-9)
    assert alone["eta_1"] > alone["designed.eta_1"]
