"""Holds today's design values against the stored shell results. It needs no CalculiX.

uv run python tools/shell_study.py

It rewrites design.csv, the plot, and the table and tally of docs/shell-study.md, but no other text.
"""

import csv
import math
import re
from collections.abc import Callable, Iterable
from itertools import groupby
from statistics import fmean
from typing import Literal, NamedTuple
from unittest import mock

from shell_study_runs import DATA, Case, number, panels, stored

import platetrace
from platetrace.numerics import eigenvalue

PAGE, DESIGN, PLOT = DATA.with_suffix(".md"), DATA / "design.csv", DATA / "ratios.svg"
# The German annex is held to the same factors, so that only its rules differ.
FACTORS: Case = {"gamma_M0": 1.0, "gamma_M1": 1.0}
GEOMETRY = "a", "b", "t", "f_y", "stiffeners"
LIMIT = 1.05
KINDS = {"C": "compression", "B": "bending", "S": "shear", "M": "both"}


class Method(NamedTuple):
    label: str
    is_by_widths: bool
    critical_stresses: str
    annex: str


METHODS = {
    "widths": Method("EW", True, "closed-form", "recommended"),
    "widths_numerical": Method("EW num.", True, "numerical", "recommended"),
    "stresses": Method("RS", False, "closed-form", "recommended"),
    "stresses_numerical": Method("RS num.", False, "numerical", "recommended"),
    "widths_DE": Method("EW, DE", True, "closed-form", "DE-building"),
    "stresses_DE": Method("RS, DE", False, "closed-form", "DE-building"),
}


def _settings(method: Method) -> Case:
    return {"annex": method.annex, "critical_stresses": method.critical_stresses, **FACTORS}


def _end_post(panel: Case) -> Literal["rigid", "non-rigid"]:
    return "rigid" if panel.get("ends") == "straight" else "non-rigid"


def under_direct_stress(panel: Case, method: Method) -> platetrace.Report:
    return platetrace.stiffened_panel(
        **{key: panel[key] for key in GEOMETRY},
        psi=panel["psi"],
        sigma_Ed=panel["sigma_x"],
        **_settings(method),
    )


def in_shear(panel: Case, method: Method) -> platetrace.Report:
    force = number(panel["tau"]) * number(panel["b"]) * number(panel["t"])
    return platetrace.shear(
        **{key: panel[key] for key in ("a", "f_y", "stiffeners")},
        h_w=panel["b"],
        t_w=panel["t"],
        V_Ed=f"{force} N",
        end_post=_end_post(panel),
        **_settings(method),
    )


def by_reduced_stresses(panel: Case, method: Method) -> platetrace.Report:
    given = {key: panel[key] for key in (*GEOMETRY, "sigma_x", "psi", "tau") if key in panel}
    if "tau" in panel:
        given["end_post"] = _end_post(panel)
    return platetrace.reduced_stress(**given, **_settings(method))


def _direct(sheet: platetrace.Report) -> float:
    return float(sheet["eta_1_N" if "eta_1_N" in list(sheet) else "eta_1"].m)


def load_factor(panel: Case, method: Method) -> float:
    """At which the method's utilisation is 1. Rules of proportion, such as (9.3), are left out."""
    if not method.is_by_widths:
        sheet = by_reduced_stresses(panel, method)
        names = {
            "utilisation_10_5",
            "utilisation_subpanels",
            "eta_coupled",
            "eta_st",
            "corner.eta_v",
        }
        return 1 / max(float(sheet[each].m) for each in names.intersection(sheet))
    eta_1 = _direct(under_direct_stress(panel, method)) if "sigma_x" in panel else 0.0
    eta_3 = float(in_shear(panel, method)["eta_3"].m) if "tau" in panel else 0.0
    # The root of α·η_1 + (2·α·η_3 − 1)² = 1, where α·η_3 exceeds 0.5.
    return (4 * eta_3 - eta_1) / (4 * eta_3**2) if eta_1 < 2 * eta_3 else 1 / eta_1


def scaled(panel: Case, factor: float) -> Case:
    loads = {"sigma_x", "tau"}.intersection(panel)
    return panel | {key: f"{factor * number(panel[key])} MPa" for key in loads}


