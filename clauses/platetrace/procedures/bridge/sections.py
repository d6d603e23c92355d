"""A bridge's named sections as inputs of `girder`, and which load cases their stages carry."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calctrace.base import InputError

LOAD_CASE = "load_case"
# Of web breathing. `girder` takes them only beside frequent forces.
WAIVER = "traffic", "span"
_OF_FLANGES = "f_y_top", "f_y_bottom"
_STRENGTHS = "f_y", "steel", "f_yw", "f_yf", *_OF_FLANGES
# The shared inputs that a section's own replaces, as they would overrule it.
REPLACES = {"f_y": _STRENGTHS, "steel": _STRENGTHS, "f_yf": _OF_FLANGES}
_NOT_IN_STAGES = "M_z_Ed", "M_Gk", "N_Gk"


@dataclass(frozen=True)
class Section:
    """`own` is what the case gives under its name, and `inputs` that with what all sections share.

    `carries` has, by the stage's number, the name of its load case, or None for each in turn.
    """

    name: str
    own: Mapping[str, Any]
    inputs: Mapping[str, Any]
    carries: Mapping[int, str | None]

    def inputs_without(self, *keys: str) -> dict[str, Any]:
        return {key: each for key, each in self.inputs.items() if key not in keys}

    @property
    def fixed(self) -> set[str]:
        return {each for each in self.carries.values() if each}

    @property
    def on_steel(self) -> set[str]:
        stages = self.inputs.get("stages", ())
        return {it for n, it in self.carries.items() if it and stages[n - 1]["acts_on"] == "steel"}


def section_of(name: str, shared: Mapping[str, Any], own: Mapping[str, Any]) -> Section:
    replaced = {other for key in own for other in REPLACES.get(key, ())}
    inputs = {key: each for key, each in shared.items() if key not in replaced}
    inputs |= own
    carries: dict[int, str | None] = {}
    for number, stage in enumerate(inputs.get("stages", ()), 1):
        if typed := [key for key in stage if key[:2] in ("M_", "V_", "N_", "T_")]:
            raise InputError(
                f"sections.{name}: stage {number} gives {typed[0]}. In a bridge, a stage's forces "
                "stand in the table: name their load_case."
            )
        if LOAD_CASE in stage or "epsilon_cs" not in stage:
            carries[number] = stage.get(LOAD_CASE)
    if "stages" in inputs:
        inputs["stages"] = [
            {key: each for key, each in stage.items() if key != LOAD_CASE}
            for stage in inputs["stages"]
        ]
    return Section(name, own, inputs, carries)


def in_turn(sections: Sequence[Section], names: Sequence[str], columns: Sequence[str]) -> list[str]:
    """The load cases that no stage names. No load of the table may go unused."""
    first = sections[0]
    others = [each for each in names if each not in first.fixed]
    faults = [fault for each in sections for fault in _faults(each, first, names, others, columns)]
    if faults:
        raise InputError(*faults)
    return others


def _faults(
    section: Section,
    first: Section,
    names: Sequence[str],
    others: Sequence[str],
    columns: Sequence[str],
) -> Iterator[str]:
    where, given = f"sections.{section.name}", section.inputs
    named = [each for each in section.carries.values() if each]
    for key in (key for key in columns if key in given):
        yield f"{where}: {key} is given, but the table of forces has it too. Leave one of them out."
    for name in (each for each in named if each not in names):
        yield f"{where}: a stage names the load case {name}, which the table of forces lacks."
    if len(set(named)) < len(named):
        yield f"{where}: two stages name the same load case."
    if section.fixed != first.fixed:
        yield f"{where}: its stages name other load cases than those of {first.name}."
    elif given.get("stages"):
        free = len(section.carries) - len(named)
        if free > 1:
            yield f"{where}: {free} stages have no load_case. Only one can take the others in turn."
        elif others and not free:
            yield f"{where}: no stage takes the load case {others[0]}. Add one without load_case."
        elif free and not others:
            yield f"{where}: a stage has no load_case, but the table has no load case left for it."
        for key in (key for key in columns if key in _NOT_IN_STAGES):
            yield f"{where}: the column {key} is not taken beside stages."
