"""The check `nonlinear-panel`."""

from collections.abc import Iterator
from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Choice, Default, Number, Sheet, summarise
from platetrace.checks import common
from platetrace.checks.eurocode import reduced_stress
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.annexes.germany import weak_stiffeners
from platetrace.codes.annexes.recommended import recommended
from platetrace.codes.bmdv2023_19 import measured_panel
from platetrace.codes.bmdv2023_19.annex import warn_of_another_annex
from platetrace.codes.en1993_1_5.annex_c import finite_elements
from platetrace.figures import elevation, shell_model
from platetrace.procedures.nonlinear import analysis, stage_1
from platetrace.procedures.nonlinear.symbols import EN, STAGE_2
from platetrace.sections.stiffeners import Stiffener, derive_sections, stiffeners_of

_NONE = Default(0.0)
_TALLEST = 190
_CONSENT = Text(
    "As stage 2 of Obmannschreiben 2023-19, this analysis needs the road authority's consent. "
    "Annex C is for engineers with experience in finite elements.",
    "Als Stufe 2 des Obmannschreibens 2023-19 erfordert diese Berechnung die Zustimmung des "
    "Baulastträgers. Anhang C setzt Erfahrung mit FE-Methoden voraus.",
)
_BOTH = Text("Method", "Verfahren"), (Text("Utilisation", "Ausnutzung"),)
_NONLINEAR = Text("Stage 2: nonlinear", "Stufe 2: nichtlinear")


def calculate(sheet: Sheet) -> None:
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("b"))
    if faults := list(_faults(sheet, stiffeners)):
        raise InputError(*faults)
    if not sheet.has("ends"):
        sheet.choose(ends="straight")
    _rehearse_verification(sheet)
    sheet.warn(_CONSENT, STAGE_2.cite("stage 2"))
    warn_of_another_annex(sheet)  # before stage 1, which would make a note of it
    _material(sheet, stiffeners)
    derive_sections(sheet, stiffeners)
    # Before the solver, so that it can be shown where there is none.
    drawn = partial(elevation.in_service, sheet, stiffeners, along="sigma_x", tallest=_TALLEST)
    sheet.figure(elevation.caption(stiffeners), drawn, leads=True)
    by_formulas, its_lines = stage_1.derive(sheet, stiffeners, _by_reduced_stresses)
    outcome = analysis.analyse(sheet, stiffeners)
    sheet.figure(shell_model.SHAPE, partial(shell_model.deformed, outcome), leads=True)
    sheet.figure(shell_model.PATHS, partial(shell_model.paths, sheet, outcome))
    finite_elements.verify_load_factor(sheet)
    summarise(sheet, *_BOTH, {stage_1.TITLE: [by_formulas], _NONLINEAR: [sheet.step("eta_C_2")]})
    sheet.show(*its_lines)


