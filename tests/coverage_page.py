"""docs/coverage.md and the tables of docs/trust.md, from the equations and the reference cases."""

import re
import tomllib
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

import checked
import platetrace
from platetrace.program import PROGRAM

PAGE = Path(__file__).parents[1] / "docs" / "coverage.md"
TRUST = PAGE.with_name("trust.md")
_LAST = {
    "EN 1993-1-5": {
        **{"1": 1, "3": 5, "4": 15, "5": 10, "6": 14, "7": 2, "8": 2, "9": 6, "10": 6},
        **{"A": 6, "B": 2, "C": 2, "D": 10, "E": 4},
    },
    "DIN EN 1993-1-5/NA": {"NA": 13},
}
NUMBERS = {
    standard: [f"{part}.{n}" for part, last in parts.items() for n in range(1, last + 1)]
    for standard, parts in _LAST.items()
} | {
    standard: [str(n) for n in range(1, last + 1)]
    for standard, last in (("BMDV 2023-19 A", 26), ("BMDV 2023-19 B", 4))
}
_LETTERS = {
    1: "ab",
    2: "ab",
    4: "ab",
    5: "abc",
    7: "abc",
    8: "abc",
    16: "ab",
    24: "ab",
    32: "ab",
    37: "ab",
}
NUMBERS["TGL 13503/01"] = [f"{n}{letter}" for n in range(1, 39) for letter in _LETTERS.get(n, [""])]
_HEAD = """# Coverage

Use this page to look up how one equation of a standard is tested. For each numbered equation it
names the checks that reach it in the tests, and says where the expected value comes from.
[Why to trust it](trust.md) gives the overview. `tests/coverage_page.py` writes this page.

Most expected values are of two kinds. *Model-computed, separately* means a calculation in
`tests/reference/` that a language model wrote. It shares no code with the program, but follows the
same interpretations. *Model-computed* values were worked out by a model before the program existed.
Neither is a published figure or an engineer's check.
"""
_PUBLISHED = """## Published cases

Others have published the expected values of these cases. Not all of them test a numbered equation.
[Each figure stands beside ours](trust.md#published-figures), and
[the table of sources](trust.md#sources) says which of them we saw only at second hand.

| Source | Cases | Checks | Values | Widest tolerance |
|---|---|---|---|---|"""
_VERDICTS = """## Verdicts and warnings

These cases test the verdict and the warnings where one rule hands over to another, or where an
input is mistyped. They stand in `tests/clauses/checks/verdicts.toml`. A figure without another
source is model-computed.

| Case | Check | Basis |
|---|---|---|"""
# Computed for this project, if partly with other programs.
_OUR_OWN = "model-computed", "closed form", "CalculiX", "panels "


def statements(standard, number):
    return [e for e in platetrace.equations() if (e.standard, e.number) == (standard, number)]


def cases(standard, number):
    found = (checked.checked().get(checked.identity(e), ()) for e in statements(standard, number))
    return [case for each in found for case in each]


def _row(standard, number):
    last = statements(standard, number)[-1]
    subject = last.result.meaning if hasattr(last, "result") else last.title
    reached = cases(standard, number)
    checks = sorted({f"`{case.case['check']}`" for case in reached})
    sources = sorted({case.source for case in reached})
    cells = (
        f"({number})",
        last.citation.clause,
        subject.plain(),
        ", ".join(checks),
        "; ".join(sources),
    )
    return f"| {' | '.join(cells)} |"


def published():
    """From each source to its cases."""
    found = {}
    for case in checked.CASES:
        if not case.source.startswith(_OUR_OWN):
            found.setdefault(case.source, []).append(case)
    return dict(sorted(found.items(), key=lambda each: each[0].lower()))


def printed_values(case):
    """Of an eigenvalue case only the factor is published. The test derives the rest from it."""
    if case.case["check"] == "critical-stress":
        return {"alpha_cr": case.expected["alpha_cr"]}
    return case.expected


