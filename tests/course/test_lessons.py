"""The lessons say the same in both languages, and run to pages that need no network."""

import json
import re
from collections import Counter

import pytest
from typer.testing import CliRunner

from calctrace.notebook.lessons import Cell, as_notebook, read_lesson
from platetrace.__main__ import app
from platetrace.course.folder import lessons

LESSONS = lessons()
each_lesson = pytest.mark.parametrize("lesson", LESSONS, ids=lambda each: each.key)


def command(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


def numbers(text):
    """Lists of indices, as in σ_{1,2}, have the same comma in both."""
    return Counter(re.findall(r"\d+(?:\.\d+)*", re.sub(r"(?<=\d)(,|\{,\})(?=\d)", ".", text)))


@each_lesson
def test_both_languages_have_the_same_numbers_formulas_and_links(lesson):
    for english, german in zip(lesson.cells["en"], lesson.cells["de"], strict=True):
        if english.kind == "text":
            assert numbers(english.source) == numbers(german.source), english.source[:80]
            for mark in ("$", "(lesson:", "\n#"):
                assert english.source.count(mark) == german.source.count(mark), english.source[:80]
        assert not set("«»") & set(english.source + german.source)


@each_lesson
def test_a_lesson_ends_with_its_exercises(lesson):
    kinds = [each.kind for each in lesson.cells["en"]]
    assert kinds.count("exercises") == (kinds[-1] == "exercises") == lesson.key.isdigit()


def test_the_contents_lead_to_every_lesson():
    contents, *others = LESSONS
    linked = re.findall(r"\(lesson:(\w+)\)", "".join(each.source for each in contents.cells["en"]))
    assert set(linked) == {each.key for each in others} and len(others) == 11


@pytest.mark.slow
@each_lesson
def test_a_lesson_runs_to_an_offline_page_whose_links_lead_on(lesson, tmp_path):
    """Both languages have the same code, and .ci/run runs both from a wheel."""
    language = "de"
    assert command("course", tmp_path, "--language", language).exit_code == 0
    done = command("notebook", source := tmp_path / lesson.names[language], "--hide-plots")
    assert done.exit_code == 0, done.output
    page = source.with_suffix(".html").read_text("utf-8")
    assert f'<html lang="{language}">' in page and "output_stderr" not in page
    assert not re.search(r'<script|<link|src="(?!data:)|url\((?!data:)|<code>[^<]*\\', page)
    linked = set(re.findall(r'href="([^"#]+)', page))
    pages = {each.names[language].replace(".ipynb", ".html") for each in LESSONS}
    assert linked & pages and all((tmp_path / each).exists() for each in linked - pages)
    assert lesson.key == "contents" or ("<img" in page or "<svg" in page)


@pytest.mark.slow
def test_a_folder_is_exported_with_or_without_its_plotting_code(tmp_path):
    cells = [Cell("text", "[on](b.ipynb#end)"), Cell("plot", "print(6 * 7, 'drawn')  # how")]
    for name in "ab":
        (tmp_path / f"{name}.ipynb").write_text(as_notebook(cells, [], "en"), "utf-8")
    assert command("notebook", tmp_path, "-o", tmp_path / "out", "--hide-plots").exit_code == 0
    assert command("notebook", tmp_path / "a.ipynb").exit_code == 0
    assert sorted(each.name for each in (tmp_path / "out").iterdir()) == ["a.html", "b.html"]
    hidden, shown = ((tmp_path / each).read_text("utf-8") for each in ("out/a.html", "a.html"))
    assert all("42 drawn" in each and 'href="b.html#end"' in each for each in (hidden, shown))
    assert "# how" in shown and "# how" not in hidden
    assert "holds no notebook" in command("notebook", tmp_path / "out").output


@pytest.mark.slow
def test_the_course_is_never_written_over_a_students_work(tmp_path):
    assert [command("course", tmp_path).exit_code for _ in range(2)] == [0, 0]
    first, second = (tmp_path / each.names["en"] for each in LESSONS[1:3])
    assert json.loads(first.read_text("utf-8"))["nbformat"] == 4
    first.unlink()
    second.write_text("my answers")
    refused = command("course", tmp_path)
    assert refused.exit_code == 2 and second.name in refused.output
    assert second.read_text() == "my answers" and not first.exists()


def test_a_text_in_one_language_alone_is_refused(tmp_path):
    (path := tmp_path / "01-a.txt").write_text("%% lesson a\n%% en\n# A\n%% code\n1\n")
    with pytest.raises(ValueError, match="a %% de follows each %% en"):
        read_lesson(path)
