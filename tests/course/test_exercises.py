"""The exercises and design tasks, as a student meets them."""

import re
import subprocess
import sys
from itertools import product

import pytest

import platetrace
from calctrace import InputError, quantity
from calctrace.sheets.steps import Given
from course import exercises_reference as reference
from platetrace.course.exercises import Student, cells
from platetrace.course.exercises.collection import LESSONS, TASKS
from platetrace.course.exercises.numbers import Span, draw
from platetrace.course.exercises.tasks import Design, Exercise, way_to

EXERCISES = [key for key, each in TASKS.items() if isinstance(each, Exercise)]
DESIGNS = [key for key, each in TASKS.items() if isinstance(each, Design)]


def by_reference(key, steps):
    """From nothing but the values that the task prints."""
    given = {each.name: each.value for each in way_to(steps) if isinstance(each, Given)}
    return getattr(reference, f"exercise_{key}")(**given)


def answers(key, seed, digits=3):
    """The reference's results, as a student would type them."""
    sought = TASKS[key].sought(seed)
    return {
        name: f"{value / step.symbol.unit.factor:.{digits - 1}e} {step.symbol.unit.pretty}"
        for (name, step), value in zip(
            sought.items(), by_reference(key, sought.values()), strict=True
        )
    }


def said(reply):
    return " ".join(str(reply).split())


def corners(spans):
    ends = product(*((each.first, each.last) for each in spans.values()))
    return [dict(zip(spans, each, strict=True)) for each in ends]


def test_each_lesson_has_two_exercises_and_ends_with_a_design():
    assert [*TASKS] == [f"{number}{letter}" for number in range(1, 11) for letter in "abc"]
    assert [key for key in TASKS if key.endswith("c")] == DESIGNS


@pytest.mark.slow
@pytest.mark.parametrize("key", EXERCISES)
def test_an_exercise_agrees_with_plain_arithmetic_and_keeps_its_branch(key):
    task = TASKS[key]
    for numbers in [*map(task.numbers, range(5)), *corners(task.drawn)]:
        steps = task.calculation.steps(numbers, task.drawn, [*task.hints])
        assert [each.value for each in steps] == pytest.approx(by_reference(key, steps), rel=1e-9)


def test_a_seed_gives_the_same_numbers_for_ever():
    # CRC-32 of "123456789" is its published check value 0xCBF43926, which is 2 modulo 12. The
    # stride is 7, so seed 1 has the combination 9: the first of 3 values, and the last of 4.
    spans = {"b": Span(10, 30, 10), "psi": Span(0.1, 0.4, 0.1)}
    assert draw(spans, 1, "123456789") == {"b": 10, "psi": 0.4}


@pytest.mark.slow
def test_two_hundred_students_in_a_row_differ_in_every_task():
    for key, task in TASKS.items():
        assert len({tuple(task.numbers(seed).values()) for seed in range(200)}) == 200, key


@pytest.mark.slow
@pytest.mark.parametrize("key", EXERCISES)
def test_each_wrong_step_is_named_and_its_value_kept(key):
    student, right = Student(3), answers(key, 3)
    assert said(student.check(key, **right)) == "All steps are right."
    for number, (name, step) in enumerate(TASKS[key].sought(3).items(), 1):
        factor = 1.08 if number % 2 else 0.92
        spoilt = {it: quantity(each) * factor for it, each in [*right.items()][number - 1 :]}
        reply = said(student.check(key, **right | spoilt))
        how = "high" if (factor > 1) == (step.value > 0) else "low"
        assert f"is step {number}: {step.symbol.label} is too {how}." in reply
        assert step.citation.clause in reply
        assert step.amount.plain().split()[0] not in re.findall(r"\d+\.\d{2,}", reply), name


@pytest.mark.slow
def test_the_unreduced_web_is_found_at_its_own_step():
    right = answers("2b", 1)
    reply = said(Student(1).check("2b", **right | {"I_eff": right["I"], "W_eff": "1 mm^3"}))
    assert "step 8: I_eff is too high. Take off the strip" in reply


