"""17.2.3 to 17.2.7: what else the stiffeners of a compressed panel must meet."""

from calctrace.base import LENGTH, NUMBER, Symbol, Text
from calctrace.sheets import NO, YES, Duty, Sheet, Value, distinct
from platetrace.codes.tgl13503 import jumps
from platetrace.codes.tgl13503.members import thin_parts
from platetrace.codes.tgl13503.plates import (
    bent_stiffeners,
    column_method,
    plate_curves,
    stiffener_areas,
    stiffener_strength,
    transverse_stiffeners,
)
from platetrace.codes.tgl13503.plates.plate import Field
from platetrace.codes.tgl13503.plates.struts import Strut
from platetrace.codes.tgl13503.symbols import ratio

TGL = column_method.TGL.with_symbols(
    Symbol(
        "a_w",
        LENGTH,
        "Throat of each stiffener's two fillet welds",
        "Nahtdicke der zwei Kehlnähte jeder Steife",
    ),
    Symbol("r_w", NUMBER, "Share of the welds in the section", "Flächenanteil der Schweißnähte"),
    ratio(
        "ratio_flat",
        "Height over thickness of a flat",
        "Verhältnis $b$/$t$ einer Flachstahlsteife",
        "r_Fl",
    ),
    Symbol(
        "lambda_flat",
        NUMBER,
        "Slenderness, raised so that the buckle cannot lower it",
        "Schlankheitsgrad, so erhöht, dass die Vorbeule ihn nicht senken kann",
        shown="λ_Fl",
    ),
    ratio(
        "utilisation_flat",
        "Utilisation with 30\u00a0% more safety",
        "Ausnutzung mit 30\u00a0% größerer Beulsicherheit",
        "η_Fl",
    ),
    ratio(
        "utilisation_S",
        "Stress in the stiffeners at buckling, over its limit",
        "Steifenspannung unter der kritischen Beulbelastung, bezogen auf ihre Grenze",
        "η_S",
    ),
)

OF_FLAT = TGL.equation("17.2.4", "ratio_flat = max(h[i]/t[i])")
IS_STOCKY = TGL.condition(
    "17.2.4",
    "flats_are_stocky",
    "slenderness <= 80",
    Text(
        "May flats be used without more safety?",
        "Sind Flachstahlsteifen ohne größere Sicherheit zulässig?",
    ),
)
# One curve lower takes at most a tenth of b_m, and so at most a tenth of λ².
WITHOUT_BUCKLE = TGL.equation("17.2.4", "lambda_flat = slenderness/sqrt(0.9)", interpreted=True)
MORE_SAFETY = TGL.equation("17.2.4", "utilisation_flat = 1.3*utilisation")
SOME_MORE_SAFETY = TGL.equation(
    "17.2.4", "utilisation_flat = (1 + 0.3*r_z)*utilisation", interpreted=True
)
ONE_HIGHER = TGL.equation("17.2.5", "n = n/0.9", interpreted=True)
WEAKER = TGL.equation("17.2.5", "utilisation_S = psi_y*sigma_zkr/(0.8*sigma_F_S)", interpreted=True)
WELDS = TGL.equation("17.2.7", "r_w = sum(2*a_w[i]**2)/(b*t + sum(A_S[i]))", interpreted=True)
FEW_WELDS = TGL.condition(
    "17.2.7",
    "has_few_welds",
    "r_w <= 0.003",
    Text(
        "May the welds' residual stresses be neglected?",
        "Dürfen die Schweißeigenspannungen unberücksichtigt bleiben?",
    ),
)

