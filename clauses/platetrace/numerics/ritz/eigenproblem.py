"""K·w = α·G·w for the least positive α, with and without the sub-panels' own buckling.

A deflection splits into the one of least strain energy that the stiffeners' deflections bring
about, and a local rest that leaves them straight. The two share no strain energy. Sub-panel
buckling is suppressed by stiffening the rest in proportion to α: K_g·w = α·(G − s·K_l)·w.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any

import numpy as np
import scipy.linalg
from numpy.typing import NDArray

from platetrace.numerics.ritz import kronecker
from platetrace.numerics.ritz.bases import Array
from platetrace.numerics.ritz.kronecker import Terms
from platetrace.numerics.ritz.model import NoSolution

Found = list[tuple[float, Array]]

_MOST_FOR_DENSE, _MOST_ENTRIES_FOR_SHIFT = 300, 1_200_000
# The stresses are scaled to about σ_E. At this factor they would exceed E many times over.
_GREATEST_FACTOR = 1e9
_MOST_PASSES, _MOST_AT_A_PINCH = 30, 2000


class Eigenproblem(ABC):
    """`moving` marks the unknowns that deflect a stiffener."""

    stiffness: Any

    def __init__(self, moving: NDArray[np.bool_]) -> None:
        self.moving, self.local = np.flatnonzero(moving), np.flatnonzero(~moving)

    @abstractmethod
    def lowest(self, count: int, estimate: float | None) -> Found: ...

    @abstractmethod
    def lowest_global(self, stiffening: float, ceiling: float, estimate: float | None) -> Found:
        """With s as `stiffening`. Empty if there is none below the ceiling."""

    @abstractmethod
    def is_surely_stable_at(self, factor: float) -> bool:
        """Whether K − factor·G is positive definite, so every α is higher. False if too large."""

    @abstractmethod
    def global_part(self, deflection: Array) -> Array: ...

    def share(self, deflection: Array) -> float:
        part = self.global_part(deflection)
        return float(part @ (self.stiffness @ part) / (deflection @ (self.stiffness @ deflection)))


def eigenproblem(stiffness: Terms, work: Terms, moving: NDArray[np.bool_]) -> Eigenproblem:
    return (_Dense if len(moving) <= _MOST_FOR_DENSE else _Sparse)(stiffness, work, moving)


class _Dense(Eigenproblem):
    def __init__(self, stiffness: Terms, work: Terms, moving: NDArray[np.bool_]) -> None:
        super().__init__(moving)
        self.stiffness, self._work = kronecker.dense(stiffness), kronecker.dense(work)

    @cached_property
    def _shapes(self) -> Array:
        shapes, rows = np.eye(len(self.stiffness))[:, self.moving], self.stiffness[self.local]
        shapes[self.local] = -np.linalg.solve(rows[:, self.local], rows[:, self.moving])
        return shapes

    def is_surely_stable_at(self, factor: float) -> bool:
        return bool(scipy.linalg.lapack.dpotrf(self.stiffness - factor * self._work)[1] == 0)

    def lowest(self, count: int, estimate: float | None) -> Found:
        return _factors(*_greatest(self._work, self.stiffness, count), _GREATEST_FACTOR)

    def lowest_global(self, stiffening: float, ceiling: float, estimate: float | None) -> Found:
        shapes, local = self._shapes, np.ix_(self.local, self.local)
        forces = self._work @ shapes
        rest = stiffening * self.stiffness[local] - self._work[local]
        whole = shapes.copy()
        whole[self.local] += np.linalg.solve(rest, forces[self.local])
        pair = _greatest(forces.T @ whole, shapes.T @ self.stiffness @ shapes, 1)
        return [(factor, whole @ each) for factor, each in _factors(*pair, ceiling)]

    def global_part(self, deflection: Array) -> Array:
        return self._shapes @ deflection[self.moving]


class _Sparse(Eigenproblem):
    def __init__(self, stiffness: Terms, work: Terms, moving: NDArray[np.bool_]) -> None:
        super().__init__(moving)
        self.stiffness = kronecker.Sparse(stiffness).matrix()
        self._work, self._assembled_work = kronecker.operator(work), kronecker.Sparse(work)
        self._local_rows = self.stiffness[self.local]
        self._as_dense = partial(_Dense, stiffness, work, moving)

    @cached_property
    def _solver(self) -> Any:
        return kronecker.factorised(self.stiffness)

    @cached_property
    def _local_solver(self) -> Any:
        return kronecker.factorised(self._local_rows[:, self.local])

    @cached_property
    def _work_matrix(self) -> Any:
        return self._assembled_work.matrix()

    def is_surely_stable_at(self, factor: float) -> bool:
        if self._assembled_work.entries > _MOST_ENTRIES_FOR_SHIFT:
            return False
        return self._stable_at(factor) is not None

    def lowest(self, count: int, estimate: float | None) -> Found:
        """A shift to just below α parts close modes, and keeps those of reversed stresses away."""
        if self._assembled_work.entries > _MOST_ENTRIES_FOR_SHIFT:
            shift, matrix, solver = 0.0, self.stiffness, self._solver
        else:
            shift, matrix, solver = self._shifted(estimate)
        inverses, vectors = _lanczos(self._work, matrix, solver, count, 1e-4)
        return [
            (shift + each, vector) for each, vector in _factors(inverses, vectors, _GREATEST_FACTOR)
        ]

    def lowest_global(self, stiffening: float, ceiling: float, estimate: float | None) -> Found:
        try:
            return self._iterated(stiffening, ceiling, estimate)
        except NoSolution:
            # Where the stiffeners lie in strong tension, the modes of reversed stresses swamp it.
            if self.stiffness.shape[0] > _MOST_AT_A_PINCH:
                raise
            return self._as_dense().lowest_global(stiffening, ceiling, estimate)

    def _iterated(self, stiffening: float, ceiling: float, estimate: float | None) -> Found:
        """Each pass stiffens the rest for the last factor, and takes a Rayleigh quotient."""
        factor, start = estimate or ceiling, None
        for _ in range(_MOST_PASSES):
            inverse, start, deflection = self._with_rest_stiffened(stiffening * factor, start)
            share = self.share(start)
            excess = inverse - (1 - share) / factor
            found = share / excess if excess * ceiling > share else ceiling
            if abs(found - factor) <= 1e-4 * factor:
                return [(found, deflection)] if found < ceiling else []
            factor = found
        raise NoSolution("The factor without sub-panel buckling does not converge.")

    def _with_rest_stiffened(self, times: float, start: Array | None) -> tuple[float, Array, Array]:
        """1/α, and its mode before and after the rest is scaled down."""
        columns, lost = self._local_rows.T, 1 - times**-0.5

        def scaled(deflection: Array) -> Array:
            part: Array = (1 - lost) * deflection + lost * self.global_part(deflection)
            return part

        def work(deflection: Array) -> Array:
            forces = self._work(scaled(deflection))
            forces -= lost * (columns @ self._local_solver.solve(forces[self.local]))
            return forces

        inverses, vectors = _lanczos(work, self.stiffness, self._solver, 1, 1e-4, start)
        return float(inverses[0]), vectors[:, 0], scaled(vectors[:, 0])

    def global_part(self, deflection: Array) -> Array:
        part = deflection.copy()
        part[self.local] -= self._local_solver.solve(self._local_rows @ deflection)
        return part

    def _stable_at(self, shift: float) -> tuple[float, Any, Any] | None:
        matrix = self.stiffness - shift * self._work_matrix
        solver = kronecker.factorised(matrix)
        return (shift, matrix, solver) if (solver.U.diagonal() > 0).all() else None

    def _shifted(self, estimate: float | None) -> tuple[float, Any, Any]:
        stable_at = self._stable_at
        shift = 0.99 * estimate if estimate else 30.0
        while not (found := stable_at(shift)):
            shift, estimate = shift / 2, shift
            if shift < 1 / _GREATEST_FACTOR:
                raise np.linalg.LinAlgError
        while not estimate and found[0] < _GREATEST_FACTOR and (higher := stable_at(4 * found[0])):
            found = higher
        return found


def _lanczos(
    work: Callable[[Array], Array],
    stiffness: Any,
    solver: Any,
    count: int,
    tolerance: float,
    near: Array | None = None,
) -> tuple[Array, Array]:
    from scipy.sparse import linalg

    shape = stiffness.shape
    # Seeded, so that a case gives the same bytes each time.
    start = solver.solve(np.random.default_rng(0).standard_normal(shape[0]))
    if near is not None:
        start = near + 1e-2 * start / np.sqrt(start @ (stiffness @ start))
    try:
        return linalg.eigsh(
            linalg.LinearOperator(shape, work, dtype=float),
            count,
            stiffness,
            which="LA",
            v0=start,
            ncv=24,
            maxiter=200,
            tol=tolerance,
            Minv=linalg.LinearOperator(shape, solver.solve, dtype=float),
        )
    except linalg.ArpackError:
        raise NoSolution("The eigenvalue iteration does not converge.") from None


def _greatest(work: Array, stiffness: Array, count: int) -> tuple[Array, Array]:
    last = max(0, len(work) - count), len(work) - 1
    return scipy.linalg.eigh(work, stiffness, subset_by_index=last, check_finite=False)


def _factors(inverses: Array, vectors: Array, ceiling: float) -> Found:
    order = np.argsort(-inverses)
    return [(1 / float(inverses[n]), vectors[:, n]) for n in order if inverses[n] > 1 / ceiling]
