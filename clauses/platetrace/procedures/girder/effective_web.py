"""4.3(2): what a girder's webs lose by buckling, as rows of its table of parts."""

from calctrace.base import LENGTH, Symbol
from calctrace.sheets import Rows, Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.panel import panel_losses
from platetrace.procedures.panel.panel import Panel
from platetrace.procedures.panel.stiffened_panel import effective_panel
from platetrace.sections import girder_parts, web_steps
from platetrace.sections.girder import Girder, Side
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    *SECTION.of("A n_w a_w h_s w"),
    *panel_losses.EN.of("A_lost y_m"),
    Symbol("y_c", LENGTH, "Centroid of the strip, along the web", "Schwerpunkt des Streifens"),
    SECTION["w_c"],
    Symbol("t_m", LENGTH, "Mean thickness of the strip", "Mittlere Dicke des Streifens"),
)
GEOMETRY = SECTION.with_symbols(*EUROCODE.of("b_bar y_a"), EN["a_w"], EN["h_s"])

BETWEEN_WELDS = (
    GEOMETRY.equation("", "y_a = sqrt(2)*a_w"),
    GEOMETRY.equation("", "b_bar = h_s - 2*y_a"),
)
BETWEEN_FILLETS = GEOMETRY.equation("", "y_a = r_root"), BETWEEN_WELDS[1]
_UPPER, _LOWER = "max(y_a[i], {0} - w/2)", "min(y_b[i], {0} + w/2)"
_LENGTH = f"max(0, {_LOWER} - {_UPPER})"
_OVERLAP = f"t[i]*{_LENGTH}"
ACROSS_STEPS = {
    side: tuple(
        EN.equation("4.3(2)", each.format(middle), interpreted=True)
        for each in (
            f"t_m = sum({_OVERLAP})/w",
            f"y_c = {turned}sum({_OVERLAP}*({_UPPER} + {_LOWER}))/(2*t_m*w)",
            f"w_c = sqrt(sum({_OVERLAP}*({_LENGTH}**2"
            f" + 3*({_UPPER} + {_LOWER} - 2*({turned}y_c))**2))/(t_m*w))",
        )
    )
    for side, middle, turned in (("top", "y_m", ""), ("bottom", "h_s - y_m", "h_s - "))
}
LOST_OF_STEPPED = EN.equation("4.3(2)", "A = -(n_w*A_lost*t_m/t_w)", interpreted=True)
LOST = EN.equation("4.3(2)", "A = -(n_w*A_lost)", interpreted=True)


def effective_web(web: Sheet, girder: Girder, stiffeners: list[Stiffener], first: Side) -> Panel:
    """`web` holds psi from the side `first`, and the stiffeners are placed in it."""
    if not stiffeners:
        clear_of_joints(web)
    return effective_panel(
        web, stiffeners, 3, web_steps.courses(girder.web_plates, first == "bottom")
    )


def clear_of_joints(web: Sheet) -> Value | None:
    """b_bar and y_a, if welds or root fillets shorten the web."""
    if web.has("a_w") or web.has("r_root"):
        return web.derive(*(BETWEEN_WELDS if web.has("a_w") else BETWEEN_FILLETS))
    return None


def across_steps(strip: Sheet, girder: Girder, first: Side) -> None:
    """Its mean thickness and own second moment. From now on y_m is its centroid."""
    plates = {name: [each.step(name) for each in girder.web_plates] for name in ("t", "y_a", "y_b")}
    strip.derive(*ACROSS_STEPS[first], named=None, **plates)
    strip.alias(y_m=strip.step("y_c"))


def add_losses(
    rows: Rows, sheet: Sheet, girder: Girder, panel: Panel, count: Value, first: Side, origin: Side
) -> None:
    """The stiffeners `count` as they do in the section from which this is taken.

    The panel runs from the side `first`, and z from `origin`.
    """
    is_against_z = first != origin
    for row in panel_losses.of_plate(rows, sheet, panel):
        if girder.web_plates:
            across_steps(row, girder, first)
        row.derive(LOST_OF_STEPPED if girder.web_plates else LOST)
        girder_parts.locate(row, girder, is_against_z)
    if not girder.carrying_stiffeners:
        return
    for row in panel_losses.of_stiffeners(rows, sheet, panel):
        row.derive(LOST, n_w=count)
        girder_parts.locate(row, girder, is_against_z)
    for each in panel.stiffeners:
        if each not in panel.counted:
            row = girder_parts.stiffener_row(rows, sheet, each)
            row.derive(LOST, n_w=count, A_lost=row.step("A_st"))
            girder_parts.locate(row, girder, is_against_z)
