"""What an annex decides, and what it warns of."""

import tomllib

import pytest

import platetrace
import scratch
from platetrace.checks.eurocode import nonlinear_panel
from platetrace.codes.annexes import ANNEXES

NAMES = [annex.name for annex in ANNEXES]
LAST = {"S235": 150, "S275": 150, "S355": 150, "S420": 120, "S460": 120}
FLAT = {"shape": "flat", "y": "500 mm", "h": "150 mm", "t": "15 mm"}
PANEL = {"a": "2500 mm", "b": "1000 mm", "t": "12 mm", "steel": "S355"}


def plate(grade, t, annex="recommended"):
    return platetrace.plate(b="3000 mm", t=f"{t} mm", steel=grade, annex=annex)


def example(name, **changes):
    return tomllib.loads((scratch.EXAMPLES / f"{name}.toml").read_text("utf-8")) | changes


def warned(sheet, words):
    return sum(words in each for each in sheet.warnings)


@pytest.mark.slow
@pytest.mark.parametrize("annex", NAMES)
@pytest.mark.parametrize(("grade", "last"), LAST.items())
def test_a_thicker_plate_is_never_stronger_and_beyond_the_table_is_refused(annex, grade, last):
    thicknesses = [t + more for t in (16, 40, 63, 80, 100) for more in (0, 0.1)]
    strengths = [plate(grade, t, annex)["f_y"].m for t in (*thicknesses, last)]
    assert strengths == sorted(strengths, reverse=True)
    with pytest.raises(platetrace.InputError, match=f"up to {last} mm .* Give f_y instead"):
        plate(grade, last + 0.1, annex)


def test_a_given_strength_holds_at_any_thickness():
    sheet = platetrace.plate(b="3 m", t="200 mm", f_y="285 MPa", annex="UK-building")
    assert sheet["f_y"].m == 285


def test_a_strength_that_depends_on_the_delivery_condition_says_so():
    assert warned(plate("S460", 20, "UK-building"), "S460M") == 1
    assert warned(plate("S420", 90), "S420M") == 1
    for sheet in plate("S460", 16, "UK-building"), plate("S460", 80), plate("S355", 90):
        assert not sheet.warnings


@pytest.mark.parametrize("annex", NAMES)
def test_only_a_bridges_variable_load_factor_is_to_be_confirmed(annex):
    given = PANEL | {"curve": "b", "sigma_k": "50 MPa", "permanent_share": 0.5, "annex": annex}
    assert warned(platetrace.compare(**given), "gamma_Q") == annex.endswith("bridge")
    assert not warned(platetrace.compare(**given, gamma_Q=1.5), "gamma_Q")


def test_the_recommended_values_say_what_they_are_for():
    assert "Recommended values for buildings" in scratch.html_text(plate("S355", 10))
    bridge = platetrace.run(example("shear", annex="recommended-bridge"))
    assert "Recommended values for bridges" in scratch.html_text(bridge)
    assert warned(bridge, "give it as gamma_M1") == 1


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("annex", NAMES)
@pytest.mark.parametrize(
    "name",
    ["measured-stiffener", "measured-survey", "measured-transverse-stiffener", "old-web/3-web"],
)
def test_the_letter_warns_once_under_another_annex(name, annex, language):
    sheet = platetrace.run(example(name, annex=annex, language=language))
    assert warned(sheet, "DE-bridge") == (annex != "DE-bridge")


def test_a_panel_warns_only_if_the_letter_acts_on_it():
    for more, count in ({}, 0), ({"steel": "S235"}, 1):
        sheet = platetrace.stiffened_panel(**PANEL, sigma_Ed="90 MPa", stiffeners=[FLAT | more])
        assert warned(sheet, "DE-bridge") == count


def test_stage_1_leaves_the_nonlinear_sheet_its_warning(monkeypatch):
    class StoppedError(Exception):
        pass

    def stop(sheet, stiffeners):
        raise StoppedError(*(each.text.plain() for each in sheet.ledger.warnings))

    monkeypatch.setattr(nonlinear_panel.analysis, "analyse", stop)
    given = {"sigma_x": "150 MPa", "alpha_1": 1.05, "stiffeners": [FLAT | {"steel": "S235"}]}
    with pytest.raises(StoppedError, match="DE-bridge"):
        platetrace.nonlinear_panel(**PANEL | given)
