"""`bridge` against single runs of `girder`, statics and invariants, all model-computed."""

import csv
import re

import pytest

import platetrace
from mechanics.beams import PIER, SPAN, forces, row, two_spans
from platetrace.procedures.bridge import zero_points

pytestmark = pytest.mark.slow

X, M, V = "x [m]", "M_Ed [kNm]", "V_Ed [kN]"
ROWS = two_spans()["input"]["forces"]
FLAT = {"shape": "flat", "y": "1400 mm", "h": "160 mm", "t": "18 mm"}
SLAB = {"b": "3 m", "h": "250 mm", "f_ck": "35 MPa", "A_s": "120 cm^2"}
STEEL = {"acts_on": "steel", "load_case": "G"}
STAGED = {
    "slab": SLAB,
    "sections": {
        "span": SPAN | {"stages": [STEEL, {"acts_on": "composite", "n": 6.2}]},
        "pier": PIER | {"stages": [STEEL, {"acts_on": "cracked"}]},
    },
    "forces": [*forces("G", (20, 24), (50, 50)), *ROWS],
}
DEPTHS = [{"x": f"{x} m", "h_w": f"{h} mm"} for x, h in ((0, 1500), (20, 2100), (44, 1500))]
KINDS = {
    "plain": {},
    "stiffened": {"stiffeners": [FLAT]},
    "reduced stresses": {"method": "reduced-stress"},
    "both methods": {"method": "both"},
    "axial force": {"forces": [each | {"N_Ed [kN]": 900 - 40 * each[X]} for each in ROWS]},
    "haunched": {"h_w": None, "depths": DEPTHS},
    "stations": {"a": None, "stations": [f"{x} m" for x in (3, 9, 14, 18, 22.5, 26, 33, 39)]},
    "staged": STAGED,
    "box": {"section": "box", "forces": [each | {"T_Ed [kNm]": 200} for each in ROWS]},
}


def parts_of(case):
    return platetrace.run(case).record()["parts"]


def used(case):
    return [each["utilisation"] for each in parts_of(case)]


def table_of(case, folder):
    platetrace.run(case).save(folder / "all.csv")
    with (folder / "all.csv").open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))


def within(rows, name, start, end):
    """Without the rows that lie on the far side of a jump at either end."""
    found = [each for each in rows if each["name"] == name and start <= each[X] <= end]
    return found[found[0][X] == found[1][X] : len(found) - (found[-1][X] == found[-2][X])]


def single(section, **inputs):
    given = {"h_w": "1800 mm", "f_y": "355 MPa", "a": "4 m", "end_post": "rigid"} | inputs
    return platetrace.girder(**section, **given, annex="recommended-bridge")


@pytest.mark.parametrize("kind", KINDS)
def test_each_part_gives_its_utilisation_again(kind):
    sheet = platetrace.run(two_spans(**KINDS[kind]))
    parts = sheet.record()["parts"]
    assert [each["x_from"] for each in parts] == [0, *(each["x_to"] for each in parts[:-1])]
    assert parts[-1]["x_to"] == 44_000
    for each in parts:
        assert platetrace.run(each["case"]).utilisation == pytest.approx(each["utilisation"], 1e-9)
    assert sheet.utilisation == max(each["utilisation"] for each in parts)


def test_the_envelope_is_that_of_single_runs(tmp_path):
    """Each is set up here from the table, Figure 3.1 and the layout.

    A parabola lies above its chord in sagging, so a panel lies between a run with its two end
    moments and one with its greatest moment throughout.
    """
    table, worst = table_of(two_spans(end_post="non-rigid"), tmp_path), {}
    assert len(table) == 11 * 3
    for each in table:
        start, end = float(each["x_from [m]"]), float(each["x_to [m]"])
        rows = within(ROWS, each["load_case"], start, end)
        moments = [it[M] for it in rows]
        first, second = sorted((moments[0], moments[-1]), key=abs, reverse=True)

        def run(moment, start=start, end=end, rows=rows, **more):
            is_outer = start < 5 or end > 38
            sagging = "end-support" if is_outer else "sagging", 0.85 * (20 if end <= 20 else 24)
            location, length = sagging if moment > 0 else ("hogging", 0.25 * 44)
            return single(
                PIER if 16 <= start < 24 else SPAN,
                **{"L_e": f"{length} m", "location": location, "M_Ed": f"{moment} kNm"},
                V_Ed=f"{max(abs(it[V]) for it in rows)} kN",
                end_post="non-rigid" if start == 0 or end == 44 else "rigid",
                **more,
            ).utilisation

        found, at_pier = float(each["utilisation"]), 20 in (start, end)
        least = run(first, M_Ed_2=f"{second} kNm", inner_support=at_pier)
        if rows[0][V] * rows[-1][V] < 0:
            load = rows[0][V] - rows[1][V]
            moments.append(moments[0] + rows[0][V] ** 2 / (2 * load) + 0.01)
        # The gross section at the end can govern, where a hole in the web helps the other flange.
        most = max(least, *(run(it) for it in (min(moments), max(moments)) if it))
        assert least - 1e-9 <= found <= most + 1e-9
        if at_pier and second < 0:
            assert found == pytest.approx(least, 1e-9)
        worst[start] = max(worst.get(start, 0), found)
    assert used(two_spans(end_post="non-rigid")) == list(worst.values())


