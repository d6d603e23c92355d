"""Obmannschreiben 2023-19: what holds for any measured panel, and what is refused."""

import random
import tomllib

import pytest

import platetrace
import scratch

OLD_WEB = scratch.EXAMPLES / "old-web"
ANHANG_C = tomllib.loads((scratch.EXAMPLES / "anhang-c.toml").read_text("utf-8"))["input"]
# As Anhang C prints them, with the unit and the step of its rounding.
PRINTED = {
    "A_St_eff": (165.7, "cm**2", 0.1),
    "I_St_eff": (1637.5, "cm**4", 0.1),
    "y_St_o": (1.9, "cm", 0.1),
    "y_St_u": (13.6, "cm", 0.1),
    "e_1": (8.8, "cm", 0.1),
    "e_2": (0.9, "cm", 0.1),
    "N_cr_St": (5430, "kN", 1),
    "N_Gk_St": (2486, "kN", 1),
    "e_0B_geom": (5.4, "mm", 0.1),
    "N_Rk_St": (5884, "kN", 1),
    "M_Rk_St": (4272, "kN*cm", 1),
    "lambda_bar": (1.04, "", 0.01),
    "i": (3.14, "cm", 0.01),
    "alpha": (0.74, "", 0.01),
    "e_0_norm": (4.5, "mm", 0.1),
    "N_Rk_0_St": (2650, "kN", 10),
    "e_0_struk": (2.3, "mm", 0.1),
    "e_0B": (7.7, "mm", 0.1),
    "N_Rk_B_St": (2140, "kN", 10),
    "eta_B": (0.81, "", 0.01),
}


def test_anhang_c_follows_from_the_geometry_to_its_printed_digits():
    sheet = platetrace.run(scratch.EXAMPLES / "anhang-c.toml")
    for name, (printed, unit, step) in PRINTED.items():
        assert sheet[name].m_as(unit) == pytest.approx(printed, abs=step / 2), name


def test_the_old_web_goes_from_survey_to_verdict():
    survey, stiffener, web = map(platetrace.run, sorted(OLD_WEB.glob("*.toml")))
    assert [survey[f"item_{n}.investigate"].m for n in range(1, 6)] == [0, 1, 1, 0, 0]
    assert stiffener["w_B"].m == pytest.approx(13.5, abs=0.06)
    assert web["measured.stiffener_2.eta_B"].m == pytest.approx(stiffener["eta_B"].m, rel=0.003)
    assert web["designed.utilisation_10_5"] < web["utilisation_10_5"] < 1
    assert web.verdict == "pass"


def old_stiffeners(rng, places):
    shapes = [
        {"shape": "flat"},
        {"shape": "angle", "b_f": "70 mm"},
        {"shape": "trapezoid", "b_root": "150 mm", "b_f": "80 mm"},
    ]
    marks = [
        {},
        {"w_B": f"{rng.randint(0, 25)} mm"},
        {"steel": "S235"},
        {"w_B": "14 mm", "f_y": "235 MPa"},
    ]
    size = {"h": f"{rng.randint(140, 220)} mm", "t": f"{rng.randint(10, 20)} mm"} | rng.choice(
        shapes
    )
    return [
        size | {"y": f"{y} mm"} | rng.choice(marks[1:] if y == places[0] else marks) for y in places
    ]


