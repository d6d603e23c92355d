"""Inputs and wording that the checks of TGL 13503/01 share."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from calctrace.base import Text, verbatim
from calctrace.sheets import Annex, Choice, Default, Field, Number, Sheet, switch
from platetrace.checks import common
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.tgl13503 import material
from platetrace.codes.tgl13503.members import column, second_order
from platetrace.codes.tgl13503.plates import plate_symbols
from platetrace.codes.tgl13503.plates.plate_symbols import STRESSES
from platetrace.codes.tgl13503.symbols import CURVES, TGL

EDITION = "TGL 13503/01, Ausg. 4.82"
NO_ANNEX = tuple(Annex(each.name, Text("not applicable", "entfällt")) for each in ANNEXES)


def choice(
    key: str, meaning: Text, options: Mapping[str, Text], default: bool = False, help: str = ""
) -> Choice:
    """Its first option is the example, and may be the `default`."""
    first = next(iter(options))
    return Choice(
        key, meaning, options, first, default=Default(first) if default else None, help=help
    )


def curve(key: str, meaning: Text, example: str, help: str = "") -> Choice:
    return Choice(key, meaning, CURVES, example, help=help)


STEEL = Choice(
    "steel",
    Text("Steel", "Festigkeitsklasse oder Stahlmarke"),
    {name: verbatim(name) for name in material.GRADES},
    "S 38/24",
)
SIGMA_F = Number(TGL["sigma_F"], "240 MPa")
LOAD_CASE = choice(
    "load_case",
    Text("Load case", "Grenzlastfall"),
    material.LOAD_CASES,
    True,
    "H main loads, HZ with additional loads, S special.",
)
MATERIAL: tuple[Field, ...] = (
    STEEL,
    SIGMA_F,
    LOAD_CASE,
    Number(TGL["E"], "210000 MPa", default=Default(210000.0, TGL.cite("4"))),
)
ONE_STEEL = ("steel", "sigma_F")
COLUMN_CURVE = Text("Buckling curve", "Knickspannungslinie")
SECTION_CURVE: tuple[Field, ...] = (
    curve("curve", COLUMN_CURVE, "b"),
    choice(
        "section",
        Text("Shape of the section, Table 2", "Querschnitt nach Tabelle 2"),
        {
            "unfavourable": Text("unfavourable", "geometrisch ungünstig"),
            "favourable": Text("favourable", "geometrisch günstig"),
        },
        help="With residual_stresses it gives the curve.",
    ),
    choice(
        "residual_stresses",
        Text("Residual stresses", "Eigenspannungen"),
        {"high": Text("high", "hoch"), "low": Text("low", "gering")},
        help="High with longitudinal welds, or restrained butt welds near the middle.",
    ),
    Number(column.TGL["t_m"], "20 mm", help="For high residual stresses."),
)
USE = choice(
    "use",
    Text("Use", "Anwendung"),
    {name: each for name, (each, _) in column.USES.items()},
    True,
    "It sets the greatest slenderness.",
)
TORSIONALLY_STIFF = switch(
    "torsionally_stiff",
    Text(
        "The member has a high torsional or warping stiffness",
        "Der Stab hat eine große Drill- oder Wölbsteifigkeit",
    ),
    "As a closed section has. No mode with twist is then owed.",
)
N_KI = Number(column.TGL["N_ki"], "2000 kN", help="By TGL 13503/02 or the literature.")
DELTA = Number(second_order.TGL["delta_M"], 0.273, default=second_order.DELTA)

PLATE_CURVE: tuple[Field, ...] = (
    curve("curve", Text("Buckling curve of the plate", "Beulspannungslinie"), "b"),
    choice(
        "welds",
        Text("Welds, Table 6", "Schweißnähte nach Tabelle 6"),
        {
            "edge": Text(
                "within 1/8 of the smaller side from the edge",
                "höchstens 1/8 der kleineren Feldabmessung vom Rand",
            ),
            "middle": Text("in the middle part", "im mittleren Bereich"),
            "none": Text("none, or stress-relieved", "keine, oder spannungsarm"),
        },
        help="With w_0 it gives the curve. With stiffeners, it describes the sub-panels.",
    ),
    Number(TGL["w_0"], "2 mm"),
    switch(
        "minus_tolerance",
        Text("Deduct the minus tolerance", "Minustoleranz der Dicke abziehen"),
        "False if the thickness was checked.",
        default=True,
    ),
)
PLATE_LOADS: tuple[Field, ...] = (
    Number(
        plate_symbols.TGL["sigma_z"],
        "90 MPa",
        help="TGL's z runs along the panel. Give 0 for the allowable stress alone.",
    ),
    replace(common.PSI, example=-1),
    Number(plate_symbols.TGL["tau"], "30 MPa"),
    Number(plate_symbols.TGL["sigma_y"], "15 MPa"),
    Number(plate_symbols.TGL["c"], "600 mm", help="Without it, the whole of a."),
    Number(plate_symbols.TGL["F_ratio"], 0, default=Default(1.0, TGL.cite("16.2.3, Figure 11"))),
    Number(
        TGL["phi"],
        0.8,
        help="For a part of a column: its φ with low residual stresses (16.1.3).",
    ),
    switch(
        "post_critical",
        Text("Use the post-critical reserve", "Überkritisches Beulen berücksichtigen"),
        "By 16.3. It lifts the limit σ_ki for sigma_z, in unstiffened plates and sub-panels.",
    ),
    choice(
        "interaction",
        Text("Several stresses", "Zusammengesetzte Beanspruchung"),
        {
            "24": Text("by Eq. (23) and (24)", "nach Gl. (23) und (24)"),
            "25": Text("by Eq. (25)", "nach Gl. (25)"),
        },
        True,
    ),
    *(
        Number(plate_symbols.TGL[key], value, help="If it is found elsewhere. It is for σ_e of b.")
        for key, value in (("k_sigma", 23.9), ("k_tau", 6.34), ("k_y", 2.0))
    ),
)
SHEAR_AND_FATIGUE = Text(
    "shear, fatigue, joints and net sections by TGL 13500/01",
    "Schub, Ermüdung, Verbindungen und Nettoquerschnitte nach TGL 13500/01",
)
FATIGUE = Text(
    "fatigue, joints and net sections by TGL 13500/01",
    "Ermüdung, Verbindungen und Nettoquerschnitte nach TGL 13500/01",
)
TOLERANCES = Text(
    "deviations beyond the tolerances of TGL 13510/07, which are taken as met",
    "Abweichungen über die Toleranzen nach TGL 13510/07 hinaus, die als eingehalten gelten",
)
BRIDGES = Text(
    "load case S of traffic bridges, for which the standard does not hold",
    "der Grenzlastfall S bei Brücken im Verkehrsbau, für den der Standard nicht gilt",
)
CRIPPLING = Text("web crippling (16.4)", "Krüppeln des Steges (16.4)")


def gaps_of_section(sheet: Sheet) -> Iterator[str]:
    yield from common.unmet(sheet, {"section": ("residual_stresses",)}, "Table 2")
    if (
        sheet.has("section")
        and sheet.has("residual_stresses")
        and sheet.option("residual_stresses") == "high"
        and not sheet.has("t_m")
    ):
        yield "t_m: missing, but needed with high residual stresses (Table 2)."


def gaps_of_curve(sheet: Sheet) -> Iterator[str]:
    if sheet.has("welds") and sheet.option("welds") != "none" and not sheet.has("w_0"):
        yield "w_0: missing, but needed for a welded plate (Table 6)."


def gaps_of_plate(sheet: Sheet) -> Iterator[str]:
    if not any(map(sheet.has, STRESSES.values())):
        yield 'sigma_z, sigma_y or tau: missing. Give at least one, if only "0 MPa".'
    if sheet.has("sigma_z") and sheet.value("sigma_z") < 0 and sheet.value("psi") != 1:
        yield (
            f"{sheet.step('sigma_z')}, {sheet.step('psi')}: a tension needs psi = 1. If the other "
            "edge is compressed, give its stress as sigma_z, with psi from that edge (16.1.3)."
        )
    yield from gaps_of_curve(sheet)
    if sheet.has("c") and not 0.005 * sheet.value("b") <= sheet.value("c") <= sheet.value("a"):
        yield f"{sheet.step('c')}: must lie between 0.005·b and {sheet.step('a')}."
