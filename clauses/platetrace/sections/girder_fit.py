"""Which keys of a girder go together, and whether their dimensions fit."""

from collections.abc import Iterator

from calctrace.sheets import Sheet
from platetrace.sections import flange_parts
from platetrace.sections.girder import BOXES, SIDES, Side


def single(sheet: Sheet, key: str) -> Sheet | None:
    """The scope of an input that is one table of keys."""
    return next(iter(sheet.parts[key]), None)


def joins_webs(sheet: Sheet, side: Side) -> bool:
    return sheet.option("section") in (BOXES if side == "bottom" else ("box",))


def misfits(sheet: Sheet, is_box: bool) -> Iterator[str]:
    step, t_w = sheet.step, sheet.value("t_w")
    for side in SIDES:
        b, s, joins = f"b_{side}", f"s_{side}", joins_webs(sheet, side)
        if sheet.value(b) <= (1 + joins) * t_w:
            yield f"{step(b)}: must be greater than {'twice ' * joins}{step('t_w')}."
        elif joins and sheet.has(s) and not t_w < sheet.value(s) <= sheet.value(b) - t_w + 1e-9:
            yield f"{step(s)}: the webs, {step('t_w')}, overlap or do not fit on {step(b)}."
        if is_box and not joins and not sheet.has(s):
            yield f"{s}: missing. An open box needs it to place its two top flanges."
        elif is_box and not joins and sheet.value(s) <= sheet.value(b):
            yield f"{step(s)}: the two top flanges, each {step(b)}, touch or overlap."
        if not is_box and sheet.has(s):
            yield f'{s}: needs section = "box".'
        if sheet.parts[f"{side}_stiffeners"]:
            if is_box and not joins:
                yield f"{side}_stiffeners: the top flanges of an open box cannot have them."
            elif sheet.has("r_root") or single(sheet, f"{side}_rivets"):
                yield f"{side}_stiffeners: a rolled or riveted flange cannot have them."
        for each in sheet.parts[f"{side}_stiffeners"]:
            if each.has_own("sides") and each.option("sides") == "both":
                yield f'{each.prefix}sides = "both": is for the web. A flange has ribs on one face.'
        yield from _misriveted(sheet, side, is_box)
    for key in ("a_w", "f_y_top", "f_y_bottom") if sheet.has("r_root") else ():
        if sheet.has(key):
            yield f"{key}: is not taken for a rolled section. Leave it out."
    if sheet.has("r_root") and sheet.parts["web_steps"]:
        yield "web_steps: is not taken for a rolled section. Leave it out."
    if sheet.has("a_w") and 4 * sheet.value("a_w") >= sheet.value("h_w"):
        yield f"{step('a_w')}: the welds do not fit on {step('h_w')}."
    lists = ("stiffeners", *(f"{side}_stiffeners" for side in SIDES))
    if not sheet.has("a") and any(sheet.parts[key] for key in lists):
        yield "a: missing. Longitudinal stiffeners need transverse stiffeners (4.5.3)."


def _misriveted(sheet: Sheet, side: Side, is_box: bool) -> Iterator[str]:
    angles, rivets = single(sheet, f"{side}_angles"), single(sheet, f"{side}_rivets")
    if angles and (is_box or sheet.has("r_root") or sheet.has("a_w")):
        yield f"{side}_angles: are for an I-section of plates, without a_w."
    elif angles and not rivets:
        yield f"{side}_rivets: missing. Flange angles need their rivets' holes and lines."
    elif rivets and is_box:
        yield f"{side}_rivets: are for an I-section."
    elif rivets:
        yield from flange_parts.misfits(sheet, side, angles, rivets)
