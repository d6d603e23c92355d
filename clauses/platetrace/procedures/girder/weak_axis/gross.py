"""The gross second moments of a girder's flanges and webs about its upright axis."""

from calctrace.base import Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.s4_direct_stress import hybrid
from platetrace.procedures.girder.weak_axis.symbols import EN, equation
from platetrace.sections.flange_parts import Part
from platetrace.sections.girder import Flange, Girder

TOGETHER = equation("I_z = sum(I_z[i])")
PLATE = equation("I_z = t*b**3/12")
RIBS = {
    False: equation("I_z_sl = sum(A[i]*y[i]**2)"),
    True: equation("I_z_sl = sum(A[i]*(y[i] - s/2)**2)"),
}
OVER_ANGLES = equation("b_L = t_w + 2*b_a")
ANGLES = equation("I_z = (t_a*b_L**3 + (h_a - t_a)*(t_w + 2*t_a)**3 - h_a*t_w**3)/12")
FILLETS = equation("I_z = I_0 + A*(e + (t_w - t_f)/2)**2")
# Only the inner rivet lines are given, so any others are taken at the edge.
_IN_PLATES = "A_1*((2*s_r**2 + (n_r - 2)*(b_f - d)**2)/(4*n_r) + d**2/12)"
_IN_ANGLES = "A_2*(s_r**2/4 + d**2/12) + A_3*(A_3/d)**2/12"
HOLES = {
    False: equation(f"I_z_d = -({_IN_PLATES})"),
    True: equation(f"I_z_d = -({_IN_PLATES} + {_IN_ANGLES})"),
}
ONE_WEB = equation("I_z = n_w*h_s*t_w**3/12")
TWO_WEBS = equation("I_z = n_w*h_s*t_w*(s_top**2 + s_top*s_bottom + s_bottom**2)/12")
_IN_WEB = "(s_top + (s_bottom - s_top)*y_m/h_s)/2"
IN_WEB = equation(f"y_z = {_IN_WEB}")
INSIDE_WEB = equation(f"y_z = {_IN_WEB} - (z_st + t_w/2)*h_w/h_s")
WITH_POINTS = {
    False: equation("I_z = I_z_p + sum(A[i]*y_z[i]**2)"),
    True: equation("I_z = I_z_p + (n_w_h/n_w)*sum(A[i]*y_z[i]**2)"),
}
WIDEST = equation("b_z = max(b[i])")
NET_AREA = equation("A = sum(A[i])")
WEIGHTED_AREA = equation("A = A_gr - (1 - n_w_h/n_w)*sum(A[i])")
ON_THE_AXIS = equation("z = 0")

_ON_WEBS = Text(
    "On the webs. A stiffener is taken inside the box",
    "An den Stegen. Eine Steife wird im Kasten angenommen",
)
_PART = Text("Part", "Teil")
_NET = Text(
    "On the safe side, the holes are deducted on both sides of the axis.",
    "Auf der sicheren Seite werden die Löcher beiderseits der Achse abgezogen.",
)


def of_flange(own: Sheet, girder: Girder, flange: Flange) -> list[Value]:
    """Leaves I_z on a scope from `Flange.scope_in`. Returns the widths of its parts."""
    widths = [own.step("b_f")]
    if not (flange.stiffeners or flange.parts or flange.holes):
        own.derive(PLATE, b=widths[0])
        return widths
    shares: list[Value] = [own.derive(PLATE, named=EN["I_z_p"], b=widths[0])]
    if flange.stiffeners:
        each = {name: [one.sheet.step(name) for one in flange.stiffeners] for name in "Ay"}
        shares.append(own.derive(RIBS[girder.is_box], named=None, **each))
    at_flange = girder.web_plates and girder.web_plates[-(flange.side == "bottom")]
    t_w = at_flange.step("t") if at_flange else own.step("t_w")
    for part in flange.parts:
        scope, known = own.scope(part.name, part.index), part.sheet
        if part.kind == "plate":
            widths.append(known.step("b"))
            shares.append(scope.derive(PLATE, named=None, **known.of("b", "t")))
        elif part.kind == "angles":
            sizes = {f"{name}_a": known.step(name) for name in "hbt"}
            shares.append(scope.derive(OVER_ANGLES, ANGLES, named=None, t_w=t_w, **sizes))
            widths.append(scope.step("b_L"))
        elif part.kind == "fillets":
            shares.append(scope.derive(FILLETS, named=None, **known.of("A", "I_0", "e")))
    if flange.holes:
        shares.append(_of_holes(own, flange, flange.holes))
    own.derive(TOGETHER, I_z=shares)
    return widths


def _of_holes(own: Sheet, flange: Flange, holes: Part) -> Value:
    own.note(_NET)
    # The flange's scope lies in that of the case, which has the inputs.
    (rivets,) = (flange.sheet.parent or flange.sheet).parts[f"{flange.side}_rivets"]
    known = holes.sheet.of("A_1", "d", "n_r", *["A_2", "A_3"] * flange.is_riveted)
    scope = own.scope(holes.name, holes.index, s_r=rivets.step("s"))
    return scope.derive(HOLES[flange.is_riveted], named=None, **known)


def of_webs(own: Sheet, girder: Girder) -> dict[str, Value]:
    """Leaves I_z. Returns the y_z of what a box's webs carry, by its name in the gross section."""
    count, names = hybrid.weighted_webs(own), web_rows(girder)[1:]
    if not (girder.is_box and names):
        own.derive(TWO_WEBS if girder.is_box else ONE_WEB, n_w=count)
        return {}
    own.derive(TWO_WEBS, named=EN["I_z_p"], n_w=count)
    stiffeners = {f"stiffener_{each.number}": each.sheet for each in girder.stiffeners}
    with table(own, _ON_WEBS, _PART, "A", "y_m", "y_z") as rows:
        for name in names:
            part = girder.rows[name]
            row = rows.add(own.scope(name, part.index.rpartition(",")[2], **part.of("A", "y_m")))
            if name in stiffeners:
                row.derive(INSIDE_WEB, z_st=stiffeners[name].step("z"))
            else:
                row.derive(IN_WEB)
    each = {name: [row.step(name) for row in rows.scopes] for name in ("A", "y_z")}
    own.derive(WITH_POINTS[hybrid.is_hybrid(own)], named=None, **each)
    return dict(zip(names, each["y_z"], strict=True))


def web_rows(girder: Girder) -> list[str]:
    """Of the gross section: the webs first, then their stiffeners and thicker plates."""
    return [name for name in girder.rows if name.startswith(("web", "stiffener_"))]


def as_row(row: Sheet, girder: Girder, area: Value, second_moments: list[Value]) -> None:
    """The section before any buckling. `area` is the gross one."""
    holes = [each.holes.sheet.step("A") for each in girder.flanges.values() if each.holes]
    is_hybrid = hybrid.is_hybrid(row)
    if holes:
        area = row.derive(NET_AREA, named=EN["A_gr"] if is_hybrid else None, A=[area, *holes])
    if is_hybrid:
        webs = [girder.rows[name].step("A") for name in web_rows(girder)]
        area = row.derive(WEIGHTED_AREA, A_gr=area, A=webs)
    row.alias(A=area)
    row.derive(ON_THE_AXIS)
    row.derive(TOGETHER, named=EN["I_0"], I_z=second_moments)
