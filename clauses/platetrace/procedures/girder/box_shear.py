"""7.1(5): the shear in a box girder's webs and flanges, and the flanges' verification."""

from dataclasses import replace

from calctrace.base import (
    ANY,
    AREA,
    FORCE,
    LINE_LOAD,
    NOT_NEGATIVE,
    NUMBER,
    STRESS,
    Symbol,
    Text,
)
from calctrace.equations.equation import Equation, Rule
from calctrace.sheets import Derived, Duty, Sheet, Value, distinct, table
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s7_interaction import shear_interaction
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder.deck import inner_part
from platetrace.sections import subpanels, wings
from platetrace.sections.girder import FLANGE, FROM_WEB_FACE, INDEX, Flange, Girder
from platetrace.sections.stiffeners import Stiffener, placed
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    *SECTION.of("h_s s_top s_bottom t_top t_bottom b_in b_out A A_sl I z"),
    Symbol(
        "A_m", AREA, "Area enclosed by the centre lines", "Von den Mittellinien umschlossene Fläche"
    ),
    Symbol("v_T", LINE_LOAD, "Shear flow from the torque", "Schubfluss aus Torsion", NOT_NEGATIVE),
    Symbol("V_w_Ed", FORCE, "Shear force in one web", "Schubkraft in einem Steg", NOT_NEGATIVE),
    Symbol(
        "A_half", AREA, "Gross area from a web to the middle", "Bruttofläche vom Steg bis zur Mitte"
    ),
    Symbol("A_K", AREA, "Gross area of the wing", "Bruttofläche des Kragarms", shown="A"),
    Symbol(
        "tau_V",
        STRESS,
        "Shear stress at the web, from the shear force",
        "Schubspannung am Steg aus der Querkraft",
        NOT_NEGATIVE,
    ),
    Symbol("tau_Ed", STRESS, "Mean shear stress", "Mittlere Schubspannung", NOT_NEGATIVE),
    Symbol(
        "V_f_Ed",
        FORCE,
        "Shear force of that stress",
        "Schubkraft aus dieser Spannung",
        NOT_NEGATIVE,
    ),
    Symbol(
        "eta_3_bar",
        NUMBER,
        "Shear over the flange's resistance to shear buckling",
        "Schub, bezogen auf die Schubbeultragfähigkeit des Gurtes",
        NOT_NEGATIVE,
        "η̄_3",
    ),
    Symbol("u_a", NUMBER, "Share of $τ_V$ at its start", "Anteil von $τ_V$ am Anfang", ANY),
    Symbol("u_b", NUMBER, "Share of $τ_V$ at its end", "Anteil von $τ_V$ am Ende", ANY),
)


def _equation(written: str, clause: str = "7.1(5)") -> Equation:
    return EN.equation(clause, written, interpreted=True)


NO_TORQUE = _equation("v_T = 0", "5.5(1)")
TORQUE = (
    _equation("A_m = ((s_top + s_bottom)/2)*(h_w + (t_top + t_bottom)/2)", "5.5(1)"),
    _equation("v_T = abs(T_Ed)/(2*A_m)", "5.5(1)"),
)
IN_ONE_WEB = _equation("V_w_Ed = (abs(V_Ed)/(2*h_w) + v_T)*h_s", "5.5(1)")
HALF = {False: _equation("A_half = b_in*t"), True: _equation("A_half = b_in*t + A_sl/2")}
OF_WING = _equation("A_K = b_out*t + sum(A[i])")
WIDEST = _equation("b = max(b_bar[i])")
TAU_V = _equation("tau_V = abs(V_Ed)*A_half*abs(z - z_gr)/(I*t)")
TAU_ED = _equation("tau_Ed = tau_V/2 + v_T/t")
IN_FLANGE = _equation("V_f_Ed = tau_Ed*b*t")
SHARE = _equation("u_a = 1 - 2*y_a/b")
TAU_OF_SUBPANEL = _equation("tau_Ed = tau_V*(u_a*abs(u_a) - u_b*abs(u_b))/(2*(u_a - u_b)) + v_T/t")
OF_SUBPANEL = _equation("eta_3 = tau_Ed/(chi_w*f_yw/(sqrt(3)*gamma_M1))")
OF_FLANGE = _equation("eta_3_bar = abs(V_Ed)/V_bw_Rd", "5.5(1) and 7.1(5)")
WORST = _equation("eta_3 = max(eta_3[i])", "5.5(1) and 7.1(5)")
_OF_WORST = replace(
    EN["eta_3_bar"],
    en="Utilisation of the worst sub-panel in shear",
    de="Schubausnutzung des ungünstigsten Einzelfeldes",
)

