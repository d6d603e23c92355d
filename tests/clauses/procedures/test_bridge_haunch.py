"""`y_bottom` of a bridge's web stiffeners, against `girder` and `y` with places worked out here."""

import math

import pytest

import platetrace
from calctrace.base import InputError
from calctrace.study.replay import Replay
from mechanics.beams import PIER, SPAN, row, two_spans

pytestmark = pytest.mark.slow

FLAT = {"shape": "flat", "h": "160 mm", "t": "18 mm"}
LOW = FLAT | {"y_bottom": "400 mm"}
# Its webs lean by 750 mm.
BOX = {"section": "box", "t_w": "14 mm", "t_top": "40 mm", "t_bottom": "40 mm"}
BOX |= {"b_top": "2800 mm", "s_top": "2700 mm", "b_bottom": "1300 mm", "s_bottom": "1200 mm"}
SHAPED = {
    "transverse_stiffener": {"sides": "one", "h_st": "180 mm", "t_st": "18 mm"},
    "bearing_stiffener": {"sides": "both", "h_st": "250 mm", "t_st": "30 mm"},
}
LAG = {"L_e": "20 m", "location": "hogging"}


def depths(*pairs):
    return [{"x": f"{x} m", "h_w": f"{h} mm"} for x, h in pairs]


def haunched(pier, span=(), **more):
    """1500 mm deep up to 12 m and from 28 m, 2000 mm at 16 m and 24 m, and 2500 mm at the pier."""
    sections = {"span": SPAN | {"stiffeners": list(span)}, "pier": PIER | {"stiffeners": pier}}
    profile = depths((0, 1500), (12, 1500), (20, 2500), (28, 1500), (44, 1500))
    return two_spans(**{"h_w": None, "depths": profile, "sections": sections} | more)


def one_panel(section, moment=-4000, shear=0, **more):
    rows = [row("LC", x, moment, shear) for x in (0, 4)]
    given = {"spans": ["4 m"], "layout": None, "sections": {"only": section}, "forces": rows}
    return two_spans(**given | LAG | more)


def parts_of(case):
    return platetrace.run(case).record()["parts"]


def used(case):
    return [each["utilisation"] for each in parts_of(case)]


def mm(text):
    return float(text.removesuffix(" mm"))


def refusal(case):
    with pytest.raises(InputError) as raised:
        platetrace.run(case)
    return str(raised.value)


def single(section, depth, places, moment, shear):
    return platetrace.girder(
        **section | LAG | {"h_w": f"{depth} mm", "f_y": "355 MPa", "a": "4 m"},
        stiffeners=[FLAT | {"y": f"{y:.6f} mm"} for y in places],
        M_Ed=f"{moment} kNm",
        V_Ed=f"{shear} kN",
        annex="recommended-bridge",
    ).utilisation


@pytest.mark.parametrize(
    ("section", "lean"),
    [(SPAN, 0), (BOX, 750), ({k: it for k, it in BOX.items() if k != "s_bottom"}, 707)],
    ids=["I", "inclined", "flush"],
)
def test_a_panel_is_the_single_run_with_y_from_the_top(section, lean):
    """Flush with a flange of 1300 mm, the webs are 1286 mm apart."""
    ribs = [LOW | {"count": 2, "spacing": "35 cm"}]
    length = math.hypot(1800, lean)
    expected = single(section, 1800, (length - 400, length - 750), -4000, 0)
    assert used(one_panel(section, stiffeners=ribs)) == pytest.approx([expected], 1e-6)


@pytest.mark.parametrize(("section", "lean"), [(SPAN, 0), (BOX, 750)], ids=["I", "inclined"])
def test_a_tapered_panel_is_the_worse_of_its_two_depths(section, lean):
    """Under a shear alone, so that the taper changes no force."""
    profile = depths((0, 1600), (4, 2400))
    case = one_panel(section, 0, 1500, stiffeners=[LOW], h_w=None, depths=profile)
    each = [single(section, h, [math.hypot(h, lean) - 400], 0, 1500) for h in (1600, 2400)]
    assert used(case) == pytest.approx([max(each)], 1e-6)


def test_each_case_has_the_y_of_its_depth():
    ribs = [FLAT | {"y": "300 mm"}, LOW | {"count": 2, "spacing": "350 mm"}]
    ribs.append(FLAT | {"y_bottom": "1.1 m"})
    for part in parts_of(haunched(ribs))[4:6]:
        sheet, depth = platetrace.run(part["case"]), mm(part["case"]["input"]["h_w"])
        found = [sheet[f"stiffener_{number}.y"].m_as("mm") for number in (1, 2, 3, 4)]
        assert found == [300, depth - 400, depth - 750, depth - 1100]
        assert sheet.utilisation == pytest.approx(part["utilisation"], 1e-9)


