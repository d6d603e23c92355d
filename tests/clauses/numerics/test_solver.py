"""The eigenvalue solver against closed forms, against itself, and within the checks."""

import random
import re
from dataclasses import replace
from itertools import pairwise
from math import pi, sqrt

import numpy as np
import pytest
from scipy.optimize import brentq

import platetrace
import scratch
from platetrace.numerics.ritz import eigenproblem, ritz
from platetrace.numerics.ritz.model import Model, NoSolution, Patch, Rib
from platetrace.numerics.ritz.patch_stress import patch_stresses
from platetrace.numerics.ritz.resolution import resolution
from reference._webs import flat, trapezoid, unstiffened_k_tau
from reference.critical_stress import SHELL_STIFFENERS, across, along, case
from reference.stiffened_panel import angle, given_section, tee

PROMISED = 1e-3
NU, UNIFORM, RIGID = 0.3, (1.0, 1.0), 1e7
NUMERICAL = {"critical_stresses": "numerical"}
ANNEXES = ["recommended", "DE-building", "DE-bridge", "UK-building"]


def factor(model):
    return ritz.solve(model).modes[0].factor


def run(check, given, annex="recommended"):
    return platetrace.run(case(given, check, annex))


def values(sheet):
    return {step["name"]: step["value"] for step in sheet.record()["steps"]}


def used_the_solver(sheet):
    return any(".level_1." in name for name in values(sheet))


def garland(aspect):
    return min(((m / aspect + aspect / m) ** 2, m) for m in range(1, 200))


@pytest.mark.parametrize("aspect", [0.05, 0.4, 1, 1.41, 1.42, 2.44, 2.46, 7.3, 40])
def test_uniform_compression_follows_the_garland_curve(aspect):
    mode = ritz.solve(Model(aspect, sigma_x=UNIFORM)).modes[0]
    assert (mode.factor, mode.half_waves) == pytest.approx(garland(aspect), rel=PROMISED)


@pytest.mark.slow
@pytest.mark.parametrize("aspect", [0.1, 0.6, 1, 3.5])
@pytest.mark.parametrize(("x", "z"), [(1, 1), (1, 0.2), (0, 1), (1, -2), (-5, 1), (1, -20)])
def test_biaxial_stress_has_the_least_factor_of_all_double_sines(aspect, x, z):
    waves = [((m / aspect) ** 2, n**2) for m in range(1, 80) for n in range(1, 80)]
    exact = min((p + q) ** 2 / (x * p + z * q) for p, q in waves if x * p + z * q > 0)
    found = factor(Model(aspect, sigma_x=(x, x), sigma_z=(z, z)))
    assert found == pytest.approx(exact, rel=PROMISED)


@pytest.mark.parametrize("aspect", [0.5, 1, 3, 20])
@pytest.mark.parametrize("edges", [("hinged", "free"), ("free", "hinged")])
def test_a_free_edge_meets_the_root_of_the_exact_equation(aspect, edges):
    wave = pi / aspect

    def determinant(k):
        p, q = (sqrt(wave * pi * sqrt(k) + sign * wave**2) for sign in (1, -1))
        first = q * (p**2 - NU * wave**2) ** 2 * np.tanh(p) * np.cos(q)
        return first - p * (q**2 + NU * wave**2) ** 2 * np.sin(q)

    exact = brentq(determinant, 1 / aspect**2 + 0.01, 1 / aspect**2 + 0.8)
    assert factor(Model(aspect, sigma_x=UNIFORM, edges=edges)) == pytest.approx(exact, rel=PROMISED)


@pytest.mark.parametrize("aspect", [0.3, 2, 30])
def test_with_both_edges_free_the_panel_is_a_column(aspect):
    column = Model(aspect, nu=0.0, sigma_x=UNIFORM, edges=("free", "free"))
    assert factor(column) == pytest.approx(1 / aspect**2, rel=PROMISED)
    assert 1 - NU**2 < factor(replace(column, nu=NU)) * aspect**2 < 1


def test_a_long_column_has_the_stiffness_and_the_area_of_its_stiffeners_too():
    ribs = Rib(0.1, 2.0, 0.1), Rib(0.9, 2.0, 0.1)
    column = Model(30.0, nu=0.0, sigma_x=UNIFORM, longitudinal=ribs, edges=("free", "free"))
    assert factor(column) == pytest.approx((1 + 4) / (1 + 0.2) / 30**2, rel=PROMISED)


