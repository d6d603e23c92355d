"""Invariants of the failure load, over every kind of girder.

MECHANICS_DRAWS=20 multiplies the number of cases, for a wider search.
"""

import os
import random
from functools import cache
from math import copysign

import pytest

import platetrace
from mechanics import kinds, outline
from mechanics.trials import Trial, sharpest_change, step_between

pytestmark = pytest.mark.slow

MORE = int(os.environ.get("MECHANICS_DRAWS", "1"))
# The printed tables are rounded, and a jump below this share gets no warning.
GREATEST_STEP = 0.025
TRACES = {"N_Ed": 100, "M_Ed": 1e5, "V_Ed": 100, "T_Ed": 1e5}


def cases(count, of=kinds.KINDS):
    pairs = [(kind, seed) for kind in of for seed in range(count * MORE)]
    return pytest.mark.parametrize(("kind", "seed"), pairs)


def at_failure(trial):
    return trial.scaled(trial.failure_load())


@cache
def failing(kind, seed):
    return at_failure(kinds.girder(kind, seed, is_stocky=seed % 3 == 2))


def is_smooth(one, other):
    return (
        step_between(one, other) < GREATEST_STEP or one.warns_of_a_jump() or other.warns_of_a_jump()
    )


def is_no_stronger(trial, than, by=0.002):
    """`than` is at its failure load. Only a jump of the standard excuses, and it must warn."""
    return trial.scaled(1 + by).utilisation() >= 1 or any(
        each.warns_of_a_jump() for each in (trial, than)
    )


def strengths(trial):
    return [each.f_c for each in outline.parts(trial.given) if each.group != "slab"]


@cases(1)
def test_the_failure_load_is_continuous_over_an_input(kind, seed):
    trial = failing(kind, seed)
    keys = [each for each in trial.numbers() if each[-1] != "n" or each[0] == "stages"]
    for key in random.Random(f"{kind} {seed}").sample(keys, 2):
        value = trial.get(key)
        try:
            pair = sharpest_change(trial, key, 0.75 * value, 1.3 * value, pieces=4)
        except platetrace.InputError:
            continue  # Within the span the parts cease to fit.
        # A grade's f_y steps with the thickness, and η at S460, without a warning.
        if pair and "steel" in trial.given and strengths(pair[0]) != strengths(pair[1]):
            continue
        if pair and "f_y" in str(key) and pair[0].get(key) <= 460 < pair[1].get(key):
            continue
        assert pair is None or is_smooth(*pair), (key, pair[0].get(key))


@cases(1)
@pytest.mark.parametrize("name", TRACES)
def test_a_trace_of_a_load_is_as_none(name, kind, seed):
    trial = failing(kind, seed)
    is_staged = "stages" in trial.given
    if name == "T_Ed" and trial.given.get("section") not in ("box", "open-box")[: 1 + is_staged]:
        return
    none, key = trial.without(name), ("stages", -1, name) if is_staged else name
    if name == "M_Ed":
        # Each stage needs a load.
        stages = [{"V_Ed": 1e6} | each for each in none.given.get("stages", ())]
        none = none.with_("stages", stages) if is_staged else none.with_("V_Ed", 1e6)
    none = at_failure(none)
    for trace in (TRACES[name], -TRACES[name])[: 2 if name in ("N_Ed", "M_Ed") else 1]:
        other = none.with_(key, trace)
        assert abs(other.utilisation() - 1) < 0.002 or is_smooth(none, other), trace


def test_a_trace_of_tension_opens_no_holes_in_a_compressed_flange():
    given = {"h_w": 1600, "t_w": 13, "a": 1100, "f_y": 235, "M_Ed": 6.9e9, "V_Ed": 2.5e6}
    given |= {"b_top": 620, "t_top": 20, "b_bottom": 720, "t_bottom": 27}
    for side in outline.SIDES:
        given[f"{side}_angles"] = {"h": 120, "b": 120, "t": 14, "g": 70}
        given[f"{side}_rivets"] = {"d": 25, "s": 150}
    trial = Trial("girder", "recommended", given)
    assert is_smooth(trial, trial.with_("N_Ed", -100))


