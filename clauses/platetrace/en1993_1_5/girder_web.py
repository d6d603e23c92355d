"""Sections 5 and 7.1 for a girder's web: shear, and its interaction with direct stress."""

from dataclasses import dataclass

from calctrace.sheet import Sheet
from calctrace.steps import Value
from calctrace.text import Text
from platetrace.bmdv2023_19 import interaction as letter
from platetrace.bmdv2023_19 import reduction
from platetrace.en1993_1_5 import (
    box_shear,
    compressed_web,
    direct_stress,
    plastic_resistance,
    shear_flanges,
    shear_interaction,
    shear_resistance,
    shear_web,
)
from platetrace.en1993_1_5.direct_stress import DirectStress
from platetrace.sections.girder import Girder

_PLASTIC = Text("Plastic moments", "Plastische Momente")
_FORCE = Text("Force in one web", "Kraft in einem Steg")
_SLENDERNESS = Text("Slenderness", "Schlankheit")
_RESISTANCE = Text("Resistance", "Beanspruchbarkeit")
_BY_THE_LETTER = Text(
    "Anhang B replaces 7.1 of the standard.", "Anhang B ersetzt Abschnitt 7.1 der Norm."
)


@dataclass(frozen=True)
class Shear:
    """`sheet` is that of one web. `moments` are M_f,Rd and M_pl,Rd, unless 7.1(5) applies."""

    sheet: Sheet
    moments: tuple[Value, Value] | None


def in_shear(girder: Girder, direct: DirectStress, is_loaded: bool) -> Shear:
    root = girder.sheet
    root.heading(_PLASTIC)
    flanges_alone, weaker = plastic_resistance.of_flanges(root, direct.at_yield)
    plastic, compressed_share = plastic_resistance.of_section(root, direct.at_yield)

    root.heading(shear_resistance.TITLE)
    web = root.view(h_w=root.step("h_s"))
    if direct_stress.is_biaxial(root):
        web.alias(eta_z=direct.sheet.step("eta_z"))
    if girder.is_box:
        root.heading(_FORCE, 2)
        web.alias(V_Ed=box_shear.force_in_one_web(girder))
    root.heading(_SLENDERNESS, 2)
    shear_web.slenderness(web, girder.stiffeners)
    root.heading(_RESISTANCE, 2)
    chi_w = web.derive(shear_web.curve(web, girder.stiffeners))
    web.derive(shear_web.V_BW_RD, chi_w=reduction.in_shear(web, girder.stiffeners, chi_w))
    web.alias(**weaker.of("t_f", *(("b_out", "b_in") if girder.is_box else ("b_f",))))
    shear_flanges.contribution(web, flanges_alone)
    web.derive(shear_resistance.V_B_RD)
    if not is_loaded:
        return Shear(web, (flanges_alone, plastic))
    shear_resistance.verify(web)

    root.heading(shear_interaction.TITLE)
    left = compressed_web.flanges_left(web, direct.sheet, flanges_alone, compressed_share)
    if not (left and plastic.value):
        web.note(compressed_web.WHOLLY, shear_interaction.EN.cite("7.1(4)"))
        left = None
    if girder.is_assessed:
        web.note(_BY_THE_LETTER, letter.B.cite("3"))
        letter.flanges_share(web, direct.sheet, left)
    _with_direct_stress(web, girder, direct, (left, plastic) if left else None)
    return Shear(web, (left, plastic) if left and not girder.is_assessed else None)


def _with_direct_stress(
    web: Sheet, girder: Girder, direct: DirectStress, moments: tuple[Value, Value] | None
) -> None:
    if not (letter if girder.is_assessed else shear_interaction).shear_counts(web):
        return
    place, eta_1, title = web.view(), direct.eta_1, shear_interaction.TITLE
    if web.is_on("inner_support"):
        place.alias(M_Ed=shear_interaction.near_support(web))
        if girder.is_assessed or not moments or web.has("w_N"):
            eta_1 = direct_stress.utilisation(
                direct.sheet.scope("interaction", "V", M_Ed=place.step("M_Ed"))
            )
    if girder.is_assessed:
        letter.verify(place, eta_1, shear_interaction.DUTY, title)
    elif moments:
        shear_interaction.verify(place, *moments, eta_1)
    else:
        place.verify(place.derive(shear_interaction.WITHOUT_FLANGES, eta_1=eta_1), title)
