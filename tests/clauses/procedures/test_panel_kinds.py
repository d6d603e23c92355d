"""Section 10 for outstands, steps, discontinuous stiffeners and varying tension, by mechanics."""

import math
import random

import numpy as np
import pytest
from scipy.linalg import eigh
from scipy.optimize import brentq

import platetrace
from mechanics.trials import Trial

pytestmark = pytest.mark.slow

E = 210000
WEB = {"a": 3000, "b": 2000, "t": 12, "f_y": 355}
FLAT = {"shape": "flat", "y": 600, "h": 160, "t": 16}
OUTSTAND = {"a": 3000, "b": 300, "t": 10, "f_y": 355}
FREE, SUPPORTED = "outstand-free-edge", "outstand-supported-edge"


def panel(base, **changes):
    return Trial("reduced-stress", "recommended", base | changes)


def critical_stress(a, b, thickness, psi, rib=None):
    """Ritz with sines both ways. `rib` is its place, area and second moment."""
    y, n = (np.arange(1000) + 0.5) * b / 1000, np.arange(1, 31)[:, None] * math.pi / b
    t = thickness(y)
    stiffness, stress = E * t**3 / 10.92 * b / 1000, 1 - (1 - psi) * y / b
    w, slope, found = np.sin(n * y), n * np.cos(n * y), []
    for k in np.arange(1, 13) * math.pi / a:
        along, across = k * k * w, n * n * w
        K = (along * stiffness) @ (along + 0.3 * across).T
        K += (across * stiffness) @ (across + 0.3 * along).T
        K += 1.4 * k * k * (slope * stiffness) @ slope.T
        G = k * k * (w * t * stress * b / 1000) @ w.T
        if rib:
            there = np.sin(n * rib[0]) @ np.sin(n * rib[0]).T
            K, G = (
                K + E * rib[2] * k**4 * there,
                G + k * k * rib[1] * (1 - (1 - psi) * rib[0] / b) * there,
            )
        found.append(eigh(G, K, eigvals_only=True)[-1])
    return 1 / max(found)


@pytest.mark.parametrize("seed", range(16))
def test_a_stepped_plate_buckles_no_sooner_than_the_sheet_says(seed):
    rng = random.Random(seed)
    t, other = rng.sample([10, 12, 16, 24], 2)
    step, psi, a = rng.uniform(200, 1800), rng.uniform(-1, 1), rng.uniform(1500, 5000)
    flats = [FLAT | {"h": rng.uniform(80, 200)}] * (seed % 2)
    given = {"a": a, "t": t, "steps": [{"y": step, "t": other}], "stiffeners": flats, "psi": psi}
    sheet = panel(WEB, **given, sigma_x=100, critical_stresses="numerical").sheet()
    rib = None
    if flats:
        plate = sheet["column_1.b_p"].m * min(t, other) ** 3 / 12
        rib = 600, flats[0]["h"] * 16, sheet["column_1.I_sl_1"].m_as("mm^4") - plate
    real = critical_stress(a, 2000, lambda y: np.where(y < step, t, other), psi, rib)
    first = min(sheet[name].m for name in ("alpha_cr", "alpha_cr_loc") if name in sheet)
    assert 100 * first <= 1.001 * real


@pytest.mark.parametrize("stiffeners", [[], [FLAT]])
def test_steps_of_equal_thickness_are_none(stiffeners):
    trial = panel(WEB, stiffeners=stiffeners, sigma_x=120, psi=-0.5, tau=40, sigma_z=5)
    stepped = trial.with_("steps", [{"y": 900, "t": 12}])
    assert stepped.utilisation() == pytest.approx(trial.utilisation(), rel=1e-9)


def test_a_stepped_plate_upside_down_is_the_same():
    one = panel(WEB, t=18, steps=[{"y": 700, "t": 12}], stiffeners=[FLAT], sigma_x=150, psi=-0.5)
    other = panel(WEB, steps=[{"y": 1300, "t": 18}], stiffeners=[FLAT | {"y": 1400}])
    other = other.with_("sigma_x", -75).with_("psi", -2).with_("tau", 45)
    one = one.with_("tau", 30)
    for name in "utilisation_10_5", "utilisation_subpanels":
        assert other.sheet()[name].m == pytest.approx(one.sheet()[name].m, rel=1e-9)


