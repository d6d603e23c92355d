"""No error looks like a failed verification, and none shows a traceback unasked."""

import errno
import os
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from calctrace.study import running
from platetrace.__main__ import app
from scratch import EXAMPLES

CASE = EXAMPLES / "plate.toml"
LAUNCH = "import platetrace_launcher; platetrace_launcher.main()"
linux = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full and file limits")


class Panic(BaseException):
    pass


def command(*words):
    return CliRunner().invoke(app, [str(word) for word in words], catch_exceptions=False)


def process(before, *words, **streams):
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    return subprocess.run([sys.executable, "-c", f"{before}\n{LAUNCH}", *words], **streams)


def raising(monkeypatch, error):
    def calculate(*_):
        raise error

    monkeypatch.setattr(running, "calculate", calculate)


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        ("run", CASE),
        ("verify", EXAMPLES.parent / "tests/format-1/girder.json"),
        ("batch", EXAMPLES / "girder.toml", EXAMPLES / "loads.csv"),
        ("diff", CASE, CASE),
        ("why", CASE),
        ("sensitivity", CASE),
        ("solve", CASE, "t"),
        ("sweep", CASE, "t=9mm;10mm"),
    ],
    ids=lambda words: words[0],
)
@pytest.mark.parametrize(
    ("error", "said"),
    [
        (MemoryError(), "not enough memory"),
        (Panic("in Rust"), "unexpected Panic (in Rust). For a bug report, put --traceback"),
        (ModuleNotFoundError(name="scipy"), "the package scipy is missing"),
        (OSError(errno.EIO, "Input/output error", "a.csv"), "a.csv: Input/output error."),
    ],
)
def test_each_command_words_an_unexpected_error(monkeypatch, words, error, said):
    raising(monkeypatch, error)
    result = command(*words)
    assert (result.exit_code, said in result.stderr) == (2, True)
    assert result.stderr.count("\n") == 1


def test_the_traceback_is_there_for_a_bug_report(monkeypatch):
    raising(monkeypatch, KeyError("b"))
    result = command("--traceback", "run", CASE)
    assert result.exit_code == 2 and "in calculate\n    raise error" in result.stderr
    assert "Traceback" not in command("run", CASE).stderr


@pytest.mark.slow
@pytest.mark.parametrize("run", ["-" * 1000 + "1", "(" * 1000, "[" * 1000, "{a=" * 1000])
@pytest.mark.parametrize(
    "place", ["{}", "a = {}", 'a = "{}"', '[override]\nrho = "{}"', '[[own]]\nlines = "x = {}"']
)
def test_a_long_run_of_signs_is_bad_input(tmp_path, place, run):
    (case := tmp_path / "case.toml").write_text(
        f'check = "plate"\n[input]\nb = "1 m"\nt = "9 mm"\nsteel = "S355"\n{place.format(run)}'
    )
    result = command("run", case)
    assert (result.exit_code, result.stderr[:6]) == (2, "Error:")


@pytest.mark.parametrize("words", [("run", CASE, "-o"), ("new", "plate", "-o"), ("verify",)])
@pytest.mark.parametrize("name", ["x" * 300 + ".json", "x" * 300 + "/a.json", "none/a.json"])
def test_a_path_that_cannot_be_reached_is_named(tmp_path, monkeypatch, words, name):
    monkeypatch.chdir(tmp_path)
    result = command(*words, name)
    said = f"Error: {os.path.normpath(name)[:100]}"
    assert result.exit_code == 2 and result.stderr.startswith(said)
    assert os.listdir() == []


@pytest.mark.slow
@linux
@pytest.mark.parametrize("words", [("run", CASE), ("--help",)])
def test_a_full_disk_under_the_printed_output(words):
    with open("/dev/full", "w") as full:
        result = process("", *words, stdout=full)
    assert result.returncode == 2
    assert result.stderr.endswith(b"No space left on device.\n") and result.stderr.count(b"\n") == 1


@pytest.mark.slow
@linux
def test_a_usage_error_that_cannot_be_printed():
    with open("/dev/full", "w") as full:
        assert process("", "run", stdout=full, stderr=full).returncode == 2


@pytest.mark.slow
@linux
def test_a_disk_that_fills_up_leaves_every_output_as_it_was(tmp_path):
    (tmp_path / "a.txt").write_text("old")
    limit = "import resource as r; r.setrlimit(r.RLIMIT_FSIZE, (50_000, 50_000))"
    result = process(limit, "run", CASE, "-o", "a.txt", "-o", "a.html", cwd=tmp_path)
    assert (result.returncode, result.stderr[:32]) == (2, b"Error: a.html: cannot be written")
    assert {each.name: each.read_text() for each in tmp_path.iterdir()} == {"a.txt": "old"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("package", "words", "said"),
    [("pint", ["list"], b"cannot start"), ("nbformat", ["notebook", "a.ipynb"], b"[notebook]")],
)
def test_a_missing_package(package, words, said):
    result = process(f"import sys; sys.modules['{package}'] = None", *words)
    assert (result.returncode, said in result.stderr, result.stderr.count(b"\n")) == (2, True, 1)
