"""The drawings against the inputs and the sheet: figures, scale, numbers, and room for words."""

import re
from functools import cache
from itertools import groupby, pairwise

import pytest

import platetrace
import scratch
from calctrace.drawing.dimensions import stations
from calctrace.drawing.tikz import to_tikz
from calctrace.drawing.view import View
from drawn import built_up, odd_cases, pictures
from drawn.pictures import PER_MM, Picture

SEEDED = [(kind, seed) for kind in odd_cases.CHECKS for seed in range(3 if "tgl-s" in kind else 8)]
SEEDED.remove(("shear", 5))  # Too fine for the solver.
SEEDED += [(kind, language) for kind in built_up.KINDS for language in ("en", "de")]
SYMBOLS = {"b_bot": "b_bottom", "s_bot": "s_bottom"}
SYMBOLS |= {"b_o": "b_top", "b_u": "b_bottom", "s_o": "s_top", "s_u": "s_bottom"}
FLAT = {"shape": "flat", "h": 200, "t": 20}
BOX = {"section": "box", "a": 4000, "h_w": 2400, "t_w": 14, "steel": "S355", "end_post": "rigid"}
BOX |= {"b_top": 3000, "t_top": 20, "b_bottom": 3000, "t_bottom": 20, "V_Ed": "900 kN"}


@cache
def seeded(kind, seed):
    if kind in built_up.KINDS:
        case = {"check": "girder", "input": built_up.KINDS[kind], "language": seed}
    else:
        case = odd_cases.case(kind, seed)
    return case["input"], pictures.of(platetrace.run(odd_cases.typed(case)))


def drawn(check, given, **more):
    sheet = platetrace.run(odd_cases.typed({"check": check, "input": given}) | more)
    return sheet, pictures.of(sheet)


def captioned(found, words):
    (one,) = (each for each in found if words in each.caption)
    return one


def chains(picture):
    """The steps of each line of dimensions without symbols, left to right or downwards."""

    def line(each):
        return each.view, each.is_upright, round(each.start[not each.is_upright])

    plain = sorted((each for each in picture.dimensions if not each.symbol), key=line)
    return [
        [step for each in sorted(same, key=lambda one: one.start) for step in each.steps]
        for _, same in groupby(plain, line)
    ]


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "seed"), SEEDED)
def test_words_stay_inside_and_clear_and_the_page_holds_it_all(kind, seed):
    _, found = seeded(kind, seed)
    assert [fault for each in found for fault in each.faults()] == []
    assert {each.width for each in found} == {630}
    assert sum(each.height for each in found if each.leads) <= 110 * PER_MM
    assert all(each.height <= 50 * PER_MM for each in found if each.is_chart)


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "seed"), SEEDED)
def test_each_given_length_is_dimensioned_with_its_own_figure(kind, seed):
    given, found = seeded(kind, seed)
    main = next(each for each in found if each.leads)
    shown = {}
    for each in main.dimensions:
        if (key := SYMBOLS.get(each.symbol, each.symbol)) in given:
            shown[key] = each.steps[0]
    wanted = "a a_1 a_2 b h_w h_st b_top b_bottom s_top s_bottom b_eff".split()  # noqa: SIM905
    assert shown == {key: given[key] for key in shown}
    assert shown.keys() >= given.keys() & wanted
    words = {each.text for each in main.words}
    for width, t in ("b", "t"), ("b_top", "t_top"), ("b_bottom", "t_bottom"), ("b_f", "t_f"):
        if width in given and t in given and f"loss{t[1:]}" not in given:
            assert f"{given[width]} × {given[t]}" in words


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "seed"), SEEDED)
def test_each_view_is_to_one_scale_or_says_that_its_length_is_not(kind, seed):
    for picture in seeded(kind, seed)[1]:
        is_squeezed = any(re.search("not to scale|nicht maßst", one.text) for one in picture.words)
        views = {}
        for each in picture.dimensions:
            views.setdefault((each.view, is_squeezed and each.is_upright), []).append(each)
        for same in views.values():
            longest = max(same, key=lambda each: each.drawn)
            scale = longest.drawn / (sum(longest.steps) or 1)
            for each in same:
                # Points are written to a tenth of a pixel, and some figures to a whole mm.
                assert each.drawn == pytest.approx(scale * sum(each.steps), abs=0.3 + scale)


def test_a_chain_gives_the_stiffeners_positions_and_each_keeps_its_number():
    ribs = [FLAT | {"y": y} for y in (1500, 400, 900)]
    given = {"a": 3000, "b": 2200, "t": 20, "f_y": "355 MPa", "stiffeners": ribs}
    main = captioned(drawn("stiffened-panel", given)[1], "elevation")
    assert [400, 500, 600, 700] in chains(main)
    start, end = next(each[1:3] for each in main.named("b") if not each.is_upright)
    for number, rib in enumerate(ribs, 1):
        x, _ = next(each.middle for each in main.words if each.text == f"st{number}")
        assert (x - start[0]) / (end[0] - start[0]) == pytest.approx(rib["y"] / 2200, abs=0.002)


