"""The three levels, on real cases. What is expected comes from the print alone, or the record."""

import re
from functools import cache

import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from calctrace.base.units import NUMBER
from calctrace.cli.app import commands
from calctrace.equations.tree import Variable
from calctrace.layout.sides import sides_of
from drawn import odd_cases
from platetrace.program import PROGRAM
from reader import Reading

pytestmark = pytest.mark.slow

NEEDS_SOLVER = "nonlinear", "stage-"
EXAMPLES = [
    str(each.relative_to(scratch.EXAMPLES).with_suffix(""))
    for each in sorted(scratch.EXAMPLES.rglob("*.toml"))
    if not each.name.startswith(NEEDS_SOLVER)
]


@cache
def example(name, detail="standard", language="en"):
    case = platetrace.run(scratch.EXAMPLES / f"{name}.toml").record()["case"]
    return platetrace.run(case | {"language": language}, detail=detail)


@cache
def read(name, detail="standard"):
    return Reading(example(name, detail))


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_line_and_cell_recomputes_from_numbers_on_the_sheet(name):
    assert list(read(name).faults()) == []


@pytest.mark.parametrize("kind", odd_cases.CHECKS)
def test_so_do_those_of_odd_cases(kind):
    readings = []
    for case in (odd_cases.case(kind, seed) for seed in range(3)):
        sheet = platetrace.run(case | {"input": odd_cases.typed(case["input"]), "language": "en"})
        readings.append(Reading(sheet))
    assert [fault for each in readings for fault in each.faults()] == []


def test_the_reader_notices_a_wrong_cell():
    reading = Reading(example("box-girder"))
    name = "web.subpanel_2.lambda_p"
    assert name not in reading.worked
    reading.places[name] = "⟦0.75e0⟧"
    assert any(each.startswith(f"{name} prints 0.75") for each in reading.faults())


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_formula_of_a_standard_stands_with_its_numbers_and_its_clause(name):
    reading, stands = read(name), {}
    for step in example(name)._finished.ledger.steps:
        if hasattr(step, "equation") and step.citation.is_printed and step.name in reading.places:
            shown = reading.places[step.name]
            is_bare = isinstance(step.equation.right, Variable)
            is_substituted = reading.operands(shown) and len(re.findall("⟦", shown)) > 1
            is_whole = (is_bare or is_substituted or not step.operands) and (
                step.name in reading.worked or step.citation.clause in reading.text_of_sheet
            )
            key = str(step.citation), step.equation.written
            stands[key] = stands.get(key) or bool(is_whole)
    assert [key for key, is_whole in stands.items() if not is_whole] == []


def test_the_intermediates_of_a_stiffened_flange_are_worked_lines():
    worked = read("bottom-flange").worked
    cited = {name.rpartition(".")[2]: block for name, block in worked.items()}
    assert {"b_eff", "lambda_p", "xi", "rho_c", "chi_c", "sigma_cr_p"} <= cited.keys()
    assert cited["rho_c"].reference == "EN 1993-1-5, 4.5.4(1), Eq. (4.13)"
    # The mode that governs is the one that is worked.
    assert "mode_III.sigma_cr_sl" in worked and "mode_I.sigma_cr_sl" not in worked


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_level_changes_no_value_and_no_fingerprint(name):
    usual = example(name).record()
    for detail in "summary", "full":
        record = example(name, detail).record()
        assert record["case"].pop("detail") == detail
        assert record == usual


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_level_has_the_verdict_each_verification_and_each_warning(name):
    sheet = example(name)
    for detail in "summary", "standard", "full":
        text = "".join(str(example(name, detail)).split())
        assert all("".join(each.split())[:30] in text for each in sheet.warnings)
        made = len(sheet._finished.ledger.verifications)
        front = text.partition("Notcoveredbythissheet")[0]
        assert len(re.findall(r"\[[#.]{10}\]", front)) == made


@pytest.mark.parametrize("name", EXAMPLES)
def test_action_over_resistance_is_the_utilisation(name):
    for each in example(name)._finished.ledger.verifications:
        action, resistance, _ = sides_of(each)
        assert action / resistance == pytest.approx(each.utilisation)


