"""Displays, the live form, and notebooks as input and output."""

import json
import math
import re
from functools import partial

import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from calctrace.notebook.latex import as_mathml
from platetrace.__main__ import app
from platetrace.program import PROGRAM

FLANGE = platetrace.run(scratch.EXAMPLES / "bottom-flange.toml")
TITLE = 'Girder #3 <b> $5 & \\x "ü" 桥 $'


def test_the_parts_of_a_sheet_display_without_a_network():
    shown = {
        "Eq. (4.13)": FLANGE.steps("rho_c"),
        "4.5.4(1)": FLANGE.clause("4.5.4"),
        "Plate thickness": FLANGE.steps("t"),
        "Utilisation": FLANGE.summary(),
        "Figure": FLANGE.figures(1),
        "Eq. (4.2)": platetrace.equation("4.2"),
    }
    for words, part in shown.items():
        html = part._repr_html_()
        assert words in html and words in repr(part)
        assert not re.search(r'<script|(src|href)="[^#]|url\((?!data:)', html)
    assert FLANGE.clause("4.5.4")._repr_html_().count('class="step"') == 2


@pytest.mark.slow
@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda: FLANGE.steps("rhoc"), "Did you mean rho_c"),
        (lambda: FLANGE.clause("5.3"), "Cited are .*4.5.4"),
        (lambda: FLANGE.figures(0), "There is no figure 0"),
        (lambda: platetrace.equation("Table 3.1", "beta"), "fits 3 of these"),
        (lambda: platetrace.live(platetrace.plate, thick="1 mm .. 2 mm"), "no input of this case"),
        (lambda: platetrace.live(platetrace.plate, t="12 mm"), "expected a range"),
    ],
)
def test_a_wrong_request_says_what_there_is(ask, message):
    with pytest.raises(platetrace.InputError, match=message):
        ask()


@pytest.mark.slow
@pytest.mark.parametrize("check", PROGRAM.checks, ids=lambda check: check.name)
def test_the_form_of_each_check_starts_with_its_example(check):
    form = platetrace.live(getattr(platetrace, check.name.replace("-", "_")))
    example = platetrace.run(scratch.EXAMPLES / f"{check.name}.toml")
    assert form.sheet.record()["results"] == example.record()["results"]


@pytest.mark.slow
def test_the_form_follows_its_fields_and_shows_no_stale_sheet():
    start = platetrace.plate(b="1.5 m", t="10 mm", f_y="235 MPa", sigma_Ed="100 MPa", language="de")
    form = platetrace.live(start, t="6 mm .. 30 mm")
    page, before = form.children[-1], form.children[-1].value
    assert form.sheet.verdict == "fail"
    form.fields["t"].value, form.fields["psi"].value = 12.125, "0"
    slenderness = 1500 / 12.125 / (28.4 * math.sqrt(7.81))
    assert form.sheet["rho"].m == pytest.approx((slenderness - 0.165) / slenderness**2)
    assert form.sheet.verdict == "pass"
    assert re.findall("<svg.*?</svg>", page.value) != re.findall("<svg.*?</svg>", before)
    form.fields["b"].value = "<i>wide"
    assert (form.sheet, page.value) == (None, "")
    assert "&lt;i&gt;wide" in form.children[-2].value


def test_latex_becomes_mathml_and_text_in_it_stays_text():
    rows = as_mathml(r"$$\begin{aligned} a &= \frac{1}{2} \\ b &= \text{<i>} \end{aligned}$$", True)
    assert rows.count("<math") == 2 and "<mfrac>" in rows and "&lt;i&gt;" in rows
    assert "&amp;" not in rows
    assert as_mathml(r"\left( <", False) == r"<code>\left( &lt;</code>"


def command(*words):
    return CliRunner().invoke(app, [str(each) for each in words])


@pytest.mark.slow
@pytest.mark.parametrize("check", PROGRAM.checks, ids=lambda check: check.name)
def test_a_case_as_a_notebook_calculates_the_same(check, tmp_path):
    import nbformat  # It takes seconds, which the quick tests would wait for.

    sheet = platetrace.run(scratch.EXAMPLES / f"{check.name}.toml")
    sheet.save(tmp_path / "case.ipynb")
    book, names = nbformat.read(tmp_path / "case.ipynb", 4), {}
    nbformat.validate(book)
    exec(book.cells[1].source, names)
    assert names["sheet"].record() == sheet.record()


@pytest.mark.slow
def test_such_a_notebook_is_executed_and_exported(tmp_path):
    platetrace.plate(b="1.5 m", t="10 mm", f_y="355 MPa", title=TITLE).save(tmp_path / "a.ipynb")
    assert command("notebook", tmp_path / "a.ipynb").exit_code == 0
    page = (tmp_path / "a.html").read_text("utf-8")
    assert "430.8" in page and "In Jupyter this is a form" in page and page.count("@font-face") == 1
    heading = re.search("<h1.*?<a ", page)[0]
    assert "&lt;b&gt;" in heading and "<math" not in heading


def book(code):
    import nbformat

    cells = [nbformat.v4.new_markdown_cell("Text"), nbformat.v4.new_code_cell(code)]
    return nbformat.writes(nbformat.v4.new_notebook(cells=cells))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("content", "message"),
    [
        (partial(book, "1/0"), "cell 2: ZeroDivisionError: division by zero"),
        (partial(book, "import time; time.sleep(60)"), "cell 2: it has not finished within 3 s"),
        (partial(book, "import os; os._exit(1)"), "cell 2: the kernel died"),
        ("check = 'plate'", "no Jupyter notebook"),
        ("[]", "no Jupyter notebook"),
        (
            json.dumps({"nbformat": 4, "nbformat_minor": 4, "metadata": {}, "cells": [{}]}),
            "notebook",
        ),
    ],
    ids=["error", "endless", "crash", "toml", "list", "damaged"],
)
def test_a_notebook_that_does_not_run_leaves_no_file(content, message, tmp_path):
    content = content() if callable(content) else content
    (tmp_path / "a.ipynb").write_text(content)
    done = command("notebook", tmp_path / "a.ipynb", "--timeout", 3 if "sleep" in content else 60)
    assert (done.exit_code, message in done.output) == (2, True), done.output
    assert [each.name for each in tmp_path.iterdir()] == ["a.ipynb"]
