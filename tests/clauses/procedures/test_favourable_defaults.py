"""Two simplifications that are safe for most verifications, and not for these."""

import pytest

import platetrace

FLAT = {"shape": "flat", "y": "1500 mm", "h": "215 mm", "t": "20 mm"}
SPAN = {"h_w": "2000 mm", "t_w": "12 mm", "a": "5 m", "steel": "S355", "annex": "DE-bridge"}
SPAN |= {"b_top": "400 mm", "t_top": "20 mm", "b_bottom": "400 mm", "t_bottom": "20 mm"}


def twisting(t, **steel):
    panel = {"a": "3 m", "b": "3 m", "t": t, "sigma_Ed": "100 MPa", "stiffeners": [FLAT]}
    return platetrace.stiffened_panel(**panel, **steel)["stiffener_1.eta_T"].m


def test_a_thicker_plate_does_not_help_its_stiffener_against_twisting():
    """(9.3) in closed form, with I_T = h·t³/3 and I_p = t·h³/3 for a thin flat."""
    due = 5.3 * 355 / 210_000 * (215 / 20) ** 2
    assert twisting("42 mm", steel="S355") == twisting("40 mm", steel="S355")
    assert twisting("42 mm", steel="S355") == pytest.approx(due, rel=0.005) and due > 1
    assert twisting("42 mm", f_y="335 MPa") == pytest.approx(due * 335 / 355, rel=0.005)


@pytest.mark.parametrize(
    ("sign", "scale", "warns"), [(1, 1, True), (1, 0.8, False), (-1, 1, False)]
)
def test_a_sagging_panel_that_passes_only_by_its_chord_says_so(sign, scale, warns):
    """By statics, 20 m under 140 kN/m have 7000 kNm at midspan and 5250 kNm at 5 m."""
    first, second = (f"{sign * scale * each} kNm" for each in (7000, 5250))
    sheet = platetrace.girder(**SPAN, M_Ed=first, M_Ed_2=second)
    assert sheet["eta_1"].m < 1
    assert any("above its chord" in each for each in sheet.warnings) == warns


@pytest.mark.parametrize(
    ("sign", "used", "warns"),
    [(1, 1.02, True), (1, 0.99, False), (1, 1.1, False), (-1, 1.02, False)],
)
def test_by_reduced_stresses_too(sign, used, warns):
    """`used` is the utilisation under a uniform moment. At x = a/5 the line is 5 % lower."""
    span = SPAN | {"method": "reduced-stress"}
    moment = sign * used * 4000 / platetrace.girder(**span, M_Ed="4000 kNm").utilisation
    for first, second in (moment, 0.75 * moment), (0.75 * moment, moment):
        sheet = platetrace.girder(**span, M_Ed=f"{first} kNm", M_Ed_2=f"{second} kNm")
        assert sheet.utilisation == pytest.approx(0.95 * used)
        assert any("above its chord" in each for each in sheet.warnings) == warns


@pytest.mark.parametrize(("used", "warns"), [(1.02, True), (0.99, False)])
def test_a_panel_that_passes_only_by_the_chord_of_its_stress_says_so(used, warns):
    panel = {"a": "5 m", "b": "2 m", "t": "12 mm", "steel": "S355", "psi": -1}
    stress = used * 100 / platetrace.reduced_stress(**panel, sigma_x="100 MPa").utilisation
    ends = {"sigma_x": f"{stress} MPa", "sigma_x_2": f"{0.75 * stress} MPa"}
    sheet = platetrace.reduced_stress(**panel, **ends)
    assert sheet.verdict == "pass"
    assert any("above its chord" in each for each in sheet.warnings) == warns


def test_the_chord_is_doubted_where_the_end_with_the_shear_governs():
    """The first case has the stresses at 0.4·a under a uniform load, by statics."""
    panel = {"a": "2 m", "b": "2 m", "t": "14 mm", "f_y": "355 MPa", "psi": -1, "gamma_M1": 1.1}
    assert platetrace.reduced_stress(**panel, sigma_x="225.8 MPa", tau="44 MPa").verdict == "fail"
    ends = {"sigma_x": "248 MPa", "sigma_x_2": "147 MPa", "tau": "13 MPa", "tau_2": "90.5 MPa"}
    sheet = platetrace.reduced_stress(**panel, **ends)
    assert sheet.verdict == "pass" and any("above its chord" in each for each in sheet.warnings)


def test_the_sagging_end_is_doubted_though_the_other_hogs_more():
    girder = SPAN | {"h_w": "2400 mm", "a": "6 m", "method": "reduced-stress", "gamma_M0": 1}
    girder |= {"b_top": "300 mm", "b_bottom": "900 mm", "t_bottom": "50 mm"}
    assert platetrace.girder(**girder, M_Ed=f"{4680 - 9780 * 0.2**2} kNm").verdict == "fail"
    sheet = platetrace.girder(**girder, M_Ed="4680 kNm", M_Ed_2="-5100 kNm")
    assert sheet.verdict == "pass" and any("above its chord" in each for each in sheet.warnings)