def test_page_1_has_forces_where_the_formula_has_and_else_the_limit():
    found = {v.step.name: sides_of(v) for v in example("girder")._finished.ledger.verifications}
    assert (found["eta_1"].action, found["eta_1"].unit.pretty) == (3000e6, "kNm")
    assert (found["eta_3"].action, found["eta_3"].unit.pretty) == (900e3, "kN")
    assert found["eta_3"].resistance == example("girder").record()["results"]["V_b_Rd"]["value"]
    assert [each[1:] for each in found.values() if each.resistance == 1.4] == [(1.4, NUMBER)]


@pytest.mark.parametrize("detail", ["standard", "full"])
@pytest.mark.parametrize("name", EXAMPLES)
def test_a_subscript_has_at_most_three_parts(name, detail):
    assert [each for each in read(name, detail).symbols() if each.count(",") > 2] == []


@pytest.mark.parametrize("detail", ["standard", "full"])
@pytest.mark.parametrize("name", ["box-girder", "girder", "old-web/3-web"])
def test_german_subscripts_are_german(name, detail):
    text = str(example(name, detail, "de"))
    assert "t_o = " in text or name.startswith("old")
    assert re.findall(r"\S*(?<![A-Za-z])(?:top|bot|bottom|gross)\b\S*", text) == []


@pytest.mark.parametrize(
    ("name", "most"),
    [
        ("box-girder", 14),
        ("girder", 6),
        ("bottom-flange", 5),
        ("compare", 8),
        ("composite-pier", 14),
        ("deck", 9),
    ],
)
def test_a_standard_sheet_is_short_and_a_summary_has_two_pages(name, most):
    assert len(scratch.pdf(example(name)).pages) <= most
    assert len(scratch.pdf(example(name, "summary")).pages) <= 2


def test_page_1_names_the_page_of_each_verification_and_links_to_it():
    pdf = scratch.pdf(example("box-girder"))
    pages = [" ".join(each.extract_text().split()) for each in pdf.pages]
    numbers = [int(each) for each in re.findall(r"satisfied(?:, governs)? (\d+)", pages[0])]
    titles = [each.title.plain() for each in example("box-girder")._finished.ledger.verifications]
    assert len(numbers) == len(titles) == 10
    for number, title in zip(numbers, titles, strict=True):
        assert f"Verification:{title}".replace(" ", "") in pages[number - 1].replace(" ", "")
    assert "Author's signature" in pages[0] and "Loads:" in pages[0]
    assert all(len(each["/Annots"]) > 10 for each in pdf.pages[2:-1])
    assert any("Shear buckling" in each.title for each in pdf.outline if hasattr(each, "title"))


def test_the_flag_replaces_the_level_of_the_case(tmp_path):
    case = tmp_path / "case.toml"
    case.write_text(
        'Detail = "full"\n' + (scratch.EXAMPLES / "girder.toml").read_text("utf-8"), "utf-8"
    )
    app = commands(PROGRAM, "")
    assert CliRunner().invoke(app, ["run", str(case)]).output == str(example("girder", "full"))
    short = CliRunner().invoke(app, ["run", str(case), "--detail", "summary"]).output
    assert short == str(example("girder", "summary"))
    with pytest.raises(platetrace.InputError, match=r'detail = "short".*summary'):
        platetrace.run(case, detail="short")


def test_the_verdict_counts_the_warnings_that_follow():
    sheet = example("old-web/3-web", "summary")
    assert len(sheet.warnings) > 1
    assert f"{len(sheet.warnings)} warnings below" in " ".join(str(sheet).split())


def test_a_summary_keeps_what_is_to_be_confirmed_though_it_does_not_warn():
    sheet = example("box-girder", "summary")
    assert not sheet.warnings and "To be confirmed: shear lowers" in str(sheet)


def test_action_and_resistance_differ_in_print_where_a_verification_just_fails():
    web = {"h_w": "1500 mm", "t_w": "12 mm", "a": "3 m", "f_y": "355 MPa"}
    limit = platetrace.shear(**web)["V_b_Rd"].m_as("kN")
    text = str(platetrace.shear(**web, V_Ed=f"{limit + 0.02:.2f} kN", detail="summary"))
    action, resistance = re.search(r"([\d.]+)\skN +([\d.]+)\skN .*NOT", text).groups()
    assert float(action) > float(resistance)


def test_a_given_buckling_factor_of_tgl_stands_on_page_1():
    case = example("tgl-plate").record()["case"]
    sheet = platetrace.run(case | {"input": case["input"] | {"k_sigma": 40}})
    assert re.search(r"given +k_σ = 40", str(sheet.summary()))
