"""W_z,eff against a fibre model, the same box turned, and plasticity."""

import random
from math import sqrt

import numpy as np
import pytest

from mechanics import fibres
from mechanics.trials import Trial

F_Y = 355
EPSILON = sqrt(235 / F_Y)


def flat(y, h=120, t=12):
    return {"shape": "flat", "y": y, "h": h, "t": t}


def trial(**given):
    return Trial("girder", "recommended", {"f_y": F_Y} | given)


def modulus(**given):
    return trial(**given, M_z_Ed=1e6).sheet()["W_z_eff"].m_as("mm^3")


def i_section(h_w, t_w, b, t):
    return {"h_w": h_w, "t_w": t_w, "b_top": b, "t_top": t, "b_bottom": b, "t_bottom": t}


def box(h, t_w, s, t_f):
    """Between the mid-planes of its walls."""
    return i_section(h - t_f, t_w, s + t_w, t_f) | {"section": "box"}


def drawn(seed):
    rng = random.Random(seed)
    given = {"h_w": rng.uniform(400, 1500)}
    given["t_w"] = given["h_w"] / rng.uniform(20, 90 if seed % 2 else 45)
    for side in "top", "bottom":
        b = given[f"b_{side}"] = rng.uniform(250, 700)
        given[f"t_{side}"] = b / rng.uniform(15, 60)
        if seed % 2:
            s = given[f"s_{side}"] = rng.uniform(800, 1600)
            given[f"b_{side}"] += s
    return given | ({"section": "box"} if seed % 2 else {})


class Fibres:
    """Of a girder without stiffeners. Each plate has their places and areas."""

    def __init__(self, given):
        along = (np.arange(20_000) + 0.5) / 20_000
        self.along, self.plates = along, {}
        for side in "top", "bottom":
            b, t = given[f"b_{side}"], given[f"t_{side}"]
            self.plates[side] = b * (along - 0.5), np.full_like(along, b * t / len(along))
        top, bottom = given.get("s_top", 0) / 2, given.get("s_bottom", 0) / 2
        self.depth = np.hypot(given["h_w"], top - bottom)
        for sign in (1, -1) if top else (1,):
            y = sign * (top + (bottom - top) * along) if top else given["t_w"] * (along - 0.5)
            self.plates[sign] = y, np.full_like(along, self.depth * given["t_w"] / len(along))

    def cut(self, side, start, end):
        y, area = self.plates[side]
        area[(start < y) & (y < end)] = 0

    def axis_and_inertia(self):
        y, area = np.concatenate(list(self.plates.values()), axis=1)
        axis = area @ y / area.sum()
        return axis, area @ (y - axis) ** 2


def winter(b, t, k, constant):
    slenderness = b / t / (28.4 * EPSILON * sqrt(k))
    return 1 if slenderness < 0.6 else min(1, (slenderness - constant) / slenderness**2)


def by_fibres(given):
    model, t_w = Fibres(given), given["t_w"]
    for side in "top", "bottom":
        root, tip = (given.get(f"s_{side}", 0) + t_w) / 2, given[f"b_{side}"] / 2
        k = 0.57 - 0.21 * root / tip + 0.07 * (root / tip) ** 2
        kept = winter(tip - root, given[f"t_{side}"], k, 0.188)
        model.cut(side, root + kept * (tip - root), tip)
    if "section" in given:
        model.plates[1][1][abs(model.along - 0.5) < (1 - winter(model.depth, t_w, 4, 0.22)) / 2] = 0
        axis = model.axis_and_inertia()[0]
        for side in "top", "bottom":
            face = (given[f"s_{side}"] - t_w) / 2
            psi = (-face - axis) / (face - axis)
            k = 7.81 - 6.29 * psi + 9.78 * psi**2 if psi < 0 else 8.2 / (1.05 + psi)
            zone = face - max(axis, -face)
            kept = zone * winter(2 * face, given[f"t_{side}"], k, 0.055 * (3 + psi))
            first = 0.4 if psi < 0 else 2 / (5 - psi)
            model.cut(side, face - zone + (1 - first) * kept, face - first * kept)
    axis, inertia = model.axis_and_inertia()
    return inertia / (max(given["b_top"], given["b_bottom"]) / 2 - axis)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(24))
def test_the_modulus_is_that_of_a_fibre_model(seed):
    assert modulus(**drawn(seed)) == pytest.approx(by_fibres(drawn(seed)), rel=5e-4)


