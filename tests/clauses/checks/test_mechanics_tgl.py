"""What must hold for the TGL checks whatever the standard says, over seeded random cases.

Each `*_faults` takes a check and a seed, so that a wider search can call it with other seeds.
"""

import math
import random
from itertools import pairwise

import pytest

import platetrace
from calctrace.sheets import account
from clauses.checks import random_tgl, test_any_inputs
from clauses.checks.random_tgl import LOADS, case, failure, scaled, utilisation
from platetrace.numerics.ritz.model import Model, Patch, Rib
from platetrace.numerics.ritz.ritz import solve
from platetrace.program import PROGRAM
from reference import _stiffeners
from reference._tgl import NU_KR
from reference._tgl_plates import NU_TAU, von_mises

PLATES = "tgl-plate", "tgl-stiffened-panel"
VERIFIED = [name for name in random_tgl.MAKERS if name != "tgl-bracing"]
EULER = math.pi**2 * 210000
# The standard's own jumps, by the words of the warning that each must raise.
JUMPS = (
    "w_0 lies near",
    "t_m lies near",
    "h_s/s lies near",
    "For the minus tolerance",
    "For the choice of method",
    "near the neutral axis",
    "slenderness of a flat",
    "slenderness of one chord",
)


def _in_plate(given):
    """The greatest stress over its own yield strength, on a grid across the plate."""
    z, y, tau = (given.get(name, 0) for name in ("sigma_z", "sigma_y", "tau"))

    def along(place):
        return z * (1 - (1 - given.get("psi", 1)) * place)

    for step in range(11):
        across = y * (1 - (1 - given.get("F_ratio", 1)) * step / 10)
        yield von_mises(along(step / 10), across, tau) / given["sigma_F"]
    for each in given.get("stiffeners", ()):
        # No width of plate is more than the whole.
        plate = _stiffeners.rectangle(given["b"], -given["t"], 0)
        bar = _stiffeners.joined(_stiffeners.section(each), plate)
        bending = given.get("M_S", 0) * (each["h"] - bar.z) / bar.own_inertia
        stress = abs(along(each["y"] / given["b"])) + bending
        yield stress / given.get("sigma_F_S", given["sigma_F"])


def _over_yield(check, given):
    """To first order. A member may reach its plastic modulus."""
    if check in PLATES:
        return max(_in_plate(given))
    stress = given.get("N", 0) / given.get("A", 1)
    if check == "tgl-shell":
        stress = von_mises(
            given.get("sigma_c", 0) + given.get("sigma_b", 0), 0, given.get("tau", 0)
        )
    elif check == "tgl-built-up":
        stress += given["axes"][1].get("M", 0) / given["axes"][1]["e"] / (given["A"] / 2)
    elif check == "tgl-beam":
        pressed, stretched = (given.get("W_pl", given.get(key, given["W"])) for key in ("W", "W_z"))
        stress = max(stress + given["M"] / max(pressed, given["W"]), given["M"] / stretched)
    elif check == "tgl-beam-column":
        pressed, stretched = (
            given.get("W_plx", given.get(key, given["W_dx"])) for key in ("W_dx", "W_zx")
        )
        across = given.get("M_y", 0) / given.get("W_dy", 1)
        bending = given["M_x"] / max(pressed, given["W_dx"]), given["M_x"] / stretched
        stress = across + max(bending[0] + stress, bending[1] - stress)
    return stress / given["sigma_F"]


def yield_faults(check, seed):
    given = case(check, seed)
    share = NU_KR[given["load_case"]] * _over_yield(check, scaled(given, failure(check, given)))
    if share > 1.0001:
        yield f"passes at {share:.3f} times the allowable stress"


def _critical_of_plate(given):
    a, b, t = given["a"], given["b"], given["t"]
    euler = EULER * (t / b) ** 2 / 10.92
    z, y, tau = (given.get(name, 0) / euler for name in ("sigma_z", "sigma_y", "tau"))
    ribs = []
    for each in given.get("stiffeners", ()):
        own = _stiffeners.section(each)
        bar = _stiffeners.joined(own, _stiffeners.rectangle(b, -t, 0))
        ribs.append(Rib(each["y"] / b, 10.92 * bar.own_inertia / (b * t**3), own.A / (b * t)))
    loads = (y, True), (y * given.get("F_ratio", 1), False)
    edges = {
        "outstand-free-edge": ("free", "hinged"),
        "outstand-supported-edge": ("hinged", "free"),
    }
    model = Model(
        a / b,
        # The solver does not converge where tension all but prevents buckling.
        sigma_x=(z, z * given.get("psi", 1)) if z > 0 else (0, 0),
        tau=tau,
        patches=tuple(Patch(load, a / b / 2, a / b, edge) for load, edge in loads if load),
        longitudinal=tuple(ribs),
        edges=edges.get(given.get("support"), ("hinged", "hinged")),
    )
    return next((each.factor for each in solve(model, 1).modes), math.inf)


