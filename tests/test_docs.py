"""The generated pages and the examples agree with the program."""

import re
import subprocess
import sys

import pytest

import coverage_page
import platetrace
import scratch
from calctrace.inputs.template import template
from platetrace.program import PROGRAM
from reference import published_elsewhere

ROOT = scratch.EXAMPLES.parent
REBUILD = "Run: uv run python tools/rebuild.py --quick"


@pytest.mark.slow
def test_every_numbered_equation_is_there_and_reached_by_a_check():
    assert len(coverage_page.NUMBERS["EN 1993-1-5"]) == 85
    for standard, numbers in coverage_page.NUMBERS.items():
        stated = {e.number for e in platetrace.equations() if e.standard == standard and e.number}
        assert stated == set(numbers)
        assert [each for each in numbers if not coverage_page.cases(standard, each)] == []


@pytest.mark.slow
def test_the_coverage_page_is_current():
    assert coverage_page.PAGE.read_text("utf-8") == coverage_page.page(), (
        "Run: uv run python tests/coverage_page.py"
    )


@pytest.mark.parametrize("check", PROGRAM.checks, ids=lambda check: check.name)
def test_each_check_has_its_example(check):
    example = scratch.EXAMPLES / f"{check.name}.toml"
    assert example.exists() and example.read_text("utf-8") == template(check), REBUILD


@pytest.mark.slow
@pytest.mark.parametrize(
    "path", sorted(scratch.EXAMPLES.glob("*.toml")), ids=lambda path: path.stem
)
def test_an_example_passes_and_can_be_followed(path):
    sheet = platetrace.run(path)
    assert sheet.verdict != "fail"
    assert list(scratch.trace_faults(sheet.record())) == []
    assert scratch.twice_printed(sheet) == []


def test_links_lead_somewhere():
    for page in (*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md")):
        for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


@pytest.mark.slow
def test_the_coverage_page_credits_each_published_case():
    page = coverage_page.page()
    for case in published_elsewhere.cases():
        assert any(case.name in row and case.source in row for row in page.split("\n"))


@pytest.mark.slow
def test_the_guides_check_gives_the_guides_value():
    """In a process of its own, as a source keeps each equation that is written."""
    page = (ROOT / "docs/clauses.md").read_text("utf-8")
    module, expected = re.findall(r"```python\n(.*?)```", page, re.S)
    trial = """
from dataclasses import replace
from calctrace.study.running import run
from platetrace.program import PROGRAM
(case,) = cases()
print(run(case.case, replace(PROGRAM, checks=(CHECK,)))["eta_web"].m / case.expected["eta_web"])
"""
    command = [sys.executable, "-c", module + expected + trial]
    said = subprocess.run(command, cwd=ROOT / "tests", capture_output=True, text=True, check=True)
    assert float(said.stdout) == pytest.approx(1)
