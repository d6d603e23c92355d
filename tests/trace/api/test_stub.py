"""A type checker refuses slips, and accepts what the manual and the course show."""

import ast
import json
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

import platetrace
from calctrace.api.functions import function_name
from platetrace.program import PROGRAM
from scratch import EXAMPLES

ROOT = EXAMPLES.parent
PLATE = 'platetrace.plate(b="1 m", t="9 mm", {})'
PANEL = 'platetrace.stiffened_panel(a="3 m", b="1 m", t="9 mm", stiffeners=[{{{}}}])'
FLAT = '"y": "0.5 m", "h": "99 mm", "t": "9 mm"'
HEAD = [
    "import datetime, pathlib, typing, calctrace, platetrace",
    'section = {"b": "1 m", "t": "9 mm"}',
]
OF_THE_STUB = re.compile(
    "|".join(["TypedDict", "Module has no", *(f'"{function_name(c)}"' for c in PROGRAM.checks)])
)
SLIPS = [
    'platetrace.plate(bb="1 m", t="9 mm", annex="DE-brigde")',
    'platetrace.plate(b="1 m")',
    'platetrace.plate("1 m", "9 mm")',
    'platetrace.plate(b=1000, t="9 mm")',
    'platetrace.plate(b=None, t="9 mm")',
    'platetrace.plate(**section, fy="355 MPa")',
    PLATE.format('fy="355 MPa"'),
    PLATE.format('annex="DE-brigde"'),
    PLATE.format('language="fr"'),
    PLATE.format('steel="S335"'),
    PLATE.format('project={"auhtor": "A"}'),
    PLATE.format('override={"rho": {"value": 0.9, "raeson": "charts"}}'),
    PLATE.format('own=[{"title": "no lines"}]'),
    PANEL.format(f'"shape": "flatt", {FLAT}'),
    PANEL.format(f'"shape": "tee", {FLAT}'),
    PANEL.format(f'"shape": "flat", "hh": "1 m", {FLAT}'),
    PANEL.format(FLAT),
    "platetrace.plates",
    "platetrace.run(3)",
    'platetrace.batch("a.toml", "a.csv", ingore=[])',
    'platetrace.verify("a.pdf", time_limit="long")',
    "platetrace.solver_settings(timelimit=3)",
]
SOUND = [
    PLATE.format('f_y=calctrace.quantity("355 MPa"), psi=-1, a=None, annex=None'),
    PLATE.format('annex="DE-bridge", language="de", title="Web"'),
    PLATE.format('project={"date": datetime.date.today(), "logo": pathlib.Path("a.png")}'),
    PLATE.format('override={"rho": 0.9, "b_eff": {"value": "1 m", "reason": "charts"}}'),
    PLATE.format('own=[{"lines": "x = 2*q", "values": {"q": "1 kN"}}]'),
    PANEL.format(f'"shape": "flat", {FLAT}'),
    "typing.assert_type(platetrace.plate(**section, psi=1), platetrace.Report)",
    f"typing.assert_type({PLATE.format('')}, platetrace.Report)",
    'typing.assert_type(platetrace.run("a.toml"), platetrace.Report)',
    "typing.assert_type(platetrace.__version__, str)",
    "platetrace.live(platetrace.plate)",
    *(f"platetrace.{name}" for name in platetrace.__all__),
]


def example_calls():
    for path in sorted(EXAMPLES.rglob("*.toml")):
        case = tomllib.loads(path.read_text("utf-8"))
        name, given = case.pop("check").replace("-", "_"), case.pop("input")
        keywords = (f"{key}={value!r}" for key, value in (given | case).items() if key != "format")
        yield f"platetrace.{name}({', '.join(keywords)})"


def shown_code():
    """The Python of each page and lesson, without the magics of Jupyter."""
    for path in (ROOT / "README.md", *ROOT.glob("docs/**/*.md"), *ROOT.glob("notebooks/*.ipynb")):
        text = path.read_text("utf-8")
        if path.suffix == ".ipynb":
            text = "\n".join(
                ("```python\n{}\n```" if cell["cell_type"] == "code" else "{}").format(
                    "".join(cell["source"])
                )
                for cell in json.loads(text)["cells"]
            )
        if blocks := re.findall(r"```python\n(.*?)```", text, re.S):
            code = re.sub(r"(?m)^%.*", "", "\n".join(blocks))
            yield "shown_" + re.sub(r"\W", "_", path.name), f"import platetrace\n{code}"


def mypy_faults(folder):
    """Each as its module, its line of code and the message. One run serves all modules."""
    modules = {
        "slips": "\n".join([*HEAD, *SLIPS]),
        "sound": "\n".join([*HEAD, *SOUND, *example_calls()]),
        **dict(shown_code()),
    }
    for name, code in modules.items():
        (folder / f"{name}.py").write_text(code, "utf-8")
    options = ["--ignore-missing-imports", "--follow-imports=silent", "--output=json"]
    cache = f"--cache-dir={ROOT / '.mypy_cache' / 'as-a-user'}"
    command = [sys.executable, "-m", "mypy", "--config-file=", cache, *options, "."]
    done = subprocess.run(command, cwd=folder, capture_output=True)
    assert done.returncode == 1, done.stdout + done.stderr
    return [
        (
            name := Path(each["file"]).stem,
            modules[name].split("\n")[each["line"] - 1],
            each["message"],
        )
        for each in map(json.loads, done.stdout.splitlines())
        if each["severity"] == "error"
    ]


@pytest.mark.slow
def test_mypy_refuses_each_slip_and_no_sound_call(tmp_path):
    faults = mypy_faults(tmp_path)
    assert {line for module, line, _ in faults if module == "slips"} == set(SLIPS)
    assert [each for each in faults if each[0] == "sound"] == []
    # A lesson is no typed program: it reuses names, and takes an equation for granted.
    assert [each for each in faults if each[0] != "slips" and OF_THE_STUB.search(each[2])] == []


@pytest.mark.slow
def test_an_editor_finds_the_help_on_each_keyword():
    tree = ast.parse(Path(platetrace.__file__).with_suffix(".pyi").read_text("utf-8"))
    functions = [each for each in tree.body if isinstance(each, ast.FunctionDef)]
    helps = {each.name: words for each in functions if (words := ast.get_docstring(each))}
    for check in PROGRAM.checks:
        for each in check.inputs:
            assert f"\n    {each.key}: {each.meaning.plain()}" in helps[function_name(check)]
