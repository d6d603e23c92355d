"""C.8: every combination up to its limit state, and the worst again on a finer mesh."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from calctrace.base import Text, decimal_mark
from calctrace.sheets import NO, YES, Cell, Found, Listing, Sheet, Value
from platetrace.codes.en1993_1_5.annex_c import finite_elements
from platetrace.numerics.calculix.analyses import Collapses
from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.results import Path
from platetrace.numerics.ritz.bases import Array
from platetrace.procedures.nonlinear.initial_shapes import NAMES, VARIANTS, Combination, Shapes
from platetrace.procedures.nonlinear.model import Model, count_elements
from platetrace.procedures.nonlinear.stress_free import SIDES
from platetrace.procedures.nonlinear.symbols import CCX, EN, FROM_DECK, rounded

LEAST = EN.equation("C.5(3)", "alpha_min = min(alpha_max[i])", interpreted=True)
REFINEMENT = EN.equation("C.3(1)", "r_mesh = alpha_max/alpha_min", interpreted=True)
IS_FINE = EN.condition(
    "C.3(1)",
    "mesh_is_fine",
    "abs(r_mesh - 1) <= 0.03",
    Text("Is the mesh fine enough?", "Ist das Netz fein genug?"),
    interpreted=True,
)
LIMIT = EN.equation("C.8(1)", "alpha_u = min(alpha_min, alpha_max)", interpreted=True)

_COMBINATIONS = Text("Combinations", "Kombinationen")
_METHOD = Text(
    "Each shape leads once, with the others at 70\u00a0%, and to both sides. A measured bow is "
    "never reduced. The worst of these is then varied: one shape is reversed at a time, and "
    "shorter waves are tried where they buckle at most 15\u00a0% later. A run ends when its load "
    "has fallen by 1\u00a0%, or at the limit of strain. The lowest peak is sampled finely; the "
    "others may be a little higher than shown.",
    "Jeder Ansatz ist einmal Leitimperfektion, mit 70\u00a0% der übrigen und zu beiden Seiten. "
    "Eine gemessene Vorkrümmung wird nie abgemindert. Der ungünstigste Fall wird dann variiert: "
    "Die Ansätze werden einzeln umgekehrt, und kürzere Wellen werden untersucht, wo sie höchstens "
    "15\u00a0% später beulen. Ein Lauf endet, wenn die Last um 1\u00a0% gefallen ist, oder bei der "
    "Grenzdehnung. Das kleinste Maximum wird fein abgetastet; die übrigen können etwas höher "
    "liegen.",
)
_HEAD = (
    Text("Input file", "Eingabedatei"),
    Text("Load factor", "Lastfaktor"),
    Text("Limit reached", "Erreichte Grenze"),
)
_VARIANT = Text("Variant", "Variante")
_MEASURED = Text("Measured bow", "Gemessene Vorkrümmung")
_ENDINGS = {
    "peak": Text("the peak", "Maximum"),
    "strain": Text("the limit of strain", "Grenzdehnung"),
    "stopped": Text("no peak: a lower bound", "kein Maximum: untere Schranke"),
}
_FINER = Text("Finer mesh", "Feineres Netz")
_AGAIN = Text(
    "The worst combination, {name}, is run again. Limit reached: {ending}.",
    "Die ungünstigste Kombination, {name}, wird wiederholt. Erreichte Grenze: {ending}.",
)
_TOO_COARSE = Text(
    "The two meshes differ by more than 3\u00a0%. The lower result is used, but a still finer mesh "
    "may give less. Run the case with a greater value of mesh.",
    "Die beiden Netze weichen um mehr als 3\u00a0% voneinander ab. Es gilt das kleinere Ergebnis, "
    "doch "
    "ein noch feineres Netz kann weniger liefern. Bitte mit größerem mesh rechnen.",
)
_WHERE = Text(
    "The panel has deflected most at x = {x}\u00a0mm and y = {y}\u00a0mm, {side}.",
    "Die größte Auslenkung liegt bei x = {x}\u00a0mm und y = {y}\u00a0mm, {side}.",
)
_LIMIT_STATE = Text("Limit state", "Grenzzustand")
_LOWER_BOUND = Text(
    "The run {name} has stopped before its peak. Its last load is a lower bound, and not the "
    "capacity: if the verification fails, the panel may still be sufficient. {reason}",
    "Der Lauf {name} endet vor dem Maximum. Seine Last ist eine untere Schranke und nicht die "
    "Tragfähigkeit: Misslingt der Nachweis, kann das Feld dennoch ausreichen. {reason}",
)
_REASON = Text("CalculiX says: {reason}", "CalculiX meldet: {reason}")
_STILL_RISING = Text(
    "The load has not fallen by the end of the last step.",
    "Die Last ist bis zum letzten Schritt nicht gefallen.",
)
_BY_LOWER_BOUND = Text("{title}, by a lower bound", "{title}, mit einer unteren Schranke")


class Outcome(NamedTuple):
    """The worst combination on both meshes; `shape` is the finer one's at its limit."""

    coarse: Path
    fine: Path
    mesh: Mesh
    shape: Array


