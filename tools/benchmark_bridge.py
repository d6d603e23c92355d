"""Measures whole bridges, from the table of forces to the PDF, for docs/speed.md.

uv run python tools/benchmark_bridge.py             # every bridge
uv run python tools/benchmark_bridge.py plain       # those named
uv run python tools/benchmark_bridge.py --compare   # against single runs, instead of the time
"""

import os
import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
from numpy.typing import NDArray

import platetrace
from calctrace.base import verbatim
from calctrace.study.subcases import Open, Repeated

Array = NDArray[np.float64]
COMPARED = 200
_TRAFFIC, _AXLE = 55.0, 600.0


@dataclass(frozen=True)
class Bridge:
    """In m and kN. `sections` are pairs of those for a span and for a pier, taken in turn."""

    spans: Sequence[float]
    inputs: str
    sections: Sequence[tuple[str, str]]
    cases: int = 1000
    points: int = 25
    has_axial_force: bool = False
    is_staged: bool = False

    @property
    def supports(self) -> list[float]:
        return [0.0, *accumulate(self.spans)]


def plates(t_w: int, b: int, t: int, more: str = "") -> str:
    sizes = {"t_w": t_w, "b_top": b, "t_top": t, "b_bottom": b + 100, "t_bottom": t + 5}
    return "".join(f'{key} = "{each} mm"\n' for key, each in sizes.items()) + more


def flats(*places: int) -> str:
    entries = (f'{{ shape = "flat", y = "{y} mm", h = "200 mm", t = "20 mm" }}' for y in places)
    return f"stiffeners = [{', '.join(entries)}]\n"


def stages(later: str) -> str:
    return f"""slab = {{ b = "5 m", h = "300 mm", f_ck = "35 MPa", A_s = "220 cm^2" }}
stages = [
    {{ acts_on = "steel", load_case = "G1" }},
    {{ {later.format(n=18)}, load_case = "G2", permanent = true }},
    {{ {later.format(n=6.2)} }},
]
"""


def uneven_stations(spans: Sequence[float]) -> str:
    """Ten panels in a span, shorter towards its supports."""
    shares = list(accumulate((0.07, 0.09, 0.11, 0.11, 0.12, 0.12, 0.11, 0.11, 0.09)))
    starts = zip(accumulate(spans, initial=0.0), spans, strict=False)
    places = (f'"{start + share * span:.2f} m"' for start, span in starts for share in shares)
    return f"stations = [{', '.join(places)}]\n"


def haunches(spans: Sequence[float]) -> str:
    """Over 15 m on each side of a pier."""
    *piers, end = accumulate(spans)
    inner = (each for x in piers for each in ((x - 15, 2200), (x, 3000), (x + 15, 2200)))
    entries = (f'{{ x = "{x} m", h_w = "{h} mm" }}' for x, h in ((0, 2200), *inner, (end, 2200)))
    return f"depths = [{', '.join(entries)}]\n"


