"""Anhang A (2) for the stiffeners of a girder, on its effective section as designed."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet
from platetrace.codes.bmdv2023_19 import measured_panel, stiffener
from platetrace.codes.bmdv2023_19.symbols import A as _A
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.deck import measured_wing
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.sections.girder import FROM_WEB_FACE, INDEX, Girder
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


def assess(girder: Girder, designed: DirectStress) -> None:
    root = girder.sheet
    is_measured = any(each.sheet.has_own("w_B") for each in girder.all_stiffeners)
    if is_measured and not (root.is_given("M_Gk") or root.is_given("N_Gk")):
        raise InputError(
            "M_Gk: missing. w_B was measured under the permanent actions (Anhang A, 2.1)."
        )
    for name in "MN":
        if root.is_given(f"{name}_Gk"):
            measured_panel.compare_with_design(
                root, root.step(f"{name}_Gk"), root.step(f"{name}_Ed")
            )
    if root.has("F_Ed"):
        root.warn(_PATCH_LOAD)
    values = designed.sheet
    area = values.step("A_eff") if values.has("A_eff") else designed.bent.total.step("A")
    letter = root.scope("measured", "B", A_eff=area, **values.of("I_eff", "d_top", "d_bottom"))
    web = letter.scope(
        "web", "w", b=root.step("h_s"), t=root.step("t_w"), f_y=root.step("f_yw")
    ).inheriting("A_eff I_eff M_Gk N_Gk a d_top epsilon h_s h_w t_top")
    if girder.flanges["top"].is_riveted:
        web.alias(t_e=girder.flanges["top"].to_web)
    height = (
        HEIGHT["riveted web"]
        if web.has_own("t_e")
        else HEIGHT["inclined web" if girder.is_inclined else "web"]
    )
    measured_panel.assess(
        web, girder.stiffeners, partial(_permanent, height if girder.carrying_stiffeners else None)
    )
    for side, flange in girder.flanges.items():
        measured_wing.assess(letter, flange, partial(_permanent, HEIGHT[side]))
        if measured_panel.affected(flange.inner):
            own = letter.scope(
                side,
                INDEX[side],
                **flange.sheet.of("b", "t", "f_y", "epsilon"),
            ).inheriting("A_eff I_eff M_Gk N_Gk a d_bottom d_top t_w")
            measured_panel.assess(
                own, flange.inner, partial(_permanent, HEIGHT[side]), FROM_WEB_FACE
            )


def _permanent(height: Equation | None, own: Sheet, each: Stiffener) -> None:
    if height:
        own.derive(height, stiffener.FROM_FORCES, y=each.sheet.step("y"))
    else:
        own.derive(measured_panel.NOT_LOADED)
