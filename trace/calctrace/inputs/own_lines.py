"""Reads a user's own calculation, written as for handcalcs. It is parsed, never executed."""

import ast
import io
import re
import tokenize
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from calctrace.base.errors import InputError, printable
from calctrace.equations.parsing import MODULES, function_named
from calctrace.equations.source import check_name, readable
from calctrace.inputs.own_parser import OwnParser
from calctrace.inputs.own_script import Assignment, Branch, Claim, Line, Script, Words, every

MOST_CHARACTERS, _LONGEST_LINE, _DEEPEST = 20_000, 400, 10
# Not printable to Python, but harmless: wider spaces, and the parts of emoji.
_HARMLESS = re.compile("[\t\u00a0\u2002-\u200a\u200d\u202f\u3000\U0001f000-\U0001faff]")


def read_lines(source: str) -> Script:
    if len(source) > MOST_CHARACTERS:
        raise InputError(f"longer than the limit of {MOST_CHARACTERS} characters.")
    source = source.replace("\r\n", "\n")
    for number, text in enumerate(source.split("\n"), 1):
        if len(text) > _LONGEST_LINE:
            raise _fault(number, f"more than {_LONGEST_LINE} characters. Break it within brackets.")
        if not _HARMLESS.sub("", text).isprintable():
            raise _fault(number, f"a control character in {printable(text)}.")
    try:
        with warnings.catch_warnings(action="ignore"):
            statements = ast.parse(source).body
        tokens = list(tokenize.generate_tokens(io.StringIO(source).readline))
    except (SyntaxError, tokenize.TokenError) as error:
        cause = getattr(error, "msg", "unreadable")
        raise _fault(getattr(error, "lineno", 1), f"{cause}.") from None
    except (RecursionError, MemoryError):
        raise InputError("a formula in it is too long, or nested too deeply.") from None
    parser = OwnParser(source)
    lines = _Reader(parser, tokens).block(statements, 0)
    if not any(isinstance(each, Assignment | Claim | Branch) for each in every(lines)):
        raise InputError("it holds no line such as w = q*L**2/8.")
    for each in every(lines):
        if not isinstance(each, Branch) and each.name in parser.borrowed:
            raise _fault(each.line, f"{each.name} is used as a function too. Rename the value.")
    return Script(lines, parser.paths, parser.borrowed)


def reassigned(name: str) -> str:
    return (
        f"{name} already has a value. handcalcs would print the last one in every line, so give "
        "this one another name."
    )


