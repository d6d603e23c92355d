"""4.3(2) for the parts on a flange's plate, and the flange with them as one."""

from dataclasses import replace

from calctrace.base import ANY, AREA, LENGTH, NUMBER, REDUCTION, SECOND_MOMENT, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    effective_width,
    single_plate,
    stiffener_plates,
)
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder import effective_flange
from platetrace.procedures.girder.effective_flange import EffectiveFlange, Flanges
from platetrace.sections import flange_parts
from platetrace.sections.flange_parts import Part
from platetrace.sections.girder import FLANGE, INDEX, Flange, Girder
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    *SECTION.of("A A_f e e_f c I_0 g h z"),
    *flange_parts.GEOMETRY.of("b_held h_a b_a t_a"),
    effective_flange.EN["A_f_eff"],
    Symbol(
        "k_f",
        NUMBER,
        "Share that the flange plate keeps",
        "Wirksamer Anteil des Gurtbleches",
        REDUCTION,
    ),
    Symbol(
        "k_p", NUMBER, "Share that the cover plate keeps", "Wirksamer Anteil der Lamelle", REDUCTION
    ),
    Symbol(
        "b_in_eff",
        LENGTH,
        "Effective width between its supports",
        "Wirksame Breite zwischen den Stützungen",
    ),
    Symbol(
        "A_p_eff",
        AREA,
        "Effective area of the cover plate",
        "Effektive Fläche der Lamelle",
        shown="A_e",
    ),
    Symbol(
        "I_p_eff",
        SECOND_MOMENT,
        "Own second moment of that area",
        "Eigenträgheitsmoment dieser Fläche",
        shown="I_e",
    ),
    Symbol(
        "A_f_all",
        AREA,
        "Area of the flange with its parts",
        "Fläche des Gurtes mit allen Teilen",
        shown="A",
    ),
    Symbol(
        "e_f_all",
        LENGTH,
        "From the plate's mid-plane in to their centroid",
        "Abstand ihres Schwerpunktes von der Blechmittelebene, nach innen",
        ANY,
        "e",
    ),
    Symbol("s_r", LENGTH, "Distance of the rivet lines", "Abstand der Nietreihen"),
)


def _equation(written: str) -> Equation:
    return EN.equation("4.3(2)", written, interpreted=True)


OF_FLANGE = _equation("k_f = A_f_eff/A_f")
KEPT = {
    False: _equation("k_p = k_f*b_in_eff/b"),
    True: _equation("k_p = k_f*(b_in_eff + 2*b_eff)/b"),
}
WHOLE_PLATE = _equation("k_f = 1")
EFFECTIVE = _equation("A_p_eff = k_p*A"), _equation("I_p_eff = k_p*I_0")
AREA_OF_ALL = _equation("A_f_all = A_f + sum(A[i])")
CENTROID = {
    False: _equation("e_f_all = sum(A[i]*e[i])/A_f_all"),
    True: _equation("e_f_all = (A_f*e_f + sum(A[i]*e[i]))/A_f_all"),
}
LEVEL = {"top": _equation("z = t/2 + e_f"), "bottom": _equation("z = h - t/2 - e_f")}
FREE_LEG = EN.equation("4.4(1)", "c = max(b_a - (s_r - t_w)/2, h_a - g)", interpreted=True)
STOCKY_ANGLES = EN.condition(
    "4.4(2)",
    "angles_are_stocky",
    "max(b_a - (s_r - t_w)/2, h_a - g)/t_a <= 13.9*epsilon",
    Text(
        "The angles' legs beyond the rivet lines do not buckle",
        "Die Winkelschenkel jenseits der Nietreihen beulen nicht",
    ),
    interpreted=True,
)
STOCKY_MIDDLE = EN.condition(
    "4.4(2)",
    "middle_is_stocky",
    "s_r/t <= 38.2*epsilon",
    Text(
        "The flange plate does not buckle between the rivet lines",
        "Das Gurtblech beult zwischen den Nietreihen nicht",
    ),
    interpreted=True,
)

_OF = Text("{flange}: {part}", "{flange}: {part}")
_HELD = Text("{part}, between its supports", "{part}, zwischen den Stützungen")
_OVERHANG = Text("{part}, outstand", "{part}, Überstand")
_RIDES = Text(
    "A cover plate buckles on its own between its welds or rivet lines, and beyond them. Of what "
    "is left it keeps the same share as the flange plate that carries it.",
    "Eine Lamelle beult für sich zwischen ihren Nähten oder Nietreihen und außerhalb davon. Vom "
    "Rest behält sie denselben Anteil wie das Gurtblech, das sie trägt.",
)
_WHOLE = Text("{flange} with all its parts", "{flange} mit allen Teilen")


