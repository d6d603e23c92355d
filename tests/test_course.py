"""Every lesson runs, and its solutions meet the answers, which notebooks/course.py works out."""

import re
import shutil
from html import unescape

import pytest
from typer.testing import CliRunner

import scratch
from platetrace.__main__ import app

COURSE = scratch.EXAMPLES.parent / "notebooks"
LESSONS = sorted(COURSE.glob("*.ipynb"))
WRONG = 'answer("1a", "80 MPa"); answer("1a", 75.9); answer("1b", "3 mm"); answer("1b", 3)'


@pytest.mark.slow
@pytest.mark.parametrize("lesson", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_runs_offline_with_pictures_and_its_solutions_are_right(lesson, tmp_path):
    import nbformat  # It takes seconds, which the quick tests would wait for.

    book = nbformat.read(lesson, 4)
    assert not any(cell.get("outputs") for cell in book.cells)
    (solutions,) = re.findall(
        r"```python\n(.*?)```", "".join(each.source for each in book.cells), re.S
    )
    book.cells += map(nbformat.v4.new_code_cell, [solutions, WRONG])
    shutil.copytree(scratch.EXAMPLES, tmp_path / "examples")
    source = shutil.copytree(COURSE, tmp_path / "notebooks") / lesson.name
    nbformat.write(book, source)

    done = CliRunner().invoke(app, ["notebook", str(source)])
    assert done.exit_code == 0, done.output
    page = source.with_suffix(".html").read_text("utf-8")
    assert re.findall(r"(\d[a-c]): right", page) == [lesson.name[0] + each for each in "abc"]
    for said in ("1a: too high", "1a: give a value with", "1b: give a plain", "1b: too low"):
        assert said in unescape(page)
    assert "data:image/png" in page and "<math" in page and "output_stderr" not in page
    assert "answer" in re.search("<details>.*?</details>", page, re.S)[0]
    assert not re.search(r'<script|<link|src="(?!data:)|url\((?!data:)|<code>[^<]*\\', page)


def test_the_contents_lead_to_every_lesson():
    contents = (COURSE / "README.md").read_text("utf-8")
    assert re.findall(r"\(([\w-]+\.ipynb)\)", contents) == [each.name for each in LESSONS]
    assert len(LESSONS) == 8
