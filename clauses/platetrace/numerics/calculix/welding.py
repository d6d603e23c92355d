"""Residual stresses along the panel, which are in equilibrium within each plate and stiffener."""

import numpy as np

from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.model import PLATE

# Just below yield, so that the first step stays elastic.
TENSION = 0.98


def residual_stresses(mesh: Mesh) -> list[float]:
    """For each strip, tension positive: tension at each weld, and what balances it elsewhere.

    That is even in a sub-panel. In a stiffener it is linear in z, so that it does not bow.
    """
    stresses = np.zeros(len(mesh.strips))
    if not mesh.panel.residual:
        return [0.0] * len(stresses)
    groups: dict[object, list[int]] = {}
    for number, strip in enumerate(mesh.strips):
        groups.setdefault(strip.wall if strip.wall.owner == PLATE else strip.wall.owner, []).append(
            number
        )
    for numbers in groups.values():
        strips = [mesh.strips[each] for each in numbers]
        owner, welded = strips[0].wall.owner, np.array([each.is_at_weld for each in strips])
        areas = np.array([each.width * each.wall.t for each in strips])
        z = mesh.section[[each.points[1] for each in strips], 1]
        terms = np.array([np.ones_like(z), z][: 1 if owner == PLATE else 2])
        own = np.where(welded, TENSION * mesh.panel.f_y(owner), 0)
        rest = terms * ~welded
        own -= np.linalg.solve((terms * areas) @ rest.T, (terms * areas) @ own) @ rest
        stresses[numbers] = own
    return [float(each) for each in stresses]