def old_case(seed):
    rng = random.Random(seed)
    check = ("stiffened-panel", "shear", "reduced-stress", "girder")[seed % 4]
    places = rng.sample([400, 850, 1400, 1900], rng.randint(1, 3))
    given = {"a": "2500 mm", "steel": "S355", "stiffeners": old_stiffeners(rng, places)}
    psi, t = rng.choice([1, 0.3, -1]), f"{rng.randint(10, 18)} mm"
    if check != "girder":
        given |= {"sigma_Gk": f"{rng.choice([-20, 0, 70])} MPa", "psi_Gk": psi}
    if check == "stiffened-panel":
        given |= {"b": "2400 mm", "t": t, "psi": psi, "sigma_Ed": "120 MPa"}
    elif check == "reduced-stress":
        given |= {"b": "2400 mm", "t": t, "psi": psi, "sigma_x": f"{rng.choice([0, 120])} MPa"}
        given |= {"tau": f"{rng.choice([0, 60])} MPa", "sigma_z": f"{rng.choice([0, 0, -10])} MPa"}
    else:
        given |= {"h_w": "2400 mm", "t_w": t, "V_Ed": f"{rng.choice([0, 3000, 4500])} kN"}
    if check == "girder":
        moment = rng.choice([-20000, 0, 9000, 20000])
        given |= {"b_top": "600 mm", "t_top": "30 mm", "b_bottom": "700 mm", "t_bottom": "30 mm"}
        given |= {"M_Ed": f"{moment} kNm", "M_Gk": f"{moment / 3} kNm"}
        given |= {"N_Ed": f"{rng.choice([0, 0, -2000, 2000, 30000])} kN"}
        given |= rng.choice(
            [
                {},
                {},
                {"iterate": True},
                {"F_Ed": "300 kN", "s_s": "200 mm"},
                {"M_z_Ed": "200 kNm"},
                {"M_Ed_2": f"{moment / 2} kNm", "inner_support": True},
            ]
        )
        if rng.random() < 0.4:
            given |= {"section": "box", "b_top": "2000 mm", "b_bottom": "2000 mm"}
            given["bottom_stiffeners"] = old_stiffeners(rng, [650, 1330])
    return {"check": check, "language": rng.choice(["en", "de"]), "input": given}


def as_new(value):
    """Without the measurements and the weaker steel."""
    if isinstance(value, list):
        return [
            {k: v for k, v in each.items() if k not in ("w_B", "f_y", "steel")} for each in value
        ]
    return value


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(24))
def test_a_measured_panel_can_be_followed_and_shows_the_designed_one(seed):
    case = old_case(seed)
    old = platetrace.run(case)
    new = platetrace.run(case | {"input": {k: as_new(v) for k, v in case["input"].items()}})
    assert list(scratch.trace_faults(old.record())) == []
    assert scratch.twice_printed(old) == []
    assert scratch.html(old)
    for name in ("eta_1", "eta_3", "utilisation_10_5", "V_b_Rd", "W_eff"):
        if f"designed.{name}" in old:
            assert old[f"designed.{name}"].m == pytest.approx(new[name].m)
    for name in ("A_c_eff", "V_bw_Rd", "A_eff"):
        if name in old:
            assert old[name].m <= new[name].m * (1 + 1e-12)


def profiled(tmp_path, content, **more):
    path = tmp_path / "profile.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    given = {key: value for key, value in ANHANG_C.items() if key != "w_B"}
    return platetrace.measured_stiffener(survey=str(path), **given, **more)


def parabola(stations, rise, tilt=0.004, line="{x},{w}"):
    """Its greatest offset from the chord is `rise`, at 1250 mm."""
    points = ((x, 7 + tilt * x + 4 * rise * x * (2500 - x) / 2500**2) for x in stations)
    return "\n".join(line.format(x=x, w=f"{w:.5f}") for x, w in points)


UNEVEN = (0, 180, 470, 700, 990, 1250, 1400, 1710, 2000, 2290, 2500)
HEAD = "x [mm],w [mm]\n"
PROFILES = {
    "plain": HEAD + parabola(UNEVEN, 10),
    "the other sign": HEAD + parabola(UNEVEN, -10),
    "backwards": HEAD + parabola(UNEVEN[::-1], 10, tilt=-0.02),
    "German Excel": (
        "Aufmaß S2;\r\n;\r\nLage (mm);Maß (mm)\r\n"
        + parabola(UNEVEN, 10, line="{x};{w}").replace(".", ",")
    ).encode("cp1252"),
    "UTF-16 with tabs": ("x in mm\tw in mm\n" + parabola(UNEVEN, 10, line="{x}\t{w}")).encode(
        "utf-16"
    ),
    "spaces": "x [mm]  w [mm]\n" + parabola(UNEVEN, 10, line=" {x}   {w}"),
    "point names": "\ufeffPoint,x_mm,w_mm\n" + parabola(UNEVEN, 10, line="P{x},{x},{w}"),
}