_FLATS = Text("Flats", "Flachstahlsteifen")
_SLENDER_FLATS = Text(
    "Slender flats: 30\u00a0% more safety",
    "Schlanke Flachstahlsteifen: 30\u00a0% größere Sicherheit",
)
_NEAR_STOCKY = jumps.at_limit(
    "The slenderness of a flat", "Der Schlankheitsgrad einer Flachstahlsteife"
)
_BULB_FLAT = Text(
    "A stiffener with $λ$ > 80 is given by its section values. If it is a flat or a bulb flat, it "
    "needs that safety.",
    "Eine Steife mit $λ$ > 80 ist durch Querschnittswerte gegeben. Als Flachstahl- oder "
    "Flachwulststeife braucht sie diese Sicherheit.",
)
_AS_FLATS = Text(
    "The limit of the slenderness holds for bulb flats too.",
    "Die Grenze des Schlankheitsgrades gilt auch für Flachwulststeifen.",
)
_THIN = Text("Thin parts of the stiffeners", "Dünnwandige Teile der Steifen")
_NO_PLATES = Text(
    "A stiffener is given by its section values, without its plates.",
    "Eine Steife ist durch Querschnittswerte gegeben, ohne ihre Teile.",
)
_WEAKER = Text("Stiffeners of a weaker steel", "Steifen geringerer Festigkeit")
_AS_BUILT = Text(
    "A buckle must not ease this rule, so it takes the curve without one.",
    "Eine Vorbeule darf diese Regel nicht erleichtern; es gilt die Linie ohne sie.",
)
_WELDS = Text("Welds", "Schweißnähte")
_RESIDUAL = Text("Residual stresses from the welds", "Schweißeigenspannungen")
_MANY_WELDS = Text(
    "The welds exceed 0.3\u00a0% of the section, so these must be allowed for.",
    "Die Schweißnähte überschreiten 0,3\u00a0% des Querschnitts; sie sind daher zu "
    "berücksichtigen.",
)
_UNCOMPRESSED = Text("The panel is not compressed.", "Das Feld ist nicht gedrückt.")
_NO_FLAT = Text("No flat is compressed.", "Keine Flachstahlsteife ist gedrückt.")
_NO_OTHER = Text(
    "No stiffener other than a flat is compressed.",
    "Außer Flachstahlsteifen ist keine Steife gedrückt.",
)
_NONE_WEAKER = Text(
    "No compressed stiffener has $σ_F,S$ < $σ_F$.", "Keine gedrückte Steife hat $σ_F,S$ < $σ_F$."
)

FLATS = Duty(_FLATS, OF_FLAT.citation, also=(_SLENDER_FLATS,))
THIN = Duty(_THIN, TGL.cite("5"), also=(thin_parts.TITLE,))
WEAKER_STEEL = Duty(_WEAKER, TGL.cite("17.2.5"))
RESIDUAL = Duty(_RESIDUAL, FEW_WELDS.citation, called_by=("sigma_z",), needs=("a_w",))
DUTIES = FLATS, THIN, WEAKER_STEEL, transverse_stiffeners.DUTY, RESIDUAL


def waive(sheet: Sheet, with_welds: bool = True) -> None:
    """Without σ_z, or in tension."""
    for duty in DUTIES:
        if with_welds or duty is not RESIDUAL:
            sheet.waive(duty, _UNCOMPRESSED)


def verify(
    whole: Field, every: list[Strut], as_columns: bool, share: Value | None, has_buckle: bool
) -> None:
    """Under σ_z. `share` is that of a slight one. With `has_buckle`, w_0 has lowered the curve."""
    sheet, compressed = whole.sheet, [each for each in every if each.is_compressed]
    flats(whole, compressed, share, has_buckle)
    own_plates(sheet, compressed)
    if compressed and stiffener_strength.is_weaker(sheet):
        weaker_steel(sheet, compressed, has_buckle)
    else:
        sheet.waive(WEAKER_STEEL, _NONE_WEAKER)
    if compressed and not as_columns:
        stiffener_areas.in_section(sheet, compressed)
    transverse_stiffeners.verify(sheet, compressed)


