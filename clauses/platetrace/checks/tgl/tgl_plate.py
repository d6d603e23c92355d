"""The check `tgl-plate`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Number, Sheet, switch
from platetrace.checks.common import SUPPORT
from platetrace.checks.tgl import tgl_inputs
from platetrace.checks.tgl.tgl_inputs import choice
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import FREE_EDGE, INTERNAL
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.plates import plate, plate_curves, proportions, strength
from platetrace.codes.tgl13503.plates.buckling_factors import Factors
from platetrace.codes.tgl13503.plates.plate import TGL
from platetrace.figures import elevation, tgl_curves
from platetrace.numerics.ritz.model import Model

_PLATE = Text("The plate", "Das Beulfeld")
_RESULT = Text("Verification", "Nachweis")
_WIDTH = Text("Effective width", "Mitwirkende Breite")
_RATIO = Text("Width over thickness", "Breite/Dicke-Verhältnis")
_ALONE = Text("At most one stress can buckle it.", "Höchstens eine Spannung kann es beulen.")


def calculate(sheet: Sheet) -> None:
    support, faults = sheet.option("support"), list(tgl_inputs.gaps_of_plate(sheet))
    if support != INTERNAL and sheet.is_on("restrained"):
        faults.append("restrained: 16.1.2 is for a plate between two flanges or stiffeners.")
    if support != INTERNAL and sheet.has("sigma_y") and not sheet.has("k_y"):
        faults.append("k_y: missing. An outstand under sigma_y has no buckling factor here.")
    if faults:
        raise InputError(*faults)
    drawing = partial(elevation.in_service, sheet, [], support=str(support))
    sheet.figure(elevation.caption([]), drawing, leads=True)
    sheet.heading(_PLATE)
    material.yield_strength(sheet)
    plate_curves.prepare(sheet)
    given = plate.given_stresses(sheet)
    outstand = Model(1.0, edges=("free", "hinged") if support == FREE_EDGE else ("hinged", "free"))
    field = plate.Field(sheet, Factors(sheet, None if support == INTERNAL else outstand), given, 1)
    for name in given:
        field.alone(name)
    field.together()
    if "z" in given and sheet.is_on("post_critical"):
        sheet.heading(_WIDTH)
        sheet.derive(plate_curves.B_M, phi_B=sheet.step("phi_B_z"))
    if field.utilisations:
        sheet.heading(_RESULT)
        for title, each in field.utilisations.items():
            sheet.verify(each, title)
    if allowable := strength.verify(sheet):
        field.utilisations[strength.TITLE] = allowable
        field.utilisation()
        if sheet.has("sigma_z") and "z" not in given:
            sheet.waive(plate.DUTIES["z"], plate.TENSION)
        if len(field.acting) < 2:
            sheet.waive(plate.COMBINED, _ALONE)
    if given:
        sheet.figure(tgl_curves.CAPTION, partial(tgl_curves.plate, sheet), leads=True)
    if "z" in given:
        sheet.heading(_RATIO)
        usual = "both-held" if support == INTERNAL else "free-edge"
        proportions.check(sheet, str(sheet.option("edges")) if sheet.has("edges") else usual)


CHECK = Check(
    "tgl-plate",
    Text("Buckling of an unstiffened plate", "Beulen eines unausgesteiften ebenen Bleches"),
    tgl_inputs.EDITION,
    (
        Number(TGL["a"], "3000 mm", required=True),
        Number(TGL["b"], "1500 mm", required=True),
        Number(TGL["t"], "12 mm", required=True),
        SUPPORT,
        switch(
            "restrained",
            Text(
                "Between flanges or closed stiffeners",
                "Zwischen Gurten oder Steifen mit Hohlprofil",
            ),
            "k is then the mean for hinged and clamped edges (16.1.2). Also set it if a given k "
            "counts on restraint.",
        ),
        choice(
            "edges",
            Text("Edges for Table 7", "Lagerung für Tabelle 7"),
            proportions.EDGES,
            help="Without it, by support.",
        ),
        *tgl_inputs.MATERIAL,
        *tgl_inputs.PLATE_CURVE,
        *tgl_inputs.PLATE_LOADS,
        Number(
            TGL["Delta_tau"],
            "10 MPa",
            default=plate.NO_TENSION_FIELD,
            help="With post_critical. The welds must carry it.",
        ),
    ),
    calculate,
    (
        "sigma_e",
        "k_sigma",
        "sigma_zki",
        "sigma_zkr",
        "zul_sigma_z",
        "b_m",
        "k_y",
        "sigma_yki",
        "zul_sigma_y",
        "k_tau",
        "tau_ki",
        "tau_kr",
        "zul_tau",
        "sigma_vki",
        "sigma_vkr",
    ),
    (
        tgl_inputs.CRIPPLING,
        Text(
            "$σ$/$φ$ in a compression member (16.1.3), unless $φ$ is given",
            "$σ$/$φ$ im Druckstab (16.1.3), wenn $φ$ nicht angegeben ist",
        ),
        Text("loads out of the plane", "Lasten quer zur Blechebene"),
        tgl_inputs.TOLERANCES,
        tgl_inputs.BRIDGES,
        tgl_inputs.FATIGUE,
    ),
    tgl_inputs.NO_ANNEX,
    one_of=(tgl_inputs.ONE_STEEL, ("curve", "welds")),
    typical=("load_case", "sigma_z", "psi", "tau"),
    duties=(*plate.DUTIES.values(), plate.COMBINED, strength.DUTY),
)