@pytest.mark.slow
def test_rounding_that_grows_along_the_way_is_not_held_against_the_student():
    right = {name: quantity(each) for name, each in answers("4a", 1, 9).items()}
    plate, column = right["sigma_cr_p"] * 1.008, right["sigma_cr_c"] * 0.992
    xi = plate / column - 1
    assert xi / right["xi"] > 1.03
    assert "wrong" not in said(Student(1).check("4a", sigma_cr_p=plate, sigma_cr_c=column, xi=xi))
    assert "ξ is too high" in said(Student(1).check("4a", xi=xi))
    assert "wrong" not in said(Student(1).check("4a", chi_c=round(float(right["chi_c"]), 2)))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("key", "seed", "name"),
    [("6b", 123, "utilisation_10_5"), ("10b", 16, "eta_bt"), ("10b", 46, "eta_bt")],
)
def test_a_close_value_on_the_wrong_side_of_its_limit_is_wrong(key, seed, name):
    true, student = float(answers(key, seed, 9)[name]), Student(seed)
    assert 1 < true < 0.999 / 0.99
    reply = said(student.check(key, **{name: 0.999}))
    assert "is too low" in reply and "wrong side of its limit" in reply
    assert said(student.check(key, **{name: true * 1.008})).startswith("Right")


@pytest.mark.slow
@pytest.mark.parametrize("key", EXERCISES)
def test_an_exercise_knows_the_limit_of_each_step_that_its_sheet_verifies(key):
    task = TASKS[key]
    sheet = task.calculation.run(task.numbers(1), task.drawn)._finished.ledger
    limits = {each.step.name: float(each.limit) for each in sheet.verifications}
    assert {(name, limits[name]) for name in task.hints if name in limits} <= task.limits.items()
    assert task.limits.keys() <= {*task.names}


@pytest.mark.slow
def test_no_student_gets_away_with_leaving_psi_out_of_rho():
    for seed in range(210):
        _, _, slenderness, rho, *_ = reference.exercise_2a(**TASKS["2a"].numbers(seed))
        uniform = (slenderness - 0.22) / slenderness**2
        assert rho < 1
        assert "ρ is too low" in said(Student(seed).check("2a", rho=round(uniform, 2))), seed


@pytest.mark.slow
def test_a_reply_points_to_skipped_steps_signs_and_units():
    right, student = answers("7b", 1), Student(1)
    reply = said(student.check("7b", sigma_1=right["sigma_1"], k_sigma=4))
    assert "hand in σ_2 and ψ too. Right: σ_1." in reply
    assert "of the wrong sign" in said(student.check("7b", psi=-quantity(right["psi"])))
    assert "power of ten" in said(student.check("7b", b_eff=right["b_eff"].replace("mm", "cm")))
    in_metres = quantity(right["b_eff"]).to("m")
    assert said(student.check("7b", b_eff=in_metres)).startswith("Right: b_eff. Still open: σ_1,")


@pytest.mark.slow
def test_german_takes_and_gives_decimal_commas():
    typed = {name: each.replace(".", ",") for name, each in answers("2a", 4).items()}
    student = Student(4, "de")
    assert said(student.check("2a", **typed)) == "Alle Schritte sind richtig."
    assert "Schritt 2: k_σ ist zu groß. Siehe EN 1993-1-5, Tabelle 4.1." in said(
        student.check("2a", k_sigma="23,9")
    )
    assert "die Einheit fehlt" in said(student.check("2a", b_eff=500))
    assert "Ist rho gemeint?" in said(student.check("2a", roh=0.5))
    assert re.search(r"ψ = 0,\d", said(student.task("2a")))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("key", "given", "expected"),
    [
        ("2a", {"rho": None}, "Not answered yet."),
        ("2a", {"b_eff": 500}, "b_eff = 500: the unit is missing"),
        ("2a", {"b_eff": "5 kN"}, "kN is the wrong kind of unit"),
        ("2a", {"rho": float("nan")}, "expected a finite number"),
        ("2a", {"rho": (0, 5)}, "expected a plain number"),
        ("2a", {"roh": 0.5}, "roh is not asked for here. Did you mean rho?"),
        ("1c", {"t": "12 mm"}, "The design still lacks n."),
        ("1c", {"t": "12.5 mm", "n": 1}, "t: choose 6 mm to 40 mm in steps of 1 mm."),
        ("1c", {"t": "12 mm", "n": -1}, "n: choose 0 to 6 in steps of 1."),
    ],
)
def test_what_cannot_be_judged_gets_a_plain_message(key, given, expected):
    assert expected in said(Student(1).check(key, **given))


def test_what_a_student_types_stays_text():
    assert "<b>" not in Student(1).check("1c", t="<b>", **{"<b>": 1})._repr_html_()


def test_a_bad_number_language_or_task_is_refused():
    for number in ("7", -1, 1.5, True, 10**9):
        with pytest.raises(InputError, match="whole number from 0 to"):
            Student(number)
    with pytest.raises(InputError, match="Known: en, de"):
        Student(1, "fr")
    with pytest.raises(InputError, match="keine solche Aufgabe"):
        Student(1, "de").task("11a")


