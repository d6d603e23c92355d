"""Inputs, their first steps, and wording that several checks share."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from calctrace.base import ANY, LENGTH, NUMBER, Range, Symbol, Text, verbatim
from calctrace.sheets import Choice, Default, Number, Parts, Sheet, Value, switch
from platetrace.codes.annexes.recommended import recommended
from platetrace.codes.bmdv2023_19.symbols import A as OF_LETTER
from platetrace.codes.en1993_1_1 import steel
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width
from platetrace.codes.en1993_1_5.s4_direct_stress.buckling_factor import (
    FREE_EDGE,
    INTERNAL,
    SUPPORTED_EDGE,
)
from platetrace.codes.en1993_1_5.symbols import EUROCODE, N_ED_ON_PLATE
from platetrace.sections import both_sides, corrosion
from platetrace.sections.shapes import ALL_SHAPES, RELATIVE, SHAPES, W_B, Shape, X
from platetrace.sections.stiffeners import Stiffener, thicknesses
from platetrace.sections.symbols import STIFFENER
from platetrace.standards import EN_1993_1_5
from platetrace.symbols import COMMON

EDITION = "EN 1993-1-5:2006 + AC:2009"

ANNEX_VALUES = (
    Number(COMMON["gamma_M0"], 1.0),
    Number(COMMON["gamma_M1"], 1.1),
    Number(COMMON["eta"], 1.0),
)
STEEL = Choice(
    "steel",
    Text("Steel grade", "Stahlsorte"),
    {grade: verbatim(grade) for grade in steel.GRADES},
    "S355",
    help="Gives f_y for the thickest plate: by EN 1993-1-1, or by EN 10025 above 80 mm and under "
    "the UK annex.",
)
ELASTIC_CONSTANTS = (
    Number(COMMON["E"], "210000 MPa", default=steel.E_STEEL),
    Number(COMMON["nu"], 0.3, default=steel.NU_STEEL),
)
MATERIAL = (Number(COMMON["f_y"], "355 MPa"), STEEL)
PSI = Number(
    COMMON["psi"],
    1,
    default=Default(1.0),
    help="σ_1 is the greater compression: 1 is uniform compression, -1 pure bending.",
)
SUPPORT = Choice(
    "support",
    Text("Support of the long edges", "Lagerung der Längsränder"),
    {
        INTERNAL: Text("both supported", "beidseitig gestützt"),
        FREE_EDGE: Text(
            "outstand, $σ_1$ at the free edge", "einseitig gestützt, $σ_1$ am freien Rand"
        ),
        SUPPORTED_EDGE: Text(
            "outstand, $σ_1$ at the supported edge",
            "einseitig gestützt, $σ_1$ am gestützten Rand",
        ),
    },
    INTERNAL,
    default=Default(INTERNAL),
    help="An outstand is named for its more compressed edge.",
)
LOADS = (
    Number(EUROCODE["sigma_Ed"], "120 MPa", help="With it the panel is verified."),
    Number(N_ED_ON_PLATE, "1000 kN", help="On the whole panel, for psi = 1."),
)
REDUCTION = Choice(
    "reduction",
    Text("Reduction factor below yield", "Abminderungsfaktor unterhalb der Streckgrenze"),
    {
        "4.4": Text("by 4.4(2)", "nach 4.4(2)"),
        "annex-E": Text("by Annex E", "nach Anhang E"),
    },
    "annex-E",
    default=Default("4.4"),
)
THETA = Number(EUROCODE["theta"], 6, default=recommended("theta"))
END_POST = Choice(
    "end_post",
    Text("End post", "Auflagersteife"),
    {"rigid": Text("rigid", "starr"), "non-rigid": Text("non-rigid", "verformbar")},
    "rigid",
    default=Default("non-rigid"),
    help="Rigid also holds for panels that are not at an end support.",
)
CONTINUOUS = switch(
    "continuous",
    Text("The web's stiffeners are continuous", "Die Längssteifen des Steges laufen durch"),
    "False if they are neither connected to the transverse stiffeners nor pass through them.",
    default=True,
)
LOAD_TYPE = Choice(
    "load_type",
    Text("Type of load, Figure 6.1", "Art der Lasteinleitung, Bild 6.1"),
    {
        "a": Text("(a) through one flange", "(a) über einen Flansch"),
        "b": Text("(b) through both flanges", "(b) über beide Flansche"),
        "c": Text("(c) near an unstiffened end", "(c) am unausgesteiften Trägerende"),
    },
    "a",
    default=Default("a"),
)
END_DISTANCE = Number(EUROCODE["c"], "100 mm", help='For load type "c".')
STIFFENED_WEB = Choice(
    "stiffened_web",
    Text("Method for a stiffened web", "Verfahren für einen längs ausgesteiften Steg"),
    {
        "6.6": Text("Eq. (6.6)", "Gl. (6.6)"),
        "NA": Text("Eq. (NA.1) to (NA.6)", "Gl. (NA.1) bis (NA.6)"),
    },
    "6.6",
    default=Default("6.6", EN_1993_1_5.cite("6.4(2), Note")),
    help='The German annex makes "NA" the default.',
)
CRITICAL_STRESSES = Choice(
    "critical_stresses",
    Text("Critical stresses", "Kritische Spannungen"),
    {
        "closed-form": Text("by formula where there is one", "nach Formeln, soweit es sie gibt"),
        "numerical": Text("numerical", "numerisch"),
    },
    "numerical",
    default=Default("closed-form"),
)
WEB = (
    Number(COMMON["h_w"], "1500 mm", required=True),
    Number(COMMON["t_w"], "12 mm", required=True),
    Number(COMMON["a"], "3000 mm", help="Without it there are stiffeners at the supports only."),
)
WEB_AND_FLANGE_STEEL = (
    Number(COMMON["f_yw"], "355 MPa"),
    Number(COMMON["f_yf"], "355 MPa"),
    Number(COMMON["f_y"], "355 MPa", help="For whichever of f_yw and f_yf is not given."),
    STEEL,
)

LETTER_EDITION = "BMDV Obmannschreiben 2023-19"
_OF_AN_OLD_STIFFENER = (
    Number(W_B, "10 mm", help="As measured, for Obmannschreiben 2023-19"),
    Number(COMMON["f_y"], "235 MPa", help="Of a stiffener that is weaker than its plate"),
    replace(STEEL, help="Its grade, instead of f_y"),
)
_SIDES = Choice(
    "sides",
    Text("The stiffener is on", "Die Steife liegt"),
    both_sides.SIDES,
    "both",
    help='With "both", its sizes are those of one side',
)
_LOSS = Number(corrosion.LOSS, "1 mm", help="Thickness that each of its plates has lost")
_SIGNED_Y = replace(STIFFENER["y"], range=ANY, original=STIFFENER["y"])
REPEATS = (
    Number(
        Symbol(
            "count", NUMBER, "Number of like stiffeners", "Anzahl gleicher Steifen", Range(1), "n"
        ),
        5,
        help="So many alike, numbered on. The entry's inputs are named after the first",
        is_whole=True,
    ),
    Number(
        Symbol(
            "spacing", LENGTH, "From each to the next", "Abstand zur jeweils nächsten", ANY, "Δ"
        ),
        "",
        help="From each to the next, with a sign",
    ),
)
PERMANENT_STRESS = (
    Number(OF_LETTER["sigma_Gk"], "90 MPa", help="At y = 0, when w_B was measured."),
    Number(
        OF_LETTER["psi_Gk"],
        1,
        help="The other edge has psi_Gk times sigma_Gk. Without it, psi.",
    ),
)

_STIFFENERS = Text("Longitudinal stiffeners", "Längssteifen")
MATERIAL_HEADING = Text("Material", "Werkstoff")
VERIFICATION_HEADING = Text("Verification", "Nachweis")
TRANSVERSE_STIFFENERS = Text(
    "the transverse stiffeners, which are taken as rigid (EN 1993-1-5, section 9)",
    "die als starr angenommenen Quersteifen (EN 1993-1-5, Abschnitt 9)",
)
HOLES = Text("holes of 5\u00a0% of the width or more", "Löcher mit $d$ ≥ 0,05·$b$")
MEMBER_BUCKLING = Text("member buckling", "Knicken und Biegedrillknicken des Bauteils")
SERVICE = Text("serviceability and web breathing", "Gebrauchstauglichkeit und Stegblechatmen")
FATIGUE = Text("fatigue", "Ermüdung")
NOT_COVERED_BY_PANELS = (
    Text("shear and transverse stress", "Schub- und Querspannungen"),
    Text("shear lag", "Schubverzerrungen"),
    Text(
        "the whole section, with the shift $e_N$ of its centroid",
        "der Gesamtquerschnitt mit der Verschiebung $e_N$ seiner Schwerelinie",
    ),
    Text("loads out of the plane", "Lasten quer zur Blechebene"),
    HOLES,
    Text("flange-induced buckling", "flanschinduziertes Stegblechbeulen"),
    MEMBER_BUCKLING,
    SERVICE,
    FATIGUE,
)


def stiffeners(
    help: str,
    *example: Mapping[str, object],
    required: bool = False,
    key: str = "stiffeners",
    meaning: Text = _STIFFENERS,
    index: str = "st",
    may_be_relative: bool = False,
    may_be_measured: bool = False,
    may_be_negative: bool = False,
) -> Parts:
    """`may_be_negative` is said of y."""
    shapes = ALL_SHAPES if may_be_relative else SHAPES
    shape = Choice(
        "shape",
        Text("Shape of the stiffener", "Form der Steife"),
        {name: shape.wording for name, shape in shapes.items()},
        "flat",
        required=True,
        default=Default(RELATIVE.name) if may_be_relative else None,
    )
    more = _OF_AN_OLD_STIFFENER if may_be_measured else ()
    inputs = {name: (*_inputs_of(shape, may_be_negative), *more) for name, shape in shapes.items()}
    scope = key.removesuffix("s")
    return Parts(key, meaning, scope, index, shape, inputs, 200, example, required, help, "y")


def _inputs_of(shape: Shape, may_be_negative: bool) -> Iterator[Number | Choice]:
    """Its position comes first."""
    y, *sizes = shape.inputs
    yield replace(y, symbol=_SIGNED_Y) if may_be_negative else y
    yield from (*REPEATS, *sizes)
    if shape is not RELATIVE:
        yield _SIDES
    if shape.equations:
        yield _LOSS


def transverse_stiffeners(help: str, may_be_relative: bool = False) -> Parts:
    """The same shapes, placed by x."""
    along = stiffeners(
        help,
        {"shape": "flat", "x": "1500 mm", "h": "100 mm", "t": "10 mm"},
        key="transverse_stiffeners",
        meaning=Text("Transverse stiffeners within the panel", "Quersteifen innerhalb des Feldes"),
        index="q",
        may_be_relative=may_be_relative,
    )
    position = Number(X, "", required=True, help="To its centre line")
    inputs = {name: (position, *each[1:]) for name, each in along.inputs.items()}
    return replace(along, inputs=inputs, along="x")


def flat(y: int, h: int = 160, t: int = 16) -> dict[str, str]:
    """For an example."""
    return {"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": f"{t} mm"}


def unmet(sheet: Sheet, needs: Mapping[str, tuple[str, ...]], clause: str) -> Iterator[str]:
    """A fault for each input that is given without those that it needs."""
    for key, needed in needs.items():
        if sheet.has(key) and (missing := [name for name in needed if not sheet.has(name)]):
            yield f"{' and '.join(missing)}: missing, but needed with {key} ({clause})."


def beyond_table_4_1(sheet: Sheet) -> list[str]:
    fault = "EN 1993-1-5, Table 4.1 ends at psi = -3."
    return [f"{sheet.step('psi')}: {fault}"] if sheet.value("psi") < -3 else []


def material(sheet: Sheet, stiffeners: list[Stiffener], plate: Value | None = None) -> None:
    """f_y and ε of a plate and its stiffeners. `plate` is its thickness, if that is not t."""
    sheet.heading(MATERIAL_HEADING)
    steel.yield_strength(sheet, thicknesses(plate or sheet.step("t"), stiffeners))
    sheet.derive(effective_width.EPSILON)
