"""A load table's rows against single runs, whose solver the other tests hold against print."""

import gc
import random
from dataclasses import replace

import numpy as np
import pytest
from scipy.linalg import block_diag

import platetrace
from calctrace.base.sharing import SHARING, Sharing, sharing
from platetrace.numerics import eigenvalue, envelope
from platetrace.numerics.ritz import blocks, ritz, shared_solution
from platetrace.numerics.ritz.model import Level, Model, Patch, Rib
from platetrace.numerics.ritz.resolution import resolution
from platetrace.numerics.ritz.shared_plate import shared_plate

RIBS = tuple(Rib(at, 37.0, 0.08) for at in (0.25, 0.5, 0.75))
MIXED = Model(1.5, sigma_x=(10.0, -2.0), sigma_z=(0.1, 0.1), tau=3.0, longitudinal=RIBS)
FLATS = [{"shape": "flat", "y": f"{y} mm", "h": "140 mm", "t": "14 mm"} for y in (500, 1000, 1500)]
PANEL = {"a": "3000 mm", "b": "2000 mm", "t": "12 mm", "f_y": "355 MPa", "stiffeners": FLATS}
KEYS = "sigma_x", "psi", "sigma_z", "psi_z", "tau"
LOADS = [
    (150, 1, 0, 1, 5),
    (150, -1, 10, 1, -60),
    (-80, 1, 15, 1, 40),
    (60, -2.5, -20, 1, 70),
    (10, 0.3, 30, -0.5, 20),
    (0, 1, 0, 1, 90),
    (300, 0.6, 25, 1, 0),
]


def case(row=None):
    inputs = PANEL | {"critical_stresses": "numerical"} | (row or {})
    return {"format": 1, "check": "reduced-stress", "annex": "recommended", "input": inputs}


def row_of(loads):
    pairs = zip(KEYS, loads, strict=True)
    return {key: each if "psi" in key else f"{each} MPa" for key, each in pairs}


def alpha_cr(sheet):
    return sheet._finished.ledger.values["alpha_cr"].value


def drawn(seed):
    rng = random.Random(seed)

    def perhaps(low, high):
        return rng.choice([0.0, 1.0, 1.0]) * rng.uniform(low, high)

    count = rng.randrange(5)
    ribs = tuple(
        Rib(
            (place + rng.uniform(0.8, 1.2)) / (count + 1),
            10 ** rng.uniform(0, 2.5),
            rng.uniform(0.02, 0.2),
            apart=rng.choice([0.0, 0.0, 0.0, 0.08]),
        )
        for place in range(count)
    )
    top, across = rng.uniform(1, 20), perhaps(-1, 3)
    return Model(
        10 ** rng.uniform(-0.4, 0.4),
        sigma_x=(top, top * rng.choice([1, rng.uniform(-3, 1)]))[:: rng.choice([1, -1])],
        sigma_z=(across, across * rng.choice([1, 1, rng.uniform(-1, 1)])),
        tau=perhaps(-10, 10),
        longitudinal=ribs,
        edges=rng.choice([("hinged", "hinged")] * 4 + [("clamped", "free")]),
    )


def with_patches(seed):
    rng, model = random.Random(seed), drawn(seed)
    patches = tuple(
        Patch(rng.uniform(1, 15), *(model.aspect * rng.uniform(0.2, 0.6) for _ in "xs"), is_on_top)
        for is_on_top in rng.choice([[True], [False], [True, False]])
    )
    return replace(model, patches=tuple(p._replace(length=0.6 * p.length) for p in patches))


def assert_alike(shared, full):
    assert len(shared.levels) == len(full.levels)
    for ours, theirs in zip(shared.levels, full.levels, strict=True):
        assert [each or 0 for each in ours] == pytest.approx([each or 0 for each in theirs], 1e-4)
    assert shared.modes[0].factor == pytest.approx(full.modes[0].factor, rel=1e-4)
    assert bool(shared.whole) == bool(full.whole)
    if full.whole:
        assert shared.whole.factor == pytest.approx(full.whole.factor, rel=1e-4)


@pytest.mark.slow
def test_varied_panels_have_the_levels_and_factors_of_the_full_solver():
    found = {model: shared_solution.solve(model) for model in map(drawn, range(40))}
    assert sum(map(bool, found.values())) >= 30
    for model, shared in found.items():
        if shared:
            assert_alike(shared, ritz.solve(model))


@pytest.mark.slow
def test_so_have_those_under_patch_loads_whose_matrices_an_earlier_load_has_left():
    models = [with_patches(seed) for seed in range(12)]
    pairs = [
        (each, replace(each, patches=(each.patches[0]._replace(stress=4.0), *each.patches[1:])))
        for each in models
    ]
    found = {model: shared_solution.solve(model) for pair in pairs for model in pair}
    assert sum(map(bool, found.values())) >= 18
    for model, shared in found.items():
        if shared:
            assert_alike(shared, ritz.solve(model))


@pytest.mark.slow
def test_the_sub_panels_buckle_no_earlier_than_their_bound_says():
    models = [*map(drawn, range(40)), *map(with_patches, range(12))]
    for model in (each for each in models if each.longitudinal):
        fineness = resolution(model, 0)
        bound = shared_plate(model, fineness).local_bound(model)
        _, held = ritz._problems(model, fineness, 1.0)
        assert held().is_surely_stable_at(1 / bound)


