"""Pieces of different flanges and webs that would take the same place.

Those of one flange or web are checked where they are laid out.
"""

from collections.abc import Iterator
from itertools import islice, permutations

from calctrace.base import InputError
from platetrace.sections.girder import Girder
from platetrace.sections.outline import Bounds, Piece, Polygon, pieces_of

# In mm: pieces may touch, and the conversion of units leaves this much.
_ROUNDING = 1e-6
_MOST_FAULTS = 8


def refuse_overlaps(girder: Girder) -> None:
    if _may_overlap(girder) and (faults := list(islice(_faults(pieces_of(girder)), _MOST_FAULTS))):
        raise InputError(*faults)


def _may_overlap(girder: Girder) -> bool:
    flanges = girder.flanges.values()
    if any(each.stiffeners for each in flanges):
        return True
    has_parts = any(each.parts for each in flanges)
    return (girder.is_box and has_parts) or bool(girder.stiffeners and (girder.is_box or has_parts))


def _faults(pieces: list[Piece]) -> Iterator[str]:
    """A piece is refused only if each of its ways is blocked, however the others are turned."""
    told: set[frozenset[str]] = set()
    for piece, near in _neighbours(pieces).items():
        blocked = [next((one for one in near if _blocks(one, way)), None) for way in piece.ways]
        names = list(dict.fromkeys(each.name for each in blocked if each))
        if not all(blocked) or (pair := frozenset((piece.name, *names))) in told:
            continue
        told.add(pair)
        if names == [piece.name]:
            yield f"{piece.name}: overlaps its counterpart on the other side of the box."
        elif names[1:]:
            yield f"{piece.name}: overlaps {names[0]}, or {names[1]} if it stands the other way."
        else:
            yield f"{piece.name}: overlaps {names[0]}."


def _neighbours(pieces: list[Piece]) -> dict[Piece, list[Piece]]:
    """Whole flanges and webs are compared first, so that many ribs cost little."""
    hosts: dict[tuple[str, int], list[Piece]] = {}
    for each in pieces:
        hosts.setdefault(each.host, []).append(each)
    whole = {
        host: Bounds.of([each.bounds[:2], each.bounds[2:]] for each in own)
        for host, own in hosts.items()
    }
    found: dict[Piece, list[Piece]] = {}
    for host, other in permutations(hosts, 2):
        within = [each for each in hosts[other] if _meet(each.bounds, whole[host])]
        for piece in hosts[host] if within else ():
            if piece.kind in ("stiffener", "plate") and _meet(piece.bounds, whole[other]):
                near = (each for each in within if _meet(each.bounds, piece.bounds))
                # A cover plate can meet only its like. An inclined web's corner is no obstacle.
                found.setdefault(piece, []).extend(
                    each for each in near if piece.kind in ("stiffener", each.kind)
                )
    return found


def _meet(one: Bounds, other: Bounds) -> bool:
    return (
        one.top + _ROUNDING < other.bottom
        and other.top + _ROUNDING < one.bottom
        and one.left + _ROUNDING < other.right
        and other.left + _ROUNDING < one.right
    )


def _blocks(piece: Piece, way: list[Polygon]) -> bool:
    parts = list(_convex(way))
    return all(
        any(not _is_apart(one, other) for one in _convex(own) for other in parts)
        for own in piece.ways
    )


def _convex(polygons: list[Polygon]) -> Iterator[Polygon]:
    for each in polygons:
        if len(each) > 4:
            yield from ([each[0], *each[at : at + 2]] for at in range(1, len(each) - 1))
        else:
            yield each


def _is_apart(one: Polygon, other: Polygon) -> bool:
    """Two convex polygons are, if a line parallel to an edge runs between them."""
    for corners in (one, other):
        for (y, z), (to_y, to_z) in zip(corners, [*corners[1:], corners[0]], strict=True):
            dy, dz = to_y - y, to_z - z
            if slack := _ROUNDING * (abs(dy) + abs(dz)):
                first, second = ([a * dz - b * dy for a, b in each] for each in (one, other))
                if max(first) < min(second) + slack or max(second) < min(first) + slack:
                    return True
    return False
