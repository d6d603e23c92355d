"""Measures the eigenvalue solver against the package `panels`, and with many stiffeners.

uv run --with panels==0.14.0 python tools/benchmark_solver.py

`panels` is on PyPI and no dependency of platetrace. It is timed for one solution with the fewest
terms that reach 0.1 %, which it is told beforehand, and without its in-plane unknowns in the
eigenproblem. It collects garbage after each matrix, so it is timed with and without that.
The solver is timed for all its levels, the global mode and the mode's shape.
"""

import gc
import math
import resource
import statistics
import subprocess
import sys
import time
import timeit
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

from threadpoolctl import threadpool_limits

from platetrace.numerics.ritz.model import Model, NoSolution, Rib
from platetrace.numerics.ritz.ritz import solve

PLATE = {"a": 3000, "b": 2000, "t": 10}
ONE = [{"y": 400, "gamma": 12, "delta": 0.08}]
FOUR = [{"y": y, "gamma": 40, "delta": 0.06} for y in (400, 800, 1200, 1600)]
PANELS: dict[str, dict[str, Any]] = {
    "compression": PLATE | {"sigma_x": 40},
    "shear": PLATE | {"tau": 40},
    "bending and shear": PLATE | {"sigma_x": 100, "psi": -1, "tau": 40},
    "long, in shear": PLATE | {"a": 12_000, "tau": 40},
    "1 stiffener, bending and shear": PLATE
    | {"sigma_x": 100, "psi": -1, "tau": 40, "stiffeners": ONE},
    "4 stiffeners, compression and shear": PLATE | {"sigma_x": 100, "tau": 30, "stiffeners": FOUR},
}
MOST_TERMS = 30
# With ten stiffeners, the panel is 1.5 times as long as it is wide.
SUBPANEL_ASPECT = 16.5


def median_seconds(work: Callable[[], object]) -> float:
    work()
    return statistics.median(timeit.repeat(work, timer=time.process_time, repeat=15, number=1))


def model_of(panel: dict[str, Any]) -> Model:
    b = panel["b"]
    sigma_E = math.pi**2 * 210_000 / (12 * (1 - 0.3**2)) * (panel["t"] / b) ** 2
    top, tau = (panel.get(name, 0) / sigma_E for name in ("sigma_x", "tau"))
    ribs = tuple(Rib(s["y"] / b, s["gamma"], s["delta"]) for s in panel.get("stiffeners", ()))
    return Model(
        panel["a"] / b, sigma_x=(top, top * panel.get("psi", 1)), tau=tau, longitudinal=ribs
    )


def fewest_terms(factor: Callable[[int, int], float], exact: float) -> tuple[int, int] | None:
    def is_enough(m: int, n: int) -> bool:
        return factor(m, n) <= 1.001 * exact

    counts = range(4, MOST_TERMS + 1)
    if not (most := next((count for count in counts if is_enough(count, count)), None)):
        return None
    n = next(count for count in counts if is_enough(most, count))
    return next(count for count in counts if is_enough(count, n)), n


def against_panels(name: str, panel: dict[str, Any]) -> None:
    # Here, so that it does not count in the memory of the fresh processes.
    from reference_panels import alpha_cr

    gc.freeze()
    exact, ours, tries = (
        alpha_cr(panel, MOST_TERMS, 14),
        partial(solve.__wrapped__, model_of(panel)),
        [],
    )
    for is_divided in {False, "stiffeners" in panel}:
        factor = partial(alpha_cr, panel, is_divided=is_divided)
        if terms := fewest_terms(factor, exact):
            tries.append((median_seconds(partial(factor, *terms)), terms, is_divided))
    (theirs, (m, n), is_divided), seconds = min(tries), median_seconds(ours)
    gc.unfreeze()
    as_it_is = median_seconds(partial(alpha_cr, panel, m, n, is_divided))
    print(
        f"{name}: {seconds * 1e3:.1f} ms, {ours().modes[0].factor / exact - 1:+.3%}; panels "
        f"{theirs * 1e3:.1f} ms with {m} × {n} terms{' in each sub-panel' * is_divided}; "
        f"{theirs / seconds:.1f} times as fast; with its garbage collection "
        f"{as_it_is * 1e3:.0f} ms, {as_it_is / seconds:.0f} times"
    )


def with_stiffeners(count: int, gamma: float, is_combined: bool) -> None:
    """From the first call, so the solver's own lazy imports count."""
    ribs = tuple(Rib(n / (count + 1), gamma, 0.5 / count) for n in range(1, count + 1))
    model = Model(SUBPANEL_ASPECT / (count + 1), sigma_x=(1.0, 1.0), longitudinal=ribs)
    if is_combined:
        model = replace(model, sigma_x=(1.0, 0.0), sigma_z=(0.1, 0.1), tau=0.3)
    start = time.perf_counter()
    try:
        found = solve(model, 3)
        kind, last = "global" if found.modes[0].is_global else "local", found.levels[-1]
        outcome = f"{kind} mode, {last.along} × {last.across} functions"
    except NoSolution as reason:
        outcome = f"refused: {reason}"
    seconds, peak = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    load = "combined" if is_combined else "uniform"
    print(f"{count}, {load}, γ = {gamma:g}: {seconds:.2f} s, {peak / 1024:.0f} MB, {outcome}")


def main() -> None:
    # First, because a new process on Linux starts with the peak memory of its parent.
    for count in (10, 30, 50, 100):
        for is_combined, gamma in product((0, 1), (500 / count, 50_000 / count)):
            arguments = map(str, (count, gamma, is_combined))
            subprocess.run([sys.executable, __file__, *arguments], check=True)
    with threadpool_limits(1):
        for name, panel in PANELS.items():
            against_panels(name, panel)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        with_stiffeners(int(sys.argv[1]), float(sys.argv[2]), sys.argv[3] == "1")
    else:
        main()
