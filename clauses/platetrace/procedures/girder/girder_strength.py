"""A girder's plastic strength where its moment is greatest, whatever buckling rule applies."""

from collections.abc import Sequence

from calctrace.base import ANY, FORCE, LENGTH, MOMENT, NOT_NEGATIVE, NUMBER, Symbol, Text
from calctrace.equations.equation import Equation
from calctrace.sheets import Sheet, Value, distinct, table
from platetrace.codes.bmdv2023_19 import own_steel
from platetrace.codes.en1993_1_1 import rolled_shear, strength
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.procedures.girder import (
    built_up_flange,
    direct_stress,
    materials,
    plastic_resistance,
)
from platetrace.procedures.girder.direct_stress import DirectStress
from platetrace.procedures.girder.staged import plastic as composite
from platetrace.procedures.girder.weak_axis import gross as about_upright_axis
from platetrace.procedures.girder.weak_axis import modulus as weak_axis
from platetrace.procedures.girder.weak_axis.symbols import EN as OF_WEAK_AXIS
from platetrace.sections.girder import INDEX, SIDES, Girder
from platetrace.sections.symbols import SECTION

EN = strength.EN.with_symbols(
    *EUROCODE.of("I_z alpha_pl"),
    SECTION["z"],
    OF_WEAK_AXIS["W_z_eff"],
    plastic_resistance.EN["z_gr"],
    rolled_shear.EN["A_v"],
    Symbol(
        "N_V_Rd_0", FORCE, "That with the web alone reduced", "Diese mit allein abgemindertem Steg"
    ),
    Symbol(
        "e_V",
        LENGTH,
        "From the gross centroid down to the plastic one",
        "Abstand des plastischen Schwerpunktes vom Bruttoschwerpunkt, nach unten",
        ANY,
    ),
    Symbol(
        "M_z_V_Rd",
        MOMENT,
        "Moment resistance about the upright axis beside the shear",
        "Momentenbeanspruchbarkeit um die lotrechte Achse bei Querkraft",
    ),
    Symbol(
        "eta_z_V",
        NUMBER,
        "Share of the moment about the upright axis",
        "Anteil des Momentes um die lotrechte Achse",
        NOT_NEGATIVE,
        "η_z",
    ),
)


def _equation(written: str) -> Equation:
    return EN.equation("6.2.10(3)", written, interpreted=True)


SHIFT = _equation("e_V = sum(F_V[i]*z[i])/N_V_Rd - z_gr")
ABOUT_CENTROID = _equation("M_pl_Ed = M_Ed + N_Ed*e_V")
OF_ROLLED = _equation("N_V_Rd = N_V_Rd_0 - rho_V*(A_v - h_w*t_w)*f_yw/gamma_M0")
NO_WEB = _equation("alpha_pl = 0")
OF_BOX = _equation("M_z_V_Rd = (sum((1 - rho_V[i])*I_z[i])/sum(I_z[i]))*W_z_eff*f_yf/gamma_M0")

_IN_SHEAR = Text("The plates in shear", "Die Bleche unter Schub")
_REDUCTIONS = Text("What the shear takes of each", "Abminderung jedes Bleches")
_PARTS = Text("The gross parts, each with its own steel", "Die Bruttoteile, jedes mit seinem Stahl")
_PART = Text("Part", "Teil")
_PLACE = Text(
    "This is the place of $M_Ed$. Buckling is verified above, and 7.1(2) waives nothing here.",
    "Dies gilt an der Stelle von $M_Ed$. Das Beulen ist oben nachgewiesen; 7.1(2) gilt hier nicht.",
)
_COVERED = Text(
    "The shear takes no strength, so $η_1$ covers axial force and bending.",
    "Der Schub mindert nichts ab; Normalkraft und Biegung sind daher mit $η_1$ nachgewiesen.",
)
_USED_UP = Text(
    "The shear alone uses up a flange.", "Der Schub allein erschöpft bereits einen Gurt."
)


