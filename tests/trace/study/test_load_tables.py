"""Tables as analysis programs export them. Expected values are those of single runs."""

import csv
import io
import json
import re
import shlex
import tomllib
import zipfile

import openpyxl
import pytest
from typer.testing import CliRunner

import platetrace
import scratch
from calctrace.sheets.check import Number
from platetrace.__main__ import app
from platetrace.program import PROGRAM

GIRDER = scratch.EXAMPLES / "girder.toml"
CASE = tomllib.loads(GIRDER.read_text("utf-8"))
MAPPED = {"M_Ed": "My", "V_Ed": "Vz", "N_Ed": "-N"}
HEAD = "name,M_Ed [kNm],V_Ed [kN]\n"


def single(**changes):
    return platetrace.run(CASE | {"input": CASE["input"] | changes})


@pytest.fixture(scope="module")
def loaded():
    return single(M_Ed="7000 kNm", V_Ed="1500 kN", N_Ed="800 kN").utilisation


@pytest.fixture
def table(tmp_path):
    def written(content=None, merged=(), **sheets):
        if content is not None:
            (path := tmp_path / "t.csv").write_text(content, "utf-8")
            return path
        book = openpyxl.Workbook()
        book.remove(book.active)
        for title, rows in sheets.items():
            sheet = book.create_sheet(title)
            sheet.sheet_state = "hidden" if title == "hidden" else "visible"
            for row in rows:
                sheet.append(row)
        for each in merged:
            book.worksheets[0].merge_cells(each)
        book.save(path := tmp_path / "t.xlsx")
        return path

    return written


def run(path, *words, case=GIRDER):
    return CliRunner().invoke(app, ["batch", str(case), str(path), *map(str, words)])


def utilisations(path, **more):
    return [row["utilisation"] for row in platetrace.batch(GIRDER, path, **more).rows]


EXPORTS = {
    "units in the header": "LC;N [kN];Vy [kN];Vz [kN];My [kNm]\n7;-800.0;0.00;1500.00;7000.00\n",
    "capitals and a hyphen": "N (KN),VZ (KN),MY (KN-m)\n-800,1500,7000\n",
    "a star": "N (kN),Vz (kN),My (kN*m)\n-800,1500,7000\n",
    "a point": "N (kN),Vz (kN),My (kN.m)\n-800,1500,7000\n",
    "no brackets": "Beam\tN kN\tVz kN\tMy kNm\n3\t-800\t1500\t7000\n",
    "other units": "N [MN],Vz [N],My [kNcm]\n-0.8,1500000,700000\n",
    "a row of units": "Forces of frames,,,,\nFrame,Kind,N,Vz,My\nText,Text,KN,KN,KN-m\n"
    "1,Max,-800,1500,7000\n",
    "German, with a title": "Brücke;Träger links\n\nLK;x;N;Vz;My\n;[m];[kN];[kN];[kNm]\n"
    "LK1;0,000;-800,00;1.500,00;7.000,00\n",
    "merged headers": "Member;Forces [kN];;;Moments [kNm];\nNo.;N;Vy;Vz;MT;My\n"
    "1;-800;0;1500;-;7000\n",
    "units in the cells": "N,Vz,My\n−800 kN,1.5 MN,7000 kNm\n",
    "a number in the title": "Project:,4711\nLC,N [kN],Vz [kN],My [kNm]\nMax My,-800,1500,7000\n",
}


@pytest.mark.slow
@pytest.mark.parametrize("content", EXPORTS.values(), ids=EXPORTS)
def test_an_export_is_refused_until_its_columns_are_named(table, loaded, content):
    refusal = run(table(content))
    assert refusal.exit_code == 2
    assert re.search(r"--column N_Ed=-N\n.*--column M_Ed=M[yY]\n", refusal.stderr, re.S)
    assert utilisations(table(content), columns=MAPPED) == [loaded]


