"""The branch points of TGL 13503/01 and of the comparison, as test_continuity.py has them."""

from itertools import pairwise
from math import sqrt

import pytest

import platetrace
from clauses.checks import random_tgl
from clauses.codes.test_continuity_girders import STEP, Meeting
from platetrace.codes.tgl13503.members import beam, column_curves
from platetrace.codes.tgl13503.plates import (
    buckling_factors,
    plate_curves,
    shell,
    stiffener_areas,
    transverse_stiffeners,
)
from platetrace.procedures.comparison import methods

STIFFENER = {"A_S": 1000, "t": 10, "b_m": 400}


def continuous():
    # p moves with μ_N, so it is taken just past the plateau, where the root is used.
    bar = {"lambda_bar": 0.16, "p": column_curves.P.evaluate(mu_N=STEP, lambda_bar=0.16)}
    yield Meeting("Table 1", column_curves.PHI, "mu_N", 0, bar)
    yield Meeting("Table 3", beam.PHI, "mu_M", 0, {"lambda_M": 0.16, "p": bar["p"]})
    for n in 1, 0.9, 0.81, 0.729:
        # Only through its cap: the formula gives 1.002 there.
        plate = {"n": n, "sigma_F": 240}
        yield Meeting(f"(22), {n}", plate_curves.PHI_B, "sigma_ki", 240 * 1.34 / n**2, plate)
    yield Meeting("k, compressed", buckling_factors.COMPRESSED, "alpha", 1, {"psi": 0.4})
    yield Meeting("k, triangular", buckling_factors.TRIANGULAR, "alpha", 1, {})
    yield Meeting("k, shear", buckling_factors.SHEAR, "alpha", 1, {})
    yield Meeting("(28)", stiffener_areas.IN_SECTION, "b", 600, STIFFENER)
    yield Meeting("(29)", stiffener_areas.IN_SECTION, "b", 850, STIFFENER)
    panel = {"sigma_z": 100, "b": 2000, "t": 10, "A_S": 1500}
    yield Meeting("17.2.6", transverse_stiffeners.FORCE_IN_PANEL, "psi", 0, panel)
    yield Meeting("(32)", shell.SIGMA_KR, "sigma_ki", 576, {"c": 0.25, "sigma_F": 240})
    tube = {"c": 0.25, "tau_F": 240 / sqrt(3)}
    yield Meeting("(37)", shell.TAU_KR, "tau_ki", 576 / sqrt(3), tube)
    yield Meeting("7.1(5)", methods.IN_PROPORTION, "eta_1", 0.8, {"eta_3_bar": 0.4})


def jumps():
    # By rounding: 15.87 + 1.87·9/4 + 8.6·4/9.
    yield Meeting("k, bent", buckling_factors.BENT, "alpha", 2 / 3, {}, (23.89972, 23.9, 23.9))
    # By intent.
    for t, reduced in (5, (4.75, 4.7, 4.7)), (8, (7.7, 7.5, 7.5)), (16, (15.5, 15.5, 16)):
        yield Meeting(f"tolerance, {t} mm", plate_curves.THINNER, "t", t, {}, reduced)
    sheet = STIFFENER | {"b": 100, "b_m": 90}
    yield Meeting("17.2.3, thin sheet", stiffener_areas.IN_SECTION, "t", 2, sheet, (0, 1000, 1000))


MEETINGS = [*continuous(), *jumps()]


@pytest.mark.parametrize("meeting", MEETINGS, ids=lambda each: each.name)
def test_the_branches_agree_or_jump_as_the_standard_has_it(meeting):
    found = meeting.found
    assert found == pytest.approx(meeting.values or [found[1]] * 3, rel=1e-5, abs=1e-6)


PLATE = {"b": "1500 mm", "t": "12 mm", "steel": "S 38/24", "curve": "b", "sigma_z": "60 MPa"}


def value(name, **given):
    record = platetrace.run({"check": "tgl-plate", "input": PLATE | given}).record()
    return next(step["value"] for step in record["steps"] if step["name"] == name)


# Here the choice is between separate equations, not between the branches of one rule.
@pytest.mark.parametrize("psi", [0, -1])
@pytest.mark.parametrize("a", ["750 mm", "1200 mm", "3000 mm"])
def test_the_buckling_factor_is_continuous_in_the_stress_ratio(a, psi):
    below, at, above = (value("k_sigma", a=a, psi=psi + side * STEP) for side in (-1, 0, 1))
    assert [below, above] == pytest.approx([at, at], rel=1e-5)


# The second sub-panel's ψ passes 0 and −1, and then its compression ends.
@pytest.mark.parametrize("psi", [0, -0.5, -2])
def test_a_stiffeners_plate_is_continuous_in_the_stress_ratio(psi):
    flat = {"shape": "flat", "y": "500 mm", "h": "100 mm", "t": "10 mm"}
    panel = PLATE | {"a": "3 m", "stiffeners": [flat], "k_sigma": 40}
    below, at, above = (
        platetrace.tgl_stiffened_panel(**panel, psi=psi + side * STEP)["strut_1.b_p"].m
        for side in (-1, 0, 1)
    )
    assert [below, above] == pytest.approx([at, at], rel=1e-5)


@pytest.mark.parametrize("interaction", ["24", "25"])
@pytest.mark.parametrize("post_critical", [False, True])
@pytest.mark.parametrize("stress", ["tau", "sigma_y"])
def test_a_further_stress_next_to_nothing_changes_nothing(stress, post_critical, interaction):
    given = {"a": "3000 mm", "psi": 0.3, "post_critical": post_critical, "interaction": interaction}
    further = {stress: "1e-6 MPa"} | ({"k_y": 2} if stress == "sigma_y" else {})
    alone = value("utilisation", **given)
    assert value("utilisation", **given, **further) == pytest.approx(alone, rel=1e-5)


FLATS = [{"shape": "flat", "y": y, "h": 90, "t": 10} for y in (700, 1400)]
PANEL = {"a": 2600, "b": 2100, "t": 12, "sigma_F": 240, "curve": "b", "stiffeners": FLATS}
PANEL |= {"k_sigma": 25, "k_tau": 14, "sigma_z": 30, "tau": 20}
BAR = {"A": 8000, "N": 4e5, "M_x": 3e7, "i_x": 90, "l_kx": 4000, "W_dx": 6e5, "sigma_F": 240}
BAR |= {"curve": "b", "i_y": 50, "l_ky": 4000, "curve_y": "c", "W_dy": 2e5}


# Each range holds the place from which the rule acts in full.
@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "given", "key", "greatest"),
    [
        ("tgl-stiffened-panel", PANEL, "e_S", 4),
        ("tgl-stiffened-panel", PANEL, "M_S", 5e4),
        ("tgl-stiffened-panel", PANEL, "sigma_z", 1.2),
        ("tgl-beam-column", BAR, "M_y", 3e5),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_rule_that_sets_in_with_a_trace_does_so_gradually(check, given, key, greatest):
    without = {name: each for name, each in given.items() if name != key}
    found = [random_tgl.utilisation(check, without)]
    found += [random_tgl.utilisation(check, given | {key: greatest * n / 8}) for n in range(9)]
    steps = [after - before for before, after in pairwise(found)]
    assert steps[0] == pytest.approx(0, abs=1e-9)
    assert max(steps) < (found[-1] - found[0]) / 3
