"""What a bridge's sheet says of how its panels get their forces."""

from calctrace.base import Text
from calctrace.sheets import LoadCases, Sheet
from platetrace.procedures.bridge.layout import Bridge
from platetrace.procedures.bridge.overview import numbered

_HEADING = Text("How the panels are verified", "Wie die Beulfelder nachgewiesen werden")
_FORCES = Text(
    "Each panel is a case of girder under each load case. It gets its greatest shear force, and "
    "for each sign its greatest moment with a straight line that no moment along it exceeds.",
    "Jedes Beulfeld wird für jeden Lastfall mit girder nachgewiesen. Es erhält seine größte "
    "Querkraft und für jedes Vorzeichen sein größtes Moment mit einer Geraden, die kein Moment im "
    "Feld überschreitet.",
)
_ANCHORED = Text(
    "Panels that do not lie at an end of the girder count as having a rigid end post.",
    "Beulfelder, die nicht am Trägerende liegen, gelten als starr verankert.",
)
_STAGED = Text(
    "Each panel is a case of girder, with each load case that no stage names in turn. It is "
    "verified wherever a state has its greatest moment, without the relief "
    "of 4.6(3) and 7.1(2). Each stage has its greatest shear force there.",
    "Jedes Beulfeld wird mit girder nachgewiesen, der Reihe nach mit jedem Lastfall, den kein "
    "Lastanteil nennt. Das geschieht überall, wo ein Zustand sein größtes Moment "
    "hat, ohne die Entlastung nach 4.6(3) und 7.1(2). Jeder Anteil hat dort seine größte "
    "Querkraft.",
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


def tell(sheet: Sheet, bridge: Bridge, table: LoadCases, is_staged: bool) -> None:
    sheet.heading(_HEADING)
    for each in table.notes:
        sheet.note(each)
    for each in table.warnings:
        sheet.warn(each)
    sheet.note(_STAGED if is_staged else _FORCES)
    sheet.note(_ANCHORED)
    if bridge.depths:
        sheet.note(_DEPTH)
    if mixed := [each.number for each in bridge.panels if each.sections[1:]]:
        sheet.warn(_CHANGES(numbers=numbered(mixed)))
