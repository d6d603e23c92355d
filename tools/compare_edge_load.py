"""The resistance of unstiffened webs to a load on one edge: section 10 over section 6.

Without partial factors. Section 10 knows no flange, so its loaded length is s_s + 2·t_f.
"""

from itertools import product
from statistics import median

import platetrace

DEPTH, F_Y = 2000, 355
ASPECTS, SLENDERNESSES, BEARINGS = (0.75, 1.5, 3), (70, 120, 200), (0.1, 0.3, 0.6)
# Width over the depth, and thickness over the web's.
FLANGES = (0.15, 1.25), (0.3, 2.5)
CURVES = {
    "(4.2)": {"annex": "recommended"},
    "Annex B": {"annex": "recommended", "curves": "annex-B"},
    "(NA.8)": {"annex": "DE-building"},
}
LOAD = 500


def ratios(aspect, slenderness, bearing, flange):
    a, t, s = aspect * DEPTH, DEPTH / slenderness, bearing * DEPTH
    t_f, unfactored = flange[1] * t, {"gamma_M0": 1, "gamma_M1": 1}
    lengths = {"h_w": DEPTH, "t_w": t, "a": a, "b_f": flange[0] * DEPTH, "t_f": t_f, "s_s": s}
    by_6 = platetrace.patch_load(
        **{key: f"{value} mm" for key, value in lengths.items()},
        **dict.fromkeys(("f_yw", "f_yf"), f"{F_Y} MPa"),
        load_type="a",
        F_Ed=f"{LOAD} kN",
        **unfactored,
    ).utilisation
    lengths = {"a": a, "b": DEPTH, "t": t, "s_top": min(a, s + 2 * t_f)}
    given = {key: f"{value} mm" for key, value in lengths.items()} | unfactored
    sheets = (
        platetrace.reduced_stress(**given, f_y=f"{F_Y} MPa", F_top=f"{LOAD} kN", **options)
        for options in CURVES.values()
    )
    return [by_6 / sheet.utilisation for sheet in sheets]


def main():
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
