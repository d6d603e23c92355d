"""The yield strength of each plate of a girder, by its own thickness."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from calctrace.base import STRESS, InputError, Symbol
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_1 import steel
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width, hybrid
from platetrace.sections import girder_parts
from platetrace.sections.flange_parts import Part
from platetrace.sections.girder import INDEX, SIDES, Fibre, Flange, Girder
from platetrace.sections.stiffeners import Stiffener, thicknesses

OF_FLANGE = {
    side: Symbol(
        f"f_y_{side}",
        STRESS,
        f"Yield strength of the {side} flange",
        f"Streckgrenze des {german}",
        shown=f"f_y,{INDEX[side]}",
    )
    for side, german in zip(SIDES, ("Obergurtes", "Untergurtes"), strict=True)
}
EN = steel.EN.with_symbols(
    *OF_FLANGE.values(),
    Symbol("f_y_st", STRESS, "Yield strength by its thickness", "Streckgrenze nach ihrer Dicke"),
    Symbol("f_y_pl", STRESS, "Least strength of a flange's parts", "Kleinste Streckgrenze im Gurt"),
)
LESSER = EN.equation("3.2.1", "f_yf = min(f_y_top, f_y_bottom)", interpreted=True)


def with_strengths(girder: Girder) -> Girder:
    """Each flange's scope gets its f_yf, and as f_y_pl the least of its parts.

    The girder's f_yf is the lesser flange's, f_y_ref the greater's, and f_y_min the least of all
    that is verified elastically.
    """
    sheet = girder.sheet
    _web(girder)
    strengths = _flanges(girder)
    effective_width.material_factors(sheet)
    for side, flange in girder.flanges.items():
        _dress(sheet, flange, strengths[side])
    stronger = max(
        (each.sheet for each in girder.flanges.values()), key=lambda own: own.value("f_y")
    )
    sheet.alias(f_y_ref=stronger.step("f_y"), epsilon_ref=stronger.step("epsilon"))
    if stronger.step("f_y") is not sheet.step("f_yf") and stronger.value("f_y") == sheet.value(
        "f_yw"
    ):
        sheet.alias(f_y_ref=sheet.step("f_yw"))
    hybrid.admit(sheet)
    fibres = list(_fibres(girder))
    sheet.alias(f_y_min=_least(each.f_y for each in fibres))
    is_plain = not fibres[2:] and all(each.f_y is sheet.step("f_yf") for each in fibres)
    return girder if is_plain else replace(girder, fibres=fibres)


def of_stiffener(stiffener: Stiffener, plate: Value) -> Value:
    """The plate's strength, unless the stiffener's thickness gives less."""
    own = stiffener.sheet
    return _least([plate, own.step("f_y_st")]) if own.has_own("f_y_st") else plate


def _web(girder: Girder) -> None:
    sheet = girder.sheet
    plates = thicknesses(girder.nominal, girder.stiffeners)
    is_graded = _is_graded(sheet, "f_yw")
    steel.yield_strength(
        sheet, plates[:1] if is_graded and _differ(sheet, plates) else plates, "f_yw"
    )
    for each in girder.stiffeners if is_graded else ():
        _by_thickness(each, sheet.step("f_yw"), sheet)


def _flanges(girder: Girder) -> dict[str, Value]:
    sheet, flanges = girder.sheet, girder.flanges
    plates = [t for each in flanges.values() for t in thicknesses(each.nominal, each.stiffeners)]
    is_graded = _is_graded(sheet, "f_yf")
    graded = [side for side in SIDES if is_graded and not sheet.has(f"f_y_{side}")]
    is_given = any(sheet.has(each.name) for each in OF_FLANGE.values())
    if not (is_given or (is_graded and _differ(sheet, plates))):
        steel.yield_strength(sheet, plates, "f_yf")
        return dict.fromkeys(SIDES, sheet.step("f_yf"))
    for side, symbol in OF_FLANGE.items():
        if not sheet.has(symbol.name) and sheet.has("f_yf"):
            sheet.alias(**{symbol.name: sheet.step("f_yf")})
        steel.yield_strength(sheet, [flanges[side].nominal], symbol.name, symbol)
    found: dict[str, Value] = {side: sheet.step(OF_FLANGE[side].name) for side in SIDES}
    for side in graded:
        for each in flanges[side].stiffeners:
            _by_thickness(each, found[side], sheet)
    lesser = _least(found.values())
    sheet.alias(f_yf=lesser if sheet.has("f_yf") else sheet.derive(LESSER))
    if sheet.is_on("iterate") and not is_given and lesser.value <= sheet.value("f_yw"):
        # 4.4(4) is not applied to a hybrid girder, so no flange may count for more than the web.
        found = {side: _least([each, sheet.step("f_yw")]) for side, each in found.items()}
    return found


def _is_graded(sheet: Sheet, name: str) -> bool:
    return sheet.has("steel") and not (sheet.has(name) or sheet.has("f_y"))


def _differ(sheet: Sheet, plates: list[Value]) -> bool:
    ordered = sorted(plates, key=lambda each: each.value)
    return steel.by_grade(sheet, ordered[0]) != steel.by_grade(sheet, ordered[-1])


def _by_thickness(stiffener: Stiffener, plate: Value, girder: Sheet) -> None:
    """One of the girder's grade is not of a weaker steel, even if the case says its f_y."""
    own, thickest = stiffener.sheet, max(stiffener.thicknesses, key=lambda each: each.value)
    strength = steel.by_grade(girder, thickest)
    if strength >= plate.value or own.option("steel") != girder.option("steel"):
        return
    if not own.has_own("f_yk_St"):
        steel.of_grade(own, thickest, EN["f_y_st"])
    elif strength <= own.value("f_yk_St") <= plate.value:
        own.alias(f_y_st=own.own.pop("f_yk_St"))


