"""What a web loses under M_z,Ed, from what it keeps under uniform compression."""

from collections.abc import Iterator
from functools import partial

from calctrace.base import Text
from calctrace.sheets import Rows, Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import hybrid
from platetrace.procedures.girder import effective_web
from platetrace.procedures.girder.weak_axis import flange_losses, gross
from platetrace.procedures.girder.weak_axis.flange_losses import LOST, Loss
from platetrace.procedures.girder.weak_axis.symbols import EN, equation
from platetrace.procedures.panel import panel_losses
from platetrace.procedures.panel.panel import Panel
from platetrace.sections.girder import Girder

WEIGHTED = equation("A = -(A_lost*n_w_h/n_w)")
STEPPED = equation("A = -(A_lost*t_m/t_w)")
INCLINED_STRIP = equation("I_0 = A*(w*(s_top - s_bottom)/(2*h_s))**2/12")
# An effective width goes with the root of the stress.
BELOW_YIELD = equation(
    "A_lost = sum(A[i])*(1 - (A_c_eff/A_gross)*sqrt(1 + b_z/(2*e_z_M)))", "4.4(4)", at_least="0"
)

_AS_FLANGE = Text(
    "The compressed web is a flange, and loses what it does under uniform compression.",
    "Der gedrückte Steg wirkt als Gurt und verliert so viel wie bei reinem Druck.",
)
_COMPRESSED = Text(
    "The shift of the axis compresses the web. At that stress it keeps more than at yield, in the "
    "ratio of the roots of the stresses.",
    "Durch die Verschiebung der Nulllinie wird der Steg gedrückt. Er behält dabei mehr als an der "
    "Streckgrenze, im Verhältnis der Wurzeln der Spannungen.",
)


def of_box(own: Sheet, girder: Girder, panel: Panel, places: dict[str, Value]) -> Iterator[Loss]:
    """`own` has s_top and s_bottom, and `places` are those of the stiffeners."""
    if flange_losses.is_reduced(panel):
        own.note(_AS_FLANGE)
        yield partial(_of_box, own, girder, panel, places)


def of_i_section(own: Sheet, girder: Girder, panel: Panel, shift: Value) -> Iterator[Loss]:
    areas = [girder.rows[name].step("A") for name in gross.web_rows(girder)]
    known = panel.sheet.of("A_c_eff", "A_gross") | {"e_z_M": shift}
    if shift.value > 0 and own.draft().derive(BELOW_YIELD, named=None, A=areas, **known).value:
        own.note(_COMPRESSED)
        yield partial(_of_i_section, own.derive(BELOW_YIELD, named=None, A=areas, **known))


def _of_i_section(lost: Value, rows: Rows, sheet: Sheet) -> Iterator[Sheet]:
    row = rows.add(sheet.scope("hole", "h", A_lost=lost))
    row.derive(WEIGHTED if hybrid.is_hybrid(sheet) else LOST, gross.ON_THE_AXIS)
    yield row


def _of_box(
    own: Sheet, girder: Girder, panel: Panel, places: dict[str, Value], rows: Rows, sheet: Sheet
) -> Iterator[Sheet]:
    lost, spacings = WEIGHTED if hybrid.is_hybrid(sheet) else LOST, own.of("s_top", "s_bottom")
    for row in panel_losses.of_plate(rows, sheet, panel):
        if girder.web_plates:
            effective_web.across_steps(row, girder, "top")
        row.derive(STEPPED if girder.web_plates else lost)
        row.derive(gross.IN_WEB, named=EN["z"], **spacings)
        if girder.is_inclined:
            row.derive(INCLINED_STRIP, named=None, **spacings)
        yield row
    if girder.carrying_stiffeners:
        for each, row in flange_losses.stiffener_rows(rows, sheet, panel):
            row.alias(z=places[f"stiffener_{each.number}"])
            row.derive(lost)
            yield row
