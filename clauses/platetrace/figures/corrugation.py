"""A corrugated web from above, to scale."""

import math

from calctrace.base import Language, Text
from calctrace.drawing.canvas import Canvas
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.annex_d.corrugation import is_sinusoidal

CAPTION = Text(
    "The corrugation from above, to scale.", "Profilierung in der Draufsicht, maßstäblich."
)

_WIDTH, _TOP = 630, 26


def draw(sheet: Sheet, language: Language) -> str:
    w, depth = sheet.value("w"), sheet.value("a_3")
    scale = min(440 / (3 * w), 90 / depth)
    left, bottom = (_WIDTH - 3 * w * scale) / 2, _TOP + depth * scale
    canvas = Canvas(_WIDTH, bottom + 30, language)
    if is_sinusoidal(sheet):
        points = [(w * n / 16, depth * (1 - math.cos(math.pi * n / 16)) / 2) for n in range(49)]
    else:
        flat = sheet.value("a_1")
        points = [(n * w + along, depth * (n % 2)) for n in range(4) for along in (0, flat)][:-1]
        canvas.dimension(
            (left, _TOP - 8), (left + flat * scale, _TOP - 8), canvas.stated(sheet.step("a_1"))
        )
        fold = left + (2 * w + flat) * scale, left + 3 * w * scale
        canvas.dimension((fold[0], _TOP - 8), (fold[1], _TOP - 8), canvas.stated(sheet.step("a_4")))
        beside = left + (flat + w) / 2 * scale + 10, (_TOP + bottom) / 2
        canvas.label(beside, canvas.stated(sheet.step("a_2")), "start")
    canvas.line([(left + x * scale, _TOP + z * scale) for x, z in points], "solid")
    canvas.dimension(
        (left, bottom + 22), (left + w * scale, bottom + 22), canvas.stated(sheet.step("w"))
    )
    canvas.line([(left - 12, _TOP), (left - 12, bottom)])
    canvas.label((left - 16, (_TOP + bottom) / 2 + 4), canvas.stated(sheet.step("a_3")), "end")
    return canvas.svg()
