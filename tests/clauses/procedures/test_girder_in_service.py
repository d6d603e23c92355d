"""Every kind of girder in service, and the forces that a case must not forget."""

import re
import tomllib
from pathlib import Path

import pytest

import platetrace
import scratch

EXAMPLES = Path(__file__).parents[3] / "examples"
WELDED = {"h_w": "2000 mm", "t_w": "14 mm", "a": "3500 mm", "f_y": "355 MPa"}
WELDED |= {"b_top": "600 mm", "t_top": "30 mm", "b_bottom": "600 mm", "t_bottom": "30 mm"}
DESIGN = {"M_Ed": "5000 kNm", "V_Ed": "900 kN"}


def in_service(name):
    """An example, whose design forces act in service too."""
    case = tomllib.loads((EXAMPLES / f"{name}.toml").read_text("utf-8"))
    for own in case["input"].get("stages") or [case["input"]]:
        for letter in (each for each in "MVNT" if f"{each}_Ed" in own):
            own |= dict.fromkeys((f"{letter}_freq", f"{letter}_char"), own[f"{letter}_Ed"])
    return case


@pytest.mark.slow
@pytest.mark.parametrize(
    "name", ["girder", "box-girder", "composite-pier", "deck", "riveted-girder"]
)
def test_in_service_each_kind_has_about_the_stress_of_its_design(name):
    sheet = platetrace.run(in_service(name))
    assert 0.6 < float(sheet["characteristic.eta_ser"]) / float(sheet["eta_1"]) < 1.4
    assert float(sheet["frequent.breathing"]) > 0
    assert list(scratch.trace_faults(sheet.record())) == []


@pytest.mark.slow
def test_in_service_only_holes_in_tension_are_deducted():
    results = platetrace.run(in_service("riveted-girder")).record()["results"]
    holes = {key.split(".")[2] for key in results if re.match(r"char\w+\.section\.\w+_holes", key)}
    stretched = "bottom" if results["characteristic.sigma_bottom"]["value"] < 0 else "top"
    assert holes == {f"{stretched}_holes"}


@pytest.mark.slow
def test_in_service_a_rolled_girder_has_the_stress_of_its_tabulated_modulus():
    given = {"M_Ed": "700 kNm", "M_char": "500 kNm", "resistance": "plastic"}
    sheet = platetrace.girder(section="IPE 600", f_y="355 MPa", **given)
    assert float(sheet["characteristic.eta_ser"]) == pytest.approx(5e8 / 3069e3 / 355, rel=1e-3)


@pytest.mark.slow
def test_in_service_a_girder_upside_down_gives_the_same():
    found = []
    for y, sign in ((450, ""), (1550, "-")):
        forces = {f"M_{each}": f"{sign}5000 kNm" for each in ("Ed", "freq", "char")}
        forces |= {f"V_{each}": f"{sign}900 kN" for each in ("Ed", "freq", "char")}
        flat = {"shape": "flat", "y": f"{y} mm", "h": "160 mm", "t": "16 mm"}
        sheet = platetrace.girder(**WELDED, **forces, stiffeners=[flat])
        found.append(
            [float(sheet[key]) for key in ("frequent.breathing", "characteristic.eta_ser")]
        )
    assert found[0] == pytest.approx(found[1])


@pytest.mark.slow
def test_in_service_breathing_can_fail_a_girder_unless_it_is_waived():
    given = WELDED | {"t_w": "9 mm", "M_Ed": "5000 kNm", "V_Ed": "700 kN"}
    frequent = {"M_freq": "3500 kNm", "V_freq": "500 kN"}
    cases = {}, frequent, frequent | {"span": "50 m", "traffic": "road"}
    assert [platetrace.girder(**given, **each).verdict for each in cases] == [
        "pass",
        "fail",
        "pass",
    ]


STAGE = {"acts_on": "steel", "M_Ed": "2000 kNm"}


