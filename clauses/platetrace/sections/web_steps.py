"""A web whose thickness steps over its depth: the thinnest plate, and strips on top of that."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from calctrace.base import LENGTH, NOT_NEGATIVE, InputError, Symbol, Text
from calctrace.sheets import Sheet, Value, distinct, table
from platetrace.sections import corrosion
from platetrace.sections.symbols import SECTION

START = Symbol(
    "y", LENGTH, "From the web's top to the step", "Lage des Dickensprungs ab Stegoberkante"
)
FROM_EDGE = Symbol(
    "y", LENGTH, "From the top edge to the step", "Lage des Dickensprungs ab oberem Rand"
)
GEOMETRY = SECTION.with_symbols(
    START,
    Symbol("y_a", LENGTH, "Top of the plate", "Oberkante des Bleches", NOT_NEGATIVE),
    Symbol("y_b", LENGTH, "Its lower edge", "Seine Unterkante"),
    Symbol("y_m", LENGTH, "Its middle, along the web", "Lage der Streifenmitte entlang des Steges"),
    Symbol("t_w_min", LENGTH, "Thickness of the thinnest plate", "Dicke des dünnsten Stegbleches"),
)
_TOP, _BELOW_RIVETS, _THINNEST, *_STRIP = (
    GEOMETRY.equation("", each)
    for each in (
        "y_a = 0",
        "y_a = y - g",
        "t_w_min = min(t[i])",
        "w = y_b - y_a",
        "y_m = y_a + w/2",
    )
)

_PLATES = Text("The web's plates, from its top", "Die Stegbleche von oben")
_PLATE = Text("Plate", "Blech")
_THINNEST_COUNTS = Text(
    "The thinnest plate stands for the web in shear, under a transverse load and in the plastic "
    "moments. What the others have more counts in the elastic section, as rows w1, w2 and so on.",
    "Für Schub, Querlast und die plastischen Momente gilt das dünnste Blech als Steg. Die "
    "Mehrdicke der übrigen zählt im elastischen Querschnitt, als Zeilen w1, w2 usw.",
)


@dataclass(frozen=True)
class Course:
    """One plate of a panel, between two distances from the panel's first edge."""

    start: float
    end: float
    t: Value


def plates_of(sheet: Sheet) -> tuple[list[Sheet], Value]:
    """Scopes with t from the top, or none without steps; and the greatest nominal thickness.

    From now on t_w is the least that corrosion has left.
    """
    steps, nominal = sheet.parts["web_steps"], [sheet.step("t_w")]
    if faults := list(_misfits(sheet, steps)):
        raise InputError(*faults)
    corrosion.thin(sheet, "w")
    if not steps:
        return [], nominal[0]
    plates = [sheet.scope("web_plate_1", "w1", t=sheet.step("t_w"))]
    for number, step in enumerate(steps, 2):
        plates.append(own := sheet.scope(f"web_plate_{number}", f"w{number}", **step.of("y", "t")))
        if sheet.has("loss_w"):
            own.alias(loss=sheet.step("loss_w"))
        nominal.append(corrosion.thin(own))
    sheet.alias(t_w=sheet.derive(_THINNEST, t=distinct([each.step("t") for each in plates])))
    return plates, max(nominal, key=lambda each: each.value)


def lay_out(sheet: Sheet, plates: list[Sheet], rivet_line: Value | None) -> None:
    """Each gets y_a, y_b, w and y_m within h_s, which begins at the upper `rivet_line`."""
    sheet.note(_THINNEST_COUNTS)
    plates[0].derive(_TOP)
    for own in plates[1:]:
        own.alias(y_a=own.derive(_BELOW_RIVETS, g=rivet_line) if rivet_line else own.step("y"))
        if not 0 < own.value("y_a") < sheet.value("h_s"):
            raise InputError(f"{own.step('y')}: the step does not lie within {sheet.step('h_s')}.")
    ends = [*(each.step("y_a") for each in plates[1:]), sheet.step("h_s")]
    with table(sheet, _PLATES, _PLATE, "t", "y_a", "y_b", "w", "y_m") as rows:
        for own, end in zip(plates, ends, strict=True):
            own.alias(y_b=end)
            rows.add(own).derive(*_STRIP)


def courses(plates: list[Sheet], is_from_below: bool) -> list[Course]:
    found = [Course(each.value("y_a"), each.value("y_b"), each.step("t")) for each in plates]
    return turned(found) if is_from_below else found


def turned(found: list[Course]) -> list[Course]:
    return [
        Course(found[-1].end - each.end, found[-1].end - each.start, each.t) for each in found[::-1]
    ]


def of_panel(sheet: Sheet) -> list[Course]:
    """From its t, b and steps. Without steps there are none."""
    steps, b = sheet.parts["steps"], sheet.step("b")
    faults = list(_misfits(sheet, steps))
    faults += (
        f"{each.step('y')}: the step does not lie within {b}."
        for each in steps
        if each.value("y") >= b.value
    )
    if faults:
        raise InputError(*faults)
    limits = pairwise([0.0, *(each.value("y") for each in steps), b.value])
    plates = zip(limits, (sheet, *steps), strict=True) if steps else ()
    return [Course(start, end, each.step("t")) for (start, end), each in plates]


def thinnest(among: list[Course], start: float, end: float) -> Value:
    within = (each.t for each in among if each.start < end and each.end > start)
    return min(within, key=lambda each: each.value)


def _misfits(sheet: Sheet, steps: list[Sheet]) -> Iterator[str]:
    for upper, lower in pairwise(steps):
        if lower.value("y") <= upper.value("y"):
            yield f"{lower.step('y')}: must be greater than {upper.step('y')}."