@pytest.mark.slow
@pytest.mark.parametrize("count", [1, 2, 5])
def test_rigid_stiffeners_leave_the_sub_panels_to_buckle(count):
    parts, aspect = count + 1, 1.7
    places = [n / parts for n in range(1, parts)]
    plain = Model(aspect, sigma_x=UNIFORM)
    strips = replace(plain, longitudinal=tuple(Rib(y, RIGID, 0.1) for y in places))
    bays = replace(plain, transverse=tuple(Rib(x * aspect, RIGID) for x in places))
    assert factor(strips) == pytest.approx(garland(aspect * parts)[0] * parts**2, rel=PROMISED)
    assert factor(bays) == pytest.approx(garland(aspect / parts)[0], rel=PROMISED)
    assert not ritz.solve(strips).modes[0].is_global


@pytest.mark.slow
@pytest.mark.parametrize("own", [{}, {"theta": 1.5}, {"theta": 4, "b_root": 250}])
@pytest.mark.parametrize("tau", [0, 20, -20])
def test_a_transverse_stiffener_equals_the_turned_longitudinal_one(own, tau):
    lying = {"a": 3000, "b": 2000, "sigma_x": 80, "psi": -0.4, "sigma_z": 10, "psi_z": 0.2}
    upright = {"a": 2000, "b": 3000, "sigma_z": 80, "psi_z": -0.4, "sigma_x": 10, "psi": 0.2}
    lying["stiffeners"] = [along(600, 25, 0.1, **own)]
    upright["transverse_stiffeners"] = [across(600, 25, 0.1, **own)]
    one, other = (
        values(run("critical-stress", p | {"t": 10, "tau": tau})) for p in (lying, upright)
    )
    for name in "alpha_cr", "alpha_cr_p":
        assert one[name] == pytest.approx(other[name], rel=PROMISED)


@pytest.mark.slow
@pytest.mark.parametrize("shape", [flat(700, 90, 9), trapezoid(700, 80, 5)])
def test_a_turned_stiffener_of_a_given_shape_is_the_same(shape):
    turned = {"x" if name == "y" else name: value for name, value in shape.items()}
    lying = {"a": 5000, "b": 2000, "sigma_x": 80, "stiffeners": [shape]}
    upright = {"a": 2000, "b": 5000, "sigma_z": 80, "transverse_stiffeners": [turned]}
    one, other = (values(run("critical-stress", p | {"t": 10})) for p in (lying, upright))
    assert one["alpha_cr_p"] == pytest.approx(other["alpha_cr_p"], rel=PROMISED)


def ratio_to_the_formula(check, given, name):
    formula, solver = run(check, given), run(check, given | NUMERICAL)
    assert used_the_solver(solver) and not used_the_solver(formula)
    return values(solver)[name] / values(formula)[name]


def ratios_of_panels(count, lengths, heights, psis):
    places = [2400 * n / (count + 1) for n in range(1, count + 1)]
    panels = (
        {"a": a, "b": 2400, "t": 14, "f_y": 355, "psi": psi}
        | {"stiffeners": [flat(y, h, h / 10) for y in places]}
        for a in lengths
        for h in heights
        for psi in psis
    )
    return [ratio_to_the_formula("stiffened-panel", each, "sigma_cr_p") for each in panels]


@pytest.mark.slow
def test_it_lies_from_4_percent_below_to_17_above_equation_a_2():
    ratios = ratios_of_panels(4, (1500, 3000, 15000), (80, 160), (1, 0.5))
    assert 0.96 < min(ratios) < max(ratios) < 1.17


@pytest.mark.slow
@pytest.mark.parametrize(("height", "most"), [(160, 1.16), (80, 1.53)])
def test_it_lies_mostly_above_equation_a_4_which_leaves_out_the_twisting_of_the_plate(height, most):
    ratios = ratios_of_panels(1, (3000, 6000, 15000), (height,), (1, 0.3))
    assert 0.97 < min(ratios) < max(ratios) < most


@pytest.mark.slow
def test_it_lies_from_2_percent_below_to_4_above_equation_a_5():
    aspects = 0.2, 0.5, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 5, 20
    ratios = [factor(Model(each, tau=1.0)) / unstiffened_k_tau(each, 1) for each in aspects]
    assert 0.98 < min(ratios) < max(ratios) < 1.04


