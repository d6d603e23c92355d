"""The rigid-plastic capacity of a girder's cross-section, by a linear programme over its fibres.

Nothing buckles and no rule is chosen: the stresses need only be in equilibrium and within yield.
The webs take V_Ed, and all walls of a box the flow of T_Ed.
"""

from math import cos, pi, sin, sqrt

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from mechanics import outline

GAMMA_M0 = {"recommended": 1.0, "DE-building": 1.0, "DE-bridge": 1.1}
# By strain hardening, a stocky web carries η times its yield stress in shear.
ETA = {"recommended": 1.2, "DE-building": 1.2, "DE-bridge": 1.0}
_SIDES = 48


def von_mises():
    """Lines a·σ + b·τ ≤ 1 around the ellipse, with both stresses over their yield values."""
    return [
        (cos(pi / 2 * each / _SIDES), sin(pi / 2 * each / _SIDES)) for each in range(_SIDES + 1)
    ]


def by_6_2_8():
    """The same for the rule σ ≤ 1 − (2τ − 1)² above τ = 1/2, which bulges beyond the ellipse."""
    lines = [(0.0, 1.0)]
    for step in range(_SIDES + 1):
        tau = 0.5 + 0.5 * step / _SIDES
        slope, sigma = 4 * (2 * tau - 1), 1 - (2 * tau - 1) ** 2
        lines.append((1 / (sigma + slope * tau), slope / (sigma + slope * tau)))
    return lines


def _walls(given):
    """Each as its shear stress under the loads, its yield strength, and fibres (A, y, z)."""
    h_w, t_w, top = given["h_w"], given["t_w"], given["t_top"]
    f_yw, f_yf = given.get("f_yw", given.get("f_y")), given.get("f_yf", given.get("f_y"))
    is_box = given.get("section") == "box"
    s = given["b_top"] - t_w if is_box else 0
    flow = abs(given.get("T_Ed", 0)) / (2 * s * (h_w + (top + given["t_bottom"]) / 2)) if s else 0
    shear = abs(given.get("V_Ed", 0)) / (1 + is_box) / h_w

    def cut(y, z, width, depth, across, down):
        return [
            (
                width * depth / across / down,
                y + width * ((i + 0.5) / across - 0.5),
                z + depth * (j + 0.5) / down,
            )
            for i in range(across)
            for j in range(down)
        ]

    for side, start, inwards in ("top", 0, 1), ("bottom", top + h_w, -1):
        b, t = given[f"b_{side}"], given[f"t_{side}"]
        yield flow / t, f_yf, cut(0, start, b, t, 16, 2)
        for each in given.get(f"{side}_stiffeners", ()):
            z = start + t / 2 + inwards * (t + each["h"]) / 2
            yield 0, each.get("f_y", f_yf), [(each["h"] * each["t"], each["y"] - s / 2, z)]
    for sign in (1, -1) if is_box else (1,):
        yield abs(shear + sign * flow) / t_w, f_yw, cut(sign * s / 2, top, t_w, h_w, 1, 60)
        for each in given.get("stiffeners", ()):
            fibre = each["h"] * each["t"], sign * s / 2, top + each["y"]
            yield 0, each.get("f_y", f_yw), [fibre]


def capacity(trial, criterion):
    """The greatest factor on all loads. Stiffeners are flats, and a box has flush upright webs."""
    given, walls = trial.given, list(_walls(trial.given))
    area, y, z = np.array([one for _, _, fibres in walls for one in fibres]).T
    wall = np.array([place for place, (_, _, fibres) in enumerate(walls) for _ in fibres])
    strength = np.array([each[1] for each in walls]) / GAMMA_M0[trial.annex]
    count, force = len(area), area * strength[wall]
    # The unknowns: each fibre's stress over yield, each wall's limit of that, and the factor.
    levers = np.ones(count), (area @ z / area.sum() - z), y
    loads = [given.get(key, 0) for key in ("N_Ed", "M_Ed", "M_z_Ed")]
    equal = np.zeros((3, count + len(walls) + 1))
    for row, lever, load in zip(equal, levers, loads, strict=True):
        size = abs(force * lever).sum() or 1
        row[:count], row[-1] = force * lever / size, -load / size
    limit = np.hstack([-np.eye(len(walls))[wall], np.zeros((count, 1))])
    rows = [np.hstack([sign * np.eye(count), limit]) for sign in (1, -1)]
    for place, (tau, _, _) in enumerate(walls):
        lines = np.zeros((len(criterion), equal.shape[1]))
        lines[:, count + place], lines[:, -1] = np.array(criterion).T
        lines[:, -1] *= tau / (ETA[trial.annex] * strength[place] / sqrt(3))
        rows.append(lines)
    bounds = np.concatenate([np.zeros(2 * count), np.ones(len(walls) * len(criterion))])
    goal = -np.eye(equal.shape[1])[-1]
    found = linprog(goal, np.vstack(rows), bounds, equal, np.zeros(3), bounds=(None, None))
    return found.x[-1]


