"""Imports and data run one way."""

import ast
import copy
import importlib
import re
import subprocess
import sys
from collections import Counter
from functools import cache
from pathlib import Path

import pytest

import platetrace
import scratch
from calctrace import Source

ROOT = Path(__file__).parents[1]
ENGINE, CLAUSES = ROOT / "trace/calctrace", ROOT / "clauses/platetrace"
BASE = CLAUSES / "codes/en1993_1_5"
# Each may import those before it, and itself.
LAYERS = [
    *(f"calctrace.{name}" for name in ("base", "equations", "sheets", "maths", "drawing")),
    *(f"calctrace.{name}" for name in ("layout", "inputs", "exports", "own", "study", "notebook")),
    *("calctrace.api", "calctrace.app", "calctrace.cli", "calctrace"),
    *(
        f"platetrace.{name}"
        for name in ("discovery", "symbols", "standards", "sections", "numerics")
    ),
    "platetrace.figures.sketches",
    *(f"platetrace.codes.{name}" for name in ("tgl13503", "en1993_1_1", "en1993_1_5")),
    *("platetrace.codes.en1993_2", "platetrace.codes.en1994_2"),
    *("platetrace.codes.annexes", "platetrace.codes.bmdv2023_19", "platetrace.codes"),
    *(f"platetrace.procedures.{name}" for name in ("panel", "girder", "bridge")),
    *(f"platetrace.procedures.{name}" for name in ("comparison", "nonlinear")),
    *("platetrace.procedures", "platetrace.figures", "platetrace.checks", "platetrace"),
]
CORE = "calctrace.base", "calctrace.equations", "calctrace.sheets"


@cache
def modules():
    return {
        ".".join(path.relative_to(top.parent).with_suffix("").parts): ast.parse(
            path.read_text("utf-8")
        )
        for top in (ENGINE, CLAUSES)
        for path in top.rglob("*.py")
    }


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            yield from (
                (f"{node.module}.{each.name}", each.asname or each.name) for each in node.names
            )
        elif isinstance(node, ast.Import):
            yield from ((each.name, each.name) for each in node.names)


@cache
def edges():
    return [
        (module, target)
        for module, tree in modules().items()
        for target, _ in imports(tree)
        if target.startswith(("calctrace.", "platetrace."))
    ]


def layer(name):
    return next(place for place, each in enumerate(LAYERS) if f"{name}.".startswith(f"{each}."))


@pytest.mark.slow
def test_imports_run_down_the_layers():
    assert len(edges()) > 2000
    assert [each for each in edges() if layer(each[1]) > layer(each[0])] == []


@pytest.mark.slow
def test_clauses_know_the_engines_core_alone_and_only_figures_draw():
    draws = "platetrace.figures", "platetrace.numerics.mode_shape"
    outer = [
        (module, target)
        for module, target in edges()
        if module.count(".") > 1 and module.startswith("platetrace.")
        if not module.startswith(("platetrace.course", "platetrace.manual"))
        if target.startswith("calctrace.") and not target.startswith(CORE)
    ]
    assert outer
    assert [each for each in outer if not each[0].startswith(draws)] == []


@pytest.mark.slow
def test_the_solver_knows_plain_numbers_alone():
    own = [target for module, target in edges() if module.startswith("platetrace.numerics.ritz")]
    assert own and all(each.startswith("platetrace.numerics.ritz") for each in own)


def test_the_base_standard_names_no_annex_and_not_the_letter():
    others = re.compile(r"German|GERMAN|\bNA\b|\bN(CI|DP)\b|Obmann|Anhang [A-C] des|LETTER")
    found = {path.name: others.findall(path.read_text("utf-8")) for path in BASE.rglob("*.py")}
    assert {name: words for name, words in found.items() if words} == {}


@pytest.mark.slow
def test_no_clause_reaches_into_the_ledger():
    reaching = [
        module
        for module, tree in modules().items()
        if module.startswith("platetrace.")
        and any(getattr(node, "attr", "") == "ledger" for node in ast.walk(tree))
    ]
    assert reaching == []


def uses_only_symbols(tree, alias, target):
    used = {
        node.attr
        for node in ast.walk(tree)
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == alias
    }
    has_names_too = any(each.startswith(f"{target}.") for each, _ in imports(tree))
    module = importlib.import_module(target)
    return (
        used
        and not has_names_too
        and all(isinstance(getattr(module, each), Source) for each in used)
    )


@pytest.mark.slow
def test_no_module_is_imported_for_its_symbols_alone():
    found = [
        (module, target)
        for module, tree in modules().items()
        for target, alias in imports(tree)
        if target in modules() and target.startswith("platetrace.")
        if not (module.endswith("symbols") or target.endswith("symbols"))
        if not module.endswith("__init__") and uses_only_symbols(tree, alias, target)
    ]
    assert found == []


@pytest.mark.slow
def test_no_folder_outgrows_a_glance():
    sizes = Counter(module.rpartition(".")[0] for module in modules() if "__init__" not in module)
    assert max(sizes.values()) <= 25, sizes.most_common(1)


def test_each_chapter_lists_its_modules():
    for folder in (each.parent for each in BASE.glob("*/__init__.py")):
        listed = (folder / "__init__.py").read_text("utf-8").split()
        missing = {path.stem for path in folder.glob("[a-z]*.py")}.difference(listed)
        assert not missing, f"Add {missing} to {folder.name}/__init__.py."


@pytest.mark.slow
def test_running_leaves_the_case_alone_and_exporting_the_sheet():
    case = {
        "check": "plate",
        "input": {"b": "1.5 m", "t": "10 mm", "steel": "S355", "a": "1 m", "gamma_M1": 1.1},
        "override": {"rho": 0.5},
    }
    before = copy.deepcopy(case)
    sheet = platetrace.run(case)
    record, text = sheet.record(), str(sheet)
    scratch.html(sheet), scratch.pdf(sheet)
    sheet.record()["case"]["input"].clear()
    assert (case, sheet.record(), str(sheet)) == (before, record, text)


@pytest.mark.slow
def test_a_start_loads_nothing_large_that_only_some_sheets_need():
    code = "import sys, platetrace; assert not {'scipy.linalg', 'sympy'} & sys.modules.keys()"
    subprocess.run([sys.executable, "-c", code], check=True)