def verify(girder: Girder, gross: Sheet, direct: DirectStress, in_shear: dict[str, Sheet]) -> None:
    """`in_shear` has the scope of the web, and of each flange of a box, each with its V_Ed."""
    root = girder.sheet
    root.heading(strength.HEADING)
    own = root.scope("strength", "pl")
    with table(own, _IN_SHEAR, _PART, "V_Ed", "V_pl_Rd", "eta_V_pl") as rows:
        plates = {
            name: rows.add(
                own.scope(
                    name, INDEX.get(name, "w"), **each.of("V_Ed", "h_w", "t_w", "f_yw", "eta")
                ).inheriting("")
            )
            for name, each in in_shear.items()
        }
        if root.has("r_root"):
            plates["web"].alias(A_v=_shear_area(own, girder, in_shear["web"]))
        resistance = rolled_shear.V_PL_RD if root.has("r_root") else strength.V_PL_RD
        shares = [each.derive(resistance, strength.IN_SHEAR) for each in plates.values()]
    worst = own.derive(strength.GREATEST, eta_V_pl=distinct(shares)) if shares[1:] else shares[0]
    flange_is_spent = any(each.value >= 1 for each in shares[1:])
    own.verify(worst, strength.SHEAR.title, relation="<" if flange_is_spent else "<=")
    if flange_is_spent:
        own.waive(strength.TOGETHER, _USED_UP)
    elif direct_stress.is_plastic(own) or own.is_needed(
        strength.TOGETHER, strength.HIGH_SHEAR, instead=_COVERED, eta_V_pl=worst
    ):
        _together(own, girder, gross, direct, plates)


def _shear_area(own: Sheet, girder: Girder, web: Sheet) -> Value:
    """Of a rolled section, with its thinner flange if corrosion has made them differ."""
    thinner = min(
        (each.sheet for each in girder.flanges.values()), key=lambda each: each.value("t")
    )
    section = own.scope("rolled", "", **thinner.of("b_f", "t_f"), **web.of("eta"))
    own.alias(A_v=rolled_shear.shear_area(section))
    return own.step("A_v")


def _together(
    own: Sheet, girder: Girder, gross: Sheet, direct: DirectStress, plates: dict[str, Sheet]
) -> None:
    if not direct_stress.is_plastic(own):
        own.note(_PLACE)
    with table(own, _REDUCTIONS, _PART, "eta_V_pl", "rho_V") as rows:
        losses: dict[str, Value] = {
            name: rows.add(each).derive(strength.RHO) for name, each in plates.items()
        }
    steels: dict[str, Value] = {"web": own.step("f_yw")} | {
        side: own_steel.weakest(each.sheet.step("f_y_pl"), each.stiffeners)
        for side, each in girder.flanges.items()
    }
    shares: list[Value] = []
    moment = own.step("M_Ed")
    if own.value("N_Ed"):
        moment = _axial_resistance(own, girder, gross, losses, steels)
        shares.append(own.derive(strength.OF_FORCE))
    if girder.slab:
        _of_composite(own, girder, direct, losses, steels, moment.value > 0)
    else:
        _moment_resistance(own, girder, direct, losses, steels)
    shares.append(own.derive(strength.OF_MOMENT, M_Ed=moment))
    if direct_stress.is_biaxial(own):
        shares.append(_about_upright_axis(own, girder, direct, losses))
    strength.verify_together(own, shares, any(each.value for each in losses.values()))


def _force(
    sheet: Sheet, area: Value, steel: Value, loss: Value | None, named: Symbol | None = None
) -> Value:
    if loss:
        return sheet.derive(strength.REDUCED_FORCE, named=named, A=area, f_y=steel, rho_V=loss)
    return sheet.derive(strength.WHOLE_FORCE, named=named, A=area, f_y=steel)


