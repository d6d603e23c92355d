"""C.3, C.4, C.6 and C.7: the model, and what a third party needs to know of it."""

import math
from collections import Counter
from typing import NamedTuple

from calctrace.base import InputError, Text
from calctrace.sheets import Given, Sheet, Value
from calctrace.sheets.external import SETTINGS
from platetrace.codes.en1993_1_5.annex_c import finite_elements
from platetrace.numerics.calculix.ccx import Solver
from platetrace.numerics.calculix.mesh import Mesh
from platetrace.numerics.calculix.model import Curve, Load, Panel
from platetrace.procedures.nonlinear.symbols import CCX, EN
from platetrace.procedures.nonlinear.walls import Section, section_of
from platetrace.sections.stiffeners import Stiffener

SLOPE = {
    "none": EN.equation("C.6(2) a)", "E_t = 0"),
    "pseudo": EN.equation("C.6(2) b), Figure C.2", "E_t = E/10000"),
    "linear": EN.equation("C.6(2) c), Figure C.2", "E_t = E/100"),
}
_HARDENS_UP_TO = 0.05

_MATERIAL = Text("Material in the model", "Werkstoff im Modell")
_YIELDS = Text(
    "Each plate and stiffener yields by von Mises, at its own characteristic strength. It hardens "
    "no further beyond a plastic strain of 5\u00a0%, or beyond the last point of a true curve.",
    "Jedes Blech und jede Steife fließt nach von Mises mit der eigenen charakteristischen "
    "Streckgrenze. Ab 5\u00a0% plastischer Dehnung oder dem letzten Punkt einer wahren Kurve "
    "verfestigt der Stahl nicht weiter.",
)
_HEADING = Text("The shell model", "Das Schalenmodell")
_SOLVER = Text(
    "CalculiX {version}, with eight-node shells S8R and large displacements. x runs along the "
    "panel, y across it, and z towards the stiffeners. Every wall lies in its mid-plane, so a "
    "stiffener begins in that of the plate. The input files that are named below can be kept with "
    "this sheet (--keep-decks), and run by themselves.",
    "CalculiX {version}, mit Acht-Knoten-Schalen S8R und großen Verschiebungen. x läuft längs, y "
    "quer und z zu den Steifen hin. Jede Wand liegt in ihrer Mittelebene; eine Steife beginnt also "
    "in der des Bleches. Die unten genannten Eingabedateien lassen sich mit dieser Berechnung "
    "ablegen (--keep-decks) und für sich rechnen.",
)
_SUPPORTS = Text(
    "Supports: all four edges are hinged. At both ends the section keeps its shape, and each "
    "stiffener turns freely. {ends} {edges}",
    "Lagerung: Alle vier Ränder sind gelenkig. An beiden Enden behält der Querschnitt seine Form, "
    "und jede Steife dreht sich frei. {ends} {edges}",
)
_ENDS = {
    True: Text(
        "The ends stay straight, as between like panels.",
        "Die Querränder bleiben gerade, wie zwischen gleichen Feldern.",
    ),
    False: Text("The ends are free to warp.", "Die Querränder können sich frei verwölben."),
}
_EDGES = {
    True: Text(
        "The long edges move as straight lines, but for the panel's bending in its plane.",
        "Die Längsränder verschieben sich als Geraden, bis auf die Biegung des Feldes in seiner "
        "Ebene.",
    ),
    False: Text(
        "The long edges are free to pull in.", "Die Längsränder können sich frei einziehen."
    ),
}
_HELD_STRAIGHT = Text(
    "The long edges are held straight, which can raise the capacity by a quarter. Only a plate "
    "that "
    "goes on beyond them in the same plane does that.",
    "Die Längsränder sind gerade gehalten; das kann die Tragfähigkeit um ein Viertel erhöhen. Nur "
    "ein in derselben Ebene weiterlaufendes Blech leistet das.",
)
_LOADS = Text(
    "Loads: $σ_x$ acts on the gross section of both ends, stiffeners included, and $τ$ on the four "
    "edges of the plate. They keep their direction, and rise by one factor $α$. The movement on "
    "which they work is prescribed, so that $α$ can fall after its peak. It is driven through a "
    "spring outside the panel, whose negative stiffness lets the path go on where the ends spring "
    "back. The spring only passes the load on: its force, over the sum of all nodal forces at $α$ "
    "= 1, is $α$.",
    "Lasten: $σ_x$ wirkt auf den Bruttoquerschnitt beider Enden samt Steifen, $τ$ auf die vier "
    "Ränder des Bleches. Sie bleiben richtungstreu und wachsen mit einem Faktor $α$. Vorgegeben "
    "wird der Weg, auf dem sie Arbeit leisten; so kann $α$ nach dem Maximum fallen. Gesteuert wird "
    "über eine Feder außerhalb des Feldes, deren negative Steifigkeit den Pfad auch beim "
    "Zurückfedern der Enden verfolgbar macht. Die Feder leitet die Last nur weiter: Ihre Kraft, "
    "geteilt durch die Summe aller Knotenkräfte bei $α$ = 1, ist $α$.",
)
_WELDS = Text(
    "Residual stresses: a strip beside each weld, at the stiffeners and the long edges, is in "
    "tension near yield. Even compression balances it within each sub-panel, and a linear stress "
    "within each stiffener. Stresses from rolling and from butt welds are not included.",
    "Eigenspannungen: Ein Streifen neben jeder Naht an den Steifen und Längsrändern steht unter "
    "Zug "
    "nahe der Streckgrenze. Gleichgewicht hält in jedem Einzelfeld gleichmäßiger Druck, in jeder "
    "Steife eine lineare Spannung. Eigenspannungen aus Walzen und Längsstößen sind nicht "
    "enthalten.",
)
_MESH = Text(
    "{along} along; across each wall {across}; {points} points through the thickness",
    "{along} längs; quer je Wand {across}; {points} Punkte über die Dicke",
)


