"""The comparison says where it understates TGL's post-critical reserve, and only there."""

import pytest

import platetrace

pytestmark = pytest.mark.slow
PANEL = {"a": "3000 mm", "b": "2000 mm", "t": "10 mm", "f_y": "240 MPa", "curve": "b"}
SIGMA, TAU = {"sigma_k": "40 MPa"}, {"tau_k": "20 MPa"}


def flat(height):
    return {"stiffeners": [{"shape": "flat", "y": "1000 mm", "h": f"{height} mm", "t": "20 mm"}]}


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize(
    ("changes", "clauses"),
    [
        (SIGMA, []),
        (TAU, ["16.3.3"]),
        (SIGMA | TAU, ["16.3.3", "16.3.4"]),
        # The allowable stress governs, and then the whole panel: neither has a reserve.
        (TAU | {"t": "40 mm"}, []),
        (SIGMA | TAU | flat(50), []),
        (SIGMA | flat(240), ["16.3.1"]),
    ],
)
def test_the_first_page_names_what_is_left_out(changes, clauses, language):
    sheet = platetrace.compare(**PANEL | changes, gamma_F=1.4, language=language)
    said = [each for each in sheet.warnings if "too low" in each or "zu klein" in each]
    assert [each.rpartition(" ")[2].rstrip(")") for each in said] == clauses
    answer = sheet._finished.ledger.answer.plain(language)
    assert ("second comparison" in answer or "zweiten Vergleich" in answer) == bool(clauses)


def test_a_tension_field_works_in_the_direction_that_the_sheet_states():
    compared = platetrace.compare(**PANEL | TAU, gamma_F=1.4)
    given = {key: each for key, each in PANEL.items() if key != "f_y"}
    given |= {"sigma_F": "240 MPa", "tau": "20 MPa", "post_critical": True}
    without, with_it = (platetrace.tgl_plate(**given, Delta_tau=f"{each} MPa") for each in (0, 30))
    assert compared["post_critical.tau_perm"].m == pytest.approx(without["zul_tau"].m)
    assert with_it["zul_tau"].m == pytest.approx(without["zul_tau"].m + 30 / 1.5)
