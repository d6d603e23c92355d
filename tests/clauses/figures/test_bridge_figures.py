"""A bridge's elevation and envelopes, read back from their SVG."""

import random
import re
from functools import cache
from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pytest

import platetrace
from calctrace.drawing.tikz import to_tikz
from drawn import bridges, pictures
from drawn.pictures import PER_MM
from platetrace.procedures.bridge.envelopes import envelope_of
from platetrace.procedures.bridge.forces import Diagram

slow = pytest.mark.slow
KINDS = bridges.KINDS | {
    "1000 panels": lambda language: bridges.viaduct(language, is_even=True),
    "50 uneven spans": lambda language: bridges.viaduct(language, 44),
}
CASES = [(kind, language) for kind in bridges.KINDS for language in ("en", "de")]
CASES += [("1000 panels", "en"), ("50 uneven spans", "de")]


def run(case):
    sheet = platetrace.run(case)
    return sheet, *pictures.of(sheet)


@cache
def drawn_in(kind, language):
    return run(KINDS[kind](language))


def drawn(kind):
    return drawn_in(kind, "en")


def groups(picture, kind):
    return ElementTree.fromstring(picture.svg).findall(f".//*[@class='{kind}']")


def points(element):
    return np.array([each.split(",") for each in element.get("points").split()], float)


def words(group):
    """With the place of each."""
    texts = group.findall("{*}text")
    places = (re.findall(r"-?[\d.]+", each.get("transform"))[:2] for each in texts)
    return [("".join(it.itertext()), *map(float, at)) for it, at in zip(texts, places, strict=True)]


def grey(fill):
    return np.dot(list(bytes.fromhex(fill[1:])), (0.299, 0.587, 0.114)) / 255


@cache
def panels(kind):
    """Each part of the record with its group, and the pixels in a mm."""
    sheet, elevation, _ = drawn(kind)
    parts = sheet.record()["parts"]
    found = {each.get("data-part"): each for each in groups(elevation, "panel")}
    assert found.keys() == {each["name"] for each in parts}
    scale = points(found[parts[-1]["name"]][0])[:, 0].max() / parts[-1]["x_to"]
    return [(each, found[each["name"]]) for each in parts], scale


def plotted(picture, kind, length):
    """The areas and the heavy lines in m and in kN or kNm, by the figures on the axis."""
    (group,) = groups(picture, kind)
    *ticks, (title, *_) = words(group)
    values = [float(text.replace("−", "-")) * (1000 if "MN" in title else 1) for text, *_ in ticks]
    grid = [points(each) for each in group.findall("{*}polyline")[: len(ticks)]]
    force = np.polyfit([each[0, 1] for each in grid], values, 1)

    def read(element):
        x, y = points(element).T
        return np.column_stack([x / grid[0][1, 0] * length, np.polyval(force, y)])

    heavy = group.findall("{*}polyline[@stroke-width='1.5']")
    return [*map(read, group.findall("{*}polygon"))], [*map(read, heavy)], force[0]


@slow
@pytest.mark.parametrize(("kind", "language"), CASES)
def test_words_stay_inside_and_clear_and_the_elevation_leads(kind, language):
    _, elevation, envelopes = drawn_in(kind, language)
    assert [*elevation.faults(), *envelopes.faults()] == []
    assert (elevation.width, envelopes.width) == (630, 630)
    assert (elevation.leads, envelopes.leads) == (True, False)
    assert elevation.height <= 70 * PER_MM


@slow
@pytest.mark.parametrize("kind", ["overloaded", "haunched", "100 panels", "1000 panels"])
def test_a_panel_lies_at_its_place_and_is_never_lighter_than_one_that_is_used_less(kind):
    found, scale = panels(kind)
    for part, group in found:
        x = points(group[0])[:, 0]
        assert x.min() == pytest.approx(part["x_from"] * scale, abs=1.3)
        assert x.max() == pytest.approx(part["x_to"] * scale, abs=1.3)
    ranked = sorted((part["utilisation"], -grey(group[0].get("fill"))) for part, group in found)
    assert all(one[1] <= other[1] for one, other in pairwise(ranked))
    assert all((-shade < 0.25) == (used > 1) for used, shade in ranked)
    assert all(-shade > 0.55 for used, shade in ranked if used <= 1)


@slow
def test_a_panel_has_its_figure_and_the_fill_that_the_legend_gives_it():
    fills = [fill for fill, _ in drawn("overloaded")[1].shapes if fill != "none"][-5:]
    assert all(grey(one) - grey(other) > 0.08 for one, other in pairwise(fills))
    for part, group in panels("overloaded")[0]:
        used = part["utilisation"]
        assert group[0].get("fill") == fills[sum(used > each for each in (0.5, 0.7, 0.9, 1))]
        assert float(words(group)[0][0]) == pytest.approx(used, abs=0.005)