@pytest.mark.slow
@pytest.mark.parametrize("key", DESIGNS)
def test_the_strongest_design_passes_for_every_seed(key):
    task = TASKS[key]
    strongest = {
        name: span.first if name == "a" else span.last for name, (_, span) in task.choices.items()
    }
    weakest = {
        name: span.last if name == "a" else span.first for name, (_, span) in task.choices.items()
    }
    for numbers in [*corners(task.drawn), *map(task.numbers, range(4))]:
        assert task.passes({**numbers, **strongest}), numbers
        assert not task.passes({**numbers, **weakest}), numbers
    steps = task.main_steps(task.light(1))
    assert [[it.name for it in each] for each in steps] == [
        names.split() for _, names in task.calculations
    ]


@pytest.mark.slow
@pytest.mark.parametrize(("key", "seed"), [*product(["1c", "3c", "10c"], range(3))])
def test_the_search_finds_the_lightest_of_all_designs_in_closed_form(key, seed):
    task, formula = TASKS[key], getattr(reference, f"design_{key}")
    every = product(*(span.values for _, span in task.choices.values()))
    trials = [
        formula(**task.numbers(seed), **dict(zip(task.names, it, strict=True))) for it in every
    ]
    light = task.light(seed)
    utilisation, steel = formula(**light)
    assert steel == task.steel(light) == min(area for used, area in trials if used <= 1)
    assert task.sheets(light)[0].utilisation == pytest.approx(utilisation, rel=1e-3)


@pytest.mark.slow
def test_a_design_is_told_its_verdict_and_its_excess():
    numbers, student = TASKS["1c"].numbers(1), Student(1)
    trials = [reference.design_1c(**numbers, t=t, n=n) for t in range(6, 41) for n in range(7)]
    least = min(steel for used, steel in trials if used <= 1)
    heavy = 40 * numbers["b"]
    reply = said(student.check("1c", t="4 cm", n=0))
    assert f"passes. Its steel is {heavy} mm², {100 * (heavy / least - 1):.1f} % more" in reply
    assert "Your design fails" in said(student.check("1c", t="6 mm", n=0))
    light = TASKS["1c"].light(1)
    assert "no lighter one" in said(student.check("1c", t=f"{light['t']} mm", n=light["n"]))


@pytest.mark.slow
def test_a_design_runs_the_check_that_its_text_describes():
    it = TASKS["5c"].numbers(2)
    own = platetrace.girder(
        **{"h_w": f"{it['h_w']} mm", "t_w": "14 mm", "a": "3 m", "end_post": "rigid"},
        **{"b_top": "500 mm", "b_bottom": "500 mm", "t_top": "30 mm", "t_bottom": "30 mm"},
        **{"M_Ed": f"{it['M_Ed']} kNm", "V_Ed": f"{it['V_Ed']} kN", "F_Ed": f"{it['F_Ed']} kN"},
        **{"s_s": "300 mm", "f_y": "355 MPa", "gamma_M0": 1, "gamma_M1": 1.1},
    )
    reply = said(Student(2).check("5c", t_f="30 mm", t_w="14 mm", a="3 m"))
    assert f"Utilisation {own.utilisation:.4f}" in reply


@pytest.mark.slow
@pytest.mark.parametrize("language", ["en", "de"])
def test_the_cells_run_unanswered_and_show_no_result(language, capsys):
    for lesson in LESSONS:
        scope, code = {}, [each.source for each in cells(lesson, language) if each.kind == "code"]
        exec(code[0], scope)
        for key, asked, checked in zip("abc", code[1::2], code[2::2], strict=True):
            shown, task = eval(asked, scope), TASKS[lesson + key]
            assert "<table" in shown._repr_html_() and not re.search("[{}$]", str(shown))
            assert said(eval(checked, scope)) in ("Not answered yet.", "Noch nicht beantwortet.")
            if isinstance(task, Exercise):
                last = [*task.sought(1).values()][-1]
                assert said(last.amount.plain(language)) not in said(shown)
    assert capsys.readouterr() == ("", "")


@pytest.mark.slow
def test_the_exercises_need_neither_matplotlib_nor_jupyter_and_add_no_equation():
    code = (
        "import sys, platetrace; from calctrace.equations.source import tested_statements as it;"
        "before = len(it()); import platetrace.course.exercises; assert len(it()) == before;"
        "assert not {'matplotlib', 'IPython', 'nbformat'} & sys.modules.keys()"
    )
    subprocess.run([sys.executable, "-c", code], check=True)
