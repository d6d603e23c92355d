"""Makes the tables of docs/nonlinear.md. It needs CalculiX, and runs for some minutes.

uv run python tools/validate_nonlinear.py
"""

import math
import tomllib
from itertools import pairwise
from pathlib import Path
from typing import Any, Literal

import platetrace
from platetrace.numerics.calculix import analyses
from platetrace.numerics.calculix.ccx import Solver
from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.model import PLATE, Load, Panel, Rib, Wall

B, F_Y = 1000.0, 355.0
EXAMPLE = Path(__file__).parents[1] / "examples" / "old-flange" / "stage-2.toml"
# a, t, ψ, σ_x, τ, and the height and thickness of a flat in the middle.
LINEAR = {
    "square, compression": (1000, 10, 1, 100, 0, None),
    "a/b = 2.5, compression": (2500, 10, 1, 100, 0, None),
    "a/b = 0.5, compression": (500, 10, 1, 100, 0, None),
    "square, bending": (1000, 6, -1, 100, 0, None),
    "a/b = 1.5, shear": (1500, 8, 1, 0, 100, None),
    "a/b = 1.5, ψ = 0 and shear": (1500, 8, 0, 100, 50, None),
    "b/t = 40, compression": (1000, 25, 1, 100, 0, None),
    "one flat 50 × 6, global mode": (2000, 8, 1, 100, 0, (50, 6)),
}


def as_beam(h: float, t_s: float, t: float) -> dict[str, Any]:
    """The shell model's flat, with the plate up to the middle of each sub-panel."""
    area, plate = h * t_s, B / 2 * t
    inertia = t_s * h**3 / 12 + area * plate / (area + plate) * (h / 2) ** 2
    return {
        "y": f"{B / 2} mm",
        "gamma": inertia / (B * t**3 / (12 * 0.91)),
        "delta": area / (B * t),
    }


def eigenvalues() -> None:
    solver = Solver(None, None, math.inf, lambda words: None)
    for name, (a, t, psi, sigma, tau, flat) in LINEAR.items():
        feet, ribs = ((0, B / 2, B), (Rib(B / 2, (B / 2,)),)) if flat else ((0, B), ())
        walls = [Wall((y, 0), (end, 0), t, PLATE, True, True) for y, end in pairwise(feet)]
        case: dict[str, Any] = {"a": f"{a} mm", "b": f"{B} mm", "t": f"{t} mm", "tau": f"{tau} MPa"}
        if sigma:
            case |= {"sigma_x": f"{sigma} MPa", "psi": psi}
        if flat:
            walls.append(Wall((B / 2, 0), (B / 2, flat[0] + t / 2), flat[1], 1))
            case["stiffeners"] = [as_beam(flat[0] + t / 2, flat[1], t)]
        ritz = platetrace.critical_stress(**case)["alpha_cr"].m
        panel = Panel(a, B, 210_000, 0.3, tuple(walls), ribs, (), True, False)
        load, scale = Load(sigma, psi * sigma, tau), analyses.scale_for(ritz)
        shells = analyses.modes(solver, "linear", Mesh(panel, load, 4), load, scale)[0].factor
        print(f"| {name} | {ritz:.4g} | {shells:.4g} | {shells / ritz - 1:+.1%} |", flush=True)


def plates() -> None:
    cases: list[tuple[float, float, Literal["free", "straight"]]] = [
        (each, 1.0, "free") for each in (0.7, 1.0, 1.4, 2.0, 2.7)
    ]
    cases += (1.4, 1.4, "free"), (1.4, 1.0, "straight")
    for slenderness, aspect, edges in cases:
        t = B / (56.8 * math.sqrt(235 / F_Y) * slenderness)
        sheet = platetrace.nonlinear_panel(
            a=f"{aspect * B} mm",
            b=f"{B} mm",
            t=f"{t} mm",
            f_y=f"{F_Y} MPa",
            sigma_x=f"{F_Y} MPa",
            alpha_1=1,
            long_edges=edges,
        )
        winter, found = (slenderness - 0.22) / slenderness**2, sheet["alpha_u"].m
        row = f"{slenderness} | {aspect} | {edges} | {winter:.3f} | {found:.3f}"
        print(f"| {row} | {found / winter:.2f} | {sheet['r_mesh'].m:.3f} |", flush=True)


def stiffened() -> None:
    """Stresses on the gross section at the limit, without partial factors."""
    case = tomllib.loads(EXAMPLE.read_text("utf-8"))
    given = case["input"]
    sheet = platetrace.run(case)
    sigma, same = (
        sheet["sigma_x"].m,
        {key: given[key] for key in ("a", "b", "t", "steel", "stiffeners", "sigma_Gk")},
    )
    widths = platetrace.stiffened_panel(**same)
    by_area = (widths["A_c_eff"] / widths["A_gross"] * widths["f_y"]).m
    print(f"ξ = {widths['xi'].m:.2f}, η_B = {widths['eta_B'].m:.2f}")
    print(f"reduced stresses: {sigma * sheet['gamma_M1'].m / sheet['eta_stage_1'].m:.0f} MPa")
    print(f"effective widths: {by_area:.0f} MPa")
    for name in (each for each in sheet if each.endswith("alpha_max")):
        print(f"{name}: {sigma * sheet[name].m:.0f} MPa")


if __name__ == "__main__":
    eigenvalues()
    plates()
    stiffened()