def _material(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    common.material(sheet, stiffeners)
    for each in stiffeners:
        measured_panel.own_strength(each, each.sheet)


def _by_reduced_stresses(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    reduced_stress.for_shear(sheet)
    reduced_stress.verify(sheet, stiffeners, [])


def _rehearse_verification(sheet: Sheet) -> None:
    """So that a missing factor is refused now, and not after minutes."""
    trial = sheet.draft()
    trial.choose(failure="instability")
    trial.alias(alpha_u=sheet.step("gamma_M1"))
    finite_elements.verify_load_factor(trial)


def _faults(sheet: Sheet, stiffeners: list[Stiffener]) -> Iterator[str]:
    sigma, tau = sheet.value("sigma_x"), sheet.value("tau")
    if sigma < 0:
        yield f"{sheet.step('sigma_x')}: give the greater compression, or 0."
    elif not (sigma or tau):
        yield "sigma_x or tau: missing. Give at least one stress."
    yield from common.beyond_table_4_1(sheet)
    if sheet.value("mesh") % 1:
        yield f"{sheet.step('mesh')}: must be a whole number."
    if tau and not sheet.has("ends"):
        yield (
            'ends: missing. In shear, say whether they stay "straight", as between like panels or '
            'at a rigid end post, or are "free".'
        )
    if sheet.has("ends") and (sheet.option("ends"), sheet.option("long_edges")) == (
        "free",
        "straight",
    ):
        yield 'long_edges = "straight": this needs straight ends too.'
    if sheet.option("hardening") == "true-curve":
        yield from common.unmet(sheet, {"hardening": ("f_u", "epsilon_u")}, "C.6(2) d)")
    for permanent, design in (("sigma_Gk", sigma), ("tau_Gk", tau)):
        if not design and sheet.is_given(permanent) and sheet.value(permanent):
            yield f"{sheet.step(permanent)}: it is part of the design load, which has none."
    if any(each.sheet.has_own("w_B") for each in stiffeners) and not sheet.has("sigma_Gk"):
        yield "sigma_Gk: missing. w_B was measured under the permanent actions."


def _choice(key: str, meaning: Text, help: str, **options: tuple[str, str]) -> Choice:
    """The first option is the default."""
    worded = {name.replace("_", "-"): Text(*words) for name, words in options.items()}
    first, *_, last = worded
    return Choice(key, meaning, worded, last, default=Default(first), help=help)


_STRAIGHT, _FREE = ("straight", "gerade"), ("free in the plane", "in der Ebene frei")
CHECK = Check(
    "nonlinear-panel",
    Text(
        "Nonlinear analysis of a panel, Annex C",
        "Nichtlineare Berechnung eines Beulfeldes, Anhang C",
    ),
    common.EDITION,
    (
        Number(EN["a"], "1000 mm", required=True),
        Number(EN["b"], "1000 mm", required=True),
        Number(EN["t"], "16 mm", required=True),
        *common.MATERIAL,
        Number(
            EN["sigma_x"],
            "160 MPa",
            default=_NONE,
            help="The design stress at y = 0, on the gross section.",
        ),
        common.PSI,
        Number(EN["tau"], "30 MPa", default=_NONE),
        common.stiffeners(
            "All on one side, and not given by section values. y runs from the more compressed "
            "edge, and an angle's leg points along it.",
            common.flat(500, 100, 12),
            may_be_measured=True,
        ),
        *common.PERMANENT_STRESS,
        Number(EN["tau_Gk"], "15 MPa", default=_NONE, help="When w_B was measured."),
        _choice(
            "direction",
            Text("Direction of the measured deformations", "Richtung der gemessenen Verformungen"),
            "It can decide the result. If it is not known, both are analysed.",
            both=("not known", "nicht bekannt"),
            towards_stiffeners=("to the stiffeners' side", "zur Steifenseite"),
            towards_plate=("to the plate's side", "zur Blechseite"),
        ),
        _choice(
            "long_edges",
            Text("The long edges are", "Die Längsränder sind"),
            "Free is on the safe side.",
            free=_FREE,
            straight=_STRAIGHT,
        ),
        Choice(
            "ends",
            Text("The loaded ends are", "Die Querränder sind"),
            {"straight": Text(*_STRAIGHT), "free": Text(*_FREE)},
            "straight",
            help="Straight between like panels, and if not given. With tau it must be given.",
        ),
        _choice(
            "imperfections",
            Text("Shape of the imperfections", "Form der Imperfektionen"),
            "With eigenmode, and always in shear, the first mode is tried too.",
            table=("by Table C.2", "nach Tabelle C.2"),
            eigenmode=(
                "by Table C.2 and the first mode",
                "nach Tabelle C.2 und der ersten Eigenform",
            ),
        ),
        _choice(
            "structural",
            Text("Structural imperfections", "Strukturelle Imperfektionen"),
            "",
            equivalent=("within the equivalent imperfections", "in den Ersatzimperfektionen"),
            residual_stresses=("as welding residual stresses", "als Schweißeigenspannungen"),
        ),
        Number(
            EN["residual_share"],
            0.2,
            default=Default(0.2, origin="to be confirmed"),
            help="For residual stresses.",
        ),
        _choice(
            "hardening",
            Text("Hardening", "Verfestigung"),
            "Models b), a), d) and c) of C.6(2). The true curve needs f_u and epsilon_u.",
            pseudo=("E/10000, for the numerics", "E/10000, Pseudoverfestigung"),
            none=("none", "keine"),
            true_curve=("true stress-strain curve", "wahre Spannungs-Dehnungs-Kurve"),
            linear=("linear, E/100", "linear, E/100"),
        ),
        Number(EN["f_u"], "490 MPa"),
        Number(EN["epsilon_u"], 0.15),
        Number(
            EN["mesh"],
            6,
            default=Default(4.0),
            help="The worst case is run again with 1.5 times as many.",
        ),
        Number(EN["alpha_1"], 1.05, help="From tests. The German annex sets it."),
        Number(EN["epsilon_limit"], 0.05, default=recommended("epsilon_limit")),
        Number(EN["gamma_M2"], 1.25, default=finite_elements.GAMMA_M2),
        weak_stiffeners.READING,
        common.THETA,
        *common.ELASTIC_CONSTANTS,
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("alpha_cr", "alpha_u", "alpha_low", "r_mesh", "alpha_1", "alpha_2"),
    (
        common.TRANSVERSE_STIFFENERS,
        Text(
            "load that passes to flanges or to other panels",
            "Umlagerungen auf Gurte oder andere Felder",
        ),
        Text(
            "transverse stresses, and loads out of the plane",
            "Querspannungen und Lasten quer zur Blechebene",
        ),
        Text("measured buckles of sub-panels", "gemessene Beulen der Einzelfelder"),
        Text("the welds", "die Schweißnähte"),
        common.HOLES,
        common.MEMBER_BUCKLING,
        common.SERVICE,
        common.FATIGUE,
    ),
    ANNEXES,
    one_of=(("f_y", "steel"),),
    typical=("sigma_x", "alpha_1"),
    duties=(finite_elements.LOAD_FACTOR,),
    is_costly=True,
    usual_annex="DE-bridge",
)
