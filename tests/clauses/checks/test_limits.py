"""Every check notices a slip of the pen, and leaves ordinary cases alone."""

import random
import re
import tomllib
from dataclasses import replace

import pytest

import platetrace
import reference
import scratch
from calctrace.sheets.check import Number, Parts
from calctrace.sheets.plausible import Load, Ratio, Usual
from calctrace.study import running
from calctrace.study.variation import Variation
from platetrace.program import PROGRAM

# The same checks without their calculation, which might refuse a slip.
READING = replace(
    PROGRAM, checks=tuple(replace(each, calculate=lambda sheet: None) for each in PROGRAM.checks)
)
# A whole leaves the judging to its parts, which only its calculation runs.
ALONE = [each for each in PROGRAM.checks if not each.has_parts]
EACH_CHECK = pytest.mark.parametrize("check", ALONE, ids=lambda check: check.name)
SMALLER = {"kN": "N", "kNm": "Nm", "MPa": "kPa"}
# A position may have any origin.
ANYWHERE = {"x_0"}
# A thousandth of these, in the same unit, is a trace beside the real loads of the example.
TRACES = {
    "shear": "M_Ed N_Ed",
    "girder": "N_Ed M_Ed M_Ed_2 M_z_Ed V_Ed T_Ed F_Ed",
    "web-breathing": "sigma_x tau",
    "service-stress": "sigma_x tau",
    "stiffener": "N_Ed V_Ed F_Ed",
    "reduced-stress": "sigma_x sigma_x_2 sigma_z tau tau_2 F_top F_bottom",
    "corrugated-web": "V_Ed M_Ed M_z",
    "critical-stress": "sigma_x sigma_z tau F_top F_bottom",
    "measured-stiffener": "N_Gk_St M_Gk N_Gk",
    "measured-transverse-stiffener": "N_st N_st_Gk",
    "nonlinear-panel": "tau",
    "tgl-plate": "sigma_z tau sigma_y",
    "tgl-stiffened-panel": "sigma_z tau sigma_y M_S",
    "tgl-built-up": "axis_2.M",
    "tgl-beam-column": "N M_x M_own M_y",
    "tgl-beam": "N",
    "tgl-shell": "sigma_c sigma_b tau",
    "compare": "sigma_k tau_k",
}
# What some inputs are judged against, and the example does not have.
SECTION = {"A": "2400 mm²", "I": "450 cm^4", "z": "75 mm"}
COMPANIONS = {
    "stiffener": SECTION | {"I_T": "20 cm^4", "I_p": "1800 cm^4"},
    "measured-transverse-stiffener": SECTION,
    "critical-stress": {"tau": "40 MPa"},
    "measured-stiffener": {"I_eff": "0.5 m^4", "A_eff": "2500 cm2"},
    "tgl-beam-column": {"W_dy": "200 cm3"},
    "tgl-beam": {"A": "84.5 cm2"},
}


def example(name):
    return tomllib.loads((scratch.EXAMPLES / f"{name}.toml").read_text("utf-8"))


def slips(case, changes=None):
    """Or the faults, where a value lies even outside what its symbol can be."""
    sheet = Variation(case, READING).tried(changes or {})
    if isinstance(sheet, platetrace.InputError):
        return list(sheet.faults)
    return [each.text.plain() for each in sheet.ledger.slips.values()]


def blamed(found):
    return [each.partition(" = ")[0] for each in found]


def changed(name, language="en", **changes):
    case = example(name)
    return case | {"language": language, "input": case["input"] | changes}


def dimensioned(case):
    """Each input with a unit: as the case has it, or else as its own example."""
    variation = Variation(case, READING)
    typed = {each.name: getattr(each, "typed", "") for each in variation.run().ledger.inputs}
    for name, (field, *_) in variation.places.items():
        is_wanted = isinstance(field, Number) and field.symbol.unit.printed and name not in ANYWHERE
        if is_wanted and (text := typed.get(name) or field.example):
            number, unit = text.split(" ", 1)
            yield name, float(number), unit, bool(typed.get(name))


