"""The sheet as clauses see it: they read values from it and derive new ones on it."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import Literal, TypeAlias

from calctrace.base.citation import Citation
from calctrace.base.errors import InputError, SheetError
from calctrace.base.names import require_declared
from calctrace.base.symbols import Symbol
from calctrace.base.text import LANGUAGES, Language, Text, worded
from calctrace.base.tracing import TAPE, UNPRINTED, greatest, is_unprinted
from calctrace.equations.equation import Condition, Equation, Rule, Statement, symbols_in
from calctrace.sheets.duties import Duty, Omission
from calctrace.sheets.ledger import Jump
from calctrace.sheets.scope import Scope
from calctrace.sheets.steps import (
    Decision,
    Derived,
    Entry,
    Figure,
    Found,
    Given,
    Heading,
    Remark,
    Stated,
    Step,
    Value,
    Verification,
)
from calctrace.sheets.whole import Whole

Bound: TypeAlias = Value | Sequence[Value]
# Two sides of a condition that differ by less than this share lie near each other.
NEAR = 0.02
YES, NO = Text("Yes.", "Ja."), Text("No.", "Nein.")
_NOT_NEEDED = Text("No: this verification is not needed.", "Nein: Dieser Nachweis entfällt.")
_COVERED = Text("No. {instead}", "Nein. {instead}")


class Sheet(Scope):
    """One scope of a calculation, and what a clause writes on it.

    Wherever a method takes `**bound`, `t=web_thickness` lets that value stand for the
    statement's `t`, and a list of values stands for its `t[i]`.
    """

    def derive(
        self, *equations: Equation | Rule, named: Symbol | None = None, **bound: Bound
    ) -> Derived:
        """Computes and records each in turn, and returns the last. `named` renames a result."""
        if bound:
            self._note(bound, equations)
        for equation in equations:
            step = self._derive(equation, named, bound)
        return step

    def found(
        self, symbol: Symbol, value: float, method: Text, citation: Citation, uses: Sequence[Value]
    ) -> Found:
        """Records what a numerical method has found."""
        name = self.prefix + symbol.name
        step = Found(name, symbol, self.index, value, citation, list(uses), value, method)
        self._keep(step)
        return step

    def adopt_override(self, symbol: Symbol) -> bool:
        """Where no formula applies, takes the case's override as an input, if there is one."""
        name = self.prefix + symbol.name
        if name not in self.ledger.overrides:
            return False
        given = Given(name, symbol, self.index, self.ledger.overrides[name](symbol), "overridden")
        self.give(symbol.name, given)
        self.ledger.applied[name] = given
        return True

    def holds(self, condition: Condition, **bound: Bound) -> bool:
        """Tests a condition without a line on the sheet."""
        self._note(bound, [condition])
        return self._test(condition, bound).holds

    def decide(
        self, condition: Condition, if_so: Text | str, if_not: Text | str, **bound: Bound
    ) -> bool:
        """Shows the condition in numbers, and what follows from it."""
        return self.decision(condition, if_so, if_not, **bound).holds

    def decision(
        self, condition: Condition, if_so: Text | str, if_not: Text | str, **bound: Bound
    ) -> Decision:
        """As `decide`, where the decision is to be the reason for a waiver."""
        self._note(bound, [condition])
        decision = self._test(condition, bound)
        decision.consequence = worded(if_so if decision.holds else if_not)
        self._record(decision)
        return decision

    def require(self, condition: Condition, advice: str, **bound: Bound) -> None:
        """Shows a condition of use in numbers, or refuses the case."""
        self._note(bound, [condition])
        decision = self._test(condition, bound)
        if not decision.holds:
            raise InputError(f"{why_not(decision)} {advice}")
        self._record(decision)

    def verify(
        self,
        step: Derived | str,
        title: Text | str,
        limit: str = "1.0",
        relation: Literal["<=", "<"] = "<=",
        is_proportion: bool = False,
    ) -> None:
        if isinstance(step, str):
            if not isinstance(named := self.step(step), Derived):
                raise SheetError(f"{step} is not derived, so it cannot be verified")
            step = named
        if step.symbol.unit.printed:
            raise SheetError(
                f"{step.name} has a unit. Verify a ratio, such as load over resistance"
            )
        name, aside = f"{step.name}.verification", self.ledger.aside
        found = Verification(
            name, self._qualified(worded(title)), step, str(limit), relation, is_proportion
        )
        (self.ledger.steps if aside is None else aside).append(found)
        self.ledger.flow.append(found)

    def is_needed(
        self,
        duty: Duty,
        condition: Condition,
        title: Text | None = None,
        instead: Text | None = None,
        **bound: Bound,
    ) -> bool:
        """Shows the condition in numbers, and waives the verification unless it holds."""
        if_not = _COVERED(instead=instead) if instead else _NOT_NEEDED
        decision = self.decision(condition, YES, if_not, **bound)
        if not decision.holds:
            self.waive(duty, decision, title, instead)
        return decision.holds

    def waive(
        self,
        duty: Duty,
        reason: Decision | Text,
        title: Text | None = None,
        instead: Text | None = None,
    ) -> None:
        """Accounts for a verification that is not needed. `title` names a part of the duty."""
        if self.ledger.aside is None:
            title = self._qualified(title or duty.title)
            self.ledger.omissions.append(Omission(duty, title, False, reason, instead=instead))

    def leave_out(
        self, duty: Duty, *lacks: str, why: Text | None = None, title: Text | None = None
    ) -> None:
        """Accounts for a verification that is needed but not made, for want of these inputs."""
        omission = Omission(duty, title or duty.title, True, why, lacks)
        if self.ledger.aside is not None:
            self.warn(omission.warning, duty.citation)
        elif all(each.warning != omission.warning for each in self.ledger.omissions):
            self.ledger.omissions.append(omission)

    def is_near(self, condition: Condition, **bound: Bound) -> bool:
        """Whether a slight change could turn the condition."""
        self._note(bound, [condition])
        values = [each.value for each in self._operands(condition, bound)]
        sides = [side(values) for side in condition.formulas]
        return any(abs(one - other) <= NEAR * abs(other) for one, other in pairwise(sides))

    @property
    def is_mute(self) -> bool:
        """No one reads its plain warnings. A test for one would only make its tape hold less."""
        return bool((tape := TAPE.get()) and tape.is_mute)

    def crosses(self, jump: Text, citation: Citation, only_if_worse: bool = False) -> bool:
        """For a place where the standard jumps or loses its sense. False: follow the standard.

        The case then runs once more, with True, and `jump` warns with that run's `{outcome}`.
        """
        self.ledger.jumps.setdefault(jump.en, Jump(jump, citation, only_if_worse))
        return self.ledger.crossed == jump.en

    @contextmanager
    def chapter(self, title: Text) -> Iterator[list[Verification]]:
        """A calculation within this one. It yields its verifications, which make no verdict."""
        self.heading(title)
        self.ledger.aside = []
        yield self.ledger.aside
        self.ledger.aside = None

    @contextmanager
    def for_later(self, as_note: Text) -> Iterator[list[Entry]]:
        """What is calculated within it waits for `show`, with its warnings worded `as_note`."""
        ledger, lines = self.ledger, list[Entry]()
        flow, warned = ledger.flow, set(ledger.warned)
        ledger.flow = lines
        try:
            yield lines
        finally:
            ledger.flow, ledger.warned = flow, warned
        for each in lines:
            if isinstance(each, Remark) and each.is_warning:
                each.text, each.is_warning = as_note(text=each.text), False

    def show(self, *entries: Entry) -> None:
        self.ledger.flow += entries

    @property
    def whole(self) -> Whole:
        if self.ledger.whole is None:
            raise SheetError("the check does not declare has_parts")
        return self.ledger.whole

    @property
    def last_decision(self) -> Decision:
        """To give it as the reason why a verification is not needed."""
        return next(each for each in reversed(self.ledger.steps) if isinstance(each, Decision))

    @property
    def is_other_side(self) -> bool:
        """Whether this run only finds the value beyond a jump."""
        return bool(self.ledger.crossed)

    @property
    def is_in_chapter(self) -> bool:
        return self.ledger.aside is not None

    @property
    def passes(self) -> bool:
        """Whether every verification so far does."""
        return all(each.passes for each in self.ledger.verifications)

    @property
    def loading(self) -> float:
        """The greatest utilisation so far, of those that depend on the load."""
        return greatest(each.utilisation for each in self.under_load)

    @property
    def most_loaded(self) -> Text | None:
        """The title of the verification that has it."""
        if is_unprinted(self.loading):
            return Text(UNPRINTED, UNPRINTED)
        most = max(self.under_load, key=lambda each: each.utilisation, default=None)
        return most.title if most else None

    @property
    def under_load(self) -> list[Verification]:
        """The verifications so far that depend on the load."""
        return [each for each in self.ledger.verifications if not each.is_proportion]

    def warnings_beyond(self, other: "Sheet") -> list[Text]:
        """Those of this draft whose like the other sheet does not have."""
        said = {each.en for each in other.ledger.warned}
        raised = (each for each in self.ledger.flow if isinstance(each, Remark) and each.is_warning)
        missed = (each.warning for each in self.ledger.omissions if each.is_needed)
        had = {each.warning for each in other.ledger.omissions}
        return [each.text for each in raised if each.text.en not in said] + [
            each for each in missed if each not in had
        ]

    def is_worse_than(self, other: "Sheet") -> bool:
        """Whether the verifications of this draft would govern those of the other sheet."""
        ours, theirs = self.ledger.severity, other.ledger.severity
        return ours is not None and (theirs is None or ours > theirs)

    def state(self, equation: Equation, limit: str, title: Text) -> None:
        """Shows `right side ≤ limit` in symbols, before the unknown in it has a value."""
        labels = [
            self.step(each.name).label
            if self.has(each.name)
            else equation.symbols[each.name].label.indexed(self.index)
            for each in equation.variables
        ]
        self.ledger.flow.append(Stated(title, equation, labels, limit))

    def heading(self, title: Text | str, level: int = 1) -> None:
        title, depth = worded(title), level + (self.ledger.aside is not None)
        self.ledger.flow.append(Heading(self._qualified(title) if level == 1 else title, depth))

    def note(self, text: Text | str, citation: Citation | None = None) -> None:
        self.ledger.flow.append(Remark(worded(text), citation, is_warning=False))

    def doubt(self, text: Text) -> None:
        """Of the inputs. It stands beside the verdict, once."""
        slips, words = self.ledger.slips, text.plain()
        if all(words != each.text.plain(it) for each in slips.values() for it in LANGUAGES):
            slips[words] = Remark(text, None, is_warning=True)

    def notice(self, text: Text, citation: Citation | None = None) -> None:
        """A warning that stands on the first page alone."""
        self.ledger.notices.append(Remark(text, citation, is_warning=True))

    def answer(self, text: Text) -> None:
        """The sentence with which the first page opens."""
        self.ledger.answer = text

    def warn(self, text: Text | str, citation: Citation | None = None) -> None:
        """A note that also stands on the first page and in the record. It is raised once."""
        if (text := worded(text)) not in self.ledger.warned:
            self.ledger.warned.add(text)
            self.ledger.flow.append(Remark(text, citation, is_warning=True))

    def caution(self, verified: Value, text: Text, citation: Citation | None = None) -> None:
        """A note on page 1 too. It warns if the value's verification governs or nears its limit."""
        self.ledger.flow.append(remark := Remark(text, citation, is_warning=False))
        self.ledger.cautions.append((verified, remark))

    def figure(self, caption: Text, draw: Callable[[Language], str], leads: bool = False) -> None:
        self.ledger.flow.append(Figure(caption, draw, leads))

    def _note(self, bound: Collection[str], statements: Sequence[Statement | Rule]) -> None:
        require_declared(bound)
        if bound and (watch := self.ledger.watch):
            needed = {name for each in statements for name in symbols_in(each)}
            watch.used.update(each for each in watch.note(bound).values() if each.name in needed)

    def _qualified(self, title: Text) -> Text:
        return self.qualifier(title=title) if self.qualifier else title

    def _derive(
        self, equation: Equation | Rule, named: Symbol | None, bound: dict[str, Bound]
    ) -> Derived:
        for rulebook in self.rulebooks:
            if equation in rulebook.instead:
                equation = rulebook.instead[equation]
        branch = None
        if not isinstance(equation, Equation) or equation.when:
            equation, branch = self._choose(equation, bound)
        if equation.series:
            if (parts := bound.get(equation.series)) is None:
                raise SheetError(f"{equation!r} needs a list of values as {equation.series}=[...]")
            equation = equation.for_parts(1 if isinstance(parts, Value) else len(parts))
        operands = self._operands(equation, bound)
        value = equation.formula([operand.value for operand in operands])
        symbol = named or self._variants.get(equation.result, equation.result)
        name = self.prefix + symbol.name
        if value != value:  # NaN, tested so that a traced number can answer
            given = f" for {_listed(operands)}" if operands else ""
            cause = equation.formula.why_none([operand.value for operand in operands])
            raise InputError(f"{name}: {equation.citation} has no real value{given}. {cause}")
        step = Derived(
            name, symbol, self.index, value, equation.citation, operands, value, equation, branch
        )
        self._keep(step)
        return step

    def _keep(self, step: Derived | Found) -> None:
        ledger = self.ledger
        if step.name in ledger.overrides:
            step.value, step.overridden = ledger.overrides[step.name](step.symbol), True
            ledger.applied[step.name] = step
        ledger.add(step)
        self.own[step.symbol.name] = step
        ledger.steps.append(step)
        if self.is_shown(step):
            ledger.flow.append(step)

    def _choose(
        self, stated: Equation | Rule, bound: dict[str, Bound]
    ) -> tuple[Equation, Decision]:
        if isinstance(stated, Rule):
            branches = stated.branches
        elif isinstance(stated, Equation) and stated.when:
            branches = [(stated.when, stated)]
        else:
            raise SheetError(f"{stated!r} is no equation. Write it with a source's equation()")
        for condition, equation in branches:
            decision = self._test(condition, bound)
            if decision.holds:
                return equation, decision
        covered = "; ".join(condition.written for condition, _ in branches)
        raise InputError(
            f"{_listed(decision.operands)}: outside the range of {equation.citation}, "
            f"which covers {covered}."
        )

    def _test(self, condition: Condition, bound: dict[str, Bound]) -> Decision:
        operands = self._operands(condition, bound)
        holds = condition.holds([operand.value for operand in operands])
        return Decision(self.prefix + condition.name, condition, operands, holds)

    def _operands(self, statement: Statement, bound: dict[str, Bound]) -> list[Value]:
        # Where bindings are watched, `step` must see each use.
        operands, own = [], {} if self._bindings else self.own
        for name, part, symbol in statement.places:
            if name in bound:
                given = bound[name]
                operand = given if isinstance(given, Value) else given[part]
                if not isinstance(operand, Value):
                    raise SheetError(f"{name}: expected values from step() or derive()")
            else:
                operand = own.get(name) or self.step(name)
            if type(operand) is Given:
                operand.used = True
            if operand.symbol is not symbol and operand.symbol.original is not symbol:
                unit = operand.symbol.unit
                if unit is not symbol.unit and unit.dimension != symbol.unit.dimension:
                    raise SheetError(f"{operand.name} cannot stand for {name} in {statement!r}")
                is_meant = name in bound or (name, operand) in self.ledger.aliases
                if operand.symbol.name == name and not is_meant:
                    raise SheetError(f"{operand.name} means something else in {statement!r}")
            operands.append(operand)
        return operands

    def _record(self, step: Step) -> None:
        self.ledger.steps.append(step)
        self.ledger.flow.append(step)


def why_not(decision: Decision) -> str:
    condition = decision.condition
    return f"{_listed(decision.operands)}: {condition.citation} needs {condition.written}."


def _listed(values: Sequence[Value]) -> str:
    return ", ".join(map(str, values[:8])) + (", ..." if len(values) > 8 else "")
