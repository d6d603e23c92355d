"""`verify` names the corrections that explain an older sheet, and only those."""

import copy
import json
import re
from dataclasses import replace
from pathlib import Path

import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from calctrace.sheets.corrections import Correction, is_older
from calctrace.study import consistency
from calctrace.study.verify import verify
from platetrace.__main__ import app
from platetrace.corrections import CORRECTIONS
from platetrace.program import PROGRAM

# As version 0.1.0 saved them.
OLD = Path(__file__).parents[2] / "version-0.1.0"
UK, BRIDGE = (
    next(each for each in CORRECTIONS if name in each.names) for name in ("f_yk_St", "gamma_Q")
)
NONE = "No correction in the changelog explains"
PLATE = {"b": "1500 mm", "t": "10 mm", "steel": "S355", "sigma_Ed": "90 MPa"}


def old(name):
    return json.loads((OLD / f"{name}.json").read_text("utf-8"))


@pytest.fixture
def audit(tmp_path):
    def of(record, program=PROGRAM):
        (path := tmp_path / "sheet.json").write_text(json.dumps(record), "utf-8")
        return verify(path, program)

    return of


def test_the_changelog_and_the_corrections_are_in_step():
    text = (scratch.EXAMPLES.parent / "CHANGELOG.md").read_text("utf-8")
    sections = re.findall(r"^## (\S+)(.*?)(?=^## |\Z)", text, re.M | re.S)
    entries = {
        (version, title): body
        for version, section in sections
        for part in re.findall(r"^### Corrected results\n(.*?)(?=^### |\Z)", section, re.M | re.S)
        for title, body in re.findall(r"^#### (.*?)\n(.*?)(?=^#### |\Z)", part, re.M | re.S)
    }
    assert sorted(entries) == sorted((each.version, each.title) for each in CORRECTIONS)
    assert all("**Affected:**" in body and "safe" in body for body in entries.values())
    assert sections[0][0] == PROGRAM.version


@pytest.mark.parametrize("correction", CORRECTIONS, ids=lambda each: each.title)
def test_a_correction_names_checks_and_annexes_that_exist(correction):
    checks = {each.name: each for each in PROGRAM.checks}
    assert correction.names
    for name in correction.checks:
        assert set(correction.annexes) <= {annex.name for annex in checks[name].annexes}


def test_an_old_pass_that_now_fails_is_explained():
    result = CliRunner().invoke(app, ["verify", str(OLD / "uk-plate.json")])
    assert result.exit_code == 1
    assert "verdict: the file has pass, the rerun fail." in result.stdout
    assert f'"{UK.title}". It explains verdict, utilisation, f_y' in result.stdout
    assert NONE not in result.stdout


def test_a_changed_default_is_explained(audit):
    found = audit(old("bridge-compare"))
    assert not found and BRIDGE in found.corrections and UK not in found.corrections
    assert NONE not in str(found)


def test_an_old_sheet_that_agrees_passes_and_names_nothing(audit):
    found = audit(old("uk-thin-plate"))
    assert found and not found.corrections and not found.explanation


@pytest.mark.parametrize(
    "change",
    [
        {"version": "0.1.0"},
        {"checks": ("shear",)},
        {"names": ("f_yw",)},
        {"annexes": ("DE-bridge",)},
        {"inputs": ("steel", "a")},
        {"inputs": ("steel=S235",)},
        {"inputs": ("psi",)},
    ],
    ids=str,
)
def test_an_entry_that_does_not_fit_explains_nothing(audit, change):
    found = audit(old("uk-plate"), replace(PROGRAM, corrections=(replace(UK, **change),)))
    assert not found.corrections and f"{NONE} verdict, utilisation, f_y" in str(found)


def test_patterns_have_wildcards_and_alternatives_and_fit_any_scope(audit):
    entry = replace(UK, names=("f_*",), inputs=("a|steel=S355",))
    assert audit(old("uk-plate"), replace(PROGRAM, corrections=(entry,))).corrections == (entry,)
    assert entry.changes("web.f_y") and not entry.changes("web.eta_f_y")
    assert is_older("0.9.0", "0.10.0") and not is_older("old", "0.2.0")


