"""diff, solve and the other studies of a case that has parts."""

import re
import tomllib

import pytest
from typer.testing import CliRunner

import platetrace
import two_spans
from calctrace.base.errors import InputError
from calctrace.inputs.tables import saved_table
from calctrace.sheets import Parts
from calctrace.study import running
from platetrace.__main__ import app
from platetrace.checks.eurocode.bridge_inputs import INPUTS
from two_spans import case

pytestmark = pytest.mark.slow
FLAT = {"shape": "flat", "y": "300 mm", "h": "120 mm", "t": "12 mm"}


def of_kind(answer, kind):
    rows = (each for each in answer.rows if each["kind"] == kind)
    return {each["name"]: (each["before"], each["after"]) for each in rows}


def changed_parts(answer):
    found = of_kind(answer, "part").items()
    return {name.partition(":")[0]: each for name, each in found if name.endswith("utilisation")}


def verdicts(given):
    return [each["verdict"] for each in platetrace.run(given).record()["parts"]]


def test_a_plate_changes_the_panels_of_its_section_alone(tmp_path):
    answer = platetrace.diff(case(), case(pier={"t_w": "9 mm"}))
    assert of_kind(answer, "input") == {"sections.pier.t_w": (16, 9)}
    assert list(changed_parts(answer)) == ["panel 3, 8–12 m", "panel 4, 12–16 m"]
    assert of_kind(answer, "utilisation")["verdict"] == ("Passes", "Fails")
    answer.save(*(tmp_path / f"a.{each}" for each in ("pdf", "html", "docx", "csv")))


def test_the_same_bridge_has_no_change():
    answer = platetrace.diff(case(), case(a="4000 mm"))
    assert not changed_parts(answer) and "No input that decides a result differs" in str(answer)


def test_panels_are_matched_by_place_and_not_by_number():
    stations = [f"{each} m" for each in (2, 4, 8, 16, 20)]
    found = changed_parts(platetrace.diff(case(), case(a=None, stations=stations)))
    assert {name: [each == "–" for each in pair] for name, pair in found.items()} == {
        "panel 1, 0–2 m": [True, False],
        "panel 1, 0–4 m": [False, True],
        "panel 2, 2–4 m": [True, False],
    }


def test_forces_are_told_by_load_case_and_briefly():
    many = {f"LC{n}": n for n in range(1, 41)}
    answer = platetrace.diff(case(), case(forces=two_spans.rows({"heavy": 200} | many)))
    found = of_kind(answer, "input")
    assert found["forces.light"] == ("given", "–") and found["forces.LC40"] == ("–", "given")
    assert "changed" not in found["forces.heavy"] and len(str(answer).splitlines()) < 80


def test_a_changed_force_is_named_with_its_place():
    (rows := two_spans.rows())[6]["M_Ed [kNm]"] = -1900
    answer = platetrace.diff(case() | {"language": "de"}, case(forces=rows) | {"language": "de"})
    # 100·12²/8 = 1800 kNm.
    before, after = (" ".join(it.split()) for it in of_kind(answer, "input")["forces.light"])
    assert "1800 kNm at x = 12 m" in before and "1900 kNm at x = 12 m" in after
    assert "Geänderte Teile" in str(answer) and "kNm bei x = 12 m" in " ".join(str(answer).split())


def test_a_changed_place_is_named_with_its_row():
    (rows := two_spans.rows())[1]["x [m]"] = 3
    _, after = of_kind(platetrace.diff(case(), case(forces=rows)), "input")["forces.light"]
    assert " ".join(after.split()) == "x = 3 m in its row 2"


def printed_parts(answer):
    """Each row's cells, and whether its name is bold."""
    table = answer._repr_html_().partition("Geänderte Teile")[2].partition("</table>")[0]
    rows = [re.findall(r"<td.*?</td>", each, re.S) for each in table.split("<tr")]
    return [
        ([re.sub(r"<.*?>", "", each) for each in row], "<strong>" in row[0]) for row in rows if row
    ]


def test_parts_that_fail_stand_first_and_show_how_their_verdict_changed():
    first = with_stiffeners(field={"t_w": "5 mm"}) | {"language": "de"}
    second = with_stiffeners("8 mm") | {"language": "de"}
    rows = printed_parts(platetrace.diff(first, second))
    assert [(row[0], row[-1], is_bold) for row, is_bold in rows] == [
        ("Steife 4", "erfüllt → NICHT\u00a0erfüllt", True),
        *((f"Beulfeld {each}", "NICHT\u00a0erfüllt → erfüllt", False) for each in (1, 2, 5, 6)),
    ]


def test_the_parts_of_a_sheet_that_is_not_run_again_have_their_german_names(tmp_path, monkeypatch):
    monkeypatch.setattr(saved_table, "MOST_SAVED", 5)
    forces = two_spans.write_forces(table := tmp_path / "forces.csv")
    stations = [f"{each} m" for each in (2, 4, 6, 8, 16, 20)]
    first = with_stiffeners("30 mm", forces=forces, a=None, stations=stations)
    platetrace.run(first | {"language": "de"}).save(tmp_path / "a.json")
    table.unlink()
    answer = platetrace.diff(tmp_path / "a.json", with_stiffeners() | {"language": "de"})
    assert "nicht wiederholt" in " ".join(str(answer).split())
    assert "Steife 6 → Steife 4" in [row[0] for row, _ in printed_parts(answer)]


