"""A girder's web by section 10, with the transverse load on its edge."""

from calctrace.base import InputError, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s10_reduced_stress import (
    edge_loads,
    end_yield,
    sections_along,
    without_sigma_z,
)
from platetrace.codes.en1993_1_5.s10_reduced_stress.sections_along import Stresses
from platetrace.procedures.girder import girder_patch
from platetrace.procedures.girder.reduced.carrying_section import web_in
from platetrace.procedures.girder.reduced.plate_stresses import Stressed
from platetrace.procedures.girder.reduced.symbols import about, equation
from platetrace.procedures.girder.staged import stresses
from platetrace.procedures.panel import varying_panel
from platetrace.sections import web_steps
from platetrace.sections.girder import SIDES, Girder
from platetrace.sections.stiffeners import Stiffener, placed

SHEAR = {
    False: equation("tau = abs(V_Ed)/(h_w*t_w)"),
    True: equation("tau = (abs(V_Ed)/(n_w*h_w) + v_T)/t_w"),
}
LOADED_LENGTH = edge_loads.EN.equation(
    "3.2.3(1)", "s_top = s_s + 2*t_f", at_most="a", interpreted=True
)
AT_THE_END = sections_along.EN.equation("4.6(3)", "x = 0", interpreted=True)
# By the number of loaded edges. The shear beside a load is at least half of it.
BEYOND_V_ED = {
    1: edge_loads.EN.equation("10(3)", "tau_F = F_top/(2*b*t) - tau", at_least=0, interpreted=True),
    2: edge_loads.EN.equation("10(3)", "tau_F = 0", interpreted=True),
}

WEB = Text("Web", "Steg")
_OTHER_WEB = Text("The web with less compression", "Der weniger gedrückte Steg")
_STRESSES = Text("Stresses", "Spannungen")
_EDGES = Text("The web's edges", "Die Stegränder")
_PLACE = Text("Place", "Stelle")
_HELD_ALREADY = Text(
    "$F_Ed$ acts at the middle of the panel. $M_Ed$ must hold the moment under the load, and "
    "4.6(3) gives no relief. On the safe side, $α_cr$ has the web's own bending and shear too.",
    "$F_Ed$ wirkt in Feldmitte. $M_Ed$ muss das Moment unter der Last enthalten; 4.6(3) entlastet "
    "nicht. Auf der sicheren Seite enthält $α_cr$ zusätzlich Biegung und Schub des Stegblechs.",
)


def verify(sheet: Sheet, state: Stressed, takes_load: bool) -> list[Stiffener]:
    """Returns the stiffeners that are in compression."""
    girder, web = state.girder, about(web_in(sheet), WEB)
    web.alias(**state.plane)
    web.heading(_STRESSES)
    tau = web.scope("mean", "").derive(SHEAR[girder.is_box])
    with table(web, _EDGES, _PLACE, "z_i", "sigma_i", "sigma_x_z") as rows:
        places = [[rows.add(row) for row in _edges(web, state, end)] for end in state.ends]
        plain = [_at_edges(state, *each) for each in zip(state.ends, places, strict=True)]
        ends = [_of_web(state, *each, tau, True) for each in zip(places, plain, strict=True)]
    loads = _loads(web, girder, ends) if takes_load else []
    if loads:
        web.without(without_sigma_z.RULES)
    stiffeners = placed(web, girder.stiffeners)
    if ends[1:] and loads:
        web.derive(AT_THE_END)
    elif ends[1:]:
        sections_along.locate(web, stiffeners)
    if tau.value or loads:
        shear_web.limit_eta(web)
    end_yield.verify(web, ends, loads)
    if "web" in state.sideways:
        other = about(sheet.scope("other_web", "w,m", **web.own), _OTHER_WEB)
        other.rulebooks = web.rulebooks
        other.heading(_STRESSES)
        places = [_edges(other, state, end) for end in state.ends]
        relieved = [_of_web(state, *each, tau, False) for each in zip(places, plain, strict=True)]
        end_yield.verify(other, relieved, loads)
    plate = varying_panel.Plate(stiffeners, web_steps.courses(girder.web_plates, False))
    return varying_panel.buckling(web, plate, ends, loads, state.peaks)


def _edges(web: Sheet, state: Stressed, end: Sheet) -> list[Sheet]:
    return [
        state.row_in(web, end, side, index) for side, index in zip(SIDES, ("wt", "wb"), strict=True)
    ]


def _at_edges(state: Stressed, end: Sheet, rows: list[Sheet]) -> list[Value]:
    upper = state.girder.flanges["top"].to_web
    return [
        state.at(row, end, row.derive(stresses.WEB_EDGE[side], t_1=upper))
        for side, row in zip(SIDES, rows, strict=True)
    ]


def _of_web(
    state: Stressed, rows: list[Sheet], plain: list[Value], tau: Value, is_more: bool
) -> Stresses:
    """In the web that M_z,Ed compresses more, or in the other."""
    pairs = zip(rows, plain, strict=True)
    top, bottom = (state.with_sideways(row, stress, "web", is_more) for row, stress in pairs)
    return Stresses(top, bottom, tau)


def _loads(web: Sheet, girder: Girder, ends: list[Stresses]) -> list[edge_loads.Load]:
    if not (web.has("F_Ed") and web.value("F_Ed")):
        return []
    own = web.scope("load", "F")
    force = girder_patch.in_the_web(own, girder) if girder.is_inclined else web.step("F_Ed")
    for flange in girder_patch.loaded(girder):
        named = edge_loads.EN[f"s_{flange.side}"]
        length = own.derive(LOADED_LENGTH, named=named, t_f=flange.sheet.step("t"))
        if length.value < edge_loads.SHORTEST * web.value("b"):
            raise InputError(
                f"{web.step('s_s')}: with the flange it spreads the load over less than "
                f"{edge_loads.SHORTEST:g} of the web's depth."
            )
        web.alias(**{f"F_{flange.side}": force, named.name: length})
    has_stresses = any(one.value for each in ends for one in each)
    if loads := edge_loads.pressures(web, has_stresses, _HELD_ALREADY):
        known = {} if loads[1:] else {"F_top": force, "tau": ends[0].tau}
        web.derive(BEYOND_V_ED[len(loads)], named=None, **known)
    return loads
