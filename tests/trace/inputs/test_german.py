"""The errors and the new files of a German case."""

import re
import subprocess
import sys
import tomllib

import pytest
from typer.testing import CliRunner

import messages
import platetrace
from calctrace.base import german
from calctrace.base.errors import CATALOGUES, InputError
from calctrace.cli.app import commands
from calctrace.inputs.template import template
from platetrace.program import PROGRAM

PLATE = {"b": "1 m", "t": "10 mm", "steel": "S355"}
ENGLISH = re.compile(r"\b(the|is|of|and|or|not|with|without|from|its?|give|default)\b(?!\()", re.I)


def entries():
    return [each for path in CATALOGUES for each in german.entries(path)]


def refusal(function=platetrace.plate, **arguments):
    with pytest.raises(InputError) as raised:
        function(language="de", **arguments)
    assert raised.value.args == raised.value.faults
    return str(raised.value)


def command(*arguments):
    return CliRunner().invoke(commands(PROGRAM, ""), list(map(str, arguments)))


@pytest.mark.slow
def test_every_error_and_every_help_has_its_german():
    known, errors = dict(entries()), messages.in_errors()
    assert len(errors) > 350
    missing = [f"{place[0]}: {each}" for each, place in errors.items() if each not in known]
    missing += [each for each in messages.declared() if each not in known]
    assert not missing, "Add to german.txt:\n" + "\n".join(missing)


@pytest.mark.slow
def test_no_entry_is_stale():
    current = messages.in_source() | set(messages.declared())
    for path in CATALOGUES:
        written = path.read_text("utf-8").partition("# Joined from several strings")[0]
        english = [each for each, _ in german.entries(path) if f"\n{each}\n" in written]
        assert [each for each in english if each not in current] == []


def test_each_entry_stands_once_and_keeps_its_values():
    assert len(dict(entries())) == len(entries())
    for english, words in entries():
        assert english.count("{}") == len(german.SLOT.findall(words)), english
        assert set(re.findall(r"\w+_\w+", english)) <= set(re.findall(r"\w+_\w+", words)), english


@pytest.mark.slow
def test_each_sentence_is_found_among_all_the_others():
    for english, _ in entries():
        if english.endswith("."):
            found = german.message(english.replace("{}", "x1"))
            assert not ENGLISH.search(re.sub(r'"[^"]*"', "", found)), found


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"stel": "S355"}, "stel: unbekannter Schlüssel. Ist steel gemeint?"),
        (
            {"t": None},
            't: fehlt. Anzugeben ist eine Länge mit Einheit, etwa "12 mm" (Blechdicke).',
        ),
        (
            {"t": "10 kN"},
            't = "10 kN": kN ist die falsche Art von Einheit; erwartet wird eine Länge mit '
            'Einheit, etwa "12 mm".',
        ),
        ({"t": "-1,5 mm"}, 't = "-1,5 mm": muss größer als 0 sein.'),
        (
            {"psi": 1.5},
            "psi = 1.5: muss höchstens 1 sein (σ_1 ist die größere Druckspannung; Tabellen 4.1 "
            "und 4.2).",
        ),
        (
            {"override": {"rho": "5 mm"}},
            'override.rho = "5 mm": mm ist die falsche Art von Einheit; erwartet wird eine reine '
            "Zahl.",
        ),
        (
            {"own": [{"lines": "x = 1\ny = b + f_y"}]},
            "own_1.lines: Zeile 2: die Einheiten passen nicht zusammen: mm und MPa, bei b und f_y.",
        ),
    ],
)
def test_an_error_is_german(changes, expected):
    assert refusal(**PLATE | changes) == expected


def test_a_condition_of_use_has_its_citation_numbers_and_advice_in_german():
    found = refusal(**PLATE | {"t": "10,5 mm", "r": "2 m"})
    assert "t = 10,5 mm" in found and "Gl. (1.1) verlangt" in found
    assert found.endswith(
        ". Ein so stark gekrümmtes Beulfeld liegt außerhalb der Norm; siehe EN 1993-1-6."
    )


def test_a_slip_that_is_added_to_a_refusal_is_german():
    found = refusal(**PLATE | {"b": "1000 m", "r": "2 m"})
    assert len(found.split("\n")) > 1 and not ENGLISH.search(found)


