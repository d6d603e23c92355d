"""The check `bridge`."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Sheet, Usual
from platetrace.checks import common
from platetrace.checks.eurocode import bridge_inputs, girder
from platetrace.codes.annexes import ANNEXES
from platetrace.figures import bridge_elevation, bridge_envelopes
from platetrace.procedures.bridge import (
    completion,
    concentrated,
    doubts,
    envelope_tables,
    forces,
    layout,
    method,
    overview,
    section_table,
    sections,
    service,
    stations,
    stiffener_overview,
    web_places,
)
from platetrace.procedures.bridge.layout import Bridge, metres
from platetrace.procedures.bridge.panels import Girder
from platetrace.procedures.bridge.places import ShearLag

_AS_IT_IS = Text("{text}", "{text}")
_UNUSED = Text(
    "The section {name} stands nowhere in the layout.",
    "Der Querschnitt {name} kommt in layout nicht vor.",
)


def calculate(sheet: Sheet) -> None:
    data, table = sheet.whole.data, sheet.whole.data["forces"]
    bridge = _bridge(sheet, data)
    named = _sections(sheet, bridge)
    shown = _shown(data.get("shown_panels", ()), bridge)
    diagrams, turns, completed = _load_cases(sheet, bridge, list(named.values()))
    needs_lag = any("L_e" not in each.inputs for each in named.values())
    with sheet.for_later(_AS_IT_IS) as lengths:
        spans = [each.step("L") for each in sheet.parts["spans"]]
        shear_lag = ShearLag(sheet, bridge, spans) if needs_lag else None
    bows, places = _bows(sheet, bridge), web_places.WebPlaces(sheet.whole, bridge, named)
    whole = Girder(sheet.whole, bridge, named, diagrams, turns, shear_lag, bows, places)
    found = whole.verified()
    bridge_elevation.place(sheet, whole, found)
    bridge_envelopes.place(sheet, whole, found)
    overview.report(sheet, whole, found, shown)
    stiffener_overview.report(sheet, whole)
    concentrated.leave_out(sheet, whole, completed.sided)
    section_table.show(sheet, bridge, bridge_inputs.OF_SECTION)
    method.tell(sheet, whole, table, completed)
    places.tell(sheet)
    sheet.show(*lengths)


def _load_cases(
    sheet: Sheet, bridge: Bridge, named: Sequence[sections.Section]
) -> tuple[dict[str, forces.Diagram], list[str], completion.Completed]:
    """As they are verified, with the names of those that are taken in turn."""
    data, are_envelopes = sheet.whole.data, sheet.whole.data.get("envelopes", False)
    given = forces.diagrams_of(data["forces"], bridge, are_envelopes)
    turns = sections.in_turn(named, list(given), list(next(iter(given.values())).columns))
    for doubt in doubts.of_table(list(given.values()), bridge, are_envelopes, named[0].on_steel):
        sheet.doubt(doubt)
    if are_envelopes:
        envelope_tables.require_rows(given.values(), bridge)
    completed = completion.completed(given, bridge)
    in_service = [each.values for each in data.get("service", ())]
    diagrams = service.marked(completed.diagrams, in_service, any(each.carries for each in named))
    if not are_envelopes:
        return diagrams, turns, completed
    paired = envelope_tables.paired(diagrams, turns, bridge, forces.has_signs(data["forces"]))
    return (
        {name: it for name, it in diagrams.items() if name not in turns} | paired,
        list(paired),
        completed,
    )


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
            section = stations.for_girder(sections.section_of(name, shared, own))
            found[name] = web_places.for_girder(sheet.whole, section)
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
    if section.inputs.get("inner_support"):
        yield "inner_support: follows from the spans. It can only be turned off, with false."


def _shown(numbers: Sequence[float], bridge: Bridge) -> set[int]:
    count = len(bridge.panels)
    for each in (each for each in numbers if each not in range(1, count + 1)):
        raise InputError(f"shown_panels: there is no panel {each:g}. The last is {count}.")
    return set(map(int, numbers))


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
    # Each panel judges all else.
    limits=(Usual("a", 200, 100_000),),
)