def _critical(check, given):
    """The factor on the loads at which the perfect structure buckles."""
    if check in PLATES:
        return _critical_of_plate(given)
    if check == "tgl-shell":
        stress = given.get("sigma_c", 0) + given.get("sigma_b", 0) / 1.3 + 1e-9
        wall = math.inf if "b" in given else 0.605 * 210000 * given["t"] / given["r"] / stress
        bar = EULER / 2 * (given["r"] / given.get("l_k", 1)) ** 2 / given.get("sigma_c", 1e-9)
        return min(wall, bar)
    bars = [(each["l_k"], each["i"]) for each in given.get("axes", ())]
    bars += [
        (given[f"l_k{axis}"], given[f"i_{axis}" if axis else "i"])
        for axis in ("", "x", "y")
        if f"l_k{axis}" in given
    ]
    forces = [EULER * given["A"] * (i / length) ** 2 for length, i in bars]
    force = min([*forces, given.get("N_ki", math.inf)]) / given.get("N", 1)
    return min(force, given.get("M_ki", math.inf) / given.get("M", 1))


def critical_faults(check, seed):
    given = case(check, seed) | ({"post_critical": False} if check in PLATES else {})
    safety = (NU_TAU if check in PLATES else NU_KR)[given["load_case"]]
    share = safety * failure(check, given) / _critical(check, given)
    # The closed forms for k, and Eq. (23), are fits that lie up to 6 % above the exact values.
    if share > (1.06 if check in PLATES else 1.0001):
        yield f"the factored failure load is {share:.3f} times the critical one"


def _paths(given):
    """To each number of a case, also within its parts."""
    for key, value in given.items():
        if isinstance(value, list):
            for place, part in enumerate(value):
                yield from ((key, place, *path) for path in _paths(part) if path[0] not in "mz")
        elif not isinstance(value, str | bool):
            yield (key,)


def _at(given, path):
    return _at(given[path[0]], path[1:]) if path else given


def _with(given, path, value):
    """Without the input, if the value is None."""
    changed, (key, *rest) = given.copy(), path
    changed[key] = _with(given[key], rest, value) if rest else value
    if changed[key] is None:
        del changed[key]
    return changed