def test_merged_cells_of_a_workbook_hold_for_all_that_they_span(table, loaded):
    rows = [
        ["Member", "Forces [kN]", None, "Moments [kNm]", None],
        [None, "N", "Vz", "My", "Mz"],
        [1, -800, 10, 10, 0],
        [None, None, 1500, 7000, 0],
    ]
    path = table(merged=("A1:A2", "B1:C1", "D1:E1", "A3:A4", "B3:B4"), loads=rows)
    assert utilisations(path, columns=MAPPED)[1] == loaded


SPELLINGS = "M_y_Ed V_z_Ed N_Ed", "My,Ed Vz,Ed N,Ed", "MEd VEd NEd", "M_y,Ed V_z,Ed n_ed"


@pytest.mark.parametrize("names", [each.split() for each in SPELLINGS], ids=SPELLINGS)
def test_the_eurocodes_spellings_are_read_everywhere(loaded, names):
    loads = dict(zip(names, ("7000 kNm", "1500 kN", "800 kN"), strict=True))
    assert utilisations([loads]) == [loaded]
    others = {key: each for key, each in CASE["input"].items() if key not in ("M_Ed", "V_Ed")}
    assert platetrace.run(CASE | {"input": others | loads}).utilisation == loaded


def test_stresses_may_be_spelt_in_greek_but_tgl_takes_no_design_value():
    panel = {"a": "3 m", "b": "2 m", "t": "14 mm", "f_y": "355 MPa"}
    spelt = platetrace.reduced_stress(**panel, **{"σx,Ed": "90 MPa", "τ_Ed": "40 MPa"})
    plain = platetrace.reduced_stress(**panel, sigma_x="90 MPa", tau="40 MPa")
    assert spelt.utilisation == plain.utilisation
    with pytest.raises(platetrace.InputError, match=r"tau_Ed .* looks like a load"):
        platetrace.batch(scratch.EXAMPLES / "tgl-plate.toml", [{"t [mm]": 9, "tau_Ed [MPa]": 9}])


@pytest.mark.parametrize("key", ["My", "M_x_Ed", "V_y_Ed", "M3"])
def test_no_other_axis_is_suggested(key):
    with pytest.raises(platetrace.InputError, match="The main loads are") as refusal:
        single(**{key: "1 kNm"})
    assert "Did you mean" not in str(refusal.value)


def test_two_spellings_of_one_load_are_refused():
    with pytest.raises(platetrace.InputError, match="M_Ed is given twice"):
        single(M_y_Ed="1 kNm")


def test_every_force_and_stress_is_a_load_or_known_to_be_none():
    others = re.compile(r"f_.*|E|sigma_F.*|.*_(cr|ki|Rd)(_.)?")
    for check in PROGRAM.checks:
        for each in check.inputs:
            if isinstance(each, Number) and each.symbol.unit.printed in ("kN", "kNm", "MPa"):
                assert bool(each.load) != bool(others.fullmatch(each.key)), (check.name, each.key)


UNREAD = [
    *(
        "My",
        "MY [kNm]",
        "M3",
        "P",
        "Fx",
        "V_y_Ed [kN]",
        "Qz",
        "Mt",
        "Moment-y",
        "Axial",
        "Querkraft",
    ),
    *("σ_x", "sigma_v [MPa]", "S11", "tau", "M_Sd", "Crane [kN]", "ULS My", "N [t]", "Mymax"),
]


@pytest.mark.slow
@pytest.mark.parametrize("header", UNREAD)
def test_an_unread_load_stops_the_run_unless_it_is_zero_or_ignored(table, header):
    def with_cell(cell):
        return table(f"V_Ed [kN],{header}\n900,0\n900,{cell}\n")

    for cell in ("12", "-0.01", "1e-3", "#REF!"):
        with pytest.raises(platetrace.InputError, match="looks like a load"):
            utilisations(with_cell(cell))
    for cell in ("0", "-0.00", "", "-", "0.0E+05"):
        assert len(utilisations(with_cell(cell))) == 2
    ignored = platetrace.batch(GIRDER, with_cell("12"), ignore=[header])
    assert f"left out, as asked: {header}" in " ".join(ignored.sheet().warnings)


