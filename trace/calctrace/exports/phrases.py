"""The words that every sheet uses."""

from calctrace.base.text import Text

PROJECT = {
    "name": Text("Project", "Projekt"),
    "part": Text("Part", "Bauteil"),
    "author": Text("Author", "Aufgestellt"),
    "checker": Text("Checker", "Geprüft"),
    "date": Text("Date", "Datum"),
    "revision": Text("Revision", "Index"),
}
ORIGINS = {
    "given": Text("given", "Eingabe"),
    "default": Text("default", "Voreinstellung"),
    "annex": Text("annex", "Nationaler Anhang"),
    "to be confirmed": Text("to be confirmed", "zu bestätigen"),
    "overridden": Text("overridden", "überschrieben"),
}
VERDICTS = {
    "pass": Text("Passes", "Nachweis erfüllt"),
    "fail": Text("Fails", "Nachweis nicht erfüllt"),
    "none": Text("Results only: nothing is verified", "Nur Ergebnisse: kein Nachweis geführt"),
}
CHECK = Text("Check", "Berechnung")
STANDARD = Text("Standard", "Grundlage")
ANNEX = Text("Annex", "Nat. Anhang")
STAMP = Text("Program · Fingerprint", "Programm · Prüfsumme")
PAGE = Text("Page", "Seite")
PAGE_OF = Text("of", "von")
CONTENTS = Text("Contents", "Inhalt")
VERIFICATION = Text("Verification", "Nachweis")
UTILISATION = Text("Utilisation", "Ausnutzung")
SATISFIED = Text("satisfied", "erfüllt")
NOT_SATISFIED = Text("NOT satisfied", "NICHT erfüllt")
PROPORTION = Text("{title}\u00a0*", "{title}\u00a0*")
NO_LOAD = Text(
    "* Does not depend on the load, so it sets the utilisation only if it fails.",
    "* Lastunabhängig; bestimmt die Ausnutzung nur, wenn es nicht erfüllt ist.",
)
GOVERNS = Text("governs", "maßgebend")
GOVERNING = Text("Governing", "Maßgebend")
MAIN_RESULTS = Text("Main result", "Hauptergebnis")
WARNING = Text("Warning", "Warnung")
NOT_COVERED = Text("Not covered by this sheet", "Nicht Gegenstand dieser Berechnung")
NOT_MADE = Text("not made", "nicht geführt")
NOT_NEEDED = Text("not needed", "nicht erforderlich")
ONE_NOT_MADE = Text("1 verification not made", "1 Nachweis nicht geführt")
SOME_NOT_MADE = Text("{count} verifications not made", "{count} Nachweise nicht geführt")
ONE_OWN_FAILS = Text("1 own verification NOT satisfied", "1 eigener Nachweis NICHT erfüllt")
SOME_OWN_FAIL = Text(
    "{count} own verifications NOT satisfied", "{count} eigene Nachweise NICHT erfüllt"
)
ONE_SLIP = Text("1 doubtful input", "1 Eingabe zweifelhaft")
SOME_SLIPS = Text("{count} doubtful inputs", "{count} Eingaben zweifelhaft")
OMISSIONS = Text("Verifications left out", "Nicht erforderliche und nicht geführte Nachweise")
STATE = Text("State", "Stand")
REASON = Text("Reason", "Grund")
CITED = Text("{title} ({reference})", "{title} ({reference})")
INPUTS = Text("Inputs", "Eingaben")
MEANING = Text("Meaning", "Bedeutung")
VALUE = Text("Value", "Wert")
UNIT = Text("Unit", "Einheit")
ORIGIN = Text("Origin", "Herkunft")
REFERENCE = Text("Reference", "Fundstelle")
AS_TYPED = Text("given as {typed}", "Eingabe: {typed}")
UNUSED = Text("not used", "nicht verwendet")
FOR = Text("for", "für")
WITH = Text("limited to", "begrenzt auf")
CONDITION_MET = Text("The condition is met.", "Die Bedingung ist erfüllt.")
OVERRIDDEN = Text("Overridden by the case", "Durch die Eingabe überschrieben")
WITH_OVERRIDES = Text("with overridden values", "mit überschriebenen Werten")
INSTEAD_OF = Text("instead of the computed {amount}", "statt berechnet {amount}")
NUMERICAL = Text("numerical", "numerisch")
INTERPRETED = Text(
    "“Interpreted”: the clause calls for the step but prints no such formula; it is this "
    "program's reading.",
    "„Sinngemäß“: Die Norm verlangt den Schritt ohne solche Formel; sie ist die Lesart dieses "
    "Programms.",
)
FIGURE = Text("Figure", "Abbildung")
FIGURE_ELSEWHERE = Text("in the PDF and HTML", "in PDF und HTML")
SAME_AS = Text(
    "The same formulas and numbers as in {section} give:",
    "Dieselben Formeln und Zahlen wie in {section} ergeben:",
)
EXCERPT = Text(
    "This is about the sheet with the fingerprint above. It does not replace it.",
    "Dies bezieht sich auf die Berechnung mit der obigen Prüfsumme und ersetzt sie nicht.",
)
SIGNATURES = (
    Text("Author's signature", "Unterschrift Aufsteller"),
    Text("Checker's signature", "Unterschrift Prüfer"),
)
LOADS = Text("Loads", "Lasten")
GIVEN = Text("Given", "Eingabe")
ACTION = Text("$E_d$", "$E_d$")
RESISTANCE = Text("$R_d$", "$R_d$")
SECTION = Text("Section", "Abschnitt")
KEY = Text("Readings and symbols", "Lesarten und Formelzeichen")
READINGS = Text("Interpreted formulas", "Sinngemäße Formeln")
SYMBOLS = Text("Further symbols", "Weitere Formelzeichen")
ALIKE = Text("subscript {others}: the same as {model}", "Index {others}: dasselbe wie {model}")
IN_FULL = Text("Further steps in full ({count})", "Weitere Schritte ausführlich ({count})")
REPEATED = Text("Further notes and figures", "Weitere Hinweise und Abbildungen")
HOW_TO_READ = Text(
    "Each formula stands once, with a number by which its other uses cite it, as in [1]. A value "
    "without one is plain geometry. A subscript leaves out what its heading says.",
    "Jede Formel steht einmal, mit einer Nummer, die weitere Werte nennen, etwa [1]. Ein Wert ohne "
    "Nummer ist reine Geometrie. Was die Überschrift sagt, fehlt im Index.",
)
USUAL_SOURCE = Text("Clauses are those of {source}", "Fundstellen ohne Norm: {source}")
NAMELY = Text("{first}: {second}", "{first}: {second}")
ONE_WARNING = Text("1 warning below", "1 Warnung unten")
SOME_WARNINGS = Text("{count} warnings below", "{count} Warnungen unten")
AS_A_CASE = Text(
    "This is a case of {check}, with the fingerprint {fingerprint}. The record holds it.",
    "Dies ist ein Fall von {check} mit der Prüfsumme {fingerprint}. Der Datensatz enthält ihn.",
)
