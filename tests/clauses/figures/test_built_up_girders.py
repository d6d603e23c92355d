"""The drawings of girders with parts, against their inputs and the sheet."""

from functools import cache

import pytest

import platetrace
import scratch
from drawn import odd_cases, pictures
from drawn.built_up import COMPOSITE, HOGGING, KINDS, SAGGING

pytestmark = pytest.mark.slow


def run(given, language="en"):
    case = odd_cases.typed({"check": "girder", "input": given, "language": language})
    return platetrace.run(case)


@cache
def drawn(kind):
    sheet = run(KINDS[kind])
    found = pictures.of(sheet)
    gross = next(each for each in found if each.leads)
    return sheet, gross, next(each for each in found if "effective section" in each.caption)


def words(picture):
    return {each.text for each in picture.words}


def hatched(picture):
    """Left and right, and top and bottom, of each strip that is not effective."""
    white = (points for fill, points in picture.shapes if fill == "#fff")
    return [[(min(axis), max(axis)) for axis in zip(*each, strict=True)] for each in white]


@pytest.mark.parametrize(
    ("kind", "shown"),
    [
        ("cover plates", {"p1: 450 × 20", "p1: 700 × 8", "p2: 400 × 45"}),
        ("riveted", {"L 150 × 150 × 14", "s = 180", "g = 80", "Both flanges; rivet holes d = 23"}),
        ("riveted with all", {"500 × 12 (14)", "700 × 13 (14)", "700 × 11 (12)", "600 × 19 (20)"}),
        ("steps", {"700 × 14", "700 × 12", "600 × 20", "t = 20"}),
        ("rolled", {"r = 24", "220 × 19", "562 × 12"}),
        ("open box", {"b_top = 500", "s_top = 3000", "Bottom flange, p2: 400 × 45"}),
        ("pier", {"b_c = 5000", "h_c = 300"}),
        ("rolled with a slab", {"The slab is drawn narrower than b_c = 5000"}),
    ],
)
def test_each_part_has_its_size(kind, shown):
    assert shown <= words(drawn(kind)[1])


def test_a_riveted_web_has_its_whole_depth_and_its_stiffener_where_it_was_given():
    gross = drawn("riveted")[1]
    (plate,), (clear,) = gross.named("h_w"), gross.named("h_w,cl")
    assert (plate.steps, clear.steps) == ([2000], [1840])
    scale = plate.drawn / 2000
    assert clear.start[1] - plate.start[1] == pytest.approx(80 * scale, abs=0.2)
    chain = sorted((one for one in gross.dimensions if not one.symbol), key=lambda one: one.start)
    assert [each.steps[0] for each in chain] == [80, 1470, 370, 80]
    assert chain[1].end[1] - plate.start[1] == pytest.approx(1550 * scale, abs=0.2)


@pytest.mark.parametrize(("moment", "is_above"), [("-3000 kNm", True), ("3000 kNm", False)])
def test_holes_are_drawn_in_the_flange_in_tension(moment, is_above):
    found = pictures.of(run(KINDS["riveted"] | {"M_Ed": moment}))
    effective = next(each for each in found if "effective section" in each.caption)
    (label,) = (each for each in effective.words if each.text == "holes, d = 23")
    assert (label.middle[1] < effective.height / 2) == is_above


def test_a_wing_loses_on_both_hands_what_the_sheet_says():
    sheet, _, effective = drawn("deck")
    level = sorted(across for across, (top, bottom) in hatched(effective) if bottom - top < 3.2)

    def value(number, name):
        return scratch.step(sheet, f"top.wing.subpanel_{number}.{name}")["value"]

    gaps = [value(number, "b_bar") - value(number, "b_eff") for number in (1, 2, 3, 4)]
    scale = (level[-1][1] - level[0][0]) / 4800
    widths = [(right - left) / scale for left, right in level]
    assert widths == pytest.approx([*gaps[::-1], *gaps], abs=3)


def test_a_slender_cover_plate_loses_its_middle():
    """Table 4.1: λ̄ = (500/8)/(28.4·2) = 1.100 and ρ = 0.727, so 136 of 500 are lost."""
    effective = drawn("cover plates")[2]
    level = [across for across, (top, bottom) in hatched(effective) if bottom - top < 3.2]
    middle = (min(level)[0] + max(level)[1]) / 2
    (gap,) = (right - left for left, right in level if left < middle < right)
    (shown,) = effective.named("b_eff")
    assert gap * shown.steps[0] / shown.drawn == pytest.approx(136, abs=4)


def test_a_composite_pier_says_that_its_sub_panels_count_from_below():
    effective = drawn("pier")[2]
    assert [each.text for each in sorted(effective.tags, key=lambda at: at.middle[1])] == ["2", "1"]
    assert "count from the underside, but z from the top" in effective.caption
    assert "underside" not in drawn("narrow slab")[2].caption


@pytest.mark.parametrize("count", range(1, 9))
@pytest.mark.parametrize(("stages", "language"), [(SAGGING, "en"), (HOGGING, "de")])
def test_the_stages_figures_have_room_and_none_is_left_out(stages, language, count):
    stages = stages[:count] if count > 2 else stages[3 - count : 3]
    found = pictures.of(run(COMPOSITE | {"stages": stages}, language))
    (picture,) = (each for each in found if each.caption.startswith(("Stresses", "Spannungen")))
    assert (list(picture.faults()), picture.width) == ([], 630)
    shapes = picture.svg.count('fill="#eee"') * 3 + picture.svg.count('fill="#bbb"')
    assert len(picture.words) == shapes + picture.svg.count("<circle")