def with_parts(plate: EffectiveFlange, buckles: bool) -> EffectiveFlange:
    """What lies at the web loses nothing."""
    flange, own = plate.flange, plate.sheet
    if buckles and flange.is_riveted:
        require_stocky(own, flange)
    is_reduced = own.has_own("A_f_eff")
    if not (flange.cover_plates and (buckles or is_reduced)):
        return replace(plate, parts=flange.parts)
    if is_reduced:
        own.derive(OF_FLANGE, A_f=flange.sheet.step("A_f"))
    else:
        own.derive(WHOLE_PLATE)
    found = replace(plate, parts=[], of_parts=[])
    for part in flange.parts:
        found.parts.append(_cover_plate(found, part, buckles) if part.kind == "plate" else part)
    return found


def as_wholes(flanges: Flanges, is_stretched: bool) -> Flanges:
    """For the plastic moments. The second is in tension, and both if the section `is_stretched`."""
    first, second = flanges
    return as_whole(first, is_stretched), as_whole(second, True)


def as_whole(effective: EffectiveFlange, is_net: bool) -> EffectiveFlange:
    """Its scope then has the A_f and e_f of the plate and all parts."""
    flange, plate = effective.flange, effective.sheet
    parts = [*effective.parts, *([flange.holes] if flange.holes and is_net else [])]
    if not parts:
        return effective
    plate.heading(_WHOLE(flange=FLANGE[flange.side]), 2)
    return replace(effective, sheet=_summed(plate.scope("whole", "f"), plate, parts), parts=[])


def gross_wholes(sheet: Sheet, girder: Girder) -> dict[str, Sheet]:
    """A and z of each flange that has parts, without buckling."""
    found: dict[str, Sheet] = {}
    for side, flange in girder.flanges.items():
        is_net = sheet.value("N_Ed") < 0
        if parts := [*flange.parts, *([flange.holes] if flange.holes and is_net else [])]:
            own = sheet.scope(f"{side}_whole", INDEX[side], t=flange.sheet.step("t"))
            own.alias(A=_summed(own, flange.sheet, parts).step("A_f"))
            own.derive(LEVEL[side])
            found[side] = own
    return found


def _summed(own: Sheet, plate: Sheet, parts: list[Part]) -> Sheet:
    is_ribbed = plate.has_own("e_f")
    each = {name: [part.sheet.step(name) for part in parts] for name in "Ae"}
    known = plate.of("A_f", "e_f") if is_ribbed else plate.of("A_f")
    centroid = own.derive(AREA_OF_ALL, CENTROID[is_ribbed], named=None, **each, **known)
    own.alias(A_f=own.step("A_f_all"), e_f=centroid)
    return own


def _cover_plate(flange: EffectiveFlange, part: Part, buckles: bool) -> Part:
    gross, title = part.sheet, _OF(flange=FLANGE[flange.flange.side], part=part.title)
    own = flange.sheet.scope(part.name, part.index, **gross.of("b", "t", "e", "f_y", "epsilon"))
    own.heading(title, 2)
    if not buckles:
        own.alias(k_p=own.step("k_f"))
    else:
        own.note(_RIDES)
        held = _buckled(own.scope("inner", "in", b_bar=gross.step("b_held")), INTERNAL)
        flange.of_parts.append((_HELD(part=title), held, True))
        widths = {"b_in_eff": held.step("b_eff")}
        if gross.value("c") > 0:
            outstand = _buckled(own.scope("outstand", "c", b_bar=gross.step("c")), FREE_EDGE)
            flange.of_parts.append((_OVERHANG(part=title), outstand, False))
            widths |= outstand.of("b_eff")
        own.derive(KEPT["b_eff" in widths], named=None, **widths)
    own.derive(*EFFECTIVE, named=None, **gross.of("A", "I_0"))
    own.alias(A=own.step("A_p_eff"), I_0=own.step("I_p_eff"))
    return replace(part, sheet=own)


def _buckled(plate: Sheet, support: str) -> Sheet:
    plate.derive(stiffener_plates.UNIFORM)
    effective_width.area(plate, single_plate.effective_widths(plate, support))
    return plate


def require_stocky(own: Sheet, flange: Flange) -> None:
    (angles,) = (each.sheet for each in flange.parts if each.kind == "angles")
    lines, advice = own.step("s_r"), "Riveted flanges this slender are not covered."
    own.heading(FLANGE[flange.side], 2)
    own.require(STOCKY_MIDDLE, advice)
    sizes = {"h_a": angles.step("h"), "b_a": angles.step("b"), "t_a": angles.step("t")}
    own.require(STOCKY_ANGLES, advice, s_r=lines, **sizes, **angles.of("g", "epsilon"))
