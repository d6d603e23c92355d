"""A corrugated web from above, to scale."""

import math

from calctrace.base import Language, Text
from calctrace.drawing.dimensions import Span, chain, dimension, named
from calctrace.drawing.view import View
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.annex_d.corrugation import is_sinusoidal

CAPTION = Text(
    "The corrugation from above. Dimensions in mm.", "Profilierung in der Draufsicht. Maße in mm."
)


def draw(sheet: Sheet, language: Language) -> str:
    view, w, depth = View(language), sheet.value("w"), sheet.value("a_3")
    scale = min(440 / (3 * w), 80 / depth)
    if is_sinusoidal(sheet):
        points = [(w * n / 16, depth * (1 - math.cos(math.pi * n / 16)) / 2) for n in range(49)]
    else:
        flat = sheet.value("a_1")
        points = [(n * w + along, depth * (n % 2)) for n in range(4) for along in (0, flat)][:-1]
    view.line([(x * scale, z * scale) for x, z in points], "solid")
    bottom = depth * scale
    dimension(view, "left", 0, bottom, (0, w * scale), sheet.step("a_3"))
    dimension(view, "below", 0, w * scale, (0, bottom), sheet.step("w"))
    if not is_sinusoidal(sheet):
        spans = [
            Span(start * scale, end * scale, named(view, sheet.step(name))[:1])
            for start, end, name in ((0, flat, "a_1"), (2 * w + flat, 3 * w, "a_4"))
        ]
        chain(view, "above", spans, 0)
        fold = (2 * w + (flat + w) / 2) * scale, bottom / 2
        view.leader([fold], [(1, -0.2), (1, -0.6)], named(view, sheet.step("a_2"))[0])
    return view.svg()