@pytest.mark.parametrize(("support", "psi"), [(FREE, 1), (FREE, -1), (SUPPORTED, 0.3)])
def test_an_outstand_has_the_factor_of_section_4(support, psi):
    given = OUTSTAND | {"support": support, "psi": psi}
    expected = Trial("plate", "recommended", given).sheet()["rho_c"].m
    # 28.4 is rounded.
    assert panel(given, sigma_x=100).sheet()["rho_x"].m == pytest.approx(expected, rel=2e-3)


def test_the_solver_frees_the_edge_that_the_case_names():
    """Timoshenko: k = 0.425 + (b/a)² under uniform compression."""
    sheet = panel(OUTSTAND, support=FREE, sigma_x=100, tau=0.01).sheet()
    sigma_E = math.pi**2 * E / 10.92 * (10 / 300) ** 2
    assert 100 * sheet["alpha_cr"].m == pytest.approx(0.435 * sigma_E, rel=3e-3)
    for support, k in (FREE, 0.57), (SUPPORTED, 1.70):
        sheet = panel(OUTSTAND, a=9000, support=support, sigma_x=100, psi=0, tau=0.01).sheet()
        assert 100 * sheet["alpha_cr"].m == pytest.approx(k * sigma_E, rel=0.01)


@pytest.mark.parametrize("support", [FREE, SUPPORTED])
def test_shear_never_helps_an_outstand_nor_takes_it_past_its_critical_stress(support):
    trial = panel(OUTSTAND, a=900, support=support, sigma_x=100, psi=0.5)
    found = [trial.with_("tau", each).utilisation() for each in (0, 0.01, 10, 40, 100)]
    assert found == pytest.approx(sorted(found)) and found[1] == pytest.approx(found[0], rel=1e-3)
    sheet = panel(OUTSTAND, t=4, support=support, tau=50).sheet()
    assert sheet.utilisation * sheet["alpha_cr"].m >= 1 - 1e-9


def test_an_outstand_named_from_its_other_edge_is_the_same():
    one = panel(OUTSTAND, support=FREE, sigma_x=100, psi=-0.5, tau=20)
    other = panel(OUTSTAND, support=SUPPORTED, sigma_x=-50, psi=-2, tau=20)
    assert other.utilisation() == pytest.approx(one.utilisation(), rel=1e-9)


def strut_stands(force, a, h):
    """A flat h × h/10 on 500 × 14, elastic-plastic, bowed by a/400 and loaded in the plate."""
    shares = (np.arange(40) + 0.5) / 40
    z = np.concatenate([14 * shares - 7, 7 + h * shares])
    areas = np.repeat([500 * 14 / 40, h * h / 400], 40)

    def stresses(strain, curvature):
        return np.clip(E * (strain - curvature * z), -355, 355) * areas

    curvatures = np.linspace(0, 20 * 355 / (E * h), 200)
    strains = [brentq(lambda e, k=k: stresses(e, k).sum() - force, -1, 1) for k in curvatures]
    offsets = [-(stresses(*each) @ z) / force for each in zip(strains, curvatures, strict=True)]
    # From the middle to the end, for each deflection at the middle.
    deflection, slope, step = np.linspace(0, offsets[-1] - a / 400, 300), 0, a / 400
    for x in (np.arange(200) + 0.5) * step:
        bow = a / 400 * math.cos(math.pi * x / a)
        slope = slope - np.interp(deflection + bow, offsets, curvatures) * step
        deflection = deflection + slope * step
    return deflection.max() >= 0


@pytest.mark.parametrize("a", [1200, 2000, 3000])
@pytest.mark.parametrize("h", [110, 160, 220])
def test_a_discontinuous_stiffener_holds_the_plates_force_off_its_centroid(a, h):
    flats = [{"shape": "flat", "y": y, "h": h, "t": h / 10} for y in range(500, 3000, 500)]
    trial = panel(WEB, a=a, b=3000, t=14, stiffeners=flats, continuous=False, sigma_x=100)
    sheet = trial.sheet()
    force = 100 / sheet["utilisation_10_5"].m * 500 * 14
    # The standard's curve lies above a strut with that bow for low flats, continuous or not.
    at_limit = trial.with_("sigma_x", force / 7000).sheet()
    assert strut_stands(force, a, h) or any("Table C.2" in each for each in at_limit.warnings)
    assert strut_stands(0.92 * force, a, h)
    assert "eta_st" not in sheet and "eta_T" not in sheet


def test_discontinuous_stiffeners_gain_nothing_for_the_panel():
    trial = panel(WEB, stiffeners=[FLAT], sigma_x=120, psi=-0.5, tau=40)
    found = [
        trial.with_("continuous", each).sheet()["utilisation_10_5"].m for each in (True, False)
    ]
    assert found[1] >= found[0]


