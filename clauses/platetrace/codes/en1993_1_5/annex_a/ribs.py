"""Stiffeners as the solver takes them: γ, δ and θ, relative to the plate."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from calctrace.base import NUMBER, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.annex_a import orthotropic_plate
from platetrace.codes.en1993_1_5.s9_stiffeners import participating_plate
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.numerics.ritz.model import Rib
from platetrace.sections import shapes, torsion
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener
from platetrace.sections.symbols import STIFFENER
from platetrace.standards import EN_1993_1_5
from platetrace.standards import RITZ as _RITZ

RITZ = _RITZ.with_symbols(
    *STIFFENER.of("gamma delta A I_T"),
    shapes.GEOMETRY["theta"],
    *EUROCODE.of("I_sl_1 b_p"),
    orthotropic_plate.EN["I_p"],
    Symbol("gamma_red", NUMBER, "A third of it, for shear", "Ein Drittel davon, für Schub"),
)

# The plate's own bending is in the model already.
GAMMA = RITZ.equation("", "gamma = (I_sl_1 - b_p*t**3/12)/I_p")
DELTA = RITZ.equation("", "delta = A/(b*t)")
THETA = RITZ.equation("", "theta = I_T/(2*(1 + nu)*I_p)")
A_THIRD = EN_1993_1_5.with_symbols(RITZ).equation("5.3(4)", "gamma_red = gamma/3")

_TITLE = Text("The stiffeners in the model", "Die Steifen im Modell")
_NO_DISTORTION = Text(
    "Closed stiffeners resist twisting here without distorting. With thin walls the result can be "
    "too high: 12\u00a0% in one comparison with shell elements. torsion = false is safe.",
    "Hohlsteifen wirken hier torsionssteif und ohne Profilverformung. Bei dünnen Wänden kann das "
    "Ergebnis zu hoch sein: 12\u00a0% in einem Vergleich mit Schalenelementen. torsion = false ist "
    "sicher.",
)
_NO_TORSION = Text(
    "Stiffener {index} is closed but has no I_T, so its torsional stiffness is left out.",
    "Steife {index} ist geschlossen, hat aber kein I_T; ihre Torsionssteifigkeit entfällt.",
)


class Ribs(NamedTuple):
    """For the solver, and the values on the sheet from which they come."""

    ribs: tuple[Rib, ...] = ()
    uses: tuple[Value, ...] = ()


def ribs_of(
    own: Sheet,
    stiffeners: list[Stiffener],
    columns: Mapping[Stiffener, Sheet] | None = None,
    reduced: Collection[Stiffener] = (),
    twists: bool = False,
    scale: float = 1.0,
) -> Ribs:
    """On a scope of their own with t, epsilon and b, the width that they cross.

    A stiffener that is no column yet gets the plate of Figure 9.1. Those that are `reduced` keep
    a third of their stiffness. `scale` is that b over the model's.
    """
    shaped = [each for each in stiffeners if each.shape is not shapes.RELATIVE]
    sections = dict(columns or {})
    if rest := [each for each in shaped if each not in sections]:
        strip_columns = participating_plate.COLUMNS
        with table(own, participating_plate.TITLE, STIFFENER_ROW, *strip_columns) as rows:
            strips = participating_plate.strips(own, rows, stiffeners, rest)
            sections |= dict(zip(rest, strips, strict=True))
    scopes = {each: each.sheet for each in stiffeners}
    if shaped:
        own.derive(orthotropic_plate.I_P)
        with table(
            own, _TITLE, STIFFENER_ROW, "y", "gamma", "gamma_red", "delta", "I_T", "theta"
        ) as rows:
            for each in shaped:
                row = own.scope(
                    f"stiffener_{each.number}", each.sheet.index, y=each.sheet.step("y")
                )
                scopes[each] = rows.add(row)
                row.derive(
                    GAMMA,
                    DELTA,
                    named=None,
                    A=each.sheet.step("A"),
                    **sections[each].of("I_sl_1", "b_p"),
                )
                if each in reduced:
                    row.derive(A_THIRD)
                if twists and each.is_closed:
                    _torsion(row, each)
    ribs, uses = [], []
    for each, scope in scopes.items():
        names = ["y", "gamma_red" if each in reduced else "gamma", "delta"]
        values = [
            scope.step(name) for name in (*names, *(["theta"] if scope.has_own("theta") else []))
        ]
        at, *stiffnesses = (one.value * scale for one in values)
        width = own.value("b")
        ribs.append(
            Rib(at / width, *stiffnesses)._replace(apart=scale * each.size("b_root") / width)
        )
        uses += [*values, *([each.sheet.step("b_root")] if each.is_closed else [])]
    return Ribs(tuple(ribs), tuple(uses))


def _torsion(row: Sheet, stiffener: Stiffener) -> None:
    own = stiffener.sheet
    if stiffener.shape.equations:
        row.derive(
            torsion.TWO_TRAPEZOIDS if stiffener.is_on_both_sides else torsion.TRAPEZOID,
            named=None,
            t_p=row.step("t"),
            **own.of("b_root", "b_f", "h_m", "s", "t"),
        )
    elif own.has_own("I_T"):
        row.alias(I_T=own.step("I_T"))
    else:
        row.note(_NO_TORSION(index=own.index))
        return
    row.derive(THETA)
    row.warn(_NO_DISTORTION, THETA.citation)
