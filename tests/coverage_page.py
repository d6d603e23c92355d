"""docs/coverage.md, from the equations and the cases that hold a value for them."""

import tomllib
from pathlib import Path

import checked
import platetrace

PAGE = Path(__file__).parents[1] / "docs" / "coverage.md"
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

Every numbered equation, the checks that reach it in the tests, and where the value that the tests
expect of it comes from. `tools/rebuild.py` writes this page from the equations.

*Model-computed, separately* is a calculation in `tests/reference/`, written by a language model. It
shares no code with the program, but follows the same interpretations. *Model-computed* values were
worked out by a model before the program existed. Neither is a published figure or an engineer's
check.
"""
_PUBLISHED = """## Published cases

Every case whose expected values others have published, whether or not it checks a numbered
equation. A source that was *seen as quoted by a third party* was not opened itself. A repository, a
library's tests or a design calculation is no reviewed publication.

| Source | Cases | Checks | Values | Widest tolerance |
|---|---|---|---|---|"""
_VERDICTS = """## Verdicts and warnings

Cases at the seams between the rules, in `tests/clauses/checks/verdicts.toml`. A figure without
another source is model-computed.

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


def _source_row(source, its_cases):
    cells = (
        source,
        "; ".join(case.name.removeprefix(f"{source}: ") for case in its_cases),
        ", ".join(sorted({f"`{case.case['check']}`" for case in its_cases})),
        str(sum(len(case.expected) for case in its_cases)),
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


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