def _axial_resistance(
    own: Sheet, girder: Girder, gross: Sheet, losses: dict[str, Value], steels: dict[str, Value]
) -> Value:
    """Leaves N_V_Rd. Returns the moment about the line in which it acts."""
    others = {
        f"stiffener_{each.number}": own_steel.weakest(
            materials.of_stiffener(each, steels["web"]), [each]
        )
        # The class says nothing of them, and η_1 no longer limits their stress.
        for each in (() if direct_stress.is_plastic(own) else girder.carrying_stiffeners)
    }
    axial = own.scope("axial", "N")
    rows_of = girder.rows | built_up_flange.gross_wholes(axial, girder)
    with table(axial, _PARTS, _PART, "A", "z", "F_V") as rows:
        for name, steel in (steels | others).items():
            part = rows_of[name]
            row = rows.add(axial.scope(name, part.index.rpartition(",")[2], **part.of("A", "z")))
            _force(row, row.step("A"), steel, losses.get(name))
    each: dict[str, Sequence[Value]] = {
        name: [row.step(name) for row in rows.scopes] for name in ("F_V", "z")
    }
    if own.has("A_v"):
        # Its shear area reaches into the flanges.
        whole = axial.derive(strength.N_V_RD, F_V=each["F_V"])
        own.derive(SHIFT, named=None, N_V_Rd=whole, **each)
        own.derive(OF_ROLLED, N_V_Rd_0=whole, rho_V=losses["web"])
    else:
        own.derive(strength.N_V_RD, SHIFT, named=None, **each)
    shift = own.value("N_Ed") * own.value("e_V")
    # With that shift, the smaller of two moments of one sign can become the greater.
    ends = [own.step(name) for name in ("M_Ed", "M_Ed_2") if own.has(name)]
    alike = [end for end in ends if end.value * ends[0].value >= 0]
    return own.derive(ABOUT_CENTROID, M_Ed=max(alike, key=lambda end: abs(end.value + shift)))


def _moment_resistance(
    own: Sheet,
    girder: Girder,
    direct: DirectStress,
    losses: dict[str, Value],
    steels: dict[str, Value],
) -> None:
    flanges, symbols = direct.at_greatest_moment, plastic_resistance.EN
    if flanges is not direct.at_yield:
        plastic_resistance.levers(own, flanges)
    for each, name in zip(flanges, ("F_c", "F_t"), strict=True):
        side = each.flange.side
        _force(own, each.sheet.step("A_f"), steels[side], losses.get(side), symbols[name])
    web = girder.rows["web"]
    left = _force(own, web.step("A"), steels["web"], losses["web"], symbols["F_w"])
    share, *forces, moment = plastic_resistance.IN_BENDING
    # The section without shear has an α_pl too.
    own.reindexed("V").derive(share if left.value else NO_WEB)
    own.derive(*forces)
    own.derive(moment, named=EN["M_V_Rd"])


def _of_composite(
    own: Sheet,
    girder: Girder,
    direct: DirectStress,
    losses: dict[str, Value],
    steels: dict[str, Value],
    sags: bool,
) -> None:
    for each, name in zip(direct.at_yield, ("F_fb", "F_ft"), strict=True):
        side = each.flange.side
        _force(own, each.sheet.step("A_f"), steels[side], losses.get(side), composite.EN[name])
    _force(own, girder.rows["web"].step("A"), steels["web"], losses["web"], composite.EN["F_w"])
    composite.beside_shear(own.reindexed("V"), girder, sags, EN["M_V_Rd"])


def _about_upright_axis(
    own: Sheet, girder: Girder, direct: DirectStress, losses: dict[str, Value]
) -> Value:
    if not girder.is_box:
        return direct.sheet.step("eta_z")
    names, second_moments = (*SIDES, "web"), list[Value]()
    for name in names:
        shares = weak_axis.second_moments(direct.sheet, name)
        part = own.scope(name, INDEX.get(name, "w"))
        second_moments.append(
            part.derive(about_upright_axis.TOGETHER, I_z=shares) if shares[1:] else shares[0]
        )
    resistance = own.derive(
        OF_BOX,
        rho_V=[losses[name] for name in names],
        I_z=second_moments,
        W_z_eff=direct.sheet.step("W_z_eff"),
        f_yf=own.step("f_y_min"),
    )
    return own.derive(
        strength.OF_MOMENT, named=EN["eta_z_V"], M_Ed=own.step("M_z_Ed"), M_V_Rd=resistance
    )
