"""What a girder or its web could carry at yield, to tell a load's order of magnitude."""

from calctrace.sheets import Entries
from platetrace.checks.limits.common import F_V, F_Y


def web_in_shear(given: Entries) -> float:
    return _web_area(given) * F_V


def web_under_patch(given: Entries) -> float:
    return (given["h_w"] / 2 + given.get("s_s")) * given["t_w"] * F_Y


def axial(given: Entries) -> float:
    return (sum(_flange_areas(given)) + _web_area(given)) * F_Y


def bending(given: Entries) -> float:
    # The harmonic mean follows the smaller flange, and needs no comparison that a table would fork.
    top, bottom = _flange_areas(given)
    return (2 * top * bottom / (top + bottom) + _web_area(given) / 4) * given["h_w"] * F_Y


def sideways(given: Entries) -> float:
    top, bottom = _flange_areas(given)
    webs = _web_area(given) * given["b_bottom"] / 2 if given.words["section"] == "box" else 0
    return ((top * given["b_top"] + bottom * given["b_bottom"]) / 4 + webs) * F_Y


def torsion(given: Entries) -> float:
    return web_in_shear(given) * given["b_bottom"]


def _web_area(given: Entries) -> float:
    return given["h_w"] * given["t_w"] * (2 if given.words.get("section") == "box" else 1)


def _flange_areas(given: Entries) -> tuple[float, float]:
    return given["b_top"] * given["t_top"], given["b_bottom"] * given["t_bottom"]
