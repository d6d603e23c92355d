"""Load tables. Expected values are those of single runs, which are tested elsewhere."""

import csv
import io
import random
import tomllib

import openpyxl
import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from calctrace.study import running
from platetrace.__main__ import app

GIRDER = scratch.EXAMPLES / "girder.toml"
CLEAN = "name,M_Ed [kNm],V_Ed [kN]\nStütze 1,3000,900.5\nFeld,-1234.5,80\n"
GERMAN = "name;M_Ed [kNm];V_Ed [kN]\r\nStütze 1;3000;900,5\r\nFeld;-1.234,5;80\r\n"
SAVED = {
    "semicolons and commas": GERMAN.encode(),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "Windows-1252": GERMAN.encode("cp1252"),
    "a title and empty rows": f"Brücke 7, Lastfälle;;\r\n;;\r\n{GERMAN};;\r\n\r\n".encode(),
    "a stated separator": f"sep=;\n{GERMAN}".encode(),
    "stray spaces": CLEAN.replace(",", " ,  ").encode(),
    "all quoted": '"name","M_Ed [kNm]","V_Ed [kN]"\n'
    '"Stütze 1","3000","900,5"\n"Feld","-1234,5","80"'.encode(),
    "units in a row": CLEAN.replace(" [kNm]", "").replace(" [kN]", "\n,kNm,kN").encode(),
}


def batch(tmp_path, content, case=GIRDER, **more):
    (table := tmp_path / "table.csv").write_bytes(
        content if isinstance(content, bytes) else content.encode()
    )
    return platetrace.batch(case, table, **more)


def single(changes, example=GIRDER):
    case = tomllib.loads(example.read_text("utf-8"))
    return platetrace.run(case | {"input": case["input"] | changes})


@pytest.mark.slow
@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_a_table_as_excel_saves_it_reads_like_a_clean_one(tmp_path, content):
    rows = batch(tmp_path, content).rows
    assert rows == batch(tmp_path, CLEAN).rows
    assert rows[1]["utilisation"] == single({"M_Ed": "-1234.5 kNm", "V_Ed": "80 kN"}).utilisation


@pytest.mark.parametrize(
    "head", ["NAME,m_ed [KNM],v_ed [kn]", "Name,M_Ed (kNm),V_Ed in kN", "name,M_Ed[kNm],V_Ed / kN"]
)
def test_headers_may_be_spelt_otherwise(tmp_path, head):
    # The girder's location is sagging, where a negative moment warns.
    sagging = CLEAN.replace("-", "")
    found = batch(tmp_path, head + sagging[sagging.index("\n") :])
    assert [row["eta_3"] for row in found.rows] == [
        row["eta_3"] for row in batch(tmp_path, sagging).rows
    ]
    assert found.warnings == []


def test_one_column_keeps_its_decimal_commas(tmp_path):
    assert [row["V_Ed [kN]"] for row in batch(tmp_path, "V_Ed [kN]\n900,5\n80\n").rows] == [
        900.5,
        80,
    ]


LOADS = {
    "girder": {
        "M_Ed": (-6000, 6000, "kNm"),
        "V_Ed": (-2500, 2500, "kN"),
        "N_Ed": (-3000, 3000, "kN"),
        "F_Ed": (0, 900, "kN"),
    },
    "plate": {
        "t": (5, 90, "mm"),
        "psi": (-3.5, 1, ""),
        "sigma_Ed": (0, 300, "MPa"),
        "gamma_M0": (1, 1.2, ""),
    },
    "stiffened-panel": {"t": (6, 30, "mm"), "psi": (-1, 1, ""), "a": (1000, 9000, "mm")},
    "reduced-stress": {
        "sigma_x": (-50, 250, "MPa"),
        "tau": (-90, 90, "MPa"),
        "sigma_z": (-20, 40, "MPa"),
    },
    "measured-stiffener": {"w_B": (0, 30, "mm"), "sigma_Gk": (0, 400, "MPa")},
    "tgl-plate": {"sigma_z": (0, 200, "MPa"), "tau": (-70, 70, "MPa"), "t": (4, 20, "mm")},
    "tgl-beam-column": {"N": (0, 2000, "kN"), "M_x": (0, 90, "kNm")},
}


