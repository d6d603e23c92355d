"""The critical stresses of a panel that is given with all its stresses, stiffeners and edges."""

from typing import cast

from calctrace.base import FORCE, NUMBER, Range, Symbol, Text
from calctrace.sheets import Sheet, Value, table
from platetrace.codes.en1993_1_5.annex_a import critical_stress
from platetrace.codes.en1993_1_5.annex_a.ribs import Ribs
from platetrace.codes.en1993_1_5.s10_reduced_stress import edge_loads
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.numerics import eigenvalue
from platetrace.numerics.eigenvalue import CITATION, CONVERGED
from platetrace.numerics.ritz.model import Edge, Model, Patch, Solution
from platetrace.sections.girder import SIDES
from platetrace.standards import EN_1993_1_5
from platetrace.standards import RITZ as _RITZ

RITZ = _RITZ.with_symbols(
    *EUROCODE.of(
        "sigma_x sigma_z tau alpha_cr sigma_cr_x sigma_cr_z sigma_cr_p tau_cr k_tau k_sigma_p"
        " k_sigma_z"
    ),
    critical_stress.EN["sigma_E"],
    *edge_loads.OF_EDGES,
    Symbol(
        "psi_z",
        NUMBER,
        "Ratio of the transverse stresses",
        "Verhältnis der Querspannungen",
        Range(high=1),
    ),
    Symbol(
        "alpha_cr_p",
        NUMBER,
        "Load factor without sub-panel buckling",
        "Verzweigungslastfaktor ohne Einzelfeldbeulen",
    ),
    Symbol(
        "half_waves", NUMBER, "Half-waves along the panel", "Halbwellen in Längsrichtung", shown="m"
    ),
    eigenvalue.SHARE,
    Symbol("F_cr", FORCE, "Critical load", "Verzweigungslast"),
    Symbol("k_F", NUMBER, "Buckling factor for the load", "Beulwert für die Querlast"),
)

CRITICAL = RITZ.equation("", "sigma_cr_x = alpha_cr*sigma_x")
CRITICAL_SHEAR = RITZ.equation("", "tau_cr = alpha_cr*abs(tau)")
FACTOR = RITZ.equation("", "k_sigma = sigma_cr_x/sigma_E")
CRITICAL_LOAD = RITZ.equation("", "F_cr = alpha_cr*F_top")
FACTOR_OF_LOAD = RITZ.equation("", "k_F = F_cr/(sigma_E*b*t)")

_MODES = 3
_SOLUTION = Text("Critical load factor", "Verzweigungslastfaktor")
_METHOD = Text(
    "Rayleigh-Ritz for the thin elastic plate, with hinged ends. Stiffeners are beams; a closed "
    "one holds the plate at both webs. All stresses rise by the same factor.",
    "Rayleigh-Ritz für die dünne elastische Platte mit gelenkigen Querrändern. Steifen sind Stäbe; "
    "eine Hohlsteife stützt das Blech an beiden Stegen. Alle Spannungen steigen im selben "
    "Verhältnis.",
)
_PATCHES = Text(
    "A load that the other edge does not balance goes into the ends as shear. Its bending of the "
    "panel, as a simply supported beam, is included and must not be given in $σ_x$ again.",
    "Eine Last, die der andere Rand nicht ausgleicht, geht als Schub in die Querränder. Ihre "
    "Biegung des Feldes als Einfeldträger ist enthalten und darf nicht nochmals in $σ_x$ stehen.",
)
_CANNOT_BUCKLE = Text(
    "The panel cannot buckle under these stresses: no principal stress is compression anywhere.",
    "Das Blechfeld kann unter diesen Spannungen nicht beulen: Keine Hauptspannung ist irgendwo "
    "Druck.",
)
_FIRST_MODES = Text(
    "The first modes, with $m$ half-waves", "Die ersten Eigenformen mit $m$ Halbwellen"
)
_MODE = Text("Mode", "Eigenform")
_SHARE = Text(
    "$g$ is the share of a mode's strain energy that comes with the stiffeners' deflection. Above "
    "0.5 the mode is global, and else local.",
    "$g$ ist der Anteil der Formänderungsenergie, der zur Auslenkung der Steifen gehört. Über 0,5 "
    "ist die Eigenform global, sonst lokal.",
)
_FIRST = {
    None: Text("The first mode", "Erste Eigenform"),
    True: Text("The first mode, a global one", "Erste Eigenform, global"),
    False: Text("The first mode, a local one", "Erste Eigenform, lokal"),
}
_STRESSES = Text("Critical stresses and buckling factors", "Kritische Spannungen und Beulwerte")
_TOGETHER = Text(
    "Each buckling factor holds with all loads acting together. EN 1993-1-5 asks for those of one "
    "load alone.",
    "Jeder Beulwert gilt bei gleichzeitiger Wirkung aller Lasten. EN 1993-1-5 verlangt die einer "
    "Last allein.",
)
_NOT_ALONE = Text(
    "This $σ_cr,p$ holds with the other stresses acting too. Section 4.5 needs it under $σ_x$ "
    "alone.",
    "Dieses $σ_cr,p$ gilt zusammen mit den übrigen Spannungen. Abschnitt 4.5 braucht es für $σ_x$ "
    "allein.",
)
_GLOBAL = Text("Without sub-panel buckling", "Ohne Einzelfeldbeulen")


