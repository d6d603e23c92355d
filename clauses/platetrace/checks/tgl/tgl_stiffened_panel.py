"""The check `tgl-stiffened-panel`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Number, Sheet, switch
from platetrace.checks import common
from platetrace.checks.tgl import tgl_inputs
from platetrace.checks.tgl.tgl_inputs import choice
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.plates import (
    plate,
    plate_curves,
    stiffened_panel,
)
from platetrace.codes.tgl13503.plates.stiffener_rules import TGL
from platetrace.figures import elevation
from platetrace.sections.stiffeners import derive_sections, stiffeners_of

_PLATE = Text("The plate", "Das Blech")


def calculate(sheet: Sheet) -> None:
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("b"))
    faults = list(tgl_inputs.gaps_of_plate(sheet))
    if not stiffeners:
        faults.append("stiffeners: the list is empty. Use tgl-plate.")
    if faults:
        raise InputError(*faults)
    sheet.figure(
        elevation.caption(stiffeners),
        partial(elevation.in_service, sheet, stiffeners, tallest=elevation.ALONE),
        leads=True,
    )
    sheet.heading(_PLATE)
    material.yield_strength(sheet)
    plate_curves.thickness(sheet)
    given = plate.given_stresses(sheet)
    derive_sections(sheet, stiffeners)
    stiffened_panel.verify(sheet, stiffeners, given)


METHODS = (
    choice(
        "method",
        Text("Method", "Verfahren"),
        {
            "17.1": Text("as 17.1 asks", "nach 17.1"),
            "plate": Text("as a plate", "als Platte"),
            "column": Text("column method", "Knickstabverfahren"),
        },
        True,
        "Where 17.1 allows both, the panel is a plate unless asked otherwise.",
    ),
    choice(
        "column_slenderness",
        Text("Slenderness of the columns", "Schlankheitsgrad der Knickstäbe"),
        {
            "panel": Text("from the panel's ideal stress", "aus der idealen Beulspannung"),
            "l/i": Text("$l$/$i$", "$l$/$i$"),
        },
        True,
    ),
    choice(
        "effective_plate",
        Text("Plate that acts with a stiffener", "Mitwirkende Breite der Steifen"),
        {"16.3.1": Text("by 16.3.1", "nach 16.3.1"), "30t": Text("30·$t$", "30·$t$")},
        True,
    ),
)

CHECK = Check(
    "tgl-stiffened-panel",
    Text("Buckling of a stiffened panel", "Beulen eines ausgesteiften ebenen Bleches"),
    tgl_inputs.EDITION,
    (
        Number(TGL["a"], "2700 mm", required=True),
        Number(TGL["b"], "1800 mm", required=True),
        Number(TGL["t"], "10 mm", required=True),
        common.stiffeners(
            "y runs from the more compressed edge, on which sigma_y acts too.",
            common.flat(400, 120, 10),
            required=True,
        ),
        *tgl_inputs.MATERIAL,
        Number(TGL["sigma_F_S"], "240 MPa", help="With it 17.2.5 is verified."),
        *tgl_inputs.PLATE_CURVE,
        *tgl_inputs.PLATE_LOADS,
        switch(
            "inner_support",
            Text(
                "Next to an inner support of a continuous beam",
                "Am mittleren Auflager eines Durchlaufträgers",
            ),
            "With more than two stiffeners, the sub-panels then take 1.3 times the shear.",
        ),
        *METHODS,
        Number(
            TGL["e_S"],
            "12 mm",
            help="With it the stiffeners are verified as columns by section 9 too.",
        ),
        Number(TGL["M_S"], "2 kNm", help="Likewise."),
        tgl_inputs.DELTA,
        Number(TGL["W_q"], "200 cm³", help="With it 17.2.6 is verified."),
        Number(TGL["a_w"], "4 mm", help="With it 17.2.7 is checked."),
    ),
    calculate,
    (
        "k_sigma",
        "sigma_zki",
        "sigma_zkr",
        "lambda_bar",
        "k_tau",
        "tau_kr",
        "k_y",
        "sigma_ykr",
        "sigma_vkr",
        "F_q",
        "M_q",
    ),
    (
        Text(
            "joints and cut-outs of the stiffeners (17.2.3)",
            "Stöße und Ausschnitte der Steifen (17.2.3)",
        ),
        Text(
            "$σ$/$φ$ in a compression member (16.1.3), 1.3·$τ$ at an inner support (17.1.1) and "
            "moments in the stiffeners (17.1.5), unless their inputs are given",
            "$σ$/$φ$ im Druckstab (16.1.3), 1,3·$τ$ am mittleren Auflager (17.1.1) und "
            "Biegemomente der Steifen (17.1.5), wenn ihre Eingaben fehlen",
        ),
        Text(
            "deviations beyond the tolerances of TGL 13510/07, unless $e_S$ is given",
            "Abweichungen über die Toleranzen nach TGL 13510/07 hinaus, wenn $e_S$ nicht angegeben "
            "ist",
        ),
        tgl_inputs.BRIDGES,
        tgl_inputs.CRIPPLING,
        tgl_inputs.FATIGUE,
    ),
    tgl_inputs.NO_ANNEX,
    one_of=(tgl_inputs.ONE_STEEL, ("curve", "welds")),
    typical=("load_case", "sigma_z", "psi", "tau"),
    duties=stiffened_panel.DUTIES,
)
