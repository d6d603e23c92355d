"""The moment N·e_N of a stiffened panel on its own."""

import pytest

import platetrace

PANEL = {"a": "3000 mm", "b": "2000 mm", "t": "14 mm", "f_y": "355 MPa"}


def flats(*places):
    return [{"shape": "flat", "y": f"{y} mm", "h": "160 mm", "t": "18 mm"} for y in places]


def sheet_of(*places, psi=1, stress=150):
    return platetrace.stiffened_panel(
        **PANEL, stiffeners=flats(*places), psi=psi, sigma_Ed=f"{stress} MPa"
    )


def used(sheet):
    return sheet["eta_1_N" if "eta_1_N" in list(sheet) else "eta_1"].m


@pytest.mark.parametrize("psi", [1, 0.99, 0.5, 0.01, -1])
@pytest.mark.parametrize("places", [(1000,), (666, 1333)])
def test_a_symmetric_panel_has_no_line_of_it(places, psi):
    names = list(sheet_of(*places, psi=psi))
    assert not [each for each in names if each.startswith(("shift.", "axial.", "eta_1_N"))]


@pytest.mark.parametrize("y", [400, 1600])
@pytest.mark.parametrize(("psi", "beside"), [(1, 1 - 1e-6), (0, 1e-6)])
def test_the_utilisation_is_continuous_in_psi(y, psi, beside):
    assert used(sheet_of(y, psi=beside)) == pytest.approx(used(sheet_of(y, psi=psi)), rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("psi", [1, 0.7])
def test_it_sets_in_gradually_as_the_stiffener_leaves_the_middle(psi):
    found = [used(sheet_of(y, psi=psi)) for y in range(970, 1031, 2)]
    assert max(abs(found[n + 1] / found[n] - 1) for n in range(len(found) - 1)) < 0.004


def test_a_mirrored_panel_is_as_good():
    one, other = sheet_of(400), sheet_of(1600)
    assert one["shift.e_N"].m == pytest.approx(-other["shift.e_N"].m)
    assert used(one) == pytest.approx(used(other)) and used(one) > 1.2 * one["eta_1"].m


@pytest.mark.parametrize("y", [400, 999.9])
def test_a_panel_fails_by_the_moment_however_slight_it_is(y):
    at_limit = 150 / sheet_of(y)["eta_1"].m
    sheet = sheet_of(y, stress=at_limit * (1 - 1e-6))
    assert sheet["eta_1"].m < 1 and sheet.verdict == "fail"


def test_the_comparison_takes_it_into_the_interaction():
    sheet = platetrace.compare(
        **PANEL,
        stiffeners=flats(400),
        sigma_F="360 MPa",
        sigma_k="100 MPa",
        tau_k="5 MPa",
        gamma_F=1.5,
        curve="b",
    )
    assert sheet["effective.shear.eta_7_1"].m == pytest.approx(used(sheet_of(400)))
