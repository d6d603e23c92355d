"""The record of a case that has parts, and `verify` on it."""

import json
import re
from dataclasses import replace
from functools import cache

import pytest
from typer.testing import CliRunner

import platetrace
import two_spans
from calctrace.base.errors import InputError
from calctrace.inputs.tables import saved_table
from calctrace.study.verify import verify
from platetrace.__main__ import app
from platetrace.program import PROGRAM

pytestmark = pytest.mark.slow
BEARING = {"bearing_stiffener": {"sides": "both", "h_st": "180 mm", "t_st": "40 mm"}}
LATER = replace(PROGRAM, version="99.0.0")


@cache
def small():
    return platetrace.run(two_spans.case())


def edited(path, record, change):
    change(record := json.loads(json.dumps(record)))
    path.write_text(json.dumps(record), "utf-8")
    return path


@pytest.fixture
def large(tmp_path, monkeypatch):
    """Its table has more rows than a record holds."""
    monkeypatch.setattr(saved_table, "MOST_SAVED", 27)
    forces = two_spans.write_forces(tmp_path / "forces.csv")
    return platetrace.run(two_spans.case(forces=forces, **BEARING))


@pytest.mark.parametrize("ending", ["json", "html", "pdf"])
def test_a_sheet_verifies_and_runs_without_its_forces_file(tmp_path, ending):
    sheet = platetrace.run(two_spans.case(forces=two_spans.write_forces(tmp_path / "forces.csv")))
    sheet.save(path := tmp_path / f"a.{ending}")
    (tmp_path / "forces.csv").unlink()
    assert tmp_path.name not in json.dumps(sheet.record())
    for program in PROGRAM, LATER:
        audit = verify(path, program)
        assert audit and "6 parts" in audit.summary, audit
    assert platetrace.run(path).record() == sheet.record()


def test_the_record_holds_each_force_in_n_and_mm():
    heavy = small().record()["case"]["input"]["forces"]["load_cases"]["heavy"]
    # Over the pier: 300·12²/8 = 5400 kNm.
    assert heavy["x [mm]"].split()[6] == "12000"
    assert heavy["M_Ed [N*mm]"].split()[6] == "-5400000000"


def test_the_fingerprint_follows_the_forces_and_not_their_file(tmp_path):
    def fingerprint(forces):
        return platetrace.run(two_spans.case(forces=forces)).record()["fingerprint"]

    given = two_spans.write_forces(path := tmp_path / "export.csv")
    german = path.read_text("utf-8").replace(",", ";").replace(".", ",").replace(";0,0;", ";-0,0;")
    path.write_text(german, "utf-16")
    assert fingerprint(given) == small().record()["fingerprint"]
    # In the load case that governs nowhere.
    (rows := two_spans.rows())[1]["M_Ed [kNm]"] += 0.001
    assert fingerprint(rows) != small().record()["fingerprint"]


def test_a_load_case_keeps_its_name_in_any_spelling_of_unicode():
    rows = two_spans.rows({"Stu\u0308tze\u00a01": 300})
    parts = platetrace.run(two_spans.case(forces=rows)).record()["parts"]
    assert parts[0]["load_case"] == "St\u00fctze 1"


EDITS = {
    "panel 2 (utilisation)": lambda it: it["parts"][1].update(utilisation=0.1),
    "panel 2 (verdict)": lambda it: it["parts"][1].update(verdict="fail"),
    "panel 2 (load_case)": lambda it: it["parts"][1].update(load_case="light"),
    "panel 2 (x_to)": lambda it: it["parts"][1].update(x_to=9000.0),
    "panel 2 (case.input.t_w)": lambda it: it["parts"][1]["case"]["input"].update(t_w="30 mm"),
    "panel 6: the file has none": lambda it: it["parts"].pop(),
    "panel 1 (once more)": lambda it: it["parts"].append(it["parts"][0]),
    "panel 1: the file has none": lambda it: it.update(parts=7),
}


@pytest.mark.parametrize("said", EDITS)
@pytest.mark.parametrize("program", [PROGRAM, LATER], ids=["same", "later"])
def test_an_edited_part_is_found(tmp_path, said, program):
    audit = verify(edited(tmp_path / "a.json", small().record(), EDITS[said]), program)
    assert not audit and any(each.startswith(said) for each in audit.differences), audit


