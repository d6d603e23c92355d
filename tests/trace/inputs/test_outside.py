"""A case cannot put a private file into a sheet unnoticed."""

import gzip
import os
import shutil
import warnings
from pathlib import Path

import pytest
from typer.testing import CliRunner

import platetrace
from calctrace.drawing.raster import rastered
from platetrace.__main__ import app
from scratch import EXAMPLES

SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{}</svg>'
RED = SVG.format('<rect id="r" width="9" height="9" fill="red"/>')


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES / "old-web", tmp_path / "job")
    monkeypatch.chdir(tmp_path)
    shutil.copy("job/profile.csv", "private.csv")
    Path("private.svg").write_text(RED)
    Path("private.png").write_bytes(rastered(RED.encode()).png)


def case(logo, profile="profile.csv"):
    text = Path("job/2-stiffener.toml").read_text("utf-8").replace("profile.csv", profile)
    Path("job/case.toml").write_text(f"{text}[project]\nlogo = '{logo}'\n", "utf-8")
    return "job/case.toml"


@pytest.mark.slow
@pytest.mark.parametrize(
    "words", ["run {}", "why {} t", "diff {} {}", "sweep {} t=14mm;15mm -r t", "batch {} loads.csv"]
)
def test_each_command_names_each_outside_file_once(words, tmp_path):
    Path("loads.csv").write_text("t [mm]\n14\n15\n")
    words = words.replace("{}", case("../private.png", "../private.csv")).split()
    result = CliRunner().invoke(app, words, catch_exceptions=False)
    assert result.exit_code == 0
    for name in ("private.png", "private.csv"):
        assert result.stderr.count(f"Warning: The case reads {tmp_path / name}, which") == 1


@pytest.mark.skipif(os.name != "posix", reason="needs links")
def test_a_link_counts_as_where_it_leads():
    os.symlink("../private.png", "job/logo.png"), os.symlink("job", "shortcut")
    with pytest.warns(platetrace.OutsideFileWarning, match=r"private\.png"):
        platetrace.run(case("logo.png"))
    os.mkdir("job/pictures"), shutil.copy("private.png", "job/pictures")
    with warnings.catch_warnings(action="error"):
        platetrace.run(case("../job/pictures/private.png").replace("job", "shortcut"))
        platetrace.plate(b="1 m", t="9 mm", steel="S355", project={"logo": "job/logo.png"})


def test_the_sheet_is_the_same_wherever_its_files_lie(tmp_path):
    with pytest.warns(platetrace.OutsideFileWarning):
        platetrace.run(case(tmp_path / "private.png")).save("outside.html")
    shutil.copy("private.png", "job")
    with warnings.catch_warnings(action="error"):
        platetrace.run(case("private.png")).save("inside.html")
        assert platetrace.verify("outside.html")
    assert Path("outside.html").read_bytes() == Path("inside.html").read_bytes()


@pytest.mark.slow
@pytest.mark.parametrize("packed", [bytes, gzip.compress])
@pytest.mark.parametrize(
    "link",
    [
        '<image width="9" height="9" href="private.png"/>',
        '<image width="9" height="9" href="{}/private.png"/>',
        '<filter id="f"><feImage href="private.png"/></filter>'
        '<rect width="9" height="9" filter="url(#f)"/>',
    ],
)
def test_a_logo_that_links_to_a_picture_is_drawn_without_it(link, packed, tmp_path):
    Path("job/logo.svg").write_bytes(packed(SVG.format(link.format(tmp_path)).encode()))
    with pytest.warns(platetrace.OutsideFileWarning, match=r"left out: it links to .* never"):
        platetrace.run(case("logo.svg")).save("sheet.md")
    assert Path("sheet-logo.png").read_bytes() == rastered(SVG.format("").encode(), (50, 14)).png


@pytest.mark.slow
def test_no_export_holds_any_other_link():
    Path("job/logo.svg").write_text(SVG.format('<use href="private.svg#r"/>'))
    sheet = platetrace.run(case("logo.svg"))
    sheet.save(*(f"sheet.{each}" for each in ("html", "md", "tex", "docx", "pdf")))
    assert Path("sheet-logo.png").read_bytes() == rastered(SVG.format("").encode(), (50, 14)).png
    assert [each for each in Path().glob("sheet*") if b"private.svg" in each.read_bytes()] == []
