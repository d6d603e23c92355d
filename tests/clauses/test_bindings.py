"""Each name in a clause is declared, and each that it binds is used in some case."""

import ast
import linecache
import re
import tomllib
from pathlib import Path

import pytest

import checked
import platetrace
import scratch
from calctrace.base.names import DECLARED, watching

ASKS = {"has", "has_own", "is_given", "is_on", "option", "step", "value", "of", "inheriting"}
BINDS = {"alias", "view", "scope", "choose", "derive", "holds", "decide", "decision", "require"}


def names_in(call):
    method = getattr(call.func, "attr", "")
    if method in ASKS and getattr(call.func.value, "id", "") not in ("Label", "Entries"):
        words = (each.value for each in call.args if isinstance(each, ast.Constant))
        return [name for each in words for name in each.split()]
    return [
        each.arg for each in call.keywords if method in BINDS and each.arg not in (None, "named")
    ]


def test_every_name_is_declared_also_where_no_case_leads():
    found = [
        (path.name, node.lineno, name)
        for path in Path(platetrace.__file__).parent.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call)
        for name in names_in(node)
    ]
    assert len(found) > 1000
    assert [each for each in found if each[2] not in DECLARED] == []


def is_written_out(binding):
    """Not one of all the values of another scope."""
    lines = range(binding.first_line, binding.last_line + 1)
    call = "".join(linecache.getline(binding.file, each) for each in lines)
    return bool(re.search(rf'\b{binding.name}=|\.of\([^)]*"{binding.name}"', call))


@pytest.mark.slow
def test_every_bound_name_is_used():
    with watching() as bindings:
        for case in checked.CASES:
            platetrace.run(case.case)
        # With another E, a slenderness needs f_y and not only ε.
        for name, more in ("corrugated-web", {}), ("shear", {"M_Ed": "1000 kNm"}):
            case = tomllib.loads((scratch.EXAMPLES / f"{name}.toml").read_text("utf-8"))
            flanges = {"b_f": "400 mm", "t_f": "12 mm"} if more else {}
            platetrace.run(case | {"input": case["input"] | more | flanges | {"E": "200 GPa"}})
    assert len(bindings.used) > 500
    assert [each for each in bindings.unused if is_written_out(each)] == []
