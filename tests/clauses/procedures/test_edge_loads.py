"""reduced-stress with edge loads and with a second end, against mechanics and invariants."""

import random

import pytest

import platetrace
import scratch
from calctrace.base import InputError

pytestmark = pytest.mark.slow
WEB = {"a": "3000 mm", "b": "2000 mm", "t": "16 mm", "f_y": "355 MPa"}
STRESSES = {"sigma_x": "100 MPa", "psi": -0.6, "tau": "30 MPa"}
BEARING = {"F_top": "600 kN", "s_top": "600 mm"}


def flat(y, h=200, **more):
    return {"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": "20 mm"} | more


LAYOUTS = pytest.mark.parametrize("stiffeners", [[], [flat(500)]], ids=["bare", "stiffened"])


def run(**given):
    return platetrace.reduced_stress(**WEB | given)


def test_alpha_cr_is_the_solvers_with_the_worse_shear():
    given = WEB | STRESSES | BEARING | {"x_top": "800 mm"}
    both = [platetrace.critical_stress(**given | {"tau": f"{tau} MPa"}) for tau in (30, -30)]
    assert run(**given)["alpha_cr"] == min(each["alpha_cr"] for each in both)


def test_no_subpanel_is_credited_with_more_than_the_solver_finds():
    given = WEB | STRESSES | BEARING | {"stiffeners": [flat(500, 260)]}
    assert run(**given)["alpha_cr_loc"] < platetrace.critical_stress(**given)["alpha_cr"]


@pytest.mark.parametrize("middle", [1500, 900])
def test_sigma_z_falls_over_the_depth(middle):
    sheet = run(**BEARING, x_top=f"{middle} mm", stiffeners=[flat(500), flat(1200)])
    first, second, third = (sheet[f"subpanel_{number}.sigma_z"].magnitude for number in (1, 2, 3))
    assert first == pytest.approx(62.5, rel=0.02)
    # A half-plane has 0.63 of the pressure at that depth, and the free far edge takes a little.
    assert 0.5 < second / 62.5 < 0.63
    assert 0 < third < second / 2


@pytest.mark.parametrize("places", [(), (500,), (400, 1100)])
def test_the_mirrored_panel_is_the_same(places):
    common = {"sigma_x": "60 MPa", "tau": "30 MPa"}
    top = run(**common, **BEARING, x_top="900 mm", stiffeners=[flat(y) for y in places])
    load = {"F_bottom": "600 kN", "s_bottom": "600 mm", "x_bottom": "2100 mm"}
    bottom = run(**common, **load, stiffeners=[flat(2000 - y) for y in places])
    for name in ("alpha_cr", "utilisation_10_5", *(["utilisation_subpanels"] * bool(places))):
        assert float(bottom[name]) == pytest.approx(float(top[name]), rel=2e-3)


@LAYOUTS
@pytest.mark.parametrize("annex", ["recommended", "DE-bridge"])
def test_loads_over_both_whole_edges_are_sigma_z(stiffeners, annex):
    given = STRESSES | {"stiffeners": stiffeners, "annex": annex, "critical_stresses": "numerical"}
    loads = {"F_top": "720 kN", "F_bottom": "720 kN", "s_top": "3 m", "s_bottom": "3 m"}
    expected = run(**given, sigma_z="15 MPa").utilisation
    assert run(**given, **loads).utilisation == pytest.approx(expected, rel=2e-3)


@LAYOUTS
def test_a_trace_of_a_load_is_as_none_and_more_is_no_better(stiffeners):
    given = STRESSES | {"stiffeners": stiffeners}
    none = run(**given).utilisation
    found = [run(**given, F_top=f"{F} kN", s_top="600 mm").utilisation for F in (0.1, 3, 60, 600)]
    assert found[0] == none
    # Beyond a trace, α_cr is the solver's and not that of (10.6).
    numerical = run(**given, critical_stresses="numerical").utilisation
    assert found[1] == pytest.approx(max(none, numerical), rel=0.01)
    assert found == sorted(found)


def test_weak_stiffeners_are_neglected_under_a_load():
    given = STRESSES | BEARING | {"annex": "DE-bridge"}
    assert run(**given, stiffeners=[flat(500, 60)])["alpha_cr"] == run(**given)["alpha_cr"]


