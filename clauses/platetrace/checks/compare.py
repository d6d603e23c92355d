"""The check `compare`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial

from calctrace.base import Citation, InputError, Text
from calctrace.sheets import Check, Default, Number, Sheet
from platetrace.checks import common
from platetrace.checks.tgl import tgl_inputs, tgl_stiffened_panel
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.annexes.germany import weak_stiffeners
from platetrace.codes.en1993_1_1 import steel
from platetrace.codes.en1993_1_5.s4_direct_stress import effective_width, token_stiffeners
from platetrace.codes.tgl13503 import material
from platetrace.figures import comparison, elevation
from platetrace.procedures.comparison import (
    answer,
    factors,
    field,
    methods,
    reserve,
    summary,
    thickness,
)
from platetrace.procedures.comparison.methods import BOTH
from platetrace.sections.stiffeners import Stiffener, derive_sections, stiffeners_of, thicknesses

_COMMON = Text("Steel and load factor", "Stahl und Lastfaktor")
_INDICES = Text(
    "Subscripts name the method: RS reduced stresses, EW effective widths, T TGL, TP TGL with its "
    "post-critical reserve.",
    "Indizes benennen das Verfahren: RS reduzierte Spannungen, EW wirksame Breiten, T TGL, TP TGL "
    "mit überkritischem Beulen.",
)
_FACTORS = Citation("EN 1990", "Table A1.2(B)")


def calculate(sheet: Sheet) -> None:
    stiffeners = stiffeners_of(sheet.parts["stiffeners"], sheet.step("b"))
    stiffeners = token_stiffeners.sift(sheet, stiffeners, sheet.step("b"), sheet.step("t"))
    if faults := list(_gaps(sheet)):
        raise InputError(*faults)
    sheet.heading(_COMMON)
    sheet.note(_INDICES)
    sheet.figure(
        elevation.caption(stiffeners),
        partial(elevation.in_service, sheet, stiffeners, along="sigma_k", shear="tau_k"),
        leads=True,
    )
    _steels(sheet, stiffeners)
    if not sheet.has("gamma_F"):
        sheet.derive(methods.LOAD_FACTOR)
    derive_sections(sheet, stiffeners)
    start = sheet.draft()
    outcomes = {method: method.derive(sheet, stiffeners) for method in methods.METHODS}
    eurocode, tgl = outcomes[methods.REDUCED_STRESS], outcomes[methods.TGL]
    compared = field.compared(eurocode, tgl)
    own = factors.explain(sheet, compared, eurocode, tgl)
    summary.permissible(sheet, outcomes)
    summary.reasons(own, compared)
    missing = reserve.left_out(outcomes[methods.POST_CRITICAL])
    for words, citation in missing:
        sheet.warn(words, citation)
    sheet.answer(answer.of(own, bool(missing)))
    sheet.figure(comparison.CURVES, partial(comparison.curves, own, compared), leads=True)
    points = cache(lambda: list(thickness.ratios(start, stiffeners)))
    caption = comparison.RATIOS_STIFFENED if stiffeners else comparison.RATIOS
    if stiffeners or sheet.value("tau_k"):
        caption = comparison.UNDERSTATED(caption=caption)
    sheet.figure(caption, partial(comparison.over_thickness, own, points))


def _steels(sheet: Sheet, stiffeners: list[Stiffener]) -> None:
    """A code whose steel is not given takes the other's yield strength."""
    if sheet.has("tgl_steel"):
        material.yield_strength(sheet, "tgl_steel")
    if not (sheet.has("f_y") or sheet.has("steel")):
        sheet.alias(f_y=sheet.step("sigma_F"))
    steel.yield_strength(sheet, thicknesses(sheet.step("t"), stiffeners))
    sheet.alias(
        f_yw=sheet.step("f_y"), sigma_F=sheet.step("sigma_F" if sheet.has("sigma_F") else "f_y")
    )
    if sheet.value("sigma_F") not in _SIGMA_F.symbol.range:
        raise InputError(f"{sheet.step('sigma_F')}: must be {_SIGMA_F.symbol.range}.")
    sheet.derive(effective_width.EPSILON)


def _gaps(sheet: Sheet) -> Iterator[str]:
    if not (sheet.value("sigma_k") or sheet.value("tau_k")):
        yield "sigma_k or tau_k: missing. Give one that is not 0."
    if not any(map(sheet.has, ("f_y", "steel", "sigma_F", "tgl_steel"))):
        yield "f_y, steel, sigma_F or tgl_steel: missing. Give at least one."
    yield from common.beyond_table_4_1(sheet)
    yield from tgl_inputs.gaps_of_curve(sheet)


_SIGMA_F = replace(
    tgl_inputs.SIGMA_F,
    example="360 MPa",
    help="For TGL. With one code's steel alone, both have it.",
)

CHECK = Check(
    "compare",
    Text(
        "A panel by EN 1993-1-5 and by TGL 13503",
        "Ein Beulfeld nach EN 1993-1-5 und nach TGL 13503",
    ),
    f"{common.EDITION}; {tgl_inputs.EDITION}",
    (
        Number(BOTH["a"], "3000 mm", required=True),
        Number(BOTH["b"], "1500 mm", required=True),
        Number(BOTH["t"], "12 mm", required=True),
        common.stiffeners("y runs from the more compressed edge.", common.flat(400, 120, 12)),
        *common.MATERIAL,
        _SIGMA_F,
        replace(tgl_inputs.STEEL, key="tgl_steel", example="S 52/36"),
        Number(BOTH["sigma_k"], "120 MPa", default=Default(0.0)),
        replace(common.PSI, example=-1),
        Number(BOTH["tau_k"], "30 MPa", default=Default(0.0)),
        Number(BOTH["gamma_F"], 1.4),
        Number(BOTH["permanent_share"], 0.6, help="The rest is variable."),
        Number(BOTH["gamma_G"], 1.35, default=Default(1.35, _FACTORS)),
        Number(
            BOTH["gamma_Q"],
            1.5,
            default=Default(1.5, _FACTORS),
            help="The annexes for bridges make 1.35 the default, for road traffic.",
        ),
        tgl_inputs.LOAD_CASE,
        *tgl_inputs.PLATE_CURVE,
        *tgl_stiffened_panel.METHODS,
        common.END_POST,
        weak_stiffeners.READING,
        common.THETA,
        common.ELASTIC_CONSTANTS[0],
        replace(common.ELASTIC_CONSTANTS[1], help="For the Eurocode."),
        *common.ANNEX_VALUES,
    ),
    calculate,
    ("ratio", "ratio_post_critical"),
    (
        Text(
            "a verification by either code: use their own checks for that",
            "ein Nachweis nach einer der beiden Normen: Dafür dienen deren eigene Berechnungen",
        ),
        Text("the differences between the codes' loads", "die Unterschiede der Lastannahmen"),
        Text(
            "what flanges add, and any shedding of load to them",
            "der Beitrag der Gurte und jede Umlagerung auf sie",
        ),
        Text("TGL's tension field", "das Zugfeld nach TGL"),
        tgl_inputs.TOLERANCES,
        tgl_inputs.BRIDGES,
    ),
    ANNEXES,
    one_of=(("gamma_F", "permanent_share"), ("curve", "welds")),
    not_both=(("f_y", "steel"), ("sigma_F", "tgl_steel")),
    typical=("steel", "tgl_steel", "sigma_k", "psi", "tau_k", "end_post"),
    verdicts={
        "none": Text("A comparison: nothing is verified", "Ein Vergleich: kein Nachweis geführt")
    },
)
