"""Sections 9.1 to 9.4 for a solid member, bent about one axis or both."""

from calctrace.base import LENGTH, MODULUS, MOMENT, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import NO, YES, Derived, Duty, Sheet, Value
from platetrace.codes.tgl13503 import jumps
from platetrace.codes.tgl13503.members import column, column_curves, second_order, sideways
from platetrace.codes.tgl13503.symbols import ratio


def _of_axis(axis: str) -> tuple[Symbol, ...]:
    about, um = f"about ${axis}$", f"um ${axis}$"
    return (
        Symbol(f"i_{axis}", LENGTH, f"Radius of gyration {about}", f"Trägheitsradius {um}"),
        Symbol(f"l_k{axis}", LENGTH, f"Buckling length {about}", f"Knicklänge {um}"),
        Symbol(
            f"M_{axis}",
            MOMENT,
            f"Greatest moment {about}",
            f"Größtes Moment {um}",
            second_order.TGL["M"].range,
        ),
        Symbol(
            f"W_d{axis}",
            MODULUS,
            f"Modulus {about}, compressed edge",
            f"Widerstandsmoment {um}, Druckrand",
        ),
        Symbol(
            f"W_z{axis}",
            MODULUS,
            f"Modulus {about}, edge in tension",
            f"Widerstandsmoment {um}, Zugrand",
        ),
        Symbol(
            f"W_pl{axis}",
            MODULUS,
            f"Plastic modulus {about}",
            f"Plastisches Widerstandsmoment {um}",
        ),
    )


TGL = second_order.TGL.with_symbols(
    *_of_axis("x"),
    *_of_axis("y"),
    Symbol(
        "M_own",
        MOMENT,
        "Moment about $x$ from the member's own weight and wind",
        "Moment um $x$ aus Eigenlast des Stabes und Wind auf ihn",
        NOT_NEGATIVE,
    ),
    ratio("r_y", "Share with which 9.3 acts", "Anteil, mit dem 9.3 wirkt"),
    ratio("mu_r", "Imperfection under a slight $M_y$", "Imperfektion bei geringem $M_y$"),
    *(ratio(f"mu_{axis}", "Imperfection", "Imperfektion") for axis in "xy"),
    *(Symbol(f"f_N{axis}", NUMBER, "Its amplifier", "Ihr Vergrößerungsfaktor") for axis in "xy"),
)

WITH_OWN_LOAD = TGL.equation("9.4", "M = M_x + M_own")
RAISED = TGL.equation("9.4", "zul_sigma = 1.1*zul_sigma")
SLIGHT = TGL.equation("9.3", "r_y = (M_y/W_dy)/(0.02*sigma_c)", interpreted=True)
IN_PART = TGL.equation("9.3", "mu_r = r_y*mu_y + (1 - r_y)*mu_x*f_Nx/f_Ny", interpreted=True)
IS_WEAKER = TGL.condition(
    "9.1",
    "is_weaker_in_tension",
    "W_zx < W_dx",
    Text(
        "Is the tension from bending greater than the compression?",
        "Ist die Biegezugspannung größer als die Biegedruckspannung?",
    ),
)
IS_POSSIBLE = TGL.condition(
    "9.2",
    "is_below_euler",
    "N_ki <= pi**2*E*A/slenderness**2",
    Text(
        "Is $N_ki$ within the Euler load about $y$?",
        "Bleibt $N_ki$ unter der Eulerlast um $y$?",
    ),
    interpreted=True,
)