@pytest.mark.slow
@pytest.mark.parametrize(("given", "of_shells"), SHELL_STIFFENERS.values(), ids=SHELL_STIFFENERS)
def test_beams_lie_below_shells_but_with_torsion_up_to_12_percent_above(given, of_shells):
    without, twisting = (
        values(run("critical-stress", given | {"torsion": each}))["alpha_cr"] / of_shells
        for each in (False, True)
    )
    assert without < 1
    assert 0.95 < twisting < 1.12


PATCHED = [
    Model(1.5, patches=(Patch(1.0, 0.75, 0.2),)),
    Model(3.0, patches=(Patch(2.0, 0.5, 0.05, is_on_top=False),)),
    Model(0.8, patches=(Patch(1.0, 0.15, 0.3), Patch(0.7, 0.5, 0.2, is_on_top=False))),
]


def field(model, x, y):
    return patch_stresses(model, *resolution(model, 1).of_stresses, np.array(x), np.array(y))


@pytest.mark.parametrize("model", PATCHED)
def test_the_stresses_under_patches_are_in_equilibrium(model):
    rng, step = np.random.default_rng(1), 1e-6
    x, y = rng.uniform(0.01, model.aspect - 0.01, 25), rng.uniform(0.01, 0.99, 25)
    by_x, by_y = (
        (np.array(field(model, x + dx, y + dy)) - field(model, x - dx, y - dy)) / (2 * step)
        for dx, dy in ((step, 0), (0, step))
    )
    # The direct stresses count compression as positive.
    assert by_x[0] == pytest.approx(by_y[2], abs=1e-5)
    assert by_y[1] == pytest.approx(by_x[2], abs=1e-5)


@pytest.mark.parametrize("model", PATCHED)
def test_the_stresses_under_patches_meet_the_edge_loads(model):
    x, y = np.linspace(0.003, model.aspect - 0.003, 101), np.linspace(0, 1, 21)
    pressures, reactions = np.zeros((len(x), 2)), np.zeros(2)
    for stress, centre, length, is_on_top in model.patches:
        pressures[:, 0 if is_on_top else 1] += stress * (abs(x - centre) < length / 2)
        levers = np.array([model.aspect - centre, -centre]) / model.aspect
        reactions += (1 if is_on_top else -1) * stress * length * levers
    _, sigma_z, tau = field(model, x, [0.0, 1.0])
    assert sigma_z == pytest.approx(pressures, abs=1e-8)
    assert tau == pytest.approx(0, abs=1e-8)
    sigma_x, _, tau = field(model, [0.0, model.aspect], y)
    assert sigma_x == pytest.approx(0, abs=1e-8)
    assert tau == pytest.approx(np.outer(reactions, 6 * y * (1 - y)), abs=1e-8)


def test_far_from_a_patch_the_panel_bends_as_a_beam():
    sigma_x, _, _ = field(Model(8.0, patches=(Patch(1.0, 4.0, 0.2),)), [2.0], [0.0, 0.5, 1.0])
    moment = 0.2 / 2 * 2.0
    assert sigma_x[0] == pytest.approx([6 * moment, 0, -6 * moment], abs=2e-3)


def random_model(seed):
    rng = random.Random(seed)
    aspect = rng.uniform(0.5, 2)

    def ribs(length, count):
        places = sorted(rng.sample([0.25, 0.5, 0.7], count))
        return tuple(
            Rib(at * length, 10 ** rng.uniform(-1, 2.5), 0.05, *rng.choice([(), (2.0, 0.08)]))
            for at in places
        )

    return Model(
        aspect,
        sigma_x=(1.0, rng.uniform(-2, 1)),
        sigma_z=rng.choice([(0.0, 0.0), (0.3, -0.1)]),
        tau=rng.choice([0.0, rng.uniform(-1, 1)]),
        longitudinal=ribs(1.0, rng.choice([0, 1, 2])),
        transverse=ribs(aspect, rng.choice([0, 0, 1])),
        edges=tuple(rng.choices(["hinged", "clamped", "free"], [3, 1, 1], k=2)),
    )


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_the_dense_and_both_sparse_paths_agree(seed, monkeypatch):
    def factors(**limits):
        for name, limit in limits.items():
            monkeypatch.setattr(eigenproblem, name, limit)
        found = ritz.solve.__wrapped__(random_model(seed), 3)
        return [mode.factor for mode in (*found.modes, found.whole) if mode]

    dense = pytest.approx(factors(_MOST_FOR_DENSE=10**6), rel=1e-4)
    assert factors(_MOST_FOR_DENSE=0) == dense
    assert factors(_MOST_ENTRIES_FOR_SHIFT=0) == dense


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(25))
def test_levels_never_rise_and_no_global_mode_lies_below_the_first(seed):
    found = ritz.solve(random_model(seed))
    for before, after in pairwise(found.levels):
        assert after.factor <= before.factor * (1 + 1e-5)
    assert found.modes[0].factor == found.levels[-1].factor
    assert not found.whole or found.whole.factor >= found.modes[0].factor


