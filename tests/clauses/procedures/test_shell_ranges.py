"""Where the warnings of the shell study stand. tests/test_shell_study.py holds them to its data."""

import pytest

import platetrace
from calctrace.study import running

BOX = {
    **{"section": "box", "h_w": "1500 mm", "t_w": "20 mm", "a": "2700 mm", "f_y": "355 MPa"},
    **{"b_top": "1900 mm", "s_top": "1800 mm", "t_top": "30 mm"},
    **{"b_bottom": "1900 mm", "s_bottom": "1800 mm", "t_bottom": "14 mm"},
}
WEB = {"h_w": "2400 mm", "t_w": "10 mm", "a": "4500 mm", "f_y": "355 MPa", "end_post": "rigid"}
FLANGES = {"b_top": "600 mm", "t_top": "40 mm", "b_bottom": "600 mm", "t_bottom": "40 mm"}


def flats(h, *places):
    return [{"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": "14 mm"} for y in places]


def warned(sheet):
    return [each for each in sheet.warnings if "shell study" in each]


def box(h, used, **more):
    """In hogging, at this η_1."""
    given = BOX | {"bottom_stiffeners": flats(h, 600, 1200)} | more
    moment = 1000 * used / platetrace.girder(**given, M_Ed="-1000 kNm")["eta_1"].m
    return platetrace.girder(**given, M_Ed=f"{-moment} kNm")


def test_a_flange_with_weak_stiffeners_warns_once_and_only_where_it_matters():
    (warning,) = warned(box(70, 0.62))
    assert "weak stiffeners" in warning and "40\u00a0% less" in warning
    assert not warned(box(70, 0.59))


def test_a_flange_in_tension_does_not_warn_for_a_trace_of_axial_force():
    given = BOX | {"bottom_stiffeners": flats(70, 600, 1200), "M_Ed": "15 MNm", "N_Ed": "1 kN"}
    sheet = platetrace.girder(**given)
    assert sheet["eta_1"].m > 0.65 and not warned(sheet)


def test_a_compressed_flange_warns_of_shear_beside_it():
    assert not warned(box(190, 0.9))
    (warning,) = warned(box(190, 0.9, T_Ed="6 MNm"))
    assert "compression with shear" in warning


def test_a_web_in_bending_between_flanges_does_not_warn():
    loads = {"M_Ed": "20 MNm", "V_Ed": "2 MN"}
    sheet = platetrace.girder(**WEB, **FLANGES, **loads, stiffeners=flats(70, 600))
    assert sheet["eta_1"].m > 0.8 and not warned(sheet)


@pytest.mark.parametrize(
    ("more", "count"),
    [
        ({}, 1),
        ({"V_Ed": "1800 kN"}, 1),
        ({"V_Ed": "1000 kN"}, 0),
        ({"end_post": "non-rigid"}, 0),
        ({"t_w": "20 mm"}, 0),
        ({"b_f": "600 mm", "t_f": "40 mm", "M_Ed": "0 kNm"}, 0),
    ],
)
def test_a_rigid_end_post_warns_on_a_slender_web_without_flanges(more, count):
    assert len(warned(platetrace.shear(**WEB | more))) == count


PANEL = {"a": "1800 mm", "b": "1200 mm", "t": "12 mm", "f_y": "355 MPa"}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("check", "given", "loads"),
    [
        ("stiffened-panel", PANEL | {"stiffeners": flats(60, 450)}, {"sigma_Ed [MPa]": 0.5}),
        (
            "reduced-stress",
            PANEL | {"stiffeners": flats(70, 600)},
            {"sigma_x [MPa]": 0.5, "tau [MPa]": 0.1},
        ),
        (
            "girder",
            BOX | {"bottom_stiffeners": flats(190, 600, 1200)},
            {"M_Ed [kNm]": -50, "T_Ed [kNm]": 15},
        ),
    ],
)
def test_a_table_with_these_warnings_is_replayed(monkeypatch, check, given, loads):
    table = [{key: n * step for key, step in loads.items()} for n in range(1, 401)]
    calls, calculate = [], running.calculate
    monkeypatch.setattr(running, "calculate", lambda *each: calls.append(1) or calculate(*each))
    rows = platetrace.batch({"check": check, "input": given}, table).rows
    found = ["shell study" in row["warnings"] for row in rows]
    assert not found[0] and found[-1] and found == sorted(found) and len(calls) < 30