@pytest.mark.slow
@pytest.mark.parametrize("check", LOADS)
def test_each_row_has_exactly_the_values_of_a_single_run(check):
    rng, example = random.Random(check), scratch.EXAMPLES / f"{check}.toml"

    def cell(low, high, unit):
        value = rng.choice([low, high, 0, *(rng.uniform(low, high) for _ in range(12))])
        return f"{value:.4f} {unit}".strip()

    table = [{key: cell(*span) for key, span in LOADS[check].items()} for _ in range(80)]
    result = "eta_B" if check == "measured-stiffener" else "E"
    found = platetrace.batch(example, table, results=[result] * (result != "E"))
    for changes, row in zip(table, found.rows, strict=True):
        try:
            sheet = single(changes, example)
        except platetrace.InputError as error:
            assert (row["verdict"], row["error"].split(":")[0].split(" =")[0]) == (
                "error",
                str(error).split(":")[0].split(" =")[0],
            )
            continue
        assert (row["verdict"], row["utilisation"]) == (sheet.verdict, sheet.utilisation)
        steps = [each for each in sheet.record()["steps"] if each["kind"] == "verification"]
        assert sorted(each["value"] for each in steps) == sorted(
            v for k, v in list(row.items())[len(changes) + 4 : -2] if v is not None and k != result
        )
        assert all(each in row["warnings"] or each in found.warnings for each in sheet.warnings)
        if result in row:
            assert row[result] == pytest.approx(sheet[result].m, rel=1e-14)


@pytest.mark.slow
def test_loads_are_replayed_and_not_calculated_anew(monkeypatch):
    calls, calculate = [], running.calculate
    monkeypatch.setattr(running, "calculate", lambda *given: calls.append(1) or calculate(*given))
    rng = random.Random(1)
    platetrace.batch(
        GIRDER,
        [
            {"M_Ed [kNm]": rng.uniform(100, 5000), "V_Ed [kN]": rng.uniform(0, 2000)}
            for _ in range(1000)
        ],
    )
    assert 0 < len(calls) < 50


def test_a_bad_row_is_reported_and_stays_in_the_results(tmp_path):
    (table := tmp_path / "t.csv").write_text(
        "name;M_Ed [kNm];t_w [mm]\nA;1000;12\nB;lots;12\n\nC;1.500;12\nD;9000;-1\nE;9000;12\n"
    )
    result = CliRunner().invoke(
        app,
        [
            "batch",
            str(GIRDER),
            str(table),
            "-o",
            str(tmp_path / "r.csv"),
            "--sheet",
            str(tmp_path / "g.txt"),
        ],
    )
    assert result.exit_code == 2
    assert 'row 2 (line 3, B): M_Ed = "lots": not a number' in result.stderr
    assert 'row 3 (line 5, C): M_Ed = "1.500": 1.500 can mean 1500' in result.stderr
    rows = list(csv.DictReader(io.StringIO((tmp_path / "r.csv").read_text("utf-8-sig"))))
    assert [row["verdict"] for row in rows] == ["pass", "error", "error", "error", "fail"]
    assert "M_Ed = 9000 kNm" in (tmp_path / "g.txt").read_text("utf-8")


@pytest.mark.slow
@pytest.mark.parametrize(("moment", "status"), [(1000, 0), (9000, 1)])
def test_the_status_is_that_of_the_worst_row(tmp_path, moment, status):
    (table := tmp_path / "t.csv").write_text(f"name,M_Ed [kNm]\n../a,10\nb,{moment}\n")
    words = [
        "batch",
        str(GIRDER),
        str(table),
        "--sheets",
        str(tmp_path / "all"),
        "--sheets-as",
        "txt",
    ]
    assert CliRunner().invoke(app, words).exit_code == status
    assert sorted(each.name for each in (tmp_path / "all").iterdir()) == ["1-a.txt", "2-b.txt"]