def test_a_value_that_merely_follows_does_not_name_another_entry(audit):
    other = replace(UK, title="Another", names=("rho",))
    assert audit(old("uk-plate"), replace(PROGRAM, corrections=(UK, other))).corrections == (UK,)


def altered(record):
    """Each number by itself: in the results, in the steps, and in both."""
    for place, step in enumerate(record["steps"]):
        if type(step["value"]) is not float:
            continue
        parts = ["steps"] + ["results", "steps results"] * (step["name"] in record["results"])
        for part in parts:
            changed, value = copy.deepcopy(record), step["value"] * 0.9 + 0.01
            if "steps" in part:
                changed["steps"][place]["value"] = value
            if "results" in part:
                changed["results"][step["name"]]["value"] = value
            yield changed
    yield record | {"verdict": "fail"}
    yield record | {"utilisation": 0.3}
    yield record | {"results": record["results"] | {"more": {"value": 1.0}}}
    yield record | {"case": record["case"] | {"input": record["case"]["input"] | {"t": "30 mm"}}}


@pytest.mark.slow
@pytest.mark.parametrize("name", ["uk-plate", "uk-thin-plate"])
def test_no_entry_excuses_an_altered_sheet(audit, name):
    for record in altered(old(name)):
        found = audit(record)
        assert not found and NONE in str(found), str(found)
        assert name == "uk-plate" or not found.corrections


@pytest.mark.parametrize("junk", [None, "9**9**9", "__import__('os')", "(" * 500, "1/0", [1]])
def test_a_formula_that_is_none_is_a_contradiction(audit, junk):
    record = old("uk-plate")
    next(each for each in record["steps"] if each["name"] == "rho")["formula"] = junk
    assert "contradicts itself at rho" in str(audit(record))


@pytest.mark.parametrize("names", [("lambda_p.verification",), ("rho",)])
@pytest.mark.parametrize(("limit", "differs"), [("1.0", "verdict"), ("1.7", "utilisation")])
def test_a_new_verification_alone_is_explained_by_its_own_entry(audit, names, limit, differs):
    plate = next(each for each in PROGRAM.checks if each.name == "plate")

    def calculate(sheet):
        plate.calculate(sheet)
        sheet.verify("lambda_p", "Slenderness", str(2 * float(limit)))

    entry = Correction("9.0.0", "New", ("plate",), names)
    checks = (replace(plate, calculate=calculate),)
    later = replace(PROGRAM, version="9.0.0", checks=checks, corrections=(entry,))
    found = audit(platetrace.plate(**PLATE).record(), later)
    assert found.differences[0].startswith(differs)
    is_its_own = names != ("rho",)
    assert (bool(found.corrections), NONE in str(found)) == (is_its_own, not is_its_own)


def test_the_account_of_verifications_is_compared_within_a_version(audit):
    record = platetrace.plate(**PLATE).record()
    record["verifications"][0]["state"] = "not needed"
    assert audit(record).differences == [
        "verifications, entry 1 (state): the file has not needed, the rerun made."
    ]
    assert not audit(record | {"verifications": []})
    record["program"]["version"] = "0.1.0"
    assert audit(record)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["box-girder", "compare", "tgl-built-up", "old-web/3-web"])
def test_a_true_record_follows_from_its_own_numbers(name):
    record = platetrace.run(scratch.EXAMPLES / f"{name}.toml").record()
    every = set(consistency.steps_of(record))
    assert list(consistency.contradictions(record, record | {"steps": []}, every)) == []


def test_a_verification_that_joins_a_maximum_without_governing_explains_nothing(audit):
    assert audit(old("bridge-compare")).corrections == (BRIDGE,)


def test_an_old_sheet_that_agrees_is_told_what_this_version_warns_of(audit):
    record = platetrace.plate(b="1500 mm", t="10 mm", a="4 mm", f_y="355 MPa").record()
    found = audit(record | {"program": {"name": "platetrace", "version": "0.1.0"}, "warnings": []})
    assert found and any("a = 4 mm" in each for each in found.new_warnings)
    assert "All agree, but read the warning" in str(found)
