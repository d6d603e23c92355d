"""Sections 5 and 7.1 for a girder's web: shear, and its interaction with direct stress."""

from dataclasses import dataclass

from calctrace.base import Text
from calctrace.sheets import Derived, Sheet, Value
from platetrace.codes.bmdv2023_19 import measured_panel
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges, shear_resistance, shear_web
from platetrace.codes.en1993_1_5.s7_interaction import shear_interaction
from platetrace.procedures.girder import (
    box_shear,
    compressed_web,
    direct_stress,
    plastic_resistance,
    shell_ranges_girder,
)
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.staged import plastic as composite
from platetrace.sections.girder import Girder
from platetrace.standards import EN_1993_1_5

_PLASTIC = Text("Plastic moments", "Plastische Momente")
_FORCE = Text("Force in one web", "Kraft in einem Steg")
_SLENDERNESS = Text("Slenderness", "Schlankheit")
_RESISTANCE = Text("Resistance", "Beanspruchbarkeit")


_NO_SHEAR_BUCKLING = Text(
    "The web does not buckle in shear. The strength of the cross-section covers it.",
    "Der Steg beult nicht unter Schub. Es gilt der Nachweis der Querschnittstragfähigkeit.",
)


@dataclass(frozen=True)
class Shear:
    """`sheet` is that of one web. `moments` are M_f,Rd and M_pl,Rd, unless 7.1(5) applies."""

    sheet: Sheet
    moments: tuple[Value, Value] | None
    compressed_share: Value
    buckles: bool = True


def in_shear(girder: Girder, direct: DirectStress, is_loaded: bool) -> Shear:
    root = girder.sheet
    shell_ranges_girder.under_direct_stress(direct, is_loaded)
    root.heading(_PLASTIC)
    if girder.slab:
        flanges_alone, plastic, compressed_share = composite.moments(girder, direct.at_yield)
        weaker = plastic_resistance.for_shear(root, direct.at_yield)
    else:
        flanges_alone, weaker = plastic_resistance.of_flanges(root, direct.at_yield)
        plastic, compressed_share = plastic_resistance.of_section(root, direct.at_yield)

    root.heading(shear_resistance.TITLE)
    web = root.view(h_w=root.step("h_s"))
    if direct_stress.is_biaxial(root):
        web.alias(eta_z=direct.sheet.step("eta_z"))
    if girder.is_box:
        root.heading(_FORCE, 2)
        web.alias(V_Ed=box_shear.force_in_one_web(girder))
    is_exempt = not measured_panel.affected(
        girder.stiffeners
    ) and shear_resistance.exempts_rolled_web(web.scope("stocky", ""), girder.stiffeners)
    if is_exempt:
        web.waive(shear_interaction.DUTY, _NO_SHEAR_BUCKLING)
        if not web.has("F_Ed"):
            shear_web.limit_eta(web)
            return Shear(web, None, compressed_share, buckles=False)
    root.heading(_SLENDERNESS, 2)
    shear_web.slenderness(web, girder.stiffeners)
    root.heading(_RESISTANCE, 2)
    chi_w = web.derive(shear_web.curve(web, girder.stiffeners))
    web.derive(shear_web.V_BW_RD, chi_w=shear_web.final_chi_w(web, girder.stiffeners, chi_w))
    widths = ("b_out", "b_in") if weaker.has("b_in") else ("b_f",)
    web.alias(**weaker.of("t_f", "f_yf", "epsilon_f", *widths))
    shear_flanges.contribution(web, flanges_alone)
    web.derive(shear_resistance.V_B_RD)
    if is_exempt or not is_loaded:
        return Shear(web, (flanges_alone, plastic), compressed_share, not is_exempt)
    shear_resistance.verify(web)

    root.heading(shear_interaction.TITLE)
    weight = compressed_web.weight(web, direct.sheet, compressed_share, girder)
    moments = (flanges_alone, plastic) if weight < 1 and plastic.value else None
    if not moments:
        web.note(compressed_web.WHOLLY, EN_1993_1_5.cite("7.1(4)"))
    method = shear_interaction.method(web)
    method.prepare(web, direct.at_failure, moments)
    if method.shear_counts(web):
        _with_direct_stress(web, direct, moments, bool(moments and weight))
    if weight:
        shell_ranges_girder.with_shear(direct, web)
    return Shear(web, None if method.is_elastic else moments, compressed_share)


def _with_direct_stress(
    web: Sheet, direct: DirectStress, moments: shear_interaction.Moments, is_between: bool
) -> None:
    place, eta_1, method = web.view(), direct.eta_1, shear_interaction.method(web)
    if web.is_on("inner_support"):
        place.alias(M_Ed=shear_interaction.near_support(web))
        if method.is_elastic or is_between or not moments:
            eta_1 = direct_stress.utilisation(
                direct.at_failure.scope("interaction", "V", M_Ed=place.step("M_Ed"))
            )
    found = method.utilisation(place, eta_1, moments)
    if is_between:
        place.note(compressed_web.PARTLY, compressed_web.WEIGHT.citation)
        own = place.scope("compressed", "0", eta_1=eta_1)
        alone = own.derive(*method.without_flanges)
        both = found if isinstance(found, Derived) else web.step("eta_3")
        found = place.derive(compressed_web.BETWEEN, eta_f=both, eta_0=alone)
    if isinstance(found, Derived):
        place.verify(found, shear_interaction.TITLE)
    else:
        place.waive(method.duty, found)
