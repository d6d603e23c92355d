"""The check `tgl-beam-column`."""

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Number, Sheet, switch
from platetrace.checks import common
from platetrace.checks.tgl import tgl_inputs
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.members import beam, beam_column, column, column_curves
from platetrace.codes.tgl13503.members.beam_column import TGL
from platetrace.figures.schemes import members, scheme

_NEEDS = {
    "i_y": ("l_ky", "curve_y"),
    "l_ky": ("i_y",),
    "M_y": ("i_y", "W_dy"),
    "N_ki": ("i_y",),
    "M_ki": ("i_y", "curve_M"),
}


def calculate(sheet: Sheet) -> None:
    if faults := [*common.unmet(sheet, _NEEDS, "section 9"), *tgl_inputs.gaps_of_section(sheet)]:
        raise InputError(*faults)
    scheme.place(sheet, members.BEAM_COLUMN, members.beam_column)
    material.of_member(sheet)
    curves = {"x": column_curves.curve_of_section(sheet)}
    if sheet.has("i_y"):
        curves["y"] = str(sheet.option("curve_y"))
    column.limit_slenderness(sheet, beam_column.verify(sheet, curves))


CHECK = Check(
    "tgl-beam-column",
    Text(
        "Member in compression and bending", "Auf Druck und Biegung beanspruchter einteiliger Stab"
    ),
    tgl_inputs.EDITION,
    (
        Number(TGL["A"], "78.1 cm²", required=True),
        Number(TGL["N"], "400 kN", required=True),
        Number(TGL["M_x"], "30 kNm", required=True),
        Number(TGL["i_x"], "8.54 cm", required=True),
        Number(TGL["l_kx"], "5 m", required=True, help="For an arch or a frame, β·l."),
        Number(TGL["W_dx"], "570 cm³", required=True),
        Number(TGL["W_zx"], "400 cm³", help="If it differs."),
        Number(TGL["W_plx"], "642 cm³", help="With it partial yield is used."),
        Number(TGL["M_own"], "3 kNm", help="With it 9.4's second verification is added."),
        *tgl_inputs.MATERIAL,
        *tgl_inputs.SECTION_CURVE,
        Number(TGL["i_y"], "5.07 cm", help="With it buckling out of the plane is verified."),
        Number(TGL["l_ky"], "5 m"),
        tgl_inputs.curve(
            "curve_y", Text("Buckling curve about $y$", "Knickspannungslinie um $y$"), "c"
        ),
        Number(
            TGL["N_ki"],
            "1400 kN",
            help="By TGL 13503/02 or the literature, found with the eccentricity M_x/N (9.3).",
        ),
        Number(beam.TGL["M_ki"], "250 kNm", help="With it and curve_M, section 12 is verified."),
        tgl_inputs.curve("curve_M", Text("Curve of Table 4", "Kippmomentenlinie"), "a"),
        Number(beam.TGL["n"], 1, default=beam.EXPONENT),
        switch(
            "held",
            Text(
                "The member is held sideways and against twist along its length",
                "Der Stab ist auf ganzer Länge seitlich und gegen Verdrehen gehalten",
            ),
            "No mode out of the plane is then owed.",
        ),
        tgl_inputs.TORSIONALLY_STIFF,
        Number(TGL["M_y"], "5 kNm"),
        Number(TGL["W_dy"], "200 cm³"),
        Number(TGL["W_zy"], "200 cm³"),
        Number(TGL["W_ply"], "306 cm³"),
        tgl_inputs.DELTA,
        tgl_inputs.USE,
    ),
    calculate,
    ("sigma_c", "x.slenderness", "x.mu_N", "x.f_M", "y.slenderness", "y.phi", "sigma_d", "sigma_t"),
    (
        Text("the limits of $b$/$t$ (section 5)", "die Grenzen für $b$/$t$ (Abschnitt 5)"),
        tgl_inputs.TOLERANCES,
        tgl_inputs.BRIDGES,
        tgl_inputs.SHEAR_AND_FATIGUE,
    ),
    tgl_inputs.NO_ANNEX,
    one_of=(tgl_inputs.ONE_STEEL, ("curve", "section")),
    typical=("load_case", "W_plx", "i_y", "l_ky", "curve_y", "N_ki"),
    duties=beam_column.DUTIES,
)
