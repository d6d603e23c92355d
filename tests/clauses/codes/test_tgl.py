"""TGL 13503/01: its printed tables, the comparison, and what is refused."""

import csv
import math
import random
import tomllib
from decimal import Decimal
from pathlib import Path

import pytest

import platetrace
import scratch
from platetrace.codes.tgl13503.plates import plate_curves
from platetrace.numerics.ritz.model import Model
from platetrace.numerics.ritz.ritz import solve

# Tables 1, 3 and 5 of TGL 13503/01, without trailing zeros.
with (Path(__file__).parents[2] / "reference/tgl_tables.csv").open(encoding="utf-8") as file:
    PRINTED = list(csv.DictReader(file))
MEMBER = {"sigma_F": "240 MPa"}
LAMBDA_S = math.pi * math.sqrt(210000 / 240)


def by_the_checks(table, argument, curve):
    if table == "1":
        sizes = {"A": "10 cm²", "i": "1 mm", "l_k": f"{argument * LAMBDA_S:.9f} mm"}
        return platetrace.tgl_column(**MEMBER, **sizes, curve=curve)["phi"].m
    if table == "3":
        ideal = f"{240 / argument**2:.9f} kNm"
        return platetrace.tgl_beam(**MEMBER, W="1000 cm³", M_ki=ideal, curve=curve)["phi_M"].m
    n = plate_curves.FACTOR[curve].evaluate()
    known = {"n": n, "sigma_ki": argument, "sigma_F": 1.0}
    return plate_curves.SLENDER.unbounded(
        [known[each.name] for each in plate_curves.SLENDER.variables]
    )


def last_digit(row):
    """Table 1 has four decimals from 2.6, and Table 3 below 0.1."""
    argument, value = float(row["argument"]), float(row["value"])
    is_finer = argument >= 2.6 if row["table"] == "1" else row["table"] == "3" and value < 0.1
    assert -Decimal(row["value"]).as_tuple().exponent <= 3 + is_finer
    return 1e-4 if is_finer else 1e-3


@pytest.mark.slow
def test_the_tables_are_reproduced_to_their_last_digit():
    assert len(PRINTED) == 658
    for row in PRINTED:
        found = by_the_checks(row["table"], float(row["argument"]), row["curve"])
        assert found == pytest.approx(float(row["value"]), abs=last_digit(row)), row


def test_old_names_and_units_give_the_same():
    column = {"A": "78.1 cm²", "i": "5.07 cm", "l_k": "4 m", "curve": "c"}
    old = platetrace.tgl_column(**column, steel="St 38", N="70 Mp")
    new = platetrace.tgl_column(**column, sigma_F="2400 kp/cm²", N="700 kN")
    assert old.utilisation == pytest.approx(new.utilisation)
    assert any("10 N" in each for each in old.warnings)


def random_comparison(seed):
    rng = random.Random(seed)
    b = rng.randint(800, 2400)
    sigma, tau = rng.choice([(80, 0), (0, 40), (100, 30)])
    given = {
        "a": f"{b * rng.choice([0.6, 1, 2.5]):.0f} mm",
        "b": f"{b} mm",
        "t": f"{rng.randint(6, 24)} mm",
    }
    given |= {"sigma_k": f"{sigma} MPa", "tau_k": f"{tau} MPa", "psi": rng.choice([1, 0.4, -1, -2])}
    given |= {"steel": "S355", "tgl_steel": "S 52/36", "curve": rng.choice("abcd")}
    given |= {"load_case": rng.choice(["H", "HZ", "S"]), "permanent_share": rng.random()}
    if count := rng.choice([0, 0, 1, 2, 4]):
        shape = rng.choice([{"shape": "flat"}, {"shape": "angle", "b_f": "50 mm"}])
        shape |= {"h": f"{rng.randint(60, 150)} mm", "t": "10 mm"}
        given["stiffeners"] = [
            shape | {"y": f"{b * n // (count + 1)} mm"} for n in range(1, count + 1)
        ]
    return {"check": "compare", "annex": rng.choice(["recommended", "DE-bridge"]), "input": given}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(16))
