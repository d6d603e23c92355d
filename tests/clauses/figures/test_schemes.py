"""The schemes against their inputs. Expected words are the inputs, or worked out in the test."""

import re
from itertools import combinations

import pytest

import checked
import platetrace
from calctrace.drawing.canvas import BLACK, GREY
from calctrace.sheets import Sheet
from calctrace.sheets.steps import Figure
from drawn import pictures
from drawn.pictures import Picture
from platetrace.numerics.calculix import ccx

TGL = {"steel": "S 38/24", "curve": "b"}
BAR = TGL | {"A": "7810 mm^2", "N": "400 kN", "M_x": "30 kNm", "i_x": "85.4 mm", "l_kx": "5 m"}
PANEL = {"a": "4 m", "b": "2400 mm"}
RIB = {"kind": "longitudinal-stiffener", "a": "2500 mm", "w": "6 mm"}
CROSSING = {"kind": "transverse-stiffener", "b": "2400 mm", "a_1": "2 m", "a_2": "3 m"}
FIELD = {"kind": "subpanel", "a": "2500 mm", "b": "750 mm", "w": "5 mm"}
# What a check needs and then shows, and the same for each group of inputs that may be added.
CASES = {
    "service-stress": [
        ({"f_y": "355 MPa"}, "f_y = 355 MPa"),
        ({"sigma_x": "-240 MPa"}, "σ_ser = −240 MPa"),
        ({"tau": "80.5 MPa"}, "τ_ser = 80.5 MPa"),
        ({"t": "20 mm"}, "t = 20 mm"),
    ],
    "fe-assessment": [
        ({}, ""),
        (PANEL, "a = 4000; b = 2400"),
        (PANEL | {"b_sub": "50 mm", "c": "160 mm"}, "b_sub = 50 mm; c = 160 mm; e_0,sl = 6 mm"),
        (PANEL | {"L": "15 m", "curve": "c"}, "L = 15000 mm; e_0,m = 100 mm"),
        ({"f_y": "355 MPa", "f_u": "490 MPa", "epsilon_u": 0.15}, "f_u = 490 MPa; ε_u = 0.15"),
        ({"alpha_u": 1.32, "alpha_1": 1.05}, "α_u = 1.32; α_1 = 1.05"),
        ({"epsilon_max": 0.06}, "ε_max = 0.06; ε_lim = 0.05"),
    ],
    "measured-survey": [
        (
            {"items": [RIB, CROSSING | {"w": "-9 mm"}, FIELD | {"w_across": "2 mm"}]},
            "a_1 = 2500; w_1 = 6; w_tol,1 = 6.25; a_2,2 = 3000; w_2 = −9; b_3 = 750; w_q,3 = 2",
        ),
    ],
    "tgl-beam-column": [
        (BAR | {"W_dx": "570 cm³"}, "N = 400 kN; M_x = 30 kNm; l_kx = 5000; i_x = 85.4 mm"),
        ({"i_y": "50 mm", "l_ky": "4 m", "curve_y": "c"}, "l_ky = 4000; i_y = 50 mm"),
        (
            {"i_y": "50 mm", "l_ky": "4 m", "curve_y": "c", "M_y": "5 kNm", "W_dy": "200 cm³"},
            "M_y = 5 kNm",
        ),
        ({"M_own": "3 kNm"}, "M_own = 3 kNm"),
    ],
    "tgl-bracing": [
        ({}, ""),
        ({"N": "700 kN"}, "N = 700 kN; F = 7 kN"),
        ({"sum_N": "2400 kN", "l": "24 m", "b": "6 m"}, "ΣN_i = 2400 kN; l = 24000; b = 6000"),
        ({"sum_V": "3200 kN", "h": "9 m"}, "ΣV = 3200 kN; h = 9000; H = 4 kN"),
    ],
    "tgl-column": [
        (
            TGL | {"A": "7810 mm^2", "i": "50 mm", "l": "4 m", "beta": 0.9},
            "l = 4000 mm; β = 0.9; l_k = 3600",
        ),
        ({"N": "700 kN"}, "N = 700 kN"),
        ({"N_ki": "2000 kN"}, "N_ki = 2000 kN"),
    ],
    "tgl-beam": [
        (TGL | {"W": "1160 cm³", "l_G": "4 m", "i_G": "45 mm", "theta": 0.9}, "l_k,G = 4000"),
        ({"M": "140 kNm"}, "M = 140 kNm"),
        (
            {"M": "140 kNm", "N": "100 kN", "A": "84.5 cm²", "i": "40 mm", "l_k": "3 m"}
            | {"column_curve": "b"},
            "N = 100 kN; l_k = 3000 mm",
        ),
        ({"h_s": "1200 mm", "s": "10 mm"}, "h_s = 1200; s = 10"),
    ],
    "tgl-shell": [
        (TGL | {"r": "1 m", "t": "8 mm"}, "r = 1000; t = 8"),
        ({"sigma_c": "40 MPa"}, "σ_c = 40 MPa"),
        ({"sigma_b": "30 MPa"}, "σ_b = 30 MPa"),
        ({"tau": "15 MPa", "l": "6 m"}, "τ = 15 MPa; l = 6000"),
        ({"b": "600 mm"}, "b = 600"),
    ],
}
# Each needs one of its first so many groups.
ONE_OF = {"service-stress": 2, "fe-assessment": 6, "tgl-bracing": 3}


def first(check, given, language="en"):
    sheet = platetrace.run({"check": check, "input": given, "language": language})
    return next(each for each in pictures.of(sheet) if each.leads)


