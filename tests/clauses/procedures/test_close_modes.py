"""A stiffener grows through the size at which the first mode turns from global to local.

The bounds come from the solver's plain first modes, which know nothing of the sheet's two kinds.
"""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import pytest

import platetrace
from platetrace.numerics import eigenvalue
from platetrace.numerics.ritz.ritz import solve
from reference import _plates

pytestmark = pytest.mark.slow

PANEL = {"a": "2400 mm", "b": "1600 mm", "t": "10 mm", "f_y": "355 MPa"}
LOADS = {
    "sigma": {"sigma_x": "100 MPa"},
    "tau": {"tau": "60 MPa"},
    "both": {"sigma_x": "80 MPa", "psi": 0, "tau": "40 MPa"},
    "edge": {"F_top": "300 kN", "s_top": "400 mm"},
}
SERIES = [*((load, 800) for load in LOADS), ("sigma", 500), ("tau", 500), ("both", 500)]
HEIGHTS = range(30, 171, 10)
# The sheet's sub-panels are clear widths, and the solver's reach to the centre lines.
CLEAR = 1.05


class Point(NamedTuple):
    """`first` is the solver's first mode, and `held` its factor with straight stiffeners."""

    sheet: platetrace.Report
    first: float
    held: float
    is_global: bool


def sheet_of(load, y, h, **more):
    rib = {"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": "14 mm"}
    return platetrace.reduced_stress(**PANEL, **LOADS[load], stiffeners=[rib], **more)


def numerical(load, y, h):
    return sheet_of(load, y, h, critical_stresses="numerical")


def point(monkeypatch, load, y, h):
    models = []
    monkeypatch.setattr(eigenvalue, "solved", lambda it, *_: models.append(it) or solve(it))
    sheet = numerical(load, y, h)
    # A token stiffener has the case run once more without it.
    model = [each for each in models if each.longitudinal][-1]
    # Under σ_x alone the model has σ_E for its stress.
    scale = _plates.euler_stress(1600, 10) / 100 if load == "sigma" else 1
    rigid = tuple(each._replace(gamma=1e5) for each in model.longitudinal)
    first, held = solve(model).modes[0], solve(replace(model, longitudinal=rigid)).modes[0]
    return Point(sheet, scale * first.factor, scale * held.factor, first.is_global)


def made(sheet):
    found = sheet.record()["verifications"]
    return {each["title"] for each in found if each["state"] == "made"}


def used(sheet):
    names = {"utilisation_10_5", "utilisation_subpanels", "eta_coupled"}.intersection(sheet)
    return max(sheet[each].m for each in names)


BOTH = {"The whole panel: buckling", "Sub-panels: buckling"}


@pytest.mark.parametrize(("load", "y"), SERIES)
def test_each_mode_keeps_its_factor_and_its_verification(monkeypatch, load, y):
    points = [point(monkeypatch, load, y, h) for h in HEIGHTS]
    assert points[0].first < points[0].held / 1.2 and points[-1].first > 0.95 * points[-1].held
    for sheet, first, held, is_global in points:
        whole, local = sheet["alpha_cr"].m, sheet["alpha_cr_loc"].m
        assert made(sheet) >= BOTH
        assert local <= CLEAR * held
        if first < held / 1.21:
            assert whole == pytest.approx(first, rel=2e-3)
        if is_global:
            assert whole <= CLEAR * first
        is_lost = min(whole, local) > CLEAR * first
        assert ("Coupled local and global buckling" in made(sheet)) == is_lost
        is_told = "Each has its verification" in " ".join(str(sheet).split())
        assert is_told == (0.8 <= local / whole <= 1.25)
    factors = [each.sheet["alpha_cr"].m for each in points]
    assert factors == sorted(factors)


@pytest.mark.parametrize(("load", "y"), SERIES)
def test_the_utilisation_is_continuous(load, y):
    """A jump would outlast the halving of its interval."""
    for measure in used, lambda sheet: sheet["alpha_cr"].m:
        found = {h: measure(numerical(load, y, h)) for h in HEIGHTS}

        def step(ends, found=found):
            return abs(found[ends[1]] / found[ends[0]] - 1)

        for low, high in sorted(pairwise(HEIGHTS), key=step)[-2:]:
            for _ in range(5):
                found[middle] = measure(numerical(load, y, middle := (low + high) / 2))
                low, high = max((low, middle), (middle, high), key=step)
            assert step((low, high)) < 0.02


@pytest.mark.parametrize("load", LOADS)
def test_a_given_factor_is_the_whole_panels_and_leaves_the_subpanels_alone(load):
    own = sheet_of(load, 800, 100)
    local, before = own["alpha_cr_loc"].m, None
    for share in 0.5, 0.79, 0.81, 0.99, 1.01, 1.24, 1.26, 5:
        sheet = sheet_of(load, 800, 100, alpha_cr=share * local)
        assert made(sheet) >= BOTH and sheet["alpha_cr"].m == share * local
        for name in "alpha_cr_loc", "utilisation_subpanels":
            assert sheet[name] == own[name]
        assert ("Each has its verification" in " ".join(str(sheet).split())) == (0.8 < share < 1.25)
        if before:
            # No curve of the standard falls faster than the critical load does.
            assert 1 <= before[1] / used(sheet) <= share / before[0]
        before = share, used(sheet)


def test_close_modes_in_shear_warn_where_the_shells_would_fail():
    def warned(tau):
        rib = {"shape": "flat", "y": "800 mm", "h": "120 mm", "t": "14 mm"}
        sheet = platetrace.reduced_stress(
            **PANEL, tau=f"{tau} MPa", stiffeners=[rib], critical_stresses="numerical"
        )
        return sheet.verdict, sum("modes lie close" in each for each in sheet.warnings)

    assert (warned(60), warned(140)) == (("pass", 0), ("pass", 1))
