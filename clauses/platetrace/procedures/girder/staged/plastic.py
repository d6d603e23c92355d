"""7.1: the plastic moments of a composite section, with the slab or with its reinforcement."""

from calctrace.base import ANY, FORCE, LENGTH, NOT_NEGATIVE, Symbol, Text
from calctrace.equations.equation import Equation, Rule
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.s5_shear import shear_flanges
from platetrace.procedures.girder import built_up_flange, plastic_resistance
from platetrace.procedures.girder.effective_flange import Flanges
from platetrace.procedures.girder.staged.symbols import EN as STAGED
from platetrace.sections.girder import Girder
from platetrace.sections.symbols import SECTION


def _force(name: str, en: str, de: str, shown: str = "") -> Symbol:
    return Symbol(name, FORCE, en, de, NOT_NEGATIVE if name[0] == "F" else ANY, shown)


EN = STAGED.with_symbols(
    SECTION["A_f"],
    *shear_flanges.EN.of("f_N"),
    plastic_resistance.EN["M_N_Rd"],
    _force(
        "F_sl", "Plastic force of the slab or its bars", "Plastische Kraft des Betongurtes", "F_c"
    ),
    _force("F_ft", "Plastic force of the top flange", "Plastische Kraft des Obergurtes", "F_top"),
    _force(
        "F_fb", "Plastic force of the bottom flange", "Plastische Kraft des Untergurtes", "F_bot"
    ),
    _force("N_0", "Axial force, in the sense of the slab's", "Normalkraft im Sinn des Betongurtes"),
    _force("N_sl", "Force in the slab or its bars", "Kraft im Betongurt", "N_c"),
    _force("N_ft", "Force in the top flange", "Kraft im Obergurt", "N_top"),
    _force("N_w", "Resultant in the webs", "Resultierende in den Stegen"),
    Symbol("z_sl", LENGTH, "Place of the slab's force", "Lage der Kraft im Betongurt", ANY, "z_N"),
    Symbol(
        "z_ft", LENGTH, "Centroid of the top flange", "Schwerpunkt des Obergurtes", ANY, "z_f,top"
    ),
    Symbol(
        "z_fb",
        LENGTH,
        "Centroid of the bottom flange",
        "Schwerpunkt des Untergurtes",
        ANY,
        "z_f,bot",
    ),
    Symbol("z_w", LENGTH, "Middle of the web", "Stegmitte"),
)


def _equation(
    written: str, at_least: str | int | None = None, at_most: str | None = None
) -> Equation:
    return EN.equation("7.1(1)", written, at_least=at_least, at_most=at_most, interpreted=True)


OF_SLAB = {True: _equation("F_sl = A_slab*f_cd"), False: _equation("F_sl = A_s*f_sd")}
OF_FLANGE = _equation("F_ft = A_f*f_y/gamma_M0")
IN_CONCRETE = _equation("z_sl = z_ct + h_c*N_sl/(2*F_sl)")
OF_FLANGES = (
    _equation("N_sl = min(F_sl, F_ft + F_fb)"),
    _equation("N_ft = min(F_ft, F_fb - N_sl)"),
)
_WITHOUT_WEB = "N_sl*(z_fb - z_sl) + N_ft*(z_fb - z_ft)"
_WITH_WEB = f"{_WITHOUT_WEB} + N_w*(z_fb - z_w) + (F_w - N_w**2/F_w)*h_w/4"
M_F_RD = EN.equation("7.1(1)", f"M_f_Rd = {_WITHOUT_WEB}", interpreted=True, is_central=True)
F_N = EN.equation("5.4(2)", "f_N = 1 - abs(N_Ed)/(F_ft + F_fb)", at_least=0, interpreted=True)
IN_BENDING = (
    _equation("N_sl = min(F_sl, F_ft + F_w + F_fb)"),
    _equation("N_ft = min(F_ft, F_w + F_fb - N_sl)"),
    _equation("N_w = min(F_w, F_fb - N_sl - N_ft)"),
)
M_PL_RD = EN.equation("7.1(1)", f"M_pl_Rd = {_WITH_WEB}", interpreted=True, is_central=True)
IN_SENSE = {True: _equation("N_0 = N_Ed"), False: _equation("N_0 = -N_Ed")}
UNDER_FORCE = (
    _equation("N_sl = N_0 + F_ft + F_w + F_fb", 0, "F_sl"),
    _equation("N_ft = N_0 + F_w + F_fb - N_sl", "-F_ft", "F_ft"),
    _equation("N_w = N_0 + F_fb - N_sl - N_ft", "-F_w", "F_w"),
)
M_N_RD = Rule(
    EN.equation(
        "7.1(4)",
        f"M_N_Rd = {_WITH_WEB} - N_0*(z_fb - z_gr)",
        when="N_0 + F_ft + F_w + F_fb > 0",
        at_least=0,
        at_most="M_pl_Rd",
        interpreted=True,
    ),
    EN.equation("7.1(4)", "M_N_Rd = 0", when="N_0 + F_ft + F_w + F_fb <= 0", interpreted=True),
)
COMPRESSED_SHARE = {
    True: _equation("alpha_pl = (1 + N_w/F_w)/2"),
    False: _equation("alpha_pl = (1 - N_w/F_w)/2"),
}