def is_warned(panel: Case, method: Method) -> bool:
    """Whether the method's sheet cites this study. Only `compare` has effective widths for both."""
    if not method.is_by_widths:
        sheet = by_reduced_stresses(panel, method)
    elif "tau" in panel and "sigma_x" in panel:
        sheet = _compared(panel, method)
    else:
        sheet = (in_shear if "tau" in panel else under_direct_stress)(panel, method)
    found = (each for each in sheet.warnings if "shell study" in each)
    return any(("than reduced stresses" in each) != method.is_by_widths for each in found)


def _compared(panel: Case, method: Method) -> platetrace.Report:
    # `compare` has no input for the solver, though the procedure that it shares with `girder` has.
    is_numerical = method.critical_stresses == "numerical"
    with mock.patch.object(eigenvalue, "is_asked_for", lambda _: is_numerical):
        return platetrace.compare(
            **{key: panel[key] for key in (*GEOMETRY, "psi")},
            sigma_k=panel["sigma_x"],
            tau_k=panel["tau"],
            gamma_F=1,
            sigma_F=panel["f_y"],
            curve="b",
            end_post=_end_post(panel),
            annex=method.annex,
            **FACTORS,
        )


def design_values(panel: Case) -> dict[str, float]:
    return {name: float(f"{load_factor(panel, each):.4g}") for name, each in METHODS.items()}


class Row(NamedTuple):
    """`shell` is the load factor on the finest mesh that was run."""

    name: str
    panel: Case
    design: dict[str, float]
    shell: float | None = None
    mesh: int = 0
    is_bound: bool = False

    def ratio(self, method: str) -> float:
        assert self.shell
        return round(self.design[method] / self.shell, 2)


def stored_design() -> dict[str, dict[str, float]]:
    lines = csv.DictReader(DESIGN.read_text("utf-8").splitlines())
    return {line["panel"]: {each: float(line[each]) for each in METHODS} for line in lines}


def rows() -> list[Row]:
    design = stored_design()
    found = {name: Row(name, panel, design[name]) for name, panel in panels().items()}
    for run in sorted(stored(), key=lambda each: int(each["mesh"])):
        found[run["panel"]] = found[run["panel"]]._replace(
            shell=float(run["alpha"]), mesh=int(run["mesh"]), is_bound=run["limit"] != "reached"
        )
    return list(found.values())


def warnings(every: list[Row]) -> list[tuple[float, bool]]:
    """Each ratio, and whether its sheet warns at the design load."""
    return [
        (row.ratio(name), is_warned(scaled(row.panel, row.design[name]), method))
        for row in every
        if row.shell
        for name, method in METHODS.items()
    ]


def tally(found: list[tuple[float, bool]]) -> str:
    above = [warned for ratio, warned in found if ratio > LIMIT]
    below = [warned for ratio, warned in found if ratio <= 1]
    return (
        f"At their design load, {sum(above)} of the {len(above)} sheets above {LIMIT} warn, "
        f"and needlessly {sum(below)} of the {len(below)} at or below 1.00."
    )


def _line(cells: Iterable[object]) -> str:
    return f"| {' | '.join(map(str, cells))} |"


def _cells(row: Row) -> list[str]:
    panel = row.panel
    sizes = " × ".join(f"{number(panel[key]):g}" for key in "abt")
    load = [f"ψ = {panel['psi']}".replace("-", "−")] if panel.get("psi", 1) != 1 else []
    if "tau" in panel and "sigma_x" in panel:
        load.append(f"τ/σ = {number(panel['tau']) / number(panel['sigma_x']):g}")
    cells = [row.name, "; ".join([panel["what"], *load]), sizes]
    if not row.shell:
        return [*cells, "not run", *[""] * (len(METHODS) + 1)]
    ratios = (row.ratio(each) for each in METHODS)
    return [
        *cells,
        f"{'≥ ' * row.is_bound}{100 * row.shell:.0f}",
        str(row.mesh),
        *(f"**{each:.2f}**" if each > LIMIT else f"{each:.2f}" for each in ratios),
    ]


def table(every: list[Row]) -> str:
    head = ["Panel", "Stiffeners and load", "a × b × t, mm", "Shells, MPa", "Mesh"]
    head += (each.label for each in METHODS.values())
    lines = [_line(head), "|---" * len(head) + "|", *(_line(_cells(each)) for each in every)]
    ratios = [[row.ratio(each) for row in every if row.shell] for each in METHODS]
    summaries: dict[str, Callable[[list[float]], str]] = {
        "least": lambda column: f"{min(column):.2f}",
        "mean": lambda column: f"{fmean(column):.2f}",
        "greatest": lambda column: f"{max(column):.2f}",
        f"above {LIMIT}, of {len(ratios[0])}": lambda column: str(sum(r > LIMIT for r in column)),
    }
    for name, summary in summaries.items():
        lines.append(_line(["", f"*{name}*", "", "", "", *map(summary, ratios)]))
    return "\n".join(lines) + "\n"