@pytest.mark.parametrize("kind", ["plain", "stiffened", "reduced stresses", "haunched", "stations"])
def test_no_row_of_the_table_yields_unnoticed(kind):
    """The gross section's stress in the middle of a flange is a lower bound. So is the web's."""
    parts = parts_of(two_spans(**KINDS[kind]))
    for each in ROWS:
        x = each[X]
        depth = 1800 if kind != "haunched" else 2100 - 600 * abs(x - 20) / (20 if x < 20 else 24)
        t_w, t_top, t_bottom = (18, 40, 50) if 16 < x < 24 else (14, 30, 30)
        plates = [(600 * t_top, -t_top / 2), (700 * t_bottom, depth + t_bottom / 2)]
        plates += [(depth * t_w, depth / 2), *[(160 * 18, 1400)] * (kind == "stiffened")]
        z = sum(area * at for area, at in plates) / sum(area for area, _ in plates)
        second = sum(area * (at - z) ** 2 for area, at in plates) + t_w * depth**3 / 12
        stress = abs(each[M]) * 1e6 / second * max(abs(at - z) for _, at in plates)
        shear = abs(each[V]) * 1e3 / (depth * t_w) * 3**0.5 / 1.2
        near = [it["utilisation"] for it in parts if it["x_from"] <= 1000 * x <= it["x_to"]]
        assert max(near) >= max(stress, shear) / 355 - 1e-9


@pytest.mark.parametrize("kind", ["plain", "axial force", "haunched", "staged"])
def test_a_bridge_seen_from_the_other_side_is_the_same(kind):
    case = two_spans(**KINDS[kind])
    given = case["input"]
    turned = {
        "spans": given["spans"][::-1],
        "layout": [{"to": f"{x} m", "section": it} for x, it in ((20, "span"), (28, "pier"))]
        + [{"to": "44 m", "section": "span"}],
        "forces": [each | {X: 44 - each[X]} for each in given["forces"]],
    }
    if kind == "haunched":
        turned["depths"] = [DEPTHS[0], DEPTHS[1] | {"x": "24 m"}, DEPTHS[2]]
    assert used(case | {"input": given | turned})[::-1] == pytest.approx(used(case), 1e-9)


@pytest.mark.parametrize("kind", ["plain", "haunched", "staged"])
def test_the_sign_of_the_shear_does_not_matter(kind):
    case = two_spans(**KINDS[kind])
    flipped = [each | {V: -each[V]} for each in case["input"]["forces"]]
    assert used(two_spans(**KINDS[kind] | {"forces": flipped})) == used(case)


def test_a_peak_within_a_panel_counts():
    """A load of 1800 kN in the middle of 12 m gives 5400 kNm, at neither end of the panel."""
    places = (0, 1), (3, 1), (6, 1), (6, -1), (9, -1), (12, -1)
    rows = [row("P", x, 900 * min(x, 12 - x), 900 * sign) for x, sign in places]
    case = two_spans(spans=["12 m"], sections={"one": SPAN}, layout=None, forces=rows)
    middle = parts_of(case)[1]
    alone = single(SPAN, M_Ed="5400 kNm", V_Ed="900 kN", L_e="12 m", location="sagging")
    assert middle["utilisation"] == pytest.approx(alone.utilisation)


def test_a_panel_with_two_sections_takes_the_weaker_and_says_so():
    layout = [{"to": "17 m", "section": "span"}, {"to": "44 m", "section": "pier"}]
    sheet = platetrace.run(two_spans(layout=layout))
    weak = used(two_spans(sections={"span": SPAN}, layout=None))
    assert sheet.record()["parts"][4]["utilisation"] == weak[4] > used(two_spans())[4]
    assert any("section changes within panel 5" in each for each in sheet.warnings)


