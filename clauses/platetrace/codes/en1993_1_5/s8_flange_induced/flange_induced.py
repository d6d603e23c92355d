"""Section 8: the compression flange must not buckle into the web."""

from calctrace.base import AREA, LENGTH, NUMBER, Symbol, Text
from calctrace.sheets import Duty, Sheet, Value
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.sections.symbols import SECTION

EN = EUROCODE.with_symbols(
    SECTION["n_w"],
    Symbol(
        "k",
        NUMBER,
        "Factor for what is used of the section",
        "Beiwert für die Ausnutzung des Querschnitts",
    ),
    Symbol(
        "r",
        LENGTH,
        "Radius of the compression flange, on the concave side",
        "Krümmungsradius des Druckflansches auf der konkaven Seite",
    ),
    Symbol("A_w", AREA, "Area of the webs", "Stegfläche"),
    Symbol(
        "limit_8",
        NUMBER,
        "Greatest depth-to-thickness ratio of the web",
        "Größtes Verhältnis von Steghöhe zu Stegdicke",
        shown="r_max",
    ),
    Symbol("eta_8", NUMBER, "Utilisation of that limit", "Ausnutzung dieser Grenze"),
)

USES = {
    "elastic": Text("the elastic moment", "elastische Momentenbeanspruchbarkeit"),
    "plastic-moment": Text("the plastic moment", "plastische Momentenbeanspruchbarkeit"),
    "plastic-rotation": Text("plastic rotation", "plastische Rotation"),
}
K = {
    use: EN.equation("8(1)", f"k = {value}", case=USES[use])
    for use, value in zip(USES, ("0.55", "0.4", "0.3"), strict=True)
}
A_W = EN.equation("8(1)", "A_w = n_w*h_w*t_w")
_STRAIGHT = "k*(E/f_yf)*sqrt(A_w/A_fc)"
STRAIGHT = EN.equation("8(1)", f"limit_8 = {_STRAIGHT}", number="8.1")
CURVED = EN.equation("8(2)", f"limit_8 = {_STRAIGHT}/sqrt(1 + h_w*E/(3*r*f_yf))", number="8.2")
ETA = EN.equation("8(1)", "eta_8 = (h_w/t_w)/limit_8")

_TITLE = Text("Flange-induced buckling", "Flanschinduziertes Stegblechbeulen")
DUTY = Duty(_TITLE, EN.cite("8"))
_FAILS = Text(
    "The web is too slender to hold the compression flange: {label} = {amount} > 1.",
    "Der Steg ist zu schlank, um den Druckflansch zu halten: {label} = {amount} > 1.",
)


def verify(sheet: Sheet, compression_flange: Value, is_loaded: bool) -> None:
    sheet.heading(_TITLE)
    limit = CURVED if sheet.has("r") else STRAIGHT
    eta = sheet.derive(K[str(sheet.option("analysis"))], A_W, limit, ETA, A_fc=compression_flange)
    if is_loaded:
        sheet.verify(eta, _TITLE, is_proportion=True)
    elif eta.value > 1:
        sheet.warn(_FAILS(label=eta.label, amount=eta.amount), limit.citation)