def plot(every: list[Row]) -> str:
    """The panels side by side, with a mark for each method under the recommended annex."""
    shown = {name: each for name, each in METHODS.items() if each.annex == "recommended"}
    ratios = [row.ratio(name) for row in every if row.shell for name in shown]
    low, high = math.floor(10 * min(ratios)) / 10, math.ceil(10 * max(ratios)) / 10
    left, top, pitch, scale = 56, 44, 19, 300
    right = left + pitch * len(every)

    def level(ratio: float) -> float:
        return round(top + scale * (high - ratio), 1)

    def text(x: float, y: float, words: str, anchor: str = "middle", is_up: bool = False) -> str:
        place = f'transform="translate({x},{y}){" rotate(-90)" * is_up}"'
        return f'<text {place} text-anchor="{anchor}">{words}</text>'

    def line(path: str, style: str) -> str:
        return f'<path d="{path}" fill="none" {style}/>'

    def mark(x: float, y: float, method: Method) -> str:
        fill = "#000" if method.critical_stresses == "closed-form" else "none"
        shape = "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0"
        shape = shape if method.is_by_widths else "m0-4.5l4 7.5h-8z"
        return f'<path d="M{x} {y}{shape}" fill="{fill}" stroke="#000"/>'

    bottom, faint, black = level(low), 'stroke="#ddd"', 'stroke="#000"'
    parts = [text(14, (top + bottom) / 2, "design value / shells", is_up=True)]
    for tick in (each / 10 for each in range(round(10 * low), round(10 * high) + 1)):
        parts.append(line(f"M{left} {level(tick)}H{right}", black if tick == 1 else faint))
        parts.append(text(left - 6, level(tick) + 4, f"{tick:.1f}", "end"))
    parts.append(line(f"M{left} {level(LIMIT)}H{right}", f'{black} stroke-dasharray="5 4"'))
    parts.append(text(right + 4, level(LIMIT) + 4, str(LIMIT), "start"))
    start = left
    for kind, group in groupby(every, lambda each: each.name[0]):
        width = pitch * len(list(group))
        parts.append(line(f"M{start} {top}h{width}V{bottom}h{-width}z", black))
        parts.append(text(start + width / 2, bottom + 50, KINDS[kind]))
        start += width
    for place, row in enumerate(every):
        x = left + pitch * (place + 0.5)
        parts.insert(0, line(f"M{x} {top}V{bottom}", faint))
        parts.append(text(x + 4, bottom + 5, row.name, "end", is_up=True))
        for name, method in shown.items() if row.shell else ():
            parts.append(
                mark(x + (-3 if method.is_by_widths else 3), level(row.ratio(name)), method)
            )
    for place, method in enumerate(shown.values()):
        x = left + 8 + place * 200
        words = "effective widths" if method.is_by_widths else "reduced stresses"
        parts.append(mark(x, 22, method))
        parts.append(text(x + 10, 26, f"{words}, {method.critical_stresses}", "start"))
    box = f'viewBox="0 0 {right + 36} {bottom + 62}" font-family="sans-serif" font-size="12"'
    ground = '<rect width="100%" height="100%" fill="#fff"/>'
    return "\n".join(
        [f'<svg xmlns="http://www.w3.org/2000/svg" {box}>', ground, *parts, "</svg>\n"]
    )


def main() -> None:
    lines = [["panel", *METHODS]]
    lines += ([name, *map(str, design_values(each).values())] for name, each in panels().items())
    DESIGN.write_text("".join(",".join(each) + "\n" for each in lines), "utf-8")
    every = rows()
    PLOT.write_text(plot(every), "utf-8")
    page = re.sub(r"(?m)(^\|.*\n)+", lambda _: table(every), PAGE.read_text("utf-8"), count=1)
    page = re.sub(r"(?m)^At their design load, .*$", tally(warnings(every)), page)
    PAGE.write_text(page, "utf-8")


if __name__ == "__main__":
    main()