def words(picture):
    return {each.text.replace("\u00a0", " ") for each in picture.words}


def merged(groups):
    given = {key: each for inputs, _ in groups for key, each in inputs.items()}
    return given, {one for _, shown in groups for one in shown.split("; ") if one}


def assert_clean(picture):
    assert list(picture.faults()) == []
    assert picture.width == 630 and picture.height <= 190 and not picture.is_chart


@pytest.mark.slow
@pytest.mark.parametrize("check", CASES)
def test_each_combination_shows_what_is_given_and_nothing_else(check):
    base, *optional = CASES[check]
    for count in range(len(optional) + 1):
        for chosen in combinations(optional, count):
            if check in ONE_OF and not any(each in chosen for each in optional[: ONE_OF[check]]):
                continue
            given, shown = merged([base, *chosen])
            picture = first(check, given)
            assert_clean(picture)
            assert shown <= words(picture)
            absent = merged([each for each in optional if not each[0].keys() <= given.keys()])[1]
            symbols = {each.split(" = ")[0] for each in words(picture)}
            assert not symbols & {each.split(" = ")[0] for each in absent}


@pytest.mark.slow
@pytest.mark.parametrize("check", CASES)
def test_in_german_it_has_decimal_commas_and_room_for_its_words(check):
    picture = first(check, merged(CASES[check])[0], "de")
    assert_clean(picture)
    assert not re.search(r"\d\.\d", " ".join(words(picture)))


@pytest.mark.slow
@pytest.mark.parametrize("check", CASES)
def test_each_reference_case_draws_and_uses_no_input_by_it(check):
    cases = [each.case for each in checked.CASES if each.case["check"] == check]
    assert cases
    for case in cases[:: 1 + len(cases) // 40]:
        ledger = platetrace.run(case)._finished.ledger
        unused = [each for each in ledger.inputs if not each.used]
        figure = next(each for each in ledger.flow if isinstance(each, Figure))
        assert_clean(Picture(figure.draw("en")))
        assert figure.leads and not any(each.used for each in unused)


@pytest.mark.parametrize(("stress", "is_inwards"), [("240 MPa", True), ("-240 MPa", False)])
def test_compression_points_at_the_element(stress, is_inwards):
    picture = first("service-stress", {"f_y": "355 MPa", "sigma_x": stress})
    (square,) = (points for fill, points in picture.shapes if fill == GREY)
    middle = sum(x for x, _ in square) / 4
    heads = [points for fill, points in picture.shapes if fill == BLACK]
    assert len(heads) == 6
    assert {abs(tip[0] - middle) < abs(barb[0] - middle) for tip, barb, _ in heads} == {is_inwards}


def bars(picture):
    return [(fill, at[1][0] - at[0][0]) for fill, at in picture.shapes if fill in (BLACK, GREY)]


def test_a_bar_is_black_beyond_the_limit_of_its_kind():
    """Both are at 1.12 times their tolerance: a stiffener may have 1.10, a sub-panel 1.15."""
    items = [RIB | {"w": "-7 mm"}, FIELD | {"w": "6.72 mm"}, RIB | {"w": "3.5 mm"}]
    fills, lengths = zip(*bars(first("measured-survey", {"items": items})), strict=True)
    assert fills == (BLACK, GREY, GREY)
    assert lengths == pytest.approx([lengths[0], lengths[0], lengths[0] / 2], abs=0.2)


@pytest.mark.parametrize(("alpha_u", "fill"), [(1.06, GREY), (1.05, BLACK)])
def test_a_load_factor_must_pass_its_stroke(alpha_u, fill):
    ((found, _),) = bars(first("fe-assessment", {"alpha_u": alpha_u, "alpha_1": 1.05}))
    assert found == fill


@pytest.mark.slow
def test_a_long_survey_shows_its_worst_in_their_order():
    name = "<b>&amp; $x_1$ {name} WWWWWWWWWWWWWW"
    items = [CROSSING | {"name": name, "w": f"{n * 37 % 200 / 8} mm"} for n in range(200)]
    picture = first("measured-survey", {"items": items})
    assert_clean(picture)
    shown = [int(each.text.split(":")[0]) for each in picture.words if "<b>" in each.text]
    assert shown == [n + 1 for n in range(200) if n * 37 % 200 >= 190]
    assert "The worst 10 of 200 measurements" in words(picture)


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    ("more", "shown"),
    [
        ({"sigma_x": "160 MPa", "psi": -1}, {"σ_x,Ed = 160 MPa", "ψ = −1"}),
        ({"tau": "30 MPa", "ends": "free"}, {"τ_Ed = 30 MPa"}),
        (
            {"sigma_x": "160 MPa", "tau": "30 MPa", "ends": "free"}
            | {"stiffeners": [{"shape": "bulb", "y": "400 mm", "h": "160 mm", "t": "8 mm"}]},
            {"st1", "400", "600"},
        ),
    ],
)
def test_a_nonlinear_panel_is_drawn_without_a_solver(more, shown, language, monkeypatch):
    placed = []
    monkeypatch.setattr(ccx, "find", lambda named=None: None)
    monkeypatch.setattr(
        Sheet, "figure", lambda _, caption, draw, leads=False: placed.extend([draw] * leads)
    )
    with pytest.raises(platetrace.InputError, match="needs CalculiX"):
        platetrace.nonlinear_panel(
            a="1.5 m", b="1 m", t="16 mm", f_y="355 MPa", alpha_1=1.05, **more
        )
    (draw,) = placed
    assert_clean(picture := Picture(draw(language)))
    assert shown | {"a = 1500", "b = 1000", "1000 × 16"} <= words(picture)
