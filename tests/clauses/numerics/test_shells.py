"""The shell model before it reaches the solver. Expected values are closed forms."""

import numpy as np
import pytest

from platetrace.numerics.calculix import imperfections
from platetrace.numerics.calculix.analyses import Collapses
from platetrace.numerics.calculix.edges import Edges
from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.model import Load, Panel, Rib, SolverError, Wall
from platetrace.numerics.calculix.results import Collapse, Path
from platetrace.numerics.calculix.welding import residual_stresses

UNIFORM = Load(100, 100)
WALLS = (
    Wall((0, 0), (400, 0), 10, 0, True, True),
    Wall((400, 0), (1000, 0), 10, 0, True, True),
    Wall((400, 0), (400, 100), 8, 1),
    Wall((400, 100), (450, 100), 12, 1),
)


def mesh_of(a=1200, ends=True, edges=False, residual=0.0, walls=WALLS, load=UNIFORM, fineness=4):
    ribs = (Rib(400, (400,)),) * (len(walls) > 1)
    curves = ((355, 0),), ((235, 0),)
    return Mesh(
        Panel(a, 1000, 210_000, 0.3, walls, ribs, curves, ends, edges, residual), load, fineness
    )


def test_the_edge_forces_balance_and_add_up_to_the_stresses():
    mesh = mesh_of(ends=False)
    forces = np.zeros_like(mesh.nodes)
    for (node, axis), force in Edges(mesh)._tractions(Load(100, -50, 30)):
        forces[node, axis - 1] += force
    assert forces.sum(axis=0) == pytest.approx(0, abs=1e-6)
    assert np.cross(mesh.nodes, forces).sum(axis=0) == pytest.approx(0, abs=1e-3)
    at_start = 25 * 10_000 + 40 * 800 + 36.25 * 600
    assert forces[mesh.nodes[:, 0] == 0, 0].sum() == pytest.approx(at_start)
    assert forces[mesh.nodes[:, 0] == 1200, 1].sum() == pytest.approx(30 * 10_000)


def test_straight_edges_let_the_panel_bend_in_its_plane():
    mesh = mesh_of(edges=True)
    edges, curvature = Edges(mesh), 1e-6
    x, y, _ = mesh.nodes.T
    exact = np.column_stack([curvature * x * y, -curvature * x**2 / 2])
    ties = {(n, axis): terms for (n, axis), terms in edges.tied.items() if axis < 3}
    shared = sorted({each for terms in ties.values() for each in terms})
    matrix = np.array([[terms.get(each, 0) for each in shared] for terms in ties.values()])
    wanted = np.array([exact[n, axis - 1] for n, axis in ties])
    assert matrix @ np.linalg.lstsq(matrix, wanted, rcond=None)[0] == pytest.approx(
        wanted, abs=1e-9
    )


def test_residual_stresses_have_no_force_and_do_not_bow_the_panel():
    mesh = mesh_of(residual=0.2)
    stresses = np.array(residual_stresses(mesh))
    forces = stresses * [each.width * each.wall.t for each in mesh.strips]
    arms = mesh.section[[each.points[1] for each in mesh.strips], 1]
    assert (forces.sum(), forces @ arms) == pytest.approx((0, 0), abs=1e-3)
    assert stresses[:2] == pytest.approx(0.98 * 355 * np.array([1, -0.2]))
    assert 0.98 * 235 in stresses


def test_the_shapes_have_their_amplitudes_and_leave_the_supports_alone():
    mesh = mesh_of()
    bow, twist = imperfections.bow(mesh, [3]), imperfections.twist(mesh, UNIFORM, 0.02)
    buckles = imperfections.buckles(mesh, UNIFORM, {WALLS[0]: 2, WALLS[1]: 3})
    x, y, z = mesh.nodes.T
    assert imperfections.bows_of(mesh, bow) == pytest.approx([3])
    assert (twist[:, 1].max(), twist[:, 2].min()) == pytest.approx((2, -1))
    assert buckles[(x == 200) & (y == 200), 2] == pytest.approx(2)
    assert buckles[(x == 300) & (y == 700), 2] == pytest.approx(-3)
    assert (bow + twist + buckles)[(x % 1200 == 0) | ((y % 1000 == 0) & (z == 0))] == pytest.approx(
        0
    )


