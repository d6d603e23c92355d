"""4.6: the verification of a girder under axial force and bending."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from calctrace.base import NOT_NEGATIVE, NUMBER, InputError, Symbol, Text
from calctrace.sheets import Derived, Duty, Sheet, Value
from platetrace.codes.en1993_1_5.s4_direct_stress import (
    below_yield,
    hybrid,
    resistance,
    varying_moment,
)
from platetrace.codes.en1993_1_5.s7_interaction import shear_interaction
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.codes.en1994_2 import materials
from platetrace.procedures.girder import (
    built_up_flange,
    effective_section,
    section_in_tension,
    section_iteration,
    section_values,
)
from platetrace.procedures.girder.effective_flange import Flanges
from platetrace.procedures.girder.effective_section import Section
from platetrace.procedures.girder.weak_axis import modulus as weak_axis
from platetrace.procedures.girder.weak_axis.symbols import EN as OF_WEAK_AXIS
from platetrace.sections.girder import Girder, Side, other

EN = EUROCODE.with_symbols(
    *OF_WEAK_AXIS.of("W_z_eff e_z_N"),
    section_values.EN["f_y_min"],
    Symbol(
        "eta_1_max",
        NUMBER,
        "Utilisation of the effective section under the greater moment, for the interaction",
        "Ausnutzung des effektiven Querschnitts unter dem größeren Moment, für die Interaktion",
        NOT_NEGATIVE,
    ),
)

# Where the part that yields first in bending is not the weakest, the other terms take the weakest.
_LEAST = {False: "f_y", True: "f_y_min"}
_IN_ONE_PLANE = "abs(N_Ed)/({0}*A_eff/gamma_M0) + abs(M_Ed + N_Ed*e_N)/(f_y*W_eff/gamma_M0)"
_SIDEWAYS = " + abs(M_z_Ed + N_Ed*e_z_N)/({0}*W_z_eff/gamma_M0)"
ETA_1 = {
    is_mixed: EN.equation("4.6(1)", f"eta_1 = {_IN_ONE_PLANE.format(least)}", number="4.14")
    for is_mixed, least in _LEAST.items()
}
BENDING_ONLY = EN.equation("4.6(1)", "eta_1 = abs(M_Ed)/(f_y*W_eff/gamma_M0)", number="4.14")
BIAXIAL = {
    is_mixed: EN.equation(
        "4.6(1), Note", f"eta_1 = {(_IN_ONE_PLANE + _SIDEWAYS).format(least)}", number="4.15"
    )
    for is_mixed, least in _LEAST.items()
}

_AXIAL_HEADINGS = {
    True: Text("Effective section under axial force", "Effektiver Querschnitt unter Normalkraft"),
    False: Text("Section under axial force", "Querschnitt unter Normalkraft"),
}
_BENDING_HEADINGS = {
    True: Text("Effective section in bending", "Effektiver Querschnitt unter Biegung"),
    False: Text("Section in bending, without buckling", "Querschnitt unter Biegung, ohne Beulen"),
}
_TOGETHER = Text(
    "Effective section at the given load", "Effektiver Querschnitt unter der gegebenen Last"
)
_VERIFICATION = Text("Verification of direct stress", "Nachweis der Längsspannungen")
_BENT_AT_THE_END = Text(
    "At the panel's end: section in bending, without buckling",
    "Am Feldrand: Querschnitt unter Biegung, ohne Beulen",
)
_AT_THE_END = Text("Cross-section at the end of the panel", "Querschnitt am Beulfeldrand")
_FOR_INTERACTIONS = Text(
    "$η_1,max$ is no verification. It enters those interactions that use $η_1$.",
    "$η_1,max$ ist kein Nachweis. Es geht in die Interaktionen ein, die $η_1$ verwenden.",
)
_AT_YIELD = Text("Effective flanges at yield", "Effektive Gurte bei Erreichen der Streckgrenze")
_WHY_AT_YIELD = Text(
    "The plastic moments need the flanges at $f_yf$, whatever their stress under the given load.",
    "Für die plastischen Momente gelten die Gurte bei $f_yf$, unabhängig von ihrer Spannung unter "
    "der gegebenen Last.",
)
_AT_FAILURE = Text("Effective section at failure", "Effektiver Querschnitt beim Versagen")
_WHY_AT_FAILURE = Text(
    "An interaction needs $η_1$ as the share of the failure load. So the iteration is repeated "
    "with the assumed stresses divided by $η_1$.",
    "Eine Interaktion braucht $η_1$ als Anteil der Versagenslast. Die Iteration wird daher mit den "
    "durch $η_1$ geteilten Spannungen wiederholt.",
)
_OTHER_SENSE = Text(
    "There is next to no moment, but its sense decides which flange buckles. With the other sense "
    "{outcome}.",
    "Das Moment ist fast null, doch sein Vorzeichen bestimmt, welcher Gurt beult. Beim anderen "
    "Vorzeichen {outcome}.",
)
_FIRST_YIELD = Text(
    "$η_1$ marks first yield. It is no verification here, but enters the interactions that use it.",
    "$η_1$ beschreibt den Fließbeginn. Es ist hier kein Nachweis, geht aber in Interaktionen ein.",
)
_PLASTIC_INSTEAD = Text(
    "The plastic resistance is verified there.",
    "Dort wird die plastische Tragfähigkeit nachgewiesen.",
)
DUTY = replace(resistance.DUTY, also=(materials.CONCRETE.title, materials.BARS.title))
_ONLY_IF_LINEAR = Text(
    "Direct stress passes only because the moment is taken to fall linearly from $M_Ed$ to "
    "$M_Ed_2$. In a span under a distributed load the real moment lies above its chord. Raise "
    "$M_Ed_2$ until it lies nowhere above this line, as the check bridge does by itself.",
    "Der Nachweis der Längsspannungen ist nur erfüllt, weil das Moment linear von $M_Ed$ auf "
    "$M_Ed_2$ abfällt. Im Feld unter Streckenlast liegt das wirkliche Moment über seiner Sehne. "
    "$M_Ed_2$ ist so zu erhöhen, dass es nirgends über dieser Geraden liegt; der Nachweis einer "
    "ganzen Brücke tut das selbst.",
)
AT_THE_END = Duty(_AT_THE_END, EN.cite("4.6(3)"), called_by=("M_Ed_2",))


# Places the figure of the sections for the force and for the moment, with their scope.
Drawing = Callable[[Sheet, Section | None, Section], None]


@dataclass(frozen=True)
class DirectStress:
    """`sheet` holds the section values. `eta_1` is for the greater moment, M_Ed.

    `under_greater_moment` is a scope with the stresses from that. Where it acts at the panel's
    end, the flanges `at_greatest_moment` do not buckle. `at_failure` has the section values
    that `eta_1` rests on, which are never those at a working stress.
    """

    sheet: Sheet
    axial: Section | None
    bent: Section
    eta_1: Value
    under_greater_moment: Sheet
    at_yield: Flanges
    at_greatest_moment: Flanges
    at_failure: Sheet
    # Of a composite section: each stage's scope, and the stresses for a weaker stiffener.
    by_stage: list[Sheet] = field(default_factory=list)
    on_gross: Sheet | None = None

    @property
    def sections(self) -> list[Section]:
        return [each for each in (self.axial, self.bent) if each]


def verify(
    girder: Girder, gross: Sheet, is_loaded: bool, draw: Drawing | None = None
) -> DirectStress:
    root = girder.sheet
    root.alias(z_gr=gross.step("z"))
    sheet = greater = root.view(f_y=root.step("f_yf"))
    if root.has("M_Ed_2"):
        flange = girder.flanges[_compressed_side(girder, root.value("M_Ed"))]
        sheet.alias(M_Ed=varying_moment.at_section(girder, flange))
    if root.is_on("iterate"):
        _refuse_iteration(root)
        root.heading(_TOGETHER)
        root.warn(below_yield.NOT_PROPORTIONAL, EN.cite("4.4(4)"))
        axial, bent = None, section_iteration.settled_section(sheet, girder, "ultimate")
    else:
        axial, bent = _one_pass(sheet, girder, gross, may_buckle=True)
    if draw:
        draw(sheet, axial, bent)
    root.heading(_VERIFICATION)
    eta_1, unbuckled = utilisation(sheet), None
    if is_plastic(root):
        root.note(_FIRST_YIELD)
    elif is_loaded:
        sheet.verify(eta_1, resistance.TITLE)
    at_failure = sheet
    if root.is_on("iterate") and _interacts(girder):
        at_failure = sheet.scope("at_failure", "u")
        root.heading(_AT_FAILURE)
        root.note(_WHY_AT_FAILURE, EN.cite("4.4(4)", interpreted=True))
        section_iteration.settled_section(at_failure, girder, "ultimate", _utilised)
        eta_1 = utilisation(at_failure)
    if root.has("M_Ed_2"):
        root.note(_FOR_INTERACTIONS, EN.cite("4.6(3)"))
        relieved = eta_1
        eta_1 = utilisation(at_failure.view(M_Ed=root.step("M_Ed")), EN["eta_1_max"])
        if root.value("M_Ed") > 0 and eta_1.value > 1 >= relieved.value and not is_plastic(root):
            root.warn(_ONLY_IF_LINEAR, EN.cite("4.6(3)"))
        greater = sheet.scope("greater", "max", M_Ed=root.step("M_Ed"))
        section_values.moment(greater)
        section_values.stresses(greater)
        end = root.scope("end", "E", f_y=root.step("f_yf"))
        if is_biaxial(root):
            end.alias(**sheet.of("W_z_eff", "e_z_N"))
        unbuckled = _one_pass(end, girder, gross, may_buckle=False)[1].flanges
        root.heading(_AT_THE_END)
        if is_plastic(root):
            root.waive(AT_THE_END, _PLASTIC_INSTEAD)
        else:
            end.verify(utilisation(end), _AT_THE_END)
    is_stretched = section_in_tension.is_stretched(sheet, gross)
    at_yield = built_up_flange.as_wholes(_flanges_at_yield(girder, bent), is_stretched)
    at_end = built_up_flange.as_wholes(unbuckled, is_stretched) if unbuckled else at_yield
    return DirectStress(sheet, axial, bent, eta_1, greater, at_yield, at_end, at_failure)


def _interacts(girder: Girder) -> bool:
    """Whether η_1 can enter an interaction."""
    root = girder.sheet
    if not (root.value("N_Ed") or root.value("M_Ed")):
        return False
    in_shear = any(root.is_given(key) and root.value(key) for key in ("V_Ed", "T_Ed"))
    by_eta_1 = (
        girder.is_box or shear_interaction.method(root).is_elastic or bool(root.value("N_Ed"))
    )
    return root.has("F_Ed") or (in_shear and by_eta_1)


def _utilised(sheet: Sheet) -> float:
    return utilisation(sheet).value or 1.0


def _flanges_at_yield(girder: Girder, bent: Section) -> Flanges:
    """A plastic resistance must not use an area that holds at a lower stress only."""
    root = girder.sheet
    if bent.plates and not root.is_on("iterate"):
        return bent.flanges
    root.heading(_AT_YIELD)
    root.note(_WHY_AT_YIELD, EN.cite("7.1(1)", interpreted=True))
    return effective_section.flanges_in_bending(root.scope("at_yield", "Y"), girder, bent.first)


def is_plastic(sheet: Sheet) -> bool:
    return sheet.is_given("resistance") and sheet.option("resistance") == "plastic"


def is_biaxial(sheet: Sheet) -> bool:
    return sheet.has("M_z_Ed") and sheet.value("M_z_Ed") != 0


def is_bent_sideways(girder: Girder) -> bool:
    """A box under M_z,Ed, for which its webs are flanges."""
    return girder.is_box and is_biaxial(girder.sheet)


def sideways_stress(girder: Girder, values: Sheet) -> float:
    """In a web, from M_z,Ed."""
    return values.value("sigma_M_z") if is_bent_sideways(girder) else 0.0


def _one_pass(
    sheet: Sheet, girder: Girder, gross: Sheet, may_buckle: bool
) -> tuple[Section | None, Section]:
    """4.3(3) and (4): one section for the force, and one for the moment."""
    force, axial = sheet.value("N_Ed"), None
    if may_buckle and (force > 0 or is_biaxial(sheet)):
        sheet.heading(_AXIAL_HEADINGS[True])
        axial = effective_section.under_axial_force(sheet.scope("axial", "N"), girder, True)
    if force or is_biaxial(sheet):
        _axial_values(sheet, girder, gross, axial if force >= 0 else None)
    compressed = _compressed_side(girder, section_values.moment(sheet).value)
    if (
        may_buckle
        and not sheet.is_mute
        and _is_all_shear(sheet, gross)
        and sheet.crosses(_OTHER_SENSE, EN.cite("4.3(4)"))
    ):
        compressed = other(compressed)
    if axial and is_biaxial(sheet):
        weak_axis.derive(sheet, girder, gross.step("A"), axial)
    buckles = may_buckle and (force >= 0 or section_in_tension.buckles(sheet, gross))
    sheet.heading(_BENDING_HEADINGS[buckles] if may_buckle else _BENT_AT_THE_END)
    is_stretched = not buckles and section_in_tension.is_stretched(sheet, gross)
    bent = effective_section.under_moment(sheet, girder, compressed, buckles, is_stretched)
    sheet.heading(section_values.HEADING, 2)
    section_values.bending(sheet, girder, bent)
    if may_buckle:
        section_values.stresses(sheet)
    if buckles and force < 0:
        section_in_tension.ease_in(sheet, girder, gross, compressed)
    return axial, bent


def _axial_values(sheet: Sheet, girder: Girder, gross: Sheet, buckled: Section | None) -> None:
    total = buckled.total if buckled else gross
    if not buckled:
        sheet.heading(_AXIAL_HEADINGS[False])
        if hybrid.is_hybrid(sheet) or girder.has_holes:
            total = effective_section.under_axial_force(
                sheet.scope("unbuckled", "T"), girder, False
            ).total
    if total is not gross:
        sheet.heading(section_values.HEADING, 2)
    section_values.axial(sheet, total)


def _is_all_shear(sheet: Sheet, gross: Sheet) -> bool:
    """Whether the shear acts beside next to no moment."""
    has_shear = (sheet.is_given("V_Ed") or sheet.has("V_Ed_sum")) and bool(sheet.value("V_Ed"))
    return has_shear and is_slight(sheet, gross, sheet.value("M_tot"))


def is_slight(sheet: Sheet, gross: Sheet, moment: float) -> bool:
    """Such as the rest that an analysis leaves at a hinge."""
    return abs(moment) * sheet.value("h") / (2 * gross.value("I")) < 0.001 * sheet.value("f_yf")


def _compressed_side(girder: Girder, moment: float) -> Side:
    """Without a moment, the smaller flange is taken as compressed."""
    if moment:
        return "top" if moment > 0 else "bottom"
    return min(
        girder.flanges.values(), key=lambda each: (each.sheet.value("A_f"), each.sheet.value("t"))
    ).side


def utilisation(sheet: Sheet, named: Symbol | None = None) -> Derived:
    if not sheet.has("e_N"):
        return sheet.derive(BENDING_ONLY, named=named)
    is_mixed = sheet.value("f_y") != sheet.value("f_y_min")
    return sheet.derive((BIAXIAL if is_biaxial(sheet) else ETA_1)[is_mixed], named=named)


def _refuse_iteration(sheet: Sheet) -> None:
    if is_plastic(sheet):
        raise InputError('iterate: is not taken with resistance = "plastic". Leave it out.')
    if hybrid.is_hybrid(sheet) or is_biaxial(sheet):
        raise InputError(
            "iterate: 4.4(4) is not applied to a hybrid girder (4.3(6)), nor with M_z_Ed. Leave it "
            "out."
        )
