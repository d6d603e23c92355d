"""What a panel's place in the girder means: L_e and the kind of shear lag."""

from itertools import pairwise

from calctrace.base import Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.s3_shear_lag import effective_length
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
_GIVE_L_E = "Give L_e and location in each section."


class ShearLag:
    """Figure 3.1."""

    def __init__(self, sheet: Sheet, bridge: Bridge, spans: list[Value]) -> None:
        self._bridge, self._spans, self._supports = bridge, list[float](), list[float]()
        sheet.heading(_HEADING)
        sheet.note(_LEGEND, effective_length.END_SPAN.citation)
        own = sheet.scope("shear_lag", "")
        for first, second in pairwise(spans):
            own.scope(f"beside_{spans.index(second)}", "").require(
                effective_length.SIMILAR_SPANS, _GIVE_L_E, L_1=first, L_2=second
            )
        with table(own, _HEADING, _PLACE, "L_e") as rows:
            for number, span in enumerate(spans, 1):
                row = rows.add(own.scope(f"span_{number}", f"F{number}"))
                if not spans[1:]:
                    found = row.derive(effective_length.SINGLE_SPAN, L_1=span)
                elif number in (1, len(spans)):
                    found = row.derive(effective_length.END_SPAN, L_1=span)
                else:
                    found = row.derive(effective_length.INNER_SPAN, L_2=span)
                self._spans.append(found.value)
            for number, (first, second) in enumerate(pairwise(spans), 1):
                row = rows.add(own.scope(f"support_{number}", f"S{number}"))
                found = row.derive(effective_length.INNER_SUPPORT, L_1=first, L_2=second)
                self._supports.append(found.value)

    def of(self, panel: Panel, sags: bool) -> dict[str, object]:
        (start, end), middle = self._bridge.span_of(panel), (panel.start + panel.end) / 2
        if not sags and self._supports:
            inner = self._bridge.supports[1:-1]
            nearest = min(range(len(inner)), key=lambda each: abs(inner[each] - middle))
            return {"L_e": self._supports[nearest], "location": "hogging"}
        quarter = (end - start) / 4 - SAME
        is_first = start == 0 and panel.start < quarter
        is_last = end == self._bridge.length and panel.end > end - quarter
        location = "hogging" if not sags else "end-support" if is_first or is_last else "sagging"
        return {"L_e": self._spans[panel.span], "location": location}
