"""C.6, C.8 and C.9: the material of a finite element model, and the verification of its result."""

from calctrace.base import NOT_NEGATIVE, NUMBER, STRESS, InputError, Range, Symbol, Text
from calctrace.sheets import Default, Duty, Sheet, point, table
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.standards import EN_1993_1_1

_STRAIN = Range(0, 1, why="a strain as a plain number: 5 % is 0.05")
EN = EUROCODE.with_symbols(
    Symbol("f_u", STRESS, "Tensile strength", "Zugfestigkeit"),
    Symbol("epsilon_u", NUMBER, "Strain at the tensile strength", "Gleichmaßdehnung", _STRAIN),
    Symbol("sigma", STRESS, "Engineering stress", "Technische Spannung"),
    Symbol("epsilon_eng", NUMBER, "Engineering strain", "Technische Dehnung", _STRAIN),
    Symbol("sigma_true", STRESS, "True stress", "Wahre Spannung"),
    Symbol("epsilon_true", NUMBER, "True strain", "Wahre Dehnung"),
    Symbol(
        "epsilon_max",
        NUMBER,
        "Greatest principal membrane strain in tension",
        "Größte Hauptmembrandehnung unter Zug",
        _STRAIN,
    ),
    Symbol(
        "epsilon_limit",
        NUMBER,
        "Limit of the membrane strain",
        "Grenzwert der Membrandehnung",
        Range(0, 1, includes_low=False),
        "ε_lim",
    ),
    Symbol(
        "eta_epsilon", NUMBER, "Utilisation of the strain", "Ausnutzung der Dehnung", NOT_NEGATIVE
    ),
    Symbol(
        "gamma_M2",
        NUMBER,
        "Partial factor for rupture",
        "Teilsicherheitsbeiwert für Bruchversagen",
        Range(1, 3),
    ),
    Symbol(
        "alpha_u",
        NUMBER,
        "Factor on the design loads at the limit state",
        "Lasterhöhungsfaktor im Grenzzustand",
    ),
    Symbol(
        "alpha_1",
        NUMBER,
        "Factor for the model's uncertainty",
        "Faktor für die Modellunsicherheit",
        Range(1, 3),
    ),
    Symbol(
        "alpha_2",
        NUMBER,
        "Factor for loads and resistance",
        "Faktor für Belastungs- und Widerstandsmodell",
        Range(1, 3),
    ),
    Symbol(
        "eta_C_2",
        NUMBER,
        "Required load factor over the one reached",
        "Erforderlicher zu erreichtem Lasterhöhungsfaktor",
        shown="η_C.2",
    ),
)
GAMMA_M2 = Default(1.25, EN_1993_1_1.cite("6.1(1)"))

YIELD_STRAIN = EN.equation("C.6(2)", "epsilon_eng = f_y/E", interpreted=True)
TRUE_CURVE = (
    EN.equation("C.6(2) d)", "sigma_true = sigma*(1 + epsilon_eng)", number="C.1"),
    EN.equation("C.6(2) d)", "epsilon_true = log(1 + epsilon_eng)", number="C.1"),
)
ETA_STRAIN = EN.equation("C.8(1)", "eta_epsilon = epsilon_max/epsilon_limit")
ALPHA_2 = {
    "instability": EN.equation("C.9(2)", "alpha_2 = gamma_M1"),
    "rupture": EN.equation("C.9(2)", "alpha_2 = gamma_M2"),
}
ETA = EN.equation("C.9(3)", "eta_C_2 = alpha_1*alpha_2/alpha_u", number="C.2")

_MATERIAL = Text("True stress and strain", "Wahre Spannung und Dehnung")
_POINT = Text("Point", "Punkt")
_STRAIN_TITLE = Text("Strain in tension", "Dehnung unter Zug")
_LOAD_FACTOR = Text("Load factor", "Lasterhöhungsfaktor")
STRAIN = Duty(_STRAIN_TITLE, EN.cite("C.8(1)"), needs=("epsilon_max",))
LOAD_FACTOR = Duty(_LOAD_FACTOR, EN.cite("C.9"), needs=("alpha_u",))


def true_curve(sheet: Sheet) -> None:
    sheet.heading(_MATERIAL)
    with table(
        sheet, _MATERIAL, _POINT, "sigma", "epsilon_eng", "sigma_true", "epsilon_true"
    ) as rows:
        rows.add(sheet.scope("yield", "y", sigma=sheet.step("f_y"))).derive(
            YIELD_STRAIN, *TRUE_CURVE
        )
        if sheet.has("f_u"):
            peak = sheet.scope(
                "peak", "u", sigma=sheet.step("f_u"), epsilon_eng=sheet.step("epsilon_u")
            )
            rows.add(peak).derive(*TRUE_CURVE)


def verify_strain(sheet: Sheet) -> None:
    sheet.heading(_STRAIN_TITLE)
    sheet.verify(sheet.derive(ETA_STRAIN), _STRAIN_TITLE)


def verify_load_factor(sheet: Sheet) -> None:
    if not sheet.has("alpha_1"):
        raise InputError("alpha_1: missing. C.9(2) takes it from tests, unless the annex sets it.")
    sheet.heading(_LOAD_FACTOR)
    failure = str(sheet.option("failure"))
    sheet.derive(ALPHA_2[failure])
    on_factors(sheet, failure)
    sheet.verify(sheet.derive(ETA), _LOAD_FACTOR, relation="<")


@point("C.9(2)")
def on_factors(sheet: Sheet, failure: str) -> None:
    pass
