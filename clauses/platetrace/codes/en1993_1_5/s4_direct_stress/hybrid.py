"""4.3(6): a web of weaker steel than the flanges."""

from calctrace.base import LENGTH, NOT_NEGATIVE, NUMBER, STRESS, Symbol, Text
from calctrace.sheets import Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections import girder_parts, parts
from platetrace.sections.girder import Flange
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    *SECTION.of("A z n_w h h_s t_1"),
    Symbol(
        "n_w_h",
        NUMBER,
        "Number of webs, weighted by their strength",
        "Anzahl der Stege, mit ihrer Festigkeit gewichtet",
    ),
    Symbol(
        "f_y_ref", STRESS, "Strength of the stronger flange", "Streckgrenze des festeren Gurtes"
    ),
    Symbol("epsilon_ref", NUMBER, "Its material factor", "Ihr Werkstoffbeiwert"),
    Symbol("z_c", LENGTH, "Depth of the neutral axis", "Lage der Nulllinie"),
    Symbol("t_2", LENGTH, "Thickness of the other flange", "Dicke des anderen Flansches"),
    Symbol(
        "z_y",
        LENGTH,
        "From the neutral axis to where the web yields",
        "Abstand der Fließzone von der Nulllinie",
    ),
    Symbol("g", LENGTH, "Depth of web that yields", "Höhe der Fließzone im Steg", NOT_NEGATIVE),
)

PERMITTED = EN.condition(
    "4.3(6)",
    "is_permitted_hybrid",
    "f_yf <= phi_h*f_yw",
    Text("Limit on the ratio of the yield strengths", "Begrenzung des Streckgrenzenverhältnisses"),
)
_CLAUSE = "4.3(6) a)"
WEIGHTED = EN.equation(_CLAUSE, "n_w_h = n_w*f_yw/f_yf", interpreted=True)
ELASTIC_DEPTH = EN.equation(
    _CLAUSE, "z_y = (f_yw/f_yf)*max(z_c - t_1/2, h - t_2/2 - z_c)", interpreted=True
)
_ZONES = (
    ("g = z_c - t_1 - z_y", "z = z_c - z_y - 2*g/3"),
    ("g = h - t_2 - z_c - z_y", "z = z_c + z_y + 2*g/3"),
)
ZONES = [
    (
        EN.equation(_CLAUSE, depth, at_least=0, interpreted=True),
        EN.equation(_CLAUSE, place, interpreted=True),
    )
    for depth, place in _ZONES
]
LOST = {
    is_inclined: EN.equation(_CLAUSE, f"A = -({webs}*t_w*g**2/(2*(z_y + 2*g/3)))", interpreted=True)
    for is_inclined, webs in ((False, "n_w"), (True, "n_w*(h_s/h_w)"))
}

_HYBRID = Text(
    "The girder is hybrid. Its web buckles as if it were of the flanges' steel, and its stress is "
    "limited to $f_yw$. Its stiffeners count with $f_yw$/$f_yf$ of their area, as does the web "
    "under an axial force: section values are transformed to $f_yf$.",
    "Der Träger ist ein Hybridträger. Die wirksame Fläche des Steges wird mit $f_yf$ ermittelt und "
    "seine Spannung auf $f_yw$ begrenzt. Seine Steifen zählen mit $f_yw$/$f_yf$ ihrer Fläche, bei "
    "Normalkraft auch der Steg: Die Querschnittswerte sind ideelle, auf $f_yf$ bezogene Werte.",
)
_HEADING = Text("Yield of the web", "Fließen des Steges")
_WEDGES = Text(
    "Where the elastic stress would exceed $f_yw$, a wedge of stress is missing. It is taken off "
    "as the area that would carry its force at its centroid.",
    "Wo die elastische Spannung $f_yw$ überschreiten würde, fehlt ein Spannungskeil. Er wird "
    "als kraftgleiche Ersatzfläche abgezogen.",
)
_TITLE = Text("Section with the web's yield", "Querschnitt mit Fließen des Steges")


def is_hybrid(sheet: Sheet) -> bool:
    return sheet.value("f_y_ref") > sheet.value("f_yw")


def admit(sheet: Sheet) -> None:
    if is_hybrid(sheet):
        sheet.warn(_HYBRID, PERMITTED.citation)
        sheet.require(PERMITTED, "Give a lower f_yf.", f_yf=sheet.step("f_y_ref"))
        sheet.derive(WEIGHTED, f_yf=sheet.step("f_y_ref"))


def weighted_webs(sheet: Sheet) -> Value:
    return sheet.step("n_w_h" if is_hybrid(sheet) else "n_w")


def with_yield(sheet: Sheet, elastic: Sheet, first: Flange, second: Flange) -> Sheet:
    """The section in bending when its farther flange reaches f_yf."""
    sheet.heading(_HEADING, 2)
    sheet.note(_WEDGES)
    stage = sheet.scope("stage_3", "III", z_c=elastic.step("z"), t_2=second.to_web)
    plates = {"t_1": first.sheet.step("t"), "t_2": second.sheet.step("t")}
    stage.derive(ELASTIC_DEPTH, named=None, f_yf=sheet.step("f_y_ref"), **plates)
    with girder_parts.section(stage, _TITLE, first) as rows:
        parts.add_whole(rows, stage, elastic)
        for number, zone in enumerate(ZONES, 1):
            own = stage.scope(f"yield_{number}", f"y{number}")
            if own.derive(zone[0]).value:
                rows.add(own).derive(zone[1], LOST[sheet.value("h_s") != sheet.value("h_w")])
    return stage
