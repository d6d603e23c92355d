"""Continuous beams by the stiffness method, in m and kN, and cases of `bridge` on them."""

from itertools import accumulate, pairwise

import numpy as np

SPAN = {"t_w": "14 mm", "b_top": "600 mm", "t_top": "30 mm"}
SPAN |= {"b_bottom": "700 mm", "t_bottom": "30 mm"}
PIER = SPAN | {"t_w": "18 mm", "t_top": "40 mm", "t_bottom": "50 mm"}


def forces(name, spans, loads, step=1.0):
    """The rows of a load case with a uniform load on each span. Sagging is positive."""
    stiffness, fixed = np.zeros((len(spans) + 1,) * 2), np.zeros(len(spans) + 1)
    for n, (length, load) in enumerate(zip(spans, loads, strict=True)):
        stiffness[n : n + 2, n : n + 2] += np.array([[4, 2], [2, 4]]) / length
        fixed[n : n + 2] += np.array([-1, 1]) * load * length**2 / 12
    turns, rows = np.linalg.solve(stiffness, -fixed), []
    for n, (start, end) in enumerate(pairwise([0, *accumulate(spans)])):
        length, load = end - start, loads[n]
        left = (4 * turns[n] + 2 * turns[n + 1]) / length - load * length**2 / 12
        right = -(2 * turns[n] + 4 * turns[n + 1]) / length - load * length**2 / 12
        shear = load * length / 2 + (right - left) / length
        for x in np.linspace(0, length, round(length / step) + 1):
            moment = left + shear * x - load * x * x / 2
            rows.append(row(name, start + x, moment, shear - load * x))
    return rows


def row(name, x, moment, shear):
    numbers = (round(float(each), 3) + 0.0 for each in (x, moment, shear))
    return {"name": name} | dict(zip(("x [m]", "M_Ed [kNm]", "V_Ed [kN]"), numbers, strict=True))


def two_spans(**changes):
    """20 m and 24 m, in panels of 4 m. An input of None is left out."""
    patterns = {"both": (160, 160), "left": (160, 60), "right": (60, 160)}
    given = {
        "spans": ["20 m", "24 m"],
        "a": "4 m",
        "h_w": "1800 mm",
        "f_y": "355 MPa",
        "sections": {"span": SPAN, "pier": PIER},
        "layout": [
            {"to": "16 m", "section": "span"},
            {"to": "24 m", "section": "pier"},
            {"to": "44 m", "section": "span"},
        ],
        "forces": [it for name, each in patterns.items() for it in forces(name, (20, 24), each)],
    }
    inputs = {key: each for key, each in (given | changes).items() if each is not None}
    return {"check": "bridge", "annex": "recommended-bridge", "input": inputs}