@pytest.mark.slow
@EACH_CHECK
def test_a_factor_of_1000_is_blamed_on_its_key_alone(check):
    case = changed(check.name, **COMPANIONS.get(check.name, {}))
    rng, untold = random.Random(check.name), set()
    for name, number, unit, _ in dimensioned(case):
        spread = 0.05 if name == "E" else 0.2
        for varied in (number, *(number * (1 + rng.uniform(-spread, spread)) for _ in range(2))):
            assert slips(case, {name: f"{varied:.6f} {unit}"}) == []
            assert blamed(slips(case, {name: f"{varied * 1000:.6f} {unit}"})) == [name]
            found = blamed(slips(case, {name: f"{varied / 1000:.9f} {unit}"}))
            assert found in ([name], [])
            if not found:
                untold.add(name)
                assert blamed(slips(case, {name: f"{varied:.6f} {SMALLER[unit]}"})) == [name]
    assert untold == set(TRACES.get(check.name, "").split())


@pytest.mark.slow
@EACH_CHECK
def test_metres_and_millimetres_are_told_apart(check):
    case = example(check.name)
    lengths = [each for each in dimensioned(case) if each[2] in ("mm", "m")]
    if not lengths:
        pytest.skip("it takes no length")
    for name, number, unit, _ in lengths:
        (found,) = slips(case, {name: f"{number:g} {'m' if unit == 'mm' else 'mm'}"})
        assert found.startswith(f"{name} = ") and found.endswith(f"mean {number:g} {unit}?")


@pytest.mark.slow
@pytest.mark.parametrize(
    "check",
    [each for each in ALONE if each.name != "nonlinear-panel"],
    ids=lambda check: check.name,
)
def test_the_slip_reaches_the_sheet_or_the_refusal(check):
    case, rng = example(check.name), random.Random(check.name)
    for name, number, unit, is_given in dimensioned(case):
        for factor in (1e3, 1e-3) if is_given else ():
            if factor < 1 and name in TRACES.get(check.name, "").split():
                continue
            variation = Variation(case | {"language": rng.choice(["en", "de"])}, PROGRAM)
            sheet = variation.tried({name: f"{number * factor:.9f} {unit}"})
            said = sheet.faults if isinstance(sheet, platetrace.InputError) else sheet.warnings
            assert name in blamed(said)


@EACH_CHECK
def test_each_input_with_a_unit_has_a_limit(check):
    fields = [("", each) for each in check.inputs]
    for parts in (each for each in check.inputs if isinstance(each, Parts)):
        fields += [(f"{parts.scope}.", one) for each in parts.inputs.values() for one in each]
    keys = {
        scope + each.key
        for scope, each in fields
        if isinstance(each, Number) and each.symbol.unit.printed
    }
    limited = {each.key for each in check.limits if isinstance(each, Usual | Load)}
    assert keys - limited - ANYWHERE == set()
    ratios = [each for each in check.limits if isinstance(each, Ratio) and each.over in keys]
    assert {key for each in ratios for key in each.under.split("*")} <= keys


@pytest.mark.slow
def test_no_example_and_no_reference_case_is_taken_for_a_slip():
    cases = list(scratch.EXAMPLES.rglob("*.toml"))
    cases += [each.case | {"override": {}} for each in reference.all_cases()]
    assert len(cases) > 300
    assert [found for each in cases for found in slips(each)] == []


@pytest.mark.slow
def test_the_partner_in_a_ratio_is_seldom_blamed():
    rng, outcomes = random.Random(1), {factor: [] for factor in (1e-3, 0.1, 10, 1e3)}
    for each in rng.sample(reference.all_cases(), 150):
        case = each.case | {"override": {}}
        inputs = Variation(case, READING).run().ledger.inputs
        lengths = [
            one
            for one in inputs
            if getattr(one, "typed", "").endswith(" mm") and one.value and one.name not in ANYWHERE
        ]
        for given in rng.sample(lengths, min(2, len(lengths))):
            for factor, found in outcomes.items():
                if keys := blamed(slips(case, {given.name: given.value * factor})):
                    found.append(keys == [given.name])
    assert all(outcomes[1e-3] + outcomes[1e3]) and len(outcomes[1e3]) > 250
    assert sum(outcomes[0.1] + outcomes[10]) > 0.9 * len(outcomes[0.1] + outcomes[10])