def test_the_headline_has_the_revision_where_one_is_given():
    answer = platetrace.diff(case(), case() | {"project": {"revision": "B"}})
    assert re.fullmatch(r"<From (\S+) to revision B \(\1\)>", repr(answer))


def least(section, key="t_w", **changes):
    found = platetrace.solve(case(**changes), f"{section}.{key}", step="1 mm")
    return round(found.value.m_as("mm")), found


def test_the_least_web_passes_in_all_its_panels_and_the_next_does_not(monkeypatch):
    runs, calculate = [], running.calculate

    def counted(given, *others, **named):
        runs.append(given.check.name)
        return calculate(given, *others, **named)

    monkeypatch.setattr(running, "calculate", counted)
    t_w, found = least("field")
    assert runs.count("bridge") <= 3 and "elsewhere" not in found.message
    assert found.sheet.record()["case"]["input"]["sections"]["field"]["t_w"] == f"{t_w} mm"
    assert "fail" not in verdicts(case(field={"t_w": f"{t_w} mm"}))
    assert "fail" in verdicts(case(field={"t_w": f"{t_w - 1} mm"}))


def test_a_load_case_that_does_not_govern_at_first_may_decide():
    # One has the greater moment, which decides for a thick web, and one the greater shear.
    rows = [
        each | {"V_Ed [kN]": each["V_Ed [kN]"] * (4 if each["name"] == "light" else 1)}
        for each in two_spans.rows()
    ]
    t_w, found = least("field", field={"t_w": "40 mm"}, forces=rows)
    first = platetrace.run(case(field={"t_w": "40 mm"}, forces=rows)).record()["parts"]
    assert {each["load_case"] for each in first[:2]} == {"heavy"} and "under light" in found.message
    assert "fail" not in verdicts(case(field={"t_w": f"{t_w} mm"}, forces=rows))[:2]
    assert "fail" in verdicts(case(field={"t_w": f"{t_w - 1} mm"}, forces=rows))[:2]


def test_another_section_that_fails_does_not_block_the_answer_but_is_named(tmp_path):
    weak = {"field": {"t_w": "5 mm"}}
    t_w, found = least("pier", **weak)
    assert t_w == least("pier")[0] and found.sheet.verdict == "fail"
    assert "still fails elsewhere" in found.message and "Section field" in found.message
    found.sheet.save(tmp_path / "a.json")
    result = CliRunner().invoke(app, ["solve", str(tmp_path / "a.json"), "pier.t_w"])
    assert result.exit_code == 1 and result.stdout.startswith("Least sections.pier.t_w")


def test_an_answer_that_makes_a_passing_bridge_fail_says_so():
    """The web is a part of the bearing stiffener's section, so a thinner one weakens that."""
    given = with_stiffeners("26 mm")
    assert platetrace.run(given).verdict == "pass"
    found = platetrace.solve(given, "pier.t_w", step="1 mm")
    assert found.sheet.verdict == "fail" and "makes another part fail" in found.message
    assert "Stiffeners at inner supports" in found.message


def test_a_shared_panel_counts_for_each_of_its_sections():
    # With the joint at 10 m, both sections must carry the pier's forces. The field's cannot.
    assert verdicts(case(joint=10))[2] == "fail"
    assert least("pier", joint=10)[0] == least("pier")[0]
    strong = {"field": two_spans.plates(11, 35)}
    assert least("field", joint=10, **strong)[0] == least("pier")[0] > least("field", **strong)[0]


def test_a_shared_input_is_solved_for_one_section_or_for_all():
    f_y = platetrace.solve(case(), "f_y", step="5 MPa").value.m_as("MPa")
    assert "fail" not in verdicts(case(f_y=f"{f_y} MPa"))
    assert "fail" in verdicts(case(f_y=f"{f_y - 5} MPa"))
    own = platetrace.solve(case(), "field.f_y", step="5 MPa").sheet.record()["case"]["input"]
    assert own["f_y"] == "355 MPa" and "f_y" in own["sections"]["field"]


def test_a_part_of_a_section_is_varied_by_its_name():
    given = case(field={"stiffeners": [FLAT]})
    (row,) = platetrace.sweep(given, {"field.stiffener_1.h": ["90 mm"]}).rows
    other = case(field={"stiffeners": [FLAT | {"h": "90 mm"}]})
    assert row["utilisation"] == platetrace.run(other).utilisation
    assert row["governing"].startswith("Section")


def test_a_fault_in_a_part_of_a_section_names_the_section():
    with pytest.raises(InputError, match=r"sections\.pier\.stiffener_1\.t = "):
        platetrace.run(case(pier={"stiffeners": [FLAT | {"t": "-1 mm"}]}))


