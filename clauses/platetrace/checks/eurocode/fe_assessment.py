"""The check `fe-assessment`."""

from collections.abc import Iterator

from calctrace.base import InputError, Text, verbatim
from calctrace.sheets import Check, Choice, Default, Number, Sheet
from platetrace.checks import common
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.annexes.recommended import recommended
from platetrace.codes.en1993_1_5.annex_c import finite_elements, imperfections
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures.schemes import assessment, scheme

_EN = EUROCODE.with_symbols(
    *finite_elements.EN.of("f_u epsilon_u epsilon_max epsilon_limit gamma_M2 alpha_u alpha_1"),
    *imperfections.EN.of("L b_sub c tolerance tolerance_share"),
)
_NEEDS = {
    "a": ("b",),
    "b": ("a",),
    "b_sub": ("a",),
    "c": ("a",),
    "tolerance": ("a",),
    "L": ("a", "curve"),
    "f_u": ("f_y", "epsilon_u"),
    "epsilon_u": ("f_u",),
}


def calculate(sheet: Sheet) -> None:
    if faults := [*common.unmet(sheet, _NEEDS, "Annex C"), *_misfits(sheet)]:
        raise InputError(*faults)
    scheme.place(sheet, assessment.caption_of(sheet), assessment.draw)
    if sheet.has("a"):
        imperfections.equivalent(sheet)
    if sheet.has("f_y"):
        finite_elements.true_curve(sheet)
    if sheet.has("epsilon_max"):
        finite_elements.verify_strain(sheet)
    if sheet.has("alpha_u"):
        finite_elements.verify_load_factor(sheet)


def _misfits(sheet: Sheet) -> Iterator[str]:
    if not any(map(sheet.has, ("a", "f_y", "epsilon_max", "alpha_u"))):
        yield "a and b, or alpha_u: missing. Give the panel for its imperfections, or a result."
    for lesser, greater in (("b_sub", "b"), ("f_y", "f_u")):
        if sheet.has(lesser) and sheet.has(greater) and sheet.value(lesser) > sheet.value(greater):
            yield f"{sheet.step(lesser)}: must not exceed {sheet.step(greater)}."


CHECK = Check(
    "fe-assessment",
    Text("Assessment of a finite element analysis", "Bewertung einer FE-Berechnung"),
    common.EDITION,
    (
        Number(_EN["a"], "4000 mm", help="With a and b, the imperfections of Table C.2 are given."),
        Number(_EN["b"], "2400 mm"),
        Number(_EN["b_sub"], "600 mm", help="If the panel has longitudinal stiffeners."),
        Number(_EN["c"], "160 mm", help="With it the twist of 1/50 is included."),
        Number(_EN["L"], "20 m", help="With it the bow of the member is included."),
        Choice(
            "curve",
            Text("Buckling curve of the member", "Knicklinie des Bauteils"),
            {name: verbatim(name) for name in imperfections.CURVES},
            "c",
        ),
        Choice(
            "analysis",
            Text("Analysis, for the member's bow", "Berechnung, für die Vorkrümmung des Bauteils"),
            {"elastic": Text("elastic", "elastisch"), "plastic": Text("plastic", "plastisch")},
            "elastic",
            default=Default("plastic"),
        ),
        Number(_EN["tolerance"], "6 mm", help="For a model with residual stresses of its own."),
        Number(_EN["tolerance_share"], 0.8, default=recommended("tolerance_share")),
        Number(_EN["f_y"], "355 MPa", help="With it the true curve of (C.1) is given."),
        Number(_EN["f_u"], "490 MPa"),
        Number(_EN["epsilon_u"], 0.15),
        Number(
            _EN["alpha_u"], 1.32, help="The lowest of all combinations. With it (C.2) is verified."
        ),
        Choice(
            "failure",
            Text("The limit state is", "Der Grenzzustand ist"),
            {
                "instability": Text("loss of stability", "Stabilitätsverlust"),
                "rupture": Text("failure of the material", "Werkstoffversagen"),
            },
            "rupture",
            default=Default("instability"),
        ),
        Number(_EN["alpha_1"], 1.05, help="From tests. The German annex sets it."),
        Number(_EN["epsilon_max"], 0.012, help="At alpha_u."),
        Number(_EN["epsilon_limit"], 0.05, default=recommended("epsilon_limit")),
        Number(_EN["gamma_M2"], 1.25, default=finite_elements.GAMMA_M2),
        common.ELASTIC_CONSTANTS[0],
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("e_0_member", "e_0_stiffener", "e_0_panel", "e_0_twist", "e_0_geometric", "alpha_2"),
    (
        Text(
            "the analysis itself: its mesh, supports, loads and documentation (C.2 to C.4, C.7)",
            "die Berechnung selbst: Netz, Lagerung, Lasten und Dokumentation (C.2 bis C.4, C.7)",
        ),
    ),
    ANNEXES,
    typical=(
        "a",
        "b",
        "b_sub",
        "c",
        "f_y",
        "f_u",
        "epsilon_u",
        "alpha_u",
        "alpha_1",
        "epsilon_max",
    ),
    duties=(finite_elements.STRAIN, finite_elements.LOAD_FACTOR),
)
