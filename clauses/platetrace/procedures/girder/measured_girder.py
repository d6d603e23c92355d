"""Anhang A (2) for the stiffeners of a girder, on its effective section as designed."""

from collections.abc import Callable
from functools import partial

from calctrace.base import InputError, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet
from platetrace.codes.bmdv2023_19 import measured_panel, stiffener
from platetrace.codes.bmdv2023_19.symbols import A as _A
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.deck import measured_wing
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.staged import permanent
from platetrace.procedures.girder.staged.stages import Stage
from platetrace.sections.girder import FROM_WEB_FACE, INDEX, SIDES, Girder
from platetrace.sections.stiffeners import Stiffener
from platetrace.sections.symbols import SECTION, STIFFENER

A = _A.with_symbols(*EUROCODE.of("d_top d_bottom"), *SECTION.of("t_top t_e h_s"), STIFFENER["y"])

HEIGHT = {
    part: A.equation("2.1", f"z_o_St = {written}", interpreted=True)
    for part, written in {
        "web": "d_top - t_top/2 - y",
        "inclined web": "d_top - t_top/2 - y*h_w/h_s",
        "riveted web": "d_top + t_top/2 - t_e - y",
        "top": "d_top - e_2",
        "bottom": "e_2 - d_bottom",
    }.items()
}


_PATCH_LOAD = Text(
    "The letter has no rule for transverse loads, so $F_Rd$ is as designed.",
    "Das Obmannschreiben regelt Querlasten nicht; $F_Rd$ gilt für den planmäßigen Träger.",
)


def is_affected(girder: Girder) -> bool:
    return bool(measured_panel.affected(girder.all_stiffeners))


def assess(girder: Girder, designed: DirectStress, stages: list[Stage]) -> None:
    def on_effective_section(letter: Sheet) -> Sheet | None:
        if designed.by_stage:
            return permanent.as_stresses(letter, stages, designed.by_stage)
        values = designed.sheet
        area = values.step("A_eff") if values.has("A_eff") else designed.bent.total.step("A")
        letter.alias(A_eff=area, **values.of("I_eff", "d_top", "d_bottom"))
        return None

    if girder.sheet.has("F_Ed"):
        girder.sheet.warn(_PATCH_LOAD)
    assess_under(girder, stages, on_effective_section)


def assess_under(
    girder: Girder, stages: list[Stage], in_flanges: Callable[[Sheet], Sheet | None]
) -> None:
    """`in_flanges` returns a scope with the permanent stresses, or leaves the section's values."""
    root = girder.sheet
    is_measured = any(each.sheet.has_own("w_B") for each in girder.all_stiffeners)
    letter = root.scope("measured", "B")
    if not (stages and is_measured):
        _check_forces(root, is_measured)
    elif stages[-1].acts_on == "steel":
        permanent.as_forces(letter, stages)
    stresses = in_flanges(letter) if is_measured else None

    def force_in(part: str) -> measured_panel.PermanentForce:
        if part not in SIDES and not girder.carrying_stiffeners:
            return _not_loaded
        if stresses:
            return partial(_from_stages, girder, stresses, part)
        return partial(_from_forces, HEIGHT[part])

    web = letter.scope(
        "web", "w", b=root.step("h_s"), t=root.step("t_w"), f_y=root.step("f_yw")
    ).inheriting("A_eff I_eff M_Gk N_Gk a d_top epsilon h_s h_w t_top")
    if girder.flanges["top"].is_riveted:
        web.alias(t_e=girder.flanges["top"].to_web)
    kind = "riveted web" if web.has_own("t_e") else "inclined web" if girder.is_inclined else "web"
    measured_panel.assess(web, girder.stiffeners, force_in(kind))
    for side, flange in girder.flanges.items():
        measured_wing.assess(letter, flange, force_in(side))
        if measured_panel.affected(flange.inner):
            own = letter.scope(
                side,
                INDEX[side],
                **flange.sheet.of("b", "t", "f_y", "epsilon"),
            ).inheriting("A_eff I_eff M_Gk N_Gk a d_bottom d_top t_w")
            measured_panel.assess(own, flange.inner, force_in(side), FROM_WEB_FACE)


def _check_forces(root: Sheet, is_measured: bool) -> None:
    if is_measured and not (root.is_given("M_Gk") or root.is_given("N_Gk")):
        raise InputError(
            "M_Gk: missing. w_B was measured under the permanent actions (Anhang A, 2.1)."
        )
    for name in "MN":
        if root.is_given(f"{name}_Gk"):
            measured_panel.compare_with_design(
                root, root.step(f"{name}_Gk"), root.step(f"{name}_Ed")
            )


def _not_loaded(own: Sheet, _: Stiffener) -> None:
    own.derive(measured_panel.NOT_LOADED)


def _from_forces(height: Equation, own: Sheet, each: Stiffener) -> None:
    own.derive(height, stiffener.FROM_FORCES, y=each.sheet.step("y"))


def _from_stages(girder: Girder, stresses: Sheet, part: str, own: Sheet, each: Stiffener) -> None:
    if part in SIDES:
        level = permanent.level_in(own, stresses, part)
    else:
        level = girder.rows[f"stiffener_{each.number}"].step("z")
    permanent.force_at(own, stresses, level)
