"""The states through which a girder passes: after its first stage, its first two, and so on."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from string import ascii_lowercase

from calctrace.base import ANY, FORCE, MOMENT, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1994_2 import materials
from platetrace.procedures.girder.staged import stresses
from platetrace.procedures.girder.staged.stages import Stage
from platetrace.procedures.girder.staged.symbols import EN as STAGED
from platetrace.sections import slab
from platetrace.sections.girder import Girder

_SUMS = {
    key: Symbol(f"{key}_sum", unit, en, de, ANY, f"{key[0]}_Ed,Σ")
    for key, unit, en, de in (
        ("N_Ed", FORCE, "Axial force of all stages", "Normalkraft aller Anteile"),
        ("M_Ed", MOMENT, "Moment of all stages", "Moment aller Anteile"),
        ("V_Ed", FORCE, "Shear force of all stages", "Querkraft aller Anteile"),
        ("T_Ed", MOMENT, "Torque of all stages", "Torsionsmoment aller Anteile"),
    )
}
EN = STAGED.with_symbols(
    *_SUMS.values(),
    Symbol(
        "M_ref", MOMENT, "Moment about the last centroid", "Moment um den letzten Schwerpunkt", ANY
    ),
    Symbol("eta_state", NUMBER, "Greatest utilisation", "Größte Ausnutzung", NOT_NEGATIVE, "η_max"),
)
SUMS = {
    key: EN.equation("4.4(3), Note", f"{key}_sum = sum({key}[i])", interpreted=True)
    for key in _SUMS
}
ABOUT_THE_LAST = EN.equation("4.4(3), Note", "M_ref = M_Ed + N_Ed*(z_gr - z)", interpreted=True)

_FORCES = Text("Forces of the stages", "Schnittgrößen der Anteile")
_ONE_AXIS = Text(
    "Each stage's axial force acts at the centroid of its own gross section. The total moment is "
    "that about the last of them.",
    "Die Normalkraft jedes Anteils wirkt im Schwerpunkt seines Bruttoquerschnitts. Das "
    "Gesamtmoment bezieht sich auf den letzten dieser Schwerpunkte.",
)
_AFTER = Text("After stage {number}: {title}", "Nach Anteil {number}: {title}")
_CRACKED = Text("Slab cracked: {title}", "Platte gerissen: {title}")
_CRACKED_AFTER = Text(
    "After stage {number}, slab cracked: {title}", "Nach Anteil {number}, Platte gerissen: {title}"
)
_IN_TENSION = Text(
    "The composite stages put the slab in tension, which concrete does not carry. So they are "
    'verified on the cracked section too. Give them acts_on = "cracked".',
    "Die Anteile am Verbundquerschnitt erzeugen Zug in der Platte, den Beton nicht trägt. Sie "
    'werden daher auch am gerissenen Querschnitt nachgewiesen. Bitte acts_on = "cracked" angeben.',
)
_ITS_INDEX = Text("Its values have the index {index}.", "Seine Werte tragen den Index {index}.")
_EARLIER = Text("Earlier states", "Frühere Zustände")
_EACH = Text("The state after each stage", "Der Zustand nach jedem Anteil")
_ALL_ARE_CALCULATED = Text(
    "Each earlier state gets all verifications, by the same steps. Printed are the worst state of "
    "the steel alone, and any that is worse than the final one. To see another in full, leave out "
    "the stages after it.",
    "Für jeden früheren Zustand werden alle Nachweise mit denselben Schritten geführt. Abgedruckt "
    "sind der ungünstigste Zustand des Stahlträgers allein und einer, der ungünstiger als der "
    "Endzustand ist. Einen anderen zeigt die Eingabe ohne die folgenden Anteile.",
)
_BY_THE_SAME_STEPS = Text("by the same steps", "mit denselben Schritten")
_WITHOUT_PATCH_LOAD = Text(
    "$F_Ed$ is verified in the final state only. For a launching bearing, give the stages up to "
    "it.",
    "$F_Ed$ wird nur im Endzustand nachgewiesen. Für ein Verschublager sind die Anteile bis dahin "
    "anzugeben.",
)
_CLAUSE = EN.cite("4.4(3), Note")


@dataclass(frozen=True)
class State:
    """The girder has its slab only if that is hard, and its sheet the sums of the forces."""

    girder: Girder
    stages: list[Stage]


# Makes all verifications of a state.
Verify = Callable[[State], object]


def prepared(girder: Girder, gross: Sheet, stages: list[Stage]) -> list[Stage]:
    """Once for all states. A stage gets its gross section if any has an axial force."""
    sheet = girder.sheet
    if not girder.slab or all(each.acts_on == "steel" for each in stages):
        return stages
    sheet.heading(slab.TITLE)
    materials.design_strengths(girder.slab)
    stresses.levels(sheet, girder.slab)
    return _with_gross_sections(sheet.scope("staged", "gr"), gross, stages)


def final(girder: Girder, stages: list[Stage]) -> State:
    if not stages:
        return State(girder, [])
    girder.sheet.heading(_FORCES)
    return _state(girder, girder.sheet.view(), stages)


def verify_others(girder: Girder, gross: Sheet, last: State, verify: Verify) -> None:
    """The final state with the slab cracked, if need be, and all earlier ones."""
    root, stages = girder.sheet, last.stages
    if stages:
        _also_cracked(last, gross, verify)
    if len(stages) < 2:
        return

    def after(sheet: Sheet, count: int) -> None:
        own = sheet.scope(f"state_{count}", _index(count))
        own.qualifier = _AFTER(number=count)
        own.heading(_FORCES)
        own.note(_ITS_INDEX(index=_index(count)))
        state = _state(girder, own, stages[:count])
        verify(state)
        _also_cracked(state, gross, verify)

    if root.has("F_Ed"):
        root.warn(_WITHOUT_PATCH_LOAD)
    for count in _printed(root, stages, after) if stages[2:] else [1]:
        after(root, count)


def _printed(root: Sheet, stages: list[Stage], after: Callable[[Sheet, int], None]) -> list[int]:
    trials = {count: root.draft() for count in range(1, len(stages))}
    for count, trial in trials.items():
        after(trial, count)
    root.heading(_EARLIER)
    root.note(_ALL_ARE_CALCULATED, _CLAUSE)
    with table(root, _EACH, stresses.STAGE, "eta_state") as rows:
        for count, trial in trials.items():
            row = rows.add(root.scope(f"after_{count}", str(count)))
            uses = [each.sheet.step("M_Ed") for each in stages[:count]]
            row.found(EN["eta_state"], trial.utilisation, _BY_THE_SAME_STEPS, _CLAUSE, uses)
    on_steel = [count for count in trials if stages[count - 1].acts_on == "steel"]
    worst = _worst(trials, list(trials))
    printed = {_worst(trials, on_steel)} if on_steel else set()
    return sorted(
        printed | ({worst} if not printed or trials[worst].is_worse_than(root) else set())
    )


def _index(count: int) -> str:
    """Without a digit, which would mark one of several like parts."""
    return f"Z{ascii_lowercase[count - 1]}"


def _worst(trials: dict[int, Sheet], among: list[int]) -> int:
    worst = among[0]
    for count in among[1:]:
        worst = count if trials[count].is_worse_than(trials[worst]) else worst
    return worst


def _state(girder: Girder, sheet: Sheet, stages: list[Stage]) -> State:
    is_hard = stages[-1].acts_on != "steel"
    forces = {key: [each.sheet.step(key) for each in stages if each.gives(key)] for key in SUMS}
    if is_hard and (last := stages[-1].gross):
        sheet.note(_ONE_AXIS)
        sheet.alias(z_gr=last.step("z"))
        forces["M_Ed"] = [_about_the_last(sheet, each) for each in stages]
    for key, each in forces.items():
        if each:
            sheet.alias(**{key: sheet.derive(SUMS[key], named=None, **{key: each})})
    return State(replace(girder, sheet=sheet, slab=girder.slab if is_hard else None), stages)


def _about_the_last(sheet: Sheet, stage: Stage) -> Value:
    assert stage.gross
    row = sheet.scope(f"moved_{stage.number}", stage.sheet.index, **stage.sheet.of("M_Ed", "N_Ed"))
    return row.derive(ABOUT_THE_LAST, z=stage.gross.step("z"))


def _with_gross_sections(sheet: Sheet, gross: Sheet, stages: list[Stage]) -> list[Stage]:
    if not any(each.gives("N_Ed") for each in stages):
        return stages
    with table(sheet, _FORCES, stresses.STAGE, "A", "z", "I") as rows:
        for each in stages:
            row = rows.add(sheet.scope(f"section_{each.number}", each.sheet.index))
            stresses.section(row, gross, each)
    return [replace(each, gross=row) for each, row in zip(stages, rows.scopes, strict=True)]


def _also_cracked(state: State, gross: Sheet, verify: Verify) -> None:
    """Shrinkage alone is not taken to crack the slab. The forces keep their lines of action."""
    sheet = state.girder.sheet
    composite = [
        replace(each, is_shrinking=False) for each in state.stages if each.acts_on == "composite"
    ]
    if not composite:
        return
    trial = sheet.draft()
    stresses.by_stage(trial, gross, composite, _FORCES, with_slab=True)
    if trial.value("sigma_ct") + trial.value("sigma_cb") >= 0:
        return
    own = sheet.scope("cracked", "cr")
    own.qualifier = _CRACKED_AFTER(number=len(state.stages)) if sheet.qualifier else _CRACKED
    own.warn(_IN_TENSION)
    stages = [
        replace(each, acts_on="cracked") if each.acts_on == "composite" else each
        for each in state.stages
    ]
    verify(State(replace(state.girder, sheet=own), stages))
