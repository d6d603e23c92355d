"""Anhang A (15) to (17), (19), (20), (22), (23): the modified ρ_c and χ_w of a panel."""

from typing import NamedTuple

from calctrace.base import AREA, NUMBER, REDUCTION, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Rulebook, Sheet, Value, table
from platetrace.codes.bmdv2023_19.symbols import A as _A
from platetrace.codes.en1993_1_5.s4_direct_stress import columns, points
from platetrace.codes.en1993_1_5.s4_direct_stress.columns import Column
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.stiffeners import STIFFENER_ROW, Stiffener


def _factor(name: str, en: str, de: str, shown: str = "") -> Symbol:
    return Symbol(name, NUMBER, en, de, shown=shown)


A = _A.with_symbols(
    *EUROCODE.of("rho_c psi_sl"),
    columns.EN["A_sl_1"],
    _factor("chi_w", "Reduction factor for shear buckling", "Abminderungsbeiwert für Schubbeulen"),
    Symbol(
        "psi_1",
        NUMBER,
        "Stress at the most loaded stiffener",
        "Spannung an der Steife mit der größten Normalkraft",
    ),
    Symbol("A_1", AREA, "Its area", "Ihre Fläche"),
    Symbol(
        "psi_St",
        NUMBER,
        "Its force over the greatest",
        "Steifenkraft, bezogen auf die größte",
        REDUCTION,
    ),
    Symbol(
        "rho_B_c",
        NUMBER,
        "Reduction factor as measured",
        "Modifizierter Abminderungsbeiwert",
        REDUCTION,
    ),
    Symbol(
        "rho_c_fy",
        NUMBER,
        "Reduction factor with the weaker steel",
        "Abminderungsbeiwert mit der kleineren Streckgrenze",
        REDUCTION,
    ),
    Symbol(
        "rho_c_fy_star",
        NUMBER,
        "Reduction factor with both",
        "Abminderungsbeiwert mit Streckgrenze und Verformung",
        REDUCTION,
        "ρ*_c,fy",
    ),
    Symbol(
        "rho_c_mod",
        NUMBER,
        "Least of the modified factors",
        "Kleinster modifizierter Abminderungsbeiwert",
        REDUCTION,
    ),
    _factor(
        "chi_wB", "Shear factor as measured", "Modifizierter Abminderungsbeiwert für Schubbeulen"
    ),
    _factor(
        "chi_w_fy",
        "Shear factor with the weaker steel",
        "Abminderungsbeiwert für Schubbeulen mit der kleineren Streckgrenze",
    ),
    _factor(
        "chi_w_fy_star",
        "Shear factor with both",
        "Abminderungsbeiwert für Schubbeulen mit Streckgrenze und Verformung",
        "χ*_w,fy",
    ),
    _factor(
        "chi_w_mod",
        "Least of the modified shear factors",
        "Kleinster modifizierter Abminderungsbeiwert für Schubbeulen",
    ),
)


class _Kind(NamedTuple):
    """One cause of a reduction: its factor, the force that it rests on, and what it modifies."""

    factor: str
    force: str
    direct: Equation
    shear: Equation


_KINDS = (
    _Kind(
        "eta_B",
        "N_Rk_B_St",
        A.equation("2.9", "rho_B_c = eta_B*rho_c", number="16"),
        A.equation("3", "chi_wB = eta_B*chi_w", number="17"),
    ),
    _Kind(
        "eta_fy",
        "N_Rk_0_St_star",
        A.equation("5.3", "rho_c_fy = eta_fy*rho_c", number="19"),
        A.equation("5.3", "chi_w_fy = eta_fy*chi_w", number="20"),
    ),
    _Kind(
        "eta_fy_star",
        "N_Rk_B_St_star",
        A.equation("5.5", "rho_c_fy_star = eta_fy_star*rho_c", number="22"),
        A.equation("5.5", "chi_w_fy_star = eta_fy_star*chi_w", number="23"),
    ),
)
OF_DIRECT_STRESS = (*(kind.direct.name for kind in _KINDS), "rho_c_mod")
OF_SHEAR = (*(kind.shear.name for kind in _KINDS), "chi_w_mod")
OF_A_STIFFENER = ("A_St_eff", "N_Rk_0_St", *(name for kind in _KINDS for name in kind[:2]))

# By forces alone, a small stiffener under the greatest stress would count as lightly loaded.
PSI_ST = A.equation(
    "2.8", "psi_St = max(psi_sl*A_sl_1/(psi_1*A_1), psi_sl/psi_1)", at_most="1.0", interpreted=True
)
LESS_LOADED = A.equation(
    "2.8 and 5.6", "eta_B = (N_Rk_B_St/N_Rk_0_St)*(1/psi_St)", number="15", at_most="1.0"
)
WEAKEST = A.equation("2.9, 3 and 5.6", "eta_B = min(eta_B[i])")
LEAST = A.equation("5.3 and 5.5", "rho_c_mod = min(rho_c[i])", interpreted=True)

