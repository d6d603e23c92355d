"""Every shape in every check, held against the same structure described in another way."""

import itertools
import re
from dataclasses import replace

import pytest

import platetrace
import scratch
from calctrace.study import running
from platetrace.checks import common
from platetrace.program import PROGRAM
from reference import _bulbs, stiffener_shapes

PANEL = {"a": "3000 mm", "b": "1500 mm", "t": "12 mm"}
WEB = {"a": "3000 mm", "h_w": "1500 mm", "t_w": "12 mm", "steel": "S355"}
FLANGES = {"b_top": "400 mm", "t_top": "20 mm", "b_bottom": "400 mm", "t_bottom": "20 mm"}
TGL = {"steel": "S 38/24", "curve": "b", "load_case": "H", "sigma_z": "80 MPa", "a_w": "3 mm"}
CHECKS = {
    "stiffened-panel": PANEL | {"steel": "S355", "sigma_Ed": "100 MPa", "psi": 0.6},
    "reduced-stress": PANEL | {"steel": "S355", "sigma_x": "100 MPa", "tau": "30 MPa"},
    "critical-stress": PANEL | {"sigma_x": "100 MPa"},
    "shear": WEB | {"V_Ed": "1000 kN"},
    "patch-load": WEB | {"b_f": "400 mm", "t_f": "20 mm", "s_s": "200 mm", "F_Ed": "300 kN"},
    "girder": WEB | FLANGES | {"M_Ed": "2000 kNm", "V_Ed": "800 kN"},
    "tgl-stiffened-panel": PANEL | TGL | {"e_S": "5 mm"},
    "compare": PANEL
    | {"gamma_F": 1.5}
    | {"steel": "S355", "curve": "b", "load_case": "H", "sigma_k": "80 MPa"},
}
SHAPES = {
    "flat": {"h": "120 mm", "t": "12 mm"},
    "tee": {"h": "120 mm", "t": "8 mm", "b_f": "80 mm", "t_f": "10 mm"},
    "angle": {"h": "120 mm", "t": "8 mm", "b_f": "60 mm"},
    "bulb": {"h": "120 mm", "t": "8 mm"},
    "trapezoid": {"h": "120 mm", "t": "6 mm", "b_root": "160 mm", "b_f": "80 mm"},
    "section": {"h": "120 mm", "t": "12 mm", "A": "1440 mm²", "I": "172.8 cm^4", "z": "60 mm"},
}
FLAT = {"shape": "flat", "y": "400 mm"} | SHAPES["flat"]


def run(check, *stiffeners, **more):
    inputs = CHECKS[check] | {"stiffeners": list(stiffeners)} | more
    return platetrace.run({"check": check, "input": inputs})


def results(sheet):
    steps = sheet.record()["steps"]
    return {each["name"]: each["value"] for each in steps if each["kind"] != "input"}


@pytest.mark.slow
@pytest.mark.parametrize(("check", "shape"), list(itertools.product(CHECKS, SHAPES)))
def test_every_shape_works_in_every_check_on_one_side_and_on_both(check, shape):
    entry = {"shape": shape, "y": "400 mm"} | SHAPES[shape]
    if check in ("stiffened-panel", "reduced-stress", "shear"):
        entry, more = entry | {"w_B": "6 mm"}, {"sigma_Gk": "30 MPa", "psi_Gk": 1}
    else:
        more = {}
    for sides in "one", "both":
        sheet = run(check, entry | {"sides": sides}, **more)
        assert list(scratch.trace_faults(sheet.record())) == []
        assert "<svg" in scratch.html(sheet)
        assert not [each for each in sheet.warnings if re.search(r"sides was given", each)]


@pytest.mark.slow
@pytest.mark.parametrize("check", CHECKS)
def test_a_count_gives_the_results_of_the_list_written_out(check):
    last = {"shape": "bulb", "y": "1250 mm"} | SHAPES["bulb"]
    entry = FLAT | {"y": "1000 mm", "count": 3, "spacing": "-0.3 m"}
    written = [FLAT | {"y": f"{y} mm"} for y in (1000, 700, 400)]
    assert results(run(check, entry, last)) == results(run(check, *written, last))


@pytest.mark.slow
def test_transverse_and_relative_stiffeners_have_a_count_too():
    def across(*entries):
        return results(run("critical-stress", transverse_stiffeners=list(entries)))

    counted = across({"x": "1 m", "gamma": 20, "count": 2, "spacing": "1 m"})
    assert counted == across({"x": "1 m", "gamma": 20}, {"x": "2 m", "gamma": 20})


def test_a_position_may_be_negative_where_the_check_allows_it():
    def calculate(sheet):
        found.extend(each.value("y") for each in sheet.parts["stiffeners"])

    found, panel = [], next(each for each in PROGRAM.checks if each.name == "stiffened-panel")
    signed = common.stiffeners("", may_be_negative=True)
    inputs = tuple(signed if each.key == signed.key else each for each in panel.inputs)
    program = replace(PROGRAM, checks=(replace(panel, inputs=inputs, calculate=calculate),))
    entry = FLAT | {"y": "-300.3 mm", "count": 5, "spacing": "100.1 mm"}
    case = {"check": panel.name, "input": CHECKS[panel.name] | {"stiffeners": [entry]}}
    sheet = running.run(case, program)
    assert found == [-300.3, -200.2, -100.1, 0, 100.1]
    assert not sheet._finished.ledger.slips


