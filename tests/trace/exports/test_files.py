"""No input is harmed, and no output is half-written."""

import errno
import os
import shutil
import stat
from pathlib import Path

import pytest
from typer.testing import CliRunner

import platetrace
from calctrace.exports.files import write_all
from platetrace.__main__ import app
from scratch import EXAMPLES

LOGO = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><circle r="9"/></svg>'
PLATE = (
    'check = "plate"\n[project]\nlogo = "sheet-logo.png"\n'
    '[input]\nb = "1500 mm"\nt = "10 mm"\nf_y = "355 MPa"\nsigma_Ed = "90 MPa"\n'
)
posix = pytest.mark.skipif(os.name != "posix", reason="needs links and modes")


def command(*words):
    return CliRunner().invoke(app, list(words), catch_exceptions=False)


def held():
    return {path: path.is_file() and path.read_bytes() for path in Path().rglob("*")}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(EXAMPLES / "old-web", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    Path("plate.txt").write_text(PLATE)
    Path("other.txt").write_text(PLATE.replace("10 mm", "11 mm"))
    Path("sheet-logo.png").write_text(LOGO)


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        "run plate.txt -o new.html -o plate.txt",
        "run plate.txt -o new.html -o sheet.md",
        "run plate.txt -o sheet.tex",
        "why plate.txt -o sheet.md",
        "sensitivity plate.txt -o plate.txt",
        "solve plate.txt t --step 1mm -o sheet.md",
        "diff plate.txt other.txt -o plate.txt",
        "sweep 2-stiffener.toml t=14mm;15mm -r t -o profile.csv",
        "diff 2-stiffener.toml 2-stiffener.toml -o profile.csv",
    ],
)
def test_no_command_overwrites_an_input(words):
    before, result = held(), command(*words.split())
    assert "would overwrite this input file" in result.stderr
    assert (result.exit_code, held()) == (2, before)


@pytest.mark.slow
@pytest.mark.parametrize(
    "made",
    [
        lambda: platetrace.run("plate.txt"),
        lambda: platetrace.diff("plate.txt", "other.txt"),
        lambda: platetrace.sweep(platetrace.run("plate.txt"), {"t": ["9 mm", "10 mm"]}),
        lambda: platetrace.solve("plate.txt", "t", step="1 mm").sheet,
        lambda: platetrace.with_own("plate.txt", "twice = 2*t"),
    ],
)
def test_nor_does_python_even_from_another_folder(made, tmp_path, monkeypatch):
    found, before = made(), held()
    monkeypatch.chdir(tmp_path.parent)
    for name in ("plate.txt", "sheet.md"):
        with pytest.raises(platetrace.InputError, match="would overwrite"):
            found.save(tmp_path / name)
    monkeypatch.chdir(tmp_path)
    assert held() == before


@posix
@pytest.mark.parametrize("link", [os.symlink, os.link])
def test_an_input_is_known_under_any_name(link):
    link("profile.csv", "sheet.json")
    before = held()
    with pytest.raises(platetrace.InputError, match=r"overwrite the input .*profile\.csv"):
        platetrace.run("2-stiffener.toml").save("sheet.json")
    assert held() == before


@posix
def test_two_outputs_cannot_share_a_path_unless_they_are_the_same():
    sheet = platetrace.run("plate.txt")
    os.symlink("a.html", "a.json")
    before = held()
    with pytest.raises(platetrace.InputError, match="two outputs"):
        sheet.save("a.html", "a.json")
    with pytest.raises(platetrace.InputError, match="two outputs"):
        write_all([(Path("b"), "1"), (Path.cwd() / "b", "2")])
    assert held() == before
    sheet.save("c.md", "c.tex")
    assert Path("c-logo.png").read_bytes().startswith(b"\x89PNG")


@posix
def test_a_read_only_file_stays_and_a_replaced_one_keeps_its_mode_and_links():
    write_all({Path("signed"): "old", Path("private"): "old"})
    os.chmod("signed", 0o444), os.chmod("private", 0o640), os.symlink("private", "link")
    before = held()
    with pytest.raises(platetrace.InputError, match="signed: is read-only"):
        write_all({Path("private"): "new", Path("signed"): "new"})
    assert held() == before
    write_all({Path("link"): "new"})
    assert (Path("private").read_text(), stat.S_IMODE(os.stat("private").st_mode)) == ("new", 0o640)
    assert Path("link").is_symlink()


@posix
@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("x" * 300, "too long"),
        ("none/x", "no such folder"),
        ("plate.txt/x", "no such folder"),
        ("loop", "symbolic links"),
        ("pipe", "a device or a pipe"),
        (".", "a folder"),
        ("a\0b", "null"),
    ],
)
def test_one_bad_output_leaves_all_as_they_were(name, cause):
    os.symlink("loop", "loop"), os.mkfifo("pipe")
    before = held()
    with pytest.raises(platetrace.InputError, match=f"cannot be written: .*{cause}"):
        write_all({Path("other.txt"): "new", Path("new"): "new", Path(name): "new"})
    assert held() == before


def test_a_file_that_is_held_open_makes_the_message_say_which_are_new(monkeypatch):
    def replace(draft, place):
        if place.name == "other.txt":
            raise PermissionError(errno.EACCES, "Access is denied")
        os.replace(draft, place)

    monkeypatch.setattr(Path, "replace", replace)
    before = held()
    with pytest.raises(platetrace.InputError, match=r"another program\?\nAlready new: a\. The"):
        write_all({Path(name): "new" for name in ("a", "other.txt", "b")})
    assert held() == before | {Path("a"): b"new"}
