"""A bulb flat as a polygon, integrated by Green's theorem. x runs from the web's centre line."""

from itertools import pairwise
from math import cos, radians, sin, tan

# From h to c and r.
SIZES = dict(
    zip(
        (80, 100, 120, 140, 160, 180, 200, 220, 240, 260, 280, 300, 320, 340, 370, 400, 430),
        zip(
            (14, 15.5, 17, 19, 22, 25, 28, 31, 34, 37, 40, 43, 46, 49, 53.5, 58, 62.5),
            (4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16.5, 18, 19.5),
            strict=True,
        ),
        strict=True,
    )
)


def _arc(x, z, r, first, last, count):
    angles = (radians(first + (last - first) * step / count) for step in range(count + 1))
    return [(x + r * cos(each), z + r * sin(each)) for each in angles]


def bulb(h, t, c, r, count=200):
    """What stands out from the web, anticlockwise, and where its slope would meet the web."""
    tip = _arc(t / 2 + c - r, h - r, r, -60, 90, count)
    corner = tip[0][1] - (tip[0][0] - t / 2) * tan(radians(30))
    root = _arc(t / 2 + r, corner - r * tan(radians(30)), r, 180, 120, count)
    return [*root, *tip, (t / 2, h)], corner


def outline(h, t, c, r, count=200):
    return [(-t / 2, 0), (t / 2, 0), *bulb(h, t, c, r, count)[0][:-1], (-t / 2, h)]


def integrals(points):
    """A, the centroid's z, I about it, and the second moment about x = 0."""
    area = first = second = sideways = 0
    for (x, z), (next_x, next_z) in pairwise([*points, points[0]]):
        cross = x * next_z - next_x * z
        area += cross / 2
        first += cross * (z + next_z) / 6
        second += cross * (z * z + z * next_z + next_z * next_z) / 12
        sideways += cross * (x * x + x * next_x + next_x * next_x) / 12
    return area, first / area, second - first**2 / area, sideways
