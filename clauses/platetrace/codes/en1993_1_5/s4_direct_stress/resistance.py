"""4.6: the verification of one panel's compression zone."""

from collections.abc import Callable

from calctrace.base import NOT_NEGATIVE, NUMBER, InputError, Range, Symbol, Text
from calctrace.sheets import Derived, Duty, Sheet
from platetrace.codes.en1993_1_5.symbols import EUROCODE, N_ED_ON_PLATE

COMPRESSION = Range(0, why="compression is positive")

EN = EUROCODE.with_symbols(
    N_ED_ON_PLATE,
    Symbol(
        "eta_t",
        NUMBER,
        "Utilisation of the edge in tension",
        "Ausnutzung des Zugrandes",
        NOT_NEGATIVE,
    ),
)

N_ED = EN.equation("4.6(1)", "N_Ed = sigma_Ed*A_gross", interpreted=True)
SIGMA_ED = EN.equation("4.6(1)", "sigma_Ed = N_Ed/A_gross", interpreted=True)
ETA_1 = EN.equation("4.6(1)", "eta_1 = N_Ed/(f_y*A_c_eff/gamma_M0)", number="4.14")
ETA_1_GRADIENT = EN.equation(
    "4.6(1)", "eta_1 = sigma_Ed*(A_gross/A_c_eff)/(f_y/gamma_M0)", interpreted=True
)
ETA_TENSION = EN.equation("4.6(1)", "eta_t = abs(psi)*sigma_Ed/(f_y/gamma_M0)", interpreted=True)
MORE_TENSION = EN.condition(
    "4.6(1)",
    "tension_can_govern",
    "psi < -1",
    Text("Can the edge in tension govern?", "Kann der Zugrand maßgebend sein?"),
    interpreted=True,
)

_TENSION = Text("Yield of the edge in tension", "Fließen am Zugrand")
TITLE = Text("Plate buckling under direct stress", "Plattenbeulen bei Längsspannungen")
DUTY = Duty(TITLE, EN.cite("4.6"))
TENSION = Duty(_TENSION, EN.cite("4.6(1)"))
_ALONE = Text(
    "The panel is verified on its own: it sheds no load to the rest of the section, and the moment "
    "from a shift $e_N$ of the section's centroid is not included.",
    "Das Beulfeld wird für sich nachgewiesen: ohne Umlagerung auf den übrigen Querschnitt und ohne "
    "das Moment aus einer Verschiebung $e_N$ der Schwerelinie.",
)
_GRADIENT = Text(
    "For $ψ$ ≠ 1 the edge stress is raised by the ratio of the gross to the effective compression "
    "zone. This stands in for Eq. (4.14), which needs the whole section.",
    "Bei $ψ$ ≠ 1 wird die Randspannung im Verhältnis der Bruttofläche zur wirksamen Fläche der "
    "Druckzone erhöht. Das ersetzt Gl. (4.14), die den Gesamtquerschnitt voraussetzt.",
)


def is_loaded(sheet: Sheet) -> bool:
    if sheet.has("N_Ed") and sheet.value("psi") != 1:
        raise InputError(
            f"N_Ed: a force alone does not fix the stresses when {sheet.step('psi')}. "
            "Give sigma_Ed, the stress at the more compressed edge."
        )
    return sheet.has("sigma_Ed") or sheet.has("N_Ed")


def under_gradient(sheet: Sheet) -> Derived:
    sheet.note(_GRADIENT)
    return sheet.derive(ETA_1_GRADIENT)


def verify(sheet: Sheet, if_graded: Callable[[Sheet], Derived] = under_gradient) -> None:
    sheet.note(_ALONE)
    if sheet.value("psi") != 1:
        sheet.verify(if_graded(sheet), TITLE)
    else:
        if not sheet.has("N_Ed"):
            sheet.derive(N_ED)
        sheet.verify(sheet.derive(ETA_1), TITLE)
    if sheet.is_needed(TENSION, MORE_TENSION):
        sheet.verify(sheet.derive(ETA_TENSION), _TENSION)


def edge_stress(sheet: Sheet) -> None:
    if not sheet.has("sigma_Ed"):
        sheet.derive(SIGMA_ED)
