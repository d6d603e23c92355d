"""Anhang A for the stiffeners of a panel that are measured, or of a weaker steel."""

from collections.abc import Callable, Sequence

from calctrace.base import ANY, STRESS, InputError, SheetError, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value
from platetrace.codes.bmdv2023_19 import effective_stiffener, reduction, stiffener
from platetrace.codes.bmdv2023_19.annex import warn_of_another_annex
from platetrace.codes.bmdv2023_19.symbols import A as _A
from platetrace.codes.en1993_1_1 import steel
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.sections import subpanels
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.sections.symbols import STIFFENER

A = _A.with_symbols(
    STIFFENER["y"],
    Symbol(
        "sigma_Gk_St",
        STRESS,
        "Permanent stress at the stiffener",
        "Spannung an der Steife aus ständigen Einwirkungen",
        ANY,
    ),
)

AT_STIFFENER = A.equation("2.1", "sigma_Gk_St = sigma_Gk*(1 - (1 - psi_Gk)*y/b)", interpreted=True)

NOT_LOADED = A.equation(
    "2.1", "N_Gk_St = 0", interpreted=True, case=Text("not continuous", "nicht durchlaufend")
)

DESIGNED = Text("{title}, as designed", "{title}, planmäßig")
REFERENCE = Text(
    "{title}, as designed and all in the plate's steel",
    "{title}, Bezugsfeld: planmäßig, Steifen in Blechgüte",
)
MEASURED = Text("{title}, as measured", "{title}, mit gemessener Beulverformung")
_STAGE_1 = Text(
    "This is stage 1 of Obmannschreiben 2023-19, here with EN 1993-1-5 of 2006 and not of 2019. "
    "The subscript D marks values as designed. Measured buckles of sub-panels do not "
    "enter. If it fails, stage 2 needs the road authority's consent.",
    "Dies ist Stufe 1 des Obmannschreibens 2023-19, hier mit EN 1993-1-5 von 2006 statt 2019. "
    "Der Index D kennzeichnet planmäßige Werte. Gemessene Beulen der Einzelfelder gehen nicht ein. "
    "Gelingt der Nachweis nicht, erfordert Stufe 2 die Zustimmung des Baulastträgers.",
)
LIKE_DESIGN = Text(
    "psi_Gk is not given, so the permanent stress is spread like the design stress. In a composite "
    "or staged bridge they differ.",
    "Ohne Angabe von psi_Gk ist die Spannung aus ständigen Einwirkungen wie die Bemessungsspannung "
    "verteilt. Bei Verbund oder Bauzuständen trifft das nicht zu.",
)
_TOO_GREAT = Text(
    "{permanent} exceeds {design} or opposes it. Check it: too much permanent compression makes a "
    "measured deformation look harmless.",
    "{permanent} übersteigt {design} oder wirkt entgegen. Bitte prüfen: Zu viel ständiger Druck "
    "lässt eine gemessene Verformung zu günstig erscheinen.",
)
_WIDTHS = Text(
    "Measured stiffeners: sub-panels {index}", "Aufgemessene Steifen: Einzelfelder {index}"
)
_STIFFENER = Text(
    "Stiffener {index} by Obmannschreiben 2023-19", "Steife {index} nach Obmannschreiben 2023-19"
)
_SECTION = Text("Effective stiffener", "Effektiver Steifenquerschnitt")

# Derives N_Gk_St on the scope of a stiffener's effective section.
PermanentForce = Callable[[Sheet, Stiffener], None]


def affected(stiffeners: list[Stiffener]) -> list[Stiffener]:
    return [each for each in stiffeners if each.sheet.has_own("w_B") or _has_own_steel(each.sheet)]


def _has_own_steel(own: Sheet) -> bool:
    """To name the plate's grade again is not that."""
    if not (own.has_own("steel") and own.parent and own.parent.has("steel")):
        return own.has_own("steel") or own.has_own("f_yk_St")
    is_graded = not any(map(own.parent.is_given, ("f_yw", "f_yf", "f_y_top", "f_y_bottom")))
    return not (is_graded and own.option("steel") == own.parent.option("steel"))