_MODEL = {
    True: Text(
        "The total moment is sagging. The slab counts in compression, without its reinforcement. "
        "Forces are positive in compression.",
        "Das Gesamtmoment ist positiv. Der Beton wirkt auf Druck, ohne die Bewehrung. Druckkräfte "
        "sind positiv.",
    ),
    False: Text(
        "The total moment is hogging. The reinforcement counts in tension, without the concrete. "
        "Forces are positive in tension.",
        "Das Gesamtmoment ist negativ. Die Bewehrung wirkt auf Zug, ohne den Beton. Zugkräfte sind "
        "positiv.",
    ),
}
_FORCES = Text("Plastic forces", "Plastische Kräfte")


def moments(girder: Girder, flanges: Flanges) -> tuple[Value, Value, Value]:
    """M_f,Rd, M_pl,Rd and the compressed share of the web, all after any axial force."""
    sheet = girder.sheet
    sags = sheet.value("M_Ed") > 0
    sheet.heading(_FORCES, 2)
    sheet.note(_MODEL[sags])
    sheet.note(plastic_resistance.MODEL)
    for each, name in zip(flanges, ("F_fb", "F_ft"), strict=True):
        sheet.derive(
            OF_FLANGE, named=EN[name], A_f=each.sheet.step("A_f"), f_y=each.sheet.step("f_y_pl")
        )
    sheet.derive(plastic_resistance.FORCES[2])
    _layers(sheet, girder, flanges, sags)
    sheet.heading(plastic_resistance.FLANGES, 2)
    of_flanges = sheet.derive(
        M_F_RD, named=None, **_forces(sheet.scope("flanges", "f"), OF_FLANGES, sags)
    )
    sheet.heading(plastic_resistance.WHOLE, 2)
    own = sheet.scope("plastic", "pl")
    plastic = sheet.derive(M_PL_RD, named=None, **_forces(own, IN_BENDING, sags))
    if sheet.value("N_Ed"):
        sheet.heading(plastic_resistance.UNDER_AXIAL_FORCE, 2)
        of_flanges = sheet.derive(F_N, shear_flanges.M_F_N_RD)
        own = sheet.scope("pressed", "N")
        known = {"N_0": own.derive(IN_SENSE[sags])} | _forces(own, UNDER_FORCE, sags)
        plastic = sheet.derive(M_N_RD, named=None, **known)
    return of_flanges, plastic, sheet.derive(COMPRESSED_SHARE[sags], N_w=own.step("N_w"))


def beside_shear(own: Sheet, girder: Girder, sags: bool, named: Symbol) -> None:
    """`own` has what the shear leaves of F_ft, F_fb and F_w."""
    if sags != (own.value("M_Ed") > 0):
        _of_slab(own, girder, sags)
    if own.value("F_w"):
        own.derive(M_PL_RD, named=named, **_forces(own.view(), IN_BENDING, sags))
    else:
        own.derive(M_F_RD, named=named, **_forces(own.view(), OF_FLANGES, sags))


def _layers(sheet: Sheet, girder: Girder, flanges: Flanges, sags: bool) -> None:
    _of_slab(sheet, girder, sags)
    sheet.alias(z_w=girder.rows["web"].step("z"))
    for each, name in zip(flanges, ("z_fb", "z_ft"), strict=True):
        side, level = each.flange.side, sheet.step(f"z_{each.flange.side}")
        if each.sheet.has_own("e_f"):
            known = each.sheet.of("t", "e_f")
            level = sheet.derive(built_up_flange.LEVEL[side], named=EN[name], **known)
        sheet.alias(**{name: level})


def _of_slab(sheet: Sheet, girder: Girder, sags: bool) -> None:
    assert girder.slab
    # The whole slab, also where the elastic stresses leave less of it.
    sheet.alias(z_ct=girder.slab.step("z_ct"))
    known = girder.slab.of("A_slab", "f_cd") if sags else girder.slab.of("f_sd")
    sheet.derive(OF_SLAB[sags], named=None, **known)


def _forces(own: Sheet, equations: tuple[Equation, ...], sags: bool) -> dict[str, Value]:
    found: dict[str, Value] = {each.name: own.derive(each) for each in equations}
    return found | {"z_sl": own.derive(IN_CONCRETE) if sags else own.step("z_s")}