@cases(1, kinds.COMPOSITE)
def test_a_trace_of_a_stage_is_as_none(kind, seed):
    trial = failing(kind, seed)
    stages = trial.get("stages")
    for traced in (
        [*stages, {"acts_on": "composite", "n": 15, "epsilon_cs": 1e-9}],
        [*stages, {"acts_on": "cracked", "M_Ed": -1e5}],
        [{"acts_on": "steel", "M_Ed": 1e5}, *stages],
    ):
        assert is_smooth(trial, trial.with_("stages", traced)), traced


@cases(1)
def test_more_corrosion_never_helps(kind, seed):
    """Without N_Ed, whose line moves with the centroid, or a prestress, which a loss raises."""
    trial = failing(kind, seed).without("N_Ed", "epsilon_cs")
    if stages := trial.given.get("stages"):
        sense = stages[-1]["M_Ed"]
        alike = [
            each | {"M_Ed": copysign(each["M_Ed"], sense)} for each in stages if "M_Ed" in each
        ]
        trial = trial.with_("stages", alike)
    trial = at_failure(trial)
    size = outline.sizes(trial.given)
    worse = {
        key: trial.with_(key, trial.given.get(key, 0) + 0.08 * getattr(size, f"t_{key[5:]}"))
        for key in ("loss_w", "loss_top", "loss_bottom")
    }

    def thinned(part):
        return part | {"loss": part.get("loss", 0) + 0.08 * part["t"]}

    for key, value in trial.given.items():
        if key.endswith(("stiffeners", "_plates")):
            worse[key] = trial.with_(key, [thinned(each) for each in value])
        elif key.endswith("_angles"):
            worse[key] = trial.with_(key, thinned(value))
    for key, each in worse.items():
        than = trial
        if key.endswith("_stiffeners") and "s_top" in trial.given:
            # Lighter ribs draw less shear flow through their plate.
            factor = trial.without("V_Ed").failure_load()
            each, than = (one.without("V_Ed").scaled(factor) for one in (each, trial))
        try:
            assert is_no_stronger(each, than), key
        except platetrace.InputError as error:
            assert "class 1 or 2" in str(error)


@cases(2, ["riveted", "riveted covers", "riveted composite"])
def test_larger_holes_never_help(kind, seed):
    trial = failing(kind, seed)
    for side in outline.SIDES:
        key = f"{side}_rivets", "d"
        assert is_no_stronger(trial.with_(key, 1.15 * trial.get(key)), trial), key


@cases(1, [each for each in kinds.KINDS if each not in ("rolled", "plastic")])
def test_a_larger_bow_never_helps(kind, seed):
    trial = kinds.girder(f"{kind} stiffeners", seed, never={"rolled"})._replace(annex="DE-bridge")
    trial = trial.scaled(0.9 / trial.utilisation())
    if "stages" in trial.given:
        trial = trial.with_(("stages", 0, "permanent"), True)
    else:
        trial = trial.with_("M_Gk", 0.2 * trial.get("M_Ed"))
    rng = random.Random(seed)
    name = rng.choice([each for each in trial.given if each.endswith("stiffeners")])
    key = name, rng.randrange(len(trial.get(name))), "w_B"
    found = [trial.with_(key, each * trial.get("a")).utilisation() for each in (0, 0.004, 0.02)]
    assert found == pytest.approx(sorted(found), rel=1e-6), key


def test_nor_does_it_in_an_earlier_state():
    """A loss near the neutral axis relieves the far flange, so the designed section must count."""
    given = {"h_w": 2000, "t_w": 12, "a": 2500, "f_y": 235}
    given |= {"b_top": 500, "t_top": 30, "b_bottom": 1000, "t_bottom": 50}
    given["stiffeners"] = [{"shape": "flat", "y": 1650, "h": 180, "t": 20, "w_B": 0}]
    given["slab"] = {"b": 3000, "h": 250, "f_ck": 35, "A_s": 15000}
    given["stages"] = [
        {"acts_on": "steel", "M_Ed": -8e9},
        {"acts_on": "composite", "n": 6.2, "M_Ed": 4e9},
    ]
    straight = Trial("girder", "DE-bridge", given)
    assert straight.with_(("stiffeners", 0, "w_B"), 50).utilisation() >= straight.utilisation()


