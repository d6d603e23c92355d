"""What a bridge's sheet says of how its panels get their forces."""

from calctrace.base import Text, joined
from calctrace.sheets import LoadCases, Sheet
from platetrace.procedures.bridge import service
from platetrace.procedures.bridge.completion import Completed
from platetrace.procedures.bridge.overview import numbered
from platetrace.procedures.bridge.panels import Girder

_HEADING = Text("How the panels are verified", "Wie die Beulfelder nachgewiesen werden")
_FORCES = Text(
    "Each panel is a case of the check “girder” under each load case. It gets its greatest shear "
    "force, and for each sign its greatest moment with a straight line that no moment along it "
    "exceeds.",
    "Jedes Beulfeld wird für jeden Lastfall mit dem Modul „girder“ nachgewiesen. Es erhält seine "
    "größte Querkraft und für jedes Vorzeichen sein größtes Moment mit einer Geraden, die kein "
    "Moment im Feld überschreitet.",
)
_ANCHORED = Text(
    "Panels that do not lie at an end of the girder count as having a rigid end post.",
    "Beulfelder, die nicht am Trägerende liegen, gelten als starr verankert.",
)
_STAGED = Text(
    "Each panel is a case of the check “girder”, with each load case that no stage names in turn. "
    "It is verified wherever a state has its greatest moment, without the relief of 4.6(3) and "
    "7.1(2). Each stage has its greatest shear force there.",
    "Jedes Beulfeld wird mit dem Modul „girder“ nachgewiesen, der Reihe nach mit jedem Lastfall, "
    "den kein Lastanteil nennt. Das geschieht überall, wo ein Zustand sein größtes Moment hat, "
    "ohne die Entlastung nach 4.6(3) und 7.1(2). Jeder Anteil hat dort seine größte Querkraft.",
)
_DEPTH = Text(
    "A panel whose depth varies is verified with its least and with its greatest. Each moment "
    "keeps its flange force. An inclined flange adds to the web's shear where it does so, and "
    "never relieves it. The deviation force at a kink of a flange is verified only in a stiffener "
    "that stands there and has a shape.",
    "Ein Beulfeld veränderlicher Höhe wird mit seiner kleinsten und seiner größten Höhe "
    "nachgewiesen. Jedes Moment behält seine Gurtkraft. Ein geneigter Gurt erhöht gegebenenfalls "
    "die Stegquerkraft und entlastet sie nie. Die Umlenkkraft an einem Gurtknick wird nur in einer "
    "Steife nachgewiesen, die dort steht und einen Querschnitt hat.",
)
_CHANGES = Text(
    "The section changes within panel {numbers}. On the safe side, each of its sections is "
    "verified as if it filled the panel, under all of the panel's forces. The joint is not "
    "verified (9.2.3).",
    "Der Querschnitt wechselt innerhalb von Beulfeld {numbers}. Auf der sicheren Seite wird jeder "
    "dieser Querschnitte über das ganze Feld und unter allen seinen Schnittgrößen nachgewiesen. "
    "Der Stoß ist nicht nachgewiesen (9.2.3).",
)
_IN_TURN = Text("Load cases, each in turn: {names}.", "Lastfälle, der Reihe nach: {names}.")
_FIXED = Text("Load cases that a stage carries: {names}.", "Lastfälle der Lastanteile: {names}.")
_IN_SERVICE = Text("Of these, in service: {names}.", "Davon im Gebrauchszustand: {names}.")
_NEW_SHEARS = Text(
    "The table has only one row at an inner support. The shear on each side is therefore taken "
    "from the slope of the moment, where that gives more.",
    "Die Tabelle hat an einer Innenstütze nur eine Zeile. Die Querkraft jeder Seite folgt daher "
    "aus der Steigung des Momentes, wo das mehr ergibt.",
)
_NEW_PEAKS = Text(
    "Where the shear shows that the moment peaks or bulges between two rows, moments are added as "
    "those of a uniform load.",
    "Wo das Moment nach der Querkraft zwischen zwei Zeilen über deren Sehne liegt, sind Momente "
    "wie unter einer Gleichlast ergänzt.",
)
_ENVELOPES = Text(
    "The table holds envelopes. Each of these load cases therefore gets the greatest shear, "
    "torque, $M_z,Ed$ and $F_Ed$ of them all, and in turn their greatest and least axial force. "
    "Loads on the stiffeners between the supports can be hidden in an envelope.",
    "Die Tabelle enthält Umhüllende. Jeder dieser Lastfälle erhält daher das Größte von allen an "
    "Querkraft, Torsion, $M_z,Ed$ und $F_Ed$, und nacheinander ihre größte und kleinste "
    "Normalkraft. Lasten auf den Zwischensteifen können in einer Umhüllenden verborgen sein.",
)
_MOST_NAMED = 60


def tell(sheet: Sheet, girder: Girder, table: LoadCases, completed: Completed) -> None:
    bridge, fixed = girder.bridge, [it for it in girder.diagrams if it not in girder.turns]
    added = service.COLUMNS.difference(table.keys)
    in_service = [it for it in girder.turns if not added.isdisjoint(girder.diagrams[it].columns)]
    sheet.heading(_HEADING)
    for each in table.notes:
        sheet.note(each)
    for each in table.warnings:
        sheet.warn(each)
    for words, names in (_FIXED, fixed), (_IN_TURN, girder.turns), (_IN_SERVICE, in_service):
        if names:
            sheet.note(words(names=joined(names, _MOST_NAMED)))
    if sheet.whole.data.get("envelopes"):
        sheet.note(_ENVELOPES)
    if completed.has_new_shears:
        sheet.warn(_NEW_SHEARS)
    if completed.has_new_peaks:
        sheet.note(_NEW_PEAKS)
    sheet.note(_STAGED if any(each.carries for each in girder.sections.values()) else _FORCES)
    sheet.note(_ANCHORED)
    if bridge.depths:
        sheet.note(_DEPTH)
    if mixed := [each.number for each in bridge.panels if each.sections[1:]]:
        sheet.warn(_CHANGES(numbers=numbered(mixed)))