@pytest.mark.parametrize(
    ("a", "psi", "usual", "shorter"),
    [
        (1000, 1, 1, 1),
        (1400, 1, 1, 2),
        (1420, 1, 2, 2),
        (4000, 1, 4, 5),
        (2000, -1, 3, 4),
        (300, 1, 1, 1),
    ],
)
def test_the_half_waves_are_those_of_the_garland(a, psi, usual, shorter):
    wall, load = Wall((0, 0), (1000, 0), 10, 0, True, True), Load(100, 100 * psi)
    panel = mesh_of(a, walls=(wall,)).panel
    assert [imperfections.half_waves_of(panel, load, wall, each) for each in (False, True)] == [
        usual,
        shorter,
    ]


def test_a_mesh_beyond_the_limit_is_refused():
    with pytest.raises(SolverError, match="the limit is 6000"):
        mesh_of(a=1e9)


def printed(mesh, factor, shear):
    """One increment, as CalculiX prints it."""
    nodes = "".join(f" {n} 0 0 {factor}\n" for n in range(len(mesh.nodes)))
    points = f" 1 1 -1.0E-03 -1.0E-03 9.0E-01 {shear} 0 1.000000-100\n" * 8 * len(mesh.elements)
    return (
        f"\n displacements (vx,vy,vz) for set SHELL\n\n{nodes}\n strains (elem,\n\n{points}"
        f"\n displacements (vx,vy,vz) for set CONTROL\n\n  1 {factor} 0 0\n"
        f"\n total force (fx,fy,fz) for set CONTROL\n\n  {10 * factor} 0 0\n"
    )


@pytest.mark.parametrize(
    ("increments", "factor", "ending"),
    [
        ([(1, 0), (2, 0), (1.99, 0), (1.9, 0), (5, 0)], 2, "peak"),
        ([(1, 0), (2, 0.05), (3, 0.06), (4, 0)], 2, "strain"),
        ([(1, 0), (2, 0), (1.99, 0)], 2, "stopped"),
    ],
)
def test_a_path_ends_at_its_first_criterion_however_the_file_arrives(increments, factor, ending):
    mesh = mesh_of(walls=(Wall((0, 0), (1000, 0), 10, 0, True),), fineness=1)
    text, reader = "".join(printed(mesh, *each) for each in increments), Collapse(mesh, 10, 1, 0.05)
    for start in range(0, len(text), 37):
        reader.feed(text[start : start + 37])
    path = reader.result("")
    assert (path.factor, path.ending) == (factor, ending)
    assert path.strain == pytest.approx(0.049 if ending == "strain" else -0.001)


class Scripted:
    """Stands for CalculiX, and answers each job with the next of these paths."""

    def __init__(self, *paths):
        self.paths = list(paths)

    def run(self, jobs):
        return [self.paths.pop(0) for _ in jobs]

    def keep(self, jobs):
        pass


def path_of(ending, *factors):
    drives = [0.2 * place for place in range(len(factors))]
    limit = factors.index(max(factors))
    return Path(list(factors), drives, drives, limit, 0, np.zeros(1), 0.0, ending, "")


@pytest.mark.parametrize(
    ("first", "again", "kept"),
    [
        ("peak", 2.68, (2.68, "stopped")),
        ("peak", 2.23, (2.22, "peak")),
        ("peak", 2.0, (2.22, "peak")),
        ("strain", 2.68, (2.22, "strain")),
    ],
)
def test_a_peak_is_false_if_shorter_increments_carry_clearly_more(first, again, kept):
    solver = Scripted(path_of(first, 0, 1.5, 2.22, 2.0), path_of("stopped", 0, 1.5, again))
    runs, mesh = Collapses(solver, UNIFORM, 3.0, 0.05), mesh_of(fineness=2)
    runs.run(mesh, {"one": np.zeros_like(mesh.nodes)})
    path = runs.paths[runs.least(["one"])]
    assert (path.factor, path.ending) == kept and not solver.paths