@pytest.mark.parametrize(
    ("given", "fault"),
    [
        (DESIGN | {"M_freq": "3000 kNm"}, "V_freq: missing"),
        ({"M_char": "3000 kNm"}, "M_Ed or V_Ed: missing"),
        (DESIGN | {"span": "30 m", "traffic": "road"}, "span: is for web breathing"),
        ({"M_Ed": "900 kNm", "M_char": "600 kNm", "T_char": "90 kNm"}, "T_Ed: missing"),
        ({"stages": [STAGE], "M_char": "900 kNm"}, "M_char: is not taken beside stages"),
        ({"stages": [STAGE, STAGE | {"M_char": "900 kNm"}]}, "stage_1.M_char: missing"),
    ],
)
def test_in_service_no_force_is_forgotten(given, fault):
    with pytest.raises(platetrace.InputError, match=fault):
        platetrace.girder(**WELDED, **given)


@pytest.mark.slow
def test_in_service_a_girder_that_buckles_much_says_that_its_gross_section_is_too_good():
    given = WELDED | {"t_w": "8 mm", "M_Ed": "3000 kNm", "M_char": "2000 kNm"}
    for t_w, warns in (("8 mm", True), ("20 mm", False)):
        warnings = platetrace.girder(**given | {"t_w": t_w}).warnings
        assert any("neglect plate buckling, though" in each for each in warnings) == warns


def _stage(acts_on, more=None, **forces):
    units = {"M": "kNm", "T": "kNm", "V": "kN", "N": "kN"}
    given = {
        f"{letter}_{ending}": f"{value} {units[letter]}"
        for letter, value in forces.items()
        for ending in ("Ed", "freq", "char")
    }
    return {"acts_on": acts_on} | given | (more or {})


@pytest.mark.slow
@pytest.mark.parametrize("is_box", [False, True])
@pytest.mark.parametrize("width", ["2.5 m", "20 m"])
def test_in_service_stocky_stages_have_the_stresses_of_their_design(width, is_box):
    """The I-section's neutral axis lies in the wide slab, which cracks below it."""
    given = WELDED | {"t_w": "30 mm", "slab": {"b": width, "h": "400 mm", "f_ck": "35 MPa"}}
    box = {"section": "open-box", "s_top": "2400 mm", "b_bottom": "2000 mm", "t_bottom": "40 mm"}
    stages = [
        _stage("steel", M=2000, V=300, N=200),
        _stage("composite", {"n": 15, "epsilon_cs": 0.0002}),
        _stage("composite", {"n": 6.2}, M=6000, V=-900, N=-400, **({"T": 500} if is_box else {})),
    ]
    sheet = platetrace.girder(**given | (box if is_box else {}), stages=stages)
    design = sheet["cracked." * (width == "20 m" and not is_box) + "sigma_bottom"].magnitude
    assert sheet["characteristic.sigma_bottom"].magnitude == pytest.approx(design)
    assert list(scratch.trace_faults(sheet.record())) == []


@pytest.mark.parametrize(
    ("forces", "words"),
    [
        ({"M_freq": "3000 kNm"}, "M_freq has the other sign than M_Ed"),
        ({"M_freq": "-3000 kNm", "M_char": "-2000 kNm"}, "M_freq is greater than M_char"),
        ({"M_freq": "-3000 kNm", "M_char": "-4000 kNm"}, None),
        ({"M_freq": "3000 kNm", "M_Ed_2": "4000 kNm"}, None),
    ],
)
def test_a_force_in_service_that_contradicts_the_others_is_doubted(forces, words):
    plates = {"h_w": "2 m", "t_w": "16 mm", "a": "3 m", "f_y": "355 MPa"}
    plates |= {"b_top": "600 mm", "t_top": "30 mm", "b_bottom": "600 mm", "t_bottom": "30 mm"}
    warnings = platetrace.girder(**plates, M_Ed="-6000 kNm", **forces).warnings
    doubts = [each for each in warnings if each.startswith("M_freq ")]
    assert [each[: len(words)] for each in doubts] == [words] if words else not doubts