def test_a_section_s_own_list_replaces_the_shared_one():
    sections = {"span": SPAN, "pier": PIER | {"stiffeners": [FLAT | {"y": "1200 mm"}]}}
    parts = parts_of(two_spans(sections=sections, stiffeners=[LOW]))
    found = [mm(each["case"]["input"]["stiffeners"][0]["y"]) for each in parts]
    assert found == [1400] * 4 + [1200] * 2 + [1400] * 5


def test_a_rolled_web_ends_at_its_flange():
    """IPE 600 has flanges of 19 mm."""
    rib = {"shape": "flat", "y_bottom": "150 mm", "h": "60 mm", "t": "8 mm"}
    (part,) = parts_of(one_panel({"section": "IPE 600"}, -400, h_w=None, stiffeners=[rib]))
    assert mm(part["case"]["input"]["stiffeners"][0]["y"]) == 600 - 2 * 19 - 150


def test_upside_down_it_is_the_same_bridge():
    def bridge(key, is_turned):
        flanges = ("top", "bottom")[:: -1 if is_turned else 1]
        section = {"t_w": "14 mm"}
        for side, b, t in zip(flanges, (600, 800), (30, 45), strict=True):
            section |= {f"b_{side}": f"{b} mm", f"t_{side}": f"{t} mm"}
        section["stiffeners"] = [FLAT | {key: "350 mm", "count": 2, "spacing": "400 mm"}]
        sign, rows = -1 if is_turned else 1, two_spans()["input"]["forces"]
        rows = [it | {k: sign * it[k] for k in ("M_Ed [kNm]", "V_Ed [kN]")} for it in rows]
        # 7.1(2) is for a hogging moment alone.
        more = {"inner_support": False} | LAG | SHAPED
        return haunched([], sections={"only": section}, layout=None, forces=rows, **more)

    found = used(bridge("y_bottom", False))
    assert len(found) == 11 + 10
    assert found == pytest.approx(used(bridge("y", True)), 1e-6)


def test_a_bow_and_the_transverse_stiffeners_find_the_same_stiffener():
    more = SHAPED | {"bows": [{"x": "18 m", "stiffener": "stiffener_3", "w_B": "12 mm"}]}
    more["forces"] = [
        it | {"M_Gk [kNm]": it["M_Ed [kNm]"] / 3} for it in two_spans()["input"]["forces"]
    ]
    ribs = [LOW | {"count": 2, "spacing": "350 mm"}, FLAT | {"y_bottom": "1200 mm"}]
    written = [FLAT | {"y": f"{y} mm"} for y in (1400, 1050, 600)]
    found = used(two_spans(stiffeners=ribs, **more))
    assert found == pytest.approx(used(two_spans(stiffeners=written, **more)), 1e-9)


def test_a_bow_of_a_repeated_stiffener_names_its_entry():
    bows = [{"x": "18 m", "stiffener": "stiffener_2", "w_B": "12 mm"}]
    case = two_spans(stiffeners=[LOW | {"count": 2, "spacing": "350 mm"}], bows=bows)
    assert "stiffener_2.w_B: this part repeats stiffener_1" in refusal(case)


def test_a_section_need_not_fit_the_depth_of_its_neighbour():
    names = [it["name"] for it in parts_of(haunched([FLAT | {"y_bottom": "1600 mm"}], **SHAPED))]
    assert "stiffener 5" in names


def test_the_lowest_plate_of_a_stepped_web_takes_the_change_of_depth():
    section = SPAN | {"web_steps": [{"y": "900 mm", "t": "18 mm"}]}
    profile = depths((0, 1600), (4, 2400))
    case = one_panel(section, 0, 1500, stiffeners=[LOW], h_w=None, depths=profile)
    each = [single(section, h, [h - 400], 0, 1500) for h in (1600, 2400)]
    assert used(case) == pytest.approx([max(each)], 1e-6)


def test_panels_of_many_depths_share_their_tapes(monkeypatch):
    calls = []
    for name in "recorded", "_run":
        own = getattr(Replay, name)
        monkeypatch.setattr(Replay, name, lambda *a, own=own: calls.append(1) or own(*a))

    def sheets(rib):
        calls.clear()
        profile = depths((0, 1800), (44, 1850))
        platetrace.run(two_spans(a="2 m", stiffeners=[rib], h_w=None, depths=profile))
        return len(calls)

    # A tape for each of the 23 depths would add far more.
    assert sheets(LOW) <= sheets(FLAT | {"y": "1425 mm"}) + 10


