"""The check `tgl-beam`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Default, Number, Sheet, switch
from platetrace.checks import common
from platetrace.checks.tgl import tgl_inputs
from platetrace.checks.tgl.tgl_inputs import choice
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.members import beam, column_curves
from platetrace.codes.tgl13503.members.beam import TGL
from platetrace.figures import tgl_curves
from platetrace.figures.schemes import members, scheme

_NEEDS = {"l_G": ("i_G",), "N": ("M", "A", "i", "l_k", "column_curve"), "N_ki": ("N",)}


def calculate(sheet: Sheet) -> None:
    if faults := list(_gaps(sheet)):
        raise InputError(*faults)
    scheme.place(sheet, members.BEAM, members.beam)
    sheet.heading(material.HEADING)
    material.yield_strength(sheet)
    (material.allowable_stress if sheet.has("N") else material.safety_factor)(sheet)
    beam.resistance(sheet)
    point = sheet.step("lambda_M"), sheet.step("phi_M")
    sheet.figure(
        tgl_curves.CAPTION, partial(tgl_curves.members, column_curves.OF_BEAMS, [point]), leads=True
    )
    if sheet.has("M"):
        beam.verify(sheet)
        beam.flange_in_tension(sheet)
    if sheet.has("N"):
        beam.with_axial_force(sheet)


def _gaps(sheet: Sheet) -> Iterator[str]:
    yield from common.unmet(sheet, _NEEDS, "sections 11 and 12")
    if sheet.has("l_G") and not (sheet.has("load") or sheet.has("theta")):
        yield "load or theta: missing, but needed for Eq. (17)."
    if sheet.has("fabrication") and sheet.option("fabrication") != "rolled":
        yield from common.unmet(sheet, {"fabrication": ("h_s", "s")}, "Table 4")


CHECK = Check(
    "tgl-beam",
    Text("Lateral-torsional buckling of a beam", "Kippen eines Trägers"),
    tgl_inputs.EDITION,
    (
        Number(TGL["W"], "1160 cm³", required=True, help="At the compression flange."),
        Number(TGL["W_z"], "900 cm³", help="If it differs."),
        Number(TGL["W_pl"], "1307 cm³", help="With it partial yield is used."),
        Number(TGL["M_ki"], "350 kNm", help="By TGL 13503/02 or the literature."),
        Number(TGL["l_G"], "4 m", help="With i_G and load it gives the estimate of Eq. (17)."),
        Number(TGL["i_G"], "45 mm"),
        choice("load", Text("The load acts", "Lastangriff"), beam.LOADS),
        Number(TGL["theta"], 0.9, help="In between."),
        Number(TGL["zeta"], 1.12, default=Default(1.0)),
        *tgl_inputs.MATERIAL,
        tgl_inputs.curve("curve", Text("Buckling curve", "Kippmomentenlinie"), "a"),
        choice(
            "fabrication",
            Text("The beam is", "Der Träger ist"),
            {
                "welded": Text("welded", "geschweißt"),
                "rolled": Text(
                    "not welded, cover plates aside", "nicht geschweißt, außer Gurtlamellen"
                ),
                "welded-restrained": Text(
                    "welded with restrained shrinkage", "unter Schrumpfbehinderung geschweißt"
                ),
                "stress-relieved": Text(
                    "welded and stress-relieved", "spannungsarm geschweißt oder geglüht"
                ),
            },
            help="It gives the curve by Table 4.",
        ),
        Number(TGL["h_s"], "1200 mm"),
        Number(TGL["s"], "10 mm"),
        switch(
            "ribs",
            Text(
                "Ribs bear on the flanges, at least at the third points",
                "Querrippen liegen an den Gurten an, mindestens in den Drittelspunkten",
            ),
            "For a welded beam.",
        ),
        switch(
            "fixed_ends",
            Text(
                "$M_ki$ counts on fixed ends, under a nearly constant stress",
                "$M_ki$ berücksichtigt Einspannungen, bei nahezu konstanter Spannung",
            ),
            "The curve is then one lower.",
        ),
        Number(TGL["M"], "140 kNm", help="With it the beam is verified."),
        choice(
            "formula",
            Text("Verification", "Nachweis"),
            {
                number: Text(f"by Eq. ({number})", f"nach Gl. ({number})")
                for number in ("16a", "16b")
            },
            True,
        ),
        Number(TGL["N"], "100 kN", help="With it and the next four, section 12 is verified."),
        Number(TGL["A"], "84.5 cm²"),
        Number(TGL["i"], "3.95 cm"),
        Number(TGL["l_k"], "4 m"),
        tgl_inputs.curve("column_curve", tgl_inputs.COLUMN_CURVE, "b"),
        tgl_inputs.N_KI,
        Number(TGL["n"], 1, default=beam.EXPONENT),
        replace(tgl_inputs.USE, help="With N it sets the greatest slenderness."),
    ),
    calculate,
    ("M_T", "lambda_M", "phi_M", "M_kr", "zul_M", "zul_N"),
    (
        Text("plate buckling of the web and flanges", "Beulen von Steg und Gurten"),
        tgl_inputs.TOLERANCES,
        tgl_inputs.BRIDGES,
        tgl_inputs.SHEAR_AND_FATIGUE,
    ),
    tgl_inputs.NO_ANNEX,
    one_of=(tgl_inputs.ONE_STEEL, ("M_ki", "l_G"), ("curve", "fabrication")),
    not_both=(("load", "theta"),),
    typical=("load_case", "W_pl", "M"),
    duties=beam.DUTIES,
)