def designed(sheet: Sheet, stiffeners: Sequence[Stiffener] = ()) -> Sheet:
    """A scope for the verification without the letter. What follows on `sheet` is as measured."""
    has_own_steel = any(_has_own_steel(each.sheet) for each in stiffeners)
    scope = sheet.scope("designed", "D").without(reduction.ANHANG_A)
    scope.qualifier, sheet.qualifier = REFERENCE if has_own_steel else DESIGNED, MEASURED
    return scope


def from_edge_stress(own: Sheet, each: Stiffener) -> None:
    """For a panel with sigma_Gk at y = 0. Without psi_Gk it is spread as the design stress is."""
    if not shear_web.are_continuous(own):
        own.derive(NOT_LOADED)
        return
    if not own.has("sigma_Gk"):
        raise InputError(
            f"sigma_Gk: missing. {each.sheet.prefix}w_B was measured under the permanent actions "
            f"(Anhang A, 2.1)."
        )
    design = next((own.step(key) for key in ("sigma_Ed", "sigma_x") if own.has(key)), None)
    if not own.has("psi_Gk") and (not own.has("psi") or (design and design.value <= 0)):
        raise InputError(
            "psi_Gk: missing. It gives the permanent stress at each stiffener (Anhang A, 2.1)."
        )
    if not own.has("psi_Gk") and own.value("psi") != 1:
        own.warn(LIKE_DESIGN, AT_STIFFENER.citation)
    if design:
        compare_with_design(own, own.step("sigma_Gk"), design)
    ratio = own.step("psi_Gk" if own.has("psi_Gk") else "psi")
    own.derive(
        stiffener.FROM_STRESS,
        sigma_Gk=own.derive(AT_STIFFENER, psi_Gk=ratio, y=each.sheet.step("y")),
    )


def compare_with_design(sheet: Sheet, permanent: Value, design: Value) -> None:
    if design.value and not 0 <= permanent.value / design.value <= 1:
        sheet.warn(_TOO_GREAT(permanent=permanent.label, design=design.label), A.cite("2.1"))


def assess(
    panel: Sheet,
    stiffeners: list[Stiffener],
    permanent: PermanentForce,
    position: Equation | None = None,
) -> None:
    """On a scope of its own with b, t, f_y and epsilon. Each stiffener's scope gets its factors.

    `position` takes their y to the panel's first edge, if it is not measured from there.
    """
    if not (wanted := [each.number for each in affected(stiffeners)]):
        return
    if reduction.ANHANG_A not in panel.rulebooks:
        raise SheetError("the check does not follow Anhang A, so its factors would go unused")
    if not panel.has("a"):
        raise InputError("a: missing. A stiffener's length is needed for Anhang A, Eq. (1).")
    sources = {each.number: each.sheet for each in stiffeners}
    panel.qualifier = None
    panel.heading(_WIDTHS(index=panel.index))
    panel.warn(_STAGE_1)
    warn_of_another_annex(panel)
    stiffeners = placed(panel.scope("position", ""), stiffeners, position)
    between = subpanels.clear_widths(panel, stiffeners)
    for each in stiffeners:
        source = sources[each.number]
        panel.heading(_STIFFENER(index=source.index))
        panel.heading(_SECTION, 2)
        own = panel.scope(f"stiffener_{each.number}", "", f_yk=panel.step("f_y"))
        # The letter's own symbols have B for what is measured.
        own.index = source.index
        clear = [one.sheet.step("b_bar") for one in between if each in (one.before, one.after)]
        width = effective_stiffener.effective_plate(own, each, clear)
        if each.number in wanted:
            _assess_one(own, each, source, width, permanent)
        else:
            effective_stiffener.area(own, each, width)
        source.alias(
            **{name: own.step(name) for name in reduction.OF_A_STIFFENER if own.has_own(name)}
        )


def own_strength(each: Stiffener, source: Sheet) -> None:
    """From the stiffener's own grade, if it has one."""
    if source.has_own("steel") and _has_own_steel(source):
        thickest = max(each.thicknesses, key=lambda one: one.value)
        steel.of_grade(source, thickest, A["f_yk_St"], "the stiffener's f_y")


def _assess_one(
    own: Sheet, each: Stiffener, source: Sheet, width: Value, permanent: PermanentForce
) -> None:
    own_strength(each, source)
    own.alias(**{name: source.step(name) for name in ("f_yk_St", "w_B") if source.has_own(name)})
    effective_stiffener.section(own, each, width)
    if own.has("w_B"):
        permanent(own, each)
    stiffener.factors(own, each.is_closed, 2)
