"""9.2 and 12: the three ways in which a member in compression and bending leaves its plane."""

from calctrace.base import Text
from calctrace.sheets import Duty, Sheet, Value
from platetrace.codes.tgl13503.members import beam, column, second_order

TGL = beam.TGL

AMPLIFIED = TGL.equation(
    "12",
    "M = f_M*sum(M[i])",
    interpreted=True,
    case=Text("to second order", "nach Theorie II. Ordnung"),
)
LEAST = TGL.equation("12", "phi = min(phi[i])", interpreted=True)

BUCKLING = Duty(
    Text("Buckling out of the moment's plane", "Knicken aus der Momentenebene heraus"),
    TGL.cite("9.2"),
)
TWISTING = Duty(column.TORSIONAL, TGL.cite("9.2"))
LATERAL = Duty(beam.UNDER_FORCE, beam.WITH_FORCE.citation, called_by=("M_x", "M_own"))
DUTIES = BUCKLING, TWISTING, LATERAL

_DECLARED = {
    "held": Text(
        "The case declares the member held sideways and against twist along its length.",
        "Laut Eingabe ist der Stab auf ganzer Länge seitlich und gegen Verdrehen gehalten.",
    ),
    "torsionally_stiff": column.TOO_STIFF_TO_TWIST,
}
_OR_DECLARE = Text(
    "It is not needed with {keys} = true, where that is so.",
    "Der Nachweis entfällt mit {keys} = true, sofern das zutrifft.",
)
_EITHER = Text("held = true or torsionally_stiff", "held = true oder torsionally_stiff")
_ABOUT_X = Text("Buckling about $x$, for $N_zul$", "Knicken um $x$, für $N_zul$")


def account(sheet: Sheet) -> None:
    """For those that lack an input. A declaration waives none that can be made."""
    declared = [key for key in _DECLARED if sheet.is_on(key)]
    needs = {BUCKLING: ["i_y"], TWISTING: ["i_y", "N_ki"], LATERAL: ["i_y", "M_ki"]}
    if not moments(sheet):
        del needs[LATERAL]
    for duty, keys in needs.items():
        if not (lacks := [key for key in keys if not sheet.has(key)]):
            continue
        if reasons := [key for key in declared if key == "held" or duty is not BUCKLING]:
            sheet.waive(duty, _DECLARED[reasons[0]])
        else:
            advice = _OR_DECLARE(keys="held" if duty is BUCKLING else _EITHER)
            sheet.leave_out(duty, *lacks, why=advice)


def moments(sheet: Sheet) -> list[Value]:
    """Those about x that act."""
    return [sheet.step(key) for key in ("M_x", "M_own") if sheet.has(key) and sheet.value(key)]


def lateral(sheet: Sheet, about_x: Sheet, curve: str, factors: list[Value]) -> None:
    """`factors` are φ of the modes out of the plane."""
    own = sheet.scope("lateral", "K", W=sheet.step("W_dx"))
    if sheet.has("W_plx"):
        own.alias(W_pl=sheet.step("W_plx"))
    own.choose(curve=sheet.option("curve_M"))
    beam.resistance(own)
    sheet.heading(LATERAL.title)
    sheet.note(_ABOUT_X, column.ALLOWABLE_FORCE.citation)
    in_plane = column.reduction(own.scope("x", "x", **about_x.of("i", "l_k")), curve)
    own.derive(LEAST, phi=[in_plane, *factors])
    own.derive(AMPLIFIED, f_M=about_x.step("f_M"), M=moments(sheet))
    own.verify(own.derive(column.ALLOWABLE_FORCE, beam.WITH_FORCE), LATERAL.title)


def without_equilibrium(sheet: Sheet) -> None:
    if sheet.has("M_ki") and moments(sheet):
        sheet.leave_out(LATERAL, why=second_order.NO_EQUILIBRIUM)
