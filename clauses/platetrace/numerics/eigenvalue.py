"""Runs the solver, and shows how its result has converged."""

from collections.abc import Sequence
from functools import partial

from calctrace.base import NOT_NEGATIVE, NUMBER, InputError, Symbol, Text
from calctrace.base.sharing import SHARING
from calctrace.sheets import Sheet, Value, table
from platetrace.numerics import mode_shape
from platetrace.numerics.ritz.model import GLOBAL_CEILING, Mode, Model, NoSolution, Solution
from platetrace.standards import RITZ

CITATION = RITZ.cite("")
CONVERGED = Text("converged to 0.1\u00a0%", "auf 0,1\u00a0% konvergiert")

_ALONG = Symbol(
    "n_x", NUMBER, "Trial functions along the panel", "Ansatzfunktionen in Längsrichtung"
)
_ACROSS = Symbol("n_y", NUMBER, "Trial functions across it", "Ansatzfunktionen in Querrichtung")
SHARE = Symbol(
    "share",
    NUMBER,
    "Global share of the mode's strain energy",
    "Globaler Anteil der Formänderungsenergie",
    NOT_NEGATIVE,
    "g",
)
_FREE = Symbol(
    "free",
    NUMBER,
    "Factor of the first mode, with the sub-panels as they are",
    "Faktor der ersten Eigenform mit unveränderten Einzelfeldern",
    shown="f_1",
)
_LEVELS = Text(
    "Convergence, with $n_x$ × $n_y$ trial functions",
    "Konvergenz mit $n_x$ × $n_y$ Ansatzfunktionen",
)
_LEVEL = Text("Level", "Stufe")
_OF_THE_MODE = Text("from that mode", "aus dieser Eigenform")
_OF_A_LEVEL = Text("at this level", "auf dieser Stufe")
_DESIGN_MODEL = Text(
    "Rayleigh-Ritz for the thin elastic plate, with all edges hinged. Stiffeners are beams without "
    "torsional stiffness; a closed one holds the plate at both webs. A buckling factor is "
    "$σ_cr$/$σ_E$, with $σ_E$ of the width $b$.",
    "Rayleigh-Ritz für die dünne elastische Platte mit allseits gelenkigen Rändern. Steifen sind "
    "Stäbe ohne Torsionssteifigkeit; eine Hohlsteife stützt das Blech an beiden Stegen. Ein "
    "Beulwert ist $σ_cr$/$σ_E$, mit $σ_E$ der Breite $b$.",
)
WITHOUT_LOCAL = Text(
    "Sub-panel buckling is suppressed, and must be verified apart: where needed, the model's "
    "sub-panels are made just stiff enough to buckle 20\u00a0% later than the whole panel.",
    "Einzelfeldbeulen ist unterdrückt und gesondert nachzuweisen: Soweit nötig, sind die "
    "Einzelfelder im Modell gerade so versteift, dass sie 20\u00a0% später beulen als das "
    "Gesamtfeld.",
)
NO_GLOBAL_MODE = Text(
    "There is no global mode below {ceiling} times the first one.",
    "Unterhalb des {ceiling}-fachen der ersten Eigenform gibt es keine globale.",
)(ceiling=GLOBAL_CEILING)
_MODE_OF = Text("The mode of {label}", "Eigenform zu {label}")
# Several tables of levels can stand in one scope.
_INDICES = {"k_tau": "τ", "alpha_cr": "α", "k_y": "σ", "k_c": "c"}
_LOWER_BOUND = Text("a lower bound", "untere Schranke")


def is_asked_for(sheet: Sheet) -> bool:
    return sheet.has("critical_stresses") and sheet.option("critical_stresses") == "numerical"


def solved(model: Model, name: str, advice: str = "", modes: int = 1) -> Solution:
    # numpy and scipy would double the start-up time of every other sheet.
    from platetrace.numerics.ritz.ritz import solve

    try:
        return solve(model, modes)
    except NoSolution as reason:
        raise InputError(
            f"{name}: the eigenvalue solver has no result. {reason} {advice}".strip()
        ) from None


def _for_design(model: Model, name: str, advice: str) -> Solution:
    """For its factors alone: in a row of a load table, the modes may have no shape."""
    if offer := SHARING.get():
        from platetrace.numerics.ritz import shared_solution

        if solution := shared_solution.solve(model):
            offer.is_used = True
            return solution
    return solved(model, name, advice)


def convergence(
    sheet: Sheet,
    solution: Solution,
    first: Symbol | None,
    whole: Symbol | None,
    uses: Sequence[Value],
) -> None:
    """With a column for the `first` mode's factor, for that of the `whole` panel, or both."""
    symbols = _ALONG, _ACROSS, first, whole
    with table(sheet, _LEVELS, _LEVEL, *(each.name for each in symbols if each)) as rows:
        for number, level in enumerate(solution.levels, 1):
            row = rows.add(sheet.scope(f"level_{number}", f"({number})"))
            for symbol, value in zip(symbols, level, strict=True):
                if symbol and value:
                    row.found(symbol, value, _OF_A_LEVEL, CITATION, uses)


def draw(sheet: Sheet, model: Model, mode: Mode, title: Text, leads: bool = False) -> None:
    sheet.figure(mode_shape.CAPTION(title=title), partial(mode_shape.draw, model, mode), leads)


def describe_design_model(sheet: Sheet) -> None:
    sheet.note(_DESIGN_MODEL)


def least(model: Model, name: str, advice: str, without_local: bool) -> float:
    solution = _for_design(model, name, advice)
    mode = solution.whole if without_local else solution.modes[0]
    return mode.factor if mode else GLOBAL_CEILING * solution.modes[0].factor


def global_factor(sheet: Sheet, solution: Solution, symbol: Symbol, uses: Sequence[Value]) -> Value:
    """With the first mode beside it, if that is another."""
    first, whole = solution.modes[0], solution.whole
    assert whole
    if whole.factor > first.factor:
        own = sheet.scope(f"{symbol.name}_modes", str(symbol.label).replace("_", ""))
        own.found(_FREE, first.factor, CONVERGED, CITATION, uses)
        own.found(SHARE, first.share, _OF_THE_MODE, CITATION, uses)
    return sheet.found(symbol, whole.factor, CONVERGED, CITATION, uses)


def factor(
    sheet: Sheet,
    model: Model,
    symbol: Symbol,
    uses: Sequence[Value],
    advice: str,
    without_local: bool = False,
) -> Value:
    """For a design check: the least load factor of the model, as `symbol` on the sheet."""
    name = sheet.prefix + symbol.name
    solution, value = _for_design(model, name, advice), least(model, name, advice, without_local)
    levels = sheet.scope(f"{symbol.name}_levels", _INDICES.get(symbol.name, ""))
    mode = solution.whole if without_local else solution.modes[0]
    if without_local:
        sheet.note(WITHOUT_LOCAL)
    if mode is None:
        sheet.note(NO_GLOBAL_MODE)
        return sheet.found(symbol, value, _LOWER_BOUND, CITATION, uses)
    first, whole = (None, symbol) if without_local else (symbol, None)
    convergence(levels, solution, first, whole, uses)
    step = (
        global_factor(sheet, solution, symbol, uses)
        if without_local
        else sheet.found(symbol, value, CONVERGED, CITATION, uses)
    )
    if mode.shape.size:
        draw(sheet, model, mode, _MODE_OF(label=step.label))
    return step
