"""Writes the forces of examples/composite-bridge, from a continuous beam by the force method.

uv run python tools/example_forces.py

The loads are design values for one of two main girders. They are plausible, and no load model.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
# From, to, and the load.
Uniform: TypeAlias = tuple[float, float, float]

TARGET = Path(__file__).parents[1] / "examples" / "composite-bridge" / "forces.csv"
# In m and kN.
SUPPORTS, STEP = (0.0, 40.0, 90.0, 130.0), 2.5
LENGTH, PIERS = SUPPORTS[-1], SUPPORTS[1:-1]
WET_CONCRETE, SURFACING, LANES, TANDEM = 86.0, 34.0, 57.0, 1215.0
# The slab spreads the tandem over this length on each side.
SPREAD = 2.5
SHRINKAGE_AT_PIERS = -2500.0
# Of the sections within 10 m of a pier, against those in the spans.
STIFFNESS_OF_STEEL, STIFFNESS_CRACKED = 1.6, 0.65
# The loaded spans, and where the tandem stands.
TRAFFIC = {
    "Q shear 1": ((0, 2), 2.5),
    "Q span 1": ((0, 2), 17.5),
    "Q joint 1": ((0,), 27.5),
    "Q pier 1 left": ((0, 1), 37.5),
    "Q pier 1 right": ((0, 1), 42.5),
    "Q joint 2": ((0, 1), 52.5),
    "Q pier 1": ((0, 1), 60.0),
    "Q span 2": ((1,), 65.0),
    "Q pier 2": ((1, 2), 70.0),
    "Q joint 3": ((1, 2), 77.5),
    "Q pier 2 left": ((1, 2), 87.5),
    "Q pier 2 right": ((1, 2), 92.5),
    "Q joint 4": ((2,), 102.5),
    "Q span 3": ((0, 2), 112.5),
    "Q shear 3": ((0, 2), 127.5),
}


def on_spans(load: float, spans: Sequence[int]) -> list[Uniform]:
    return [(SUPPORTS[each], SUPPORTS[each + 1], load) for each in spans]


def single_span(x: Array, loads: Sequence[Uniform], points: dict[float, float]) -> Array:
    """The moments without the piers."""
    moments = np.zeros_like(x)
    for place, force in points.items():
        moments += force * np.minimum(x * (LENGTH - place), place * (LENGTH - x)) / LENGTH
    for start, end, load in loads:
        reaction = load * (end - start) * (1 - (start + end) / 2 / LENGTH)
        loaded = np.clip(x, start, end) - start
        moments += reaction * x - load * loaded * (x - start - loaded / 2)
    return moments


def rows(name: str, at_piers: float, loads: Sequence[Uniform]) -> Iterator[str]:
    fine = np.arange(0.005, LENGTH, 0.01)
    is_near = np.min(abs(fine[:, None] - PIERS), axis=1) < 10
    units = np.array([single_span(fine, (), {each: 1.0}) for each in PIERS])
    weighted = units / np.where(is_near, at_piers, 1)
    found = np.linalg.solve(weighted @ units.T, -weighted @ single_span(fine, loads, {}))
    points = dict(zip(PIERS, found.tolist(), strict=True))
    for x in np.arange(0, LENGTH + STEP, STEP).tolist():
        sides = (1,) if not x else (-1,) if x == LENGTH else (-1, 1) if x in points else (1,)
        for side in sides:
            here, beside = single_span(np.array([x, x + side * 1e-5]), loads, points)
            yield line(name, x, (beside - here) / (side * 1e-5), here)


def shrinkage() -> Iterator[str]:
    """Its secondary moment is linear between the supports."""
    moments = 0, SHRINKAGE_AT_PIERS, SHRINKAGE_AT_PIERS, 0
    for span in range(3):
        (start, end), (first, last) = SUPPORTS[span : span + 2], moments[span : span + 2]
        slope = (last - first) / (end - start)
        for x in np.arange(start, end + STEP, STEP).tolist():
            yield line("S", x, slope, first + slope * (x - start))


def line(name: str, x: float, shear: float, moment: float) -> str:
    return f"{name},{x:g},{round(shear)},{round(moment)}"


def main() -> None:
    lines = [
        "Load case,x [m],Vz [kN],My [kNm]",
        *rows("G1", STIFFNESS_OF_STEEL, on_spans(WET_CONCRETE, range(3))),
        *rows("G2", STIFFNESS_CRACKED, on_spans(SURFACING, range(3))),
        *shrinkage(),
    ]
    for name, (spans, place) in TRAFFIC.items():
        tandem = place - SPREAD, place + SPREAD, TANDEM / 2 / SPREAD
        lines += rows(name, STIFFNESS_CRACKED, [*on_spans(LANES, spans), tandem])
    TARGET.write_text("\n".join(lines) + "\n", "utf-8")


if __name__ == "__main__":
    main()
