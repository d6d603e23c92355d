"""German annex, NCI to 4.5.1(3): stiffeners with γ < 25 are neglected."""

from calctrace.base import Text, joined
from calctrace.sheets import NO, YES, Choice, Default, Duty, Sheet, table
from platetrace.codes.en1993_1_5.annex_a import orthotropic_plate
from platetrace.codes.en1993_1_5.s9_stiffeners import participating_plate
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener
from platetrace.standards import GERMAN_ANNEX

NA = GERMAN_ANNEX.with_symbols(orthotropic_plate.EN["gamma"])

STIFF_ENOUGH = NA.condition(
    "NCI to 4.5.1(3)",
    "stiff_enough",
    "gamma >= 25",
    Text("Are the stiffeners stiff enough to count?", "Dürfen die Längssteifen angesetzt werden?"),
)
READING = Choice(
    "weak_stiffeners",
    Text("The limit $γ$ ≥ 25 applies to", "Die Grenze $γ$ ≥ 25 gilt für"),
    {
        "panel": Text("the whole panel", "das Gesamtfeld"),
        "each": Text("each stiffener", "jede Steife"),
    },
    "each",
    default=Default("panel", NA.cite("NCI to 4.5.1(3)", interpreted=True)),
    help="Under the German annex only.",
)

_STIFFNESS = Text("Least stiffness of the stiffeners", "Mindeststeifigkeit der Längssteifen")
_NEGLECTED = Text(
    "With $γ$ < 25, the sheet neglects {stiffeners} under direct stress. A given stress must have "
    "been found in the same way.",
    "Wegen $γ$ < 25 vernachlässigt die Berechnung bei Längsspannungen {stiffeners}. Eine "
    "angegebene Spannung muss ebenfalls ohne sie ermittelt sein.",
)
_ALL = Text("the stiffening ({label} = {amount})", "die Aussteifung ({label} = {amount})")
_ONE = Text("stiffener {number} ({label} = {amount})", "Steife {number} ({label} = {amount})")
_IS, _ARE = Text("is", "liegt"), Text("are", "liegen")
_WEAK_ALONE = Text(
    "The limit of 25 is applied to $γ$ of the whole panel, as Annex A defines it. Taken alone, "
    '{stiffeners} {verb} below it. Set weak_stiffeners = "each" to neglect such stiffeners.',
    "Die Grenze 25 wird auf $γ$ des Gesamtfeldes angewendet, wie in Anhang A definiert. Für sich "
    'allein {verb} {stiffeners} darunter. Mit weak_stiffeners = "each" entfallen solche Steifen.',
)
_LIMIT = Text(
    "Taken alone, {count} of them lie below the limit of 25.",
    "Für sich allein liegen davon {count} unter der Grenze 25.",
)
_NEAR = Text(
    "$γ$ is near 25, below which stiffeners are neglected. On the other side of that {outcome}.",
    "$γ$ liegt nahe 25; darunter werden Steifen vernachlässigt. Auf der anderen Seite {outcome}.",
)
_NOT_SAFE = Text(
    "Neglecting the stiffeners is not on the safe side here. If they counted, {outcome}.",
    "Die Steifen zu vernachlässigen liegt hier nicht auf der sicheren Seite. Mit ihnen {outcome}.",
)
_BOWED = Duty(
    Text("The measured bow under direct stress", "Die gemessene Verformung unter Längsspannungen"),
    STIFF_ENOUGH.citation,
)
_TAKEN_AS_FLAT = Text(
    "Its stiffener is neglected, so the plate counts as flat. nonlinear-panel takes the bow "
    "as it is.",
    "Ihre Steife wird vernachlässigt; das Blech gilt daher als eben. nonlinear-panel setzt die "
    "Verformung an.",
)
_MOST_NAMED = 4


def are_judged_one_by_one(sheet: Sheet) -> bool:
    return sheet.option("weak_stiffeners") == "each"


def those_that_count(sheet: Sheet, stiffeners: list[Stiffener], level: int) -> list[Stiffener]:
    sheet.heading(_STIFFNESS, level)
    counted = _stiff_enough(sheet, stiffeners)
    neglected = [each.sheet for each in stiffeners if each not in counted]
    if any(each.has_own("w_B") and each.value("w_B") for each in neglected):
        sheet.leave_out(_BOWED, why=_TAKEN_AS_FLAT)
    return counted


def _stiff_enough(sheet: Sheet, stiffeners: list[Stiffener]) -> list[Stiffener]:
    citation = STIFF_ENOUGH.citation
    if are_judged_one_by_one(sheet):
        if weak := _weak_alone(sheet, stiffeners):
            sheet.warn(_NEGLECTED(stiffeners=_named(weak)), citation)
        return [each for each in stiffeners if each not in weak]
    orthotropic_plate.stiffness(sheet, stiffeners)
    if sheet.decide(STIFF_ENOUGH, YES, NO) == _is_crossed(sheet):
        gamma = sheet.step("gamma")
        sheet.warn(_NEGLECTED(stiffeners=_ALL(label=gamma.label, amount=gamma.amount)), citation)
        return []
    if len(stiffeners) > 1 and (weak := _weak_alone(sheet, stiffeners)):
        sheet.warn(
            _WEAK_ALONE(stiffeners=_named(weak), verb=_ARE if len(weak) > 1 else _IS), citation
        )
    return stiffeners


def _is_crossed(own: Sheet, is_neglected: bool = True) -> bool:
    """γ goes with the cube of a height, so a tenth of it is near."""
    gamma, citation = own.value("gamma"), STIFF_ENOUGH.citation
    if abs(gamma - 25) <= 2.5:
        return own.crosses(_NEAR, citation)
    return gamma < 25 and is_neglected and own.crosses(_NOT_SAFE, citation, only_if_worse=True)


def _weak_alone(sheet: Sheet, stiffeners: list[Stiffener]) -> dict[Stiffener, Sheet]:
    if not sheet.has_own("I_p"):
        sheet.derive(orthotropic_plate.I_P)
    columns = (*participating_plate.COLUMNS, "gamma")
    with table(sheet, participating_plate.TITLE, STIFFENER_ROW, *columns) as rows:
        strips = participating_plate.strips(sheet, rows, stiffeners)
        for strip in strips:
            strip.derive(orthotropic_plate.GAMMA, I_sl=strip.step("I_sl_1"))
    pairs = zip(stiffeners, strips, strict=True)
    weak = {
        stiffener: strip
        for stiffener, strip in pairs
        if strip.holds(STIFF_ENOUGH) == _is_crossed(strip, are_judged_one_by_one(sheet))
    }
    sheet.note(_LIMIT(count=len(weak)), STIFF_ENOUGH.citation)
    return weak


def _named(weak: dict[Stiffener, Sheet]) -> Text:
    """Without a scope's index, so that a panel that is calculated twice warns once."""
    names = [
        _ONE(number=each.name, label=NA["gamma"].label, amount=weak[each].step("gamma").amount)
        for each in sorted(weak, key=lambda each: each.number)
    ]
    return joined(names, _MOST_NAMED)
