"""The resistance of unstiffened webs to a load on one edge: section 10 over section 6.

Without partial factors. Section 10 knows no flange, so its loaded length is s_s + 2·t_f.
"""

from itertools import product
from statistics import median
from typing import Any

import platetrace

DEPTH, F_Y = 2000, 355
ASPECTS, SLENDERNESSES, BEARINGS = (0.75, 1.5, 3), (70, 120, 200), (0.1, 0.3, 0.6)
# Width over the depth, and thickness over the web's.
FLANGES = (0.15, 1.25), (0.3, 2.5)
CURVES: dict[str, dict[str, Any]] = {
    "(4.2)": {"annex": "recommended"},
    "Annex B": {"annex": "recommended", "curves": "annex-B"},
    "(NA.8)": {"annex": "DE-building"},
}
LOAD = 500


def ratios(
    aspect: float, slenderness: float, bearing: float, flange: tuple[float, float]
) -> list[float]:
    a, t, s = aspect * DEPTH, DEPTH / slenderness, bearing * DEPTH
    t_f, f_y, load = flange[1] * t, f"{F_Y} MPa", f"{LOAD} kN"
    web = _unfactored(h_w=DEPTH, t_w=t, a=a, b_f=flange[0] * DEPTH, t_f=t_f, s_s=s)
    by_6 = platetrace.patch_load(**web, f_yw=f_y, f_yf=f_y, load_type="a", F_Ed=load)
    panel = _unfactored(a=a, b=DEPTH, t=t, s_top=min(a, s + 2 * t_f))
    by_10 = (
        platetrace.reduced_stress(**panel | each, f_y=f_y, F_top=load) for each in CURVES.values()
    )
    return [_used(by_6.utilisation) / _used(each.utilisation) for each in by_10]


def _unfactored(**lengths: float) -> dict[str, Any]:
    return {"gamma_M0": 1, "gamma_M1": 1, **{key: f"{size} mm" for key, size in lengths.items()}}


def _used(utilisation: float | None) -> float:
    assert utilisation
    return utilisation


def main() -> None:
    webs = list(product(ASPECTS, SLENDERNESSES, BEARINGS, FLANGES))
    found = [ratios(*web) for web in webs]
    print("a/b", "b/t", "s_s/b", "flange", *CURVES, sep="\t")
    for web, row in zip(webs, found, strict=True):
        print(*web, *(f"{each:.2f}" for each in row), sep="\t")
    for name, column in zip(CURVES, zip(*found, strict=True), strict=True):
        above = sum(each > 1 for each in column)
        print(
            f"{name}: {min(column):.2f} to {max(column):.2f}, median {median(column):.2f}, "
            f"{above} of {len(column)} above 1"
        )


if __name__ == "__main__":
    main()