def case_of(check, written, **more):
    pairs = (each.split("=") for each in written.split(", "))
    return {"check": check, "input": dict(pairs) | more}


def flats(h, t, *places):
    return [{"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": f"{t} mm"} for y in places]


TGL = "steel=S 38/24, curve=b"
EXTREMES = {
    "a cold-formed web": case_of("plate", "b=200 mm, t=0.5 mm, a=12 m, f_y=350 MPa, N_Ed=2 kN"),
    "its lip": case_of("plate", "b=12 mm, t=0.75 mm, a=6 m, f_y=550 MPa, N_Ed=1.5 kN"),
    "a slab of steel": case_of("plate", "b=600 mm, t=150 mm, f_y=295 MPa, N_Ed=25 MN"),
    "a light section": case_of(
        "girder",
        "h_w=120 mm, t_w=1 mm, b_top=40 mm, t_top=1 mm, b_bottom=40 mm, t_bottom=1 mm, "
        "f_y=350 MPa, M_Ed=800 Nm, V_Ed=900 N",
    ),
    "a deck of 15 m on a deep web": case_of(
        "girder",
        "h_w=4 m, t_w=10 mm, a=4 m, b_top=15 m, t_top=12 mm, b_bottom=1.2 m, t_bottom=150 mm, "
        "steel=S355, M_Ed=90 MNm, V_Ed=3 MN, N_Ed=1 kN, M_z_Ed=10 kNm, L_e=120 m, "
        "location=sagging, r=12 km",
    ),
    "a box of 9 m": case_of(
        "girder",
        "section=box, h_w=9 m, t_w=16 mm, a=4 m, b_top=30 m, t_top=14 mm, b_bottom=12 m, "
        "t_bottom=40 mm, s_top=13 m, steel=S460, M_Ed=-1200 MNm, V_Ed=30 MN, T_Ed=60 MNm",
        stiffeners=flats(250, 22, 1500, 8600),
    ),
    "an end support with a rest of moment": changed(
        "girder", M_Ed="-10 kNm", location="end-support"
    ),
    "a girder under its own weight": changed("girder", M_Ed="60 kNm", V_Ed="12 kN", F_Ed="0 kN"),
    "a stiffened deck": case_of(
        "stiffened-panel",
        "a=3 m, b=15 m, t=12 mm, steel=S355, sigma_Ed=40 MPa",
        stiffeners=flats(160, 14, *range(300, 15000, 300)),
    ),
    "a short panel": case_of("reduced-stress", "a=300 mm, b=6 m, t=12 mm, f_y=690 MPa, tau=5 MPa"),
    "a long web": case_of("shear", "h_w=400 mm, t_w=8 mm, a=40 m, steel=S235, V_Ed=10 kN"),
    "a wheel": changed("patch-load", s_s="10 mm", F_Ed="30 kN"),
    "stainless steel": changed("plate", E="193 GPa"),
    "a silo": case_of("tgl-shell", f"r=15 m, t=6 mm, l=2 m, sigma_c=4 MPa, {TGL}"),
    "a small angle": case_of("tgl-column", f"A=1.12 cm2, i=3.7 mm, l_k=0.9 m, N=150 kp, {TGL}"),
    "a pylon": case_of("tgl-column", f"A=0.4 m2, i=1.1 m, l_k=90 m, N=5000 Mp, {TGL}"),
}