@pytest.mark.parametrize(("moment", "order"), [("9000 kNm", "123"), ("-9000 kNm", "321")])
def test_sub_panels_and_z_count_from_where_the_sheet_counts_them(moment, order):
    ribs = [FLAT | {"y": y} for y in (500, 1500)]
    sheet, found = drawn("girder", BOX | {"M_Ed": moment, "stiffeners": ribs})
    effective, gross = captioned(found, "effective section"), captioned(found, "Gross")
    downwards = sorted(effective.tags, key=lambda each: each.middle[1])
    assert "".join(each.text for each in downwards) == order
    assert ("from the underside" in effective.caption) == (order == "321")
    first = scratch.step(sheet, "web.subpanel_1.y_b")["value"]
    assert first == (490 if order == "123" else 890)
    assert [each.text for each in sorted(gross.tags, key=lambda one: one.middle[1])] == list("123")
    # Two flanges 3000 × 20, two webs 2400 × 14, four flats, from the top.
    z = (187200 * 1220 + 8000 * 520 + 8000 * 1520) / 203200
    (shown,), (depth,) = gross.named("z_gr"), gross.named("h")
    assert (shown.steps, shown.start[1]) == ([round(z)], depth.start[1])


def test_an_inclined_web_has_its_true_depth():
    given = BOX | {"s_top": 2900, "s_bottom": 1500, "M_Ed": "900 kNm"}
    gross = captioned(drawn("girder", given)[1], "Gross")
    assert gross.named("h_s")[0].steps == [2500]  # 2400, 700 and 2500 are a right triangle.
    assert "2500 × 14" in {each.text for each in gross.words}


def test_the_lost_part_of_a_plate_lies_between_its_effective_widths():
    """Table 4.1 for ψ = 1: λ̄ = 100/(28.4·2), and ρ = (λ̄ − 0.22)/λ̄² = 0.497."""
    main = captioned(drawn("plate", {"b": 1000, "t": 10, "f_y": "235 MPa"})[1], "elevation")
    (first,), (second,) = main.named("b_e1"), main.named("b_e2")
    assert (first.steps, second.steps, chains(main)) == ([249], [249], [[503]])
    white = next(points for fill, points in main.shapes if fill == "#fff" and len(points) == 4)
    assert sorted({x for x, _ in white}) == pytest.approx([first.end[0], second.start[0]], abs=0.11)


def test_the_column_shows_both_eccentricities():
    """The plate is 1000 × 20 with the strip under the flat, so e_2 = 4000·110/24000."""
    given = {"a": 3000, "b": 1980, "t": 20, "f_y": "355 MPa", "stiffeners": [FLAT | {"y": 990}]}
    sketch = captioned(drawn("stiffened-panel", given)[1], "as a column")
    shown = {each.symbol: each for each in sketch.dimensions}
    assert [shown[name].steps for name in ("b_p", "e_2", "e_1")] == [[1000], [18.3], [91.7]]
    assert shown["e_2"].end == shown["e_1"].start and sketch.height <= 45 * PER_MM


def test_the_patch_shows_its_bearing_and_loaded_length():
    """(6.10): ℓ_y = 200 + 2·20·(1 + √(310/10 + 0.02·(1000/20)²)) = 600."""
    given = {"h_w": 1000, "t_w": 10, "a": 3000, "b_f": 310, "t_f": 20, "s_s": 200}
    found = drawn("patch-load", given | {"f_y": "355 MPa", "load_type": "a"})[1]
    sketch = captioned(found, "spreads")
    assert {each.symbol: each.steps for each in sketch.dimensions} == {"s_s": [200], "ℓ_y": [600]}


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    "name",
    [each.stem for each in sorted(scratch.EXAMPLES.glob("*.toml")) if "nonlinear" not in each.stem],
)
def test_the_examples_figures_have_room_and_reach_latex(name, language):
    sheet = platetrace.run(scratch.EXAMPLES / f"{name}.toml")
    case = sheet.record()["case"] | {"language": language}
    for each in pictures.of(sheet if language == "en" else platetrace.run(case)):
        assert list(each.faults()) == []
        tikz = to_tikz(each.svg, str)
        assert tikz.count(r"\node") == each.svg.count("<text")
        assert tikz.count(r"\begin{scope}") == each.svg.count("<g transform")


@pytest.mark.parametrize(
    ("lengths", "written"),
    [
        ([0, 400, 800, 1500], ["400", "400", "700"]),
        ([0, *range(300, 1301, 20), 1500], ["300", "50 × 20", "200"]),
        ([0, 12.5, 1487.5, 1500], ["12,5", "1475", "12,5"]),
    ],
)
def test_a_chain_sums_up_crowded_steps_and_sets_narrow_ones_aside(lengths, written):
    view = View("de")
    view.line([(0, 0), (300, 0)])
    stations(view, "below", lengths, lambda length: length / 5, 0)
    picture = Picture(view.svg())
    found = sorted(picture.dimensions, key=lambda each: each.start)
    assert ([each.text for each in found], list(picture.faults())) == (written, [])
    assert all(one.end == other.start for one, other in pairwise(found))


def test_the_reader_of_pictures_sees_a_collision():
    view = View("en")
    view.label((0, 0), "1500")
    view.label((15, 4), "300")
    view.line([(-30, -20), (0, 0)])
    assert list(Picture(view.svg()).faults()) == ["a line crosses 1500", "1500 collides with 300"]
