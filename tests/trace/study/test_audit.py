"""verify and diff, and files of format 1."""

import json
import shutil
from pathlib import Path

import pypdf
import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from platetrace.__main__ import app

FIXTURES = Path(__file__).parents[2] / "format-1"
PLATE = {"b": "1500 mm", "t": "10 mm", "f_y": "355 MPa", "sigma_Ed": "90 MPa"}


def verify(path):
    return CliRunner().invoke(app, ["verify", str(path)], catch_exceptions=False)


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["json", "html", "pdf"])
def test_a_saved_sheet_agrees_without_the_files_that_its_case_named(tmp_path, ending):
    shutil.copytree(FIXTURES, tmp_path / "job")
    platetrace.run(tmp_path / "job/measured.toml").save(saved := tmp_path / f"sheet.{ending}")
    shutil.rmtree(tmp_path / "job")
    result = verify(saved)
    assert result.exit_code == 0
    assert f"Made by platetrace {platetrace.__version__}." in result.stdout


@pytest.mark.parametrize("name", ["girder", "measured"])
def test_a_case_and_a_record_of_format_1_still_open(name):
    record = json.loads((FIXTURES / f"{name}.json").read_text("utf-8"))
    for source in (f"{name}.toml", f"{name}.json"):
        again = platetrace.run(FIXTURES / source).record()
        assert (again["case"], again["fingerprint"]) == (record["case"], record["fingerprint"])
        values = {key: again["results"][key]["value"] for key in record["results"]}
        assert values == pytest.approx(
            {key: each["value"] for key, each in record["results"].items()}
        )


def test_a_changed_value_is_named_with_both_numbers(tmp_path):
    record = platetrace.plate(**PLATE).record()
    record["results"]["rho"]["value"], record["verdict"] = 0.5, "fail"
    record["program"]["version"] = "0.0.1"
    del record["results"]["b_eff"]
    (path := tmp_path / "a.json").write_text(json.dumps(record))
    result = verify(path)
    assert result.exit_code == 1
    assert "Made by platetrace 0.0.1." in result.stdout
    assert "rho: the file has 0.5, the rerun 0.2872" in result.stdout
    assert "verdict: the file has fail, the rerun pass." in result.stdout


def test_a_changed_input_makes_the_results_differ(tmp_path):
    platetrace.plate(**PLATE).save(path := tmp_path / "a.html")
    path.write_text(path.read_text("utf-8").replace('"t": "10 mm"', '"t": "12 mm"'), "utf-8")
    assert any(
        each.startswith("t: the file has 10, the rerun 12")
        for each in platetrace.verify(path).differences
    )


@pytest.mark.slow
def test_a_changed_print_is_found_beside_a_true_record(tmp_path):
    sheet = platetrace.plate(**PLATE)
    sheet.save(html := tmp_path / "a.html", pdf := tmp_path / "a.pdf")
    html.write_text(html.read_text("utf-8").replace("<mn>0.2872<", "<mn>0.3872<"), "utf-8")
    assert "0.3872" in str(platetrace.verify(html))
    writer = pypdf.PdfWriter(clone_from=pdf)
    writer.write(pdf)
    assert platetrace.verify(pdf)
    writer.remove_page(1)
    writer.write(pdf)
    assert not platetrace.verify(pdf)


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("a.pdf", "%PDF-1.7 cut off", "not a PDF that can be read"),
        ("a.html", "<html></html>", "holds no record"),
        ("a.json", '{"case": {', "damaged"),
        ("a.json", "[1]", "holds no case"),
        ("a.json", '{"case": {}}', "no results"),
        ("a.toml", "", "expected a sheet"),
    ],
)
def test_what_is_no_saved_sheet_is_refused(tmp_path, name, content, words):
    (tmp_path / name).write_text(content)
    result = verify(tmp_path / name)
    assert (result.exit_code, words in result.stderr) == (2, True)


def test_diff_has_inputs_branches_and_the_effect_of_each_change():
    first = platetrace.plate(**PLATE)
    second = platetrace.plate(
        **PLATE | {"b": "1,500 m", "t": "60 mm", "sigma_Ed": "180 MPa"}, language="de"
    )
    rows = {
        (each["kind"], each["name"]): (each["before"], each["after"])
        for each in platetrace.diff(first, second).rows
    }
    assert [name for kind, name in rows if kind == "input"] == ["t", "sigma_Ed"]
    assert rows["branch", "rho"][1].startswith("1.0")
    # The stocky plate is fully effective, and the utilisation is in proportion to the stress.
    assert rows["utilisation", "eta_1"][1] == pytest.approx(180 / 355)
    assert rows["effect", "t: eta_1"][1] == pytest.approx(90 / 355)
    assert rows["effect", "sigma_Ed: eta_1"][1] == pytest.approx(2 * first.utilisation)


def test_diff_of_equal_cases_says_so_and_of_other_checks_refuses():
    assert "No input that decides a result differs" in str(
        platetrace.diff(*[scratch.EXAMPLES / "shear.toml"] * 2)
    )
    with pytest.raises(platetrace.InputError, match="different checks"):
        platetrace.diff(scratch.EXAMPLES / "shear.toml", scratch.EXAMPLES / "plate.toml")
