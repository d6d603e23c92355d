"""What holds for any panel, and what is refused."""

import random

import pytest

import platetrace
import scratch

PANEL = {"a": "3000 mm", "b": "2400 mm", "t": "12 mm", "f_y": "355 MPa"}


def flat(y, h=160, t=16):
    return {"shape": "flat", "y": f"{y} mm", "h": f"{h} mm", "t": f"{t} mm"}


def random_stiffener(rng, y):
    h, t = rng.randint(60, 260), rng.randint(5, 20)
    return flat(y, h, t) | rng.choice(
        [
            {},
            {"shape": "tee", "b_f": "120 mm", "t_f": "12 mm"},
            {"shape": "angle", "b_f": "90 mm"},
            {"shape": "trapezoid", "b_root": "200 mm", "b_f": "100 mm"},
        ]
    )


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(60))
def test_a_random_panel_gives_a_sheet_that_can_be_followed(seed):
    rng = random.Random(seed)
    places = rng.sample(range(300, 2200, 300), rng.randint(0, 4))
    sheet = platetrace.stiffened_panel(
        **PANEL | {"a": f"{rng.choice([400, 2500, 9000])} mm", "t": f"{rng.randint(6, 30)} mm"},
        psi=rng.choice([1, 1, 0, -1, -3, round(rng.uniform(-3, 1), 3)]),
        stiffeners=[random_stiffener(rng, y) for y in places],
        sigma_Ed=f"{rng.choice([0, 80, 400])} MPa",
        sigma_cr_p="300 MPa" if len(places) > 2 else None,
        annex="DE-building" if len(places) <= 2 and seed % 2 else "recommended",
        language=rng.choice(["en", "de"]),
    )
    assert list(scratch.trace_faults(sheet.record())) == []
    assert 0 < sheet["A_c_eff"] <= sheet["A_gross"] * (1 + 1e-12)
    assert "nan" not in scratch.html_text(sheet).split()
    assert scratch.twice_printed(sheet) == []


def test_under_uniform_compression_the_mirrored_panel_is_the_same():
    def area(*stiffeners):
        return platetrace.stiffened_panel(**PANEL, stiffeners=list(stiffeners))["A_c_eff"].m

    assert area(flat(700, 220), flat(1500, 90)) == pytest.approx(
        area(flat(1700, 220), flat(900, 90))
    )


def test_a_given_section_equals_the_flat_that_it_describes():
    section = {"shape": "section", "y": "900 mm", "t": "16 mm", "z": "80 mm", "A": "2560 mm²"}
    section["I"] = f"{16 * 160**3 / 12} mm^4"
    given, shaped = (
        platetrace.stiffened_panel(**PANEL, stiffeners=[s]) for s in (section, flat(900))
    )
    assert given["A_c_eff"].m == pytest.approx(shaped["A_c_eff"].m)
    assert "fully effective" in given.warnings[0]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"stiffeners": [flat(2600)]}, "stiffener_1.y = 2600 mm: the stiffener"),
        ({"stiffeners": [flat(500), flat(510)]}, "stiffener_2.y = 510 mm.*overlaps"),
        ({"stiffeners": [flat(500) | {"shape": "angle", "b_f": "10 mm"}]}, "b_f = 10 mm: must be"),
        ({"psi": -3.5}, "psi = -3.5.*Table 4.1"),
        ({"psi": 0.5, "N_Ed": "1 MN"}, "N_Ed: .*Give sigma_Ed"),
        ({"f_y": None, "steel": "S355", "t": "160 mm"}, "t = 160 mm.*150"),
    ],
)
def test_is_refused(changes, words):
    with pytest.raises(platetrace.InputError, match=words):
        platetrace.stiffened_panel(**PANEL | {"stiffeners": [flat(500)]} | changes)


EVEN = [flat(600), flat(1200), flat(1800)]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"stiffeners": [flat(600), flat(1000), flat(1800)]}, "not evenly spaced"),
        ({"stiffeners": [flat(200), flat(400), flat(600)]}, "an outer stiffener"),
        ({"stiffeners": [flat(600), flat(1200, 100), flat(1800)]}, "not alike"),
        ({"psi": 0.4}, "psi is below 0.5"),
        ({"a": "1 m"}, "a/b is below 0.5"),
    ],
)
def test_where_annex_a_ends_the_solver_takes_over_and_says_why(changes, reason):
    case = PANEL | {"stiffeners": EVEN} | changes
    sheet = platetrace.stiffened_panel(**case)
    assert reason in sheet.warnings[0] and "found numerically" in sheet.warnings[0]
    assert scratch.step(sheet, "k_sigma_p")["kind"] == "numerical"
    assert list(scratch.trace_faults(sheet.record())) == []
    assert scratch.twice_printed(sheet) == []
    given = platetrace.stiffened_panel(**case, sigma_cr_p="300 MPa")
    overridden = platetrace.stiffened_panel(**case, override={"sigma_cr_p": "300 MPa"})
    assert given["rho_c"] == overridden["rho_c"]
    assert list(scratch.trace_faults(overridden.record())) == []


def test_under_uniform_stress_section_10_does_not_depend_on_the_first_edge():
    closed = {"shape": "trapezoid", "b_root": "300 mm", "b_f": "150 mm"}

    def utilisation(*stiffeners):
        sheet = platetrace.reduced_stress(**PANEL, sigma_x="150 MPa", stiffeners=list(stiffeners))
        return sheet["utilisation_10_5"].m

    assert utilisation(flat(800, 200, 6) | closed, flat(1600, 90)) == pytest.approx(
        utilisation(flat(1600, 200, 6) | closed, flat(800, 90))
    )
