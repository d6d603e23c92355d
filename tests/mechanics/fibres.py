"""The rigid-plastic capacity of a girder's cross-section, by a linear programme over its fibres.

Nothing buckles and no rule is chosen: the stresses need only be in equilibrium and within yield.
The webs take V_Ed, and all walls of a box the flow of T_Ed.
"""

from math import cos, pi, sin, sqrt

import numpy as np
from scipy.optimize import linprog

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
