"""Pictures of panels and cross-sections for the lessons on girders and bridges."""

from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np

from platetrace.course.charts import chart
from platetrace.numerics.ritz.model import Model
from platetrace.numerics.ritz.ritz import solve

_WIDTH, _TALLEST_PANEL, _TITLE = 9, 2.2, 0.5


def side_by_side(count: int, height: float, **settings: Any) -> Any:
    settings = {"figsize": (_WIDTH, height), "sharey": True, "layout": "constrained"} | settings
    return plt.subplots(1, count, **settings)[1]


def first_modes(panels: Mapping[str, Model]) -> None:
    """Each panel under its title, seen from the side: red bulges forwards and blue backwards."""
    aspects = [each.aspect for each in panels.values()]
    height = min(_WIDTH / sum(aspects), _TALLEST_PANEL)
    size = height * sum(aspects) + _TITLE, height + _TITLE
    axes = side_by_side(len(panels), height, figsize=size, width_ratios=aspects, squeeze=False)[0]
    for ax, (title, model) in zip(axes, panels.items(), strict=True):
        shape = solve(model).modes[0].shape
        along, across = np.linspace(0, model.aspect, shape.shape[1]), np.linspace(0, 1, len(shape))
        ax.contourf(along, across, shape, np.linspace(-1.05, 1.05, 22), cmap="RdBu_r")
        for rib in model.longitudinal:
            ax.hlines(rib.lines, 0, model.aspect, color="k", lw=2)
        ax.set(title=title, aspect="equal", xticks=[], yticks=[], ylim=(1, 0))


def stress_block(ax: Any, title: str, depths: Sequence[float], stresses: Sequence[float]) -> None:
    """Stresses in MPa over the depth in mm, with compression red and to the right."""
    chart("σ [MPa]", "", ax, title=title)
    values = np.asarray(stresses)
    for colour, where in (("tab:red", values >= 0), ("tab:blue", values <= 0)):
        ax.fill_betweenx(depths, values, where=where, interpolate=True, color=colour, alpha=0.35)
    ax.plot([0, *stresses, 0, 0], [depths[0], *depths, depths[-1], depths[0]], "k", lw=1)
    ax.yaxis.set_inverted(True)
