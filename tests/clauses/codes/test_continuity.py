"""Where the branches of a rule meet they agree, unless the standard itself jumps there."""

import importlib
import pkgutil
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

import pytest

import platetrace
from calctrace.equations.equation import Rule
from clauses.codes import test_continuity_girders as girders
from clauses.codes import test_continuity_tgl as tgl
from platetrace.codes.annexes.germany import direct_stress
from platetrace.codes.bmdv2023_19 import stiffener, survey
from platetrace.codes.en1993_1_1 import classification, steel
from platetrace.codes.en1993_1_5.annex_a import elastic_foundation, orthotropic_plate
from platetrace.codes.en1993_1_5.annex_b import general_curve
from platetrace.codes.en1993_1_5.s3_shear_lag import load_introduction, shear_lag, shear_lag_stress
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    below_yield,
    effective_width,
    subpanel_stresses,
)
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import (
    FREE_EDGE,
    INTERNAL,
    K_SIGMA,
    SUPPORTED_EDGE,
)
from platetrace.codes.en1993_1_5.s9_stiffeners import details, transverse_shear
from platetrace.codes.en1993_1_5.s10_reduced_stress import stress_field
from platetrace.codes.en1993_2 import breathing
from platetrace.procedures.panel import centroid_shift, panel_gradient
from reference._steel import BY_PRODUCT

STEP = 1e-7


class Meeting(NamedTuple):
    """Branches meet where `variable` is `at`. `sides` are the steps from there that are in range.

    `values` holds the rule's value on each side. Without it, they must all agree.
    """

    name: str
    rule: Rule
    variable: str
    at: float
    known: dict
    values: tuple = ()
    sides: tuple = (-1, 0, 1)

    @property
    def points(self):
        step = STEP * max(1, abs(self.at))
        return [self.known | {self.variable: self.at + side * step} for side in self.sides]

    @property
    def found(self):
        return [self.rule.evaluate(**point) for point in self.points]


UP_TO, FROM = (-1, 0), (0, 1)
PLATEAUS = {1: 0.5 + sqrt(0.03), 0: 0.5 + sqrt(0.085), -1: 0.5 + sqrt(0.14), -3: 1.0}
LIMITS = {"t": 10, "limit_1": 33, "limit_2": 38, "limit_3": 42}
COLUMN = {"E": 210_000, "nu": 0.3, "t": 10, "b": 2000, "b_1": 1000, "b_2": 1000}
COLUMN |= {"A_sl_1": 10_000, "I_sl_1": 2e6, "a_c": 4330}
STRENGTH = {"rho_c": 0.55, "f_y": 400, "gamma_M1": 1.1, "A_sl_1": 9000, "A_sl_1_eff": 8000}
LIMIT_1, LIMIT_2, LIMIT_3 = classification.INTERNAL_LIMITS


