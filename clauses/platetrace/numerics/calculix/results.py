"""Reads what CalculiX prints to its .dat file."""

import re
from typing import NamedTuple

import numpy as np

from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.model import Ending, SolverError
from platetrace.numerics.ritz.bases import Array

# The peak is passed once the load has fallen by this share.
DROP = 0.01
_CONTROL = re.compile(r" total force \(fx,fy,fz\) for set CONTROL.*\n\n +(\S+).*\n")
_MOVEMENT = re.compile(r" displacements \(vx,vy,vz\) for set CONTROL.*\n\n +\d+ +(\S+)")
# Fortran drops the E of an exponent with three digits.
_BARE_EXPONENT = re.compile(r"(?<=\d)([-+]\d{3})")


class Mode(NamedTuple):
    factor: float
    shape: Array


class Path(NamedTuple):
    """Each increment up to the end. `limit` is the place of the greatest load that counts.

    `deflections` are those of the `node` that has moved most there.
    """

    factors: list[float]
    drives: list[float]
    deflections: list[float]
    limit: int
    node: int
    shape: Array
    strain: float
    ending: Ending
    reason: str

    @property
    def factor(self) -> float:
        return self.factors[self.limit]


class _Whole:
    def __init__(self, mesh: Mesh) -> None:
        self._mesh, self._printed = mesh, ""

    def feed(self, printed: str) -> bool:
        self._printed += printed
        return False

    def state(self) -> str:
        return ""


class Modes(_Whole):
    def result(self, reason: str) -> list[Mode]:
        head, *parts = self._printed.split("E I G E N V A L U E    N U M B E R")
        factors = map(float, re.findall(r"^ +\d+ +(\S+E\S+)$", head, re.M))
        pairs = [] if reason else zip(factors, parts, strict=False)
        modes = [Mode(each, _displacements(part, self._mesh)) for each, part in pairs if each > 0]
        if not modes:
            raise SolverError(f"CalculiX has found no buckling mode. {_its(reason)}")
        return sorted(modes, key=lambda each: each.factor)


class Displacements(_Whole):
    def result(self, reason: str) -> Array:
        if reason:
            raise SolverError(f"The model has not reached the permanent load. {_its(reason)}")
        return _displacements(self._printed, self._mesh)


class Collapse:
    """It ends at the first increment that meets a criterion, however far the solver has run."""

    def __init__(self, mesh: Mesh, force: float, unit: float, greatest_strain: float) -> None:
        self._mesh, self._force, self._unit, self._greatest = mesh, force, unit, greatest_strain
        self._rest = ""
        self._factors, self._drives, self._strains = [0.0], [0.0], [0.0]
        self._shapes = [np.zeros_like(mesh.nodes)]
        self._ending: Ending = "stopped"

    def feed(self, printed: str) -> bool:
        self._rest += printed
        while self._ending == "stopped" and (found := _CONTROL.search(self._rest)):
            increment, self._rest = self._rest[: found.start()], self._rest[found.end() :]
            self._factors.append(float(found[1]) / self._force)
            self._drives.append(float(_MOVEMENT.findall(increment)[-1]) / self._unit)
            self._shapes.append(_displacements(increment, self._mesh))
            self._strains.append(_membrane_strain(increment, self._mesh))
            if self._factors[-1] < (1 - DROP) * max(self._factors):
                self._ending = "peak"
            elif self._strains[-1] > self._greatest:
                self._ending = "strain"
        return self._ending != "stopped"

    def state(self) -> str:
        return f"with load factor {max(self._factors):.4g}"

    def result(self, reason: str) -> Path:
        factors, ending = self._factors, self._ending
        limit = int(np.argmax(factors[:-1] if ending == "strain" else factors))
        if not limit:
            raise SolverError(f"CalculiX has not found a first equilibrium. {_its(reason)}")
        shape = self._shapes[limit]
        node = int(np.argmax(abs(shape[:, 2]) > 0.999 * abs(shape[:, 2]).max()))
        deflections = [float(each[node, 2]) for each in self._shapes]
        return Path(
            factors,
            self._drives,
            deflections,
            limit,
            node,
            shape,
            self._strains[limit],
            ending,
            reason,
        )


def _its(reason: str) -> str:
    return f'Its reason: "{reason}".' if reason else "It gives no reason."


def _table(printed: str, heading: str, rows: int, columns: int) -> Array:
    """The last one under that heading."""
    start = printed.rfind(heading)
    lines = printed[start:].split("\n", rows + 2)[2 : rows + 2]
    try:
        table = np.array(_BARE_EXPONENT.sub(r"E\1", " ".join(lines)).split(), float)
    except ValueError:
        table = np.array([])
    if start < 0 or table.size != rows * columns or not np.isfinite(table).all():
        raise SolverError(f"CalculiX has printed no readable{heading.partition(' (')[0]}.")
    return table.reshape(rows, columns)


def _displacements(printed: str, mesh: Mesh) -> Array:
    return _table(printed, " displacements (vx,vy,vz) for set SHELL", len(mesh.nodes), 4)[:, 1:]


def _membrane_strain(printed: str, mesh: Mesh) -> float:
    """The greatest principal one. An element has four points at each of its depths."""
    table = _table(printed, " strains (elem", 8 * mesh.layers * len(mesh.elements), 8)[:, 2:]
    xx, yy, zz, xy, xz, yz = (
        table.reshape(len(mesh.strips), -1, 2 * mesh.layers, 4, 6).mean(axis=2).T
    )
    y, z = np.array(
        [np.subtract(each.wall.end, each.wall.start) / each.wall.width for each in mesh.strips]
    ).T
    across, shear = y**2 * yy + z**2 * zz + 2 * y * z * yz, y * xy + z * xz
    return float(((xx + across) / 2 + np.hypot((xx - across) / 2, shear)).max())