_HEADING = Text("{flange} in shear", "{flange} unter Schub")
_STRESS = Text("Shear stress", "Schubspannung")
_RESISTANCE = Text(
    "Resistance, with the flange in the place of a web",
    "Beanspruchbarkeit, mit dem Gurt an Stelle eines Steges",
)
_SUBPANELS = Text("Sub-panels", "Einzelfelder")
_EACH = Text(
    "Each sub-panel under its mean shear stress",
    "Jedes Einzelfeld unter seiner mittleren Schubspannung",
)
_WING = Text("{flange}, {wing}", "{flange}, {wing}")
_AT_THE_ROOT = Text(
    "The widest sub-panel between ribs or web takes the shear stress at the web, which is the "
    "greatest. The ribs count as rigid.",
    "Das breiteste Einzelfeld zwischen Steifen oder Steg erhält die Schubspannung am Steg, also "
    "die größte. Die Steifen gelten als starr.",
)
_VERIFICATION = Text("Verification", "Nachweis")
_SHEAR = Text("{flange}: shear buckling", "{flange}: Schubbeulen")
_INTERACTION = Text("{flange}: shear with direct stress", "{flange}: Schub mit Längsspannungen")
_OF_SUBPANEL = Text("{title}, worst sub-panel", "{title}, ungünstigstes Einzelfeld")
DUTY = Duty(
    Text("The flanges of a box in shear", "Die Gurte eines Kastens unter Schub"),
    EN.cite("7.1(5)"),
    called_by=("V_Ed", "T_Ed"),
    also=(_SHEAR, _INTERACTION),
)
NO_BOX = Text("The section is no box.", "Der Querschnitt ist kein Kasten.")


def force_in_one_web(girder: Girder) -> Value:
    flow_of_torque(girder.sheet, girder)
    return girder.sheet.derive(IN_ONE_WEB)


def flow_of_torque(sheet: Sheet, girder: Girder) -> None:
    """Leaves v_T."""
    spacings = {f"s_{side}": each.sheet.step("s") for side, each in girder.flanges.items()}
    sheet.derive(*(TORQUE if sheet.has("T_Ed") else (NO_TORQUE,)), named=None, **spacings)


def worst_of(sections: list[Sheet], level: Value) -> Sheet:
    """The one that gives a flange at that level the most shear."""
    return max(sections, key=lambda each: abs(level.value - each.value("z")) / each.value("I"))


def in_flange(own: Sheet, girder: Girder, sections: list[Sheet], flange: Flange) -> Sheet:
    """Leaves tau_V and tau_Ed. Returns the worst of the `sections`."""
    centroid = inner_part.level(own, girder, flange)
    worst = worst_of(sections, centroid)
    own.alias(z_gr=worst.step("z"))
    own.derive(HALF[bool(flange.inner)], TAU_V, TAU_ED, z=centroid, I=worst.step("I"))
    return worst


def at_root(own: Sheet, flange: Flange, wing: wings.Wing, section: Sheet) -> Value:
    """The shear stress of a wing at the web."""
    own.derive(inner_part.LEVEL[flange.side, False])
    own.derive(OF_WING, A=[each.sheet.step("A") for each in wing.stiffeners])
    return own.derive(TAU_V, A_half=own.step("A_K"), I=section.step("I"), z_gr=section.step("z"))