OTHERS = "NR", "No.", "x [m]", "Xi", "LC", "Station", "M_Rd [kNm]", "eta_M", "T [°C]", "fy [MPa]"


@pytest.mark.slow
@pytest.mark.parametrize("header", OTHERS)
def test_any_other_column_is_carried_through_with_its_warning(table, header):
    found = platetrace.batch(GIRDER, table(f"V_Ed [kN],{header}\n900,12\n"))
    assert f"The column {header} is no input" in found.warnings[0]
    assert found.rows[0][header] == "12"


LOST = {
    "a second header": (f"{HEAD}a,1,1\n\nname,M_Ed [MNm],V_Ed [MN]\nb,9,1\n", "line 4: a second"),
    "a wider one": (
        f"ULS\n{HEAD}a,9000,1\nname,M_Ed [kNm],V_Ed [kN],N_Ed [kN]\nb,1,1,1\n",
        "second",
    ),
    "other units": ("M_Ed,V_Ed\nkNm,kN\n1,1\nM_Ed,V_Ed\nMNm,MN\n9,1\n", "line 5: a second header"),
    "a foreign block first": (f"x,y,z,My [kNm]\n1,2,3,9000\n{HEAD}a,1,1\n", "second header"),
    "rows above": (f"a,9000,1\n{HEAD}b,1,1\n", "line 1: a, 9000, 1 stands above the header"),
    "a load in the title": (f"N_Ed = 5000 kN\n{HEAD}b,1,1\n", "stands above the header"),
    "the same with a colon": (f"N_Ed:,,,5000\n{HEAD}b,1,1\n", "stands above the header"),
    "a row above with a colon": (f"LF 1:,9000,1\n{HEAD}b,1,1\n", "stands above the header"),
    "a ditto mark": ('M_Ed [kNm],note\n1,"\n9000,"\n2,x\n', "line 2: a quotation mark"),
    "a quotation that stays open": ('note,M_Ed [kNm]\n"a,9000\nb,1\n', "a quotation mark"),
    "no header": ("M_Ed [kNm],,V_Ed [kN]\n1,-9000,1\n", "column 2 holds numbers beside M_Ed"),
    "forces under any name": ("M_Ed [kNm],crane\n1,500 kN\n", "crane looks like a load"),
    "a word of another meaning": ("Location,M_Ed [kNm]\npier 2,1\n", "--ignore Location"),
}


@pytest.mark.parametrize(("content", "words"), LOST.values(), ids=LOST)
def test_a_load_that_would_be_lost_stops_the_run(table, content, words):
    with pytest.raises(platetrace.InputError, match=words):
        utilisations(table(content))


def test_a_row_of_totals_is_read_with_a_warning(table):
    found = platetrace.batch(GIRDER, table(f"{HEAD}a,1000,10\nb,2000,10\nSumme,3000,20\n"))
    assert len(found) == 3 and "If it is a total" in found.warnings[0]


def test_a_header_may_be_repeated_on_each_page(table):
    page = "name,M_Ed,V_Ed\n,kNm,kN\n"
    paged = utilisations(table(f"{page}a,1000,10\n{page}b,9000,10\n"))
    assert paged == utilisations(table(f"{HEAD}a,1000,10\nb,9000,10\n"))


ENVELOPES = {
    "side by side": "name,max M_Ed [kNm],min M_Ed [kNm],V_Ed [kN]\nx,2000,-9000,900\n",
    "after the name": "name,M_Ed max [kNm],M_Ed min [kNm],V_Ed [kN]\nx,2000,-9000,900\n",
    "beside the input": "name,M_Ed [kNm],min M_Ed [kNm],V_Ed [kN]\nx,2000,-9000,900\n",
    "in a second row": "name,M_Ed [kNm],,V_Ed [kN]\n,max,min,\nx,2000,-9000,900\n",
    "in a row above": ",max,min,\nname,M_Ed [kNm],M_Ed [kNm],V_Ed [kN]\nx,2000,-9000,900\n",
}