@pytest.mark.parametrize("column", ["1 2", "nan " * 14, "x", None])
def test_damaged_forces_are_refused(tmp_path, column):
    def change(record):
        record["case"]["input"]["forces"]["load_cases"]["light"]["V_Ed [N]"] = column

    with pytest.raises(InputError, match="the saved load case light is damaged"):
        platetrace.verify(edited(tmp_path / "a.json", small().record(), change))


@pytest.mark.parametrize("program", [PROGRAM, LATER], ids=["same", "later"])
def test_the_print_of_the_overview_and_of_each_appended_sheet_is_compared(tmp_path, program):
    small().save(path := tmp_path / "a.html")
    markup = path.read_text("utf-8")
    starts = [each.start() for each in re.finditer('<body>|<hr class="part">', markup)]
    assert len(starts) == 3
    for start in starts:
        digit = re.compile(r"=</mo><mn>0\.\d(\d)\d\d</mn>").search(markup, start)
        other = str((int(digit[1]) + 5) % 10)
        path.write_text(markup[: digit.start(1)] + other + markup[digit.end(1) :], "utf-8")
        assert "file prints" in verify(path, program).differences[0]
    path.write_text(markup[: starts[-1]], "utf-8")
    assert not verify(path, program)


def test_a_large_table_is_verified_in_full_beside_its_file(tmp_path, large):
    forces = large.record()["case"]["input"]["forces"]
    assert "load_cases" not in forces and forces["file"] == "forces.csv"
    large.save(tmp_path / "a.json")
    assert platetrace.verify(tmp_path / "a.json")
    assert platetrace.run(tmp_path / "a.json").record() == large.record()


@pytest.mark.parametrize("ending", ["json", "pdf"])
def test_without_its_file_it_is_no_success(tmp_path, large, ending):
    large.save(path := tmp_path / f"a.{ending}")
    (tmp_path / "forces.csv").unlink()
    audit = platetrace.verify(path)
    assert not audit and not audit.differences and not audit.is_complete
    result = CliRunner().invoke(app, ["verify", str(path)])
    assert result.exit_code == 2 and "Not verified in full" in result.stdout
    assert "forces.csv is not beside it" in result.stdout and "agree" not in result.stdout
    with pytest.raises(InputError, match="Put the file beside the sheet"):
        platetrace.run(path)


def test_a_changed_file_is_a_difference(tmp_path, large):
    large.save(tmp_path / "a.json")
    two_spans.write_forces(tmp_path / "forces.csv", two_spans.LOADS | {"light": 101})
    result = CliRunner().invoke(app, ["verify", str(tmp_path / "a.json")])
    assert result.exit_code == 1 and "forces.csv: no longer has the numbers" in result.stdout


@pytest.mark.parametrize(
    ("said", "change"),
    [
        ("panel 2 (utilisation)", EDITS["panel 2 (utilisation)"]),
        ("panel 2 (utilisation)", EDITS["panel 2 (case.input.t_w)"]),
        ("panel 2 (load_case)", lambda it: it["parts"][1].update(load_case="other")),
        ("panel 2: the results", lambda it: it["parts"][1].update(it["parts"][2], name="panel 2")),
        ("panel_6: the file has its result", lambda it: it["parts"].pop(5)),
        ("utilisation: the file contradicts", lambda it: it.update(utilisation=0.1)),
        ("fingerprint: the file contradicts", lambda it: it["case"]["input"].update(a="2 m")),
    ],
)
def test_without_its_file_edits_are_still_found(tmp_path, large, said, change):
    (tmp_path / "forces.csv").unlink()
    audit = platetrace.verify(edited(tmp_path / "a.json", large.record(), change))
    assert any(each.startswith(said) for each in audit.differences), audit


def test_a_sheet_in_python_is_studied_without_its_file(tmp_path, large):
    (tmp_path / "forces.csv").unlink()
    (row,) = platetrace.sweep(large, {"pier.t_w": ["16 mm"]}).rows
    assert row["utilisation"] == large.utilisation


def test_diff_takes_the_saved_results_where_the_file_has_been_replaced(tmp_path, large):
    large.save(tmp_path / "old.json")
    forces = two_spans.write_forces(tmp_path / "forces.csv", two_spans.LOADS | {"heavy": 330})
    answer = platetrace.diff(tmp_path / "old.json", two_spans.case(forces=forces, **BEARING))
    names = [each["name"] for each in answer.rows if each["kind"] == "input"]
    assert names == ["forces", "forces.heavy"] and "was not run again" in str(answer)
    row = next(each for each in answer.rows if each["name"] == "panel 1, 0–4 m: utilisation")
    assert row["before"] == large.record()["parts"][0]["utilisation"]