class _Reader:
    def __init__(self, parser: OwnParser, tokens: Sequence[tokenize.TokenInfo]) -> None:
        self._parser = parser
        comments = [each for each in tokens if each.type == tokenize.COMMENT]
        self._code = {each.start[0] for each in tokens if each.string.strip()[:1] not in "#"}
        alone = {each.start[0] for each in comments} - self._code
        self._comments = {
            each.start[0]: each.string.strip("# ")
            for each in comments
            if each.start[0] not in alone
        }
        self._notes = [
            each for each in comments if each.start[0] in alone and each.string.startswith("##")
        ]
        self._assigned: set[str] = set()
        self._truths: set[str] = set()

    def block(self, statements: list[ast.stmt], depth: int) -> list[Line]:
        """With the remarks that are indented as far as it is."""
        lines: list[Line] = []
        column, end = statements[0].col_offset if depth else 0, 0
        for each in statements:
            lines += self._notes_before(each.lineno, column)
            end = each.end_lineno or 0
            if isinstance(each, ast.If):
                lines.append(self._branches(each, depth))
            else:
                with self._at(each):
                    lines += self._statement(each)
        following = min((each for each in self._code if each > end), default=MOST_CHARACTERS)
        return lines + self._notes_before(following, column)

    def _notes_before(self, line: int, column: int) -> list[Line]:
        taken = [each for each in self._notes if each.start[0] < line and each.start[1] >= column]
        self._notes = [each for each in self._notes if each not in taken]
        return [Words(each.start[0], "", each.string.lstrip("# ")) for each in taken]

    def _branches(self, first: ast.If, depth: int) -> list[Branch]:
        if depth == _DEEPEST:
            raise _fault(first.lineno, f"more than {_DEEPEST} ifs within each other.")
        branches, rest, before = [], list[ast.stmt]([first]), self._assigned
        after = set(before)
        while rest:
            head, self._assigned = rest[0], set(before)
            if isinstance(head, ast.If) and len(rest) == 1:
                with self._at(head.test):
                    branch = self._branch(head.test)
                body, rest = head.body, head.orelse
            else:
                branch, body, rest = Branch(head.lineno, "", None, []), rest, []
            branches.append(branch._replace(body=self.block(body, depth + 1)))
            after |= self._assigned
        self._assigned = after
        return branches

    def _branch(self, test: ast.expr) -> Branch:
        return Branch(test.lineno, self._parser.written(test), self._parser.comparison(test), [])

    def _statement(self, statement: ast.stmt) -> list[Line]:
        number = statement.lineno
        match statement:
            case ast.Assign([ast.Name(name)], value) | ast.AnnAssign(
                ast.Name(name), value=ast.expr() as value
            ) if name not in self._assigned:
                check_name(name)
                self._assigned.add(name)
                return [self._assignment(number, name, value, self._comment(statement))]
            case ast.Assign([ast.Name(name)]) | ast.AugAssign(ast.Name(name)):
                raise InputError(reassigned(name))
            case ast.Expr(value) if self._is_claim(value):
                return [self._assignment(number, "", value, self._comment(statement))]
            case ast.Expr(ast.Call(ast.Name("print"), [ast.Constant(str(text))], [])):
                return [_words(number, "", text)]
            # handcalcs prints a bare name's value, which stands on the sheet anyway.
            case ast.Expr(ast.Name() | ast.Constant(str())) | ast.Pass():
                return []
            case ast.Import(names) if all(
                each.name in MODULES and (each.asname or each.name) in MODULES for each in names
            ):
                return []
            # Not e, tau or *, which would change the meaning of a name.
            case ast.ImportFrom("math" | "numpy", names) if all(
                not each.asname and (each.name == "pi" or function_named(each.name))
                for each in names
            ):
                return []
        raise InputError("only a line such as w = q*L**2/8, a comparison or an if can be printed.")

    def _assignment(self, number: int, name: str, value: ast.expr, comment: str) -> Line:
        written = self._parser.written(value)
        if isinstance(value, ast.IfExp):
            branches = []
            while isinstance(value, ast.IfExp):
                body = self._assignment(number, name, value.body, comment)
                branches.append(self._branch(value.test)._replace(body=[body]))
                value = value.orelse
            last = self._assignment(number, name, value, comment)
            return [*branches, Branch(number, "", None, [last])]
        if isinstance(value, ast.Constant) and isinstance(value.value, str):
            return _words(number, name, value.value)
        if self._is_claim(value):
            self._truths.add(name)
            return Claim(number, name, written, comment, self._parser.comparison(value))
        return Assignment(number, name, written, comment, *self._parser.in_unit(value))

    def _is_claim(self, value: ast.expr) -> bool:
        """Not `a or b` of numbers, which Python makes one of the numbers."""
        if isinstance(value, ast.BoolOp):
            return all(
                each.id in self._truths if isinstance(each, ast.Name) else self._is_claim(each)
                for each in value.values
            )
        is_negation = isinstance(value, ast.UnaryOp) and isinstance(value.op, ast.Not)
        return is_negation or isinstance(value, ast.Compare)

    def _comment(self, statement: ast.stmt) -> str:
        numbers = range(statement.lineno, (statement.end_lineno or 0) + 1)
        return "; ".join(filter(None, map(self._comments.get, numbers)))

    @contextmanager
    def _at(self, python: ast.stmt | ast.expr) -> Iterator[None]:
        try:
            with readable(self._parser.written(python)):
                yield
        except InputError as error:
            raise _fault(python.lineno, str(error)) from None


def _words(number: int, name: str, text: str) -> Words:
    text = " ".join(text.split())
    if not _HARMLESS.sub("", text).isprintable():
        raise InputError(f"a control character in {printable(text)}.")
    return Words(number, name, text)


def _fault(number: int | None, cause: str) -> InputError:
    return InputError(f"line {number or 1}: {cause}")