def test_the_factors_multiply_to_the_ratio_and_the_permissible_stress_ignores_the_load(seed):
    case = random_comparison(seed)
    sheet = platetrace.run(case)
    assert list(scratch.trace_faults(sheet.record())) == []
    assert scratch.twice_printed(sheet) == []
    name = "sigma_perm" if "tgl.sigma_perm" in sheet else "tau_perm"
    ratio = sheet[f"tgl.{name}"] / sheet[f"reduced.{name}"]
    factors = ("column", "curve", "k", "tolerance", "yield", "cap", "safety", "other")
    assert math.prod(sheet[f"f_{each}"].m for each in factors) == pytest.approx(ratio.m)
    halved = {key: sheet[key] / 2 for key in ("sigma_k", "tau_k")}
    again = platetrace.run(case | {"input": case["input"] | halved})
    for method in ("reduced", "effective", "tgl", "post_critical"):
        assert again[f"{method}.{name}"].m == pytest.approx(sheet[f"{method}.{name}"].m, rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize(
    "stiffeners", [[], [{"shape": "flat", "y": "400 mm", "h": "120 mm", "t": "12 mm"}]]
)
def test_at_its_permissible_stress_each_codes_own_check_is_just_met(stiffeners):
    panel = {"a": "3 m", "b": "1.5 m", "t": "10 mm", "psi": -1}
    more = {"stiffeners": stiffeners} if stiffeners else {}
    both = platetrace.compare(
        **panel, **more, f_y="355 MPa", curve="b", gamma_F=1.4, sigma_k="90 MPa", tau_k="30 MPa"
    )
    tgl = platetrace.tgl_stiffened_panel if stiffeners else platetrace.tgl_plate
    for scope, reserve in (("tgl", False), ("post_critical", True)):
        stresses = {"sigma_z": both[f"{scope}.sigma_perm"], "tau": both[f"{scope}.tau_perm"]}
        sheet = tgl(
            **panel, **more, **stresses, sigma_F="355 MPa", curve="b", post_critical=reserve
        )
        assert sheet.utilisation == pytest.approx(1, rel=1e-4)
    stresses = {"sigma_x": 1.4 * both["reduced.sigma_perm"], "tau": 1.4 * both["reduced.tau_perm"]}
    sheet = platetrace.reduced_stress(**panel, **more, **stresses, f_y="355 MPa")
    assert sheet.utilisation == pytest.approx(1, rel=1e-4)


PLATE = {"a": "3 m", "b": "1.5 m", "t": "12 mm", "steel": "St 52", "sigma_z": "20 MPa"}
COLUMN = {"A": "78 cm²", "i": "50 mm", "l_k": "4 m", "steel": "St 38", "curve": "b", "N": "100 kN"}
FOUR = [{"shape": "flat", "y": f"{300 * n} mm", "h": "100 mm", "t": "10 mm"} for n in range(1, 5)]
TENSION = {"curve": "b", "sigma_z": "-50 MPa", "psi": -2}
SHELL = {"r": "1 m", "t": "8 mm", "steel": "St 38"}


@pytest.mark.parametrize(
    ("check", "given", "words"),
    [
        ("tgl-plate", PLATE | {"welds": "edge", "w_0": "9 mm"}, "w_0 = 9 mm.*Table 6"),
        ("tgl-plate", PLATE | {"welds": "edge"}, "w_0: missing"),
        ("tgl-plate", PLATE | {"curve": "b", "steel": None, "sigma_F": "690 MPa"}, "S 60/45"),
        ("tgl-plate", PLATE | {"curve": "b", "sigma_z": None}, "sigma_z, sigma_y or tau: missing"),
        (
            "tgl-stiffened-panel",
            PLATE | {"curve": "b", "a": "1 m", "stiffeners": FOUR, "method": "plate"},
            r"17\.1\.3",
        ),
        ("tgl-plate", PLATE | TENSION, "a tension needs psi = 1"),
        ("tgl-stiffened-panel", PLATE | TENSION | {"stiffeners": FOUR}, "a tension needs psi = 1"),
        (
            "tgl-stiffened-panel",
            PLATE | {"welds": "edge", "w_0": "2 mm", "stiffeners": FOUR},
            "b_min = 300 mm.*Table 6",
        ),
        (
            "tgl-plate",
            PLATE | {"curve": "b", "tau": "9 MPa", "post_critical": True, "Delta_tau": "140 MPa"},
            "smaller Delta_tau",
        ),
        ("tgl-column", COLUMN | {"use": "bridge", "load_case": "S"}, "traffic bridges"),
        ("tgl-column", COLUMN | {"e": "5 mm"}, "tgl-beam-column"),
        ("tgl-column", COLUMN | {"l_k": None, "l": "4 m", "member": "arch"}, "beta: missing"),
        ("tgl-shell", SHELL | {"tube": "rolled", "w_0": "17 mm"}, "Table 8"),
        ("tgl-shell", SHELL | {"curve": "a", "l": "0.5 m", "tau": "5 MPa"}, r"18\.2"),
    ],
)
def test_what_the_standard_does_not_cover_is_refused(check, given, words):
    with pytest.raises(platetrace.InputError, match=words):
        platetrace.run({"check": check, "input": given})


def example(check, annex="recommended", **changes):
    case = tomllib.loads((scratch.EXAMPLES / f"{check}.toml").read_text("utf-8"))
    return platetrace.run(case | {"annex": annex, "input": case["input"] | changes})


def flats(*places, h=140):
    return [{"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": "12 mm"} for y in places]


BULB = {
    "shape": "section",
    "y": "400 mm",
    "A": "12 cm²",
    "I": "230 cm^4",
    "z": "83 mm",
    "t": "7 mm",
}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "changes", "words", "is_raised"),
    [
        ("tgl-beam-column", {}, "axial force. It needs M_ki", True),
        ("tgl-beam-column", {"M_x": "0 kNm"}, "axial force. It needs M_ki", False),
        ("tgl-beam-column", {"N_ki": "2000 kN"}, "exceeds the Euler load", True),
        ("tgl-beam-column", {}, "exceeds the Euler load", False),
        ("tgl-built-up", {}, "Not verified: One chord about the material axis", True),
        ("tgl-built-up", {}, "Q_a is not given", True),
        ("tgl-stiffened-panel", {"stiffeners": [BULB], "a": "4 m"}, "bulb flat", True),
        ("tgl-stiffened-panel", {"stiffeners": [BULB]}, "bulb flat", False),
        ("tgl-stiffened-panel", {}, "bulb flat", False),
    ],
)
def test_what_is_left_to_the_engineer_is_a_warning(check, changes, words, is_raised):
    assert any(words in each for each in example(check, **changes).warnings) == is_raised