PLATE = {"a": 3000, "b": 2000, "t": 10}


@pytest.mark.parametrize(
    "stresses", [{"sigma_x": -100, "psi": 0}, {"sigma_x": -90, "sigma_z": -40, "tau": 59}]
)
def test_a_panel_that_cannot_buckle_says_so_and_has_no_factor(stresses):
    sheet = run("critical-stress", PLATE | stresses)
    assert "cannot buckle" in sheet.warnings[0]
    assert "alpha_cr" not in values(sheet)


def test_a_factor_that_has_not_converged_is_refused_with_those_reached(monkeypatch):
    monkeypatch.setattr(ritz, "SETTLED", -1.0)
    monkeypatch.setattr(ritz, "solve", ritz.solve.__wrapped__)
    with pytest.raises(platetrace.InputError, match=r"alpha_cr: .*not converged.*may be too high"):
        run("critical-stress", PLATE | {"tau": 50})


@pytest.mark.slow
def test_the_slightest_compression_beside_tension_is_refused():
    with pytest.raises(platetrace.InputError, match=r"alpha_cr: .*no result"):
        run("critical-stress", PLATE | {"sigma_x": -100, "sigma_z": -100, "tau": 100.001})


@pytest.mark.parametrize(
    "model",
    [
        Model(1e6, sigma_x=UNIFORM),
        Model(1e-5, tau=1.0),
        Model(3.0, tau=1.0, longitudinal=tuple(Rib(n / 400, 10.0) for n in range(1, 400))),
    ],
)
def test_over_the_size_limit_it_refuses(model):
    with pytest.raises(NoSolution, match="The limit is 60000"):
        ritz.solve(model)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"sigma_x": 0}, "sigma_x, sigma_z, tau, F_top or F_bottom: missing"),
        ({"F_top": 1e5}, "s_top: missing"),
        ({"x_bottom": 500}, "F_bottom: missing"),
        ({"F_top": -1e5, "s_top": 200}, "F_top"),
        ({"F_top": 1e5, "s_top": 400, "x_top": 100}, "s_top.*does not lie within"),
        ({"F_bottom": 1e5, "s_bottom": 5}, "s_bottom.*shorter than the limit"),
        ({"psi": 1.5}, "psi"),
        ({"sigma_z": 10, "psi_z": 2}, "psi_z"),
        ({"top_edge": "fixed"}, "top_edge"),
        ({"stiffeners": [along(2100, 10)]}, r"stiffener_1\.y"),
        ({"stiffeners": [along(500, 10), along(500, 20)]}, r"stiffener_2\.y"),
        ({"stiffeners": [along(100, 10, b_root=300)]}, r"stiffener_1\.y"),
        ({"stiffeners": [along(500, -1)]}, "gamma"),
        ({"stiffeners": [{"y": 500}]}, "gamma: missing"),
        ({"transverse_stiffeners": [across(3100, 10)]}, r"stiffener_1\.x"),
        ({"a": 1e7}, "alpha_cr: .*The limit is"),
    ],
)
def test_a_refusal_names_the_key(changes, words):
    with pytest.raises(platetrace.InputError, match=words):
        run("critical-stress", PLATE | {"sigma_x": 100} | changes)


