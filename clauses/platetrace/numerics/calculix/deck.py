"""CalculiX's input decks."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from platetrace.numerics.calculix.edges import Edges, Terms, X
from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.model import PLATE, Load
from platetrace.numerics.calculix.welding import residual_stresses
from platetrace.numerics.ritz.bases import Array

MODES = 6
_SHORTEST_INCREMENT = 0.01
_CUBE = 1_000_000


class Stage(NamedTuple):
    end: float
    increment: float


class Driven(NamedTuple):
    """At the control node, the force over `force` is the load factor, and the movement over
    `unit` is the drive."""

    deck: str
    force: float
    unit: float


def buckling(mesh: Mesh, load: Load, scale: float) -> str:
    edges = Edges(mesh)
    step = [
        f"** The load is {scale:g} times the design load.",
        "*STEP",
        "*BUCKLE",
        f"{MODES},1e-5",
        *_loads(edges, load.times(scale)),
        *_NODES,
        "*END STEP",
    ]
    return _joined([*_model(mesh, edges, mesh.nodes, is_linear=True), *step])


def under_load(mesh: Mesh, offsets: Array, load: Load) -> str:
    edges = Edges(mesh)
    lines = [*_model(mesh, edges, mesh.nodes + offsets), *_welding(mesh)]
    return _joined([*lines, *_step(0.5, 0.5), *_loads(edges, load), *_NODES, "*END STEP"])


def collapse(
    mesh: Mesh, offsets: Array, load: Load, stages: Sequence[Stage], taken_away: float
) -> Driven:
    """CalculiX has no arc-length method, so we prescribe the movement on which the load works.

    One equation sets Σ force·displacement. Its reaction is the load factor on exactly these forces,
    and may fall. It is driven through a spring of negative stiffness, which takes most of the
    elastic movement away: so the path goes on where the ends spring back after the peak.
    `stages` measure the drive by the load factor that would move a flat, elastic panel as far.
    """
    edges = Edges(mesh)
    forces = edges.forces(load)
    total = sum(map(abs, forces.values()))
    elastic = _twice_energy(mesh, load) / total
    ordered = sorted(forces.items(), key=lambda item: -abs(item[1]))
    lever = {(edges.nodes.stop + each, X): -1 / 4 for each in range(4)}
    lines = [
        *_model(mesh, edges, mesh.nodes + offsets),
        "** The next equation holds the design loads' nodal forces, over the sum of their sizes.",
        f"** So the load factor is the force at CONTROL over that sum, {total:.9g} N.",
        "** The spring only passes this force on. If negative, it lets the path turn back.",
        *_spring(edges.nodes.stop + 1, len(mesh.elements) + 1, -total / (taken_away * elastic)),
        *_equation({each: force / total for each, force in ordered} | lever),
        *_welding(mesh),
    ]
    start = 0.0
    for end, increment in stages:
        share = min(1, increment / (end - start))
        lines += [*_step(share, share), "*BOUNDARY", f"CONTROL,1,1,{end * elastic:.9g}"]
        lines += [
            *_NODES,
            *_STRAINS,
            "*NODE PRINT,NSET=CONTROL",
            "U",
            "*NODE PRINT,NSET=CONTROL,TOTALS=ONLY",
            "RF",
            "*END STEP",
        ]
        start = end
    return Driven(_joined(lines), total, elastic)


_NODES = "*NODE PRINT,NSET=SHELL", "U"
_STRAINS = "*EL PRINT,ELSET=PANEL,GLOBAL=YES", "E"


def _joined(lines: list[str]) -> str:
    return "\n".join(["** Written by platetrace, in N and mm. Run it with: ccx NAME", *lines, ""])


def _model(mesh: Mesh, edges: Edges, nodes: Array, is_linear: bool = False) -> Iterator[str]:
    panel = mesh.panel
    yield "*NODE,NSET=SHELL"
    yield from (f"{n},{x:.5f},{y:.5f},{z:.5f}" for n, (x, y, z) in enumerate(nodes.tolist(), 1))
    yield from ["*NODE", *(f"{n + 1},0,0,0" for n in edges.nodes)]
    for number, (strip, stress) in enumerate(
        zip(mesh.strips, residual_stresses(mesh), strict=True)
    ):
        name, first = f"STRIP{number + 1}", number * mesh.along
        yield f"*ELEMENT,TYPE=S8R,ELSET={name}"
        for count, element in enumerate(mesh.elements[first : first + mesh.along], first):
            yield ",".join(str(each + 1) for each in (count, *element))
        yield from [f"*MATERIAL,NAME={name}", "*ELASTIC", f"{panel.E:.9g},{panel.nu:.9g}"]
        if not is_linear:
            yield "*PLASTIC"
            yield from (f"{s:.9g},{strain:.9g}" for s, strain in panel.curves[strip.wall.owner])
            if panel.residual:
                yield from ["*EXPANSION,TYPE=ORTHO", f"{-stress / panel.E:.9g},0,0"]
        if mesh.layers == 1 or is_linear:
            yield from [f"*SHELL SECTION,ELSET={name},MATERIAL={name}", f"{strip.wall.t:.9g}"]
        else:
            yield f"*SHELL SECTION,ELSET={name},COMPOSITE"
            yield from [f"{strip.wall.t / mesh.layers:.9g},,{name}"] * mesh.layers
    yield from ["*ELSET,ELSET=PANEL,GENERATE", f"1,{len(mesh.elements)}", "*BOUNDARY"]
    yield from (
        f"{node + 1},{axis},{axis}" for (node, axis), terms in edges.tied.items() if not terms
    )
    for freedom, terms in edges.tied.items():
        if terms:
            yield from _equation({freedom: -1.0} | terms)


def _spring(node: int, element: int, stiffness: float) -> Iterator[str]:
    """A cube, so large that its strain stays linear. Layered shells allow no spring element."""
    corners = [(x, y, z) for x in (-2, -1) for y, z in ((0, 0), (1, 0), (1, 1), (0, 1))]
    yield "*NODE,NSET=SPRING"
    for number, corner in enumerate(corners, node):
        yield ",".join(map(str, [number, *(each * _CUBE for each in corner)]))
    yield from [
        "*ELEMENT,TYPE=C3D8,ELSET=SPRING",
        ",".join(map(str, [element, *range(node, node + 8)])),
    ]
    modulus = f"{stiffness / _CUBE:.6e}"
    yield from [
        "*MATERIAL,NAME=SPRING",
        "*ELASTIC,TYPE=ORTHO",
        f"{modulus},0,{modulus},0,0,{modulus},{modulus},{modulus}",
        modulus,
    ]
    yield "*SOLID SECTION,ELSET=SPRING,MATERIAL=SPRING"
    yield from ["*NSET,NSET=CONTROL,GENERATE", f"{node + 4},{node + 7}"]
    yield from ["*BOUNDARY", "SPRING,2,3", "CONTROL,1,1"]


def _equation(terms: Terms) -> list[str]:
    written = [f"{node + 1},{axis},{factor:.11g}" for (node, axis), factor in terms.items()]
    rows = (",".join(written[start : start + 4]) for start in range(0, len(written), 4))
    return ["*EQUATION", str(len(written)), *rows]


def _welding(mesh: Mesh) -> list[str]:
    """One degree of warmth lengthens each strip by the strain that leaves its residual stress."""
    if not mesh.panel.residual:
        return []
    before = ["*INITIAL CONDITIONS,TYPE=TEMPERATURE", "SHELL,0"]
    return [*before, *_step(1, 1), "*TEMPERATURE", "SHELL,1", "*END STEP"]


def _step(first: float, longest: float) -> list[str]:
    return [
        "*STEP,NLGEOM,INC=200",
        "*STATIC",
        f"{first:.6g},1,{_SHORTEST_INCREMENT * longest:.6g},{longest:.6g}",
    ]


def _loads(edges: Edges, load: Load) -> list[str]:
    forces = edges.forces(load).items()
    return ["*CLOAD"] * bool(forces) + [
        f"{node + 1},{axis},{force:.9g}" for (node, axis), force in forces
    ]


def _twice_energy(mesh: Mesh, load: Load) -> float:
    panel, total = mesh.panel, 0.0
    for strip in mesh.strips:
        sigma = panel.sigma(load, float(mesh.section[strip.points[1], 0]))
        shear = 2 * (1 + panel.nu) * load.tau**2 * (strip.wall.owner == PLATE)
        total += (sigma**2 + shear) / panel.E * strip.width * strip.wall.t * panel.a
    return total
