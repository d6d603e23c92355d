"""A bridge's errors speak of its case file, in its language."""

import re
import tomllib

import pytest

import platetrace
import two_spans
from two_spans import COLUMNS, case

pytestmark = pytest.mark.slow
ENGLISH = re.compile(r"\b(the|is|of|and|or|not|no|entry|column|says|needs)\b")
NO_SHEAR = {key: each for key, each in COLUMNS.items() if key != "V_Ed"}


def faults(language="en", **changes):
    with pytest.raises(platetrace.InputError) as raised:
        platetrace.run(case(**changes) | {"language": language})
    return raised.value.faults


@pytest.fixture
def table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return two_spans.write_forces(tmp_path / "forces.csv") | {"file": "forces.csv"}


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"columns": COLUMNS | {"M_Ed": "M_y"}}, 'columns = { M_Ed = "M_y" }: '),
        ({"columns": COLUMNS | {"My": "M_Ed"}}, 'columns = { My = "…" }: '),
        ({"columns": NO_SHEAR}, 'columns = { V_Ed = "Vz" }\n'),
        ({"columns": NO_SHEAR}, 'ignore = ["Vz"]'),
        ({"columns": NO_SHEAR, "ignore": ["Vz"]}, 'columns = { V_Ed = "…" }.'),
        ({"ignore": ["MT"]}, 'ignore = ["MT"]: '),
        ({"rows": [{"a": "b"}], "columns": {}}, 'columns = { M_Ed = "My" } '),
        (
            {"rows": [{"x": 0, "M_Ed [kNm]": 0, "V_Ed [kN]": 1}], "columns": {}},
            'columns = { x = "x [m]" }',
        ),
    ],
)
def test_a_fault_of_the_columns_is_told_in_the_keys_of_the_case(table, changes, said):
    english, german = ("\n".join(faults(each, forces=table | changes)) for each in ("en", "de"))
    assert said in english and said in german and "--" not in english + german
    assert not ENGLISH.search(german), german


def test_the_advice_can_be_pasted_into_the_case(table):
    advice = re.search(r"\n +(columns.*)", faults(forces=table | {"columns": NO_SHEAR})[0])[1]
    assert NO_SHEAR | tomllib.loads(advice)["columns"] == COLUMNS


def test_an_x_that_starts_again_in_each_member_gets_one_message():
    rows = two_spans.rows()
    local = [each | {"x [m]": 2 * (place % 7)} for place, each in enumerate(rows)]
    (english,), (german,) = faults(forces=local), faults("de", forces=local)
    assert "starts at 0 m 2 times" in english and "left end to 24 m" in english
    assert "vom linken Trägerende bis 24 m" in german


def test_a_short_table_that_runs_backwards_does_not_start_again():
    rows = [each for each in reversed(two_spans.rows()) if each["x [m]"] < 20]
    assert all("do not cover" in each for each in faults(forces=rows))


@pytest.mark.parametrize("span", [12, "-12 m", "12 kN", "long"])
def test_an_entry_of_a_list_is_named_in_german(span):
    (fault,) = faults("de", spans=["12 m", span])
    assert fault.startswith("spans, Eintrag 2 = ") and not ENGLISH.search(fault)


def test_a_name_that_needs_quotes_is_told_in_german(tmp_path):
    (path := tmp_path / "a.toml").write_text('language = "de"\n[input.sections.Stütze]', "utf-8")
    with pytest.raises(platetrace.InputError, match="Umlauten oder Leerzeichen braucht Anf"):
        platetrace.run(path)