class Model(NamedTuple):
    """`uses` are the inputs that every result of the solver rests on."""

    solver: Solver
    section: Section
    load: Load
    coarse: Mesh
    fine: Mesh
    uses: list[Value]


def load_of(sigma: float, psi: float, tau: float) -> Load:
    return Load(float(sigma), float(sigma * psi), float(tau))


def build(sheet: Sheet, stiffeners: list[Stiffener]) -> Model:
    ccx = Solver(*SETTINGS.get())
    load = load_of(*map(sheet.value, ("sigma_x", "psi", "tau")))
    curves = _curves(sheet, stiffeners)
    sheet.heading(_HEADING)
    sheet.note(_SOLVER(version=ccx.version), EN.cite("C.4"))
    ends, edges = (sheet.option(key) == "straight" for key in ("ends", "long_edges"))
    sheet.note(_SUPPORTS(ends=_ENDS[ends], edges=_EDGES[edges]), EN.cite("C.3(3)"))
    if edges:
        sheet.warn(_HELD_STRAIGHT, EN.cite("C.3(3)"))
    sheet.note(_LOADS, EN.cite("C.7"))
    residual = 0.0
    if sheet.option("structural") == "residual-stresses":
        residual = float(sheet.value("residual_share"))
        sheet.warn(_WELDS, EN.cite("C.5(2), Note 2", interpreted=True))
    section = section_of(sheet, stiffeners, load)
    a, b, E, nu = (float(sheet.value(name)) for name in ("a", "b", "E", "nu"))
    panel = Panel(
        a, b, E, nu, tuple(section.walls), tuple(section.ribs), curves, ends, edges, residual
    )
    fineness = int(sheet.value("mesh"))
    uses: list[Value] = [each for each in sheet.given_values if _enters(each)]
    strengths = [
        sheet.step("f_y"),
        *(each.sheet.own["f_yk_St"] for each in stiffeners if each.sheet.has_own("f_yk_St")),
    ]
    model = Model(
        ccx,
        section,
        load,
        Mesh(panel, load, fineness),
        Mesh(panel, load, math.ceil(1.5 * fineness), layers=2),
        [*uses, *strengths],
    )
    count_elements(sheet, model.coarse)
    return model


def count_elements(sheet: Sheet, mesh: Mesh) -> None:
    counts = Counter(each.wall for each in mesh.strips).values()
    method = _MESH(along=mesh.along, across=" + ".join(map(str, counts)), points=2 * mesh.layers)
    sheet.found(EN["elements"], len(mesh.elements), method, CCX.cite(""), [sheet.step("mesh")])


def _enters(given: Given) -> bool:
    names = (
        "a",
        "b",
        "t",
        "E",
        "nu",
        "sigma_x",
        "psi",
        "tau",
        "mesh",
        "f_u",
        "epsilon_u",
        "residual_share",
    )
    return given.used and (
        given.name in names or ("." in given.name and given.symbol.name != "w_B")
    )


def _curves(sheet: Sheet, stiffeners: list[Stiffener]) -> tuple[Curve, ...]:
    E, hardening = float(sheet.value("E")), str(sheet.option("hardening"))
    own = [each.sheet.own.get("f_yk_St") for each in stiffeners]
    strengths = [float((each or sheet.step("f_y")).value) for each in (None, *own)]
    if hardening == "true-curve":
        if any(own):
            raise InputError(
                'hardening = "true-curve": it is for one steel, but a stiffener has its own.'
            )
        finite_elements.true_curve(sheet)
        points = map(sheet.result, ("yield.sigma_true", "peak.sigma_true", "peak.epsilon_true"))
        first, last, strain = (float(each.value) for each in points if each)
        if last < first or strain <= last / E:
            raise InputError("f_u and epsilon_u: this point must lie beyond that of yield.")
        curves: list[Curve] = [((first, 0.0), (last, strain - last / E))] * len(strengths)
    else:
        sheet.heading(_MATERIAL)
        slope = float(sheet.derive(SLOPE[hardening]).value)
        if slope >= E / 2:
            raise InputError(f"{sheet.step('E_t')}: must be far less than E.")
        rise = _HARDENS_UP_TO * E * slope / (E - slope)
        curves = [((each, 0.0), (each + rise, _HARDENS_UP_TO)) for each in strengths]
    sheet.note(_YIELDS, EN.cite("C.6"))
    return tuple(curves)
