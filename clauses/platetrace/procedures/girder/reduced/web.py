"""A girder's web by section 10, with the transverse load on its edge."""

from calctrace.base import InputError, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.s5_shear import shear_web
from platetrace.codes.en1993_1_5.s10_reduced_stress import edge_loads, end_yield, sections_along
from platetrace.codes.en1993_1_5.s10_reduced_stress.sections_along import Stresses
from platetrace.procedures.girder import girder_patch
from platetrace.procedures.girder.reduced.carrying_section import web_in
from platetrace.procedures.girder.reduced.plate_stresses import Stressed
from platetrace.procedures.girder.reduced.symbols import about, equation
from platetrace.procedures.girder.staged import stresses
from platetrace.procedures.panel import varying_panel
from platetrace.sections import web_steps
from platetrace.sections.girder import INDEX, SIDES, Girder
from platetrace.sections.stiffeners import Stiffener, placed

SHEAR = {
    False: equation("tau = abs(V_Ed)/(h_w*t_w)"),
    True: equation("tau = (abs(V_Ed)/(n_w*h_w) + v_T)/t_w"),
}
LOADED_LENGTH = edge_loads.EN.equation(
    "3.2.3(1)", "s_top = s_s + 2*t_f", at_most="a", interpreted=True
)

WEB = Text("Web", "Steg")
_OTHER_WEB = Text("The web with less compression", "Der weniger gedrückte Steg")
_STRESSES = Text("Stresses", "Spannungen")
_EDGES = Text("The edges of the web", "Die Stegränder")
_PLACE = Text("Place", "Stelle")
_TWICE = Text(
    "$F_Ed$ acts at the middle of the panel, and the bare web's own bending and shear under it are "
    "added. As $M_Ed$ and $V_Ed$ hold its share too, this is on the safe side.",
    "$F_Ed$ wirkt in Feldmitte; Biegung und Schub des Stegblechs daraus werden addiert. Da $M_Ed$ "
    "und $V_Ed$ diesen Anteil schon enthalten, liegt das auf der sicheren Seite.",
)


def verify(sheet: Sheet, state: Stressed, takes_load: bool) -> list[Stiffener]:
    """Returns the stiffeners that are in compression."""
    girder = state.girder
    web, other = about(web_in(sheet), WEB), about(sheet.scope("other_web", "w,m"), _OTHER_WEB)
    web.alias(**state.plane)
    web.heading(_STRESSES)
    tau = web.scope("mean", "").derive(SHEAR[girder.is_box])
    with table(web, _EDGES, _PLACE, "z_i", "sigma_i", "sigma_x_z") as rows:
        edges = [
            [
                _edge(rows.add(state.row_in(web, end, side, INDEX[side])), state, end, side)
                for side in SIDES
            ]
            for end in state.ends
        ]
    ends = [Stresses(top[1], bottom[1], tau) for top, bottom in edges]
    stiffeners = placed(web, girder.stiffeners)
    if ends[1:]:
        sections_along.locate(web, stiffeners)
    loads = (
        _loads(web, girder, any(one.value for each in ends for one in each)) if takes_load else []
    )
    if tau.value or loads:
        shear_web.limit_eta(web)
    end_yield.verify(web, ends, loads)
    if "web" in state.sideways:
        other.alias(**web.own)
        end_yield.verify(
            other,
            [_relieved(other, state, *each, tau) for each in zip(state.ends, edges, strict=True)],
            loads,
        )
    plate = varying_panel.Plate(stiffeners, web_steps.courses(girder.web_plates, False))
    return varying_panel.buckling(web, plate, ends, loads)


def _edge(row: Sheet, state: Stressed, end: Sheet, side: str) -> tuple[Value, Value]:
    """Its stress without M_z,Ed, and in the web that this compresses."""
    level = row.derive(stresses.WEB_EDGE[side], t_1=state.girder.flanges["top"].to_web)
    stress = state.at(row, end, level)
    return stress, state.with_sideways(row, stress, "web")


def _relieved(
    own: Sheet, state: Stressed, end: Sheet, edges: list[tuple[Value, Value]], tau: Value
) -> Stresses:
    top, bottom = (
        state.with_sideways(state.row_in(own, end, side, INDEX[side]), stress, "web", is_more=False)
        for side, (stress, _) in zip(SIDES, edges, strict=True)
    )
    return Stresses(top, bottom, tau)


def _loads(web: Sheet, girder: Girder, has_other_stresses: bool) -> list[edge_loads.Load]:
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
    return edge_loads.derive(web, has_other_stresses, _TWICE)