@pytest.mark.parametrize("typed", ["text", "x: must be 1.5. Give a longer l. And", "a or b"])
def test_what_the_user_typed_stays(typed):
    assert refusal(**PLATE | {"t": typed}).startswith(f't = "{typed}": keine Zahl;')
    if ":" not in typed:
        assert refusal(**PLATE | {typed: 1}).startswith(f"{typed}: unbekannter Schlüssel.")


def test_an_english_case_after_a_german_one_is_english():
    refusal(b="1 m", steel="S355")
    with pytest.raises(InputError, match=r"t: missing\. Give a length .* \(plate thickness\)"):
        platetrace.plate(b="1 m", steel="S355")


def test_a_file_that_cannot_be_parsed_still_shows_its_language(tmp_path):
    path = tmp_path / "fall.toml"
    path.write_text('check = "plate"\nlanguage = "de"\n[input]\npsi = 0,5\n', "utf-16")
    found = command("run", path)
    assert found.exit_code == 2
    assert found.output.startswith(f"Fehler: {path}, Zeile 4: kein gültiges TOML (")
    assert "Eine Zahl mit Dezimalkomma braucht Anführungszeichen" in found.output
    path.write_text('check = "plate"\n# language = "de"\n[input]\npsi = 0,5\n', "utf-8")
    assert command("run", path).output.startswith(f"Error: {path}, line 4")


def test_a_point_file_names_its_line_in_german(tmp_path):
    case = tomllib.loads(
        template(next(e for e in PROGRAM.checks if e.name == "measured-stiffener"))
    )
    (path := tmp_path / "aufmass.csv").write_text("x [m];w [mm]\n0;0\n1;2\n2;kaputt\n", "utf-8")
    inputs = case["input"] | {"w_B": None, "survey": str(path)}
    found = refusal(platetrace.measured_stiffener, **inputs)
    assert found == f'survey: {path}, Zeile 4: "2", "kaputt" sind keine zwei Zahlen.'


def test_questions_and_load_tables_answer_in_german():
    case = {"check": "plate", "language": "de", "input": PLATE | {"sigma_Ed": "50 MPa"}}
    with pytest.raises(InputError, match=r"rhoo: kein Wert dieser Berechnung\. Ist rho gemeint"):
        platetrace.why(case, "rhoo")
    with pytest.raises(InputError, match='t, Schritt "1": die Einheit fehlt'):
        platetrace.solve(case, "t", step="1")
    rows = [{"sigma_Ed [MPa]": "60"}, {"sigma_Ed [MPa]": "viel"}]
    assert platetrace.batch(case, rows).errors[2].startswith('sigma_Ed = "viel": keine Zahl;')
    with pytest.raises(InputError, match="Achsen und Vorzeichen") as raised:
        platetrace.batch(case, [{"t [mm]": "10", "S11 [MPa]": "60"}])
    assert "als t gelesen (Blechdicke)" in str(raised.value)
    assert not ENGLISH.search(str(raised.value))


@pytest.mark.slow
@pytest.mark.parametrize("check", PROGRAM.checks, ids=lambda each: each.name)
def test_a_new_german_case_is_the_english_one_in_other_words(check):
    text = command("new", check.name, "--language", "de").output
    english = tomllib.loads(template(check))
    assert tomllib.loads(text) == english | {"language": "de", "title": check.title.plain("de")}
    # `from` is also a key.
    comments = re.sub(r'"[^"]*"|\w+ = \S+|# from:', "", " ".join(re.findall("#.*", text)))
    assert ENGLISH.findall(comments) == []
    if not check.is_costly:
        platetrace.run(tomllib.loads(text))


def test_a_symbol_in_a_comment_keeps_its_capital():
    text = " ".join(command("new", "critical-stress").output.replace("#", "").split())
    assert "gamma E·I/(b·D), with" in text and "delta A/(b·t)" in text and "theta G·I_T/" in text
    assert "t thickness" in text


@pytest.mark.slow
def test_a_good_german_case_reads_no_catalogue():
    code = (
        f"import sys, platetrace; str(platetrace.plate(language='de', **{PLATE}));"
        "assert 'calctrace.base.german' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
