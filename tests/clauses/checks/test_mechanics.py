"""The Eurocode's checks against mechanics and invariants, on seeded random cases.

MECHANICS_DRAWS=20 multiplies their number, for a wider search.
"""

import os
import random

import pytest

import platetrace
from mechanics import draws, fibres
from mechanics.trials import LOADS, sharpest_change, step_between

MORE = int(os.environ.get("MECHANICS_DRAWS", "1"))
# The printed tables are rounded, and a jump below this share gets no warning.
GREATEST_STEP = 0.025
# In N and mm. An input that a case cannot do without is left alone.
TRACES = {
    "girder": {"N_Ed": 100, "M_Ed": 1e5, "M_z_Ed": 1e4, "V_Ed": 100, "T_Ed": 1e5},
    "reduced-stress": {"sigma_x": 1e-3, "sigma_z": 1e-3, "tau": 1e-3},
    "shear": {"N_Ed": 100, "M_Ed": 1e5},
    "stiffener": {"V_Ed": 100, "F_Ed": 100},
}


def seeds(count):
    return pytest.mark.parametrize("seed", range(count * MORE))


def is_smooth(one, other):
    """The standard's own jumps, listed in the interpretations, must warn with the other side."""
    return (
        step_between(one, other) < GREATEST_STEP or one.warns_of_a_jump() or other.warns_of_a_jump()
    )


@pytest.mark.slow
@seeds(60)
def test_no_girder_passes_above_its_rigid_plastic_capacity(seed):
    trial = draws.girder(seed, is_stocky=True)
    load = trial.failure_load()
    assert load <= 1.002 * fibres.capacity(trial, fibres.by_6_2_8())
    # The parabola of 6.2.8 itself lies up to 13.4 % outside the ellipse.
    assert load <= 1.134 * fibres.capacity(trial, fibres.von_mises())


@pytest.mark.slow
@seeds(12)
def test_nor_does_one_with_stiffeners_of_a_weaker_steel(seed):
    trial = draws.girder(seed, is_stocky=True)
    h_w, t_w = trial.get("h_w"), trial.get("t_w")
    heavy = {"shape": "flat", "h": 14 * t_w, "t": 1.5 * t_w, "f_y": 235}
    trial = trial.with_("stiffeners", [heavy | {"y": each * h_w} for each in (0.15, 0.85)])
    assert trial.failure_load() <= 1.002 * fibres.capacity(trial, fibres.by_6_2_8())


def test_the_fibre_model_has_the_closed_forms():
    given = {"h_w": 1000, "t_w": 20, "f_y": 300}
    given |= {"b_top": 400, "t_top": 30, "b_bottom": 400, "t_bottom": 30}
    section = draws.Trial("girder", "DE-bridge", given)
    capacities = {
        "N_Ed": 44_000,
        "M_Ed": 12_000 * 1030 + 20 * 1000**2 / 4,
        "M_z_Ed": 2 * 30 * 400**2 / 4,
        "V_Ed": 20_000 / 3**0.5,
    }
    for key, size in capacities.items():
        trial = section.with_(key, size * 300 / 1.1)
        assert fibres.capacity(trial, fibres.von_mises()) == pytest.approx(1, rel=1e-6)


@pytest.mark.slow
@seeds(25)
def test_no_panel_passes_with_a_corner_beyond_yield(seed):
    trial = draws.reduced_stress(seed, counts=(0,))
    trial = trial.with_("t", trial.get("b") / 25).with_("psi_z", random.Random(seed).uniform(-3, 1))
    given = {"sigma_x": 0, "sigma_z": 0, "tau": 0} | trial.scaled(trial.failure_load()).given
    for x in given["sigma_x"], given["psi"] * given["sigma_x"]:
        for z in given["sigma_z"], given["psi_z"] * given["sigma_z"]:
            strength = 1.001 * given["f_y"] / fibres.GAMMA_M0[trial.annex]
            assert x * x + z * z - x * z + 3 * given["tau"] ** 2 <= strength**2


@pytest.mark.slow
@seeds(6)
@pytest.mark.parametrize("draw", [draws.girder, draws.reduced_stress, draws.shear, draws.stiffener])
def test_a_trace_of_a_load_is_as_none(draw, seed):
    trial = draw(seed)
    for key, size in TRACES[trial.check].items():
        none = trial.with_(key, 0)
        if key == "M_Ed" and "M_Ed_2" in none.given:
            none = none.with_("M_Ed_2", 0)
        is_loaded = any(none.given.get(each) for each in LOADS)
        is_refused = {"T_Ed": "section" not in none.given, "M_z_Ed": "iterate" in none.given}
        if not is_loaded or is_refused.get(key):
            continue
        may_pull = key in ("N_Ed", "M_Ed", "sigma_z") or none.given.get("psi") == 1
        for trace in (size, -size) if may_pull else (size,):
            assert is_smooth(none, none.with_(key, trace)), (key, trace)


@pytest.mark.slow
@seeds(4)
@pytest.mark.parametrize("draw", draws.DRAWS)
def test_the_failure_load_is_continuous_over_an_input(draw, seed):
    trial = draw(seed)
    for key in random.Random(seed).sample(list(trial.numbers()), 3):
        value = trial.get(key)
        span = (0.8 * value, 1.2 * value) if key[-1] == "y" else (0.6 * value, 1.5 * value)
        if key == "psi":
            span = max(-3, value - 0.8), min(1, value + 0.8)
        try:
            pair = sharpest_change(trial, key, *span)
        except platetrace.InputError:
            continue  # Within the span the parts cease to fit.
        assert pair is None or is_smooth(*pair), key