@pytest.mark.slow
@pytest.mark.parametrize("psi", [-1.5, -2, -3, -6])
@pytest.mark.parametrize("aspect", [0.3, 0.6, 2])
def test_beyond_pure_bending_the_buckling_factor_agrees_with_the_solver(aspect, psi):
    found = example("tgl-plate", a=f"{1500 * aspect} mm", psi=psi)["k_sigma"].m
    assert 0.92 < found / solve(Model(aspect, sigma_x=(1, psi)), 1).modes[0].factor < 1.005


def test_a_measured_bow_does_not_help():
    five = [each | {"t": "14 mm"} for each in flats(500, 1000, 1500, 2000, 2500, h=150)]
    panel = {"a": "2690 mm", "b": "3 m", "t": "12 mm", "steel": "S 52/36", "curve": "b"}
    panel |= {"stiffeners": five, "sigma_z": "110 MPa"}
    straight, bowed = (
        platetrace.tgl_stiffened_panel(**panel, **more) for more in ({}, {"e_S": "15 mm"})
    )
    assert bowed.utilisation >= straight.utilisation > 1.85


FOUR_FLATS = {"stiffeners": flats(360, 720, 1080, 1440, h=100), "a": "1.5 m", "psi": 1}
WELDED = {"curve": None, "welds": "edge", "w_0": "6 mm", "t": "20 mm", "psi": 1}
THICK = {"curve": None, "section": "favourable", "residual_stresses": "high", "t_m": "40 mm"}
WEB = {"curve": None, "fabrication": "welded", "h_s": "1500 mm", "s": "10 mm"}
NEUTRAL = {"stiffeners": flats(905, h=90), "t": "14 mm"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "near", "far", "words"),
    [
        ("tgl-plate", {"t": "7.9 mm"}, {"t": "8 mm"}, "minus tolerance"),
        ("tgl-plate", WELDED | {"t": "30 mm"}, {"w_0": "5 mm"}, "w_0 lies near"),
        ("tgl-column", THICK, {"t_m": "30 mm"}, "t_m lies near"),
        ("tgl-beam", WEB, {"s": "12 mm"}, "h_s/s lies near"),
        (
            "tgl-shell",
            {"curve": None, "tube": "rolled", "w_0": "8 mm"},
            {"w_0": "6 mm"},
            "w_0 lies",
        ),
        ("tgl-stiffened-panel", FOUR_FLATS | {"a": "1630 mm"}, {"a": "1.8 m"}, "method, α"),
        ("tgl-stiffened-panel", FOUR_FLATS | {"psi": -0.01}, {"psi": -0.1}, "method, ψ"),
        ("tgl-stiffened-panel", NEUTRAL, {"psi": -1.2}, "neutral axis"),
        ("tgl-stiffened-panel", {"a": "2320 mm"}, {"a": "2 m"}, "slenderness of a flat"),
        ("tgl-stiffened-panel", {"e_S": "1 mm"}, {"e_S": "3 mm"}, "e_S is so slight"),
    ],
)
def test_near_a_jump_the_sheet_gives_the_other_side(check, near, far, words):
    found = [
        any(words in each and "instead of" in each for each in example(check, **changes).warnings)
        for changes in (near, near | far)
    ]
    assert found == [True, False]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "changes", "lacks"),
    [
        ("tgl-plate", {}, []),
        ("tgl-stiffened-panel", {}, ["W_q", "a_w"]),
        ("tgl-stiffened-panel", {"sigma_z": "-90 MPa", "psi": 1}, []),
        ("tgl-column", {"parts": None}, ["N_ki", "parts"]),
        ("tgl-beam-column", {"N_ki": None}, ["N_ki", "M_ki"]),
        ("tgl-beam", {}, []),
        ("tgl-beam", {"W_pl": "900 cm³"}, ["W_z"]),
        ("tgl-shell", {"l_k": None, "column_curve": None}, ["l_k"]),
        ("tgl-shell", {"l_k": None, "column_curve": None, "sigma_c": None}, []),
    ],
)
def test_a_verification_that_is_not_made_names_what_it_lacks(check, changes, lacks):
    listed = example(check, **changes).record()["verifications"]
    assert [key for each in listed for key in each.get("lacks", ())] == lacks


