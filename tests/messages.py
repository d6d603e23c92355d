"""The English that can end in an InputError, found by following the source back from each raise."""

import ast
import re
from collections import defaultdict
from functools import cache
from pathlib import Path

from calctrace.sheets.check import Number, Parts
from platetrace.program import PROGRAM

ROOT = Path(__file__).parents[1]
# The arguments of these calls are messages.
SINKS = {
    "InputError",
    "DimensionError",
    "SolverError",
    "NoSolution",
    "SyntaxError",
    "fault",
    "_refuse",
}
# These give a value's text, or words that have their German with them.
OPAQUE = {"Text", "plain", "printable", "len", "getattr", "search", "fullmatch", "match", "sub"}
OF_STRINGS = {"strip", "rstrip", "join", "format", "get"}
# Parameters that carry a part of a message.
PASSED_ON = {"advice", "why", "cause", "what", "wanted", "hint", "message", "reason", "faults"}
# No case is at hand in these, and so no language.
WITHOUT_A_CASE = re.compile(
    r"calctrace/(cli|notebook|exports)/|inputs/saved|api/(functions|own_checks)"
    r"|equations/(lookup|source)|study/verify|platetrace/manual/"
)


def template(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(each.value if is_string(each) else "{}" for each in node.values)
    return node.value


def lines(node):
    return [each.strip() for each in template(node).split("\n")]


def is_string(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def called(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


class Module:
    def __init__(self, path):
        self.path, self.tree = path.relative_to(ROOT).as_posix(), ast.parse(path.read_text("utf-8"))
        self.imported = {
            each.asname or each.name
            for node in self.tree.body
            if isinstance(node, ast.ImportFrom)
            for each in node.names
        }
        self.function_of, self.assigned = {}, defaultdict(list)
        self._index(self.tree, None)

    def _index(self, node, function):
        self.function_of[node] = function
        if isinstance(node, ast.Assign | ast.AnnAssign | ast.AugAssign | ast.NamedExpr):
            for target in getattr(node, "targets", None) or [node.target]:
                self._assign(function, target, node.value)
        elif isinstance(node, ast.For | ast.comprehension):
            self._assign(function, node.target, node.iter)
        elif isinstance(node, ast.Call) and called(node) in ("append", "extend") and node.args:
            self._assign(function, node.func.value, node.args[0])
        for child in ast.iter_child_nodes(node):
            self._index(child, node if isinstance(node, ast.FunctionDef) else function)

    def _assign(self, function, target, value):
        if isinstance(target, ast.Tuple):
            values = value.elts if isinstance(value, ast.Tuple) else [value] * len(target.elts)
            for each, its in zip(target.elts, values, strict=False):
                self._assign(function, each, its)
        elif isinstance(target, ast.Name) and value:
            self.assigned[function, target.id].append(value)


@cache
def modules():
    tops = ROOT / "trace/calctrace", ROOT / "clauses/platetrace"
    return [Module(path) for top in tops for path in sorted(top.rglob("*.py"))]


@cache
def by_name(kind):
    found = defaultdict(list)
    for module in modules():
        for node in module.function_of:
            if isinstance(node, kind):
                found[called(node) if kind is ast.Call else node.name].append((module, node))
    return found


def sources(module, node):
    """The expressions whose text may become part of this one's."""
    function, parts = module.function_of[node], []
    if isinstance(node, ast.Name):
        parts = module.assigned[function, node.id] or module.assigned[None, node.id]
        if node.id in PASSED_ON:
            yield from arguments(module, function, node.id)
    elif isinstance(node, ast.Call):
        name = called(node)
        if name == "map":
            name = getattr(node.args[0], "id", None) or getattr(node.args[0], "attr", None)
        if name in OF_STRINGS and isinstance(node.func, ast.Attribute):
            parts = [node.func.value, *node.args]
        elif name not in OPAQUE:
            yield from results(module, name, getattr(node.func, "value", None))
            parts = [] if by_name(ast.FunctionDef)[name] else node.args
    elif isinstance(node, ast.IfExp):
        parts = [node.body, node.orelse]
    elif isinstance(node, ast.ListComp | ast.GeneratorExp):
        parts = [node.elt]
    elif isinstance(node, ast.FormattedValue | ast.Subscript):
        parts = [node.value]
    elif isinstance(node, ast.JoinedStr):
        parts = [each for each in node.values if not is_string(each)]
    elif not isinstance(node, ast.Compare | ast.Attribute):
        parts = [each for each in ast.iter_child_nodes(node) if isinstance(each, ast.expr)]
    yield from ((module, each) for each in parts)


def results(module, name, owner):
    """What the function of this name returns or yields."""
    defined, owner = by_name(ast.FunctionDef)[name], getattr(owner, "id", "")
    meant = (
        [each for each in defined if each[0].path.endswith(f"/{owner}.py")]
        or [each for each in defined if each[0] is module]
        or defined * (name in module.imported or len(defined) == 1)
    )
    for home, function in meant:
        for each in ast.walk(function):
            if isinstance(each, ast.Return | ast.Yield | ast.YieldFrom) and each.value:
                yield home, each.value


def arguments(module, function, name):
    names = [each.arg for each in function.args.args if each.arg != "self"] if function else []
    if name in names:
        for home, call in by_name(ast.Call)[function.name]:
            if home is module or not function.name.startswith("_"):
                named = [each.value for each in call.keywords if each.arg == name]
                yield from ((home, each) for each in named or call.args[names.index(name) :][:1])


def is_sink(call):
    holder = getattr(call.func, "value", None)
    is_list = "faults" in (getattr(holder, "id", ""), getattr(holder, "attr", ""))
    return called(call) in SINKS or (is_list and called(call) in ("append", "extend"))


@cache
def in_errors():
    """From each template, with {} for its values, to its place."""
    waiting = [
        (module, each)
        for calls in list(by_name(ast.Call).values())
        for module, call in calls
        if is_sink(call) and not WITHOUT_A_CASE.search(module.path)
        for each in call.args
    ]
    seen = set(waiting)
    while waiting:
        new = set(sources(*waiting.pop())) - seen
        seen |= new
        waiting += new
    strings = [each for each in seen if is_string(each[1]) or isinstance(each[1], ast.JoinedStr)]
    strings.sort(key=lambda each: (each[0].path, each[1].lineno), reverse=True)
    found = {line: (module.path, node) for module, node in strings for line in lines(node)}
    return {text: place for text, place in found.items() if is_prose(text)}


def is_prose(text):
    """Not a key, a flag or a pattern."""
    return (
        " " in text
        and re.search(r"(?<![-\\\w])[A-Za-z][a-z]+\b(?![.]\w|\.\{)", text)
        and "\\s" not in text
    )


@cache
def in_source():
    return {
        line
        for module in modules()
        for node in module.function_of
        if is_string(node) or isinstance(node, ast.JoinedStr)
        for line in lines(node)
    }


def fields():
    for check in PROGRAM.checks:
        for each in check.inputs:
            yield each
            if isinstance(each, Parts):
                yield from filter(None, [each.kind])
                yield from (one for inputs in each.inputs.values() for one in inputs)


def declared():
    """The help of each input, and what its errors say of its unit and its range."""
    symbols = [each.symbol for each in fields() if isinstance(each, Number)]
    words = [each.help for each in fields()]
    words += [one for each in symbols for one in (each.unit.noun, each.range.why)]
    return list(dict.fromkeys(filter(None, words)))