@pytest.mark.parametrize(
    ("first", "whole", "is_tie"),
    [
        (1.0005, 1.0005, True),
        (1.00051, 1.00051, False),
        (1.000498, None, True),
        (1.0001, 1.00051, True),
        (1.0001, 1.00053, False),
    ],
)
def test_a_step_as_great_as_the_limit_of_convergence_is_a_tie(first, whole, is_tie):
    after = Level(2, 2, 1.0, whole and 1.0)
    assert shared_solution._is_tie(Level(1, 1, first, whole), after) == is_tie


def test_a_plain_plate_has_its_closed_form():
    assert shared_solution.solve(Model(2.0, sigma_x=(1.0, 1.0))).modes[0].factor == 4


@pytest.mark.parametrize(
    "changes",
    [
        {"transverse": (Rib(0.7, 10.0),)},
        {"longitudinal": (Rib(0.5, 10.0, theta=1.0),)},
        {"aspect": 40.0},
        {"sigma_x": (-1.0, -1.0), "sigma_z": (0.0, 0.0), "tau": 0.0},
    ],
)
def test_what_it_does_not_hold_is_left_to_the_full_solver(changes):
    assert shared_solution.solve(replace(MIXED, **changes)) is None


@pytest.mark.slow
@pytest.mark.parametrize(
    ("kind", "model"),
    [(blocks.Coupled, MIXED), (blocks.Full, replace(MIXED, patches=(Patch(1.0, 0.7, 0.2),)))],
)
def test_a_missed_mode_is_noticed_and_the_full_solver_decides(monkeypatch, kind, model):
    greatest, offer = kind.greatest, Sharing()

    def too_low(self, near):
        value, vector = greatest(self, near)
        return 0.9999 * value, vector

    monkeypatch.setattr(kind, "greatest", too_low)
    shared_solution.solve.cache_clear()
    with sharing(offer):
        assert eigenvalue.least(model, "", "", True) == ritz.solve(model).whole.factor
    shared_solution.solve.cache_clear()
    assert not offer.is_used


def test_the_proof_agrees_with_the_eigenvalues_of_the_whole_matrix():
    rng = np.random.default_rng(1)
    own, shapes = rng.normal(size=(5, 4, 4)), np.triu(rng.normal(size=(5, 4, 4))) + 3 * np.eye(4)
    own += own.transpose(0, 2, 1)
    terms = [(rng.normal(size=(3, 2)), rng.normal(size=(4, 4))) for _ in range(2)]
    between = np.zeros((20, 20))
    between[:12, 12:] = sum(np.kron(x, y) for x, y in terms)
    matrix = block_diag(*own) + block_diag(*shapes).T @ (between + between.T) @ block_diag(*shapes)
    for work, whole in (
        (blocks.Coupled(own, shapes, np.linalg.inv(shapes), terms), matrix),
        (blocks.Full(matrix.reshape(5, 4, 5, 4)), matrix),
        (blocks.Uncoupled(own), own),
    ):
        exact = np.linalg.eigvalsh(whole).max()
        assert work.is_below(1.000001 * exact)
        assert not work.is_below(0.999999 * exact)


@pytest.mark.slow
def test_rows_that_change_sign_and_mode_are_single_runs_in_any_order():
    rows = [row_of(each) for each in LOADS]
    forward = platetrace.batch(case(), rows, results=["alpha_cr"]).rows
    shared_solution.solve.cache_clear()
    backward = platetrace.batch(case(), rows[::-1], results=["alpha_cr"]).rows[::-1]
    assert shared_solution.solve.cache_info().misses >= len(rows)
    for row, one, other in zip(rows, forward, backward, strict=True):
        single = platetrace.run(case(row))
        assert one["alpha_cr"] == other["alpha_cr"] == pytest.approx(alpha_cr(single), rel=1e-4)
        assert one["utilisation"] == pytest.approx(single.utilisation, rel=1e-4)
    assert len({each["verdict"] for each in forward}) == 2


@pytest.mark.slow
def test_a_row_near_its_limit_and_a_rows_sheet_are_single_runs(monkeypatch):
    solve, threshold = shared_solution.solve, gc.get_threshold()

    def too_high(model):
        found = solve(model)
        return found._replace(whole=found.whole._replace(factor=1.0005 * found.whole.factor))

    near, far = row_of(LOADS[1]), row_of(LOADS[0])
    near["gamma_M1"] = far["gamma_M1"] = 1.0
    near["gamma_M1"] = round(1.0001 / platetrace.run(case(near)).utilisation, 6)
    singles = [platetrace.run(case(each)) for each in (near, far)]
    assert 1 < singles[0].utilisation < 1.001
    monkeypatch.setattr(shared_solution, "solve", too_high)
    table = platetrace.batch(case(), [near, far], results=["alpha_cr"])
    assert table.rows[0]["utilisation"] == singles[0].utilisation
    assert table.rows[1]["alpha_cr"] > alpha_cr(singles[1]) == alpha_cr(table.sheet(2))
    assert (SHARING.get(), gc.get_threshold()) == (None, threshold)


@pytest.mark.slow
def test_the_envelope_keeps_no_shared_value_for_a_single_run():
    with sharing(offer := Sharing()):
        envelope.least_half_wave.__wrapped__(Model(1.3, sigma_x=(1.0, 0.5)), "", "")
    assert not offer.is_used