def test_a_measured_bow_counts_under_a_load():
    given = STRESSES | BEARING | {"annex": "DE-bridge", "sigma_Gk": "50 MPa"}
    sheet = run(**given, stiffeners=[flat(500, w_B="25 mm")])
    assert sheet["utilisation_10_5"] > sheet["designed.utilisation_10_5"]


@LAYOUTS
def test_equal_ends_are_one(stiffeners):
    given = STRESSES | {"stiffeners": stiffeners, "sigma_z": "10 MPa"}
    assert run(**given, sigma_x_2="100 MPa").utilisation == pytest.approx(run(**given).utilisation)


@LAYOUTS
def test_the_order_of_the_ends_changes_nothing(stiffeners):
    def of(first, second):
        keys = "sigma_x", "psi", "tau", "sigma_x_2", "psi_2", "tau_2"
        return run(**dict(zip(keys, first + second, strict=True)), stiffeners=stiffeners)

    one, other = ("160 MPa", -1, "10 MPa"), ("40 MPa", 0.5, "90 MPa")
    assert of(one, other).utilisation == pytest.approx(of(other, one).utilisation)


def test_a_reversed_moment_is_verified_at_its_own_edge():
    reversed_ = run(sigma_x="20 MPa", psi=-1, sigma_x_2="-200 MPa", stiffeners=[flat(500)])
    direct = run(sigma_x="200 MPa", psi=-1, sigma_x_2="-20 MPa", stiffeners=[flat(1500)])
    assert reversed_.utilisation == pytest.approx(direct.utilisation, rel=1e-4)


def test_the_result_sigma_x_2_stays_beside_the_input():
    given = {"sigma_x": "20 MPa", "psi": 0.5, "sigma_z": "60 MPa"}
    assert run(**given)["sigma_x_2"].magnitude == 10
    assert run(**given, sigma_x_2="20 MPa")["sigma_x_II"].magnitude == 10


@pytest.mark.parametrize("stiffeners", [[], [flat(250)], [flat(900)]])
def test_nothing_jumps_at_the_end_of_table_4_1(stiffeners):
    given = {"t": "8 mm", "sigma_x": "60 MPa", "tau": "30 MPa", "stiffeners": stiffeners}
    before, after = (run(**given, psi=psi)["utilisation_10_5"] for psi in (-3, -3.001))
    assert float(after) == pytest.approx(float(before), rel=1e-3)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"F_top": "1 kN"}, "s_top: missing"),
        (BEARING | {"x_top": "100 mm"}, "does not lie within"),
        (BEARING | {"sigma_z": "5 MPa"}, "not with F_top"),
        (BEARING | {"tau_cr": "90 MPa"}, "tau_cr: not with F_top"),
    ],
)
def test_what_is_refused(given, words):
    with pytest.raises(InputError, match=words):
        run(**given)


@pytest.mark.parametrize("seed", range(24))
def test_a_random_loaded_panel_gives_a_sheet_that_can_be_followed(seed):
    rng = random.Random(seed)
    given = {"sigma_x": f"{rng.choice([0, 40, 150])} MPa", "psi": rng.choice([1, 0, -1, -5])}
    given |= {"tau": f"{rng.choice([0, 40])} MPa"}
    for side in rng.choice([["top"], ["bottom"], ["top", "bottom"], []]):
        given |= {f"F_{side}": f"{rng.choice([5, 900])} kN", f"s_{side}": "700 mm"}
        given |= {f"x_{side}": f"{rng.choice([400, 1500])} mm"}
    if seed % 2 or len(given) == 3:
        given |= {"sigma_x_2": f"{rng.choice([-120, 90])} MPa", "tau_2": "25 MPa"}
    more = rng.choice([{}, {}, {"w_B": "15 mm"}, {"steel": "S235"}])
    places = rng.sample([400, 900, 1500], rng.randint(0, 2))
    if places and "w_B" in more:
        given |= {"sigma_Gk": "20 MPa", "psi_Gk": 1}
    sheet = run(
        **given,
        stiffeners=[flat(y, rng.choice([70, 200]), **more) for y in places],
        annex=rng.choice(["recommended", "DE-bridge"]),
        critical_stresses=rng.choice([None, None, "numerical"]),
        language=rng.choice(["en", "de"]),
    )
    assert list(scratch.trace_faults(sheet.record())) == []
    assert "nan" not in scratch.html_text(sheet).split()
    assert scratch.twice_printed(sheet) == []
