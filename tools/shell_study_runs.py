"""Runs the panels of docs/shell-study.md through `nonlinear-panel`. It needs CalculiX.

uv run python tools/shell_study_runs.py [PANEL ...] [--mesh 2] [--sheets FOLDER]

The cheapest panel comes first. Each result is stored as it comes, and a stored one is not run
again: delete its line in shells.csv to repeat it.
"""

import argparse
import csv
import tomllib
from itertools import pairwise
from pathlib import Path
from typing import Any

import platetrace

DATA = Path(__file__).parents[1] / "docs" / "shell-study"
SHELLS = DATA / "shells.csv"
COLUMNS = "panel mesh alpha limit alpha_first alpha_finer alpha_cr alpha_cr_R combinations"
Case = dict[str, Any]


def panels() -> dict[str, Case]:
    return tomllib.loads((DATA / "panels.toml").read_text("utf-8"))


def inputs(panel: Case) -> Case:
    return {key: value for key, value in panel.items() if key != "what"}


def number(quantity: str) -> float:
    return float(quantity.split()[0])


def stored() -> list[dict[str, str]]:
    return list(csv.DictReader(SHELLS.read_text("utf-8").splitlines())) if SHELLS.exists() else []


def cost(panel: Case) -> float:
    """About in proportion to the elements. A stocky sub-panel does not set their size."""
    a, b, t = (number(panel[key]) for key in "abt")
    lines = [0, *(number(each["y"]) for each in panel["stiffeners"]), b]
    widths = [end - start for start, end in pairwise(lines) if end - start > 27 * t]
    size = min([*widths, a / 2, b / 2])
    return a / size * (b / size + len(panel["stiffeners"]))


def analyse(name: str, panel: Case, mesh: int, sheets: Path | None) -> None:
    sheet = platetrace.nonlinear_panel(**inputs(panel), mesh=mesh, alpha_1=1, annex="recommended")
    is_bound = "alpha_low" in list(sheet)
    tried = (
        each for each in sheet if each.startswith("combination") and each.endswith("alpha_max")
    )
    row = [
        name,
        mesh,
        sheet["alpha_low" if is_bound else "alpha_u"].m,
        "lower bound" if is_bound else "reached",
        *(sheet[each].m for each in ("alpha_min", "fine.alpha_max", "alpha_cr", "alpha_cr_R")),
        " ".join(str(sheet[each].m) for each in tried),
    ]
    with SHELLS.open("a", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        if not file.tell():
            writer.writerow(COLUMNS.split())
        writer.writerow(row)
    if sheets:
        sheets.mkdir(parents=True, exist_ok=True)
        sheet.save(sheets / f"{name}-{mesh}.html")


def main() -> None:
    every = panels()
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="PANEL", help="default: all")
    parser.add_argument("--mesh", type=int, default=2)
    parser.add_argument("--sheets", type=Path, metavar="FOLDER", help="keeps each sheet there")
    asked = parser.parse_args()
    if unknown := [each for each in asked.names if each not in every]:
        parser.error(f"panels.toml has no {', '.join(unknown)}")
    for name in asked.names or sorted(every, key=lambda each: cost(every[each])):
        if any((row["panel"], int(row["mesh"])) == (name, asked.mesh) for row in stored()):
            continue
        print(name, flush=True)
        try:
            analyse(name, every[name], asked.mesh, asked.sheets)
        except platetrace.InputError as error:
            print(f"{name} has no result. {error}", flush=True)


if __name__ == "__main__":
    main()