_SPANS = (40, 50, 55, 55, 50, 50, 55, 55, 50, 40)
_UNEVEN = (38, 47, 52.5, 56, 49, 54, 58, 51, 45.5, 36)
_A, _DEPTH = 'a = "5 m"\n', 'h_w = "2400 mm"\n'
_PLAIN = Bridge(_SPANS, _A + _DEPTH, [(plates(15, 750, 45), plates(22, 1000, 60))])
_STIFFENED = [(plates(13, 750, 45, flats(500, 1200)), plates(18, 1000, 60, flats(1200, 1900)))]
_BY_STRESSES = _A + _DEPTH + 'method = "reduced-stress"\n'
_COMPOSITE = (
    plates(15, 700, 35, stages('acts_on = "composite", n = {n}')),
    plates(22, 1000, 55, stages('acts_on = "cracked"')),
)
_TRANSVERSE = """transverse_stiffener = { sides = "one", h_st = "220 mm", t_st = "22 mm" }
bearing_stiffener = { sides = "both", h_st = "400 mm", t_st = "45 mm" }
end_stiffener = { sides = "both", h_st = "250 mm", t_st = "25 mm", e = "400 mm" }
"""
BRIDGES = {
    "plain": _PLAIN,
    "axial": replace(_PLAIN, has_axial_force=True),
    "fine": replace(_PLAIN, points=49),
    "twice": replace(_PLAIN, cases=2000),
    "largest": replace(_PLAIN, cases=9000, points=11),
    "uneven": Bridge(
        _UNEVEN,
        uneven_stations(_UNEVEN) + _DEPTH,
        [(plates(15 + n, 750, 45 + 5 * n), plates(22 + n, 1000, 60 + 5 * n)) for n in range(3)],
    ),
    "stiffened": replace(_PLAIN, sections=_STIFFENED),
    "stiffened-axial": replace(_PLAIN, sections=_STIFFENED, has_axial_force=True),
    "transverse": replace(_PLAIN, inputs=_A + _DEPTH + _TRANSVERSE),
    "composite": replace(_PLAIN, sections=[_COMPOSITE], is_staged=True),
    "haunched": replace(_PLAIN, inputs=_A + haunches(_SPANS)),
    "reduced-stress": replace(_PLAIN, inputs=_BY_STRESSES),
    "numerical": Bridge(
        (25, 25), _BY_STRESSES + 'critical_stresses = "numerical"\n', _STIFFENED, cases=10
    ),
}


def statics(
    bridge: Bridge, uniform: Array, axles: Sequence[tuple[float, float]]
) -> Iterator[tuple[Array, Array, Array]]:
    """x, V and M of each span, by the equation of three moments for one EI."""
    spans = np.array(bridge.spans, float)
    own = [
        [(x - start, load) for x, load in axles if start < x < end]
        for start, end in pairwise(bridge.supports)
    ]
    # 6·EI times the rotations at the two ends of each span, if it were simply supported.
    left, right = uniform * spans**3 / 4, uniform * spans**3 / 4
    for number, span in enumerate(spans):
        for a, load in own[number]:
            left[number] += load * a * (span - a) * (2 * span - a) / span
            right[number] += load * a * (span - a) * (span + a) / span
    beside = np.diag(spans[1:-1], 1)
    matrix = np.diag(2 * (spans[:-1] + spans[1:])) + beside + beside.T
    ends = [0.0, *np.linalg.solve(matrix, -right[:-1] - left[1:]), 0.0]
    for number, span in enumerate(spans):
        x, slope = np.linspace(0, span, bridge.points), (ends[number + 1] - ends[number]) / span
        shear = uniform[number] * (span / 2 - x) + slope
        moment = uniform[number] * x * (span - x) / 2 + ends[number] + slope * x
        for a, load in own[number]:
            shear += load * ((x < a) - a / span)
            moment += load * np.minimum(x * (span - a), a * (span - x)) / span
        yield x + bridge.supports[number], shear, moment


def load_cases(bridge: Bridge) -> Iterator[tuple[str, Array, list[tuple[float, float]], float]]:
    """A tandem crosses the bridge, with traffic on some of the spans. The last value is N."""
    rng, everywhere = random.Random(1), np.ones(len(bridge.spans))
    if bridge.is_staged:
        yield "G1", 60 * everywhere, [], 0.0
        yield "G2", 25 * everywhere, [], 0.0
    for number in range(bridge.cases):
        x = (bridge.supports[-1] - 1.2) * (number + 0.5) / bridge.cases
        permanent = 0 if bridge.is_staged else rng.choice((63, 85))
        uniform = permanent + _TRAFFIC * np.array([rng.random() < 0.5 for _ in everywhere])
        axial = rng.uniform(-1200, 1200) * bridge.has_axial_force
        yield f"LK{number + 1}", uniform, [(x, _AXLE), (x + 1.2, _AXLE)], axial


def write_forces(bridge: Bridge, path: Path) -> None:
    """As a German export has it: a title, a row of units, and decimal commas."""
    with path.open("w", encoding="cp1252") as file:
        file.write("Talbrücke;Hauptträger\n\nLK;Stelle x;N;Vz;My\n;[m];[kN];[kN];[kNm]\n")
        for name, uniform, axles, axial in load_cases(bridge):
            for span in statics(bridge, uniform, axles):
                for x, shear, moment in zip(*(each.tolist() for each in span), strict=True):
                    # Friction in the bearings adds up towards the fixed one.
                    force = axial * (1 - x / bridge.supports[-1] / 2) + 0.0
                    line = f"{name};{x:.3f};{force:.2f};{shear:.2f};{moment:.2f}\n"
                    file.write(line.replace(".", ","))


