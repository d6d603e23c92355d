"""Rolled sections: the table, their names, and what the checks make of them."""

from itertools import groupby, pairwise
from math import pi

import pytest

import platetrace
from platetrace.sections.rolled_table import find, table


def shear(section="IPE 600", **inputs):
    return platetrace.shear(section=section, **({"steel": "S235"} | inputs)).record()


def test_the_mass_in_a_british_name_is_that_of_the_figures():
    for name, each in table().items():
        assert each.t_w < each.t_f and each.b_f > each.t_w + 2 * each.r_root
        if name.startswith("U"):
            area = 2 * each.b_f * each.t_f + each.h_w * each.t_w + (4 - pi) * each.r_root**2
            mass = int(name.rpartition("x")[2])
            assert area * 7.85e-3 == pytest.approx(mass, rel=0.013, abs=0.5), name


def test_each_series_grows():
    def series(name):
        return name.rpartition("x")[0] or name[:3]

    for _, names in groupby(table(), series):
        for one, other in pairwise(map(table().get, names)):
            assert one.h <= other.h and one.t_w <= other.t_w and one.t_f <= other.t_f, one


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        ("IPE 600", "ipe600|IPE-600| IPE  600 "),
        ("HEB 300", "HE 300 B|heb300|HE-B 300|IPB 300|HE300B"),
        ("HEA 300", "IPBl 300|HE 300 A"),
        ("HEM 300", "IPBv 300"),
        ("UB 457x191x67", "457 × 191 × 67 UB|UKB 457 x 191 x 67|457x191 UB 67|ub457X191X67"),
        ("UC 254x254x73", "UKC 254*254*73"),
    ],
)
def test_names_as_people_type_them(name, spellings):
    assert {find(each) for each in spellings.split("|")} == {name}


@pytest.mark.parametrize(
    ("typed", "nearest"),
    [
        ("IPE 610", "IPE 600"),
        ("IPE A 600", "IPE 600"),
        ("1/2 IPE 600", "IPE"),
        ("IPE 600 x", "IPE 600"),
        ("HE 300 AA", "HEA 300"),
        ("HE 300", "HEA 300, HEB 300, HEM 300"),
        ("457x191x67", "UB 457x191x67"),
        ("UB 457x191x68", "UB 457x191x67"),
    ],
)
def test_a_near_miss_is_refused_with_the_nearest_sizes(typed, nearest):
    with pytest.raises(platetrace.InputError, match=f"section = .*in the table: {nearest}"):
        shear(typed)


@pytest.mark.parametrize(
    ("inputs", "fault"),
    [
        ({"N_Ed": "9000 kN"}, "M_Ed: missing"),
        ({"t_w": "12 mm"}, "t_w: section gives it"),
        ({"f_yw": "355 MPa"}, "f_yw and steel: a rolled section has one"),
        ({"steel": None, "f_yw": "355 MPa", "f_yf": "235 MPa"}, "f_yw and f_yf: a rolled"),
    ],
)
def test_what_contradicts_the_section_is_refused(inputs, fault):
    with pytest.raises(platetrace.InputError, match=fault):
        shear(**inputs)


def test_a_stocky_web_carries_its_plastic_resistance_and_no_more():
    # V_pl,Rd is 1137 kN. (5.1) would end at 998 kN.
    verdicts = [shear(V_Ed=f"{V} kN", gamma_M1=1.1)["verdict"] for V in (1130, 1140)]
    assert verdicts == ["pass", "fail"]


def test_a_slender_web_is_verified_as_its_plates_are():
    given = {"steel": "S355", "V_Ed": "400 kN"}
    plates = platetrace.shear(h_w="380.8 mm", t_w="6.4 mm", **given).record()
    assert shear("UB 406x140x39", **given)["utilisation"] == pytest.approx(plates["utilisation"])


def test_flanges_that_carry_shear_lose_axial_strength():
    # The flanges alone would carry 1965 kN.
    assert shear(V_Ed="1136 kN", M_Ed="0 kNm", N_Ed="1900 kN")["verdict"] == "fail"


def test_a_load_in_the_wrong_unit_is_noticed():
    assert not shear(V_Ed="500 kN")["warnings"]
    assert any("V_Ed" in each for each in shear(V_Ed="500 N")["warnings"])
