"""Sections 6 and 7.2 for a girder's web: a transverse load, and its interactions."""

from calctrace.base import LENGTH, Symbol, Text
from calctrace.sheets import NEAR, Sheet, Value
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges
from platetrace.codes.en1993_1_5.s6_patch_load import patch_load
from platetrace.codes.en1993_1_5.s7_interaction import patch_interaction
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.girder_web import Shear
from platetrace.sections.girder import FROM_BELOW, INDEX, Flange, Girder
from platetrace.sections.stiffeners import placed
from platetrace.standards import EN_1993_1_5

_LOADED_WIDTH = Symbol(
    "b_f_F", LENGTH, "Width of flange that spreads the load", "Lastverteilende Flanschbreite"
)
_INTERACTION = Text("Interaction", "Interaktion")
_OTHER_SIGN = Text(
    "The loaded flange has next to no stress, and 7.2 changes its rule with the sign of that. With "
    "the other sign {outcome}.",
    "Der belastete Gurt ist fast spannungsfrei; mit dem Vorzeichen seiner Spannung wechselt die "
    "Regel nach 7.2. Beim anderen Vorzeichen {outcome}.",
)


def resistance(girder: Girder) -> Sheet:
    """Returns the web's scope. It holds for either end of the panel."""
    root = girder.sheet
    root.heading(patch_load.TITLE)
    web = root.view(h_w=root.step("h_s"))
    if girder.is_inclined:
        web.alias(F_Ed=in_the_web(root, girder))
    if root.option("load_type") == "b":
        governing = min(loaded(girder), key=lambda each: _resist(web.draft(), girder, each))
    else:
        (governing,) = loaded(girder)
    _resist(web, girder, governing)
    return web


def in_the_web(sheet: Sheet, girder: Girder) -> Value:
    """The load in the plane of an inclined web."""
    spacings = {f"s_{side}": each.sheet.step("s") for side, each in girder.flanges.items()}
    force = sheet.derive(*patch_interaction.COMPONENTS, named=None, **spacings)
    patch_interaction.leave_out_flange(sheet)
    return force


def interactions(girder: Girder, web: Sheet, direct: DirectStress, shear: Shear) -> None:
    root = girder.sheet
    own = root.view(**web.of("h_w", "F_Ed", "eta_2"))
    root.heading(_INTERACTION, 2)
    _with_direct_stress(own, direct, loaded(girder), shear.sheet.step("V_Ed"))
    patch_interaction.with_shear(own, shear.sheet)


def loaded(girder: Girder) -> list[Flange]:
    if girder.sheet.option("load_type") == "b":
        return list(girder.flanges.values())
    return [girder.flanges["top" if girder.sheet.option("loaded_flange") == "top" else "bottom"]]


def _resist(web: Sheet, girder: Girder, flange: Flange) -> float:
    web.alias(**flange.sheet.of("b_f", "t_f", "f_yf", "epsilon_f"))
    if flange.joins_webs or flange.wings:
        outside = flange.sheet.step("b_out")
        inside = flange.sheet.step("b_in") if flange.joins_webs else outside
        width = web.derive(shear_flanges.OF_BOX, named=_LOADED_WIDTH, b_out=outside, b_in=inside)
        web.alias(b_f=width)
    stiffeners = girder.stiffeners
    if flange.side == "bottom" and web.option("load_type") == "a":
        stiffeners = placed(web.scope("load", "F"), stiffeners, FROM_BELOW)
    patch_load.resistance(web, stiffeners, 2, may_neglect=True)
    return web.value("F_Rd")


def _with_direct_stress(
    web: Sheet, direct: DirectStress, flanges: list[Flange], shear: Value
) -> None:
    """M_z,Ed may compress one edge of a flange and stretch the other, so both rules can apply."""
    values = direct.under_greater_moment
    spread = values.value("sigma_M_z") if values.has("sigma_M_z") else 0.0
    slight = NEAR * web.value("f_yf")
    stresses = {each: values.step(f"sigma_{each.side}") for each in flanges}

    def is_tension(stress: float) -> bool:
        is_near = 0 < abs(stress) < slight
        return (stress < 0) != (is_near and web.crosses(_OTHER_SIGN, EN_1993_1_5.cite("7.2(2)")))

    if not all(is_tension(each.value + spread) for each in stresses.values()):
        patch_interaction.on_compression_flange(web, direct.eta_1)
    for flange, stress in stresses.items():
        if is_tension(stress.value - spread):
            own = web.scope(
                f"{flange.side}_edge",
                f"{INDEX[flange.side]},F",
                V_Ed=shear,
                t_f=flange.sheet.step("t"),
            )
            if spread:
                stress = own.derive(
                    patch_interaction.AT_THE_EDGE,
                    sigma_top=stress,
                    sigma_M_z=values.step("sigma_M_z"),
                )
            elif web.has("M_Ed_2"):
                stress = own.derive(patch_interaction.IN_THE_MIDDLE, sigma_top=stress)
            patch_interaction.on_tension_flange(own, stress)
