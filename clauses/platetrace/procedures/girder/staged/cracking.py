"""A state once more with the slab as its stresses leave it, whatever the stages say of it.

Concrete carries no tension, and a crack that is closed carries compression.
"""

from dataclasses import replace

from calctrace.base import LENGTH, Symbol, Text
from calctrace.sheets import Sheet
from platetrace.procedures.girder.staged import stresses
from platetrace.procedures.girder.staged.stages import Stage
from platetrace.procedures.girder.staged.symbols import EN as STAGED
from platetrace.procedures.girder.staged.symbols import GEOMETRY as OF_STAGES

_DEPTH = Symbol("x_c", LENGTH, "Depth of concrete in compression", "Höhe der Betondruckzone")
GEOMETRY = OF_STAGES.with_symbols(
    _DEPTH, Symbol("b_c", LENGTH, "Width of the slab", "Plattenbreite")
)

ZONE = tuple(GEOMETRY.equation("", each) for each in ("A_slab = b_c*x_c", "I_slab = b_c*x_c**3/12"))
# By whether it lies at the slab's top.
PLACE = {
    True: (
        GEOMETRY.equation("", "z_cb = z_ct + x_c"),
        GEOMETRY.equation("", "z_slab = z_ct + x_c/2"),
    ),
    False: (
        GEOMETRY.equation("", "z_ct = z_cb - x_c"),
        GEOMETRY.equation("", "z_slab = z_cb - x_c/2"),
    ),
}

_MOST_PASSES, _TOLERANCE = 40, 1e-6
_METHOD = Text(
    "by iteration, on the gross steel section", "durch Iteration am Bruttostahlquerschnitt"
)
CRACKED = Text(
    "The stages together put the slab in tension, which concrete does not carry. So all are "
    "verified on the cracked section too, without the primary stresses of shrinkage.",
    "Alle Anteile zusammen erzeugen Zug in der Platte, den Beton nicht trägt. Sie werden daher "
    "auch am gerissenen Querschnitt nachgewiesen, ohne die primären Spannungen aus Schwinden.",
)
CLOSED = Text(
    "The stages together compress the slab, which closes its cracks. So the cracked ones are "
    "verified on the composite section too, with the least $n$ of the others.",
    "Alle Anteile zusammen überdrücken die Platte und schließen ihre Risse. Die gerissenen werden "
    "daher auch am Verbundquerschnitt nachgewiesen, mit dem kleinsten $n$ der übrigen.",
)
PARTLY = Text(
    "The neutral axis lies in the slab. So the stages are verified without the concrete in tension "
    "too.",
    "Die Nulllinie liegt in der Platte. Die Anteile werden daher auch ohne den gezogenen Beton "
    "nachgewiesen.",
)


def as_stressed(
    own: Sheet, concrete: Sheet, gross: Sheet, stages: list[Stage]
) -> tuple[list[Stage], list[Text]]:
    """The stages for the scope `own`, which gets what is left of the slab, and why they differ.

    Shrinkage alone is not taken to crack the slab. Axial forces keep their lines of action.
    """
    ratios = [each.n for each in stages if each.acts_on == "composite" and each.n]
    if not ratios:
        return stages, []
    stiffest = min(ratios, key=lambda each: each.value)
    closed = [
        replace(each, acts_on="composite", n=stiffest) if each.acts_on == "cracked" else each
        for each in stages
    ]
    loads = [replace(each, is_shrinking=False) for each in closed if each.acts_on != "steel"]
    top, bottom = _stresses(own.draft(), gross, loads)
    reasons = [CLOSED] * any(each.acts_on == "cracked" for each in stages)
    if min(top, bottom) >= 0:
        return closed, reasons
    if depth := max(top, bottom) > 0 and _compressed_depth(own, concrete, gross, loads, top > 0):
        _keep(own, concrete, depth, top > 0)
        return closed, [*reasons, PARTLY]
    hard = [replace(each, acts_on="cracked") for each in stages if each.acts_on != "steel"]
    return [*stages[: len(stages) - len(hard)], *hard], [CRACKED]


def _compressed_depth(
    own: Sheet, concrete: Sheet, gross: Sheet, loads: list[Stage], is_at_top: bool
) -> float:
    """0 if none is left."""
    depth = whole = own.value("h_c")
    for _ in range(_MOST_PASSES):
        trial = own.draft()
        _keep(trial, concrete, depth, is_at_top)
        top, bottom = _stresses(trial, gross, loads)
        outer, inner = (top, bottom) if is_at_top else (bottom, top)
        if outer <= 0:
            return 0.0
        if inner >= -_TOLERANCE * outer:
            break
        depth *= outer / (outer - inner)
    return depth if depth > _TOLERANCE * whole else 0.0


def _keep(own: Sheet, concrete: Sheet, depth: float, is_at_top: bool) -> None:
    own.found(_DEPTH, depth, _METHOD, STAGED.cite("4.4(3), Note"), [own.step("h_c")])
    own.derive(*ZONE, *PLACE[is_at_top], b_c=concrete.step("b"))


def _stresses(trial: Sheet, gross: Sheet, loads: list[Stage]) -> tuple[float, float]:
    stresses.by_stage(trial, gross, loads, _METHOD, with_slab=True)
    return trial.value("sigma_ct"), trial.value("sigma_cb")
