"""Pictures of panels and cross-sections for the lessons on girders and bridges."""

from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np

from platetrace.course.charts import chart
from platetrace.course.mechanisms import draw_contours
from platetrace.numerics.ritz.model import Model

_WIDTH, _TALLEST_PANEL, _TITLE = 9, 2.2, 0.5
# Beside and above a panel, over its width b.
_FOR_ARROWS = 0.56, 0.3


def side_by_side(count: int, height: float, **settings: Any) -> Any:
    usual: dict[str, Any] = {"figsize": (_WIDTH, height), "sharey": True, "layout": "constrained"}
    return plt.subplots(1, count, **usual | settings)[1]


def first_modes(panels: Mapping[str, Model]) -> None:
    """Each panel from the front, under its title, and all equally high."""
    widths = [each.aspect + _FOR_ARROWS[0] for each in panels.values()]
    scale = min(_WIDTH / sum(widths), _TALLEST_PANEL)
    size = scale * sum(widths), scale * (1 + _FOR_ARROWS[1]) + _TITLE
    axes = side_by_side(len(panels), size[1], figsize=size, width_ratios=widths, squeeze=False)[0]
    for ax, (title, model) in zip(axes, panels.items(), strict=True):
        draw_contours(model, ax)
        for rib in model.longitudinal:
            ax.hlines([1 - line for line in rib.lines], 0, model.aspect, color="k", lw=2.5)
        ax.set_title(title, fontsize=11)
        ax.set_aspect("equal")
        ax.set_axis_off()


def stress_block(ax: Any, title: str, depths: Sequence[float], stresses: Sequence[float]) -> None:
    """Stresses in MPa over the depth in mm, with compression red and to the right."""
    chart("σ [MPa]", "", ax, title=title)
    values = np.asarray(stresses)
    for colour, where in (("tab:red", values >= 0), ("tab:blue", values <= 0)):
        ax.fill_betweenx(depths, values, where=where, interpolate=True, color=colour, alpha=0.35)
    ax.plot([0, *stresses, 0, 0], [depths[0], *depths, depths[-1], depths[0]], "k", lw=1)
    ax.yaxis.set_inverted(True)
