"""How the edges are held, and the forces on them.

A freedom is a node and an axis from 1 to 3. Nodes beyond the mesh's carry what an edge shares.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import count

from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.model import PLATE, Load

Freedom = tuple[int, int]
Terms = dict[Freedom, float]
X, Y, Z = 1, 2, 3
# Simpson's rule, which is exact for the forces of a linear stress on a quadratic edge.
_SHARES = 1 / 6, 4 / 6, 1 / 6


class Edges:
    """`tied` gives a freedom as a sum of others. With no terms it is held."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh, self._spare = mesh, count(len(mesh.nodes))
        self.tied: dict[Freedom, Terms] = {}
        panel, last = mesh.panel, 2 * mesh.along
        first, second = (mesh.line(mesh.place(y)) for y in (0, panel.b))
        self.tied |= {(node, Z): {} for node in (*first, *second)}
        self.tied[first[0], Y] = {}
        if panel.has_straight_ends:
            corners = self._shared(), self._shared()
            self._end(0, ())
            self._end(last, corners)
            if panel.has_straight_edges:
                self._straight(first, {}, corners)
                self._straight(second, {self._shared(): 1}, corners)
        else:
            self.tied |= {(first[0], X): {}, (second[0], X): {}}
            self._end(0, None)
            self._end(last, None)
        self.nodes = range(len(mesh.nodes), next(self._spare))

    def forces(self, load: Load) -> Terms:
        """On the freedoms that are not tied. The supports take none, as the load is balanced."""
        found: Terms = defaultdict(float)
        for freedom, force in self._tractions(load):
            for each, factor in self._resolved(freedom).items():
                found[each] += factor * force
        greatest = max(map(abs, found.values()), default=0)
        return {each: force for each, force in found.items() if abs(force) > 1e-9 * greatest}

    def _shared(self) -> Freedom:
        return next(self._spare), X

    def _resolved(self, freedom: Freedom) -> Terms:
        return self.tied.get(freedom, {freedom: 1.0})

    def _end(self, station: int, corners: tuple[Freedom, ...] | None) -> None:
        """The section keeps its shape there, and each stiffener turns on its own."""
        mesh, panel = self._mesh, self._mesh.panel
        turns = [self._shared() for _ in panel.ribs if corners is not None]
        for point, ((y, z), owner) in enumerate(
            zip(mesh.section.tolist(), mesh.owners, strict=True)
        ):
            node = mesh.numbers[station, point]
            self.tied[node, Z] = {}
            if owner != PLATE:
                foot = mesh.numbers[station, mesh.place(panel.ribs[owner - 1].feet[0])]
                self.tied[node, Y] = {(foot, Y): 1.0}
            if corners is not None:
                terms = dict(zip(corners, (1 - y / panel.b, y / panel.b), strict=False))
                terms |= {turns[owner - 1]: z / panel.b} if owner != PLATE else {}
                self.tied[node, X] = {each: factor for each, factor in terms.items() if factor}

    def _straight(self, line: list[int], start: Terms, corners: tuple[Freedom, Freedom]) -> None:
        """But for the curve that the whole panel takes when it bends in its plane."""
        panel, end = self._mesh.panel, self._shared()
        for station, node in enumerate(line):
            share = station / (len(line) - 1)
            sag = share * (1 - share) * panel.a / (2 * panel.b)
            terms = dict.fromkeys(start, 1 - share) | {
                end: share,
                corners[0]: -sag,
                corners[1]: sag,
            }
            self.tied[node, Y] = {each: factor for each, factor in terms.items() if factor}

    def _tractions(self, load: Load) -> Iterator[tuple[Freedom, float]]:
        mesh, panel = self._mesh, self._mesh.panel
        for station, outwards in ((0, -1), (2 * mesh.along, 1)):
            for strip in mesh.strips:
                for point, share in zip(strip.points, _SHARES, strict=True):
                    node, area = mesh.numbers[station, point], share * strip.width * strip.wall.t
                    yield (
                        (node, X),
                        -outwards * panel.sigma(load, float(mesh.section[point, 0])) * area,
                    )
                    yield (node, Y), outwards * load.tau * area * (strip.wall.owner == PLATE)
        force = load.tau * panel.walls[0].t * panel.a / mesh.along
        for y, outwards in ((0, -1), (panel.b, 1)):
            line = mesh.line(mesh.place(y))
            for row in range(mesh.along):
                for node, share in zip(line[2 * row :], _SHARES, strict=False):
                    yield (node, X), outwards * force * share
