"""What is generated from the declared checks is current, and a new check needs no more."""

import json
import subprocess
import sys

import pytest

import platetrace
from calctrace.api.generated import REBUILD, generated
from platetrace.program import PROGRAM

ONE_MORE = """
import dataclasses, importlib, json, platetrace, platetrace.program as module
from calctrace.api.generated import generated

checks = module.PROGRAM.checks
more = (*checks, dataclasses.replace(checks[0], name="one-more"))
module.PROGRAM = dataclasses.replace(module.PROGRAM, checks=more)
importlib.reload(platetrace)
texts = {path.suffix: text for path, text in generated(platetrace, module.PROGRAM).items()}
print(json.dumps([platetrace.__all__, platetrace.one_more.__name__, texts]))
"""


def test_the_generated_files_are_current():
    files = generated(platetrace, PROGRAM)
    stale = [path.name for path, text in files.items() if path.read_text("utf-8") != text]
    assert not stale, f"Out of date: {', '.join(stale)}. Run `{REBUILD}`."


def test_no_check_takes_the_name_of_another_function():
    assert len(set(platetrace.__all__)) == len(platetrace.__all__)


@pytest.mark.slow
def test_a_new_check_gets_its_function_its_types_and_its_schema():
    printed = subprocess.run([sys.executable, "-c", ONE_MORE], check=True, capture_output=True)
    public, name, texts = json.loads(printed.stdout)
    assert name == "one_more" and name in public
    assert "def one_more(" in texts[".pyi"]
    assert "one-more" in json.loads(texts[".json"])["properties"]["check"]["enum"]