@cases(2, kinds.STEEL)
def test_a_steel_girder_upside_down_fails_at_the_same_load(kind, seed):
    trial = kinds.girder(kind, seed, is_stocky=seed % 2, never={"composite", "open-box"})
    trial = trial.scaled(1 / trial.utilisation())
    assert kinds.upside_down(trial).utilisation() == pytest.approx(trial.utilisation(), rel=1e-3)


@cases(2, ["steps", "steps stiffeners", "steps composite"])
def test_a_stepped_web_is_no_stronger_than_the_better_uniform_one(kind, seed):
    # The German annex would drop the stiffeners of a thicker web, once γ falls below 25.
    trial = at_failure(failing(kind, seed)._replace(annex="recommended"))
    thicknesses = [trial.get("t_w"), *(each["t"] for each in trial.get("web_steps"))]
    uniform = [trial.without("web_steps").with_("t_w", pick(thicknesses)) for pick in (min, max)]
    assert any(each.scaled(0.998).utilisation() <= 1 for each in uniform) or any(
        each.warns_of_a_jump() for each in (trial, *uniform)
    )


@cases(2, ["steps", "steps stiffeners", "steps composite"])
def test_steps_of_equal_thickness_are_none(kind, seed):
    trial = failing(kind, seed)
    equal = [each | {"t": trial.get("t_w")} for each in trial.get("web_steps")]
    plain = trial.without("web_steps").utilisation()
    assert trial.with_("web_steps", equal).utilisation() == pytest.approx(plain, rel=1e-3)


@cases(2, ["I", "I stiffeners", "composite I"])
def test_a_cover_plate_as_wide_as_a_stocky_flange_is_part_of_it(kind, seed):
    never = {"covers", "riveted", "deck", "corroded", "St-37", "own-f_y"}
    trial = kinds.girder(kind, seed, is_stocky=True, never=never).without("V_Ed")
    b = trial.get("b_bottom")
    plain = at_failure(trial.with_("t_bottom", b / 5))
    covered = plain.with_("t_bottom", b / 10).with_("bottom_plates", [{"b": b, "t": b / 10}])
    assert is_no_stronger(covered, plain)
    # The mid-plane that yields lies farther out, by a quarter of the whole thickness.
    farther = b / 20 / (outline.sizes(plain.given).h_w + b / 10 - plain.sheet()["gross.z"].m)
    assert covered.scaled(1 / (1.002 + 2 * farther)).utilisation() <= 1


@cases(2, ["I", "I stiffeners", "box", "open-box", "riveted", "rolled"])
def test_a_vanishing_slab_leaves_the_plain_girder(kind, seed):
    """A slab holds the top flange, so that is stocky. Stages know no hybrid yielding."""
    never = {"composite", "deck", "ribs", "hybrid", "own-f_y", "covers", "corroded", "St-37"}
    trial = kinds.girder(kind, seed, never=never).without("N_Ed")
    if "b_top" in trial.given:
        trial = trial.with_("t_top", trial.get("b_top") / (25 if kind == "box" else 15))
    plain = at_failure(trial)
    forces = {key: each for key, each in plain.given.items() if key in TRACES}
    staged = plain.without(*forces).with_("stages", [{"acts_on": "cracked"} | forces])
    staged = staged.with_("slab", {"b": 1, "h": 1, "f_ck": 30, "A_s": 0.01, "f_sk": 600})
    assert step_between(plain, staged) < 0.005


@cases(2, kinds.COMPOSITE)
def test_splitting_a_stage_changes_nothing(kind, seed):
    trial = failing(kind, seed)
    stages, halves = trial.get("stages"), trial.scaled(0.5).get("stages")
    place = random.Random(seed).randrange(len(stages))
    split = [*stages[:place], halves[place], halves[place], *stages[place + 1 :]]
    assert trial.with_("stages", split).utilisation() == pytest.approx(1, rel=2e-3)