PANEL = {"a": 3000, "b": 2000, "t": 12, "f_y": 355}
WEB = {"a": 3000, "h_w": 2000, "t_w": 12, "f_y": 355, "end_post": "rigid"}
GIRDER = WEB | {"b_top": 500, "t_top": 30, "b_bottom": 500, "t_bottom": 30}
ONE = {"stiffeners": [flat(500, 100, 10)]}
UNEVEN = {"stiffeners": [flat(y, 100, 10) for y in (300, 700, 1400)]}
FLEXIBLE = {"transverse_stiffeners": [{"shape": "flat", "x": 1500, "h": 60, "t": 8}]}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "given"),
    [
        ("stiffened-panel", PANEL | ONE),
        ("shear", WEB),
        ("shear", WEB | ONE),
        ("reduced-stress", PANEL | {"sigma_x": 100, "sigma_z": 20, "tau": 30}),
        ("reduced-stress", PANEL | ONE | {"sigma_x": 100, "tau": 30}),
        ("girder", GIRDER | ONE | {"M_Ed": 3e9}),
        ("girder", GIRDER | {"V_Ed": 1e6}),
    ],
)
def test_where_there_is_a_formula_the_solver_runs_on_request_only(check, given):
    assert not used_the_solver(run(check, given))
    assert used_the_solver(run(check, given | NUMERICAL))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "given"),
    [
        ("stiffened-panel", PANEL | UNEVEN),
        ("shear", WEB | FLEXIBLE),
        ("reduced-stress", PANEL | UNEVEN | {"sigma_x": 100}),
        ("reduced-stress", PANEL | ONE | {"sigma_z": 20}),
        ("girder", GIRDER | UNEVEN | {"N_Ed": 3e6}),
    ],
)
def test_where_there_is_no_formula_the_solver_runs_by_itself_and_warns(check, given):
    sheet = run(check, given)
    assert used_the_solver(sheet)
    assert any("numerically" in each for each in sheet.warnings)


@pytest.mark.slow
@pytest.mark.parametrize("annex", ANNEXES)
@pytest.mark.parametrize("shape", [flat(700, 70, 8), trapezoid(700, 40, 4)])
def test_in_shear_a_stiffener_keeps_a_third_but_a_closed_one_all_in_germany(annex, shape):
    found = values(run("shear", WEB | NUMERICAL | FLEXIBLE | {"stiffeners": [shape]}, annex))
    gamma, gamma_across = found["shear.stiffener_1.gamma"], found["across.stiffener_1.gamma"]
    closed = {"b_root": shape["b_root"]} if "b_root" in shape else {}

    def k_tau(share):
        given = PANEL | {"tau": 1, "stiffeners": [along(700, gamma * share, **closed)]}
        given["transverse_stiffeners"] = [across(1500, gamma_across / 3)]
        return values(run("critical-stress", given))["k_tau"]

    assert k_tau(1) > 1.02 * k_tau(1 / 3)
    share = 1 if closed and annex.startswith("DE") else 1 / 3
    assert found["k_tau"] == pytest.approx(k_tau(share), rel=PROMISED)


@pytest.mark.slow
def test_section_10_has_the_full_stiffness_and_the_worse_direction_of_shear():
    stresses = {"sigma_x": 100, "psi": 0, "sigma_z": 20, "psi_z": 0}
    found = values(run("reduced-stress", PANEL | ONE | NUMERICAL | stresses | {"tau": 40}))
    rib = along(500, found["model.stiffener_1.gamma"], found["model.stiffener_1.delta"])
    both = [
        values(run("critical-stress", PANEL | stresses | {"tau": tau, "stiffeners": [rib]}))
        for tau in (40, -40)
    ]
    assert found["alpha_cr"] == pytest.approx(min(e["alpha_cr_p"] for e in both), rel=PROMISED)


def test_the_global_factor_is_close_to_a_global_mode_on_the_same_sheet():
    web = {"a": 3000, "b": 3000, "t": 12, "sigma_x": 100, "psi": -1}
    found = values(run("critical-stress", web | {"stiffeners": [flat(750, 112, 11.2)]}))
    listed = [found[f"mode_{n}.alpha_cr"] for n in (1, 2, 3) if found[f"mode_{n}.share"] > 0.8]
    assert found["alpha_cr_p"] == pytest.approx(min(listed), rel=0.025)


def test_a_slightly_higher_stiffener_gives_only_slightly_more_area():
    panel = {"a": 1500, "b": 2400, "t": 14, "f_y": 355} | NUMERICAL
    lower, higher = (
        values(run("stiffened-panel", panel | {"stiffeners": [flat(1200, h, h / 10)]}))["A_c_eff"]
        for h in (84, 86)
    )
    assert higher < 1.03 * lower