@pytest.mark.parametrize("content", PROFILES.values(), ids=PROFILES)
def test_a_profile_gives_its_greatest_offset_from_the_chord(tmp_path, content):
    assert profiled(tmp_path, content)["w_B"].m == pytest.approx(10, abs=1e-4)


def test_a_record_holds_its_profile(tmp_path):
    record = profiled(tmp_path, PROFILES["plain"]).record()
    (tmp_path / "profile.csv").unlink()
    assert platetrace.run(record["case"]).record() == record


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (HEAD + parabola((0, 1250, 2500), 10), "3 points are too few"),
        (HEAD + parabola((0, 200, 400, 1500, 2000, 2500), 10), "gap from 400 mm to 1500 mm"),
        (HEAD + parabola(UNEVEN[:-2], 10), "must reach both transverse stiffeners"),
        (HEAD + parabola((*UNEVEN, 2500), 10), "both at 2500 mm"),
        (HEAD + parabola((*UNEVEN, 3000), 10), "x_0: missing"),
        (HEAD + "0,n/a\n" + parabola(UNEVEN[1:], 10), 'line 2: "0", "n/a" is not two numbers'),
        ("x,w\n" + parabola(UNEVEN, 10), "line 2: no unit"),
        (HEAD + parabola(UNEVEN, 10) + "\n2600,n/a", "line 13"),
        (b"", "profile.csv"),
    ],
)
def test_a_bad_profile_is_refused_with_its_cause(tmp_path, content, message):
    with pytest.raises(platetrace.InputError, match=message):
        profiled(tmp_path, content)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"sigma_Gk": "340 MPa"}, "N_cr_St"),
        ({"sigma_Gk": None}, "permanent actions in exactly one way"),
        ({"sigma_Gk": None, "M_Gk": "100 kNm"}, "z_o_St, I_eff, A_eff: missing"),
        ({"A_St_eff": "100 cm²"}, "not both"),
        ({"b_1": "700 mm", "b_2": "700 mm"}, "either b_eff or b_1 and b_2"),
        ({"Y_u": "140 mm"}, "Y_u = 140 mm: must be less"),
    ],
)
def test_a_stiffener_that_cannot_be_assessed_is_refused(change, message):
    with pytest.raises(platetrace.InputError, match=message):
        platetrace.run({"check": "measured-stiffener", "input": ANHANG_C | change})


FLAT = {"shape": "flat", "y": "1900 mm", "h": "180 mm", "t": "18 mm"}
OLD_PANEL = {"a": "2500 mm", "b": "2400 mm", "t": "14 mm", "steel": "S355", "sigma_x": "100 MPa"}


@pytest.mark.parametrize(
    ("own", "more", "words"),
    [
        ({"w_B": "9 mm"}, {"sigma_Gk": "120 MPa"}, "σ_Gk exceeds σ_x,Ed"),
        ({"w_B": "9 mm"}, {"sigma_Gk": "50 MPa", "psi": 0}, "psi_Gk is not given"),
    ],
)
def test_what_the_letter_leaves_open_gets_a_warning(own, more, words):
    sheet = platetrace.reduced_stress(**OLD_PANEL, **more, stiffeners=[FLAT | own])
    assert any(words in each for each in sheet.warnings)


def test_a_measured_web_needs_its_length_and_its_permanent_stresses():
    measured = {"stiffeners": [FLAT | {"w_B": "9 mm"}], "sigma_Gk": "50 MPa", "steel": "S355"}
    with pytest.raises(platetrace.InputError, match="a: missing"):
        platetrace.shear(h_w="2400 mm", t_w="14 mm", psi_Gk=1, **measured)
    with pytest.raises(platetrace.InputError, match="psi_Gk: missing"):
        platetrace.reduced_stress(a="2.5 m", b="2.4 m", t="14 mm", tau="50 MPa", **measured)
