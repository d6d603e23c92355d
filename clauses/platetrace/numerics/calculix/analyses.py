"""The three analyses of a model: its modes, its stress-free shape, and its collapse."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from platetrace.numerics.calculix import deck, imperfections, results
from platetrace.numerics.calculix.ccx import Job, Solver
from platetrace.numerics.calculix.deck import Stage
from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.model import Load, SolverError
from platetrace.numerics.calculix.results import Mode, Path
from platetrace.numerics.ritz.bases import Array

MATCH, LEAST_MATCH, _MOST_PASSES = 0.02, 0.02, 10
# By the share of the elastic movement that the spring takes away; over the expected load factor.
# The first passes sharp peaks. The second is all but rigid, and passes yielding all at once.
_SPRUNG, _RIGID = 0.7, -0.01
_STAGES = {
    _SPRUNG: ((0.15, 0.075), (1.0, 0.07), (3.0, 0.2), (10.0, 0.7), (60.0, 4.0)),
    _RIGID: ((0.5, 0.25), (1.6, 0.1), (3.0, 0.2), (10.0, 0.7), (60.0, 4.0)),
}
# A peak is sampled again if its neighbours lie this much lower.
_COARSE = 0.02


class Pass(NamedTuple):
    """For each measured stiffener, in the direction of the measurement."""

    estimates: list[float]
    deflections: list[float]


def scale_for(estimate: float) -> float:
    """CalculiX seeks factors near 1, and can miss those below it."""
    return float(f"{estimate / 5:.1g}")


def modes(solver: Solver, name: str, mesh: Mesh, load: Load, scale: float) -> list[Mode]:
    (found,) = solver.run([Job(name, deck.buckling(mesh, load, scale), results.Modes(mesh))])
    return [each._replace(factor=each.factor * scale) for each in found]


def stress_free(
    solver: Solver, mesh: Mesh, load: Load, measured: Mapping[int, float], names: Mapping[int, str]
) -> dict[int, list[Pass]]:
    """By Broyden's method, for each sign in `names`. `measured` is by a stiffener's place."""
    places, wanted = list(measured), np.array(list(measured.values()))
    passes: dict[int, list[Pass]] = {sign: [] for sign in names}
    estimates = dict.fromkeys(names, wanted)
    slopes = {sign: np.eye(len(places)) for sign in names}
    for count in range(1, _MOST_PASSES + 1):
        shapes = {sign: _bowed(mesh, places, sign * each) for sign, each in estimates.items()}
        jobs = [
            Job(
                f"{names[sign]}-{count}",
                deck.under_load(mesh, each, load),
                results.Displacements(mesh),
            )
            for sign, each in shapes.items()
        ]
        for (sign, shape), moved in zip(shapes.items(), solver.run(jobs), strict=True):
            reached = sign * np.array(imperfections.bows_of(mesh, shape + moved))[places]
            passes[sign].append(Pass(estimates[sign].tolist(), reached.tolist()))
            if (abs(reached - wanted) <= np.maximum(MATCH * wanted, LEAST_MATCH)).all():
                del estimates[sign]
                continue
            slopes[sign] = _updated(slopes[sign], passes[sign])
            step = np.linalg.lstsq(slopes[sign], wanted - reached, rcond=None)[0]
            estimates[sign] = (estimates[sign] + step).round(3)
        if not estimates:
            return passes
    raise SolverError(
        f"No stress-free shape gives the measured deformation within {_MOST_PASSES} passes. The "
        "permanent load may be close to the panel's resistance."
    )


def _bowed(mesh: Mesh, places: list[int], amplitudes: Array) -> Array:
    every = np.zeros(len(mesh.panel.ribs))
    every[places] = amplitudes
    return imperfections.bow(mesh, every.tolist())


def _updated(slopes: Array, passes: list[Pass]) -> Array:
    estimates, deflections = np.array(passes[-1])
    if len(passes) == 1:
        return slopes * max(1.0, float(abs(deflections).sum() / (abs(estimates).sum() or np.inf)))
    step, change = np.array(passes[-1]) - np.array(passes[-2])
    better: Array = slopes + np.outer(change - slopes @ step, step) / (step @ step or np.inf)
    return better


class _Run(NamedTuple):
    mesh: Mesh
    shape: Array
    spring: float
    stages: Sequence[Stage]


def _has_come_further(stopped: Path, earlier: Path) -> bool:
    """A long increment can jump to the falling branch, and leave a peak far below the true one."""
    if earlier.ending == "peak":
        return stopped.factor > (1 + _COARSE) * earlier.factor
    return earlier.ending == "stopped" and stopped.factor > earlier.factor


class Collapses:
    """Runs of one load, by name. A sampled peak is never above the true one."""

    def __init__(self, solver: Solver, load: Load, expected: float, greatest_strain: float) -> None:
        self._solver, self._load, self._greatest_strain = solver, load, greatest_strain
        self._usual = {
            spring: [Stage(end * expected, increment * expected) for end, increment in stages]
            for spring, stages in _STAGES.items()
        }
        self._runs: dict[str, _Run] = {}
        self._sampled_again: set[str] = set()
        self.paths: dict[str, Path] = {}

    def run(self, mesh: Mesh, shapes: Mapping[str, Array], like: str | None = None) -> None:
        """`like` names a run whose peak lies near those of these."""
        spring, stages = _SPRUNG, self._usual[_SPRUNG]
        if like and self.paths[like].ending != "stopped":
            spring, stages = self._runs[like].spring, self._around(like, 0.15)
        self._try({name: _Run(mesh, each, spring, stages) for name, each in shapes.items()})
        other = _RIGID if spring == _SPRUNG else _SPRUNG
        stopped = (name for name in shapes if self.paths[name].ending == "stopped")
        self._try({name: _Run(mesh, shapes[name], other, self._usual[other]) for name in stopped})

    def least(self, names: Sequence[str]) -> str:
        """The lowest of these, once its peak is sampled finely."""
        while True:
            ranked = sorted(names, key=lambda each: float(f"{self.paths[each].factor:.4g}"))
            coarse = [each for each in ranked[:2] if self._is_coarse(each)]
            if ranked[0] not in coarse:
                return ranked[0]
            self._sampled_again.update(coarse)
            self._try(
                {each: self._runs[each]._replace(stages=self._around(each, 0)) for each in coarse}
            )

    def _is_coarse(self, name: str) -> bool:
        path = self.paths[name]
        near = path.factors[path.limit - 1 : path.limit + 2]
        is_open = path.ending != "stopped" and name not in self._sampled_again
        return is_open and max(near) - min(near) > _COARSE * path.factor

    def _around(self, name: str, margin: float) -> list[Stage]:
        path, usual = self.paths[name], self._usual[self._runs[name].spring]
        before, at, after = (
            float(f"{each:.4g}") for each in path.drives[path.limit - 1 : path.limit + 2]
        )
        start, end = min(before, (1 - margin) * at), max(after, (1 + margin) * at)
        first = [each for each in usual if each.end < 0.9 * start]
        lead = [Stage(start, usual[len(first)].increment)] if start else []
        return [
            *first,
            *lead,
            Stage(end, (end - start) / 8),
            *(each for each in usual if each.end > 1.1 * end),
        ]

    def _try(self, runs: Mapping[str, _Run]) -> None:
        """A run that stops early does not replace one that has come further."""
        paths = self._solver.run([self._job(*each) for each in runs.items()])
        for (name, run), path in zip(runs.items(), paths, strict=True):
            earlier = self.paths.get(name)
            if earlier and path.ending == "stopped" and not _has_come_further(path, earlier):
                self._solver.keep([self._job(name, self._runs[name])])
            else:
                self._runs[name], self.paths[name] = run, path

    def _job(self, name: str, run: _Run) -> Job[Path]:
        driven = deck.collapse(run.mesh, run.shape, self._load, run.stages, run.spring)
        reader = results.Collapse(run.mesh, driven.force, driven.unit, self._greatest_strain)
        return Job(name, driven.deck, reader, self._greatest_strain)