def _shear_shares(trial, parts, V_Ed, T_Ed, has_slab):
    """Each wall's shear stress over its yield value, by the parts' `wall`."""
    given, size = trial.given, outline.sizes(trial.given)
    webs = [each for each in parts if each.wall == "left"]
    area, slope = sum(each.shape.area for each in webs), size.length / size.h_w
    tau_y = webs[0].f_c / GAMMA_M0[trial.annex] / sqrt(3)
    resists = ETA[trial.annex] * area * tau_y
    if size.r:
        # The shear area of a rolled section reaches into its flanges.
        reach = (size.t_w + 2 * size.r) * size.t_top + (4 - pi) * size.r**2
        resists = max(resists, (area + reach) * tau_y)
    if not size.s_top:
        return {"left": abs(V_Ed) / resists}
    levels = {each.name: each.shape.centroid.y for each in parts}
    top = levels["concrete"] if has_slab else min(each.shape.bounds[1] for each in parts) / 2
    top += 0 if has_slab else size.t_top / 2
    bottom = (size.t_top + size.h_w + max(each.shape.bounds[3] for each in parts)) / 2
    flow = abs(T_Ed) / (size.s_top + size.s_bottom) / (bottom - top)
    shares = {
        wall: abs(abs(V_Ed) * slope / 2 + sign * flow * size.length) / resists
        for wall, sign in (("left", 1), ("right", -1))
    }
    for side in ("bottom",) if has_slab or given["section"] != "box" else ("top", "bottom"):
        plates = [each for each in parts if each.wall == side and not each.is_hole]
        force = sum((each.shape.bounds[3] - each.shape.bounds[1]) * each.f_c for each in plates)
        shares[side] = flow * sqrt(3) * GAMMA_M0[trial.annex] / ETA[trial.annex] / force
    return shares


def _greatest_factor(trial, parts, loads, held=(0, 0), shares=None):
    """On `loads`, while `held` stays. Both are a compression and a sagging moment about z = 0."""
    walls, rows = list(shares or {}), []
    for part in parts:
        gamma = 1 if part.group == "slab" else GAMMA_M0[trial.annex]
        wall = walls.index(part.wall) if part.wall in walls else -1
        for area, z, _ in outline.cut(part.shape, 60 if part.name in ("web", "concrete") else 6):
            rows.append((area * part.f_c / gamma, area * part.f_t / gamma, z, wall))
    pushes, pulls, z, wall = np.array(rows).T
    count, sheared = len(z), np.flatnonzero(wall >= 0)
    # The unknowns: each fibre's force over its greatest, each wall's limit of that, the factor.
    force, width = np.maximum(pushes, pulls), count + len(walls) + 1
    equal, sums = np.zeros((2, width)), np.zeros(2)
    for row, lever in enumerate((np.ones(count), -z)):
        size = abs(force * lever).sum()
        equal[row, :count], equal[row, -1] = force * lever / size, -loads[row] / size
        sums[row] = held[row] / size
    bounds = [*zip(-pulls / force, pushes / force, strict=True), *[(0, 1)] * len(walls), (0, None)]
    upper = limits = None
    if walls:
        unit = sparse.identity(width, format="csr")
        limit = unit[count + wall[sheared].astype(int)]
        lines = np.array(by_6_2_8())
        blocks = [unit[sheared] - limit, -unit[sheared] - limit]
        for place, name in enumerate(walls):
            block = np.zeros((len(lines), width))
            block[:, count + place], block[:, -1] = lines[:, 0], lines[:, 1] * shares[name]
            blocks.append(sparse.csr_matrix(block))
        upper = sparse.vstack(blocks)
        limits = np.concatenate([np.zeros(2 * len(sheared)), np.ones(len(walls) * len(lines))])
    found = linprog(-np.eye(1, width, width - 1)[0], upper, limits, equal, sums, bounds=bounds)
    assert found.status in (0, 2), found.message
    return found.x[-1] if found.status == 0 else 0


def plastic_moment(trial, parts, sign, N_Ed=0, z_N=0):
    """Of any parts, sagging if the sign is positive, while N_Ed acts at the level z_N."""
    unit = 1e9
    held = N_Ed, -N_Ed * z_N
    return unit * _greatest_factor(trial, parts, (0, sign * unit), held)


def capacities(trial):
    """The greatest factor on the loads of each state, for a girder of any kind. No M_z_Ed."""
    given, parts = trial.given, outline.parts(trial.given)
    N = M = 0
    V, T = (given.get(key, 0) if "stages" in given else 0 for key in ("V_Ed", "T_Ed"))
    for stage in given.get("stages", [given]):
        z_N = outline.values(outline.acting(parts, stage)).z
        N, M = N + stage.get("N_Ed", 0), M + stage.get("M_Ed", 0) - stage.get("N_Ed", 0) * z_N
        V, T = V + stage.get("V_Ed", 0), T + stage.get("T_Ed", 0)
        has_slab = stage.get("acts_on", "steel") != "steel"
        there = [each for each in parts if has_slab or each.group != "slab"]
        if N or M or V or T:
            shares = _shear_shares(trial, there, V, T, has_slab)
            yield _greatest_factor(trial, there, (N, M), shares=shares)