def critical_stresses(sheet: Sheet, longitudinal: Ribs, transverse: Ribs) -> None:
    sheet.heading(_SOLUTION)
    sheet.note(_METHOD)
    sheet.derive(critical_stress.SIGMA_E)
    model, uses = _model(sheet, longitudinal, transverse)
    if model.patches:
        sheet.note(_PATCHES)
    solution = eigenvalue.solved(model, "alpha_cr", modes=_MODES)
    if not solution.modes:
        sheet.warn(_CANNOT_BUCKLE)
        return
    is_stiffened, first = bool(model.longitudinal or model.transverse), solution.modes[0]
    eigenvalue.convergence(sheet, solution, RITZ["alpha_cr"], RITZ["alpha_cr_p"], uses)
    sheet.found(RITZ["alpha_cr"], first.factor, CONVERGED, CITATION, uses)
    _modes(sheet, solution, is_stiffened, uses)
    eigenvalue.draw(
        sheet, model, first, _FIRST[first.is_global if is_stiffened else None], leads=True
    )
    _factors(sheet)
    if is_stiffened:
        _global(sheet, model, solution, uses)


def _model(sheet: Sheet, longitudinal: Ribs, transverse: Ribs) -> tuple[Model, list[Value]]:
    uses = [*longitudinal.uses, *transverse.uses]

    def read(name: str) -> float:
        uses.append(sheet.step(name))
        return uses[-1].value

    def linear(stress: str, ratio: str) -> tuple[float, float]:
        first = read(stress) / unit if sheet.value(stress) else 0.0
        return first, first and first * read(ratio)

    unit, a, b = read("sigma_E"), read("a"), read("b")
    patches = []
    for side in SIDES:
        if sheet.has(f"F_{side}"):
            length, centre = (
                read(f"s_{side}"),
                read(f"x_{side}") if sheet.has(f"x_{side}") else a / 2,
            )
            stress = read(f"F_{side}") / (length * read("t") * unit)
            patches.append(Patch(stress, centre / b, length / b, side == "top"))
    top, bottom = (cast(Edge, sheet.option(f"{side}_edge")) for side in SIDES)
    stresses = linear("sigma_x", "psi"), linear("sigma_z", "psi_z"), read("tau") / unit
    model = Model(
        a / b,
        read("nu"),
        *stresses,
        tuple(patches),
        longitudinal.ribs,
        transverse.ribs,
        (top, bottom),
    )
    return model, uses


def _modes(sheet: Sheet, solution: Solution, is_stiffened: bool, uses: list[Value]) -> None:
    columns = ("alpha_cr", "half_waves", "share")[: 3 if is_stiffened else 2]
    with table(sheet, _FIRST_MODES, _MODE, *columns) as rows:
        for number, mode in enumerate(solution.modes, 1):
            row = rows.add(sheet.scope(f"mode_{number}", str(number)))
            for name, value in zip(
                columns, (mode.factor, mode.half_waves, mode.share), strict=False
            ):
                row.found(RITZ[name], value, _MODE, CITATION, uses)
    if is_stiffened:
        sheet.note(_SHARE)


def _factors(sheet: Sheet) -> None:
    loads = [side for side in SIDES if sheet.has(f"F_{side}")]
    direct = [name for name in "xz" if sheet.value(f"sigma_{name}") > 0]
    if not (count := len(loads[:1]) + len(direct) + bool(sheet.value("tau"))):
        return
    sheet.heading(_STRESSES)
    if count > 1:
        sheet.warn(_TOGETHER)
    for name in direct:
        stress = sheet.derive(
            CRITICAL, named=RITZ[f"sigma_cr_{name}"], sigma_x=sheet.step(f"sigma_{name}")
        )
        sheet.derive(
            FACTOR, named=RITZ["k_sigma" if name == "x" else "k_sigma_z"], sigma_cr_x=stress
        )
    if sheet.value("tau"):
        sheet.derive(FACTOR, named=RITZ["k_tau"], sigma_cr_x=sheet.derive(CRITICAL_SHEAR))
    if loads:
        greater = max((sheet.step(f"F_{side}") for side in loads), key=lambda each: each.value)
        sheet.derive(CRITICAL_LOAD, FACTOR_OF_LOAD, F_top=greater)


def _global(sheet: Sheet, model: Model, solution: Solution, uses: list[Value]) -> None:
    sheet.heading(_GLOBAL)
    if not solution.whole:
        sheet.note(eigenvalue.NO_GLOBAL_MODE)
        return
    sheet.note(eigenvalue.WITHOUT_LOCAL, EN_1993_1_5.cite("A.1(2), Note 1"))
    factor = eigenvalue.global_factor(sheet, solution, RITZ["alpha_cr_p"], uses)
    if sheet.value("sigma_x") > 0:
        if model.tau or model.patches or any(model.sigma_z):
            sheet.note(_NOT_ALONE)
        stress = sheet.derive(CRITICAL, named=RITZ["sigma_cr_p"], alpha_cr=factor)
        sheet.derive(FACTOR, named=RITZ["k_sigma_p"], sigma_cr_x=stress)
    if solution.whole.factor > solution.modes[0].factor:
        eigenvalue.draw(sheet, model, solution.whole, _GLOBAL)
