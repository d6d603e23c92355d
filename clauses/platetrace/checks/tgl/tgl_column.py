"""The check `tgl-column`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Default, Duty, Number, Parts, Sheet, switch
from platetrace.checks.tgl import tgl_inputs
from platetrace.checks.tgl.tgl_inputs import choice
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.members import column, column_curves, thin_parts
from platetrace.codes.tgl13503.members.column import TGL
from platetrace.figures import tgl_curves
from platetrace.figures.schemes import members, scheme

_MEMBERS = {
    "bar": Text("a bar", "ein Stab"),
    "arch": Text("an arch", "ein Bogenträger"),
    "frame": Text("the leg of a frame", "ein Rahmenstiel"),
}
_CLAUSES = {
    "arch": (
        "13",
        Text(
            "$l$ is half the arch's length, and $N$ the force at the quarter point of its span.",
            "$l$ ist die halbe Bogenlänge, $N$ die Druckkraft im Viertelpunkt der Stützweite.",
        ),
    ),
    "frame": (
        "14.2",
        Text(
            "The leg is verified as a bar with the frame's $β$.",
            "Der Stiel wird als Stab mit dem $β$ des Rahmens nachgewiesen.",
        ),
    ),
}
_THIN = Duty(
    Text("Thin parts", "Dünnwandige Teile"),
    TGL.cite("5"),
    called_by=("N",),
    needs=("parts",),
    also=(thin_parts.TITLE,),
)


def calculate(sheet: Sheet) -> None:
    member = str(sheet.option("member"))
    faults = list(tgl_inputs.gaps_of_section(sheet))
    if member != "bar" and not (sheet.is_given("beta") or sheet.has("l_k")):
        faults.append("beta: missing. An arch or frame has its own, from TGL 13503/02.")
    if faults:
        raise InputError(*faults)
    scheme.place(sheet, members.COLUMN, members.column)
    material.of_member(sheet)
    sheet.heading(column.BUCKLING)
    if member in _CLAUSES:
        sheet.note(_CLAUSES[member][1], TGL.cite(_CLAUSES[member][0]))
    for name, equation in (("l_k", column.L_K), ("i", column.RADIUS)):
        if not sheet.has(name):
            sheet.derive(equation)
    curve, modes = column_curves.curve_of_section(sheet), {column.BUCKLING: sheet}
    column.reduction(sheet, curve)
    if sheet.has("e"):
        column.require_centric(sheet)
    _resist(sheet, column.BUCKLING)
    if sheet.has("N_ki"):
        sheet.heading(column.TORSIONAL)
        modes[column.TORSIONAL] = column.torsional(sheet, curve)
        _resist(modes[column.TORSIONAL], column.TORSIONAL)
    elif sheet.is_on("torsionally_stiff"):
        sheet.waive(column.TWISTING, column.TOO_STIFF_TO_TWIST)
    points = [(own.step("lambda_bar"), own.step("phi")) for own in modes.values()]
    sheet.figure(
        tgl_curves.CAPTION,
        partial(tgl_curves.members, column_curves.OF_COLUMNS, points),
        leads=True,
    )
    greatest = column.limit_slenderness(sheet, [own.step("slenderness") for own in modes.values()])
    if sheet.has("N") and sheet.is_on("ideal_load"):
        column.against_ideal_load(sheet, greatest)
    if parts := sheet.parts["parts"]:
        kinds = [(each, each.option("kind") == "internal") for each in parts]
        thin_parts.verify(sheet, kinds, str(sheet.option("welds")))


def _resist(sheet: Sheet, title: Text) -> None:
    sheet.derive(column.ALLOWABLE_FORCE)
    if sheet.has("N"):
        column.verify(sheet, title)


_SIZES = (
    Number(TGL["b"], "", True, help="Its width"),
    Number(TGL["t"], "", True, help="Its thickness"),
)
_PARTS = Parts(
    "parts",
    Text("Plates of the section", "Querschnittsteile"),
    "part",
    "",
    choice(
        "kind",
        Text("Support", "Lagerung"),
        {
            "internal": Text("both edges supported", "beidseitig gelagert"),
            "outstand": Text("one edge free", "einseitig gelagert"),
        },
    ),
    {"internal": _SIZES, "outstand": _SIZES},
    200,
    (
        {"kind": "internal", "b": "170 mm", "t": "9 mm"},
        {"kind": "outstand", "b": "100 mm", "t": "15 mm"},
    ),
    required=False,
    help="With them the limits of section 5 are verified.",
)

CHECK = Check(
    "tgl-column",
    Text("Column under a centric force", "Mittig gedrückter einteiliger Stab"),
    tgl_inputs.EDITION,
    (
        Number(TGL["A"], "78.1 cm²", required=True),
        Number(TGL["i"], "5.07 cm"),
        Number(TGL["I"], "2000 cm^4"),
        Number(TGL["l_k"], "4 m"),
        Number(TGL["l"], "4 m"),
        Number(TGL["beta"], 0.9, default=Default(1.0, TGL.cite("3")), help="With l."),
        choice("member", Text("The member is", "Das Bauteil ist"), _MEMBERS, True),
        *tgl_inputs.MATERIAL,
        *tgl_inputs.SECTION_CURVE,
        Number(TGL["N"], "700 kN", help="With it the member is verified."),
        tgl_inputs.N_KI,
        tgl_inputs.TORSIONALLY_STIFF,
        Number(TGL["e"], "3 mm", help="For a pin or a rocker (6.4)."),
        tgl_inputs.USE,
        switch(
            "ideal_load",
            Text(
                "Verify against the ideal load too",
                "Zusätzlich gegen die Verzweigungslast nachweisen",
            ),
            "With the safety factors of section 2.",
        ),
        _PARTS,
        choice(
            "welds",
            Text("The member is", "Der Stab ist"),
            dict(reversed(thin_parts.WELDS.items())),
            True,
            "For its parts.",
        ),
    ),
    calculate,
    ("slenderness", "lambda_bar", "phi", "zul_N"),
    (
        Text("buckling about another axis", "Knicken um eine andere Achse"),
        Text("pulsating forces (6.3)", "pulsierende Längskraft (6.3)"),
        tgl_inputs.TOLERANCES,
        tgl_inputs.BRIDGES,
        tgl_inputs.FATIGUE,
    ),
    tgl_inputs.NO_ANNEX,
    one_of=(tgl_inputs.ONE_STEEL, ("i", "I"), ("l_k", "l"), ("curve", "section")),
    typical=("load_case", "N", "parts"),
    duties=(column.FLEXURAL, column.TWISTING, column.LIMITED, column.IDEAL_LOAD, _THIN),
)
