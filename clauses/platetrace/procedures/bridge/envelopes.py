"""The greatest and least forces of all load cases along the girder, for a drawing."""

from typing import NamedTuple

from platetrace.procedures.bridge.forces import Diagram
from platetrace.procedures.bridge.panels import Girder


class Envelope(NamedTuple):
    """In N and mm. A place stands twice at a jump. `shear` is the greatest by size."""

    x: list[float]
    most: list[float]
    least: list[float]
    shear: list[float]


def envelope_of(girder: Girder) -> Envelope:
    """With stages, of the sums of all."""
    fixed = [girder.diagrams[name] for name in next(iter(girder.sections.values())).fixed]
    turns = [girder.diagrams[name] for name in girder.turns]
    x = list(max((*turns, *fixed), key=lambda each: len(each.x)).x)

    def totals(key: str) -> list[tuple[float, ...]]:
        base = [
            sum(row) for row in zip([0.0] * len(x), *(_on(x, it, key) for it in fixed), strict=True)
        ]
        each = (
            [one + other for one, other in zip(base, _on(x, it, key), strict=True)] for it in turns
        )
        return list(zip(*(each if turns else [base]), strict=True))

    moments, shears = totals("M_Ed"), totals("V_Ed")
    return Envelope(
        x, [*map(max, moments)], [*map(min, moments)], [max(map(abs, each)) for each in shears]
    )


def _on(x: list[float], diagram: Diagram, key: str) -> list[float]:
    if diagram.x == x:
        return list(diagram.columns[key])
    return [diagram.at(place, not n or x[n - 1] == place)[key] for n, place in enumerate(x)]
