"""The states through which a girder passes: after its first stage, its first two, and so on."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from string import ascii_lowercase

from calctrace.base import ANY, FORCE, MOMENT, NOT_NEGATIVE, NUMBER, Symbol, Text, greatest
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1994_2 import materials
from platetrace.procedures.girder.staged import cracking, stresses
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
_AFTER = Text("After stage {number}: {title}", "Bauzustand {number}: {title}")
_CRACKED = Text("Slab as stressed: {title}", "Platte nach Spannungszustand: {title}")
_CRACKED_AFTER = Text(
    "After stage {number}, slab as stressed: {title}",
    "Bauzustand {number}, Platte nach Spannungszustand: {title}",
)
_NO_WORSE = Text(
    "{why} That was calculated, and does not govern.",
    "{why} Das wurde berechnet und ist nicht maßgebend.",
)
_IN_THAT_STATE = Text("After stage {number}: {warning}", "Bauzustand {number}: {warning}")
# A second run that is worse by less is not worth its pages, unless it fails.
_SLIGHTLY_WORSE = 1.005
_ITS_INDEX = Text(
    "Its values have the index {index}.", "Die Werte dieses Bauzustands tragen den Index {index}."
)
_EARLIER = Text("Earlier states", "Bauzustände")
_EACH = Text("The state after each stage", "Der Zustand nach jedem Anteil")
_ALL_ARE_CALCULATED = Text(
    "Each earlier state gets all verifications, by the same steps. Printed are the worst state of "
    "the steel alone, and any that is worse than the final one. To see another in full, leave out "
    "the stages after it.",
    "Für jeden früheren Zustand werden alle Nachweise mit denselben Schritten geführt. Abgedruckt "
    "sind der ungünstigste Zustand des Stahlträgers allein und einer, der ungünstiger als der "
    "Endzustand ist. Einen anderen zeigt die Eingabe ohne die folgenden Anteile.",
)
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


def verify_as_stressed(last: State, gross: Sheet, verify: Verify) -> None:
    """Once the final state is verified, and before any other."""
    _as_stressed(last, gross, verify, _loading(last.girder.sheet))


def verify_earlier(girder: Girder, gross: Sheet, stages: list[Stage], verify: Verify) -> None:
    root = girder.sheet
    if len(stages) < 2:
        return

    def after(sheet: Sheet, count: int) -> None:
        own = sheet.scope(f"state_{count}", _index(count))
        own.qualifier = _AFTER(number=count)
        own.heading(_FORCES)
        own.note(_ITS_INDEX(index=_index(count)))
        state = _state(girder, own, stages[:count])
        verify(state)
        _as_stressed(state, gross, verify, _loading(own, root))

    if root.has("F_Ed"):
        root.warn(_WITHOUT_PATCH_LOAD)
    if len(stages) == 2:
        after(root, 1)
        return
    trials = {count: root.draft() for count in range(1, len(stages))}
    for count, trial in trials.items():
        after(trial, count)
    printed = _printed(root, stages, trials)
    for count in printed:
        after(root, count)
    for count, trial in trials.items():
        for each in () if count in printed else trial.warnings_beyond(root):
            root.warn(_IN_THAT_STATE(number=count, warning=each))


def _printed(root: Sheet, stages: list[Stage], trials: dict[int, Sheet]) -> list[int]:
    root.heading(_EARLIER)
    root.note(_ALL_ARE_CALCULATED, _CLAUSE)
    with table(root, _EACH, stresses.STAGE, "eta_state") as rows:
        for count, trial in trials.items():
            row = rows.add(root.scope(f"after_{count}", str(count)))
            uses = [each.sheet.step("M_Ed") for each in stages[:count]]
            method = trial.most_loaded or _EARLIER
            row.found(EN["eta_state"], trial.loading, method, _CLAUSE, uses)
    on_steel = [count for count in trials if stages[count - 1].acts_on == "steel"]
    worst = _worst(trials, list(trials))
    printed = {_worst(trials, on_steel)} if on_steel else set()
    return sorted(
        printed | ({worst} if not printed or trials[worst].is_worse_than(root) else set())
    )


def _loading(sheet: Sheet, within: Sheet | None = None) -> float:
    """So far, by this method alone: a second one has a scope of its own."""
    prefix = (within or sheet).prefix
    made = (each for each in sheet.under_load if each.step.name.startswith(prefix))
    return greatest(each.utilisation for each in made)


def _index(count: int) -> str:
    """Without a digit, which would mark one of several like parts."""
    return f"Z{ascii_lowercase[count - 1]}"


def _worst(trials: dict[int, Sheet], among: list[int]) -> int:
    """One that fails comes first, be it by a rule of proportion."""
    return max(among, key=lambda count: (not trials[count].passes, trials[count].loading))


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


def _as_stressed(state: State, gross: Sheet, verify: Verify, used: float) -> None:
    """Printed only if it is worse than the state as its stages describe it, which has `used`."""
    sheet, concrete = state.girder.sheet, state.girder.slab

    def run(on: Sheet) -> list[Text]:
        assert concrete
        own = on.scope("cracked", "cr")
        own.qualifier = _CRACKED_AFTER(number=len(state.stages)) if sheet.qualifier else _CRACKED
        own.heading(slab.TITLE)
        stages, reasons = cracking.as_stressed(own, concrete, gross, state.stages)
        if reasons:
            verify(State(replace(state.girder, sheet=own), stages))
        return reasons

    if not concrete or not (reasons := run(trial := sheet.draft())):
        return
    governs = trial.loading > _SLIGHTLY_WORSE * used or (trial.loading > 1 >= used)
    for each in reasons:
        if governs:
            sheet.warn(each)
        else:
            sheet.note(_NO_WORSE(why=each))
    if governs:
        run(sheet)
