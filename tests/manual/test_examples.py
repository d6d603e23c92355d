"""The manual's examples run, and print what it says. page_examples.py has the rules."""

import subprocess
import sys
from pathlib import Path

import pytest

from manual import page_examples
from platetrace.numerics.calculix import ccx

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
# What a page's Python must have found. The first is N/(b·t·f_y).
AFTERWARDS = {
    "notebooks.md": """
import pytest
assert own["eta_1"].m == pytest.approx(100e3 / (100 * 10 * 235))
assert longer["own.n"].m == 2
"""
}
pytestmark = pytest.mark.slow


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_examples_of_a_page_run(page, tmp_path):
    text = page.read_text("utf-8")
    if page.name in AFTERWARDS:
        text += f"\n```python{AFTERWARDS[page.name]}```\n"
    (copy := tmp_path / page.name).write_text(text, "utf-8")
    if fault := fault_of(copy, tmp_path):
        if "needs CalculiX" in fault and not ccx.find():
            pytest.skip("needs CalculiX")
        pytest.fail(fault, pytrace=False)


def fault_of(page, folder):
    # Python gets a process of its own, as a source keeps each equation that is written.
    if any(each.language == "python" for each in page_examples.blocks(page)):
        command = [sys.executable, "-X", "utf8", "-m", page_examples.__name__, page, folder]
        done = subprocess.run(command, cwd=ROOT / "tests", capture_output=True, encoding="utf-8")
        return done.returncode and (done.stderr or f"It ended with {done.returncode}.")
    try:
        page_examples.run(page, folder)
    except Exception as error:
        return "\n".join([f"{type(error).__name__}: {error}", *error.__notes__])
    return ""


# It fails, as the stress is above the yield strength.
CASE = """```toml
# own.toml
check = "plate"
[input]
b = "1 m"
t = "10 mm"
f_y = "355 MPa"
sigma_Ed = "400 MPa"
```
"""
RUN = CASE + "```sh\nplatetrace run own.toml -o own.json  # exit 1\n```\n"


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        (RUN + "```text\nWrote own.json\n```", ""),
        (RUN + "```text\nWrote other.json\n```", "Not printed"),
        (RUN + "Words between.\n```text\nWrote other.json\n```", ""),
        (RUN.replace("  # exit 1", ""), "ended with 1"),
        ("```sh\nplatetrace list && platetrace run \\\n  none.toml\n```", "ended with 2"),
        ("<!-- not run -->\n```sh\nplatetrace run none.toml\n```\n```text\nPasses\n```", ""),
        ("```sh\npip install nothing\nplatetrace app\n```", ""),
        ("Words.\n\n```toml\nb = 1 m\n```", "page.md:3"),
        ("```python\nb = 1\n```\n```python\nb / 0\n```", "ZeroDivisionError"),
    ],
    ids=range(9),
)
def test_a_wrong_example_is_found_and_a_right_one_is_not(text, fault, tmp_path):
    (page := tmp_path / "page.md").write_text(text, "utf-8")
    found = fault_of(page, tmp_path)
    assert fault in found if fault else not found


def test_a_table_is_written_to_the_file_that_its_comment_names(tmp_path):
    (page := tmp_path / "page.md").write_text("<!-- file: own.csv -->\n```csv\na,b\n```", "utf-8")
    assert not fault_of(page, tmp_path)
    assert (tmp_path / "own.csv").read_text("utf-8") == "a,b\n"
