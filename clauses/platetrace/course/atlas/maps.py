"""The maps: which two properties of a panel vary, and over which values."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from calctrace.base import Text
from platetrace.course.atlas.panels import USUAL, Basis, Finding, Method, Panel, assess


class Axis(NamedTuple):
    """`name` is a field of Panel."""

    name: str
    title: Text
    values: Sequence[float]
    ticks: Sequence[float] = ()
    is_logarithmic: bool = False


class Map(NamedTuple):
    title: Text
    panel: Panel
    across: Axis
    up: Axis
    basis: Basis = USUAL

    def at(self, x: float, y: float) -> Panel:
        changes: dict[str, Any] = {self.across.name: x, self.up.name: y}
        return replace(self.panel, **changes)

    def findings(self, method: Method) -> list[list[Finding]]:
        """A row for each value of `up`."""
        return [
            [assess(self.at(x, y), method, self.basis) for x in self.across.values]
            for y in self.up.values
        ]

    def worst(self, method: Method) -> tuple[Panel, Finding]:
        """Of the computed points. A peak between two of them can lie a little higher."""
        panels = (self.at(x, y) for y in self.up.values for x in self.across.values)
        found = ((each, assess(each, method, self.basis)) for each in panels)
        return max(found, key=lambda each: each[1].utilisation)


_B_T, _A_B = Text("b/t", "b/t"), Text("a/b", "a/b")
# Table 7 of TGL 13503/01 ends at 250.
SLENDERNESS = Axis(
    "slenderness",
    _B_T,
    np.geomspace(25, 250, 28).round().tolist(),
    (25, 40, 60, 100, 150, 250),
    True,
)
_PSI = Axis("psi", Text("ψ", "ψ"), [step / 4 for step in range(-4, 5)], (-1, -0.5, 0, 0.5, 1))
_SHEAR = Axis(
    "shear",
    Text("Share of shear s", "Schubanteil s"),
    (0, 0.1, 0.2, 0.35, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1),
    (0, 0.25, 0.5, 0.75, 1),
)
_ASPECT = Axis(
    "aspect",
    _A_B,
    (0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.7, 0.8, 1, 1.4, 2),
    (0.25, 0.35, 0.5, 0.7, 1, 2),
    True,
)
_HEIGHT = Axis(
    "height", Text("Height of the flats h/t", "Steifenhöhe h/t"), (6, 8, 10, 12, 14, 17, 20)
)

LONG = (
    Map(Text("Direct stress alone", "Nur Längsspannung"), Panel(), SLENDERNESS, _PSI),
    Map(Text("Bending and shear", "Biegung und Schub"), Panel(psi=-1), SLENDERNESS, _SHEAR),
    Map(Text("Compression and shear", "Druck und Schub"), Panel(), SLENDERNESS, _SHEAR),
)
SHORT = (
    Map(Text("Uniform compression", "Konstanter Druck"), Panel(), SLENDERNESS, _ASPECT),
    Map(
        Text("Direct stress, a/b = 1/2", "Längsspannung, a/b = 1/2"),
        Panel(aspect=0.5),
        SLENDERNESS,
        _PSI,
    ),
    Map(Text("Shear alone", "Nur Schub"), Panel(shear=1), SLENDERNESS, _ASPECT),
)
STIFFENED = (
    Map(
        Text("Flange, two flats", "Gurt, zwei Steifen"),
        Panel(120, flats=(1 / 3, 2 / 3)),
        _HEIGHT,
        Axis("aspect", _A_B, (0.5, 0.75, 1, 1.5, 2, 3)),
    ),
    Map(
        Text("Flange, four flats", "Gurt, vier Steifen"),
        Panel(200, flats=(0.2, 0.4, 0.6, 0.8)),
        _HEIGHT,
        Axis("aspect", _A_B, (0.4, 0.6, 0.8, 1, 1.5, 2)),
    ),
    Map(
        Text("Web, one flat", "Steg, eine Steife"),
        Panel(aspect=1.5, psi=-1, shear=0.5, flats=(0.25,)),
        _HEIGHT,
        Axis("slenderness", _B_T, (100, 125, 150, 175, 200, 250)),
    ),
)
WITH_RESERVE = tuple(
    each._replace(basis=Basis(post_critical=True)) for each in (LONG[0], LONG[1], SHORT[0])
)
