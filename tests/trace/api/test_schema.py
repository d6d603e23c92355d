"""The JSON Schema admits the cases that run, and points at the key of a slip."""

import json
import tomllib
from importlib.resources import files

import pytest
from jsonschema import Draft7Validator
from typer.testing import CliRunner

import platetrace
import reference
from platetrace.__main__ import app
from scratch import EXAMPLES

SHIPPED = json.loads(files("platetrace").joinpath("case.schema.json").read_text("utf-8"))
FLAT = {"shape": "flat", "y": "900 mm", "h": "160 mm", "t": "16 mm"}
INPUT = {"a": "2.7 m", "b": "1.8 m", "t": "12 mm", "steel": "S235", "stiffeners": [FLAT]}


def faults(case, schema=SHIPPED):
    """Where each lies. The case goes through JSON, as an editor's does."""
    found = Draft7Validator(schema).iter_errors(json.loads(json.dumps(case, default=str)))
    return {".".join(map(str, each.absolute_path)): each.message for each in found}


def panel(top=None, **changed):
    given = {key: value for key, value in (INPUT | changed).items() if value is not None}
    return {"check": "stiffened-panel", "input": given} | (top or {})


@pytest.mark.slow
def test_it_is_a_schema():
    assert list(Draft7Validator(Draft7Validator.META_SCHEMA).iter_errors(SHIPPED)) == []


@pytest.mark.parametrize("path", sorted(EXAMPLES.rglob("*.toml")), ids=lambda path: path.stem)
def test_an_example_is_valid(path):
    assert faults(tomllib.loads(path.read_text("utf-8"))) == {}


@pytest.mark.slow
def test_every_reference_case_is_valid():
    cases = reference.all_cases()
    assert cases
    assert {each.name: found for each in cases if (found := faults(each.case))} == {}


def test_a_case_with_every_table_is_valid_and_so_is_its_record():
    case = panel(
        {
            "format": 1,
            "annex": "DE-building",
            "language": "de",
            "project": tomllib.loads("date = 2024-05-01\nrevision = 2"),
            "override": {
                "sigma_cr_p": {"value": "310 MPa", "reason": "from charts"},
                "subpanel_2": {"rho": 0.9},
            },
            "own": [{"title": "Twice", "lines": "x = 2*q", "values": {"q": "1 kN"}}],
        },
        psi="0,9",
        E="21000 kN/cm²",
    )
    assert faults(case) == faults(platetrace.run(case).record()["case"]) == {}


@pytest.mark.parametrize(
    ("case", "where", "said"),
    [
        ({"input": INPUT}, "", "'check' is a required"),
        (panel({"check": "stifened-panel"}), "check", "is not one of"),
        (panel({"anex": "DE-bridge"}), "", "'anex' was unexpected"),
        (panel({"annex": "DE-brigde"}), "annex", "is not one of"),
        (panel({"language": "fr"}), "language", "is not one of"),
        (panel({"project": {"auhtor": "A"}}), "project", "'auhtor' was unexpected"),
        (panel({"override": {"rho": {"reason": "r"}}}), "override.rho", "'value' is a required"),
        (panel({"own": [{"title": "T"}]}), "own.0", "'lines' is a required"),
        (panel(bb="1 m"), "input", "'bb' was unexpected"),
        (panel(h_w="1 m"), "input", "'h_w' was unexpected"),
        (panel(t=None), "input", "'t' is a required"),
        (panel(steel=None), "input", "'f_y' is a required"),
        (panel(f_y="235 MPa"), "input", "should not be valid"),
        (panel(sigma_Ed="9 MPa", N_Ed="9 kN"), "input", "should not be valid"),
        (panel(t=12), "input.t", "not of type 'string'"),
        (panel(t="12"), "input.t", "does not match"),
        (panel(gamma_M1=0), "input.gamma_M1", "minimum"),
        (panel(steel="S335"), "input.steel", "is not one of"),
        (panel(area_at_stress="yes"), "input.area_at_stress", "is not one of"),
        (panel(stiffeners=FLAT), "input.stiffeners", "not of type 'array'"),
        (panel(stiffeners=[FLAT | {"shape": "flatt"}]), "input.stiffeners.0.shape", "not one of"),
        (panel(stiffeners=[FLAT | {"shape": "angle"}]), "input.stiffeners.0", "'b_f' is a req"),
        (panel(stiffeners=[FLAT | {"b_f": "9 mm"}]), "input.stiffeners.0", "'b_f' was unexpected"),
    ],
)
def test_a_slip_is_found_where_it_is_and_the_program_refuses_it_too(case, where, said):
    found = faults(case)
    assert list(found) == [where] and said in found[where]
    with pytest.raises(platetrace.InputError):
        platetrace.run(case)


@pytest.mark.slow
def test_the_command_prints_what_is_shipped():
    printed = json.loads(CliRunner().invoke(app, ["schema"]).stdout_bytes)
    assert printed | {"$comment": SHIPPED["$comment"]} == SHIPPED


def test_the_command_writes_the_schema_of_one_check_with_its_help(tmp_path):
    path = tmp_path / "panel.json"
    assert CliRunner().invoke(app, ["schema", "stiffened-panel", "-o", str(path)]).exit_code == 0
    schema = json.loads(path.read_text("utf-8"))
    assert faults(panel(), schema) == {}
    assert list(faults(panel({"check": "plate"}), schema)) == ["check"]
    assert schema["definitions"]["nu"]["description"] == "Poisson's ratio. Default: 0.3."
    assert schema["definitions"]["nu"]["examples"] == [0.3]


@pytest.mark.parametrize(
    ("words", "said"), [(["plat"], "Did you mean plate"), (["-o", "case.toml"], "must end in")]
)
def test_the_command_refuses_a_slip(words, said, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = CliRunner().invoke(app, ["schema", *words])
    assert (result.exit_code, said in result.stderr, list(tmp_path.iterdir())) == (2, True, [])