def continuous():
    for psi, plateau in PLATEAUS.items():
        known = {"psi": psi, "lambda_p": 2.0}
        yield Meeting(f"(4.2), {psi}", effective_width.RHO_INTERNAL, "lambda_p", plateau, known)
        yield Meeting(f"(E.1), {psi}", below_yield.ANNEX_E_INTERNAL, "lambda_p_red", plateau, known)
    yield Meeting("(4.3)", effective_width.RHO_OUTSTAND, "lambda_p", 0.748, {})
    yield Meeting("(E.2)", below_yield.ANNEX_E_OUTSTAND, "lambda_p_red", 0.748, {"lambda_p": 2})
    for support in (INTERNAL, FREE_EDGE):
        yield Meeting(f"k_sigma, {support}", K_SIGMA[support], "psi", 1, {}, sides=UP_TO)
    yield Meeting("Table 4.2, 0", K_SIGMA[SUPPORTED_EDGE], "psi", 0, {})
    yield Meeting("Table 4.2, -1", K_SIGMA[SUPPORTED_EDGE], "psi", -1, {}, sides=FROM)
    widths = {"b_eff": 500, "b_bar": 800, "b_c": 800}
    for psi, sides, b_e1 in (1, UP_TO, 250), (0, (-1, 0, 1), 200):
        for name, rule in ("b_e1", effective_width.B_E1), ("b_e2", effective_width.B_E2):
            yield Meeting(f"{name}, {psi}", rule, "psi", psi, widths | {"b_e1": b_e1}, sides=sides)
    yield Meeting("b_sup", subpanel_stresses.B_SUP, "psi", 0, widths)
    yield Meeting("b_inf", subpanel_stresses.B_INF, "psi", 0, widths)
    panel = {"gamma": 81, "psi": 0.7, "delta": 0.2}
    yield Meeting("(A.2)", orthotropic_plate.K_SIGMA_P, "alpha", 3, panel)
    # Only through its cap at the effective area.
    yield Meeting("(A.3)", elastic_foundation.AREA_AT_STRESS, "sigma_com_Ed", 200, STRENGTH)
    yield Meeting("sigma_2", shear_lag_stress.SIGMA_2, "beta", 0.2, {"sigma_1": 1})
    yield Meeting("sigma at b_1", shear_lag_stress.NARROW, "y", 900, {"sigma_1": 1, "b_1": 900})
    yield Meeting("class 3, uniform", LIMIT_3, "psi", 1, {"epsilon": 1}, sides=UP_TO)
    yield Meeting("Q_p", panel_gradient.PLATE, "psi", 0, {"b": 2000, "t": 10})
    yield Meeting("(9.6)", transverse_shear.I_ST_V, "a", 1000 * sqrt(2), {"h_w": 1000, "t_w": 10})
    cut_out = {"l_max": 60, "t_min": 10, "sigma_x_Rd": 300}
    yield Meeting("9.2.4(3)", details.AT_STRESS, "sigma_x_Ed", 300, cut_out)
    strut = {"alpha": 0.74, "M_Rk_St": 4e7, "N_Rk_St": 6e6}
    yield Meeting("Anhang A, (3)", stiffener.NORMATIVE, "lambda_bar", 0.2, strut)
    tolerances = {"b": 800, "n_length": 250, "n_width": 125}
    yield Meeting("EN 1090-2, Table B.4", survey.OF_SUBPANEL, "a", 1600, tolerances)
    curves = {"(B.1)": general_curve.ANNEX_B, "(NA.8)": direct_stress.TRANSVERSE}
    for name, (*_, phi, rho) in curves.items():
        # φ_p moves with λ̄_p, so it is taken just past the plateau, where the root is used.
        curve = {"alpha_p": 0.34, "lambda_p0": 0.8}
        curve["phi_p"] = phi.evaluate(**curve, lambda_p=0.8 + STEP)
        yield Meeting(name, rho, "lambda_p", 0.8, curve)


def jumps_by_rounding():
    """The standard rounds its constants, so that branches miss each other by under 2 %."""
    internal, outstand = K_SIGMA[INTERNAL], K_SIGMA[SUPPORTED_EDGE]
    yield Meeting("Table 4.1, 0", internal, "psi", 0, {}, (7.81, 7.81, 7.80952))
    yield Meeting("Table 4.1, -1", internal, "psi", -1, {}, (23.92, 23.9, 23.88))
    any_psi = breathing.K_ANY_PSI
    yield Meeting("breathing, 1", any_psi, "psi", 1, {}, (4, 4), UP_TO)
    yield Meeting("breathing, 0", any_psi, "psi", 0, {}, (7.81, 7.81, 7.80952))
    yield Meeting("breathing, -1", any_psi, "psi", -1, {}, (23.92, 23.9, 23.88))
    yield Meeting("breathing, -3", any_psi, "psi", -3, {}, (95.68, 95.68, 95.68))
    yield Meeting("Table 4.2, 1", outstand, "psi", 1, {}, (0.431343, 0.43), UP_TO)
    sagging, hogging = shear_lag.SAGGING, shear_lag.HOGGING
    yield Meeting("sagging, 0.02", sagging, "kappa", 0.02, {}, (1, 1, 0.997447))
    yield Meeting("sagging, 0.7", sagging, "kappa", 0.7, {}, (0.241779, 0.241779, 0.242131))
    yield Meeting("hogging, 0.02", hogging, "kappa", 0.02, {}, (1, 1, 0.999360))
    yield Meeting("hogging, 0.7", hogging, "kappa", 0.7, {}, (0.167208, 0.167208, 0.166113))
    span = {"beta_1": 0.997447}
    yield Meeting("end support", shear_lag.END_SUPPORT, "kappa", 0.02, span, (1, 1, 0.997447))
    stresses = (44.0284, 44.1, 44.1)
    yield Meeting("(A.4)", elastic_foundation.SIGMA_CR_SL, "a", 4330, COLUMN, stresses)
    yield Meeting("class 3, bending", LIMIT_3, "psi", -1, {"epsilon": 1}, (124, 124, 123.529))
    flange, limit = {"epsilon": 1, "k_sigma": 0.43}, classification.OUTSTAND_LIMITS[2]
    yield Meeting("class 3, outstand", limit, "psi", 1, flange, (13.7706, 14), UP_TO)


