"""4.6(3) for section 10: the stresses with which a panel is verified, if they vary along it."""

from typing import NamedTuple

from calctrace.base import ANY, NUMBER, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value, distinct
from platetrace.codes.en1993_1_5.s4_direct_stress import varying_moment
from platetrace.codes.en1993_1_5.s10_reduced_stress import edge_loads
from platetrace.sections import subpanels
from platetrace.sections.stiffeners import Stiffener, placed

# The result of this name is the stress at the other long edge.
SIGMA_X_2 = Symbol(
    "sigma_x_2", STRESS, "$σ_x$ at the other end", "$σ_x$ am anderen Feldende", ANY, "σ_x,Ed,E2"
)
EN = edge_loads.EN.with_symbols(
    varying_moment.EN["x"],
    Symbol("psi_2", NUMBER, "$ψ$ at the other end", "$ψ$ am anderen Feldende", ANY, "ψ_E2"),
    Symbol("tau_2", STRESS, "$τ$ at the other end", "$τ$ am anderen Feldende", ANY, "τ_Ed,E2"),
    Symbol("sigma_top", STRESS, "$σ_x$ at the top edge", "$σ_x$ am oberen Rand", ANY, "σ_top"),
    Symbol(
        "sigma_bottom", STRESS, "$σ_x$ at the bottom edge", "$σ_x$ am unteren Rand", ANY, "σ_bot"
    ),
    Symbol("sigma_near", STRESS, "Stress at the near end", "Spannung am nahen Ende", ANY),
    Symbol("sigma_far", STRESS, "Stress at the far end", "Spannung am fernen Ende", ANY),
)
KEYS = "sigma_x_2", "psi_2", "tau_2"

AT_BOTTOM = EN.equation("4.6(3)", "sigma_bottom = psi*sigma_x", interpreted=True)
BETWEEN = EN.equation(
    "4.6(3)", "sigma_top = sigma_near + (sigma_far - sigma_near)*x/a", interpreted=True
)
# Past a change of sign, a straight line would relieve a plate more than its buckling load does.
TOWARDS_ZERO = EN.equation("4.6(3)", "sigma_top = sigma_near*(1 - x/a)", interpreted=True)
SHEAR = EN.equation("4.6(3)", "tau = abs(tau) + (abs(tau_2) - abs(tau))*x/a", interpreted=True)
WITH_BENDING = EN.equation("10(4)", "sigma_top = sigma_top + sigma_M_top", interpreted=True)
WITH_SHEAR = EN.equation("10(4)", "tau = abs(tau) + tau_F", interpreted=True)
RATIO = EN.equation("Table 4.1", "psi = sigma_bottom/sigma_top", interpreted=True)
ACROSS = EN.equation("10(5), Note 2", "sigma_z = psi_z*sigma_z", interpreted=True)
TURNED_ACROSS = EN.equation("Table 4.1", "psi_z = 1/psi_z", at_least=-3, interpreted=True)
UNIFORM = EN.equation("10(5), Note 2", "psi = 1", interpreted=True)

_ENDS = Text("Stresses at the ends", "Spannungen an den Feldenden")
_AT_SECTION = Text(
    "Buckling is verified at $x$ from end {number}. The stresses are linear along the panel; where "
    "an edge's compression turns to tension at the far end, that counts as 0.",
    "Beulen wird im Abstand $x$ vom Feldende {number} nachgewiesen. Die Spannungen verlaufen "
    "linear; wird der Druck eines Randes am fernen Ende zu Zug, zählt dieser als 0.",
)
_FROM_THE_TOP = Text(
    "For $x$, the sub-panels are counted from the edge at $y$ = 0.",
    "Für $x$ sind die Einzelfelder ab dem Rand bei $y$ = 0 gezählt.",
)
_ENVELOPE = Text(
    "Each edge gets the greatest compression of the panel's own bending, and none of its tension.",
    "Jeder Rand erhält den größten Druck aus der Eigenbiegung des Feldes, aber nicht deren Zug.",
)
_LEAST_TENSION = Text(
    "The tension varies. Buckling takes its least value as uniform, and yield its greatest.",
    "Der Zug ist veränderlich. Für das Beulen gilt sein Kleinstwert als gleichmäßig, für das "
    "Fließen sein Größtwert.",
)


class Stresses(NamedTuple):
    """σ_x at the two long edges, and τ."""

    top: Value
    bottom: Value
    tau: Value


def vary(sheet: Sheet) -> bool:
    return any(map(sheet.has, KEYS))


def tension_varies(sheet: Sheet) -> bool:
    pairs = ("sigma_x", "psi"), ("sigma_z", "psi_z")
    return any(sheet.value(stress) < 0 and sheet.value(psi) != 1 for stress, psi in pairs)


