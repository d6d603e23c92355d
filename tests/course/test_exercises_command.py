"""The lecturer's task sheets and worked solutions."""

import pytest
from pypdf import PdfReader
from typer.testing import CliRunner

from calctrace.cli.app import commands
from course import exercises_reference as reference
from platetrace.course import command
from platetrace.course.exercises.collection import TASKS
from platetrace.program import PROGRAM

pytestmark = pytest.mark.slow


def course(*arguments):
    app = commands(PROGRAM, "")
    command.add(app)
    return CliRunner().invoke(app, ["course", *map(str, arguments)])


def text_of(path):
    return "".join("".join(page.extract_text() for page in PdfReader(path).pages).split())


def written(folder):
    return sorted(each.relative_to(folder).as_posix() for each in folder.rglob("*.*"))


@pytest.mark.parametrize(
    ("language", "mark", "tasks", "solutions"),
    [
        ("en", ".", "tasks/tasks-lesson-3", "solutions/solutions-lesson-3"),
        ("de", ",", "aufgaben/aufgaben-lektion-3", "loesungen/loesungen-lektion-3"),
    ],
)
def test_each_student_has_their_numbers_and_only_the_solution_has_results(
    tmp_path, language, mark, tasks, solutions
):
    assert course(tmp_path, "--seeds", "4-5, 12,4", "--lesson", 3, "-l", language).exit_code == 0
    names = [f"{stem}-{seed}.pdf" for stem in (tasks, solutions) for seed in ("004", "005", "012")]
    assert written(tmp_path) == sorted(names)
    for seed in (4, 5, 12):
        asked, solved = (text_of(tmp_path / f"{each}-{seed:03}.pdf") for each in (tasks, solutions))
        it = TASKS["3b"].numbers(seed)
        for given in (f"={it['F_Ed']}kN", f"={it['z']}mm", f"{TASKS['3c'].numbers(seed)['N']}kN"):
            assert given in asked and given in solved
        stress = reference.exercise_3b(**{**it, "F_Ed": 1000 * it["F_Ed"]})[-1]
        result = f"={stress:#.4g}MPa".replace(".", mark)
        assert result in solved and result not in asked


def test_without_a_lesson_all_tasks_are_set_and_solved(tmp_path):
    assert course(tmp_path, "--seeds", "20260001", "-l", "de").exit_code == 0
    for name in written(tmp_path):
        text = text_of(tmp_path / name)
        assert [key for key in TASKS if f"ufgabe{key}:" not in text] == []
    assert len(written(tmp_path)) == 2


def test_a_second_run_is_harmless_but_a_changed_file_stops_it(tmp_path):
    for _ in range(2):
        assert course(tmp_path, "--seeds", 2, "--lesson", 1).exit_code == 0
    (changed := tmp_path / "solutions/solutions-lesson-1-002.pdf").write_text("marked")
    found = course(tmp_path, "--seeds", "1-3", "--lesson", 1)
    assert found.exit_code == 2 and "exists already with other content" in found.output
    assert changed.read_text() == "marked" and len(written(tmp_path)) == 2


def test_solutions_and_lessons_stay_apart(tmp_path):
    assert course(tmp_path / "lessons", "-l", "de").exit_code == 0
    before = written(tmp_path)
    for folder in ("lessons", "lessons/week-1/new"):
        found = course(tmp_path / folder, "--seeds", 1, "--lesson", 1)
        assert found.exit_code == 2 and "holds the lessons" in found.output
    assert written(tmp_path) == before
    assert course(tmp_path / "mine/week-1", "--seeds", 1, "--lesson", 1).exit_code == 0
    for folder in ("mine", "mine/week-1"):
        found = course(tmp_path / folder)
        assert found.exit_code == 2 and "holds worked solutions" in found.output


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        *(
            (["--seeds", each], "is neither a number")
            for each in ("", "a", "5-1", "-3", "1,,2", "1.5", "1234567890")
        ),
        (["--seeds", "1-999999999"], "at most 200"),
        (["--seeds", "1-150,301-351"], "at most 200"),
        (["--seeds", "1", "--lesson", "0"], "the lessons are 1 to 10"),
        (["--lesson", "2"], "needs --seeds"),
        (["--seeds", "1-201", "-l", "de"], "höchstens 200"),
    ],
)
def test_bad_options_are_named_and_nothing_is_written(tmp_path, options, expected):
    found = course(tmp_path / "out", *options)
    assert found.exit_code == 2 and expected in found.output
    assert not (tmp_path / "out").exists()