def _jump(load, places):
    """Follows the step that stands out most, until it has shrunk or is a jump."""
    points = [(each, load(each)) for each in places]
    for _ in range(12):
        steps = [after[1] - before[1] for before, after in pairwise(points)]
        usual = sorted(steps)[len(steps) // 2] if len(steps) > 2 else 0
        worst = max(range(len(steps)), key=lambda place: abs(steps[place] - usual))
        if abs(steps[worst]) < 0.005:
            return None
        before, after = points[worst : worst + 2]
        middle = (before[0] + after[0]) / 2
        points = [before, (middle, load(middle)), after]
    return before, after


def continuity_faults(check, seed, count=2):
    given = case(check, seed)
    paths = list(_paths(given))
    for path in random.Random(seed).sample(paths, min(count, len(paths))):
        value = _at(given, path)
        low, high = (
            (value - 0.6, min(1, value + 0.6)) if path == ("psi",) else (0.8 * value, 1.25 * value)
        )

        def load(number, path=path):
            return math.log(failure(check, _with(given, path, number)))

        try:
            found = _jump(load, [low + (high - low) * step / 4 for step in range(5)])
        except platetrace.InputError:
            continue
        if found:
            sides = (random_tgl.ledger(check, _with(given, path, each[0])) for each in found)
            warned = " ".join(jump.text.plain() for each in sides for jump in each.jumps.values())
            if not any(words in warned for words in JUMPS):
                yield f"{path} jumps by {found[1][1] - found[0][1]:.3f} at {found[0][0]:.6g}"


def vanishing_faults(check, seed):
    given = case(check, seed)
    loads = [path for path in _paths(given) if path[-1] in LOADS]
    for path in loads * (len(loads) > 1) + [("e_S",)] * ("e_S" in given):
        is_required = path[0] in ("N", "M_x", "M") and (check, path[0]) != ("tgl-beam", "N")
        is_required |= check in PLATES and {"sigma_z", "sigma_y", "tau"} & set(given) == {*path}
        without = failure(check, _with(given, path, 0 if is_required else None))
        for value in 0, 1e-7 * _at(given, path):
            found = failure(check, _with(given, path, value))
            if found != pytest.approx(without, rel=2e-3) and min(found, without) < 1e4:
                yield f"{path} = {value:.3g} gives {found:.4g}, but {without:.4g} without it"


def _relieving(check, given):
    """The loads of a case that lower its utilisation as they grow from nothing."""
    for path in (each for each in _paths(given) if each[-1] in LOADS):
        # Compression does relieve an edge in tension.
        if (check, path) == ("tgl-beam-column", ("N",)) and {"W_zx", "W_plx"} & set(given):
            continue
        # By von Mises, a little compression one way relieves a greater one the other way.
        if path == ("sigma_z",) and "sigma_y" in given:
            continue
        values = [share * _at(given, path) for share in (1e-6, 0.1, 0.5, 1, 1.5)]
        found = [utilisation(check, _with(given, path, each)) for each in values]
        # Far beyond failure a sheet may verify something else, which fails too.
        if any(after < min(before, 1.2) * (1 - 1e-3) for before, after in pairwise(found)):
            yield f"{path} = {values} gives {found}"


def more_load_faults(check, seed):
    given = case(check, seed)
    yield from _relieving(check, scaled(given, min(failure(check, given), 1e4)))


def mirror_faults(check, seed):
    given = case(check, seed)
    given |= {name: 1 for name in ("psi", "F_ratio") if name in given}
    mirrored = given | ({"tau": -given["tau"]} if "tau" in given else {})
    if "stiffeners" in given:
        mirrored["stiffeners"] = [
            each | {"y": given["b"] - each["y"]} for each in given["stiffeners"][::-1]
        ]
    elif "support" in given:
        other = {"outstand-free-edge", "outstand-supported-edge"} - {given["support"]}
        mirrored["support"] = other.pop()
    elif check == "tgl-plate" and not {"sigma_z", "sigma_y"} & set(given):
        mirrored |= (
            {"a": given["b"], "b": given["a"], "w_0": 0}
            if "w_0" in given
            else {"a": given["b"], "b": given["a"]}
        )
        given |= {"w_0": 0} if "w_0" in given else {}
    here, there = (utilisation(check, each) for each in (given, mirrored))
    if there != pytest.approx(here, rel=3e-3):
        yield f"{here:.4g}, but {there:.4g} mirrored"


def deformation_faults(check, seed):
    given = case(check, seed)
    sizes = (
        {"e_S": (None, 0, 0.5, 2, 6, 20, 80), "M_S": (None, 0, 1e4, 3e5, 1e7)}
        if "stiffeners" in given
        else {}
    )
    if "w_0" in given:
        places = [0, *(each["y"] for each in given.get("stiffeners", ())), given.get("b", 0)]
        deepest = 2 * given["t"] if "r" in given else min(b - a for a, b in pairwise(places)) / 175
        sizes["w_0"] = [share * deepest for share in (0, 0.3, 0.999)]
    for key, values in sizes.items():
        found = [utilisation(check, _with(given, (key,), each)) for each in values]
        if any(after < before * (1 - 1e-3) for before, after in pairwise(found)):
            yield f"{key} = {values} gives {found}"


def account_faults(check, seed):
    declared = next(each for each in PROGRAM.checks if each.name == check)
    try:
        sheets = [platetrace.run(test_any_inputs.random_case(declared, seed))]
    except platetrace.InputError:
        sheets = []
    for sheet in *sheets, random_tgl.run(check, scaled(case(check, seed), 1 + seed % 4)):
        ledger = sheet._finished.ledger
        yield from (
            each.title.plain() for each in ledger.omissions if each.reason is account.UNEXPLAINED
        )
        for made in ledger.verifications:
            if not any(duty.covers(made.title) for duty in declared.duties):
                yield f"no duty covers {made.title.plain()}"


PROPERTIES = {
    yield_faults: VERIFIED,
    critical_faults: VERIFIED,
    continuity_faults: VERIFIED,
    vanishing_faults: VERIFIED,
    more_load_faults: VERIFIED,
    mirror_faults: (*PLATES, "tgl-shell"),
    deformation_faults: (*PLATES, "tgl-shell"),
    account_faults: random_tgl.MAKERS,
}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("faults", "check"),
    [(faults, check) for faults, checks in PROPERTIES.items() for check in checks],
    ids=lambda each: getattr(each, "__name__", each),
)
def test_a_property_of_mechanics(faults, check):
    seeds = range(5 if check == "tgl-stiffened-panel" else 12)
    assert [(seed, each) for seed in seeds for each in faults(check, seed)] == []


@pytest.mark.parametrize("seed", range(3))
def test_the_forces_on_bracing_are_in_proportion_to_the_loads(seed):
    given = case("tgl-bracing", seed)
    once, thrice = (random_tgl.run("tgl-bracing", scaled(given, each)) for each in (1, 3))
    assert [thrice[name].m for name in "FSQH"] == pytest.approx(
        [3 * once[name].m for name in "FSQH"]
    )


@pytest.mark.parametrize("more", [{}, {"tau": 3, "l": 9000}, {"t": 25, "sigma_c": 40}])
def test_bending_does_not_help_a_long_tube(more):
    tube = {"r": 1500, "t": 3.2, "sigma_F": 240, "curve": "c", "l_k": 150e3, "column_curve": "b"}
    assert list(_relieving("tgl-shell", tube | {"sigma_c": 12, "sigma_b": 9} | more)) == []
