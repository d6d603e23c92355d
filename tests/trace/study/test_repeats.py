"""An entry of a list that stands for several parts, in each command."""

import re

import pytest

import platetrace
import scratch

RIB = {"shape": "flat", "h": "160 mm", "t": "16 mm"}
ENTRY = RIB | {"y": "400 mm", "count": 3, "spacing": "400 mm"}
LAST = RIB | {"y": "1600 mm"}
PANEL = {"a": "3000 mm", "b": "2000 mm", "t": "10 mm", "f_y": "355 MPa", "sigma_Ed": "150 MPa"}


def case(*stiffeners, **more):
    return {"check": "stiffened-panel", "input": PANEL | more | {"stiffeners": list(stiffeners)}}


def utilisation(**change):
    return platetrace.run(case(ENTRY | change, LAST)).utilisation


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"count": 2.5}, "stiffener_2.count = 2.5: expected a whole number"),
        ({"count": 0}, "stiffener_2.count = 0: must be at least 1"),
        ({"count": True}, "stiffener_2.count = true"),
        ({"count": 200}, "stiffeners: with each count they are more than 200"),
        ({"count": 10**11}, "stiffeners: with each count they are more than 200"),
        ({"count": None}, "stiffener_2.count: missing, but needed with spacing"),
        ({"spacing": None}, "stiffener_2.spacing: missing"),
        ({"spacing": "0 mm"}, "stiffener_2.spacing: must not be 0"),
        ({"spacing": "-300 mm"}, "they put the last at y = -200 mm, but it must be greater than 0"),
        ({"spacing": "900 mm"}, "stiffener_4.y = 2200 mm: the stiffener, 16 mm wide, does not lie"),
    ],
)
def test_a_faulty_entry_is_refused(change, message):
    with pytest.raises(platetrace.InputError, match=re.escape(message)):
        platetrace.run(case(LAST, ENTRY | change))


def test_later_entries_are_numbered_on():
    with pytest.raises(platetrace.InputError, match=r"stiffener_4\.h = "):
        platetrace.run(case(ENTRY, LAST | {"h": "tall"}))


def test_a_slip_in_the_spacing_is_blamed_on_it_alone():
    with pytest.raises(platetrace.InputError) as raised:
        platetrace.run(case(ENTRY | {"spacing": "400 m"}))
    (slip,) = (each for each in raised.value.faults if "Did you mean" in each)
    assert slip.startswith("stiffener_1.spacing = 400 m") and slip.endswith("400 mm?")


def test_a_slip_in_an_entry_is_told_once():
    sheet = platetrace.run(case(ENTRY | {"t": "0.2 mm"}, LAST))
    assert len([each for each in sheet.warnings if ".t = 0.2 mm" in each]) == 1


@pytest.mark.slow
def test_ten_like_ribs_take_one_row_in_each_table():
    text = str(platetrace.run(case(ENTRY | {"count": 10}, b="4400 mm"))).replace("\u00a0", " ")
    assert text.count("st1 … st10") == 2 and "st1 … st10 (10 ×)" in text
    assert not re.search(r"^\W*st[2-9] ", text, re.MULTILINE)


@pytest.mark.slow
def test_a_saved_sheet_is_verified_and_runs_again(tmp_path):
    sheet = platetrace.run(case(ENTRY, LAST))
    for name in "sheet.pdf", "sheet.json", "sheet.html":
        sheet.save(tmp_path / name)
        assert platetrace.verify(tmp_path / name)
        assert platetrace.run(tmp_path / name).record() == sheet.record()
    assert list(scratch.trace_faults(sheet.record())) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("key", "typed"),
    [
        ("t", ["16 mm", "16.2 mm", "16.4 mm"]),
        ("spacing", ["400 mm", "401 mm", "402 mm"]),
        ("count", [3, 2, 1]),
    ],
)
def test_a_load_table_and_a_sweep_change_every_part_of_the_entry(key, typed):
    expected = [utilisation(**{key: each}) for each in typed]
    name = f"stiffener_1.{key}"
    rows = platetrace.batch(case(ENTRY, LAST), [{name: each} for each in typed]).rows
    assert [each["utilisation"] for each in rows] == pytest.approx(expected)
    rows = platetrace.sweep(case(ENTRY, LAST), {name: typed}, results=["utilisation"]).rows
    assert sorted(each["utilisation"] for each in rows) == pytest.approx(sorted(expected))


@pytest.mark.slow
def test_an_entry_is_named_after_its_first_part():
    rows = platetrace.sweep(
        case(ENTRY, LAST), {"stiffener_4.h": ["150 mm"]}, results=["stiffener_4.A"]
    ).rows
    assert 2400 in rows[0].values()
    with pytest.raises(platetrace.InputError, match="this part repeats stiffener_1"):
        platetrace.sweep(case(ENTRY, LAST), {"stiffener_2.h": ["150 mm"]})


@pytest.mark.slow
def test_sensitivity_moves_every_part_of_the_entry():
    rows = platetrace.sensitivity(case(ENTRY, LAST), "A_sl").rows
    found = {each["input"]: each["percent_per_percent"] for each in rows}
    assert (found["stiffener_1.h"], found["stiffener_4.h"]) == pytest.approx((0.75, 0.25))
    rows = platetrace.sensitivity(case(ENTRY, LAST), "subpanel_3.b_bar").rows
    found = {each["input"]: each["percent_per_percent"] for each in rows}
    assert found["stiffener_1.spacing"] == pytest.approx(400 / 384)


@pytest.mark.slow
def test_solve_why_and_diff_take_a_count():
    start = case(ENTRY | {"count": 4}, sigma_Ed="190 MPa")
    least = int(platetrace.solve(start, "stiffener_1.count").value)
    verdicts = [
        platetrace.run(case(ENTRY | {"count": n}, sigma_Ed="190 MPa")).verdict
        for n in (least - 1, least)
    ]
    assert verdicts == ["fail", "pass"]
    assert str(platetrace.why(start))
    rows = platetrace.diff(case(ENTRY), case(ENTRY | {"count": 4})).rows
    assert "stiffener_1.count" in [each["name"] for each in rows]
