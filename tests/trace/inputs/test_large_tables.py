"""The quick way through a bridge's table of forces, and the limits of its size."""

import itertools

import pytest

import platetrace
from calctrace.base import InputError
from calctrace.inputs.tables import grouped_table
from calctrace.inputs.tables.load_cases import Cells
from calctrace.inputs.tables.load_table import Limits, read_table
from calctrace.inputs.tables.table_columns import Matching
from calctrace.sheets.external import COUNTING, READING
from mechanics.beams import two_spans
from platetrace.checks.eurocode.bridge_inputs import INPUTS
from platetrace.procedures.bridge import panels

FORCES = next(each for each in INPUTS if each.key == "forces")
FIELDS = {each.key: each for each in FORCES.columns}
CELLS = (
    *("0", "-0", "-0,00", "-0.00", "12", "-7", "1,500", "1.500", "-2,25", "2.25", "0,125", "007"),
    *("1234,567", "1.234,5", "1,234.5", "1.234E+03", "-1,234e-02", "1e-30", "1e30", "3 kNm", "+4"),
    *("0.30000000000000004", "123456789012.12345678901234567", "5.", ",5", "nan", "-", "1 000"),
)


def read(folder, text, language="en"):
    (folder / "forces.csv").write_text(text, "utf-8")
    return grouped_table.read_grouped("forces.csv", FORCES, folder, language)[0]


@pytest.mark.slow
@pytest.mark.parametrize("shown", ["1", "1,5", "1.5"])
def test_a_cell_that_is_read_quickly_is_read_as_any_other(tmp_path, shown):
    count, path = 0, tmp_path / "forces.csv"
    for cell, language, sign in itertools.product(CELLS, ("en", "de"), ("", "-")):
        path.write_text(f"x [m];My [kNm]\n{shown};{cell}\n", "utf-8")
        table = read_table(path, Matching(FIELDS, {"M_Ed": f"{sign}My"}, ()))
        cells, [entry] = Cells(FIELDS, language, table), table.entries
        reading = next(each for each in entry.readings if each.input == "M_Ed")
        if (quick := cells.quick_reader(reading)(cell)) is not None:
            count += 1
            assert repr(quick) == repr(cells.read(entry).numbers["M_Ed"]), cell
    assert count > 40


def test_quick_rows_and_others_keep_their_order(tmp_path):
    text = "name;x [m];M_Ed [kNm];V_Ed [kN]\nA;0;1,5;2\nB;0;7;8\nA;1;3 MNm;4\nA;2;1.000,5;6\n"
    cases = read(tmp_path, text).cases
    assert list(cases) == ["A", "B"]
    assert cases["A"] == {
        "x": [0, 1000, 2000],
        "M_Ed": [1.5e6, 3e9, 1000.5e6],
        "V_Ed": [2e3, 4e3, 6e3],
    }


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("A;1;2", "line 3: V_Ed: the cell is empty"),
        (";1;2;3", "line 3: the load case has no name"),
        ("A;1;2;3;4", "more cells than the header"),
        ("A;1;1e30;3", "line 3: M_Ed"),
    ],
)
def test_a_faulty_row_among_quick_ones_is_refused(tmp_path, line, said):
    with pytest.raises(InputError, match=said):
        read(tmp_path, f"name;x [m];M_Ed [kNm];V_Ed [kN]\nA;0;1;2\n{line}\n")


@pytest.mark.parametrize(
    ("count", "said"),
    [
        (6, "6 rows under the header.* to 5"),
        (9, "10 lines are more than the limit of 5"),
    ],
)
def test_too_many_rows_are_refused_with_their_number(monkeypatch, tmp_path, count, said):
    monkeypatch.setattr(grouped_table, "LIMITS", Limits(1000, 5, 8))
    (path := tmp_path / "forces.csv").write_text("x [m];M_Ed [kNm];V_Ed [kN]\n" + "0;1;2\n" * count)
    with pytest.raises(InputError, match=f"forces: .*{said}"):
        platetrace.run(two_spans(forces=str(path)))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("language", "said"),
    [("en", r"on 11 panels make \d+ pairs; the limit is 10\."), ("de", "zulässig sind 10")],
)
def test_too_many_pairs_are_refused(monkeypatch, language, said):
    monkeypatch.setattr(panels, "MOST_PAIRS", 10)
    with pytest.raises(InputError, match=f"forces: .*{said}"):
        platetrace.run(two_spans() | {"language": language})


@pytest.mark.slow
def test_panels_in_several_lots_give_the_same_and_the_count_only_rises(monkeypatch):
    whole, counts, rows = platetrace.run(two_spans()).record()["parts"], [], []
    monkeypatch.setattr(panels, "_AT_ONCE", 12)
    counting = COUNTING.set(lambda *each: counts.append(each))
    reading = READING.set(lambda *each: rows.append(each))
    try:
        assert platetrace.run(two_spans()).record()["parts"] == whole
    finally:
        COUNTING.reset(counting), READING.reset(reading)
    assert counts == sorted(counts) and counts.index((11, 11)) == len(counts) - 1
    assert len(set(counts)) > 8
    assert rows == [(len(two_spans()["input"]["forces"]),) * 2]
