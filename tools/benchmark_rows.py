"""Measures a load table's row against a single run, where each row needs the eigenvalue solver.

uv run python tools/benchmark_rows.py [part of a panel's name]
"""

import random
import sys
import time
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from threadpoolctl import threadpool_limits

import platetrace
from platetrace.numerics.ritz import ritz, shared_plate, shared_solution
from platetrace.procedures.panel import load_spread

ROWS = 60
# The flats' height and thickness, and the greatest σ_z.
PANELS = {
    "flats 140 × 14": (140, 14, 20),
    "flats 140 × 14, no σ_z": (140, 14, 0),
    "flats 100 × 10": (100, 10, 20),
    "flats 200 × 20": (200, 20, 20),
}
BEARING = Path(__file__).parents[1] / "examples" / "launching-bearing.toml"
CACHES = (
    *(ritz.solve, shared_solution.solve, shared_plate._kept, shared_plate._of_patches),
    *(load_spread.greatest, load_spread.column_factor),
)


def case_of(h: int, t: int) -> dict[str, Any]:
    flats = [
        {"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": f"{t} mm"} for y in (500, 1000, 1500)
    ]
    inputs = {"a": "3000 mm", "b": "2000 mm", "t": "12 mm", "f_y": "355 MPa", "stiffeners": flats}
    return {
        "format": 1,
        "check": "reduced-stress",
        "annex": "recommended",
        "input": inputs | {"critical_stresses": "numerical"},
    }


def rows_of(seed: int, across: float) -> list[dict[str, Any]]:
    """No two have the same ψ, so no row finds its solution in a cache."""
    rng = random.Random(seed)
    return [
        {
            "sigma_x": f"{rng.uniform(40, 200):.2f} MPa",
            "psi": round(rng.uniform(-1, 1), 6),
            "sigma_z": f"{rng.uniform(0, across):.2f} MPa",
            "tau": f"{rng.uniform(5, 80):.2f} MPa",
        }
        for _ in range(ROWS)
    ]


def with_load(rows: list[dict[str, Any]], kilonewtons: float) -> list[dict[str, Any]]:
    """A load on the top edge takes the place of σ_z."""
    rng = random.Random(2)
    return [
        {key: each for key, each in row.items() if key != "sigma_z"}
        | {"F_top": f"{rng.uniform(0.3, 1) * kilonewtons:.1f} kN"}
        for row in rows[: ROWS // 2]
    ]


def tables() -> Iterator[tuple[str, dict[str, Any], list[dict[str, Any]]]]:
    for name, (h, t, across) in PANELS.items():
        yield name, case_of(h, t), rows_of(1, across)
    loaded = case_of(140, 14)
    loaded["input"] |= {"s_top": "600 mm", "x_top": "1200 mm"}
    yield "flats 140 × 14, F_top", loaded, with_load(rows_of(1, 0), 400)
    bearing = tomllib.loads(BEARING.read_text(encoding="utf-8"))
    del bearing["input"]["sigma_x_2"]
    yield BEARING.name, bearing, with_load(rows_of(1, 0), 2400)


def forget() -> None:
    for cache in CACHES:
        cache.cache_clear()


def measured(case: dict[str, Any], rows: list[dict[str, Any]]) -> tuple[float, float, float]:
    """Seconds for a single run and for a row, and the greatest difference in α_cr.

    The whole table is run again after every few single runs, so that both meet the same machine.
    """
    turns, alone, together, apart = range(0, len(rows), 6), 0.0, 0.0, 0.0
    for first in turns:
        forget()
        start = time.process_time()
        sheets = (platetrace.run(case | {"input": case["input"] | row}) for row in rows[first:][:6])
        singles = [each._finished.ledger.values["alpha_cr"].value for each in sheets]
        alone += time.process_time() - start
        forget()
        start = time.process_time()
        table: list[dict[str, Any]] = platetrace.batch(case, rows, results=["alpha_cr"]).rows
        together += time.process_time() - start
        pairs = zip(table[first:], singles, strict=False)
        apart = max(apart, *(abs(row["alpha_cr"] / each - 1) for row, each in pairs))
    return alone / len(rows), together / len(rows) / len(turns), apart


def main() -> None:
    for name, case, rows in tables():
        if "".join(sys.argv[1:]) not in name:
            continue
        measured(case, rows[:2])
        with threadpool_limits(1):
            single, row, apart = measured(case, rows)
        print(
            f"{name}: a single run {single * 1e3:.0f} ms, a row {row * 1e3:.1f} ms, "
            f"ratio {row / single:.3f}; α_cr differs by at most {apart:.4%}",
            flush=True,
        )


if __name__ == "__main__":
    main()