_AXES = {axis: Text(f"Buckling about ${axis}$", f"Knicken um ${axis}$") for axis in "xy"}
_BENDING = Text("Compression and bending", "Druck und Biegung")
_OWN_LOAD = Text("With the member's own weight and wind", "Mit Eigenlast des Stabes und Wind")
_EDGES = (
    Text("{title}: compressed edge", "{title}: Druckrand"),
    Text("{title}: edge in tension", "{title}: Zugrand"),
)
_ECCENTRIC = Text(
    "$N_ki$ must have been found with the eccentricity $M_x$/$N$.",
    "$N_ki$ muss mit der Exzentrizität $M_x$/$N$ berechnet sein.",
)
_ABOVE_EULER = Text(
    "$N_ki$ exceeds the Euler load about $y$, which an eccentric force cannot. Find it with the "
    "eccentricity $M_x$/$N$.",
    "$N_ki$ übersteigt die Eulerlast um $y$, was bei außermittiger Kraft nicht möglich ist. Es ist "
    "mit der Exzentrizität $M_x$/$N$ zu berechnen.",
)
_GREATER_BOW = Text(
    "The axis with the greater $μ_N$·$f_N$ counts, as the curves may differ.",
    "Es gilt die Achse mit dem größeren $μ_N$·$f_N$, da die Linien verschieden sein können.",
)
_SLIGHT = jumps.at_onset("$M_y$", "$M_y$")

IN_PLANE = Duty(_BENDING, TGL.cite("9.1"), also=(second_order.STABLE,))
IN_TENSION = Duty(Text("Edge in tension", "Zugrand"), TGL.cite("9.1"), also=(_EDGES[1],))
OWN_LOAD = Duty(_OWN_LOAD, WITH_OWN_LOAD.citation, called_by=("M_own",))
DUTIES = IN_PLANE, IN_TENSION, OWN_LOAD, *sideways.DUTIES, column.LIMITED


def verify(sheet: Sheet, curves: dict[str, str]) -> list[Value]:
    """`curves` has each axis that is given. Returns the slendernesses."""
    sheet.derive(column.SIGMA_C, column.LAMBDA_S)
    axes = {name: _axis(sheet, name, curve) for name, curve in curves.items()}
    slendernesses = [each.step("slenderness") for each in axes.values()]
    sideways.account(sheet)
    modes = _out_of_plane(sheet, axes["y"], curves["y"]) if "y" in axes else []
    slendernesses += (each.step("slenderness") for each in modes[1:])
    sheet.heading(_BENDING)
    bent = {"x": axes["x"].step("slenderness")}
    if sheet.has("M_y"):
        # λ_yi is never below λ_y.
        bent["y"] = max(slendernesses[1:], key=lambda each: each.value)
    if not all(second_order.is_stable(axes[name], each) for name, each in bent.items()):
        for duty in IN_TENSION, *[OWN_LOAD] * sheet.has("M_own"):
            sheet.leave_out(duty, why=second_order.NO_EQUILIBRIUM)
        sideways.without_equilibrium(sheet)
        return slendernesses
    for name in bent:
        axes[name].derive(second_order.F_M)
    _imperfection(sheet, axes, bent)
    moduli = {name: _moduli(sheet, name) for name in bent}
    in_tension = _is_weaker_in_tension(sheet, moduli)
    _edges(sheet, axes, moduli, _BENDING, in_tension)
    if sheet.has("M_own"):
        sheet.heading(_OWN_LOAD)
        own = sheet.scope("own_load", "g")
        own.alias(M_x=own.derive(WITH_OWN_LOAD))
        own.derive(RAISED)
        _edges(own, axes, moduli, _OWN_LOAD, in_tension)
    if sheet.has("M_ki") and sideways.moments(sheet):
        sideways.lateral(sheet, axes["x"], curves["x"], [each.step("phi") for each in modes])
    return slendernesses


def _imperfection(sheet: Sheet, axes: dict[str, Sheet], bent: dict[str, Value]) -> None:
    """Leaves mu_N and f_N. `bent` has the slenderness of each moment's f_M."""
    found = {}
    for name, slenderness in bent.items():
        own = axes[name]
        if slenderness is not own.step("slenderness"):
            # Its η_ki is that of λ_yi, but 9.3 takes f_N with λ_y.
            own = own.scope("imperfection", "N")
            own.derive(column.SIGMA_KI, second_order.ETA_KI)
        found[name] = own.step("mu_N"), own.derive(second_order.F_N)
    if len(found) > 1:
        sheet.note(_GREATER_BOW, SLIGHT.citation)
    leading = max(found, key=lambda name: found[name][0].value * found[name][1].value)
    imperfection, amplifier = found[leading]
    if leading == "y" and sheet.value("sigma_c") and jumps.onset(sheet, SLIGHT, _SLIGHT):
        mu_x, f_Nx = found["x"]
        imperfection = sheet.derive(
            IN_PART, mu_x=mu_x, f_Nx=f_Nx, mu_y=imperfection, f_Ny=amplifier
        )
    sheet.alias(mu_N=imperfection, f_N=amplifier)