def own_plates(sheet: Sheet, compressed: list[Strut]) -> None:
    parts = [
        (
            each.sheet.scope(
                plate.name, plate.name[0], b=own.step(plate.width), t=own.step(plate.thickness)
            ).inheriting("sigma_F"),
            plate.is_internal,
        )
        for each in compressed
        for own in [each.stiffener.sheet]
        for plate in each.stiffener.shape.plates
        if not each.is_flat
    ]
    if parts:
        thin_parts.verify(sheet, parts, "longitudinal")
    if any(not each.stiffener.shape.plates for each in compressed):
        # The comparison leaves the rules of proportion out anyway.
        if not sheet.is_in_chapter:
            sheet.leave_out(THIN, why=_NO_PLATES)
    elif not parts:
        sheet.waive(THIN, _NO_OTHER)


def flats(whole: Field, compressed: list[Strut], share: Value | None, has_buckle: bool) -> None:
    sheet, found = whole.sheet, [each for each in compressed if each.is_flat_or_bulb]
    unknown = [
        each
        for each in compressed
        if each.stiffener.shape.name == "section" and not each.stiffener.is_closed
    ]
    if not (found or unknown):
        sheet.waive(FLATS, _NO_FLAT)
        return
    sheet.heading(_FLATS)
    if not all(each.is_flat for each in found):
        sheet.note(_AS_FLATS, IS_STOCKY.citation)
    if unknown:
        own = sheet.scope("sections", "Q")
        if _are_stocky(own, unknown, has_buckle):
            sheet.waive(FLATS, sheet.last_decision, _SLENDER_FLATS)
        else:
            sheet.leave_out(FLATS, why=_BULB_FLAT, title=_SLENDER_FLATS)
    if not found:
        return
    if unlike := {each.stiffener.sizes: each.stiffener.sheet for each in found if each.is_flat}:
        sizes = {name: [own.step(name) for own in unlike.values()] for name in "ht"}
        sheet.verify(sheet.derive(OF_FLAT, named=None, **sizes), _FLATS, "15", is_proportion=True)
    if _are_stocky(sheet, found, has_buckle):
        if not unknown:
            sheet.waive(FLATS, sheet.last_decision, _SLENDER_FLATS)
    elif sheet.has_own("utilisation"):
        sheet.verify(sheet.derive(SOME_MORE_SAFETY if share else MORE_SAFETY), _SLENDER_FLATS)
        if bent_stiffeners.is_called_for(sheet, compressed):
            bent_stiffeners.record_raised(whole, compressed)


def _are_stocky(sheet: Sheet, found: list[Strut], has_buckle: bool) -> bool:
    greatest = max(distinct(map(column_method.own_slenderness, found)), key=lambda each: each.value)
    if has_buckle and sheet.option("effective_plate") == "16.3.1":
        greatest = sheet.derive(WITHOUT_BUCKLE, slenderness=greatest)
    return jumps.decide(sheet, IS_STOCKY, _NEAR_STOCKY, slenderness=greatest)


def weaker_steel(sheet: Sheet, compressed: list[Strut], has_buckle: bool) -> None:
    sheet.heading(_WEAKER)
    critical = sheet.step("sigma_zkr")
    if has_buckle:
        sheet.note(_AS_BUILT)
        own = sheet.scope("without_buckle", "w")
        own.derive(ONE_HIGHER)
        ideal, strength = sheet.step("sigma_zki"), sheet.step("sigma_F")
        critical = plate_curves.critical(own, "z", TGL["sigma_zkr"], ideal, strength, False)
    stress = sheet.derive(WEAKER, psi_y=compressed[0].sheet.step("psi_y"), sigma_zkr=critical)
    sheet.verify(stress, _WEAKER, is_proportion=True)


def welds(sheet: Sheet, struts: list[Strut]) -> None:
    sheet.heading(_WELDS)
    # Each side has its own two welds.
    sides = [
        each.stiffener.one_side["A"]
        for each in struts
        for _ in range(1 + each.stiffener.is_on_both_sides)
    ]
    sheet.derive(WELDS, A_S=sides, a_w=[sheet.step("a_w")] * len(sides))
    if sheet.decide(FEW_WELDS, YES, NO):
        sheet.waive(RESIDUAL, sheet.last_decision)
    else:
        sheet.leave_out(RESIDUAL, why=_MANY_WELDS)