@pytest.mark.slow
@pytest.mark.parametrize("content", ENVELOPES.values(), ids=ENVELOPES)
def test_the_words_to_paste_give_a_row_for_each_extreme(table, content):
    words = shlex.split(re.search(r"\n +(--column.*)", run(table(content)).stderr)[1])
    result = run(table(content), *words)
    rows = list(csv.DictReader(io.StringIO(result.stdout)))
    assert result.exit_code == 1
    assert [float(row["utilisation"]) for row in rows] == [
        single(M_Ed=each).utilisation for each in ("2000 kNm", "-9000 kNm")
    ]
    assert "min" in rows[1]["columns"]


def test_each_worksheet_with_the_same_header_is_read(table):
    head = ["name", "M_Ed [kNm]"]
    path = table(ULS=[head, ["a", 10]], notes=[["by"], ["us"]], ALS=[head, ["b", 9000]])
    found = platetrace.batch(GIRDER, path)
    assert [(row["worksheet"], row["verdict"]) for row in found.rows] == [
        ("ULS", "pass"),
        ("ALS", "fail"),
    ]
    assert found.describe(2) == "row 2 (ALS, line 2, b)"
    assert "Worksheets that are not read: notes." in found.warnings


@pytest.mark.slow
@pytest.mark.parametrize(
    ("title", "rows"),
    [
        ("other", [["My [kNm]"], [9000]]),
        ("hidden", [["name", "M_Ed [kNm]"], ["b", 9000]]),
        ("headless", [["b", 9000]]),
        ("titled", [["More"], ["b", 9000]]),
        ("turned", [["M_Ed [kNm]", 9000, 10]]),
        ("late", [*[["text"]] * 31, ["name", "M_Ed [kNm]"], ["b", 9000]]),
    ],
)
def test_another_worksheet_with_loads_stops_the_run(table, title, rows):
    path = table(ULS=[["name", "M_Ed [kNm]"], ["a", 10]], **{title: rows})
    assert f"--ignore {title}" in run(path).stderr
    assert run(path, "--ignore", title).exit_code == 0


def test_ignore_takes_only_what_it_names_best(table):
    head, rows = ["My [kNm]", "MT [kNm]"], [[9000, 5]]
    path = table(**{"LC": [head, [1, 5]], "LC (2)": [head, *rows], "MT": [head, *rows]})
    found = platetrace.batch(GIRDER, path, columns={"M_Ed": "My"}, ignore=["LC", "MT"])
    assert [row["worksheet"] for row in found.rows] == ["LC (2)", "MT"]
    with pytest.raises(platetrace.InputError, match=r"N \(ULS\) looks like a load"):
        utilisations(table("M_Ed [kNm],N (SLS),N (ULS)\n1,1,9\n"), ignore=["N (SLS)"])


def test_a_note_may_have_two_lines_and_any_column_with_a_unit_shows_the_decimal_mark(table):
    path = table('x [m];M_Ed [kNm];note\n1,25;934,567;"see page 3,\nbelow"\n')
    assert platetrace.batch(GIRDER, path).rows[0]["M_Ed [kNm]"] == 934.567


def test_a_shear_is_not_offered_as_an_axial_force(table):
    said = run(table("Shear-z (kN)\n900\n")).stderr
    assert "--column V_Ed=Shear-z" in said and "N_Ed=" not in said


def test_what_qualifies_another_rows_verdict_stands_beside_the_governing_one():
    case = CASE | {"own": [{"lines": "abs(V_Ed) < 1000*kN"}]}
    rows = [(4500, 10), (100, 1100), (-3000, 10)]
    found = platetrace.batch(case, [{"M_Ed [kNm]": M, "V_Ed [kN]": V} for M, V in rows])
    said = " ".join(str(found.sheet(1).summary()).split())
    assert "1 own verification NOT satisfied · 1 doubtful input" in said
    assert "NOT satisfied in row 2 of" in said and "doubtful in row 3 of" in said