@pytest.mark.slow
@pytest.mark.parametrize("is_stiffened", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_a_box_has_the_modulus_of_the_same_box_turned(seed, is_stiffened):
    rng = random.Random(seed)
    depth, width = rng.uniform(1200, 2400), rng.uniform(1200, 2400)
    t_w, t_f = depth / rng.uniform(70, 180), width / rng.uniform(70, 180)
    upright, turned = box(depth, t_w, width, t_f), box(width, t_f, depth, t_w)
    if is_stiffened:
        for given, h, t, s in (upright, depth, t_f, width), (turned, width, t_w, depth):
            given["stiffeners"] = [flat(h * each - t / 2) for each in (0.3, 0.7)]
            ribs = [flat(s * each) for each in (0.3, 0.7)]
            given |= {"a": 3000, "top_stiffeners": ribs, "bottom_stiffeners": ribs}
    # That one is to a mid-plane, and the corners belong to the other walls.
    expected = trial(**turned, M_Ed=1e6).sheet()["W_eff"].m_as("mm^3")
    assert 0.97 < modulus(**upright) / expected < 1.005


SLIGHT = {
    "an outstand": (i_section(400, 10, 300, 10), "t_top", 9, 13),
    "the web of an I-section": (i_section(1500, 10, 700, 10), "t_w", 8, 16),
    "the web of a box": (box(800, 20, 800, 30), "t_w", 22, 27),
    "the flange of a box": (box(600, 30, 1200, 12), "t_top", 10, 14),
    "a cover plate": (
        i_section(400, 10, 300, 10) | {"top_plates": [{"b": 280, "t": 15}]},
        *("t_top", 9, 13),
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", SLIGHT)
def test_the_modulus_has_no_step_where_a_plate_begins_to_buckle(name):
    given, key, low, high = SLIGHT[name]
    sheets = [trial(**given | {key: t}, M_z_Ed=1e6).sheet() for t in np.linspace(low, high, 41)]
    counts = [sum("stage" in each for each in one.record()["results"]) for one in sheets]
    rises = np.diff(np.log([each["W_z_eff"].m for each in sheets]))
    assert counts[0] > counts[-1]
    assert rises.min() > 0 and rises.max() < 0.02


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(16))
def test_no_girder_passes_above_its_plastic_capacity(seed):
    rng = random.Random(seed)
    h, b = rng.uniform(400, 1200), rng.uniform(300, 900)
    t_w, t = h / rng.uniform(20, 70), b / rng.uniform(12, 50)
    given = box(h, t_w, b, t) if seed % 2 else i_section(h, t_w, b, t)
    loads = {"M_z_Ed": 100 * t * b**2, "M_Ed": rng.choice([0, 60]) * t * b * h, "a": 2 * h}
    loads |= {"N_Ed": rng.choice([-80, 0, 80]) * t * b, "V_Ed": rng.choice([0, 200]) * h * t_w}
    case = trial(**given, **loads, f_yw=rng.choice([235, F_Y]))
    assert case.failure_load() <= 1.005 * fibres.capacity(case, fibres.by_6_2_8())


def test_the_edge_of_a_wider_cover_plate_does_not_yield():
    given = i_section(400, 10, 300, 20) | {"top_plates": [{"b": 400, "t": 20}]}
    inertia = (2 * 20 * 300**3 + 20 * 400**3 + 400 * 10**3) / 12
    found = trial(**given, M_z_Ed=1.01 * F_Y * inertia / 200).sheet()
    assert found["eta_1"] == pytest.approx(1.01)


def test_where_nothing_buckles_the_modulus_takes_a_few_lines():
    found = trial(**i_section(1500, 10, 400, 30), M_z_Ed=1e6).sheet().record()["results"]
    assert sum(each.startswith("weak_axis.") for each in found) == 4


@pytest.mark.slow
def test_a_box_and_its_mirror_image_have_one_modulus():
    closed = {"shape": "trapezoid", "h": 150, "t": 6, "b_root": 250, "b_f": 120}
    found = [
        modulus(**box(1200, 10, 1800, 8), a=2500, top_stiffeners=[closed | {"y": y} for y in each])
        for each in ((300, 1000, 1400), (400, 800, 1500))
    ]
    assert found[0] == pytest.approx(found[1])