def jumps_by_intent():
    """Steps that the standards make on purpose, and those that come from an interpretation."""
    for grade, thin, thick in (
        ("S235", 235, 215),
        ("S275", 275, 255),
        ("S355", 355, 335),
        ("S420", 420, 390),
        ("S460", 460, 430),
    ):
        yield Meeting(grade, steel.YIELD_STRENGTH[grade], "t", 40, {}, (thin, thin, thick))
        for (t, thinner), (_, thicker) in pairwise(BY_PRODUCT[grade].items()):
            rule, values = steel.PRODUCT_STRENGTH[grade], (thinner, thinner, thicker)
            yield Meeting(f"EN 10025, {grade}, {t}", rule, "t", t, {}, values)
    for lower, c in enumerate((330, 380, 420), 1):
        classes = (lower, lower, lower + 1)
        yield Meeting(f"end of class {lower}", classification.CLASS, "c", c, LIMITS, classes)
    web = {"A_st": 4000, "s_e": 400, "s_st_max": 200}
    yield Meeting("stiffeners drop out", load_introduction.SMEARED, "s_st", 200, web, (10, 10, 0))
    yield Meeting("Table B.1", general_curve.LONGITUDINAL_PLATEAU, "psi", 0, {}, (0.8, 0.7, 0.7))
    # V jumps where the cross term that it multiplies is 0.
    biaxial = {"sigma_x": 100, "rho_x": 0.8, "rho_z": 0.5}
    yield Meeting("V of (10.5)", stress_field.V, "sigma_z", 0, biaxial, (1, 1, 0.4))
    # The edge changes where the moment is 0. Under a gradient, the second edge then has less.
    plane = {"I_G": 9e9, "I_lost": 3e9, "A_c_eff": 1e4, "b": 2000, "y_G": 800}
    yield Meeting("e_N, edge", centroid_shift.MODULUS_AT_EDGE, "e_N", 0, plane, (7.5e6, 5e6, 5e6))
    load = {"psi": 0.5, "eta_1": 0.8, "sigma_Ed": 100, "A_gross": 2e4, "W_edge": 5e6}
    load |= {"f_y": 355, "gamma_M0": 1}
    yield Meeting("e_N, gradient", centroid_shift.GRADED, "e_N", 0, load, (0.8, 0.4, 0.4))
    # Interpreted: short of pure bending, the limits are those of uniform compression.
    yield Meeting("class 1, bending", LIMIT_1, "psi", -1, {"epsilon": 1}, (72, 72, 33))
    yield Meeting("class 2, bending", LIMIT_2, "psi", -1, {"epsilon": 1}, (83, 83, 38))


CONTINUOUS = list(continuous())
JUMPS = [*jumps_by_rounding(), *jumps_by_intent()]


@pytest.mark.parametrize("meeting", CONTINUOUS, ids=lambda each: each.name)
def test_the_branches_agree_where_they_meet(meeting):
    first, *others = meeting.found
    assert others == pytest.approx([first] * len(others), rel=1e-5, abs=1e-6)


@pytest.mark.parametrize("meeting", JUMPS, ids=lambda each: each.name)
def test_a_jump_has_the_size_that_the_standard_gives_it(meeting):
    assert meeting.found == pytest.approx(meeting.values, rel=1e-5)


def test_the_two_stress_distributions_of_shear_lag_agree_where_they_meet():
    def across(beta):
        return [shear_lag_stress.relative_stress(beta, place / 4) for place in range(5)]

    assert across(0.2 + STEP) == pytest.approx(across(0.2), abs=1e-6)


def rules_in(value):
    if isinstance(value, Rule):
        yield value
    elif isinstance(value, dict | tuple | list):
        for each in value.values() if isinstance(value, dict) else value:
            yield from rules_in(each)


def all_rules():
    return {
        rule
        for found in pkgutil.walk_packages(platetrace.__path__, "platetrace.")
        if not found.name.endswith("__main__")
        for name, value in vars(importlib.import_module(found.name)).items()
        if not name.startswith("__")
        for rule in rules_in(value)
    }


def branch_at(rule, point):
    return next(
        branch
        for condition, branch in rule.branches
        if condition.holds([point[variable.name] for variable in condition.variables])
    )


def test_every_branch_of_every_rule_is_met():
    met = {
        (meeting.rule, branch_at(meeting.rule, point))
        for meeting in CONTINUOUS + JUMPS + girders.CONTINUOUS + girders.JUMPS + tgl.MEETINGS
        for point in meeting.points
    }
    branches = {(rule, branch) for rule in all_rules() for _, branch in rule.branches}
    assert branches == met