@pytest.mark.slow
@pytest.mark.parametrize("check", CHECKS)
@pytest.mark.parametrize("shape", ["tee", "angle", "trapezoid"])
def test_a_loss_gives_the_results_of_thinner_plates(check, shape):
    entry = {"shape": shape, "y": "400 mm"} | SHAPES[shape]
    thinner = {key: f"{int(entry[key][:-3]) - 1} mm" for key in ("t", "t_f") if key in entry}
    corroded, thin = (
        results(run(check, entry | {"loss": "1 mm"})),
        results(run(check, entry | thinner)),
    )
    assert {name: corroded[name] for name in thin} == thin


def test_the_grade_follows_the_nominal_thickness():
    thick = FLAT | {"h": "400 mm", "t": "41 mm", "loss": "2 mm"}
    assert results(run("stiffened-panel", thick))["f_y"] == 335
    own = results(run("stiffened-panel", thick | {"steel": "St 37"}))
    assert own["stiffener_1.f_yk_St"] == 215


def test_a_bulb_is_no_thick_plate_to_the_grade():
    bulb = {"shape": "bulb", "y": "400 mm", "h": "430 mm", "t": "15 mm", "steel": "S235"}
    assert results(run("stiffened-panel", bulb))["stiffener_1.f_yk_St"] == 235


@pytest.mark.slow
def test_two_flats_act_in_the_solver_as_one_bar_through_the_plate():
    h, t, plate, b = 120, 12, 12, 1500
    inertia = t * ((2 * h + plate) ** 3 - plate**3) / 12
    bar = {
        "y": "400 mm",
        "gamma": inertia * 10.92 / (b * plate**3),
        "delta": 2 * h * t / (b * plate),
    }
    pair = results(run("critical-stress", FLAT | {"h": "120 mm", "sides": "both"}))
    assert pair["along.stiffener_1.gamma"] == pytest.approx(bar["gamma"])
    assert pair["alpha_cr"] == pytest.approx(results(run("critical-stress", bar))["alpha_cr"])


def test_a_pair_twists_and_buckles_as_each_of_its_sides():
    entry = {"shape": "bulb", "y": "400 mm", "h": "240 mm", "t": "6 mm"}
    one, both = (
        results(run("stiffened-panel", entry | {"sides": each})) for each in ("one", "both")
    )
    assert both["stiffener_1.eta_T"] == one["stiffener_1.eta_T"]
    assert both["stiffener_1.A_eff"] == 2 * one["stiffener_1.A_eff"] < both["stiffener_1.A"]


def test_a_pair_has_twice_the_welds():
    sheet = results(run("tgl-stiffened-panel", FLAT | {"sides": "both"}))
    assert sheet["r_w"] == pytest.approx(4 * 3**2 / (1500 * 12 + 2 * 120 * 12))


def test_a_slender_bulb_flat_needs_more_safety_by_tgl():
    bulb = {"shape": "bulb", "y": "400 mm", "h": "80 mm", "t": "5 mm"}
    found = results(run("tgl-stiffened-panel", bulb))
    assert found["utilisation_flat"] == pytest.approx(1.3 * found["utilisation"])
    assert "ratio_flat" not in found


@pytest.mark.slow
@pytest.mark.parametrize(("sizes", "exact"), stiffener_shapes.BY_FINITE_ELEMENTS.items())
def test_a_bulb_flats_torsion_is_on_the_safe_side_of_its_outline(sizes, exact):
    entry = {name: f"{each} mm" for name, each in zip("htcr", sizes, strict=True)}
    found = results(run("stiffened-panel", entry | {"shape": "bulb", "y": "400 mm"}))
    for name, value in zip(("I_T", "I_w"), exact, strict=True):
        assert 0.84 * value < found[f"stiffener_1.{name}"] < value
    area, z, inertia, sideways = _bulbs.integrals(_bulbs.outline(*sizes))
    assert 1 <= found["stiffener_1.I_p"] / (inertia + area * z**2 + sideways) < 1.01


@pytest.mark.slow
@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("sides", ["one", "both"])
def test_every_shape_works_as_a_transverse_stiffener(shape, sides):
    names = {"h": "h_st", "t": "t_st"}
    own = {names.get(key, key): each for key, each in SHAPES[shape].items()}
    own |= {"shape": shape, "sides": sides, "a_1": "2 m", "a_2": "2 m", "steel": "S235"}
    bearing = platetrace.stiffener(h_w="1500 mm", t_w="12 mm", F_Ed="100 kN", **own)
    measured = platetrace.measured_transverse_stiffener(
        b="1500 mm", t="12 mm", w_mB="8 mm", N_Ed="900 kN", N_Gk="300 kN", **own
    )
    assert bearing["I_st"] == measured["I_st"]
    assert "<svg" in scratch.html(bearing) + scratch.html(measured)
    # Without its plates, a section's twisting and its class are not verified.
    assert len(bearing._finished.ledger.not_made) >= 2 * (shape == "section")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"loss": "12 mm"}, "stiffener_1.loss = 12 mm: leaves nothing of stiffener_1.t = 12 mm"),
        ({"shape": "bulb", "h": "130 mm"}, "stiffener_1.h = 130 mm: give c and r"),
        ({"shape": "bulb", "r": "9 mm"}, "stiffener_1.c = 17 mm: must be at least twice"),
        ({"shape": "bulb", "c": "50 mm"}, "stiffener_1.h = 120 mm: must be at least three times"),
    ],
)
def test_what_cannot_be_built_is_refused(change, message):
    with pytest.raises(platetrace.InputError, match=re.escape(message)):
        run("stiffened-panel", FLAT | change)


def test_what_is_to_be_confirmed_warns():
    bulb = FLAT | {"shape": "bulb", "steel": "St 37"}
    warnings = " ".join(run("stiffened-panel", bulb, steel="St 52").warnings)
    for words in "St 37 is taken as S235", "St 52 is taken as S355", "outline of a bulb flat":
        assert warnings.count(words) == 1