@pytest.mark.parametrize("stiffeners", [[], [FLAT]])
@pytest.mark.parametrize("more", [{}, {"critical_stresses": "numerical"}, {"sigma_z": 15}])
def test_nothing_jumps_as_an_edge_turns_to_tension(stiffeners, more):
    trial = panel(WEB, stiffeners=stiffeners, tau=70, **more)
    found = [
        trial.with_("sigma_x", top).with_("psi", -150 / top).utilisation() for top in (0.01, -0.01)
    ]
    assert found[0] == pytest.approx(found[1], rel=0.01)


@pytest.mark.parametrize("key", ["sigma_x", "sigma_z"])
def test_a_tension_that_hardly_varies_is_uniform(key):
    trial = panel(WEB, stiffeners=[FLAT], tau=70, **{key: -150})
    varying = trial.with_(key.replace("sigma_x", "psi").replace("sigma", "psi"), 0.9999)
    assert varying.utilisation() == pytest.approx(trial.utilisation(), rel=1e-3)


def test_a_weaker_stiffener_gets_the_tension_where_it_lies():
    sheet = panel(WEB, stiffeners=[FLAT | {"y": 1500, "f_y": 235}], sigma_x=-100, psi=3).sheet()
    assert sheet.utilisation == pytest.approx(250 / 235)


def test_the_bare_plate_takes_over_from_the_solver_without_a_jump():
    trial = panel(WEB, stiffeners=[FLAT], sigma_x=60, tau=70)
    for psi in -3, -4:
        near = [trial.with_("psi", psi + each).sheet()["alpha_cr"].m for each in (1e-4, -1e-4)]
        assert near[0] == pytest.approx(near[1], rel=2e-3)


@pytest.mark.parametrize(
    ("trial", "words"),
    [
        (panel(OUTSTAND, support=FREE, F_top=1e4, s_top=100), "F_top: an outstand"),
        (panel(WEB, support=FREE, sigma_x=50, stiffeners=[FLAT]), "stiffeners: not on an outstand"),
        (panel(WEB, sigma_x=50, steps=[{"y": 2000, "t": 10}]), "does not lie within b"),
        (panel(WEB, sigma_x=50, steps=[{"y": y, "t": 10} for y in (900, 400)]), "greater than"),
    ],
)
def test_is_refused(trial, words):
    with pytest.raises(platetrace.InputError, match=words):
        trial.sheet()


def test_each_verification_is_shown_at_its_own_worse_end():
    weak = [FLAT | {"y": 400, "h": 90}]
    first, second = {"sigma_x": 170, "tau": 1}, {"sigma_x": 1, "tau": 95}
    ends = first | {f"{key}_2": each for key, each in second.items()}
    sheet = panel(WEB, stiffeners=weak, psi=-1, **ends).sheet()
    share = sheet["x"].m / 3000
    for name in "utilisation_10_5", "utilisation_subpanels", "eta_st":
        alone = []
        for near, far in (first, second), (second, first):
            at_x = {key: each + (far[key] - each) * share for key, each in near.items()}
            alone.append(panel(WEB, stiffeners=weak, psi=-1, **at_x).sheet()[name].m)
        shown = max(sheet[name].m, sheet[f"other_section.{name}"].m)
        assert shown == pytest.approx(max(alone), rel=1e-9)


def test_tension_at_the_near_end_does_not_hide_the_far_end_s_compression():
    """The two edges cross over. A trace of either sign at their low ends must not matter."""

    def crossing(low):
        ends = {"sigma_x": 220, "psi": low / 220, "sigma_x_2": low, "psi_2": 220 / low}
        return panel(WEB, a=800, b=2400, **ends).utilisation()

    assert crossing(-0.1) == pytest.approx(crossing(0.1), rel=0.005)


def test_a_weaker_stiffener_in_tension_gets_the_load_s_own_bending():
    flat = {"shape": "flat", "y": 900, "h": 100, "t": 14, "f_y": 235}
    given = {"a": 4000, "b": 1000, "t": 30, "stiffeners": [flat], "F_top": 6e5, "s_top": 500}
    bending = 6e5 * (4000 / 4 - 500 / 8) / (30 * 1000**3 / 12) * 400
    assert panel(WEB, **given, sigma_x=-200).utilisation() == pytest.approx((200 + bending) / 235)
