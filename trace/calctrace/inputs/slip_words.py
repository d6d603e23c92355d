"""Words a slip of the pen: the input as it was typed, and what it would be in another unit."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from calctrace.base import units
from calctrace.base.text import Text, decimal_mark, joined, verbatim
from calctrace.base.units import Unit
from calctrace.inputs.typed import unit, unit_of
from calctrace.sheets.plausible import Ratio, Usual
from calctrace.sheets.steps import Given, Remark, Value

# Units that are taken for one another, the likelier first.
_RIVALS = {
    kind.base: names.split()
    for kind, names in (
        (units.LENGTH, "mm m cm"),
        (units.AREA, "mm2 cm2 m2"),
        (units.MODULUS, "mm3 cm3 m3"),
        (units.SECOND_MOMENT, "mm4 cm4 m4"),
        (units.FORCE, "kN N MN"),
        (units.MOMENT, "kNm Nm MNm kNcm Nmm"),
        (units.STRESS, "MPa GPa kN/cm2 kp/cm2 kPa Pa"),
    )
}
_IN_POND = (("kp", "Mp"), ("Mpm", "kpm", "Mpcm", "kpcm"))

_OUTSIDE = Text(
    "{entry} ({meaning}) lies outside the usual range of {low} to {high}. {advice}",
    "{entry} ({meaning}) liegt außerhalb des üblichen Bereichs von {low} bis {high}. {advice}",
)
_OUT_OF_PROPORTION = Text(
    "{entry} ({meaning}) is out of proportion to {others}: {ratio} = {value} lies outside the "
    "usual range of {low} to {high}. {advice}",
    "{entry} ({meaning}) passt nicht zu {others}: {ratio} = {value} liegt außerhalb des üblichen "
    "Bereichs von {low} bis {high}. {advice}",
)
_EXCESSIVE = Text(
    "{entry} ({meaning}) is far more than this part can carry. {advice}{or_else}",
    "{entry} ({meaning}) ist weit mehr, als dieses Bauteil tragen kann. {advice}{or_else}",
)
_SLIGHT = Text(
    "{entry} ({meaning}) is next to nothing for this part. {advice}",
    "{entry} ({meaning}) ist für dieses Bauteil verschwindend klein. {advice}",
)
_SWAPPED = Text(
    "{entry} ({meaning}) and {other} ({other_meaning}) are implausible. Are they swapped?",
    "{entry} ({meaning}) und {other} ({other_meaning}) sind unplausibel. Sind sie vertauscht?",
)
_ABOVE_OWN = Text(
    "{entry} ({meaning}) is far more than the {own} that follow from the other inputs. {advice}",
    "{entry} ({meaning}) ist weit mehr als die {own}, die aus den übrigen Eingaben folgen. "
    "{advice}",
)
_MEANT = Text("Did you mean {amount}?", "Ist {amount} gemeint?")
_MEANT_THAT_IS = Text(
    "Did you mean {amount}, that is {same}?", "Ist {amount} gemeint, also {same}?"
)
_OR_THE_PART = Text(" If it is right, check the dimensions.", " Sonst die Abmessungen prüfen.")
_CHECK = Text("Check value and unit.", "Wert und Einheit prüfen.")
_CHECK_NUMBER = Text("Check the value.", "Wert prüfen.")


def typed_unit(given: Given) -> Unit:
    """N/mm² counts as MPa, so that a table's row and its sheet have the same words."""
    printed = given.symbol.unit
    typed = unit_of(given.typed) if given.typed and printed.printed else printed
    return printed if typed.factor == printed.factor else typed


def readings(given: Given) -> Iterator[tuple[Unit, float]]:
    """Other units for the same digits, each with the value that they would then have."""
    typed = typed_unit(given)
    kin = [name for names in _IN_POND if typed.printed in names for name in names]
    for other in map(unit, (*kin, *_RIVALS.get(typed.base, ()))):
        if other.factor != typed.factor:
            yield other, given.value / typed.factor * other.factor


def larger_unit(given: Given) -> Unit | None:
    """The usual unit, if the typed one is a thousandth of it or less: kN for N, and Mp for kp."""
    typed, printed = typed_unit(given), given.symbol.unit
    if typed.printed.startswith("kp") and typed.factor < printed.factor:
        return unit("Mp" + typed.printed.removeprefix("kp"))
    return printed if round(printed.factor / typed.factor) >= 1000 else None


def swapped(given: Given, other: Given) -> Remark:
    text = _SWAPPED(
        entry=_entry(given),
        meaning=given.symbol.meaning,
        other=_entry(other),
        other_meaning=other.symbol.meaning,
    )
    return Remark(text, None, is_warning=True)


def above_own(given: Given, own: Value, advice: Text) -> Remark:
    text = _ABOVE_OWN(
        entry=_entry(given), meaning=given.symbol.meaning, own=own.amount, advice=advice
    )
    return Remark(text, None, is_warning=True)


def outside(given: Given, limit: Usual, meant: Unit | None) -> Remark:
    low, high = (_bound(each, given.symbol.unit) for each in (limit.low, limit.high))
    return _warning(_OUTSIDE, given, meant, low=low, high=high)


def out_of_proportion(
    given: Given, others: Sequence[Given], limit: Ratio, value: float, meant: Unit | None
) -> Remark:
    under = f"({limit.under.replace('*', '·')})" if "*" in limit.under else limit.under
    return _warning(
        _OUT_OF_PROPORTION,
        given,
        meant,
        others=joined([_entry(each) for each in others]),
        ratio=verbatim(f"{limit.over}/{under}"),
        value=_amount(float(f"{value:.3g}")),
        low=_amount(limit.low),
        high=_amount(limit.high),
    )


def excessive(given: Given, meant: Unit | None) -> Remark:
    or_else = verbatim("") if given.symbol.unit is units.STRESS else _OR_THE_PART
    return _warning(_EXCESSIVE, given, meant, or_else=or_else)


def slight(given: Given, meant: Unit | None) -> Remark:
    return _warning(_SLIGHT, given, meant)


def _warning(text: Text, given: Given, meant: Unit | None, **more: Text) -> Remark:
    advice = _CHECK if given.symbol.unit.printed else _CHECK_NUMBER
    if meant:
        digits, printed = given.value / typed_unit(given).factor, given.symbol.unit
        # Few can tell at a glance what a stress in kp/cm² is.
        advice = (_MEANT_THAT_IS if "/" in meant.printed else _MEANT)(
            amount=_amount(digits, meant), same=_bound(digits * meant.factor, printed)
        )
    worded = text(entry=_entry(given), meaning=given.symbol.meaning, advice=advice, **more)
    return Remark(worded, None, is_warning=True)


def _entry(given: Given) -> Text:
    typed = typed_unit(given)
    amount = _amount(given.value / typed.factor, typed)
    return Text("{key} = {amount}", "{key} = {amount}")(key=given.name, amount=amount)


def _bound(value: float, printed: Unit) -> Text:
    shown = unit("m") if printed is units.LENGTH and value >= 10_000 else printed
    return _amount(value / shown.factor, shown)


def _amount(number: float, shown: Unit = units.NUMBER) -> Text:
    """As a case file has it, with every zero and a plain space, so that it can be searched for."""
    words = f"{Decimal(f'{number:.9g}'):f} {shown.pretty}".rstrip()
    return Text(words, decimal_mark(words, "de"))
