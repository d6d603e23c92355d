"""Measures the speed figures of docs/speed.md.

uv run python tools/benchmark.py
"""

import math
import os
import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
import tomllib
from collections.abc import Callable
from pathlib import Path
from typing import Any

from handcalcs.handcalcs import LatexRenderer

import platetrace
from calctrace.exports.html import to_html

EXAMPLES = Path(__file__).parents[1] / "examples"
UNITS = {"mm": 1.0, "kN": 1e3, "kNm": 1e6, "MPa": 1.0, "deg": math.pi / 180}


def median_seconds(work: Callable[[], object], repeats: int) -> float:
    work()
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def as_handcalcs(record: dict[str, Any]) -> tuple[list[str], dict[str, Any]]:
    """The sheet's own formulas as lines of Python, and the inputs that they start from."""

    def plain(text: str) -> str:
        return re.sub(r"(?<=\w)\.(?=[A-Za-z])", "_", text)

    steps = record["steps"]
    known = {plain(step["name"]): step["value"] for step in steps if step["kind"] == "input"}
    lines = [plain(f"{s['name']} = {s['formula']}") for s in steps if s["kind"] == "equation"]
    return lines, UNITS | vars(math) | {"root": lambda x, n: x ** (1 / n)} | known


def against_handcalcs(name: str) -> None:
    case = tomllib.loads((EXAMPLES / name).read_text("utf-8"))
    lines, known = as_handcalcs(platetrace.run(case).record())
    source = "\n".join(lines)

    def with_handcalcs() -> object:
        results = dict(known)
        exec(source, results)
        options = {"override": "", "precision": 3, "sci_not": None}
        return LatexRenderer(source, results, options).render()

    ours = median_seconds(lambda: to_html(platetrace.run(case)._finished), 41) / len(lines)
    theirs = median_seconds(with_handcalcs, 3) / len(lines)
    print(
        f"{name}: {len(lines)} equations, case to HTML {ours * 1e6:.0f} µs each, "
        f"handcalcs {theirs * 1e6:.0f} µs each, ratio 1/{theirs / ours:.0f}"
    )


def cold(name: str, *more: str) -> None:
    def seconds(*words: str) -> tuple[float, float]:
        """On the clock, and of the processors."""
        # As after an installation: compiled modules are cached.
        environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
        start, used = time.perf_counter(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        subprocess.run(words, check=True, capture_output=True, env=environment)
        end, total = time.perf_counter(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        return end - start, total - used

    command = [
        str(Path(sys.executable).with_name("platetrace")),
        "run",
        str(EXAMPLES / name),
        *more,
    ]
    # In turns, so that both meet the same machine.
    turns = [
        (*seconds(sys.executable, "-c", "import sympy, pint"), *seconds(*command))
        for _ in range(12)
    ]
    medians = [statistics.median(each) for each in zip(*turns[1:], strict=True)]
    print(f"{name}: cold run to {'PDF' if more else 'the terminal'}")
    for kind, imports, ours in zip(("clock", "processor"), medians[:2], medians[2:], strict=True):
        print(f"  {kind}: {ours:.2f} s, the import {imports:.2f} s, ratio {ours / imports:.2f}")


def main() -> None:
    for name in ("bottom-flange.toml", "plate.toml"):
        against_handcalcs(name)
    cold("bottom-flange.toml")
    with tempfile.TemporaryDirectory() as folder:
        for name in ("bottom-flange.toml", "box-girder.toml"):
            cold(name, "-o", str(Path(folder) / "sheet.pdf"))


if __name__ == "__main__":
    main()