@pytest.mark.parametrize("y", [1000, 600])
def test_in_section_10_a_token_stiffener_hardly_raises_the_factor_in_shear(y):
    bare = PANEL | NUMERICAL | {"tau": 100}
    without, stiffened = (
        values(run("reduced-stress", bare | {"stiffeners": each}))["alpha_cr"]
        for each in ([], [flat(y, 40, 8)])
    )
    assert stiffened < 1.5 * without


def random_shapes(rng, length, most, key="y"):
    places = sorted(rng.sample([0.17, 0.39, 0.62, 0.84], rng.randint(0, most)))
    shapes = [
        flat(0, rng.randint(50, 220), rng.randint(8, 22)),
        tee(0, b_f=110),
        angle(0, b_f=80),
        trapezoid(0) | {"b_root": 150, "b_f": 80},
        given_section(0),
    ]
    return [
        {name: value for name, value in rng.choice(shapes).items() if name != "y"}
        | {key: round(share * length)}
        for share in places
    ]


def random_stresses(rng):
    return {
        "sigma_x": rng.choice([0, -40, 80, 250]),
        "psi": rng.choice([1, 0, -1, round(rng.uniform(-3, 1), 2)]),
        "sigma_z": rng.choice([0, 0, -10, 30]),
        "psi_z": rng.choice([1, 1, 0, -1]),
        "tau": rng.choice([0, 60, -25]),
    }


def random_any_panel(rng, a, b, t):
    given = {"a": a, "b": b, "t": t, "stiffeners": random_shapes(rng, b, 2)} | random_stresses(rng)
    given["transverse_stiffeners"] = rng.choice([[], random_shapes(rng, a, 1, "x")])
    if rng.random() < 0.3:
        given["stiffeners"].append(along(b / 2, rng.uniform(1, 90), 0.05, theta=rng.choice([0, 2])))
    for side in "top", "bottom":
        given[f"{side}_edge"] = rng.choice(["hinged", "hinged", "clamped", "free"])
        if rng.random() < 0.15:
            given |= {f"F_{side}": 3e5, f"s_{side}": a / 5, f"x_{side}": a * rng.uniform(0.1, 0.9)}
    return given | {"torsion": rng.random() < 0.7}


def random_stiffened_panel(rng, a, b, t):
    psi = rng.choice([1, 0, -1, round(rng.uniform(-3, 1), 2)])
    return {"a": a, "b": b, "t": t, "psi": psi, "stiffeners": random_shapes(rng, b, 4)}


def random_web(rng, a, b, t):
    given = WEB | {"a": a, "h_w": b, "t_w": t, "V_Ed": rng.choice([0, 2e6, -5e5])}
    return given | {"stiffeners": random_shapes(rng, b, 2)}


def random_shear(rng, a, b, t):
    return random_web(rng, a, b, t) | {"transverse_stiffeners": random_shapes(rng, a, 1, "x")}


def random_reduced_stress(rng, a, b, t):
    stresses = random_stresses(rng)
    for stress, psi in ("sigma_x", "psi"), ("sigma_z", "psi_z"):
        if stresses[stress] < 0:
            del stresses[psi]
    return random_stiffened_panel(rng, a, b, t) | {"psi": 1} | stresses


def random_girder(rng, a, b, t):
    forces = {"M_Ed": rng.choice([0, 4e9, -7e9]), "N_Ed": rng.choice([0, 0, 3e6, -1e6])}
    return GIRDER | random_web(rng, a, b, t) | forces


RANDOM_INPUTS = {
    "critical-stress": random_any_panel,
    "stiffened-panel": random_stiffened_panel,
    "shear": random_shear,
    "reduced-stress": random_reduced_stress,
    "girder": random_girder,
}


def random_case(check, seed):
    rng = random.Random(seed)
    b = rng.randint(1500, 3000)
    given = RANDOM_INPUTS[check](rng, b * rng.choice([0.6, 1, 2.5]), b, rng.randint(8, 24))
    given |= {"f_y": 355} | ({} if check == "critical-stress" else NUMERICAL)
    return case(given, check, rng.choice(ANNEXES)) | {"language": rng.choice(["en", "de"])}


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(10))
@pytest.mark.parametrize("check", RANDOM_INPUTS)
def test_a_random_case_can_be_followed(check, seed):
    sheet = platetrace.run(random_case(check, seed))
    assert list(scratch.trace_faults(sheet.record())) == []
    assert scratch.twice_printed(sheet) == []
    assert not re.search(r"\bnan\b", scratch.html(sheet).partition("<body>")[2])
