"""A small program with no steel in it, for testing the engine."""

import io
import math
import re
from collections import Counter
from dataclasses import replace
from html import unescape
from pathlib import Path

from pypdf import PdfReader

from calctrace.base import units
from calctrace.base.symbols import ANY, Symbol
from calctrace.base.text import verbatim
from calctrace.equations.source import Source
from calctrace.exports.html import to_html
from calctrace.exports.pdf import to_pdf
from calctrace.sheets.check import Annex, Check, Number, Program
from calctrace.study import running

EXAMPLES = Path(__file__).parents[1] / "examples"
_UNITS = {
    units.NUMBER: "a b c d x y psi xi eta k E I alpha",
    units.LENGTH: "t l r",
    units.AREA: "A",
    units.STRESS: "f sigma",
    units.FORCE: "F V_bw_Rd",
    units.ANGLE: "phi",
}
SYMBOLS = {
    name: Symbol(name, unit, f"Meaning of {name}", f"Bedeutung von {name}", ANY)
    for unit, names in _UNITS.items()
    for name in names.split()
} | {"lambda_p": Symbol("lambda_p", units.NUMBER, "Slenderness", "Schlankheit", shown="λ̄_p")}

# What a reader's calculator knows; written apart from the engine.
CALCULATOR = {
    **{
        "mm": 1.0,
        "m": 1e3,
        "GPa": 1e3,
        "N": 1.0,
        "kN": 1e3,
        "MPa": 1.0,
        "kNm": 1e6,
        "deg": math.pi / 180,
    },
    **{name: getattr(math, name) for name in ("pi", "sqrt", "log", "sin", "cos", "tan")},
    **{"root": lambda x, n: x ** (1 / n), "min": min, "max": max, "abs": abs},
}


def source():
    return Source("Doc", SYMBOLS, is_tested=True)


def run(calculate, inputs, declared=None, **case):
    fields = tuple(Number(SYMBOLS[name], 1) for name in inputs)
    annexes = (Annex("none", verbatim("None")),)
    check = Check("demo", verbatim("Demo"), "Doc", fields, calculate, (), (), annexes)
    check = replace(check, **declared or {})
    program = Program("demo", "1", (check,), ())
    return running.run({"check": "demo", "input": inputs, **case}, program)


def derive(written, inputs, language="en", **options):
    equation = source().equation("1", written, **options)
    return run(lambda sheet: sheet.derive(equation), inputs, language=language)


def calculate(expression, **more):
    return eval(expression, {"__builtins__": {}}, CALCULATOR | more)


def step(sheet, name):
    return next(each for each in sheet.record()["steps"] if each["name"] == name)


def html(sheet):
    return to_html(sheet._finished)


def html_text(sheet):
    body = html(sheet).partition("<body>")[2]
    return unescape(re.sub(r"<[^>]*>", "", body))


def pdf(sheet):
    return PdfReader(io.BytesIO(to_pdf(sheet._finished)))


def pdf_text(sheet):
    return "\n".join(page.extract_text() for page in pdf(sheet).pages)


def trace_faults(record):
    """Each step cites a source, uses only earlier steps, and recomputes from its digits."""
    seen = set()
    for each in record["steps"]:
        name = each["name"]
        if name in seen:
            yield f"{name} stands twice"
        if each["kind"] != "input" and not each["reference"]:
            yield f"{name} cites nothing"
        if not seen.issuperset(each["uses"]):
            yield f"{name} uses a later step"
        seen.add(name)
        if each["kind"] == "equation":
            again = calculate(each["substitution"])
            if not math.isclose(again, each["value"], rel_tol=0.005, abs_tol=1e-6):
                yield f"{name}: {each['substitution']} is {again}, not {each['value']}"


def twice_printed(sheet):
    """Symbols that stand for two different values on one sheet."""
    labels = Counter(str(each.label) for each in sheet._finished.ledger.values.values())
    return [label for label, count in labels.items() if count > 1]