def test_the_stages_at_the_pier_are_those_of_the_table():
    part = parts_of(two_spans(**STAGED))[4]
    at_pier = [within(STAGED["forces"], name, 16, 20)[-1] for name in ("G", "both")]
    stages = [
        {"acts_on": kind, "M_Ed": f"{each[M]} kNm", "V_Ed": f"{abs(each[V])} kN"}
        for kind, each in zip(("steel", "cracked"), at_pier, strict=True)
    ]
    alone = single(PIER, slab=SLAB, stages=stages, L_e="11 m", location="hogging")
    assert (part["load_case"], part["utilisation"]) == ("both", pytest.approx(alone.utilisation))


def test_forces_in_service_carry_through():
    rows = [each | {"M_char [kNm]": 1.6 * each[M], "V_char [kN]": 0.5 * each[V]} for each in ROWS]
    part = parts_of(two_spans(forces=rows))[4]
    pier = within(ROWS, "both", 16, 20)[-1]
    service = {"M_char": f"{1.6 * pier[M]} kNm", "V_char": f"{-0.5 * pier[V]} kN"}
    alone = single(PIER, M_Ed="-1 kNm", **service, L_e="11 m", location="hogging")
    assert part["utilisation"] == pytest.approx(alone.utilisation)
    assert part["utilisation"] > used(two_spans())[4]


def test_a_measured_bow_weakens_its_panel_alone():
    pier = PIER | {"t_w": "10 mm", "stiffeners": [FLAT]}
    rows = [each | {"M_Gk [kNm]": 0.3 * each[M]} for each in ROWS]
    given = {"sections": {"span": SPAN, "pier": pier}, "forces": rows}
    bows = [{"x": "18 m", "stiffener": "stiffener_1", "w_B": "30 mm"}]
    before, after = (
        parts_of(two_spans(**given, bows=each) | {"annex": "DE-bridge"}) for each in (None, bows)
    )
    pairs = zip(before, after, strict=True)
    assert [new["name"] for old, new in pairs if old["case"] != new["case"]] == ["panel 5"]
    assert after[4]["utilisation"] > before[4]["utilisation"]


def test_the_points_of_zero_moment_are_those_of_two_equal_spans():
    """From any table of beams: R_A = 7qL/16 with one span loaded, and 3qL/8 with both."""
    assert zero_points.in_span([10, 10], 0) == pytest.approx(2 * 7 / 16 * 10)
    assert zero_points.at_support([10, 10], 0) == pytest.approx(2 * (10 - 2 * 3 / 8 * 10))


def test_unlike_spans_take_their_points_of_zero_moment():
    spans = 12, 32, 16
    rows = forces("all", spans, (100,) * 3)
    given = {"sections": {"one": PIER}, "layout": None, "forces": rows}
    sheet = platetrace.run(two_spans(spans=[f"{each} m" for each in spans], **given))
    alone, beside = (forces("", spans, each, 0.01) for each in ((0, 1, 0), (0, 1, 1)))
    sagging = sum(12 < each[X] < 44 and each[M] > 0 for each in alone) / 100
    hogging = sum(each[X] > 28 and each[M] < 0 for each in beside) / 100
    assert sheet["shear_lag.span_2.L_e"].m_as("m") == pytest.approx(sagging, abs=0.03)
    assert sheet["shear_lag.support_2.L_e"].m_as("m") == pytest.approx(hogging, abs=0.03)


@pytest.mark.parametrize(
    "spoilt",
    [
        lambda each: each | {M: each[V], V: each[M]},
        lambda each: each | {M: each[M] / 1000},
        lambda each: each | {V: each[V] / 10},
    ],
)
def test_a_shear_that_is_not_the_slope_stands_beside_the_verdict(spoilt):
    assert not [each for each in platetrace.run(two_spans()).warnings if "slope" in each]
    sheet = platetrace.run(two_spans(forces=[*map(spoilt, ROWS)]))
    assert re.search(r"slope of the moment in 3 of 3 load cases.* from \d+ m", sheet.warnings[0])