def test_other_columns_are_carried_through_as_text(tmp_path):
    found = batch(tmp_path, "name,M_Ed [kNm],tw [mm],verdict\n=1+1,-10,@x,#N/A\n")
    assert found.warnings[:2] == [
        "The column tw [mm] is no input, and is carried through. Did you mean t_w?",
        "The column verdict is no input, and is carried through.",
    ]
    found.save(tmp_path / "r.csv", tmp_path / "r.xlsx")
    assert (
        (tmp_path / "r.csv")
        .read_text("utf-8-sig")
        .split("\n")[1]
        .startswith("1,'=1+1,-10,'@x,#N/A,pass")
    )
    cells = openpyxl.load_workbook(tmp_path / "r.xlsx").active[2][1:5]
    assert [(each.value, each.data_type) for each in cells] == [
        ("=1+1", "s"),
        (-10, "n"),
        ("@x", "s"),
        ("#N/A", "s"),
    ]


def test_a_workbook_reads_like_csv_and_a_formula_needs_its_value(tmp_path):
    book = openpyxl.Workbook()
    for row in (
        ["Loads"],
        [],
        ["name", "M_Ed [kNm]", "V_Ed [kN]"],
        ["Stütze 1", 3000, 900.5],
        ["Feld", "-1234,5", 80],
        ["x", 1.125, 0],
        ["y", "=B4*2", 0],
    ):
        book.active.append(row)
    book.save(tmp_path / "t.xlsx")
    found = platetrace.batch(GIRDER, tmp_path / "t.xlsx")
    assert found.rows[:2] == batch(tmp_path, CLEAN).rows
    assert found.rows[2]["M_Ed [kNm]"] == 1.125
    assert "formula without a saved value" in found.errors[4]


def test_a_row_can_change_a_stiffener_a_word_and_what_the_case_lacks():
    case = tomllib.loads((scratch.EXAMPLES / "stiffened-panel.toml").read_text("utf-8"))
    thickness = case["input"].pop("t")
    (row,) = platetrace.batch(
        case, [{"t": thickness, "stiffener_2.h [cm]": 12, "steel": "s235"}]
    ).rows
    stiffeners = case["input"]["stiffeners"]
    changes = {"f_y": "235 MPa", "stiffeners": [stiffeners[0], stiffeners[1] | {"h": "120 mm"}]}
    assert (
        row["utilisation"] == single(changes, scratch.EXAMPLES / "stiffened-panel.toml").utilisation
    )


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "no column is headed by an input"),
        ("x,y\n1,2", "Its first line holds x, y"),
        ("M_Ed [kNm]\n", "0 rows"),
        ("M_Ed\n100", r"no unit. Head it M_Ed \[kNm\]"),
        ("M_Ed [kN]\n100", "wrong kind of unit"),
        ("M_Ed [kNm],m_ed [kNm]\n1,2", "two columns give M_Ed"),
        ("M_Ed [kNm]\n" + "1\n" * 400_001, "limit of 200000 rows"),
        (b"PK\x03\x04", "a spreadsheet"),
    ],
    ids=range(8),
)
def test_a_table_that_cannot_be_used_is_refused(tmp_path, content, words):
    with pytest.raises(platetrace.InputError, match=words):
        batch(tmp_path, content)


def test_a_row_without_any_input_is_bad_and_does_not_pass_on_the_cases_loads(tmp_path):
    (tmp_path / "loads.csv").write_text(CLEAN + "End of table,,\n", "utf-8")
    found = platetrace.batch(GIRDER, tmp_path / "loads.csv")
    assert found.errors == {3: "every input cell is empty, so this is no load case."}


def test_a_header_may_have_a_raised_power():
    (row,) = platetrace.batch(
        scratch.EXAMPLES / "plate.toml", [{"sigma_Ed [kN/cm²]": 10}], results=["sigma_Ed"]
    ).rows
    assert row["sigma_Ed [MPa]"] == 100
