"""Which use of each formula is the one that stands in full."""

from collections.abc import Hashable, Mapping, Sequence
from functools import lru_cache

from calctrace.base.citation import Citation
from calctrace.base.symbols import REDUCTION
from calctrace.equations.equation import Equation
from calctrace.equations.tree import Call, Variable
from calctrace.layout.sections import member_of, rests_on, uses
from calctrace.sheets.ledger import severity_of
from calctrace.sheets.steps import Derived, Found, Result, Value, Verification


def formula_of(step: Result) -> Hashable:
    """The same for a sum over two parts and over three."""
    if isinstance(step, Derived):
        return _formula(step.citation, step.equation)
    assert isinstance(step, Found)
    return step.citation, step.symbol, step.method.plain()


@lru_cache(maxsize=4096)
def _formula(citation: Citation, equation: Equation) -> Hashable:
    """A set keeps its hash, which for the trees within takes long."""
    parts = citation, equation.written, equation.when, equation.at_least, equation.at_most
    return frozenset([parts])


def examples(
    steps: Sequence[Result], governing: set[Value], decisive: set[Value]
) -> dict[Hashable, Result]:
    """On the governing chain, where something is lost, early, and there in the worst part.

    That is a part which is `decisive` for some verification. Plain geometry has none.
    """
    kept: dict[str, float] = {}
    starts: dict[str, int] = {}
    for place, step in enumerate(steps):
        starts.setdefault(_family(step), place)
        if step.symbol.range is REDUCTION:
            kept[_scope(step)] = min(kept.get(_scope(step), 1.0), step.value)

    def rank(step: Result) -> tuple[bool, bool, int, bool, float]:
        # Like parts differ in rounding alone.
        share = round(kept.get(_scope(step), 1.0), 9)
        return step not in governing, share == 1, starts[_family(step)], step not in decisive, share

    chosen: dict[Hashable, Result] = {}
    for step in sorted((each for each in steps if not each.citation.is_geometry), key=rank):
        chosen.setdefault(formula_of(step), step)
    return chosen


def _scope(step: Result) -> str:
    return step.name.rpartition(".")[0]


def _family(step: Result) -> str:
    return member.family if (member := member_of(step.name)) else step.name


def governing_chain(verifications: Sequence[Verification]) -> set[Value]:
    """All that decides the worst of them."""
    worst = max(verifications, key=severity_of, default=None)
    return rests_on([worst.step] if worst else [], _decisive)


def decisive_steps(verifications: Sequence[Verification]) -> set[Value]:
    return rests_on([each.step for each in verifications], _decisive)


def _decisive(value: Value) -> list[Value]:
    """Of a least or greatest value, only the first operand that has it."""
    if isinstance(value, Derived) and isinstance(right := value.equation.right, Call):
        is_choice = right.function in ("min", "max")
        if is_choice and all(isinstance(each, Variable) for each in right.operands):
            return [each for each in value.operands if each.value == value.computed][:1]
    return uses(value)


def variants(steps: Sequence[Result], chosen: Mapping[Hashable, Result]) -> set[Result]:
    """The first use of each kind that a reader could not follow from the formula as it stands."""
    found: dict[Hashable, Result] = {}
    for step in (each for each in steps if isinstance(each, Derived)):
        example = chosen.get(formula_of(step))
        if isinstance(example, Derived) and (news := _news(step, example)):
            found.setdefault((formula_of(step), news), step)
    return set(found.values())


def _news(step: Derived, example: Derived) -> Hashable:
    """Another result, a sum where one part stood, or an operand that the example had replaced."""
    equation = step.equation
    if step.symbol.label != example.symbol.label:
        return step.symbol.label
    if len(step.operands) != len(example.operands):
        return len(example.operands) == 1
    pairs = zip(equation.variables, step.operands, example.operands, strict=True)
    return tuple(
        variable
        for variable, ours, theirs in pairs
        if isinstance(ours, Derived) and not ours.citation.is_geometry
        if theirs.symbol.label != ours.symbol.label == equation.symbols[variable.name].label
    )