@pytest.mark.parametrize("case", EXTREMES.values(), ids=EXTREMES)
def test_a_real_extreme_is_no_slip(case):
    assert slips(case) == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "key", "typed", "words"),
    [
        ("girder", "a", "40 mm", "a/h_w = 0.0267"),
        ("girder", "t_w", "1.2 mm", "1.2 cm?"),
        ("girder", "h_w", "1500 cm", "1500 mm?"),
        ("girder", "b_top", "40 cm", None),
        ("girder", "r", "24 mm", "24 m?"),
        ("girder", "L_e", "25 cm", "25 m?"),
        ("girder", "E", "21000 MPa", "21000 kN/cm²"),
        ("girder", "E", "2100000 MPa", "that is 210000 MPa?"),
        ("girder", "nu", 0.03, "0.25 to 0.35"),
        ("girder", "gamma_M0", 1.1, "greater than gamma_M1 = 1,"),
        ("girder", "M_Ed", "3000 MNm", "3000 kNm?"),
        ("girder", "M_Ed", "3000000 kNm", "3000000 Nm?"),
        ("girder", "V_Ed", "900 N", "900 kN?"),
        ("stiffened-panel", "stiffener_1.h", "16 mm", "16 cm?"),
        ("stiffened-panel", "stiffener_1.w_B", "13 cm", "13 mm?"),
        ("stiffened-panel", "stiffener_1.f_y", "23.5 MPa", "that is 235 MPa?"),
        ("tgl-plate", "sigma_z", "1400 MPa", "1400 kp/cm²"),
        ("tgl-column", "A", "78.1 mm2", "78.1 cm²?"),
        ("tgl-column", "A", "7810 cm2", "7810 mm²?"),
        ("tgl-column", "i", "5.07 mm", "5.07 cm?"),
        ("tgl-column", "N", "70 kp", "70 Mp?"),
        ("tgl-beam-column", "N", "40 kp", "40 Mp?"),
        ("tgl-beam-column", "M_x", "3 kpm", "3 Mpm?"),
        ("tgl-beam-column", "M_x", "300 kpcm", "300 Mpcm?"),
        ("tgl-beam-column", "M_x", "3000 kpm", None),
        ("tgl-plate", "tau", "0.4 kp/cm2", "0.4 Mp/cm², that is 40 MPa?"),
        ("tgl-beam", "W_pl", "1307 mm3", "1307 cm³?"),
        ("tgl-beam", "W", "1160 mm3", "1160 cm³?"),
    ],
)
def test_other_slips(name, key, typed, words):
    found = slips(example(name), {key: typed})
    assert blamed(found) == [key] * bool(words)
    assert all(words in each for each in found)


@pytest.mark.parametrize(("b", "t"), [(700, 35), (400, 20)])
def test_a_width_and_a_thickness_are_swapped(b, t):
    (found,) = slips(changed("girder", b_top=f"{t} mm", t_top=f"{b} mm"))
    assert found.startswith(f"b_top = {t} mm") and found.endswith("Are they swapped?")


WEB = "h_w=1500 mm, t_w=12 mm, a=1500 mm, f_y=355 MPa, V_Ed=2200 kN, b_f=400 mm, t_f=25 mm"
PANEL = "a=2000 mm, b=1000 mm, t=10 mm, f_y=355 MPa"
# σ_E = 18.98 MPa. Each `own` is by hand: b·t·f_y·(h_w + t), 4·σ_E, (5.34 + 4/2²)·σ_E.
STANDING_IN = [
    ("shear", f"{WEB}, M_Ed=9000 kNm", "M_f_Rd", "kNm", "5414"),
    ("reduced-stress", f"{PANEL}, sigma_x=50 MPa", "sigma_cr_x", "MPa", "75.92"),
    ("reduced-stress", f"{PANEL}, tau=50 MPa", "tau_cr", "MPa", "120.3"),
    ("reduced-stress", f"{PANEL}, sigma_x=50 MPa", "alpha_cr", "", "1.518"),
]


@pytest.mark.parametrize(("check", "written", "key", "unit", "own"), STANDING_IN)
def test_a_given_value_far_above_that_of_the_geometry(check, written, key, unit, own):
    def found(times):
        case = case_of(check, written, **{key: f"{times * float(own):.6f} {unit}"})
        return [each.text.plain() for each in platetrace.run(case)._finished.ledger.slips.values()]

    assert found(0.5) == found(1.05) == []
    assert blamed(found(10)) == [key] and f"the {own}" in found(10)[0]