_DIRECT = Text("Reduction by Obmannschreiben 2023-19", "Abminderung nach Obmannschreiben 2023-19")
_EACH = Text(
    "The factors of each stiffener at its force", "Die Beiwerte jeder Steife bei ihrer Normalkraft"
)
_GOVERNS = Text(
    "{what}, stiffener {index} governs with {label} = {amount}.",
    "{what} ist Steife {index} mit {label} = {amount} maßgebend.",
)
_UNDER_DIRECT = Text("Under direct stress", "Bei Längsspannungen")
_IN_FULL = Text(
    "Eq. (17) has no $ψ_St$, so in shear each assessed stiffener counts in full, also within the "
    "tolerances.",
    "Gl. (17) enthält kein $ψ_St$; beim Schubbeulen zählt daher jede untersuchte Steife voll, auch "
    "innerhalb der Toleranzen.",
)
_IN_SHEAR = Text("In shear", "Bei Schub")


def is_assessed(stiffener: Stiffener) -> bool:
    return any(stiffener.sheet.has_own(kind.factor) for kind in _KINDS)


def under_direct_stress(sheet: Sheet, all_columns: list[Column], rho_c: Value, level: int) -> Value:
    """The factor that stands for ρ_c: itself, if no stiffener in compression is assessed."""
    assessed = [each for each in all_columns if is_assessed(each.stiffener)]
    if not assessed:
        return rho_c
    if level:
        sheet.heading(_DIRECT, level)

    def force(column: Column) -> float:
        return column.sheet.value("psi_sl") * column.stiffener.sheet.value("A_St_eff")

    first, scopes = max(all_columns, key=force), {}
    with table(sheet, _EACH, STIFFENER_ROW, "psi_St", *(kind.factor for kind in _KINDS)) as rows:
        # The formulas stand for the first row, which should not be the trivial one.
        for column in sorted(assessed, key=lambda each: each is first):
            own, number = column.stiffener.sheet, column.stiffener.number
            scopes[column.stiffener] = row = rows.add(
                sheet.scope(f"factors_{number}", f"i{number}")
            )
            row.derive(
                PSI_ST,
                psi_sl=column.sheet.step("psi_sl"),
                A_sl_1=own.step("A_St_eff"),
                psi_1=first.sheet.step("psi_sl"),
                A_1=first.stiffener.sheet.step("A_St_eff"),
            )
            for kind in _KINDS:
                if own.has_own(kind.factor):
                    row.derive(
                        LESS_LOADED,
                        named=A[kind.factor],
                        N_Rk_B_St=own.step(kind.force),
                        N_Rk_0_St=own.step("N_Rk_0_St"),
                    )
    results = [
        sheet.derive(kind.direct, named=None, rho_c=rho_c, **{kind.factor: factor})
        for kind, factor in _weakest(sheet, scopes, _UNDER_DIRECT)
    ]
    return sheet.derive(LEAST, rho_c=results) if results[1:] else results[0]


def in_shear(
    sheet: Sheet, stiffeners: list[Stiffener], chi_w: Value, is_named: bool = True
) -> Value:
    """The factor that stands for χ_w. (17) has no ψ_St, so each stiffener counts in full."""
    scopes = {each: each.sheet for each in stiffeners if is_assessed(each)}
    if not scopes:
        return chi_w
    if is_named:
        sheet.note(_IN_FULL, A.cite("3"))
    results = [
        sheet.derive(kind.shear, named=None, chi_w=chi_w, **{kind.factor: factor})
        for kind, factor in _weakest(
            sheet.scope("in_shear", "τ"), scopes, _IN_SHEAR if is_named else None
        )
    ]
    return sheet.derive(LEAST, named=A["chi_w_mod"], rho_c=results) if results[1:] else results[0]


def _weakest(
    sheet: Sheet, scopes: dict[Stiffener, Sheet], what: Text | None
) -> list[tuple[_Kind, Value]]:
    found: list[tuple[_Kind, Value]] = []
    candidates: list[tuple[Value, Stiffener]] = []
    for kind in _KINDS:
        if each := [
            (own.step(kind.factor), one) for one, own in scopes.items() if own.has_own(kind.factor)
        ]:
            found.append(
                (
                    kind,
                    sheet.derive(WEAKEST, named=A[kind.factor], eta_B=[value for value, _ in each]),
                )
            )
            candidates += each
    factor, stiffener = min(candidates, key=lambda pair: pair[0].value)
    if what and factor.value < 1:
        governs = _GOVERNS(
            what=what, index=stiffener.name, label=factor.symbol.label, amount=factor.amount
        )
        sheet.warn(governs, WEAKEST.citation)
    return found


ANHANG_A = Rulebook(points.final_rho_c.by(under_direct_stress) | shear_web.final_chi_w.by(in_shear))