def write_case(bridge: Bridge, folder: Path) -> Path:
    """A pier's section reaches 10 m into each span."""
    *piers, end = bridge.supports[1:]
    kinds, layout = len(bridge.sections), []
    for number, x in enumerate(piers):
        layout += [(x - 10, f"span{number % kinds}"), (x + 10, f"pier{number % kinds}")]
    entries = (f'{{ to = "{x} m", section = "{name}" }}' for x, name in (*layout, (end, "span0")))
    text = f"""format = 1
check = "bridge"
annex = "DE-bridge"
[input]
spans = [{", ".join(f'"{each} m"' for each in bridge.spans)}]
{bridge.inputs}f_y = "335 MPa"
end_post = "rigid"
layout = [{", ".join(entries)}]
[input.forces]
file = "forces.csv"
columns = {{ name = "LK", x = "Stelle x", M_Ed = "My", V_Ed = "Vz", N_Ed = "-N" }}
"""
    for number, (span, pier) in enumerate(bridge.sections):
        text += f"[input.sections.span{number}]\n{span}[input.sections.pier{number}]\n{pier}"
    write_forces(bridge, folder / "forces.csv")
    (path := folder / "bridge.toml").write_text(text, "utf-8")
    return path


def cost(*words: str) -> tuple[float, float]:
    """Seconds of the processors, and MB at the peak."""
    # As after an installation: compiled modules are cached.
    environment = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    with tempfile.TemporaryFile() as said:
        process = subprocess.Popen(words, stdout=said, stderr=said, env=environment)
        _, status, usage = os.wait4(process.pid, 0)
        # 1 is a sheet that fails.
        if os.waitstatus_to_exitcode(status) not in (0, 1):
            said.seek(0)
            raise SystemExit(said.read().decode())
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def timed(case: Path) -> str:
    def imports() -> list[float]:
        return [cost(sys.executable, "-c", "import sympy, pint")[0] for _ in range(2)]

    pdf, before = case.with_suffix(".pdf"), imports()
    seconds, memory = cost(sys.executable, "-m", "platetrace", "run", str(case), "-o", str(pdf))
    unit = float(np.median([*before, *imports()]))
    assert pdf.exists()
    return f"{seconds:.1f} s, the import {unit:.2f} s, ratio {seconds / unit:.0f}, {memory:.0f} MB"


def compared(case: Path) -> str:
    """Keeps a fair sample of all runs of panels, and calculates each of them again alone."""
    rng, sample, count, quickly = random.Random(2), list[Any](), 0, Repeated.run_all

    def run_all(self: Repeated, runs: Sequence[Open]) -> Iterator[Any]:
        nonlocal count
        for number, found in quickly(self, runs):
            count += 1
            if (place := len(sample) if count <= COMPARED else rng.randrange(count)) < COMPARED:
                sample[place : place + 1] = [(self, *runs[number], found)]
            yield number, found

    with mock.patch.object(Repeated, "run_all", run_all):
        platetrace.run(case)
    errors = []
    for subcase, numbers, words, found in sample:
        alone = platetrace.run(subcase.case(numbers, words, verbatim("Alone")))
        errors.append(abs(alone.utilisation - found.utilisation))
    differing = f"{sum(map(bool, errors))} differ from single runs, by at most {max(errors):.1g}"
    return f"{count} runs of panels. Of {len(sample)}, {differing}"


def main() -> None:
    names = [each for each in sys.argv[1:] if each != "--compare"] or list(BRIDGES)
    for name in names:
        with tempfile.TemporaryDirectory() as folder:
            case = write_case(BRIDGES[name], Path(folder))
            measure = compared if "--compare" in sys.argv else timed
            print(f"{name}: {measure(case)}", flush=True)


if __name__ == "__main__":
    main()
