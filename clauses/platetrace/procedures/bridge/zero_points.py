"""Where the moment of a continuous beam of one stiffness is zero, under a uniform load."""

from collections.abc import Collection, Sequence

import numpy as np


def in_span(spans: Sequence[float], span: int) -> float:
    """The length of the sagging moment, with the load on that span alone."""
    first, last = _sagging(spans, _support_moments(spans, {span}), span)
    return last - first


def at_support(spans: Sequence[float], left: int) -> float:
    """The length of the hogging moment after the span `left`, with the load on both sides."""
    moments = _support_moments(spans, {left, left + 1})
    return spans[left] - _sagging(spans, moments, left)[1] + _sagging(spans, moments, left + 1)[0]


def _support_moments(spans: Sequence[float], loaded: Collection[int]) -> list[float]:
    """By the equation of three moments, for a unit load."""
    lengths = np.array(spans)
    cubes = np.array([each**3 / 4 * (place in loaded) for place, each in enumerate(spans)])
    between = np.diag(lengths[1:-1], 1)
    system = np.diag(2 * (lengths[:-1] + lengths[1:])) + between + between.T
    return [0.0, *np.linalg.solve(system, -cubes[:-1] - cubes[1:]).tolist(), 0.0]


def _sagging(spans: Sequence[float], moments: Sequence[float], span: int) -> tuple[float, float]:
    """Its ends within a loaded span. If there is none, the place of the least hogging moment."""
    length, left, right = spans[span], moments[span], moments[span + 1]
    peak = length / 2 + (right - left) / length
    half = max(peak**2 + 2 * left, 0.0) ** 0.5
    return min(max(peak - half, 0.0), length), min(max(peak + half, 0.0), length)
