"""What a panel's place in the girder means: L_e and the kind of shear lag."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from calctrace.base import Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.s3_shear_lag import effective_length
from platetrace.procedures.bridge import zero_points
from platetrace.procedures.bridge.layout import SAME, Bridge, Panel

_HEADING = Text("Lengths for shear lag", "Längen für die mittragende Breite")
_PLACE = Text("Place", "Stelle")
_LEGEND = Text(
    "F numbers the spans, and S the inner supports. A hogging moment takes the nearest inner "
    "support, and a sagging one its span. Within a quarter of the span from an end support, that "
    "support's factor holds.",
    "F zählt die Felder, S die Innenstützen. Ein Stützmoment erhält die nächste Innenstütze, ein "
    "Feldmoment sein Feld. Im Viertel des Feldes am Endauflager gilt dessen Abminderungsfaktor.",
)
_SIMILAR = Text(
    "Adjacent spans differ by at most 50 %.",
    "Angrenzende Feldweiten weichen um höchstens 50 % ab.",
)
_UNLIKE = Text(
    "Adjacent spans differ by more than 50 %, so $L_e$ lies between the points of zero moment. The "
    "beam has one stiffness for this, and a uniform load on that span, or on both at that support.",
    "Angrenzende Feldweiten weichen um mehr als 50 % ab; $L_e$ liegt daher zwischen den "
    "Momentennullpunkten. Der Träger hat dafür konstante Steifigkeit und eine Gleichlast auf dem "
    "Feld oder auf beiden Feldern an der Stütze.",
)
_THREE_MOMENTS = Text("equation of three moments", "Dreimomentengleichung")


class ShearLag:
    """3.2.1(2)."""

    def __init__(self, sheet: Sheet, bridge: Bridge, spans: list[Value]) -> None:
        self._bridge, self._spans, self._supports = bridge, list[float](), list[float]()
        sheet.heading(_HEADING)
        sheet.note(_LEGEND, effective_length.END_SPAN.citation)
        self._given, similar = spans, effective_length.SIMILAR_SPANS
        self._are_similar = all(sheet.holds(similar, L_1=a, L_2=b) for a, b in pairwise(spans))
        if spans[1:]:
            sheet.note(_SIMILAR if self._are_similar else _UNLIKE, similar.citation)
        own = sheet.scope("shear_lag", "")
        with table(own, _HEADING, _PLACE, "L_e") as rows:
            for number in range(1, len(spans) + 1):
                row = rows.add(own.scope(f"span_{number}", f"F{number}"))
                self._spans.append(self._of_span(row, number - 1).value)
            for number in range(1, len(spans)):
                row = rows.add(own.scope(f"support_{number}", f"S{number}"))
                self._supports.append(self._of_support(row, number - 1).value)

    def _of_span(self, row: Sheet, place: int) -> Value:
        spans = self._given
        if not self._are_similar:
            return self._between_zeros(row, zero_points.in_span, place)
        if not spans[1:]:
            return row.derive(effective_length.SINGLE_SPAN, L_1=spans[place])
        if place in (0, len(spans) - 1):
            return row.derive(effective_length.END_SPAN, L_1=spans[place])
        return row.derive(effective_length.INNER_SPAN, L_2=spans[place])

    def _of_support(self, row: Sheet, left: int) -> Value:
        if not self._are_similar:
            return self._between_zeros(row, zero_points.at_support, left)
        first, second = self._given[left : left + 2]
        return row.derive(effective_length.INNER_SUPPORT, L_1=first, L_2=second)

    def _between_zeros(
        self, row: Sheet, find: Callable[[Sequence[float], int], float], place: int
    ) -> Value:
        length = round(find([each.value for each in self._given], place), 0)
        citation = effective_length.SIMILAR_SPANS.citation
        return row.found(effective_length.EN["L_e"], length, _THREE_MOMENTS, citation, [])

    def of(self, panel: Panel, sags: bool) -> dict[str, object]:
        start, end = self._bridge.span_of(panel)
        middle = (start + end) / 2
        if not sags and self._supports:
            # A panel that reaches into both halves of its span takes the shorter length.
            left, right = panel.start < middle - SAME, panel.end > middle + SAME
            near = self._supports[max(panel.span - left, 0) : panel.span + right]
            length = min(near or self._supports[max(panel.span - 1, 0) : panel.span + 1])
            return {"L_e": length, "location": "hogging"}
        quarter = (end - start) / 4 - SAME
        is_first = start == 0 and panel.start < quarter
        is_last = end == self._bridge.length and panel.end > end - quarter
        location = "hogging" if not sags else "end-support" if is_first or is_last else "sagging"
        return {"L_e": self._spans[panel.span], "location": location}