@pytest.mark.slow
@seeds(8)
def test_a_stiffener_passes_the_neutral_axis_smoothly(seed):
    trial = draws.reduced_stress(seed, counts=(1, 2, 3)).with_("sigma_x", 150)
    key = "stiffeners", len(trial.get("stiffeners")) - 1, "y"
    y = trial.get(key)
    trial = trial.with_("psi", 1 - trial.get("b") / y)
    assert step_between(trial.with_(key, y - 1), trial.with_(key, y + 1)) < 0.015


@seeds(12)
def test_a_turned_panel_fails_at_the_same_load(seed):
    trial = draws.reduced_stress(seed, counts=(0,))._replace(annex="recommended")
    given = {"sigma_x": 0, "sigma_z": 0, "psi_z": 1} | trial.given
    pairs = ("a", "b"), ("sigma_x", "sigma_z"), ("psi", "psi_z")
    turned = given | {new: given[old] for pair in pairs for new, old in (pair, pair[::-1])}
    assert trial._replace(given=turned).utilisation() == pytest.approx(trial.utilisation())


@pytest.mark.slow
@seeds(6)
@pytest.mark.parametrize("draw", [draws.reduced_stress, draws.stiffened_panel, draws.shear])
def test_a_mirrored_panel_fails_at_the_same_load(draw, seed):
    trial = draw(seed)
    trial = trial.with_("psi", 1) if "psi" in trial.given else trial
    width = trial.given.get("b") or trial.get("h_w")
    mirrored = [each | {"y": width - each["y"]} for each in trial.get("stiffeners")]
    assert step_between(trial, trial.with_("stiffeners", mirrored)) < 0.002


@pytest.mark.slow
@seeds(6)
@pytest.mark.parametrize(
    "draw", [draws.girder, draws.reduced_stress, draws.stiffened_panel, draws.shear]
)
def test_a_larger_deformation_never_lowers_the_utilisation(draw, seed):
    trial = next(each for more in range(50) if (each := draw(50 * seed + more)).get("stiffeners"))
    trial = trial.scaled(0.9 * trial.failure_load())
    if trial.check == "girder":
        trial = trial.with_("M_Gk", 0.1 * trial.given.get("M_Ed", 0))
    else:
        trial = trial.with_("sigma_Gk", 10).with_("psi_Gk", 1)
    key, length = ("stiffeners", 0, "w_B"), trial.get("a")
    found = [trial.with_(key, each * length).utilisation() for each in (0, 0.002, 0.005, 0.02)]
    assert found == sorted(found)


@pytest.mark.slow
@seeds(25)
def test_shear_never_helps_a_panel(seed):
    """Its two senses are alike, and what holds under both holds between them."""
    rng = random.Random(seed)
    trial = draws.reduced_stress(seed, counts=(0, 0, 0, 1)).with_("psi", 1)
    trial = trial.with_("a", trial.get("b") * rng.choice([0.3, 2, 6]))
    sigma_x, sigma_z = (100, 0) if trial.get("a") < trial.get("b") else (0, 15)
    trial = trial.with_("sigma_x", sigma_x).with_("sigma_z", sigma_z)
    sheared = trial.with_("tau", rng.uniform(5, 60))
    assert sheared.utilisation() >= 0.999 * trial.with_("tau", 0).utilisation()


@pytest.mark.slow
@seeds(8)
def test_a_box_under_m_z_is_no_stronger_than_the_same_box_turned(seed):
    rng = random.Random(seed)
    depth, width = rng.uniform(900, 1500), rng.uniform(900, 1500)
    thin, thick = depth / rng.uniform(80, 130), rng.uniform(30, 45)
    given = {"section": "box", "a": 2 * depth, "f_y": 355, "T_Ed": 250 * depth * width * thin}

    def box(h, t_w, b, t_f, **moment):
        sizes = {"h_w": h - t_f, "t_w": t_w, "b_top": b + t_w, "b_bottom": b + t_w}
        sizes |= {"t_top": t_f, "t_bottom": t_f}
        return draws.Trial("girder", "recommended", given | sizes | moment)

    moment = rng.uniform(60, 140) * thick * width**2
    upright = box(depth, thin, width, thick, M_z_Ed=moment)
    turned = box(width, thick, depth, thin, M_Ed=moment)
    assert upright.failure_load() <= 1.03 * turned.failure_load()


@pytest.mark.slow
@seeds(6)
def test_an_interaction_gets_the_share_of_the_failure_load_also_when_iterated(seed):
    given = draws.girder(seed).given
    loads = {"M_Ed": 60 * given["t_w"] * given["h_w"] ** 2, "N_Ed": 1e5 * (seed % 2)}
    sizes = {key: each for key, each in given.items() if key not in LOADS | {"inner_support"}}
    bent = draws.Trial("girder", "recommended", sizes | loads | {"f_yw": 355, "iterate": True})
    share = bent.with_("F_Ed", 1e5).with_("s_s", 200).sheet()["at_failure.eta_1"].m
    assert bent.scaled(1 / share).sheet()["eta_1"].m == pytest.approx(1, abs=0.002)


@pytest.mark.slow
def test_neglecting_weak_stiffeners_says_when_it_is_unsafe_and_drops_no_bow_in_silence():
    def panel(w_B):
        flats = [{"shape": "flat", "y": 440 * each, "h": 125, "t": 16} for each in range(1, 16)]
        given = {"a": 5000, "b": 7040, "t": 24, "f_y": 355, "sigma_Ed": 45, "sigma_Gk": 12}
        given["stiffeners"] = [each | {"w_B": w_B} for each in flats]
        return " ".join(draws.Trial("stiffened-panel", "DE-bridge", given).sheet().warnings)

    for said in ("not on the safe side here", "Not verified: The measured bow"):
        assert said in panel(150) and said not in panel(0)
