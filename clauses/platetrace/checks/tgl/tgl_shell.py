"""The check `tgl-shell`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Choice, Default, Number, Sheet
from platetrace.checks import common
from platetrace.checks.tgl import tgl_inputs
from platetrace.checks.tgl.tgl_inputs import choice
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.plates import shell
from platetrace.codes.tgl13503.plates.shell import TGL
from platetrace.figures import tgl_curves
from platetrace.figures.schemes import members, scheme

_NEEDS = {"tube": ("w_0",), "tau": ("l",), "l_k": ("column_curve",), "plate_curve": ("b", "l")}


def calculate(sheet: Sheet) -> None:
    faults = list(common.unmet(sheet, _NEEDS, "section 18"))
    if sheet.value("t") >= sheet.value("r"):
        faults.append(f"{sheet.step('r')}: must be greater than {sheet.step('t')}.")
    if faults:
        raise InputError(*faults)
    scheme.place(sheet, members.TUBE, members.tube)
    sheet.heading(material.HEADING)
    material.yield_strength(sheet)
    material.safety_factor(sheet)
    shell.verify(sheet)
    sheet.figure(tgl_curves.CAPTION, partial(tgl_curves.cylinder, sheet), leads=True)


CHECK = Check(
    "tgl-shell",
    Text("Buckling of a circular cylinder", "Beulen einer Kreiszylinderschale"),
    tgl_inputs.EDITION,
    (
        Number(TGL["r"], "1000 mm", required=True),
        Number(TGL["t"], "8 mm", required=True),
        Number(TGL["l"], "6 m", help="Needed in shear."),
        Number(TGL["b"], "600 mm", help="With it the segment of Eq. (31) is taken."),
        tgl_inputs.curve(
            "plate_curve",
            Text(
                "Curve of the segment as a flat plate",
                "Beulspannungslinie des Abschnitts als ebenes Blech",
            ),
            "b",
            "With it the greater critical stress is taken.",
        ),
        *tgl_inputs.MATERIAL,
        Choice("curve", Text("Row of Table 8", "Zeile der Tabelle 8"), shell.ROWS, "c"),
        choice(
            "tube",
            Text("The tube is", "Das Rohr ist"),
            {
                "seam-welded": Text("welded along its length", "längsgeschweißt"),
                "rolled": Text("rolled or spirally welded", "gewalzt oder spiralgeschweißt"),
            },
            help="With w_0 it gives the row.",
        ),
        Number(TGL["w_0"], "6 mm"),
        Number(
            TGL["sigma_c"], "40 MPa", default=Default(0.0), help="From the axial force, in service."
        ),
        Number(TGL["sigma_b"], "30 MPa", default=Default(0.0), help="To first order."),
        Number(TGL["tau"], "15 MPa"),
        Number(TGL["l_k"], "20 m", help="Of a long tube, which may buckle as a column."),
        tgl_inputs.curve("column_curve", tgl_inputs.COLUMN_CURVE, "b"),
        tgl_inputs.DELTA,
    ),
    calculate,
    ("c", "sigma_ki", "sigma_kr", "sigma_kr_max", "b_m", "tau_kr"),
    (
        Text("pressure on the wall", "Mantel- und Innendruck"),
        Text(
            "longitudinal stiffeners, which are columns with the width $b_m$",
            "Längssteifen, die als Knickstab mit der Breite $b_m$ nachzuweisen sind",
        ),
        tgl_inputs.BRIDGES,
        tgl_inputs.FATIGUE,
    ),
    tgl_inputs.NO_ANNEX,
    one_of=(tgl_inputs.ONE_STEEL, ("curve", "tube")),
    typical=("l", "load_case", "sigma_c", "sigma_b", "tau", "l_k", "column_curve"),
    duties=shell.DUTIES,
)