def analyse(sheet: Sheet, model: Model, shapes: Shapes) -> Outcome:
    runs = Collapses(
        model.solver, model.load, _expected(sheet), float(sheet.value("epsilon_limit"))
    )
    named: dict[str, Combination] = {}

    def run(combinations: Iterable[Combination]) -> str:
        new = [each for each in combinations if each not in named.values()]
        names = {f"combination-{count}": each for count, each in enumerate(new, len(named) + 1)}
        named.update(names)
        runs.run(
            model.coarse, {name: shapes.offsets(model.coarse, each) for name, each in names.items()}
        )
        return runs.least(list(named))

    worst = run(shapes.variations(named[run(shapes.combinations())]))
    offsets = shapes.offsets(model.fine, named[worst])
    runs.run(model.fine, {"fine": offsets}, like=worst)

    uses = [*model.uses, *shapes.uses]
    sheet.heading(_COMBINATIONS)
    sheet.note(_METHOD, EN.cite("C.5(3), C.5(5)"))
    least = sheet.derive(LEAST, alpha_max=_list(sheet, named, runs, shapes, uses))
    sheet.heading(_FINER)
    fine, coarse_path, fine_path = sheet.scope("fine", "f"), runs.paths[worst], runs.paths["fine"]
    sheet.note(_AGAIN(name=worst, ending=_ENDINGS[fine_path.ending]))
    count_elements(fine, model.fine)
    finer = _reached(fine, "fine", fine_path, uses)
    sheet.derive(REFINEMENT, alpha_max=finer)
    if not sheet.decide(IS_FINE, YES, NO):
        sheet.warn(_TOO_COARSE, IS_FINE.citation)

    # Of equal values, one that has passed its peak is the capacity.
    _, is_bound, name = min(
        (value.value, runs.paths[each].ending == "stopped", each)
        for value, each in ((least, worst), (finer, "fine"))
    )
    sheet.heading(_LIMIT_STATE)
    path = runs.paths[name]
    x, y, _ = (model.fine if name == "fine" else model.coarse).nodes[path.node]
    sheet.note(
        _WHERE(
            x=f"{x:.0f}", y=f"{y:.0f}", side=SIDES[1 if path.deflections[path.limit] > 0 else -1]
        )
    )
    sheet.found(
        EN["epsilon_max"], rounded(max(path.strain, 0)), FROM_DECK(name=name), CCX.cite(""), uses
    )
    sheet.derive(finite_elements.ETA_STRAIN)
    tears = any(each.ending == "strain" for each in runs.paths.values())
    # Nobody knows how a run would have ended that has stopped while yielding in tension.
    tears |= is_bound and path.strain > sheet.value("f_y") / sheet.value("E")
    sheet.choose(failure="rupture" if tears else "instability")
    sheet.alias(
        alpha_u=sheet.derive(
            LIMIT, named=EN["alpha_low" if is_bound else "alpha_u"], alpha_max=finer
        )
    )
    if is_bound:
        reason = _REASON(reason=path.reason) if path.reason else _STILL_RISING
        sheet.warn(_LOWER_BOUND(name=name, reason=reason), LIMIT.citation)
        sheet.qualifier = _BY_LOWER_BOUND
    return Outcome(coarse_path, fine_path, model.fine, offsets + fine_path.shape)


def _expected(sheet: Sheet) -> float:
    """It only sets the size of the increments."""
    sigma = sheet.value("sigma_x") * max(1, -sheet.value("psi"))
    at_yield = sheet.value("f_y") / math.hypot(sigma, math.sqrt(3) * sheet.value("tau"))
    return float(f"{min(at_yield, 0.9 * math.sqrt(at_yield * sheet.value('alpha_cr_R'))):.2g}")


def _reached(scope: Sheet, name: str, path: Path, uses: list[Value]) -> Found:
    return scope.found(
        EN["alpha_max"], rounded(path.factor), FROM_DECK(name=name), CCX.cite(""), uses
    )


def _list(
    sheet: Sheet, named: dict[str, Combination], runs: Collapses, shapes: Shapes, uses: list[Value]
) -> list[Value]:
    values: list[Value] = []
    rows: list[list[Cell]] = []
    varies = any(each.variant for each in named.values())
    for count, (name, (side, factors, variant)) in enumerate(named.items(), 1):
        scope = sheet.scope(f"combination_{count}", str(count))
        scope.is_shown = lambda step: step.overridden
        values.append(_reached(scope, name, runs.paths[name], uses))
        signed = (f"{each:+.1f}".replace("-", "−") for each in factors)
        shares = [Text(each, decimal_mark(each, "de")) for each in signed]
        rows.append(
            [
                name,
                *[SIDES[side]] * bool(shapes.measured),
                *shares,
                *[VARIANTS[variant]] * varies,
                values[-1],
                _ENDINGS[runs.paths[name].ending],
            ]
        )
    head = [
        _HEAD[0],
        *[_MEASURED] * bool(shapes.measured),
        *(NAMES[each] for each in shapes.drawn),
        *[_VARIANT] * varies,
        *_HEAD[1:],
    ]
    sheet.show(Listing(None, "l" * len(head), head, rows, defines=True))
    return values