@pytest.mark.slow
def test_the_comparison_misses_no_verification():
    warnings = example("compare", stiffeners=flats(400)).warnings
    assert not any("Not verified" in each for each in warnings)


def test_a_beam_under_a_force_keeps_the_limit_of_the_slenderness():
    bar = {"M": "10 kNm", "N": "10 kN", "A": "84.5 cm²", "i": "40 mm", "l_k": "7 m"}
    verdicts = [
        example("tgl-beam", **bar, column_curve="b", use=use).verdict
        for use in ("general", "bridge")
    ]
    assert verdicts == ["pass", "fail"]


@pytest.mark.slow
def test_the_column_method_fails_above_the_ideal_load():
    tee = {"shape": "tee", "h": "45 mm", "t": "6 mm", "b_f": "40 mm", "t_f": "6 mm"}
    tees = [tee | {"y": f"{y} mm"} for y in (500, 1100)]
    stresses = {"sigma_z": "134 MPa", "tau": "0 MPa"}
    sheet = example("tgl-stiffened-panel", t="8 mm", stiffeners=tees, method="column", **stresses)
    assert sheet["strut_1.utilisation"].m < 1 < sheet["utilisation_ki"].m
    assert sheet["utilisation"] == sheet["utilisation_ki"]


def test_a_column_at_the_neutral_axis_does_not_lift_the_panel_above_its_ideal_load():
    tee = {"shape": "tee", "y": "890 mm", "h": "25 mm", "t": "4 mm", "b_f": "20 mm", "t_f": "4 mm"}
    method = {"method": "column", "column_slenderness": "l/i"}
    sheet = example("tgl-stiffened-panel", stiffeners=[tee], sigma_z="110 MPa", tau=None, **method)
    assert sheet["utilisation_subpanels"].m < 1 < sheet["utilisation_ki"].m
    assert sheet.verdict == "fail"


def test_at_the_ideal_stress_the_tolerance_costs_its_square_and_the_yield_strength_nothing():
    sheet = example("compare", t="8 mm", psi=1)
    assert [sheet["f_tolerance"].m, sheet["f_yield"].m] == pytest.approx([(7.5 / 8) ** 2, 1])


def test_the_comparison_takes_the_curve_of_the_field_that_it_explains():
    panel = {"a": "3 m", "b": "1.5 m", "t": "10 mm", "f_y": "235 MPa", "gamma_F": 1.4}
    panel |= {"sigma_k": "50 MPa", "welds": "edge", "w_0": "1 mm"}
    for height, field in (40, "tgl."), (170, "tgl.subpanel_2."):
        sheet = platetrace.compare(**panel, stiffeners=flats(500, h=height))
        assert sheet["step_5.phi_B"].m == pytest.approx(sheet[f"{field}z.phi_B"].m)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("annex", "changes", "said"),
    [
        ("recommended", {}, set()),
        ("recommended", {"psi": -2}, {"the further tension"}),
        ("recommended", {"psi": -2, "tau_k": "0 MPa"}, set()),
        ("recommended", {"psi": 1, "stiffeners": flats(500, 1000, h=70)}, {"enter k with"}),
        ("DE-building", {"stiffeners": flats(400, h=50)}, {"annex neglects and TGL counts"}),
        ("recommended", {"stiffeners": flats(400), "method": "column"}, {"describe its plate"}),
    ],
)
def test_the_comparison_says_what_its_factors_hold_where_that_applies(annex, changes, said):
    text = scratch.html_text(example("compare", annex, **changes))
    every = (
        "the further tension",
        "enter k with",
        "annex neglects and TGL counts",
        "describe its plate",
    )
    assert {each for each in every if each in text} == said