def _dress(sheet: Sheet, flange: Flange, f_y: Value) -> None:
    own = flange.sheet
    own.alias(f_y=f_y, f_yf=f_y, epsilon=_epsilon(own, f_y, sheet))
    own.alias(epsilon_f=own.step("epsilon"))
    for part in flange.parts:
        _of_part(sheet, flange, part)
    ribs = (of_stiffener(each, f_y) for each in flange.stiffeners)
    own.alias(f_y_pl=_least([f_y, *ribs, *(each.sheet.step("f_y") for each in flange.parts)]))


def _of_part(sheet: Sheet, flange: Flange, part: Part) -> None:
    own = part.sheet
    if not part.nominal:
        own.alias(f_y=sheet.step("f_yw") if part.kind == "web_edge" else flange.sheet.step("f_y"))
        return
    if own.has_own("f_y") and own.has_own("steel"):
        raise InputError(f"{own.prefix}f_y and {own.prefix}steel: give only one of them.")
    numbers = (f"f_y_{flange.side}", "f_yf", "f_y")
    if own.has_own("f_y"):
        steel.warn_if_unusual(own, own.step("f_y"))
    elif own.has_own("steel") or not any(map(sheet.is_given, numbers)):
        steel.of_grade(own, part.nominal, EN["f_y"], f"{own.prefix}f_y")
    else:
        own.alias(f_y=flange.sheet.step("f_y"))
    own.alias(epsilon=_epsilon(own, own.step("f_y"), sheet))


def _epsilon(own: Sheet, f_y: Value, girder: Sheet) -> Value:
    for strength, factor in (("f_yf", "epsilon_f"), ("f_yw", "epsilon")):
        if girder.value(strength) == f_y.value:
            return girder.step(factor)
    return own.derive(effective_width.EPSILON, f_y=f_y)


def _fibres(girder: Girder) -> Iterator[Fibre]:
    """The two flange plates first. What lies inside one of them counts as if at its mid-plane."""
    for side, flange in girder.flanges.items():
        f_y = flange.sheet.step("f_y")
        inside = [each.sheet.step("f_y") for each in flange.parts if each.kind != "plate"]
        ribs = (of_stiffener(each, f_y) for each in flange.stiffeners)
        yield Fibre(side, INDEX[side], _least([f_y, *inside, *ribs]))
    for flange in girder.flanges.values():
        for part in flange.cover_plates:
            yield Fibre(*girder_parts.names_of(flange, part), part.sheet.step("f_y"))
    for each in girder.carrying_stiffeners:
        if each.sheet.has_own("f_y_st"):
            yield Fibre(f"stiffener_{each.number}", f"st{each.number}", each.sheet.step("f_y_st"))


def _least(strengths: Iterable[Value]) -> Value:
    return min(strengths, key=lambda each: each.value)
