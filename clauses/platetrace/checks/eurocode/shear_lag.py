"""The check `shear-lag`."""

from functools import partial

from calctrace.base import InputError, Text
from calctrace.sheets import Check, Choice, Default, Number, Sheet
from platetrace.checks.common import ANNEX_VALUES, EDITION
from platetrace.codes.annexes import ANNEXES
from platetrace.codes.annexes.recommended import recommended
from platetrace.codes.en1993_1_5.s3_shear_lag import (
    effective_length,
    shear_lag,
    shear_lag_stress,
    shear_lag_ultimate,
)
from platetrace.codes.en1993_1_5.symbols import EUROCODE
from platetrace.figures import spreading

_EN = EUROCODE.with_symbols(
    shear_lag.EN["A_sl"],
    *effective_length.EN.of("L_1 L_2 L_3"),
    *shear_lag_stress.EN.of("sigma_1 y"),
    shear_lag_ultimate.EN["A_c_eff"],
)


def calculate(sheet: Sheet) -> None:
    has_spans = any(map(sheet.has, effective_length.SPANS))
    _refuse_gaps(sheet, has_spans)
    if not sheet.has("L_e"):
        sheet.heading(Text("Effective length", "Effektive Länge"))
        effective_length.from_spans(sheet)
    sheet.heading(Text("Effective width, elastic", "Mittragende Breite bei elastischem Verhalten"))
    shear_lag.effective_width(sheet)
    sheet.figure(spreading.FLANGE, partial(spreading.flange, sheet), leads=True)
    if sheet.has("sigma_1"):
        sheet.heading(Text("Stress distribution", "Spannungsverteilung"))
        shear_lag_stress.distribution(sheet)
    sheet.heading(Text("Ultimate limit state", "Grenzzustand der Tragfähigkeit"))
    shear_lag_ultimate.effective_area(sheet)
    if has_spans:
        sheet.heading(Text("Global analysis", "Tragwerksberechnung"))
        effective_length.global_widths(sheet)


def _refuse_gaps(sheet: Sheet, has_spans: bool) -> None:
    faults = []
    if not (has_spans or sheet.has("L_e")):
        faults.append("L_e: missing. Give it, or the spans L_1, L_2, L_3 of Figure 3.1.")
    if sheet.has("y") and not sheet.has("sigma_1"):
        faults.append("sigma_1: missing. The stress at y needs the stress at the web.")
    if sheet.has("y") and sheet.value("y") > sheet.value("b_0"):
        faults.append(f"{sheet.step('y')}: lies outside the flange's {sheet.step('b_0')}.")
    if faults:
        raise InputError(*faults)


LOCATION = Choice(
    "location",
    Text("Place along the beam", "Nachweisstelle"),
    {
        "sagging": Text("sagging moment", "Feldbereich"),
        "hogging": Text("hogging moment", "Stützmoment"),
        "end-support": Text("end support", "Endauflager"),
        "cantilever": Text("cantilever", "Kragarm"),
    },
    "hogging",
    required=True,
)
ULTIMATE = Choice(
    "ultimate",
    Text("Method at the ultimate limit state", "Verfahren im Grenzzustand der Tragfähigkeit"),
    {
        "elastic": Text("a) elastic", "a) elastisch"),
        "combined": Text("b) with plate buckling", "b) mit Plattenbeulen"),
        "elastic-plastic": Text("c) elastic-plastic", "c) elastisch-plastisch"),
    },
    "elastic-plastic",
    default=recommended("ultimate"),
)

CHECK = Check(
    "shear-lag",
    Text("Effective width of a flange for shear lag", "Mittragende Breite eines Gurtes"),
    EDITION,
    (
        Number(_EN["b_0"], "2500 mm", required=True),
        Number(_EN["t"], "20 mm", required=True),
        Number(_EN["A_sl"], "15000 mm²", default=Default(0.0)),
        LOCATION,
        Number(_EN["L_e"], "22 m", help="If it is not given, it follows from the spans."),
        Number(_EN["L_1"], "40 m"),
        Number(_EN["L_2"], "50 m"),
        Number(_EN["L_3"], "10 m", help="It adjoins L_2 if that is given, else L_1."),
        Choice(
            "span",
            Text("Kind of span", "Art des Feldes"),
            {
                "end": Text("end span $L_1$", "Endfeld $L_1$"),
                "inner": Text("inner span $L_2$", "Innenfeld $L_2$"),
                "single": Text("single span $L_1$", "Einfeldträger $L_1$"),
            },
            "end",
            help="For sagging or an end support. Without it, L_1 is an end span.",
        ),
        Number(_EN["sigma_1"], "180 MPa", help="With it the stresses of Figure 3.3 are given."),
        Number(_EN["y"], "600 mm", help="One more point for the stress."),
        ULTIMATE,
        Number(_EN["A_c_eff"], "52000 mm²", help="Without it the gross area is taken."),
        *ANNEX_VALUES,
    ),
    calculate,
    ("L_e", "b_0_max", "kappa", "beta", "b_eff", "A_eff"),
    (
        Text("plate buckling of the flange", "Plattenbeulen des Gurtes"),
        Text("the verification of stresses", "der Spannungsnachweis"),
    ),
    ANNEXES,
    typical=("A_sl", "L_1", "L_2", "sigma_1", "A_c_eff"),
)
