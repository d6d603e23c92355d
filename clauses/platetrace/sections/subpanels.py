"""The sub-panels between the stiffeners' faces."""

from dataclasses import dataclass
from itertools import pairwise

from calctrace.base import Text
from calctrace.sheets import Sheet, table
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER

GEOMETRY = SECTION.with_symbols(*STIFFENER.of("t y b_root"))

FIRST_EDGE = GEOMETRY.equation("", "y_a = 0")
LAST_EDGE = GEOMETRY.equation("", "y_b = b")
AFTER_OPEN = GEOMETRY.equation("", "y_a = y + t/2")
BEFORE_OPEN = GEOMETRY.equation("", "y_b = y - t/2")
AFTER_CLOSED = GEOMETRY.equation("", "y_a = y + (b_root + t)/2")
BEFORE_CLOSED = GEOMETRY.equation("", "y_b = y - (b_root + t)/2")
INSIDE_FROM = GEOMETRY.equation("", "y_a = y - (b_root - t)/2")
INSIDE_TO = GEOMETRY.equation("", "y_b = y + (b_root - t)/2")
CLEAR_WIDTH = GEOMETRY.equation("", "b_bar = y_b - y_a")
_ENCLOSED = Text(
    "Sub-panel {index}, inside stiffener {number}",
    "Einzelfeld {index}, innerhalb der Steife {number}",
)
_TITLE = Text("Sub-panel {index}", "Einzelfeld {index}")
_WIDTHS = Text("Clear widths of the sub-panels", "Lichte Breiten der Einzelfelder")
SUBPANEL = Text("Sub-panel", "Einzelfeld")


@dataclass(frozen=True, eq=False)
class SubPanel:
    """Lies after the stiffener `before` and before `after`; inside a closed one they are one."""

    sheet: Sheet
    before: Stiffener | None
    after: Stiffener | None

    @property
    def is_enclosed(self) -> bool:
        return self.before is not None and self.before is self.after

    @property
    def is_compressed(self) -> bool:
        return self.sheet.has_own("b_bar")

    @property
    def title(self) -> Text:
        title = _ENCLOSED if self.is_enclosed else _TITLE
        return title(index=self.sheet.index, number=self.before and self.before.number)


def between(sheet: Sheet, stiffeners: list[Stiffener]) -> list[SubPanel]:
    supports = [each for each in stiffeners for _ in range(2 if each.is_closed else 1)]
    return [
        SubPanel(sheet.scope(f"subpanel_{number}", str(number)), before, after)
        for number, (before, after) in enumerate(pairwise([None, *supports, None]), 1)
    ]


def clear_widths(sheet: Sheet, stiffeners: list[Stiffener]) -> list[SubPanel]:
    """Their geometry alone, whatever the stress."""
    subpanels = between(sheet, stiffeners)
    with table(sheet, _WIDTHS, SUBPANEL, "y_a", "y_b", "b_bar") as rows:
        for each in subpanels:
            rows.add(each.sheet)
            edges(each)
            each.sheet.derive(CLEAR_WIDTH)
    return subpanels


def edges(subpanel: SubPanel) -> None:
    for stiffener, at_edge, at_open, at_closed, inside in (
        (subpanel.before, FIRST_EDGE, AFTER_OPEN, AFTER_CLOSED, INSIDE_FROM),
        (subpanel.after, LAST_EDGE, BEFORE_OPEN, BEFORE_CLOSED, INSIDE_TO),
    ):
        if stiffener is None:
            subpanel.sheet.derive(at_edge)
            continue
        face = inside if subpanel.is_enclosed else at_closed if stiffener.is_closed else at_open
        bound = {each.name: stiffener.sheet.step(each.name) for each in face.variables}
        subpanel.sheet.derive(face, named=None, **bound)
