"""What holds for any stiffener, stress field, corrugated web or assessment, and what is refused."""

import random
import re

import pytest

import platetrace
import scratch
from reference import reduced_stress
from reference._typed import typed_case
from reference.stiffened_panel import angle, flat, given_section, tee, trapezoid

SEEDS = range(25)
ANNEXES = ["recommended", "DE-building", "DE-bridge", "UK-building"]


def some_of(rng, *groups):
    """Each group is a probability and the inputs that belong together."""
    chosen = [inputs for share, inputs in groups if rng.random() < share]
    return {name: value for inputs in chosen for name, value in inputs.items()}


def material(rng):
    return rng.choice([{"f_y": rng.choice([235, 355, 690])}, {"steel": "S355"}])


def random_stiffener(rng):
    n = rng.randint
    given = {"h_w": n(400, 4000), "t_w": n(5, 30), "a_1": n(100, 8000), "h_st": n(40, 400)}
    given |= {"t_st": n(6, 45), "sides": rng.choice(["one", "both"])} | material(rng)
    if rng.random() < 0.75:
        given |= {"a_2": rng.choice([given["a_1"], n(100, 8000)])} | some_of(
            rng,
            (0.5, {"N_Ed": rng.choice([0, n(1, 9000) * 1e3])}),
            (0.2, {"N_Ed": 1e6, "sigma_Ed": n(0, 350), "A_c_eff": n(2000, 40_000)}),
            (0.2, {"N_Ed": 3e6, "sigma_cr_c": n(10, 200), "sigma_cr_p": n(200, 900)}),
            (0.4, {"V_Ed": rng.choice([0, n(-6000, 6000) * 1e3])}),
            (0.15, {"V_Ed": 2e6, "lambda_w": rng.uniform(0.4, 4)}),
            (0.3, {"method": "9.2"}),
        )
    else:
        given |= some_of(rng, (0.6, {"overhang": n(0, 400)}))
    shape = rng.choice(["tee", "angle"])
    passing = {"l_cutout": n(20, 200), "t_min": n(6, 20)}
    passing["longitudinal"] = rng.choice(["flat", "other", "not-compressed"])
    is_one_sided = given["sides"] == "one"
    return given | some_of(
        rng,
        (0.5, {"shape": shape, "b_f": n(50, 250)} | some_of(rng, (0.7, {"t_f": n(6, 30)}))),
        (0.3, {"b": given["h_w"] + 30}),
        (0.4, {"F_Ed": rng.choice([0, n(1, 5000) * 1e3])}),
        (0.2, {"F_Ed": 5e5, "cope": n(10, 45), "l_cr": given["h_w"] * rng.uniform(0.75, 2)}),
        (0.25, {"h_cutout": n(10, 120)} if is_one_sided else {"e": n(50, 600)}),
        (0.1 * is_one_sided, {"W_post": n(100, 5000) * 1e3}),
        (0.2, {"x_joint": n(0, 400), "b_0": n(200, 900)}),
        (0.3, passing | some_of(rng, (0.6, {"sigma_x_Ed": n(1, 400), "sigma_x_Rd": 300}))),
    )


def random_longitudinal(rng, y):
    return rng.choice(
        [
            flat(y, rng.randint(50, 220), rng.randint(8, 22)),
            tee(y, b_f=110),
            angle(y, b_f=80),
            trapezoid(y, b_root=150, b_f=80),
            given_section(y, A_eff=2100),
        ]
    )


def random_stress_field(rng):
    n = rng.randint
    b = n(1000, 4000)
    given = {"a": b * rng.choice([0.3, 1, 1.7, 4]), "b": b, "t": n(6, 50)} | material(rng)
    for stress, psi in ("sigma_x", "psi"), ("sigma_z", "psi_z"):
        given[stress] = rng.choice([0, n(-300, -1), n(1, 40), n(1, 350), n(1, 350)])
        if given[stress] >= 0:
            given[psi] = rng.choice([1, 1, 0, -1, -3, rng.uniform(-3, 1), rng.uniform(0.5, 1)])
    count, one = rng.choice([0, 0, 1, 2, 2, 3]), random_longitudinal(rng, 0)
    places = [b * (place + 1) / (count + 1) for place in range(count)]
    stiffeners = [one | {"y": y} if count > 2 else random_longitudinal(rng, y) for y in places]
    return given | some_of(
        rng,
        (bool(stiffeners), {"stiffeners": stiffeners}),
        (0.6, {"tau": n(-200, 200)}),
        (0.5, {"end_post": "rigid"}),
        (0.3, {"criterion": "10.4"}),
        (0.3, {"curves": "annex-B"}),
        (0.15, {"sigma_cr_x": n(20, 2000)}),
        (0.15, {"sigma_cr_z": n(20, 500)}),
        (0.15, {"tau_cr": n(20, 900)}),
        (0.1, {"alpha_cr": rng.uniform(0.3, 9)} | some_of(rng, (0.5, {"chi_LT": 0.7}))),
        (0.1, {"alpha_ult_k": rng.uniform(0.8, 5)}),
        (0.2, {"weak_stiffeners": "each"}),
    )


