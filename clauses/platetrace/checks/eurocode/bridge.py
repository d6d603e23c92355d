"""The check `bridge`."""

from collections.abc import Iterator, Mapping
from typing import Any

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Given, LoadCases, Sheet, Value
from platetrace.checks import common
from platetrace.checks.eurocode import bridge_inputs, girder
from platetrace.codes.annexes import ANNEXES
from platetrace.procedures.bridge import (
    forces,
    layout,
    overview,
    sections,
    stations,
    stiffener_overview,
)
from platetrace.procedures.bridge.layout import Bridge, metres
from platetrace.procedures.bridge.panels import Girder
from platetrace.procedures.bridge.places import ShearLag

_METHOD = Text("How the panels are verified", "Wie die Beulfelder nachgewiesen werden")
_FORCES = Text(
    "Each panel is a case of girder under each load case. It gets its greatest shear force, and for "
    "each sign its greatest moment with a straight line that no moment along it exceeds. Panels "
    "that do not lie at an end of the girder count as having a rigid end post.",
    "Jedes Beulfeld wird für jeden Lastfall mit girder nachgewiesen. Es erhält seine größte "
    "Querkraft und für jedes Vorzeichen sein größtes Moment mit einer Geraden, die kein Moment im "
    "Feld überschreitet. Beulfelder, die nicht am Trägerende liegen, gelten als starr verankert.",
)
_STAGED = Text(
    "With stages, a panel is verified wherever a state has its greatest moment, without the relief "
    "of 4.6(3) and 7.1(2). Each stage has its greatest shear force there.",
    "Mit Lastanteilen wird ein Beulfeld überall nachgewiesen, wo ein Zustand sein größtes Moment "
    "hat, ohne die Entlastung nach 4.6(3) und 7.1(2). Jeder Anteil hat dort seine größte Querkraft.",
)
_DEPTH = Text(
    "A panel whose depth varies is verified with its least and with its greatest. Each moment keeps "
    "its flange force. An inclined flange adds to the web's shear where it does so, and never "
    "relieves it. The deviation forces at a kink of a flange are not verified.",
    "Ein Beulfeld veränderlicher Höhe wird mit seiner kleinsten und seiner größten Höhe "
    "nachgewiesen. Jedes Moment behält seine Gurtkraft. Ein geneigter Gurt erhöht gegebenenfalls die "
    "Stegquerkraft und entlastet sie nie. Umlenkkräfte an einem Gurtknick sind nicht nachgewiesen.",
)
_CHANGES = Text(
    "The section changes within panel {numbers}. On the safe side, each of its sections is verified "
    "as if it filled the panel, under all of the panel's forces. The joint is not verified (9.2.3).",
    "Der Querschnitt wechselt innerhalb von Beulfeld {numbers}. Auf der sicheren Seite wird jeder "
    "dieser Querschnitte über das ganze Feld und unter allen seinen Schnittgrößen nachgewiesen. Der "
    "Stoß ist nicht nachgewiesen (9.2.3).",
)
_UNUSED = Text(
    "The section {name} stands nowhere in the layout.",
    "Der Querschnitt {name} kommt in layout nicht vor.",
)


def calculate(sheet: Sheet) -> None:
    data, table = sheet.whole.data, sheet.whole.data["forces"]
    bridge = _bridge(sheet, data)
    named = _sections(sheet, bridge)
    diagrams = forces.diagrams_of(table, bridge)
    columns = list(next(iter(diagrams.values())).columns)
    turns = sections.in_turn(list(named.values()), list(diagrams), columns)
    if doubt := forces.doubt_of_slopes(list(diagrams.values())):
        sheet.doubt(doubt)
    _tell_of_method(sheet, bridge, table, any(each.carries for each in named.values()))
    needs_lag = any("L_e" not in each.inputs for each in named.values())
    shear_lag = ShearLag(sheet, bridge, _spans(data)) if needs_lag else None
    whole = Girder(sheet.whole, bridge, named, diagrams, turns, shear_lag, _bows(sheet, bridge))
    found = whole.verified()
    overview.report(sheet, whole, found)
    stiffener_overview.report(sheet, whole)


def _bridge(sheet: Sheet, data: Mapping[str, Any]) -> Bridge:
    stretches = [each.values for each in data.get("layout", ())]
    depths = [(each.values["x"], each.values["h_w"]) for each in data.get("depths", ())]
    spacing = data["stations"] if "stations" in data else data["a"]
    return layout.bridge_of(data["spans"], stretches, list(data["sections"]), spacing, depths)


def _sections(sheet: Sheet, bridge: Bridge) -> dict[str, sections.Section]:
    typed, used = sheet.whole.typed, {each.section for each in bridge.stretches}
    shared = {key: each for key, each in typed.items() if key in bridge_inputs.OF_GIRDER}
    found = {}
    for name, own in typed["sections"].items():
        if name in used:
            found[name] = stations.for_girder(sections.section_of(name, shared, own))
        else:
            sheet.warn(_UNUSED(name=name))
    if faults := [fault for each in found.values() for fault in _conflicts(each, bridge)]:
        raise InputError(*dict.fromkeys(faults))
    return found


def _conflicts(section: sections.Section, bridge: Bridge) -> Iterator[str]:
    if bridge.depths and "h_w" in section.inputs:
        yield "h_w and depths: give only one of them."
    if "location" in section.inputs and "L_e" not in section.inputs:
        yield "location: needs L_e. Without both, they follow from the spans."


def _spans(data: Mapping[str, Any]) -> list[Value]:
    return [
        Given("spans", bridge_inputs.SPAN, str(number), each, "given")
        for number, each in enumerate(data["spans"], 1)
    ]


def _bows(sheet: Sheet, bridge: Bridge) -> dict[int, dict[str, float]]:
    found: dict[int, dict[str, float]] = {}
    for each in (one.values for one in sheet.whole.data.get("bows", ())):
        if not (panel := bridge.panel_at(each["x"])):
            raise InputError(f"bows: {metres(each['x'])} lies within no panel.")
        own, key = found.setdefault(panel.number, {}), f"{each['stiffener']}.w_B"
        if key in own:
            raise InputError(f"bows: {panel.name} has two for {each['stiffener']}.")
        own[key] = each["w_B"]
    return found


def _tell_of_method(sheet: Sheet, bridge: Bridge, table: LoadCases, is_staged: bool) -> None:
    sheet.heading(_METHOD)
    for each in table.notes:
        sheet.note(each)
    for each in table.warnings:
        sheet.warn(each)
    sheet.note(_FORCES)
    if is_staged:
        sheet.note(_STAGED)
    if bridge.depths:
        sheet.note(_DEPTH)
    if mixed := [each for each in bridge.panels if each.sections[1:]]:
        sheet.warn(_CHANGES(numbers=overview.numbered(mixed)))


CHECK = Check(
    "bridge",
    Text("Bridge girder", "Brückenträger"),
    common.EDITION,
    bridge_inputs.INPUTS,
    calculate,
    (),
    tuple(each for each in girder.CHECK.not_covered if each is not common.TRANSVERSE_STIFFENERS),
    ANNEXES,
    one_of=(("a", "stations"),),
    not_both=girder.CHECK.not_both,
    typical=("steel", "h_w", "end_post", "layout"),
    duties=(overview.DUTY, stiffener_overview.DUTY),
    usual_annex="recommended-bridge",
    has_parts=True,
)
