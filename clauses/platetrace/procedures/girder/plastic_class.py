"""Table 5.2 under plastic stresses: whether a girder may use its plastic resistance."""

from collections.abc import Iterator

from calctrace.base import NUMBER, InputError, Range, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_1 import classification
from platetrace.codes.en1993_1_5.s4_direct_stress import resistance
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder import (
    built_up_flange,
    direct_stress,
    effective_web,
    section_class,
)
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.section_values import PART
from platetrace.sections.girder import INDEX, Flange, Girder
from platetrace.sections.symbols import SECTION
from platetrace.standards import TO_BE_CONFIRMED

EN = section_class.EN.with_symbols(
    *EUROCODE.of("alpha_pl y_a"),
    SECTION["h_s"],
    Symbol(
        "alpha_c", NUMBER, "Compressed share of $c$", "Gedrückter Anteil von $c$", Range(0, 1), "α"
    ),
)
SHARE = EN.equation(
    "Table 5.2", "alpha_c = (alpha_pl*h_s - y_a)/c", at_least=0, at_most=1, interpreted=True
)
# Below one half the limits rise further, which is not used.
OF_WEB = tuple(
    EN.equation(
        "Table 5.2",
        f"limit_{number} = {factor}*epsilon/(13*max(alpha_c, 0.5) - 1)",
        case=TO_BE_CONFIRMED,
    )
    for number, factor in ((1, 396), (2, 456))
)
UNIFORM = tuple(
    EN.equation("Table 5.2", each) for each in ("limit_1 = 33*epsilon", "limit_2 = 38*epsilon")
)
COMPACT = EN.rule(
    "Table 5.2", {"c/t <= limit_1": "part_class = 1", "limit_1 < c/t <= limit_2": "part_class = 2"}
)

_HEADING = Text("Class under plastic stresses", "Querschnittsklasse bei plastischen Spannungen")
_PARTS = Text("The compressed parts", "Die gedrückten Teile")
_LIMITS = Text(
    "To be confirmed: the web's limits between pure bending and uniform compression, as the text "
    "of EN 1993-1-1 was not at hand.",
    "Zu bestätigen: die Grenzwerte des Steges zwischen reiner Biegung und reinem Druck, da "
    "EN 1993-1-1 nicht vorlag.",
)
_YIELDS_FIRST = Text(
    "The section is of class 1 or 2, and is verified with its plastic resistance.",
    "Der Querschnitt gehört zur Klasse 1 oder 2 und wird plastisch nachgewiesen.",
)
_MORE_IS_ALLOWED = Text(
    "The section is of class 1 or 2, so $η_1$ marks first yield and not buckling. With "
    'resistance = "plastic" it may carry more.',
    "Der Querschnitt gehört zur Klasse 1 oder 2; $η_1$ beschreibt daher den Fließbeginn und kein "
    'Beulen. Mit resistance = "plastic" darf er mehr tragen.',
)


def admit(girder: Girder, direct: DirectStress, compressed_share: Value) -> None:
    """Shows the class, or refuses the case."""
    sheet = girder.sheet
    if ribbed := [side for side, each in girder.flanges.items() if each.stiffeners]:
        raise InputError(
            f'resistance = "plastic": is not taken with {ribbed[0]}_stiffeners, as ribs can buckle.'
        )
    sheet.heading(_HEADING)
    own, classes = sheet.scope("compact", ""), []
    with table(own, _PARTS, PART, "c", "t", "alpha_c", "limit_1", "limit_2", "part_class") as rows:
        for row in _limited(own, girder, direct, compressed_share):
            if not _is_compact(row):
                raise InputError(
                    f'resistance = "plastic": needs class 1 or 2, but {row.step("c")} over '
                    f"{row.step('t')} exceeds {row.step('limit_2')} (EN 1993-1-1, Table 5.2)."
                )
            classes.append(rows.add(row).derive(COMPACT))
    if 0.5 + 1e-9 < rows.scopes[-1].value("alpha_c") < 1:
        sheet.warn(_LIMITS, OF_WEB[0].citation)
    sheet.derive(section_class.HIGHEST, part_class=classes)
    sheet.waive(direct_stress.DUTY, _YIELDS_FIRST, resistance.TITLE)


def tell_if_more_is_allowed(girder: Girder, direct: DirectStress, compressed_share: Value) -> None:
    sheet = girder.sheet
    if any(each.stiffeners for each in girder.flanges.values()) or not direct.bent.plates:
        return
    if all(map(_is_compact, _limited(sheet.draft(), girder, direct, compressed_share))):
        sheet.caution(direct.sheet.step("eta_1"), _MORE_IS_ALLOWED, EN.cite("Table 5.2"))


def _is_compact(row: Sheet) -> bool:
    return any(row.holds(condition) for condition, _ in COMPACT.branches)


def _limited(sheet: Sheet, girder: Girder, direct: DirectStress, share: Value) -> Iterator[Sheet]:
    """Scopes with c, t and the limits; the web's comes last. Stiffeners do not count."""
    first, second = (each.flange for each in direct.at_yield)
    both = sheet.value("N_Ed") > 0 or direct_stress.is_biaxial(sheet)
    for flange in (first, second) if both else (first,):
        for name, index, plate, width, is_internal in _plates(flange):
            row = sheet.scope(name, index, **plate.of("t", "epsilon"))
            if width:
                row.alias(c=plate.step(width))
            else:
                legs = {"h_a": plate.step("h"), "b_a": plate.step("b"), "g": plate.step("g")}
                legs |= flange.sheet.of("s_r")
                row.alias(c=row.derive(built_up_flange.FREE_LEG, named=None, **legs))
            row.derive(*(UNIFORM if is_internal else classification.OUTSTAND_LIMITS[:2]))
            yield row
    web = sheet.scope("web", "w", t=sheet.step("t_w"), epsilon=sheet.step("epsilon_ref"))
    if edges := effective_web.clear_of_joints(web):
        web.alias(c=edges)
        web.derive(SHARE, alpha_pl=share)
    else:
        web.alias(c=sheet.step("h_s"), alpha_c=share)
    if direct_stress.is_bent_sideways(girder):
        web.derive(*UNIFORM)
    else:
        web.derive(*OF_WEB)
    yield web


def _plates(flange: Flange) -> Iterator[tuple[str, str, Sheet, str, bool]]:
    side, index = flange.side, INDEX[flange.side]
    if flange.has_outstand:
        yield f"{side}_outstand", f"{index},c", flange.sheet, "c", False
    if flange.joins_webs:
        yield f"{side}_panel", f"{index},p", flange.sheet, "b", True
    for part in (each for each in flange.parts if each.kind == "angles"):
        yield f"{side}_middle", f"{index},m", flange.sheet, "s_r", True
        yield f"{side}_angles", f"{index},{part.index}", part.sheet, "", False
    for part in flange.cover_plates:
        name, own = f"{side}_{part.name}", f"{index},{part.index}"
        yield f"{name}_inner", own, part.sheet, "b_held", True
        if part.sheet.value("c") > 0:
            yield f"{name}_outstand", f"{own},c", part.sheet, "c", False
