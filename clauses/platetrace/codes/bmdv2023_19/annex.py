"""The letter presumes the German annex for bridges."""

from calctrace.base import Text
from calctrace.sheets import Sheet
from platetrace.codes.annexes.germany import FOR_BRIDGES
from platetrace.standards import LETTER

_ANOTHER = Text(
    'Obmannschreiben 2023-19 is written for German road bridges, which take annex = "DE-bridge". '
    "This sheet has another annex, whose partial factors and rules can be more favourable.",
    "Das Obmannschreiben 2023-19 gilt für deutsche Straßenbrücken, also mit "
    'annex = "DE-bridge". Diese Berechnung verwendet einen anderen Anhang, dessen '
    "Teilsicherheitsbeiwerte und Regeln günstiger sein können.",
)


def warn_of_another_annex(sheet: Sheet) -> None:
    if FOR_BRIDGES not in sheet.rulebooks:
        sheet.warn(_ANOTHER, LETTER.cite(""))