def test_a_given_critical_stress_of_a_stiffened_panel_is_compared_too():
    own = platetrace.run(example("stiffened-panel"))["sigma_cr_p"].m_as("MPa")
    sheet = platetrace.run(changed("stiffened-panel", sigma_cr_p=f"{10 * own:.0f} MPa"))
    assert blamed(sheet.warnings)[0] == "sigma_cr_p"


def test_loads_that_are_all_slight_are_each_named():
    case = changed("girder", M_Ed="3 kNm", V_Ed="0.9 kN", F_Ed="0.3 kN")
    assert [each.split()[-1] for each in slips(case)] == ["MNm?", "MN?", "MN?"]


@pytest.mark.parametrize(("typed", "words"), [("3550 MPa", "kp/cm²"), ("690 MPa", "S460")])
def test_a_yield_strength_is_warned_of_once(typed, words):
    sheet = platetrace.plate(b="1500 mm", t="16 mm", f_y=typed)
    assert [words in each for each in sheet.warnings if "f_y" in each] == [True]


@pytest.mark.parametrize(("factor", "is_slip"), [(1, False), (1e3, True), (1e-3, True)])
def test_a_profile_in_the_wrong_unit(factor, is_slip):
    offsets = enumerate((100, 105, 109, 107, 104))
    points = [[f"{625 * n} mm", f"{w * factor:.6f} mm"] for n, w in offsets]
    case = example("measured-stiffener")
    case["input"] |= {"survey": points, "w_B": None}
    assert [each[:7] for each in slips(case)] == ["survey:"] * is_slip


@pytest.mark.parametrize("location", ["sagging", "end-support", "hogging", "cantilever"])
@pytest.mark.parametrize("moment", [3000, 0, -3000])
def test_a_moment_against_its_location(location, moment):
    found = slips(changed("girder", M_Ed=f"{moment} kNm", location=location))
    is_against = moment * (1 if location in ("sagging", "end-support") else -1) < 0
    assert [each.startswith(f'location = "{location}"') for each in found] == [True] * is_against


def test_the_other_location_comes_with_its_utilisation():
    def at(location):
        wide = {"b_bottom": "900 mm", "t_bottom": "12 mm", "L_e": "4 m", "F_Ed": None, "s_s": None}
        return platetrace.run(changed("girder", M_Ed="-2000 kNm", location=location, **wide))

    given, fitting = at("sagging"), at("hogging")
    (numbers,) = re.findall(r'"hogging".* be ([\d.]+) instead of ([\d.]+)\.', str(given.warnings))
    assert list(map(float, numbers)) == pytest.approx(
        [fitting.utilisation, given.utilisation], rel=1e-3
    )
    assert not [each for each in fitting.warnings if "location" in each]


@pytest.mark.slow
@pytest.mark.parametrize(("language", "words"), [("en", "mean 3 m?"), ("de", "Ist 3 m gemeint?")])
def test_the_warning_stands_on_page_1(language, words):
    sheet = platetrace.run(changed("girder", language, a="3 mm"))
    page = " ".join(scratch.pdf(sheet).pages[0].extract_text().split())
    assert "a = 3 mm" in page and words in page


@pytest.mark.slow
def test_a_table_names_the_rows_with_a_slip_and_replays_the_others(monkeypatch):
    calls, calculate = [], running.calculate
    monkeypatch.setattr(running, "calculate", lambda *given: calls.append(1) or calculate(*given))
    rng = random.Random(1)
    loads = [(rng.uniform(-5000, 5000), rng.uniform(0, 2)) for _ in range(1000)] + [(3000, 9e5)]
    table = [{"M_Ed [kNm]": moment, "V_Ed [kN]": shear} for moment, shear in loads]
    rows = platetrace.batch(changed("girder", L_e="3 m"), table).rows
    assert [n for n, row in enumerate(rows) if "V_Ed = " in row["warnings"]] == [1000]
    for (moment, _), row in zip(loads, rows, strict=True):
        assert abs(moment) < 100 or ("location = " in row["warnings"]) == (moment < 0)
    assert len(calls) < 50