def ends(sheet: Sheet, stiffeners: list[Stiffener]) -> list[Stresses]:
    """One, if the other end is not given. With two it leaves x."""
    first = sheet.step("sigma_x"), sheet.step("psi"), sheet.step("tau")
    if not vary(sheet):
        return [_end(sheet.scope("given", "Ed"), *first)]
    sheet.heading(_ENDS)
    second = (
        sheet.step(key) if sheet.has(key) else same for key, same in zip(KEYS, first, strict=True)
    )
    found = [_end(sheet.scope("end_1", "E1"), *first), _end(sheet.scope("end_2", "E2"), *second)]
    locate(sheet, stiffeners)
    return found


def locate(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    """Leaves x."""
    widths, place = [sheet.step("b")], sheet.scope("place", "x")
    if stiffeners:
        sheet.note(_FROM_THE_TOP)
        between = subpanels.clear_widths(place, placed(place, stiffeners, None))
        widths = [each.sheet.step("b_bar") for each in between]
    sheet.derive(varying_moment.X, b=distinct(widths))


def _end(own: Sheet, sigma_x: Value, psi: Value, tau: Value) -> Stresses:
    return Stresses(sigma_x, own.derive(AT_BOTTOM, sigma_x=sigma_x, psi=psi), tau)


def at_section(sheet: Sheet, both: list[Stresses], end: int) -> Stresses:
    if len(both) == 1:
        return both[0]
    near, far, own = both[end], both[1 - end], sheet.scope("section", "x")
    own.note(_AT_SECTION(number=end + 1), BETWEEN.citation)

    def between(name: str, here: Value, there: Value) -> Value:
        if here.value > 0 > there.value:
            return own.derive(TOWARDS_ZERO, named=EN[name], sigma_near=here)
        return own.derive(BETWEEN, named=EN[name], sigma_near=here, sigma_far=there)

    is_uniform = near.top is near.bottom and far.top is far.bottom
    top = between("sigma_x" if is_uniform else "sigma_top", near.top, far.top)
    return Stresses(
        top,
        top if is_uniform else between("sigma_bottom", near.bottom, far.bottom),
        near.tau if near.tau is far.tau else own.derive(SHEAR, tau=near.tau, tau_2=far.tau),
    )


def peaks(both: list[Stresses]) -> list[int]:
    """The end with the greater compression, if there are two."""
    greatest = [max(each.top.value, each.bottom.value) for each in both]
    return [greatest.index(max(greatest))] if len(set(greatest)) > 1 else []


def bulged(sheet: Sheet, both: list[Stresses], peak: int, end: int) -> list[Stresses]:
    """Ends whose line meets, at the section near `end`, the parabola with its vertex at `peak`.

    The line falls by a share s of the difference, and so the line to that value by s².
    """
    line = at_section(sheet.scope("chord", "L"), both, end)
    return [it if n == peak else line._replace(tau=it.tau) for n, it in enumerate(both)]


def may_fail(sheet: Sheet, utilisation: float) -> bool:
    """Under that parabola, which adds x/a at most. The square is for second-order effects."""
    return utilisation <= 1 < utilisation * (1 + sheet.value("x") / sheet.value("a")) ** 2


def with_loads(sheet: Sheet, given: Stresses, loads: list[edge_loads.Load]) -> Stresses:
    """No section along the panel has more compression at any depth, or more mean shear."""
    own, edges = sheet.scope("loaded", "F"), {"top": given.top, "bottom": given.bottom}
    if bent := edge_loads.bent(sheet, loads):
        own.note(_ENVELOPE)
    for side in bent:
        edges[side] = own.derive(
            WITH_BENDING,
            named=EN[f"sigma_{side}"],
            sigma_top=edges[side],
            sigma_M_top=sheet.step(f"sigma_M_{side}"),
        )
    return Stresses(edges["top"], edges["bottom"], own.derive(WITH_SHEAR, tau=given.tau))


def adopt(sheet: Sheet, stresses: Stresses) -> bool:
    """Lets them stand for sigma_x, psi and tau. True if the bottom edge is the more compressed."""
    top, bottom, tau = stresses
    own, is_turned = sheet.scope("verified", "v"), bottom.value > max(top.value, 0)
    first, second = (bottom, top) if is_turned else (top, bottom)
    if first.value > 0 and top is not bottom:
        psi = own.derive(RATIO, sigma_top=first, sigma_bottom=second)
    else:
        if top.value != bottom.value:
            own.note(_LEAST_TENSION, UNIFORM.citation)
        first, psi = max(top, bottom, key=lambda each: each.value), own.derive(UNIFORM)
    sheet.alias(sigma_x=first, psi=psi, tau=tau)
    if sheet.value("sigma_z") < 0 and sheet.value("psi_z") != 1:
        _adopt_across(sheet, own)
    return is_turned


def _adopt_across(sheet: Sheet, own: Sheet) -> None:
    """The other end has the lesser tension, or compression."""
    if (stress := own.derive(ACROSS)).value > 0:
        ratio = own.derive(TURNED_ACROSS)
    else:
        own.note(_LEAST_TENSION, UNIFORM.citation)
        ratio = own.derive(UNIFORM, named=EN["psi_z"])
    sheet.alias(sigma_z=stress, psi_z=ratio)
