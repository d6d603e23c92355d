"""Where a statement comes from."""

import re
from dataclasses import dataclass
from functools import cached_property

from calctrace.base.text import Text

_GERMAN = {
    "Table": "Tabelle",
    "Tables": "Tabellen",
    "Figure": "Bild",
    "Fig": "Abb",
    "Note": "Anmerkung",
    "Annex": "Anhang",
    "Eq": "Gl",
    "to": "zu",
    "and": "und",
    "interpreted": "sinngemäß",
    "stage": "Stufe",
    "section": "Abschnitt",
    "without": "ohne",
    "stiffeners": "Steifen",
    "Annexes": "Anhänge",
    "curve": "Knicklinie",
}
_GERMAN_SOURCES = {
    "Geometry": "Geometrie",
    "Load table": "Lasttabelle",
    "Comparison": "Vergleich",
    "Overview": "Übersicht",
    "Own calculation": "Eigene Berechnung",
}


@dataclass(frozen=True)
class Citation:
    """`interpreted` marks a formula that the clause calls for but does not print."""

    standard: str
    clause: str = ""
    number: str | None = None
    interpreted: bool = False

    @property
    def is_geometry(self) -> bool:
        """No standard states it, so a short sheet shows no substitution for it."""
        return self.standard == "Geometry"

    @property
    def is_printed(self) -> bool:
        """Whether its source has this very formula, or at least its number."""
        return not self.is_geometry and bool(self.number or not self.interpreted)

    @cached_property
    def brief(self) -> Text:
        """For the head of a column."""
        clause = self.clause.partition(",")[0].replace("Table", "Tab.").replace("Figure", "Fig.")
        return Citation("", f"({self.number})" if self.number else clause).text

    @cached_property
    def text(self) -> Text:
        english = str(self)
        place = re.sub(
            r"[A-Za-z]+", lambda w: _GERMAN.get(w[0], w[0]), english[len(self.standard) :]
        )
        german = _GERMAN_SOURCES.get(self.standard, self.standard) + place
        return Text("{en}", "{de}")(en=english, de=german)

    def __str__(self) -> str:
        number = f"Eq. ({self.number})" if self.number else ""
        parts = self.standard, self.clause, number, "interpreted" if self.interpreted else ""
        return ", ".join(filter(None, parts))