def _axis(sheet: Sheet, name: str, curve: str) -> Sheet:
    sheet.heading(_AXES[name])
    own = sheet.scope(name, name, i=sheet.step(f"i_{name}"), l_k=sheet.step(f"l_k{name}"))
    if name == "y":
        column.reduction(own, curve)
    else:
        own.derive(column.SLENDERNESS, column.RELATIVE)
        column_curves.imperfection(own, curve)
    return own


def _out_of_plane(sheet: Sheet, axis: Sheet, curve: str) -> list[Sheet]:
    """Returns the scope of each mode."""
    column.verify(axis, sideways.BUCKLING.title)
    if not sheet.has("N_ki"):
        return [axis]
    sheet.heading(column.TORSIONAL)
    if sideways.moments(sheet):
        sheet.caution(sheet.step("N_ki"), _ECCENTRIC, TGL.cite("9.3"))
        if not axis.decide(IS_POSSIBLE, YES, NO):
            sheet.warn(_ABOVE_EULER, IS_POSSIBLE.citation)
    twisted = column.torsional(sheet, curve)
    column.verify(twisted, column.TORSIONAL)
    return [axis, twisted]


def _moduli(sheet: Sheet, axis: str) -> list[Value]:
    """Of the compressed edge, and of the other."""
    plastic = sheet.step(f"W_pl{axis}") if sheet.has(f"W_pl{axis}") else None
    found = [
        second_order.modulus(
            sheet.scope(edge + axis, edge + axis), sheet.step(f"W_{edge}{axis}"), plastic
        )
        for edge in "dz"
        if sheet.has(f"W_{edge}{axis}")
    ]
    if len(found) == 1 and plastic and plastic.value < found[0].value:
        sheet.leave_out(IN_TENSION, f"W_z{axis}", why=second_order.WEAKER_IN_TENSION)
        found.append(plastic)
    return [found[0], found[-1]]


def _is_weaker_in_tension(sheet: Sheet, moduli: dict[str, list[Value]]) -> bool:
    if not (unlike := [pair for pair in moduli.values() if pair[0] is not pair[1]]):
        sheet.waive(IN_TENSION, second_order.SYMMETRIC)
        return False
    compressed, stretched = min(unlike, key=lambda pair: pair[1].value / pair[0].value)
    return sheet.is_needed(IN_TENSION, IS_WEAKER, W_dx=compressed, W_zx=stretched)


def _edges(
    sheet: Sheet,
    axes: dict[str, Sheet],
    moduli: dict[str, list[Value]],
    title: Text,
    in_tension: bool,
) -> None:
    is_biaxial = "y" in moduli

    def stress(edge: int, equation: Equation) -> Derived:
        for name, pair in moduli.items():
            named = TGL[f"sigma_b{'cz'[edge]}{name * is_biaxial}"]
            sheet.derive(second_order.BENDING, named=named, M=sheet.step(f"M_{name}"), W=pair[edge])
        f_x, f_yi = (axes[name].step("f_M") for name in ("x", "y" if is_biaxial else "x"))
        return sheet.derive(equation, f_M=f_x, f_x=f_x, f_yi=f_yi)

    compressed = second_order.COMPRESSED_BIAXIAL if is_biaxial else second_order.COMPRESSED
    sheet.verify(second_order.utilisation(sheet, stress(0, compressed)), _EDGES[0](title=title))
    if not in_tension:
        return
    stretched = second_order.STRETCHED_BIAXIAL if is_biaxial else second_order.STRETCHED
    sheet.verify(second_order.utilisation(sheet, stress(1, stretched)), _EDGES[1](title=title))