def _source_row(source, its_cases):
    cells = (
        source,
        "; ".join(case.name.removeprefix(f"{source}: ") for case in its_cases),
        ", ".join(sorted({f"`{case.case['check']}`" for case in its_cases})),
        str(sum(len(printed_values(case)) for case in its_cases)),
        f"{100 * max(case.tolerance for case in its_cases):.2g} %",
    )
    return f"| {' | '.join(cells)} |"


def _verdict_rows():
    text = (Path(__file__).parent / "clauses/checks/verdicts.toml").read_text("utf-8")
    for case in tomllib.loads(text)["case"]:
        yield f"| {case['name']} | `{case['check']}` | {case['source']} |"


def page():
    lines = [_HEAD, _PUBLISHED, *(_source_row(*each) for each in published().items()), ""]
    lines += [_VERDICTS, *_verdict_rows(), ""]
    for standard, numbers in NUMBERS.items():
        lines += [f"## {standard}: {len(numbers)} equations", ""]
        lines += ["| Number | Clause | Subject | Checks | Expected value |", "|---" * 5 + "|"]
        lines += [*(_row(standard, number) for number in numbers), ""]
    return "\n".join(lines)


class Figure(NamedTuple):
    """A published value and the program's, both in the sheet's unit."""

    case: str
    check: str
    name: str
    unit: str
    theirs: float
    ours: float

    @property
    def percent(self):
        return 100 * (self.ours / self.theirs - 1)


def figures(case):
    sheet = checked.sheet_of(checked.CASES.index(case))
    in_n_and_mm = {step.name: step for step in sheet._finished.ledger.steps}
    label = case.name.removeprefix(f"{case.source}: ")
    for name, value in printed_values(case).items():
        ours = sheet[name]
        theirs = value * ours.m / in_n_and_mm[name].value
        yield Figure(label, case.case["check"], name, f"{ours.u:~P}", theirs, ours.m)


def _digits(value, count):
    return f"{Decimal(f'{value:.{count}g}'):f}"


def _figure_rows(case):
    for place, each in enumerate(figures(case)):
        cells = (
            "" if place else f"{each.case} (`{each.check}`)",
            f"`{each.name}`" + (f", {each.unit}" if each.unit else ""),
            _digits(each.theirs, 7),
            _digits(each.ours, 5),
            f"{each.percent:+z.2f} %".replace("+0.00", "0.00").replace("-", "−"),
        )
        yield f"| {' | '.join(cells)} |"


def _figure_tables():
    for source, its_cases in published().items():
        yield from (f"**Source: {source}**", "")
        yield "| Case and check | Result | Published | platetrace | Difference |"
        yield "|---|---|--:|--:|--:|"
        yield from (row for case in its_cases for row in _figure_rows(case))
        yield ""


def _reach():
    sources = published()
    yield "| Standard | Numbered equations | With a published value |"
    yield "|---|--:|--:|"
    for standard, numbers in NUMBERS.items():
        count = sum(any(c.source in sources for c in cases(standard, each)) for each in numbers)
        yield f"| {standard} | {len(numbers)} | {count} |"
    reached = {case.case["check"] for its_cases in sources.values() for case in its_cases}
    others = ", ".join(f"`{each.name}`" for each in PROGRAM.checks if each.name not in reached)
    yield from ("", f"These checks have no published case of their own: {others}.", "")


def trust_page():
    """The page as it is written, with what stands between each pair of marks made anew."""
    text = TRUST.read_text("utf-8")
    for name, lines in ("figures", _figure_tables()), ("reach", _reach()):
        start, end = f"<!-- generated: {name} -->", "<!-- end -->"
        before, after = re.split(f"{start}.*?{end}", text, flags=re.S)
        text = before + "\n".join([start, "", *lines, end]) + after
    return text


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
    TRUST.write_text(trust_page(), "utf-8")
