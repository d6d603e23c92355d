"""A bridge is one document, with its parts' sheets and its table."""

import io
import json
import re
import zipfile
from collections import Counter

import openpyxl
import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

import platetrace
from calctrace.cli.app import commands
from mechanics.beams import PIER, SPAN, two_spans
from platetrace.program import PROGRAM

pytestmark = pytest.mark.slow

ODD = '=1+1 <b>#x $y$ \\z "'


@pytest.fixture(scope="module")
def bridge():
    return platetrace.run(two_spans())


def saved(sheet, folder, ending):
    sheet.save(path := folder / f"bridge.{ending}")
    return path.read_bytes()


def worst_of_each_section(sheet):
    found = {}
    for each in sorted(sheet.record()["parts"], key=lambda each: each["utilisation"]):
        found[each["case"]["input"]["t_w"]] = each
    return sorted(found.values(), key=lambda each: each["x_from"])


def test_the_pdf_has_one_title_block_and_contents_that_lead_to_each_sheet(bridge, tmp_path):
    pages = [
        each.extract_text() for each in PdfReader(io.BytesIO(saved(bridge, tmp_path, "pdf"))).pages
    ]
    assert "".join(pages).count("signature") == 2
    assert all(f"Page {n} of {len(pages)}" in page for n, page in enumerate(pages, 1))
    front = " ".join(" ".join(pages[:2]).split())
    for letter, part in zip("AB", worst_of_each_section(bridge), strict=True):
        title = " ".join(part["case"]["title"].split())
        page = " ".join(pages[int(re.search(rf"{letter} {title}[ .]*(\d+)", front)[1]) - 1].split())
        assert f"{letter} {title} Passes" in page
        assert f"{part['utilisation']:.4f}" in page


def test_a_link_in_html_stays_within_its_own_sheet(bridge, tmp_path):
    html = saved(bridge, tmp_path, "html").decode()
    assert max(Counter(re.findall(r' id="([^"]+)"', html)).values()) == 1
    _, *sheets = html.partition("</article>")[0].split('<hr class="part">')
    assert len(sheets) == 2
    for each in sheets:
        links = set(re.findall(r'<a href="#([^"]+)"', each))
        assert len(links) > 30
        assert links <= set(re.findall(r' id="([^"]+)"', each))


def test_a_link_in_word_stays_within_its_own_sheet(bridge, tmp_path):
    with zipfile.ZipFile(io.BytesIO(saved(bridge, tmp_path, "docx"))) as archive:
        _, *sheets = archive.read("word/document.xml").decode().split("<w:pageBreakBefore/>")
    assert len(sheets) == 2
    for each in sheets:
        links = set(re.findall(r'w:anchor="(\w+)"', each))
        assert links and links <= set(re.findall(r'w:name="(\w+)"', each))


@pytest.mark.parametrize(("detail", "count"), [("summary", 0), ("standard", 2), ("full", 2)])
def test_only_a_summary_has_no_further_sheets(detail, count):
    assert str(platetrace.run(two_spans() | {"detail": detail})).count("This is a case of") == count


@pytest.mark.parametrize("name", [3, "3", "panel 3", "Panel_3", "Beulfeld 3"])
def test_any_panel_has_its_sheet(bridge, name):
    assert bridge.part(name).utilisation == pytest.approx(
        bridge.record()["parts"][2]["utilisation"]
    )


def test_a_stiffener_is_found_by_the_name_that_a_german_document_prints():
    shape = {"sides": "both", "h_st": "200 mm", "t_st": "30 mm"}
    sheet = platetrace.run(two_spans(bearing_stiffener=shape) | {"language": "de"})
    assert sheet.part("Steife 6").record()["case"]["title"].startswith("Steife 6")
    assert sheet.record()["parts"][-1]["name"] == "stiffener 6"


def test_the_workbook_has_the_results_alone(bridge, tmp_path):
    book = openpyxl.load_workbook(io.BytesIO(saved(bridge, tmp_path, "xlsx")))
    assert book.sheetnames == ["Results"]


def test_a_part_that_is_not_there_is_refused(bridge):
    with pytest.raises(platetrace.InputError, match=r"no 12\. The parts are panel 1 … panel 11"):
        bridge.part(12)
    with pytest.raises(platetrace.InputError, match="a case of girder has no parts"):
        bridge.part(1).part(1)


def test_names_stay_text_in_every_format(tmp_path):
    rows = [each | {"name": ODD + each["name"]} for each in two_spans()["input"]["forces"]]
    sheet = platetrace.run(two_spans(sections={ODD: SPAN | PIER}, layout=None, forces=rows))
    table = openpyxl.load_workbook(io.BytesIO(saved(sheet, tmp_path, "xlsx"))).active
    assert table.max_row == 1 + 11 * 3
    assert (table["D2"].value, table["D2"].data_type) == (ODD, "s")
    assert ",\"'=1+1" in saved(sheet, tmp_path, "csv").decode()
    assert "<b>#x" not in saved(sheet, tmp_path, "html").decode()
    first = PdfReader(io.BytesIO(saved(sheet, tmp_path, "pdf"))).pages[0].extract_text()
    assert "<b>#x $y$" in " ".join(first.split())


def test_the_command_writes_a_part_or_the_table(bridge, tmp_path):
    bridge.save(case := tmp_path / "bridge.json")

    def run(*words):
        return CliRunner().invoke(commands(PROGRAM, ""), ["run", *map(str, words)])

    panel, table = tmp_path / "panel.json", tmp_path / "all.csv"
    assert run(case, "--part", 2, "-o", panel).exit_code == 0
    record = json.loads(panel.read_text("utf-8"))
    assert record["utilisation"] == pytest.approx(bridge.record()["parts"][1]["utilisation"])
    assert run(case, "-o", table).exit_code == 0
    assert len(table.read_text("utf-8").splitlines()) == 1 + 11 * 3
    refused = run(panel, "-o", tmp_path / "none.csv")
    assert refused.exit_code == 2 and not (tmp_path / "none.csv").exists()


def test_the_elevation_marks_each_stiffener_that_fails(tmp_path):
    slender = {"sides": "both", "h_st": "200 mm", "t_st": "8 mm"}
    sheet = platetrace.run(two_spans(bearing_stiffener=slender))
    marked = re.findall(r'data-part="(stiffener \d+)"', saved(sheet, tmp_path, "html").decode())
    assert (sheet.verdict, marked) == ("fail", ["stiffener 6"])
