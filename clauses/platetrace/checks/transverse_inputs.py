"""A transverse stiffener's section, as two checks ask for it."""

from collections.abc import Iterator
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Choice, Default, Field, Number, Sheet
from platetrace.checks import common
from platetrace.codes.en1993_1_5.s9_stiffeners import transverse_section
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures import transverse
from platetrace.sections import bulb
from platetrace.sections.shapes import SHAPES
from platetrace.sections.stiffeners import Stiffener, stiffener_alone
from platetrace.sections.symbols import STIFFENER

_OF_TORSION = ("I_T", "20 cm^4"), ("I_p", "1800 cm^4")
# What a shape's own scope calls these inputs.
_OWN_NAMES = {"h": "h_st", "t": "t_st"}


def section_inputs(sides: str, h_st: str, t_st: str, may_twist: bool = False) -> tuple[Field, ...]:
    """With these examples. A check in which it `may_twist` needs more of a given section."""
    return (
        Choice(
            "shape",
            Text("Shape of the stiffener", "Form der Steife"),
            {name: shape.wording for name, shape in SHAPES.items()},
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
        Number(
            STIFFENER["b_f"],
            "120 mm",
            help="Of a tee or an angle. Of a trapezoid, between its webs' centre lines.",
        ),
        Number(STIFFENER["t_f"], "16 mm", help="If it is not t_st."),
        Number(STIFFENER["b_root"], "200 mm", help="Of a trapezoid, or of a closed section."),
        Number(bulb.GEOMETRY["c"], "28 mm", help="Of a bulb flat, if it is not the table's."),
        Number(bulb.GEOMETRY["r"], "8 mm", help="Likewise."),
        Number(STIFFENER["A"], "2400 mm²", help='With I and z, for shape = "section": one side.'),
        Number(STIFFENER["I"], "450 cm^4"),
        Number(STIFFENER["z"], "75 mm"),
        *(Number(STIFFENER[name], example) for name, example in _OF_TORSION if may_twist),
    )


def section(sheet: Sheet) -> Stiffener:
    stiffener = _stiffener(sheet)
    sheet.alias(t=sheet.step("t_w"), b=sheet.step("b" if sheet.has("b") else "h_w"))
    common.material(sheet, [stiffener], sheet.step("t_w"))
    if stiffener.shape.equations:
        sheet.heading(Text("The stiffener alone", "Die Steife allein"))
        if stiffener.shape.name == "bulb":
            sheet.warn(bulb.TO_BE_CONFIRMED)
        sheet.show(*stiffener.lines)
        stiffener.sheet.derive(*stiffener.shape.equations)
    sheet.heading(
        Text("The stiffener with its share of the web", "Die Steife mit mitwirkendem Steg")
    )
    transverse_section.section(sheet, stiffener)
    sheet.figure(transverse.CAPTION, partial(transverse.draw, sheet, stiffener), leads=True)
    return stiffener


def gaps(sheet: Sheet) -> Iterator[str]:
    shape = SHAPES[str(sheet.option("shape"))]
    for key in (each.key for each in shape.inputs if each.required):
        if key not in ("y", "t_f", *_OWN_NAMES) and not sheet.has(key):
            yield f'{key}: missing, but needed with shape = "{shape.name}".'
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
    names = {each.key: _OWN_NAMES.get(each.key, each.key) for each in shape.inputs}
    given = {name: sheet.step(key) for name, key in names.items() if sheet.has(key)}
    if "t_f" in names:
        given.setdefault("t_f", given["t"])
    own = sheet.scope("stiffener", "s", **given).inheriting("epsilon f_y")
    stiffener = stiffener_alone(own)
    if faults := list(_misfits(sheet, stiffener)):
        raise InputError(*faults)
    return stiffener


def _misfits(sheet: Sheet, stiffener: Stiffener) -> Iterator[str]:
    step, size = stiffener.sheet.step, stiffener.size
    if size("z") >= size("h"):
        yield f"{step('z')}: must be less than {step('h')}."
    for length in transverse_section.lengths(sheet) if stiffener.is_closed else ():
        if length.value <= 2 * stiffener.reach:
            yield f"{length}: leaves no plate between the stiffeners."
    # A bulb is at most 1.4 times as deep as it stands out.
    clear = size("h") - size("t_f") - (1.4 * size("c") if stiffener.shape.name == "bulb" else 0)
    for cut in (sheet.step(name) for name in ("h_cutout", "cope") if sheet.has(name)):
        if stiffener.is_closed or not stiffener.shape.equations:
            yield f"{cut}: a cut-out needs an open stiffener that is given by its plates."
        elif cut.value >= clear:
            yield f"{cut}: leaves nothing of the stiffener's web."
