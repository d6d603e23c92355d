"""Rebuilds the maths font that HTML sheets embed.

uv run python tools/subset_font.py latinmodern-math.otf    (Debian: fonts-lmodern)
"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

TARGET = Path(__file__).parents[1] / "trace/calctrace/exports/assets/calctrace-math.woff2"
RANGES = (
    (0x20, 0x7E),
    (0x391, 0x3C9),
    (0x1D434, 0x1D467),  # italic Latin
    (0x1D6E2, 0x1D71B),  # italic Greek
)
SINGLES = "\xa0¯°·ℎℓ→−∗√≠≤≥äöüÄÖÜß"


def main(source: str) -> None:
    font = TTFont(source, recalcTimestamp=False)
    subsetter = subset.Subsetter(subset.Options(layout_features=["ssty"], hinting=False))
    codes = [code for first, last in RANGES for code in range(first, last + 1)]
    subsetter.populate(unicodes=codes, text=SINGLES)
    subsetter.subset(font)
    # TeX keeps these distances from a box only, but a browser from a single letter too, which
    # would hang the subscript of η or ρ below its descender.
    constants = font["MATH"].table.MathConstants
    constants.SubscriptBaselineDropMin.Value = 0
    constants.SuperscriptBaselineDropMax.Value = 330
    # TeX's own depth of a subscript that stands alone.
    constants.SubscriptShiftDown.Value = 150
    constants.SubscriptTopMax.Value = 380
    # Its licence asks that a changed font bear another name.
    for name in font["name"].names:
        if name.nameID in (1, 3, 4, 6):
            name.string = "CalctraceMath"
    font["CFF "].cff.fontNames = ["CalctraceMath"]
    font.flavor = "woff2"
    font.save(TARGET)


if __name__ == "__main__":
    main(sys.argv[1])