def random_corrugated_web(rng):
    n = rng.randint
    a_3 = n(20, 220)
    given = {"h_w": n(300, 4000), "t_w": rng.uniform(1.5, 14), "a_3": a_3} | material(rng)
    inclined = rng.choice([{"a_4": rng.choice([0, a_3, n(10, 300)])}, {"a_2": a_3 + n(0, 150)}])
    folds = inclined | {"a_1": rng.choice([0, n(20, 450), n(20, 450)])}
    given |= rng.choice([folds, {"shape": "sinusoidal", "w": a_3 * rng.uniform(0.5, 8)}])
    flanges = {"b_1": a_3 + n(20, 600), "t_1": n(6, 60), "b_2": a_3 + n(20, 600), "t_2": n(6, 60)}
    flanges |= some_of(
        rng,
        (0.7, {"M_Ed": rng.choice([0, n(-9000, 9000) * 1e6])}),
        (0.5, {"chi": rng.uniform(0.1, 1)}),
        (0.2, {"M_z": n(0, 90) * 1e6}),
    )
    shear = {"V_Ed": rng.choice([0, n(-4000, 4000) * 1e3, 3e5])}
    return given | some_of(rng, (0.7, flanges), (0.7, shear))


def random_assessment(rng):
    n = rng.randint
    member = {"L": n(2000, 60_000), "curve": rng.choice(["a0", "a", "b", "c", "d"])}
    panel = {"a": n(200, 9000), "b": n(900, 5000)} | some_of(
        rng,
        (0.5, {"b_sub": n(100, 900)}),
        (0.5, {"c": n(40, 400)}),
        (0.5, member | {"analysis": rng.choice(["elastic", "plastic"])}),
        (0.3, {"tolerance": n(1, 20)}),
    )
    peak = some_of(rng, (0.5, {"f_u": n(470, 800), "epsilon_u": rng.uniform(0.02, 0.3)}))
    result = {"alpha_u": rng.uniform(0.2, 4), "failure": rng.choice(["instability", "rupture"])}
    return some_of(
        rng,
        (0.7, panel),
        (0.5, {"f_y": n(200, 460)} | peak),
        (0.7, result | some_of(rng, (0.8, {"alpha_1": rng.uniform(1, 1.3)}))),
        (0.5, {"epsilon_max": rng.choice([0, rng.uniform(0, 0.2)])}),
    )


RANDOM_INPUTS = {
    "stiffener": random_stiffener,
    "reduced-stress": random_stress_field,
    "corrugated-web": random_corrugated_web,
    "fe-assessment": random_assessment,
}


def random_sheet(check, seed):
    """None if the case is refused."""
    rng = random.Random(seed)
    case = typed_case(check, RANDOM_INPUTS[check](rng), rng.choice(ANNEXES))
    try:
        return platetrace.run(case | {"language": rng.choice(["en", "de"])})
    except platetrace.InputError:
        return None


def assert_can_be_followed(sheet):
    assert list(scratch.trace_faults(sheet.record())) == []
    assert scratch.twice_printed(sheet) == []
    assert not re.search(r"\bnan\b", scratch.html(sheet).partition("<body>")[2])


@pytest.mark.slow
@pytest.mark.parametrize("check", RANDOM_INPUTS)
def test_a_random_case_is_refused_or_can_be_followed(check):
    sheets = [sheet for seed in SEEDS if (sheet := random_sheet(check, seed)) is not None]
    assert len(sheets) > 0.7 * len(SEEDS)
    for sheet in sheets:
        assert_can_be_followed(sheet)


def test_an_orthotropic_panel_takes_compression_and_shear_together():
    flats = [flat(y, 120, 12) for y in (475, 950, 1425)]
    given = {"a": 2900, "b": 1900, "t": 15, "f_y": 345, "sigma_x": 150, "tau": 40}
    given["stiffeners"] = flats
    sheet = platetrace.run(typed_case("reduced-stress", given, "recommended"))
    expected = reduced_stress.expected("recommended", given)["utilisation_10_5"]
    assert sheet["utilisation_10_5"].m == pytest.approx(expected)


