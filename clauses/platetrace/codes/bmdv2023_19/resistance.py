"""Anhang A (10), (13), (18), (21): the force at which a bowed stiffener first yields."""

from typing import NamedTuple

from calctrace.base import FORCE, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.equations.solving import as_quadratic
from calctrace.sheets import Sheet
from platetrace.codes.bmdv2023_19.symbols import A

_CONDITION = Text("Condition, to second order", "Bedingung nach Theorie II. Ordnung")
_QUADRATIC = Text(
    "As an equation it is $N$² − 2·$p$·$N$ + $q$² = 0. Its smaller root holds.",
    "Als Gleichung lautet sie $N$² − 2·$p$·$N$ + $q$² = 0. Es gilt die kleinere Lösung.",
)


class Solved(NamedTuple):
    put_back: Equation
    steps: tuple[Equation, ...]

    def derive(self, sheet: Sheet) -> None:
        sheet.state(self.put_back, "1.0", _CONDITION)
        sheet.note(_QUADRATIC)
        sheet.derive(*self.steps, self.put_back)


def _solved(number: str, clause: str, force: str, bow: str, strength: str, fibre: str) -> Solved:
    p, q, check = (f"{letter}_{number}" for letter in ("p", "q", "check"))
    source = A.with_symbols(
        Symbol(p, FORCE, "First coefficient", "Erster Koeffizient"),
        Symbol(q, FORCE, "Second coefficient", "Zweiter Koeffizient"),
        Symbol(
            check,
            NUMBER,
            "The root put back",
            "Probe mit der Lösung",
            NOT_NEGATIVE,
            f"η_({number})",
        ),
    )
    condition = source.equation(
        clause,
        f"{check} = {force}/({strength}*A_St_eff)"
        f" + ({force}*{bow}/({strength}*I_St_eff))*{fibre}*(1/(1 - {force}/N_cr_St))",
        number=number,
    )
    linear, constant = as_quadratic(condition, force)
    written = f"{p} = {linear}", f"{q} = sqrt({constant})", f"{force} = {p} - sqrt({p}**2 - {q}**2)"
    return Solved(
        condition, tuple(source.equation(clause, each, number=number) for each in written)
    )


AS_DESIGNED = _solved("10", "2.3", "N_Rk_0_St", "e_0_norm", "f_yk", "y_St")
AS_MEASURED = _solved("13", "2.6", "N_Rk_B_St", "e_0B", "f_yk", "y_St")
WEAKER_AS_DESIGNED = _solved("18", "5.2", "N_Rk_0_St_star", "e_0_norm", "f_yk_St", "y_St_u")
WEAKER_AS_MEASURED = _solved("21", "5.4", "N_Rk_B_St_star", "e_0B", "f_yk_St", "y_St_u")