def test_an_input_of_the_whole_alone_is_solved_by_its_runs():
    thin = {"field": {"t_w": "9.5 mm"}}
    found = platetrace.solve(case(**thin), "a", low="1 m", high="4 m", step="1 m")
    a = round(found.value.m_as("m"))
    assert "fail" not in verdicts(case(a=f"{a} m", **thin))
    assert "fail" in verdicts(case(a=f"{a + 1} m", **thin))


def with_stiffeners(t_st="40 mm", **changes):
    bearing = {"sides": "both", "h_st": "180 mm", "t_st": t_st}
    return case(pier={"bearing_stiffener": bearing}, **changes)


def test_a_stiffener_is_solved_and_compared_as_a_part_of_its_own():
    weak = {"field": {"t_w": "5 mm"}}
    found = platetrace.solve(with_stiffeners(**weak), "pier.bearing_stiffener.t_st", step="1 mm")
    t_st = round(found.value.m_as("mm"))
    assert "still fails elsewhere" in found.message and ": stiffener " in found.message
    assert verdicts(with_stiffeners(f"{t_st} mm"))[-1] == "pass"
    assert verdicts(with_stiffeners(f"{t_st - 1} mm"))[-1] == "fail"
    (name,) = changed_parts(platetrace.diff(with_stiffeners(), with_stiffeners(f"{t_st} mm")))
    assert name.startswith("stiffener") and name.endswith(", 12 m")


def test_what_cannot_be_solved_says_why():
    with pytest.raises(InputError, match=r"Did you mean field\.t_w or pier\.t_w"):
        platetrace.solve(case(), "t_w")
    found = platetrace.solve(case(), "pier.t_w", high="6 mm", step="1 mm")
    assert found.value is None and "section pier under heavy" in found.message


def test_why_sensitivity_and_expand_go_to_the_sheet_of_the_part():
    sheet = platetrace.run(case())
    worst = max(sheet.record()["parts"], key=lambda each: each["utilisation"])
    first = sheet.record()["parts"][0]
    for ask in platetrace.why, platetrace.sensitivity:
        assert ask(sheet).rows == ask(worst["case"]).rows
        assert ask(sheet, "panel_1.utilisation").rows == ask(first["case"]).rows
        assert "the sheet of one part" in str(ask(sheet))
    assert any(each["percent_per_percent"] for each in platetrace.sensitivity(sheet).rows)
    assert platetrace.expand(sheet, "panel_1.V_bw_Rd") == platetrace.expand(
        first["case"], "V_bw_Rd"
    )
    # 0.85·12 m.
    assert platetrace.why(sheet, "shear_lag.span_1.L_e").rows[-1]["value"] == 10200
    with pytest.raises(InputError, match="only their values"):
        platetrace.sensitivity(sheet, "shear_lag.span_1.L_e")


def test_batch_refuses_a_whole():
    with pytest.raises(InputError, match="use sweep or diff"):
        platetrace.batch(case(), [{"h_w [mm]": 1200}, {"h_w [mm]": 800}])


def test_the_form_follows_a_section():
    pytest.importorskip("ipywidgets")
    form = platetrace.live(case())
    assert form.sheet.utilisation == platetrace.run(case()).utilisation
    form.fields["sections.pier.t_w"].value = "9 mm"
    assert form.sheet.utilisation == platetrace.run(case(pier={"t_w": "9 mm"})).utilisation


@pytest.mark.parametrize(
    ("forces", "said"),
    [
        (7, "expected a file's path, a list of rows"),
        ({"file": "a.csv", "colums": {}}, "colums: unknown key. Did you mean columns"),
        ({"rows": two_spans.rows(), "warnings": []}, "warnings: unknown key"),
        ([], "no column is headed"),
        ("none.csv", "cannot be read"),
    ],
)
def test_bad_forces_are_refused(forces, said):
    with pytest.raises(InputError, match=said):
        platetrace.bridge(**case(forces=forces)["input"])


def test_a_new_bridge_has_a_table_for_each_section_and_runs():
    text = CliRunner().invoke(app, ["new", "bridge"]).stdout
    assert "\n[input.sections.pier]\n" in text and max(map(len, text.splitlines())) <= 100
    assert platetrace.run(tomllib.loads(text)).verdict == "pass"
    first, later = ("\n".join(text.splitlines()[:each]) for each in (100, None))
    assert tomllib.loads(first.rpartition("\n\n")[0])["input"] == tomllib.loads(later)["input"]


@pytest.mark.parametrize(("language", "most"), [("en", 350), ("de", 365)])
def test_a_new_bridge_explains_each_key_once_and_lacks_none(language, most):
    text = CliRunner().invoke(app, ["new", "bridge", "--language", language]).stdout
    assert len(text.splitlines()) < most and max(map(len, text.splitlines())) <= 100
    assert text.count("h_cutout") == text.count('shape = "bulb"') == 1
    for each in INPUTS:
        assert re.search(rf"(?m)^(# )?{each.key} = |^\[input\.{each.key}\b", text), each.key
        for inputs in each.inputs.values() if isinstance(each, Parts) else ():
            assert all(re.search(rf"\b{one.key}\b", text) for one in inputs)
    assert tomllib.loads(re.search(r"(?m)^# (gamma_M1 = .*)", text)[1]) == {"gamma_M1": 1.1}