def with_cells(path, cells):
    """The workbook with these cells at the end of its second row."""
    with zipfile.ZipFile(io.BytesIO(path.read_bytes())) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            new.writestr(
                name, old.read(name).replace(b"</row></sheetData>", cells + b"</row></sheetData>")
            )
    return path


def test_formats_far_out_are_skipped_and_a_value_there_is_refused(table):
    rows = [["M_Ed [kNm]"], [9000]]
    expected = utilisations(table(loads=rows))
    assert utilisations(with_cells(table(loads=rows), b'<c r="XFD2" s="0"/>')) == expected
    with pytest.raises(platetrace.InputError, match="XFD2 lies past ZZ"):
        utilisations(with_cells(table(loads=rows), b'<c r="XFD2"><v>1</v></c>'))


def test_an_empty_cell_keeps_the_place_of_one_that_states_none(table):
    rows = [["M_Ed [kNm]", "N_Ed [kN]", "V_Ed [kN]"], [9000]]
    found = platetrace.batch(GIRDER, with_cells(table(loads=rows), b'<c s="0"/><c><v>7</v></c>'))
    assert found.rows[0]["V_Ed [kN]"] == 7


@pytest.mark.slow
@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--column", "My"], "expected INPUT=HEADER"),
        (["--column", "My=M_Ed"], "An input stands before the ="),
        (["--column", "M_Ed=Myy"], "no such column. Did you mean My?"),
        (["--column", "V_Ed=My"], "wrong kind of unit"),
        (["--column", "M_Ed=My [MNm]"], "the table has it in kNm"),
        (["--column", "location=-LC"], "has no sign"),
        (["--column", "M_Ed=My", "--ignore", "My"], "ignored too"),
        (["--column", "M_Ed=My", "--ignore", "etta"], "no column or worksheet has that name"),
    ],
)
def test_a_wrong_mapping_is_named(table, words, said):
    result = run(table("LC,My [kNm]\n1,9000\n"), *words)
    assert (result.exit_code, said in result.stderr) == (2, True), result.stderr


def test_a_mapping_can_give_the_unit_and_the_label_and_displaces_no_load_in_silence(table):
    found = platetrace.batch(
        GIRDER, table("LK,My\nwind,7\n"), columns={"M_Ed": "My [MNm]", "name": "LK"}
    )
    assert found.rows[0]["utilisation"] == single(M_Ed="7000 kNm").utilisation
    assert found.describe(1) == "row 1 (line 2, wind)"
    with pytest.raises(platetrace.InputError, match=r"M_Ed \[kNm\] looks like a load"):
        utilisations(table("M_Ed [kNm],My [kNm]\n9000,1\n"), columns={"M_Ed": "My"})


@pytest.mark.slow
@pytest.mark.parametrize(
    ("cell", "meant"), [("5", -5), ("+5", -5), ("-5", 5), ("− 5", 5), ("0.0", 0), ("-1e2 kN", 100)]
)
def test_a_minus_reverses_the_sign_however_it_is_written(cell, meant):
    found = platetrace.batch(GIRDER, [{"N [kN]": cell}], columns={"N_Ed": "-N"})
    assert found.sheet()["N_Ed"].m == meant