def stretches(*each):
    keys = "from", "to", "section"
    return [dict(zip(keys, (f"{a} m", f"{b} m", name), strict=True)) for a, b, name in each]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"layout": stretches((0, 16, "span"), (18, 44, "pier"))}, "a gap from 16 m to 18 m"),
        ({"layout": stretches((0, 16, "span"), (15, 44, "pier"))}, "overlaps.* 15 m to 16 m"),
        ({"layout": stretches((0, 16, "span"), (16, 40, "pier"))}, "a gap from 40 m to the end"),
        ({"layout": stretches((0, 16, "span"), (16, 45, "pier"))}, "runs to 45 m"),
        ({"layout": stretches((0, 16, "span"), (16, 44, "peer"))}, "16 m to 44 m.* section peer"),
        ({"layout": None}, "layout: missing"),
        ({"forces": [each for each in ROWS if each[X] < 41]}, "from 0 m to 40 m, and do not cover"),
        ({"forces": [each for each in ROWS if not 4 < each[X] < 10]}, "between 4 m and 10 m"),
        ({"forces": [each for each in ROWS if each[X] != 20]}, "no row at the support at 20 m"),
        ({"forces": [each | {"name": "one"} for each in ROWS]}, "0 m stands more than twice"),
        ({"a": None, "stations": ["8 m", "4 m"]}, "4 m does not lie beyond 8 m"),
        ({"a": "10 mm"}, "4400 panels; the limit is 1000"),
        ({"depths": DEPTHS}, "h_w and depths"),
        ({"h_w": None, "depths": DEPTHS[:2]}, "depths: they run from 0 m to 20 m"),
        ({"h_w": None}, "panel 1, from 0 m to 4 m, with the section span(.|\n)*h_w"),
        (STAGED | {"forces": ROWS}, "the load case G, which the table of forces lacks"),
        ({"service": [{"load_case": "x*", "combination": "frequent"}]}, "no load case x"),
        ({"service": [{"load_case": "*", "combination": "frequent"}]}, "names every load case"),
        (STAGED | {"service": [{"load_case": "both", "combination": "frequent"}]}, "beside stages"),
        ({"bows": [{"x": "50 m", "stiffener": "stiffener_1", "w_B": "9 mm"}]}, "50 m lies within"),
    ],
)
def test_a_fault_is_refused_with_its_place(changes, said):
    with pytest.raises(platetrace.InputError, match=said):
        platetrace.run(two_spans(**changes))


@pytest.mark.parametrize("unit", ["m", "thousandths"])
@pytest.mark.parametrize("key", ["h_w", "a", *PIER])
def test_a_slip_of_the_unit_stands_beside_the_verdict_or_is_refused(key, unit):
    given = PIER | {"h_w": "1800 mm", "a": "4000 mm"}
    number = float(given[key].split()[0])
    slipped = {key: f"{number} m" if unit == "m" else f"{number / 1000} mm"}
    changes = {"sections": {"span": SPAN, "pier": PIER | slipped}} if key in PIER else slipped
    try:
        sheet = platetrace.run(two_spans(**changes))
    except platetrace.InputError as error:
        said = error.faults
    else:
        said = [each.text.plain() for each in sheet._finished.ledger.beside_verdict]
    assert any(re.search(rf"\b{key}( =|:) ", each) for each in said)


def test_a_slight_load_case_beside_real_ones_is_no_slip():
    slight = forces("wind", (20, 24), (0.05, 0.05))
    assert platetrace.run(two_spans(forces=ROWS + slight)).warnings == (
        platetrace.run(two_spans()).warnings
    )


def test_an_axial_force_in_a_part_of_a_panel_does_not_relieve_all_of_it():
    """Tension relieves the small top flange, but only to the left of 2 m."""
    section = SPAN | {"b_top": "400 mm", "t_top": "20 mm", "method": "reduced-stress"}
    given = {"spans": ["4 m"], "sections": {"one": section}, "layout": None}
    pulled = [(0, -2000), (2, -2000), (2, 0), (4, 0)]
    rows = [row("N", x, 4000, 0) | {"N_Ed [kN]": force} for x, force in pulled]
    alone = single(section, M_Ed="4000 kNm", L_e="4 m", location="end-support").utilisation
    assert used(two_spans(**given, forces=rows)) == [pytest.approx(alone)]


def test_a_load_case_in_service_is_verified_as_such_and_as_nothing_else(tmp_path):
    rows = forces("SLS 1", (20, 24), (400, 400))
    service = [{"load_case": "SLS*", "combination": "characteristic"}]
    case = two_spans(forces=ROWS + rows, service=service)
    pier, part = within(rows, "SLS 1", 16, 20)[-1], parts_of(case)[4]
    given = {"M_char": f"{pier[M]} kNm", "V_char": f"{-pier[V]} kN"}
    alone = single(PIER, **given, M_Ed="0 kNm", L_e="11 m", location="hogging")
    assert (part["load_case"], part["utilisation"]) == ("SLS 1", pytest.approx(alone.utilisation))
    others = [each for each in table_of(case, tmp_path) if each["load_case"] != "SLS 1"]
    assert others == table_of(two_spans(), tmp_path)