@slow
@pytest.mark.parametrize("kind", ["overloaded", "1000 panels", "three spans"])
def test_crosses_stand_at_the_failing_panels_alone_and_the_mark_at_the_worst(kind):
    (found, scale), elevation = panels(kind), drawn(kind)[1]
    middles = {it["name"]: (it["x_from"] + it["x_to"]) / 2 * scale for it, _ in found}
    failing = [middles[part["name"]] for part, _ in found if part["utilisation"] > 1]
    assert bool(failing) == (kind != "three spans")
    view = ElementTree.fromstring(elevation.svg)[0][0]
    lines = (points(each) for each in view.findall("{*}polyline"))
    crosses = [each[:, 0].mean() for each in lines if each[:, 1].max() < 0]
    assert all(min(abs(x - each) for each in crosses) < 7 for x in failing)
    assert all(min(abs(x - each) for each in failing) < 0.2 for x in crosses)
    (mark,) = groups(elevation, "governing")
    name = words(mark)[0][0].partition(" is the worst")[0].lower()
    used = {part["name"]: part["utilisation"] for part, _ in found}
    assert used[name] == pytest.approx(max(used.values()))
    assert points(mark[0])[0, 0] == pytest.approx(middles[name], abs=0.2)
    for number, x, _ in words(*groups(elevation, "numbers")):
        assert x == pytest.approx(middles[f"panel {number}"], abs=0.2)


@slow
def test_a_thin_failing_panel_lies_on_top_and_no_line_hides_it():
    elevation = drawn("1000 panels")[1]
    last = groups(elevation, "panel")[-1][0]
    assert grey(last.get("fill")) < 0.25
    assert np.ptp(points(last)[:, 0]) > 2.8
    assert len(*groups(elevation, "stiffeners")) == 0
    assert "left out" in elevation.caption
    assert "50 × 40" in {each.text for each in elevation.words}


@slow
@pytest.mark.parametrize(
    ("kind", "depths"),
    [
        ("haunched", {1: (1800, 1800), 8: (2600, 3000), 13: (1900, 1900)}),
        # HEB 600 has flanges of 30 mm.
        ("stepped", {2: (540, 540), 4: (900, 900)}),
        ("one panel", {1: (2400, 2400)}),
    ],
)
def test_depths_are_enlarged_as_the_caption_says(kind, depths):
    (found, scale), said = panels(kind), re.search(r"(\d+) times", drawn(kind)[1].caption)
    factor = int(said[1]) if said else 1
    for number, ends in depths.items():
        underside = points(found[number - 1][1][0])[2:, 1]
        assert underside[[0, -1]] == pytest.approx(np.array(ends) * scale * factor, abs=0.1)


@slow
def test_spans_stiffeners_and_sections_stand_at_their_places():
    (_, scale), elevation = panels("three spans"), drawn("three spans")[1]
    assert [each.text for each in elevation.dimensions] == ["50", "40", "40"]
    assert [each.drawn / scale for each in elevation.dimensions] == pytest.approx(
        [50e3, 40e3, 40e3], abs=50
    )
    for kind, places in ("stiffeners", range(5, 130, 5)), ("supports", (0, 40, 90, 130)):
        found = [points(each)[0, 0] / scale / 1000 for each in groups(elevation, kind)[0]]
        assert found == pytest.approx(list(places), abs=0.05)
    named = [
        (text, round(x / scale / 1000)) for text, x, _ in words(*groups(elevation, "sections"))
    ]
    assert named == [("span", 15), ("pier", 40), ("span", 65), ("pier", 90), ("span", 115)]


@slow
def test_long_names_get_letters_and_stay_text():
    elevation = drawn("haunched")[1]
    assert [text for text, *_ in words(*groups(elevation, "sections"))] == list("ABABA")
    assert {f"A: {bridges.MARKUP}", "B: " + "W" * 40} <= {each.text for each in elevation.words}


@slow
def test_tikz_keeps_the_colours():
    tikz = to_tikz(drawn("overloaded")[1].svg, str)
    assert "fill={rgb,255:red,140;green,13;blue,18}" in tikz
    assert "draw=black!100" in tikz


