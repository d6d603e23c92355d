"""A transverse stiffener's section, as two checks ask for it."""

from collections.abc import Iterator
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Choice, Default, Field, Number, Sheet
from platetrace.checks import common
from platetrace.codes.en1993_1_5.s9_stiffeners import transverse_section
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures import transverse
from platetrace.sections.shapes import SHAPES
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import STIFFENER


def section_inputs(sides: str, h_st: str, t_st: str) -> tuple[Field, ...]:
    """With these examples."""
    return (
        Choice(
            "shape",
            Text("Shape of the stiffener", "Form der Steife"),
            {name: SHAPES[name].wording for name in ("flat", "tee", "angle")},
            "tee",
            default=Default("flat"),
        ),
        Choice(
            "sides",
            Text("The stiffener is on", "Die Steife liegt"),
            {
                "one": Text("one side of the web", "einseitig"),
                "both": Text("both sides of the web", "beidseitig"),
            },
            sides,
            required=True,
        ),
        Number(EUROCODE["h_st"], h_st, required=True),
        Number(EUROCODE["t_st"], t_st, required=True),
        Number(STIFFENER["b_f"], "120 mm", help="Of a tee or an angle."),
        Number(STIFFENER["t_f"], "16 mm", help="If it is not t_st."),
    )


def section(sheet: Sheet) -> Stiffener:
    stiffener = _stiffener(sheet)
    sheet.alias(t=sheet.step("t_w"), b=sheet.step("b" if sheet.has("b") else "h_w"))
    common.material(sheet, [stiffener], "t_w")
    sheet.heading(Text("The stiffener alone", "Die Steife allein"))
    stiffener.sheet.derive(*stiffener.shape.equations)
    sheet.heading(
        Text("The stiffener with its share of the web", "Die Steife mit mitwirkendem Steg")
    )
    transverse_section.section(sheet, stiffener)
    sheet.figure(transverse.CAPTION, partial(transverse.draw, sheet, stiffener), leads=True)
    return stiffener


def gaps(sheet: Sheet) -> Iterator[str]:
    if sheet.option("shape") != "flat" and not sheet.has("b_f"):
        yield "b_f: missing. A tee or an angle has a flange."
    for length in transverse_section.lengths(sheet):
        if length.value <= sheet.value("t_st"):
            yield f"{length}: must be greater than {sheet.step('t_st')}."
    if (
        sheet.has("sigma_cr_c")
        and sheet.has("sigma_cr_p")
        and sheet.value("sigma_cr_c") > sheet.value("sigma_cr_p")
    ):
        yield f"{sheet.step('sigma_cr_c')}: cannot exceed {sheet.step('sigma_cr_p')} (4.5.3(1))."


def _stiffener(sheet: Sheet) -> Stiffener:
    shape = SHAPES[str(sheet.option("shape"))]
    own = sheet.scope("stiffener", "s", h=sheet.step("h_st"), t=sheet.step("t_st")).inheriting(
        "epsilon f_y"
    )
    if shape.name != "flat":
        own.alias(b_f=sheet.step("b_f"), t_f=sheet.step("t_f" if sheet.has("t_f") else "t_st"))
    for greater, lesser in shape.proportions:
        if own.value(greater) <= own.value(lesser):
            raise InputError(f"{own.step(greater)}: must be greater than {own.step(lesser)}.")
    for name in ("h_cutout", "cope"):
        clear = own.value("h") - (own.value("t_f") if own.has_own("t_f") else 0)
        if sheet.has(name) and sheet.value(name) >= clear:
            raise InputError(f"{sheet.step(name)}: leaves nothing of the stiffener's web.")
    return Stiffener(1, shape, own)
