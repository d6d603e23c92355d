"""The branch points of sections 5 to 7, 9.3.5 and A.3, as test_continuity.py has them."""

from math import sqrt
from typing import NamedTuple

import pytest

import platetrace
from calctrace.equations.equation import Rule
from platetrace.codes.annexes.germany import transverse_load
from platetrace.codes.en1993_1_5.annex_a import shear_factor
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges, shear_resistance, shear_web
from platetrace.procedures.girder import plastic_class, section_class
from platetrace.procedures.girder.staged import plastic

STEP = 1e-7


class Meeting(NamedTuple):
    """Branches meet where `variable` is `at`. Without `values` for the sides, they must agree."""

    name: str
    rule: Rule
    variable: str
    at: float
    known: dict
    values: tuple = ()

    @property
    def points(self):
        step = STEP * max(1, abs(self.at))
        return [self.known | {self.variable: self.at + side * step} for side in (-1, 0, 1)]

    @property
    def found(self):
        return [self.rule.evaluate(**point) for point in self.points]


FLANGE = {"b_f_eff": 10, "t_f": 1, "f_yf": 355, "c_f": 1000, "gamma_M1": 1.1, "M_f_Rd": 5e9}
WELDS = {"h_w": 1000, "t_w": 10, "f_yw": 300 * sqrt(3), "gamma_M1": 1.0, "eta": 1.2}
_, CHI_F = transverse_load.CHI_F


def continuous():
    # A symmetric steel section, wholly at yield under the axial force.
    used_up = {"F_ft": 1, "F_w": 1, "F_fb": 1, "N_sl": 0, "N_ft": -1, "N_w": -1, "M_pl_Rd": 9}
    used_up |= {"z_sl": -1, "z_ft": 0, "z_w": 1, "z_gr": 1, "z_fb": 2, "h_w": 2}
    yield Meeting("composite, M_N,Rd", plastic.M_N_RD, "N_0", -3, used_up)
    for end_post, rule in shear_web.CHI_W.items():
        for eta in 1.0, 1.2:
            name = f"Table 5.1, {end_post}, {eta}"
            yield Meeting(name, rule, "lambda_w", 0.83 / eta, {"eta": eta})
    yield Meeting("(A.5)", shear_factor.K_TAU, "a", 1500, {"h_w": 1500, "k_tau_sl": 2})
    for name, moment in ("sagging", 5e9), ("hogging", -5e9):
        yield Meeting(f"(5.8), {name}", shear_flanges.V_BF_RD, "M_Ed", moment, FLANGE)
    yield Meeting("(NA.6)", CHI_F, "lambda_F", 0.8, {"phi_F": 0.9})
    stocky = WELDS | {"V_bw_Rd": 3.6e6}
    yield Meeting("9.3.5, stocky web", shear_resistance.WELD_FLOW, "V_Ed", 3.6e6, stocky)


def jumps():
    limits = {"t": 1, "limit_1": 9, "limit_2": 10}
    yield Meeting("class 1 and 2", plastic_class.COMPACT, "c", 9, limits, (1, 1, 2))
    # By rounding: 0.83/1.08 and 1.37/1.78.
    rigid, factors = shear_web.CHI_W["rigid"], (0.768519, 0.769663, 0.769663)
    yield Meeting("Table 5.1, 1.08", rigid, "lambda_w", 1.08, {"eta": 1.2}, factors)
    # By intent: once the flanges help, the welds must carry all that the web could.
    slender, flows = WELDS | {"V_bw_Rd": 2e6}, (2000, 2000, 3600)
    yield Meeting("9.3.5, slender web", shear_resistance.WELD_FLOW, "V_Ed", 2e6, slender, flows)
    panel = {"A_gross": 9000}
    yield Meeting("class, stiffened", section_class.STIFFENED, "A_c_eff", 9000, panel, (4, 3, 3))


CONTINUOUS = list(continuous())
JUMPS = list(jumps())


@pytest.mark.parametrize("meeting", CONTINUOUS, ids=lambda each: each.name)
def test_the_branches_agree_where_they_meet(meeting):
    first, *others = meeting.found
    assert others == pytest.approx([first] * len(others), rel=1e-5, abs=1e-6)


@pytest.mark.parametrize("meeting", JUMPS, ids=lambda each: each.name)
def test_a_jump_has_the_size_that_the_standard_gives_it(meeting):
    assert meeting.found == pytest.approx(meeting.values, rel=1e-5)


WEB = {"h_w": "1500 mm", "t_w": "10 mm", "f_y": "355 MPa"}
LOADED = WEB | {"b_f": "400 mm", "t_f": "25 mm", "s_s": "200 mm"}
GIRDER = WEB | {"a": "2500 mm", "M_Ed": "4500 kNm", "V_Ed": "1100 kN"}
GIRDER |= {"b_top": "400 mm", "t_top": "20 mm", "b_bottom": "450 mm", "t_bottom": "25 mm"}
RESULTS = {
    "shear": ("V_b_Rd",),
    "patch-load": ("F_Rd",),
    "girder": ("eta_1", "eta_3", "interaction_7_1"),
}
# Here the choice is between whole sequences of steps, not between the branches of one rule.
NEXT_TO_NOTHING = {
    "shear, endless panel": ("shear", WEB, {"a": "1e9 mm"}),
    "patch load, endless panel": ("patch-load", LOADED, {"a": "1e9 mm"}),
    "bearing as long as the web is deep": (
        "patch-load",
        LOADED | {"s_s": "1500 mm"},
        {"s_s": "1500.001 mm"},
    ),
    "compression": ("girder", GIRDER, {"N_Ed": "1 N"}),
    "tension": ("girder", GIRDER, {"N_Ed": "-1 N"}),
    "hybrid": ("girder", GIRDER, {"f_yw": "354.9999 MPa"}),
    "welds": ("girder", GIRDER, {"a_w": "0.0001 mm"}),
    "moment gradient": ("girder", GIRDER, {"M_Ed_2": "4499.999 kNm"}),
    "shear lag": ("girder", GIRDER, {"L_e": "11.249 m", "location": "sagging"}),
}


def results(check, inputs):
    steps = platetrace.run({"check": check, "input": inputs}).record()["steps"]
    values = {step["name"]: step["value"] for step in steps}
    return [values[name] for name in RESULTS[check]]


@pytest.mark.slow
@pytest.mark.parametrize("name", NEXT_TO_NOTHING)
def test_an_effect_that_is_next_to_nothing_changes_nothing(name):
    check, inputs, effect = NEXT_TO_NOTHING[name]
    assert results(check, inputs | effect) == pytest.approx(results(check, inputs), rel=1e-4)
