import io
import tomllib

import pytest
from typer.testing import CliRunner

import platetrace
from calctrace.cli.terminal import write
from platetrace.__main__ import app
from platetrace.program import PROGRAM

CHECKS = [check.name for check in PROGRAM.checks]
CASE = 'check = "plate"\n[input]\nb = "1500 mm"\nt = "10 mm"\nf_y = "355 MPa"\n'


def command(*words):
    return CliRunner().invoke(app, [str(word) for word in words], catch_exceptions=False)


# The plate carries ρ·f_y = 0.2872·355 MPa = 102 MPa.
@pytest.mark.slow
@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("", 0, "nothing is verified"),
        ('sigma_Ed = "100 MPa"', 0, "Passes"),
        ('sigma_Ed = "104 MPa"', 1, "Fails"),
        ("sigma_Ed = 100", 2, "Error: sigma_Ed = 100: the unit is missing"),
    ],
)
def test_run_exits_with_the_verdict(tmp_path, line, status, words):
    (case := tmp_path / "case.toml").write_text(CASE + line)
    for options in ((), ("-o", tmp_path / "sheet.html")):
        result = command("run", case, *options)
        assert result.exit_code == status
        assert words in (result.stderr if status == 2 else result.stdout)
    assert (tmp_path / "sheet.html").exists() == (status != 2)


def test_neither_run_nor_new_overwrites_a_case(tmp_path):
    (case := tmp_path / "case.txt").write_text(CASE)
    assert command("run", case, "-o", case).exit_code == 2
    assert command("new", "plate", "-o", case).exit_code == 2
    assert case.read_text() == CASE


def test_list_names_every_check():
    assert [line.split()[0] for line in command("list").stdout.splitlines()] == CHECKS


@pytest.mark.slow
@pytest.mark.parametrize("check", PROGRAM.checks, ids=CHECKS)
def test_a_new_case_runs_as_it_is_and_names_every_input(check):
    text = command("new", check.name).stdout
    sheet = platetrace.run(tomllib.loads(text))
    assert sheet.verdict != "fail"
    assert [each for each in sheet.warnings if "nothing on this sheet depends" in each] == []
    for declared in check.inputs:
        key = declared.key
        ways = f"{key} = ", f"# {key} = ", f"[input.{key}]", f"[input.{key}."
        assert any(f"\n{each}" in text for each in ways)


@pytest.mark.parametrize(
    "reference", ["4.13", "(4.13)", "Eq. (4.13)", "rho_c", "EN 1993-1-5 4.5.4"]
)
def test_show_finds_an_equation(reference):
    text = command("show", *reference.split()).stdout
    assert "ρ_c = (ρ − χ_c)·ξ·(2 − ξ) + χ_c" in text
    assert "Reduction factor for column buckling" in text


@pytest.mark.slow
def test_show_can_print_every_equation():
    for name in {each.name for each in platetrace.equations()}:
        assert "Bedeutung" in command("show", name, "-l", "de").stdout


@pytest.mark.parametrize(
    ("words", "hint"), [(("show", "lamda_p"), "lambda_p"), (("new", "plates"), "plate")]
)
def test_an_unknown_name_gets_a_suggestion(words, hint):
    result = command(*words)
    assert result.exit_code == 2
    assert f"Did you mean {hint}?" in result.stderr


@pytest.mark.parametrize("code_page", ["cp1252", "cp850", "cp437"])
def test_a_pipe_gets_utf8_unless_its_encoding_is_asked_for(monkeypatch, code_page):
    def written():
        stream = io.TextIOWrapper(io.BytesIO(), code_page)
        write("für λ̄_p² ≤ √(2·10⁻³)", stream)
        return stream.buffer.getvalue()

    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    assert written().decode() == "für λ̄_p² ≤ √(2·10⁻³)"
    monkeypatch.setenv("PYTHONIOENCODING", code_page)
    assert written().decode(code_page) == "für lambda_bar_p^2 <= sqrt(2*10^-3)"


def test_show_ends_with_the_file_and_line_of_the_equation():
    file, line, _ = CliRunner().invoke(app, ["show", "4.13"]).stdout.splitlines()[-1].rsplit(":", 2)
    with open(file, encoding="utf-8") as source:
        assert "RHO_C" in source.readlines()[int(line) - 1]