VALID = {
    "stiffener": {"h_w": 1500, "t_w": 12, "a_1": 3000, "a_2": 3000, "f_y": 355}
    | {"sides": "both", "h_st": 150, "t_st": 16},
    "reduced-stress": {"a": 3000, "b": 2000, "t": 16, "f_y": 355, "sigma_x": 150},
    "corrugated-web": {"h_w": 1500, "t_w": 4, "a_1": 200, "a_3": 100, "a_4": 100, "f_y": 355},
    "fe-assessment": {"a": 4000, "b": 2400},
}
SINE = {"shape": "sinusoidal", "a_1": None, "a_4": None}
FLANGES = {"b_1": 400, "t_1": 25, "b_2": 400, "t_2": 25}
REFUSALS = {
    "stiffener": [
        ({"a_2": None, "N_Ed": 1e6}, "a_2: missing"),
        ({"a_2": None, "V_Ed": 1e6}, "a_2: missing"),
        ({"N_Ed": -1e6}, "N_Ed"),
        ({"N_Ed": 1e6, "sigma_Ed": 200}, "A_c_eff: missing"),
        ({"N_Ed": 1e6, "sigma_cr_c": 200, "sigma_cr_p": 100}, "sigma_cr_c.*cannot exceed"),
        ({"shape": "tee"}, "b_f: missing"),
        ({"shape": "angle", "b_f": 12}, "b_f.*must be greater"),
        ({"a_1": 10}, "a_1.*must be greater"),
        ({"overhang": 50}, "overhang"),
        ({"sides": "one", "e": 300}, r"9\.3\.1\(2\)"),
        ({"h_cutout": 50}, r"9\.2\.4\(5\)"),
        ({"sides": "one", "h_cutout": 150}, "h_cutout.*leaves nothing"),
        ({"F_Ed": 1e5, "cope": 150}, "cope.*leaves nothing"),
        ({"F_Ed": 1e5, "l_cr": 1100}, r"9\.4\(2\)"),
        ({"x_joint": 100}, "b_0: missing"),
        ({"l_cutout": 60}, "t_min: missing"),
    ],
    "reduced-stress": [
        ({"sigma_x": None}, "Give at least one stress"),
        ({"sigma_x": 100, "psi": 2}, "psi.*at most 1, unless"),
        ({"support": "outstand-free-edge", "sigma_z": 5}, "sigma_z: an outstand"),
        ({"psi_z": -3.1}, "psi_z.*Table 4.1"),
        ({"chi_LT": 0.8}, r"alpha_cr: missing.*B\.2"),
        ({"stiffeners": [flat(2100)]}, "stiffener_1.y"),
        ({"annex": "DE-bridge", "stiffeners": [flat(900, 50, 8)], "alpha_cr": 2}, "gamma < 25"),
    ],
    "corrugated-web": [
        ({"a_4": None}, "a_2 or a_4: missing"),
        ({"a_1": 0, "a_4": 0}, "has no length"),
        ({"a_2": 160}, "a_2.*does not fit"),
        ({"a_4": None, "a_2": 90}, "a_2.*at least"),
        ({"w": 300}, 'w: is for shape = "sinusoidal"'),
        (SINE, "w: missing"),
        (SINE | {"w": 300, "a_1": 200}, 'a_1: is for shape = "trapezoidal"'),
        (SINE | {"w": 40}, "a_3.*more than twice"),
        ({"M_Ed": 1e9}, "needs both flanges"),
        ({"b_1": 400, "t_1": 25}, "b_2, t_2: missing"),
        (FLANGES | {"b_2": 100}, "b_2.*does not fit"),
        (FLANGES | {"chi": 1.1}, "chi"),
    ],
    "fe-assessment": [
        ({"a": None, "b": None}, "a and b, or alpha_u: missing"),
        ({"b": None}, "b: missing"),
        ({"b_sub": 2500}, "b_sub.*must not exceed"),
        ({"L": 9000}, "curve: missing"),
        ({"f_y": 355, "f_u": 300, "epsilon_u": 0.1}, "f_y.*must not exceed"),
        ({"epsilon_max": 5}, "5 % is 0.05"),
        ({"alpha_u": 1.3}, r"alpha_1: missing.*C\.9\(2\)"),
        ({"annex": "DE-building", "alpha_u": 1.3, "gamma_M1": 1.0}, "Give alpha_1"),
    ],
}


@pytest.mark.parametrize(
    ("check", "changes", "words"),
    [(check, *refusal) for check, refusals in REFUSALS.items() for refusal in refusals],
)
def test_is_refused(check, changes, words):
    given = {name: value for name, value in (VALID[check] | changes).items() if value is not None}
    annex = given.pop("annex", "recommended")
    with pytest.raises(platetrace.InputError, match=words):
        platetrace.run(typed_case(check, given, annex))