def test_a_stray_input_in_a_foreign_table_is_named(table):
    path = table("My [kNm],eta\n3000,1.05\n")
    assert "--ignore eta" in run(path).stderr
    found = platetrace.batch(GIRDER, path, columns={"M_Ed": "My"})
    assert any("is read as the input eta" in each for each in found.sheet().warnings)


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
def test_the_results_and_the_sheet_tell_of_mapping_warnings_and_bad_rows(table, tmp_path, language):
    path = table("LC,N [kN],Vz [kN],My [kNm]\n1,-800,,2000\n2,-800,100,lots\n")
    found = platetrace.batch(CASE | {"language": language}, path, columns=MAPPED)
    outputs = [tmp_path / f"r.{ending}" for ending in ("csv", "json", "xlsx")]
    found.save(*outputs)
    cells = " ".join(
        str(each) for row in openpyxl.load_workbook(outputs[2]).active.values for each in row
    )
    sheet = " ".join(str(found.sheet()).split())
    for text in (outputs[0].read_text("utf-8"), outputs[1].read_text("utf-8"), cells, sheet):
        for said in (*found.notes, *found.warnings, "lots"):
            assert said in text
    reversal, sign, missed = {
        "en": ("N_Ed from N [kN] with its sign reversed", "compression is positive", "not made"),
        "de": ("N_Ed aus N [kN] mit umgekehrtem Vorzeichen", "Druck ist positiv", "nicht geführt"),
    }[language]
    assert reversal in sheet and sign in sheet and "F_Ed = 300 kN" in found.notes[1]
    assert (
        found.sheet().verdict == "pass" and missed in str(found.sheet().summary()).split("\n\n")[0]
    )


@pytest.mark.slow
def test_a_rows_sheet_verifies_and_forgets_the_table_under_other_inputs(table, tmp_path):
    found = platetrace.batch(GIRDER, table(f"{HEAD}a,2000,100\nb,lots,1\n"))
    found.sheet().save(saved := tmp_path / "a.html")
    assert platetrace.verify(saved)
    assert platetrace.run(saved).warnings == found.sheet().warnings
    assert (
        found.sheet().record()["fingerprint"]
        == (single(M_Ed="2000 kNm", V_Ed="100 kN").record()["fingerprint"])
    )
    assert "table" not in platetrace.solve(saved, "t_w").sheet.record()["case"]


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["pdf", "html", "docx", "tex", "md", "ipynb", "json", "txt"])
def test_no_sheet_is_left_of_a_row_that_has_gone_bad(table, tmp_path, ending):
    plate, folder = scratch.EXAMPLES / "plate.toml", tmp_path / "all"
    words = "--sheets", folder, "--sheets-as", ending
    run(table("name,t [mm]\na,10\nb,11\nc,12\n"), *words, case=plate)
    (folder / f"2-mine.{ending}").write_text("my own notes")
    result = run(table("name,t [mm]\na,10\nb,thick\n"), *words, case=plate)
    names = sorted(each.stem for each in folder.glob(f"*.{ending}"))
    assert names == ["1-a", "2-mine", "3-c"]
    assert f"removed: 2-b.{ending}." in result.stderr
    assert f"may be out of date: 3-c.{ending}." in result.stderr


def test_the_outputs_are_written_together_and_spare_the_table(table, tmp_path):
    path, same = table(f"{HEAD}a,2000,100\n"), tmp_path / "same.json"
    assert "two outputs" in run(path, "-o", tmp_path / "r.csv", "-o", same, "--sheet", same).stderr
    assert sorted(each.name for each in tmp_path.iterdir()) == ["t.csv"]
    with pytest.raises(platetrace.InputError, match="would overwrite this input file"):
        platetrace.batch(GIRDER, path).save(path)


def test_a_workbook_of_results_holds_what_json_does(table, tmp_path):
    columns = ",".join(f"c{number}" for number in range(30))
    path = table(f"{columns},name,M_Ed [kNm]\n" + "7," * 30 + "<a> & _x0041_ 😀,1e-7\n")
    platetrace.batch(GIRDER, path).save(tmp_path / "r.xlsx", tmp_path / "r.json")
    (expected,) = json.loads((tmp_path / "r.json").read_text("utf-8"))
    head, row = openpyxl.load_workbook(tmp_path / "r.xlsx").active.values
    assert dict(zip(head, row, strict=True)) == {
        key: None if each == "" else each for key, each in expected.items()
    }
