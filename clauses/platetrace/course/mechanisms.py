"""Pictures of how a plate gives way: the solver's buckled shapes, and paper for sketches."""

from collections.abc import Mapping
from typing import Any

import matplotlib.pyplot as plt
import numpy as np

from platetrace.numerics.ritz.model import Mode, Model
from platetrace.numerics.ritz.ritz import solve

Point = tuple[float, float]
# A panel with its first mode, or with another.
Shown = Model | tuple[Model, Mode]

_COLOURS = "coolwarm"
_BULGE, _ARROW = 0.09, 0.2


def buckle(model: Model) -> Mode:
    """The first mode. Under stresses of 1, its `factor` is the buckling factor k."""
    modes = solve(model).modes
    if not modes:
        raise ValueError("Nothing compresses this panel, so it cannot buckle.")
    return modes[0]


def draw_surfaces(panels: Mapping[str, Shown], columns: int = 3) -> Any:
    """In perspective, under their titles. Heavy lines are supported edges and stiffeners."""
    rows = -(-len(panels) // columns)
    figure = plt.figure(figsize=(9, 2.35 * rows), layout="constrained")
    for place, (title, shown) in enumerate(panels.items(), 1):
        ax = figure.add_subplot(rows, columns, place)
        _surface(ax, *(shown if isinstance(shown, tuple) else (shown, buckle(shown))))
        ax.set_title(title, fontsize=11)
    return figure


def draw_contours(model: Model, ax: Any) -> None:
    """From the front, with the top edge at 1 and arrows for σ_x, τ and the patch loads."""
    shape, length = buckle(model).shape, model.aspect
    x, y = np.linspace(0, length, shape.shape[1]), np.linspace(1, 0, shape.shape[0])
    ax.contourf(x, y, shape, np.linspace(-1.05, 1.05, 22), cmap=_COLOURS)
    ax.plot([0, length, length, 0, 0], [0, 0, 1, 1, 0], "k", lw=1.5)
    for tail, tip in load_arrows(model):
        arrow(ax, tail, tip)
    ax.set(xlim=(-0.28, length + 0.28), ylim=(-0.15, 1.25 if model.patches else 1.15))


def load_arrows(model: Model) -> list[tuple[Point, Point]]:
    """Tail and tip of each, with the top edge at 1."""
    length, arrows = model.aspect, list[tuple[Point, Point]]()
    top, bottom = model.sigma_x
    for y in np.linspace(0, 1, 7).tolist():
        size = _ARROW * (bottom + (top - bottom) * y) / model.greatest_stress
        if abs(size) > 0.01:
            for edge, outwards in ((0, -1), (length, 1)):
                near, far = (edge + outwards * 0.02, y), (edge + outwards * (0.02 + abs(size)), y)
                arrows.append((far, near) if size > 0 else (near, far))
    if model.tau:
        half, middle = float(np.copysign(0.3, model.tau)), length / 2
        arrows += [
            ((length + 0.08, 0.5 + half), (length + 0.08, 0.5 - half)),
            ((-0.08, 0.5 - half), (-0.08, 0.5 + half)),
            ((middle + half, 1.08), (middle - half, 1.08)),
            ((middle - half, -0.08), (middle + half, -0.08)),
        ]
    for patch in model.patches:
        start, edge = (1 + _ARROW, 1) if patch.is_on_top else (-_ARROW, 0)
        places = patch.centre + patch.length * np.array([-0.5, 0, 0.5])
        arrows += [((x, start), (x, edge)) for x in places.tolist()]
    return arrows


def paper(*titles: str, height: float = 3) -> list[Any]:
    """Blank axes side by side, on which a circle stays round."""
    _, axes = plt.subplots(1, len(titles), figsize=(9, height), layout="constrained", squeeze=False)
    for ax, title in zip(axes[0], titles, strict=True):
        ax.set_title(title, fontsize=11)
        ax.set_aspect("equal")
        ax.set_axis_off()
    return list(axes[0])


def arrow(ax: Any, tail: Point, tip: Point, colour: str = "k", style: str = "-|>") -> None:
    looks = {"arrowstyle": style, "color": colour, "shrinkA": 0, "shrinkB": 0}
    ax.annotate("", tip, tail, arrowprops=looks, annotation_clip=False)
    ax.update_datalim([tail, tip])


def dimension(ax: Any, start: Point, end: Point, label: str) -> None:
    """Its label stands above it, or to the right of an upright one."""
    arrow(ax, start, end, "0.3", "<->")
    middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    offset, across, up = (
        ((4, 0), "left", "center") if start[0] == end[0] else ((0, 2), "center", "bottom")
    )
    ax.annotate(label, middle, offset, textcoords="offset points", ha=across, va=up)


def _surface(ax: Any, model: Model, mode: Mode) -> None:
    """An oblique projection, as matplotlib's own leaves most of the picture empty."""
    rows, columns = mode.shape.shape
    x, y = np.meshgrid(np.linspace(0, model.aspect, columns), np.linspace(1, 0, rows))
    across = x + 0.45 * y
    up = 0.55 * y + _BULGE * model.aspect**0.5 * mode.shape
    ax.pcolormesh(across, up, mode.shape, shading="gouraud", cmap=_COLOURS, vmin=-1, vmax=1)
    ax.plot(across[::5].T, up[::5].T, across[:, ::4], up[:, ::4], color="0.3", lw=0.3)
    ax.plot(across[:, [0, -1]], up[:, [0, -1]], "k", lw=2)
    held = [at for at, edge in enumerate(model.edges) if edge != "free"]
    for at in (*held, *(line for rib in model.longitudinal for line in rib.lines)):
        row = round(at * (rows - 1))
        ax.plot(across[row], up[row], "k", lw=2)
    for ends in load_arrows(model):
        tail, tip = ((along + 0.45 * depth, 0.55 * depth) for along, depth in ends)
        arrow(ax, tail, tip, "0.3", "->")
    ax.use_sticky_edges = False
    ax.set_aspect("equal")
    ax.set_axis_off()
