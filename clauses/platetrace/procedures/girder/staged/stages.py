"""The stages of a case: what each acts on, and their order."""

from collections.abc import Iterator
from dataclasses import dataclass

from calctrace.base import NUMBER, InputError, Range, Symbol, Text
from calctrace.sheets import Sheet

ACTS_ON = {
    "steel": Text("on the steel alone", "am Stahlquerschnitt"),
    "composite": Text("on steel and concrete", "am Verbundquerschnitt"),
    "cracked": Text("on steel and reinforcement", "am Gesamtstahlquerschnitt"),
}
MODULAR_RATIO = Symbol("n", NUMBER, "Modular ratio", "Reduktionszahl", Range(1, 100))
SHRINKAGE = Symbol(
    "epsilon_cs",
    NUMBER,
    "Shrinkage strain",
    "Schwindmaß",
    Range(-0.002, 0.002, why="a strain, such as 0.00025; shortening is positive"),
)
GAMMA_G = Symbol(
    "gamma_G",
    NUMBER,
    "Partial factor in its forces",
    "Teilsicherheitsbeiwert in den Schnittgrößen",
    Range(1, 3),
)
FORCES = "N_Ed", "M_Ed", "V_Ed", "T_Ed"

_NOT_WITH_STAGES = {
    "M_Ed": "Give each stage its own.",
    "N_Ed": "Give each stage its own.",
    "M_Ed_2": "Give the stages' moments at the panel's worse end.",
    "M_Gk": "The permanent stress comes from the stages with permanent = true.",
    "N_Gk": "The permanent stress comes from the stages with permanent = true.",
    "M_z_Ed": "Leave it out.",
    "M_Ed_ser": "Leave it out.",
}


@dataclass(frozen=True, eq=False)
class Stage:
    number: int
    sheet: Sheet
    acts_on: str

    @property
    def has_shrinkage(self) -> bool:
        return self.acts_on == "composite" and self.sheet.has_own("epsilon_cs")

    def gives(self, force: str) -> bool:
        return self.sheet.has_own(force)


def stages_of(sheet: Sheet) -> list[Stage]:
    """In the order in which they are applied."""
    stages = [
        Stage(number, each, str(each.option("acts_on")))
        for number, each in enumerate(sheet.parts["stages"], 1)
    ]
    if faults := list(_faults(sheet, stages)):
        raise InputError(*faults)
    return stages


def _faults(sheet: Sheet, stages: list[Stage]) -> Iterator[str]:
    slabs = sheet.parts["slab"]
    if not stages:
        if slabs:
            yield "stages: missing. With a slab, each load must say on which section it acts."
        return
    for key, advice in _NOT_WITH_STAGES.items():
        if sheet.is_given(key):
            yield f"{key}: is not taken beside stages. {advice}"
    if sheet.is_on("iterate"):
        yield "iterate: is not taken beside stages. Leave it out."
    for key in ("V_Ed", "T_Ed"):
        if sheet.is_given(key) and any(each.gives(key) for each in stages):
            yield f"{key}: give it either for the stages, or once as their sum."
    hard = next((each for each in stages if each.acts_on != "steel"), None)
    if hard and not slabs:
        yield f'slab: missing. {hard.sheet.prefix}acts_on = "{hard.acts_on}" needs it.'
    for each in stages:
        name = each.sheet.prefix.rstrip(".")
        if hard and each.acts_on == "steel" and each.number > hard.number:
            yield (
                f"{name}: acts on the steel alone, though the slab is hard from stage "
                f"{hard.number} on. List the stages in their order."
            )
        if not (each.has_shrinkage or any(map(each.gives, FORCES))):
            yield f"{name}: has no load. Give M_Ed, V_Ed, N_Ed or T_Ed."
