"""The stages of a case: what each acts on, and their order."""

from collections.abc import Iterator
from dataclasses import dataclass

from calctrace.base import NUMBER, InputError, Range, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.sections.girder import BOXES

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
    Range(0, 0.002, why="a strain, such as 0.00025; shortening is positive"),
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
    """`gross` is its gross section, if any stage has an axial force."""

    number: int
    sheet: Sheet
    acts_on: str
    is_permanent: bool
    n: Value | None
    gross: Sheet | None = None
    is_shrinking: bool = True

    @property
    def has_shrinkage(self) -> bool:
        return (
            self.is_shrinking and self.acts_on == "composite" and self.sheet.has_own("epsilon_cs")
        )

    def gives(self, force: str) -> bool:
        return self.sheet.has_own(force)


def stages_of(sheet: Sheet) -> list[Stage]:
    """In the order in which they are applied."""
    stages = [_stage(number, each) for number, each in enumerate(sheet.parts["stages"], 1)]
    if faults := list(_faults(sheet, stages)):
        raise InputError(*faults)
    return stages


def _stage(number: int, sheet: Sheet) -> Stage:
    acts_on = str(sheet.option("acts_on"))
    is_permanent = sheet.is_on("permanent") if sheet.has_own("permanent") else acts_on == "steel"
    return Stage(
        number, sheet, acts_on, is_permanent, sheet.step("n") if acts_on == "composite" else None
    )


def _faults(sheet: Sheet, stages: list[Stage]) -> Iterator[str]:
    slabs = sheet.parts["slab"]
    if not stages:
        if slabs:
            yield "stages: missing. With a slab, each load must say on which section it acts."
        return
    for key, advice in _NOT_WITH_STAGES.items():
        if sheet.is_given(key):
            yield f"{key}: is not taken beside stages. {advice}"
    for key in filter(sheet.is_on, ("iterate", "inner_support")):
        yield f"{key}: is not taken beside stages. Leave it out."
    for key in ("V_Ed", "T_Ed"):
        if sheet.is_given(key) and any(each.gives(key) for each in stages):
            yield f"{key}: give it either for the stages, or once as their sum."
    hard = next((each for each in stages if each.acts_on != "steel"), None)
    if hard and not slabs:
        yield f'slab: missing. {hard.sheet.prefix}acts_on = "{hard.acts_on}" needs it.'
    if hard and sheet.is_given("resistance") and sheet.option("resistance") == "plastic":
        yield 'resistance = "plastic": is not taken for a composite section. Leave it out.'
    for each in stages:
        name = each.sheet.prefix.rstrip(".")
        if hard and each.acts_on == "steel" and each.number > hard.number:
            yield (
                f"{name}: acts on the steel alone, though the slab is hard from stage "
                f"{hard.number} on. List the stages in their order."
            )
        is_closed = sheet.option("section") in (("box",) if each.acts_on == "steel" else BOXES)
        torque = each.sheet if each.gives("T_Ed") or sheet.has("T_Ed") else None
        if torque and torque.value("T_Ed") and not is_closed:
            yield f"{torque.step('T_Ed')}: {name} acts on an open section. Warping is not covered."
        elif torque and torque.value("T_Ed") and slabs and _is_left_open(sheet, slabs[0]):
            yield (
                f"{torque.step('T_Ed')}: the slab, {slabs[0].step('b')}, does not close the box, "
                f"{sheet.step('s_top')}."
            )
        if not (each.has_shrinkage or any(map(each.gives, FORCES))):
            yield f"{name}: has no load. Give M_Ed, V_Ed, N_Ed or T_Ed."


def _is_left_open(sheet: Sheet, slab: Sheet) -> bool:
    is_open = sheet.option("section") == "open-box" and sheet.has("s_top")
    return is_open and slab.value("b") < sheet.value("s_top")
