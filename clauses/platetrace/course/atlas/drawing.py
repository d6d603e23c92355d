"""Maps side by side: by reduced stresses above, and by effective widths below."""

from collections.abc import Sequence
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.patheffects import withStroke

from calctrace.base import Language, Text
from platetrace.course.atlas.maps import Axis, Map
from platetrace.course.atlas.panels import METHODS, Finding

LETTERS = {
    "f_column": "C",
    "f_curve": "B",
    "f_cap": "L",
    "f_k": "K",
    "f_tolerance": "T",
    "f_yield": "Y",
    "f_safety": "S",
    "f_other": "O",
    "f_widths": "W",
}
# So close to 1 the factors mostly cancel, and the greatest of them explains nothing.
EVEN = 0.03

_LEVELS = 0, 0.5, 0.8, 1, 1 + EVEN, 1.1, 1.25, 1.5, 2, 100
# Each is darker than the one before, so that the order survives in black and white.
_COLOURS = ListedColormap(
    [
        "#ffffff",
        "#f5f9fd",
        "#e4eff9",
        "#eccb8a",
        "#e9a955",
        "#e08440",
        "#cc5535",
        "#9c2430",
        "#54102b",
    ]
)
_NORM = BoundaryNorm(_LEVELS, _COLOURS.N)
_DARK = 1.25
_METHODS = {
    "reduced": Text("Reduced stresses", "Reduzierte Spannungen"),
    "effective": Text("Effective widths", "Wirksame Breiten"),
}
_SCALE = Text(
    "The Eurocode's utilisation where TGL's is 1", "Ausnutzung nach Eurocode bei 1 nach TGL"
)


def number(value: float, language: Language, form: str = ".2f") -> str:
    written = format(value, form).replace("-", "−")
    return written.replace(".", ",") if language == "de" else written


def letter(finding: Finding) -> str:
    return LETTERS[finding.cause] if abs(finding.utilisation - 1) > EVEN else ""


def draw(maps: Sequence[Map], language: Language = "en") -> None:
    """On a new figure of pyplot."""
    # The first figure turns on a notebook's display, which leaving the context would undo.
    figure = plt.figure(figsize=(7.6, 5.4), dpi=130, layout="constrained")
    with plt.rc_context({"font.size": 8, "axes.titlesize": 8.5}):
        rows = figure.subplots(2, len(maps), squeeze=False)
        for method, row in zip(METHODS, rows, strict=True):
            for each, ax in zip(maps, row, strict=True):
                # A stiffened panel's rules jump, which contours would smooth over.
                (_cells if each.panel.flats else _contours)(
                    ax, each, each.findings(method), language
                )
                ax.set(
                    xlabel=each.across.title.plain(language), ylabel=each.up.title.plain(language)
                )
                ax.set_title(each.title.plain(language) if method == METHODS[0] else "")
            row[0].annotate(
                _METHODS[method].plain(language),
                (0, 0.5),
                (-5, 0),
                xycoords=row[0].yaxis.label,
                textcoords="offset points",
                rotation=90,
                ha="right",
                va="center",
                weight="bold",
            )
        scale = figure.colorbar(ScalarMappable(_NORM, _COLOURS), ax=rows, aspect=36, pad=0.015)
        scale.set_ticks(_LEVELS[1:-1], labels=[number(each, language) for each in _LEVELS[1:-1]])
        scale.ax.minorticks_off()
        scale.ax.axhline(1, color="black", linewidth=2)
        scale.set_label(_SCALE.plain(language))


def _contours(ax: Any, drawn: Map, found: list[list[Finding]], language: Language) -> None:
    xs, ys = drawn.across.values, drawn.up.values
    values = np.array([[each.utilisation for each in row] for row in found])
    ax.contourf(xs, ys, values, _LEVELS, cmap=_COLOURS, norm=_NORM)
    ax.contour(xs, ys, values, _LEVELS, colors="0.45", linewidths=0.3)
    ax.contour(xs, ys, values, [1], colors="black", linewidths=1.8)
    _scale(ax, "x", drawn.across, language)
    _scale(ax, "y", drawn.up, language)
    top, peak = (int(each) for each in np.unravel_index(values.argmax(), values.shape))
    is_right, is_high = peak > len(xs) / 2, top > len(ys) / 2
    under_label = range(peak - 12, peak + 3) if is_right else range(peak - 2, peak + 13)
    for row in range(1, len(ys) - 1, 2):
        for column in range(2, len(xs) - 1, 3):
            if not 0 <= (top - row if is_high else row - top) <= 2 or column not in under_label:
                _write(ax, xs[column], ys[row], letter(found[row][column]), values[row, column])
    ax.plot(
        xs[peak], ys[top], "*", ms=9, color="white", mec="black", mew=0.7, clip_on=False, zorder=5
    )
    ax.annotate(
        f"{number(values.max(), language)} {letter(found[top][peak])}".strip(),
        (xs[peak], ys[top]),
        (-6 if is_right else 6, -4 if is_high else 4),
        textcoords="offset points",
        ha="right" if is_right else "left",
        va="top" if is_high else "bottom",
        weight="bold",
        path_effects=[withStroke(linewidth=2.2, foreground="white")],
    )


def _scale(ax: Any, which: str, axis: Axis, language: Language) -> None:
    ax.set(**{f"{which}scale": "log" if axis.is_logarithmic else "linear"})
    labels = [number(each, language, "g") for each in axis.ticks]
    getattr(ax, f"set_{which}ticks")(axis.ticks, labels)
    ax.minorticks_off()


def _cells(ax: Any, drawn: Map, found: list[list[Finding]], language: Language) -> None:
    values = np.array([[each.utilisation for each in row] for row in found])
    xs, ys = (range(len(axis.values)) for axis in (drawn.across, drawn.up))
    ax.pcolormesh(xs, ys, values, cmap=_COLOURS, norm=_NORM, edgecolors="0.7", linewidth=0.2)
    for y in ys:
        for x in xs:
            words = f"{number(values[y, x], language)}\n{letter(found[y][x])}"
            _write(ax, x, y, words, values[y, x], 6.3)
    fails, line = values > 1, {"color": "black", "linewidth": 1.8}
    for y, x in np.argwhere(fails[:, 1:] != fails[:, :-1]):
        ax.plot([x + 0.5] * 2, [y - 0.5, y + 0.5], **line)
    for y, x in np.argwhere(fails[1:] != fails[:-1]):
        ax.plot([x - 0.5, x + 0.5], [y + 0.5] * 2, **line)
    ax.set_xticks(xs, [number(each, language, "g") for each in drawn.across.values])
    ax.set_yticks(ys, [number(each, language, "g") for each in drawn.up.values])


def _write(ax: Any, x: float, y: float, words: str, value: float, size: float = 7) -> None:
    colour = "white" if value > _DARK else "black"
    ax.text(x, y, words, ha="center", va="center", size=size, color=colour)