def verify_flange(girder: Girder, sections: list[Sheet], flange: Flange, eta_1: Value) -> Sheet:
    """Returns the scope in which the flange stands for a web.

    Of the `sections` that carry a share of the shear, the worst is taken for all of it.
    """
    root, name = girder.sheet, FLANGE[flange.side]
    root.heading(_HEADING(flange=name))
    root.heading(_STRESS, 2)
    own = root.scope(
        f"{flange.side}_shear", f"{INDEX[flange.side]},V", **flange.sheet.own
    ).inheriting("V_Ed a t_w v_T")
    worst = in_flange(own, girder, sections, flange)
    own.alias(V_Ed=own.derive(IN_FLANGE))

    root.heading(_RESISTANCE, 2)
    stiffeners = placed(own, flange.inner, FROM_WEB_FACE)
    own.alias(h_w=own.step("b"), t_w=own.step("t"), f_yw=own.step("f_yf"))
    parts = shear_web.slenderness(own, stiffeners)
    curve = shear_web.curve(own, stiffeners)
    own.derive(shear_web.V_BW_RD, chi_w=shear_web.final_chi_w(own, stiffeners, own.derive(curve)))
    utilisations: list[Value] = []
    if parts:
        root.heading(_SUBPANELS, 2)
        with table(
            own,
            _EACH,
            subpanels.SUBPANEL,
            "u_a",
            "u_b",
            "tau_Ed",
            "chi_w",
            "chi_wB",
            "chi_w_mod",
            "eta_3",
        ) as rows:
            utilisations += (
                _of_subpanel(rows.add(part.sheet), curve, stiffeners) for part in parts
            )

    root.heading(_VERIFICATION, 2)
    whole = own.derive(OF_FLANGE)
    own.alias(eta_3_bar=whole)
    own.verify(
        own.derive(WORST, eta_3=[whole, *distinct(utilisations)]) if parts else whole,
        _SHEAR(flange=name),
    )
    title = _INTERACTION(flange=name)
    root.heading(title, 2)
    shear_interaction.method(own).prepare(own, None, None)
    _with_direct_stress(own, eta_1, title)
    if parts:
        local = own.scope("subpanels", "loc")
        root.heading(_OF_SUBPANEL(title=title), 2)
        local.alias(eta_3_bar=local.derive(WORST, named=_OF_WORST, eta_3=distinct(utilisations)))
        _with_direct_stress(local, eta_1, _OF_SUBPANEL(title=title))
    for wing in (each for each in flange.wings if each.stiffeners):
        _verify_wing(girder, worst, flange, wing, eta_1)
    return own


def _verify_wing(
    girder: Girder, section: Sheet, flange: Flange, wing: wings.Wing, eta_1: Value
) -> None:
    """A long cantilever can have more shear than the plate between the webs."""
    root, side = girder.sheet, flange.side
    name = _WING(flange=FLANGE[side], wing=wing.title)
    root.heading(name, 2)
    root.note(_AT_THE_ROOT, TAU_V.citation)
    plate = root.scope(f"{side}_shear", f"{INDEX[side]},V", **flange.sheet.own)
    own = wing.plate_in(plate.inheriting("V_Ed a h"), flange.sheet)
    held = [each for each in wings.between(own, wing.placed_in(own)) if each.after]
    at_root(own, flange, wing, section)
    own.derive(WIDEST, b_bar=distinct([each.sheet.step("b_bar") for each in held]))
    own.alias(V_Ed=own.derive(IN_FLANGE, tau_Ed=own.step("tau_V")))
    own.alias(h_w=own.step("b"), t_w=own.step("t"), f_yw=own.step("f_yf"))
    shear_web.slenderness(own, [])
    chi_w = shear_web.final_chi_w(own, wing.stiffeners, own.derive(shear_web.curve(own, [])))
    used = own.derive(shear_web.V_BW_RD, OF_FLANGE, chi_w=chi_w)
    own.alias(eta_3_bar=used)
    own.verify(used, _SHEAR(flange=name))
    shear_interaction.method(own).prepare(own, None, None)
    _with_direct_stress(own, eta_1, _INTERACTION(flange=name))


def _with_direct_stress(own: Sheet, eta_1: Value, title: Text) -> None:
    method = shear_interaction.method(own)
    if not method.shear_counts(own, DUTY, title):
        return
    found = method.utilisation(own, eta_1, None)
    assert isinstance(found, Derived)  # Without flanges, the plate is always needed.
    own.verify(found, title)


def _of_subpanel(row: Sheet, curve: Rule, stiffeners: list[Stiffener]) -> Value:
    row.derive(SHARE)
    row.derive(SHARE, named=EN["u_b"], y_a=row.step("y_b"))
    chi_w = row.derive(TAU_OF_SUBPANEL, curve)
    return row.derive(
        OF_SUBPANEL, chi_w=shear_web.final_chi_w(row, stiffeners, chi_w, is_named=False)
    )
