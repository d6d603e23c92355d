"""Web breathing against the solver and its invariants, and the verdicts in service."""

import pytest

import platetrace

WEB = {"a": "4000 mm", "b": "2400 mm", "t": "14 mm"}
LOADED = WEB | {"sigma_x": "110 MPa", "psi": -1, "tau": "45 MPa"}


def flat(y, h=160, t=16):
    return {"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": f"{t} mm"}


def breathing(**given):
    return float(platetrace.web_breathing(**LOADED | given)["breathing"])


@pytest.mark.slow
@pytest.mark.parametrize("psi", [1, 0.5, 0, -0.5, -1, -2, -3, -5, -8])
def test_direct_stress_alone_gives_the_share_of_the_solvers_critical_stress(psi):
    given = WEB | {"a": "7200 mm", "sigma_x": "50 MPa", "psi": psi}
    alpha_cr = float(platetrace.critical_stress(**given)["alpha_cr"])
    assert breathing(**given, tau="0 MPa") * alpha_cr == pytest.approx(1, abs=0.03)


@pytest.mark.slow
@pytest.mark.parametrize("a", [1200, 2400, 4000, 9000])
def test_shear_alone_gives_the_share_of_the_solvers_critical_stress(a):
    given = WEB | {"a": f"{a} mm", "tau": "45 MPa"}
    alpha_cr = float(platetrace.critical_stress(**given)["alpha_cr"])
    assert breathing(**given, sigma_x="0 MPa") * alpha_cr == pytest.approx(1.1, rel=0.05)


@pytest.mark.slow
@pytest.mark.parametrize(("stiffeners", "most"), [([], 1.4), ([flat(600, 250, 25)], 1.1 * 1.75)])
def test_in_bending_and_shear_the_limit_is_on_the_safe_side_of_the_solver(stiffeners, most):
    """Its neighbour restrains a sub-panel, and clamped edges would give 1.75 times as much."""
    alpha_cr = float(platetrace.critical_stress(**LOADED, stiffeners=stiffeners)["alpha_cr"])
    assert 0.95 < breathing(stiffeners=stiffeners) * alpha_cr < most


@pytest.mark.parametrize("psi", [0, -1, -3])
def test_breathing_is_continuous_over_psi(psi):
    assert breathing(psi=psi - 1e-6) == pytest.approx(breathing(psi=psi + 1e-6), rel=1e-3)


@pytest.mark.parametrize("psi", [1, -2])
def test_breathing_is_continuous_where_the_compression_ends(psi):
    before, after = (breathing(sigma_x=f"{each} MPa", psi=psi) for each in (-1e-4, 1e-4))
    assert before == pytest.approx(after)


def test_a_web_upside_down_breathes_alike():
    upright = breathing(sigma_x="120 MPa", psi=-0.5, stiffeners=[flat(500)])
    turned = breathing(sigma_x="-60 MPa", psi=-2, stiffeners=[flat(1900)])
    assert turned == pytest.approx(upright)


@pytest.mark.parametrize(
    ("span", "t", "verdict"),
    [(40, 14, "pass"), (35, 14, "fail"), (20, 22, "pass"), (19.9, 22, "fail")],
)
def test_breathing_is_waived_only_for_a_stocky_web_of_a_long_span(span, t, verdict):
    given = {"span": f"{span} m", "traffic": "road", "t": f"{t} mm", "tau": "120 MPa"}
    sheet = platetrace.web_breathing(**LOADED | given)
    assert sheet.verdict == verdict
    assert any("only through the waiver" in each for each in sheet.warnings) == (verdict == "pass")


def test_one_slender_subpanel_is_verified_though_another_is_waived():
    given = {"span": "20 m", "traffic": "road", "t": "10 mm", "stiffeners": [flat(400)]}
    assert platetrace.web_breathing(**LOADED | given).verdict == "fail"


def test_the_limit_of_breathing_is_not_one():
    sheet = platetrace.web_breathing(**LOADED | {"t": "15.8 mm"})
    assert (float(sheet["breathing"]) > 1, sheet.verdict) == (True, "pass")


def test_a_token_stiffener_does_not_stop_breathing():
    sheet = platetrace.web_breathing(**LOADED, stiffeners=[flat(1000, 12, 2)])
    assert sheet["whole.breathing"].m == pytest.approx(breathing(), rel=0.05)


@pytest.mark.parametrize(
    ("given", "key"), [({"span": "30 m"}, "traffic"), ({"traffic": "road"}, "span")]
)
def test_half_a_waiver_is_refused(given, key):
    with pytest.raises(platetrace.InputError, match=f"{key}: missing"):
        platetrace.web_breathing(**LOADED | given)


def test_stresses_that_pass_alone_fail_together():
    sheet = platetrace.service_stress(f_y="355 MPa", sigma_x="-300 MPa", tau="150 MPa")
    assert sheet.verdict == "fail"
    assert any("To be confirmed" in each for each in sheet.warnings)


@pytest.mark.slow
@pytest.mark.parametrize("h", [50, 90, 130, 170])
def test_a_web_that_buckles_as_a_whole_does_not_pass_on_its_sub_panels(h):
    given = {"a": "6 m", "b": "3 m", "t": "12 mm", "sigma_x": "100 MPa", "psi": -1, "tau": "30 MPa"}
    given["stiffeners"] = [flat(y, h, h / 8) for y in (600, 1500)]
    alpha_cr = float(platetrace.critical_stress(**given, f_y="355 MPa")["alpha_cr"])
    assert 1.1 * platetrace.web_breathing(**given).utilisation * alpha_cr > 0.95
