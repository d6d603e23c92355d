"""The short chain, its graph, and symbols typed from the print."""

import re
from functools import cache
from itertools import combinations, pairwise

import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from calctrace.base.errors import InputError
from calctrace.base.text import LANGUAGES, Text
from calctrace.cli.app import commands
from calctrace.exports.content.compose import printed_labels
from calctrace.sheets.steps import Figure, Listing, Result, Value
from calctrace.study.dependence import behind, used_by
from calctrace.study.spelling import fitting
from platetrace.program import PROGRAM

pytestmark = pytest.mark.slow


@cache
def box():
    return platetrace.run(scratch.EXAMPLES / "box-girder.toml")


def flow(*name, **options):
    return platetrace.why(box(), *name, **options)._finished.excerpt.flow


def steps(entries):
    return [each for each in entries if isinstance(each, Result)]


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        *((each, "bottom.panel.rho_c") for each in ("ρ_c", "rho_c", "ρc", "ϱ_c", r"$\rho_{c}$")),
        *((each, "web.lambda_p") for each in ("λ̄_p,w", "lambda_p,w", "λ_pw", "lambda_bar_p_w")),
        ("ρ_c,u", "bottom.panel.rho_c"),
        ("web.rho_c", "web.rho_c"),
        ("M_pl,Rd", "M_pl_Rd"),
        ("η̄_1", "eta_1_bar"),
        ("η_1", "eta_1"),
    ],
)
def test_a_symbol_is_found_however_it_is_typed(typed, name):
    assert steps(flow(typed))[-1].name == name


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_printed_symbol_leads_to_its_value(language):
    labels = printed_labels(box()._finished)
    for each in list(labels)[::23]:
        for label in labels[each], each.label:
            printed = Text("{label}", "{label}")(label=label).plain(language)
            assert each in fitting(printed, labels)[0], printed


def test_of_several_the_one_on_the_governing_chain_is_taken_and_the_others_are_named():
    text = " ".join(str(platetrace.why(box(), "ρ_c")).split())
    assert "This is bottom.panel.rho_c" in text and "for web.rho_c (" in text


def test_several_off_the_governing_chain_are_listed():
    with pytest.raises(InputError, match=r"fits several values.*web\.subpanel_1\.\w+ .*subpanel_2"):
        platetrace.why(box(), "b_e1,w")


def test_the_short_chain_has_the_standards_formulas_and_the_full_one_all():
    short, full = steps(flow()), steps(flow(full=True))
    names = {each.name for each in short}
    assert {"M_f_Rd", "M_pl_Rd", "V_bw_Rd", "chi_w", "lambda_w", "bottom.panel.rho_c"} <= names
    assert len(short) <= 24 and all(each.citation.standard != "Geometry" for each in short)
    assert set(full) == {each for each in behind(short[-1]) if isinstance(each, Result)}
    assert platetrace.why(box()).rows == platetrace.why(box(), full=True).rows


@pytest.mark.parametrize("name", ["utilisation", "rho_c", "eta_1", "h_s", "t_w"])
def test_each_operand_stands_above_its_use_and_nothing_else_does(name):
    entries, known = flow(name), set()
    for entry in entries:
        if isinstance(entry, Listing):
            known |= {each for row in entry.rows for each in row if isinstance(each, Value)}
        elif isinstance(entry, Result):
            assert set(used_by(entry)) <= known
            known.add(entry)
    assert len(known.difference(*map(used_by, steps(entries)))) == 1


@pytest.mark.parametrize("name", ["utilisation", "rho_c", "eta_1", "eta_3", "M_pl_Rd"])
def test_the_graph_fits_the_page_and_no_line_runs_behind_a_box(name):
    svg = next(each for each in flow(name) if isinstance(each, Figure)).draw("de")

    def shapes(tag):
        found = re.findall(rf'<{tag} points="([^"]+)"', svg)
        return [[tuple(map(float, one.split(","))) for one in each.split()] for each in found]

    width, height = map(float, re.search(r'viewBox="0 0 (\d+) (\d+)', svg).groups())
    boxes = [(*each[0], *each[2]) for each in shapes("polygon") if len(each) == 4]
    assert width <= 700 and height <= 900 and len(boxes) > 5
    assert all(left >= 0 and right <= width for left, _, right, _ in boxes)
    assert all(a[1] != b[1] or a[2] < b[0] or b[2] < a[0] for a, b in combinations(boxes, 2))
    for (x_0, y_0), (x_1, y_1) in (each for line in shapes("polyline") for each in pairwise(line)):
        x, y = (x_0 + x_1) / 2, (y_0 + y_1) / 2
        assert not any(left < x < right and top < y < low for left, top, right, low in boxes)


def test_the_commands_give_the_whole_chain_on_request_and_the_answer_first():
    def output(*arguments):
        case = str(scratch.EXAMPLES / "girder.toml")
        return (
            CliRunner().invoke(commands(PROGRAM, ""), [arguments[0], case, *arguments[1:]]).output
        )

    assert len(output("why", "η_1", "--full")) > len(output("why", "η_1")) > 500
    solved = output("solve", "t_w", "--step", "2 mm", "--to", "20 mm")
    assert solved.startswith("Least t_w that passes: ") and "Passes" in solved
