"""Which field the factors explain, and what they hold beyond their names."""

from collections.abc import Iterator
from typing import NamedTuple

from calctrace.base import Text
from calctrace.sheets import Sheet
from platetrace.procedures.comparison.methods import Outcome

_WHOLE = Text("the whole panel", "das Gesamtfeld")
_SUBPANEL = Text("sub-panel {number}", "das Einzelfeld {number}")
_ONLY = Text("It is the only field.", "Es ist das einzige Feld.")
_GREATEST = Text(
    "Of TGL's fields it has the greatest utilisation in buckling.",
    "Unter den Feldern der TGL hat es die größte Ausnutzung beim Beulen.",
)
_SHARED = Text(
    "It is the most utilised of the fields that both codes verify for buckling. By TGL another "
    "field has more.",
    "Es ist das am höchsten ausgenutzte der Felder, die beide Normen auf Beulen nachweisen. Nach "
    "TGL ist ein anderes Feld höher ausgenutzt.",
)
_OTHER_SUBPANELS = Text(
    "The German annex neglects stiffeners here, so the two codes have different sub-panels "
    "under direct stress.",
    "Der deutsche Anhang vernachlässigt hier Steifen; die Normen haben daher bei "
    "Längsspannungen verschiedene Einzelfelder.",
)
_REDUCED = Text(
    "$f_k$ holds TGL's rule that the stiffeners enter $k$ with $I$/2 or $I$/3 only (17.2.2).",
    "$f_k$ enthält die Regel der TGL, dass die Steifen nur mit $I$/2 oder $I$/3 in $k$ eingehen "
    "(17.2.2).",
)
_NEGLECTED = Text(
    "$f_k$ holds the stiffeners that the German annex neglects and TGL counts.",
    "$f_k$ enthält die Steifen, die der deutsche Anhang vernachlässigt und die TGL ansetzt.",
)
_BEYOND_BENDING = Text(
    "$f_k$ holds that TGL's interaction with shear takes $ψ$ as −1, while the Eurocode's counts on "
    "the further tension.",
    "$f_k$ enthält, dass die Interaktion mit Schub nach TGL $ψ$ = −1 ansetzt, während die des "
    "Eurocodes den weiteren Zug berücksichtigt.",
)
_AS_COLUMNS = Text(
    "TGL verifies the whole panel by the column method. The factors describe its plate rule, and "
    "$f_r$ holds the rest.",
    "Die TGL weist das Gesamtfeld nach dem Knickstabverfahren nach. Die Faktoren beschreiben ihren "
    "Plattennachweis; $f_r$ enthält den Rest.",
)
_OTHER = Text(
    "$f_r$ is 1 unless something else governs: another field, one stress alone, yield or the "
    "allowable stress, the column method or the rule for flats. In a sub-panel it also holds the "
    "Eurocode's clear width. By the Eurocode “{eurocode}” governs, by TGL “{tgl}”.",
    "$f_r$ ist 1, wenn nichts anderes maßgebend ist: ein anderes Feld, eine Spannung allein, das "
    "Fließen oder die zulässige Spannung, das Knickstabverfahren oder die Regel für "
    "Flachstahlsteifen. Im Einzelfeld enthält er auch die lichte Breite des Eurocodes. Maßgebend "
    "ist nach Eurocode „{eurocode}“, nach TGL „{tgl}“.",
)


class Field(NamedTuple):
    """The same field in both codes, and why it was chosen."""

    name: Text
    why: Text
    eurocode: Sheet
    tgl: Sheet


def compared(eurocode: Outcome, tgl: Outcome) -> Field:
    pairs = [
        (number, *pair)
        for number, pair in enumerate(zip(eurocode.fields, tgl.fields, strict=False))
        if pair[0].has_own("alpha_cr") and pair[1].has_own("utilisation")
    ]
    if _neglects_stiffeners(eurocode, tgl):
        (number, by_en, by_tgl), why = pairs[0], _OTHER_SUBPANELS
    else:
        number, by_en, by_tgl = max(pairs, key=lambda each: each[2].value("utilisation"))
        others = [
            each.value("utilisation")
            for each in tgl.fields
            if each is not by_tgl and each.has_own("utilisation")
        ]
        is_greatest = all(each <= by_tgl.value("utilisation") for each in others)
        why = _ONLY if len(tgl.fields) == 1 else _GREATEST if is_greatest else _SHARED
    return Field(_SUBPANEL(number=number) if number else _WHOLE, why, by_en, by_tgl)


def remarks(field: Field, eurocode: Outcome, tgl: Outcome, count: int) -> Iterator[Text]:
    """The panel has `count` stiffeners."""
    whole = tgl.sheet
    stiffeners = count if field.tgl is whole else 0
    if stiffeners > 1:
        yield _REDUCED
    if _neglects_stiffeners(eurocode, tgl):
        yield _NEGLECTED
    if field.tgl.has_own("psi_v"):
        yield _BEYOND_BENDING
    # Only the plate rule has an allowable stress for the whole panel.
    if whole.has_own("nu_z") and not whole.has_own("zul_sigma_z"):
        yield _AS_COLUMNS
    yield _OTHER(eurocode=eurocode.governs, tgl=tgl.governs)


def _neglects_stiffeners(eurocode: Outcome, tgl: Outcome) -> bool:
    own = eurocode.sheet
    as_plain_plate = own.has_own("sigma_cr_x") and not own.has_own("sigma_cr_p")
    return len(eurocode.fields) != len(tgl.fields) or (as_plain_plate and len(tgl.fields) > 1)