@slow
@pytest.mark.parametrize("method", [{}, {"method": "reduced-stress"}])
@pytest.mark.parametrize("q", [30, 60])
def test_two_spans_against_closed_forms_whatever_the_load(method, q):
    """The web is too stocky to buckle, and the flanges too narrow for shear lag."""
    given = {"sections": {"main": bridges.plates(25, 300, 30)}, "h_w": "800 mm", "f_y": "235 MPa"}
    given |= {"gamma_M0": 1, "gamma_M1": 1, "eta": 1} | method
    forces = bridges.rows("all", (20, 20), (q, q), 16)
    envelopes = run(bridges.case((20, 20), 2.5, forces, **given))[2]
    (sagging, hogging), (*spans, pier), per_pixel = plotted(envelopes, "moment", 40)
    assert per_pixel > 0  # Sagging points down.
    assert sagging[:, 1].max() == pytest.approx(9 * q * 20**2 / 128, abs=0.1 * per_pixel)
    assert hogging[hogging[:, 1].argmin()] == pytest.approx((20, -q * 20**2 / 8), rel=0.005)
    # The moment changes its sign at 15 m and 25 m.
    ends = np.array([each[[0, -1], 0] for each in (*spans, pier)])
    assert ends == pytest.approx(np.array([(0, 15), (25, 40), (15, 25)]), abs=0.01)
    # Between the elastic moments of the outer fibre and of the flange's middle.
    inertia = (300 * 860**3 - 275 * 800**3) / 12
    for each in *spans, -pier:
        assert (0.995 * 235e-6 * inertia / 430 < each[:, 1]).all()
        assert (each[:, 1] < 1.005 * 235e-6 * inertia / 415).all()
    (shear,), (line,), _ = plotted(envelopes, "shear", 40)
    assert shear[:, 1].max() == pytest.approx(5 * q * 20 / 8, rel=0.005)
    assert line[:, 1] == pytest.approx(800 * 25 * 0.235 / 3**0.5, rel=0.005)


@slow
@pytest.mark.parametrize("kind", ["overloaded", "staged", "100 panels"])
def test_at_one_depth_the_envelope_uses_no_more_of_the_line_than_the_panel_is_used(kind):
    sheet, _, envelopes = drawn(kind)
    most = 0
    for force in "moment", "shear":
        areas, lines, per_pixel = plotted(envelopes, force, 130)
        for part in sheet.record()["parts"]:
            x = np.linspace(part["x_from"] + 50, part["x_to"] - 50, 9) / 1000
            for area in areas:
                acting = np.interp(x, *area[1:-1].T)
                if abs(acting).max() > abs(per_pixel):
                    (line,) = (
                        each
                        for each in lines
                        if each[0, 0] < x[4] < each[-1, 0] and each[0, 1] * acting.sum() > 0
                    )
                    used = (acting / np.interp(x[4], *line.T)).max()
                    assert used < part["utilisation"] + 0.01
                    most = max(most, used)
    assert most == pytest.approx(sheet.utilisation, abs=0.02)


@slow
def test_the_caption_names_what_bends_the_line():
    loaded = run(bridges.case((4,), 4, bridges.rows("only", (4,), (900,)), N_Ed="500 kN"))[2]
    captions = [drawn(kind)[2].caption for kind in ("three spans", "staged", "haunched")]
    phrases = "Interaction", "all stages", "weaker depth", "section gives"
    found = [[it for it in phrases if it in each] for each in (*captions, loaded.caption)]
    assert found == [["Interaction"], *(["Interaction", each] for each in phrases[1:])]


def point_load(place, force, length=10000.0):
    left = force * (length - place) / length
    columns = {"M_Ed": [0, left * place, left * place, 0]}
    columns["V_Ed"] = [left, left, left - force, left - force]
    return Diagram("", [0.0, place, place, length], columns)


def test_a_peak_on_another_load_cases_rows_is_not_missed():
    even = Diagram("", [1000.0 * n for n in range(11)], {"M_Ed": [-5.0] * 11, "V_Ed": [0.0] * 11})
    found = envelope_of([even, point_load(2510.0, 1.0)])
    at = found.x.index(2510)
    assert found.most[at] == max(found.most) == pytest.approx(2510 * 0.749)
    assert found.shear[at : at + 2] == pytest.approx([0.749, 0.251])
    assert set(found.least) == {-5}


def test_fixed_stages_add_to_each_load_case_with_their_signs():
    fixed = [point_load(2000.0, 1.0), point_load(8000.0, 1.0)]
    found = envelope_of([point_load(5000.0, 2.0), point_load(5000.0, -4.0)], fixed)
    at = found.x.index(5000)
    assert (found.most[at], found.least[at]) == pytest.approx((2000 + 5000, 2000 - 10000))
    assert (found.shear[1], found.shear[at]) == pytest.approx((1 + 1, 2))
    assert max(envelope_of([], fixed).most) == pytest.approx(2000)


@slow
def test_a_moving_load_with_rows_of_its_own_gives_the_parabola_and_keeps_each_peak():
    draw = random.Random(1)
    places = [draw.uniform(1, 9999) for _ in range(2000)]
    found = envelope_of([point_load(each, 1.0) for each in places])
    x = np.array(found.x)
    assert len(x) < 4000
    assert found.most == pytest.approx(x * (10000 - x) / 10000, abs=10)
    assert found.shear == pytest.approx(np.maximum(x, 10000 - x) / 10000, abs=0.005)
    assert max(found.most) == pytest.approx(max(a * (10000 - a) / 10000 for a in places), rel=1e-12)