def test_solve_moves_the_stiffener_with_the_depth():
    def passes(depth):
        return single(SPAN, depth, [depth - 400], -14000, 0) <= 1

    case = one_panel(SPAN, -14000, stiffeners=[LOW])
    expected = next(depth for depth in range(1200, 2500, 100) if passes(depth))
    assert expected > 1200
    found = platetrace.solve(case, "h_w", low="1200 mm", high="2400 mm", step="100 mm")
    assert found.value.m_as("mm") == expected


def test_solve_takes_y_bottom():
    def passes(place):
        return single(SPAN, 1800, [1800 - place], 0, 2900) <= 1

    case = one_panel(SPAN | {"stiffeners": [LOW]}, 0, 2900)
    expected = next(place for place in range(100, 1000, 100) if passes(place))
    assert expected > 100
    name = "only.stiffener_1.y_bottom"
    found = platetrace.solve(case, name, low="100 mm", high="900 mm", step="100 mm")
    assert found.value.m_as("mm") == expected


PIER_1 = "sections.pier.stiffener_1"
AT_16 = "panel 5, at 16 m, with the section pier:\n"
IN_PANEL_5 = "panel 5, from 16 m to 20 m, with the section pier under both:\n"
STEPPED = {"span": SPAN, "pier": PIER | {"web_steps": [{"y": "2100 mm", "t": "22 mm"}]}}
REFUSED = {
    "both": (
        haunched([LOW | {"y": "1 m"}]),
        f"{PIER_1}.y and {PIER_1}.y_bottom: give only one of them.",
        f"{PIER_1}.y und {PIER_1}.y_bottom: nur eines davon angeben.",
    ),
    "neither": (
        two_spans(stiffeners=[FLAT | {"count": 2, "spacing": "300 mm"}]),
        "stiffener_1.y or stiffener_1.y_bottom: missing. Give one of them.",
        "stiffener_1.y oder stiffener_1.y_bottom: fehlt. Eines davon angeben.",
    ),
    "below the web": (
        haunched([LOW | {"count": 2, "spacing": "-500 mm"}]),
        "they put the last at y_bottom = -100 mm",
        "y_bottom = -100 mm",
    ),
    "above the web": (
        haunched([LOW | {"count": 3, "spacing": "850 mm"}]),
        f"{AT_16}stiffener_3.y_bottom = 2100 mm: lies outside the web, which measures 2000 mm",
        "Beulfeld 5, bei 16 m, mit dem Querschnitt pier:\nstiffener_3.y_bottom = 2100 mm: liegt",
    ),
    "from the top": (
        haunched([FLAT | {"y": "2200 mm"}]),
        f"{IN_PANEL_5}stiffener_1.y = 2200 mm: the stiffener, 18 mm wide, does not lie within",
        "liegt nicht innerhalb",
    ),
    "touching": (
        haunched([FLAT | {"y": "2090 mm"}, LOW], depths=depths((0, 2500), (44, 2500))),
        f"{IN_PANEL_5}stiffener_2.y = 2100 mm: the stiffener touches",
        "stiffener_2.y = 2100 mm",
    ),
    "crossing": (
        haunched([FLAT | {"y": "1800 mm"}, LOW]),
        "sections.pier: stiffener_2 and stiffener_1 cross between 16 m and 20 m",
        "stiffener_2 und stiffener_1 kreuzen sich zwischen 16 m und 20 m",
    ),
    "a step": (
        haunched([], sections=STEPPED),
        f"{IN_PANEL_5}web_step_1.y = 2100 mm: the step does not lie within h_w = 2000 mm.",
        "web_step_1.y = 2100 mm",
    ),
    "a step beside y_bottom": (
        haunched([], sections=STEPPED, stiffeners=[LOW]),
        f"{AT_16}web_step_1.y = 2100 mm: the step does not lie within h_w = 2000 mm.",
        "web_step_1.y = 2100 mm",
    ),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_what_does_not_fit_is_refused_before_the_run(kind, monkeypatch):
    monkeypatch.delattr("platetrace.procedures.bridge.panels.Girder._verified")
    case, english, german = REFUSED[kind]
    assert english in refusal(case)
    assert german in refusal(case | {"language": "de"})


def test_girder_itself_takes_y_alone():
    given = SPAN | {"h_w": "1800 mm", "f_y": "355 MPa", "a": "4 m", "stiffeners": [LOW]}
    assert "stiffener_1.y_bottom: unknown key" in refusal({"check": "girder", "input": given})
